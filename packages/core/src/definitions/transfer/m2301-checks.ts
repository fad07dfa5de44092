// The parameters of ITU-T M.2301 §7 and §8.1, each held against its limit.
import { formatCount } from '../../format.ts';
import { sum } from '../../numbers.ts';
import { type Check, type Verdict, VERDICTS } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { faultlessNeeded, lowerBound, upperBound } from './binomial.ts';
import type { Limits } from './m2301-limits.ts';
import { lossRatioOf } from './parameters.ts';
import { marginOf, type Tally } from './tally.ts';

/** With this many, the greatest delay lies above the 95th percentile with 95% confidence. */
const ENOUGH_DELAYS = 59;
export const ROUND_TRIP = 'it was measured there and back, and the limit is for one way';

type Counted = readonly [count: number, total: number];

/** §8.1.3. The tally's `unrecognised` is NaN where they are not to count. */
function errorsOf({ errored, unrecognised, ofErrored }: Tally): Counted[] {
  return ofErrored > 0 ? [[errored + (unrecognised || 0), ofErrored]] : [];
}

/** §8.1.5. An interface has two flows, and the share that each end of a link would add is summed. */
function discardsOf(total: Tally): Counted[] {
  const flows = [
    [total.discarded, total.ofDiscarded],
    [total.sendDiscarded, total.ofSendDiscarded],
  ] as const;
  return flows.filter(([, among]) => among > 0);
}

function ratioOf(
  flows: readonly Counted[],
  of = (count: number, total: number) => count / total,
): number | null {
  return flows.length === 0 ? null : Math.min(1, sum(flows.map(([count, total]) => of(count, total))));
}

export function ratiosOf(total: Tally): Record<'iper' | 'ipdr' | 'iplr', number | null> {
  return { iper: ratioOf(errorsOf(total)), ipdr: ratioOf(discardsOf(total)), iplr: lossRatioOf(total) };
}

/** One for each parameter that was measured and has a limit. */
export function checksOf(total: Tally, { iper, ipdr, iplr, iptd, ipdv }: Limits): Check[] {
  const checks = [
    iper !== null && ratioCheck('iper', errorsOf(total), iper),
    ipdr !== null && ratioCheck('ipdr', discardsOf(total), ipdr),
    iplr !== null && total.ofLost > 0 && lossCheck(total, iplr),
    iptd !== null && total.delayCount > 0 && delayCheck('iptdSeconds', total.delayMax, total, iptd),
    // The variation of a round trip sets no bound on that of either way.
    ipdv !== null && rangeOfDelay(total) >= 0 && delayCheck('ipdvSeconds', rangeOfDelay(total), total, ipdv),
  ];
  return checks.filter((check) => check !== false);
}

/** §7.2, in milliseconds. NaN for a round trip. */
export function rangeOfDelay({ roundTrips, delayMin, delayMax, excessMax }: Tally): number {
  const ranges = [delayMax - delayMin, excessMax].filter((range) => range >= 0);
  return roundTrips > 0 || ranges.length === 0 ? NaN : Math.max(...ranges);
}

export function worstOf(checks: readonly { verdict: Verdict }[]): Verdict {
  return VERDICTS.findLast((worst) => checks.some(({ verdict }) => verdict === worst)) ?? 'inconclusive';
}

/** A value equal to its limit passes: §5.4 acts on what exceeds one. */
export function check(
  parameter: string,
  value: number | null,
  limit: number,
  bounds: Check['bounds'],
  reason: () => string,
): Check {
  const [low, high] = bounds;
  const verdict =
    low !== null && low > limit ? 'fail' : high !== null && high <= limit ? 'pass' : 'inconclusive';
  const meets = value === null ? null : value <= limit;
  return {
    parameter,
    value,
    limit,
    bounds,
    meets,
    verdict,
    ...(verdict === 'inconclusive' && { reason: reason() }),
  };
}

function tooFew(packets: number, limit: number): string {
  const needed = faultlessNeeded(limit);
  return limit > 0 && packets < needed
    ? `too few packets: a pass takes at least ${formatCount(needed)}`
    : 'too near the limit to tell from this many packets';
}

export function ratioCheck(parameter: string, flows: readonly Counted[], limit: number): Check | false {
  return (
    flows.length > 0 &&
    check(parameter, ratioOf(flows), limit, [ratioOf(flows, lowerBound), ratioOf(flows, upperBound)], () =>
      tooFew(Math.min(...flows.map(([, total]) => total)), limit),
    )
  );
}

/** §8.1.4, which is printed without its "1 −". */
export function lossCheck(total: Tally, limit: number): Check {
  const { lost, ofLost } = total;
  const value = lossRatioOf(total);
  if (lost < 0) {
    return check('iplr', value, limit, [null, null], () =>
      value === null
        ? 'more arrived than were sent; check that the link joins only these two interfaces'
        : 'more arrived than were sent, because the two ends cannot be read at one instant',
    );
  }
  const margin = marginOf(total) || 0;
  const isRoundTrip = total.roundTrips > 0;
  // If a round trip loses more than twice the limit, one of its two ways is over it.
  const low = lowerBound(lost - margin, ofLost) / (isRoundTrip ? 2 : 1);
  return check('iplr', value, limit, [low, upperBound(lost + margin, ofLost)], () => {
    if (Math.abs(lost - limit * ofLost) <= margin && margin > 0) {
      return total.variationCount > 0
        ? 'some of the loss may be of the other way; a stateful reflector tells which'
        : 'within the margin of reading the two ends at different instants; a longer period narrows it';
    }
    return isRoundTrip && lowerBound(lost, ofLost) > limit ? ROUND_TRIP : tooFew(ofLost, limit);
  });
}

/** §7.1 and §7.2 judge the worst case. */
function delayCheck(parameter: string, milliseconds: number, total: Tally, limit: number): Check {
  const value = milliseconds / SECOND;
  const isEnough = (total.delayCount || 0) + (total.excessCount || 0) >= ENOUGH_DELAYS;
  const low = total.roundTrips > 0 ? value / 2 : value;
  return check(parameter, value, limit / SECOND, [low, isEnough ? value : null], () =>
    milliseconds > limit ? ROUND_TRIP : `too few packets: a pass takes at least ${ENOUGH_DELAYS}`,
  );
}
