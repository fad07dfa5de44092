import { InputError, readAll } from '@availkit/sdk';
import {
  type FileMetaData,
  parquetMetadata,
  type ParquetParsers,
  parquetReadObjects,
  parquetSchema,
  type SchemaElement,
} from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { LIMITS, tooLarge } from '../limits.ts';
import type { FormatContext } from '../row-notes.ts';
import { GrowingColumns, RowPacker } from '../row-packer.ts';
import type { Rows, Table } from '../table.ts';
import { cellsOfRecord, TOO_DEEP } from './records.ts';

export async function openParquet(source: AsyncIterable<Uint8Array>, context: FormatContext): Promise<Table> {
  const bytes = await readAll(source, LIMITS.parquetBytes);
  if (!bytes) throw tooLarge('a Parquet file', LIMITS.parquetBytes, 'Split it into several files.');
  const file = bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.length) as ArrayBuffer;
  const metadata = await orDamaged(() => parquetMetadata(file));
  const fields = (await orDamaged(() => parquetSchema(metadata))).children.map(({ element }) => element);
  const fixes = fields.map((field) => ({ name: field.name, fix: fixFor(field) }));
  const columns = new GrowingColumns();
  const packer = new RowPacker(columns.names);

  /** A field is decoded unless every column that it gave is unwanted. */
  const isNeeded = (field: string): boolean => {
    const own = [...columns.names.entries()].filter(
      ([, name]) => name === field || name.startsWith(`${field}.`),
    );
    return own.length === 0 || own.some(([index]) => !packer.unwanted.has(index));
  };

  async function* blocks(): AsyncIterable<Rows> {
    let place = 0;
    for (const [rowStart, rowEnd] of rowGroups(metadata)) {
      const needed = fields.map(({ name }) => name).filter(isNeeded);
      const records = await orDamaged(() =>
        parquetReadObjects({
          file,
          metadata,
          rowStart,
          rowEnd,
          columns: needed,
          compressors,
          utf8: false,
          parsers: TIME_PARSERS,
        }),
      );
      for (const record of records as Record<string, unknown>[]) {
        for (const { name, fix } of fixes) {
          if (fix && record[name] !== null && name in record) record[name] = fix(record[name]);
        }
        const cells = cellsOfRecord(record, columns);
        place++;
        if (!cells) context.skipped.add(place, TOO_DEEP);
        const rows = cells && packer.add(place, cells);
        if (rows) yield rows;
      }
    }
    yield packer.flush();
  }
  return {
    format: 'parquet',
    columns: columns.names,
    blocks: blocks(),
    placeName: 'row',
    unwanted: packer.unwanted,
  };
}

const PER_MILLISECOND = { MILLIS: 1n, MICROS: 1000n, NANOS: 1_000_000n };

/** How to write a field whose decoded value would otherwise read as something else. */
function fixFor({ type, logical_type: logical }: SchemaElement): ((value: unknown) => unknown) | undefined {
  if (logical?.type === 'TIMESTAMP' && !logical.isAdjustedToUTC) {
    return (text) => (text as string | undefined)?.slice(0, -1);
  }
  if (logical?.type === 'TIME') {
    return (count) => timeText(BigInt(count as number), PER_MILLISECOND[logical.unit])?.slice(11, -1);
  }
  // A single-precision 99.9 widens to 99.90000152587891.
  return type === 'FLOAT' ? (value) => (value as number).toPrecision(7) : undefined;
}

function* rowGroups({ row_groups: groups }: FileMetaData): Iterable<[start: number, end: number]> {
  let start = 0;
  for (const group of groups) yield [start, (start += Number(group.num_rows))];
}

async function orDamaged<Value>(read: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    throw new InputError(
      `the Parquet data cannot be read (${(error as Error).message}). Export it again, or as CSV.`,
    );
  }
}

/** RFC 3339 with every digit; the library's own Dates would drop those below a millisecond. */
function timeText(count: bigint | null | undefined, perMillisecond: bigint): string | undefined {
  if (count === null || count === undefined) return undefined;
  const date = new Date(Number(count / perMillisecond));
  if (count < 0n || Number.isNaN(date.getTime())) return 'out of range';
  return `${date.toISOString().slice(0, -1)}${String(perMillisecond + (count % perMillisecond)).slice(1)}Z`;
}

const TIME_PARSERS: Partial<ParquetParsers> = {
  timestampFromMilliseconds: (count) => timeText(count, 1n),
  timestampFromMicroseconds: (count) => timeText(count, 1000n),
  timestampFromNanoseconds: (count) => timeText(count, 1_000_000n),
  dateFromDays: (days) =>
    typeof days === 'number' ? timeText(BigInt(days) * 86_400_000n, 1n)?.split('T')[0] : undefined,
};
