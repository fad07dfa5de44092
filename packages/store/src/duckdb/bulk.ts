// Moves whole columns in and out of DuckDB's vectors, which is many times quicker than a value at a time.
// NaN and empty text are stored as NULL, which takes no room.
import { type DuckDBAppender, type DuckDBConnection, DuckDBDataChunk, DuckDBTypeId } from '@duckdb/node-api';
import duckdb from '@duckdb/node-bindings';

const CHUNK_ROWS = duckdb.vector_size();

/** A value for each row, or one number for all. */
export type Column = ArrayLike<number> | readonly (string | undefined)[] | number;

const doubles = new Float64Array(CHUNK_ROWS);
const words = new Int32Array(2 * CHUNK_ROWS);
const bytes = new Uint8Array(CHUNK_ROWS);
const valid = new Uint8Array(CHUNK_ROWS / 8);
/** Reused, because a chunk's memory is freed only when the collector gets to it. */
const chunks = new Map<string, DuckDBDataChunk>();

/** Appends within one transaction. */
export class BulkWriter {
  readonly #connection: DuckDBConnection;
  readonly #tables = new Map<string, { appender: DuckDBAppender; types: DuckDBTypeId[] }>();

  constructor(connection: DuckDBConnection) {
    this.#connection = connection;
  }

  /** `columns` are in the table's order. */
  async append(table: string, length: number, columns: readonly Column[]): Promise<void> {
    if (length === 0) return;
    if (!this.#tables.has(table)) {
      const appender = await this.#connection.createAppender(table);
      const types = columns.map((_, index) => appender.columnType(index));
      this.#tables.set(table, { appender, types: types.map(({ typeId }) => typeId) });
      if (!chunks.has(table)) chunks.set(table, DuckDBDataChunk.create(types));
    }
    const { appender, types } = this.#tables.get(table)!;
    const chunk = chunks.get(table)!;
    for (let from = 0; from < length; from += CHUNK_ROWS) {
      const count = Math.min(CHUNK_ROWS, length - from);
      chunk.reset();
      chunk.rowCount = count;
      columns.forEach((column, index) =>
        fill(duckdb.data_chunk_get_vector(chunk.chunk, index), types[index], column, from, count),
      );
      appender.appendDataChunk(chunk);
    }
  }

  /** Hands everything to the transaction. */
  flush(): void {
    for (const [table, { appender }] of this.#tables) {
      appender.closeSync();
      this.#tables.delete(table);
    }
  }

  /** An appender left open would write its rows whenever it was collected. */
  discard(): void {
    for (const { appender } of this.#tables.values()) {
      try {
        appender.clear();
        appender.closeSync();
      } catch {
        // It failed already, and holds nothing.
      }
    }
    this.#tables.clear();
  }
}

function fill(vector: duckdb.Vector, type: DuckDBTypeId, column: Column, from: number, count: number): void {
  valid.fill(0);
  if (type === DuckDBTypeId.VARCHAR) {
    for (let row = 0; typeof column !== 'number' && row < count; row++) {
      const text = column[from + row] as string | undefined;
      if (!text) continue;
      valid[row >> 3] |= 1 << (row & 7);
      duckdb.vector_assign_string_element_len(vector, row, Buffer.from(text));
    }
  } else {
    if (typeof column === 'number') doubles.fill(column, 0, count);
    else if (ArrayBuffer.isView(column)) doubles.set((column as Float64Array).subarray(from, from + count));
    else doubles.set((column as number[]).slice(from, from + count));
    for (let row = 0; row < count; row++) valid[row >> 3] |= +!Number.isNaN(doubles[row]) << (row & 7);
    const { buffer, BYTES_PER_ELEMENT } = stagedAs(type, count);
    duckdb.copy_data_to_vector(
      vector,
      0,
      buffer,
      0,
      count * (type === DuckDBTypeId.BIGINT ? 8 : BYTES_PER_ELEMENT),
    );
  }
  duckdb.vector_ensure_validity_writable(vector);
  duckdb.copy_data_to_vector_validity(vector, 0, valid.buffer, 0, valid.length);
}

function stagedAs(
  type: DuckDBTypeId,
  count: number,
): Float64Array<ArrayBuffer> | Int32Array<ArrayBuffer> | Uint8Array<ArrayBuffer> {
  if (type === DuckDBTypeId.DOUBLE) return doubles;
  if (type !== DuckDBTypeId.BIGINT) {
    const narrow = type === DuckDBTypeId.INTEGER ? words : bytes;
    narrow.set(doubles.subarray(0, count));
    return narrow;
  }
  // Every machine that DuckDB runs on puts the low word first.
  for (let row = 0; row < count; row++) {
    words[2 * row] = doubles[row] >>> 0;
    words[2 * row + 1] = doubles[row] / 2 ** 32;
  }
  return words;
}

export type Chunk<Numbers extends string, Texts extends string> = { length: number } & Record<
  Numbers,
  Float64Array
> &
  Record<Texts, string[]>;

/** Writes numbers in place of $1, $2…. A prepared statement would be planned twice, which doubles a small one's cost. */
function withNumbers(sql: string, values: readonly number[]): string {
  return sql.replace(/\$(\d)/g, (_, place: string) => `'${Number(values[Number(place) - 1])}'::DOUBLE`);
}

/** Runs statements, and returns the few rows of the last as numbers. */
export async function numbersFrom(
  connection: DuckDBConnection,
  sql: string,
  values: readonly number[] = [],
): Promise<number[][]> {
  const rows = await (await connection.run(withNumbers(sql, values))).getRows();
  return rows.map((row) => row.map((value) => (value === null ? NaN : Number(value))));
}

/** Reads columns of `source`, which is what follows FROM. Call it inside a transaction. */
export async function* select<Numbers extends string, Texts extends string = never>(
  connection: DuckDBConnection,
  { numbers, texts = [] }: { numbers: readonly Numbers[]; texts?: readonly Texts[] },
  source: string,
  values: readonly number[],
  mayBeLarge = false,
): AsyncIterable<Chunk<Numbers, Texts>> {
  const columns = [
    ...numbers.map((name) => `"${name}"::DOUBLE`),
    ...texts.map((name) => `coalesce("${name}", '')`),
  ];
  const sql = withNumbers(`SELECT ${columns.join()} FROM ${source}`, values);
  const result = await (mayBeLarge ? connection.stream(sql) : connection.run(sql));
  let count = 0;
  for (let chunk; (chunk = await result.fetchChunk())?.rowCount; count += chunk.rowCount) {
    const fields: Record<string, unknown> = { length: chunk.rowCount };
    for (const [index, name] of numbers.entries()) fields[name] = numbersOf(chunk, index);
    for (const [index, name] of texts.entries()) fields[name] = textsOf(chunk, numbers.length + index);
    yield fields as Chunk<Numbers, Texts>;
  }
  // A stream that fails simply ends, and a figure from part of the rows would be wrong.
  if (
    mayBeLarge &&
    count !== (await numbersFrom(connection, `SELECT count(*) FROM ${source}`, values))[0][0]
  ) {
    throw new Error('A read of the store ended early.');
  }
}

function numbersOf(chunk: DuckDBDataChunk, column: number): Float64Array {
  const numbers = new Float64Array(bytesOf(chunk, column, 8));
  const validity = duckdb.vector_get_validity(
    duckdb.data_chunk_get_vector(chunk.chunk, column),
    8 * Math.ceil(numbers.length / 64),
  ) as Uint8Array | null;
  for (let row = 0; validity && row < numbers.length; row++) {
    if ((validity[row >> 3] & (1 << (row & 7))) === 0) numbers[row] = NaN;
  }
  return numbers;
}

function bytesOf({ chunk, rowCount }: DuckDBDataChunk, column: number, width: number): ArrayBuffer {
  return new Uint8Array(duckdb.vector_get_data(duckdb.data_chunk_get_vector(chunk, column), width * rowCount))
    .buffer;
}

/** A duckdb_string_t is four words, the first its length. Equal words are equal text, which is decoded once. */
function textsOf(chunk: DuckDBDataChunk, column: number): string[] {
  const words = new Int32Array(bytesOf(chunk, column, 16));
  const texts = new Array<string>(chunk.rowCount).fill('');
  for (let row = 0, last = -1; row < texts.length; row++) {
    if (words[4 * row] === 0) continue;
    let isSame = last >= 0;
    for (let word = 0; isSame && word < 4; word++) isSame = words[4 * row + word] === words[4 * last + word];
    texts[row] = isSame ? texts[last] : (chunk.getColumnVector(column).getItem(row) as string);
    last = row;
  }
  return texts;
}
