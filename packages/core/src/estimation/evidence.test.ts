import { expect, test } from 'vitest';
import { ofObservations, T0 } from '../../test/estimation.js';
import { attemptBatch } from '../observations.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../time/duration.ts';

const counts = (pass, fail, excluded = 0, undecided = 0) => ({ pass, fail, excluded, undecided });
const samples = (states, gap) =>
  states.map((state, index) => ({ kind: 'state', state, time: T0 + index * gap }));
/** S succeeds, F fails, 0 could not be tried, and a space is a trial that was not made. */
const trials = (letters, interval, more) =>
  attemptBatch(
    [...letters].flatMap((letter, index) =>
      letter === ' '
        ? []
        : {
            time: T0 + index * interval,
            interval,
            outcome: letter === 'S' ? 'success' : 'failure',
            weight: letter === '0' ? 0 : 1,
            ...more,
          },
    ),
  );

test('a sample counts once, however long it holds', () => {
  const estimate = ofObservations(samples(['up', 'up', 'down', 'unknown', 'up', 'up'], 3 * DAY));
  expect(estimate).toMatchObject({ tests: counts(4, 1, 1), sample: { tests: 5 }, availability: 0.8 });
});

test('a log of changes is sampled by the clock, and not at its changes', () => {
  const changes = [0, 70, 77, 300, 307, 700].map((hour, index) => ({
    kind: 'state',
    state: index % 2 ? 'down' : 'up',
    time: T0 + hour * HOUR,
  }));
  const estimate = ofObservations(changes, {}, { to: T0 + 700 * HOUR });
  expect(estimate).toMatchObject({
    availability: 0.98,
    codes: expect.arrayContaining(['continuous-evidence']),
  });
});

test.each(['y1562', 'success-ratio'])(
  "under %s, a trial that the prober could not make is the tester's fault",
  (definition) => {
    expect(ofObservations([trials('SS0FS00S', MINUTE)], {}, { definition }).tests).toEqual(counts(4, 1, 3));
  },
);

test('a dense probe is worth no more tests than the spacing allows', () => {
  const estimate = ofObservations([trials('S'.repeat(8640), 10 * SECOND)], {}, { definition: 'y1562' });
  expect(estimate).toMatchObject({
    tests: counts(1440, 0),
    sample: { tests: 4 },
    interval: [expect.closeTo(0.025 ** 0.25, 9), 1],
  });
});

test('transfers are judged by their definition', () => {
  const transfers = [0, 0, 90, 0].map((lost, index) => {
    const time = T0 + index * 7 * HOUR;
    return { kind: 'transfer', time, end: time + MINUTE, sent: 10_000, lost: 100 * lost };
  });
  expect(ofObservations(transfers)).toMatchObject({ definition: { name: 'y1540' }, tests: counts(3, 1) });
});

test('each slice has its own tests', () => {
  const batches = [trials('SSF', HOUR, { slice: { op: 'a' } }), trials('F', HOUR, { slice: { op: 'b' } })];
  for (const settings of [{}, { test: 'minimal' }]) {
    expect(ofObservations(batches, settings).results).toMatchObject([
      { subject: 'a', sliceOf: 'line', tests: counts(2, 1) },
      { subject: 'b', tests: counts(0, 1) },
    ]);
  }
});

test.each([
  ['minimal', 'FFFSS', counts(2, 0)],
  ['minimal', 'FFFFS', counts(1, 1)],
  ['minimal', 'FF   S', counts(1, 1)],
  ['minimal', 'FF0S', counts(1, 0, 1)],
  ['sequential', 'SSSSS', counts(1, 0, 0, 1)],
  ['sequential', 'F'.repeat(12), counts(0, 1)],
  ['sequential', `${'F'.repeat(11)}     SSS`, counts(1, 0, 0, 1)],
])('the %s test of "%s", a minute apart', (name, letters, expected) => {
  expect(ofObservations([trials(letters, MINUTE)], { test: name }).tests).toEqual(expected);
});

test('the sequential test stops at its cap, and neither takes samples', () => {
  const capped = ofObservations([trials('F'.repeat(12), MINUTE)], { test: 'sequential', maxAttempts: 6 });
  expect(capped.tests).toEqual(counts(0, 0, 0, 2));
  expect(() => ofObservations(samples(['up'], HOUR), { test: 'minimal' })).toThrow('needs single attempts');
});
