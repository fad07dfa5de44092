import {
  HOUR,
  hullOf,
  isCustom,
  isJudgedInParts,
  kindsReadBy,
  type Period,
  type Rule,
  union,
  widen,
  without,
} from '@availkit/core';
import type { Change, Revision, StoredSubject, TimelineNotes } from '@availkit/store';
import { methodOf, sumsAttempts } from './rules.ts';

/** The timeline this near expired evidence depends on it, so it stays as it is. */
export const FROZEN_MARGIN = 12 * HOUR;

/** A subject whose timeline is behind its evidence or its rule. */
export interface Job {
  readonly stored: StoredSubject;
  readonly rule: Rule | undefined;
  readonly changes: readonly Change[];
}

export interface Plan {
  /** To store with each step but the last, which also sets `method`. */
  readonly notes: TimelineNotes;
  readonly method: string;
  /** Whether all of it is to be judged anew. */
  readonly isWhole: boolean;
  readonly changed: readonly Period[];
  readonly frozen: readonly Period[];
  readonly clearings: readonly Revision[];
}

export function isDueAgain(notes: TimelineNotes | undefined): boolean {
  return (notes?.retryAt ?? Infinity) <= Date.now();
}

export function planOf({ stored, rule, changes }: Job): Plan {
  const { notes: before, expired } = stored;
  // What was left after the last removal takes in every change that was handed out before it.
  const lastRemoval = changes.findLastIndex(({ spanLeft }) => spanLeft);
  const spanBefore = changes[lastRemoval]?.spanLeft ?? before?.span;
  const span = hullOf([...changes.slice(lastRemoval + 1), ...(spanBefore ? [spanBefore] : [])]);
  const method = methodOf(rule);
  const isNewMethod = before !== undefined && before.method !== method;
  const frozen = union(expired.map((days) => widen(days, FROZEN_MARGIN)));
  const earlierMethods = [...(before?.earlierMethods ?? [])];
  const until = frozen.at(-1)?.end ?? 0;
  if (isNewMethod && before.method !== '' && until > (earlierMethods.at(-1)?.until ?? 0)) {
    earlierMethods.push({ until, method: before.method });
  }

  // Until the last step the timeline is of no one method, so that a crash on the way starts it again.
  const notes: TimelineNotes = {
    ...(!isNewMethod && before),
    ...((lastRemoval >= 0 || isDueAgain(before)) && { fault: undefined, retryAt: undefined }),
    span,
    earlierMethods,
    method: isNewMethod ? '' : method,
    // What reads attempts and does not sum them leaves no sums for another rule to use.
    reads:
      isCustom(rule?.definition) || (rule?.definition.reads === 'attempt' && !sumsAttempts(rule))
        ? undefined
        : rule?.definition.reads,
  };
  const own = changes.filter(({ kind }) => rule && kindsReadBy(rule.definition).includes(kind));
  const isWhole =
    isNewMethod ||
    isDueAgain(before) ||
    (lastRemoval >= 0 && (notes.reads !== 'attempt' || before?.fault !== undefined));
  const changed = isWhole
    ? [span]
    : own.map(({ start, end, isOpen, spanLeft }) =>
        widen({ start, end: isOpen ? span.end : end }, spanLeft ? FROZEN_MARGIN : 0),
      );
  return {
    notes,
    method,
    isWhole,
    changed,
    frozen,
    clearings: clearings(rule, isNewMethod, frozen, changes),
  };
}

/** Judging passes over time that has no evidence, so what was made from evidence that no longer counts goes first. */
function clearings(
  rule: Rule | undefined,
  isNewMethod: boolean,
  frozen: readonly Period[],
  changes: readonly Change[],
): Revision[] {
  const removed = changes.filter(({ spanLeft }) => spanLeft);
  const ofAttempts = removed
    .filter(({ kind }) => kind === 'attempt')
    .map((change) => widen(change, FROZEN_MARGIN));
  // What is judged in parts is replaced whole, with nothing passed over.
  const hasStretches = rule !== undefined && !sumsAttempts(rule) && !isJudgedInParts(rule.definition);
  const ofStretches =
    hasStretches && (isNewMethod || removed.length > 0) ? [{ start: 0, end: Infinity }] : [];
  return [
    ...outside(frozen, ofAttempts).map((period) => ({ period, sums: [] })),
    ...outside(frozen, ofStretches).map((period) => ({ period, stretches: [] })),
  ];
}

export function outside(frozen: readonly Period[], periods: readonly Period[]): Period[] {
  return union(periods).flatMap((period) => without(period, frozen));
}
