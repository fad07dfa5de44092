import { evaluateBy } from '../analyze.ts';
import { canRead, type Evaluation } from '../definitions/definition.ts';
import type { Rule, RuleOptions } from '../definitions/rule.ts';
import { InputError } from '../errors.ts';
import { AttemptLog } from '../evidence/attempt-log.ts';
import type { SubjectEvidence } from '../evidence/evidence.ts';
import { profileOf } from '../evidence/profile.ts';
import { memoryScratch } from '../evidence/scratch.ts';
import { formatList, plural, quote } from '../format.ts';
import type { ObservationKind } from '../observations.ts';
import { periodWarnings } from '../period-warnings.ts';
import type { Remark } from '../report.ts';
import { compareText, type Labels, labelsKey, sliceOf, type Subject } from '../subject.ts';
import { isoTime, type Period } from '../time/period.ts';
import { TimeZone } from '../time/zone.ts';
import { Warnings } from '../warnings.ts';
import { phaseOneTests } from './attempt-tests.ts';
import { availabilityOf, thinned } from './availability.ts';
import { betweenOutagesOf } from './between-outages.ts';
import type { Estimate, Estimates, EstimateSettings, Test, TestOutcome } from './estimate.ts';
import { isContinuous, testsUnder } from './evidence-tests.ts';
import { judgeRecord, type TestFigures, type TestRecord } from './minimal-test.ts';
import { MINIMAL_ATTEMPTS, SequentialTest } from './phase-one.ts';
import { sampleWarnings } from './sample-warnings.ts';
import { statisticsOf } from './statistics.ts';

/** Of records of one instant, the earlier of these stands. */
const PRECEDENCE: readonly TestOutcome[] = ['fail', 'pass', 'undecided', 'excluded'];

const CONTINUOUS: Remark = {
  code: 'continuous-evidence',
  message:
    'Some evidence gives the state at all times, and was sampled as a tester would have. For its exact availability, use analyze or report.',
};

const OVERLAPPING: Remark = {
  code: 'spacing-within-test',
  message:
    'The spacing is shorter than a test may take. Tests that fail take longest, so they are too few and the estimate is too high. Raise --spacing, or lower --test-length.',
};

/** Turns each subject's evidence or records into tests, and those into an estimate for one period. */
export class Estimator {
  readonly #period: Period;
  readonly #settings: EstimateSettings;
  readonly #sequential: SequentialTest | undefined;
  readonly #results: Estimate[] = [];
  readonly #warnings = new Warnings();
  readonly #subjectsByRemark = new Map<string, { code: string; names: string[] }>();

  constructor(period: Period, settings: EstimateSettings) {
    this.#period = period;
    this.#settings = settings;
    this.#sequential = settings.test === 'sequential' ? new SequentialTest(settings) : undefined;
  }

  readonly warn = this.#warnings.warn;

  /** By phase I if the settings name one, and else by the rule that was asked for or that suits it. */
  addEvidence(evidence: SubjectEvidence, options: RuleOptions & { from?: number; to?: number }): void {
    if (this.#settings.test) return this.addAttempts(evidence);
    const { rule, evaluations } = evaluateBy(evidence, profileOf(evidence), this.#period, options, this.warn);
    evaluations
      .flatMap((evaluation) => periodWarnings(evaluation, this.#period, options))
      .filter(({ code }) => code === 'period-from-outages')
      .forEach(this.warn);
    this.addEvaluations(evidence, rule, evaluations);
  }

  /** `expired` is the time for which the evaluations have outlived their evidence. */
  addEvaluations(
    all: SubjectEvidence,
    { definition }: Rule,
    evaluations: readonly Evaluation[],
    expired: readonly Period[] = [],
  ): void {
    const { name, source } = definition;
    const reads = (kind: ObservationKind): boolean => canRead(definition, [kind]);
    const evidence = {
      subject: all.subject,
      attempts: reads('attempt') ? all.attempts : new AttemptLog(memoryScratch()),
      states: reads('state') ? all.states : [],
      transfers: reads('transfer') ? all.transfers : [],
      levels: reads('level') ? all.levels : [],
    };
    if (isContinuous(evidence.states, evaluations)) this.warn(CONTINUOUS);
    const tests = testsUnder({ evidence, evaluations, expired }, this.#period, this.#settings);
    for (const [place, { slice = {}, settings, downWhen, warnings = [] }] of evaluations.entries()) {
      // The time between samples plays no part here.
      warnings.filter(({ code }) => code !== 'uneven-samples').forEach(this.warn);
      const described = { name, source, settings, ...(downWhen !== undefined && { downWhen }) };
      this.#add(evidence.subject, slice, described, tests[place]);
    }
  }

  addAttempts(
    { subject, attempts }: SubjectEvidence,
    isWanted: (slice: Labels) => boolean = () => true,
  ): void {
    if (attempts.rowCount === 0 || attempts.summed) {
      throw new InputError(
        `The ${this.#settings.test} test needs single attempts, and ${quote(subject.name)} has none. Leave out --test.`,
      );
    }
    if (this.#settings.spacing < this.#settings.testLength) this.warn(OVERLAPPING);
    const tests = phaseOneTests(attempts, this.#period, this.#settings, this.#sequential);
    const definition = this.#phaseOne(
      'ITU-T X.137, A.1.1',
      `${MINIMAL_ATTEMPTS} attempts in a row failed, or all that there was time for`,
    );
    for (const [place, slice] of attempts.slices.entries()) {
      if (isWanted(slice)) this.#add(subject, slice, definition, tests[place]);
    }
  }

  addRecords(subject: Subject, records: readonly TestRecord[]): void {
    const { start, end } = this.#period;
    const judged = records
      .filter(({ time }) => time >= start && time < end)
      .map((record) => ({ ...judgeRecord(record, this.#settings.testLength, this.#sequential), record }))
      .sort(
        (a, b) =>
          a.time - b.time ||
          PRECEDENCE.indexOf(a.outcome) - PRECEDENCE.indexOf(b.outcome) ||
          compareText(JSON.stringify(a.record), JSON.stringify(b.record)),
      );
    const tests = judged.filter(({ time }, index) => time !== judged[index - 1]?.time);
    const remark = (code: string, count: number, message: string): void => {
      if (count > 0) this.#remark(subject, { code, message: `${plural(count, 'test')} ${message}` });
    };
    remark(
      'repeated-tests',
      judged.length - tests.length,
      'had the time of another, and only the worse was kept. If they are of different things, tell them apart with --by.',
    );
    remark(
      'overruled',
      tests.filter(({ outcome, record }) => outcome === 'fail' && record.result === 'pass').length,
      'marked as passed had figures beyond a limit, and so failed.',
    );
    const hasFigures = records.some(({ figures }) => Object.keys(figures).length > 0);
    const definition = hasFigures
      ? this.#phaseOne(
          'ITU-T X.137, A.1.1; X.147, I.1',
          'a figure was beyond its limit',
          ', or another figure was beyond its limit',
        )
      : { name: 'recorded', source: 'ITU-T X.137, A.2', settings: {}, downWhen: 'its tester said so' };
    const passed = tests.flatMap(({ outcome, record }) => (outcome === 'pass' ? record.figures : []));
    this.#add(subject, {}, definition, tests, passed);
  }

  finish(timeZone?: string): Estimates {
    for (const [message, { code, names }] of this.#subjectsByRemark) {
      this.warn({ code, message: `For ${formatList(names.map(quote), 5)}, ${message}` });
    }
    const results = this.#results.toSorted(
      (a, b) => compareText(a.subject, b.subject) || compareText(labelsKey(a.labels), labelsKey(b.labels)),
    );
    return {
      schema: 1,
      timeZone: new TimeZone(timeZone).name,
      results,
      sources: [],
      warnings: this.#warnings.all,
    };
  }

  /** `source` and `downWhen` are those of the minimal test. */
  #phaseOne(source: string, downWhen: string, besides = ''): Estimate['definition'] {
    if (!this.#sequential) return { name: 'minimal', source, settings: {}, downWhen };
    const { acceptable, risk } = this.#settings;
    return {
      name: 'sequential',
      source: 'ITU-T X.137, A.4',
      settings: { acceptable, risk, maxAttempts: this.#sequential.maxAttempts },
      downWhen: `its failed attempts reached the upper limit${besides}`,
    };
  }

  #remark({ name }: Subject, { code, message }: Remark): void {
    if (!this.#subjectsByRemark.get(message)?.names.push(name)) {
      this.#subjectsByRemark.set(message, { code, names: [name] });
    }
  }

  #add(
    whole: Subject,
    slice: Labels,
    definition: Estimate['definition'],
    tests: readonly Test[],
    passed: TestFigures[] = [],
  ): void {
    const subject = sliceOf(whole, slice);
    const counts = { pass: 0, fail: 0, excluded: 0, undecided: 0 };
    const causes = new Map<string, number>();
    for (const { outcome, cause } of tests) {
      counts[outcome]++;
      if (cause !== undefined) causes.set(cause, (causes.get(cause) ?? 0) + 1);
    }
    const sample = thinned(tests, this.#settings.spacing);
    const estimate: Estimate = {
      subject: subject.name,
      ...(subject !== whole && { sliceOf: whole.name }),
      labels: subject.labels,
      definition,
      period: { start: isoTime(this.#period.start), end: isoTime(this.#period.end) },
      tests: counts,
      causes: Array.from(causes, ([cause, count]) => ({ cause, tests: count })).sort(
        (a, b) => b.tests - a.tests || compareText(a.cause, b.cause),
      ),
      ...availabilityOf(tests, sample, this.#settings),
      betweenOutages: betweenOutagesOf(tests, this.#settings),
      ...statisticsOf(passed, this.#settings),
    };
    this.#results.push(estimate);
    for (const remark of sampleWarnings(estimate, sample, this.#period)) this.#remark(subject, remark);
  }
}
