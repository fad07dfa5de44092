import {
  type Adopted,
  type Evaluation,
  formatCount,
  NESTING_REACH,
  type Parameters,
  type Stretch,
} from '@availkit/core';
import { hasExpiredIn, type Store } from '@availkit/store';
import type { Question } from './evaluations.ts';
import { withEvidence } from './loaded-evidence.ts';
import { readBy } from './rules.ts';

/** They are all shown to the definition at once. */
const MOST_ROWS = 250_000;

/** A custom definition's stored stretches, with its parameters. Those need not add, so they are taken from the evidence. */
export async function customEvaluation(
  store: Store,
  question: Question,
  stretches: readonly Stretch[],
): Promise<Evaluation> {
  const { rule, period } = question;
  const definition = rule.definition as Adopted;
  return definition.evaluationOf(
    stretches,
    period,
    rule.settings,
    await parametersOf(store, question, definition),
  );
}

async function parametersOf(
  store: Store,
  { stored, rule, period, warn }: Question,
  { name, reads, parametersOf: measure }: Adopted,
): Promise<Parameters> {
  if (!measure) return {};
  const start = period.start - (reads === 'attempt' ? NESTING_REACH : 0);
  const range = readBy(rule, stored.subject, { start, end: period.end });
  const obstacle = hasExpiredIn(stored, period)
    ? 'some evidence of the period has expired'
    : (await store.countEvidence(range, MOST_ROWS + 1)) > MOST_ROWS &&
      `a subject has more than ${formatCount(MOST_ROWS)} observations in the period`;
  if (!obstacle) return withEvidence(store, range, (evidence) => measure(evidence, period, rule.settings));
  warn({
    code: 'no-parameters',
    message: `The parameters of ${name} are left out where ${obstacle}. Availability does not depend on them.`,
  });
  return {};
}
