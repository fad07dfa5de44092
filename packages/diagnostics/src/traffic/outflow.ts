// The sending end of one flow. Times are in milliseconds since its load began.
import { BATCH, type Outlet } from '@availkit/capture/ports';
import { timeFor } from './meter.ts';
import { BurstPacer, cycleOf, Pacer } from './pacers.ts';
import { type Stamp, type Status, writeFrame } from './packet.ts';
import type { Flow, Plan } from './plan.ts';
import type { Sent } from './reading.ts';
import { conditionOf, nextPosition, type Position, rateOfRow, rowFor, startOf } from './search.ts';
import { Slots } from './slots.ts';

/** A gap this long between two turns is the host's doing. */
export const STALL = 20;
/** A call that takes longer may have waited before it sent. */
const SLOW_CALL = 0.3;
/** The most of its rate that a flow gives up while it makes room for the test's own messages. */
const MOST_SPARED = 0.5;

const TICK = { least: 0.1, most: 1 };

export class Outflow {
  readonly flow: Flow;
  readonly slots: Slots<Sent>;
  readonly #index: number;
  readonly #outlet: Outlet;
  readonly #pacer: Pacer;
  readonly #end: number;
  readonly #sizes = new Int32Array(BATCH);
  readonly #topRow: number;
  #sequence = 0;
  #now = 0;
  #owed = 0;
  #position: Position | undefined;
  #heard = { lost: 0, misordered: 0, leastRoundTrip: Infinity };

  constructor(flow: Flow, index: number, plan: Plan, outlet: Outlet) {
    [this.flow, this.#index, this.#outlet, this.#end] = [flow, index, outlet, plan.slot * plan.slots];
    this.slots = new Slots<Sent>(plan, () => ({ frames: 0, octets: 0, missed: 0, held: 0, slip: 0 }));
    this.#topRow = rowFor(flow.rate);
    const cycle = flow.bursts && cycleOf(flow, flow.bursts);
    this.#pacer = cycle ? new BurstPacer(flow, flow.bursts!, cycle) : new Pacer(flow);
    if (this.#pacer instanceof BurstPacer) {
      this.#pacer.onBurst = (isWeak) => this.#count(isWeak ? 'weakBursts' : 'bursts', this.#now);
    }
    if (flow.search) this.#moveTo(startOf(flow.search));
  }

  get due(): number {
    return this.#pacer.due < this.#end ? this.#pacer.due : Infinity;
  }

  /** The least time from one batch to the next. */
  get tick(): number {
    const gathering = timeFor((this.flow.clump - 1) * this.flow.sizes[0], this.#pacer.rate);
    return Math.max(TICK.least, Math.min(TICK.most, gathering));
  }

  /** Sends a batch of what is due, if anything is. `clock` is read again after the call. */
  send(now: number, stamp: Stamp, clock: () => number): boolean {
    const pacer = this.#pacer;
    this.#pass('missed', now - this.flow.catchUp);
    const slot = this.slots.at(now);
    if (!slot) pacer.due = Math.max(pacer.due, Math.min(now, this.#end));
    if (!slot || pacer.due > now) return false;

    const { view } = this.#outlet;
    let count = 0;
    this.#now = now;
    for (; count < BATCH && pacer.due <= now; count++) {
      this.#sizes[count] = pacer.take(now);
      const at = this.#outlet.place(count, this.#sizes[count] - this.flow.overhead);
      writeFrame(view, at, stamp, this.#index, (this.#sequence + count) | 0, now);
    }
    const left = this.#outlet.send(count);
    const slip = clock() - now;
    this.#sequence = (this.#sequence + left) | 0;
    slot.frames += left;
    slot.slip = Math.max(slot.slip, slip);
    for (let place = 0; place < count; place++) {
      if (place < left) slot.octets += this.#sizes[place];
      else slot.missed += timeFor(this.#sizes[place], pacer.rate);
    }
    if (slip > SLOW_CALL && pacer instanceof BurstPacer) pacer.meter.skip(slip);
    if (this.#owed > 0) {
      const repaid = Math.min(this.#owed, MOST_SPARED * count * this.#sizes[0]);
      this.#owed -= repaid;
      pacer.due += timeFor(repaid, pacer.rate);
    }
    return true;
  }

  /** In place of `send`. */
  hold(now: number): void {
    this.#pass('missed', now - STALL);
    this.#pass('held', now);
  }

  /** Makes room for bytes that share its circuit, which a policer would count with it. */
  spare(octets: number): void {
    if (!this.flow.bursts) this.#owed = Math.min(this.#owed + octets, 0x10000);
  }

  hear({ lost, misordered, echo }: Status, now: number): void {
    if (Number.isNaN(echo)) return;
    const [before, { search }, roundTrip] = [this.#heard, this.flow, now - echo];
    this.#heard = { lost, misordered, leastRoundTrip: Math.min(before.leastRoundTrip, roundTrip) };
    const slot = this.slots.at(echo);
    if (slot) {
      const { min = roundTrip, max = roundTrip } = slot.roundTrips ?? {};
      slot.roundTrips = { min: Math.min(min, roundTrip), max: Math.max(max, roundTrip) };
    }
    if (!search || now < search.from) return;
    const errors =
      Math.max(0, (lost - before.lost) | 0) +
      (search.countsMisordered ? (misordered - before.misordered) | 0 : 0);
    const condition = conditionOf(errors, roundTrip - this.#heard.leastRoundTrip, search);
    if (condition !== 'clean') this.#count('pushedBack', now);
    this.#moveTo(nextPosition(this.#position!, condition, search, this.#topRow));
  }

  #moveTo(position: Position): void {
    this.#position = position;
    this.#pacer.rate = Math.min(this.flow.rate, rateOfRow(position.row));
  }

  #count(name: 'bursts' | 'weakBursts' | 'pushedBack', now: number): void {
    const slot = this.slots.at(now);
    if (slot) slot[name] = (slot[name] ?? 0) + 1;
  }

  /** What was due before `until` is not sent. */
  #pass(reason: 'missed' | 'held', until: number): void {
    if (this.#pacer.due >= until) return;
    this.slots.spread(reason, this.#pacer.due, until);
    this.#pacer.due = until;
  }
}
