// One adapter on one fixture, with a host that a check can make slow, failing or short-lived.
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { inspect, isDeepStrictEqual } from 'node:util';
import { InputError, type Remark } from '@availkit/core';
import type { Adapter, AdapterContext } from '../adapter.ts';
import { configure } from '../configure.ts';
import { readInputs } from '../read-inputs.ts';
import { FakeClock } from './fake-clock.ts';
import type { Fixture } from './fixture.ts';
import { inputsOf } from './inputs.ts';
import type { Peer } from './peer.ts';
import { type Recorded, RecordingSink, rowsOf } from './recording-sink.ts';
import { Surveillance } from './surveillance.ts';
import { cameTrue, pause } from './waiting.ts';

/** In real milliseconds. */
export const PATIENCE = 3000;
const LONGEST_READ = 20_000;

export interface Write {
  readonly rows: readonly Recorded[];
  /** By the fake clock. */
  readonly time: number;
  /** Writes that were made together have the same. */
  readonly turn: number;
  isPending: boolean;
  wasChanged?: boolean;
}

/** From one start of the adapter to its end. */
export interface Life {
  readonly stop: AbortController;
  isOver: boolean;
  /** Set if it ended by throwing. */
  thrown?: { readonly error: unknown };
  /** Whether it ended before it was told to. */
  wasEarly?: boolean;
  /** How many writes had been made by its end, and whether any had still to be taken. */
  writesAtEnd?: number;
  leftPending?: boolean;
}

export class Trial {
  readonly adapter: Adapter;
  fixture: Fixture;
  readonly clock: FakeClock;
  readonly sink = new RecordingSink();
  readonly surveillance: Surveillance;
  readonly writes: Write[] = [];
  readonly warnings: Remark[] = [];
  /** All else that a user or a sender could come to see, by where. */
  readonly shown: [place: string, text: string][] = [];
  config: Record<string, unknown>;
  /** Is called with each write, which waits for it. */
  onWrite: (write: Write) => Promise<unknown> | void = () => {};
  isPushingBack = false;
  /** How many observations to wait for, of an adapter that keeps no time. */
  enough = Infinity;
  /** How many had come when play last ended. */
  played = 0;
  readonly #peer = new AbortController();
  readonly #lives: Life[] = [];
  readonly #end: number;
  #turn = 0;
  #hasSlept = false;

  constructor(adapter: Adapter, fixture: Fixture, isHeard: boolean) {
    this.adapter = adapter;
    this.fixture = fixture;
    this.config = fixture.config;
    this.clock = new FakeClock(fixture.start);
    this.#end = this.clock.now() + fixture.for;
    this.surveillance = new Surveillance(isHeard);
    this.sink.gate = (subject, observations) =>
      this.surveillance.unwatched(async () => {
        const rows = structuredClone(rowsOf(subject, observations));
        const write: Write = { rows, time: this.clock.now(), turn: this.#turn, isPending: true };
        this.writes.push(write);
        try {
          await setImmediate().then(() => this.#turn++);
          await this.onWrite(write);
          write.wasChanged = !isDeepStrictEqual(rows, structuredClone(rowsOf(subject, observations)));
        } finally {
          write.isPending = false;
        }
      });
  }

  async startPeer(): Promise<void> {
    const { peer } = this.fixture;
    if (peer === undefined) return;
    try {
      const { default: start } = (await import(pathToFileURL(peer).href)) as { default: Peer };
      this.config = { ...this.config, ...(await start({ clock: this.clock, signal: this.#peer.signal })) };
    } catch (error) {
      throw new InputError(`${peer} could not be started: ${messageOf(error)}`);
    }
  }

  async stopPeer(): Promise<void> {
    this.#peer.abort();
    await pause(5);
  }

  /** Reads or posts the input, or runs. */
  start({ input = this.fixture.input, chunkBytes = 1021, isStopped = false } = {}): Life {
    const life: Life = { stop: new AbortController(), isOver: false };
    this.#lives.push(life);
    this.#hasSlept = false;
    if (isStopped) life.stop.abort();
    void this.surveillance
      .watch(async () => this.#work(this.#contextFor(life), input, chunkBytes))
      .catch((error: unknown) => {
        life.thrown = { error };
        this.shown.push(['an error', messageOf(error)]);
      })
      .finally(() => {
        life.isOver = true;
        life.wasEarly = !life.stop.signal.aborted;
        life.writesAtEnd = this.writes.length;
        life.leftPending = this.writes.some(({ isPending }) => isPending);
      });
    return life;
  }

  /** Until the input is read, or the fixture's time is up. What keeps no time is waited for until it has written `enough`. */
  async play(life: Life, enough = this.enough): Promise<void> {
    const isIdle = (): boolean =>
      life.isOver ||
      life.stop.signal.aborted ||
      (this.isPushingBack && this.writes.some((each) => each.isPending));
    if (this.fixture.way !== 'run') return void (await cameTrue(isIdle, LONGEST_READ));
    const hasBegun = (): boolean =>
      this.#hasSlept || isIdle() || (enough > 0 && this.sink.observations.length >= enough);
    const isPrompt = await cameTrue(hasBegun, enough > 0 ? PATIENCE : PATIENCE / 10);
    await pause(10);
    // A second at a time, so that the clock stays where the adapter ended.
    do await this.clock.advance(Math.max(0, Math.min(1000, this.#end - this.clock.now())), isIdle);
    while (this.clock.now() < this.#end && !life.isOver && !life.stop.signal.aborted);
    // A peer that keeps time may have had its say only now.
    if (!isPrompt && this.clock.sleeping > 0) await cameTrue(hasBegun, PATIENCE);
    this.played = this.sink.observations.length;
  }

  /** Gives whether it ended in time. */
  stop(life: Life): Promise<boolean> {
    life.stop.abort();
    return cameTrue(() => life.isOver, PATIENCE);
  }

  async playThrough(options?: Parameters<Trial['start']>[0], enough?: number): Promise<Life> {
    const life = this.start(options);
    await this.play(life, enough);
    await this.stop(life);
    return life;
  }

  async close(): Promise<void> {
    for (const { stop } of this.#lives) stop.abort();
    await this.stopPeer();
    this.surveillance.end();
  }

  /** What it says is kept as it said it, though a real host would take out the secrets that it can see. */
  #contextFor({ stop: { signal } }: Life): AdapterContext<unknown> {
    const { clock, sink } = this;
    const warn = (warning: Remark): void => void this.warnings.push(warning);
    const { context } = configure(this.adapter, this.config, {
      sink,
      latest: sink.latest,
      signal,
      folder: this.fixture.folder,
      clock: {
        now: () => clock.now(),
        monotonic: () => clock.monotonic(),
        sleep: (...wait) => ((this.#hasSlept = true), clock.sleep(...wait)),
      },
      warn,
      count: (event) => this.shown.push(["a counter's name", event]),
    });
    return { ...context, warn, log: (line) => this.shown.push(['the log', line]) };
  }

  async #work(context: AdapterContext<unknown>, input: Fixture['input'], chunkBytes: number): Promise<void> {
    const { adapter } = this;
    const { way, post = '' } = this.fixture;
    await adapter.check?.(context);
    if (way === 'run') return adapter.run!(context);
    if (way === 'files') {
      const sources = await readInputs(inputsOf(input, chunkBytes, this.clock.now()), [{ adapter, context }]);
      return void this.shown.push(['a source', inspect(sources, { depth: null })]);
    }
    const endpoint = adapter.endpoints!(context).find(({ contentTypes }) => contentTypes.includes(post));
    if (!endpoint) throw new Error(`no endpoint takes ${post}`);
    for (const body of Object.values(input)) {
      const reply = await endpoint.handle({ contentType: post, body });
      this.shown.push(['a reply', Buffer.from(reply.body).toString()]);
    }
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
