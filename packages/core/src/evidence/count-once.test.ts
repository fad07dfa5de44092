import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, fail, ok, resultOfAttempts } from '../../test/support.js';
import { attemptBatch } from '../observations.ts';
import { AttemptLog } from './attempt-log.ts';
import { memoryScratch } from './scratch.ts';

const countOf = (attempts) => resultOfAttempts(attempts).parameters.attempts;

test('an attempt that is sent again counts once, but attempts with no id all count', () => {
  expect(countOf([ok(1, 'a', { id: 7 }), ok(2, 'a', { id: 8 }), ok(1, 'a', { id: 7 })])).toBe(2);
  expect(countOf([ok(1, 'a'), ok(1, 'a'), ok(1, 'a', { id: 7 })])).toBe(3);
});

test('of repeats that disagree, the worst stands', () => {
  const repeats = [ok(1, 'a', { id: 7 }), fail(1, 'a', { id: 7 }), ok(1, 'a', { id: 7 })];
  for (const some of [repeats, repeats.slice(1)]) {
    expect(resultOfAttempts(some).parameters).toMatchObject({ attempts: 1, failures: 1 });
  }
});

test('a child does not count beside its parent, nor a grandchild, but an orphan does', () => {
  const [child, grandchild] = [
    fail(1.1, 'a', { id: 2, parent: 1, duration: 300 }),
    fail(1.2, 'a', { id: 3, parent: 2 }),
  ];
  expect(
    resultOfAttempts([grandchild, child, ok(1, 'a', { id: 1, duration: 500 })]).parameters,
  ).toMatchObject({ attempts: 1, failures: 0 });
  expect(countOf([grandchild, child])).toBe(1);
});

test('what counts is what a comparison of every pair says, whatever the batches and the range', () => {
  const row = fc.record({
    time: fc.integer({ min: 0, max: 3000 }),
    id: fc.nat(1500),
    parent: fc.nat(1500),
    duration: fc.constantFrom(0, 40, 900),
  });
  const rows = fc.uniqueArray(row, { selector: ({ id }) => id, maxLength: 900, size: 'max' });
  fc.assert(
    fc.property(rows, fc.nat(3000), (distinct, from) => {
      const log = new AttemptLog(memoryScratch(), 4);
      const attempts = distinct.map((each) => ({ ...each, time: at(0) + each.time, outcome: 'success' }));
      log.add(attemptBatch(attempts));
      log.add(attemptBatch(attempts.filter(({ id }) => id % 3 === 0)));
      const counted = [];
      for (const { time, id } of log.inTimeOrder([{ start: at(0) + from, end: at(10) }])) {
        counted.push(...id.filter((_, index) => time[index] >= at(0) + from));
      }
      const runsAt = (parent, time) => parent.time <= time && time <= parent.time + parent.duration + 10;
      const expected = distinct.filter(
        ({ id, parent, time }) =>
          time >= from &&
          !distinct.some((other) => other.id === parent && parent !== id && runsAt(other, time)),
      );
      expect(counted.sort()).toEqual(expected.map(({ id }) => id).sort());
    }),
    { numRuns: 25 },
  );
});
