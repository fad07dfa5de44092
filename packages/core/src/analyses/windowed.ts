import { DAY, HOUR, MINUTE } from '../time/duration.ts';
import { lengthOf, minuteOf, type Period } from '../time/period.ts';
import type { Minutes } from '../timeline/timeline.ts';

export interface Window {
  readonly start: number;
  readonly availability: number;
}

/** Ratios closer than this differ only by rounding, so the earlier window keeps its place. */
const TIE = 1e-13;

/** The powers of two from a minute that fit in the period. */
export function doublingWindows(period: Period): number[] {
  const sizes: number[] = [];
  for (let size = MINUTE; size <= wholeMinutesIn(period) * MINUTE; size *= 2) sizes.push(size);
  return sizes;
}

export function defaultWindows(period: Period): number[] {
  const familiar = [HOUR, DAY, 7 * DAY].filter((size) => size <= wholeMinutesIn(period) * MINUTE);
  return [...doublingWindows(period), ...familiar, lengthOf(period)];
}

function wholeMinutesIn({ start, end }: Period): number {
  return minuteOf(end) - Math.ceil(start / MINUTE);
}

/** The minimal cumulative ratio of Hauer et al. §5: the worst window of each size, sliding over whole UTC minutes. */
export class WindowedCurve {
  readonly #minutes: Minutes;
  readonly #period: Period;
  /** The sums of all runs before each edge. */
  readonly #goodBefore: Float64Array;
  readonly #badBefore: Float64Array;
  /** The same before each minute, where most minutes are a run of their own. */
  readonly #byMinute: { good: Float64Array; bad: Float64Array } | undefined;
  readonly #found = new Map<number, Window | undefined>();

  constructor(minutes: Minutes, period: Period) {
    this.#minutes = minutes;
    this.#period = period;
    this.#goodBefore = prefixSums(minutes.edges, minutes.good);
    this.#badBefore = prefixSums(minutes.edges, minutes.bad);
    const { edges, good, bad } = minutes;
    if (edges[good.length] - edges[0] > 8 * good.length) return;
    this.#byMinute = {
      good: byMinute(edges, good, this.#goodBefore),
      bad: byMinute(edges, bad, this.#badBefore),
    };
  }

  /** `size` is in milliseconds: whole minutes, or the whole period. `undefined` if no such window holds evidence. */
  worst(size: number): Window | undefined {
    if (!this.#found.has(size)) {
      this.#found.set(size, size === lengthOf(this.#period) ? this.#whole() : this.#slide(size / MINUTE));
    }
    return this.#found.get(size);
  }

  #whole(): Window | undefined {
    const [good, bad] = [this.#goodBefore.at(-1)!, this.#badBefore.at(-1)!];
    return good + bad > 0 ? { start: this.#period.start, availability: good / (good + bad) } : undefined;
  }

  /**
   * While neither end of the window crosses the edge of a run, both sums are linear in its position, so their
   * ratio is monotonic. Only the positions at such crossings need trying: O(runs), however long the period.
   */
  #slide(size: number): Window | undefined {
    if (this.#byMinute) return this.#tryEveryMinute(size, this.#byMinute);
    const { edges, good, bad } = this.#minutes;
    const [goodBefore, badBefore] = [this.#goodBefore, this.#badBefore];
    const lastStart = minuteOf(this.#period.end) - size;
    let lowest = Infinity;
    let lowestStart = 0;
    let head = 0;
    let tail = 0;
    for (let start = Math.ceil(this.#period.start / MINUTE); start <= lastStart;) {
      const end = start + size;
      while (edges[tail + 1] <= start) tail++;
      while (head < good.length - 1 && edges[head + 1] <= end) head++;
      const intoHead = end - edges[head];
      const intoTail = start - edges[tail];
      const goodSum = goodBefore[head] + good[head] * intoHead - (goodBefore[tail] + good[tail] * intoTail);
      const badSum = badBefore[head] + bad[head] * intoHead - (badBefore[tail] + bad[tail] * intoTail);
      const total = goodSum + badSum;
      if (total > 0 && goodSum / total < lowest - TIE) {
        lowest = goodSum / total;
        lowestStart = start;
      }
      // An empty window has no ratio, so the next position stands in for it, unless that is empty too.
      const fillsAtOnce = total === 0 && good[head] + bad[head] > 0;
      const crossing = Math.min(edges[tail + 1], edges[head + 1] - size, lastStart);
      start = fillsAtOnce ? start + 1 : Math.max(start + 1, crossing);
    }
    return lowest === Infinity ? undefined : { start: lowestStart * MINUTE, availability: lowest };
  }

  #tryEveryMinute(
    size: number,
    { good, bad }: { good: Float64Array; bad: Float64Array },
  ): Window | undefined {
    const origin = this.#minutes.edges[0];
    const last = minuteOf(this.#period.end) - size - origin;
    let toBeat = 2;
    let worst: Window | undefined;
    for (let start = Math.ceil(this.#period.start / MINUTE) - origin; start <= last; start++) {
      const goodSum = good[start + size] - good[start];
      const total = goodSum + (bad[start + size] - bad[start]);
      if (!(goodSum < toBeat * total)) continue;
      worst = { start: (origin + start) * MINUTE, availability: goodSum / total };
      toBeat = worst.availability - TIE;
    }
    return worst;
  }
}

function byMinute(edges: Int32Array, perMinute: Float64Array, before: Float64Array): Float64Array {
  const sums = new Float64Array(edges[perMinute.length] - edges[0] + 1);
  for (let run = 0, minute = 1; run < perMinute.length; run++) {
    for (let into = 1; into <= edges[run + 1] - edges[run]; into++) {
      sums[minute++] = before[run] + perMinute[run] * into;
    }
  }
  return sums;
}

function prefixSums(edges: Int32Array, perMinute: Float64Array): Float64Array {
  const sums = new Float64Array(edges.length);
  for (let run = 0; run < perMinute.length; run++) {
    sums[run + 1] = sums[run] + perMinute[run] * (edges[run + 1] - edges[run]);
  }
  return sums;
}
