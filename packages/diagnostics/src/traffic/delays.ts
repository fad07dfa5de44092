// Delays between two clocks that need not agree, so they may be below zero. All are in milliseconds.
import { compacted, Distribution, joinHistograms, shiftedHistogram, summariseDelays } from '@availkit/core';
import * as z from 'zod';

export const DELAYS = z.object({
  count: z.int().min(1),
  min: z.number(),
  mean: z.number(),
  max: z.number(),
  /** Of how far each was above the least. */
  histogram: z.string().regex(/^\d[\d *]*$/),
});

export type Delays = z.output<typeof DELAYS>;
export type Summary = Omit<Delays, 'histogram'>;

const toMicrosecond = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

/** To within 10 µs or 1%, so that a slot's histogram is short enough to send beside the load. */
function coarse(excess: number): number {
  const step = excess < 0.5 ? 0.02 : 2 ** Math.ceil(Math.log2(excess)) / 100;
  return Math.round(excess / step) * step;
}

export function delaysOf(all: Float64Array): Delays | undefined {
  if (all.length === 0) return undefined;
  let [min, max, total] = [Infinity, -Infinity, 0];
  for (let place = 0; place < all.length; place++) {
    min = Math.min(min, all[place]);
    max = Math.max(max, all[place]);
    total += all[place];
  }
  const { histogram } = summariseDelays(all.map((delay) => coarse(delay - min)));
  const [least, mean, most] = [min, total / all.length, max].map(toMicrosecond);
  return { count: all.length, min: least, mean, max: most, histogram: histogram! };
}

export function shifted(delays: Delays, by: number): Delays {
  return { ...delays, min: delays.min + by, mean: delays.mean + by, max: delays.max + by };
}

export function pooled(first: Summary | undefined, second: Summary | undefined): Summary | undefined {
  if (!first || !second) return first ?? second;
  const count = first.count + second.count;
  const mean = first.mean + ((second.mean - first.mean) * second.count) / count;
  return { count, mean, min: Math.min(first.min, second.min), max: Math.max(first.max, second.max) };
}

export function merged(first: Delays | undefined, second: Delays | undefined): Delays | undefined {
  if (!first || !second) return first ?? second;
  const summary = pooled(first, second)!;
  const [one, other] = [first, second].map(({ histogram, min }) =>
    shiftedHistogram(histogram, min - summary.min),
  );
  return { ...summary, histogram: compacted(joinHistograms(one, other))! };
}

/** A quantile less the minimum: Y.1563 §8.1.5.2. */
export function variationOf({ count, min, max, histogram }: Delays, quantile: number): number {
  return Distribution.of({ count, min: 0, max: max - min, histogram })?.quantile(quantile) ?? max - min;
}
