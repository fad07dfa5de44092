// Mean time between service outages: X.137 A.3, X.138 §5.10.4, X.147 I.3.
import { median } from '../numbers.ts';
import { SECOND } from '../time/duration.ts';
import { type BetweenOutages, type EstimateSettings, isDecided, type Test } from './estimate.ts';
import { countBounds } from './intervals.ts';

/** Tests are back to back if they begin no more than so many of their lengths apart. */
const LONGEST_GAP = 1.5;

/** Of tests in time order. */
export function betweenOutagesOf(tests: readonly Test[], settings: EstimateSettings): BetweenOutages | null {
  let [available, outages, intervals, spoiltIntervals] = [0, 0, 0, 0];
  for (const { inside, end } of intervalsIn(tests, settings)) {
    intervals++;
    if (!inside.every(isDecided)) {
      spoiltIntervals++;
      continue;
    }
    const failure = inside.find(({ outcome }) => outcome === 'fail');
    if (failure === inside[0]) continue;
    available += (failure?.time ?? end) - inside[0].time;
    if (failure) outages++;
  }
  if (available === 0) return null;
  const availableSeconds = available / SECOND;
  const [fewest, most] = countBounds(outages, (1 - settings.confidence) / 2);
  return {
    meanSeconds: availableSeconds / Math.max(1, outages),
    isCensored: outages === 0,
    interval: [availableSeconds / most, outages > 0 ? availableSeconds / fewest : null],
    availableSeconds,
    outages,
    intervals,
    spoiltIntervals,
  };
}

/** An extra test is among those `inside`, and begins at the `end`. In a long run it is also the first of the next interval. */
function* intervalsIn(
  tests: readonly Test[],
  { interval, testLength, extraTest }: EstimateSettings,
): Iterable<{ inside: Test[]; end: number }> {
  for (const run of runsIn(tests, LONGEST_GAP * testLength)) {
    const step = median(run.slice(1).map(({ time }, before) => time - run[before].time))!;
    for (let first = 0, next = 1; (extraTest === 'yes' ? next : first) < run.length; first = next++) {
      while (next < run.length && run[next].time - run[first].time < interval - step / 2) next++;
      const inside = run.slice(first, extraTest === 'yes' ? next + 1 : next);
      const last = inside.at(-1)!.time;
      yield { inside, end: extraTest === 'yes' ? last : (run.at(next)?.time ?? last + step) };
    }
  }
}

function* runsIn(tests: readonly Test[], longestGap: number): Iterable<Test[]> {
  for (let first = 0, next = 1; next <= tests.length; next++) {
    if (next < tests.length && tests[next].time - tests[next - 1].time <= longestGap) continue;
    if (next - first > 1) yield tests.slice(first, next);
    first = next;
  }
}
