import { setImmediate } from 'node:timers/promises';
import {
  type AttemptBatch,
  chooseRule,
  evaluateSums,
  nothingBefore,
  type Period,
  type Profile,
  type RuleOptions,
  type RunningSums,
  selectRows,
  type StretchRule,
  type Subject,
  SumsStep,
  sumsWithin,
  withPauses,
} from '@availkit/core';
import type { Evaluated } from '@availkit/exporters';

/** One service: its attempts for as long as earlier ones can still come, and sums of all before. */
export class RecentAttempts {
  readonly #rule: StretchRule;
  #profile: Profile;
  #batches: AttemptBatch[] = [];
  #settled: RunningSums;

  constructor(subject: Subject, rule: StretchRule, since: number) {
    this.#rule = rule;
    this.#profile = { subject, kinds: ['attempt'], hasUsers: false, summed: false, sampled: false };
    this.#settled = nothingBefore(since);
  }

  get rowCount(): number {
    return this.#batches.reduce((count, { length }) => count + length, 0);
  }

  add(batch: AttemptBatch): void {
    this.#batches.push(batch);
    const { hasUsers, sampled } = this.#profile;
    this.#profile = {
      ...this.#profile,
      hasUsers: hasUsers || batch.user !== undefined,
      sampled: sampled || batch.sampled === true,
    };
  }

  /** No attempt from before `settledUntil`, a whole minute, may be added any more. */
  async evaluate(period: Period, settledUntil: number, options: RuleOptions): Promise<Evaluated> {
    const settled = await this.#step(this.#settled, settledUntil);
    this.#settled = { ...settled, sums: sumsWithin(settled.sums, period) };
    this.#batches = this.#batches.flatMap((batch) => within(batch, settledUntil, Infinity));
    const { sums } = await this.#step(this.#settled, period.end);

    const rule = chooseRule(this.#profile, options, () => {});
    const evaluations = evaluateSums(sumsWithin(sums, period), this.#profile, rule, period);
    return { subject: this.#profile.subject, definition: rule.definition.name, method: '', evaluations };
  }

  /** The application gets its turn between batches. */
  async #step(from: RunningSums, until: number): Promise<RunningSums> {
    if (until <= from.at) return from;
    const step = new SumsStep(from, until);
    for (const batch of this.#batches.flatMap((each) => within(each, from.at, until))) {
      step.add(batch);
      if (batch.length > 1000) await setImmediate();
    }
    return withPauses(step.finish(this.#rule), setImmediate);
  }
}

function within(batch: AttemptBatch, start: number, end: number): AttemptBatch[] {
  const isInside = (time: number): boolean => time >= start && time < end;
  if (batch.time.every(isInside)) return [batch];
  return batch.time.some(isInside) ? [selectRows(batch, (row) => isInside(batch.time[row]))] : [];
}
