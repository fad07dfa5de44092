import type { ObservationKind, State } from '../observations.ts';
import type { Subject } from '../subject.ts';
import type { SubjectEvidence } from './evidence.ts';

/** What sort of evidence a subject has: all that is needed to choose its definition. */
export interface Profile {
  readonly subject: Subject;
  /** In the order of `KINDS`. */
  readonly kinds: readonly ObservationKind[];
  readonly hasUsers: boolean;
  readonly summed: boolean;
  readonly sampled: boolean;
  /** Whether it has a state that no outage list would have. */
  readonly hasUpOrSample?: boolean;
  /** Whether it has a transfer that counts loss. */
  readonly countsLoss?: boolean;
  readonly hasCalls?: boolean;
}

export function couldBeInOutageList({ end, state }: State): boolean {
  return end !== undefined && state !== 'up';
}

/** A subject with several kinds is judged by the first, unless a definition is named. */
export const KINDS = ['attempt', 'state', 'transfer', 'level'] as const;

export function profileOf({ subject, attempts, transfers, states, levels }: SubjectEvidence): Profile {
  const counts = {
    attempt: attempts.rowCount,
    state: states.length,
    transfer: transfers.length,
    level: levels.length,
  };
  return {
    subject,
    kinds: KINDS.filter((kind) => counts[kind] > 0),
    hasUsers: attempts.users.length > 0,
    hasCalls: attempts.calls.length > 0,
    summed: attempts.summed,
    sampled: attempts.sampled,
    hasUpOrSample: !states.every(couldBeInOutageList),
    countsLoss: transfers.some(({ lost }) => lost !== undefined),
  };
}
