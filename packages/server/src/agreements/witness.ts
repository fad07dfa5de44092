import {
  type Evaluation,
  isInputError,
  NESTING_REACH,
  type Period,
  quote,
  type Remark,
} from '@availkit/core';
import type { Answer, Ask, Party, Witness } from '@availkit/core/agreements';
import { hasExpiredIn, type Store, type StoredSubject } from '@availkit/store';
import type { ConfiguredRule } from '../config/schema.ts';
import { evidenceForCounts, withCounts } from '../timelines/counts.ts';
import type { Question } from '../timelines/evaluations.ts';
import { withEvidence } from '../timelines/loaded-evidence.ts';
import type { KnownSubject, Queries } from '../timelines/queries.ts';
import { ruleFinder, sumsAttempts } from '../timelines/rules.ts';

/** With more subjects, their packets are added up in the store, and no quarter-hour is judged by itself. */
const MOST_BY_QUARTER = 100;

interface Options {
  /** For what names no definition. */
  readonly rules: readonly ConfiguredRule[];
  readonly inDetail: boolean;
  readonly needsDownPeriods: boolean;
  /** Whether to read the evidence for the parameters that do not add. */
  readonly counts: boolean;
  readonly warn: (warning: Remark) => void;
}

export function partiesOf(store: Store, subjects: readonly StoredSubject[]): Promise<Party[]> {
  return Promise.all(subjects.map(async (own) => ({ ...own, slices: await store.slices(own.subject) })));
}

/** The stored timelines, holding everything that has been acknowledged so far. */
export async function storeWitness(
  { store, queries }: { store: Store; queries: Queries },
  options: Options,
): Promise<Witness> {
  const known = await queries.subjects();
  const stored = new Map((await partiesOf(store, known)).map((party, place) => [party, known[place]]));
  const { rules, warn } = options;

  /** All the asks have one rule. An agreement's definition owes nothing to the configuration's settings. */
  async function evaluate(asks: readonly Ask[]): Promise<(Answer | undefined)[]> {
    const named = asks.at(0)?.rule;
    const ruleOf = ruleFinder(named ? [] : rules, named, warn);
    const questions = asks.flatMap(({ party, period, isWhole, slices }): Question[] => {
      try {
        const rule = ruleOf(party);
        const inDetail = sumsAttempts(rule)
          ? options.inDetail || options.needsDownPeriods
          : options.inDetail && asks.length <= MOST_BY_QUARTER;
        return [{ stored: stored.get(party)!, rule, period, inDetail, isWhole, slices, warn }];
      } catch (error) {
        if (!isInputError(error)) throw error;
        warn({ code: 'not-judged', message: `${quote(party.subject.name)} is left out. ${error.message}` });
        return [];
      }
    });
    const answers = new Map<KnownSubject, Answer>();
    for await (const [question, evaluations] of queries.answers(
      questions,
      { definition: named?.definition },
      rules,
    )) {
      answers.set(question.stored, {
        rule: question.rule,
        evaluations: await counted(question, evaluations),
      });
    }
    return asks.map(({ party }) => answers.get(stored.get(party)!));
  }

  async function counted(question: Question, evaluations: Evaluation[]): Promise<Evaluation[]> {
    const range = options.counts && evidenceForCounts(question);
    return range && !hasExpiredIn(question.stored, range.period)
      ? withCounts(store, question, evaluations)
      : evaluations;
  }

  return {
    parties: [...stored.keys()],
    evaluate,
    // An attempt does not count if it is part of one that began a little earlier.
    lend: ({ subject }, kind, period, use) =>
      withEvidence(
        store,
        { subject, kind, period: { start: period.start - NESTING_REACH, end: period.end } },
        use,
      ),
    keptFrom: (party, { start, end }: Period) =>
      Math.min(
        end,
        Math.max(start, stored.get(party)!.expired.findLast((days) => days.start < end)?.end ?? start),
      ),
  };
}
