import {
  type AnalyzeOptions,
  checkOptions,
  type Evidence,
  InputError,
  readBound,
  type Report,
  type Source,
  type TimeOptions,
  TimeReader,
} from '@availkit/core';
import { type Host, type RawInput, readWithOptions } from '@availkit/sdk/host';
import { builtInAdapters } from './adapters.ts';
import { type Gather, reportFrom, withGathered, withSources } from './gather.ts';
import { openInputs } from './inputs.ts';
import { type InterfaceFlags, takeInterfaceFlags } from './interface-flags.ts';
import { showWarning } from './messages.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from './outputs.ts';
import type { MeasureFlags } from './report.ts';

/** Flags not named here belong to the adapters, which validate them. */
export interface AnalyzeFlags extends OutputFlags, MeasureFlags, TimeOptions, InterfaceFlags {
  readonly column?: Record<string, string>;
  readonly option?: Record<string, unknown>;
  readonly plugin?: string[];
  readonly statements?: string;
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const { json, html, csv, ...rest } = flags;
  await checkOutputs({ json, html, csv }, [
    ...paths,
    ...(flags.agreement === undefined ? [] : [flags.agreement]),
  ]);
  const report = await analyzeFiles(paths, rest, (made) => Promise.resolve(made));
  report.warnings.forEach(showWarning);
  await writeOutputs(report, { json, html, csv });
}

/** How the flags say that files are to be read, and judged. */
export async function readingBy(
  flags: Omit<AnalyzeFlags, 'period' | 'statements'>,
): Promise<{ options: AnalyzeOptions; read: (inputs: RawInput[], host: Host) => Promise<Source[]> }> {
  const [snmp, rest] = takeInterfaceFlags(flags);
  const { agreement, definition, cutoff, set, from, to, windows, column, option, plugin, ...fileFlags } =
    rest;
  const { adapters } =
    (plugin ?? agreement) === undefined
      ? { adapters: builtInAdapters() }
      : (await import('./plugins.ts')).withPlugins({ plugin }, agreement);
  const { timeZone, dateOrder, repeatedTime } = flags;
  const times = new TimeReader({ timeZone, dateOrder, repeatedTime });
  const options: AnalyzeOptions = {
    definition,
    settings: { ...set, ...(cutoff !== undefined && { cutoff }) },
    from: readBound('--from', from, times, Date.now()),
    to: readBound('--to', to, times, Date.now()),
    windows,
    timeZone,
  };
  checkOptions(options);
  const fileOptions = { ...fileFlags, columns: column, ...option };
  return { options, read: (inputs, host) => readWithOptions(inputs, adapters, fileOptions, host, { snmp }) };
}

/** Lends `use` the report and the evidence behind it. */
export async function analyzeFiles<Value>(
  paths: string[],
  { statements, period, ...flags }: AnalyzeFlags,
  use: (report: Report, evidence: Evidence) => Promise<Value>,
): Promise<Value> {
  const { agreement, from, to, timeZone } = flags;
  const { options, read } = await readingBy(flags);
  if (agreement === undefined && (period ?? statements) !== undefined) {
    throw new InputError(
      `${period === undefined ? '--statements' : '--period'} needs an agreement. Pass --agreement FILE.`,
    );
  }
  const judging =
    agreement === undefined
      ? undefined
      : (await import('./judge-files.ts')).judgingBy(agreement, { from, to, period, timeZone }, options);

  const gather: Gather = async (host, progress) => read(await openInputs(paths, progress, host.warn), host);
  return withGathered(gather, async (gathered) => {
    const { evidence, covered = evidence.span } = gathered;
    if (!judging || !covered) return use(reportFrom(gathered, options), evidence);
    const report = await judging.report(evidence, covered);
    if (statements !== undefined) await judging.issue(evidence, covered, statements, gathered);
    return use(withSources(report, gathered), evidence);
  });
}
