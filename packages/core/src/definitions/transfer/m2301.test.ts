import { expect, test } from 'vitest';
import { at, codesOf, resultOf } from '../../../test/support.js';

const QUARTER = 900;
const state = (from, to, name = 'up') => ({ kind: 'state', time: at(from), end: at(to), state: name });
const transfer = (from, to, counts) => ({ kind: 'transfer', time: at(from), end: at(to), ...counts });
const judged = (observations, settings, options) =>
  resultOf(observations, { definition: 'm2301', settings, ...options });
const verdictsOf = ({ conformance }) =>
  Object.fromEntries(conformance.checks.map(({ parameter, verdict }) => [parameter, verdict]));

/** A's counters going out and B's coming in. */
const COUNTERS = {
  sent: 1_000_000,
  sendDiscarded: 30,
  sendErrored: 10,
  received: 999_950,
  discarded: 20,
  errored: 25,
  unrecognised: 5,
};
const clean = (packets) => ({ sent: packets, received: packets, errored: 0, discarded: 0, sendDiscarded: 0 });

test('a link by §8.1, held against Table 4', () => {
  const result = judged([transfer(0, QUARTER, { ...COUNTERS, lost: 100 })], { portion: 'inter-domain-link' });
  expect(result.parameters).toMatchObject({
    iplr: 1e-4,
    iper: 30 / 999_950,
    ipdr: 5e-5,
    packetsVanished: 10,
  });
  expect(result.conformance.checks.map(({ parameter, meets }) => [parameter, meets])).toEqual([
    ['iper', false],
    ['ipdr', true],
    ['iplr', false],
  ]);
  // 50 in a million could well come from a true ratio above 5.4e-5. A hundred times the packets settle it.
  expect(verdictsOf(result)).toEqual({ iper: 'fail', ipdr: 'inconclusive', iplr: 'fail' });
  const more = Object.fromEntries(
    Object.entries({ ...COUNTERS, lost: 100 }).map(([name, count]) => [name, 100 * count]),
  );
  expect(verdictsOf(judged([transfer(0, QUARTER, more)]))).toEqual({
    iper: 'fail',
    ipdr: 'pass',
    iplr: 'fail',
  });
});

test('one interface has no loss ratio, and a discard ratio for each way', () => {
  const observations = [state(0, QUARTER), transfer(0, QUARTER, COUNTERS)];
  expect(judged(observations).parameters).toMatchObject({
    iplr: null,
    iper: 30 / 999_950,
    inDiscardRatio: 20 / 999_950,
    outDiscardRatio: 3e-5,
    ipdr: 20 / 999_950 + 3e-5,
  });
  expect(judged(observations, { unknownProtocols: 'harmless' }).parameters).toMatchObject({
    iper: 25 / 999_950,
    unknownProtocolRatio: 5 / 999_950,
  });
  expect(judged([state(0, QUARTER), transfer(0, QUARTER, { sent: 9, received: 9 })])).toMatchObject({
    parameters: { iper: null, ipdr: null },
    conformance: { verdict: 'inconclusive', checks: [] },
  });
});

test('a probe by §7, whose delay is the worst case', () => {
  const probe = (count, more) => [
    state(0, 60),
    transfer(0, 60, {
      sent: count + 1,
      lost: 1,
      errored: 0,
      delay: { count, sum: 63, min: 10, max: 30 },
      ...more,
    }),
  ];
  const few = judged(probe(4));
  expect(few.parameters).toMatchObject({ iptdSeconds: 0.03, ipdvSeconds: 0.02, iplr: 0.2, iper: 0 });
  expect(few.definition.settings.portion).toBe('end-to-end');
  expect([58, 59].map((count) => verdictsOf(judged(probe(count))).iptdSeconds)).toEqual([
    'inconclusive',
    'pass',
  ]);
  const against = (iptd, more) => verdictsOf(judged(probe(59, more), { iptd })).iptdSeconds;
  expect(['30ms', '29ms'].map((limit) => against(limit))).toEqual(['pass', 'fail']);
  expect(['30ms', '15ms', '14ms'].map((limit) => against(limit, { roundTrip: true }))).toEqual([
    'pass',
    'inconclusive',
    'fail',
  ]);
});

test('only available time counts, and time shut down is neither good nor bad', () => {
  const result = judged([
    ...['up', 'down', 'excluded', 'unknown'].map((name, place) => state(60 * place, 60 * place + 60, name)),
    state(240, 270),
    state(270, 300, 'down'),
    ...[0, 1, 2, 3, 4].map((place) =>
      transfer(60 * place, 60 * place + 60, { ...clean(1000), errored: 1 + place }),
    ),
  ]);
  expect(result.totals).toMatchObject({ good: 90, bad: 90, excluded: 60, unknown: 60 });
  expect(result.parameters).toMatchObject({ iper: 0.001, packetsReceived: 1000 });
});

test('the margins of intervals that follow one another cancel, so a longer period settles a verdict', () => {
  const link = (quarters, lost, skipped) =>
    Array.from({ length: quarters }, (_, place) =>
      transfer(QUARTER * place, QUARTER * (place + 1), {
        ...clean(9e8),
        lost,
        marginAtStart: 5e5,
        marginAtEnd: 5e5,
      }),
    ).filter((_, place) => place !== skipped);
  // Windows 1 s apart in length, out of 900 s.
  expect(judged(link(1, 0)).parameters.iplrMargin).toBeCloseTo(1.1e-3, 4);
  expect(verdictsOf(judged(link(1, 9e5))).iplr).toBe('inconclusive');
  expect(verdictsOf(judged(link(1, 2e6))).iplr).toBe('fail');
  expect(judged(link(96, 0))).toMatchObject({
    parameters: { iplrMargin: 1e6 / (96 * 9e8) },
    conformance: { verdict: 'pass' },
  });
  expect(judged(link(96, 0, 7)).parameters.iplrMargin).toBe(2e6 / (95 * 9e8));
  expect(judged(link(96, 0), {}, { from: at(QUARTER), to: at(3 * QUARTER) }).parameters.iplrMargin).toBe(
    1e6 / 18e8,
  );
  expect(
    [-10, -2e6]
      .map((lost) => judged(link(1, lost)))
      .map((result) => [result.parameters.iplr, verdictsOf(result).iplr]),
  ).toEqual([
    [0, 'inconclusive'],
    [null, 'inconclusive'],
  ]);
});

test('the last poll of a link that is losing too much does not hold it up', () => {
  const poll = (seconds) => ({ kind: 'state', state: 'up', time: at(seconds), trust: 90_000 });
  const observations = [poll(0), transfer(0, 60, { ...clean(100), lost: 50 }), poll(60)];
  expect(judged(observations, {}, { to: at(180) }).totals).toMatchObject({ good: 0, bad: 150, unknown: 30 });
  expect(judged([...observations, poll(120)], {}, { to: at(180) }).totals).toMatchObject({
    good: 120,
    bad: 60,
  });
});

test('packets of unknown protocols make no outage', () =>
  expect(judged([transfer(0, 60, { ...clean(100), lost: 70, unrecognised: 70 })]).availability).toBe(1));

test('a resource that was down during its test is not brought into service', () => {
  const observations = [state(0, 840), state(840, QUARTER, 'down'), transfer(0, 840, clean(1e8))];
  expect(
    judged(observations, { inService: new Date(at(QUARTER)).toISOString() }).conformance.bringingIntoService
      .status,
  ).toBe('inconclusive');
});

test('class 5 has no objective, unless the operator sets one (§5.4)', () => {
  const observations = [state(0, QUARTER), transfer(0, QUARTER, COUNTERS)];
  expect(judged(observations, { class: 5 }).conformance).toBeUndefined();
  expect(verdictsOf(judged(observations, { class: 5, iper: '0.01%' }))).toEqual({ iper: 'pass' });
});

test('a bad half-hour is found in a day that passes (§5.4)', () => {
  const day = Array.from({ length: 96 }, (_, place) =>
    transfer(QUARTER * place, QUARTER * (place + 1), {
      ...clean(1e8),
      errored: { 8: 2000, 9: 3000 }[place] ?? 0,
    }),
  );
  const { conformance } = judged([state(0, 86_400), ...day]);
  expect(conformance.verdict).toBe('pass');
  expect(
    conformance.exceedances.map(({ start, end, ...rest }) => ({
      from: Date.parse(start),
      to: Date.parse(end),
      ...rest,
    })),
  ).toEqual([{ from: at(8 * QUARTER), to: at(10 * QUARTER), parameter: 'iper', value: 3e-5, limit: 5.4e-6 }]);
});

test.each([
  ['accepted', 0, 0, 26],
  ['failed', 1e4, 0, 26],
  ['failed', 0, 1e4, 26],
  ['awaiting-repeat', 0, 0, 25],
  ['inconclusive', 540, 0, 26],
])(
  'bringing into service is %s with %i and %i errors in its tests after %i hours (§5.3)',
  (status, first, repeat, hours) => {
    // Errors at any other time are no part of either test.
    const quarters = Array.from({ length: 4 * hours }, (_, place) =>
      transfer(QUARTER * place, QUARTER * (place + 1), {
        ...clean(1e8),
        errored: { 3: first, 101: repeat }[place] ?? 1e5,
      }),
    );
    const result = judged([state(0, 3600 * hours), ...quarters], {
      inService: new Date(at(3600 + 60)).toISOString(),
    });
    expect(result.conformance.bringingIntoService.status).toBe(status);
    expect(codesOf(result.findings)).toContain(`service-${status}`);
  },
);
