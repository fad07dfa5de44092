import { DAY, KINDS, type ObservationKind, type Period, union } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { numbersFrom } from './bulk.ts';
import type { Entry } from './catalogue.ts';
import type { Transaction } from './database.ts';
import { endOf, tableOf } from './evidence-tables.ts';

/** A sample means little without its neighbours, and so few cost nothing to keep. */
const SAMPLES_ALWAYS_KEPT = 1000;

export interface Expiry {
  readonly days: readonly Period[];
  /** The time that their evidence speaks for. A stretch or a sample can reach far past its day. */
  readonly spokenFor: readonly Period[];
}

/**
 * The whole days of each subject's evidence that may go. A day's timeline needs evidence from the days on either
 * side, so a day stays while either of those is recent, or has had evidence since `before`.
 */
export async function expiredDays(
  connection: DuckDBConnection,
  before: number,
): Promise<Map<number, Expiry>> {
  const bySubject = new Map<number, Map<number, { isWanted: boolean; reach: number }>>();
  for (const kind of KINDS) {
    for (const [subject, day, isWanted, reach] of await numbersFrom(connection, daysOf(kind), [before])) {
      const days = bySubject.get(subject) ?? new Map<number, { isWanted: boolean; reach: number }>();
      const known = days.get(day) ?? { isWanted: false, reach: day + DAY };
      bySubject.set(
        subject,
        days.set(day, { isWanted: known.isWanted || isWanted === 1, reach: Math.max(known.reach, reach) }),
      );
    }
  }
  const expired = new Map<number, Expiry>();
  // Live evidence must stay clear of what is closed, by a day.
  const latest = Math.floor(before / DAY) * DAY - DAY;
  for (const [subject, days] of bySubject) {
    const gone = [...days].filter(
      ([day]) => day + DAY <= latest && ![day - DAY, day, day + DAY].some((near) => days.get(near)?.isWanted),
    );
    if (gone.length === 0) continue;
    expired.set(subject, {
      days: merged(gone.map(([start]) => ({ start, end: start + DAY }))),
      spokenFor: gone.map(([start, { reach }]) => ({
        start,
        end: Math.min(latest, Math.ceil(reach / DAY) * DAY),
      })),
    });
  }
  return expired;
}

/** Each subject's days, whether something still wants their evidence, and how far it may reach. */
function daysOf(kind: ObservationKind): string {
  const day = `floor(time / ${DAY}) * ${DAY}`;
  if (kind === 'attempt') {
    return `SELECT subject, ${day} AS day, max(arrived) >= $1, 0 FROM attempts WHERE time < $1 GROUP BY subject, day`;
  }
  const later = `sum(count(DISTINCT time)) OVER (PARTITION BY subject ORDER BY day DESC) - count(DISTINCT time)`;
  const end = `max(${endOf(kind)})`;
  return `SELECT subject, ${day} AS day, max(arrived) >= $1 OR ${end} + ${2 * DAY} >= $1 OR ${later} < ${SAMPLES_ALWAYS_KEPT},
      greatest(${end}, lead(day) OVER (PARTITION BY subject ORDER BY day))
    FROM ${tableOf(kind)} GROUP BY subject, day`;
}

export async function deleteDays(
  { connection }: Transaction,
  entry: Entry,
  { days, spokenFor }: Expiry,
): Promise<void> {
  for (const { start, end } of days) {
    for (const kind of entry.stored.kinds) {
      const sql = `DELETE FROM ${tableOf(kind)} WHERE subject = $1::INTEGER AND time >= $2 AND time < $3`;
      await numbersFrom(connection, sql, [entry.number, start, end]);
    }
  }
  const expired = merged([...entry.stored.expired, ...spokenFor]);
  await connection.run('UPDATE subjects SET expired = ? WHERE subject = ?', [
    JSON.stringify(expired),
    entry.number,
  ]);
  entry.stored = { ...entry.stored, expired };
}

function merged(periods: readonly Period[]): Period[] {
  return union(periods).map(({ start, end }) => ({ start, end }));
}
