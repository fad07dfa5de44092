import fc from 'fast-check';
import { expect, test } from 'vitest';
import { continuityOf, longestInterval, riseOf } from './counters.ts';

const GIGABIT_FOR = (seconds) => (1e9 / 8) * seconds;

test.each([
  ['a wrap, as in Annex A', 4_294_967_000, 200, { bits: 32 }, 496],
  ['no precision is lost above 2^53', 2n ** 63n + 1n, 2n ** 63n + 4n, { bits: 64 }, 3],
  ['a fall in 64 bits is a reset, even from the top', 2n ** 64n - 1n, 5n, { bits: 64 }, 'reset'],
  ['a leap to the top of 64 bits is no traffic', 5n, 2n ** 64n - 1n, { bits: 64 }, 'implausible'],
  ['a fall in a total that never wraps is a reset', 10.5, 3, {}, 'reset'],
  ['a fall that the line could not have caused is a reset', 1_000_000, 5, { bits: 32, most: 1e8 }, 'reset'],
  ['so is one of more than half-way round, at an unknown speed', 1_000_000, 5, { bits: 32 }, 'reset'],
  ['a rise that the line could not have carried', 0, 3e8, { bits: 32, most: 1e8 }, 'implausible'],
  ['a gigabit of octets in 30 s has room for one wrap', 100, 200, { bits: 32, most: GIGABIT_FOR(30) }, 100],
  ['and in 35 s for two', 100, 200, { bits: 32, most: GIGABIT_FOR(35) }, 'ambiguous'],
])('%s', (_, before, after, limits, rise) => expect(riseOf(before, after, limits)).toBe(rise));

test('whatever a 32-bit counter truly rose by, the answer is that or "ambiguous"', () =>
  fc.assert(
    fc.property(
      fc.bigInt(0n, 2n ** 40n),
      fc.bigInt(0n, 2n ** 34n),
      fc.bigInt(0n, 2n ** 33n),
      (start, rise, spare) => {
        const [before, after] = [start, start + rise].map((total) => Number(total % 2n ** 32n));
        expect([Number(rise), 'ambiguous']).toContain(
          riseOf(before, after, { bits: 32, most: Number(rise + spare) }),
        );
      },
    ),
  ));

test.each([
  ['the wrap at 497 days', { ticks: 4_294_967_000 }, { ticks: 29_704 }, 'continuous'],
  ['a restart 120 s ago', { ticks: 500_000 }, { ticks: 12_000 }, 'restarted'],
  ['a restart of an agent that had just started', { ticks: 1000 }, { ticks: 12_000 }, 'restarted'],
  ['a clock that leapt', { ticks: 500_000 }, { ticks: 900_000 }, 'jumped'],
  ['a clock that stands still', { ticks: 500_000 }, { ticks: 500_000 }, 'jumped'],
  [
    'an engine reset by a reload',
    { ticks: 500_000, engineSeconds: 5000 },
    { ticks: 530_000, engineSeconds: 9 },
    'continuous',
  ],
  ['only an engine time', { engineSeconds: 5000 }, { engineSeconds: 5300 }, 'continuous'],
  ['only an engine time, which fell', { engineSeconds: 5000 }, { engineSeconds: 9 }, 'restarted'],
  ['no clock at all', {}, {}, 'continuous'],
])('over 300 s: %s', (_, before, after, continuity) =>
  expect(continuityOf(before, after, 300_000)).toBe(continuity),
);

test('Table A.1, and beyond it', () =>
  expect(
    [10, 622, 1000, 2000, 2488, 5000, 10_000, 100_000].map(
      (megabits) => longestInterval(megabits * 1e6) / 1000,
    ),
  ).toEqual([900, 900, 840, 600, 600, 60, 60, 6]));
