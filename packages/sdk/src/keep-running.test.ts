import { analyze } from '@availkit/core';
import { expect, test } from 'vitest';
import { configure } from './host.ts';
import { defineAdapter, keepRunning, sequenceStep, untilAborted } from './index.ts';
import { FakeClock, RecordingSink } from './testing/index.ts';

const PUMP = { name: 'pump', labels: {} };
const adapter = defineAdapter({
  name: 'tried',
  config: { '~standard': { validate: (value) => ({ value }) } },
  run() {},
});

/** Runs `work` for so many seconds from 0, under supervision. */
async function supervised(seconds, work, supervision = { mostSubjects: 2 }) {
  const [clock, sink, stop] = [new FakeClock(0), new RecordingSink(), new AbortController()];
  const seen = { sink, health: [], warnings: [] };
  const { context } = configure(
    adapter,
    { password: 'open sesame' },
    {
      clock,
      sink,
      signal: stop.signal,
      warn: ({ message }) => seen.warnings.push(message),
      setHealthy: (_part, isHealthy) => seen.health.push([clock.now() / 1000, isHealthy]),
    },
  );
  const running = keepRunning(context, 'It', work, supervision);
  await new Promise((resolve) => setTimeout(resolve, 20));
  let turns = 0;
  await clock.advance(1000 * seconds, () => ++turns % 20 === 0);
  stop.abort();
  await running;
  return seen;
}

test('work that fails is started again after 1, 2, 4… up to 30 s, and no secret is in the warning', async () => {
  const starts = [];
  const { warnings } = await supervised(100, async ({ clock, config }) => {
    starts.push(clock.now() / 1000);
    throw new Error(`${config.password} was refused`);
  });
  expect(starts).toEqual([0, 1, 3, 7, 15, 31, 61, 91]);
  expect(warnings[0]).toBe('It stopped, and will be started again: [secret] was refused');
});

test('it is unhealthy until it has lasted 30 s, and all that it began is told to stop', async () => {
  const signals = [];
  const { health } = await supervised(40, async ({ signal }) => {
    if (signals.push(signal) === 1) throw new Error('no route');
    expect(signals[0].aborted).toBe(true);
    await untilAborted(signal);
  });
  expect(health).toEqual([
    [0, false],
    [31, true],
  ]);
});

/** It writes at 0, is last alive at 10, is found dead at 20, and writes again at 21. */
const dying =
  (observationAt) =>
  async ({ clock, sink, signal }) => {
    await sink.write(PUMP, [observationAt(clock.now())]);
    if (clock.now() > 0) return untilAborted(signal);
    await clock.sleep(20_000);
    throw Object.assign(new Error('stalled'), { aliveAt: 10_000 });
  };

test.each([
  [
    'a sample that is trusted for good',
    (time) => ({ kind: 'state', time, state: 'up', trust: Infinity }),
    {},
  ],
  ['a stretch that has not ended', (time) => ({ kind: 'state', time, end: Infinity, state: 'up' }), {}],
  ['an outage list', () => ({ kind: 'state', time: 0, end: 0, state: 'down' }), {}],
  ['a level', (time) => ({ kind: 'level', time, name: 'rate', value: 1 }), { atLeast: 1, trust: '1h' }],
])('the gap after %s is unknown time', async (_what, observationAt, settings) => {
  const { sink, health } = await supervised(60, dying(observationAt));
  expect(analyze(sink.evidence, { from: 0, to: 60_000, settings }).results[0].totals).toMatchObject({
    good: 49,
    unknown: 11,
  });
  expect(health).toEqual([
    [20, false],
    [21, true],
  ]);
});

test('a stretch that has not ended is ended when the work is stopped, so that it cannot speak for a later run', async () => {
  const { sink } = await supervised(5, async ({ sink: own, signal }) => {
    await own.write(PUMP, [{ kind: 'state', time: 0, end: Infinity, state: 'up' }]);
    await untilAborted(signal);
  });
  expect(analyze(sink.evidence, { from: 0, to: 60_000 }).results[0].totals).toMatchObject({
    good: 5,
    unknown: 55,
  });
});

test('no gap is written for work that makes up for it', async () => {
  const work = dying((time) => ({ kind: 'state', time, state: 'up' }));
  const { sink } = await supervised(60, work, { mostSubjects: 1, backfills: true });
  expect(sink.observations.map(({ state }) => state)).toEqual(['up', 'up']);
});

test('a subject past the limit is refused, and the others go on', async () => {
  const refused = [];
  const { warnings } = await supervised(1, async ({ sink }) => {
    for (const name of 'abca') {
      refused.push(
        (await sink.write({ name, labels: {} }, [{ kind: 'state', time: 0, state: 'up' }])).refused,
      );
    }
  });
  expect([refused, warnings]).toEqual([
    [0, 0, 1, 0],
    [expect.stringMatching(/of "c".*already has 2 subjects/)],
  ]);
});

test.each([
  // RFC 1982 §5.2 orders these eight-bit numbers.
  [0, 1, 8, 1],
  [255, 0, 8, 1],
  [200, 44, 8, 100],
  [44, 200, 8, -100],
  [2 ** 32 - 1, 1, 32, 2],
  [7, 7, 16, 0],
])('from sequence number %i to %i in %i bits is %i', (before, after, bits, step) =>
  expect(sequenceStep(before, after, bits)).toBe(step),
);
