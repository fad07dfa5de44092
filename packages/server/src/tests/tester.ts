import { quote } from '@availkit/core';
import {
  allowing,
  hostAndPort,
  Job,
  lockOf,
  ownTargetsOf,
  type Phase,
  readTest,
  type Test,
  type TestRecord,
} from '@availkit/diagnostics';
import { every } from '@availkit/sdk';
import { systemClock } from '@availkit/sdk/host';
import type { Store } from '@availkit/store';
import type { Logger } from 'pino';
import type { Intake } from '../intake.ts';
import { Refusal } from '../refusal.ts';
import { Results } from './results.ts';
import { TESTS_SETTING, type TestsSettings } from './settings.ts';

/** Of each: those that the API asked for, and those that the configuration did. */
export const MOST_RUNNING = 32;

/** X.737's test performer: it takes requests, runs them, and keeps their results. */
export class Tester {
  readonly results: Results;
  readonly #phases: Readonly<Record<string, Phase>>;
  readonly #intake: Intake;
  readonly #log: Logger;
  readonly #running = new Map<
    string,
    { readonly job: Job; readonly isAsked: boolean; readonly stored: Promise<TestRecord> }
  >();
  readonly #locks = new Map<string, Job>();
  #settings: TestsSettings = TESTS_SETTING.parse({});
  #schedules = new AbortController();
  #isStopped = false;

  constructor(store: Store, intake: Intake, log: Logger, phases: Readonly<Record<string, Phase>>) {
    this.results = new Results(store, log);
    this.#intake = intake;
    this.#phases = phases;
    this.#log = log;
  }

  get hasRoomForOwn(): boolean {
    return !this.#isStopped && this.#count(false) < MOST_RUNNING;
  }

  load(): Promise<void> {
    return this.results.load(Array.from(this.#running.values(), ({ job }) => job.record));
  }

  apply(settings: TestsSettings): void {
    const isSame = JSON.stringify(settings.scheduled) === JSON.stringify(this.#settings.scheduled);
    this.#settings = settings;
    if (isSame) return;
    this.#schedules.abort();
    const context = {
      clock: systemClock,
      signal: (this.#schedules = new AbortController()).signal,
      count: () => {},
    };
    for (const { every: interval, test } of settings.scheduled) {
      // On the clock's beat, so that a restart does not run them all.
      const work = async (): Promise<unknown> => this.hasRoomForOwn && this.startOwn(readTest(test));
      void every(context, interval, work, interval - (Date.now() % interval));
    }
  }

  /** For the API. Each hop of a redirect is checked too, by the list as it then stands. */
  async ask(test: Test, waits: boolean): Promise<TestRecord> {
    const isAllowed: ReturnType<typeof allowing> = (target) => allowing(this.#settings.allow)(target);
    const barred = test.targets.find((target) => !isAllowed(target));
    if (barred) {
      throw new Refusal(
        403,
        `${hostAndPort(barred)} is not a target that this server may test. Add it to tests.allow in its configuration.`,
      );
    }
    if (test.ifBusy === 'reject' && test.startAt === undefined && this.#locks.has(lockOf(test) ?? '')) {
      throw new Refusal(409, 'Another test has that target. Try again, or set ifBusy to wait.');
    }
    if (this.#isStopped) throw new Refusal(503, 'The server is shutting down.');
    if (this.#count(true) >= MOST_RUNNING) {
      throw new Refusal(503, `${MOST_RUNNING} tests are running or waiting already. Terminate some.`);
    }
    const job = new Job(test, { isAllowed, phases: this.#phases, locks: this.#locks });
    const { begun, stored } = this.#keep(job, test, true);
    await (waits ? stored : begun);
    return job.record;
  }

  /** For a test that the configuration names, which may reach its own targets. */
  startOwn(
    test: Test,
    alsoAllowed: readonly string[] = [],
    outage?: TestRecord['outage'],
  ): Promise<TestRecord> {
    const isAllowed = allowing([...this.#settings.allow, ...ownTargetsOf(test), ...alsoAllowed]);
    const job = new Job(test, { isAllowed, phases: this.#phases, locks: this.#locks });
    job.record.outage = outage;
    return this.#keep(job, test, false).stored;
  }

  /** Throws `Refusal` unless it is running. */
  job(id: string): Job {
    const job = this.#running.get(id)?.job;
    if (job) return job;
    throw new Refusal(409, `The test is ${this.record(id).state}.`);
  }

  record(id: string): TestRecord {
    const record = this.results.get(id);
    if (record) return record;
    throw new Refusal(404, `There is no test ${quote(id)}. /api/v1/tests lists them.`);
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    this.#schedules.abort();
    for (const { job } of this.#running.values()) job.stop('the server stopped');
    await Promise.all(Array.from(this.#running.values(), ({ stored }) => stored));
  }

  async #storeLevels(test: Test, record: TestRecord): Promise<void> {
    const found = test.levelsIn(record);
    if (!found) return;
    const { reason } = await this.#intake
      .take(found.subject, found.levels)
      .catch(({ message }: Error) => ({ reason: message }));
    if (reason) this.#log.warn({ id: record.id, reason }, "A test's levels could not be stored.");
  }

  #count(isAsked: boolean): number {
    return [...this.#running.values()].filter((each) => each.isAsked === isAsked).length;
  }

  #keep(job: Job, test: Test, isAsked: boolean): { begun: Promise<void>; stored: Promise<TestRecord> } {
    const { record } = job;
    const begun = this.results.save(record, this.#settings.keep);
    const stored = Promise.all([begun, job.finished]).then(async () => {
      const { id, category, target, outcome, cause } = record;
      this.#log.info({ id, category, target, outcome, cause }, 'A test ended.');
      await Promise.all([this.results.save(record, this.#settings.keep), this.#storeLevels(test, record)]);
      this.#running.delete(id);
      return record;
    });
    this.#running.set(record.id, { job, isAsked, stored });
    return { begun, stored };
  }
}
