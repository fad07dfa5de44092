import type { Evaluation } from '../definitions/definition.ts';
import type { Attempts } from '../evidence/attempt-log.ts';
import { NONE } from '../observations.ts';
import { labelsKey } from '../subject.ts';
import { totalLength } from '../time/period.ts';
import type { TimeZone } from '../time/zone.ts';
import { openParts, type Scope } from '../timeline/overrides.ts';
import { countCalls, LONG_CALLS, nothingCounted } from './count-calls.ts';
import { COUNT_NAMES, countsAsFigures, INDICATOR_NAMES, indicatorsOf } from './counts.ts';
import { cutAtQuarters, Days } from './profile.ts';

export const TRAFFIC_PARAMETERS: readonly string[] = [...COUNT_NAMES, ...INDICATOR_NAMES];

/** Adds the traffic of any calls among the attempts, in the time that no agreement has settled. */
export function withTraffic(evaluations: Evaluation[], attempts: Attempts, period: Scope): Evaluation[] {
  const cells = openParts(period).flatMap(cutAtQuarters);
  const otherPart = attempts.slices.some((slice) => 'trunkGroup' in slice) ? 'whole' : 'leg';
  const { objects, hasLongCalls } = countCalls(attempts, cells, {
    own: ({ part }) => (part === otherPart ? NONE : 0),
    bySlice: true,
  });
  const bySlice = new Map(attempts.slices.map((slice, place) => [labelsKey(slice), objects[place]]));
  const time = totalLength(cells);
  const days = new Map<TimeZone, Days>();
  return evaluations.map((evaluation) => {
    const counted = bySlice.get(labelsKey(evaluation.slice ?? {})) ?? nothingCounted();
    return {
      ...evaluation,
      parameters: {
        ...evaluation.parameters,
        ...countsAsFigures(counted.total, false),
        ...indicatorsOf(counted.total, time),
      },
      trafficIn(zone) {
        if (!days.has(zone)) days.set(zone, new Days(cells, zone));
        return days.get(zone)!.profileOf(counted);
      },
      ...(hasLongCalls && { warnings: [...(evaluation.warnings ?? []), LONG_CALLS] }),
    };
  });
}
