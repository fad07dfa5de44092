import { formatDuration, formatShare } from '../../format.ts';
import { ratio } from '../../numbers.ts';
import { SECOND } from '../../time/duration.ts';
import { isoTime } from '../../time/period.ts';
import { amountsPerUnit } from '../../timeline/timeline.ts';
import type { Coverage, Measured } from '../coverage.ts';
import type { Objective, UnknownPolicy } from '../terms.ts';
import type { Budget, ObjectiveVerdict, Status } from '../verdict.ts';
import { frequencyMeasure, outageMeasure } from './outage-measures.ts';
import { amountIn, availabilityOf, type Measure, partsOf, worldsOf } from './worlds.ts';
import { worstWindow } from './worst-window.ts';

/** A parameter has no bounds, so it is judged only with evidence for this much of the time. */
const LEAST_COVERAGE = 0.9;

const TOO_SHORT = 'there was no outage, but the period is shorter than the objective';

export type Judgement = Omit<ObjectiveVerdict, 'kind' | 'name' | 'description' | 'definition'>;

export function judgeObjective(objective: Objective, measured: Measured, policy: UnknownPolicy): Judgement {
  const { coverage } = measured;
  const judgement = judge(objective, measured, policy);
  // No objective can be missed in a period in which no service was due.
  if (coverage.time.due === 0) return { ...judgement, status: 'met', reason: undefined };
  const isEmpty = policy === 'ignore' && coverage.good + coverage.bad === 0;
  const status = isEmpty && judgement.status === 'met' ? 'undetermined' : judgement.status;
  if (status !== 'undetermined') return judgement;
  return { ...judgement, status, reason: judgement.reason ?? whyOpen(coverage) };
}

function judge(objective: Objective, { evaluation, coverage }: Measured, policy: UnknownPolicy): Judgement {
  const { parameters } = evaluation;
  const { due, unknown, toCome } = coverage.time;
  switch (objective.kind) {
    case 'availability': {
      const budget = budgetOf(coverage, policy, objective.target);
      return { ...against(availabilityOf(coverage, policy), objective.target), budget };
    }
    case 'window': {
      const { start, ...measure } = worstWindow(coverage, policy, objective.window);
      const windowSeconds = objective.window / SECOND;
      return {
        ...against(measure, objective.target),
        windowSeconds,
        start: start === undefined ? start : isoTime(start),
      };
    }
    case 'frequency': {
      const { tightest, holdsAtBest, holdsAtWorst, ...measure } = frequencyMeasure(
        objective.points,
        coverage,
        policy,
      );
      const longerThanSeconds = tightest.longerThan / SECOND;
      return {
        ...against(measure, tightest.share),
        status: statusOf(holdsAtBest, holdsAtWorst),
        longerThanSeconds,
      };
    }
    case 'coverage': {
      const seen = due - unknown - toCome;
      const measure = {
        value: ratio(seen, seen + unknown),
        low: ratio(seen, due) ?? 0,
        high: ratio(seen + toCome, due) ?? 1,
      };
      return enough(against(measure, objective.target));
    }
    case 'attempts': {
      const value = parameters.attempts ?? parameters.packetsSent ?? null;
      return enough(
        against({ value, low: value ?? 0, high: toCome > 0 ? Infinity : (value ?? 0) }, objective.target),
      );
    }
    case 'parameter': {
      const { parameter, target, isMost } = objective;
      const ofOutages = outageMeasure(
        parameter,
        coverage,
        policy,
        (parameters.resolutionSeconds ?? 0) * SECOND,
      );
      if (ofOutages) {
        const { isLowerBound } = ofOutages;
        const judgement = {
          ...against(ofOutages, target, isMost),
          parameter,
          ...(isLowerBound && { isLowerBound }),
        };
        const isTooShort = isLowerBound && judgement.status === 'undetermined' && due / SECOND < target;
        return isTooShort && parameter === 'mtbsoSeconds' ? { ...judgement, reason: TOO_SHORT } : judgement;
      }
      const value = Object.hasOwn(parameters, parameter) ? parameters[parameter] : null;
      const isOpen = toCome > 0 || (policy === 'bounds' && due - unknown < LEAST_COVERAGE * due);
      const margin = value === null || isOpen ? Infinity : (parameters[`${parameter}Margin`] ?? 0);
      const judgement = against(
        { value, low: (value ?? 0) - margin, high: (value ?? 0) + margin },
        target,
        isMost,
      );
      const reason =
        value === null
          ? 'it was not measured'
          : isOpen
            ? undefined
            : 'the limit is within its margin of error';
      return { ...judgement, parameter, reason: judgement.status === 'undetermined' ? reason : undefined };
    }
  }
}

function statusOf(holdsAtBest: boolean, holdsAtWorst: boolean): Status {
  return holdsAtWorst ? 'met' : holdsAtBest ? 'undetermined' : 'missed';
}

function against({ value, low, high }: Measure, target: number, isMost = false): Judgement {
  const finite = (bound: number): number | null => (Number.isFinite(bound) ? bound : null);
  const status = isMost ? statusOf(low <= target, high <= target) : statusOf(high >= target, low >= target);
  return { status, target, value, bounds: [finite(low), finite(high)] };
}

/** Too little evidence is not the service's failure. */
function enough(judgement: Judgement): Judgement {
  return judgement.status === 'missed'
    ? { ...judgement, status: 'undetermined', reason: 'there is too little evidence' }
    : judgement;
}

function whyOpen({ time: { due, unknown, toCome } }: Coverage): string {
  const reasons = [
    toCome > 0 && `${formatDuration(toCome / SECOND)} of the period is still to come`,
    unknown > 0 &&
      `there is no evidence for ${formatDuration(unknown / SECOND)} (${formatShare(unknown / due)} of the time)`,
  ];
  return reasons.filter(Boolean).join(', and ') || 'the evidence is too coarse to tell';
}

function budgetOf(coverage: Coverage, policy: UnknownPolicy, target: number): Budget | undefined {
  const { unit } = coverage.timeline;
  if (unit !== 'seconds' && coverage.good + coverage.bad === 0) return undefined;
  const parts = partsOf(coverage);
  const { measured, best } = worldsOf(policy);
  const all = amountIn(best, 'up', parts) + amountIn(best, 'down', parts);
  // To a millionth, because 1 − 0.999 is not 0.001 in binary.
  const inUnit = (amount: number): number => Math.round((amount / amountsPerUnit(unit)) * 1e6) / 1e6 + 0;
  const [total, used] = [all - all * target, amountIn(measured, 'down', parts)];
  return { unit, total: inUnit(total), used: inUnit(used), left: inUnit(total - used) };
}
