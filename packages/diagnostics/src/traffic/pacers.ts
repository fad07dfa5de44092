// When each frame of a flow is due, in milliseconds since its load began.
import { sum } from '@availkit/core';
import { LINE_OVERHEAD } from './layers.ts';
import { bytesIn, Meter, timeFor } from './meter.ts';
import type { Bursts, Flow } from './plan.ts';

type Paced = Pick<Flow, 'sizes' | 'rate'>;

/** Each gap follows the size of the frame before it: Y.1564 §8.1.2. */
export class Pacer {
  due = 0;
  rate: number;
  readonly #sizes: readonly number[];
  #place = 0;

  constructor({ sizes, rate }: Paced) {
    [this.#sizes, this.rate] = [sizes, rate];
  }

  get upcoming(): number {
    return this.#sizes[this.#place];
  }

  /** The size of the frame that is due, which is sent at `now`. */
  take(now: number): number {
    const size = this.upcoming;
    this.#place = (this.#place + 1) % this.#sizes.length;
    this.due = this.dueAfter ? this.dueAfter(size, now) : this.evenlyAfter(size);
    return size;
  }

  protected dueAfter?(size: number, now: number): number;

  protected evenlyAfter(size: number): number {
    return this.due + timeFor(size, this.rate);
  }
}

export interface Cycle {
  /** At which the bucket is refilled. */
  readonly refill: number;
  /** The bytes that a burst leaves in it. */
  readonly reserve: number;
  /** About so many frames make a burst. */
  readonly frames: number;
}

/** Y.1564 Appendix I. `undefined` if no burst can drain the bucket. */
export function cycleOf({ sizes, rate }: Paced, { bucket, portRate, under }: Bursts): Cycle | undefined {
  const [refill, largest, mean] = [rate - (under?.cir ?? 0), Math.max(...sizes), sum(sizes) / sizes.length];
  const reserve = Math.max(
    0.01 * bucket,
    (under ? 2.5 : 1.5) * largest,
    Math.min(bucket / 2, bytesIn(1, refill)),
  );
  const drain = mean - (rate * (mean + LINE_OVERHEAD)) / portRate;
  if (drain <= 0 || bucket < largest + reserve) return undefined;
  return { refill, reserve, frames: 1 + Math.floor((bucket + (under?.cbs ?? 0) - mean - reserve) / drain) };
}

/** It follows the bucket by the times at which frames really leave, so a host that is late still drains it, and no further. */
export class BurstPacer extends Pacer {
  /** A slow host cannot outrun the refill, and its burst is weak. */
  onBurst: (isWeak: boolean) => void = () => {};
  readonly meter: Meter;
  readonly #bursts: Bursts;
  readonly #cycle: Cycle;
  #phase: 'burst' | 'recovery' | 'steady' | 'filling' = 'burst';
  #sent = 0;
  #inBurst = 0;
  #overflowsAt = 0;

  constructor(flow: Paced, bursts: Bursts, cycle: Cycle) {
    super(flow);
    [this.#bursts, this.#cycle] = [bursts, cycle];
    this.meter = new Meter({ cir: 0, cbs: 0, ...bursts.under, eir: cycle.refill, ebs: bursts.bucket });
  }

  protected override dueAfter(size: number, now: number): number {
    const [{ meter }, { bucket, portRate, under }, { refill, reserve, frames }] = [
      this,
      this.#bursts,
      this.#cycle,
    ];
    const whenAt = (level: number): number => now + timeFor(level - meter.yellow, refill);
    meter.take(now, size);
    this.#sent++;

    if (this.#phase === 'burst') {
      const backToBack = this.due + timeFor(size + LINE_OVERHEAD, portRate);
      const hasRoom = whenAt(reserve + this.upcoming) <= Math.max(now, backToBack);
      if (hasRoom && this.#sent < 3 * frames + 10) return backToBack;
      this.onBurst(hasRoom);
      [this.#phase, this.#inBurst] = ['recovery', this.#sent];
    }
    // While the excess bucket of E.3 refills, frames go on at the committed rate.
    const committed = under ? this.due + timeFor(size, under.cir) : Infinity;
    if (this.#phase === 'recovery') {
      if (committed < whenAt(bucket / 2)) return committed;
      this.#phase = 'steady';
      return under ? committed : Math.max(now, whenAt(bucket / 2));
    }
    if (this.#phase === 'steady') {
      if (this.#sent < 10 * this.#inBurst) return this.evenlyAfter(size);
      [this.#phase, this.#overflowsAt] = ['filling', whenAt(1.02 * bucket)];
    }
    if (committed < this.#overflowsAt) return committed;
    [this.#phase, this.#sent] = ['burst', 0];
    return this.#overflowsAt;
  }
}
