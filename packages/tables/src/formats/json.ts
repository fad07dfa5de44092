import { InputError, readAll } from '@availkit/sdk';
import { LIMITS, tooLarge } from '../limits.ts';
import type { FormatContext } from '../row-notes.ts';
import { type Cells, GrowingColumns, RowPacker } from '../row-packer.ts';
import type { Rows, Table } from '../table.ts';
import { repairUtf8 } from '../text/encoding.ts';
import { lineTable } from './line-table.ts';
import { cellsOfRecord, isRecord, TOO_DEEP } from './records.ts';

const CADDY_ACCESS_LOGGER = 'http.log.access';
const WRAPPER_DEPTH = 4;

/** JSON Lines has a whole object on most lines. One line alone is a document, unless the name says otherwise. */
export function isJsonLines(lines: readonly string[], name: string): boolean {
  const whole = lines.filter((line) => line.startsWith('{') && /}\s*$/.test(line.slice(-80))).length;
  const isNamedSo = /\.(jsonl|ndjson|log)\b/i.test(name);
  return (
    whole >= lines.length / 2 && whole > 0 && (lines.length > 1 || isNamedSo) && !lines[0].startsWith('[')
  );
}

export function openJsonLines(head: string, chunks: AsyncIterable<Buffer>, context: FormatContext): Table {
  const isCaddy = head.includes(`"${CADDY_ACCESS_LOGGER}`);
  const columns = new GrowingColumns();
  const format = {
    format: isCaddy ? 'caddy' : 'jsonl',
    columns: columns.names,
    durationUnit: isCaddy ? 1000 : undefined,
  };
  return lineTable(format, chunks, context, (line, number) => {
    let record: unknown;
    try {
      record = parseJson(line.endsWith(',') ? line.slice(0, -1) : line);
    } catch {
      return void context.skipped.add(number, 'is not JSON', line);
    }
    // Caddy logs a failed request twice, once as an error.
    if (isCaddy && isRecord(record) && !String(record.logger).startsWith(CADDY_ACCESS_LOGGER)) {
      return void context.ignored.add(number, 'is not an access record', line);
    }
    return cellsOrSkip(record, number, columns, context);
  });
}

export async function openJsonDocument(
  source: AsyncIterable<Uint8Array>,
  onRepair: () => void,
  context: FormatContext,
): Promise<Table> {
  const bytes = await readAll(source, LIMITS.jsonDocumentBytes);
  if (!bytes) {
    throw tooLarge('a JSON document', LIMITS.jsonDocumentBytes, "Convert it to JSON Lines: jq -c '.[]'.");
  }
  if (isNestedPast(LIMITS.documentNesting, bytes)) {
    throw new InputError(
      `it is nested deeper than the limit of ${LIMITS.documentNesting} levels. Check the export.`,
    );
  }
  const records = recordsIn(parseDocument((await repairUtf8(bytes, onRepair)).toString().trim()), context);
  const columns = new GrowingColumns();
  const packer = new RowPacker(columns.names);

  function* blocks(): Iterable<Rows> {
    for (const [index, record] of records.entries()) {
      const cells = cellsOrSkip(record, index + 1, columns, context);
      const rows = cells && packer.add(index + 1, cells);
      if (rows) yield rows;
    }
    yield packer.flush();
  }
  return {
    format: 'json',
    columns: columns.names,
    blocks: blocks(),
    placeName: 'record',
    unwanted: packer.unwanted,
  };
}

function cellsOrSkip(
  record: unknown,
  place: number,
  columns: GrowingColumns,
  context: FormatContext,
): Cells | undefined {
  const cells = isRecord(record) ? cellsOfRecord(record, columns) : undefined;
  if (!cells) context.skipped.add(place, isRecord(record) ? TOO_DEEP : 'it is not a JSON object');
  return cells;
}

const MAY_NEED_QUOTES = /:\s*(\d{16}|NaN|-?Infinity)/;
const STRING_OR_UNSAFE_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\d.eE+-])(\d{16,}(?![\d.eE])|NaN|-?Infinity)/g;

/**
 * Some numbers are read as text: 64-bit ids and nanosecond times, which do not fit a double (two users must
 * not become one), and the NaN and Infinity that Python writes.
 */
function parseJson(text: string): unknown {
  return JSON.parse(
    MAY_NEED_QUOTES.test(text)
      ? text.replace(STRING_OR_UNSAFE_NUMBER, (match, number?: string) => (number ? `"${number}"` : match))
      : text,
  );
}

/** Asked before parsing, which would take a hundred bytes of memory for each bracket. */
function isNestedPast(limit: number, json: Buffer): boolean {
  const [quote, backslash, open, close] = Buffer.from('"\\{}');
  let depth = 0;
  let inString = false;
  for (let position = 0; position < json.length && depth <= limit; position++) {
    const byte = json[position];
    if (byte === quote) inString = !inString;
    else if (inString) position += Number(byte === backslash);
    // Square brackets differ from curly ones in this bit alone.
    else depth += Number((byte | 0x20) === open) - Number((byte | 0x20) === close);
  }
  return depth > limit;
}

function parseDocument(text: string): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    try {
      // What jq prints by default: indented objects, one after another.
      return parseJson(`[${text.replace(/\n}\s*\n{/g, '\n},\n{')}]`);
    } catch {
      const { message } = error as Error;
      const position = /position (\d+)/.exec(message)?.[1];
      const where = position ? ` at line ${text.slice(0, Number(position)).split('\n').length}` : '';
      const fault = message.replace(/ in JSON at position.*|, (\.\.\.)?".*/s, '');
      throw new InputError(`it is not valid JSON${where} (${fault}). Correct it, or export it again.`);
    }
  }
}

/** The document's list of records: itself, or of the lists it wraps the one whose fields we know best. */
function recordsIn(document: unknown, context: FormatContext): unknown[] {
  if (Array.isArray(document)) return document;
  const listsIn = (
    value: unknown,
    path: string,
    depth: number,
  ): { path: string; records: unknown[]; known: number }[] => {
    if (Array.isArray(value)) {
      const first: unknown = value[0];
      return isRecord(first)
        ? [{ path, records: value, known: context.countKnownNames(Object.keys(first)) }]
        : [];
    }
    if (!isRecord(value) || depth === WRAPPER_DEPTH) return [];
    return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, `${path}.${key}`, depth + 1));
  };
  const lists = listsIn(document, '', 0).sort(
    (a, b) => b.known - a.known || b.records.length - a.records.length,
  );
  if (lists.length > 1) {
    context.warn(
      'several-lists',
      `it holds ${lists.length} lists of records, and only ${lists[0].path} was read.`,
    );
  }
  return lists.at(0)?.records ?? [document];
}
