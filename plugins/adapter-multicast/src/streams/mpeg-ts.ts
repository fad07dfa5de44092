// Continuity counters: H.222.0 §2.4.3.3. They have four bits, so they give the least that can have been lost.
import { type Payload } from '@availkit/capture';
import { idOf, SECOND } from '@availkit/sdk';
import { Numbering, STEP } from './numbering.ts';

const SIZE = 188;
const SYNC = 0x47;
const MOST_REMEMBERED = 1024;
/** Within so many datagrams of a gap, every busy PID has shown whether it lost anything there. */
const SHOWN_WITHIN = 20;
const NULL_PID = 0x1fff;
const [ERROR, ADAPTATION, HAS_PAYLOAD, DISCONTINUITY] = [0x800000, 0x20, 0x10, 0x80];

/** Only a whole datagram will do, since each of its packets has a counter. */
export function isMpegTs({ view, start, end, size }: Payload): boolean {
  if (size === 0 || size % SIZE !== 0 || start + size > end) return false;
  for (let at = start; at < end; at += SIZE) if (view.getUint8(at) !== SYNC) return false;
  return true;
}

interface Pid {
  counter: number;
  isRepeated: boolean;
  /** The serial number of the last datagram that had it. */
  seenIn: number;
}

export class MpegTs extends Numbering {
  readonly kind = 'MPEG-TS datagrams';
  /** Gaps and second repeats. */
  errors = 0;
  readonly #pids = new Map<number, Pid>();
  #serial = 0;
  #lastAt = NaN;
  /** The serial numbers of the latest datagrams, by their hashes. */
  readonly #recent = new Map<number, number>();
  #isCyclic = false;
  /** A long gap after which the counters seemed to go on: its datagram, and how many the rate gave. */
  #gap = { before: -Infinity, expected: 0 };
  /** The datagram that showed the last loss, and how many more packets what was lost could have held. */
  #lossIn = -1;
  #room = 0;
  /** Of the PIDs that show a loss in this datagram. */
  #oldestSeenIn = Infinity;

  step(payload: Payload, expected: number, now: number): number {
    if (!isMpegTs(payload)) return STEP.stray;
    const { view, start, end, size } = payload;
    const count = size / SIZE;
    if (this.#isCopy(payload) && (expected === 0 || !this.#isCyclic)) return STEP.behind;
    this.#serial++;
    this.isErrored = false;
    this.isOfLastGap = false;
    this.#oldestSeenIn = Infinity;
    let missing = 0;
    for (let at = start; at < end; at += SIZE) {
      const header = view.getInt32(at);
      if (header & ERROR) this.isErrored = true;
      else missing += this.#unexplainedBefore(view, at, header);
    }
    // One counter goes on by chance after one long gap in sixteen, so it cannot show that the source only paused.
    if (missing === 0 && !(this.#pids.size === 1 && expected > 0 && now - this.#lastAt > SECOND)) {
      this.#lastAt = now;
      if (expected > 0) this.#gap = { before: this.#serial, expected };
      return 0;
    }
    this.isOfLastGap =
      expected === 0 &&
      this.#oldestSeenIn < this.#gap.before &&
      this.#serial - this.#gap.before <= SHOWN_WITHIN;
    const lost = Math.max(
      Math.ceil(missing / count),
      Math.round(this.isOfLastGap ? this.#gap.expected : expected) - 1,
    );
    this.#gap.before = -Infinity;
    this.#lastAt = now;
    this.#lossIn = this.#serial;
    this.#room = lost * count - missing;
    return lost;
  }

  /** A lost datagram shows in each of its PIDs, as each next appears. */
  #unexplainedBefore(view: DataView, at: number, header: number): number {
    const id = (header >> 8) & NULL_PID;
    if (id === NULL_PID) return 0;
    const counter = header & 15;
    const pid = this.#pids.get(id);
    if (!pid || (header & ADAPTATION && view.getUint8(at + 4) > 0 && view.getUint8(at + 5) & DISCONTINUITY)) {
      this.#pids.set(id, { counter, isRepeated: false, seenIn: this.#serial });
      return 0;
    }
    if (!(header & HAS_PAYLOAD)) return 0;
    const isRepeat = counter === pid.counter;
    const missing = isRepeat ? 0 : (counter - pid.counter - 1) & 15;
    if (missing > 0 || (isRepeat && pid.isRepeated)) this.errors++;
    const explained = pid.seenIn < this.#lossIn ? Math.min(missing, this.#room) : 0;
    this.#room -= explained;
    if (missing > explained) this.#oldestSeenIn = Math.min(this.#oldestSeenIn, pid.seenIn);
    pid.counter = counter;
    pid.isRepeated = isRepeat;
    pid.seenIn = this.#serial;
    return missing - explained;
  }

  /** A lone packet may be repeated by its sender, and stuffing always is. So is all of some test streams, in a cycle. */
  #isCopy({ view, start, end, size, identification }: Payload): boolean {
    const words = [identification];
    let follows: boolean | undefined;
    for (let at = start; at < end; at += SIZE) {
      const header = view.getInt32(at);
      words.push(header, view.getInt32(at + 8), view.getInt32(at + SIZE - 4));
      const pid = header & HAS_PAYLOAD ? this.#pids.get((header >> 8) & NULL_PID) : undefined;
      if (pid) follows ??= ((pid.counter + 1) & 15) === (header & 15);
    }
    const hash = idOf(words);
    const seenIn = this.#recent.get(hash);
    if (seenIn !== undefined && follows) this.#isCyclic = true;
    if (
      follows === false &&
      size > SIZE &&
      seenIn !== undefined &&
      (seenIn === this.#serial || !this.#isCyclic)
    ) {
      return true;
    }
    this.#recent.delete(hash);
    if (this.#recent.set(hash, this.#serial + 1).size > MOST_REMEMBERED) {
      this.#recent.delete(this.#recent.keys().next().value!);
    }
    return false;
  }
}
