// Which call each record is of. Records that are wrongly joined lose a failure, so no id is taken on trust.
import { isBlank, type Rows } from '@availkit/tables';
import { type Columns, type Layout, OPTIONAL_IDS } from './layouts.ts';
import { hashOf, isRounded } from './numbers.ts';

const DOT = 0x2e;
const COMMA = 0x2c;

/** Of a block. */
export class Identities {
  /** Equal for the records of one call. */
  readonly call: Float64Array;
  /** Tells those apart. */
  readonly leg: Float64Array;
  /** 1 if it is of a channel that the call led to, and not of the caller's own. */
  readonly isOnward: Uint8Array;
  /** 1 if another call may have the same number later. */
  readonly isReused: Uint8Array;
  /** The column that a person would look the record up by, or -1. */
  readonly idColumn: Int16Array;

  constructor(capacity: number) {
    [this.call, this.leg] = [0, 1].map(() => new Float64Array(capacity));
    [this.isOnward, this.isReused] = [0, 1].map(() => new Uint8Array(capacity));
    this.idColumn = new Int16Array(capacity);
  }
}

/** `linesBefore` is how many of the file came before this table. */
export function identify(
  rows: Rows,
  { columns, hasOptionalIds }: Layout,
  { call, leg, isOnward, isReused, idColumn }: Identities,
  linesBefore: number,
): void {
  const { bytes, starts, ends, width, count } = rows;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { caller, channel, outChannel = columns.trunkGroup } = columns;
  const hashAt = (cell: number, seed: number): number => hashOf(view, starts[cell], ends[cell], seed);
  const isAsterisks = (cell: number): boolean => isAsteriskId(bytes, starts[cell], ends[cell]);

  for (let row = 0, first = 0; row < count; row++, first += width) {
    let filled = Math.min(width, 21);
    while (hasOptionalIds && filled > 16 && ends[first + filled - 1] === starts[first + filled - 1]) filled--;
    const ids: Columns =
      hasOptionalIds && columns.id === undefined ? (OPTIONAL_IDS[filled] ?? columns) : columns;
    const id = ifAnId(rows, row, ids.id);
    const linked = ifAnId(rows, row, ids.linkedId);
    const isSound = id >= 0 && isAsterisks(first + id);
    const isLinked = linked >= 0 && isAsterisks(first + linked);
    const own = id < 0 ? 0 : hashAt(first + id, 0);
    idColumn[row] = id;
    isOnward[row] = Number(isSound && isLinked && own !== hashAt(first + linked, 0));
    isReused[row] = 0;
    leg[row] = 0;
    if (isSound && channel !== undefined) call[row] = hashAt(first + channel, own);
    else if (isLinked && !isSound) call[row] = hashAt(first + linked, 0);
    else if (channel !== undefined || id >= 0) {
      const named = channel === undefined ? own : hashAt(first + channel, own);
      call[row] = caller === undefined ? named : hashAt(first + caller, named);
      isReused[row] = 1;
    } else {
      // Two calls can have the same record. The line tells them apart, and is the same when the file is read again.
      call[row] = linesBefore + rows.place[row];
      for (let cell = first; cell < first + width; cell++) call[row] = hashAt(cell, call[row]);
    }
  }
  // Most calls have one record. Those at the edges of a block may have more in another.
  for (let row = 0; outChannel !== undefined && row < count; row++) {
    const isAlone = row > 0 && row < count - 1 && call[row] !== call[row - 1] && call[row] !== call[row + 1];
    if (!isAlone || isOnward[row]) leg[row] = hashAt(row * width + outChannel, 0);
  }
}

/** The column, or -1 if its cell is blank, 0, or rounded by a spreadsheet. */
function ifAnId(rows: Rows, row: number, column: number | undefined): number {
  if (column === undefined) return -1;
  const start = rows.starts[row * rows.width + column];
  const end = rows.ends[row * rows.width + column];
  if (end - start > 4) return isRounded(rows.bytes, start, end) ? -1 : column;
  return end === start || isBlank(rows.text(row, column)) || rows.text(row, column) === '0' ? -1 : column;
}

/** Whether it ends as 1772442000.17 does. */
function isAsteriskId(bytes: Uint8Array, start: number, end: number): boolean {
  let point = end - 1;
  while (point > start && (bytes[point] - 0x30) >>> 0 <= 9) point--;
  return (
    point < end - 1 &&
    point - start >= 10 &&
    (bytes[point] === DOT || bytes[point] === COMMA) &&
    (bytes[point - 1] - 0x30) >>> 0 <= 9 &&
    (bytes[point - 10] - 0x30) >>> 0 <= 9
  );
}
