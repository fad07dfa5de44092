// The receiving end of one flow. Times are in milliseconds since its load began at each end.
import { withRoom } from '@availkit/core';
import type { Status } from './packet.ts';
import type { Flow, Plan } from './plan.ts';
import type { RawReceived } from './reading.ts';
import { Slots } from './slots.ts';

/** A duplicate that comes more frames than this after the first is taken for a late frame. */
const REMEMBERED = 1 << 16;

type BySending = Omit<RawReceived, 'arrivedOctets'> & { least: number };

export class Inflow {
  readonly flow: Flow;
  /** The least delay of the last slot that was closed. */
  leastDelay = Infinity;
  readonly #bySending: Slots<BySending>;
  readonly #byArrival: Slots<{ octets: number }>;
  readonly #seen = new Int32Array(REMEMBERED).fill(-1);
  /** These three wrap round. */
  #expected = 0;
  #received = 0;
  #misordered = 0;
  #latestDelay = NaN;
  /** Growing a large array would hold up the sender. */
  #usualFrames = 256;

  constructor(flow: Flow, plan: Plan) {
    this.flow = flow;
    this.#byArrival = new Slots(plan, () => ({ octets: 0 }));
    this.#bySending = new Slots<BySending>(plan, () => ({
      ...{ frames: 0, octets: 0, reordered: 0, duplicated: 0, least: Infinity },
      delays: new Float64Array(this.#usualFrames),
    }));
  }

  /** Slots of arrival begin `lag` after those of sending. A frame `isLost` if it came too late. */
  take(
    sequence: number,
    sentAt: number,
    arrival: number,
    lag: number,
    payload: number,
    isLost: boolean,
  ): void {
    const slot = this.#bySending.at(sentAt);
    const isRepeat = this.#seen[sequence & (REMEMBERED - 1)] === sequence;
    const isLate = ((sequence - this.#expected) | 0) < 0;
    if (isRepeat || isLate) this.#misordered = (this.#misordered + 1) | 0;
    if (isRepeat) return void (slot && slot.duplicated++);
    const size = payload + this.flow.overhead;
    this.#seen[sequence & (REMEMBERED - 1)] = sequence;
    this.#received = (this.#received + 1) | 0;
    this.#latestDelay = arrival - sentAt;
    if (!isLate) this.#expected = (sequence + 1) | 0;
    const arrived = this.#byArrival.at(Math.max(0, arrival - lag));
    if (arrived) arrived.octets += size;
    if (slot) slot.least = Math.min(slot.least, this.#latestDelay);
    if (!slot || isLost) return;
    slot.delays = withRoom(slot.delays, slot.frames + 1);
    slot.delays[slot.frames++] = this.#latestDelay;
    slot.octets += size;
    if (isLate) slot.reordered++;
    if (slot.frames > this.#usualFrames) this.#usualFrames *= 2;
  }

  status(now: number): Status {
    const echo = now - this.#latestDelay;
    this.#latestDelay = NaN;
    return { lost: (this.#expected - this.#received) | 0, misordered: this.#misordered, echo };
  }

  close(): RawReceived {
    const { least, delays, ...counts } = this.#bySending.close();
    this.leastDelay = least;
    return {
      ...counts,
      delays: delays.subarray(0, counts.frames),
      arrivedOctets: this.#byArrival.close().octets,
    };
  }
}
