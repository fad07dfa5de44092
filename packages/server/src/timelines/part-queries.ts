// What the definitions that work in parts need to answer questions, read for many subjects at once.
import { setImmediate } from 'node:timers/promises';
import {
  clip,
  hullOf,
  inChunks,
  isoTime,
  type Judged,
  lengthOf,
  openParts,
  overlaps,
  type Period,
  QUARTER,
  sealed,
  type Tally,
  type TransferDefinition,
  widen,
} from '@availkit/core';
import type { Store } from '@availkit/store';
import type { Question } from './evaluations.ts';
import {
  BETWEEN_PAUSES,
  judgeInBatches,
  MOST_AT_ONCE,
  MOST_ROWS_AT_ONCE,
  outToQuarters,
  type Part,
} from './parts.ts';

const partOf = (question: Question): Part & { question: Question } => ({
  stored: question.stored,
  rule: question.rule,
  span: question.stored.notes.span,
  question,
});

/** The questions are all about one period, unless they are rough. */
export async function* fromTallies(
  store: Store,
  questions: readonly Question[],
): AsyncIterable<[Question, Judged]> {
  if (questions.length === 0) return;
  const [{ inDetail, isRough, period: scope }] = questions;
  const period = hullOf(questions.map((question) => question.period));
  const spanOf = (some: readonly Question[]): Period => hullOf(some.map(({ stored }) => stored.notes.span));
  const histograms =
    !isRough &&
    questions.some(({ stored, rule }) => stored.hasHistograms || rule.definition.reads === 'attempt');
  const rowsOfEach = inDetail || histograms ? lengthOf(clip(period, spanOf(questions))) / QUARTER : 1;
  for (const batch of inChunks(
    questions,
    Math.min(MOST_AT_ONCE, Math.ceil(MOST_ROWS_AT_ONCE / (rowsOfEach + 1))),
  )) {
    const subjects = batch.map(({ stored }) => stored.subject);
    // A millisecond more shows whether the period cuts an outage short.
    const margin = Math.max(
      1,
      ...batch.map(({ rule }) => (rule.definition as TransferDefinition).margin?.(rule.settings) ?? 0),
    );
    const stretches = await store.stretches(subjects, widen(period, margin));
    const tallies = subjects.map((): Tally[] => []);
    for (const part of scope.overrides ? openParts(scope) : [period]) {
      const { whole, head, tail } = isRough ? { whole: outToQuarters(part) } : cutUp(part, spanOf(batch));
      const stored = await store.tallies(subjects, whole, { byQuarter: inDetail, histograms });
      const [before, after] = [
        await talliesAtEdge(store, batch, head),
        await talliesAtEdge(store, batch, tail),
      ];
      tallies.forEach((ofOne, place) => {
        const all = [...(before[place] ?? []), ...stored[place], ...(after[place] ?? [])];
        for (const tally of scope.overrides ? sealed(all) : all) ofOne.push(tally);
      });
    }
    for (const [place, question] of batch.entries()) {
      if (place % BETWEEN_PAUSES === 0) await setImmediate();
      yield [question, { stretches: stretches[place], tallies: tallies[place] }];
    }
  }
}

export async function* judgedAfresh(
  store: Store,
  questions: readonly Question[],
): AsyncIterable<[Question, Judged]> {
  if (questions.length === 0) return;
  for await (const batch of judgeInBatches(store, questions.map(partOf), questions[0].period)) {
    for (const [{ question }, judged] of batch) yield [question, judged];
  }
}

/** Whole quarter-hours are stored. One that the period cuts, with evidence on the far side of the cut, is not. */
function cutUp(period: Period, span: Period): { whole: Period; head?: Period; tail?: Period } {
  const outer = outToQuarters(period);
  const start = period.start > outer.start && span.start < period.start ? outer.start + QUARTER : outer.start;
  const end = period.end < outer.end && span.end > period.end ? outer.end - QUARTER : outer.end;
  if (start > end) return { whole: { start, end: start }, head: period };
  const [head, tail] = [
    clip({ start: -Infinity, end: start }, period),
    clip({ start: end, end: Infinity }, period),
  ];
  return { whole: { start, end }, head, tail };
}

async function talliesAtEdge(
  store: Store,
  questions: readonly Question[],
  edge?: Period,
): Promise<(readonly Tally[])[]> {
  if (!edge || lengthOf(edge) === 0) return [];
  questions
    .find(({ stored }) => stored.expired.some((days) => overlaps(days, edge)))
    ?.warn({
      code: 'part-quarter-left-out',
      message: `The evidence around ${isoTime(edge.start)} has expired, so the packets of the part of a quarter-hour at that edge of the period are left out.`,
    });
  const tallies = [];
  for await (const batch of judgeInBatches(store, questions.map(partOf), edge)) {
    for (const [, judged] of batch) tallies.push(judged.tallies);
  }
  return tallies;
}
