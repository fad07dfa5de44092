import { summariseDelays } from '../delays.ts';
import type { Transfer } from '../observations.ts';
import { MINUTE } from '../time/duration.ts';
import type { SentPacket } from './matcher.ts';
import { RepairBlocks, type RepairRule } from './repair.ts';

export interface Counting {
  /** No transfer crosses a multiple of this many milliseconds. */
  readonly slot: number;
  readonly paced?: boolean;
  readonly roundTrip?: boolean;
  /** Set if whatever arrives is seen, so that spurious packets can be counted. */
  readonly seesAll?: boolean;
  readonly repair?: RepairRule;
}

interface Slot {
  readonly time: number;
  end: number;
  readonly packets: SentPacket[];
  readonly variations: number[];
  readonly blocks: boolean[];
  spurious: number;
}

/** Turns the outcomes of a stream's packets into transfers. */
export class PacketCounter {
  readonly #counting: Counting;
  readonly #repair: RepairBlocks | undefined;
  #done: Transfer[] = [];
  #open: Slot | undefined;
  #last: SentPacket | undefined;
  #reached = -Infinity;
  #spurious = 0;
  /** The least delay of each slot of the last minute. */
  #least: { readonly end: number; readonly delay: number }[] = [];

  constructor(counting: Counting) {
    this.#counting = counting;
    this.#repair = counting.repair && new RepairBlocks(counting.repair);
  }

  /** In the order of sending. Time that no packet speaks for is in no transfer. */
  add(packet: SentPacket): void {
    this.#begin(packet.time);
    const slot = this.#slot();
    slot.packets.push(packet);
    const last = this.#last;
    if (last?.delay !== undefined && packet.delay !== undefined) {
      const longest = Math.max(last.longest ?? Infinity, packet.longest ?? Infinity);
      slot.variations.push(Math.min(longest, Math.abs(packet.delay - last.delay)));
    }
    this.#last = packet;
    const isImpaired = this.#repair?.add(packet);
    if (isImpaired !== undefined) slot.blocks.push(isImpaired);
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
    if (isLast && this.#spurious > 0 && this.#open) this.#slot();
    if (isLast) this.#close();
    return this.#done.splice(0);
  }

  /** Transfers begin and end on whole milliseconds, as reports do. */
  #begin(instant: number): void {
    const time = Math.floor(instant);
    if (time <= this.#reached) return;
    this.#close();
    this.#repair?.abandon();
    this.#last = undefined;
    this.#reached = time;
  }

  #reach(instant: number): void {
    const [{ slot }, end] = [this.#counting, Math.floor(instant)];
    while (this.#reached < end) {
      const open = this.#slot();
      const edge = (Math.floor(open.time / slot) + 1) * slot;
      this.#reached = open.end = Math.min(edge, end);
      if (open.end === edge) this.#close();
    }
  }

  #slot(): Slot {
    const time = this.#reached;
    this.#open ??= { time, end: time, packets: [], variations: [], blocks: [], spurious: 0 };
    this.#open.spurious += this.#spurious;
    this.#spurious = 0;
    return this.#open;
  }

  #close(): void {
    if (!this.#open) return;
    const { time, end, packets, variations, blocks, spurious } = this.#open;
    const { paced, roundTrip, seesAll, repair } = this.#counting;
    const total = (amountOf: (packet: SentPacket) => number | boolean | undefined): number =>
      packets.reduce((all, packet) => all + Number(amountOf(packet) ?? 0), 0);
    const hasOctets = packets.every(({ octets }) => octets !== undefined);
    const extent = packets.reduce((most, packet) => Math.max(most, packet.extent ?? 0), 0);
    this.#done.push({
      kind: 'transfer',
      time,
      end,
      sent: packets.length,
      lost: total(({ arrived }) => !arrived),
      unplaced: total(({ isUnplaced }) => isUnplaced) || undefined,
      lostThere: total(({ lostOn }) => lostOn === 'forward') || undefined,
      lostBack: total(({ lostOn }) => lostOn === 'backward') || undefined,
      errored: total(({ arrived }) => arrived === 'errored'),
      extra: seesAll ? spurious : undefined,
      duplicated: total(({ copies }) => copies),
      replicated: total(({ copies }) => Boolean(copies)),
      reordered: total(({ isReordered }) => isReordered),
      reorderExtent: extent || undefined,
      octets: hasOctets ? total(({ octets }) => octets) : undefined,
      receivedOctets: hasOctets
        ? total(({ arrived, octets }) => arrived === 'successful' && octets)
        : undefined,
      repairBlocks: repair && blocks.length,
      impairedBlocks: repair && blocks.filter(Boolean).length,
      variation: variations.length > 0 ? summariseDelays(variations) : undefined,
      ...this.#delaysOf(this.#open),
      roundTrip,
      paced,
    });
    this.#open = undefined;
  }

  /** Two clocks drift apart, so their offset is taken as constant only for a minute. */
  #delaysOf({ time, end, packets }: Slot): Pick<Transfer, 'delay' | 'excess'> {
    const timed = packets.filter(({ delay }) => delay !== undefined);
    if (timed.length === 0) return {};
    const delays = timed.map(({ delay }) => delay!);
    const own = delays.reduce((least, delay) => Math.min(least, delay));
    this.#least = [...this.#least.filter((each) => each.end > time - MINUTE), { end, delay: own }];
    if (own >= 0 && !timed.some(({ isOffset }) => isOffset)) return { delay: summariseDelays(delays) };
    const least = this.#least.reduce((all, { delay }) => Math.min(all, delay), own);
    return {
      excess: summariseDelays(
        timed.map(({ delay, longest = Infinity }) => Math.min(longest, delay! - least)),
      ),
    };
  }
}
