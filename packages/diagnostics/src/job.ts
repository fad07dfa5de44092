// The life cycle that every test has. X.737 leaves its states to X.745.
import { randomUUID } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { hostAndPort, type IsAllowed, shown } from '@availkit/adapter-probes/settings';
import { faultOf, NOT_RESOLVED, TIMED_OUT, Trial, Vigil } from '@availkit/adapter-probes/tools';
import { exactTime, InputError, SECOND } from '@availkit/core';
import { untilAborted } from '@availkit/sdk';
import { systemClock } from '@availkit/sdk/host';
import type { Phase, Run, Test } from './category.ts';
import {
  type Figures,
  hasBegun,
  type TestRecord,
  type TestReport,
  type TestState,
  type Verdict,
} from './record.ts';

const MOST_REPORTS = 500;
/** A failure stands if this host was running for all but this share of the test. */
const HARMLESS_SHARE = 0.1;

export interface Surroundings {
  readonly isAllowed: IsAllowed;
  readonly phases?: Readonly<Record<string, Phase>>;
  /** The intrusive test that holds each target. */
  readonly locks?: Map<string, Job>;
  readonly onReport?: (report: TestReport) => void;
}

/** A control that the test's state does not allow. */
export class InvalidOperation extends InputError {}

export const lockOf = ({ isIntrusive, targets }: Test): string | undefined =>
  isIntrusive ? hostAndPort(targets[0]) : undefined;

/** Whoever names a test's targets allows their hosts. */
export const ownTargetsOf = ({ targets }: Test): string[] => targets.map(({ host }) => host);

const stamp = (time = Date.now()): string => exactTime(time);

export class Job {
  readonly record: TestRecord;
  /** It never rejects. */
  readonly finished: Promise<TestRecord>;
  readonly #test: Test;
  readonly #surroundings: Surroundings;
  readonly #over = new AbortController();
  #verdict: Verdict | undefined;
  /** While it is suspended. */
  #pause: { readonly state: TestState; readonly resumed: AbortController } | undefined;
  #takeInput: ((input: unknown) => void) | undefined;

  constructor(test: Test, surroundings: Surroundings) {
    const now = Date.now();
    this.#test = test;
    this.#surroundings = surroundings;
    setMaxListeners(0, this.#over.signal);
    this.record = {
      id: randomUUID().slice(0, 13),
      category: test.category,
      target: test.shownAs ?? (test.targets[0] && shown(test.targets[0])),
      state: 'idle',
      requestedAt: stamp(now),
      startsAt: stamp(Math.max(now, test.startAt ?? 0)),
      timeoutSeconds: test.timeout / SECOND,
      figures: {},
      reports: [],
      reportCount: 0,
      transitions: [{ state: 'idle', at: stamp(now) }],
      warnings: [],
    };
    this.finished = this.#live();
  }

  /** Its timeout runs on. What is already on the wire is still waited for. */
  suspend(): void {
    this.#demand('suspended', 'idle', 'initializing', 'testing');
    this.#pause = { state: this.record.state, resumed: new AbortController() };
    this.#enter('suspended');
  }

  resume(): void {
    this.#demand('resumed', 'suspended');
    this.#enter(this.#pause!.state);
    this.#pause!.resumed.abort();
    this.#pause = undefined;
  }

  terminate(cause = 'it was terminated'): void {
    this.#demand('terminated', 'idle', 'initializing', 'testing', 'suspended');
    this.#end({ outcome: 'premature-termination', cause });
  }

  /** Terminates it, unless it is over. */
  stop(cause: string): void {
    this.#end({ outcome: 'premature-termination', cause });
  }

  /** Throws `InputError` if it is not what the test takes. */
  supply(input: unknown): void {
    this.#demand('given events', 'testing', 'suspended');
    if (!this.#takeInput) {
      throw new InvalidOperation('Only a resource boundary test that has begun takes events.');
    }
    this.#takeInput(input);
  }

  #demand(done: string, ...states: TestState[]): void {
    const { state } = this.record;
    if (!states.includes(state)) throw new InvalidOperation(`The test is ${state}, and cannot be ${done}.`);
  }

  #enter(state: TestState): void {
    this.record.state = state;
    this.record.transitions = [...this.record.transitions.slice(1 - MOST_REPORTS), { state, at: stamp() }];
  }

  /** The first thing to end a test decides its outcome. */
  #end(verdict: Verdict): void {
    if (this.#verdict) return;
    this.#verdict = { ...verdict, outcome: this.#test.onlyOutcome ?? verdict.outcome };
    this.#enter('terminating');
    this.#over.abort();
    this.#pause?.resumed.abort();
  }

  async #live(): Promise<TestRecord> {
    const { record } = this;
    const { signal } = this.#over;
    const { startAt = 0, stopAt, timeout, reportEvery } = this.#test;
    if (startAt > Date.now()) await systemClock.sleep(startAt - Date.now(), signal);
    const [vigil, trial] = [new Vigil(), new Trial(this.#surroundings.isAllowed)];
    const began = vigil.now();
    /** What was not seen while this host stood still is no fault of the target's. */
    const conclude = (verdict: Verdict): void => {
      const now = vigil.now();
      const wasStalled = vigil.stalledIn(began, now) > HARMLESS_SHARE * (now - began);
      const isInDoubt =
        this.#test.targets.length > 0 && ['fail', 'timed-out'].includes(verdict.outcome) && wasStalled;
      this.#end(
        isInDoubt
          ? {
              outcome: 'inconclusive',
              cause: `this host stalled during the test, which found: ${verdict.cause}`,
            }
          : verdict,
      );
    };
    const after = (length: number, verdictOf: () => Verdict): void =>
      void systemClock.sleep(length, signal).then(() => conclude(verdictOf()));
    after(timeout, () =>
      trial.isLookingUp
        ? { outcome: 'premature-termination', cause: NOT_RESOLVED }
        : { outcome: 'timed-out', cause: hasBegun(record) ? TIMED_OUT : 'timed out before it could begin' },
    );
    if (stopAt !== undefined) {
      after(stopAt - Date.now(), () => ({ outcome: 'premature-termination', cause: 'its stop time came' }));
    }
    const reporter =
      reportEvery &&
      setInterval(() => record.state === 'testing' && this.#report('progress', record.figures), reportEvery);

    this.#exercise(trial, vigil).then(conclude, (error: unknown) => {
      const { blame, message: cause } = faultOf(error);
      conclude({
        outcome: blame === 'prober' ? 'premature-termination' : cause === TIMED_OUT ? 'timed-out' : 'fail',
        cause,
      });
    });
    await untilAborted(signal);

    clearInterval(reporter);
    trial.end();
    vigil.close();
    const [{ locks }, lock] = [this.#surroundings, lockOf(this.#test)];
    if (lock !== undefined && locks?.get(lock) === this) locks.delete(lock);
    // The test may not have noticed yet that it is over.
    const { figures, certificate } = record;
    Object.assign(record, this.#verdict, structuredClone({ figures, certificate }), { endedAt: stamp() });
    this.#enter('finished');
    return record;
  }

  async #exercise(trial: Trial, vigil: Vigil): Promise<Verdict> {
    const [test, { isAllowed, locks, phases = {} }] = [this.#test, this.#surroundings];
    const lock = lockOf(test);
    await this.#wait(test.lead);
    while (lock !== undefined && locks?.has(lock) && test.ifBusy !== 'test') {
      if (test.ifBusy === 'reject') {
        return { outcome: 'premature-termination', cause: 'another test has the target' };
      }
      await locks.get(lock)!.finished;
      await this.#wait();
    }
    if (lock !== undefined && !locks?.has(lock)) locks?.set(lock, this);
    this.#enter('initializing');

    const { signal } = this.#over;
    const run: Run = {
      ...{
        trial,
        vigil,
        signal,
        isAllowed,
        phases,
        timeout: test.timeout,
        figures: this.record.figures,
        controls: this,
      },
      isSuspended: () => this.#pause !== undefined,
      keep: (details) => void (this.#verdict ?? Object.assign(this.record, details)),
      begin: () =>
        this.#wait().then(() => void (this.record.state === 'initializing' && this.#enter('testing'))),
      pause: (milliseconds) => this.#wait(milliseconds),
      report: (kind, figures) => this.#report(kind, figures),
      warn: (message) => void this.record.warnings.push(message),
      onInput: (take) => (this.#takeInput = take),
      perform: async (part) => {
        await this.#wait();
        const job = new Job(part, { ...this.#surroundings, onReport: undefined });
        trial.keep(() => job.stop('the test that it was part of ended'));
        return job.finished;
      },
    };
    return test.exercise(run);
  }

  async #wait(milliseconds = 0): Promise<void> {
    const { signal } = this.#over;
    if (milliseconds > 0) await systemClock.sleep(milliseconds, signal);
    while (this.#pause && !signal.aborted) await untilAborted(this.#pause.resumed.signal);
    signal.throwIfAborted();
  }

  #report(kind: string, figures: Figures): void {
    if (this.#verdict) return;
    const report = { at: stamp(), kind, figures: { ...figures } };
    this.record.reportCount++;
    if (this.record.reports.push(report) > MOST_REPORTS) this.record.reports.shift();
    this.#surroundings.onReport?.(report);
  }
}
