import {
  formatAvailability,
  formatCount,
  formatInFull,
  formatPercent,
  isRatioParameter,
} from '../../format.ts';
import { SECOND } from '../../time/duration.ts';
import type { Demand, LimitPoint, Objective } from '../terms.ts';
import type { ObjectiveVerdict } from '../verdict.ts';

const WORDS: Record<string, string | undefined> = {
  outageCount: 'outages',
  longestOutageSeconds: 'longest outage',
  meanTimeToRestoreSeconds: 'mean time to restore',
  meanTimeBetweenOutagesSeconds: 'mean time between outages',
  mtbsoSeconds: 'mean time between service outages',
};

/** The value as measured, marked if it is only a lower bound. */
export function describeMeasured(objective: ObjectiveVerdict): string {
  return `${objective.isLowerBound ? '≥ ' : ''}${describeValue(objective, objective.value)}`;
}

/** A value of an objective's figure. It is never rounded to the other side of its target. */
export function describeValue(
  { kind, parameter = '', target }: ObjectiveVerdict,
  value: number | null,
): string {
  if (value === null) return 'none';
  if (kind === 'availability' || kind === 'window' || kind === 'coverage') {
    const shown = formatAvailability(value);
    return value >= target && parseFloat(shown) < parseFloat(formatPercent(target))
      ? formatPercent(value)
      : shown;
  }
  const isShare = kind === 'frequency' || isRatioParameter(parameter);
  const isTime = parameter.endsWith('Seconds');
  const roughly = (figure: number): string =>
    isTime
      ? formatInFull(figure)
      : isShare
        ? figure > 0.99
          ? formatAvailability(figure)
          : formatPercent(Number(figure.toPrecision(3)))
        : formatCount(figure);
  if (value === target || roughly(value) !== roughly(target)) return roughly(value);
  return isShare ? formatPercent(value) : `${Number(value.toPrecision(10))}${isTime ? ' s' : ''}`;
}

export function describeObjective(objective: Objective): string {
  const { rule } = objective;
  if (!rule) return describeDemand(objective);
  const { level = 'the level', atLeast, atMost } = rule.settings as Record<string, string | undefined>;
  const limits = [
    atLeast !== undefined && `at least ${atLeast}`,
    atMost !== undefined && `at most ${atMost}`,
  ];
  const how =
    rule.definition === 'threshold'
      ? `with ${level} ${limits.filter(Boolean).join(' and ')}`
      : `by ${rule.definition}`;
  return `${describeDemand(objective)}, ${how}`;
}

function describeDemand(demand: Demand): string {
  switch (demand.kind) {
    case 'availability':
      return `availability at least ${formatPercent(demand.target)}`;
    case 'window':
      return `worst ${formatInFull(demand.window / SECOND)} at least ${formatPercent(demand.target)}`;
    case 'frequency': {
      const at = ({ longerThan, share }: LimitPoint): string =>
        `${formatPercent(share)} at ${formatInFull(longerThan / SECOND)}`;
      const [{ longerThan, share }] = demand.points;
      return demand.points.length > 1
        ? `downtime by length under the line through ${demand.points.map(at).join(', ')}`
        : `outages over ${formatInFull(longerThan / SECOND)} at most ${formatPercent(share)} of the time`;
    }
    case 'coverage':
      return `evidence for at least ${formatPercent(demand.target)} of the time`;
    case 'attempts':
      return `at least ${formatCount(demand.target)} attempts`;
    case 'parameter': {
      const { parameter, target, isMost } = demand;
      const limit = parameter.endsWith('Seconds')
        ? formatInFull(target)
        : isRatioParameter(parameter)
          ? formatPercent(target)
          : target;
      return `${WORDS[parameter] ?? parameter} at ${isMost ? 'most' : 'least'} ${limit}`;
    }
  }
}
