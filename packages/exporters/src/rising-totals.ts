import { type Amounts, type Timeline, totalsOf } from '@availkit/core';

const ACCOUNTS = ['good', 'bad', 'unknown', 'excluded'] as const;
const zero = (): Amounts => ({ good: 0, bad: 0, unknown: 0, excluded: 0 });

/**
 * Totals for counters, from a window of minutes that moves on and is revised. Late evidence can lower a true total,
 * and a counter that fell would be taken for a restart. So each is the highest that its true total has been: it
 * stands still until the truth has caught up, and is exact from then on.
 */
export class RisingTotals {
  readonly #highest = zero();
  /** The true total, less what is in the window. */
  readonly #outside = zero();
  #last: { minutes: Timeline['minutes']; end: number } | undefined;

  /** Counts the minutes before `end`. If `isPast`, nothing in them is new. */
  update(minutes: Timeline['minutes'], end: number, isPast: boolean): Amounts {
    const inside = totalsOf(minutes, 0, end);
    const left = this.#last
      ? totalsOf(this.#last.minutes, 0, Math.min(minutes.edges[0], this.#last.end))
      : zero();
    this.#last = { minutes, end };
    for (const account of ACCOUNTS) {
      if (isPast) this.#outside[account] = this.#highest[account] - inside[account];
      else {
        this.#outside[account] += left[account];
        this.#highest[account] = Math.max(this.#highest[account], this.#outside[account] + inside[account]);
      }
    }
    return { ...this.#highest };
  }
}
