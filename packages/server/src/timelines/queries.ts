import {
  type AnalyzeOptions,
  checkOptions,
  endOfMinute,
  type Evaluation,
  formatCount,
  foundNoUser,
  hullOf,
  InputError,
  isInputError,
  type Labels,
  labelsKey,
  type Period,
  quote,
  type Remark,
  type Report,
  ReportBuilder,
  type Subject,
  subjectKey,
} from '@availkit/core';
import { hasExpiredIn, type Store, type StoredSubject, Unavailable } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';
import { Refusal } from '../refusal.ts';
import { evidenceForCounts, withCounts } from './counts.ts';
import { evaluateOne, evaluationsOf, type Question } from './evaluations.ts';
import type { TimelineKeeper } from './keeper.ts';
import { Ranking, standingIn } from './ranking.ts';
import { ruleFinder } from './rules.ts';

/** Up to this many rows, reading the evidence to count users adds little to a report's time. */
const MOST_ROWS_TO_COUNT = 250_000;

const NO_SUBJECTS: Remark = {
  code: 'no-subjects',
  message: 'No evidence has come for any such subject or slice.',
};

/** Which results are wanted. */
export interface Selection {
  /** Any of these subjects. All if left out. */
  readonly names?: readonly string[];
  /** Labels that the subject or the slice must have. */
  readonly labels?: Labels;
  /** Whether they must have no others. */
  readonly exact?: boolean;
  readonly keeps?: (subject: Subject) => boolean;
}

export interface ReportQuery extends Selection, AnalyzeOptions {
  /** Whether to read the evidence for the parameters that do not add. If left out, only where there is little. */
  readonly counts?: boolean;
  /** False to leave out what only a subject's own page shows. */
  readonly inDetail?: boolean;
  /** Gives results only for so many of those that it keeps, the worst; and is told how many it kept in all. */
  readonly worst?: { readonly count: number; keeps(subject: Subject): boolean; onTotal(total: number): void };
  /** True for one result for each subject, however it is sliced. */
  readonly whole?: boolean;
}

export type KnownSubject = Question['stored'];

/** Answers questions from the timelines. */
export class Queries {
  readonly #store: Store;
  readonly #keeper: TimelineKeeper;
  readonly #rules: () => readonly ConfiguredRule[];

  constructor(store: Store, keeper: TimelineKeeper, rules: () => readonly ConfiguredRule[]) {
    this.#store = store;
    this.#keeper = keeper;
    this.#rules = rules;
  }

  /** With timelines that hold everything acknowledged so far. A name that no subject has is refused. */
  async subjects({ names, labels = {}, exact, keeps }: Selection = {}): Promise<KnownSubject[]> {
    const isWanted = ({ subject }: StoredSubject): boolean =>
      (!names || names.includes(subject.name)) &&
      (keeps?.(subject) ?? true) &&
      Object.entries(subject.labels).every(([key, value]) =>
        Object.hasOwn(labels, key) ? labels[key] === value : !exact,
      );
    await this.#keeper.refresh(isWanted);
    const all = await this.#store.subjects();
    const missing = names?.find((name) => !all.some(({ subject }) => subject.name === name));
    if (missing !== undefined) {
      throw new Refusal(404, `There is no subject ${quote(missing)}. /api/v1/subjects lists them.`);
    }
    const wanted = all.filter(isWanted);
    const behind = wanted.map(({ subject }) => this.#keeper.faults.get(subjectKey(subject))).find(Boolean);
    if (behind) {
      throw new Unavailable(
        `The timelines are behind the evidence, so there is no figure to give. ${behind.message}`,
      );
    }
    return wanted.filter(isKnown);
  }

  /** The same document as `analyze` gives. */
  async report(query: ReportQuery): Promise<Report> {
    checkOptions(query);
    const subjects = await this.subjects(query);
    if (subjects.length === 0) {
      return {
        schema: 1,
        timeZone: query.timeZone ?? 'UTC',
        results: [],
        sources: [],
        warnings: [NO_SUBJECTS],
      };
    }
    const builder = new ReportBuilder(spanOf(subjects), untilNowIfLater(query, subjects), {
      isPartial: query.worst !== undefined,
    });
    const questions = this.questions(subjects, builder.period, query, builder.warn);
    for await (const [{ stored, rule }, evaluations] of this.countedAnswers(questions, query, builder.warn)) {
      for (const evaluation of evaluations) builder.add(stored.subject, rule.definition, evaluation);
    }
    const report = builder.finish();
    if (report.results.length === 0 && questions.length > 0 && !query.worst) {
      report.warnings.push(NO_SUBJECTS);
    }
    // The advice to pass the real period does not hold where the time beyond a list is unknown.
    const isBeyond = report.warnings.some(({ code }) => code === 'beyond-outage-list');
    return {
      ...report,
      warnings: report.warnings.filter(({ code }) => !isBeyond || code !== 'period-from-outages'),
    };
  }

  /** A subject that cannot be judged is left out with a warning, unless it is the only one. */
  questions(
    subjects: readonly KnownSubject[],
    period: Period,
    query: ReportQuery,
    warn: (warning: Remark) => void,
  ): Question[] {
    const ruleOf = ruleFinder(this.#rules(), query, warn);
    return subjects.flatMap((stored) => {
      try {
        return {
          stored,
          rule: ruleOf(stored),
          period,
          inDetail: query.inDetail ?? true,
          isWhole: query.whole ?? false,
          warn,
        };
      } catch (error) {
        const cure = ' On a server, that goes in a rule in availkit.yaml.';
        const explained =
          isInputError(error) && /--set/.test(error.message) ? new InputError(error.message + cure) : error;
        return leaveOut(explained, stored, subjects.length === 1 && query.names !== undefined, warn);
      }
    });
  }

  async *answers(
    questions: readonly Question[],
    query: ReportQuery,
    rules = this.#rules(),
  ): AsyncIterable<[Question, Evaluation[]]> {
    const { generation } = this.#keeper;
    const isOnly = questions.length === 1 && query.names !== undefined;
    for await (const [asked, evaluate] of evaluationsOf(this.#store, questions)) {
      let question = asked;
      const { stored, warn } = question;
      const orLeaveOut = (error: unknown): never[] => leaveOut(error, stored, isOnly, warn);
      let evaluations = await evaluate().catch(orLeaveOut);
      // So that a service's first user does not leave the time before with no figure.
      if (query.definition === undefined && foundNoUser(question.rule, evaluations)) {
        question = {
          ...question,
          rule: ruleFinder(rules, query, warn)({ ...stored, hasUsers: false }),
        };
        evaluations = await evaluateOne(this.#store, question).catch(orLeaveOut);
      }
      if (
        generation !== this.#keeper.generation ||
        (await this.#store.subject(stored.subject))?.notes?.method !== stored.notes.method
      ) {
        throw new Unavailable('The rules or the data were replaced while they were being read.');
      }
      yield [
        question,
        evaluations.filter(({ slice }) => isSelected({ ...stored.subject.labels, ...slice }, query)),
      ];
    }
  }

  /** Answers as a report has them: only the worst if that is asked for, and with the counts that are worth reading. */
  async *countedAnswers(
    questions: readonly Question[],
    query: ReportQuery,
    warn: (warning: Remark) => void,
  ): AsyncIterable<[Question, Evaluation[]]> {
    const counted = await this.#worthCounting(questions, query, warn);
    const answers = this.answers(questions, query);
    for await (const [question, evaluations] of query.worst ? await worstOf(answers, query.worst) : answers) {
      const isCounted = counted.has(question.stored);
      yield [question, isCounted ? await withCounts(this.#store, question, evaluations) : evaluations];
    }
  }

  async #worthCounting(
    questions: readonly Question[],
    { counts }: ReportQuery,
    warn: (warning: Remark) => void,
  ): Promise<Set<KnownSubject>> {
    if (counts === false) return new Set();
    const open = questions.filter((question) => evidenceForCounts(question));
    const retained = open.filter(
      (question) => !hasExpiredIn(question.stored, evidenceForCounts(question)!.period),
    );
    const notCounted = (why: string): void =>
      warn({
        code: 'not-counted',
        message: `Users, samples and calls are not counted where ${why}. Availability does not depend on it.`,
      });
    if (retained.length < open.length) notCounted('some evidence of the period has expired');
    let rows = 0;
    for (const question of counts ? [] : retained) {
      rows += await this.#store.countEvidence(evidenceForCounts(question)!, MOST_ROWS_TO_COUNT + 1);
      if (rows <= MOST_ROWS_TO_COUNT) continue;
      notCounted(
        `a report covers more than ${formatCount(MOST_ROWS_TO_COUNT)} observations, unless it is asked for with --counts`,
      );
      return new Set();
    }
    return new Set(retained.map(({ stored }) => stored));
  }
}

/** Analysing a result costs far more than ranking it, and a list of a whole network shows only its top. */
async function worstOf(
  answers: AsyncIterable<[Question, Evaluation[]]>,
  worst: NonNullable<ReportQuery['worst']>,
): Promise<[Question, Evaluation[]][]> {
  const ranking = new Ranking<[Question, Evaluation[]]>(worst.count);
  for await (const [question, evaluations] of answers) {
    const { name, labels } = question.stored.subject;
    for (const evaluation of evaluations) {
      if (!worst.keeps({ name, labels: { ...labels, ...evaluation.slice } })) continue;
      ranking.add([question, [evaluation]], standingIn(evaluation));
    }
  }
  worst.onTotal(ranking.total);
  return ranking.worst;
}

export function isKnown(stored: StoredSubject): stored is KnownSubject {
  return stored.notes !== undefined;
}

export function isSelected(own: Labels, { labels = {}, exact }: Selection): boolean {
  return exact
    ? labelsKey(own) === labelsKey(labels)
    : Object.entries(labels).every(([key, value]) => own[key] === value);
}

export function spanOf(subjects: readonly KnownSubject[]): Period {
  return hullOf(subjects.map(({ notes }) => notes.span));
}

/** A period that begins after the last evidence cannot end with it. */
export function untilNowIfLater(query: ReportQuery, subjects: readonly KnownSubject[]): ReportQuery {
  const isLater = query.to === undefined && (query.from ?? 0) >= spanOf(subjects).end;
  return isLater ? { ...query, to: endOfMinute(Date.now()) } : query;
}

function leaveOut(
  error: unknown,
  { subject }: StoredSubject,
  isOnly: boolean,
  warn: (warning: Remark) => void,
): never[] {
  if (isOnly || !isInputError(error)) throw error;
  warn({ code: 'not-judged', message: `${quote(subject.name)} is left out. ${error.message}` });
  return [];
}
