import { HOUR, SECOND } from '@availkit/sdk';

const TICK = 50;
/** With no tick for this long, the program was not running. */
const STALL = 150;
/** `Date.now` is up to a millisecond behind. */
const STEP = 3;
const SHARP = 0.01;

/** A clock that is exact to the microsecond, and knows when this program was stalled, suspended or had its clock set. */
export class Vigil {
  /** How often the clock has been set back by more than a second. */
  setBacks = 0;
  #origin = performance.timeOrigin;
  #last = performance.now();
  #stalls: { readonly start: number; readonly end: number }[] = [];
  readonly #ticker = setInterval(() => this.now(), TICK).unref();

  constructor() {
    // Node's own origin is some way off.
    for (let tries = 0; tries < 20 && this.#anchor(0) === 0; tries++);
  }

  /** An instant of `performance.now`, by this clock. */
  at(monotonic = performance.now()): number {
    this.now();
    return this.#origin + monotonic;
  }

  /** In epoch milliseconds. */
  now(): number {
    const before = this.#origin + this.#last;
    const [wall, monotonic] = [Date.now(), performance.now()];
    const isLate = monotonic - this.#last > STALL;
    this.#last = monotonic;
    const step = Math.abs(wall - this.#origin - monotonic) > STEP ? this.#anchor(1) : 0;
    const now = this.#origin + this.#last;
    if (step < -SECOND) [this.setBacks, this.#stalls] = [this.setBacks + 1, []];
    if (isLate || step !== 0) {
      const stall = { start: Math.min(before, now), end: Math.max(before, now) };
      this.#stalls = [...this.#stalls.filter(({ end }) => end > now - HOUR), stall];
    }
    return now;
  }

  /** For how many milliseconds of a span it was not watching. */
  stalledIn(start: number, end: number): number {
    let total = 0;
    for (let place = this.#stalls.length - 1; this.#stalls[place]?.end > start; place--) {
      total += Math.max(
        0,
        Math.min(end, this.#stalls[place].end) - Math.max(start, this.#stalls[place].start),
      );
    }
    return total;
  }

  close(): void {
    clearInterval(this.#ticker);
  }

  /** Waits for the date's next millisecond, and returns by how much that moves this clock, unless by less than `least`. */
  #anchor(least: number): number {
    // The date turns between `before`, read ahead of its last old value, and `#last`, read after its first new one.
    let before = performance.now();
    const from = Date.now();
    let wall = from;
    for (let ahead = before; wall === from;) {
      before = ahead;
      ahead = performance.now();
      wall = Date.now();
      this.#last = performance.now();
    }
    const step = wall - this.#last - this.#origin;
    // Being put off the processor between two readings looks like a step.
    if (this.#last - before > SHARP || Math.abs(step) < least) return 0;
    this.#origin += step;
    return step;
  }
}
