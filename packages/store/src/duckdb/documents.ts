import { InputError } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { Document, DocumentChange, Shelf } from '../store.ts';
import type { Database } from './database.ts';

const KEPT_FOR_GOOD: readonly Shelf[] = ['corrections', 'statements', 'statement-files'];

export async function readDocuments(
  connection: DuckDBConnection,
  shelf: Shelf,
  prefix: string,
): Promise<Document[]> {
  const sql = 'SELECT key, body FROM documents WHERE shelf = ? AND starts_with(key, ?) ORDER BY key';
  const rows = (await connection.runAndReadAll(sql, [shelf, prefix])).getRows() as string[][];
  return rows.map(([key, body]) => ({ key, body }));
}

export async function writeDocuments(database: Database, changes: readonly DocumentChange[]): Promise<void> {
  if (changes.length === 0) return;
  // A transaction that throws would be taken for a fault of the store.
  const refused = await database.write(
    async ({ connection }) =>
      (await firstAlteration(connection, changes)) ?? void (await replace(connection, changes)),
  );
  if (refused) {
    throw new InputError(`${refused.key} is among the ${refused.shelf} already, and is kept as it is.`);
  }
}

/** The first change that would alter what is kept for good, if any. */
async function firstAlteration(
  connection: DuckDBConnection,
  changes: readonly DocumentChange[],
): Promise<DocumentChange | undefined> {
  for (const change of changes.filter(({ shelf }) => KEPT_FOR_GOOD.includes(shelf))) {
    const found = await connection.runAndReadAll('SELECT 1 FROM documents WHERE shelf = ? AND key = ?', [
      change.shelf,
      change.key,
    ]);
    if (found.currentRowCount > 0) return change;
  }
  return undefined;
}

async function replace(connection: DuckDBConnection, changes: readonly DocumentChange[]): Promise<void> {
  const names = JSON.stringify(changes.map(({ shelf, key }) => `${shelf} ${key}`));
  await connection.run(
    `DELETE FROM documents WHERE shelf || ' ' || key IN (SELECT unnest(?::JSON::VARCHAR[]))`,
    [names],
  );
  const appender = await connection.createAppender('documents');
  for (const { shelf, key, body } of changes.filter((change) => change.body !== undefined)) {
    for (const text of [shelf, key, body!]) appender.appendVarchar(text);
    appender.endRow();
  }
  appender.closeSync();
}
