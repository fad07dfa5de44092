import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, fail, ok, reportOn, resultOfAttempts, spansOf } from '../../../test/support.js';
import { attemptBatch } from '../../index.ts';

const judged = (attempts, settings, more) =>
  resultOfAttempts(attempts, { definition: 'y1562', settings, ...more });
const good = (seconds, duration, more) => ok(seconds, undefined, { duration, ...more });
const bad = (seconds, cause, more) => fail(seconds, undefined, { cause, ...more });
const times = (count, make) => Array.from({ length: count }, (_, place) => make(place));

test('of ten trials, one refused, one silent and one wrong', () => {
  const trials = [
    bad(0, 'connection refused', { connected: 0 }),
    bad(1, 'timed out', { connected: 1 }),
    bad(2, 'wrong content', { connected: 1, outcome: 'incorrect' }),
    ...times(7, (place) => good(3 + place, 100, { connected: 1 })),
  ];
  expect(judged(trials).parameters).toMatchObject({
    trials: 10,
    cesr: 0.9,
    ssr: 0.7,
    incorrectRatio: 0.1,
    nonPerformanceRatio: 0.2,
    hlsdSeconds: 0.1,
  });
});

test('finishing at Tmax succeeds, and later is non-performance with no delay', () => {
  expect(judged([good(0, 1000)], { wait: '1s' })).toMatchObject({
    availability: 1,
    parameters: { hlsdSeconds: 1, cesr: null },
  });
  expect(judged([good(0, 1001)], { wait: '1s' })).toMatchObject({
    availability: 0,
    parameters: { nonPerformanceRatio: 1, hlsdSeconds: null },
  });
});

test('§8.3: both thresholds are strict, and a window with no trial is unknown', () => {
  const trials = [
    ...times(10, (place) => good(place, 200)),
    ...times(9, (place) => good(60 + place, 200)),
    bad(69, 'timed out'),
    ...times(10, (place) => good(120 + place, 500)),
  ];
  const result = judged(trials, { successAbove: 0.9, delayBelow: '500ms' }, { to: at(240) });
  expect(result).toMatchObject({
    availability: 1 / 3,
    totals: { unknown: 60 },
    parameters: { ssr: 29 / 30, timelyRatio: 19 / 30 },
  });
  expect(() => judged(trials, { successAbove: 1 })).toThrow('no ratio is above 100%');
  expect(() => judged(trials, { delayBelow: '2s', wait: '1s' })).toThrow('longer than wait');
});

test('a percentile can stand in for the mean, and too few trials or none that was timed is unknown', () => {
  const trials = times(10, (place) => good(place, place === 0 ? 900 : 100));
  expect(
    [undefined, '90%', '91%'].map(
      (percentile) => judged(trials, { delayBelow: '500ms', percentile }).availability,
    ),
  ).toEqual([1, 1, 0]);
  expect(judged(trials, { minTrials: 11 }).availability).toBeNull();
  expect(judged([good(0)], { delayBelow: '1s' }).availability).toBeNull();
});

test("of spans, a requester's fault is left out, a 5xx is incorrect, and named causes count against connecting", () => {
  const spans = [
    good(0, 5),
    ...['HTTP 404', 'gRPC CANCELLED', 'HTTP 429', 'HTTP 503', 'ECONNREFUSED'].map((cause, place) =>
      bad(place + 1, cause),
    ),
  ];
  expect(judged(spans, { connectFailures: 'ECONNREFUSED' }).parameters).toMatchObject({
    trials: 4,
    ssr: 0.25,
    incorrectRatio: 0.5,
    nonPerformanceRatio: 0.25,
    cesr: 0.75,
  });
  expect(judged(spans, { requesterFaults: 'failed' }).parameters.trials).toBe(6);
  expect(judged([bad(0, 'HTTP 404', { interval: 1000 })]).availability).toBe(0);
});

test('a probe that tries faster while down times the outage, and does not skew the ratio', () => {
  const usual = { interval: 30_000 };
  const trials = [
    good(0, 5, usual),
    ...times(10, (place) => bad(30 + 3 * place, 'timed out', { interval: 3000, weight: 0.1 })),
    good(60.2, 5, usual),
    good(90, 5, usual),
  ];
  const result = judged(trials);
  expect(spansOf(result)).toEqual([[30, 60.2]]);
  expect(result).toMatchObject({
    totals: { unknown: 0 },
    parameters: { trials: 13, failedTrials: 10, resolutionSeconds: 30 },
  });
  expect(result.parameters.ssr).toBeCloseTo(0.75, 12);
});

test('a trial speaks for one interval if the next does not come', () =>
  expect(judged([good(0, 5, { interval: 10_000 }), bad(50, 'x', { interval: 10_000 })]).totals).toMatchObject(
    { good: 10, bad: 10, unknown: 40 },
  ));

test('a trial that the prober could not make ends the time of the one before', () => {
  const trials = [
    good(0, 5, { interval: 10_000 }),
    bad(10, 'not counted', { interval: 0, weight: 0 }),
    good(15, 5, { interval: 10_000 }),
  ];
  expect(judged(trials, {}, { to: at(25) })).toMatchObject({
    totals: { good: 20, bad: 0, unknown: 5 },
    parameters: { trials: 2, ssr: 1 },
  });
});

test('each slice is judged by itself', () => {
  const batch = attemptBatch([
    good(0, 5, { slice: { op: 'read' } }),
    bad(1, 'x', { slice: { op: 'write' } }),
  ]);
  expect(
    reportOn([batch], { definition: 'y1562' })
      .results.map(({ labels, availability }) => [labels.op, availability])
      .sort(),
  ).toEqual([
    ['read', 1],
    ['write', 0],
  ]);
});

test('any trials give what judging each minute by hand does', () => {
  const trial = fc.record({ second: fc.nat(599), isGood: fc.nat(5).map(Boolean), duration: fc.nat(900) });
  fc.assert(
    fc.property(fc.array(trial, { minLength: 1, maxLength: 100 }), (trials) => {
      const expected = { good: 0, bad: 0, unknown: 0 };
      for (let minute = 0; minute < 10; minute++) {
        const own = trials.filter(({ second }) => Math.floor(second / 60) === minute);
        const delays = own.filter(({ isGood }) => isGood).map(({ duration }) => duration);
        const isUp =
          4 * delays.length > 3 * own.length && delays.reduce((a, b) => a + b) < 500 * delays.length;
        expected[own.length === 0 ? 'unknown' : isUp ? 'good' : 'bad'] += 60;
      }
      const attempts = trials.map(({ second, isGood, duration }) =>
        isGood ? good(second, duration) : bad(second, 'x', { duration }),
      );
      expect(
        judged(attempts, { successAbove: '75%', delayBelow: '500ms' }, { from: at(0), to: at(600) }).totals,
      ).toMatchObject(expected);
    }),
  );
});
