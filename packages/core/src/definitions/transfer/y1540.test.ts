import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, codesOf, reportOn, resultOf, transfer } from '../../../test/support.js';

const under = (edition, transfers, more) => resultOf(transfers, { settings: { edition, ...more } });

test.each([
  [2019, 60, 60, 12, 1],
  [2019, 60, 60, 13, 0],
  [2019, 60, 59, 59, null],
  [2002, 300, 1000, 750, 1],
  [2002, 300, 1000, 751, 0],
  [2002, 300, 999, 999, null],
  ['yd', 300, 1000, 751, 0],
  ['jt', 300, 4, 3, 1],
  ['jt', 300, 4, 4, 0],
])(
  '§7.1, edition %s: %i s with %i sent and %i lost has availability %s',
  (edition, seconds, sent, lost, availability) =>
    expect(under(edition, [transfer(0, seconds, sent, lost)])).toMatchObject({
      definition: { name: 'y1540' },
      availability,
    }),
);

test('two minutes of total loss in five is 60% available under 2019, and 100% under 2002', () => {
  const seconds = Array.from({ length: 300 }, (_, second) =>
    transfer(second, second + 1, 4, second >= 50 && second < 170 ? 4 : 0),
  );
  expect(under(2019, seconds)).toMatchObject({
    availability: 0.6,
    parameters: { iplr: 40 / 720 },
    outages: [
      { start: new Date(at(60)).toISOString().replace('.000', ''), seconds: 120, cause: 'packet loss' },
    ],
  });
  expect(under(2002, seconds)).toMatchObject({ availability: 1, parameters: { iplr: 0.4 } });
});

test('a path is unavailable both ways while either way is (§7.1, Note 4)', () => {
  const way = (down) =>
    [0, 1, 2, 3, 4].map((block) => transfer(60 * block, 60 * block + 60, 60, down.includes(block) ? 60 : 0));
  const [forward, reverse] = [way([1, 2]), way([2, 3])].map((transfers) => resultOf(transfers).outages);
  const states = [...forward, ...reverse].map(({ start, end }) => ({
    kind: 'state',
    state: 'down',
    time: Date.parse(start),
    end: Date.parse(end),
  }));
  expect(resultOf(states, { from: at(0), to: at(300) }).availability).toBe(0.4);
});

test('the parameters of §6', () => {
  const delay = { count: 6, sum: 12 + 10 + 15 + 11 + 30 + 14, min: 10, max: 30 };
  const { parameters } = resultOf([
    transfer(0, 60, 100, 8, { errored: 2, reordered: 18, duplicated: 45, delay }),
  ]);
  expect(parameters).toMatchObject({
    iplr: 0.08,
    iper: 2 / 92,
    iprr: 0.2,
    duplicateRatio: 0.5,
    minDelaySeconds: 0.01,
    maxDelaySeconds: 0.03,
  });
  expect(parameters.meanDelaySeconds).toBeCloseTo(0.015333, 6);
});

test('blocks with too few packets are unknown, unless they may be joined', () => {
  const thin = [0, 1, 2, 3].map((block) => transfer(60 * block, 60 * block + 60, 30, block < 2 ? 10 : 0));
  expect(codesOf(reportOn(thin).warnings)).toEqual(['no-blocks']);
  expect(resultOf(thin).totals).toMatchObject({ good: 0, bad: 0, unknown: 240 });
  expect(under(2019, thin, { mergeUpTo: '15m' }).totals).toMatchObject({ good: 120, bad: 120, unknown: 0 });
});

test('a burst speaks only for its own time, and an interval longer than a block for all of its own', () => {
  expect(resultOf([transfer(10, 12, 100, 0)]).totals).toMatchObject({ good: 2, unknown: 58 });
  expect(resultOf([transfer(1, 59, 100, 0)]).totals).toMatchObject({ good: 60, unknown: 0 });
  expect(resultOf([transfer(30, 330, 100, 50)])).toMatchObject({
    totals: { bad: 300, unknown: 60 },
    parameters: { iplr: null },
  });
});

test('loss that the margin or the next interval explains is no outage', () => {
  const margins = { marginAtStart: 100, marginAtEnd: 100 };
  const stateOf = (...losses) =>
    resultOf(losses.map((lost, block) => transfer(60 * block, 60 * block + 60, 1000, lost, margins))).totals;
  expect(stateOf(401)).toMatchObject({ bad: 60 });
  expect(stateOf(400)).toMatchObject({ bad: 0, unknown: 60 });
  expect(stateOf(900, -900)).toMatchObject({ good: 120 });
  expect(stateOf(-900, 900)).toMatchObject({ good: 120 });
});

test('seconds in any order, some of them twice, give what counting each block by hand does', () => {
  const seconds = fc.array(fc.option(fc.tuple(fc.nat(3), fc.nat(9)), { freq: 20 }), {
    minLength: 600,
    maxLength: 600,
  });
  fc.assert(
    fc.property(seconds, fc.func(fc.nat()), (all, rank) => {
      const counts = all.map((each) => each && { sent: each[0], lost: each[1] < 2 ? each[0] : 0 });
      const transfers = counts.flatMap((each, second) =>
        each ? transfer(second, second + 1, each.sent, each.lost) : [],
      );
      const expected = { good: 0, bad: 0, sent: 0, lost: 0 };
      for (let block = 0; block < 10; block++) {
        const total = (name) =>
          counts.slice(60 * block, 60 * block + 60).reduce((sum, each) => sum + (each?.[name] ?? 0), 0);
        if (total('sent') < 60) continue;
        if (5 * total('lost') > total('sent')) expected.bad += 60;
        else {
          Object.assign(expected, {
            good: expected.good + 60,
            sent: expected.sent + total('sent'),
            lost: expected.lost + total('lost'),
          });
        }
      }
      const given = [...transfers, ...transfers.slice(0, 99)]
        .map((each, place) => [rank(place), each])
        .sort(([a], [b]) => a - b);
      const { totals, parameters } = resultOf(
        given.map(([, each]) => each),
        { from: at(0), to: at(600) },
      );
      expect(totals).toMatchObject({ good: expected.good, bad: expected.bad });
      expect(parameters.iplr).toBe(expected.sent ? expected.lost / expected.sent : null);
    }),
    { numRuns: 30 },
  );
});
