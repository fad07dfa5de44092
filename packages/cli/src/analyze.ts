import {
  analyze,
  type AnalyzeOptions,
  checkOptions,
  Evidence,
  hullOf,
  readBound,
  type Remark,
  type Report,
  type Source,
  type TimeOptions,
  TimeReader,
} from '@availkit/core';
import { FileScratch, type Host, readWithOptions } from '@availkit/sdk/host';
import { ADAPTERS } from './adapters.ts';
import { openInputs } from './inputs.ts';
import { type InterfaceFlags, takeInterfaceFlags } from './interface-flags.ts';
import { showWarning } from './messages.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from './outputs.ts';
import { Progress } from './progress.ts';
import type { MeasureFlags } from './report.ts';

/** Flags not named here belong to the adapters, which validate them. */
export interface AnalyzeFlags extends OutputFlags, MeasureFlags, TimeOptions, InterfaceFlags {
  readonly column?: Record<string, string>;
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const [snmp, rest] = takeInterfaceFlags(flags);
  const { json, html, csv, definition, cutoff, set, from, to, windows, column, ...fileFlags } = rest;
  const times = new TimeReader({
    timeZone: flags.timeZone,
    dateOrder: flags.dateOrder,
    repeatedTime: flags.repeatedTime,
  });
  const options: AnalyzeOptions = {
    definition,
    settings: { ...set, ...(cutoff !== undefined && { cutoff }) },
    from: readBound('--from', from, times, Date.now()),
    to: readBound('--to', to, times, Date.now()),
    windows,
    timeZone: flags.timeZone,
  };
  checkOptions(options);
  await checkOutputs({ json, html, csv }, paths);

  const fileOptions = { ...fileFlags, columns: column };
  const report = await gatherAndAnalyze(options, async (host, progress) =>
    readWithOptions(await openInputs(paths, progress, host.warn), ADAPTERS, fileOptions, host, { snmp }),
  );
  report.warnings.forEach(showWarning);
  await writeOutputs(report, { json, html, csv });
}

/** Analyses what `gather` writes. If every source says what time it covers, that is the period by default. */
export async function gatherAndAnalyze(
  options: AnalyzeOptions,
  gather: (host: Host, progress: Progress) => Promise<Source[]>,
): Promise<Report> {
  const warnings = new Map<string, Remark>();
  const warn = (warning: Remark): void => void warnings.set(warning.message, warning);
  const progress = new Progress(process.stderr);
  const scratch = new FileScratch();
  try {
    const evidence = new Evidence({ scratch });
    const sink: Host['sink'] = {
      write: (subject, observations) => Promise.resolve(evidence.add(subject, observations)),
    };
    const sources = await gather({ sink, signal: new AbortController().signal, warn }, progress);
    progress.announce('Analysing');
    const periods = sources.flatMap(({ period }) =>
      period ? { start: Date.parse(period.start), end: Date.parse(period.end) } : [],
    );
    const covered = periods.length === sources.length ? hullOf(periods) : undefined;
    const report = analyze(evidence, {
      ...options,
      from: options.from ?? covered?.start,
      to: options.to ?? covered?.end,
    });
    return { ...report, sources, warnings: [...warnings.values(), ...report.warnings] };
  } finally {
    progress.clear();
    scratch.close();
  }
}
