// The parameters of X.144 and X.137, which describe available time only (X.144 §1, Note 2).
import { ratio } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import type { Parameters } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import type { Period } from '../../time/period.ts';
import type { Scope } from '../../timeline/overrides.ts';
import { frameParameters } from '../ethernet/parameters.ts';
import { delayParameters } from '../transfer/delivery.ts';
import { measured, shareOf } from '../transfer/parameters.ts';
import { marginOf, talliesOf, type Tally } from '../transfer/tally.ts';
import * as measures from './measures.ts';
import { type Measure, NOT_MEASURED } from './measures.ts';
import type { CriteriaSettings } from './settings.ts';

/** §5.2: with so many, the greatest is past the 99.5th percentile 99 times in 100. */
export const DELAYS_FOR_JITTER = 1000;

const oneWay =
  (measure: Measure): Measure =>
  (each) =>
    each.roundTrip ? NOT_MEASURED : measure(each);

/** Those of a class are defined only for traffic that keeps the contract. So is distortion. */
const BY_CLASS = Object.entries(measures.BY_CLASS).flatMap(([name, [all, excess]]): [string, Measure][] => {
  const committed: Measure = (each) => {
    const [[part, whole], [ofPart, ofWhole]] = [all(each), excess(each)];
    return each.circuit?.overCommitted ? NOT_MEASURED : [part - ofPart, whole - ofWhole];
  };
  const ifKept =
    (measure: Measure): Measure =>
    (each) =>
      each.circuit?.overCommitted || each.circuit?.overExcess ? NOT_MEASURED : measure(each);
  return [
    [name[0].toLowerCase() + name.slice(1), name === 'BitLossRatio' ? all : ifKept(all)],
    [`committed${name}`, committed],
    [`excess${name}`, ifKept(excess)],
  ];
});

function quotientsFor({ cir }: CriteriaSettings): [string, Measure][] {
  const named: Record<string, Measure> = {
    committedFrameLossRatio: cir === 0 ? () => NOT_MEASURED : oneWay(measures.committedLoss),
    excessFrameLossRatio: oneWay(cir === 0 ? measures.uncommittedLoss : measures.excessLoss),
    residualFrameErrorRatio: measures.frameErrors,
    extraFrameRate: measures.extraFrames,
    ...Object.fromEntries(BY_CLASS),
    residualBitErrorRatio: measures.residualBitErrors,
    residualErrorRatio: measures.residualErrors,
    setupFailureRatio: measures.setupFailures,
    resetRate: measures.resets,
    disconnectRate: measures.disconnects,
    throughputCapacityBitsPerSecond: measures.capacity,
  };
  return Object.entries(named);
}

/** Two counts that add, by a name and a way; and under `peak`, the longest round trip. */
type Sums = Record<string, [part: number, whole: number] | undefined>;

function add(sums: Sums, key: string, [part, whole]: measures.Quotient): void {
  if (Number.isNaN(part + whole)) return;
  const [before = 0, of = 0] = sums[key] ?? [];
  sums[key] = [key === 'peak' ? Math.max(before, part) : before + part, of + whole];
}

/** What a tally has no field for goes in its note. So do round trips, which must not be mixed with delays one way. */
export function circuitTallies(
  transfers: readonly Transfer[],
  upTime: readonly Period[],
  period: Scope,
  settings: CriteriaSettings,
): Tally[] {
  const quotients = quotientsFor(settings);
  const trips = new Map<Transfer, Transfer>();
  const counted = transfers.map((each) => {
    if (!each.roundTrip || !(each.delay ?? each.variation)) return each;
    const bare = { ...each, delay: undefined, variation: undefined, circuit: each.circuit ?? {} };
    trips.set(bare, each);
    return bare;
  });
  const roundTrip = measures.meanDelay(true);
  function noteOf(ofQuarter: readonly Transfer[]): string {
    const sums: Sums = {};
    for (const each of ofQuarter.map((own) => trips.get(own) ?? own)) {
      const { direction = '', delay, circuit: { overCommitted, overExcess, delaysAveraged = 0 } = {} } = each;
      for (const [name, measure] of quotients) add(sums, `${name} ${direction}`, measure(each));
      add(sums, 'trips', roundTrip(each));
      if (each.roundTrip && delay) add(sums, 'peak', [delay.max, delaysAveraged]);
      else if (delaysAveraged) add(sums, 'averaged', [delaysAveraged, 0]);
      if ((overCommitted ?? overExcess) !== undefined) {
        add(sums, 'over', [(overCommitted ?? 0) + (overExcess ?? 0), 0]);
      }
    }
    return JSON.stringify(sums);
  }
  return talliesOf(counted, upTime, period, { withIdle: true, noteOf });
}

export function circuitParameters(total: Tally, settings: CriteriaSettings): Parameters {
  const sums: Sums = {};
  // In one order, since a store gives the lines in any.
  for (const line of total.note?.split('\n').sort() ?? []) {
    for (const [key, counts] of Object.entries(JSON.parse(line) as Sums)) add(sums, key, counts!);
  }
  // Of two directions, the worse.
  const quotients = quotientsFor(settings).flatMap(([name]) => {
    const values = ['', 'forward', 'backward'].flatMap((way) => {
      const [part = 0, whole = 0] = sums[`${name} ${way}`] ?? [];
      return ratio(Math.max(0, part), whole) ?? [];
    });
    return values.length > 0
      ? [[name, (name.endsWith('BitsPerSecond') ? Math.min : Math.max)(...values)] as const]
      : [];
  });
  const frames = frameParameters(total, total.ofLostBackward >= 0);
  const { frameLossRatio, forwardFrameLossRatio, backwardFrameLossRatio, roundTripLossRatio } = frames;
  return measured({
    ...{ frameLossRatio, forwardFrameLossRatio, backwardFrameLossRatio, roundTripLossRatio },
    frameLossRatioMargin: frameLossRatio === null ? null : shareOf(marginOf(total), total.ofLost),
    framesSent: frames.framesSent ?? total.sent,
    framesLost: frames.framesLost,
    nonConformingFrames: sums.over?.[0] ?? null,
    ...Object.fromEntries(quotients),
    ...delaysOf(total, sums),
  });
}

function delaysOf(total: Tally, { trips, peak, averaged }: Sums): Parameters {
  const { delaySamples, meanDelaySeconds, minDelaySeconds, maxDelaySeconds } = delayParameters(
    { ...total, roundTrips: NaN },
    { quantile: 1 },
  );
  // Between two clocks that differ, only the spread of the delays is known.
  const spreads = [
    total.delayCount >= DELAYS_FOR_JITTER && !averaged ? [total.delayMax - total.delayMin] : [],
    total.excessCount >= DELAYS_FOR_JITTER ? [total.excessMax] : [],
  ].flat();
  return {
    delaySamples,
    meanDelaySeconds,
    ...(!averaged && { minDelaySeconds, maxDelaySeconds }),
    frameDelayJitterSeconds: spreads.length > 0 ? Math.max(...spreads) / SECOND : null,
    meanRoundTripSeconds: trips ? ratio(trips[0], 1e6 * trips[1]) : null,
    maxRoundTripSeconds: peak?.[1] === 0 ? peak[0] / SECOND : null,
  };
}
