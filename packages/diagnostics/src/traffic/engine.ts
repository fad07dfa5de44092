// One end of a load test. It sends load only while each end hears the other, and beats when it has no load to show that by.
import { randomFillSync } from 'node:crypto';
import { BATCH, FILLER_BYTES, type Outlet, type Port } from '@availkit/capture/ports';
import { SECOND, sum } from '@availkit/core';
import { Load } from './load.ts';
import { bytesIn } from './meter.ts';
import { STALL } from './outflow.ts';
import {
  BEAT_LENGTH,
  flowAt,
  isBeatAt,
  loadAt,
  SHORTEST_PAYLOAD,
  silenceAt,
  type Stamp,
  statusAt,
  tokenAt,
  writeBeat,
} from './packet.ts';
import { type End, type Flow, type Plan, type Setup, TOO_SILENT } from './plan.ts';
import type { RawReading } from './reading.ts';

/** Milliseconds between beats: on a lane that is idle; and once either end has heard nothing for `faint`. */
export const BEAT = { idle: 200, urgent: 50, faint: 300 };
/** As a frame, at most. */
const BEAT_OCTETS = 100;
/** Between loads, and before the first. */
const IDLE_PATIENCE = 5 * SECOND;
const COUNT_DROPS_EVERY = 50;
/** Between two readings of the sockets. The kernel stamps each packet, so they can wait. */
const READ_EVERY = { least: 0.1, most: 8 };
/** By how much a rest may overrun. */
const OVERSLEEP = 0.2;
/** No more than about so many packets wait to be read, which any socket has room for. */
const COMFORTABLE = 48;
const BATCHES_A_TURN = 2;
/** On Node's event loop. */
const USUAL_TURN = 2;

export type EngineEvent = { contact: 'made' | 'broken' | 'lost' } | { reading: RawReading };

export interface EngineParts {
  readonly end: End;
  readonly setup: Setup;
  /** One for all, or one for each lane. */
  readonly ports: readonly Port[];
  /** The far end learns this from each lane's first beat, and sends nothing until then. */
  readonly peer?: number;
  /** Monotonic, as the ports' is. */
  readonly now: () => number;
  readonly epochOf: (instant: number) => number;
  readonly tell: (event: EngineEvent) => void;
}

interface Lane {
  to?: number;
  beats?: Outlet;
  /** When it last sent a beat, and a frame of a load. */
  beatAt: number;
  sentAt: number;
}

function fillerOf(payload: Setup['payload']): Uint8Array {
  const filler = new Uint8Array(FILLER_BYTES);
  return payload === 'random' ? randomFillSync(filler) : filler.fill(payload === 'zeros' ? 0 : 0x55);
}

function readingPace(coming: readonly Flow[], feedback = Infinity): number {
  const packets = sum(
    coming.map(
      ({ rate, sizes, bursts }) => (sizes.length * bytesIn(1, bursts?.portRate ?? rate)) / sum(sizes),
    ),
  );
  return Math.max(READ_EVERY.least, Math.min(READ_EVERY.most, feedback / 2, COMFORTABLE / packets));
}

export class Engine {
  isSuspended = false;
  readonly #parts: EngineParts;
  readonly #filler: Uint8Array;
  readonly #lanes: Lane[];
  readonly #stamp: Stamp;
  readonly #peerToken: number;
  /** What the other end's last packet said, and when it came. */
  readonly #peer = { load: 0, silence: Infinity, heardAt: -Infinity };
  readonly #openedAt: number;
  readonly #sinceOrigin = (): number => this.#parts.now() - this.#load!.origin;
  #contact: 'made' | 'broken' | 'lost' = 'broken';
  #plan: Plan | undefined;
  /** A plan waits until the other end has it too. */
  #isWaiting = false;
  #load: Load | undefined;
  #turnedAt: number;
  #dropsCountedAt: number;
  #readEvery = READ_EVERY.most;
  /** The instant before which all has been read. */
  #readUntil = -Infinity;

  constructor(parts: EngineParts) {
    const { end, setup, peer } = parts;
    this.#parts = parts;
    this.#filler = fillerOf(setup.payload);
    this.#lanes = setup.lanes.map(() => ({ beatAt: -Infinity, sentAt: -Infinity }));
    this.#stamp = { token: setup.tokens[end], load: 0, silence: Infinity };
    this.#peerToken = setup.tokens[end === 'near' ? 'far' : 'near'];
    this.#openedAt = this.#turnedAt = this.#dropsCountedAt = parts.now();
    if (peer !== undefined) this.#lanes.forEach((_, lane) => this.#learn(lane, peer));
  }

  arm(plan: Plan): void {
    [this.#plan, this.#isWaiting, this.#load, this.#stamp.load] = [plan, true, undefined, plan.number];
    this.#readEvery = readingPace(this.#parts.end === 'near' ? plan.backward : plan.forward, plan.feedback);
    for (const lane of this.#lanes) lane.beatAt = -Infinity;
  }

  spare(octets: number): void {
    for (const outflow of this.#load?.outflows ?? []) outflow.spare(octets);
  }

  /** Does what is due, and returns for how many milliseconds it can rest. */
  turn(): number {
    const now = this.#parts.now();
    if (now >= this.#readUntil + this.#readEvery) this.#readUntil = this.#receive(now);
    const readUntil = this.#readUntil;
    const silence = Math.max(0, readUntil - this.#peer.heardAt);
    const worstSilence = Math.max(silence, this.#peer.silence);
    const isInTouch = worstSilence <= TOO_SILENT;
    this.#stamp.silence = this.isSuspended ? Infinity : silence;
    this.#noteContact(isInTouch, Math.min(silence, readUntil - this.#openedAt));
    this.#beginIfBothAre(now);

    const load = this.#load;
    const due = load ? this.#send(load, isInTouch && !this.isSuspended) : Infinity;
    this.#beat(now, worstSilence > BEAT.faint || this.#isWaiting);
    if (now - this.#dropsCountedAt >= COUNT_DROPS_EVERY) this.#countDrops(now);
    if (silence > TOO_SILENT && now - this.#turnedAt < STALL) load?.note('deaf', this.#turnedAt, now);
    if (this.#parts.ports[0].stampsLate && now - this.#turnedAt > USUAL_TURN) {
      load?.note('unstamped', this.#turnedAt, now);
    }
    this.#turnedAt = now;
    const reading = load?.close(readUntil);
    if (load && reading) {
      this.#parts.tell({ reading: { ...reading, origin: this.#parts.epochOf(load.origin) } });
      if (load.isOver) this.#load = undefined;
    }
    return Math.min(readUntil + this.#readEvery, due) - this.#parts.now();
  }

  #receive(now: number): number {
    let readUntil = now;
    for (const port of this.#parts.ports) {
      for (let batch = 1, count = BATCH; count >= BATCH && batch <= BATCHES_A_TURN; batch++) {
        count = port.receive();
        for (let index = 0; index < count; index++) this.#take(port, index);
        if (count >= BATCH && batch === BATCHES_A_TURN) {
          readUntil = Math.min(readUntil, port.arrivalOf(count - 1));
        }
      }
    }
    return readUntil;
  }

  #take(port: Port, index: number): void {
    const [{ view }, at, length, peer] = [port, port.startOf(index), port.lengthOf(index), this.#peer];
    if (length < SHORTEST_PAYLOAD || tokenAt(view, at) !== this.#peerToken) return;
    const [isBeat, arrival] = [isBeatAt(view, at), port.arrivalOf(index)];
    const source = isBeat && length >= BEAT_LENGTH ? port.sourceOf(index) : undefined;
    if (isBeat && source === undefined) return;
    peer.heardAt = Math.max(peer.heardAt, arrival);
    peer.silence = silenceAt(view, at);
    peer.load = loadAt(view, at);
    if (source !== undefined) this.#learn(flowAt(view, at), source);
    this.#beginIfBothAre(arrival);
    const load = this.#load;
    if (!load || peer.load !== this.#stamp.load) return;
    if (!isBeat) load.take(view, at, length, arrival, !port.stampsLate);
    else load.outflows[flowAt(view, at)]?.hear(statusAt(view, at), arrival - load.origin);
  }

  #learn(index: number, address: number): void {
    const lane = this.#lanes.at(index);
    if (!lane || lane.to !== undefined) return;
    lane.to = address;
    lane.beats = this.#portOf(index).outlet(address, this.#parts.setup.lanes[index], this.#filler);
  }

  #portOf(lane: number): Port {
    return this.#parts.ports[lane % this.#parts.ports.length];
  }

  #beginIfBothAre(now: number): void {
    if (!this.#isWaiting || this.#peer.load !== this.#stamp.load) return;
    // A lane that passes nothing one way may still pass the other.
    const anyAddress = this.#lanes.find(({ to }) => to !== undefined)?.to;
    if (anyAddress === undefined) return;
    this.#isWaiting = false;
    this.#load = new Load(this.#plan!, this.#parts.end, now + this.#plan!.lead, ({ lane, marks }) =>
      this.#portOf(lane).outlet(this.#lanes.at(lane)?.to ?? anyAddress, marks, this.#filler),
    );
  }

  /** Returns when to wake. */
  #send(load: Load, mayLoad: boolean): number {
    let wake = Infinity;
    for (const outflow of load.outflows) {
      const { lane, catchUp } = outflow.flow;
      const now = this.#sinceOrigin();
      if (!mayLoad) {
        outflow.hold(now);
        continue;
      }
      if (outflow.send(now, this.#stamp, this.#sinceOrigin)) this.#lanes[lane].sentAt = load.origin + now;
      const { due } = outflow;
      // One that can make up so little must not be asleep when it is due.
      const isTight = catchUp < 2 * OVERSLEEP;
      wake = Math.min(wake, isTight ? due - OVERSLEEP : due <= now ? due : Math.max(due, now + outflow.tick));
    }
    return load.origin + wake;
  }

  #beat(now: number, isUrgent: boolean): void {
    const load = this.#load;
    const feedback = load?.inflows.length ? this.#plan!.feedback : undefined;
    const interval = feedback ?? (isUrgent ? BEAT.urgent : BEAT.idle);
    for (let index = 0; index < this.#lanes.length; index++) {
      const lane = this.#lanes[index];
      // Frames stand for beats only while they are heard: a path may drop all that are large.
      const last = isUrgent || feedback ? lane.beatAt : Math.max(lane.beatAt, lane.sentAt);
      if (!lane.beats || now - last < interval) continue;
      lane.beatAt = now - last < 2 * interval ? last + interval : now;
      const status = feedback ? load!.inflows.at(index)?.status(this.#sinceOrigin()) : undefined;
      writeBeat(lane.beats.view, lane.beats.place(0, BEAT_LENGTH), this.#stamp, index, status);
      lane.beats.send(1);
      if (load && now > load.origin) {
        for (const outflow of load.outflows) if (outflow.flow.lane === index) outflow.spare(BEAT_OCTETS);
      }
    }
  }

  #countDrops(now: number): void {
    const drops = this.#parts.ports.reduce((total, port) => total + port.takeDrops(), 0);
    if (drops > 0) this.#load?.note('drops', this.#dropsCountedAt, now, drops);
    this.#dropsCountedAt = now;
  }

  #noteContact(isInTouch: boolean, silence: number): void {
    const patience = Math.max(this.#plan?.patience ?? 0, this.#load ? 0 : IDLE_PATIENCE);
    const contact = silence > patience ? 'lost' : isInTouch ? 'made' : 'broken';
    if (contact !== this.#contact) this.#parts.tell({ contact: (this.#contact = contact) });
  }
}
