import { attemptBatch, DAY, HOUR, MINUTE } from '@availkit/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  analyzed,
  attemptsOver,
  newSubject,
  ruleOf,
  sampledBatch,
  settings,
  shared,
  T0,
  withSomething,
} from '../../test/support.js';

test.each([
  ['as it happens, some of it late', 1, 12],
  ['in any order over hours', 9, 1000],
])(
  'evidence that comes %s gives the report of analyze',
  async (_name, hours, disorder) => {
    const delays = fc.array(fc.nat(disorder), { minLength: 150, maxLength: 150 });
    const edges = fc.tuple(
      fc.nat(hours * 1800),
      fc.integer({ min: 1, max: hours * 3600 }),
      fc.constantFrom(1000, MINUTE),
    );
    await fc.assert(
      fc.asyncProperty(
        attemptsOver(hours),
        delays,
        settings,
        edges,
        async (attempts, delay, settings, [offset, length, grain]) => {
          const subject = newSubject();
          shared.rules = [ruleOf(subject, 'user-uptime', settings)];
          const arrival = attempts.toSorted((a, b) => a.id + delay[a.id] - (b.id + delay[b.id]));
          for (let from = 0; from < arrival.length; from += 15) {
            // Each batch repeats the end of the one before.
            await shared.store.append(subject, sampledBatch(arrival.slice(Math.max(0, from - 2), from + 15)));
            await shared.keeper.refresh((stored) => stored.subject.name === subject.name);
          }
          const round = (seconds) => Math.ceil((seconds * 1000) / grain) * grain;
          const period = { from: T0 + round(offset), to: T0 + round(offset) + round(length) };
          for (const options of [
            {},
            period,
            { ...period, definition: 'success-ratio' },
            { definition: 'time-slices' },
          ]) {
            const expected = analyzed(subject, sampledBatch(attempts), {
              ...options,
              settings: options.definition ? {} : settings,
            });
            expect(withSomething((await shared.report(subject, options)).results)).toEqual(
              withSomething(expected),
            );
          }
        },
      ),
      { numRuns: Number(process.env.RUNS ?? 12) },
    );
  },
  600_000,
);

test('a late attempt is judged from the evidence around it alone', async () => {
  const subject = newSubject();
  const attempt = (time, outcome = 'success') => ({ time, outcome, user: 'a' });
  await shared.store.append(subject, [
    attemptBatch(Array.from({ length: 300 }, (_, step) => attempt(T0 + step * 20 * MINUTE))),
  ]);
  await shared.report(subject);
  const reads = vi.spyOn(shared.store, 'evidence');
  await shared.store.append(subject, [attemptBatch([attempt(T0 + DAY + 5 * MINUTE, 'failure')])]);
  const { results } = await shared.report(subject, { counts: false });
  expect(results[0].totals.bad).toBe(15 * 60);
  expect(
    reads.mock.calls.map(
      ([
        {
          period: { start, end },
        },
      ]) => [start - T0 - DAY, end - T0 - DAY],
    ),
  ).toEqual([[-65 * MINUTE, 76 * MINUTE + 1]]);
  reads.mockRestore();
});

test('slices add up to the report of the same attempts with no slices', async () => {
  await fc.assert(
    fc.asyncProperty(attemptsOver(1), async (attempts) => {
      const subject = newSubject();
      await shared.store.append(subject, sampledBatch(attempts));
      const unsliced = sampledBatch(attempts.map((attempt) => ({ ...attempt, slice: undefined })));
      for (const settings of [{}, { cutoff: '5m' }]) {
        expect((await shared.report(subject, { whole: true, settings })).results).toEqual(
          analyzed(subject, unsliced, { settings }),
        );
      }
    }),
    { numRuns: 10 },
  );
});

test("a service's first user leaves the time before it with its success ratio, as in analyze", async () => {
  const subject = newSubject();
  const attempts = [
    attemptBatch([
      { time: T0, outcome: 'success' },
      { time: T0 + 1, outcome: 'failure' },
      { time: T0 + DAY, outcome: 'success', user: 'a' },
    ]),
  ];
  await shared.store.append(subject, attempts);
  const { results } = await shared.report(subject, { to: T0 + HOUR });
  expect(results).toMatchObject([{ availability: 0.5, definition: { name: 'success-ratio' } }]);
  expect(results).toEqual(analyzed(subject, attempts, { to: T0 + HOUR }));
});
