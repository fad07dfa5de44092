// The procedures of ITU-T M.2301 §5.3 and §5.4. Tallies are in time order.
import type { BringingIntoService, Check, Exceedance, Verdict } from '../../report.ts';
import { DAY } from '../../time/duration.ts';
import { isoTime, lengthOf, type Period } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { timelineOfStretches } from '../../timeline/stretches.ts';
import { totalsOf } from '../../timeline/timeline.ts';
import { checksOf, ratiosOf, worstOf } from './m2301-checks.ts';
import type { Limits } from './m2301-limits.ts';
import type { Judged } from './parts.ts';
import { QUARTER, type Tally, totalOf } from './tally.ts';

const LEAST_SEEN = 0.9;

/** §5.3: a test that ends as the resource enters service, and its repeat 24 hours on. Both are whole quarter-hours. */
export function bringingIntoService(
  { stretches, tallies }: Judged,
  period: Period,
  limits: Limits,
  { inService, test }: { inService: number; test: number },
): BringingIntoService {
  const starts = [
    Math.floor(inService / QUARTER) * QUARTER - test,
    Math.ceil((inService + DAY) / QUARTER) * QUARTER,
  ];
  const tests = starts.map((start) => {
    const end = start + test;
    const own = tallies.filter(({ time }) => time >= start && time < end);
    const isHeld = start >= period.start && end <= period.end && own.length > 0;
    const checks = isHeld ? checksOf(totalOf(own), limits) : [];
    return {
      start: isoTime(start),
      end: isoTime(end),
      verdict: isHeld ? verdictOf(checks, stretches, { start, end }) : null,
      checks,
    };
  });
  const [first, repeat] = tests.map(({ verdict }) => verdict);
  if (first === 'fail' || repeat === 'fail') return { status: 'failed', tests };
  if (first !== 'pass') return { status: 'inconclusive', tests };
  if (repeat === 'pass') return { status: 'accepted', tests };
  return { status: starts[1] + test > period.end ? 'awaiting-repeat' : 'inconclusive', tests };
}

/** Ratios come from available time only, so they cannot pass a resource that was down, or seldom seen. */
function verdictOf(checks: readonly Check[], stretches: readonly Stretch[], test: Period): Verdict {
  const { good, bad } = totalsOf(timelineOfStretches(stretches, test, 'unknown').minutes);
  const verdict = worstOf(checks);
  return verdict === 'pass' && (bad > 0 || good < LEAST_SEEN * lengthOf(test)) ? 'inconclusive' : verdict;
}

/** §5.4: each quarter-hour that fails by itself calls for corrective action, whatever the period as a whole does. */
export function exceedancesOf(tallies: readonly Tally[], period: Period, limits: Limits): Exceedance[] {
  const exceedances: Exceedance[] = [];
  const latest = new Map<string, Exceedance>();
  for (const tally of tallies) {
    const { iper, ipdr, iplr } = ratiosOf(tally);
    if (!iper && !ipdr && !iplr && !tally.delayCount && !tally.excessCount) continue;
    for (const { parameter, value, limit, verdict } of checksOf(tally, limits)) {
      if (verdict !== 'fail') continue;
      const [start, end] = [
        Math.max(period.start, tally.time),
        Math.min(period.end, tally.time + QUARTER),
      ].map(isoTime);
      const running = latest.get(parameter);
      if (running?.end === start) Object.assign(running, { end, value: Math.max(running.value, value!) });
      else {
        latest.set(
          parameter,
          exceedances[exceedances.push({ start, end, parameter, value: value!, limit }) - 1],
        );
      }
    }
  }
  return exceedances;
}
