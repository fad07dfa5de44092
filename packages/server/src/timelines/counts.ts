// The parameters that no stored timeline holds, such as the number of users and the traffic of calls.
import { setImmediate } from 'node:timers/promises';
import {
  AttemptTally,
  type Evaluation,
  isCustom,
  isJudgedInParts,
  labelsKey,
  NESTING_REACH,
  type Scope,
  type SubjectEvidence,
  USER_COUNTS,
} from '@availkit/core';
import { LONGEST_CALL, withTraffic } from '@availkit/core/traffic';
import type { EvidenceRange, Store } from '@availkit/store';
import { isKept, type Question } from './evaluations.ts';
import { withEvidence, withNoAttempts } from './loaded-evidence.ts';
import { readBy } from './rules.ts';

const isOfCalls = ({ stored, rule }: Question): boolean =>
  stored.hasCalls === true && rule.definition.reads === 'attempt';

function lacksCounts({ stored, rule }: Question): boolean {
  const hasOwnCounts = isJudgedInParts(rule.definition) || isCustom(rule.definition);
  return (
    !hasOwnCounts && isKept({ stored, rule }) && (rule.definition.reads !== 'attempt' || stored.hasUsers)
  );
}

/** The evidence that they are counted from, if any are missing. */
export function evidenceForCounts(question: Question): EvidenceRange | undefined {
  const { stored, rule, period } = question;
  if (!isOfCalls(question) && !lacksCounts(question)) return undefined;
  const reach = isOfCalls(question) ? LONGEST_CALL : rule.definition.reads === 'attempt' ? NESTING_REACH : 0;
  return readBy(rule, stored.subject, { start: period.start - reach, end: period.end });
}

export function withCounts(
  store: Store,
  question: Question,
  evaluations: Evaluation[],
): Promise<Evaluation[]> {
  const { stored, rule, period, isWhole } = question;
  return withEvidence(store, { ...evidenceForCounts(question)!, isWhole }, async (evidence) => {
    if (rule.definition.reads === 'attempt') {
      const counted =
        evidence && lacksCounts(question) ? await withUsers(evaluations, evidence, period) : evaluations;
      const { attempts } = evidence ?? withNoAttempts(stored.subject, []);
      return isOfCalls(question) ? withTraffic(counted, attempts, period) : counted;
    }
    if (!evidence) {
      const isList = rule.definition.reads === 'state' && !stored.hasUpOrSample;
      return isList
        ? evaluations.map((each) => ({ ...each, parameters: { listedOutages: 0 } }))
        : evaluations;
    }
    const [{ parameters }] = rule.definition.evaluate(evidence, period, rule.settings);
    return evaluations.map((each) => ({ ...each, parameters: { ...parameters, ...each.parameters } }));
  });
}

async function withUsers(
  evaluations: Evaluation[],
  { attempts }: SubjectEvidence,
  period: Scope,
): Promise<Evaluation[]> {
  const tally = new AttemptTally(attempts, period);
  for (const rows of attempts.inTimeOrder([period])) {
    tally.add(rows);
    await setImmediate();
  }
  const tallies = tally.finish();
  const bySlice = new Map(
    attempts.slices.map((slice, index) => [labelsKey(slice), tallies[index].parameters]),
  );
  return evaluations.map((evaluation) => {
    const counted = bySlice.get(labelsKey(evaluation.slice ?? {})) ?? {};
    const counts = USER_COUNTS.flatMap((name) => (name in counted ? [[name, counted[name]] as const] : []));
    return { ...evaluation, parameters: { ...evaluation.parameters, ...Object.fromEntries(counts) } };
  });
}
