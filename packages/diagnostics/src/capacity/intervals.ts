// Y.1540 A.2: the sub-intervals of a capacity test, and what they show. Times are in milliseconds.
import { type Direction, formatCount, ratio, SECOND, sum } from '@availkit/core';
import type { Figures } from '../record.ts';
import { describeDrops, describeShortfall } from '../traffic/blame.ts';
import type { Count } from '../traffic/circuit.ts';
import { type Delays, merged, variationOf } from '../traffic/delays.ts';

/** A least round trip this far above that of an idle path is a queue that never empties. */
export const STANDING_QUEUE = 5;
/** A sub-interval this near to the best can vouch for it. */
const NEARLY = 0.98;

/** All the flows together. */
export interface Interval {
  readonly rate: number;
  readonly sentRate: number;
  readonly sent: number;
  readonly lost: number;
  readonly reordered: number;
  readonly duplicated: number;
  readonly drops: number;
  /** The share of what was asked for that was not sent. */
  readonly shortfall: number;
  readonly pushedBack: number;
  readonly delays?: Delays;
  readonly roundTrips: number[];
}

export function intervalOf(counts: readonly Count[], length: number): Interval {
  const total = (pick: (count: Count) => number | undefined): number =>
    sum(counts.map((count) => pick(count) ?? 0));
  return {
    rate: (8 * SECOND * total(({ received }) => received.arrivedOctets)) / length,
    sentRate: (8 * SECOND * total(({ sent }) => sent.octets)) / length,
    sent: total(({ sent }) => sent.frames),
    lost: total(({ sent, received }) => Math.max(0, sent.frames - received.frames)),
    reordered: total(({ received }) => received.reordered),
    duplicated: total(({ received }) => received.duplicated),
    drops: counts[0].drops,
    shortfall: total(({ sent }) => sent.missed + sent.held) / (length * counts.length),
    pushedBack: total(({ sent }) => sent.pushedBack),
    delays: counts.map(({ received }) => received.delays).reduce(merged),
    roundTrips: counts.flatMap(({ sent: { roundTrips } }) =>
      roundTrips ? [roundTrips.min, roundTrips.max] : [],
    ),
  };
}

/** A.2.1. Of equals, the first. */
export function bestOf<Each extends Pick<Interval, 'rate'>>(intervals: readonly Each[]): Each {
  return intervals.reduce((best, each) => (each.rate > best.rate ? each : best));
}

/** XII.4: the rate at a layer that adds `header` bytes to each packet of `size`. */
export const atLayer = (rate: number, size: number, header: number): number =>
  (rate * (size + header)) / size;

export function qualityOf({ sent, lost, delays, roundTrips }: Interval): Figures {
  const inSeconds = (pick: typeof Math.min): number | null =>
    roundTrips.length > 0 ? pick(...roundTrips) / SECOND : null;
  return {
    iplr: ratio(lost, sent),
    minRoundTripSeconds: inSeconds(Math.min),
    maxRoundTripSeconds: inSeconds(Math.max),
    ipdvSeconds: delays ? variationOf(delays, 0.999) / SECOND : null,
  };
}

export interface Doubts {
  readonly direction: Direction;
  readonly tolerance: number;
}

export function dropsIn(intervals: readonly Interval[], { direction }: Doubts): string | undefined {
  const drops = sum(intervals.map((each) => each.drops));
  return drops > 0 ? describeDrops(drops, direction) : undefined;
}

/** What held a search's best rate down. Only `path` makes it a capacity. */
export function limitOf(
  intervals: readonly Interval[],
  ceiling: number,
  doubts: Doubts,
): { limit: 'path' | 'ceiling' | 'host' | 'time'; cause?: string } {
  const dropped = dropsIn(intervals, doubts);
  if (dropped) return { limit: 'host', cause: dropped };
  const best = bestOf(intervals);
  if (best.rate >= (1 - doubts.tolerance) * ceiling) return { limit: 'ceiling' };
  const idle = Math.min(...intervals.flatMap(({ roundTrips }) => roundTrips));
  const isFull = ({ rate, sent, lost, shortfall, pushedBack, roundTrips }: Interval): boolean => {
    const isQueued = roundTrips.length > 0 && Math.min(...roundTrips) - idle > STANDING_QUEUE;
    const wasOfferedMore = shortfall <= doubts.tolerance ? pushedBack > 0 : lost / sent > shortfall;
    return rate >= NEARLY * best.rate && (isQueued || wasOfferedMore);
  };
  if (intervals.some(isFull)) return { limit: 'path' };
  return best.shortfall > doubts.tolerance
    ? { limit: 'host', cause: describeShortfall(best.shortfall, doubts.direction) }
    : {
        limit: 'time',
        cause: `the path was not shown to be full in ${formatCount(intervals.length)} sub-intervals; search for longer, or by Type C`,
      };
}
