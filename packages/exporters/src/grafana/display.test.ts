import { titleOf } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { configOf, decimalsFor } from './display.ts';

test('rounded to the nearest, an availability never seems to reach a target that it missed', () => {
  const target = fc.constantFrom(0.9, 0.99, 0.995, 0.999, 0.9995, 0.9999, 1);
  fc.assert(
    fc.property(target, fc.double({ min: 2, max: 11, noNaN: true }), (aim, nines) => {
      const value = aim - 10 ** -nines;
      expect(Number((value * 100).toFixed(decimalsFor([value, null])))).toBeLessThan(
        Number((aim * 100).toFixed(2)),
      );
    }),
  );
  expect([[0.999], [1], [0.99301], [0.998996], []].map(decimalsFor)).toEqual([3, 3, 3, 4, 3]);
});

test.each([
  ['meanJoinSeconds', 'Mean join', 's'],
  ['iplr', 'IPLR', 'percentunit'],
  ['iptdSeconds', 'IPTD', 's'],
  ['frameLossRatio', 'Frame loss ratio', 'percentunit'],
  ['budgetLeftShare', 'Budget left', 'percentunit'],
  ['groupOctetRate', 'Group octet rate', 'Bps'],
  ['packetRate', 'Packet rate', 'pps'],
  ['outageCount', 'Outage count', 'locale'],
])('%s is shown as %s, in %s', (name, title, unit) =>
  expect([titleOf(name), configOf(name, []).unit]).toEqual([title, unit]),
);
