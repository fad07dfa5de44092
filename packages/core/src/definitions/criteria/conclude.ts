import type { Parameters, Remark } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { minus, overlaps, union } from '../../time/period.ts';
import { wholeOutages } from '../../timeline/outages.ts';
import { openParts, type Scope, type Stretch } from '../../timeline/overrides.ts';
import { timelineOfStretches } from '../../timeline/stretches.ts';
import { type Timeline, totalsOf } from '../../timeline/timeline.ts';
import type { Evaluation } from '../definition.ts';
import { isReported, keptIn, placed } from '../ethernet/reported.ts';
import type { Judged } from '../transfer/parts.ts';
import { totalOf } from '../transfer/tally.ts';
import { criteriaOf, EVENT_BLOCK, type Marks } from './criteria.ts';
import { circuitParameters } from './parameters.ts';
import { type CriteriaSettings, describeMethod } from './settings.ts';
import { isUse, usesIn } from './uses.ts';

const REMARKS = {
  'nothing-to-judge':
    'A circuit has no status, loopbacks or counts that its criteria apply to, so all its time is unknown. An idle circuit ' +
    'shows nothing, nor does one direction of two. If all its frames have DE=1, set cir=0.',
  'long-blocks':
    'Some counts are for over 5 minutes each. They are judged whole, which can hide short outages and lengthen others.',
  'downtime-not-placed':
    'Some evidence says how much of an interval was down, and not when. That time is laid at the start of the ' +
    'interval, so the number of outages and their times are not exact.',
};

/** What a standard calls its methods, beside its criteria. */
export type Naming = Marks & Partial<Record<'status' | 'loopback' | 'counts', string>>;

export function conclude(
  judged: Judged,
  period: Scope,
  settings: CriteriaSettings,
  naming: Naming,
): Evaluation {
  const exact = judged.stretches.filter((each) => !isUse(each) && !isReported(each));
  const amounts = judged.stretches.filter((each) => isReported(each) && overlaps(each, period));
  const timeline = timelineOfStretches([...exact, ...laidOut(amounts, exact, period)], period, 'unknown');
  const { good, bad, excluded } = totalsOf(timeline.minutes);

  const uses = usesIn(judged.stretches, period);
  const criteria = criteriaOf(settings, naming).flatMap(({ name }) => (uses.has(name) ? name : []));
  const named = (method: 'status' | 'loopback' | 'counts'): string =>
    naming[method] ? `${method} (${naming[method]})` : method;
  const methods = [
    ...(['status', 'loopback'] as const).filter((method) => uses.has(method)).map(named),
    ...(uses.has('device') ? ["the device's own verdict"] : []),
    ...(criteria.length > 0 ? [`${named('counts')} of ${criteria.join(', ')}`] : []),
  ];
  const resolutionSeconds = Math.max(0, ...uses.values());
  const applies: Record<keyof typeof REMARKS, boolean> = {
    'nothing-to-judge': good + bad + excluded === 0,
    'long-blocks': criteria.some(
      (name) => uses.get(name)! * SECOND > 1.1 * Math.max(EVENT_BLOCK, settings.block),
    ),
    'downtime-not-placed': amounts.length > 0,
  };
  return {
    settings: { ...describeMethod(settings), judgedBy: methods.join('; ') || null },
    timeline,
    parameters: {
      ...betweenOutages(timeline, good),
      ...circuitParameters(totalOf(judged.tallies), settings),
      ...(resolutionSeconds > 0 && { resolutionSeconds }),
    },
    network: settings.network,
    warnings: Object.entries(REMARKS).flatMap(([code, message]): Remark[] =>
      applies[code as keyof typeof REMARKS] ? [{ code, message }] : [],
    ),
  };
}

/** An amount of downtime may be the very time that other evidence placed, so only the rest of it is added. */
function laidOut(amounts: readonly Stretch[], exact: readonly Stretch[], period: Scope): Stretch[] {
  if (amounts.length === 0) return [];
  const free = minus(
    openParts(period),
    union(exact.filter(({ state }) => state === 'down' || state === 'excluded')),
  );
  return amounts.flatMap((kept) =>
    placed(keptIn([kept])[0], free).map((each) =>
      each.state === 'down' && kept.cause ? { ...each, cause: kept.cause } : each,
    ),
  );
}

/** X.147 §7.5. With no outage the available time is a lower bound, and with no evidence there is none. */
function betweenOutages({ outages }: Timeline, available: number): Parameters {
  const { length } = wholeOutages(outages);
  if (available === 0 && length === 0) return { mtbsoSeconds: null };
  return { mtbsoSeconds: available / SECOND / Math.max(1, length), mtbsoIsLowerBound: Number(length === 0) };
}
