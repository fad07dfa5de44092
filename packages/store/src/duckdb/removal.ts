import {
  clip,
  hullOf,
  InputError,
  isoTime,
  KINDS,
  MINUTE,
  overlaps,
  type Period,
  quote,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { closedPeriods } from '../store.ts';
import { numbersFrom } from './bulk.ts';
import type { Catalogue, Entry } from './catalogue.ts';
import type { Transaction } from './database.ts';
import { minutesOf, tableOf } from './evidence-tables.ts';
import { TABLES } from './format.ts';

export interface Removal extends Period {
  readonly number: number;
  /** Its place in `KINDS`. */
  readonly kind: number;
  readonly rows: number;
}

/** What a source has put in. Throws `InputError` if its timeline could not be made again without it. */
export async function removalsOf(
  connection: DuckDBConnection,
  catalogue: Catalogue,
  source: number,
): Promise<Removal[]> {
  const removals: Removal[] = [];
  for (const [kind, name] of KINDS.entries()) {
    const sql = `SELECT subject, ${minutesOf(name)}, count(*) FROM ${tableOf(name)} WHERE source = $1::BIGINT GROUP BY subject`;
    for (const [number, start, end, rows] of await numbersFrom(connection, sql, [source])) {
      const removal = { number, kind, start: start * MINUTE, end: end * MINUTE, rows };
      const { stored } = catalogue.numbered(number);
      if (closedPeriods(stored).some((closed) => overlaps(closed, removal))) {
        throw new InputError(
          `Evidence of ${quote(stored.subject.name)} near ${isoTime(removal.start)} has expired, so what this file put there can no longer be taken out.`,
        );
      }
      removals.push(removal);
    }
  }
  return removals;
}

export async function removeSource(
  transaction: Transaction,
  catalogue: Catalogue,
  source: number,
  removals: readonly Removal[],
  arrived: number,
): Promise<void> {
  const { connection, bulk } = transaction;
  await numbersFrom(
    connection,
    KINDS.map((kind) => `DELETE FROM ${tableOf(kind)} WHERE source = $1::BIGINT`).join(';'),
    [source],
  );
  for (const number of new Set(removals.map((removal) => removal.number))) {
    const entry = catalogue.numbered(number);
    const has = async (rows: string): Promise<boolean> =>
      (await numbersFrom(connection, `SELECT 1 FROM ${rows} subject = $1::INTEGER LIMIT 1`, [entry.number]))
        .length > 0;
    const kinds: (typeof KINDS)[number][] = [];
    for (const kind of KINDS) if (await has(`${tableOf(kind)} WHERE`)) kinds.push(kind);
    // What has expired cannot be looked at, so then the profile stands.
    if (entry.stored.expired.length === 0) {
      if (kinds.length === 0) {
        await forgetSubject(transaction, catalogue, entry);
        continue;
      }
      catalogue.update(entry, {
        kinds,
        hasUsers: await has('attempts WHERE "user" IS NOT NULL AND'),
        hasCalls: await has('attempts WHERE "call" IS NOT NULL AND'),
        summed: entry.stored.summed && (await has('attempts WHERE weight <> 1 AND')),
        hasUpOrSample: await has(`states WHERE ("end" IS NULL OR state = 'up') AND`),
      });
    }
    for (const { kind, start, end } of removals.filter((removal) => removal.number === number)) {
      await bulk.append('removals', 1, [entry.number, arrived, kind, start, end]);
    }
  }
  await catalogue.save(transaction);
}

export async function forgetSubject(
  { connection }: Transaction,
  catalogue: Catalogue,
  entry: Entry,
): Promise<void> {
  const deletions = TABLES.filter((table) => table !== 'availkit' && table !== 'documents').map(
    (table) => `DELETE FROM ${table} WHERE subject = $1::INTEGER`,
  );
  await numbersFrom(connection, deletions.join(';'), [entry.number]);
  catalogue.delete(entry);
}

/** Of all that is left, and of what has expired. */
export async function spanOf(connection: DuckDBConnection, { number, stored }: Entry): Promise<Period> {
  const periods = stored.notes ? stored.expired.map((days) => clip(days, stored.notes!.span)) : [];
  for (const kind of KINDS) {
    const sql = `SELECT ${minutesOf(kind)} FROM ${tableOf(kind)} WHERE subject = $1::INTEGER HAVING count(*) > 0`;
    for (const [start, end] of await numbersFrom(connection, sql, [number])) {
      periods.push({ start: start * MINUTE, end: end * MINUTE });
    }
  }
  return hullOf(periods);
}
