import type { FormatContext, Rows } from '@availkit/tables';
import { digitsOf, hashOf, isRounded, startOfNumber } from './numbers.ts';

const NOBODY = /^(anonymous|unknown|restricted|unavailable|private|withheld|null|n\/a|\\n)$/i;

/** Writes the user of each row. NaN is nobody. */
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
