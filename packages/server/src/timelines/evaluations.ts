import { setImmediate } from 'node:timers/promises';
import {
  AttemptTally,
  clip,
  DAY,
  endOfMinute,
  evaluateSums,
  type Evaluation,
  formatCount,
  InputError,
  isJudgedInParts,
  isoTime,
  labelsKey,
  MINUTE,
  neededFor,
  NESTING_REACH,
  overlaps,
  type Period,
  quote,
  type Remark,
  type Rule,
  type SliceSums,
  spliceSums,
  type Stretch,
  stretchRuleOf,
  summingFor,
  timelineOfStretches,
  type TransferDefinition,
  USER_COUNTS,
  wholeOf,
  widen,
} from '@availkit/core';
import type { EvidenceRange, Store, StoredSubject, TimelineNotes } from '@availkit/store';
import { NEIGHBOURS, sumsFromEvidence, withEvidence } from './loaded-evidence.ts';
import { fromTallies, judgedAfresh } from './part-queries.ts';
import { likelyRows } from './parts.ts';
import { methodOf, readBy } from './rules.ts';

/** A definition runs in one go, and the server answers nobody meanwhile. */
const MOST_ROWS_TO_JUDGE_AFRESH = 20_000_000;

/** These are all held in memory. */
const MOST_TRANSFERS_TO_JUDGE_AFRESH = 1_000_000;

export interface Question {
  readonly stored: StoredSubject & { readonly notes: TimelineNotes };
  readonly rule: Rule;
  readonly period: Period;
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
  for (const question of questions.filter((each) => !isInParts(each))) {
    yield [question, () => evaluateOne(store, question)];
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
  for (const all of [fromTallies(store, kept), judgedAfresh(store, afresh)]) {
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

export async function evaluateOne(store: Store, question: Question): Promise<Evaluation[]> {
  const evaluations = await (isKept(question) ? fromTimeline : fromEvidence)(store, question);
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

async function fromTimeline(store: Store, question: Question): Promise<Evaluation[]> {
  warnOfEarlierMethods(question);
  const { stored, rule, period } = question;
  if (stored.notes.fault !== undefined) throw new InputError(stored.notes.fault);
  if (rule.definition.reads === 'attempt') {
    const sums = await sumsOf(store, question);
    return evaluateSums(question.isWhole ? wholeOf(sums) : sums, stored, rule, period);
  }

  const { level } = readBy(rule, stored.subject, period);
  if (!stored.notes.evaluated && level !== undefined) {
    throw new InputError(
      `${quote(stored.subject.name)} has no level ${quote(level)}. Its evidence shows which it has.`,
    );
  }
  const { settings = {}, resolutionSeconds = null, warnings = [] } = stored.notes.evaluated ?? {};
  // A millisecond more shows whether the period cuts an outage short.
  const [stretches] = await store.stretches([stored.subject], widen(period, 1));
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
        'Time before the first listed outage and after the last is unknown. If the list is complete, give its subject a rule with unlisted: up.',
    });
  }
  return [
    { settings, timeline, parameters: 'trustSeconds' in settings ? { resolutionSeconds } : {}, warnings },
  ];
}

export function isKept({ stored: { notes }, rule }: Pick<Question, 'stored' | 'rule'>): boolean {
  if (rule.definition.reads === 'attempt') {
    if (summingFor(rule) === undefined) return false;
    if (summingFor(rule) === 'any') return notes.reads === 'attempt' && notes.method !== '';
  }
  return methodOf(rule) === notes.method;
}

/** The evidence that the parameters which do not add, such as the number of users, are counted from. */
export function evidenceForCounts({ stored, rule, period }: Question): EvidenceRange | undefined {
  const isOfAttempts = rule.definition.reads === 'attempt';
  if (isJudgedInParts(rule.definition) || !isKept({ stored, rule }) || (isOfAttempts && !stored.hasUsers)) {
    return undefined;
  }
  return readBy(rule, stored.subject, {
    start: period.start - (isOfAttempts ? NESTING_REACH : 0),
    end: period.end,
  });
}

export function withCounts(
  store: Store,
  question: Question,
  evaluations: Evaluation[],
): Promise<Evaluation[]> {
  const { rule, period } = question;
  return withEvidence(
    store,
    { ...evidenceForCounts(question)!, isWhole: question.isWhole },
    async (evidence) => {
      if (!evidence) return evaluations;
      if (rule.definition.reads !== 'attempt') {
        const [{ parameters }] = rule.definition.evaluate(evidence, period, rule.settings);
        return evaluations.map((evaluation) => ({
          ...evaluation,
          parameters: { ...parameters, ...evaluation.parameters },
        }));
      }
      const tally = new AttemptTally(evidence.attempts, period);
      for (const rows of evidence.attempts.inTimeOrder([period])) {
        tally.add(rows);
        await setImmediate();
      }
      const tallies = tally.finish();
      const bySlice = new Map(
        evidence.attempts.slices.map((slice, index) => [labelsKey(slice), tallies[index].parameters]),
      );
      return evaluations.map((evaluation) => {
        const counted = bySlice.get(labelsKey(evaluation.slice ?? {})) ?? {};
        const counts = USER_COUNTS.flatMap((name) =>
          name in counted ? [[name, counted[name]] as const] : [],
        );
        return { ...evaluation, parameters: { ...evaluation.parameters, ...Object.fromEntries(counts) } };
      });
    },
  );
}

export function hasExpiredIn({ expired }: StoredSubject, period: Period): boolean {
  return expired.some((days) => overlaps(days, period));
}

/** Whole minutes are stored. A part of a minute at either edge is summed from the evidence. */
async function sumsOf(
  store: Store,
  { stored, rule, period, inDetail, warn }: Question,
): Promise<SliceSums[]> {
  const { subject } = stored;
  if (!overlaps(period, stored.notes.span)) return [];
  const whole = {
    start: Math.ceil(period.start / MINUTE) * MINUTE,
    end: Math.floor(period.end / MINUTE) * MINUTE,
  };
  let sums = whole.end > whole.start ? await store.sums(subject, whole, { downRuns: inDetail }) : [];
  const stretchRule = stretchRuleOf(rule);
  const edges = [
    { start: -Infinity, end: whole.start },
    { start: Math.max(whole.start, whole.end), end: Infinity },
  ];
  for (const edge of edges.map((outside) => clip(outside, period)).filter(({ start, end }) => end > start)) {
    const isGone = hasExpiredIn(stored, neededFor(edge, stretchRule));
    if (isGone) {
      warn({
        code: 'part-minute-left-out',
        message: `The evidence around ${isoTime(edge.start)} has expired, so the part of a minute at that edge of the period is left out.`,
      });
    }
    sums = spliceSums(sums, edge, isGone ? [] : await sumsFromEvidence(store, subject, edge, stretchRule));
  }
  return sums;
}

async function fromEvidence(
  store: Store,
  { stored, rule, period, isWhole }: Question,
): Promise<Evaluation[]> {
  const { subject } = stored;
  const { definition, settings } = rule;
  const kind = definition.reads;
  const needed =
    kind !== 'attempt'
      ? widen(await store.neighbourhood(readBy(rule, subject, period), NEIGHBOURS), 1)
      : summingFor(rule)
        ? neededFor(period, stretchRuleOf(rule))
        : widen(period, DAY);
  const asked = needOf({ stored, rule });
  if (hasExpiredIn(stored, kind === 'attempt' ? needed : period)) {
    throw expiredFault({ stored, rule }, needed);
  }
  const range = readBy(rule, subject, needed);
  const tooMany = await faultOfSize(store, { stored, rule }, range, MOST_ROWS_TO_JUDGE_AFRESH);
  if (tooMany) throw tooMany;
  return withEvidence(store, { ...range, isWhole }, (evidence) => {
    if (!evidence) throw new InputError(`${asked}, and there is none in this period.`);
    return definition.evaluate(evidence, period, settings);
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
