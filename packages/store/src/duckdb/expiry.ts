import { DAY, HOUR, KINDS, type ObservationKind, type Period, union } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { numbersFrom } from './bulk.ts';
import type { Catalogue, Entry } from './catalogue.ts';
import type { Database, Transaction } from './database.ts';
import { endOf, tableOf } from './evidence-tables.ts';
import { deleteOf } from './many.ts';

/** A sample means little without its neighbours, and so few cost nothing to keep. */
const SAMPLES_ALWAYS_KEPT = 1000;

const MANY = 100;

interface Expiry {
  /** When each begins. */
  readonly days: readonly number[];
  /** The time that their evidence speaks for. A stretch or a sample can reach far past its day. */
  readonly spokenFor: readonly Period[];
}

/**
 * The whole days of each subject's evidence that may go. A day's timeline needs evidence from the days on either
 * side, so a day stays while either of those is recent, or has had evidence since `before`.
 */
async function expiredDays(connection: DuckDBConnection, before: number): Promise<Map<number, Expiry>> {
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
      days: gone.map(([start]) => start),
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
  // What says how long it holds needs no neighbours, so only its old rows are read. A network has billions of others.
  const until = kind === 'state' ? 'time + trust' : '"end"';
  const selfContained = `SELECT subject, ${day} AS day, max(arrived) >= $1 OR max(${until}) + ${DAY} >= $1, max(${until})
    FROM ${tableOf(kind)} WHERE time < $1 ${kind === 'state' ? 'AND trust IS NOT NULL AND "end" IS NULL' : ''} GROUP BY subject, day`;
  if (kind === 'transfer') return selfContained;
  const rows =
    kind === 'level'
      ? 'levels'
      : '(FROM states WHERE trust IS NULL UNION ALL FROM states WHERE "end" IS NOT NULL AND trust IS NOT NULL)';
  const later = `sum(count(DISTINCT time)) OVER (PARTITION BY subject ORDER BY day DESC) - count(DISTINCT time)`;
  const end = `max(${endOf(kind)})`;
  return `SELECT subject, ${day} AS day, max(arrived) >= $1 OR ${end} + ${2 * DAY} >= $1 OR ${later} < ${SAMPLES_ALWAYS_KEPT},
      greatest(${end}, lead(day) OVER (PARTITION BY subject ORDER BY day))
    FROM ${rows} GROUP BY subject, day ${kind === 'state' ? `UNION ALL ${selfContained}` : ''}`;
}

/**
 * Closes the days that may go, and then deletes their evidence. If that is cut short, the next call finds the same days.
 * `begin` gives the instant that they must be older than.
 */
export async function expire(
  database: Database,
  catalogue: () => Catalogue,
  begin: (transaction: Transaction) => Promise<number>,
): Promise<void> {
  const byDay = new Map<number, Entry[]>();
  await database.write(async (transaction) => {
    for (const [number, { days, spokenFor }] of await expiredDays(
      transaction.connection,
      await begin(transaction),
    )) {
      const entry = catalogue().numbered(number);
      catalogue().update(entry, { expired: merged([...entry.stored.expired, ...spokenFor]) });
      for (const day of days) if (!byDay.get(day)?.push(entry)) byDay.set(day, [entry]);
    }
    await catalogue().save(transaction);
  });
  for (const [day, entries] of byDay) {
    const kinds = new Set(entries.flatMap(({ stored }) => stored.kinds));
    // A day of many subjects goes an hour at a time, so that new evidence does not wait long.
    const step = entries.length > MANY ? HOUR : DAY;
    for (let start = day; start < day + DAY; start += step) {
      await database.write(async ({ connection }) => {
        for (const kind of kinds) {
          await deleteOf(connection, entries, tableOf(kind), 'time >= $1 AND time < $2', [
            start,
            start + step,
          ]);
        }
      });
    }
  }
}

function merged(periods: readonly Period[]): Period[] {
  return union(periods).map(({ start, end }) => ({ start, end }));
}
