import { expect, test } from 'vitest';
import { planClock, planMinimal, planSampling, planSequential } from './plans.ts';
import { inSeries, savedPortion, writtenPortion } from './series.ts';

const expectAsPrinted = (value, printed) =>
  expect(Math.abs(value - Number(printed))).toBeLessThanOrEqual(
    0.5000001 * 10 ** -printed.split('.')[1].length,
  );

test.each([
  ['0.1', '.0001'],
  ['0.2', '.002'],
  ['0.3', '.008'],
  ['0.4', '.026'],
  ['0.5', '.063'],
  ['0.6', '.13'],
  ['0.7', '.24'],
  ['0.8', '.41'],
  ['0.900001', '.3439'],
  ['0.95', '.19'],
  ['0.99', '.04'],
  ['0.999', '.004'],
])('X.137 Table A-1: at a failure ratio of %s the minimal test errs with the chance %s', (ratio, printed) => {
  const [{ risk, isOutage }] = planMinimal([ratio]).risks;
  expectAsPrinted(risk, printed);
  expect(isOutage).toBe(Number(ratio) > 0.9);
});

// z, and then U/L and Ea/E0 for e of 0.10, 0.05 and 0.01.
const TABLES = `
.85 39/6 161.3/143.7 52/8 243.2/216.6 81/12 413.3/368.1
.80 19/4 51.5/45.3 25/5 74.5/65.1 40/7 122.7/101.4
.75 13/3 27.4/22.3 17/4 39.3/32.5 26/6 63.9/52.2
.70 9/2 17.1/14.4 12/3 24.5/20.1 19/5 40.1/32.3
.65 7/2 12.1/10.2 10/3 17.3/13.9 15/4 27.9/22.2
.60 6/2 9.2/7.4 8/3 13.3/10.8 12/4 21.0/16.3
.55 5/2 7.4/6.1 6/2 10.0/7.7 10/4 16.5/13.0
.50 4/2 5.8/4.9 6/2 8.6/6.5 8/3 13.0/10.1
.45 4/2 5.4/4.3 5/2 7.0/5.4 7/3 10.9/8.4
.40 3/2 4.0/3.7 4/2 5.6/4.8 6/3 8.8/7.2
.35 3/2 3.9/3.4 4/2 5.5/4.3 5/3 7.0/5.7
.30 2/2 2.6/2.8 3/2 4.1/3.7 5/3 6.5/5.2
.25 2/2 2.6/2.6 3/2 3.7/3.3 4/3 5.4/4.6
.20 2/2 2.4/2.5 2/2 2.7/2.8 4/3 5.0/4.1
.15 2/2 2.4/2.3 2/2 2.5/2.7 3/3 3.7/3.7
.10 1/1 1.0/1.0 2/2 2.4/2.4 3/3 3.7/3.7`;

/** Where Table A-3 is wrong. */
const RECOMPUTED = {
  '.80 .10': '51.58/45.35',
  '.80 .05': '74.95/65.47',
  '.75 .01': '64.03/52.25',
  '.70 .10': '16.95/13.97',
};

const CELLS = TABLES.trim()
  .split('\n')
  .flatMap((line) => {
    const [z, ...cells] = line.split(' ');
    return ['.10', '.05', '.01'].map((e, column) => [z, e, cells[2 * column], cells[2 * column + 1]]);
  });

test.each(CELLS)('X.137 Tables A-2 and A-3: z %s and e %s give %s and %s', (z, e, least, printed) => {
  const { fewest, courses, limits } = planSequential({ acceptable: z, risk: e });
  expect(`${fewest.failures}/${fewest.successes}`).toBe(least);
  expect(limits.find(({ failAt }) => failAt !== null).attempts).toBe(fewest.failures);
  expect(limits.find(({ passAt }) => passAt !== null).attempts).toBe(fewest.successes);
  const expected = (RECOMPUTED[`${z} ${e}`] ?? printed).split('/');
  for (const [place, { meanAttempts, roughAttempts, wrong, undecided }] of courses.toReversed().entries()) {
    // Above 100 the table has the formulas of A.4.5, and below it the exact means.
    expectAsPrinted(expected[place] > 100 ? roughAttempts : meanAttempts, expected[place]);
    expect(wrong).toBeLessThanOrEqual(e / (1 - e));
    expect(undecided).toBeLessThan(1e-6);
  }
});

test('the limits and the rough means for z 0.7 and e 0.05', () => {
  const { limits, courses } = planSequential({});
  expectAsPrinted(limits[2].lower, '0.2603');
  expectAsPrinted(limits[10].upper, '11.1333');
  expectAsPrinted(limits[11].upper, '11.9472');
  expect([limits[1].passAt, limits[2].passAt, limits[10].failAt, limits[11].failAt]).toEqual([
    null,
    0,
    null,
    12,
  ]);
  expectAsPrinted(courses[0].roughAttempts, '17.25');
  expectAsPrinted(courses[1].roughAttempts, '22.78');
});

test('a cap leaves the sequential test undecided', () => {
  const [{ undecided, wrong, meanAttempts }] = planSequential({ maxAttempts: 3 }).courses;
  expect([undecided, wrong, meanAttempts]).toEqual([
    expect.closeTo(1 - 0.3 ** 3, 12),
    0,
    expect.closeTo(3, 12),
  ]);
});

// From SciPy 1.17: the least n with binom.cdf(failures, n, 1 - target) <= 1 - confidence.
test.each([
  ['99.5%', '95%', [598, 947, 1258, 1549]],
  ['99.9%', '99%', [4603, 6636, 8403, 10042]],
])('showing %s at %s takes %j tests', (target, confidence, tests) => {
  expect(planSampling({ target, confidence }).availability.needed).toEqual(
    tests.map((count, failures) => ({ failures, tests: count, seconds: (count - 1) * 7 * 3600 })),
  );
});

test('outages as long as the spacing call for more tests', () => {
  const [{ tests }] = planSampling({ target: '99.5%', restoreTime: '7h' }).availability.needed;
  expect(tests).toBe(Math.ceil((598 * (Math.E + 1)) / (Math.E - 1)));
});

test('the intervals come to more than three times the time between outages', () => {
  expect(planSampling({ betweenOutages: '1200h' }).betweenOutages.intervals).toBe(1201);
});

test.each([
  [() => planSampling({}), '--target'],
  [() => planSampling({ target: '100%' }), 'target: expected 1% to'],
  [() => planSequential({ acceptable: '90%' }), 'acceptable: expected 1% to 89%'],
  [() => planClock({ roundTrip: '10ms', lineRate: '1200bit/s' }), 'shorter than the reply'],
])('plan %# is refused', (plan, message) => expect(plan).toThrow(message));

test('X.138 §6.1: the reply, the clock and its drift', () => {
  const plan = planClock({ roundTrip: '123.3ms', lineRate: '1200bit/s' });
  expectAsPrinted(1000 * plan.replySeconds, '83.33');
  expectAsPrinted(1000 * plan.clockSeconds, '103.3');
  expect(plan).toMatchObject({ driftSeconds: expect.closeTo(0.012, 12), afterSeconds: 600 });
});

const seriesOf = (names) => inSeries(names.split(' ').map(writtenPortion));

test('X.137 Table 3 implies its times to restore', () => {
  const { portions } = seriesOf('national-a national-b international-a international-b');
  expect(portions.map((each) => (each.meanTimeToRestoreSeconds / 3600).toFixed(3))).toEqual([
    '6.030',
    '8.081',
    '8.040',
    '8.081',
  ]);
});

test.each([
  ['X.137 B-1', 'national-a international-a national-a', 0.985074875, 436.364],
  ['X.137 B-2', 'national-a international-b national-b', 0.9751995, 300],
  ['B-1 in figures', '99.5%/1200h 0.995/1600h 99.5%/50d', 0.985074875, 436.364],
  ['X.147 §8', '0.999 0.9995 0.999', 0.9975019995, null],
])('portions in series: %s', (_, names, availability, hours) => {
  const { endToEnd } = seriesOf(names);
  expect(endToEnd.availability).toBeCloseTo(availability, 12);
  expect(endToEnd.meanTimeBetweenOutagesSeconds).toEqual(hours && expect.closeTo(hours * 3600, -1));
});

test('saved results bring their bounds, and one that saw no outage leaves the time between them unknown', () => {
  const estimate = {
    availability: 1,
    interval: [0.9, 1],
    confidence: 0.95,
    betweenOutages: { meanSeconds: 60, isCensored: true },
  };
  const report = {
    availability: 0.75,
    bounds: [0.5, 0.8],
    totals: { unit: 'seconds' },
    parameters: { meanTimeBetweenOutagesSeconds: 10 },
  };
  expect(inSeries([estimate, estimate, report].map((result) => savedPortion('a', result))).endToEnd).toEqual({
    availability: 0.75,
    bounds: [expect.closeTo(0.405, 12), 0.8],
    confidence: 0.9025,
    meanTimeBetweenOutagesSeconds: null,
    meanTimeToRestoreSeconds: null,
  });
  expect(() => savedPortion('a', { ...report, totals: { unit: 'attempts' } })).toThrow('shares of time');
  expect(() => savedPortion('a', { ...report, availability: null })).toThrow('no availability');
});
