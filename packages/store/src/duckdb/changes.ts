import { HOUR, KINDS, MINUTE } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Change } from '../store.ts';
import { numbersFrom } from './bulk.ts';
import type { Catalogue } from './catalogue.ts';
import { minutesOf, OPEN_STATES, tableOf } from './evidence-tables.ts';
import { spanOf } from './removal.ts';

const BETWEEN = 'WHERE arrived > $1 AND arrived <= $2';

/** What came, and what was taken out, after one arrival and up to another. */
export async function changesBetween(
  connection: DuckDBConnection,
  catalogue: Catalogue,
  arrivals: readonly number[],
): Promise<Change[]> {
  const changes: Change[] = [];
  const { all } = catalogue;
  for (const kind of KINDS.filter((each) => all.some(({ stored }) => stored.kinds.includes(each)))) {
    const isOpen = kind === 'state' ? `bool_or((subject, time) IN (${OPEN_STATES}))` : 'false';
    const sql = `SELECT subject, ${minutesOf(kind)}, ${isOpen} FROM ${tableOf(kind)} ${BETWEEN} GROUP BY subject, floor(time / ${HOUR})`;
    for (const [number, start, end, open] of await numbersFrom(connection, sql, arrivals)) {
      const { subject } = catalogue.numbered(number).stored;
      changes.push({ subject, kind, start: start * MINUTE, end: end * MINUTE, isOpen: open === 1 });
    }
  }
  const removals = await numbersFrom(
    connection,
    `SELECT subject, kind, start, "end" FROM removals ${BETWEEN}`,
    arrivals,
  );
  for (const [number, kind, start, end] of removals) {
    const entry = catalogue.numbered(number);
    const spanLeft = await spanOf(connection, entry);
    changes.push({ subject: entry.stored.subject, kind: KINDS[kind], start, end, isOpen: false, spanLeft });
  }
  return changes;
}
