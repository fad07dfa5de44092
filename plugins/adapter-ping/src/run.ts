// One run of ping: which packets it sent, when, and what came back.
import {
  type Counting,
  PacketCounter,
  PacketMatcher,
  SECOND,
  sequenceStep,
  type Transfer,
} from '@availkit/sdk';
import type { Line } from './lines.ts';

const CYCLE = 2 ** 16;
/** A reply is never this many packets late. */
const MOST_BEHIND = 1000;
/** Packets that are further apart than so many usual intervals have a pause between them. */
const PAUSE = 1.5;

export class Run {
  host: string | undefined;
  hasSummary = false;
  /** Of packets, whose places count from 0. */
  count = 0;
  #last: { place: number; number: number; stamp: number } | undefined;
  /** When packets left, where that is known. */
  readonly #anchors = new Map<number, number>();
  readonly #replies: { place: number; roundTrip: number; isErrored: boolean }[] = [];
  /** The places of those that ping said it could not send. */
  readonly #unsent = new Set<number>();
  /** Those that ping was seen to be waiting for until the next left. */
  readonly #prolonged = new Set<number>();
  #lastUnsent = -1;
  #received = 0;
  #firstAnchor: [place: number, time: number] | undefined;
  #firstError: [place: number, time: number] | undefined;
  #octets: number | undefined;
  #took = NaN;
  #wasInterrupted = false;
  /** Set if the file begins in the middle of it. */
  #isPart = false;

  constructor(start?: Extract<Line, { kind: 'start' }>) {
    this.host = start?.host;
    if (start) this.#last = { place: 0, number: start.firstNumber, stamp: NaN };
  }

  get isStamped(): boolean {
    return (this.#firstAnchor ?? this.#firstError) !== undefined;
  }

  /** Whether its summary counts replies that are not among its lines. No silence can then be taken for loss. */
  get lacksReplies(): boolean {
    return this.#received > new Set(this.#replies.map(({ place }) => place)).size;
  }

  /** The usual time between packets. */
  get interval(): number {
    const anchors = this.#inOrder();
    const gaps = anchors
      .slice(1)
      .map(([place, time], before) => (time - anchors[before][1]) / (place - anchors[before][0]));
    const usual = Float64Array.from(gaps).sort()[(gaps.length - 1) >> 1];
    return [usual, this.#took / (this.count - 1), SECOND].find((each) => each > 0 && each < Infinity)!;
  }

  add(line: Line, stamp: number): void {
    if (line.kind === 'summary') {
      [this.hasSummary, this.#took] = [true, line.took];
      // With no first line, the packets before the first reply are not in this file.
      if (this.#last && !this.#isPart) {
        [this.count, this.#received] = [Math.max(this.count, line.sent), line.received];
      }
    } else if (line.kind === 'interrupted') this.#wasInterrupted = true;
    else if (line.kind === 'unsent') {
      this.#unsent.add((this.#lastUnsent = Math.max(this.count, this.#lastUnsent + 1)));
    } else if (line.kind === 'wrong-data' && this.#replies.length > 0) this.#replies.at(-1)!.isErrored = true;
    if (!('number' in line)) return;

    const place = this.#placeOf(line.number, stamp);
    if (place < 0) return;
    this.count = Math.max(this.count, place + 1);
    if (line.kind === 'reply') {
      this.host ??= line.host;
      this.#octets ??= line.octets;
      this.#replies.push({ place, roundTrip: line.roundTrip, isErrored: line.isErrored });
      this.#anchor(place, stamp - (line.roundTrip || 0));
    } else if (line.kind === 'silence') {
      // It says so again each time that "unreachable" keeps the next packet back.
      if (this.#anchors.has(place + 1) && place + 1 === this.count && stamp > 0) {
        this.#anchors.delete(place + 1);
        this.#prolonged.add(place);
      }
      this.#anchor(place + 1, stamp);
    } else if (stamp > 0) this.#firstError ??= [place, stamp];
  }

  /** `start` is for a run with no time stamps. */
  transfers(start: number, wait: number, counting: Counting): Transfer[] {
    const { interval } = this;
    const times = this.#times(start, interval);
    const answered = new Set(this.#replies.map(({ place }) => place));
    // A run that was cut off may have been cut off before a reply was due.
    let { count } = this;
    const slowest = this.#replies.reduce(
      (most, { roundTrip }) => Math.max(most, Math.min(wait, roundTrip) || 0),
      0,
    );
    const mayBeInFlight = this.hasSummary
      ? Math.max(Number(this.#wasInterrupted), Math.round(slowest / interval))
      : Math.ceil(wait / interval) - 1;
    while (count > this.count - mayBeInFlight && count > 0 && !answered.has(count - 1)) count--;

    const [matcher, counter] = [new PacketMatcher(wait), new PacketCounter(counting)];
    const { lacksReplies } = this;
    let sent = 0;
    const sendUpTo = (end: number): void => {
      for (; sent < Math.min(end, count); sent++) {
        if (!answered.has(sent) && (lacksReplies || this.#unsent.has(sent))) continue;
        const [time, next] = [times[sent], times[sent + 1]];
        matcher.send(sent, {
          time,
          end: next - time <= PAUSE * interval + 50 || this.#prolonged.has(sent) ? next : time + interval,
          octets: this.#octets,
        });
      }
    };
    const settle = (before: number): void =>
      matcher
        .settle(before)
        .forEach((packet) =>
          counter.add(Number.isNaN(packet.delay) ? { ...packet, delay: undefined } : packet),
        );
    this.#replies.forEach(({ place, roundTrip, isErrored }, arrival) => {
      sendUpTo(place + 1);
      matcher.arrive(place, roundTrip, isErrored);
      if (arrival % 1000 === 0) settle(times[place] - wait - SECOND);
    });
    sendUpTo(count);
    settle(Infinity);
    return counter.take(true);
  }

  #placeOf(number: number, stamp: number): number {
    if (!this.#last) [this.#last, this.#isPart] = [{ place: 0, number, stamp }, true];
    const last = this.#last;
    let step = sequenceStep(last.number, number, 16);
    if (step < -MOST_BEHIND) step += CYCLE;
    // The numbers go round every 18 hours, and only the clock can say how often they did in a silence.
    const [firstPlace, firstTime] = this.#firstAnchor ?? [NaN, NaN];
    const expected = ((stamp - last.stamp) * (last.place - firstPlace)) / (last.stamp - firstTime);
    const unwrapped = step + CYCLE * Math.round((expected - step) / CYCLE);
    if (step !== 1 && unwrapped > step && Math.abs(unwrapped - expected) < 0.1 * expected) step = unwrapped;
    if (step >= 0) this.#last = { place: last.place + step, number, stamp };
    return last.place + step;
  }

  #anchor(place: number, time: number): void {
    if (!(time > 0) || this.#anchors.has(place)) return;
    this.#anchors.set(place, time);
    this.#firstAnchor ??= [place, time];
  }

  #inOrder(): [place: number, time: number][] {
    return [...this.#anchors].sort(([a], [b]) => a - b);
  }

  /** Of each packet, and of one more. Those in between known ones are spread evenly, unless ping was paused. */
  #times(start: number, interval: number): Float64Array {
    const anchors = this.#firstAnchor ? this.#inOrder() : [this.#firstError ?? ([0, start] as const)];
    const times = new Float64Array(this.count + 1);
    for (let place = 0, next = 0; place < times.length; place++) {
      while (anchors[next]?.[0] <= place) next++;
      const [[from, time], after] = [anchors[Math.max(0, next - 1)], next > 0 ? anchors.at(next) : undefined];
      const even = after ? (after[1] - time) / (after[0] - from) : NaN;
      times[place] = time + (place - from) * (even > 0 && even <= PAUSE * interval ? even : interval);
    }
    return times;
  }
}
