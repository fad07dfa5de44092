// A capture at the source, against which each packet at a receiver has an outcome of its own (Y.1544 §6.1).
import { type Payload } from '@availkit/capture';
import { formatCount, InputError } from '@availkit/sdk';
import { Numbering, STEP } from './numbering.ts';
import { isRtcp } from './rtp.ts';

const MOST_PACKETS = 20_000_000;
/** The two captures may have kept different lengths of each packet. */
const IDENTIFYING_BYTES = 12;

function hashOf({ view, start }: Payload, end: number, seed: number): number {
  let hash = seed;
  let at = start;
  for (; at + 4 <= end; at += 4) hash = mixed(hash, view.getInt32(at));
  for (; at < end; at++) hash = mixed(hash, view.getUint8(at));
  return hash >>> 0;
}

function mixed(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** An RTP header names its packet, so a change to the rest is an error. Any other packet is known only by all that it holds. */
function keyOf(payload: Payload, isRtp: boolean): number {
  const end = isRtp ? Math.min(payload.end, payload.start + IDENTIFYING_BYTES) : payload.end;
  const seed = isRtp ? 1 : payload.identification;
  return (hashOf(payload, end, seed) >>> 11) * 2 ** 32 + hashOf(payload, end, ~seed);
}

/** NaN unless all of it was captured. */
const contentOf = (payload: Payload): number =>
  payload.end - payload.start === payload.size ? hashOf(payload, payload.end, payload.size) : NaN;

/** The packets of one flow, in the order in which they were sent. */
class SentFlow {
  readonly times: number[] = [];
  readonly keys: number[] = [];
  readonly contents: number[] = [];
  readonly isRtp: boolean;
  /** Packets that were just like the one before. */
  alike = 0;
  #byKey: Uint32Array | undefined;

  constructor(isRtp: boolean) {
    this.isRtp = isRtp;
  }

  /** The first with the key after `last`, or else the last up to there, or else -1. */
  find(key: number, last: number): number {
    const { keys } = this;
    if (keys[last + 1] === key) return last + 1;
    const order = (this.#byKey ??= Uint32Array.from(keys.keys()).sort((a, b) => keys[a] - keys[b] || a - b));
    let [low, high] = [0, order.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((keys[order[middle]] - key || order[middle] - last - 0.5) < 0) low = middle + 1;
      else high = middle;
    }
    return [order[low], order[low - 1]].find((place) => keys[place] === key) ?? -1;
  }
}

export class Sent {
  readonly #flows = new Map<string, SentFlow>();
  #count = 0;

  /** Gives what to do with each packet of a flow. */
  recorderOf(name: string): (payload: Payload, now: number) => void {
    return (payload, now) => {
      if (isRtcp(payload)) return;
      if (++this.#count > MOST_PACKETS) {
        throw new InputError(
          `The capture at the source has over ${formatCount(MOST_PACKETS)} packets. Choose some groups with --groups, or a shorter capture.`,
        );
      }
      const isRtp =
        payload.end - payload.start >= IDENTIFYING_BYTES && payload.view.getUint8(payload.start) >> 6 === 2;
      const flow = this.#flows.get(name) ?? new SentFlow(isRtp);
      if (flow.keys.length === 0) this.#flows.set(name, flow);
      const key = keyOf(payload, flow.isRtp);
      if (key === flow.keys.at(-1)) return void flow.alike++;
      flow.times.push(now);
      flow.keys.push(key);
      flow.contents.push(contentOf(payload));
    };
  }

  /** `undefined` if the source was not seen to send it, or if its packets cannot be told apart. */
  numberingOf(name: string): Numbering | undefined {
    const flow = this.#flows.get(name);
    return flow && flow.alike <= 2 * flow.keys.length ? new AgainstSource(flow) : undefined;
  }
}

class AgainstSource extends Numbering {
  readonly kind = 'packets set against the source';
  readonly #flow: SentFlow;
  #first = -1;
  #highest = -1;
  /** From the source's clock to ours, with the delay. */
  #offset = NaN;

  constructor(flow: SentFlow) {
    super();
    this.#flow = flow;
  }

  step(payload: Payload, _expected: number, now: number): number {
    const flow = this.#flow;
    const place = flow.find(keyOf(payload, flow.isRtp), this.#highest);
    if (place < 0) return now - this.#offset < flow.times.at(-1)! ? STEP.spurious : STEP.stray;
    const difference = contentOf(payload) - flow.contents[place];
    this.isErrored = flow.isRtp && !Number.isNaN(difference) ? difference !== 0 : undefined;
    this.position = place;
    this.sentAt = flow.times[place];
    if (place <= this.#highest) return place < this.#first ? STEP.stray : STEP.behind;
    const missing = this.#first < 0 ? STEP.start : place - this.#highest - 1;
    if (this.#first < 0) this.#first = place;
    this.#highest = place;
    this.#offset = now - this.sentAt;
    this.left = flow.keys.length - 1 - place;
    return missing;
  }

  override missedBy(time: number): number {
    let count = 0;
    while (this.#flow.times[this.#highest + 1 + count] + this.#offset <= time) count++;
    return count;
  }
}
