import { Rows } from './table.ts';

export type Cells = readonly (string | undefined)[];

const MOST_ROWS = 8192;
const MOST_BYTES = 1 << 22;
const SPACE = 0x20;

/** Makes blocks for the formats whose cells arrive as strings. Each is encoded at once, so that it dies young. */
export class RowPacker {
  readonly unwanted = new Set<number>();
  readonly #columns: readonly string[];
  #bytes = Buffer.allocUnsafe(1 << 12);
  #size = 0;
  /** Row, column, start and end of each cell. A block's width is known only when it is full. */
  #cells: number[] = [];
  #places: number[] = [];

  constructor(columns: readonly string[]) {
    this.#columns = columns;
  }

  /** Gives a block whenever one is full. It is good only until the next row is added. */
  add(place: number, cells: Cells): Rows | undefined {
    const row = this.#places.push(place) - 1;
    for (let column = 0; column < Math.min(cells.length, this.#columns.length); column++) {
      const text = cells[column];
      if (!text || this.unwanted.has(column)) continue;
      let start = this.#size;
      let end = this.#encode(text);
      // Control characters go too, such as the zeros that pad a fixed-width export.
      while (start < end && this.#bytes[start] <= SPACE) start++;
      while (end > start && this.#bytes[end - 1] <= SPACE) end--;
      this.#cells.push(row, column, start, end);
    }
    return row + 1 === MOST_ROWS || this.#size > MOST_BYTES ? this.flush() : undefined;
  }

  flush(): Rows {
    const rows = new Rows(this.#columns.length, this.#places.length, this.#bytes.subarray(0, this.#size));
    const cells = this.#cells;
    for (let at = 0; at < cells.length; at += 4) {
      rows.starts[cells[at] * rows.width + cells[at + 1]] = cells[at + 2];
      rows.ends[cells[at] * rows.width + cells[at + 1]] = cells[at + 3];
    }
    rows.count = this.#places.length;
    rows.place.set(this.#places);
    rows.filled.fill(rows.width);
    [this.#cells, this.#places, this.#size] = [[], [], 0];
    return rows;
  }

  /** Appends the text, and returns where it ends. */
  #encode(text: string): number {
    const most = this.#size + 3 * text.length;
    if (most > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * most);
    return (this.#size += this.#bytes.write(text, this.#size));
  }
}

/** Columns that are discovered as the file is read. */
export class GrowingColumns {
  readonly names: string[] = [];
  readonly #indexes = new Map<string, number>();

  /** Past `limit` columns, a new name gets no index. */
  indexOf(name: string, limit: number): number | undefined {
    let index = this.#indexes.get(name);
    if (index === undefined && this.names.length < limit) {
      index = this.names.push(name) - 1;
      this.#indexes.set(name, index);
    }
    return index;
  }
}
