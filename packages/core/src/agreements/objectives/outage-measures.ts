// The figures of outages, with bounds for what gaps and time to come could hide.
import { firstIndex, ratio, sum } from '../../numbers.ts';
import { MINUTE, SECOND } from '../../time/duration.ts';
import { inTimeOrder, lengthOf, minus, minuteOf, type Period, totalLength } from '../../time/period.ts';
import { wholeOutages } from '../../timeline/outages.ts';
import { type Run, runsOf } from '../../timeline/overrides.ts';
import { type Outage, totalsOf } from '../../timeline/timeline.ts';
import type { Coverage } from '../coverage.ts';
import type { LimitPoint, UnknownPolicy } from '../terms.ts';
import { amountIn, type Measure, partsOf, type World, worldsOf } from './worlds.ts';

function takenAs(state: World['gaps'], world: World, { gaps, toCome, timeline }: Coverage): Period[] {
  return minus(
    [...(world.gaps === state ? gaps : []), ...(world.toCome === state ? toCome : [])],
    timeline.outages,
  );
}

function outagesIn(world: World, coverage: Coverage, pauses = coverage.excluded): Run<Outage | Period>[] {
  return runsOf(inTimeOrder([...coverage.timeline.outages, ...takenAs('down', world, coverage)]), pauses);
}

/** `undefined` for a parameter that is not of outages. With no outage, the time between is a lower bound. */
export function outageMeasure(
  parameter: string,
  coverage: Coverage,
  policy: UnknownPolicy,
  resolution: number,
): (Measure & { isLowerBound?: true }) | undefined {
  if (
    !/^(outageCount|(longestOutage|meanTimeToRestore|meanTimeBetweenOutages|mtbso)Seconds)$/.test(parameter)
  ) {
    return undefined;
  }
  const { measured, worst } = worldsOf(policy);
  const open = minus(takenAs('down', worst, coverage), takenAs('down', measured, coverage));
  const known = outagesIn(measured, coverage);
  // Open time may join the outages on either side of it, or hide as many as the evidence could have told apart.
  const fewest = outagesIn(measured, coverage, inTimeOrder([...coverage.excluded, ...open])).length;
  const most =
    known.length + sum(open.map((gap) => Math.ceil(lengthOf(gap) / (2 * Math.max(MINUTE, resolution)))));
  const longest = (runs: Run<Period>[]): number =>
    runs.reduce((top, { length }) => Math.max(top, length), 0) / SECOND;
  const down = sum(known.map(({ length }) => length)) / SECOND;
  const up = (coverage.time.due - totalLength(takenAs('ignore', measured, coverage))) / SECOND - down;
  const unsure = totalLength(open) / SECOND;
  switch (parameter) {
    case 'outageCount':
      return { value: known.length, low: fewest, high: most };
    case 'longestOutageSeconds':
      return {
        value: known.length > 0 ? longest(known) : null,
        low: longest(known),
        high: longest(outagesIn(worst, coverage)),
      };
    case 'meanTimeToRestoreSeconds':
      return {
        value: ratio(down, known.length),
        low: ratio(down, most) ?? 0,
        high: (down + unsure) / Math.max(1, fewest),
      };
    default:
      return {
        value: ratio(up, known.length) ?? (up || null),
        ...(known.length === 0 && up > 0 && { isLowerBound: true }),
        // No outage breaks no promise about outages. But it shows an MTBSO only as long as the time that was seen.
        low: ratio(up, most) ?? (parameter === 'mtbsoSeconds' ? up : Infinity),
        high: ratio(up + unsure, fewest) ?? Infinity,
      };
  }
}

/** φ(τ) in a world, and the lengths at which it steps down. `isLowest` reads rounded lengths as their shortest. */
function curveIn(
  world: World,
  coverage: Coverage,
  isLowest: boolean,
): { steps: number[]; shareFrom(length: number, isInclusive: boolean): number | null } {
  const {
    timeline: { downPeriods, unit, stretches, minutes },
    rate,
  } = coverage;
  const groups = downPeriods
    .shortestFirst()
    .map(({ length, lost }) => ({ length: isLowest ? downPeriods.shortestOf(length) : length, lost }));
  for (const { parts, length } of outagesIn(world, coverage)) {
    const listed = parts.filter((part) => 'lost' in part);
    // Inside an outage of a weighted composite, the rest of the weight may be unknown.
    for (const { start, end } of unit === 'seconds' && !stretches && world.gaps === 'down' ? listed : []) {
      groups.push({ length, lost: totalsOf(minutes, minuteOf(start), Math.ceil(end / MINUTE)).unknown });
    }
    if (listed.length === parts.length) continue;
    // Under user-uptime the down periods are each user's, and not the outages.
    const joined = unit === 'user-seconds' ? [] : wholeOutages(listed);
    groups.push(
      { length, lost: rate * (length - totalLength(listed)) + sum(joined.map(({ lost }) => lost)) },
      ...joined.map((outage) => ({ length: outage.length, lost: -outage.lost })),
    );
  }
  groups.sort((a, b) => b.length - a.length);
  const lostUpTo = [0];
  for (const { lost } of groups) lostUpTo.push(lostUpTo.at(-1)! + lost);
  const parts = partsOf(coverage);
  const total = amountIn(world, 'up', parts) + amountIn(world, 'down', parts);
  return {
    steps: groups.map(({ length }) => length),
    shareFrom: (from, isInclusive) =>
      ratio(
        lostUpTo[
          firstIndex(groups.length, (at) =>
            isInclusive ? groups[at].length < from : groups[at].length <= from,
          )
        ],
        total,
      ),
  };
}

export interface FrequencyMeasure extends Measure {
  /** The point of the limit that the curve comes nearest to, or passes furthest. */
  readonly tightest: LimitPoint;
  readonly holdsAtBest: boolean;
  readonly holdsAtWorst: boolean;
}

/** Norros et al.: φ(τ) ≤ ψ(τ) for every τ from the limit's first point to its last. φ is tested just below each step. */
export function frequencyMeasure(
  points: readonly LimitPoint[],
  coverage: Coverage,
  policy: UnknownPolicy,
): FrequencyMeasure {
  const { measured, best, worst } = worldsOf(policy);
  const curves = [
    curveIn(measured, coverage, false),
    curveIn(best, coverage, true),
    curveIn(worst, coverage, false),
  ];
  const [tightest, atBest, atWorst] = curves.map((curve) => {
    const inside = curve.steps.filter(
      (step) => step > points[0].longerThan && step <= points.at(-1)!.longerThan,
    );
    return [
      { ...points[0], isInclusive: false },
      ...inside.map((longerThan) => ({ longerThan, share: limitAt(points, longerThan), isInclusive: true })),
      ...points.slice(1).map((point) => ({ ...point, isInclusive: false })),
    ]
      .map((point) => ({ ...point, found: curve.shareFrom(point.longerThan, point.isInclusive) }))
      .reduce((one, other) =>
        (other.found ?? 0) / other.share > (one.found ?? 0) / one.share ? other : one,
      );
  });
  const [, low, high] = curves.map((curve) => curve.shareFrom(tightest.longerThan, tightest.isInclusive));
  return {
    value: tightest.found,
    low: low ?? 0,
    high: high ?? 1,
    tightest: { longerThan: tightest.longerThan, share: tightest.share },
    holdsAtBest: (atBest.found ?? 0) <= atBest.share,
    holdsAtWorst: (atWorst.found ?? Infinity) <= atWorst.share,
  };
}

function limitAt(points: readonly LimitPoint[], length: number): number {
  const after = points.findIndex(({ longerThan }) => longerThan >= length);
  const [from, to] = [points[after - 1], points[after]];
  if (length === to.longerThan) return to.share;
  const along = Math.log(length / from.longerThan) / Math.log(to.longerThan / from.longerThan);
  return from.share * (to.share / from.share) ** along;
}
