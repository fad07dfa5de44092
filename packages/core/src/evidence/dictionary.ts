import { tooMany } from '../limits.ts';
import { firstOutside, withRoom } from '../numbers.ts';
import { type Coded, NONE } from '../observations.ts';

const UNSEEN = -2;

/** What we know of one batch source's codes. */
interface Translation {
  ours: Int32Array;
  /** Their codes below this are the same as ours. */
  alikeBelow: number;
}

/** Gives each distinct value one dense code, whichever batch or file it came from. */
export class Dictionary<Value> {
  readonly values: Value[] = [];
  /** Brought up to date only when a value has to be looked up. */
  readonly #codes = new Map<string, number>();
  #indexed = 0;
  /** The one source that every value so far has come from, if there is one. */
  #soleSource: readonly Value[] | undefined;
  readonly #translations = new WeakMap<readonly Value[], Translation>();
  readonly #keyOf: (value: Value) => string;
  readonly #limit: Parameters<typeof tooMany>;

  constructor(keyOf: (value: Value) => string, ...limit: Parameters<typeof tooMany>) {
    this.#keyOf = keyOf;
    this.#limit = limit;
  }

  codeOf(value: Value): number {
    this.#soleSource = undefined;
    const codes = this.#codes;
    for (; this.#indexed < this.values.length; this.#indexed++) {
      codes.set(this.#keyOf(this.values[this.#indexed]), this.#indexed);
    }
    return codes.get(this.#keyOf(value)) ?? this.#append(value);
  }

  /** Writes our codes for a batch's rows from `from` on. Rows with no value get the code of `fallback`, or NONE. */
  recode(
    { codes, values, distinct }: Coded<Value>,
    from: number,
    target: Int32Array,
    fallback?: Value,
  ): void {
    if (this.values.length === 0) this.#soleSource = values;
    const translation = this.#translations.get(values) ?? { ours: new Int32Array(0), alikeBelow: 0 };
    this.#translations.set(values, translation);
    translation.ours = withRoom(translation.ours, values.length).fill(UNSEEN, translation.ours.length);
    // A lone source usually numbers its values just as we do, so most rows need no look-up.
    target.set(codes.subarray(from, from + target.length));
    const lowestAlike = fallback === undefined ? NONE : 0;
    const { ours } = translation;
    for (let row = firstOutside(target, 0, lowestAlike, translation.alikeBelow); row < target.length; row++) {
      const theirs = target[row];
      if (theirs >= lowestAlike && theirs < translation.alikeBelow) continue;
      if (theirs === NONE) {
        target[row] = this.codeOf(fallback!);
        continue;
      }
      if (ours[theirs] === UNSEEN) {
        const isNew = distinct && this.#soleSource === values;
        ours[theirs] = isNew ? this.#append(values[theirs]) : this.codeOf(values[theirs]);
      }
      target[row] = ours[theirs];
      if (theirs === translation.alikeBelow && target[row] === theirs) translation.alikeBelow++;
    }
  }

  /** For a value that is known to be new. */
  codeOfNew(value: Value): number {
    this.#soleSource = undefined;
    return this.#append(value);
  }

  #append(value: Value): number {
    if (this.values.length === this.#limit[1]) throw tooMany(...this.#limit);
    return this.values.push(value) - 1;
  }
}
