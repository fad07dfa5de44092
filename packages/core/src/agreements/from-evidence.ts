import { evaluateBy } from '../analyze.ts';
import type { Evaluation } from '../definitions/definition.ts';
import type { RuleOptions } from '../definitions/rule.ts';
import { isInputError } from '../errors.ts';
import type { Attempts } from '../evidence/attempt-log.ts';
import type { Evidence, SubjectEvidence } from '../evidence/evidence.ts';
import { listAttempts } from '../evidence/listing.ts';
import { profileOf } from '../evidence/profile.ts';
import { quote } from '../format.ts';
import type { State } from '../observations.ts';
import type { Remark } from '../report.ts';
import type { Labels } from '../subject.ts';
import { MINUTE } from '../time/duration.ts';
import {
  endOfMinute,
  hullOf,
  isoTime,
  lengthOf,
  minus,
  minuteOf,
  overlaps,
  type Period,
  union,
} from '../time/period.ts';
import { timelineOfStretches } from '../timeline/stretches.ts';
import type { Lister } from './explain.ts';
import type { Party } from './selection.ts';
import type { Answer, Ask, Witness } from './witness.ts';

/** `usual` gives the rule for what names no definition. Outage lists vouch for the time that they span, and for `vouched`. */
export function witnessOf(
  evidence: Evidence,
  usual: (party: Party) => RuleOptions,
  vouched: Partial<Period>,
  warn: (warning: Remark) => void,
): Witness {
  const all = new Map(
    evidence.subjects.map((own): [Party, SubjectEvidence] => [
      { ...profileOf(own), slices: own.attempts.slices.filter((slice) => Object.keys(slice).length > 0) },
      own,
    ]),
  );
  const span = spanOfLists(
    [...all].flatMap(([{ hasUpOrSample }, { states }]) => (hasUpOrSample ? [] : states)),
  );
  const listed = span ? [span, { start: vouched.start ?? span.start, end: vouched.end ?? span.end }] : [];
  const answer = ({ party, rule: named, period, isWhole }: Ask): Answer | undefined => {
    const own = all.get(party)!;
    try {
      const { rule, evaluations } = evaluateBy(
        isWhole ? { ...own, attempts: unsliced(own.attempts) } : own,
        party,
        period,
        named ?? usual(party),
        warn,
      );
      const isList = (rule.settings as { unlisted?: string }).unlisted === 'auto' && !party.hasUpOrSample;
      if (isList && span && !overlaps(span, period) && listed.some((each) => overlaps(each, period))) {
        const message = `The outage list runs from ${isoTime(span.start)} to ${isoTime(span.end)}. A period wholly outside that was asked for, and is taken as up; check that the list covers it.`;
        warn({ code: 'period-outside-evidence', message });
      }
      return { rule, evaluations: isList ? evaluations.map((each) => upOnlyIn(listed, each)) : evaluations };
    } catch (error) {
      if (!isInputError(error)) throw error;
      warn({ code: 'not-judged', message: `${quote(party.subject.name)} is left out. ${error.message}` });
      return undefined;
    }
  };
  return {
    parties: [...all.keys()],
    evaluate: (asks) => Promise.resolve(asks.map(answer)),
    lend: (party, _kind, _period, use) => use(all.get(party)),
    keptFrom: (_party, { start }) => start,
  };
}

/** In whole minutes, as the span of all the evidence is. */
function spanOfLists(states: readonly State[]): Period | undefined {
  if (states.length === 0) return undefined;
  return hullOf(
    states.map(({ time, end = Infinity }) => ({
      start: minuteOf(time) * MINUTE,
      end: Math.max(endOfMinute(time), end < Infinity ? Math.ceil(end / MINUTE) * MINUTE : 0),
    })),
  );
}

export function listerOf({ subjects }: Evidence): Lister {
  return ({ name, labels }, period, limit) => {
    const fits = (own: Labels): boolean =>
      Object.entries(own).every(([key, value]) => (labels[key] ?? value) === value);
    const own = subjects.find(({ subject }) => subject.name === name && fits(subject.labels));
    if (!own) return Promise.resolve([]);
    const others = [
      ...own.states.filter(({ state }) => state !== 'up'),
      ...own.levels,
      ...own.transfers,
    ].filter(
      ({ time, end = time }: { time: number; end?: number }) =>
        time < period.end && (time >= period.start || end > period.start),
    );
    const attempts = listAttempts(own.attempts, period, { limit, onlyFailures: true, isWanted: fits });
    return Promise.resolve([...attempts, ...others].sort((a, b) => a.time - b.time).slice(0, limit));
  };
}

/** An outage list's evaluation, with the time outside `listed` unknown. */
export function upOnlyIn(listed: readonly Period[], evaluation: Evaluation): Evaluation {
  const { stretches = [], period } = evaluation.timeline;
  const unlisted = minus([period], union(listed.filter(lengthOf)));
  if (unlisted.length === 0) return evaluation;
  const vouched = stretches.flatMap((each) => (each.state === 'up' ? minus([each], unlisted) : each));
  return { ...evaluation, timeline: timelineOfStretches(vouched, period, 'unknown') };
}

function unsliced(attempts: Attempts): Attempts {
  const { rowCount, users, causes, calls, summed, sampled } = attempts;
  return {
    ...{ rowCount, users, causes, calls, summed, sampled, slices: [{}] },
    *inTimeOrder(ranges) {
      for (const rows of attempts.inTimeOrder(ranges)) yield { ...rows, slice: undefined };
    },
  };
}
