import { NONE } from '../observations.ts';

/** Codes for numbers below 2^48, by open addressing. A `Map` would box each one, and miss the cache three times. */
export class NumberCodes {
  /** A number and then its code, or NaN. */
  #table = new Float64Array(2 * 64).fill(NaN);
  #count = 0;

  /** NaN becomes NONE. `codeOfNew` is asked once for each number. */
  recode(numbers: Float64Array, target: Int32Array, codeOfNew: (number: number) => number): void {
    for (let row = 0; row < target.length; row++) {
      const number = numbers[row];
      if (Number.isNaN(number)) {
        target[row] = NONE;
        continue;
      }
      if (4 * this.#count > this.#table.length) this.#grow();
      const table = this.#table;
      const slot = slotOf(number, table, 2);
      if (table[slot] !== number) {
        table[slot + 1] = codeOfNew(number);
        table[slot] = number;
        this.#count++;
      }
      target[row] = table[slot + 1];
    }
  }

  #grow(): void {
    const old = this.#table;
    const table = (this.#table = new Float64Array((old.length < 2 ** 18 ? 4 : 2) * old.length).fill(NaN));
    for (let from = 0; from < old.length; from += 2) {
      if (Number.isNaN(old[from])) continue;
      const slot = slotOf(old[from], table, 2);
      table[slot] = old[from];
      table[slot + 1] = old[from + 1];
    }
  }
}

/** Where a number is, or the empty place where it would go, in a power of two of entries of `width` each. */
export function slotOf(number: number, table: Float64Array, width: number): number {
  const mask = table.length / width - 1;
  const mixed = Math.imul((number >>> 0) ^ (number / 2 ** 32), 0x9e3779b1);
  let place = (mixed ^ (mixed >>> 15)) & mask;
  while (table[width * place] !== number && !Number.isNaN(table[width * place])) place = (place + 1) & mask;
  return width * place;
}
