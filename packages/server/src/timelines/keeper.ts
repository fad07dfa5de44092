import { HOUR, isInputError, subjectKey } from '@availkit/core';
import type { Change, Store, StoredSubject } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';
import { Reviser } from './reviser.ts';
import { keptRuleFor, methodOf } from './rules.ts';

/** Keeps the stored timelines in step with the evidence. Its work takes turns, a subject at a time. */
export class TimelineKeeper {
  /** Why a subject's timeline is behind, by its key. */
  readonly faults = new Map<string, Error>();
  readonly #store: Store;
  readonly #rules: () => readonly ConfiguredRule[];
  readonly #signal: AbortSignal;
  readonly #reviser: Reviser;
  #pending = new Map<string, Change[]>();
  #lastTurn: Promise<unknown> = Promise.resolve();

  constructor(store: Store, rules: () => readonly ConfiguredRule[], signal: AbortSignal) {
    this.#store = store;
    this.#rules = rules;
    this.#signal = signal;
    this.#reviser = new Reviser(store, signal);
  }

  /** Resolves once the timelines of these subjects, or of all, hold what has been acknowledged so far. */
  async refresh(isWanted?: (stored: StoredSubject) => boolean): Promise<void> {
    const { mark, pending } = await this.#inTurn(() => this.#collect());
    let isComplete = true;
    for (const stored of await this.#store.subjects()) {
      const isDone = isWanted?.(stored) !== false && (await this.#inTurn(() => this.#reviseIfBehind(stored)));
      isComplete &&= isDone;
    }
    // After a restore the mark is of another store.
    if (isComplete) {
      await this.#inTurn(async () => pending === this.#pending && this.#store.changesApplied(mark));
    }
  }

  expire(before: number): Promise<void> {
    this.#reviser.forget(Date.now() - HOUR);
    return this.#inTurn(() => this.#store.expire(before));
  }

  restore(file: string): Promise<string | undefined> {
    return this.#inTurn(async () => {
      const replaced = await this.#store.restore(file);
      this.#pending = new Map();
      this.faults.clear();
      this.#reviser.forget();
      return replaced;
    });
  }

  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const turn = this.#lastTurn.then(work);
    this.#lastTurn = turn.catch(() => {});
    return turn;
  }

  async #collect(): Promise<{ mark: number; pending: Map<string, Change[]> }> {
    const { changes, mark } = await this.#store.changes();
    for (const change of changes) {
      const key = subjectKey(change.subject);
      if (!this.#pending.get(key)?.push(change)) this.#pending.set(key, [change]);
    }
    return { mark, pending: this.#pending };
  }

  /** Returns whether nothing is left to do for the subject's changes. */
  async #reviseIfBehind({ subject }: StoredSubject): Promise<boolean> {
    this.#signal.throwIfAborted();
    const key = subjectKey(subject);
    const stored = await this.#store.subject(subject);
    const changes = this.#pending.get(key) ?? [];
    if (!stored) return true;
    const rule = keptRuleFor(stored, this.#rules());
    if (changes.length === 0 && (!stored.notes || stored.notes.method === methodOf(rule))) return true;
    try {
      await this.#reviser.revise(stored, rule, changes);
      this.faults.delete(key);
    } catch (error) {
      this.#signal.throwIfAborted();
      this.faults.set(key, error as Error);
      if (!isInputError(error)) return false;
      // Only another rule can help, and that starts from the beginning. Meanwhile it must not hold up expiry.
      await this.#reviser.revise(stored, undefined, changes);
    }
    this.#pending.delete(key);
    return true;
  }
}
