const DIGIT_BITS = 11;
const DIGITS = 2048;
const LOW_WORD = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1 ? 0 : 1;

export function isAscending(times: Float64Array): boolean {
  for (let row = 1; row < times.length; row++) if (times[row] < times[row - 1]) return false;
  return true;
}

export function extremesOf(times: Float64Array): { first: number; last: number } {
  let first = times[0];
  let last = first;
  for (let row = 1; row < times.length; row++) {
    if (times[row] < first) first = times[row];
    if (times[row] > last) last = times[row];
  }
  return { first, last };
}

/** Finds the order of rows by time. Each answer is a list of row numbers, good until the next call. */
export class TimeOrder {
  readonly #starts = new Int32Array(DIGITS + 1);
  #order = new Int32Array(0);
  #spareOrder = new Int32Array(0);
  #keys = new Int32Array(0);
  #spareKeys = new Int32Array(0);

  /**
   * A radix sort, several times faster than a comparator. Instants are never negative, so their bit patterns
   * order as their values do; and most of their bits are the same in every row.
   */
  exact(times: Float64Array): Int32Array {
    const { length } = times;
    const words = new Int32Array(times.buffer, times.byteOffset, 2 * length);
    this.#reset(length);
    for (const word of [LOW_WORD, 1 - LOW_WORD]) {
      const varying = takeKeys(words, word, this.#order.subarray(0, length), this.#keys);
      for (let shift = 0; shift < 32; shift++) {
        if (((varying >>> shift) & 1) === 0) continue;
        this.#deal(length, shift);
        shift += DIGIT_BITS - 1;
      }
    }
    return this.#order;
  }

  /** One pass that only groups rows into equal spans of time; the exact order, if a span would hold over `most`. */
  rough(times: Float64Array, most: number): Int32Array {
    const { first, last } = extremesOf(times);
    const scale = (DIGITS - 0.5) / (last - first);
    this.#reset(times.length);
    const keys = this.#keys;
    for (let row = 0; row < times.length; row++) keys[row] = (times[row] - first) * scale;
    return this.#deal(times.length, 0) > most ? this.exact(times) : this.#order;
  }

  #reset(length: number): void {
    if (length > this.#order.length) {
      const arrays = [0, 1, 2, 3].map(() => new Int32Array(length + (length >> 2)));
      [this.#order, this.#spareOrder, this.#keys, this.#spareKeys] = arrays;
    }
    const order = this.#order;
    for (let row = 0; row < length; row++) order[row] = row;
  }

  /** A stable counting sort on one digit of the keys. Returns how many rows the commonest digit has. */
  #deal(length: number, shift: number): number {
    const starts = this.#starts.fill(0);
    const [order, keys, dealtOrder, dealtKeys] = [this.#order, this.#keys, this.#spareOrder, this.#spareKeys];
    // Each loop has a function of its own. As one, V8 optimised it within the first, and undid that at every call.
    countDigits(keys.subarray(0, length), shift, starts);
    const commonest = accumulate(starts);
    dealOut(keys.subarray(0, length), order, shift, starts, dealtKeys, dealtOrder);
    [this.#order, this.#keys, this.#spareOrder, this.#spareKeys] = [dealtOrder, dealtKeys, order, keys];
    return commonest;
  }
}

/** One of the two words of each instant, in the order so far. Returns the bits that are not the same in all. */
function takeKeys(words: Int32Array, word: number, order: Int32Array, keys: Int32Array): number {
  // -0 has its sign bit set.
  const significant = word === LOW_WORD ? -1 : 0x7fffffff;
  const first = words[word] & significant;
  let varying = 0;
  for (let place = 0; place < order.length; place++) {
    keys[place] = words[2 * order[place] + word] & significant;
    varying |= keys[place] ^ first;
  }
  return varying;
}

function countDigits(keys: Int32Array, shift: number, counts: Int32Array): void {
  for (let place = 0; place < keys.length; place++) counts[((keys[place] >>> shift) & (DIGITS - 1)) + 1]++;
}

/** Turns counts into where each digit starts, and returns the highest. */
function accumulate(counts: Int32Array): number {
  let highest = 0;
  for (let digit = 0; digit < DIGITS; digit++) {
    highest = Math.max(highest, counts[digit + 1]);
    counts[digit + 1] += counts[digit];
  }
  return highest;
}

function dealOut(
  keys: Int32Array,
  order: Int32Array,
  shift: number,
  starts: Int32Array,
  dealtKeys: Int32Array,
  dealtOrder: Int32Array,
): void {
  for (let place = 0; place < keys.length; place++) {
    const key = keys[place];
    const target = starts[(key >>> shift) & (DIGITS - 1)]++;
    dealtKeys[target] = key;
    dealtOrder[target] = order[place];
  }
}
