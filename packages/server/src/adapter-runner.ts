import { faultsIn } from '@availkit/core';
import { type Adapter, type Endpoint, keepRunning } from '@availkit/sdk';
import { configure } from '@availkit/sdk/host';
import type { Logger } from 'pino';
import type { Intake } from './intake.ts';
import { SourceHealth } from './source-health.ts';

/** Keeps one live adapter going, under whatever configuration is current. */
export class AdapterRunner {
  readonly health: SourceHealth;
  endpoints: readonly Endpoint[] = [];
  readonly #adapter: Adapter;
  readonly #intake: Intake;
  #config: string | undefined;
  #stop = new AbortController();
  #running: Promise<void> = Promise.resolve();

  constructor(adapter: Adapter, intake: Intake, log: Logger) {
    this.health = new SourceHealth(adapter.name, log);
    this.#adapter = adapter;
    this.#intake = intake;
  }

  /** Starts the adapter, or starts it again if its configuration has changed. */
  async apply(config: object = {}, folder?: string): Promise<void> {
    if (JSON.stringify(config) === this.#config) return;
    await this.stop();
    this.#config = JSON.stringify(config);
    const { signal } = (this.#stop = new AbortController());
    const { health } = this;
    health.forgetParts();
    const [lack] = faultsIn(this.#adapter.config, config, health.name);
    if (lack) {
      this.endpoints = [];
      health.setHealthy('settings', false);
      const message = `It is not started, because adapters.${health.name} has no settings: ${[...lack.path, lack.message].join(': ')}.`;
      return health.warn({ code: 'no-settings', message });
    }
    const { adapter, context } = configure(this.#adapter, config, {
      signal,
      folder,
      warn: health.warn,
      count: health.count,
      log: health.log,
      setHealthy: health.setHealthy,
      latest: (labels, kind) => this.#intake.latest(labels, kind),
      sink: {
        write: async (subject, observations) => {
          const outcome = await this.#intake.take(subject, observations, undefined, this.#adapter.backfills);
          health.record(subject, outcome);
          return outcome;
        },
      },
    });
    this.endpoints = adapter.endpoints?.(context) ?? [];
    if (adapter.run) this.#running = keepRunning(context, 'It', (own) => adapter.run!(own));
  }

  async stop(): Promise<void> {
    this.#stop.abort();
    await this.#running;
  }
}
