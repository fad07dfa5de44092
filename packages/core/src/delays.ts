// Delays in a form that adds across intervals and still gives quantiles.
import { InputError } from './errors.ts';
import { nearestRank, sum } from './numbers.ts';

/** One-way or round-trip delays in milliseconds. */
export interface DelaySummary {
  readonly count: number;
  readonly sum: number;
  readonly sumOfSquares?: number;
  readonly min: number;
  readonly max: number;
  /** As `summariseDelays` writes it. Without it there are no quantiles. */
  readonly histogram?: string;
}

/** Microseconds in rising order, each with how often it occurs. */
type Bins = readonly (readonly [microseconds: number, count: number])[];

const [ZERO, STAR, SEMICOLON] = Array.from('0*;', (sign) => sign.charCodeAt(0));

const EXACT_BELOW = 10_000;
const BINS_A_DECADE = 9000;
/** Far beyond any delay, so that the bins can be counted in an array. */
const LONGEST = 1e10;

/**
 * Numbers the bins: one for each microsecond below 10 ms, and four digits above. Variation is a small difference of two
 * delays, so the 1% of the usual sketches could be more than all of it.
 */
function binOf(milliseconds: number): number {
  let digits = Math.min(LONGEST, milliseconds * 1000);
  let decades = 0;
  for (; digits >= EXACT_BELOW; decades++) digits /= 10;
  return ((digits + 0.5) | 0) + BINS_A_DECADE * decades;
}

function microsecondsOf(bin: number): number {
  const decades = bin < EXACT_BELOW ? 0 : Math.floor((bin - EXACT_BELOW) / BINS_A_DECADE) + 1;
  return decades === 0 ? bin : (bin - BINS_A_DECADE * decades) * 10 ** decades;
}

/** Counts by bin, all zero between calls. */
let scratch: Float64Array | undefined;

const emptyCounts = (): Float64Array => (scratch ??= new Float64Array(binOf(Infinity) + 1));

/** Leaves the counts empty again. */
function takeBins(counts: Float64Array, first: number, last: number): Bins {
  const bins: [number, number][] = [];
  for (let bin = first; bin <= last; bin++) {
    if (counts[bin] === 0) continue;
    bins.push([microsecondsOf(bin), counts[bin]]);
    counts[bin] = 0;
  }
  return bins;
}

/** Each bin as its rise over the one before, and "*count" unless that is 1: "1200*3 1 5*2". */
function written(bins: Bins): string {
  return bins
    .map(([value, count], place) => {
      const rise = value - (place > 0 ? bins[place - 1][0] : 0);
      return count > 1 ? `${rise}*${count}` : rise;
    })
    .join(' ');
}

/** Of one histogram, or of several with ";" between them. */
function binsOf(histograms: string): Bins {
  const counts = emptyCounts();
  let [value, number, rise, first, last] = [0, 0, -1, counts.length, -1];
  for (let place = 0; histograms && place <= histograms.length; place++) {
    const code = place < histograms.length ? histograms.charCodeAt(place) : SEMICOLON;
    if (code >= ZERO && code <= ZERO + 9) {
      number = 10 * number + code - ZERO;
      continue;
    }
    if (code === STAR) rise = number;
    else {
      value += rise < 0 ? number : rise;
      const bin = binOf(value / 1000);
      counts[bin] += rise < 0 ? 1 : number;
      first = Math.min(first, bin);
      last = Math.max(last, bin);
      rise = -1;
      if (code === SEMICOLON) value = 0;
    }
    number = 0;
  }
  return takeBins(counts, first, last);
}

/** Of at least one delay, in milliseconds and none below zero. */
export function summariseDelays(delays: ArrayLike<number>): DelaySummary {
  let total = 0;
  let sumOfSquares = 0;
  let min = Infinity;
  let max = 0;
  for (let place = 0; place < delays.length; place++) {
    const delay = delays[place];
    total += delay;
    sumOfSquares += delay * delay;
    if (delay < min) min = delay;
    if (delay > max) max = delay;
  }
  if (delays.length === 0 || !(min >= 0 && total >= 0)) {
    throw new InputError('A summary needs at least one delay, and none may be below zero.');
  }
  const counts = emptyCounts();
  for (let place = 0; place < delays.length; place++) counts[binOf(delays[place])]++;
  const histogram = written(takeBins(counts, binOf(min), binOf(max)));
  return { count: delays.length, sum: total, sumOfSquares, min, max, histogram };
}

export function isDelaySummary({ count, sum: total, min, max, histogram }: DelaySummary): boolean {
  if (!(count >= 0 && Number.isFinite(count + total + min + max))) return false;
  return histogram === undefined || !/^(?!\d)|[^\d *]|[ *](?!\d)/.test(histogram);
}

/** Cheap, and longer than it need be until it is `compacted`. */
export function joinHistograms(first: string | undefined, second: string | undefined): string | undefined {
  return first && second ? `${first};${second}` : first || second;
}

/** Of one that is compacted: with every delay longer by so many milliseconds. */
export function shiftedHistogram(histogram: string, by: number): string {
  return histogram.replace(/^\d+/, (first) => String(Number(first) + Math.round(by * 1000)));
}

export function compacted(histograms: string | undefined): string | undefined {
  return histograms?.includes(';') ? written(binsOf(histograms)) : histograms;
}

/** Delays by rank. All are in milliseconds. */
export class Distribution {
  readonly #bins: Bins;
  readonly #count: number;
  readonly #min: number;
  readonly #max: number;

  /** `undefined` unless the histogram holds every one of the delays. */
  static of(summary: Pick<DelaySummary, 'count' | 'min' | 'max' | 'histogram'>): Distribution | undefined {
    const bins = binsOf(summary.histogram ?? '');
    const isWhole = summary.count > 0 && sum(bins.map(([, count]) => count)) === summary.count;
    return isWhole ? new Distribution(bins, summary) : undefined;
  }

  private constructor(bins: Bins, { count, min, max }: Pick<DelaySummary, 'count' | 'min' | 'max'>) {
    this.#bins = bins;
    this.#count = count;
    this.#min = min;
    this.#max = max;
  }

  quantile(share: number): number {
    return this.#at(nearestRank(share, this.#count));
  }

  get median(): number {
    return (this.#at(Math.ceil(this.#count / 2)) + this.#at(Math.floor(this.#count / 2) + 1)) / 2;
  }

  shareUpTo(limit: number): number {
    const last = microsecondsOf(binOf(limit));
    return sum(this.#bins.map(([value, count]) => (value <= last ? count : 0))) / this.#count;
  }

  /** The mean of a power of the delays. */
  moment(power: number): number {
    return sum(this.#bins.map(([value, count]) => count * (value / 1000) ** power)) / this.#count;
  }

  #at(rank: number): number {
    if (rank >= this.#count) return this.#max;
    if (rank <= 1) return this.#min;
    let reached = 0;
    const [value] = this.#bins.find(([, count]) => (reached += count) >= rank)!;
    return Math.min(this.#max, Math.max(this.#min, value / 1000));
  }
}
