// The criteria that a rule's settings put in force: X.147 Table A.1, X.137 Table 2, and delay.
import { MINUTE } from '../../time/duration.ts';
import * as measures from './measures.ts';
import type { CriteriaSettings, Limit } from './settings.ts';

/** Events are too rare to be judged over less: one stray frame would fail any shorter block (X.147 C4). */
export const EVENT_BLOCK = 5 * MINUTE;

export interface Criterion {
  /** The cause of its outages. */
  readonly name: string;
  readonly measure: measures.Measure;
  readonly fails: (part: number, whole: number) => boolean;
  readonly block: number;
  /** Whether meeting it shows that the circuit was available. An idle one has no resets either. */
  readonly vouches: boolean;
  /** Set unless a part of 0 is the best that there can be. */
  readonly isLevel?: boolean;
  /** With a smaller whole, a failure is in doubt. */
  readonly fewest?: number;
  /** A smaller whole is taken to be this. */
  readonly floor?: number;
}

/** What a standard calls its criteria, such as C1. */
export type Marks = Partial<Record<Limit, string>>;

type Own = Pick<Criterion, 'name' | 'measure'> & Partial<Criterion>;

export function criteriaOf(settings: CriteriaSettings, marks: Marks): Criterion[] {
  const { block, cir, minFrames, minCalls, maxLoss, maxExcessLoss, maxResidualErrors } = settings;
  const hasLoss = ((cir === 0 ? maxExcessLoss : maxLoss) ?? maxResidualErrors) !== null;
  const frames = { fewest: minFrames };
  const slow = { block: Math.max(block, EVENT_BLOCK) };
  const events = { ...slow, floor: EVENT_BLOCK, vouches: false };
  // The frames that arrived say nothing of those that did not.
  const ofArrivals = { vouches: !hasLoss };
  const delay = (name: string, isRoundTrip: boolean, limit: number): Own => ({
    ...{ name, measure: measures.meanDelay(isRoundTrip), isLevel: true, ...ofArrivals },
    fails: (part, whole) => part > Math.round(limit * 1000) * whole,
  });
  const all: Record<Limit, (limit: number) => Own | false> = {
    maxLoss: () => cir !== 0 && { name: 'frame loss', measure: measures.committedLoss, ...frames },
    maxExcessLoss: () => cir === 0 && { name: 'excess frame loss', measure: excessOnly, ...frames },
    maxErrors: () => ({ name: 'errored frames', measure: measures.frameErrors, ...frames, ...ofArrivals }),
    maxExtraRate: () => ({ name: 'extra frames', measure: measures.extraFrames, ...events }),
    maxSetupFailures: () => ({
      name: 'failed calls',
      measure: measures.setupFailures,
      ...slow,
      fewest: minCalls,
    }),
    maxDisconnectRate: () => ({ name: 'disconnects', measure: measures.disconnects, ...events }),
    maxResetRate: () => ({ name: 'resets', measure: measures.resets, ...events }),
    maxResidualErrors: () => ({
      name: 'residual errors',
      measure: measures.residualErrorsOrFrames,
      ...frames,
    }),
    minThroughput: (limit) => ({
      ...{ name: 'throughput', measure: measures.throughput(limit), isLevel: true },
      fails: (part, whole) => part / whole < limit,
    }),
    maxDelay: (limit) => delay('delay', false, limit),
    maxRoundTrip: (limit) => delay('round trip', true, limit),
  };
  const chosen = (Object.keys(all) as Limit[]).flatMap((key): Criterion[] => {
    const limit = settings[key];
    const own = limit !== null && all[key](limit);
    if (!own) return [];
    // A quotient of whole numbers is rounded as the written limit was, so the two are equal just when they should be.
    const fails = (part: number, whole: number): boolean => part / whole > limit;
    return [
      { block, vouches: true, fails, ...own, name: marks[key] ? `${own.name} (${marks[key]})` : own.name },
    ];
  });
  if (hasLoss) return chosen;
  const fails = (lost: number, sent: number): boolean => lost >= sent;
  return [
    ...chosen,
    { name: 'total loss', measure: measures.frameLoss, fails, block, vouches: false, ...frames },
  ];
}

/** C2 is only for a circuit that is offered no frames with DE=0. */
const excessOnly: measures.Measure = (each) =>
  (each.circuit?.excessSent ?? each.sent!) < each.sent!
    ? measures.NOT_MEASURED
    : measures.uncommittedLoss(each);
