import type { Rows } from '../table.ts';

const LF = 0x0a;
const CR = 0x0d;
const QUOTE = 0x22;
const SPACE = 0x20;
const TAB = 0x09;

// What reading a record can give instead of the position after it.
export const UNCLOSED = -1;
const STRAY_TEXT = -2;

/** Any record of RFC 4180, with spaces around its cells. It changes no byte, so another thread can read ahead with it. */
export class RecordReader {
  // Left behind by the last record.
  innerLines = 0;
  overflows = false;
  isEmpty = true;
  /** The cells so far that have doubled quotes in them. */
  readonly cellsWithQuotes: number[] = [];
  readonly #delimiter: number;

  constructor(delimiter: number) {
    this.#delimiter = delimiter;
  }

  /** Fills in the row after the last, without counting it. `bytes` ends with a line, and `view` is of them. */
  read(rows: Rows, bytes: Buffer, view: DataView, from: number): number {
    const delimiter = this.#delimiter;
    const { starts, ends, width, count, filled } = rows;
    const { length } = bytes;
    const lastWord = (length - 4) | 0;
    const firstCell = count * width;
    let position = from;
    let column = 0;
    let isEmpty = true;
    let byte: number;
    this.innerLines = 0;
    this.overflows = false;

    do {
      byte = bytes[position];
      while (byte === SPACE || (byte === TAB && delimiter !== TAB)) byte = bytes[++position];
      let start = position;
      let end: number;
      if (byte === QUOTE) {
        let hasQuotes = false;
        for (start = ++position; ; position++) {
          for (; position <= lastWord; position += 4) {
            const marks = quotesOrLineFeedsIn(view.getInt32(position, true));
            if (marks === 0) continue;
            position += (31 - Math.clz32(marks & -marks)) >> 3;
            break;
          }
          byte = bytes[position];
          if (byte === QUOTE) {
            if (bytes[position + 1] !== QUOTE) break;
            position++;
            hasQuotes = true;
          } else if (byte === LF) {
            if (position + 1 === length) return UNCLOSED;
            this.innerLines++;
          }
        }
        if (hasQuotes && column < width) this.cellsWithQuotes.push(firstCell + column);
        end = position;
        do byte = bytes[++position];
        while (byte === SPACE || byte === CR);
        if (byte !== delimiter && byte !== LF) return STRAY_TEXT;
        while (start < end && bytes[start] <= SPACE) start++;
      } else {
        while (byte !== delimiter && byte !== LF) byte = bytes[++position];
        end = position;
      }
      while (end > start && bytes[end - 1] <= SPACE) end--;
      if (end > start) isEmpty = false;
      if (column < width) {
        starts[firstCell + column] = start;
        ends[firstCell + column++] = end;
      } else if (end > start) {
        this.overflows = true;
      }
      position++;
    } while (byte !== LF);

    filled[count] = column;
    for (; column < width; column++) starts[firstCell + column] = ends[firstCell + column] = 0;
    this.isEmpty = isEmpty;
    return position;
  }
}

/** The top bit of the first byte that is either is set, and that of none before it. */
function quotesOrLineFeedsIn(word: number): number {
  const quotes = word ^ 0x22222222;
  const lineFeeds = word ^ 0x0a0a0a0a;
  return (
    ((((quotes - 0x01010101) | 0) & ~quotes) | (((lineFeeds - 0x01010101) | 0) & ~lineFeeds)) & 0x80808080
  );
}

/** In place, and so only once the record is known to be whole. */
export function undoubleQuotes({ bytes, starts, ends }: Rows, cell: number): void {
  let end = starts[cell];
  for (let position = end, last = ends[cell]; position < last; position++) {
    bytes[end++] = bytes[position];
    if (bytes[position] === QUOTE) position++;
  }
  ends[cell] = end;
}
