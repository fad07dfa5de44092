// From a row's counters to the counts of a transfer.
import {
  contradictionIn,
  type DelaySummary,
  longestInterval,
  type Rise,
  riseOf,
  SECOND,
  type Transfer,
} from '@availkit/sdk';
import type { Counter, Measures, Summary, Table } from '../profiles/profile.ts';
import type { Row } from '../profiles/row.ts';
import type { Notes } from './notes.ts';

/** The smallest Ethernet frame, which Table A.1 of M.2301 also goes by. */
const BITS_IN = { octets: 8, packets: 64 * 8, faults: 64 * 8 };

export interface Counters {
  readonly index: string;
  readonly discontinuity: unknown;
  /** By the place of each counter in its table. The width of each shows in its type. */
  readonly values: readonly (number | bigint | undefined)[];
}

export type Counts = Omit<Transfer, 'kind' | 'time' | 'end'>;

/** The first of its columns that counts: some agents have 64-bit columns that are always 0. */
export function columnFor({ columns }: Counter, row: Row): string | undefined {
  let atZero: string | undefined;
  for (const column of columns) {
    const value = row.value(column);
    if (value === undefined || typeof value === 'string') continue;
    if (value > 0) return column;
    atZero ??= column;
  }
  return atZero;
}

/** `undefined` if the walk missed some of them. */
export function countersOf(table: Table, row: Row): Counters | undefined {
  row.isIncomplete = false;
  const values = table.counters.map((counter) => {
    const column = columnFor(counter, row);
    return column === undefined ? undefined : (row.value(column) as number | bigint);
  });
  const discontinuity = table.discontinuity?.(row);
  return row.isIncomplete ? undefined : { index: row.index, discontinuity, values };
}

export interface Interval {
  readonly name: string;
  readonly before: Counters;
  readonly after: Counters;
  readonly elapsed: number;
  readonly counterAge: number;
  /** Bits a second, or 0 if that is not known. */
  readonly speed: number;
}

/** `undefined` if the interval cannot be counted. */
export function countsBetween(table: Table, row: Row, interval: Interval, notes: Notes): Counts | undefined {
  const { name, before, after } = interval;
  const isSameRow = before.index === after.index && before.discontinuity === after.discontinuity;
  let fault: Exclude<Rise, number> | undefined = isSameRow ? undefined : 'reset';
  row.elapsed = interval.elapsed;
  row.riseOf = (place) => {
    const rise = riseAt(place, table.counters[place], interval, notes);
    if (typeof rise !== 'string') return rise;
    fault ??= rise;
    return undefined;
  };
  const counts = countsOf(table, row, name, notes);
  if (fault) return void notes.add(`counter-${fault}`, name);
  if (after.values[0] && !isComplete(table, row)) {
    notes.add('counter-missing', 'count of multicasts and broadcasts');
  }
  return counts;
}

/** `undefined` if the others can do without it. */
function riseAt(
  place: number,
  { unit, objectName }: Counter,
  interval: Interval,
  notes: Notes,
): Rise | undefined {
  const { name, before, after, elapsed, counterAge, speed } = interval;
  const was = before.values[place];
  const now = after.values[place];
  if (was === undefined || now === undefined) {
    return unit === 'faults' && after.values[0] ? void notes.add('counter-missing', objectName) : undefined;
  }
  // A counter that leaves 0 may turn out to be kept in its narrower column.
  if (typeof was !== typeof now && was > 0) return 'reset';
  const bits = typeof now === 'bigint' ? 64 : 32;
  const atLineSpeed = speed > 0 ? (speed * (elapsed + counterAge)) / SECOND / BITS_IN[unit] : undefined;
  // Errors and discards never come at line speed, or none could be counted on a fast line. They have only 32 bits.
  const most = unit === 'faults' ? Math.min(atLineSpeed ?? Infinity, 2 ** 31) : atLineSpeed;
  // One that has never left 0 has not gone round, either.
  if (!was && !now) return 0;
  if (unit === 'packets' && bits === 32 && speed > 0 && elapsed > 1.05 * longestInterval(speed)) {
    notes.add('interval-too-long', name);
  }
  const rise = riseOf(was, now, { bits, most });
  return rise === 'ambiguous' && unit === 'octets' ? void notes.add('octets-ambiguous', name) : rise;
}

/** Whether `sent` and `received` take in every kind of packet. The row must have its rises. */
export function isComplete({ complete }: Table, row: Row): boolean {
  return complete === undefined || Boolean(complete(row));
}

/** `undefined` if the row counts no packets. */
export function countsOf(table: Table, row: Row, name: string, notes: Notes): Counts | undefined {
  row.isIncomplete = false;
  const counts = measuredIn(table, row, name, notes);
  return row.isIncomplete || (counts?.sent ?? counts?.received) === undefined ? undefined : counts;
}

/** Whatever the row has of the measures. `undefined` if it cannot be so. */
export function measuredIn(measures: Measures, row: Row, name: string, notes: Notes): Counts | undefined {
  const counts: { -readonly [Key in keyof Counts]: Counts[Key] } = {};
  for (const [field, formula] of measures.transfer) {
    const count = formula(row);
    if (count === undefined) continue;
    if (typeof count !== 'number' || !((count >= 0 || field === 'lost') && count < 2 ** 63)) {
      return void notes.add('impossible-counts', name);
    }
    counts[field] = count;
  }
  if (measures.circuit.length > 0) {
    const given = measures.circuit
      .map(([field, formula]) => [field, formula(row)] as const)
      .filter(([, count]) => count !== undefined);
    const isCount = ([field, count]: (typeof given)[number]): boolean =>
      typeof count === 'number' && (count >= 0 || field === 'excessLost') && count < 2 ** 63;
    if (given.length > 0) counts.circuit = Object.fromEntries(given);
    if (!given.every(isCount) || (!row.isIncomplete && contradictionIn({ ...counts, ...counts.circuit }))) {
      return void notes.add('impossible-counts', name);
    }
  }
  if (measures.roundTrip) counts.roundTrip = true;
  for (const key of ['delay', 'variation'] as const) {
    const summary = measures[key] && summaryOf(measures[key], row);
    if (summary) counts[key] = summary;
  }
  const { sent, received, lost } = counts;
  if (lost === undefined || row.isIncomplete || (sent ?? received) === undefined) return counts;
  const isPossible = lost <= sent! && (lost >= 0 || received! > sent!);
  return isPossible ? counts : void notes.add('impossible-counts', name);
}

function summaryOf({ count, sum, min, max, perMillisecond }: Summary, row: Row): DelaySummary | undefined {
  const [samples, unit, ...times] = [count, perMillisecond, sum, min, max].map((formula) =>
    Number(formula(row)),
  );
  const [total, least, most] = times.map((time) => time / unit);
  return samples > 0 && Number.isFinite(total + least + most)
    ? { count: samples, sum: total, min: least, max: most }
    : undefined;
}
