import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spliceStretches } from './splice-stretches.ts';

const period = fc
  .tuple(fc.nat(30), fc.integer({ min: 1, max: 15 }))
  .map(([start, length]) => ({ start, end: start + length }));
const stretches = fc.array(
  fc
    .tuple(period, fc.constantFrom('up', 'down'), fc.constantFrom(undefined, 'fibre'))
    .map(([when, state, cause]) => ({ ...when, state, cause })),
);
const sayingAt = (some, time) =>
  some
    .filter(({ start, end }) => start <= time && time < end)
    .map(({ state, cause }) => `${state} ${cause}`)
    .sort();

test('each instant says what the fresh stretches say inside the period, and what the old ones say outside', () => {
  fc.assert(
    fc.property(stretches, period, stretches, (old, { start, end }, fresh) => {
      const spliced = spliceStretches(old, { start, end }, fresh);
      for (let time = 0; time < 45; time++) {
        expect(sayingAt(spliced, time)).toEqual(sayingAt(time >= start && time < end ? fresh : old, time));
      }
    }),
  );
});

test('a subject that stays up stays one stretch', () => {
  const up = (start, end) => ({ start, end, state: 'up' });
  expect(spliceStretches([up(0, 100)], { start: 90, end: Infinity }, [up(80, 130)])).toEqual([up(0, 130)]);
});
