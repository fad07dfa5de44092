import {
  type AdapterContext,
  type AttemptBatch,
  formatCount,
  formatList,
  InputError,
  type InputFile,
  MINUTE,
  plural,
  type Source,
  type Subject,
} from '@availkit/sdk';
import {
  DateOrderWait,
  type FormatContext,
  formatContextFor,
  nameAfter,
  naming,
  openTable,
  reportRows,
  warnIfZoneAssumed,
} from '@availkit/tables';
import { CallReader } from './call-reader.ts';
import type { Config } from './config.ts';
import { headerRules } from './layouts.ts';

const MOST_CAUSES = 50;

export async function readFiles(
  files: readonly InputFile[],
  context: AdapterContext<Config>,
): Promise<Source[]> {
  const subject = { name: context.config.subject ?? nameAfter(files.map(({ name }) => name)), labels: {} };
  const sources: Source[] = [];
  for (const file of files) sources.push(await naming(file.name, () => readFile(file, subject, context)));
  if (sources.every(({ rows }) => rows === 0)) {
    throw new InputError(`${files[0].name}: it holds no call records. Check the export.`);
  }
  return sources;
}

async function readFile(file: InputFile, subject: Subject, context: AdapterContext<Config>): Promise<Source> {
  const { config, sink, signal } = context;
  const notes = formatContextFor(file.name, context, headerRules(Object.values(config.columns)));
  const table = await openTable(file, config, notes);
  const write = async (batch: AttemptBatch): Promise<void> => {
    if (batch.length > 0) await sink.write(subject, [batch]);
  };
  let reading: { reader: CallReader; dates: DateOrderWait } | undefined;
  for await (const block of table.blocks) {
    signal.throwIfAborted();
    if (block.count === 0) continue;
    if (!reading) {
      const reader = new CallReader(table, block, config, notes);
      reading = { reader, dates: new DateOrderWait(reader.times.reader, () => [reader.times.start], block) };
    }
    for (const rows of reading.dates.pass(block)) await write(reading.reader.read(rows, notes));
  }
  const source = {
    name: file.name,
    format: table.format,
    content: 'calls',
    rows: 0,
    skippedRows: notes.skipped.count,
  };
  if (!reading) return source;

  const { reader, dates } = reading;
  for (const rows of dates.release()) await write(reader.read(rows, notes));
  await write(reader.flush());
  reportRows(reader.records, table.placeName, notes);
  warnOfReading(reader, config, notes);
  warnOfCauses(reader, notes);
  const { layout, records, first, last } = reader;
  const minute = (time: number): string =>
    new Date(Math.floor(time / MINUTE) * MINUTE).toISOString().replace('.000', '');
  return {
    ...source,
    content: layout.name === 'mapped' ? 'calls' : `${layout.name} calls`,
    rows: records,
    skippedRows: notes.skipped.count,
    ...(layout.name === 'mapped' && {
      columns: Object.fromEntries(
        Object.entries(layout.columns).map(([role, column]) => [role, table.columns[column]]),
      ),
    }),
    ...(!config.leaveOut.includes('callers') &&
      layout.columns.caller !== undefined && { userKey: "the caller's number" }),
    failureRule: 'overflow, congestion, a fault of the network, or a cause that is not known',
    counts: Object.fromEntries(reader.causes().slice(0, MOST_CAUSES)),
    ...(records > 0 && { period: { start: minute(first), end: minute(last + MINUTE) } }),
  };
}

function warnOfReading(
  { times, joiner, hasDestinations }: CallReader,
  config: Config,
  context: FormatContext,
): void {
  warnIfZoneAssumed([times.reader], context);
  if (joiner.onward > 2 * joiner.calls) {
    context.warn(
      'onward-records',
      `${plural(joiner.onward, 'record')} had a linkedid that is not their own id, and so counted for their trunk groups alone, beside ${plural(joiner.calls, 'call')}. Check that the export has the first record of each call.`,
    );
  }
  if (config.destinations.length > 0 && !hasDestinations) {
    context.warn(
      'no-destinations',
      'no number has any of the prefixes in --destinations. A spreadsheet drops leading zeros.',
    );
  }
}

export function warnOfCauses(reader: CallReader, context: FormatContext): void {
  const unknown = reader.causes(true);
  if (unknown.length === 0) return;
  const count = unknown.reduce((total, [, calls]) => total + calls, 0);
  const names = formatList(
    unknown.map(([cause, calls]) => `${cause} (${formatCount(calls)})`),
    5,
  );
  context.warn(
    'unclassified-causes',
    `${plural(count, 'unanswered call')} had a cause of no known class, which counts as a failure: ${names}. To class one, pass --causes NAME=noAnswer or the like.`,
  );
}
