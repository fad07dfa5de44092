import { HOUR, type Subject, subjectKey, Turns } from '@availkit/core';
import type { Change, Store, StoredSubject } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';
import { Reviser } from './reviser.ts';
import { keptRuleFor, methodOf } from './rules.ts';

/** Keeps the stored timelines in step with the evidence. Its work takes turns, a subject at a time. */
export class TimelineKeeper {
  /** Why a subject's timeline could not be written, by its key. It is tried again at each refresh. */
  readonly faults = new Map<string, Error>();
  readonly #store: Store;
  readonly #rules: () => readonly ConfiguredRule[];
  readonly #signal: AbortSignal;
  readonly #reviser: Reviser;
  /** Rises with each restore. */
  generation = 0;
  #pending = new Map<string, Change[]>();
  readonly #turns = new Turns();

  constructor(store: Store, rules: () => readonly ConfiguredRule[], signal: AbortSignal) {
    this.#store = store;
    this.#rules = rules;
    this.#signal = signal;
    this.#reviser = new Reviser(store, signal);
  }

  /** Resolves once the timelines of these subjects, or of all, hold what has been acknowledged so far. */
  async refresh(isWanted?: (stored: StoredSubject) => boolean): Promise<void> {
    const { mark, generation } = await this.#turns.take(() => this.#collect());
    let isComplete = true;
    for (const stored of await this.#store.subjects()) {
      const isDone =
        isWanted?.(stored) !== false && (await this.#turns.take(() => this.#reviseIfBehind(stored)));
      isComplete &&= isDone;
    }
    // After a restore the mark is of another store.
    if (isComplete) {
      await this.#turns.take(async () => generation === this.generation && this.#store.changesApplied(mark));
    }
  }

  expire(before: number): Promise<void> {
    this.#reviser.forget(Date.now() - HOUR);
    return this.#turns.take(() => this.#store.expire(before));
  }

  removeSource(source: number): Promise<number> {
    return this.#turns.take(() => this.#store.removeSource(source).finally(() => this.#dropDeleted()));
  }

  forget(subject: Subject): Promise<void> {
    return this.#turns.take(() => this.#store.forget(subject).finally(() => this.#dropDeleted()));
  }

  restore(file: string): Promise<string | undefined> {
    return this.#turns.take(async () => {
      const replaced = await this.#store.restore(file);
      this.generation++;
      this.#pending = new Map();
      this.faults.clear();
      this.#reviser.forget();
      return replaced;
    });
  }

  /** A subject that comes again under the name of a deleted one starts with nothing. */
  async #dropDeleted(): Promise<void> {
    const kept = new Set((await this.#store.subjects()).map(({ subject }) => subjectKey(subject)));
    for (const byKey of [this.#pending, this.faults]) {
      for (const key of byKey.keys()) if (!kept.has(key)) byKey.delete(key);
    }
    this.#reviser.forget();
  }

  async #collect(): Promise<{ mark: number; generation: number }> {
    const { changes, mark } = await this.#store.changes();
    for (const change of changes) {
      const key = subjectKey(change.subject);
      if (!this.#pending.get(key)?.push(change)) this.#pending.set(key, [change]);
    }
    return { mark, generation: this.generation };
  }

  /** Returns whether nothing is left to do for the subject's changes. */
  async #reviseIfBehind({ subject }: StoredSubject): Promise<boolean> {
    this.#signal.throwIfAborted();
    const key = subjectKey(subject);
    const stored = await this.#store.subject(subject);
    const changes = this.#pending.get(key) ?? [];
    if (!stored) return true;
    const rule = keptRuleFor(stored, this.#rules());
    try {
      if (changes.length > 0 || (stored.notes && stored.notes.method !== methodOf(rule))) {
        await this.#reviser.revise(stored, rule, changes);
      }
    } catch (error) {
      this.#signal.throwIfAborted();
      this.faults.set(key, error as Error);
      return false;
    }
    this.faults.delete(key);
    this.#pending.delete(key);
    return true;
  }
}
