import {
  type AttemptBatch,
  type Coded,
  NONE,
  type Observation,
  rowsIn,
  SECOND,
  type Subject,
  Turns,
} from '@availkit/core';
import type { Receipt } from '@availkit/sdk';
import type { Host } from '@availkit/sdk/host';
import type { HostCalls } from '../calls.ts';
import type { Channel } from '../channel.ts';

/** With more on their way, the rest wait here, where they count against the plugin's memory and not the host's. */
const MOST_ROWS_IN_FLIGHT = 100_000;
/** What a write costs the host beside its rows, in rows. */
const OVERHEAD = 10;
const MOST_NOTES_A_SECOND = 200;
const MOST_PARTS = 100;

/** The host, as an adapter's process sees it. Whatever the adapter does, little is sent at a time. */
export class RemoteHost {
  readonly #channel: Channel<HostCalls>;
  readonly #counts = new Map<string, number>();
  readonly #health = new Map<string, boolean>();
  readonly #lookUps = new Turns();
  readonly #queue = new Set<() => void>();
  readonly #writes = new Set<Promise<unknown>>();
  #inFlight = 0;
  #notes = 0;

  constructor(channel: Channel<HostCalls>) {
    this.#channel = channel;
    setInterval(() => this.#tick(), SECOND).unref();
  }

  get parts(): Omit<Host, 'signal'> {
    const channel = this.#channel;
    const hasRoom = (): boolean => this.#notes++ < MOST_NOTES_A_SECOND;
    return {
      sink: {
        write: (subject, observations) => {
          const write = this.#write(subject, observations).finally(() => this.#writes.delete(write));
          this.#writes.add(write);
          return write;
        },
      },
      latest: (labels, kind) => this.#lookUps.take(() => channel.call('latest', labels, kind)),
      warn: (warning) => hasRoom() && channel.notify('warn', warning),
      log: (line) => hasRoom() && channel.notify('log', line),
      setHealthy: (part, isHealthy) =>
        (this.#health.has(part) || this.#health.size < MOST_PARTS) && this.#health.set(part, isHealthy),
      count: (event, amount) => this.#counts.set(event, (this.#counts.get(event) ?? 0) + amount),
    };
  }

  async flush(): Promise<void> {
    await Promise.allSettled(this.#writes);
    this.#tick();
  }

  #tick(): void {
    this.#notes = 0;
    for (const count of [...this.#counts].slice(0, MOST_NOTES_A_SECOND)) {
      this.#channel.notify('count', ...count);
    }
    this.#counts.clear();
    for (const [part, isHealthy] of this.#health) {
      this.#channel.notify('setHealthy', part, isHealthy);
      if (isHealthy) this.#health.delete(part);
    }
  }

  async #write(subject: Subject, observations: readonly Observation[]): Promise<Receipt> {
    const cost = rowsIn(observations) + OVERHEAD;
    if (this.#inFlight < MOST_ROWS_IN_FLIGHT) this.#inFlight += cost;
    else await new Promise<void>((resolve) => this.#queue.add(() => ((this.#inFlight += cost), resolve())));
    try {
      return await this.#channel.call(
        'write',
        subject,
        observations.map((each) => (each.kind === 'attempt' ? trimmed(each) : each)),
      );
    } finally {
      this.#inFlight -= cost;
      for (const admit of this.#queue) {
        if (this.#inFlight >= MOST_ROWS_IN_FLIGHT) break;
        this.#queue.delete(admit);
        admit();
      }
    }
  }
}

/** A batch may use little of its arrays, and of lists of values that it shares with others. */
function trimmed(batch: AttemptBatch): AttemptBatch {
  const { length } = batch;
  const columns = Object.entries(batch).map(([name, column]: [string, unknown]) => {
    if (column instanceof Float64Array || column instanceof Uint8Array) {
      return [name, column.subarray(0, length)];
    }
    return [
      name,
      typeof column === 'object' && column && 'codes' in column
        ? usedOf(column as Coded<unknown>, length)
        : column,
    ];
  });
  return Object.fromEntries(columns) as AttemptBatch;
}

function usedOf({ codes, values }: Coded<unknown>, length: number): Coded<unknown> {
  const places = new Map<unknown, number>();
  const own = codes.subarray(0, length).map((code) => {
    if (code === NONE) return NONE;
    return places.get(values[code]) ?? places.set(values[code], places.size).size - 1;
  });
  return { codes: own, values: [...places.keys()] };
}
