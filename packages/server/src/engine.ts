import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { HOUR } from '@availkit/core';
import type { Snapshot } from '@availkit/exporters';
import type { Adapter } from '@availkit/sdk';
import { type Store, Unavailable } from '@availkit/store';
import type { Logger } from 'pino';
import { AdapterRunner } from './adapter-runner.ts';
import { Agreements } from './agreements/agreements.ts';
import { Standings } from './agreements/standings.ts';
import { Alerter } from './alerts/alerter.ts';
import type { LoadedConfig } from './config/load.ts';
import { Intake } from './intake.ts';
import { Publisher } from './publisher.ts';
import { SourceHealth } from './source-health.ts';
import { phasesOf } from './tests/phases.ts';
import { Tester } from './tests/tester.ts';
import { Triggers } from './tests/triggers.ts';
import { TimelineKeeper } from './timelines/keeper.ts';
import { Queries } from './timelines/queries.ts';
import { Measurements } from './traffic/measurements.ts';

/** Rounds are spaced out so that they take no more than this share of the time. */
const MOST_BUSY = 0.1;
const LONGEST_PAUSE = 10 * 60_000;

/** V8 lets its heap grow to four times what is in use. With this many subjects that is too much; with few, it saves CPU. */
const MANY_SUBJECTS = 5000;

export interface EngineParts {
  readonly store: Store;
  readonly adapters: readonly Adapter[];
  readonly version: string;
  readonly log: Logger;
}

/** All of the server but its port: adapters write to the store, and each round carries that to timelines and metrics. */
export class Engine {
  config: LoadedConfig;
  /** Why the last reload was refused, if it was. */
  configFault: string | undefined;
  /** When the last round that left no timeline behind began. */
  evaluatedAt = 0;
  readonly store: Store;
  readonly adapters: readonly Adapter[];
  readonly version: string;
  readonly log: Logger;
  readonly intake: Intake;
  readonly keeper: TimelineKeeper;
  readonly queries: Queries;
  readonly publisher: Publisher;
  readonly agreements: Agreements;
  readonly alerter: Alerter;
  readonly tester: Tester;
  readonly measurements: Measurements;
  readonly runners: readonly AdapterRunner[];
  readonly pushed: SourceHealth;
  readonly imported: SourceHealth;
  readonly startedAt = Date.now();
  readonly #standings: Standings;
  readonly #triggers = new Triggers(this);
  readonly #stop = new AbortController();
  #wake = new AbortController();
  #rounds: Promise<void> = Promise.resolve();
  #expiredAt = 0;

  constructor(config: LoadedConfig, { store, adapters, version, log }: EngineParts) {
    this.config = config;
    this.store = store;
    this.adapters = adapters;
    this.version = version;
    this.log = log;
    const rules = (): LoadedConfig['rules'] => this.config.rules;
    this.intake = new Intake(store, () => this.config.retention);
    this.keeper = new TimelineKeeper(store, rules, this.#stop.signal);
    this.queries = new Queries(store, this.keeper, rules);
    this.publisher = new Publisher(store, this.queries, version, log);
    this.agreements = new Agreements(store, this.queries, () => this.config);
    this.#standings = new Standings(this.agreements);
    this.alerter = new Alerter(store, log);
    this.tester = new Tester(store, this.intake, log, phasesOf(this));
    this.measurements = new Measurements(store, log);
    this.runners = adapters
      .filter((adapter) => adapter.endpoints !== undefined || adapter.run !== undefined)
      .map((adapter) => new AdapterRunner(adapter, this.intake, log));
    this.pushed = new SourceHealth('push', log);
    this.imported = new SourceHealth('import', log);
  }

  get sources(): SourceHealth[] {
    return [...this.runners.map(({ health }) => health), this.pushed, this.imported];
  }

  get signal(): AbortSignal {
    return this.#stop.signal;
  }

  async start(): Promise<void> {
    // Before any evidence can come, so that counters count from here.
    await this.publisher.apply(this.config.metrics);
    await this.publisher.keepUp(Date.now());
    await this.tester.load();
    await this.apply(this.config);
    this.#rounds = this.#runRounds();
  }

  async apply(config: LoadedConfig): Promise<void> {
    this.config = config;
    this.log.level = config.log;
    await this.publisher.apply(config.metrics);
    await this.alerter.apply(config.alerts);
    this.tester.apply(config.tests);
    for (const runner of this.runners) await runner.apply(config.adapters[runner.health.name], config.folder);
    this.#wake.abort();
  }

  async snapshot(): Promise<Snapshot> {
    const { bytes, freeBytes, fault } = await this.store.health();
    return {
      startedAt: this.startedAt,
      readings: await this.publisher.readings(),
      standings: await this.#standings.current(),
      adapters: this.alerter.hasReceivers ? [...this.sources, this.alerter.health] : this.sources,
      server: {
        storeBytes: bytes,
        freeBytes,
        isWritable: fault === undefined,
        isConfigValid: this.configFault === undefined,
        evaluatedAt: this.evaluatedAt,
        exportFailures: this.publisher.failures,
        memoryBytes: process.memoryUsage.rss(),
      },
    };
  }

  /** Evidence that no timeline holds yet is taken up at the next start. */
  async stop(): Promise<void> {
    this.#stop.abort();
    this.#wake.abort();
    await Promise.all([this.#rounds, this.tester.stop(), ...this.runners.map((runner) => runner.stop())]);
    await Promise.all([this.alerter.stop(), this.measurements.settled()]);
    await Promise.race([this.publisher.close(), setTimeout(2000, undefined, { ref: false })]);
  }

  async #runRounds(): Promise<void> {
    while (!this.signal.aborted) {
      const began = Date.now();
      const { signal } = (this.#wake = new AbortController());
      await this.#round(began).catch((error: unknown) => {
        if (this.signal.aborted) return;
        const level = error instanceof Unavailable ? 'warn' : 'error';
        this.log[level]({ err: error }, 'The timelines and metrics could not be brought up to date.');
      });
      if (!this.signal.aborted) await this.publisher.send(() => this.snapshot());
      const took = Date.now() - began;
      const pause = Math.max(
        this.config.metrics.interval - took,
        Math.min(LONGEST_PAUSE, took / MOST_BUSY - took),
      );
      await setTimeout(pause, undefined, { signal }).catch(() => {});
    }
  }

  async #round(now: number): Promise<void> {
    if ((await this.store.subjects()).length > MANY_SUBJECTS) setFlagsFromString('--heap-growing-percent=60');
    await this.keeper.refresh();
    await this.publisher.keepUp(now);
    if (this.keeper.faults.size === 0) this.evaluatedAt = now;
    if (now - this.#expiredAt >= HOUR) {
      this.#expiredAt = now;
      await this.keeper.expire(now - this.config.retention);
    }
    const { hasReceivers } = this.alerter;
    const vitals = await this.#standings.keepUp(now, hasReceivers);
    if (vitals && hasReceivers) await this.alerter.check(vitals, Date.now());
    await this.#triggers.check(Date.now());
    await this.measurements.keepUp(Date.now(), this.config.measurements.webhooks, this.signal);
  }
}
