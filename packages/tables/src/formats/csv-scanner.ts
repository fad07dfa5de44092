import { LIMITS } from '../limits.ts';
import { RowNotes } from '../row-notes.ts';
import { Rows } from '../table.ts';
import { LF, LONG_LINE, LONG_LINE_COMPLAINT } from '../text/lines.ts';
import { readPlainRecords } from './plain-records.ts';
import { RecordReader, UNCLOSED, undoubleQuotes } from './record-reader.ts';
import type { Scanned } from './scan-slot.ts';

const QUOTE = 0x22;
const CELLS_IN_A_BLOCK = 1 << 16;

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

  readonly #reader: RecordReader;

  constructor(delimiter: number, width: number, skipped: RowNotes) {
    this.#delimiter = delimiter;
    this.#rows = new Rows(width, Math.ceil(CELLS_IN_A_BLOCK / width));
    this.#skipped = skipped;
    this.#reader = new RecordReader(delimiter);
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

  /** Scans a chunk whose first records another thread has put in `rows`, unless a quoted cell runs into it. */
  *adopt(chunk: Buffer, rows: Rows, { count, position, cellsWithQuotes }: Scanned): Iterable<Rows> {
    const isRight = this.#unfinished === undefined && count > 0;
    if (isRight) {
      rows.count = count;
      for (const cell of cellsWithQuotes) undoubleQuotes(rows, cell);
      this.#line = numberRecords(rows, 0, this.#line);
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
    const reader = this.#reader;
    const capacity = rows.place.length;
    let position = from;
    rows.count = 0;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    while (position < bytes.length && rows.count < capacity) {
      const before = rows.count;
      if (bytes[position] !== QUOTE) position = readPlainRecords(rows, view, position, this.#delimiter);
      this.#line = numberRecords(rows, before, this.#line);
      if (rows.count === capacity || position === bytes.length) break;
      const next = reader.read(rows, bytes, view, position);
      if (next < 0) {
        position = this.#recover(bytes, position, next === UNCLOSED && moreMayCome);
        continue;
      }
      if (reader.innerLines > 0) this.#noteSwallowing(bytes.toString('latin1', position, next - 1));
      while (reader.cellsWithQuotes.length > 0) undoubleQuotes(rows, reader.cellsWithQuotes.pop()!);
      if (reader.overflows) this.#skipped.add(this.#line, 'it has more fields than the header');
      else if (!reader.isEmpty) rows.place[rows.count++] = this.#line;
      this.#line += 1 + reader.innerLines;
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
    this.#reader.cellsWithQuotes.length = 0;
    if (mayYetClose && bytes.length - position <= LIMITS.lineBytes) {
      this.#unfinished = Buffer.from(bytes.subarray(position));
      return bytes.length;
    }
    this.#skipped.add(this.#line++, 'a quoted field does not end where it should');
    return bytes.indexOf(LF, position) + 1;
  }
}

/** Of those from `firstRow` on, which stand one to a line from `line`. Returns the next line. */
function numberRecords({ place, count }: Rows, firstRow: number, line: number): number {
  for (let row = firstRow; row < count; row++) place[row] = line + (row - firstRow);
  return line + (count - firstRow);
}
