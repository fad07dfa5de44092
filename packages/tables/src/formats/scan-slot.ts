// What the two threads that read a large CSV share.
import { Rows, type Table } from '../table.ts';
import { STRIDE } from './plain-records.ts';

export const SLOT_TEXT_BYTES = 1 << 19;
const SLOT_CELLS = 1 << 16;

export interface Setup {
  readonly memories: SharedArrayBuffer[];
  readonly delimiter: number;
  readonly width: number;
  readonly timeColumn: Table['timeColumn'];
}

/** The first `length` bytes of a slot are whole lines. */
export interface Job {
  readonly slot: number;
  readonly length: number;
}

/** How many records were plain, and where the rest begin. */
export interface Scanned {
  readonly count: number;
  readonly position: number;
}

export interface Slot {
  readonly bytes: Buffer;
  readonly rows: Rows;
  readonly times: Float64Array;
}

export function slotMemory(): SharedArrayBuffer {
  return new SharedArrayBuffer(16 * SLOT_CELLS + SLOT_TEXT_BYTES + STRIDE);
}

export function slotIn(memory: SharedArrayBuffer, width: number): Slot {
  const times = new Float64Array(memory, 0, SLOT_CELLS);
  const [starts, ends] = [8, 12].map((offset) => new Int32Array(memory, offset * SLOT_CELLS, SLOT_CELLS));
  const bytes = Buffer.from(memory, 16 * SLOT_CELLS);
  return { bytes, times, rows: new Rows(width, Math.floor(SLOT_CELLS / width), bytes, { starts, ends }) };
}
