import type { TimeReader } from '@availkit/sdk';
import { LIMITS } from '../limits.ts';
import type { Rows } from '../table.ts';
import type { TimeColumn } from './time-column.ts';

/** Holds rows back while their dates read two ways, since a later one such as 13/04/2026 can settle it. */
export class DateOrderWait {
  readonly #reader: TimeReader;
  readonly #columns: () => readonly (TimeColumn | undefined)[];
  #isNeeded: boolean;
  readonly #held: Rows[] = [];
  #heldRows = 0;

  /** The first of the columns is always there, and `reader` is its own. */
  constructor(reader: TimeReader, columns: () => readonly (TimeColumn | undefined)[], sample: Rows) {
    this.#reader = reader;
    this.#columns = columns;
    this.#isNeeded = columns()[0]!.mayHaveAmbiguousDates(sample);
  }

  /** The rows that can be read now. */
  pass(rows: Rows): Rows[] {
    if (!this.#isNeeded) return [rows];
    const isAmbiguous = this.#columns()
      .map((column) => column?.hasAmbiguousDates(rows))
      .includes(true);
    this.#heldRows += rows.count;
    this.#isNeeded = !this.#reader.dateOrder && this.#heldRows <= LIMITS.undatedRows;
    if (!this.#isNeeded || (!isAmbiguous && this.#held.length === 0)) return [...this.release(), rows];
    this.#held.push(rows.copy());
    return [];
  }

  /** If the order is still open, reading these raises the error that names the flag. */
  release(): Rows[] {
    this.#heldRows = 0;
    return this.#held.splice(0);
  }
}
