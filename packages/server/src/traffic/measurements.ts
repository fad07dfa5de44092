import { createHash } from 'node:crypto';
import { formatCount, quote } from '@availkit/core';
import type { Store } from '@availkit/store';
import type { Logger } from 'pino';
import { postJson } from '../alerts/post.ts';
import type { Address } from '../config/schema.ts';
import { Refusal } from '../refusal.ts';
import { type Kept, settingsOf } from './kept.ts';
import { nextStep, type Output } from './outputs.ts';

const MOST_MEASUREMENTS = 1000;
/** Of one measurement in one round. */
const MOST_STEPS = 10;

const keyOf = (name: string, number: number): string => `${name}/${String(number).padStart(10, '0')}`;
const firstKeptOf = (kept: Kept): number => Math.max(1, kept.outputs - settingsOf(kept).output.keep + 1);

/** The scheduled measurements. The store has all that is known of them, so a restart or a restore loses nothing. */
export class Measurements {
  readonly #store: Store;
  readonly #log: Logger;
  #lastChange: Promise<unknown> = Promise.resolve();
  readonly #deliveries = new Map<string, Promise<void>>();
  readonly #failing = new Set<string>();

  constructor(store: Store, log: Logger) {
    this.#store = store;
    this.#log = log;
  }

  async all(): Promise<Kept[]> {
    return (await this.#store.documents('measurements')).map(({ body }) => JSON.parse(body) as Kept);
  }

  async get(name: string): Promise<Kept> {
    const kept = await this.#find(name);
    if (kept) return kept;
    throw new Refusal(404, `There is no measurement ${quote(name)}. /api/v1/measurements lists them.`);
  }

  create(kept: Kept): Promise<Kept> {
    return this.#inTurn(async () => {
      const [all, { name }] = [await this.all(), kept.written];
      if (all.some(({ written }) => written.name === name)) {
        throw new Refusal(
          409,
          `There is a measurement ${quote(name)} already. Delete it, or choose another name.`,
        );
      }
      if (all.length >= MOST_MEASUREMENTS) {
        throw new Refusal(
          409,
          `There are ${formatCount(MOST_MEASUREMENTS)} measurements, which is the limit. Delete some.`,
        );
      }
      return this.#save(kept);
    });
  }

  change(name: string, change: (kept: Kept) => Kept): Promise<Kept> {
    return this.#inTurn(async () => this.#save(change(await this.get(name))));
  }

  /** With its outputs. */
  delete(name: string): Promise<Kept> {
    return this.#inTurn(async () => {
      const kept = await this.get(name);
      const first = firstKeptOf(kept);
      const outputs = Array.from({ length: kept.outputs - first + 1 }, (_, step) => ({
        shelf: 'measurement-outputs' as const,
        key: keyOf(name, first + step),
      }));
      await this.#store.writeDocuments([{ shelf: 'measurements', key: name }, ...outputs]);
      return kept;
    });
  }

  /** Oldest first. */
  async outputs(kept: Kept, after: number, limit: number): Promise<Output[]> {
    const outputs: Output[] = [];
    for (
      let number = Math.max(after + 1, firstKeptOf(kept));
      number <= kept.outputs && outputs.length < limit;
      number++
    ) {
      const found = await this.#store.documents('measurement-outputs', keyOf(kept.written.name, number));
      outputs.push(...found.map(({ body }) => JSON.parse(body) as Output));
    }
    return outputs;
  }

  /** Makes the outputs that are due, and sets off their delivery, which it does not wait for. */
  async keepUp(now: number, receivers: readonly Address[], signal: AbortSignal): Promise<void> {
    for (const { written } of await this.all()) {
      for (let step = 0; step < MOST_STEPS && !signal.aborted; step++) {
        if (!(await this.#inTurn(() => this.#step(written.name, now)))) break;
      }
    }
    for (const receiver of receivers) {
      const id = createHash('sha256').update(receiver.url).digest('hex').slice(0, 16);
      if (this.#deliveries.has(id)) continue;
      const delivery = this.#deliver(receiver, id, signal).then(
        () => void this.#failing.delete(id),
        ({ message }: Error) => {
          if (signal.aborted || this.#failing.has(id)) return;
          this.#failing.add(id);
          this.#log.warn(
            { receiver: new URL(receiver.url).host, fault: message },
            "A measurement's output was not delivered, and will be sent again.",
          );
        },
      );
      this.#deliveries.set(
        id,
        delivery.finally(() => this.#deliveries.delete(id)),
      );
    }
  }

  async settled(): Promise<void> {
    await Promise.all(this.#deliveries.values());
  }

  /** Whether there was anything to do. */
  async #step(name: string, now: number): Promise<boolean> {
    const first = await this.#find(name);
    let kept = first;
    for (const reason of ['exception', 'scheduled'] as const) {
      const step = kept && (await nextStep(this.#store, kept, reason, now));
      if (!kept || !step) continue;
      const { until, output } = step;
      kept = await this.#save(
        { ...kept, until: { ...kept.until, [reason]: until }, outputs: output?.number ?? kept.outputs },
        output,
      );
    }
    return kept !== first;
  }

  /** In order, and each until it is taken. */
  async #deliver(receiver: Address, id: string, signal: AbortSignal): Promise<void> {
    for (const kept of await this.all()) {
      for (const output of await this.outputs(kept, kept.delivered[id] ?? 0, 100)) {
        const status = await postJson(receiver, new URL(receiver.url), output, signal);
        if (status >= 300) throw new Error(`it answered ${status}`);
        await this.#inTurn(async () => {
          const current = await this.#find(output.measurement);
          // It may have been deleted meanwhile, and another given its name.
          if (
            !current ||
            current.runs.at(0)?.start !== kept.runs[0].start ||
            current.outputs < output.number
          ) {
            return;
          }
          await this.#save({ ...current, delivered: { ...current.delivered, [id]: output.number } });
        });
      }
    }
  }

  async #find(name: string): Promise<Kept | undefined> {
    const found = (await this.#store.documents('measurements', name)).find(({ key }) => key === name);
    return found && (JSON.parse(found.body) as Kept);
  }

  async #save(kept: Kept, output?: Output): Promise<Kept> {
    const { name } = kept.written;
    const shelf = 'measurement-outputs' as const;
    await this.#store.writeDocuments([
      { shelf: 'measurements', key: name, body: JSON.stringify(kept) },
      ...(output
        ? [
            { shelf, key: keyOf(name, output.number), body: JSON.stringify(output) },
            { shelf, key: keyOf(name, firstKeptOf(kept) - 1) },
          ]
        : []),
    ]);
    return kept;
  }

  #inTurn<Value>(work: () => Promise<Value>): Promise<Value> {
    const done = this.#lastChange.then(work);
    this.#lastChange = done.catch(() => {});
    return done;
  }
}
