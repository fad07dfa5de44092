import {
  clip,
  DAY,
  HOUR,
  hullOf,
  isInputError,
  lengthOf,
  neededFor,
  type Period,
  type Rule,
  type StretchRule,
  stretchRuleOf,
  type Subject,
  subjectKey,
  touchedBy,
  union,
  widen,
  without,
} from '@availkit/core';
import type { Change, Revision, Store, StoredSubject, TimelineNotes } from '@availkit/store';
import { LiveEdge } from './live-edge.ts';
import { NEIGHBOURS, sumsFromEvidence, withEvidence } from './loaded-evidence.ts';
import { methodOf, readBy } from './rules.ts';

/** The timeline this near expired evidence depends on it, so it stays as it is. */
const FROZEN_MARGIN = 12 * HOUR;
/** A longer day is summed in parts, which bounds the temporary file. */
const MOST_ROWS_AT_ONCE = 10_000_000;
const SHORT_PART = 4 * HOUR;
const MOST_SEPARATE_CHANGES = 10;

/** One subject's part of a round. */
interface Job {
  readonly stored: StoredSubject;
  readonly rule: Rule;
  readonly notes: TimelineNotes;
  readonly changed: readonly Period[];
  readonly frozen: readonly Period[];
}

/** Brings a subject's timeline up to date with changes to its evidence, and with its rule. */
export class Reviser {
  readonly #store: Store;
  readonly #signal: AbortSignal;
  readonly #liveEdges = new Map<string, LiveEdge>();

  constructor(store: Store, signal: AbortSignal) {
    this.#store = store;
    this.#signal = signal;
  }

  async revise(stored: StoredSubject, rule: Rule | undefined, changes: readonly Change[]): Promise<void> {
    const { subject, notes: before, expired } = stored;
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
    if (isNewMethod) this.#liveEdges.delete(subjectKey(subject));

    // Until the last step the timeline is of no one method, so that a crash on the way starts it again.
    let notes: TimelineNotes = {
      ...(!isNewMethod && before),
      ...(lastRemoval >= 0 && { fault: undefined }),
      span,
      earlierMethods,
      method: isNewMethod ? '' : method,
      reads: rule?.definition.reads,
    };
    const own = changes.filter(({ kind }) => kind === rule?.definition.reads);
    const isWhole =
      isNewMethod || (lastRemoval >= 0 && (notes.reads !== 'attempt' || before?.fault !== undefined));
    const changed = isWhole
      ? [span]
      : own.map(({ start, end, isOpen, spanLeft }) =>
          widen({ start, end: isOpen ? span.end : end }, spanLeft ? FROZEN_MARGIN : 0),
        );
    try {
      for (const revision of clearings(rule, isNewMethod, frozen, changes)) {
        await this.#store.revise(subject, notes, revision);
      }
      if (rule && changed.length > 0 && notes.fault === undefined) {
        const job = { stored, rule, notes, changed, frozen };
        if (rule.definition.reads === 'attempt') await this.#reviseSums(job);
        else notes = await this.#reviseStretches(job);
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
      // Only another rule can help, and that starts from the beginning.
      notes = { ...notes, fault: error.message };
    }
    notes = { ...notes, method };
    const saved = (await this.#store.subject(subject))?.notes;
    if (JSON.stringify(saved) !== JSON.stringify(notes)) await this.#store.revise(subject, notes);
  }

  /** Lets go of what is cached for subjects that have been idle since an instant. */
  forget(idleSince = Infinity): void {
    for (const [key, { usedAt }] of this.#liveEdges) if (usedAt < idleSince) this.#liveEdges.delete(key);
  }

  async #reviseSums({ stored, rule, notes, changed, frozen }: Job): Promise<void> {
    const store = this.#store;
    const { subject } = stored;
    const stretchRule = stretchRuleOf(rule);
    // It is put back only once the store holds what it gave.
    const liveEdge = this.#liveEdges.get(subjectKey(subject)) ?? new LiveEdge();
    this.#liveEdges.delete(subjectKey(subject));
    const hull = hullOf(changed);
    if (
      hull.start < notes.span.end &&
      LiveEdge.suits(hull, notes.span) &&
      frozen.every(({ end }) => end < hull.start - FROZEN_MARGIN)
    ) {
      await store.revise(
        subject,
        notes,
        await liveEdge.sumsAfter(hull.start, store, subject, notes.span, stretchRule, this.#signal),
      );
      this.#liveEdges.set(subjectKey(subject), liveEdge);
      return;
    }
    for (const touched of outside(
      frozen,
      changed.map((change) => clip(touchedBy(change, stretchRule), notes.span)),
    )) {
      for await (const period of partsOf(store, subject, touched, stretchRule)) {
        const sums = await sumsFromEvidence(store, subject, period, stretchRule, this.#signal);
        await store.revise(subject, notes, { period, sums });
      }
    }
  }

  async #reviseStretches({ stored: { subject }, rule, notes, changed, frozen }: Job): Promise<TimelineNotes> {
    const store = this.#store;
    const { span } = notes;
    const around = (period: Period, count: number): Promise<Period> =>
      store.neighbourhood(readBy(rule, subject, period), count);
    const touched: Period[] = [];
    for (const change of changed.length > MOST_SEPARATE_CHANGES ? [hullOf(changed)] : union(changed)) {
      const { start, end } = await around(change, NEIGHBOURS / 2);
      const isLast = end >= span.end || (await around({ start, end: end + 1 }, 1)).end === end + 1;
      // What the last observation says holds on past it.
      touched.push({ start, end: isLast ? Infinity : end });
    }
    for (const period of outside(frozen, touched)) {
      this.#signal.throwIfAborted();
      const near = widen(await around(period, NEIGHBOURS / 2), 1);
      const [evaluation] = await withEvidence(store, readBy(rule, subject, near), (evidence) =>
        evidence && period.start < span.end
          ? rule.definition.evaluate(evidence, clip(period, span), rule.settings)
          : [],
      );
      if (!evaluation) continue;
      const { parameters, warnings = [], timeline } = evaluation;
      notes = {
        ...notes,
        evaluated: {
          settings: evaluation.settings,
          warnings,
          resolutionSeconds: parameters.resolutionSeconds ?? null,
        },
      };
      await store.revise(subject, notes, { period, stretches: timeline.stretches ?? [] });
    }
    return notes;
  }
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
  const hasStretches = rule !== undefined && rule.definition.reads !== 'attempt';
  const ofStretches =
    hasStretches && (isNewMethod || removed.length > 0) ? [{ start: 0, end: Infinity }] : [];
  return [
    ...outside(frozen, ofAttempts).map((period) => ({ period, sums: [] })),
    ...outside(frozen, ofStretches).map((period) => ({ period, stretches: [] })),
  ];
}

function outside(frozen: readonly Period[], periods: readonly Period[]): Period[] {
  return union(periods).flatMap((period) => without(period, frozen));
}

/** Parts of a period small enough to sum at once, leaving out those that no attempt is near. */
async function* partsOf(
  store: Store,
  subject: Subject,
  whole: Period,
  rule: StretchRule,
): AsyncIterable<Period> {
  for (let { start } = whole; start < whole.end;) {
    const day = { start, end: Math.min(whole.end, start + DAY) };
    const range = { subject, kind: 'attempt', period: neededFor(day, rule) } as const;
    const count = lengthOf(day) > SHORT_PART ? await store.countEvidence(range) : 1;
    if (count === 0) {
      const { end: next } = await store.neighbourhood(range, 1);
      start = Math.max(day.end, touchedBy({ start: next, end: next }, rule).start);
      if (
        next === range.period.end &&
        (await store.countEvidence({ ...range, period: { start: next, end: Infinity } }, 1)) === 0
      ) {
        return;
      }
      continue;
    }
    const end = count > MOST_ROWS_AT_ONCE ? start + SHORT_PART : day.end;
    yield { start, end };
    start = end;
  }
}
