import { setImmediate } from 'node:timers/promises';
import {
  clip,
  DAY,
  endOfMinute,
  evaluateSums,
  type Evaluation,
  formatCount,
  hullOf,
  inChunks,
  InputError,
  isCustom,
  isJudgedInParts,
  isoTime,
  type Labels,
  labelsKey,
  neededFor,
  overlaps,
  type Period,
  quote,
  type Remark,
  type Rule,
  type Scope,
  type Stretch,
  stretchRuleOf,
  summingFor,
  timelineOfStretches,
  type TransferDefinition,
  widen,
} from '@availkit/core';
import { upOnlyIn } from '@availkit/core/agreements';
import {
  type EvidenceRange,
  hasExpiredIn,
  type Store,
  type StoredSubject,
  type TimelineNotes,
} from '@availkit/store';
import { customEvaluation } from './custom-evaluation.ts';
import { NEIGHBOURS, withEvidence, withNoAttempts } from './loaded-evidence.ts';
import { fromTallies, judgedAfresh } from './part-queries.ts';
import { BETWEEN_PAUSES, likelyRows, MOST_AT_ONCE } from './parts.ts';
import { methodOf, readBy, sumsAttempts } from './rules.ts';
import { sumsOf } from './stored-sums.ts';

/** A definition runs in one go, and the server answers nobody meanwhile. */
const MOST_ROWS_TO_JUDGE_AFRESH = 20_000_000;

/** These are all held in memory. */
const MOST_TRANSFERS_TO_JUDGE_AFRESH = 1_000_000;

export interface Question {
  readonly stored: StoredSubject & { readonly notes: TimelineNotes };
  readonly rule: Rule;
  readonly period: Scope;
  /** Slices that are wanted even if they have nothing in the period. */
  readonly slices?: readonly Labels[];
  /** Whether down periods, the users hit by each outage and the verdict of each quarter-hour are wanted. */
  readonly inDetail: boolean;
  /** Whether one evaluation is wanted for all the slices together. */
  readonly isWhole: boolean;
  /** Whether packets may be counted from the start of the quarter-hour, which spares reading any evidence. */
  readonly isRough?: boolean;
  readonly warn: (warning: Remark) => void;
}

/**
 * Gives a way to evaluate each question, in turn: from the stored timeline if it was made by a like rule, and otherwise
 * from the evidence. That rejects with `InputError` if the subject cannot be judged.
 */
export async function* evaluationsOf(
  store: Store,
  questions: readonly Question[],
): AsyncIterable<[Question, () => Promise<Evaluation[]>]> {
  const isInParts = ({ rule }: Question): boolean => isJudgedInParts(rule.definition);
  for (const batch of inChunks(
    questions.filter((each) => !isInParts(each)),
    MOST_AT_ONCE,
  )) {
    const stretches = await keptStretches(
      store,
      batch.filter((each) => !sumsAttempts(each.rule) && isKept(each)),
    );
    for (const [place, question] of batch.entries()) {
      if (place % BETWEEN_PAUSES === 0) await setImmediate();
      yield [question, () => evaluateOne(store, question, stretches.get(question))];
    }
  }
  const [kept, others] = [true, false].map((wanted) =>
    questions.filter((each) => isInParts(each) && isKept(each) === wanted),
  );
  const afresh: Question[] = [];
  for (const question of others) {
    const fault = await faultOfJudging(store, question);
    if (fault) yield [question, () => Promise.reject(fault)];
    else afresh.push(question);
  }
  for (const all of [
    ...byPeriod(kept).map((some) => fromTallies(store, some)),
    ...byPeriod(afresh).map((some) => judgedAfresh(store, some)),
  ]) {
    for await (const [question, judged] of all) {
      const { rule, period, inDetail } = question;
      if (isKept(question)) warnOfEarlierMethods(question);
      const past = { ...judged, stretches: withoutFuture(judged.stretches, period) };
      const evaluation = (rule.definition as TransferDefinition).conclude(
        past,
        period,
        rule.settings,
        inDetail,
      );
      yield [question, () => Promise.resolve([evaluation])];
    }
  }
}

/** Rough questions need not share theirs. */
function byPeriod(questions: readonly Question[]): Question[][] {
  const groups = new Map<Scope | undefined, Question[]>();
  for (const question of questions) {
    const key = question.isRough ? undefined : question.period;
    if (!groups.get(key)?.push(question)) groups.set(key, [question]);
  }
  return [...groups.values()];
}

async function keptStretches(
  store: Store,
  questions: readonly Question[],
): Promise<Map<Question, Stretch[]>> {
  if (questions.length === 0) return new Map();
  // A millisecond more shows whether the period cuts an outage short.
  const period = widen(hullOf(questions.map((question) => question.period)), 1);
  const all = await store.stretches(
    questions.map(({ stored }) => stored.subject),
    period,
  );
  return new Map(questions.map((question, place) => [question, all[place]]));
}

export async function evaluateOne(
  store: Store,
  question: Question,
  kept: readonly Stretch[] = [],
): Promise<Evaluation[]> {
  const evaluations = await (isKept(question)
    ? fromTimeline(store, question, kept)
    : fromEvidence(store, question));
  return evaluations.map((evaluation) => {
    const { stretches, period } = evaluation.timeline;
    const past = stretches && withoutFuture(stretches, period);
    return past === stretches
      ? evaluation
      : { ...evaluation, timeline: timelineOfStretches(past!, period, 'unknown') };
  });
}

/** An outage that has not ended, or a sample that is trusted for long, says nothing of time that is yet to come. */
function withoutFuture(stretches: readonly Stretch[], period: Period): readonly Stretch[] {
  const past = { start: -Infinity, end: endOfMinute(Date.now()) };
  if (!stretches.some(({ end }) => Math.min(end, period.end) > past.end)) return stretches;
  return stretches.map((stretch) => ({ ...stretch, ...clip(stretch, past) }));
}

async function fromTimeline(
  store: Store,
  question: Question,
  stretches: readonly Stretch[],
): Promise<Evaluation[]> {
  warnOfEarlierMethods(question);
  const { stored, rule, period } = question;
  if (stored.notes.fault !== undefined) throw new InputError(stored.notes.fault);
  if (isCustom(rule.definition)) return [await customEvaluation(store, question, stretches)];
  if (sumsAttempts(rule)) {
    return evaluateSums(await sumsOf(store, question), stored, rule, period);
  }

  const { level } = readBy(rule, stored.subject, period);
  if (!stored.notes.evaluated && level !== undefined) {
    throw new InputError(
      `${quote(stored.subject.name)} has no level ${quote(level)}. Its evidence shows which it has.`,
    );
  }
  const { settings = {}, resolutionSeconds = null, warnings = [] } = stored.notes.evaluated ?? {};
  // Left to itself, an outage list vouches only for the time that it spans: what came later may not have been sent.
  const isUpUnlessListed = (rule.settings as { unlisted?: string }).unlisted === 'up';
  const timeline = timelineOfStretches(stretches, period, isUpUnlessListed ? 'up' : 'unknown');
  const { span } = stored.notes;
  if (
    settings.unlisted === 'up' &&
    !isUpUnlessListed &&
    (period.start < span.start || period.end > span.end)
  ) {
    question.warn({
      code: 'beyond-outage-list',
      message:
        'Time before the first listed outage and after the last is unknown. If the list is complete, write definition: { name: state, unlisted: up } in its rule or agreement.',
    });
  }
  return [
    { settings, timeline, parameters: 'trustSeconds' in settings ? { resolutionSeconds } : {}, warnings },
  ];
}

export function isKept({ stored: { notes }, rule }: Pick<Question, 'stored' | 'rule'>): boolean {
  if (sumsAttempts(rule)) {
    if (summingFor(rule) === undefined) return false;
    if (summingFor(rule) === 'any') return notes.reads === 'attempt' && notes.method !== '';
  }
  return methodOf(rule) === notes.method;
}

async function fromEvidence(
  store: Store,
  { stored, rule, period, isWhole, slices = [] }: Question,
): Promise<Evaluation[]> {
  const { subject } = stored;
  const { definition, settings } = rule;
  const isSummed = sumsAttempts(rule);
  const needed = !isSummed
    ? widen(await store.neighbourhood(readBy(rule, subject, period), NEIGHBOURS), 1)
    : summingFor(rule)
      ? neededFor(period, stretchRuleOf(rule))
      : widen(period, DAY);
  const asked = needOf({ stored, rule });
  if (hasExpiredIn(stored, isSummed ? needed : period)) {
    throw expiredFault({ stored, rule }, needed);
  }
  const range = readBy(rule, subject, needed);
  const tooMany = await faultOfSize(store, { stored, rule }, range, MOST_ROWS_TO_JUDGE_AFRESH);
  if (tooMany) throw tooMany;
  return withEvidence(store, { ...range, isWhole }, (evidence) => {
    if (isSummed) {
      // A period with no attempts is still owed its verdict.
      const evaluations = evidence ? definition.evaluate(evidence, period, settings) : [];
      const present = new Set(evaluations.map(({ slice }) => labelsKey(slice ?? {})));
      const wanted = evidence || slices.length > 0 ? slices : [{}];
      const absent = wanted.filter((slice) => !present.has(labelsKey(slice)));
      return absent.length === 0
        ? evaluations
        : [...evaluations, ...definition.evaluate(withNoAttempts(subject, absent), period, settings)];
    }
    if (!evidence) throw new InputError(`${asked}, and there is none in this period.`);
    const evaluations = definition.evaluate(evidence, period, settings);
    const isList = (settings as { unlisted?: string }).unlisted === 'auto';
    return isList ? evaluations.map((each) => upOnlyIn([stored.notes.span], each)) : evaluations;
  });
}

async function faultOfJudging(store: Store, question: Question): Promise<InputError | undefined> {
  const { stored, rule, period } = question;
  if (hasExpiredIn(stored, period)) return expiredFault(question, period);
  // Counting each of a network's subjects would take longer than judging them.
  if (likelyRows({ stored, rule, span: stored.notes.span }, period) <= MOST_TRANSFERS_TO_JUDGE_AFRESH) {
    return undefined;
  }
  return faultOfSize(store, question, readBy(rule, stored.subject, period), MOST_TRANSFERS_TO_JUDGE_AFRESH);
}

async function faultOfSize(
  store: Store,
  question: Pick<Question, 'stored' | 'rule'>,
  range: EvidenceRange,
  most: number,
): Promise<InputError | undefined> {
  if ((await store.countEvidence(range, most + 1)) <= most) return undefined;
  return new InputError(
    `${needOf(question)}, and there are more than ${formatCount(most)} rows of it. Ask for a shorter period, or make it a rule in the configuration.`,
  );
}

function needOf({ stored, rule }: Pick<Question, 'stored' | 'rule'>): string {
  return `${rule.definition.name} with these settings needs the evidence of ${quote(stored.subject.name)}`;
}

function expiredFault(question: Pick<Question, 'stored' | 'rule'>, needed: Period): InputError {
  const from = question.stored.expired.findLast((days) => days.start < needed.end)!.end + DAY;
  return new InputError(
    `${needOf(question)}, some of which has expired. Ask for a period from ${isoTime(from)} on.`,
  );
}

function warnOfEarlierMethods({ stored: { subject, notes }, rule, period, warn }: Question): void {
  if (summingFor(rule) === 'any') return;
  notes.earlierMethods.forEach(({ until, method }, index) => {
    const start = notes.earlierMethods[index - 1]?.until ?? -Infinity;
    if (method === notes.method || !overlaps({ start, end: until }, period)) return;
    warn({
      code: 'earlier-rule',
      message: `Before ${isoTime(until)}, ${quote(subject.name)} stays judged by an earlier rule (${method}), because that evidence had expired when the rule changed.`,
    });
  });
}
