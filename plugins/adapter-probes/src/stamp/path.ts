// One STAMP session, live or captured: from its requests and replies to the transfers of the round trip and of each way.
import {
  HOUR,
  type Labels,
  PacketCounter,
  PacketMatcher,
  type RepairRule,
  SECOND,
  type SentPacket,
  type Subject,
  type Transfer,
} from '@availkit/sdk';
import { type Reply, roundTripOf } from './packet.ts';
import { LossPlacer, type ReflectorMode } from './placing.ts';

/** A loss waits this long for the reply that tells which way it was: briefly for the round trip, whose outage is news. */
const PATIENCE = { trip: 5 * SECOND, ways: HOUR };
const MOST_WAITING = 100_000;

export interface PathOptions {
  readonly wait: number;
  readonly slot?: number;
  readonly reflector: ReflectorMode;
  readonly synchronised?: boolean;
  readonly repair?: RepairRule;
}

export interface Exchange extends SentPacket {
  /** When it truly left. `time` is when it was due. */
  readonly sentAt: number;
  readonly stamp: bigint;
  /** Whether the sender says that its clock is right. */
  readonly isSynchronised?: boolean;
  /** Set if a fault of the prober's leaves its outcome in doubt. */
  isVoid?: boolean;
  isUnsent?: boolean;
  isLate?: boolean;
  reply?: Reply;
  cameAt?: number;
  /** When the reflector sent each reply. Those sent apart were copied on the way there. */
  repliedAt?: number[];
  isReorderedThere?: boolean;
  isReorderedBack?: boolean;
}

export class Path {
  /** Set once a one-way delay was below zero, though the clocks were said to agree. */
  clocksDisagree = false;
  readonly #subjects: readonly Subject[];
  readonly #options: PathOptions;
  readonly #matcher: PacketMatcher<Exchange>;
  readonly #placer: LossPlacer;
  /** Of the round trip, the way there and the way back. */
  readonly #counters: readonly PacketCounter[];
  /** Lost in a row, and not yet placed. The round trip has counted the first `#inTrip` of them. */
  #gap: Exchange[] = [];
  #inTrip = 0;
  #latestReply = -Infinity;
  #disagreedAt = -Infinity;

  /** The names are of the round trip, and of its two ways. */
  constructor(names: readonly string[], labels: Labels, options: PathOptions) {
    this.#options = options;
    this.#matcher = new PacketMatcher(options.wait);
    this.#placer = new LossPlacer(options.reflector, options.slot);
    this.#subjects = ['round-trip', 'forward', 'backward'].map((direction, place) => ({
      name: names[place],
      labels: { ...labels, path: names[0], direction },
      keyedByName: true,
      suggests: 'y1540',
    }));
    const { slot, repair } = options;
    this.#counters = this.#subjects.map(
      (_, place) => new PacketCounter({ slot, repair, paced: true, roundTrip: place === 0 || undefined }),
    );
  }

  send(sequence: number, exchange: Exchange): void {
    this.#matcher.send(sequence, exchange);
  }

  /** A reply is `forged` if it does not give back the very time stamp that was sent. */
  answer(reply: Reply, cameAt: number, isErrored = false): 'taken' | 'late' | 'forged' {
    const exchange = this.#matcher.find(reply.senderSequence);
    if (!exchange) return 'late';
    if (exchange.stamp !== reply.senderStamp) return 'forged';
    this.#placer.saw(reply);
    const arrival = this.#matcher.arrive(
      reply.senderSequence,
      roundTripOf(reply, cameAt - exchange.sentAt),
      isErrored,
    );
    if (arrival === 'late') {
      exchange.isLate = true;
      return 'late';
    }
    if (arrival === 'first') {
      exchange.reply = reply;
      exchange.cameAt = cameAt;
      exchange.repliedAt = [];
      exchange.isReorderedBack = this.#isShortly(reply.sentAt, this.#latestReply);
      if (!exchange.isReorderedBack) this.#latestReply = reply.sentAt;
      if (reply.receivedAt < exchange.sentAt || cameAt < reply.sentAt) this.#disagreedAt = cameAt;
    }
    if (exchange.repliedAt!.length < 100 && !exchange.repliedAt!.includes(reply.sentAt)) {
      exchange.repliedAt!.push(reply.sentAt);
    }
    return 'taken';
  }

  /** Counts what was sent before an instant. `inspect` may first make any of it void. */
  settle(before: number, inspect?: (settled: Exchange[]) => void): void {
    const settled = this.#matcher.settle(before);
    if (settled.length > 0) {
      inspect?.(settled);
      this.#findReorderedThere(settled);
    }
    for (const exchange of settled.filter(({ isUnsent }) => !isUnsent)) {
      if (!exchange.reply) {
        this.#gap.push(exchange);
        continue;
      }
      this.#placer.place(this.#gap, exchange);
      this.#gap.push(exchange);
      this.#countGap();
    }
    const [first] = this.#gap;
    if (!first) return;
    if (!this.#placer.canPlace || first.time < before - PATIENCE.ways || this.#gap.length > MOST_WAITING) {
      this.#placer.giveUp();
      return this.#countGap();
    }
    while (this.#gap[this.#inTrip]?.time < before - PATIENCE.trip) this.#countTrip(this.#gap[this.#inTrip++]);
  }

  /** With `isLast`, also those of the slot that is not over. */
  take(isLast = false): [Subject, Transfer[]][] {
    if (isLast) this.#countGap();
    return this.#subjects
      .map((subject, place): [Subject, Transfer[]] => [subject, this.#counters[place].take(isLast)])
      .filter(([, transfers]) => transfers.length > 0);
  }

  /** Further back than Tmax is a step of the reflector's clock. */
  #isShortly(earlier: number, later: number): boolean {
    return earlier < later - 0.001 && earlier > later - this.#options.wait;
  }

  /** One is reordered if any that was sent after it got to the reflector first. */
  #findReorderedThere(settled: readonly Exchange[]): void {
    let earliest = Infinity;
    for (const exchange of [...settled, ...this.#matcher.inFlight].reverse()) {
      if (!exchange.reply) continue;
      const { receivedAt } = exchange.reply;
      exchange.isReorderedThere = this.#isShortly(earliest, receivedAt);
      if (!exchange.isReorderedThere) earliest = receivedAt;
    }
  }

  #countGap(): void {
    this.#gap.forEach((exchange, place) => {
      if (place >= this.#inTrip) this.#countTrip(exchange);
      if (!exchange.isVoid) this.#countWays(exchange);
    });
    [this.#gap, this.#inTrip] = [[], 0];
  }

  #countTrip(exchange: Exchange): void {
    if (!exchange.isVoid) this.#counters[0].add(exchange);
  }

  #countWays(exchange: Exchange): void {
    const { reply, lostOn, sentAt, copies = 0, repliedAt } = exchange;
    const [there, back] = [oneWayOf(exchange), oneWayOf(exchange)];
    if (reply) {
      const saidToAgree = this.#options.synchronised ?? (exchange.isSynchronised && reply.isSynchronised);
      const disagree = this.#disagreedAt > exchange.time - HOUR;
      if (saidToAgree && disagree) this.clocksDisagree = true;
      there.isOffset = back.isOffset = !saidToAgree || disagree;
      const held = reply.sentAt - reply.receivedAt;
      if (held >= -0.001 && held <= exchange.cameAt! - sentAt + SECOND) {
        there.delay = reply.receivedAt - sentAt;
        back.delay = exchange.cameAt! - reply.sentAt;
      }
      there.copies = Math.min(copies, repliedAt!.length - 1);
      back.copies = copies - there.copies;
      there.isReordered = exchange.isReorderedThere;
      back.isReordered = exchange.isReorderedBack;
    } else {
      there.isUnplaced = back.isUnplaced = lostOn === undefined;
      if (lostOn === 'backward') there.arrived = 'successful';
    }
    this.#counters[1].add(there);
    if (lostOn === 'forward') this.#counters[2].addIdle(exchange.time, exchange.end);
    else this.#counters[2].add(back);
  }
}

/** An error may have come about on either way, so each is charged with it. All have one shape, which is quicker. */
function oneWayOf({ time, end, octets, arrived, delay: longest }: Exchange): SentPacket {
  return {
    time,
    end,
    octets,
    arrived,
    longest,
    delay: undefined,
    isOffset: false,
    copies: 0,
    isReordered: false,
    isUnplaced: false,
  };
}
