// Two captures of the two ends of a path, whose packets are matched one by one: the reference events of Y.1540 §5.4.
import {
  type Drops,
  ETHER_TYPE,
  IpPacket,
  Notes,
  type Protocol,
  type Span,
  type Watch,
  type Written,
} from '@availkit/capture';
import { formatCount, InputError, type InputFile, plural, SECOND, type Source } from '@availkit/sdk';
import type { Config } from '../config.ts';
import { CLOCKS_DISAGREE } from '../live/watch-path.ts';
import { Flow, type Sighting, sightingOf } from './flow.ts';

const MOST_PACKETS = 4_000_000;

const NOTES = {
  'at-one-end': (count: number) =>
    `Left out, since nothing between their two addresses was seen at both ends: ${plural(count, 'packet')}. They went another way, were translated, or were all lost.`,
  'far-end-silent': (count: number) =>
    `${plural(count, 'packet')} left before the far capture's first packet or after its last. It was not running, or the path was dead; that time is unknown.`,
  'not-distinct': (count: number) =>
    `Left out for being sent more than once with nothing to tell them apart: ${plural(count, 'packet')}.`,
  offloaded: (count: number) =>
    `Left out, since a network card cut or joined TCP segments, so that the two ends saw different packets: ${plural(count, 'packet')}. Turn off tso, gso and gro with ethtool.`,
};
const FACTS = {
  'clocks-disagree': CLOCKS_DISAGREE,
  'assumed-direction':
    'Nothing shows which way some packets went, so they are taken to go from the first capture to the second.',
};

export type PairNotes = Notes<keyof typeof NOTES, keyof typeof FACTS>;

/** What one capture covers, by its own clock. */
export interface End {
  readonly name: string;
  start: number;
  end: number;
  readonly drops: Drops[];
}

export class Pair implements Protocol {
  readonly content = 'packets seen at both ends';
  readonly advice = 'with --pair, unicast IP packets that are in both captures';
  readonly etherTypes = [ETHER_TYPE.ipv4, ETHER_TYPE.ipv6];
  readonly notes: PairNotes = new Notes(NOTES, FACTS);
  readonly lag = 0;
  readonly #config: Config;
  readonly #flows = new Map<string, Flow>();
  #ends: End[] = [];
  #packets = 0;

  constructor(config: Config) {
    this.#config = config;
  }

  ordered(files: readonly InputFile[]): readonly InputFile[] {
    if (files.length !== 2) throw new InputError('--pair takes two captures, one from each end of the path.');
    this.#ends = files.map(({ name }) => ({ name, start: Infinity, end: -Infinity, drops: [] }));
    return files;
  }

  goesOn(name: string, before: string): false | undefined {
    return name === before ? undefined : false;
  }

  watch(name: string, drops: Drops): Watch {
    const side = this.#ends.findIndex((each) => each.name === name);
    if (side < 0) throw new InputError('--pair takes two files.');
    const own = this.#ends[side];
    if (own.drops.push(drops) > 1) {
      throw new InputError(
        `${name}: its clock jumps, or it has several parts. --pair needs one unbroken capture of each end.`,
      );
    }
    const ip = new IpPacket('hosts');
    return {
      add: (packet, frame, now) => {
        own.start = Math.min(own.start, now);
        own.end = now;
        if (ip.read(packet, frame)) this.#add(side, ip.source, ip.destination, sightingOf(ip, now));
        else return false;
        return true;
      },
      take: (_now, until) => (side === 1 && until === Infinity ? this.#match() : []),
    };
  }

  describe(): Partial<Source> {
    return {};
  }

  covers(known: Span | undefined): Span | undefined {
    if (!known || known.end === known.start) return undefined;
    const all = [known, ...[...this.#flows.values()].flatMap(({ unseen }) => unseen ?? [])];
    return all.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
  }

  #add(side: number, source: string, destination: string, sighting: Sighting): void {
    if (++this.#packets > MOST_PACKETS) {
      throw new InputError(
        `--pair holds both captures in memory, and these have more than ${formatCount(MOST_PACKETS)} packets. Filter or split them.`,
      );
    }
    const name = `${source} → ${destination}`;
    (this.#flows.get(name) ?? this.#flows.set(name, new Flow(source, destination)).get(name)!).sightings[
      side
    ].push(sighting);
  }

  #match(): Written[] {
    const { wait = 3 * SECOND, slot, synchronised = false, repair } = this.#config;
    for (const flow of this.#flows.values()) flow.compare();
    const ways = [...this.#flows].flatMap(([name, flow]) => {
      if (flow.lead !== undefined) return { name, flow, from: this.#ingressOf(flow, synchronised) };
      this.notes.add('at-one-end', flow.sightings.flat().length);
      return [];
    });
    const agree =
      synchronised &&
      ways.every(({ flow, from }) => flow.leastFrom(from) >= 0 && flow.leastFrom(from) <= wait);
    if (synchronised && !agree) this.notes.fact('clocks-disagree');
    return ways.flatMap(({ name, flow, from }): Written[] => {
      const transfers = flow.count(from, this.#ends, { wait, slot, synchronised: agree, repair }, this.notes);
      const labels = { source: flow.source, destination: flow.destination };
      return transfers.length > 0 ? [[{ name, labels, suggests: 'y1540' }, transfers]] : [];
    });
  }

  /** Routers lower the hop count. Across switches alone, the two ways' delays cannot add up to less than nothing. */
  #ingressOf({ source, destination, hops, lead }: Flow, synchronised: boolean): number {
    const back = this.#flows.get(`${destination} → ${source}`)?.lead;
    const evidence = hops || (back === undefined ? Number(synchronised) * lead! : lead! - back);
    if (evidence === 0) this.notes.fact('assumed-direction');
    return evidence >= 0 ? 0 : 1;
  }
}
