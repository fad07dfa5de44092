import { InputError } from '@availkit/sdk';
import { isDatum } from '../column-names.ts';
import type { HeaderRules } from '../row-notes.ts';

export const ROWS_SEARCHED_FOR_HEADER = 100;

export interface Header {
  /** Index of the header row; -1 if the data starts at once. */
  readonly index: number;
  /** With no header, the columns are named by their numbers. */
  readonly columns: string[];
  /** To choose between sheets or delimiters: higher is likelier. */
  readonly score: number;
  /** Whether the rows passed over as titles hold a table of their own. */
  readonly hasTableAbove?: boolean;
}

/** Finds the header under any titles and notes: the row with most names we know, then with most cells. */
export function findHeader(
  rows: readonly (readonly string[])[],
  { countKnownNames, isHeaderLike, leastColumns = 0 }: HeaderRules,
): Header {
  const filledIn = (cells: readonly string[]): number => cells.filter((cell) => cell !== '').length;
  const isData = (cells: readonly string[]): boolean => cells.some(isDatum);
  let best: Header | undefined;
  rows.forEach((cells, index) => {
    if (filledIn(cells) < 2 || isData(cells)) return;
    const known = countKnownNames(cells);
    // A row of words that we do not know is a header only if a table follows it.
    const isTableRow = (other: readonly string[]): boolean => isData(other) && filledIn(other) >= 2;
    if (
      known === 0 &&
      rows.slice(index).filter(isTableRow).length <= rows.slice(0, index).filter(isTableRow).length
    ) {
      return;
    }
    const score = 1000 * known + filledIn(cells);
    if (!best || score > best.score) best = { index, columns: [...cells], score };
  });
  if (best) {
    const above = rows.slice(0, best.index);
    return {
      ...best,
      hasTableAbove: above.some((cells, index) => isHeaderLike(cells) && isData(above[index + 1] ?? [])),
    };
  }
  const usualWidth = rows.map((cells) => cells.length).sort((a, b) => a - b)[rows.length >> 1] ?? 0;
  const columns = Array.from(
    { length: usualWidth < 2 ? usualWidth : Math.max(usualWidth, leastColumns) },
    (_, index) => String(index + 1),
  );
  return { index: -1, columns, score: usualWidth / 1000 };
}

export function twoTables(): InputError {
  return new InputError('it holds two tables with different columns. Put each in a file of its own.');
}
