import {
  type AdapterContext,
  InputError,
  isInputError,
  type Labels,
  type Observation,
  sliceOf,
  type Source,
  type Subject,
} from '@availkit/sdk';
import {
  type FormatContext,
  isDatum,
  type NumberReader,
  plainName,
  type Rows,
  type Table,
  type TimeColumn,
  twoTables,
} from '@availkit/tables';
import { SliceReader } from '../cells/slices.ts';
import type { Frame } from '../circuits/frame-counts.ts';
import { Held } from '../circuits/held.ts';
import type { Interval } from '../circuits/intervals.ts';
import type { Config } from '../config.ts';
import type { Mapping } from '../mapping/mapping.ts';
import { isHeaderLike } from '../mapping/roles.ts';
import type { Counts } from './counts.ts';
import type { Waiting } from './outages.ts';

/** All that is settled about a file before its rows become observations. */
export interface Reading
  extends Pick<FormatContext, 'skipped' | 'warn'>, Pick<AdapterContext<Config>, 'config' | 'sink'> {
  readonly table: Table;
  readonly mapping: Mapping;
  readonly subject: Subject;
  readonly together: Together;
  readonly time: TimeColumn;
  /** Reads the column in the role `end`, which may be found late. */
  readonly endTime: () => TimeColumn | undefined;
  readonly numbers: NumberReader;
  /** Milliseconds in a bare number in a column of durations. */
  readonly unitOf: (column: number) => number | undefined;
}

/** Turns one kind of content into observations. */
export interface ContentReader {
  /** Resolves to the number of rows that it could read. */
  read(rows: Rows): Promise<number>;
  /** What the report should know of how the rows were read. */
  describe?(): Partial<Source>;
  /** Called once every file of the run has been read. It may skip rows that it had counted as read. */
  finish?(): Promise<void>;
}

/** What files that are read as one must share, so that it does not matter how the rows are divided among them. */
export class Together {
  /** By slice. */
  readonly latestStarts = new Map<string, number>();
  readonly dateOnlyOutages: Waiting[] = [];
  readonly runningTotals: Counts[] = [];
  readonly intervals = new Held<Interval>();
  readonly frames = new Held<Frame>();
}

/** A comment, but not a ticket number such as #101 or a spreadsheet's #REF!. */
const COMMENT = /^#(\s|[A-Za-z][a-z]|$)/;

/** Notes a row whose time is unreadable, unless it is a comment or the header again, as joined files have. */
export function skipUntimed({ table, skipped, time }: Reading, rows: Rows, row: number): void {
  const text = time.text(rows, row);
  const place = rows.place[row];
  const cells = table.columns.map((_, column) => rows.text(row, column));
  if (/^[ct]sv$/.test(table.format) && COMMENT.test(cells[0]) && !cells.slice(1).some(isDatum)) return;
  if (/^\D+$/.test(text)) {
    if (cells.every((cell, column) => cell === '' || plainName(cell) === plainName(table.columns[column]))) {
      return;
    }
    if (isHeaderLike(cells)) throw twoTables();
  }
  if (text === '') skipped.add(place, 'it has no time');
  else if (/^\d[.,]\d+E\+/.test(text)) {
    skipped.add(place, 'is a time that a spreadsheet has rounded away', text);
  } else skipped.add(place, 'is not a time from 1970 to 2199, or one that the clocks skipped', text);
}

/** Says where in the file an ambiguity was met. */
export function located(error: unknown, table: Table, rows: Rows, row: number): unknown {
  return isInputError(error)
    ? new InputError(`${table.placeName} ${rows.place[row]}: ${error.message}`)
    : error;
}

/** Calls `take` for each row that has a time, and counts those for which it returns true. */
export function eachTimedRow(
  reading: Reading,
  rows: Rows,
  take: (row: number, time: number) => boolean,
): number {
  let count = 0;
  reading.time.load(rows);
  reading.endTime()?.load(rows);
  for (let row = 0; row < rows.count; row++) {
    try {
      const time = reading.time.read(rows, row);
      if (Number.isNaN(time)) skipUntimed(reading, rows, row);
      else if (take(row, time)) count++;
    } catch (error) {
      throw located(error, reading.table, rows, row);
    }
  }
  return count;
}

/** Writes observations of content where each slice is a subject of its own. */
export async function writeBySlice(
  { sink, subject }: Reading,
  observed: readonly { slice: Labels; observation: Observation }[],
  suggests?: string,
): Promise<void> {
  const bySlice = new Map<Labels, Observation[]>();
  for (const { slice, observation } of observed) {
    if (!bySlice.has(slice)) bySlice.set(slice, []);
    bySlice.get(slice)!.push(observation);
  }
  // Together, so that a store can commit them together. All must end before a fault is passed on.
  const writes = Array.from(bySlice, async ([slice, observations]) =>
    sink.write({ ...sliceOf(subject, slice), ...(suggests && { suggests }) }, observations),
  );
  for (const write of await Promise.allSettled(writes)) if (write.status === 'rejected') throw write.reason;
}

/** A reader of content with at most one observation to a row. */
export function rowByRow(
  reading: Reading,
  observe: (rows: Rows, row: number, time: number, slice: () => Labels) => Observation | undefined,
): ContentReader {
  const slices = new SliceReader(reading.mapping.by);
  return {
    async read(rows) {
      const observed: { slice: Labels; observation: Observation }[] = [];
      slices.load(rows);
      const count = eachTimedRow(reading, rows, (row, time) => {
        const skippedBefore = reading.skipped.count;
        const slice = (): Labels => slices.values[slices.at(row)];
        const observation = observe(rows, row, time, slice);
        if (observation) observed.push({ slice: slice(), observation });
        return reading.skipped.count === skippedBefore;
      });
      await writeBySlice(reading, observed);
      return count;
    },
  };
}
