// One end's part in one load, once it has begun. Its methods take instants of the engine's clock.
import type { Outlet } from '@availkit/capture/ports';
import { MINUTE, SECOND } from '@availkit/core';
import { Inflow } from './inflow.ts';
import { Outflow } from './outflow.ts';
import { flowAt, sequenceAt, timeAt } from './packet.ts';
import type { End, Flow, Plan } from './plan.ts';
import type { RawReading } from './reading.ts';
import { Slots } from './slots.ts';

const FURTHEST_AHEAD = MINUTE;
/** The other end may begin so much later. */
const LONGEST_ROUND_TRIP = 2 * SECOND;

export class Load {
  readonly origin: number;
  readonly outflows: readonly Outflow[];
  readonly inflows: readonly Inflow[];
  readonly #plan: Plan;
  readonly #host: Slots<{ drops: number; deaf: number; unstamped: number }>;
  /** How long after they are sent frames come, by the two ends' clocks: the first, and those of late. It follows their drift. */
  #firstLag = NaN;
  #lag = 0;
  /** The same for each flow, since one's path may be much the slower. */
  readonly #lags: number[] = [];
  #closed = 0;

  constructor(plan: Plan, end: End, origin: number, outletFor: (flow: Flow) => Outlet) {
    const [sent, received] = end === 'near' ? [plan.forward, plan.backward] : [plan.backward, plan.forward];
    [this.#plan, this.origin] = [plan, origin];
    this.outflows = sent.map((flow, index) => new Outflow(flow, index, plan, outletFor(flow)));
    this.inflows = received.map((flow) => new Inflow(flow, plan));
    this.#host = new Slots(plan, () => ({ drops: 0, deaf: 0, unstamped: 0 }));
  }

  get isOver(): boolean {
    return this.#closed === this.#plan.slots;
  }

  take(view: DataView, at: number, payload: number, arrival: number, isExact: boolean): void {
    const [sentAt, came] = [timeAt(view, at), arrival - this.origin];
    if (Number.isNaN(this.#firstLag)) this.#firstLag = this.#lag = came - sentAt;
    // A damaged time must not open slots that are far ahead.
    if (sentAt > came - this.#lag + FURTHEST_AHEAD) return;
    const flow = flowAt(view, at);
    if (flow >= this.inflows.length) return;
    const isLost = isExact && came - sentAt - (this.#lags[flow] ??= came - sentAt) > this.#plan.wait;
    this.inflows[flow].take(sequenceAt(view, at), sentAt, came, this.#firstLag, payload, isLost);
  }

  /** Charges the slots whose frames were to come in a span. */
  note(what: 'drops' | 'deaf' | 'unstamped', from: number, to: number, amount?: number): void {
    const shift = this.origin + this.#lag;
    this.#host.spread(what, from - shift, to - shift, amount);
  }

  /** The next slot, if nothing more can come for it. `readUntil` is how far the sockets have been read. */
  close(readUntil: number): Omit<RawReading, 'origin'> | undefined {
    const { slot, wait } = this.#plan;
    const end = this.origin + (this.#closed + 1) * slot;
    const lag =
      Number.isNaN(this.#firstLag) && this.inflows.length > 0
        ? LONGEST_ROUND_TRIP
        : this.#lags.reduce((a, b) => Math.max(a, b), this.#lag);
    if (readUntil < end + Math.max(wait + lag, wait / 2)) return undefined;
    const { drops, deaf, unstamped } = this.#host.close();
    const received = this.inflows.map((inflow) => inflow.close());
    const least = Math.min(...this.inflows.map(({ leastDelay }) => leastDelay));
    if (least < Infinity) this.#lag = least;
    for (const [flow, { leastDelay }] of this.inflows.entries()) {
      if (leastDelay < Infinity) this.#lags[flow] = leastDelay;
    }
    const sent = this.outflows.map(({ slots }) => slots.close());
    return {
      slot: this.#closed++,
      drops: Math.ceil(drops - 1e-6),
      deaf,
      unstamped: Math.ceil(unstamped) || undefined,
      sent,
      received,
    };
  }
}
