import { emptySums, type Period, type SliceSums, spliceSums } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { numbersFrom, select } from './bulk.ts';
import type { Entry } from './catalogue.ts';
import type { Transaction } from './database.ts';

const MINUTES_IN = 'WHERE subject = $1::INTEGER AND time >= $2 AND time < $3';
const OVERLAPPING = 'WHERE subject = $1::INTEGER AND "end" > $2 AND start < $3';
/** Also those that only touch the period, which a revision may join to what it brings. */
const TOUCHING = 'WHERE subject = $1::INTEGER AND "end" >= $2 AND start <= $3';

const TABLES = {
  counts: {
    name: 'counts',
    numbers: ['time', 'outcome', 'weight', 'withoutUser', 'scaledUp'],
    texts: ['cause'],
  },
  userTime: { name: 'user_time', numbers: ['time', 'good', 'bad'], texts: [] },
  downRuns: { name: 'down_runs', numbers: ['user', 'start', 'end'], texts: [] },
} as const;

type Part = keyof typeof TABLES;
type Columns = Record<string, (number | string)[]>;

export function readSums(
  connection: DuckDBConnection,
  entry: Entry,
  period: Period,
  downRuns: boolean,
): Promise<SliceSums[]> {
  return readParts(connection, entry, period, {
    counts: MINUTES_IN,
    userTime: MINUTES_IN,
    ...(downRuns && { downRuns: OVERLAPPING }),
  });
}

async function readParts(
  connection: DuckDBConnection,
  entry: Entry,
  { start, end }: Period,
  conditions: Partial<Record<Part, string>>,
): Promise<SliceSums[]> {
  const bySlice: SliceSums[] = [];
  for (const [part, where] of Object.entries(conditions) as [Part, string][]) {
    const { name, numbers, texts } = TABLES[part];
    const chunks = [];
    for await (const chunk of select(
      connection,
      { numbers: ['slice', ...numbers], texts },
      `${name} ${where}`,
      [entry.number, start, end],
    )) {
      chunks.push(chunk);
    }
    const slices = chunks.map(({ slice }) => slice);
    const sizes = new Int32Array(entry.slices.length);
    for (const ofRows of slices) for (let row = 0; row < ofRows.length; row++) sizes[ofRows[row]]++;
    const keep = (field: string, columns: Columns[string][]): void =>
      columns.forEach(
        (column, slice) =>
          (((bySlice[slice] ??= emptySums(entry.slices[slice]))[part] as Columns)[field] = column),
      );
    for (const field of numbers) {
      keep(
        field,
        numbersBySlice(
          chunks.map((chunk) => chunk[field]),
          slices,
          sizes,
        ),
      );
    }
    for (const field of texts) {
      const columns: string[][] = [];
      for (const chunk of chunks) {
        chunk[field].forEach((text, row) => (columns[chunk.slice[row]] ??= []).push(text));
      }
      keep(field, columns);
    }
  }
  return bySlice.filter(Boolean);
}

function numbersBySlice(
  chunks: readonly Float64Array[],
  slices: readonly Float64Array[],
  sizes: Int32Array,
): number[][] {
  const columns: number[][] = [];
  // Made whole, and as arrays of doubles, so that none grows or changes its kind on the way.
  sizes.forEach((size, slice) => size > 0 && (columns[slice] = new Array<number>(size).fill(NaN)));
  const filled = new Int32Array(sizes.length);
  chunks.forEach((values, chunk) => {
    const ofRows = slices[chunk];
    for (let row = 0; row < values.length; row++) {
      const slice = ofRows[row] | 0;
      columns[slice][filled[slice]++] = values[row];
    }
  });
  return columns;
}

export async function reviseSums(
  { connection, bulk }: Transaction,
  entry: Entry,
  period: Period,
  fresh: readonly SliceSums[],
): Promise<void> {
  const spliced = spliceSums(
    await readParts(connection, entry, period, { downRuns: TOUCHING }),
    period,
    fresh,
  );
  const deletions = Object.values(TABLES).map(
    ({ name }) => `DELETE FROM ${name} ${name === 'down_runs' ? TOUCHING : MINUTES_IN}`,
  );
  await numbersFrom(connection, deletions.join(';'), [entry.number, period.start, period.end]);
  for (const [part, { name, numbers, texts }] of Object.entries(TABLES)) {
    for (const sums of spliced) {
      const columns = [...numbers, ...texts].map(
        (field) => (sums[part as Part] as Columns)[field] as number[] | string[],
      );
      await bulk.append(name, columns[0].length, [entry.number, entry.numberOfSlice(sums.slice), ...columns]);
    }
  }
}

/** Minutes are written as they pass, all subjects mixed. Sorted by subject, one subject's can be read by themselves. */
export async function sortMinutes({ connection }: Transaction, before: number): Promise<void> {
  const [[sorted]] = await numbersFrom(connection, 'SELECT sorted FROM availkit');
  if (before <= sorted) return;
  // What came before the first sorting was imported, and so is in order already.
  for (const { name } of sorted > 0 ? [TABLES.counts, TABLES.userTime] : []) {
    const rows = `${name} WHERE time >= $1 AND time < $2`;
    const [[lastRow]] = await numbersFrom(connection, `SELECT coalesce(max(rowid), -1) FROM ${rows}`, [
      sorted,
      before,
    ]);
    await numbersFrom(connection, `INSERT INTO ${name} SELECT * FROM ${rows} ORDER BY subject, slice, time`, [
      sorted,
      before,
    ]);
    await numbersFrom(connection, `DELETE FROM ${rows} AND rowid <= $3`, [sorted, before, lastRow]);
  }
  await numbersFrom(connection, 'UPDATE availkit SET sorted = $1', [before]);
}
