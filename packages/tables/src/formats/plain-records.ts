import type { Rows } from '../table.ts';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
export const STRIDE = 32;

/**
 * The quick way through a CSV. Appends records to `rows` for as long as they are plain: the right number of
 * cells, the first not empty, none quoted or padded. Returns where the first record that it left begins.
 */
export function readPlainRecords(rows: Rows, view: DataView, from: number, delimiter: number): number {
  const { bytes, starts, ends, place, width } = rows;
  const delimiters = Math.imul(delimiter, 0x01010101);
  const lastStride = (bytes.length - STRIDE) | 0;
  let row = rows.count | 0;
  let cell = Math.imul(row, width);
  let lastCell = (cell + width - 1) | 0;
  let recordStart = from | 0;
  let start = recordStart;

  scan: for (let base = start; base <= lastStride; base += STRIDE) {
    for (let marks = separatorsIn(view, base, delimiters); marks !== 0; marks &= marks - 1) {
      const separator = base + 31 - Math.clz32(marks & -marks);
      const endsLine = bytes[separator] === LF;
      const end = endsLine && separator > start && bytes[separator - 1] === CR ? separator - 1 : separator;
      if (endsLine !== (cell === lastCell)) break scan;
      if (end > start ? bytes[start] <= QUOTE || bytes[end - 1] <= SPACE : start === recordStart) break scan;
      starts[cell] = start;
      ends[cell++] = end;
      start = separator + 1;
      if (!endsLine) continue;
      recordStart = start;
      lastCell += width;
      if (++row === place.length) break scan;
    }
  }
  if (row > rows.count) rows.filled.fill(width, rows.count, row);
  rows.count = row;
  return recordStart;
}

/**
 * A bit for each of the 32 bytes at `base` that is the delimiter or a line feed, found four bytes at a time:
 * adding 0x7f carries into a byte's top bit unless the byte is zero, and the product gathers the four top bits.
 */
function separatorsIn(view: DataView, base: number, delimiters: number): number {
  let marks = 0;
  for (let offset = 0; offset < STRIDE; offset += 8) {
    const first = view.getInt32((base + offset) | 0, true);
    const second = view.getInt32((base + offset + 4) | 0, true);
    marks |=
      (Math.imul((topBits(first, delimiters) >>> 4) | topBits(second, delimiters), 0x00204081) >>> 24) <<
      offset;
  }
  return marks;
}

function topBits(word: number, delimiters: number): number {
  const low = word & 0x7f7f7f7f;
  return ~((((low ^ delimiters) + 0x7f7f7f7f) & ((low ^ 0x0a0a0a0a) + 0x7f7f7f7f)) | word) & 0x80808080;
}
