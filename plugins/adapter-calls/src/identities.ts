// Who made each record's call, and which call it is a record of.
import type { FormatContext, Rows } from '@availkit/tables';
import { type Columns, type Layout, OPTIONAL_IDS } from './layouts.ts';
import { digitsOf, hashOf, isRounded, startOfNumber } from './numbers.ts';

const NOBODY = /^(anonymous|unknown|restricted|unavailable|private|withheld)$/i;
const ASTERISK_ID = /\d{9}[.,]?\d*$/;

/** Of a block. */
export class Identities {
  /** NaN is nobody. */
  readonly user: Float64Array;
  /** Equal for the records of one call. */
  readonly call: Float64Array;
  /** Tells those apart. */
  readonly leg: Float64Array;
  /** 1 if it is of a channel that the call led to, and not of the caller's own. */
  readonly isOnward: Uint8Array;
  /** The column that a person would look the record up by, or -1. */
  readonly idColumn: Int8Array;

  constructor(capacity: number) {
    [this.user, this.call, this.leg] = [0, 1, 2].map(() => new Float64Array(capacity));
    this.isOnward = new Uint8Array(capacity);
    this.idColumn = new Int8Array(capacity);
  }
}

/** `linesBefore` is how many of the file came before this table. */
export function identify(
  rows: Rows,
  { columns, hasOptionalIds }: Layout,
  { call, leg, isOnward, idColumn }: Identities,
  linesBefore: number,
): void {
  const { bytes, starts, ends, width, count } = rows;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { channel, outChannel = columns.trunkGroup } = columns;
  const hashAt = (cell: number, seed: number): number => hashOf(view, starts[cell], ends[cell], seed);

  for (let row = 0, first = 0; row < count; row++, first += width) {
    let filled = Math.min(width, 21);
    while (hasOptionalIds && filled > 16 && ends[first + filled - 1] === starts[first + filled - 1]) filled--;
    const ids: Columns =
      hasOptionalIds && columns.id === undefined ? (OPTIONAL_IDS[filled] ?? columns) : columns;
    const id = ids.id !== undefined && ends[first + ids.id] > starts[first + ids.id] ? ids.id : undefined;
    const linked =
      ids.linkedId !== undefined && ends[first + ids.linkedId] > starts[first + ids.linkedId]
        ? ids.linkedId
        : undefined;
    const own = id === undefined ? 0 : hashAt(first + id, 0);
    isOnward[row] = 0;
    idColumn[row] = id !== undefined && id < 128 ? id : -1;
    if (linked !== undefined) {
      call[row] = hashAt(first + linked, 0);
      // What stands where the unique id would may be the user's own field.
      isOnward[row] = Number(
        id !== undefined && own !== call[row] && (!hasOptionalIds || ASTERISK_ID.test(rows.text(row, id))),
      );
    } else if (channel !== undefined) {
      call[row] = hashAt(first + channel, own);
    } else if (id !== undefined) {
      call[row] = own;
    } else {
      // Two calls can have the same record. The line tells them apart, and is the same when the file is read again.
      call[row] = linesBefore + rows.place[row];
      for (let cell = first; cell < first + width; cell++) call[row] = hashAt(cell, call[row]);
    }
    leg[row] = own;
  }
  // Most calls have one record. Those at the edges of a block may have more in another.
  for (let row = 0; outChannel !== undefined && row < count; row++) {
    const isAlone = row > 0 && row < count - 1 && call[row] !== call[row - 1] && call[row] !== call[row + 1];
    if (!isAlone || isOnward[row]) leg[row] = hashAt(row * width + outChannel, leg[row]);
  }
}

/** NaN is nobody. */
export function readCallers(rows: Rows, column: number, users: Float64Array, { warn }: FormatContext): void {
  const { bytes, starts, ends, width, count } = rows;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let row = 0, cell = column; row < count; row++, cell += width) {
    const end = ends[cell];
    const start = startOfNumber(bytes, starts[cell], end);
    users[row] = digitsOf(bytes, start, end);
    if (users[row] !== -1) continue;
    const isLost = isRounded(bytes, start, end);
    users[row] = isLost || NOBODY.test(rows.text(row, column)) ? NaN : hashOf(view, start, end, 0);
    if (isLost) {
      warn(
        'rounded-numbers',
        "a spreadsheet has rounded some callers' numbers, as 4.93E+11, so their calls have no user. Use the original if you can.",
      );
    }
  }
}
