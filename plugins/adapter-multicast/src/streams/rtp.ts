// Sequence numbers, after RFC 3550 Appendix A.1.
import { type Payload } from '@availkit/capture';
import { SECOND, sequenceStep } from '@availkit/sdk';
import { isTestPacket, leftAfter, sentAtOf } from '../wire/test-packet.ts';
import { Numbering, STEP } from './numbering.ts';

const HEADER = 12;
const CYCLE = 1 << 16;
const MOST_DROPOUT = 3000;
const MOST_MISORDER = 100;
const MOST_SOURCES = 64;
/** A gap in the numbers is loss, however large, if the time that passed accounts for it this nearly. */
const TOLERANCE = 0.3;
/** Ticks a millisecond: that of video. */
const FASTEST_CLOCK = 90;
/** A copy by a longer path comes within this. */
const LONGEST_ECHO = 5 * SECOND;

const isVersion2 = ({ view, start, end }: Payload): boolean =>
  start + HEADER <= end && view.getUint8(start) >> 6 === 2;

/** Receivers send these to the group too (RFC 5761 §4). */
export function isRtcp(payload: Payload): boolean {
  const { view, start, end, size } = payload;
  if (start + 8 > end || view.getUint8(start) >> 6 !== 2) return false;
  const type = view.getUint8(start + 1);
  return type >= 200 && type <= 207 && 4 * (view.getUint16(start + 2) + 1) <= size;
}

export interface RtpHeader {
  readonly ssrc: number;
  readonly sequence: number;
  /** Whether it carries an MPEG transport stream. */
  readonly hasTs: boolean;
}

export function rtpHeaderOf(payload: Payload): RtpHeader | undefined {
  if (!isVersion2(payload)) return undefined;
  const { view, start } = payload;
  return {
    ssrc: view.getInt32(start + 8),
    sequence: view.getUint16(start + 2),
    hasTs: (view.getUint8(start + 1) & 0x7f) === 33,
  };
}

/** Two packets that follow one another nearly enough show that a flow is RTP. */
export function areOfOneStream(first: RtpHeader, second: RtpHeader): boolean {
  const distance = Math.abs(sequenceStep(first.sequence, second.sequence, 16));
  return first.ssrc === second.ssrc && distance > 0 && distance < MOST_MISORDER;
}

/** Numbers count on through the wraps. Each run starts far from any other's. */
interface Run {
  first: number;
  highest: number;
  /** The number that would confirm a jump. */
  afterJump: number;
  /** The time stamp of the highest, and when that came. */
  ticks: number;
  lastAt: number;
  /** Between packets that followed one another, which gives the rate of its clock. */
  allTicks: number;
  allTime: number;
}

export class Rtp extends Numbering {
  readonly kind = 'RTP packets';
  readonly #isMissing: (position: number) => boolean;
  readonly #runs = new Map<number, Run>();
  #started = 0;
  #ssrc: number;
  #run: Run;

  constructor({ ssrc, sequence }: RtpHeader, isMissing: (position: number) => boolean) {
    super();
    this.#isMissing = isMissing;
    this.#ssrc = ssrc;
    this.#run = this.#begin(ssrc, sequence);
  }

  step(payload: Payload, expected: number, now: number): number {
    if (!isVersion2(payload)) return STEP.stray;
    const { view, start } = payload;
    const sequence = view.getUint16(start + 2);
    const ssrc = view.getInt32(start + 8);
    if (isTestPacket(payload)) {
      this.sentAt = sentAtOf(payload);
      this.left = leftAfter(payload);
    }
    if (ssrc !== this.#ssrc) {
      const known = this.#runs.get(ssrc);
      this.#ssrc = ssrc;
      this.#run = known ?? this.#begin(ssrc, sequence);
      if (!known) return STEP.start;
    }
    const run = this.#run;
    const rise = (sequence - run.highest) & (CYCLE - 1);
    // Signed, and meaningless until a packet of the run has been counted.
    const ticks = run.lastAt >= 0 ? sequenceStep(run.ticks, view.getInt32(start + 4), 32) : 0;
    const passed = rise === 1 && expected < CYCLE / 2 ? 1 : this.#passed(rise, ticks, expected, now);
    if (passed > 0) {
      run.ticks = view.getInt32(start + 4);
      if (run.lastAt >= 0 && passed === 1 && expected === 0) {
        run.allTicks += ticks;
        run.allTime += now - run.lastAt;
      }
      run.lastAt = now;
      this.position = run.highest += passed;
      return passed - 1;
    }

    const behind = (CYCLE - rise) % CYCLE;
    this.position = run.highest - behind;
    if (behind < MOST_MISORDER && this.position < run.first) return STEP.stray;
    const isRecent =
      this.position >= run.first && behind < CYCLE / 2 && ticks < 0 && ticks >= -FASTEST_CLOCK * LONGEST_ECHO;
    if (behind < MOST_MISORDER || isRecent || this.#isMissing(this.position)) return STEP.behind;
    if (sequence !== run.afterJump) {
      run.afterJump = (sequence + 1) % CYCLE;
      return STEP.stray;
    }
    this.#run = this.#begin(ssrc, sequence);
    return STEP.start;
  }

  /** How far the numbers have gone on, or 0 if they have not. Its time stamps tell a loss from a restart. */
  #passed(rise: number, ticks: number, expected: number, now: number): number {
    const { lastAt, allTicks, allTime } = this.#run;
    const gap = now - lastAt;
    const unwrapped = rise + CYCLE * Math.max(0, Math.round((expected - rise) / CYCLE));
    const isNear = (value: number, to: number, tolerance: number): boolean =>
      Math.abs(value - to) <= tolerance * to;
    const keptTime = gap > SECOND && allTicks > 0 && isNear(ticks, (gap * allTicks) / allTime, 0.05);
    if (rise === 1 && !keptTime) return 1;
    if (unwrapped >= MOST_DROPOUT && (isNear(unwrapped, expected, TOLERANCE) || keptTime)) return unwrapped;
    const isSudden =
      rise > MOST_MISORDER + 2 * expected && Math.abs(ticks) > FASTEST_CLOCK * (gap + 2 * SECOND);
    return rise < MOST_DROPOUT && !isSudden ? rise : 0;
  }

  #begin(ssrc: number, sequence: number): Run {
    if (this.#runs.size === MOST_SOURCES) this.#runs.clear();
    const first = (this.#started++ % 4096) * 2 ** 40 + sequence;
    const run = { first, highest: first, afterJump: -1, ticks: 0, lastAt: NaN, allTicks: 0, allTime: 0 };
    this.#runs.set(ssrc, run);
    return run;
  }
}
