import { type Subject, subjectKey } from '@availkit/core';
import type { Latest } from './adapter.ts';

/**
 * How far each subject's evidence goes. An adapter stores no checkpoint of its own: one that is read from the evidence
 * is still right after a crash, or from a backup.
 */
export class Checkpoints {
  readonly #times = new Map<string, number>();
  #newest = -Infinity;

  /** From `context.latest`. */
  constructor(stored: readonly Latest[] = []) {
    for (const { subject, time } of stored) this.advance(subject, time);
  }

  /** Of any subject. `-Infinity` if there is none. */
  get newest(): number {
    return this.#newest;
  }

  /** When its newest observation begins. `-Infinity` if it has none. */
  of(subject: Subject): number {
    return this.#times.get(subjectKey(subject)) ?? -Infinity;
  }

  /** Call it only once the sink has taken the observations. */
  advance(subject: Subject, time: number): void {
    this.#times.set(subjectKey(subject), Math.max(time, this.of(subject)));
    this.#newest = Math.max(time, this.#newest);
  }
}
