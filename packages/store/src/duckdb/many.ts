// Statements about many subjects at once. One for each would cost milliseconds a subject.
import type { Period } from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { numbersFrom, select } from './bulk.ts';
import type { Form } from './forms.ts';

interface Numbered {
  readonly number: number;
}

/** Subjects that are revised together mostly came together, so their numbers are in a few runs. */
export function isOneOf(entries: readonly Numbered[]): string {
  const numbers = Int32Array.from(entries, ({ number }) => number).sort();
  const between = `subject BETWEEN ${numbers[0]} AND ${numbers.at(-1)}`;
  if (numbers.at(-1)! - numbers[0] < numbers.length) return between;
  return `${between} AND subject IN (SELECT unnest(string_split('${numbers.join()}', ','))::INTEGER)`;
}

export async function deleteOf(
  connection: DuckDBConnection,
  entries: readonly Numbered[],
  table: string,
  where = 'true',
  values: readonly number[] = [],
): Promise<void> {
  if (entries.length > 0) {
    await numbersFrom(connection, `DELETE FROM ${table} WHERE ${where} AND ${isOneOf(entries)}`, values);
  }
}

export async function countOfEach(
  connection: DuckDBConnection,
  entries: readonly Numbered[],
  table: string,
  { start, end }: Period,
): Promise<number[]> {
  if (entries.length === 0) return [];
  const sql = `SELECT subject, count(*) FROM ${table} WHERE time >= $1 AND time < $2 AND ${isOneOf(entries)} GROUP BY subject`;
  const counts = new Map((await numbersFrom(connection, sql, [start, end])) as [number, number][]);
  return entries.map(({ number }) => counts.get(number) ?? 0);
}

/** The rows of each entry, by its place. `source` is what follows FROM, and ends in a condition. */
export async function selectOfEach<Row>(
  connection: DuckDBConnection,
  entries: readonly Numbered[],
  form: Form<Row>,
  source: string | ((isWanted: string) => string),
  values: readonly number[],
): Promise<Row[][]> {
  const rows = new Map(entries.map(({ number }): [number, Row[]] => [number, []]));
  if (entries.length === 0) return [];
  const from = typeof source === 'string' ? `${source} AND ${isOneOf(entries)}` : source(isOneOf(entries));
  const columns = { numbers: ['subject', ...form.numbers], texts: form.texts };
  for await (const chunk of select(connection, columns, from, values)) {
    const subjects = chunk.subject as Float64Array;
    for (let row = 0; row < chunk.length; row++) rows.get(subjects[row])!.push(form.rowOf(chunk, row));
  }
  return [...rows.values()];
}
