// Where a sample falls short of X.137 A.2 and A.3.
import { formatCount, formatDuration, formatShare, plural } from '../format.ts';
import { sum } from '../numbers.ts';
import type { Remark } from '../report.ts';
import { DAY } from '../time/duration.ts';
import { lengthOf, type Period } from '../time/period.ts';
import { LEAST_TESTS } from './availability.ts';
import type { Estimate, Test } from './estimate.ts';

const MOST_LEFT_OUT = 0.05;

/** Each message is a clause about the subject, to follow its name. */
export function sampleWarnings(estimate: Estimate, sample: readonly Test[], period: Period): Remark[] {
  const { tests, betweenOutages } = estimate;
  const { spacingSeconds, worthIndependent } = estimate.sample;
  const leftOut = (tests.excluded + tests.undecided) / sum(Object.values(tests));
  const isUneven = (shareOf: (time: number) => number): boolean =>
    !isEven(sample.map(({ time }) => shareOf(time)));
  const thinning =
    tests.pass + tests.fail > 2 * sample.length
      ? ' Tests close together are not independent. If outages are short, a shorter --spacing uses more of them.'
      : '';
  const found: Record<string, string | false> = {
    'few-tests':
      sample.length < LEAST_TESTS &&
      `there ${sample.length === 1 ? 'is' : 'are'} ${plural(sample.length, 'usable test')} at a spacing of ${formatDuration(spacingSeconds)}, and X.137 A.2 asks for ${LEAST_TESTS}.${thinning}`,
    'failures-between':
      estimate.sample.failed === 0 &&
      tests.fail > 0 &&
      'some tests failed, but all of those lay between the ones that were used. Go by the interval, and not by the 100%.',
    'uneven-tests':
      isUneven((time) => (time - period.start) / lengthOf(period)) &&
      'the tests are not spread evenly over the period, so the estimate speaks only for the times that were tested.',
    'uneven-hours':
      lengthOf(period) >= 7 * DAY &&
      isUneven((time) => (time % DAY) / DAY) &&
      'the tests favour some hours of the day. Unless only those are service time, the estimate may be biased.',
    'dependent-tests':
      worthIndependent < 0.9 * sample.length &&
      `outages outlast the spacing, so ${formatCount(sample.length)} tests are worth ${formatCount(worthIndependent)} independent ones. The interval is wider for it.`,
    'many-left-out':
      leftOut > MOST_LEFT_OUT &&
      `${formatShare(leftOut)} of the tests were excluded or undecided. If that happened more in outages, the estimate is too high.`,
    'spoilt-intervals':
      betweenOutages !== null &&
      betweenOutages.spoiltIntervals > betweenOutages.intervals / 4 &&
      'over a quarter of the intervals had an excluded or undecided test, and say nothing of the time between outages. A shorter --interval loses less.',
    'short-watch':
      betweenOutages !== null &&
      betweenOutages.outages < 3 &&
      'back-to-back tests saw fewer than 3 outages begin. X.137 A.3 asks for more than 3 times the time between outages to be watched.',
  };
  return Object.entries(found).flatMap(([code, message]) => (message ? { code, message } : []));
}

/** Kolmogorov's test at 1%, of values from 0 to 1. A large sample is forgiven a tenth, as whole hours need. */
function isEven(shares: readonly number[]): boolean {
  const { length } = shares;
  const allowed = Math.max(0.1, 1.63 / Math.sqrt(length));
  return Float64Array.from(shares)
    .sort()
    .every((share, index) => share - index / length <= allowed && (index + 1) / length - share <= allowed);
}
