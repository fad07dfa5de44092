// What became of each packet of a stream: the outcomes of ITU-T Y.1540 §5.5.
import type { Direction } from '../observations.ts';

/** One packet that was sent. It is lost until it has `arrived`. Times are in milliseconds. */
export interface SentPacket {
  readonly time: number;
  /** Up to when it speaks for the path: as a rule, until the next is sent. */
  end: number;
  /** Of the whole IP packet. */
  readonly octets?: number;
  arrived?: 'successful' | 'errored';
  delay?: number;
  /** Set if the delay is between two clocks that differ. Only its variation is then used. */
  isOffset?: boolean;
  /** What a delay between two clocks cannot truly be longer than, such as its round trip. */
  longest?: number;
  /** Beyond the first. */
  copies?: number;
  isReordered?: boolean;
  /** By how many positions, if that is known. */
  extent?: number;
  /** On which way of a round trip it was lost. */
  lostOn?: Direction;
  /** Of one way: it may have been lost on the other. */
  isUnplaced?: boolean;
}

interface InFlight<Packet> {
  readonly key: number;
  readonly place: number;
  readonly packet: Packet;
  /** The number of the arrival that passed it. */
  passedBy: number;
}

/** Matches arrivals to the packets that were sent, and gives those back in the order of sending. */
export class PacketMatcher<Packet extends SentPacket = SentPacket> {
  readonly #wait: number;
  readonly #byKey = new Map<number, InFlight<Packet>>();
  #inFlight: InFlight<Packet>[] = [];
  #sent = 0;
  #arrivals = 0;
  #nextInOrder = 0;

  /** `wait` is Tmax. */
  constructor(wait: number) {
    this.#wait = wait;
  }

  /** Those that have not been settled, in order. */
  get inFlight(): Packet[] {
    return this.#inFlight.map(({ packet }) => packet);
  }

  send(key: number, packet: Packet): void {
    const entry = { key, place: this.#sent++, packet, passedBy: NaN };
    this.#byKey.set(key, entry);
    this.#inFlight.push(entry);
  }

  find(key: number): Packet | undefined {
    return this.#byKey.get(key)?.packet;
  }

  /** Call it in the order of arrival. One that is `late` stays lost, and is neither a copy nor reordered. */
  arrive(key: number, delay: number, isErrored = false): 'first' | 'copy' | 'late' | 'unknown' {
    const entry = this.#byKey.get(key);
    if (!entry) return 'unknown';
    if (delay > this.#wait) return 'late';
    const { packet, place } = entry;
    if (packet.arrived) {
      if (packet.arrived === 'successful' && !isErrored) packet.copies = (packet.copies ?? 0) + 1;
      return 'copy';
    }
    packet.arrived = isErrored ? 'errored' : 'successful';
    packet.delay = delay;
    if (isErrored) return 'first';
    this.#arrivals++;
    if (place < this.#nextInOrder) {
      packet.isReordered = true;
      packet.extent = this.#arrivals - entry.passedBy;
      return 'first';
    }
    const first = this.#inFlight[0].place;
    for (let passed = Math.max(first, this.#nextInOrder); passed < place; passed++) {
      this.#inFlight[passed - first].passedBy = this.#arrivals;
    }
    this.#nextInOrder = place + 1;
    return 'first';
  }

  /** Takes out those that were sent before an instant, which should be at least Tmax ago. */
  settle(before: number): Packet[] {
    const count = this.#inFlight.findIndex(({ packet }) => packet.time >= before);
    const settled = this.#inFlight.splice(0, count < 0 ? Infinity : count);
    for (const entry of settled) if (this.#byKey.get(entry.key) === entry) this.#byKey.delete(entry.key);
    return settled.map(({ packet }) => packet);
  }
}
