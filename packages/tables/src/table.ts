import type { TimeOptions } from '@availkit/sdk';

/** Whatever the format, a file is read as named columns and blocks of rows. */
export interface Table {
  readonly format: string;
  /** May grow while the file is read, where records name their own fields. */
  readonly columns: readonly string[];
  /** A block is good only until the next is asked for. */
  readonly blocks: AsyncIterable<Rows> | Iterable<Rows>;
  /** What `Rows.place` counts. */
  readonly placeName: 'line' | 'row' | 'record';
  /** Milliseconds in one unit of the duration column, where the format fixes it. */
  readonly durationUnit?: number;
  /** Whether 1.234 might mean a thousand and more, as it does where fields are separated by semicolons. */
  readonly pointMayGroup?: 'always' | 'in counts';
  /** Once the reader has put columns in this set, their cells may hold anything. */
  readonly unwanted?: Set<number>;
  /** Set by the reader, so that a format may read those columns ahead. */
  timeColumns?: { readonly columns: readonly number[]; readonly unit: TimeOptions['timeUnit'] };
}

/** Cells as ranges of UTF-8 bytes, trimmed, so that reading a row makes no string and no object. */
export class Rows {
  bytes: Buffer;
  count = 0;
  readonly width: number;
  /** Where the cell `row * width + column` starts and ends in `bytes`. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Where each row is in the file, from 1. */
  readonly place: Float64Array;
  /** How many cells each row really had. The rest read as empty. */
  readonly filled: Int32Array;
  /** What `QuickTimeReader` gives, by column, where another thread has asked it already. */
  quickTimes: ReadonlyMap<number, Float64Array> | undefined;

  constructor(
    width: number,
    capacity: number,
    bytes: Buffer = Buffer.alloc(0),
    cells?: Pick<Rows, 'starts' | 'ends' | 'filled'>,
  ) {
    this.bytes = bytes;
    this.width = width;
    this.starts = cells?.starts ?? new Int32Array(width * capacity);
    this.ends = cells?.ends ?? new Int32Array(width * capacity);
    this.place = new Float64Array(capacity);
    this.filled = cells?.filled ?? new Int32Array(capacity);
  }

  text(row: number, column: number | undefined): string {
    if (column === undefined || column >= this.width) return '';
    const cell = row * this.width + column;
    return textOf(this.bytes, this.starts[cell], this.ends[cell]);
  }

  /** A column's cells, without the blank ones. */
  texts(column: number): string[] {
    return Array.from({ length: this.count }, (_, row) => this.text(row, column)).filter(
      (text) => !isBlank(text),
    );
  }

  copy(): Rows {
    const copy = new Rows(this.width, this.count, Buffer.from(this.bytes));
    copy.count = this.count;
    for (const part of ['starts', 'ends', 'place', 'filled'] as const) {
      copy[part].set(this[part].subarray(0, copy[part].length));
    }
    return copy;
  }
}

/** Text that looks the same reads the same: no-break spaces, full-width digits and split accents are evened out. */
export function textOf(bytes: Buffer, start: number, end: number): string {
  const text = bytes.toString('utf8', start, end);
  const isAscii = text.length === end - start;
  return isAscii ? text : text.normalize('NFKC').trim();
}

/** The ways in which logs and exports write "no value". */
export function isBlank(text: string): boolean {
  return text.length <= 4 && /^(|-|""|null|n\/a|#n\/a|nan|\\n)$/i.test(text);
}
