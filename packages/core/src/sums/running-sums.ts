import type { StretchRule } from '../definitions/user-uptime/user-stretches.ts';
import { AttemptLog } from '../evidence/attempt-log.ts';
import { runsUntil } from '../evidence/count-once.ts';
import { memoryScratch, type Scratch } from '../evidence/scratch.ts';
import { type Attempt, type AttemptBatch, attemptBatch } from '../observations.ts';
import { summing, touchedBy } from './summer.ts';
import { addSums, rowsFrom, type SliceSums } from './sums.ts';

/**
 * Sums of the attempts before a whole minute, with what those after it need to know of them: each recent user's last
 * attempt, and the attempts that are still running. So the newest evidence can be summed, again and again as more
 * comes, without reading a cutoff's worth of older evidence each time.
 */
export interface RunningSums {
  readonly at: number;
  readonly sums: readonly SliceSums[];
  readonly carried: readonly AttemptBatch[];
}

export function nothingBefore(at: number): RunningSums {
  return { at, sums: [], carried: [] };
}

/** Carries running sums on to a later whole minute. It changes nothing, so a step can be taken and then forgotten. */
export class SumsStep {
  readonly #from: RunningSums;
  readonly #until: number;
  readonly #log: AttemptLog;
  readonly #running: Attempt[] = [];

  constructor(from: RunningSums, until: number, scratch: Scratch = memoryScratch()) {
    this.#from = from;
    this.#until = until;
    this.#log = new AttemptLog(scratch);
    for (const batch of from.carried) this.add(batch);
  }

  /** Takes the attempts from the first minute up to the second, and no others, in any order. */
  add(batch: AttemptBatch): void {
    this.#log.add(batch);
    const { length, time, id, duration } = batch;
    for (let row = 0; id && row < length; row++) {
      if (Number.isNaN(id[row]) || runsUntil(time[row], duration?.[row]) < this.#until) continue;
      this.#running.push({ time: time[row], outcome: 'success', id: id[row], duration: duration?.[row] });
    }
  }

  *finish(rule: StretchRule): Generator<void, RunningSums> {
    const { at, sums } = this.#from;
    const period = { start: touchedBy({ start: at, end: at }, rule).start, end: this.#until };
    const summed = yield* summing(this.#log, period, rule);
    // What was carried has been counted already.
    const added = summed.sums.map((ofSlice) => ({ ...ofSlice, counts: rowsFrom(ofSlice.counts, at) }));
    const carried = [summed.lastAttemptsSince(this.#until - rule.cutoff), attemptBatch(this.#running)];
    return { at: this.#until, sums: addSums(sums, added), carried };
  }
}
