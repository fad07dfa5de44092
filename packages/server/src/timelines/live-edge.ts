import {
  clip,
  endOfMinute,
  HOUR,
  MINUTE,
  minuteOf,
  neededFor,
  nothingBefore,
  type Period,
  type RunningSums,
  type SliceSums,
  type StretchRule,
  type Subject,
  sumsWithin,
  touchedBy,
} from '@availkit/core';
import type { Store } from '@availkit/store';
import { stepThroughEvidence } from './loaded-evidence.ts';

/** Changes further than this from the end of the evidence are backfill. */
const LONGEST_STEP = 4 * HOUR;
/** How far the running sums stay behind the newest evidence: at first, and after it has often come later than that. */
const LAG = { least: 2 * MINUTE, most: 15 * MINUTE };

/**
 * Sums the newest evidence of a live subject at a cost that follows the new evidence, not the cutoff. It is only a
 * cache: whatever arrives for a time that it has passed makes it start again from the store.
 */
export class LiveEdge {
  usedAt = 0;
  #running: RunningSums | undefined;
  #lag = LAG.least;

  static suits(changed: Period, span: Period): boolean {
    return span.end - changed.start <= LONGEST_STEP;
  }

  /** The sums from the first minute that the changes can touch to the end of the evidence. */
  async sumsAfter(
    changedFrom: number,
    store: Store,
    subject: Subject,
    span: Period,
    rule: StretchRule,
    signal: AbortSignal,
  ): Promise<{ period: Period; sums: SliceSums[] }> {
    const step = (from: RunningSums, until: number): Promise<RunningSums> =>
      stepThroughEvidence(store, subject, from, until, rule, signal);
    const reachOf = (at: number): Period => ({
      start: touchedBy({ start: at, end: at }, rule).start,
      end: span.end,
    });
    const period = clip(reachOf(changedFrom), span);
    let running = this.#running;
    if (running && running.at > changedFrom) {
      this.#lag = Math.min(LAG.most, this.#lag + running.at - changedFrom);
    }
    this.usedAt = Date.now();
    // A sender whose clock is ahead must not draw it past what the others are still sending.
    const settledAt = Math.min(span.end, endOfMinute(this.usedAt)) - this.#lag;
    if (!running || running.at > changedFrom || span.end - running.at > LONGEST_STEP) {
      const needed = neededFor(reachOf(Math.min(changedFrom, settledAt)), rule);
      running = nothingBefore(Math.max(span.start, minuteOf(needed.start) * MINUTE));
    }
    const settled = await step(running, settledAt);
    const { sums } = await step(settled, span.end);
    this.#running = { ...settled, sums: sumsWithin(settled.sums, reachOf(settled.at)) };
    return { period, sums: sumsWithin(sums, period) };
  }
}
