import {
  formatCount,
  type Level,
  LIMITS,
  type Observation,
  rowsIn,
  sift,
  type State,
  type Subject,
  subjectKey,
} from '@availkit/core';
import type { AdapterContext, Sink } from './adapter.ts';
import { reportRefusal } from './refusals.ts';

const MOST_SERIES = 100;

interface Entry {
  subject: Subject;
  /** The latest of each series that would otherwise speak on into a gap. Transfers and attempts never do. */
  readonly latest: Map<string, State | Level>;
}

const openSeriesOf = ({ time, state, direction }: State): string => `open ${time} ${state} ${direction}`;

/** The subjects that some work has written of, so that their number is bounded and a gap in it is unknown time. */
export class Roster {
  readonly #context: AdapterContext<unknown>;
  readonly #part: string;
  readonly #mostSubjects: number;
  readonly #backfills: boolean;
  readonly #entries = new Map<string, Entry>();

  constructor(
    context: AdapterContext<unknown>,
    part: string,
    rules: { mostSubjects: number; backfills?: boolean },
  ) {
    this.#context = context;
    this.#part = part;
    this.#mostSubjects = rules.mostSubjects;
    this.#backfills = rules.backfills ?? false;
  }

  readonly write: Sink['write'] = (subject, observations) => {
    const { valid } = sift(subject, observations);
    if (valid.length > 0 && !this.#admits(subject, valid)) {
      const reason = `it already has ${formatCount(this.#mostSubjects)} subjects, which is its limit`;
      return Promise.resolve(reportRefusal(this.#context, this.#part, subject, rowsIn(observations), reason));
    }
    return this.#context.sink.write(subject, observations);
  };

  /**
   * At `start`, ends each sample's hold, and each stretch that has not ended. Where states come as stretches, all the
   * time to `end` is also unknown. An outage that has not ended is left, since in a list what follows one is up.
   */
  async writeGap(start: number, end: number): Promise<void> {
    const writes = Array.from(this.#entries.values(), async ({ subject, latest }) => {
      const gaps = Array.from(latest).flatMap(([series, last]): Observation | [] => {
        if (last.kind === 'state' && series === openSeriesOf(last)) {
          latest.delete(series);
          return { ...last, end: Math.max(start, last.time) };
        }
        if (last.kind === 'state' && last.end !== undefined) {
          return end > start ? { ...last, time: start, end, state: 'unknown', cause: undefined } : [];
        }
        latest.delete(series);
        const time = Math.max(start, last.time + 1);
        if (last.kind === 'level') return last.value === null ? [] : { ...last, time, value: null };
        return last.state === 'unknown' ? [] : { ...last, time, state: 'unknown', cause: undefined };
      });
      if (gaps.length > 0) await this.#context.sink.write(subject, gaps);
    });
    if ((await Promise.allSettled(writes)).some(({ status }) => status === 'rejected')) {
      const message = `The time in which ${this.#part} was stopped could not be written as unknown.`;
      this.#context.warn({ code: 'gap-not-written', message });
    }
  }

  #admits(subject: Subject, observations: readonly Observation[]): boolean {
    const key = subjectKey(subject);
    let entry = this.#entries.get(key);
    if (!entry && this.#entries.size >= this.#mostSubjects) return false;
    if (!entry) this.#entries.set(key, (entry = { subject, latest: new Map() }));
    entry.subject = subject;
    if (this.#backfills) return true;
    // A host refuses what is further ahead, so that says nothing of what it holds.
    const horizon = this.#context.clock.now() + LIMITS.furthestAhead;
    for (const each of observations) {
      if ((each.kind !== 'state' && each.kind !== 'level') || each.time > horizon) continue;
      if (each.kind === 'state' && each.end !== undefined && each.state !== 'down') {
        if (each.end < Infinity) entry.latest.delete(openSeriesOf(each));
        else if (entry.latest.size < MOST_SERIES) entry.latest.set(openSeriesOf(each), each);
      }
      const series =
        each.kind === 'level' ? `level ${each.name}` : `${each.end === undefined} ${each.direction}`;
      const last = entry.latest.get(series);
      if (last ? last.time <= each.time : entry.latest.size < MOST_SERIES) entry.latest.set(series, each);
    }
    return true;
  }
}
