// Frame sizes and rates: Y.1564 §8.1.1 and §3.2. Sizes run from the first address to the frame check.
import { sum } from '@availkit/core';
import { LINE_OVERHEAD, TAG } from '../traffic/layers.ts';

const SIZES = { a: 64, b: 128, c: 256, d: 512, e: 1024, f: 1280 };
export const LARGEST_UNTAGGED = 1518;

/** Table 1. */
export function emixSizes(letters: string, own: { tags: number; mtu: number; userSize?: number }): number[] {
  const sizes: Record<string, number | undefined> = {
    ...SIZES,
    g: LARGEST_UNTAGGED + TAG * own.tags,
    h: own.mtu,
    u: own.userSize,
  };
  return Array.from(letters, (letter) => sizes[letter] ?? NaN);
}

export const meanOf = (sizes: readonly number[]): number => sum(sizes) / sizes.length;

/** The utilised line rate, of an information rate in frames of a mean size. */
export const lineRateOf = (rate: number, size: number): number => (rate * (size + LINE_OVERHEAD)) / size;

/** The highest information rate of a port. */
export const highestRate = (portRate: number, size: number): number =>
  (portRate * size) / (size + LINE_OVERHEAD);
