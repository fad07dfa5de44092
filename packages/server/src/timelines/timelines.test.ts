// The stored timelines against `analyze`, which is given all the evidence at once.
import { join } from 'node:path';
import { analyze, attemptBatch, DAY, Evidence, HOUR, MINUTE } from '@availkit/core';
import { openDuckdbStore } from '@availkit/store';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../../test/support/cli.js';
import { Intake } from '../intake.ts';
import { TimelineKeeper } from './keeper.ts';
import { Queries } from './queries.ts';

const T0 = Date.UTC(2026, 0, 1, 22);
const folder = scratchFolder();
const stores = [];
afterAll(() => Promise.all(stores.map((store) => store.close())));

async function open(options) {
  const store = await openDuckdbStore(join(folder, `${stores.length}`), options);
  stores.push(store);
  const server = { store, rules: [] };
  const keeper = new TimelineKeeper(store, () => server.rules, new AbortController().signal);
  const queries = new Queries(store, keeper, () => server.rules);
  return Object.assign(server, {
    keeper,
    report: ({ name }, query) => queries.report({ names: [name], ...query }),
  });
}

const shared = await open();
let subjects = 0;
const newSubject = () => ({ name: `subject ${subjects++}`, labels: {} });
const ruleOf = ({ name }, definition, settings) => ({ subjects: { subject: name }, definition, settings });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function analyzed(subject, observations, options) {
  const evidence = new Evidence();
  evidence.add(subject, observations);
  return analyze(evidence, options).results;
}

/** The server leaves out slices with nothing in the period. */
const withSomething = (results) =>
  results.filter(({ totals, parameters }) => totals.good + totals.bad + parameters.attempts > 0);

const attemptsOver = (hours) =>
  fc
    .array(
      fc.record({
        // Coarse enough for ties and for gaps of exactly a cutoff.
        time: fc.integer({ min: 0, max: hours * 240 }).map((step) => T0 + step * 15_000),
        outcome: fc.constantFrom('success', 'success', 'failure'),
        user: fc.constantFrom('a', 'a', 'b', 'c', undefined),
        cause: fc.constantFrom('HTTP 500', 'HTTP 503', undefined),
        slice: fc.constantFrom({ op: 'read' }, { op: 'read' }, { op: 'write' }),
        weight: fc.constantFrom(1, 1, 4),
        duration: fc.constantFrom(10, 200_000),
        back: fc.nat(4),
      }),
      { minLength: 20, maxLength: 150, size: 'max' },
    )
    .map((rows) =>
      rows
        .sort((a, b) => a.time - b.time)
        .map((row, id) => ({ ...row, id, parent: row.back > 2 ? Math.max(0, id + 2 - row.back) : NaN })),
    );

const settings = fc.record({
  cutoff: fc.constantFrom('90s', '5m', '30m'),
  labelling: fc.constantFrom('earlier', 'later', 'half'),
});
const sampledBatch = (attempts) => [{ ...attemptBatch(attempts), sampled: true }];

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

test('samples in any order, with gaps and listed stretches, give the report of analyze', async () => {
  const states = fc.array(fc.constantFrom('up', 'up', 'up', 'up', 'down', 'missed'), {
    minLength: 1500,
    maxLength: 1500,
  });
  await fc.assert(
    fc.asyncProperty(
      states,
      fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 }),
      fc.constantFrom(T0 + 20 * HOUR, Infinity),
      async (all, order, end) => {
        const subject = newSubject();
        const samples = all.map((state, index) => ({
          kind: 'state',
          time: T0 + index * MINUTE + 7000,
          state,
          cause: state === 'down' ? `fault ${index % 2}` : undefined,
        }));
        const sent = order.map((part) =>
          samples.slice(300 * part, 300 * part + 300).filter(({ state }) => state !== 'missed'),
        );
        sent.push([{ kind: 'state', time: T0 + 10 * HOUR, end, state: 'down', cause: 'fibre' }]);
        for (const observations of sent) {
          await shared.store.append(subject, observations);
          await shared.keeper.refresh((stored) => stored.subject.name === subject.name);
        }
        for (const options of [{}, { from: T0 + HOUR + 1234, to: T0 + 30 * HOUR }]) {
          const [{ parameters, ...expected }] = analyzed(subject, sent.flat(), options);
          const [result] = (await shared.report(subject, options)).results;
          expect(result).toEqual({ ...expected, parameters });
        }
      },
    ),
    { numRuns: 5 },
  );
});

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

test('an outage list vouches only for the time that it spans, unless a rule says more', async () => {
  const subject = newSubject();
  await shared.store.append(
    subject,
    [1, 5].map((hour) => ({
      kind: 'state',
      state: 'down',
      time: T0 + hour * HOUR,
      end: T0 + (hour + 1) * HOUR,
    })),
  );
  const period = { from: T0, to: T0 + 10 * HOUR };
  const report = await shared.report(subject, period);
  expect(report.results[0].totals).toMatchObject({ good: 3 * 3600, bad: 2 * 3600, unknown: 5 * 3600 });
  expect(codesOf(report)).toContain('beyond-outage-list');
  shared.rules = [ruleOf(subject, 'state', { unlisted: 'up' })];
  expect((await shared.report(subject, period)).results[0].totals).toMatchObject({
    good: 8 * 3600,
    unknown: 0,
  });
});

test('levels wait for a rule, and are judged from the start once there is one', async () => {
  const subject = newSubject();
  await shared.store.append(
    subject,
    [80, 20, 80, 80].map((value, minute) => ({
      kind: 'level',
      name: 'rate',
      time: T0 + minute * MINUTE,
      value,
    })),
  );
  await expect(shared.report(subject)).rejects.toThrow(/say which values count as up/);
  shared.rules = [ruleOf(subject, 'threshold', { atLeast: 50, level: 'delay' })];
  await expect(shared.report(subject)).rejects.toThrow(/has no level "delay"/);
  shared.rules = [ruleOf(subject, 'threshold', { atLeast: 50 })];
  expect((await shared.report(subject)).results[0].availability).toBe(0.75);
});

test('timelines outlive their evidence, and a new rule judges anew only what is left', async () => {
  let now = T0 + 6 * DAY;
  const server = await open({ now: () => now });
  const [shop, link] = [newSubject(), newSubject()];
  const attempts = [
    attemptBatch(
      Array.from({ length: 6 * 144 }, (_, step) => ({
        time: T0 + step * 10 * MINUTE,
        outcome: step % 50 === 1 ? 'failure' : 'success',
        user: 'a',
      })),
    ),
  ];
  const samples = Array.from({ length: 6 * 1440 }, (_, step) => ({
    kind: 'state',
    time: T0 + step * MINUTE,
    state: step % 999 === 1 ? 'down' : 'up',
  }));
  await server.store.append(shop, attempts);
  await server.store.append(link, samples);
  const recent = [
    attemptBatch(
      [0, 10].map((minute) => ({ time: T0 + 50 * DAY + minute * MINUTE, outcome: 'success', user: 'a' })),
    ),
  ];
  now = T0 + 51 * DAY;
  await server.store.append(shop, recent);
  await server.keeper.refresh();
  await server.keeper.expire(now - 35 * DAY);

  const always = { start: 0, end: Infinity };
  expect(await server.store.countEvidence({ subject: shop, kind: 'attempt', period: always })).toBe(2);
  expect(await server.store.countEvidence({ subject: link, kind: 'state', period: always })).toBeLessThan(
    3 * 1440,
  );
  const figuresOf = ([{ totals, outages, windowed, downtimeFrequency }]) => ({
    totals,
    outages,
    windowed,
    downtimeFrequency,
  });
  const report = await server.report(shop);
  expect(figuresOf(report.results)).toEqual(figuresOf(analyzed(shop, [...attempts, ...recent])));
  expect([report.results[0].parameters.users, codesOf(report)]).toEqual([null, ['not-counted']]);
  await server.store.append(link, [{ kind: 'state', time: T0 + 6 * DAY, state: 'up' }]);
  expect(figuresOf((await server.report(link, { to: T0 + 6 * DAY })).results)).toEqual(
    figuresOf(analyzed(link, samples)),
  );

  await expect(server.report(shop, { settings: { cutoff: '5m' } })).rejects.toThrow(
    /some of which has expired/,
  );
  const late = [attemptBatch([{ time: T0 + DAY, outcome: 'failure', user: 'a' }])];
  expect(await new Intake(server.store, () => 35 * DAY).take(shop, late, true)).toMatchObject({
    refused: 1,
    reason: expect.stringMatching(/closed/),
  });

  server.rules = [ruleOf(shop, 'user-uptime', { cutoff: '5m' })];
  const anew = await server.report(shop);
  expect(anew.results[0].totals.good).toBe(report.results[0].totals.good - 600);
  expect(codesOf(anew)).toContain('earlier-rule');
});

const listed = (fromHour, toHour) => ({
  kind: 'state',
  state: 'down',
  time: T0 + fromHour * HOUR,
  end: T0 + toHour * HOUR,
});
const hourly = (count, firstHour) =>
  Array.from({ length: count }, (_, hour) => listed(firstHour + hour, firstHour + hour + 0.25));

async function totalsAfter(server, subject, ...sendings) {
  for (const observations of sendings) {
    await server.store.append(subject, observations);
    await server.keeper.refresh((stored) => stored.subject.name === subject.name);
  }
  return (await server.report(subject)).results[0].totals;
}

test('an outage that was still going on ends when a later list gives its end', async () => {
  const totals = await totalsAfter(
    shared,
    newSubject(),
    [listed(0, Infinity)],
    hourly(800, 10),
    [listed(0, 2)],
    hourly(1, 810),
  );
  expect(totals.bad).toBe(2 * 3600 + 801 * 900);
});

test('one sample makes all the time between listed outages unknown, whenever it comes', async () => {
  const sample = { kind: 'state', state: 'up', time: T0 + 700 * HOUR };
  expect(await totalsAfter(shared, newSubject(), hourly(600, 0), [sample])).toMatchObject({
    good: 60,
    bad: 600 * 900,
  });
});

test("a subject's other levels do not crowd out the one that is judged", async () => {
  const subject = { ...newSubject(), labels: { constructor: 'a label like any other' } };
  shared.rules = [ruleOf(subject, 'threshold', { level: "it's", atLeast: 50 })];
  const level = (name, seconds, value) => ({ kind: 'level', name, time: T0 + seconds * 1000, value });
  const sendings = [80, 20, 80, 80].map((value, step) => [
    level("it's", step * 600, value),
    ...Array.from({ length: 600 }, (_, second) => level('delay', step * 600 + second, 1)),
  ]);
  expect(await totalsAfter(shared, subject, ...sendings)).toMatchObject({ good: 1800, bad: 600, unknown: 0 });
  expect(
    (await shared.report(subject, { from: T0 + MINUTE, to: T0 + 2 * MINUTE })).results[0].availability,
  ).toBe(1);
});

test('a long outage stays whole after its evidence has expired, whatever is judged anew', async () => {
  let now = T0 + 80 * DAY;
  const server = await open({ now: () => now });
  const subject = newSubject();
  const { bad } = await totalsAfter(server, subject, [listed(48, 168), ...hourly(1100, 480)]);
  now += 40 * DAY;
  await server.keeper.expire(now - 35 * DAY);
  expect(
    await server.store.countEvidence({ subject, kind: 'state', period: { start: 0, end: T0 + 10 * DAY } }),
  ).toBe(0);

  const intake = new Intake(server.store, () => 35 * DAY);
  expect(
    await intake.take(
      subject,
      [listed(-100, 300), listed(24 * 9000, 24 * 9001), listed(2000, 24 * 20_000)],
      true,
    ),
  ).toMatchObject({ refused: 3 });
  server.rules = [ruleOf(subject, 'state', { unlisted: 'up' })];
  expect((await totalsAfter(server, subject, [listed(-100, -99)])).bad).toBe(bad + 3600);
});

test('a new rule passes over the years that have no evidence', async () => {
  const subject = newSubject();
  const pairAt = (time) =>
    [0, 10].map((minute) => ({ time: time + minute * MINUTE, outcome: 'success', user: 'a' }));
  await totalsAfter(shared, subject, [
    attemptBatch([...pairAt(T0 - 900 * DAY), ...pairAt(T0 - 400 * DAY), ...pairAt(T0)]),
  ]);
  const revisions = vi.spyOn(shared.store, 'revise');
  shared.rules = [ruleOf(subject, 'user-uptime', { cutoff: '5m' })];
  expect((await totalsAfter(shared, subject)).good).toBe(0);
  expect(revisions.mock.calls.length).toBeLessThan(8);
  revisions.mockRestore();
});

test('a write that fails gives no figure until a later one has worked', async () => {
  const subject = newSubject();
  await shared.store.append(subject, [listed(0, 1)]);
  const revisions = vi.spyOn(shared.store, 'revise').mockRejectedValueOnce(new Error('no room'));
  await expect(shared.report(subject)).rejects.toMatchObject({ name: 'Unavailable' });
  expect((await totalsAfter(shared, subject)).bad).toBe(3600);
  revisions.mockRestore();
});
