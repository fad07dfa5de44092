import type { Rows } from '../table.ts';
import { columnOf, Interner } from './interner.ts';

/** A column of few distinct texts, each of which is interpreted once. */
export class CodedColumn<Meaning> {
  readonly #meanings: Meaning[] = [];
  readonly #interner: Interner;
  #numbers = new Int32Array(0);

  constructor(interpret: (text: string) => Meaning) {
    this.#interner = new Interner((text) => this.#meanings.push(interpret(text)));
  }

  /** Looks up a whole block. Call it before `at`. */
  load(rows: Rows, column: number): void {
    if (rows.count > this.#numbers.length) this.#numbers = new Int32Array(2 * rows.count);
    this.#interner.numberRepeating(columnOf(rows, column), this.#numbers);
  }

  /** The first row after `row` that holds another text, or `count`. */
  nextChange(row: number, count: number): number {
    const numbers = this.#numbers;
    const number = numbers[row];
    let next = row + 1;
    while (next < count && numbers[next] === number) next++;
    return next;
  }

  at(row: number): Meaning {
    return this.#meanings[this.#numbers[row]];
  }
}
