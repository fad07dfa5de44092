// One MEP's CCMs, as they reach the capture.
import { sequenceStep } from '@availkit/sdk';
import { extend, type Span } from '@availkit/capture';
import { PERIODS_TO_WAIT } from '../pdu/pdu.ts';

export class Continuity {
  period = NaN;
  firstAt = NaN;
  lastAt = NaN;
  /** Time in which its CCMs came. */
  readonly heard: Span[] = [];
  /** From when the first missing CCM was due, to the one that cleared the defect. */
  readonly lost: Span[] = [];
  /** Time in which it said that it had a defect of its own. */
  readonly complaining: Span[] = [];
  hasRdi = false;
  /** A silence of the whole capture, which is not taken for loss of continuity until something shows that it was. */
  inDoubt: Span | undefined;
  readonly #clearAfter: number;
  #sequence = 0;
  /** Up to where the present loss of continuity is in `lost`. NaN while there is none. */
  #lostUntil = NaN;
  #sinceLoss: number[] = [];

  constructor(clearAfter: number) {
    this.#clearAfter = clearAfter;
  }

  get isLost(): boolean {
    return !Number.isNaN(this.#lostUntil);
  }

  /** Whether a CCM follows the last with no number missing. Y.1731's are all 0. */
  follows(sequence: number): boolean {
    return sequenceStep(this.#sequence, sequence, 32) === 1;
  }

  hear(now: number, period: number, hasRdi: boolean, sequence: number): void {
    this.advanceTo(now);
    if (Number.isNaN(this.firstAt)) this.firstAt = now;
    else if (this.isLost) this.#clear(now, period);
    else if (this.heard.length > 0) this.heard[this.heard.length - 1].end = now;
    else extend(this.heard, this.lastAt, now);
    // Its defect began as loss of continuity does, and was known 2.5 periods later.
    if (hasRdi) {
      const isFresh = !this.hasRdi && now > this.firstAt;
      const start = isFresh ? now - (PERIODS_TO_WAIT - 1) * period : now;
      extend(
        this.complaining,
        this.hasRdi && now - this.lastAt <= PERIODS_TO_WAIT * period ? this.lastAt : start,
        now,
      );
    }
    this.hasRdi = hasRdi;
    this.lastAt = now;
    this.period = period;
    this.#sequence = sequence;
  }

  advanceTo(now: number): void {
    if (!this.isLost) {
      if (!(now - this.lastAt > PERIODS_TO_WAIT * this.period)) return;
      this.#lostUntil = this.lastAt + this.period;
      extend(this.heard, this.lastAt, this.#lostUntil);
    }
    if (this.inDoubt) this.#lostUntil = Math.max(this.#lostUntil, this.inDoubt.end);
    extend(this.lost, this.#lostUntil, now);
    this.#lostUntil = Math.max(this.#lostUntil, now);
  }

  /** At the end of the capture, the last CCM vouches for its period. */
  finish(now: number): void {
    this.advanceTo(now);
    if (!this.isLost) extend(this.heard, this.lastAt, this.lastAt + this.period);
  }

  /** Says whether the silence in doubt was loss of continuity. */
  settleDoubt(wasLoss: boolean): void {
    if (wasLoss && this.inDoubt!.end > this.inDoubt!.start) {
      this.lost.push(this.inDoubt!);
      this.lost.sort((a, b) => a.start - b.start);
    }
    this.inDoubt = undefined;
  }

  #clear(now: number, period: number): void {
    if (now === this.lastAt) return;
    this.#sinceLoss = [...this.#sinceLoss.filter((time) => now - time <= PERIODS_TO_WAIT * period), now];
    if (this.#sinceLoss.length < this.#clearAfter) return;
    this.#lostUntil = NaN;
    this.#sinceLoss = [];
    this.heard.push({ start: now, end: now });
  }
}
