// The packets from one address to another, as each end of a path saw them.
import { IP_PROTOCOL, type IpPacket, type Span } from '@availkit/capture';
import { PacketCounter, PacketMatcher, type RepairRule, type SentPacket, type Transfer } from '@availkit/sdk';
import type { End, PairNotes } from './pair.ts';

/** Of a payload: enough for a sequence number, or for TCP's header and its time stamps. */
const NAMING = { tcp: 32, other: 16 };
const TCP_CHECKSUM = [16, 17];
const LONGEST_ON_A_WIRE = 1500;

export interface Sighting {
  readonly time: number;
  /** From what tells it from the packets around it. */
  readonly key: number;
  /** From all the rest. NaN if the capture cut it. */
  readonly content: number;
  readonly octets: number;
  readonly hops: number;
  readonly isTcp: boolean;
}

/** Two 32-bit multiplicative hashes, of which 52 bits are kept. */
function hashOf(
  view: DataView,
  from: number,
  to: number,
  seeds: readonly number[],
  skipped: readonly number[] = [],
): number {
  let [high, low] = [0x811c9dc5, 0x9e3779b9];
  const mix = (value: number): void => {
    high = Math.imul(high ^ value, 0x01000193);
    low = Math.imul(low ^ value ^ (high >>> 15), 0x85ebca6b);
  };
  for (const seed of seeds) for (const part of [seed >>> 16, seed & 0xffff]) mix(part);
  for (let at = from; at < to; at++) if (!skipped.includes(at - from)) mix(view.getUint8(at));
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Transport checksums are left out, since a sender's card fills them in after the capture. */
export function sightingOf(ip: IpPacket, time: number): Sighting {
  const { view, start, end, size, protocol, octets, identification, hops } = ip;
  const isTcp = protocol === IP_PROTOCOL.tcp;
  const named = Math.min(end, start + (isTcp ? NAMING.tcp : NAMING.other));
  const seeds = [protocol, identification, size, protocol === IP_PROTOCOL.udp ? ip.ports : 0];
  const key = hashOf(view, start, named, seeds, isTcp ? TCP_CHECKSUM : []);
  return { time, key, content: end - start < size ? NaN : hashOf(view, named, end, []), octets, hops, isTcp };
}

interface Rule {
  readonly wait: number;
  readonly slot?: number;
  readonly synchronised: boolean;
  readonly repair?: RepairRule;
}

export class Flow {
  readonly source: string;
  readonly destination: string;
  /** In each capture, in time order. */
  readonly sightings: [Sighting[], Sighting[]] = [[], []];
  /** The median of how much later the second capture saw a packet. `undefined` if none is in both. */
  lead: number | undefined;
  /** By how much the hop count is lower in the second. */
  hops = 0;
  /** Once it is counted: around what was sent while the far capture shows nothing at all. */
  unseen: Span | undefined;
  /** The extremes of those leads. */
  #range = [Infinity, -Infinity];

  constructor(source: string, destination: string) {
    this.source = source;
    this.destination = destination;
  }

  compare(): void {
    const [first, second] = this.sightings.map(distinctIn);
    const leads: number[] = [];
    for (const [key, one] of first) {
      const other = second.get(key);
      if (!one || !other) continue;
      leads.push(other.time - one.time);
      this.hops = one.hops - other.hops;
    }
    const sorted = Float64Array.from(leads).sort();
    this.lead = sorted.at(sorted.length >> 1);
    this.#range = [sorted[0], sorted.at(-1)!];
  }

  /** The least delay by the two clocks. `from` is the capture at the ingress. */
  leastFrom(from: number): number {
    return from === 0 ? this.#range[0] : -this.#range[1];
  }

  count(from: number, ends: readonly End[], rule: Rule, notes: PairNotes): Transfer[] {
    const { wait, slot, repair } = rule;
    const [ingress, egress] = [ends[from], ends[1 - from]];
    const agree = rule.synchronised;
    // Where the clocks differ, the quickest packet is taken to have had no delay.
    const offset = agree ? 0 : this.leastFrom(from);
    const [sent, arrived] = this.#comparable(from, notes);
    const keys = new Map(sent.map((each) => [each.key, each]));
    const arrivedKeys = new Set(arrived.map(({ key }) => key));

    // Only while both were capturing. A packet is not lost until the far capture has waited Tmax for it.
    const start = Math.max(ingress.start, egress.start - offset);
    const lastSeen = egress.end - offset;
    const cutAt = sent.find(({ time, key }) => time + wait > lastSeen && !arrivedKeys.has(key))?.time;
    const end = Math.min(cutAt ?? Infinity, Math.ceil(ingress.end + 0.001), Math.ceil(lastSeen + 0.001));
    const own = sent.filter(({ time, key }) => (time >= start || arrivedKeys.has(key)) && time < end);

    // A capture that was stopped and a path that died look alike.
    const unseen = sent.filter(
      ({ time, key }) => (time < start - wait || time > lastSeen + wait) && !arrivedKeys.has(key),
    );
    if (unseen.length > 0) notes.add('far-end-silent', unseen.length);
    this.unseen =
      unseen.length > 0
        ? { start: Math.floor(unseen[0].time), end: Math.ceil(unseen.at(-1)!.time) }
        : undefined;

    const matcher = new PacketMatcher(wait);
    own.forEach(({ time, key, octets }, place) =>
      matcher.send(key, { time, end: own[place + 1]?.time ?? end, octets, isOffset: !agree }),
    );
    const spurious: number[] = [];
    for (const { time, key, content } of arrived) {
      const original = keys.get(key);
      if (original) {
        matcher.arrive(key, time - offset - original.time, Math.abs(content - original.content) > 0);
      } else if (time - offset > ingress.start + wait && time - offset < end) spurious.push(time - offset);
    }

    const counter = new PacketCounter({ slot, repair, seesAll: true });
    const hasDrops = ({ drops }: End, span: { start: number; end: number }): boolean =>
      drops.some((each) => each.around(span) > 0);
    const isDoubted = ({ time, arrived: came }: SentPacket): boolean =>
      !came && hasDrops(egress, { start: time + offset, end: time + offset + wait });
    let next = 0;
    for (const packet of matcher.settle(Infinity)) {
      for (; spurious[next] < packet.end; next++) {
        if (!hasDrops(ingress, { start: spurious[next] - wait, end: spurious[next] })) counter.addSpurious();
      }
      if (!isDoubted(packet)) counter.add(packet);
    }
    return counter.take(true);
  }

  /** Those at the ingress and at the egress that can be matched at all. */
  #comparable(from: number, notes: PairNotes): [Sighting[], Sighting[]] {
    const both = [this.sightings[from], this.sightings[1 - from]];
    const [sent, arrived] = both.map(distinctIn);
    const isOffloaded = both.some((all, side) =>
      all.some(
        ({ isTcp, octets, key }) =>
          isTcp && octets > LONGEST_ON_A_WIRE && !(side === 0 ? arrived : sent).has(key),
      ),
    );
    const reasonOf = ({ isTcp, key }: Sighting): 'offloaded' | 'not-distinct' | undefined =>
      isTcp && isOffloaded ? 'offloaded' : sent.has(key) && !sent.get(key) ? 'not-distinct' : undefined;
    for (const reason of both[0].map(reasonOf)) if (reason) notes.add(reason);
    return [both[0].filter((each) => !reasonOf(each)), both[1].filter((each) => !reasonOf(each))];
  }
}

/** By key; `undefined` for a key that several have. */
function distinctIn(sightings: readonly Sighting[]): Map<number, Sighting | undefined> {
  const byKey = new Map<number, Sighting | undefined>();
  for (const sighting of sightings) byKey.set(sighting.key, byKey.has(sighting.key) ? undefined : sighting);
  return byKey;
}
