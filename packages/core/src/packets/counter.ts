import { summariseDelays } from '../delays.ts';
import type { Transfer } from '../observations.ts';
import { MINUTE, SECOND } from '../time/duration.ts';
import type { SentPacket } from './matcher.ts';
import { RepairBlocks, type RepairRule } from './repair.ts';

/** Y.1540's severe loss block. */
const USUAL_SLOT = 10 * SECOND;

export interface Counting {
  /**
   * No transfer crosses a multiple of this many milliseconds. By default it is 10 s, but slots that follow one another in a
   * minute and lost nothing are one transfer.
   */
  readonly slot?: number;
  readonly paced?: boolean;
  readonly roundTrip?: boolean;
  /** Set if whatever arrives is seen, so that spurious packets can be counted. */
  readonly seesAll?: boolean;
  readonly repair?: RepairRule;
}

class Counts {
  sent = 0;
  lost = 0;
  unplaced = 0;
  lostThere = 0;
  lostBack = 0;
  errored = 0;
  extra = 0;
  duplicated = 0;
  replicated = 0;
  reordered = 0;
  /** NaN if the size of any is not known. */
  octets = 0;
  receivedOctets = 0;
  repairBlocks = 0;
  impairedBlocks = 0;
  /** Delays between clocks that differ. */
  offset = 0;
}

class Slot {
  readonly time: number;
  end: number;
  extent = 0;
  readonly counts = new Counts();
  delays: number[] = [];
  /** For each delay, what it cannot truly be longer than. */
  longest: number[] = [];
  variations: number[] = [];

  constructor(time: number) {
    this.time = this.end = time;
  }

  add(packet: SentPacket): void {
    const { counts } = this;
    const { arrived, octets = NaN, delay, copies } = packet;
    counts.sent++;
    counts.octets += octets;
    if (!arrived) {
      counts.lost++;
      if (packet.isUnplaced) counts.unplaced++;
      if (packet.lostOn) counts[packet.lostOn === 'forward' ? 'lostThere' : 'lostBack']++;
      return;
    }
    if (arrived === 'errored') counts.errored++;
    else counts.receivedOctets += octets;
    if (copies) [counts.duplicated, counts.replicated] = [counts.duplicated + copies, counts.replicated + 1];
    if (packet.isReordered) {
      [counts.reordered, this.extent] = [counts.reordered + 1, Math.max(this.extent, packet.extent ?? 0)];
    }
    if (delay === undefined) return;
    if (packet.isOffset) counts.offset++;
    this.delays.push(delay);
    this.longest.push(packet.longest ?? Infinity);
  }

  join(next: Slot): this {
    for (const name of Object.keys(this.counts) as (keyof Counts)[]) this.counts[name] += next.counts[name];
    for (const name of ['delays', 'longest', 'variations'] as const) {
      this[name] = this[name].concat(next[name]);
    }
    this.end = next.end;
    this.extent = Math.max(this.extent, next.extent);
    return this;
  }
}

/** Turns the outcomes of a stream's packets into transfers. */
export class PacketCounter {
  readonly #counting: Counting;
  readonly #repair: RepairBlocks | undefined;
  readonly #done: Transfer[] = [];
  #open: Slot | undefined;
  /** Slots that lost nothing, and that the next may join. */
  #clean: Slot | undefined;
  #last: SentPacket | undefined;
  #reached = -Infinity;
  #spurious = 0;
  /** The least delay of each transfer of the last minute. */
  #least: { readonly end: number; readonly delay: number }[] = [];

  constructor(counting: Counting) {
    this.#counting = counting;
    this.#repair = counting.repair && new RepairBlocks(counting.repair);
  }

  /** In the order of sending. Time that no packet speaks for is in no transfer. */
  add(packet: SentPacket): void {
    this.#begin(packet.time);
    const slot = this.#slot();
    slot.add(packet);
    const last = this.#last;
    if (last?.delay !== undefined && packet.delay !== undefined) {
      const longest = Math.max(last.longest ?? Infinity, packet.longest ?? Infinity);
      slot.variations.push(Math.min(longest, Math.abs(packet.delay - last.delay)));
    }
    this.#last = packet;
    const isImpaired = this.#repair?.add(packet);
    if (isImpaired !== undefined) slot.counts.repairBlocks++;
    if (isImpaired) slot.counts.impairedBlocks++;
    this.#reach(packet.end);
  }

  /** In place of a packet: the path was watched, and nothing was sent. */
  addIdle(time: number, end: number): void {
    this.#begin(time);
    this.#reach(end);
  }

  /** Counts a packet that arrived and was never sent, with the next that was. */
  addSpurious(): void {
    this.#spurious++;
  }

  /** The transfers that are whole, or with `isLast` all. */
  take(isLast = false): Transfer[] {
    if (isLast && this.#open) this.#slot();
    if (isLast) this.#close(true);
    return this.#done.splice(0);
  }

  /** Transfers begin and end on whole milliseconds, as reports do. */
  #begin(instant: number): void {
    const time = Math.floor(instant);
    if (time <= this.#reached) return;
    this.#close(true);
    this.#repair?.abandon();
    this.#last = undefined;
    this.#reached = time;
  }

  #reach(instant: number): void {
    const end = Math.floor(instant);
    const length = this.#counting.slot ?? USUAL_SLOT;
    while (this.#reached < end) {
      const open = this.#slot();
      const edge = (Math.floor(open.time / length) + 1) * length;
      this.#reached = open.end = Math.min(edge, end);
      if (open.end === edge) this.#close(this.#counting.slot !== undefined || edge % MINUTE === 0);
    }
  }

  #slot(): Slot {
    this.#open ??= new Slot(this.#reached);
    this.#open.counts.extra += this.#spurious;
    this.#spurious = 0;
    return this.#open;
  }

  #close(endsJoining: boolean): void {
    const open = this.#open;
    const isLossy = open !== undefined && open.counts.lost > 0;
    if (open && !isLossy) this.#clean = this.#clean?.join(open) ?? open;
    if (this.#clean && (isLossy || endsJoining)) {
      this.#write(this.#clean);
      this.#clean = undefined;
    }
    if (isLossy) this.#write(open);
    this.#open = undefined;
  }

  #write(slot: Slot): void {
    const { time, end, counts, extent, variations } = slot;
    const { sent, lost, errored, duplicated, replicated, reordered } = counts;
    const { paced, roundTrip, seesAll, repair } = this.#counting;
    const hasOctets = !Number.isNaN(counts.octets);
    this.#done.push({
      ...{
        kind: 'transfer',
        time,
        end,
        sent,
        lost,
        errored,
        duplicated,
        replicated,
        reordered,
        roundTrip,
        paced,
      },
      unplaced: counts.unplaced || undefined,
      lostThere: counts.lostThere || undefined,
      lostBack: counts.lostBack || undefined,
      extra: seesAll ? counts.extra : undefined,
      reorderExtent: extent || undefined,
      octets: hasOctets ? counts.octets : undefined,
      receivedOctets: hasOctets ? counts.receivedOctets : undefined,
      repairBlocks: repair && counts.repairBlocks,
      impairedBlocks: repair && counts.impairedBlocks,
      variation: variations.length > 0 ? summariseDelays(variations) : undefined,
      ...this.#delaysOf(slot),
    });
  }

  /** Two clocks drift apart, so their offset is taken as constant only for a minute. */
  #delaysOf({ end, counts, delays, longest }: Slot): Pick<Transfer, 'delay' | 'excess'> {
    if (delays.length === 0) return {};
    const own = delays.reduce((least, delay) => Math.min(least, delay));
    this.#least = [...this.#least.filter((each) => each.end > end - MINUTE), { end, delay: own }];
    if (own >= 0 && counts.offset === 0) return { delay: summariseDelays(delays) };
    const least = this.#least.reduce((all, { delay }) => Math.min(all, delay), own);
    return { excess: summariseDelays(delays.map((delay, place) => Math.min(longest[place], delay - least))) };
  }
}
