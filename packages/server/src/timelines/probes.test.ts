import { attemptBatch, DAY, HOUR, MINUTE, PacketCounter } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzed, newSubject, open, ruleOf, shared, T0 } from '../../test/support.js';

const MIDNIGHT = T0 + 2 * HOUR;
const orders = fc.shuffledSubarray([0, 1, 2, 3, 1], { minLength: 5 });
const edges = fc
  .tuple(fc.integer({ min: -1500, max: 0 }), fc.integer({ min: 1, max: 1500 }))
  .map(([from, to]) => ({ from: MIDNIGHT + 1000 * from, to: MIDNIGHT + 1000 * to }));
/** Sums are added in another order. */
const rounded = (results) =>
  JSON.parse(
    JSON.stringify(results, (_, value) =>
      typeof value === 'number' ? Number(value.toPrecision(11)) : value,
    ),
  );

async function expectLikeAnalyze(definition, rows, asObservations, order, settings, period) {
  const subject = { ...newSubject(), suggests: definition };
  shared.rules = [ruleOf(subject, definition, settings)];
  for (const part of order) {
    await shared.store.append(
      subject,
      asObservations(rows.slice((part * rows.length) / 4, ((part + 1) * rows.length) / 4)),
    );
    await shared.report(subject);
  }
  for (const options of [{}, period]) {
    expect(rounded((await shared.report(subject, options)).results)).toEqual(
      rounded(analyzed(subject, asObservations(rows), { ...options, settings })),
    );
  }
}

const trials = fc
  .tuple(fc.constantFrom(20_000, 300_000), fc.array(fc.nat(9), { minLength: 160, maxLength: 160 }))
  .map(([interval, all]) =>
    all.flatMap((kind, place) => {
      const trial = {
        time: MIDNIGHT + (place - 80) * interval + 700 * kind,
        interval,
        id: place,
        connected: Number(kind !== 1),
      };
      if (kind === 0) return [];
      return kind < 3
        ? { ...trial, outcome: 'failure', cause: `cause ${kind}` }
        : {
            ...trial,
            outcome: 'success',
            duration: 100 * kind,
            responseDelay: kind,
            transferDelay: 9,
            octets: 1000,
          };
    }),
  );

test("a probe's trials, in any order and with repeats, give the report of analyze", async () => {
  const settings = fc.constantFrom({}, { delayBelow: '800ms' }, { window: '7m', successAbove: '70%' });
  await fc.assert(
    fc.asyncProperty(trials, orders, settings, edges, (rows, ...rest) =>
      expectLikeAnalyze('y1562', rows, (some) => [attemptBatch(some)], ...rest),
    ),
    { numRuns: 8 },
  );
});

test("a path's packets, likewise", async () => {
  const transfers = fc
    .tuple(fc.boolean(), fc.array(fc.constantFrom(0, 0, 0, 1, 4, 10), { minLength: 240, maxLength: 240 }))
    .map(([isOffset, losses]) => {
      const counter = new PacketCounter({ paced: true, repair: { mends: 1, packets: 5 } });
      for (let second = 0; second < 2400; second++) {
        const [time, lost] = [MIDNIGHT + (second - 1200) * 1000, losses[Math.floor(second / 10)]];
        const fate =
          second % 10 < lost
            ? { isUnplaced: lost === 4 }
            : { arrived: 'successful', delay: second % 70, isOffset, copies: second % 2 };
        counter.add({ time, end: time + 1000, octets: 72, ...fate });
      }
      return counter.take(true);
    });
  const settings = fc.constantFrom({ class: 0 }, { edition: 'jt', capacity: '1kbit/s' });
  await fc.assert(
    fc.asyncProperty(transfers, orders, settings, edges, (rows, ...rest) =>
      expectLikeAnalyze('y1540', rows, (some) => some, ...rest),
    ),
    { numRuns: 6 },
  );
});

test('delays and ratios outlive the trials, and a change to the success ratio and back counts each trial once', async () => {
  const server = await open({ now: () => T0 + HOUR });
  const subject = { ...newSubject(), suggests: 'y1562' };
  const rows = Array.from({ length: 60 }, (_, place) => ({
    time: T0 + place * MINUTE,
    outcome: place < 6 ? 'failure' : 'success',
    duration: 20,
    interval: MINUTE,
  }));
  await server.store.append(subject, [attemptBatch(rows)]);
  const [first] = (await server.report(subject)).results;
  expect(first).toMatchObject({ availability: 0.9, parameters: { ssr: 0.9, medianHlsdSeconds: 0.02 } });
  expect((await server.report(subject, { definition: 'success-ratio' })).results[0].totals).toMatchObject({
    good: 54,
    bad: 6,
  });
  server.rules = [ruleOf(subject, 'success-ratio', {})];
  expect((await server.report(subject)).results[0].totals).toMatchObject({ good: 54, bad: 6 });
  server.rules = [];
  await server.report(subject);
  await server.keeper.expire(T0 + 10 * DAY);
  expect((await server.report(subject)).results).toEqual([first]);
});
