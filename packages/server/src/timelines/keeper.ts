import { HOUR, inChunks, isJudgedInParts, type Rule, type Subject, subjectKey, Turns } from '@availkit/core';
import type { Change, Store, StoredSubject } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';
import { MOST_AT_ONCE } from './parts.ts';
import { reviseInParts } from './part-reviser.ts';
import { Reviser } from './reviser.ts';
import { isDueAgain, type Job } from './revision-plan.ts';
import { keptRuleFinder, methodOf, sumsAttempts } from './rules.ts';
import { reviseStretches } from './stretch-reviser.ts';

function wayOf(rule: Rule | undefined): 'parts' | 'stretches' | 'alone' {
  if (isJudgedInParts(rule?.definition)) return 'parts';
  return rule && !sumsAttempts(rule) ? 'stretches' : 'alone';
}

/** Keeps the stored timelines in step with the evidence. Its work takes turns, a few subjects at a time. */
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
    const ruleOf = keptRuleFinder(this.#rules());
    const behind = (await this.#store.subjects()).filter((stored) => this.#jobFor(stored, ruleOf));
    const wanted = isWanted ? behind.filter(isWanted) : behind;
    // Attempts and levels are read a subject at a time, and so take their turns alone. A probe's trials are not.
    const isAlone = (stored: StoredSubject): boolean => {
      const definition = ruleOf(stored)?.definition;
      return (
        !/^(state|transfer)$/.test(definition?.reads ?? '') &&
        !(isJudgedInParts(definition) && stored.longest > 0)
      );
    };
    const groups = [
      ...inChunks(
        wanted.filter((stored) => !isAlone(stored)),
        MOST_AT_ONCE,
      ),
      ...inChunks(wanted.filter(isAlone), 1),
    ];
    let isComplete = wanted.length === behind.length;
    for (const group of groups) {
      if (!(await this.#turns.take(() => this.#revise(group)))) isComplete = false;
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

  /** `undefined` if its timeline is up to date. */
  #jobFor(stored: StoredSubject, ruleOf: ReturnType<typeof keptRuleFinder>): Job | undefined {
    const key = subjectKey(stored.subject);
    const changes = this.#pending.get(key) ?? [];
    const rule = ruleOf(stored);
    const isBehind =
      changes.length > 0 ||
      this.faults.has(key) ||
      isDueAgain(stored.notes) ||
      (stored.notes && stored.notes.method !== methodOf(rule));
    return isBehind ? { stored, rule, changes } : undefined;
  }

  /** Returns whether nothing is left to do for these subjects. They may have changed while they waited their turn. */
  async #revise(group: readonly StoredSubject[]): Promise<boolean> {
    this.#signal.throwIfAborted();
    const ruleOf = keptRuleFinder(this.#rules());
    const jobs: Job[] = [];
    for (const { subject } of group) {
      const stored = await this.#store.subject(subject);
      const job = stored && this.#jobFor(stored, ruleOf);
      if (job) jobs.push(job);
    }
    const keys = jobs.map(({ stored }) => subjectKey(stored.subject));
    const those = (way: ReturnType<typeof wayOf>): Job[] => jobs.filter(({ rule }) => wayOf(rule) === way);
    try {
      await reviseInParts(this.#store, those('parts'), this.#signal);
      await reviseStretches(this.#store, those('stretches'), this.#signal);
      for (const job of those('alone')) await this.#reviser.revise(job);
    } catch (error) {
      this.#signal.throwIfAborted();
      for (const key of keys) this.faults.set(key, error as Error);
      return false;
    }
    for (const key of keys) {
      this.faults.delete(key);
      this.#pending.delete(key);
    }
    return true;
  }
}
