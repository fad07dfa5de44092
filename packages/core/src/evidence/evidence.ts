import { LIMITS, tooMany } from '../limits.ts';
import type { Level, Observation, State, Transfer } from '../observations.ts';
import { compareText, type Subject, subjectKey } from '../subject.ts';
import { MINUTE } from '../time/duration.ts';
import { minuteOf, type Period } from '../time/period.ts';
import { AttemptLog, type Attempts } from './attempt-log.ts';
import { memoryScratch, type Scratch } from './scratch.ts';
import { extremesOf } from './time-order.ts';
import { checkObservations } from './validate.ts';

/** All that is known about one subject. The arrays are in no particular order. */
export interface SubjectEvidence {
  readonly subject: Subject;
  readonly attempts: Attempts;
  readonly transfers: readonly Transfer[];
  readonly states: readonly State[];
  readonly levels: readonly Level[];
}

interface Collected extends SubjectEvidence {
  subject: Subject;
  /** The time of the observation that `subject` came with. */
  describedAt: number;
  readonly attempts: AttemptLog;
  readonly transfers: Transfer[];
  readonly states: State[];
  readonly levels: Level[];
}

/** Collects observations, in any order and any batches, for `analyze`. */
export class Evidence {
  readonly #scratch: Scratch;
  readonly #subjects = new Map<string, Collected>();
  #held = 0;
  #firstMinute = Infinity;
  #endMinute = -Infinity;

  constructor({ scratch = memoryScratch() }: { scratch?: Scratch } = {}) {
    this.#scratch = scratch;
  }

  /** Adds all of the observations, or none if one is invalid. Batches are copied and may be reused. */
  add(subject: Subject, observations: readonly Observation[]): void {
    checkObservations(subject, observations);
    if (observations.length === 0) return;
    const collected = this.#collectedFor(subject);
    for (const observation of observations) {
      if (observation.kind === 'attempt') {
        collected.attempts.add(observation);
        this.#coverAll(observation.time, observation.length);
        continue;
      }
      if (++this.#held > LIMITS.heldObservations) {
        throw tooMany('states and levels', LIMITS.heldObservations, 'Analyse fewer files at a time.');
      }
      if (observation.time > collected.describedAt) {
        collected.subject = subject;
        collected.describedAt = observation.time;
      }
      this.#cover(observation.time, observation.kind === 'level' ? undefined : observation.end);
      if (observation.kind === 'state') collected.states.push(observation);
      else if (observation.kind === 'level') collected.levels.push(observation);
      else collected.transfers.push(observation);
    }
  }

  /** From the minute of the first observation to the end of the minute of the last. */
  get span(): Period | undefined {
    if (this.#firstMinute === Infinity) return undefined;
    return { start: this.#firstMinute * MINUTE, end: this.#endMinute * MINUTE };
  }

  get subjects(): SubjectEvidence[] {
    return [...this.#subjects].sort(([a], [b]) => compareText(a, b)).map(([, collected]) => collected);
  }

  #collectedFor(subject: Subject): Collected {
    const key = subjectKey(subject);
    let collected = this.#subjects.get(key);
    if (!collected) {
      if (this.#subjects.size === LIMITS.subjects) {
        throw tooMany('subjects', LIMITS.subjects, 'Slice by something with fewer values.');
      }
      collected = {
        subject,
        describedAt: -Infinity,
        attempts: new AttemptLog(this.#scratch),
        transfers: [],
        states: [],
        levels: [],
      };
      this.#subjects.set(key, collected);
    }
    return collected;
  }

  #coverAll(times: Float64Array, length: number): void {
    if (length === 0) return;
    const { first, last } = extremesOf(times.subarray(0, length));
    this.#cover(first);
    this.#cover(last);
  }

  #cover(time: number, end = Infinity): void {
    this.#firstMinute = Math.min(this.#firstMinute, minuteOf(time));
    this.#endMinute = Math.max(
      this.#endMinute,
      minuteOf(time) + 1,
      end < Infinity ? Math.ceil(end / MINUTE) : 0,
    );
  }
}
