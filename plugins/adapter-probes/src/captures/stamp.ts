// STAMP and TWAMP Light in a capture that was taken at the sender. They are told by their time stamps, on any port.
import {
  type Drops,
  ETHER_TYPE,
  type Frame,
  IP_PROTOCOL,
  IpPacket,
  Notes,
  type Packet,
  type Protocol,
  type Span,
  type Watch,
  type Written,
} from '@availkit/capture';
import { DAY, MINUTE, plural, SECOND, sequenceStep, type Source } from '@availkit/sdk';
import type { Config } from '../config.ts';
import { CLOCKS_DISAGREE } from '../live/watch-path.ts';
import { hostAndPort } from '../net/target.ts';
import {
  AUTHENTICATED,
  isPtpAt,
  isSynchronisedAt,
  type Layout,
  OPEN,
  type Reply,
  replyAt,
  timeAt,
} from '../stamp/packet.ts';
import { type Exchange, Path, type PathOptions } from '../stamp/path.ts';

const STAMP_PORT = 862;
/** TWAMP's request, with no padding. */
const SHORTEST = 14;
const MOST_SESSIONS = 10_000;
/** So many requests in a row show that a flow on another port is STAMP, though none was answered. */
const CONVINCING = 3;
/** In milliseconds: two places that are nearer cannot be told apart by their time stamps. */
const SAME_PLACE = 0.5;

const NOTES = {
  late: (count: number) =>
    `Replies that came after Tmax, or to no request in the capture, count for nothing: ${plural(count, 'packet')}.`,
  forged: (count: number) =>
    `Ignored for not giving back the time stamp of their request: ${plural(count, 'packet')}.`,
  'missing-requests': (count: number) =>
    `The capture lacks ${plural(count, 'request')} that the numbers show were sent, and their time is unknown. Take it at the sender.`,
};
const FACTS = {
  'clocks-disagree': CLOCKS_DISAGREE,
  'at-reflector':
    'A STAMP session was captured at its reflector, where neither its round trips nor its lost replies can be seen, and is left out. ' +
    'Capture at the sender, or at both ends and pass --pair.',
  'too-many': `There are more than ${MOST_SESSIONS} STAMP sessions, and the rest are left out.`,
};

type StampNotes = Notes<keyof typeof NOTES, keyof typeof FACTS>;

export class Stamp implements Protocol {
  readonly content = 'STAMP';
  readonly advice = 'STAMP and TWAMP Light';
  readonly etherTypes = [ETHER_TYPE.ipv4, ETHER_TYPE.ipv6];
  readonly notes: StampNotes = new Notes(NOTES, FACTS);
  readonly lag: number;
  readonly #options: PathOptions;

  constructor({ wait = 3 * SECOND, slot, reflector = 'auto', synchronised, repair }: Config) {
    this.#options = { wait, slot, reflector, synchronised, repair };
    this.lag = wait;
  }

  watch(_name: string, drops: Drops): Watch {
    return new StampWatch(this.#options, this.notes, drops);
  }

  describe(): Partial<Source> {
    return {};
  }

  covers(known: Span | undefined): Span | undefined {
    return known && known.end > known.start ? known : undefined;
  }
}

interface Session {
  readonly path: Path;
  readonly layout: Layout;
  last?: Exchange;
  sequence: number;
  /** Between its last two requests. */
  spacing: number;
  /** How many have come in a row, or infinity once it is sure. */
  conviction: number;
  /** How far the sender's clock was from the capture's. */
  offset: number;
  /** How many more exchanges looked as they would at the reflector than did not. */
  atReflector: number;
}

class StampWatch implements Watch {
  readonly #ip = new IpPacket('hosts');
  readonly #sessions = new Map<string, Session>();
  readonly #options: PathOptions;
  readonly #notes: StampNotes;
  readonly #drops: Drops;

  constructor(options: PathOptions, notes: StampNotes, drops: Drops) {
    this.#options = options;
    this.#notes = notes;
    this.#drops = drops;
  }

  add(packet: Packet, frame: Frame, now: number): boolean {
    const ip = this.#ip;
    if (!ip.read(packet, frame) || ip.protocol !== IP_PROTOCOL.udp || ip.end - ip.start < SHORTEST) {
      return false;
    }
    const { view, start, end } = ip;
    const layout =
      end - start >= AUTHENTICATED.size && view.getUint32(start + 4) === 0 && view.getUint32(start + 12) === 0
        ? AUTHENTICATED
        : OPEN;
    const timeOf = (at: number): number => timeAt(view, start + at, isPtpAt(view, start + at), now);
    const isNear = (at: number): boolean => start + at + 10 <= end && Math.abs(timeOf(at) - now) < DAY;
    const [from, to] = [ip.ports >>> 16, ip.ports & 0xffff];
    if (from !== STAMP_PORT && to !== STAMP_PORT && !isNear(layout.time) && !isNear(layout.senderTime)) {
      return false;
    }

    const ends = [
      hostAndPort({ host: ip.source, port: from }),
      hostAndPort({ host: ip.destination, port: to }),
    ];
    const asking = this.#sessions.get(`${ends[1]} → ${ends[0]}`);
    const reply = end - start >= layout.shortest ? replyAt(view, start, layout, now) : undefined;
    // With one port at both ends, a request may go the way of another session's replies.
    const isReply = reply && reply.senderStamp !== 0n && Math.abs(reply.sentAt - reply.receivedAt) < MINUTE;
    if (isReply) return asking !== undefined && this.#answer(asking, reply, now);
    if (to !== STAMP_PORT && !isNear(layout.time)) return false;

    const session = this.#sessionFor(`${ends[0]} → ${ends[1]}`, layout, to === STAMP_PORT);
    if (!session) return false;
    session.offset = Math.abs(timeOf(layout.time) - now);
    const exchange: Exchange = {
      ...{ time: now, end: now, sentAt: now, octets: ip.octets },
      stamp: view.getBigUint64(start + layout.time),
      isSynchronised: isSynchronisedAt(view, start + layout.time),
    };
    this.#send(session, view.getUint32(start), exchange);
    return true;
  }

  take(now: number, until: number): Written[] {
    const { wait } = this.#options;
    const isLast = until === Infinity;
    return [...this.#sessions.values()].flatMap(({ path, last, conviction, atReflector }) => {
      const isAtReflector = atReflector > 0;
      // The last request's time ends only when the next is seen.
      path.settle(isLast ? Infinity : Math.min(until, last!.time), (settled) => {
        // The capture may have ended before a reply was due.
        const cutAt = settled.find(({ arrived, time }) => !arrived && time + wait > now)?.time ?? Infinity;
        for (const exchange of settled) {
          exchange.isVoid =
            exchange.time >= cutAt ||
            (!exchange.arrived &&
              this.#drops.around({ start: exchange.time, end: exchange.time + wait }) > 0);
        }
      });
      const written = path.take(isLast);
      if (conviction < CONVINCING) return [];
      if (isAtReflector) this.#notes.fact('at-reflector');
      else if (path.clocksDisagree) this.#notes.fact('clocks-disagree');
      return isAtReflector ? [] : written;
    });
  }

  #sessionFor(name: string, layout: Layout, isSure: boolean): Session | undefined {
    if (!this.#sessions.has(name)) {
      if (this.#sessions.size === MOST_SESSIONS) return void this.#notes.fact('too-many');
      const path = new Path(
        ['↔', '→', '←'].map((arrow) => name.replace('→', arrow)),
        {},
        this.#options,
      );
      this.#sessions.set(name, {
        path,
        layout,
        sequence: NaN,
        spacing: 0,
        conviction: isSure ? Infinity : 0,
        offset: 0,
        atReflector: 0,
      });
    }
    return this.#sessions.get(name);
  }

  #send(session: Session, sequence: number, exchange: Exchange): void {
    const { last, spacing } = session;
    const step = last ? sequenceStep(session.sequence, sequence, 32) : NaN;
    // The same request, seen on a second interface.
    if (step === 0 && last!.stamp === exchange.stamp) return;
    if (last && step === 1) {
      const gap = exchange.time - last.time;
      // Under Poisson sending a gap of ten times the mean is rare. A longer one is a pause.
      const isPause = gap > (spacing > 0 ? Math.max(10 * spacing, SECOND) : MINUTE);
      if (!isPause) {
        [last.end, session.spacing] = [exchange.time, spacing > 0 ? spacing + (gap - spacing) / 8 : gap];
      } else last.end = Math.min(last.end, exchange.time);
      if (isPause && gap <= MINUTE) session.spacing *= 2;
      session.conviction++;
    } else if (last) {
      last.end = Math.min(last.end, exchange.time);
      if (step > 1 && session.conviction >= CONVINCING) this.#notes.add('missing-requests', step - 1);
    }
    exchange.end = exchange.time + session.spacing;
    [session.last, session.sequence] = [exchange, sequence];
    session.path.send(sequence, exchange);
  }

  #answer(session: Session, reply: Reply, now: number): boolean {
    const answer = session.path.answer(reply, now);
    if (answer !== 'taken') {
      if (session.conviction >= CONVINCING) this.#notes.add(answer);
      return false;
    }
    session.conviction = Infinity;
    const last = session.last!;
    if (last.stamp !== reply.senderStamp) return true;
    if (session.spacing === 0) last.end = now;
    // There, the capture shares the reflector's clock and not the sender's, and the reply takes no time to come.
    const isNearer = Math.abs(reply.receivedAt - last.time) < session.offset && session.offset > SAME_PLACE;
    session.atReflector +=
      isNearer && now - last.time < reply.sentAt - reply.receivedAt + SAME_PLACE ? 1 : -1;
    return true;
  }
}
