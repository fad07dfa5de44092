import type { Call } from '../calls.ts';
import {
  type Level,
  measuresAt,
  NONE,
  OUTCOME_NAMES,
  type State,
  type Transfer,
  type TrialMeasures,
} from '../observations.ts';
import type { Labels } from '../subject.ts';
import { exactTime, type Period } from '../time/period.ts';
import type { Attempts } from './attempt-log.ts';

export interface ListedAttempt extends TrialMeasures {
  readonly kind: 'attempt';
  readonly time: number;
  readonly outcome: 'success' | 'incorrect' | 'failure';
  /** From a store, a keyed hash. */
  readonly user?: string;
  readonly cause?: string;
  readonly slice?: Labels;
  readonly weight?: number;
  readonly duration?: number;
  readonly reference?: string;
  readonly call?: Call;
  readonly conversation?: number;
}

/** An observation as it is shown to people. */
export type Listed = ListedAttempt | State | Level | Transfer;

type WithTextTimes<Row> = Row extends Listed
  ? Omit<Row, 'time' | 'end' | 'duration' | 'conversation' | 'trust'> & {
      time: string;
      end?: string | null;
      durationMs?: number;
      conversationMs?: number;
      trustMs?: number;
    }
  : never;

/** In JSON, as the server's push route takes it. An `end` of `null` has not come. */
export type Written = WithTextTimes<Listed>;

export function asWritten(observation: Listed): Written {
  const { time, end, duration, conversation, trust, ...rest } = observation as Listed &
    Partial<Record<'end' | 'duration' | 'conversation' | 'trust', number>>;
  return {
    time: exactTime(time),
    ...rest,
    ...(end !== undefined && { end: end === Infinity ? null : exactTime(end) }),
    durationMs: duration,
    conversationMs: conversation,
    trustMs: trust,
  };
}

export interface Listing {
  readonly limit: number;
  readonly onlyFailures: boolean;
  isWanted(slice: Labels): boolean;
  referenceOf?(time: number, id: number): string | undefined;
}

/** Those that count, in time order, to one instant past the limit, which shows where the next page begins. */
export function listAttempts(attempts: Attempts, period: Period, listing: Listing): ListedAttempt[] {
  const { limit, onlyFailures } = listing;
  const isWanted = attempts.slices.map((slice) => listing.isWanted(slice));
  const listed: ListedAttempt[] = [];
  for (const rows of attempts.inTimeOrder([period])) {
    const { length, time, outcome, user, cause, slice, weight, duration, id, call, conversation } = rows;
    for (let row = 0; row < length && time[row] < period.end; row++) {
      if (time[row] < period.start || !isWanted[slice?.[row] ?? 0] || (onlyFailures && outcome[row] === 0)) {
        continue;
      }
      if (listed.length > limit && listed.at(-1)!.time > listed[limit - 1].time) return listed;
      const labels = attempts.slices[slice?.[row] ?? 0];
      const who = attempts.users.at(user && user[row] !== NONE ? user[row] : Infinity);
      listed.push({
        kind: 'attempt',
        time: time[row],
        outcome: OUTCOME_NAMES[outcome[row]],
        user: typeof who === 'number' ? who.toString(16).padStart(12, '0') : who,
        cause: attempts.causes[cause?.[row] ?? NONE],
        slice: Object.keys(labels).length > 0 ? labels : undefined,
        weight: weight?.[row] === 1 ? undefined : weight?.[row],
        duration: Number.isNaN(duration?.[row]) ? undefined : duration?.[row],
        reference: outcome[row] === 0 ? undefined : listing.referenceOf?.(time[row], id?.[row] ?? NaN),
        call: attempts.calls[call?.[row] ?? NONE],
        conversation: Number.isNaN(conversation?.[row]) ? undefined : conversation?.[row],
        ...measuresAt(rows, row),
      });
    }
  }
  return listed;
}

export function everyAttempt(attempts: Attempts, period: Period): ListedAttempt[] {
  return listAttempts(attempts, period, { limit: Infinity, onlyFailures: false, isWanted: () => true });
}
