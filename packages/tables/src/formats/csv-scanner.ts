import { LIMITS } from '../limits.ts';
import { RowNotes } from '../row-notes.ts';
import { Rows } from '../table.ts';
import { CR, LF, LONG_LINE, LONG_LINE_COMPLAINT } from '../text/lines.ts';
import { numberPlainRecords, readPlainRecords } from './plain-records.ts';

const QUOTE = 0x22;
const SPACE = 0x20;
const TAB = 0x09;
const CELLS_IN_A_BLOCK = 1 << 16;

// What reading a record can give instead of the position after it.
const UNCLOSED = -1;
const STRAY_TEXT = -2;

/**
 * RFC 4180 over bytes, with any delimiter and with spaces around cells. It is written by hand because it is
 * the hot path: `npm run bench` sets it beside csv-parse, and a property test holds the two equal.
 * A quote that goes wrong costs its own line and no other.
 */
export class CsvScanner {
  /** Records that are valid, but whose quoted field holds lines that each look like a whole row. */
  readonly swallowing = new RowNotes();
  readonly #delimiter: number;
  readonly #rows: Rows;
  readonly #skipped: RowNotes;
  #line = 1;
  /** The start of a record whose quoted cell runs on into the next chunk. */
  #unfinished: Buffer | undefined;

  // Left behind by the record being read.
  #innerLines = 0;
  #overflows = false;
  #isEmpty = true;
  readonly #cellsWithQuotes: number[] = [];

  constructor(delimiter: number, width: number, skipped: RowNotes) {
    this.#delimiter = delimiter;
    this.#rows = new Rows(width, Math.ceil(CELLS_IN_A_BLOCK / width));
    this.#skipped = skipped;
  }

  /** `chunk` holds whole lines. Records that start before `fromLine` are passed over. */
  *scan(chunk: Buffer, fromLine = 1): Iterable<Rows> {
    if (chunk === LONG_LINE) {
      yield* this.finish();
      this.#skipped.add(this.#line++, LONG_LINE_COMPLAINT);
      return;
    }
    let position = 0;
    for (; this.#line < fromLine && position < chunk.length; this.#line++) {
      position = chunk.indexOf(LF, position) + 1;
    }
    yield* this.#blocks(this.#unfinished ? Buffer.concat([this.#unfinished, chunk]) : chunk, position, true);
  }

  /** Scans a chunk whose plain records up to `position` are in `rows` already, unless a quoted cell runs into it. */
  *adopt(chunk: Buffer, rows: Rows, position: number): Iterable<Rows> {
    const isRight = this.#unfinished === undefined && rows.count > 0;
    if (isRight) {
      this.#line = numberPlainRecords(rows, 0, this.#line);
      yield rows;
    }
    yield* this.scan(isRight ? chunk.subarray(position) : chunk);
  }

  *finish(): Iterable<Rows> {
    if (this.#unfinished) yield* this.#blocks(this.#unfinished, 0, false);
  }

  *#blocks(bytes: Buffer, from: number, moreMayCome: boolean): Iterable<Rows> {
    this.#unfinished = undefined;
    this.#rows.bytes = bytes;
    for (let position = from; position < bytes.length;) {
      position = this.#fill(bytes, position, moreMayCome);
      if (this.#rows.count > 0) yield this.#rows;
    }
  }

  #fill(bytes: Buffer, from: number, moreMayCome: boolean): number {
    const rows = this.#rows;
    const capacity = rows.place.length;
    let position = from;
    rows.count = 0;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    while (position < bytes.length && rows.count < capacity) {
      const before = rows.count;
      if (bytes[position] !== QUOTE) position = readPlainRecords(rows, view, position, this.#delimiter);
      this.#line = numberPlainRecords(rows, before, this.#line);
      if (rows.count === capacity || position === bytes.length) break;
      const next = this.#readRecord(bytes, position);
      if (next < 0) {
        position = this.#recover(bytes, position, next === UNCLOSED && moreMayCome);
        continue;
      }
      if (this.#innerLines > 0) this.#noteSwallowing(bytes.toString('latin1', position, next - 1));
      if (this.#cellsWithQuotes.length > 0) this.#undoubleQuotes(bytes);
      if (this.#overflows) this.#skipped.add(this.#line, 'it has more fields than the header');
      else if (!this.#isEmpty) rows.place[rows.count++] = this.#line;
      this.#line += 1 + this.#innerLines;
      position = next;
    }
    return position;
  }

  #noteSwallowing(record: string): void {
    const isWholeRow = (line: string): boolean =>
      line.split(String.fromCharCode(this.#delimiter)).length === this.#rows.width;
    if (record.split('\n').every(isWholeRow)) {
      this.swallowing.add(this.#line, 'a quote runs on over the next lines');
    }
  }

  #recover(bytes: Buffer, position: number, mayYetClose: boolean): number {
    this.#cellsWithQuotes.length = 0;
    if (mayYetClose && bytes.length - position <= LIMITS.lineBytes) {
      this.#unfinished = Buffer.from(bytes.subarray(position));
      return bytes.length;
    }
    this.#skipped.add(this.#line++, 'a quoted field does not end where it should');
    return bytes.indexOf(LF, position) + 1;
  }

  #readRecord(bytes: Buffer, from: number): number {
    const delimiter = this.#delimiter;
    const { starts, ends, width, count, filled } = this.#rows;
    const firstCell = count * width;
    let position = from;
    let column = 0;
    let isEmpty = true;
    let byte: number;
    this.#innerLines = 0;
    this.#overflows = false;

    do {
      byte = bytes[position];
      while (byte === SPACE || (byte === TAB && delimiter !== TAB)) byte = bytes[++position];
      let start = position;
      let end: number;
      if (byte === QUOTE) {
        end = this.#closingQuote(bytes, ++start, column < width ? firstCell + column : -1);
        if (end === UNCLOSED) return UNCLOSED;
        position = end;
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
        this.#overflows = true;
      }
      position++;
    } while (byte !== LF);

    filled[count] = column;
    for (; column < width; column++) starts[firstCell + column] = ends[firstCell + column] = 0;
    this.#isEmpty = isEmpty;
    return position;
  }

  #closingQuote(bytes: Buffer, from: number, cell: number): number {
    for (let position = from; position < bytes.length; position++) {
      if (bytes[position] === LF) this.#innerLines++;
      if (bytes[position] !== QUOTE) continue;
      if (bytes[position + 1] !== QUOTE) return position;
      position++;
      if (cell >= 0 && this.#cellsWithQuotes.at(-1) !== cell) this.#cellsWithQuotes.push(cell);
    }
    return UNCLOSED;
  }

  /** In place, and so only once the record is known to be whole. */
  #undoubleQuotes(bytes: Buffer): void {
    const { starts, ends } = this.#rows;
    for (const cell of this.#cellsWithQuotes.splice(0)) {
      let end = starts[cell];
      for (let position = end; position < ends[cell]; position++) {
        bytes[end++] = bytes[position];
        if (bytes[position] === QUOTE) position++;
      }
      ends[cell] = end;
    }
  }
}
