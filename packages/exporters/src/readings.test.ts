import { attemptBatch, Definitions, Evidence, HOUR, MINUTE, parseSettings } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { METRICS, prometheusName, Readings, renderPrometheus } from './index.ts';

const T0 = Date.UTC(2026, 0, 1);
const SHOP = { name: 'shop', labels: {} };
const attempt = (minute, outcome = 'success', user = 'a') => ({ time: T0 + minute * MINUTE, outcome, user });

async function read(
  readings,
  observations,
  minute,
  { name = 'user-uptime', method = '', subject = SHOP, isPast } = {},
) {
  const now = T0 + minute * MINUTE;
  const evidence = new Evidence();
  evidence.add(subject, observations);
  const definition = new Definitions().get(name);
  const evaluations = definition.evaluate(
    evidence.subjects[0],
    readings.periodAt(now),
    parseSettings(definition.settings, {}, name),
  );
  await readings.update([{ subject, definition: name, method, evaluations }], now, isPast);
  return readings.current[0];
}

test('a late failure holds the good total still until the truth has caught up', async () => {
  const readings = new Readings([HOUR]);
  const totalsAfter = async (attempts, minute) =>
    (await read(readings, [attemptBatch(attempts)], minute)).totals['user-seconds'];
  expect(await totalsAfter([attempt(0), attempt(10)], 10)).toMatchObject({ good: 600, bad: 0 });
  const all = [attempt(0), attempt(10), attempt(6, 'failure')];
  expect(await totalsAfter(all, 11)).toMatchObject({ good: 600, bad: 240 });
  expect(await totalsAfter([...all, attempt(13)], 13)).toMatchObject({ good: 600, bad: 240 });
  expect(await totalsAfter([...all, attempt(13), attempt(20)], 20)).toMatchObject({ good: 960, bad: 240 });
});

test('totals never fall as the window moves on, and end at the count of all that came', async () => {
  const arrivals = fc.array(
    fc.record({ wait: fc.nat(9), late: fc.nat(20), outcome: fc.constantFrom('success', 'failure') }),
    { minLength: 1, maxLength: 40, size: 'max' },
  );
  await fc.assert(
    fc.asyncProperty(arrivals, async (all) => {
      const readings = new Readings([HOUR]);
      const attempts = [];
      let [minute, before] = [20, undefined];
      for (const { wait, late, outcome } of all) {
        attempts.push(attempt((minute += wait) - late, outcome));
        const { totals } = await read(readings, [attemptBatch(attempts)], minute);
        for (const account of before ? ['good', 'bad'] : []) {
          expect(totals['user-seconds'][account]).toBeGreaterThanOrEqual(before['user-seconds'][account]);
        }
        before = totals;
      }
      const failures = all.filter(({ outcome }) => outcome === 'failure').length;
      expect(before.attempts).toMatchObject({ good: all.length - failures, bad: failures });
    }),
    { numRuns: 30 },
  );
});

test('what was there at the start, or was judged anew, is not counted as new', async () => {
  const readings = new Readings([HOUR]);
  const goodAfter = async (count, options) =>
    (
      await read(
        readings,
        [attemptBatch(Array.from({ length: count }, (_, minute) => attempt(minute)))],
        30,
        options,
      )
    ).totals.attempts.good;
  expect([
    await goodAfter(5, { isPast: true }),
    await goodAfter(7),
    await goodAfter(20, { method: 'other' }),
    await goodAfter(21, { method: 'other' }),
  ]).toEqual([0, 2, 2, 3]);
});

test('a subject that has gone quiet is unknown, and has no availability rather than a perfect one', async () => {
  const readings = new Readings([5 * MINUTE, 90 * MINUTE]);
  const observations = [attemptBatch([attempt(0), attempt(3, 'failure'), attempt(4)])];
  expect(await read(readings, observations, 4)).toMatchObject({
    state: 'down',
    latest: { '5m': 0.75, '1h30m': 0.75 },
    worst: { '1m': 0, '5m': 0.75 },
  });
  const { state, latest } = await read(readings, observations, 20);
  expect([state, latest]).toEqual(['unknown', { '1h30m': 0.75 }]);
  const sample = [{ kind: 'state', time: T0, state: 'up', trust: 2 * MINUTE }];
  expect((await read(readings, sample, 1, { name: 'state' })).state).toBe('up');
  expect((await read(readings, sample, 3, { name: 'state' })).state).toBe('unknown');
});

test("Prometheus gets its own spelling, and users' text stays text", async () => {
  const readings = new Readings([HOUR]);
  const subject = { name: 'a"b\\c\nd', labels: { 'http.route': '/x', outcome: 'mine', '2fa': 'on' } };
  await read(readings, [attemptBatch([attempt(0), attempt(1)])], 1, { subject });
  expect(
    [...renderPrometheus({ startedAt: T0, readings: readings.current, adapters: [] })].join(''),
  ).toContain(
    'availkit_user_time_seconds_total{definition="user-uptime",http_route="/x",key_2fa="on",label_outcome="mine",subject="a\\"b\\\\c\\nd",outcome="good"} 60\n',
  );
  expect(METRICS.map(prometheusName)).toEqual(
    expect.arrayContaining([
      'availkit_attempts_total',
      'availkit_availability_ratio',
      'availkit_parameter_ratio',
      'availkit_store_size_bytes',
    ]),
  );
});
