import { StretchFinder, type StretchRule } from '../definitions/user-uptime/user-stretches.ts';
import { UserTime } from '../definitions/user-uptime/user-time.ts';
import type { Attempts } from '../evidence/attempt-log.ts';
import type { AttemptRows } from '../evidence/attempt-rows.ts';
import { NESTING_REACH } from '../evidence/count-once.ts';
import { type AttemptBatch, NONE, Outcome } from '../observations.ts';
import { MINUTE } from '../time/duration.ts';
import { minuteOf, type Period, widen } from '../time/period.ts';
import { bucketsOf } from '../timeline/timeline.ts';
import { emptySums, type SliceSums } from './sums.ts';

/** The evidence that a period's sums depend on. */
export function neededFor({ start, end }: Period, { cutoff }: StretchRule): Period {
  return { start: start - cutoff - NESTING_REACH, end: end + cutoff + 1 };
}

/** The whole minutes whose sums can change when attempts arrive for a period. */
export function touchedBy({ start, end }: Period, { cutoff }: StretchRule): Period {
  return {
    start: Math.max(0, minuteOf(start - cutoff) * MINUTE),
    end: Math.ceil((end + cutoff + NESTING_REACH) / MINUTE) * MINUTE,
  };
}

/**
 * Sums a period's attempts, and yields after each batch so that a server can see to other things meanwhile.
 * Down runs are kept only of users who go by numbers, so that no name outlives its evidence.
 */
export function* summing(
  attempts: Attempts,
  period: Period,
  rule: StretchRule,
): Generator<void, { sums: SliceSums[]; lastAttemptsSince(time: number): AttemptBatch }> {
  const sums = attempts.slices.map(emptySums);
  const counter = new MinuteCounter(attempts.causes, period, sums);
  const finder = new StretchFinder(attempts, rule);
  const userTime = new UserTime(attempts, period, (code, slice, { start, end }) => {
    const user = attempts.users[code];
    if (typeof user !== 'number') return;
    const { downRuns } = sums[slice];
    downRuns.user.push(user);
    downRuns.start.push(start);
    downRuns.end.push(end);
  });
  for (const rows of attempts.inTimeOrder([widen(period, rule.cutoff)])) {
    counter.add(rows);
    userTime.add(finder.closedBy(rows));
    yield;
  }
  userTime.finish().forEach(({ minutes }, slice) => {
    const table = sums[slice].userTime;
    for (const { minute, good, bad } of bucketsOf(minutes, 1)) {
      table.time.push(Math.max(period.start, minute * MINUTE));
      table.good.push(good);
      table.bad.push(bad);
    }
  });
  return {
    sums: sums.filter(({ counts, userTime }) => counts.time.length + userTime.time.length > 0),
    lastAttemptsSince: (time) => finder.lastAttemptsSince(time, attempts),
  };
}

class MinuteCounter {
  readonly #causes: readonly string[];
  readonly #period: Period;
  readonly #sums: readonly SliceSums[];
  /** This minute's rows of `counts`, by slice and cause. */
  readonly #rows = new Map<number, number>();
  #minuteStart = -Infinity;

  constructor(causes: readonly string[], period: Period, sums: readonly SliceSums[]) {
    this.#causes = causes;
    this.#period = period;
    this.#sums = sums;
  }

  add({ length, time, outcome, user, cause, slice, weight }: AttemptRows): void {
    const { start, end } = this.#period;
    const sliceCount = this.#sums.length;
    for (let row = 0; row < length; row++) {
      if (time[row] < start || time[row] >= end) continue;
      if (time[row] >= this.#minuteStart + MINUTE) {
        this.#minuteStart = minuteOf(time[row]) * MINUTE;
        this.#rows.clear();
      }
      const failed = outcome[row] !== Outcome.success;
      const causeCode = failed && cause ? cause[row] : NONE;
      const sliceCode = slice ? slice[row] : 0;
      const key = (failed ? causeCode + 2 : 0) * sliceCount + sliceCode;
      const { counts } = this.#sums[sliceCode];
      let at = this.#rows.get(key);
      if (at === undefined) {
        this.#rows.set(key, (at = counts.time.push(Math.max(start, this.#minuteStart)) - 1));
        counts.outcome.push(failed ? Outcome.failure : Outcome.success);
        counts.cause.push(causeCode === NONE ? '' : this.#causes[causeCode]);
        for (const column of [counts.weight, counts.withoutUser, counts.scaledUp]) column.push(0);
      }
      const amount = weight ? weight[row] : 1;
      counts.weight[at] += amount;
      if (!user || user[row] === NONE) counts.withoutUser[at] += amount;
      if (amount > 1) counts.scaledUp[at] += amount;
    }
  }
}
