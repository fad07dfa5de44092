import { downtimeFrequency } from './analyses/downtime-frequency.ts';
import { fitDowntimeModel } from './analyses/downtime-model.ts';
import { findingsOf } from './analyses/findings.ts';
import { kneeOf } from './analyses/knee.ts';
import { outageStatistics } from './analyses/outage-statistics.ts';
import { overTime } from './analyses/over-time.ts';
import { WindowedCurve } from './analyses/windowed.ts';
import type { Definition, Evaluation } from './definitions/definition.ts';
import { ratio } from './numbers.ts';
import type { Result } from './report.ts';
import { sliceOf, type Subject } from './subject.ts';
import { SECOND } from './time/duration.ts';
import { isoTime, lengthOf } from './time/period.ts';
import type { TimeZone } from './time/zone.ts';
import { amountsPerUnit, totalsOf } from './timeline/timeline.ts';

const MOST_STRIPS = 20;

/** Runs every analysis on one evaluation. `windows` are in milliseconds. */
export function resultOf(
  subject: Subject,
  definition: Pick<Definition, 'name' | 'source'>,
  evaluation: Evaluation,
  { windows, zone, verdict }: { windows: readonly number[]; zone: TimeZone; verdict?: Result['verdict'] },
): Result {
  const { timeline, parameters } = evaluation;
  const { unit, period } = timeline;
  const totals = totalsOf(timeline.minutes);
  const { good, bad, unknown, excluded } = totals;
  const inUnit = (amount: number): number => amount / amountsPerUnit(unit);
  const curve = new WindowedCurve(timeline.minutes, period);
  const successCurve = evaluation.attempts && new WindowedCurve(evaluation.attempts, period);
  const knee = kneeOf(curve, period);
  const { name, labels } = sliceOf(subject, evaluation.slice ?? {});

  const { stripOf } = evaluation;
  const costliest = stripOf ? timeline.outages.toSorted((a, b) => b.lost - a.lost).slice(0, MOST_STRIPS) : [];
  const strips = new Map(costliest.map((outage) => [outage, stripOf!(outage)]));

  const figures: Omit<Result, 'findings'> = {
    subject: name,
    ...(Object.keys(evaluation.slice ?? {}).length > 0 && { sliceOf: subject.name }),
    labels,
    definition: {
      name: definition.name,
      source: definition.source,
      settings: evaluation.settings,
      ...(evaluation.downWhen !== undefined && { downWhen: evaluation.downWhen }),
    },
    period: { start: isoTime(period.start), end: isoTime(period.end) },
    availability: ratio(good, good + bad),
    ...((parameters.estimatedAttempts ?? 0) > 0 && { estimate: true as const }),
    bounds: [ratio(good, good + bad + unknown), ratio(good + unknown, good + bad + unknown)],
    totals: {
      unit,
      good: inUnit(good),
      bad: inUnit(bad),
      unknown: inUnit(unknown),
      excluded: inUnit(excluded),
    },
    parameters: { ...parameters, ...outageStatistics(timeline, totals) },
    ...(evaluation.joinTimes && { joinTimes: evaluation.joinTimes }),
    ...(evaluation.trafficIn && { traffic: evaluation.trafficIn(zone) }),
    ...(evaluation.conformance && { conformance: evaluation.conformance }),
    ...(verdict && { verdict }),
    outages: timeline.outages.map((outage) => ({
      start: isoTime(outage.start),
      end: isoTime(outage.end),
      seconds: lengthOf(outage) / SECOND,
      cause: outage.cause ?? null,
      lost: inUnit(outage.lost),
      cut: outage.cut,
      ...(outage.usersHit !== undefined && { usersHit: outage.usersHit }),
      ...(outage.resumes && { resumes: outage.resumes }),
      ...(outage.members && { members: [...outage.members] }),
      ...(strips.get(outage) && { strip: strips.get(outage) }),
    })),
    windowed: windows.map((size) => {
      const worst = curve.worst(size);
      return {
        windowSeconds: size / SECOND,
        availability: worst?.availability ?? null,
        start: worst ? isoTime(worst.start) : null,
        ...(successCurve && { successRatio: successCurve.worst(size)?.availability ?? null }),
      };
    }),
    kneeSeconds: knee === undefined ? null : knee / SECOND,
    downtimeFrequency: downtimeFrequency(timeline.downPeriods, totals),
    downtimeModel: fitDowntimeModel(timeline, totals),
    overTime: overTime(timeline, parameters.resolutionSeconds ?? 0),
  };
  return { ...figures, findings: findingsOf(figures, zone) };
}
