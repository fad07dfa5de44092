// The cells of a circuit's row. A blank one was not measured, and one that cannot be read spoils its row.
import { type Direction, InputError, quote } from '@availkit/sdk';
import { isBlank, readDuration, type Rows } from '@availkit/tables';
import type { Reading } from '../content/content.ts';
import type { Role } from '../mapping/roles.ts';

const DIRECTIONS: Record<string, Direction | undefined> = {
  ...{ forward: 'forward', fwd: 'forward', out: 'forward', outbound: 'forward', tx: 'forward' },
  ...{ backward: 'backward', reverse: 'backward', in: 'backward', inbound: 'backward', rx: 'backward' },
};

export class Cells {
  isSpoilt = false;
  readonly #reading: Reading;
  readonly #rows: Rows;
  readonly #row: number;

  constructor(reading: Reading, rows: Rows, row: number) {
    this.#reading = reading;
    this.#rows = rows;
    this.#row = row;
  }

  text(role: Role): string {
    const column = this.#reading.mapping.roles[role];
    return column === undefined ? '' : this.#rows.text(this.#row, column);
  }

  /** `read` gives `undefined` or NaN for text that it cannot. */
  read<Value>(role: Role, expected: string, read: (text: string) => Value | undefined): Value | undefined {
    const text = this.text(role);
    if (isBlank(text)) return undefined;
    const value = read(text);
    return value === undefined || Number.isNaN(value) ? this.spoil(`is not ${expected}`, text) : value;
  }

  count(role: Role): number | undefined {
    return this.read(role, 'a count', (text) => this.#reading.numbers.readCount(text));
  }

  amount(role: Role): number | undefined {
    return this.read(role, 'a number', (text) => {
      const value = this.#reading.numbers.read(text);
      return value >= 0 ? value : NaN;
    });
  }

  /** In milliseconds. */
  length(role: Role): number | undefined {
    const { mapping, unitOf, numbers } = this.#reading;
    return this.read(role, 'a duration', (text) => readDuration(text, unitOf(mapping.roles[role]!), numbers));
  }

  /** A word that is not known stops the run, since one way alone would pass for the whole circuit. */
  direction(): Direction | undefined {
    return this.read('direction', 'a direction', (text) => {
      if (Object.hasOwn(DIRECTIONS, text.toLowerCase())) return DIRECTIONS[text.toLowerCase()];
      throw new InputError(
        `the direction ${quote(text)} is not forward or backward. Write those, or judge each by itself with --by direction --column direction=.`,
      );
    });
  }

  spoil(why: string, text?: string): undefined {
    if (!this.isSpoilt) this.#reading.skipped.add(this.#rows.place[this.#row], why, text);
    this.isSpoilt = true;
    return undefined;
  }
}
