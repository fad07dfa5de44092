import { createHash } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { backOff } from '@availkit/sdk';
import { DAY, inChunks, MINUTE } from '@availkit/core';
import type { Store } from '@availkit/store';
import type { Receiver } from '../config/schema.ts';
import type { SourceHealth } from '../source-health.ts';
import { post } from './post.ts';
import type { Raised } from './reconcile.ts';

const AT_ONCE = 200;
const LONGEST_BACK_OFF = MINUTE;
const GIVE_UP_AFTER = DAY;
const REMIND_EVERY = MINUTE;
/** Sending the same again cannot mend these. */
const HOPELESS = [400, 413, 422];

export interface Delivery {
  readonly queuedAt: number;
  readonly alert: Raised;
}

export function isTooOld({ queuedAt }: Delivery): boolean {
  return Date.now() - queuedAt >= GIVE_UP_AFTER;
}

/** Its address may be a secret, so its queue goes by a hash. */
function queueOf({ kind, url }: Receiver): string {
  return `${createHash('sha256').update(`${kind} ${url}`).digest('hex').slice(0, 16)}/`;
}

interface Depot {
  readonly store: Store;
  readonly health: SourceHealth;
  home(): string;
  firing(): readonly Raised[];
}

/** Takes one receiver its queue, in order and at least once. An entry leaves the store only once it has arrived. */
export class Courier {
  readonly queue: string;
  readonly #receiver: Receiver;
  readonly #depot: Depot;
  readonly #stop = new AbortController();
  readonly #running: Promise<void>;
  #wake = new AbortController();
  #remindedAt = 0;

  constructor(receiver: Receiver, depot: Depot) {
    this.queue = queueOf(receiver);
    this.#receiver = receiver;
    this.#depot = depot;
    this.#running = this.#run();
  }

  wake(): void {
    this.#wake.abort();
  }

  stop(): Promise<void> {
    this.#stop.abort();
    this.wake();
    return this.#running;
  }

  async #run(): Promise<void> {
    for (let failures = 0; !this.#stop.signal.aborted;) {
      const { signal } = (this.#wake = new AbortController());
      try {
        await this.#deliver();
        failures = 0;
        await setTimeout(REMIND_EVERY, undefined, { signal }).catch(() => {});
      } catch (error) {
        if (this.#stop.signal.aborted) return;
        this.#complain(
          'failures',
          `It will be tried again: ${(error as NodeJS.ErrnoException).code ?? (error as Error).message}`,
        );
        await setTimeout(backOff(++failures, LONGEST_BACK_OFF), undefined, {
          signal: this.#stop.signal,
        }).catch(() => {});
      }
    }
  }

  async #deliver(): Promise<void> {
    const { store, health } = this.#depot;
    const isAlertmanager = this.#receiver.kind === 'alertmanager';
    for (const batch of inChunks(
      await store.documents('deliveries', this.queue),
      isAlertmanager ? AT_ONCE : 1,
    )) {
      const due = batch
        .map(({ body }) => JSON.parse(body) as Delivery)
        .filter((delivery) => !isTooOld(delivery));
      if (due.length < batch.length) this.#complain('dropped', 'It was given up after a day');
      if (due.length > 0 && (await this.#send(due.map(({ alert }) => alert)))) {
        health.count('delivered', due.length);
      }
      await store.writeDocuments(batch.map(({ key }) => ({ shelf: 'deliveries', key })));
    }
    // Alertmanager keeps its alerts only in memory.
    if (!isAlertmanager || Date.now() - this.#remindedAt < REMIND_EVERY) return;
    for (const batch of inChunks(this.#depot.firing(), AT_ONCE)) await this.#send(batch);
    this.#remindedAt = Date.now();
  }

  /** Whether they were taken. Throws if another try may work. */
  async #send(alerts: readonly Raised[]): Promise<boolean> {
    const status = await post(this.#receiver, alerts, this.#depot.home(), this.#stop.signal);
    if (status >= 200 && status < 300) return true;
    if (!HOPELESS.includes(status)) throw new Error(`it answered ${status}`);
    this.#complain('dropped', `It answered ${status}, so it was given up`);
    return false;
  }

  #complain(event: string, what: string): void {
    const { host } = new URL(this.#receiver.url);
    this.#depot.health.count(event, 1);
    this.#depot.health.warn({
      code: `${event}-${host}`,
      message: `An alert could not be sent to ${host}. ${what}.`,
    });
  }
}
