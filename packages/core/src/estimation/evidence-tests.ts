// Any evidence as tests. A test is made only where something was observed, so that no observation counts twice.
import type { Evaluation } from '../definitions/definition.ts';
import { holdSamples } from '../definitions/samples.ts';
import type { SubjectEvidence } from '../evidence/evidence.ts';
import { firstIndex, median } from '../numbers.ts';
import type { State } from '../observations.ts';
import { labelsKey } from '../subject.ts';
import { SECOND } from '../time/duration.ts';
import { lengthOf, type Period, within } from '../time/period.ts';
import { timeIn } from '../timeline/stretches.ts';
import { minutesWhere, type Timeline } from '../timeline/timeline.ts';
import { checkCount, forEachAttempt, newGrainFinder } from './attempt-tests.ts';
import type { EstimateSettings, Test } from './estimate.ts';

/** Whether the evidence speaks for stretches of time, as a list of outages or a log of changes does, and not for instants. */
export function isContinuous(states: readonly State[], [evaluation]: readonly Evaluation[]): boolean {
  return (
    evaluation?.settings.unlisted === 'up' ||
    states.some(({ end, trust }) => (end ?? trust) !== undefined) ||
    holdSamples(states, 'auto', true).warnings.some(({ code }) => code === 'read-as-changes')
  );
}

function everyStep(period: Period, step: number): number[] {
  checkCount(lengthOf(period) / step);
  return Array.from(
    { length: Math.ceil(lengthOf(period) / step) },
    (_, index) => period.start + index * step,
  );
}

export interface Judged {
  /** Only of the kinds that the definition reads. */
  readonly evidence: SubjectEvidence;
  readonly evaluations: readonly Evaluation[];
  /** Where the evaluations have outlived their evidence. */
  readonly expired: readonly Period[];
}

/** The tests of each evaluation, which says how they came out. */
export function testsUnder(
  { evidence, evaluations, expired }: Judged,
  period: Period,
  settings: EstimateSettings,
): Test[][] {
  const { attempts, transfers, states, levels } = evidence;
  const backToBack = Math.min(settings.spacing, settings.testLength);
  // Tests at the times of its changes would favour the outages.
  if (isContinuous(states, evaluations)) {
    return evaluations.map(({ timeline }) => everyStep(period, backToBack).map(judgeBy(timeline)));
  }

  const isNew = newGrainFinder(settings);
  const shared = [states, transfers, levels].flatMap((all) => all.map(({ time }) => time));
  const bySlice = attempts.slices.map((): number[] => []);
  const untried = attempts.slices.map(() => new Set<number>());
  let count = 0;
  forEachAttempt(attempts, period, (slice, time, outcome) => {
    if (!isNew(time, bySlice[slice].at(-1))) return;
    checkCount(++count);
    bySlice[slice].push(time);
    if (outcome === undefined) untried[slice].add(time);
  });
  const keys = attempts.slices.map(labelsKey);
  const inOrder = (times: number[]): number[] =>
    times
      .filter((time) => time >= period.start && time < period.end)
      .sort((a, b) => a - b)
      .filter((time, index, all) => isNew(time, all[index - 1]));

  return evaluations.map(({ slice = {}, timeline, parameters }) => {
    const place = keys.indexOf(labelsKey(slice));
    const observed = inOrder(shared.concat(bySlice[place] ?? []));
    // Expired evidence is taken to have come no oftener than the rest. If that is not known, its time is not tested.
    const usualGap = Math.max(
      median(observed.slice(1).map((time, before) => time - observed[before])) ?? 0,
      (parameters.resolutionSeconds ?? 0) * SECOND,
    );
    const assumed =
      usualGap > 0
        ? within(expired, period).flatMap((part) => everyStep(part, Math.max(usualGap, backToBack)))
        : [];
    const judge = judgeBy(timeline);
    return inOrder(observed.concat(assumed)).map((time): Test =>
      untried[place]?.has(time) ? { time, outcome: 'excluded' } : judge(time),
    );
  });
}

function judgeBy({ stretches, period, minutes, outages }: Timeline): (time: number) => Test {
  // A timeline of amounts is up in any minute that has some and is not in an outage.
  const up = stretches
    ? timeIn(['up'], stretches, period)[0]
    : minutesWhere(minutes, (run) => minutes.good[run] + minutes.bad[run] > 0);
  const holding = <Part extends Period>(parts: readonly Part[], time: number): Part | undefined => {
    const part = parts.at(firstIndex(parts.length, (index) => parts[index].end > time));
    return part && part.start <= time ? part : undefined;
  };
  return (time) => {
    const outage = holding(outages, time);
    if (outage) return { time, outcome: 'fail', cause: outage.cause };
    return { time, outcome: holding(up, time) ? 'pass' : 'excluded' };
  };
}
