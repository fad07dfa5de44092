import { type Direction, formatCount, InputError, type Labels } from '@availkit/sdk';

const MOST_ROWS = 3_000_000;

export interface Series<Row> {
  readonly slice: Labels;
  readonly direction?: Direction;
  readonly rows: Row[];
}

/** Rows that can be read only beside their neighbours, which may be in another file. */
export class Held<Row extends { readonly time: number }> {
  readonly #series = new Map<string, Series<Row>>();
  #count = 0;

  /** Rows of different kinds are different series. */
  add(slice: Labels, direction: Direction | undefined, row: Row, kind = ''): void {
    if (++this.#count > MOST_ROWS) {
      throw new InputError(
        `there are over ${formatCount(MOST_ROWS)} rows of circuits. Analyse fewer at a time.`,
      );
    }
    const key = JSON.stringify([slice, direction, kind]);
    if (!this.#series.get(key)?.rows.push(row)) this.#series.set(key, { slice, direction, rows: [row] });
  }

  /** Each in time order. The first file to finish takes those of them all. */
  take(): Series<Row>[] {
    const all = [...this.#series.values()];
    this.#series.clear();
    for (const { rows } of all) rows.sort((a, b) => a.time - b.time);
    return all;
  }
}
