import { InputError, parseSettings, readBound, type TimeOptions, TimeReader } from '@availkit/core';
import {
  MEASUREMENT,
  MEASUREMENT_TYPES,
  measurementOfTexts,
  type MeasurementTexts,
  measureTraffic,
  type TrafficReport,
} from '@availkit/core/traffic';
import {
  renderTable,
  renderTrafficCsv,
  renderTrafficHtml,
  renderTrafficJson,
  renderTrafficTerminal,
  typeTable,
} from '@availkit/report';
import { readWithOptions } from '@availkit/sdk/host';
import { Client, type ConnectionFlags } from './client.ts';
import { withGathered } from './gather.ts';
import { openInputs } from './inputs.ts';
import { showWarning } from './messages.ts';
import { checkOutputs, type OutputFlags, printJson, terminal, writeAs } from './outputs.ts';

/** Flags not named here belong to the adapters, which validate them. */
export interface TrafficFlags extends OutputFlags, ConnectionFlags, MeasurementTexts, TimeOptions {
  readonly types?: boolean;
  readonly exchange?: string[];
  readonly from?: string;
  readonly to?: string;
  readonly column?: Record<string, string>;
}

const RENDERERS = {
  json: renderTrafficJson,
  html: renderTrafficHtml,
  csv: renderTrafficCsv,
  terminal: renderTrafficTerminal,
};

export async function runTraffic(paths: string[], flags: TrafficFlags): Promise<void> {
  const { types, json, html, csv, url, tokenFile, ca, exchange, from, to, ...others } = flags;
  const { type, by, objects, circuits, days, hours, accumulation, counterInterval, column, ...reading } =
    others;
  const texts = { type, by, objects, circuits, days, hours, accumulation, counterInterval };
  const { timeZone } = flags;
  if (types) {
    return json
      ? printJson({ types: MEASUREMENT_TYPES })
      : void process.stdout.write(renderTable(typeTable(MEASUREMENT_TYPES), terminal()));
  }
  await checkOutputs({ json, html, csv }, paths);

  let report: TrafficReport;
  if (paths.length > 0) {
    if (url !== undefined) {
      throw new InputError(
        'give files or --url, and not both. To send files to a server, use "availkit import".',
      );
    }
    report = await measureFiles(
      paths,
      { ...measurementOfTexts(texts), exchanges: exchange, timeZone },
      flags,
      { ...reading, columns: column },
    );
  } else {
    if (column ?? Object.keys(reading).some((name) => name !== 'timeZone')) {
      throw new InputError(
        'those flags say how to read files. Name the files, or leave the flags out to ask a server.',
      );
    }
    report = await new Client({ url, tokenFile, ca }).json<TrafficReport>('traffic', 'objects', {
      ...texts,
      exchange,
      from,
      to,
      timeZone,
    });
  }
  report.warnings.forEach(showWarning);
  if (report.objects.length === 0) {
    throw new InputError(
      `there is no traffic of such an object in that time. Check --from, --to and --objects${type ? `, and that "availkit traffic --types" has type ${type} coming from calls` : ''}.`,
    );
  }
  await writeAs(report, RENDERERS, { json, html, csv });
}

async function measureFiles(
  paths: string[],
  written: object,
  flags: TrafficFlags,
  options: Record<string, unknown>,
): Promise<TrafficReport> {
  const measurement = parseSettings(MEASUREMENT, written, 'traffic');
  const { timeZone, dateOrder, repeatedTime } = flags;
  const times = new TimeReader({ timeZone, dateOrder, repeatedTime });
  const [from, to] = [
    readBound('--from', flags.from, times, Date.now()),
    readBound('--to', flags.to, times, Date.now()),
  ];
  const [{ callsAdapter }, { execAdapter }] = await Promise.all([
    import('@availkit/adapter-calls'),
    import('@availkit/adapter-exec'),
  ]);
  const by: readonly string[] = measurement.type?.by ?? measurement.by ?? [];
  // Reading what no object needs would take a quarter longer.
  const leaveOut = [
    'callers',
    ...['trunkGroup', 'destination'].flatMap((kind) => (by.includes(kind) ? [] : `${kind}s`)),
  ];
  // Whatever is not observations in JSON is taken for call records.
  const adapters = [
    execAdapter,
    { ...callsAdapter, files: { ...callsAdapter.files!, recognises: (head: Uint8Array) => head.length > 0 } },
  ];
  return withGathered(
    async (host, progress) =>
      readWithOptions(await openInputs(paths, progress, host.warn), adapters, options, host, {
        calls: { leaveOut },
      }),
    ({ evidence, sources, warnings, covered = evidence.span }) => {
      if (!covered) throw new InputError('there are no calls and no counters to measure.');
      const range = { start: from ?? covered.start, end: to ?? covered.end };
      const active = [{ start: from ?? -Infinity, end: to ?? Infinity }];
      const report = measureTraffic(evidence.subjects, measurement, { range, active });
      return { ...report, sources, warnings: [...warnings, ...report.warnings] };
    },
  );
}
