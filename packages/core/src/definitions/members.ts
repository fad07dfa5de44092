import type { Attempts } from '../evidence/attempt-log.ts';
import { LIMITS, tooMany } from '../limits.ts';

/** Dense numbers for the pairs of user and slice. With one slice, a member is simply a user. */
export class Members {
  readonly #sliceCount: number;
  readonly #userCount: number;
  readonly #numbers = new Map<number, number>();
  readonly #slices: number[] = [];

  constructor({ slices, users }: Attempts) {
    this.#sliceCount = slices.length;
    this.#userCount = users.length;
  }

  get count(): number {
    return this.#sliceCount === 1 ? this.#userCount : this.#slices.length;
  }

  numberOf(user: number, slice: number): number {
    return this.#sliceCount === 1 ? user : this.#numberOfPair(user * this.#sliceCount + slice, slice);
  }

  sliceOf(member: number): number {
    return this.#sliceCount === 1 ? 0 : this.#slices[member];
  }

  #numberOfPair(pair: number, slice: number): number {
    let number = this.#numbers.get(pair);
    if (number === undefined) {
      if (this.#slices.length === LIMITS.distinctValues) {
        throw tooMany(
          'pairs of user and slice',
          LIMITS.distinctValues,
          'Slice by something with fewer values.',
        );
      }
      number = this.#slices.push(slice) - 1;
      this.#numbers.set(pair, number);
    }
    return number;
  }
}
