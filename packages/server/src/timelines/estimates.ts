// Stored evidence says when the tests were, and the timelines how they came out.
import {
  canRead,
  checkOptions,
  type Estimates,
  type EstimateSettings,
  Estimator,
  formatCount,
  InputError,
  isoTime,
  type ObservationKind,
  type Period,
  periodOf,
  quote,
  type SubjectEvidence,
  within,
} from '@availkit/core';
import type { Store } from '@availkit/store';
import { withEvidence, withNoAttempts } from './loaded-evidence.ts';
import {
  isSelected,
  type KnownSubject,
  type Queries,
  type ReportQuery,
  spanOf,
  untilNowIfLater,
} from './queries.ts';

/** Attempts wait on disk, and the other kinds are held in memory. */
const MOST_ATTEMPTS = 20_000_000;
const MOST_OTHERS = 1_000_000;

export async function estimatesOf(
  { store, queries }: { store: Store; queries: Queries },
  query: ReportQuery & { timeZone: string },
  settings: EstimateSettings,
): Promise<Estimates> {
  checkOptions(query);
  if (settings.test && query.definition !== undefined) {
    throw new InputError('A test takes the place of a definition. Give one or the other.');
  }
  const subjects = (await queries.subjects(query)).filter(
    ({ kinds }) => !settings.test || query.names || kinds.includes('attempt'),
  );
  if (subjects.length === 0) {
    return { schema: 1, timeZone: query.timeZone, results: [], sources: [], warnings: [] };
  }
  const period = periodOf(spanOf(subjects), untilNowIfLater(query, subjects));
  const estimator = new Estimator(period, settings);

  const expiredOf = ({ subject, expired, notes }: KnownSubject, effect: string): Period[] => {
    const gone = within(within(expired, notes.span), period);
    if (gone.length > 0) {
      estimator.warn({
        code: 'expired-evidence',
        message: `The evidence of ${quote(subject.name)} before ${isoTime(gone.at(-1)!.end)} has expired. ${effect}`,
      });
    }
    return gone;
  };

  /** Lends `use` the evidence of some kinds, together. */
  const withKinds = async (
    stored: KnownSubject,
    [kind, ...more]: ObservationKind[],
    use: (evidence: SubjectEvidence) => void,
    soFar = withNoAttempts(stored.subject, []),
  ): Promise<void> => {
    if (kind === undefined) return use(soFar);
    const range = { subject: stored.subject, kind, period };
    const most = kind === 'attempt' ? MOST_ATTEMPTS : MOST_OTHERS;
    if ((await store.countEvidence(range, most + 1)) > most) {
      throw new InputError(
        `${quote(stored.subject.name)} has more than ${formatCount(most)} ${kind}s in the period. Ask for a shorter one.`,
      );
    }
    const field = `${kind}s` as const;
    return withEvidence(store, { ...range, isWhole: query.whole }, (evidence) =>
      withKinds(stored, more, use, evidence ? { ...soFar, [field]: evidence[field] } : soFar),
    );
  };

  for (const stored of settings.test ? subjects : []) {
    expiredOf(stored, 'That time was not tested.');
    await withKinds(stored, ['attempt'], (evidence) => {
      // One that has attempts only at other times has no result.
      if (evidence.attempts.rowCount === 0 && stored.kinds.includes('attempt')) return;
      estimator.addAttempts(evidence, (slice) => isSelected({ ...stored.subject.labels, ...slice }, query));
    });
  }
  const questions = settings.test ? [] : queries.questions(subjects, period, query, estimator.warn);
  for await (const [{ stored, rule }, evaluations] of queries.answers(questions, query)) {
    const expired = expiredOf(
      stored,
      'Its timeline was sampled there, if it is known how often the evidence came.',
    );
    const kinds = stored.kinds.filter((kind) => canRead(rule.definition, [kind]));
    await withKinds(stored, kinds, (evidence) =>
      estimator.addEvaluations(evidence, rule, evaluations, expired),
    );
  }
  return estimator.finish(query.timeZone);
}
