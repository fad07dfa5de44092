/** An empty divisor gives `null`, never 0, 1 or NaN. */
export function ratio(part: number, whole: number): number | null {
  return whole > 0 ? part / whole : null;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Of a whole population, so the divisor is their number. */
export function deviation(values: Float64Array): number {
  const mean = sum(values) / values.length;
  return Math.sqrt(sum(values.map((value) => (value - mean) ** 2)) / values.length);
}

/** The lower median, which is always one of the values. */
export function median(values: readonly number[]): number | undefined {
  return Float64Array.from(values)
    .sort()
    .at((values.length - 1) >> 1);
}

/** The first index below `length` that passes a test which fails and then passes, or `length`. */
export function firstIndex(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Of a quantile, from 1. It is worked out in whole numbers: 0.07 × 100 is not 7. */
export function nearestRank(share: number, count: number): number {
  return Number((BigInt(Math.round(share * 1e9)) * BigInt(count) + 999_999_999n) / 1_000_000_000n);
}

export function inChunks<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, chunk) =>
    items.slice(chunk * size, (chunk + 1) * size),
  );
}

export type NumberArray = Float64Array | Int32Array | Uint8Array;

/** `array` itself if it has room for `length` items, else a larger copy. */
export function withRoom<Kind extends NumberArray>(array: Kind, length: number): Kind {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => Kind)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** The first index from `from` on whose value is below `low` or not below `high`; else the length. */
export function firstOutside(values: Int32Array, from: number, low: number, high: number): number {
  let index = from;
  while (index < values.length && values[index] >= low && values[index] < high) index++;
  return index;
}
