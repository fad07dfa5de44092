import { type AdapterContext, type InputFile, type Source } from '@availkit/sdk';
import {
  DateOrderWait,
  type FormatContext,
  formatContextFor,
  openTable,
  plainName,
  reportRows,
  type Table,
  warnIfZoneAssumed,
} from '@availkit/tables';
import { frameReader } from './circuits/frames.ts';
import { transferReader } from './circuits/transfers.ts';
import type { Config, Content } from './config.ts';
import type { ContentReader, Reading } from './content/content.ts';
import { countReader } from './content/counts.ts';
import { levelReader } from './content/levels.ts';
import { outageReader } from './content/outages.ts';
import { RequestReader } from './content/requests.ts';
import { sampleReader } from './content/samples.ts';
import { hasKnownRole, isHeaderLike } from './mapping/roles.ts';
import { type Plan, planReading } from './plan.ts';

const READERS: Record<Content, (reading: Reading) => ContentReader> = {
  requests: (reading) => new RequestReader(reading),
  outages: outageReader,
  samples: sampleReader,
  counts: countReader,
  levels: levelReader,
  transfers: transferReader,
  frames: frameReader,
};

/**
 * Bytes to a table, the table to a plan, and its rows to observations. Where the reading has to wait for
 * the run's other files, it gives the function that completes it.
 */
export async function readFile(
  file: InputFile,
  run: Pick<Reading, 'subject' | 'together'>,
  context: AdapterContext<Config>,
): Promise<Source | (() => Promise<Source>)> {
  const formatContext = formatContextFor(file.name, context, headersFor(context.config));
  const { skipped } = formatContext;
  const table = await openTable(file, context.config, formatContext);
  let started: { plan: Plan; reader: ContentReader; dates: DateOrderWait } | undefined;
  let rowsRead = 0;

  for await (const block of table.blocks) {
    context.signal.throwIfAborted();
    if (block.count === 0) continue;
    if (!started) {
      const plan = planReading(table, block, run, context, formatContext);
      const dates = new DateOrderWait(plan.timeReaders[0], () => [plan.time, plan.endTime()], block);
      started = { plan, reader: READERS[plan.mapping.content](plan), dates };
    }
    for (const rows of started.dates.pass(block)) {
      started.plan.adoptNewColumns(rows);
      rowsRead += await started.reader.read(rows);
    }
  }
  for (const rows of started?.dates.release() ?? []) rowsRead += await started!.reader.read(rows);

  const allRows = rowsRead + skipped.count;
  const complete = async (): Promise<Source> => {
    await started?.reader.finish?.();
    reportOn(allRows - skipped.count, table, started?.plan, formatContext);
    return {
      name: file.name,
      format: table.format,
      content: started?.plan.mapping.content ?? 'nothing',
      rows: allRows - skipped.count,
      skippedRows: skipped.count,
      ...(started && { columns: columnsByRole(started.plan) }),
      ...started?.reader.describe?.(),
    };
  };
  return started?.reader.finish ? complete : complete();
}

function headersFor({ columns, by }: Config): Pick<FormatContext, 'countKnownNames' | 'isHeaderLike'> {
  const told = [...Object.values(columns), ...by].map(plainName).filter(Boolean);
  return {
    isHeaderLike,
    countKnownNames: (cells) =>
      cells.filter((cell) => hasKnownRole(cell) || told.includes(plainName(cell))).length,
  };
}

function reportOn(rowsRead: number, table: Table, plan: Plan | undefined, context: FormatContext): void {
  const isOutageList = plan?.mapping.content === 'outages' && plan.mapping.roles.state === undefined;
  const effect = isOutageList
    ? 'An outage that was skipped counts as up, so the figure may be too high.'
    : '';
  reportRows(rowsRead, table.placeName, context, effect);
  warnIfZoneAssumed(plan?.timeReaders ?? [], context);
}

function columnsByRole({ table, mapping }: Plan): Record<string, string> {
  return Object.fromEntries(
    Object.entries(mapping.roles).flatMap(([role, column]) =>
      column === undefined
        ? []
        : [[role === 'time' && mapping.content === 'outages' ? 'start' : role, table.columns[column]]],
    ),
  );
}
