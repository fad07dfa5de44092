import {
  analyze,
  type AnalyzeOptions,
  checkOptions,
  Evidence,
  readBound,
  type Remark,
  type Report,
  type TimeOptions,
  TimeReader,
} from '@availkit/core';
import { FileScratch, readWithOptions } from '@availkit/sdk/host';
import { ADAPTERS } from './adapters.ts';
import { openInputs } from './inputs.ts';
import { showWarning } from './messages.ts';
import { checkOutputs, type OutputFlags, writeOutputs } from './outputs.ts';
import { Progress } from './progress.ts';
import type { MeasureFlags } from './report.ts';

/** Flags not named here belong to the adapters, which validate them. */
export interface AnalyzeFlags extends OutputFlags, MeasureFlags, TimeOptions {
  readonly column?: Record<string, string>;
}

export async function runAnalyze(paths: string[], flags: AnalyzeFlags): Promise<void> {
  const { json, html, csv, definition, cutoff, set, from, to, windows, column, ...fileFlags } = flags;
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

  const report = await readAndAnalyze(paths, { ...fileFlags, columns: column }, options);
  report.warnings.forEach(showWarning);
  await writeOutputs(report, { json, html, csv });
}

async function readAndAnalyze(
  paths: string[],
  fileOptions: Record<string, unknown>,
  options: AnalyzeOptions,
): Promise<Report> {
  const warnings = new Map<string, Remark>();
  const warn = (warning: Remark): void => void warnings.set(warning.message, warning);
  const progress = new Progress(process.stderr);
  const scratch = new FileScratch();
  try {
    const evidence = new Evidence({ scratch });
    const sources = await readWithOptions(await openInputs(paths, progress, warn), ADAPTERS, fileOptions, {
      sink: { write: (subject, observations) => Promise.resolve(evidence.add(subject, observations)) },
      signal: new AbortController().signal,
      warn,
    });
    progress.announce('Analysing');
    const report = analyze(evidence, options);
    return { ...report, sources, warnings: [...warnings.values(), ...report.warnings] };
  } finally {
    progress.clear();
    scratch.close();
  }
}
