// Whether the stated confidence and risks hold. CAMPAIGNS=2000 gives the figures of docs/estimation.md.
import { expect, test } from 'vitest';
import { exponential, seededRandom } from '../../../../examples/random.js';
import { ofObservations, T0 } from '../../test/estimation.js';
import { attemptBatch } from '../observations.ts';
import { HOUR, MINUTE, SECOND } from '../time/duration.ts';
import { planSequential } from './plans.ts';

const CAMPAIGNS = Number(process.env.CAMPAIGNS ?? 100);
const TIMEOUT = 300 * CAMPAIGNS;
const tell = (...figures) => process.env.CAMPAIGNS && console.log(...figures);
/** Three standard errors of a share that was counted in so many. */
const chanceOf = (share, count) => 3 * Math.sqrt((share * (1 - share)) / count);

/** Samples of a service that is up and down by turns, for exponential times whose means are in hours. */
function sampled(random, up, down, times) {
  let isUp = random() < up / (up + down);
  const length = () => exponential(random, (isUp ? up : down) * HOUR);
  let until = T0 + length();
  return times.map((time) => {
    for (; until <= time; until += length()) isUp = !isUp;
    return { kind: 'state', time, state: isUp ? 'up' : 'down' };
  });
}

function coverage(holds) {
  const random = seededRandom(137);
  return Array.from({ length: CAMPAIGNS }, () => holds(random)).filter(Boolean).length / CAMPAIGNS;
}

const every = (gap, count, start = T0) => Array.from({ length: count }, (_, index) => start + index * gap);

test.each([
  ['short outages', 99, 1, every(7 * HOUR, 300), {}, 0.95],
  ['frequent short outages', 9, 1, every(7 * HOUR, 600), {}, 0.95],
  ['a dense probe', 19, 1, every(30 * MINUTE, 1440), {}, 0.95],
  ['a dense probe, not thinned', 19, 1, every(30 * MINUTE, 1440), { spacing: '30m' }, 0.94],
  ['outages of 8 h', 400, 8, every(7 * HOUR, 600), {}, 0.93],
  // A sample with so few outages cannot show how long they are, and its interval falls short.
  ['few outages of 8 h', 525, 8, every(7 * HOUR, 300), {}, 0.92],
  ['few outages of 24 h', 1200, 24, every(7 * HOUR, 300), {}, 0.68],
  ['outages known to be of 8 h', 525, 8, every(7 * HOUR, 300), { restoreTime: '8h' }, 0.95],
  ['outages known to be of 24 h', 1200, 24, every(7 * HOUR, 300), { restoreTime: '24h' }, 0.95],
])(
  'how often the interval of availability holds it: %s',
  { timeout: TIMEOUT },
  (name, up, down, times, settings, least) => {
    const truth = up / (up + down);
    const share = coverage((random) => {
      const [low, high] = ofObservations(sampled(random, up, down, times), settings).interval;
      return low <= truth && truth <= high;
    });
    tell(name, share);
    expect(share).toBeGreaterThan(least - chanceOf(least, CAMPAIGNS));
  },
);

const inIntervals = (count, tests) =>
  every(7 * HOUR, count).flatMap((start) => every(5 * MINUTE, tests, start));

test.each([
  ['intervals of 3 h', 24, 2, inIntervals(30, 37)],
  ['intervals of 30 min', 4, 1, inIntervals(200, 7)],
  ['a probe that never stops', 8, 2, every(5 * MINUTE, 2016)],
])(
  'how often the interval of the time between outages holds it: %s',
  { timeout: TIMEOUT },
  (name, up, down, times) => {
    const share = coverage((random) => {
      const [low, high] = ofObservations(sampled(random, up, down, times)).betweenOutages.interval;
      return low <= up * 3600 && up * 3600 <= (high ?? Infinity);
    });
    tell(name, share);
    expect(share).toBeGreaterThan(0.95 - chanceOf(0.95, CAMPAIGNS));
  },
);

test.each([
  [0.7, 0.05],
  [0.5, 0.01],
  [0.8, 0.1],
])('the sequential test for z %f keeps its risk of %f', { timeout: TIMEOUT }, (acceptable, risk) => {
  const random = seededRandom(138);
  for (const { failureRatio, wrong, meanAttempts } of planSequential({ acceptable, risk }).courses) {
    const attempts = every(SECOND, Math.round(10 * CAMPAIGNS * meanAttempts)).map((time) => ({
      time,
      outcome: random() < failureRatio ? 'failure' : 'success',
    }));
    const { pass, fail } = ofObservations([attemptBatch(attempts)], {
      test: 'sequential',
      acceptable,
      risk,
      spacing: '1s',
    }).tests;
    const share = (failureRatio === 0.9 ? pass : fail) / (pass + fail);
    tell(acceptable, risk, failureRatio, share, pass + fail);
    expect(share).toBeLessThan(risk + chanceOf(risk, pass + fail));
    expect(Math.abs(share - wrong)).toBeLessThan(chanceOf(wrong, pass + fail));
    expect(attempts.length / (pass + fail) / meanAttempts).toBeCloseTo(1, 0.8);
  }
});
