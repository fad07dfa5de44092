import { expect, test } from 'vitest';
import { ofRecords, T0 } from '../../test/estimation.js';
import { HOUR, MINUTE } from '../time/duration.ts';
import { countBounds } from './intervals.ts';

const RESULTS = { P: 'pass', X: 'fail', E: 'excluded', U: 'undecided' };
const spaced = (records, gap = 7 * HOUR) =>
  records.map((record, index) => ({ time: T0 + index * gap, ...record }));
const lettered = (letters, gap) =>
  spaced(
    [...letters].map((letter) => ({ result: RESULTS[letter] })),
    gap,
  );
const withFigures = (all, settings) => ofRecords(spaced(all.map((figures) => ({ figures }))), settings);
/** The failures are spread as evenly as can be. */
const withFailures = (failed, tests) =>
  spaced(
    Array.from({ length: tests }, (_, index) => ({
      result: (index * failed) % tests < failed ? 'fail' : 'pass',
    })),
  );
const close = (value, digits = 9) => expect.closeTo(value, digits);

const AT_THE_LIMITS = {
  callAttempts: 4,
  callFailures: 3,
  resets: 4,
  disconnects: 1,
  throughput: 80,
  residualErrorRatio: 1e-3,
};

test.each([
  [AT_THE_LIMITS, 'pass'],
  [{ ...AT_THE_LIMITS, resets: 5 }, 'resets'],
  [{ ...AT_THE_LIMITS, resetStimuli: 1 }, 'resets'],
  [{ ...AT_THE_LIMITS, disconnects: 2 }, 'disconnects'],
  [{ ...AT_THE_LIMITS, disconnectStimuli: 1 }, 'disconnects'],
  [{ ...AT_THE_LIMITS, throughput: 79.9 }, 'throughput'],
  [{ ...AT_THE_LIMITS, residualErrorRatio: 0.0011 }, 'residual errors'],
  [{ ...AT_THE_LIMITS, callErrors: 1 }, 'call set-up'],
  [{ callAttempts: 2, callFailures: 2 }, 'call set-up'],
  [{ callAttempts: 0, callFailures: 0 }, 'undecided'],
  [{ resetPacketsIn: 3, resetPacketsOut: 7 }, 'resets'],
  [{ clearPacketsIn: 0, clearPacketsOut: 2 }, 'pass'],
  [{ bitsSent: 24_000, bitsErrored: 24, duration: 5 * MINUTE }, 'pass'],
  [{ bitsSent: 24_000, bitsLost: 1, duration: 5 * MINUTE }, 'throughput'],
  [{ bitsSent: 999, bitsExtra: 1 }, 'pass'],
  [{ bitsSent: 998, bitsExtra: 1 }, 'residual errors'],
  [{ framesSent: 1000, framesErrored: 9, framesLost: 100 }, 'pass'],
  [{ framesSent: 1000, framesErrored: 10, framesLost: 100 }, 'errored frames'],
  [{ framesSent: 1000, framesLost: 101, cir: 64_000 }, 'frame loss'],
  [{ framesSent: 1000, framesLost: 101, cir: 0 }, 'pass'],
  [{ framesSent: 1000, framesLost: 251, cir: 0 }, 'frame loss'],
  [{ framesSent: 0, framesLost: 0 }, 'undecided'],
  [{ framesExtra: 1 }, 'pass'],
  [{ framesExtra: 2 }, 'extra frames'],
  [{ framesExtra: 2, duration: 10 * MINUTE }, 'pass'],
])('the minimal test of %j: %s', (figures, expected) => {
  const { tests, causes } = withFigures([figures]);
  expect(causes[0]?.cause ?? Object.keys(tests).find((outcome) => tests[outcome] > 0)).toBe(expected);
});

test.each([
  [{ linkFault: 'inside', figures: AT_THE_LIMITS }, 'fail'],
  [{ linkFault: 'outside', figures: { resets: 9 } }, 'excluded'],
  [{ isTesterAtFault: true, figures: { resets: 9 } }, 'excluded'],
  [{ isIncomplete: true, figures: { resets: 0 } }, 'undecided'],
  [{ isIncomplete: true, figures: { resets: 9 } }, 'fail'],
  [{ result: 'pass', figures: { resets: 9 } }, 'fail'],
  [{ result: 'fail', figures: { resets: 0 } }, 'fail'],
  [{}, 'undecided'],
])('the record %j is %s', (record, outcome) => expect(ofRecords(spaced([record])).tests[outcome]).toBe(1));

test('the sequential test takes the place of phase I', () => {
  const calls = [
    [3, 0],
    [2, 0],
    [11, 11],
    [12, 12],
  ].map(([callAttempts, callFailures]) => ({ callAttempts, callFailures }));
  expect(withFigures(calls, { test: 'sequential' }).tests).toEqual({
    pass: 1,
    fail: 1,
    excluded: 0,
    undecided: 2,
  });
});

test('302 tests, of which 2 are excluded and 3 fail, give 99%', () => {
  const estimate = ofRecords(lettered(`${`${'P'.repeat(99)}X`.repeat(3)}EE`));
  expect(estimate).toMatchObject({
    availability: 0.99,
    sample: { tests: 300 },
    tests: { excluded: 2 },
    codes: [],
  });
});

// From SciPy 1.17's beta.ppf and beta.isf. The first is the 0.9936% of 300 clean tests.
test.each([
  [0, 300, 0.95, 0.9877790253057065, 1, 0.9900639180555423],
  [3, 300, 0.95, 0.9710554887443074, 0.9979329927649077, 0.9743586069173904],
  [3, 300, 0.99, 0.963891740249148, 0.9988706557320057, 0.9669072577930897],
  [1, 10, 0.999999, 0.1570831490535919, 0.9999999499999888, 0.16991464014169766],
  [40, 1000, 0.9, 0.9482465986478396, 0.9696695135104776, 0.950843187322375],
  [299, 300, 0.95, 8.438913231778589e-5, 0.018431252048067837, 0.0001709630321135025],
  [2100, 4500, 0.95, 0.518628346717249, 0.5479950231733687, 0.520976039009031],
])('the interval for %i failures in %i at %f is exact', (failed, tests, confidence, low, high, atLeast) => {
  const digits = failed > 2000 ? 6 : 9;
  expect(ofRecords(withFailures(failed, tests), { confidence })).toMatchObject({
    interval: [close(low, digits), close(high, digits)],
    atLeast: close(atLeast, digits),
  });
});

// From SciPy 1.17: chi2.ppf(alpha, 2k) / 2 and chi2.isf(alpha, 2k + 2) / 2.
test.each([
  [1, 0.025, 0.025317807984289897, 5.571643390938898],
  [30, 0.005, 17.767245539369288, 47.20932647393722],
  [400, 0.05, 367.68117406174895, 434.49680915269084],
])('the bounds on a count of %i are exact', (count, alpha, low, high) => {
  expect(countBounds(count, alpha)).toEqual([close(low, 7), close(high, 7)]);
});

test.each([
  ['P'.repeat(598), 'met'],
  ['P'.repeat(597), 'undetermined'],
  [`${'P'.repeat(598)}E`, 'met'],
  [`${'P'.repeat(598)}U`, 'undetermined'],
  ['PPPPXPPPPX', 'missed'],
  ['EE', 'undetermined'],
])('a target of 0.995, case %#', (letters, status) => {
  expect(ofRecords(lettered(letters), { target: '99.5%' }).target.status).toBe(status);
});

test('with no decided test there is no figure', () => {
  expect(ofRecords(lettered('EEU', 5 * MINUTE))).toMatchObject({
    availability: null,
    interval: null,
    atLeast: null,
    betweenOutages: null,
  });
});

test('tests close together are thinned, an excluded one is redone at once, and a scheduler may be a little early', () => {
  expect(ofRecords(lettered('PXXXXXXEPXXXXXXP', HOUR)).sample).toMatchObject({ tests: 3, failed: 0 });
  const jittered = lettered('P'.repeat(10)).map((record, index) => ({
    ...record,
    time: record.time + (index % 2) * MINUTE,
  }));
  expect(ofRecords(jittered).sample.tests).toBe(10);
  expect(ofRecords(lettered('P'.repeat(421), MINUTE)).sample.tests).toBe(2);
});

test('failures in a run widen the interval', () => {
  const [together, apart] = [lettered(`${'P'.repeat(294)}XXXXXX`), withFailures(6, 300)].map((each) =>
    ofRecords(each),
  );
  expect([together.availability, together.codes, apart.codes]).toEqual([0.98, ['dependent-tests'], []]);
  // Two changes where chance would give 11.76: 300 × 2 / (2 × 11.76 − 2).
  expect(together.sample.worthIndependent).toBe(27);
  expect(together.interval[0]).toBeLessThan(apart.interval[0] - 0.05);
});

test.each([
  ['few-tests', () => ofRecords(lettered('P'.repeat(299)))],
  ['uneven-tests', () => ofRecords(lettered('P'.repeat(300)), {}, T0 + 3000 * HOUR)],
  ['uneven-hours', () => ofRecords(lettered('P'.repeat(300), 24 * HOUR))],
  ['many-left-out', () => ofRecords(lettered('PPPPPPPPPE'.repeat(40)))],
  ['repeated-tests', () => ofRecords([...lettered('P'.repeat(300)), ...lettered('E')])],
])('it warns of %s, and of nothing else', (code, estimate) => expect(estimate().codes).toEqual([code]));

/** Each word is an interval of back-to-back tests, on a day of its own. */
const intervals = (words) =>
  words
    .split(' ')
    .flatMap((word, day) =>
      lettered(word, 5 * MINUTE).map((record) => ({ ...record, time: record.time + day * 24 * HOUR })),
    );

test.each([
  ['PPPPPPP PPX X PPPPPPX', {}, 70, 2],
  ['PPPPPP PPX X PPPPPP', { extraTest: 'no' }, 70, 1],
  ['PPPPPPP PPXPXP XPPPPP PPPPPPX', {}, 70, 2],
  ['PPPPPPP PPEPPPX', {}, 30, 0],
  // A long run is cut, and each extra test begins the next interval.
  ['PPPPPPXPPPPPPPXPPPP', { interval: '30m' }, 40, 2],
  ['PPPPPPXPPPPPPPXPPPP', { interval: '30m', extraTest: 'no' }, 45, 1],
])('the intervals %s under %j have %i min and %i outages', (words, settings, minutes, outages) => {
  expect(ofRecords(intervals(words), settings).betweenOutages).toMatchObject({
    availableSeconds: 60 * minutes,
    outages,
    meanSeconds: (60 * minutes) / (outages || 1),
    isCensored: outages === 0,
  });
});

test('the time between outages has an exact interval', () => {
  expect(ofRecords(intervals('PPPPPPP PPX X PPPPPPX')).betweenOutages.interval).toEqual([
    close(4200 / 7.22468766772396, 5),
    close(4200 / 0.24220927854396507, 5),
  ]);
  expect(ofRecords(intervals('PPPPPPP')).betweenOutages.interval).toEqual([
    close(1800 / Math.log(40), 5),
    null,
  ]);
});

test('X.147: the periods 110011101111 give 0.75', () => {
  expect(ofRecords(lettered('PPXXPPPXPPPP', 5 * MINUTE), { spacing: '5m' }).availability).toBe(0.75);
});

test('X.138 Annex A: throughput is weighted by time, and delays have a mean, a variance and a percentile', () => {
  const bits = [
    { bitsSent: 1000, duration: 10_000 },
    { bitsSent: 9000, duration: 30_000 },
  ];
  expect(withFigures(bits).parameters).toEqual({ throughputBitsPerSecond: 250 });
  const delays = Array.from({ length: 20 }, (_, index) => ({
    resets: 0,
    transferDelay: 1000 * (20 - index),
  }));
  expect(withFigures(delays).parameters).toMatchObject({
    transferDelayMeanSeconds: 10.5,
    transferDelayVariance: 35,
    transferDelayP95Seconds: 19,
  });
});

test('7 reset packets out and 3 in are 3 stimuli and 2 events', () => {
  // In one test they would be an outage, and count for nothing else.
  const packets = [
    { resetPacketsOut: 4, resetPacketsIn: 2 },
    { resetPacketsOut: 3, resetPacketsIn: 1 },
  ];
  expect(withFigures(packets).parameters).toEqual({ resetStimulusRate: 3 / 600, resetRate: 2 / 600 });
});

test('a test in an outage counts only towards availability, and one with a reset not towards errors or speed', () => {
  const { parameters } = withFigures([
    { resets: 0, throughput: 100, residualErrorRatio: 0 },
    { resets: 0, throughput: 300, residualErrorRatio: 0.0004 },
    { resets: 3, throughput: 500, residualErrorRatio: 0.001 },
    { resets: 50, throughput: 900, residualErrorRatio: 0 },
  ]);
  expect(parameters).toEqual({
    resetRate: 3 / 900,
    throughputBitsPerSecond: 100,
    residualErrorRatio: close(0.0003, 15),
  });
});

test('repeated and shuffled records give the same estimate', () => {
  const records = intervals('PPPPPPP PPX XP PPPEPPX');
  expect(ofRecords([...records.toReversed(), ...records]).results).toEqual(ofRecords(records).results);
});
