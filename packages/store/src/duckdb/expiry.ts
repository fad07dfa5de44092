import { DAY, KINDS, type ObservationKind, type Period, union } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { numbersFrom } from './bulk.ts';
import type { Entry } from './catalogue.ts';
import type { Transaction } from './database.ts';
import { endOf, tableOf } from './evidence-tables.ts';

/** A sample means little without its neighbours, and so few cost nothing to keep. */
const SAMPLES_ALWAYS_KEPT = 1000;

/**
 * The whole days of each subject's evidence that may go. A day's timeline needs evidence from the days on either
 * side, so a day stays while either of those is recent, or has had evidence since `before`.
 */
export async function expiredDays(
  connection: DuckDBConnection,
  before: number,
): Promise<Map<number, Period[]>> {
  const bySubject = new Map<number, Map<number, boolean>>();
  for (const kind of KINDS) {
    for (const [subject, day, isWanted] of await numbersFrom(connection, daysOf(kind), [before])) {
      const days = bySubject.get(subject) ?? new Map<number, boolean>();
      bySubject.set(subject, days.set(day, days.get(day) === true || isWanted === 1));
    }
  }
  const expired = new Map<number, Period[]>();
  for (const [subject, days] of bySubject) {
    const gone = [...days.keys()].filter(
      (day) => day + 2 * DAY <= before && ![day - DAY, day, day + DAY].some((near) => days.get(near)),
    );
    if (gone.length > 0) expired.set(subject, merged(gone.map((start) => ({ start, end: start + DAY }))));
  }
  return expired;
}

/** Each subject's days, and whether something still wants their evidence. */
function daysOf(kind: ObservationKind): string {
  const day = `floor(time / ${DAY}) * ${DAY}`;
  if (kind === 'attempt') {
    return `SELECT subject, ${day}, max(arrived) >= $1 FROM attempts WHERE time < $1 GROUP BY ALL`;
  }
  const later = `sum(count(*)) OVER (PARTITION BY subject ORDER BY day DESC) - count(*)`;
  return `SELECT subject, ${day} AS day, max(arrived) >= $1 OR max(${endOf(kind)}) >= $1 OR ${later} < ${SAMPLES_ALWAYS_KEPT}
    FROM ${tableOf(kind)} GROUP BY subject, day`;
}

export async function deleteDays(
  { connection }: Transaction,
  entry: Entry,
  days: readonly Period[],
): Promise<void> {
  for (const { start, end } of days) {
    for (const kind of entry.stored.kinds) {
      const sql = `DELETE FROM ${tableOf(kind)} WHERE subject = $1::INTEGER AND time >= $2 AND time < $3`;
      await numbersFrom(connection, sql, [entry.number, start, end]);
    }
  }
  const expired = merged([...entry.stored.expired, ...days]);
  await connection.run('UPDATE subjects SET expired = ? WHERE subject = ?', [
    JSON.stringify(expired),
    entry.number,
  ]);
  entry.stored = { ...entry.stored, expired };
}

function merged(periods: readonly Period[]): Period[] {
  return union(periods).map(({ start, end }) => ({ start, end }));
}
