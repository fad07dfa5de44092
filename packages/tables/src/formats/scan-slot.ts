// What the two threads that read a large CSV share.
import { Rows, type Table } from '../table.ts';
import { readPlainRecords, STRIDE } from './plain-records.ts';
import { RecordReader } from './record-reader.ts';

export const SLOT_TEXT_BYTES = 1 << 19;
const SLOT_CELLS = 1 << 16;
const QUOTE = 0x22;

export interface Settings extends Pick<Table, 'timeColumns' | 'unwanted'> {
  readonly delimiter: number;
  readonly width: number;
}

export interface Setup extends Settings {
  readonly memories: SharedArrayBuffer[];
}

/** The first `length` bytes of a slot are whole lines. */
export interface Job {
  readonly slot: number;
  readonly length: number;
}

/** How many records were split, and where the rest begin. */
export interface Scanned {
  readonly count: number;
  readonly position: number;
  /** Their quotes are still doubled. */
  readonly cellsWithQuotes: number[];
}

export interface Slot {
  readonly bytes: Buffer;
  readonly rows: Rows;
}

export function slotMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(20 * SLOT_CELLS + SLOT_TEXT_BYTES + STRIDE);
}

export function slotIn(memory: SharedArrayBuffer, { width, timeColumns }: Settings): Slot {
  const capacity = Math.floor(SLOT_CELLS / width);
  const [starts, ends, filled] = [8, 12, 16].map(
    (offset) => new Int32Array(memory, offset * SLOT_CELLS, SLOT_CELLS),
  );
  const bytes = Buffer.from(memory, 20 * SLOT_CELLS);
  const rows = new Rows(width, capacity, bytes, { starts, ends, filled });
  rows.quickTimes = new Map(
    [...new Set(timeColumns?.columns)].map((column, place) => [
      column,
      new Float64Array(memory, 8 * place * capacity, capacity),
    ]),
  );
  return { bytes, rows };
}

/** Splits records for as long as each is one sound line. */
export function scanSlot(
  { rows, bytes }: Slot,
  length: number,
  { delimiter, width, unwanted }: Settings,
): Scanned {
  // Zeros after the last line let the final stride be taken whole.
  rows.bytes = bytes.subarray(0, length + STRIDE).fill(0, length);
  rows.count = 0;
  const [lines, view] = [bytes.subarray(0, length), new DataView(bytes.buffer, bytes.byteOffset)];
  const reader = new RecordReader(delimiter);
  const capacity = rows.place.length;
  let position = 0;
  while (position < length && rows.count < capacity) {
    if (bytes[position] !== QUOTE) position = readPlainRecords(rows, view, position, delimiter);
    if (position === length || rows.count === capacity) break;
    const next = reader.read(rows, lines, view, position);
    if (next < 0 || reader.innerLines > 0 || reader.overflows || reader.isEmpty) break;
    rows.count++;
    position = next;
  }
  const cellsWithQuotes = reader.cellsWithQuotes.filter(
    (cell) => cell < rows.count * width && !unwanted?.has(cell % width),
  );
  return { count: rows.count, position, cellsWithQuotes };
}
