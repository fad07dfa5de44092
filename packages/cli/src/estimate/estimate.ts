import {
  asPairs,
  endOfMinute,
  type Estimates,
  Estimator,
  hullOf,
  InputError,
  MINUTE,
  parseSettings,
  periodOf,
  type Source,
} from '@availkit/core';
import { ESTIMATE_SETTINGS, estimateSettings } from '@availkit/core/estimation/settings';
import { renderEstimates } from '@availkit/report';
import type { RawInput } from '@availkit/sdk/host';
import type { AnalyzeFlags } from '../analyze.ts';
import { Client, type ConnectionFlags } from '../client.ts';
import { showWarning } from '../messages.ts';
import { print } from './plans.ts';
import type { TableFlags } from './table-reading.ts';

type Settings = Partial<Record<keyof typeof ESTIMATE_SETTINGS, string>>;

export interface EstimateFlags extends AnalyzeFlags, Omit<TableFlags, 'test'>, ConnectionFlags, Settings {
  readonly server?: boolean;
  readonly label?: Record<string, string>;
}

const asFlag = (name: string): string =>
  `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export async function runEstimate(names: string[], { json, server, ...flags }: EstimateFlags): Promise<void> {
  const estimates = await ((server ?? flags.url) === undefined ? fromFiles : fromServer)(names, flags);
  estimates.warnings.forEach(showWarning);
  if (estimates.results.length === 0 && !json) {
    throw new InputError('there is nothing to estimate. Check the subjects, the labels and the period.');
  }
  if (estimates.results.some(({ target }) => target?.status === 'missed')) process.exitCode = 1;
  print(estimates, renderEstimates, json);
}

/** The settings of the estimate, and the other flags. */
function takeSettings(flags: EstimateFlags): [Settings, Omit<EstimateFlags, keyof Settings>] {
  const those = (areSettings: boolean): object =>
    Object.fromEntries(Object.entries(flags).filter(([name]) => name in ESTIMATE_SETTINGS === areSettings));
  const stray = (['acceptable', 'risk', 'maxAttempts'] as const).find((name) => name in flags);
  if (stray && flags.test !== 'sequential') throw new InputError(`${asFlag(stray)} needs --test sequential.`);
  return [those(true), those(false)];
}

function fromServer(subject: string[], flags: EstimateFlags): Promise<Estimates> {
  const [settings, { url, tokenFile, ca, label, set, definition, from, to, timeZone, ...others }] =
    takeSettings(flags);
  const [stray] = Object.keys(others);
  if (stray) {
    throw new InputError(`${asFlag(stray)} is for files, and not for a server's subjects. Leave it out.`);
  }
  const query = {
    ...settings,
    subject,
    label: asPairs(label),
    set: asPairs(set),
    definition,
    from,
    to,
    timeZone,
  };
  return new Client({ url, tokenFile, ca }).json<Estimates>('estimate', 'results', query);
}

export async function fromFiles(paths: string[], flags: EstimateFlags): Promise<Estimates> {
  const stray = (['label', 'tokenFile', 'ca'] as const).find((name) => name in flags);
  if (stray) throw new InputError(`${asFlag(stray)} needs --server.`);
  if (paths.length === 0) {
    throw new InputError(
      'name the files to estimate from, or pass --server. "availkit estimate --help" says more.',
    );
  }
  const [given, reading] = takeSettings(flags);
  const settings = parseSettings(estimateSettings, given, 'the estimate');
  const [{ readingBy }, { withGathered }, { openInputs }, { TestTables }] = await Promise.all([
    import('../analyze.ts'),
    import('../gather.ts'),
    import('../inputs.ts'),
    import('./test-tables.ts'),
  ]);
  const { options, read } = await readingBy(reading);
  const tables = new TestTables(paths, flags);

  return withGathered(
    async (host, progress): Promise<Source[]> => {
      const others: RawInput[] = [];
      for (const input of await openInputs(paths, progress, host.warn)) {
        const other = await tables.take(input, host.warn);
        if (other) others.push(other);
      }
      return [...tables.sources, ...(others.length > 0 ? await read(others, host) : [])];
    },
    ({ evidence, sources, warnings, covered = evidence.span }) => {
      const { subjects } = tables;
      const minutes = subjects.flatMap(({ records }) =>
        records.map(({ time }) => ({ start: endOfMinute(time) - MINUTE, end: endOfMinute(time) })),
      );
      if (!covered && minutes.length === 0) {
        throw new InputError('There are no tests or observations to estimate from.');
      }
      const estimator = new Estimator(periodOf(hullOf(minutes.concat(covered ?? [])), options), settings);
      warnings.forEach(estimator.warn);
      for (const { subject, records } of subjects) estimator.addRecords(subject, records);
      for (const each of evidence.subjects) estimator.addEvidence(each, options);
      return { ...estimator.finish(flags.timeZone), sources };
    },
  );
}
