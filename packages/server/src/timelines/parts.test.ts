import { DAY, HOUR, MINUTE } from '@availkit/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyzed, codesOf, newSubject, open, ruleOf, shared, T0 } from '../../test/support.js';

const newPort = (labels = {}) => ({ name: newSubject().name, labels, keyedByName: true, suggests: 'm2301' });
const sample = (time, state = 'up', trust = 90_000) => ({ kind: 'state', time, state, trust });
const counted = (time, end, more) => ({
  kind: 'transfer',
  time,
  end,
  sent: 1000,
  received: 1000,
  errored: 1,
  discarded: 0,
  sendDiscarded: 2,
  ...more,
});
const polls = (count, from = T0, more = {}) =>
  Array.from({ length: count }, (_, poll) => [
    sample(from + poll * MINUTE),
    counted(from + poll * MINUTE, from + (poll + 1) * MINUTE, more),
  ]).flat();

/** Polls that cross midnight, so that they are kept in more than one part. */
const histories = fc
  .tuple(
    fc.constantFrom(10_000, 61_000, 300_000),
    fc.boolean(),
    fc.array(
      fc.record({
        state: fc.constantFrom(...Array(12).fill('up'), 'down', 'excluded', 'unknown', 'missed'),
        lost: fc.constantFrom(0, 0, 0, 3, -400, 400, 900),
        sent: fc.constantFrom(1000, 1000, 1000, 0),
      }),
      { minLength: 150, maxLength: 150 },
    ),
  )
  .map(([interval, isLink, all]) =>
    all.map(({ state, lost, sent }, poll) => {
      const time = T0 + 2 * HOUR + (poll - 75) * interval + 7000;
      const loss = isLink && { lost: Math.min(lost, sent), marginAtStart: 10 + poll, marginAtEnd: 11 + poll };
      return state === 'missed'
        ? []
        : [sample(time, state, 1.5 * interval), counted(time, time + interval, { sent, ...loss })];
    }),
  );

test('polls of several subjects, in any order and with repeats, give the report of analyze for any period and rule', async () => {
  const orders = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 2], { minLength: 7 });
  const settings = fc.constantFrom(
    {},
    { edition: 2002 },
    { block: '1h' },
    { mergeUpTo: '10m', minPackets: 2500 },
  );
  const edges = fc.tuple(fc.integer({ min: -3000, max: 0 }), fc.integer({ min: 1, max: 3000 }));
  await fc.assert(
    fc.asyncProperty(
      fc.array(histories, { minLength: 2, maxLength: 2 }),
      orders,
      settings,
      edges,
      async (all, order, kept, [from, to]) => {
        const subjects = all.map(() => newPort());
        shared.rules = subjects.map((subject) => ruleOf(subject, 'm2301', kept));
        for (const part of order) {
          await Promise.all(
            subjects.map((subject, place) =>
              shared.store.append(subject, all[place].slice(25 * part, 25 * part + 25).flat()),
            ),
          );
          await shared.keeper.refresh((stored) => subjects.some(({ name }) => name === stored.subject.name));
        }
        const period = { from: T0 + 2 * HOUR + from * 1000, to: T0 + 2 * HOUR + to * 1000 };
        for (const [place, subject] of subjects.entries()) {
          for (const options of [{}, period, { ...period, settings: { class: 1, maxLoss: '50%' } }]) {
            const expected = analyzed(subject, all[place].flat(), {
              ...options,
              settings: { ...kept, ...options.settings },
            });
            expect((await shared.report(subject, options)).results).toEqual(expected);
            const [summed] = (await shared.report(subject, { ...options, inDetail: false })).results;
            expect(summed.parameters).toEqual(expected[0].parameters);
          }
        }
      },
    ),
    { numRuns: Number(process.env.RUNS ?? 7) },
  );
});

test('a subject that is keyed by its name keeps its past when its labels change, and is judged by the new ones', async () => {
  const server = await open();
  const port = newPort({ ifIndex: '1', ifAlias: 'spare' });
  server.rules = [{ subjects: { ifAlias: 'gold' }, definition: 'm2301', settings: { class: 1 } }];
  await server.store.append(port, polls(10));
  expect((await server.report(port)).results[0].definition.settings.class).toBe(0);
  await server.store.append(
    { ...port, labels: { ifIndex: '7', ifAlias: 'gold' } },
    polls(10, T0 + 10 * MINUTE),
  );
  expect((await server.report(port)).results).toMatchObject([
    {
      labels: { ifIndex: '7', ifAlias: 'gold' },
      totals: { good: 1200 },
      definition: { settings: { class: 1 } },
    },
  ]);
  await server.store.append({ ...port }, polls(1, T0 - DAY));
  expect((await server.report(port)).results[0].labels.ifAlias).toBe('gold');
});

test.each([
  ['a block that begins before the evidence', { block: '10m' }, polls(5, T0 + 15 * MINUTE, { lost: 900 })],
  [
    'a long run of loss beside negative loss',
    {},
    Array.from({ length: 100 }, (_, poll) =>
      counted(T0 + poll * MINUTE, T0 + (poll + 1) * MINUTE, {
        lost: poll % 2 ? 600 : -600,
        marginAtStart: 9,
        marginAtEnd: 9,
      }),
    ),
  ],
])('%s is judged as analyze judges it', async (_, settings, observations) => {
  const port = newPort();
  shared.rules = [ruleOf(port, 'm2301', settings)];
  for (const part of [observations.slice(0, -4), observations.slice(-4)]) {
    await shared.store.append(port, part);
    await shared.report(port);
  }
  const period = { from: T0, to: T0 + 2 * HOUR };
  expect((await shared.report(port, period)).results).toEqual(
    analyzed(port, observations, { ...period, settings }),
  );
});

test('a change of definition judges the past anew, and back again', async () => {
  const port = newPort();
  await shared.store.append(port, polls(60, T0, { lost: 500 }));
  const availabilities = [];
  for (const rule of [['m2301'], ['state'], ['y1540', { maxLoss: '60%' }], ['m2301']]) {
    shared.rules = [ruleOf(port, rule[0], rule[1] ?? {})];
    availabilities.push((await shared.report(port)).results[0].availability);
  }
  expect(availabilities).toEqual([0, 1, 1, 0]);
});

test('taking an import out takes its packets and its time out', async () => {
  const port = newPort();
  await shared.store.append(port, polls(20));
  await shared.store.append(port, polls(20, T0 + DAY, { errored: 500 }), 77);
  await shared.report(port);
  await shared.keeper.removeSource(77);
  const period = { from: T0, to: T0 + 2 * DAY };
  expect((await shared.report(port, period)).results).toEqual(analyzed(port, polls(20), period));
});

test('ratios outlive their evidence, and new limits apply to them', async () => {
  const server = await open({ now: () => T0 + HOUR });
  const ports = Array.from({ length: 120 }, () => newPort());
  await Promise.all(ports.map((port) => server.store.append(port, polls(60))));
  await server.keeper.refresh();
  const [before] = (await server.report(ports[5])).results;
  await server.keeper.expire(T0 + 10 * DAY);
  const always = { start: 0, end: Infinity };
  expect(await server.store.statesAndTransfers(ports, always)).toEqual(
    ports.map(() => ({ states: [], transfers: [] })),
  );

  expect((await server.report(ports[5])).results).toEqual([before]);
  expect(
    (await server.report(ports[5], { settings: { iper: '1%', ipdr: '1%' } })).results[0].conformance.verdict,
  ).toBe('pass');
  await expect(server.report(ports[5], { settings: { edition: 2002 } })).rejects.toThrow('has expired');
  const cut = await server.report(ports[5], { from: T0 + MINUTE });
  expect([codesOf(cut), cut.results[0].parameters.packetsSent]).toEqual([['part-quarter-left-out'], 45_000]);
});
