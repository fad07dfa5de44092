import { HOUR } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzed, newSubject, ruleOf, shared, T0 } from '../../test/support.js';

const mostly = (usual, ...rare) => fc.constantFrom(...Array(12).fill(usual), ...rare);

/** Intervals that cross midnight, so that they are kept in more than one part. */
const histories = fc
  .tuple(
    fc.constantFrom(3000, 61_000, 300_000),
    fc.constantFrom([undefined], ['forward', 'backward']),
    fc.array(
      fc.record({
        state: mostly('up', 'down', 'excluded', 'unknown', 'missed'),
        lost: mostly(0, 3, -300, 300, 900),
        extra: mostly(0, 1),
        resets: mostly(0, 3),
        unanswered: mostly(0, 1, 3, 3),
        unavailableTime: mostly(0, 1000),
      }),
      { minLength: 120, maxLength: 120 },
    ),
  )
  .map(([interval, ways, all]) =>
    all.map(({ state, lost, extra, resets, unanswered, unavailableTime }, poll) => {
      const time = T0 + 2 * HOUR + (poll - 60) * interval + 7000;
      const over = { kind: 'transfer', time, end: time + interval };
      const delay = { count: 2, sum: 20 + poll, min: 10, max: 10 + poll };
      const circuit = {
        resets,
        excessSent: 100,
        excessLost: Math.max(0, lost) / 30 > 1 ? 10 : 0,
        bitsSent: 8000,
        bitsLost: 0,
      };
      if (state === 'missed') return [];
      return [
        { kind: 'state', time, state, trust: 1.5 * interval },
        ...ways.map((direction) => ({
          ...over,
          sent: 1000,
          lost,
          received: 1000 - lost,
          extra,
          delay,
          circuit,
          direction,
        })),
        { ...over, roundTrip: true, delay, circuit: { loopbacks: 3, unanswered } },
        { ...over, availableTime: interval - unavailableTime, unavailableTime },
      ];
    }),
  );

test('a circuit, in any order and with repeats, gives the report of analyze for any period and rule', async () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 2], { minLength: 7 });
  const rules = fc.constantFrom(
    ['x147', {}],
    ['x147', { block: '5m', minMisses: 5 }],
    ['x137', {}],
    ['criteria', { maxDelay: '50ms', method: 'counts' }],
  );
  const edges = fc.tuple(fc.integer({ min: -3000, max: 0 }), fc.integer({ min: 1, max: 3000 }));
  await fc.assert(
    fc.asyncProperty(
      histories,
      orders,
      rules,
      edges,
      async (all, order, [definition, settings], [from, to]) => {
        const subject = newSubject();
        shared.rules = [ruleOf(subject, definition, settings)];
        for (const part of order) {
          await shared.store.append(subject, all.slice(20 * part, 20 * part + 20).flat());
          await shared.keeper.refresh((stored) => stored.subject.name === subject.name);
        }
        for (const options of [{}, { from: T0 + 2 * HOUR + from * 1000, to: T0 + 2 * HOUR + to * 1000 }]) {
          const expected = analyzed(subject, all.flat(), { ...options, definition, settings });
          expect((await shared.report(subject, options)).results).toEqual(expected);
          const [summed] = (await shared.report(subject, { ...options, inDetail: false })).results;
          expect(summed.parameters).toEqual(expected[0].parameters);
        }
      },
    ),
    { numRuns: 8 },
  );
});
