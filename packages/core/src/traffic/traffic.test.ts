import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { at, codesOf, resultOfAttempts, SUBJECT, T0, total } from '../../test/support.js';
import { attemptBatch, CALL_RESULTS, Evidence, parseSettings } from '../index.ts';
import {
  exceptionsIn,
  MEASUREMENT,
  MEASUREMENT_TYPES,
  measureTraffic,
  SCHEDULED_MEASUREMENT,
} from './index.ts';

const ALWAYS = [{ start: -Infinity, end: Infinity }];
const DAY = 86_400;

const call = (start, end, result = 'answered', { answer = start, ...more } = {}) => ({
  time: at(start),
  outcome: CALL_RESULTS.indexOf(result) < 6 ? 'success' : 'failure',
  duration: (end - start) * 1000,
  conversation: result === 'answered' ? (end - answer) * 1000 : undefined,
  cause: result === 'answered' ? undefined : result.toUpperCase(),
  call: { result, seized: result !== 'overflow', ...more },
});

function measure(calls, [from, to], written = {}, { counters = [], ...bounds } = {}) {
  const evidence = new Evidence();
  if (calls.length > 0) evidence.add(SUBJECT, [attemptBatch(calls)]);
  for (const [labels, seconds, name, value] of counters) {
    evidence.add({ ...SUBJECT, labels }, [{ kind: 'level', time: at(seconds), name, value }]);
  }
  const range = { start: at(from), end: at(to) };
  return measureTraffic(evidence.subjects, parseSettings(MEASUREMENT, written, 'test'), {
    range,
    active: ALWAYS,
    ...bounds,
  });
}

const figuresOf = ({ objects }, name) => objects[0].dataSets.map(({ parameters }) => parameters[name]);

describe('worked by hand', () => {
  const SIX = [
    call(0, 310, 'answered', { answer: 10 }),
    call(600, 1000, 'answered', { answer: 620 }),
    call(100, 105, 'busy'),
    call(200, 230, 'noAnswer'),
    call(210, 210, 'overflow'),
    call(500, 505, 'network'),
  ];

  test('six calls on two circuits, of which one lasts into the next period', () => {
    const [first, second] = measure(SIX, [0, 1800], { circuits: 2 }).objects[0].dataSets;
    expect(first.parameters).toMatchObject({
      ...{ bids: 6, seizures: 5, answered: 2, volumeSeconds: 650 },
      ...{
        answerSeizureRatio: 0.4,
        answerBidRatio: 1 / 3,
        overflowRatio: 1 / 6,
        networkEffectivenessRatio: 0.8,
      },
      ...{
        bidsPerCircuitHour: 12,
        seizuresPerCircuitHour: 10,
        meanHoldingSeconds: 130,
        meanConversationSeconds: 340,
      },
      erlangs: expect.closeTo(0.7222, 4),
      occupancy: expect.closeTo(0.3611, 4),
    });
    expect(second.parameters).toMatchObject({ volumeSeconds: 100, bids: 0, answerSeizureRatio: null });
  });

  test('a report of their availability has the same figures, and their causes', () => {
    const { parameters, traffic } = resultOfAttempts(SIX, { from: at(0), to: at(900) });
    expect(parameters).toMatchObject({
      attempts: 6,
      failures: 2,
      bids: 6,
      volumeSeconds: 650,
      answerSeizureRatio: 0.4,
    });
    expect(traffic.byHour).toEqual([{ hour: 0, bids: 6, answered: 2, failures: 2, erlangs: 650 / 900 }]);
    expect(traffic.causes.filter(({ isFailure }) => isFailure).map(({ cause }) => cause)).toEqual([
      'NETWORK',
      'OVERFLOW',
    ]);
  });

  test('two days with peaks of 6 and 5.5 erlangs have a time-consistent busy hour of 5.25', () => {
    const calls = [
      [2, 4, 6, 8, 6, 2],
      [8, 6, 4, 4, 2, 2],
    ].flatMap((quarters, day) =>
      quarters.flatMap((erlangs, quarter) => {
        const start = day * DAY + 9 * 3600 + quarter * 900;
        return Array.from({ length: erlangs }, () => call(start, start + 900));
      }),
    );
    const expected = {
      from: '09:00',
      erlangs: 5.25,
      meanDailyPeakErlangs: 5.75,
      peak: { start: '2026-01-01T09:15:00Z', erlangs: 6 },
    };
    for (const written of [{}, { hours: [{ from: '09:00', to: '10:30' }], accumulation: '10m' }]) {
      expect(measure(calls, [0, 2 * DAY], written).objects[0].traffic.busyHour).toEqual(expected);
    }
    expect(
      measure(calls, [0, 2 * DAY], { timeZone: 'Asia/Kathmandu' }).objects[0].traffic.busyHour.from,
    ).toBe('14:45');
  });

  test('Monday and Wednesday from 09:00 to 11:00 give 16 data sets a week', () => {
    const written = { days: ['mon', 'wed'], hours: [{ from: '09:00', to: '11:00' }] };
    const { dataSets } = measure(SIX, [0, 7 * DAY], written).objects[0];
    expect([dataSets.length, dataSets[0].start, dataSets[15].end]).toEqual([
      16,
      '2026-01-05T09:00:00Z',
      '2026-01-07T11:00:00Z',
    ]);
  });

  test('a wrong number counts against effectiveness, unless it is left out', () => {
    expect(measure([call(0, 5), call(9, 10, 'invalid')], [0, 900]).objects[0].total.parameters).toMatchObject(
      {
        networkEffectivenessRatio: 0.5,
        validNumberEffectivenessRatio: 1,
      },
    );
  });
});

test('every count of every object is that of a count second by second', () => {
  const group = fc.constantFrom('a', 'b', undefined);
  const calls = fc.array(
    fc.tuple(fc.integer({ min: 0, max: 7000 }), fc.nat(2500), fc.constantFrom(...CALL_RESULTS), group, group),
    { minLength: 1, maxLength: 30, size: 'max' },
  );
  fc.assert(
    fc.property(calls, fc.constantFrom(5, 10, 30), fc.nat(2000), (all, minutes, since) => {
      const attempts = all.map(([start, length, result, trunkGroup, incomingGroup], id) => ({
        ...call(start, start + length, result, { trunkGroup, incomingGroup }),
        id,
      }));
      const written = {
        by: ['trunkGroup'],
        objects: ['a', 'b'],
        accumulation: `${minutes}m`,
        hours: [
          { from: '00:30', to: '01:00' },
          { from: '01:30', to: '02:30' },
        ],
      };
      const active = [{ start: at(since), end: Infinity }];
      for (const { name, dataSets } of measure([...attempts, ...attempts.toReversed()], [0, 9000], written, {
        active,
      }).objects) {
        for (const { start, end, parameters } of dataSets) {
          const [from, to] = [
            Math.max(since, (Date.parse(start) - T0) / 1000),
            (Date.parse(end) - T0) / 1000,
          ];
          const begun = all.filter(([time, , , out]) => out === name && time >= from && time < to);
          let held = 0;
          for (let second = from; second < to; second++) {
            for (const [time, length, result, out, into] of all) {
              if (second >= time && second < time + length) {
                held += Number(out === name && result !== 'overflow') + Number(into === name);
              }
            }
          }
          expect([parameters.bids, parameters.busy, parameters.erlangs]).toEqual([
            begun.length,
            begun.filter(([, , result]) => result === 'busy').length,
            expect.closeTo(held / (to - from), 10),
          ]);
        }
      }
    }),
    { numRuns: 40 },
  );
});

test('days are as long as the clocks made them', () => {
  const lengths = (date, accumulation) =>
    measure([call(0, 1)], [0, 365 * DAY], {
      dates: [date],
      accumulation,
      timeZone: 'Europe/Berlin',
    }).objects[0].dataSets.map(({ seconds }) => seconds / 3600);
  expect([lengths('2026-03-29', '1d'), lengths('2026-10-25', '1d')]).toEqual([[23], [25]]);
  expect([lengths('2026-03-29', '1h'), lengths('2026-10-25', '1h')]).toEqual([
    Array(23).fill(1),
    Array(25).fill(1),
  ]);
});

test('a period that is cut or not settled says so, and goes by the time recorded', () => {
  const bounds = { active: [{ start: at(450), end: Infinity }], now: at(4800) };
  const { dataSets } = measure([call(0, 5000)], [0, 9000], {}, bounds).objects[0];
  expect(
    dataSets.map(({ seconds, partial, provisional, parameters }) => [
      seconds,
      partial,
      provisional,
      parameters.erlangs,
    ]),
  ).toEqual([[450, true, undefined, 1], ...Array(4).fill([900, undefined, true, 1]), [300, true, true, 1]]);
});

test('a call with no length leaves the volume unknown, and one of days is cut with a warning', () => {
  expect(
    figuresOf(measure([{ ...call(0, 1), duration: undefined }, call(900, 1800)], [0, 1800]), 'erlangs'),
  ).toEqual([null, 1]);
  const report = measure([call(0, 3 * DAY)], [0, 3 * DAY], { accumulation: '1d' });
  expect([figuresOf(report, 'erlangs'), codesOf(report.warnings)]).toEqual([[1, 0, 0], ['long-calls']]);
});

describe('the types', () => {
  test('there are 48, in order', () => {
    expect(MEASUREMENT_TYPES.map(({ type }) => type)).toEqual(
      Array.from({ length: 48 }, (_, place) => place + 1),
    );
  });

  test.each(MEASUREMENT_TYPES.filter(({ records }) => !records))(
    'type $type gives every entity that is pushed',
    (type) => {
      const labels = Object.fromEntries(type.by.map((label) => [label, 'x']));
      const counters = [...type.counters, ...type.gauges].flatMap((name) =>
        [0, 300, 600].map((time) => [labels, time, name, 4]),
      );
      const { parameters } = measure([], [0, 900], { type: type.type, counterInterval: '5m' }, { counters })
        .objects[0].total;
      expect(parameters).toMatchObject({
        ...Object.fromEntries(type.counters.map((name) => [name, 12])),
        ...Object.fromEntries(type.gauges.map((name) => [name, 4])),
        ...Object.fromEntries(Object.keys(type.ratios).map((name) => [name, 1])),
      });
    },
  );

  test('types 1 to 6 part the calls by their flow, and say so if that is not known', () => {
    const calls = ['internal', 'outgoing', 'incoming', 'transit'].flatMap((flow, place) =>
      Array(2 ** place).fill(call(0, 1, 'answered', { flow })),
    );
    expect(
      [1, 2, 3, 4, 5, 6].flatMap((type) => figuresOf(measure(calls, [0, 900], { type }), 'bids')),
    ).toEqual([3, 1, 2, 12, 4, 8]);
    expect(measure([call(0, 1)], [0, 900], { type: 1 })).toMatchObject({
      objects: [],
      warnings: [{ code: 'no-flows' }],
    });
  });

  test('counters stand beside calls: circuits in service weigh by time, and what is missing is not known', () => {
    const trunk = { trunkGroup: 'a' };
    const counters = [
      [trunk, 0, 'circuitsInService', 4],
      [trunk, 900, 'circuitsInService', 2],
      [trunk, 0, 'dualSeizures', 1],
      [trunk, 0, 'dualSeizures', 1],
    ];
    const report = measure([call(0, 1800, 'answered', trunk)], [0, 1800], { type: 10 }, { counters });
    expect([figuresOf(report, 'occupancy'), figuresOf(report, 'dualSeizures')]).toEqual([
      [0.25, 0.5],
      [1, null],
    ]);
    expect(report.objects[0].total.parameters).toMatchObject({
      occupancy: 1 / 3,
      seizures: 1,
      dualSeizures: null,
    });
  });

  test('an exchange that only pushes has indicators too, unless a reading is missing', () => {
    const to = { destination: '44' };
    const counters = [0, 300, 600, 900, 1500].flatMap((time) => [
      [to, time, 'bids', 10],
      [to, time, 'answered', time ? 6 : 3],
    ]);
    const report = measure([], [0, 1800], { type: 22, counterInterval: '5m' }, { counters });
    expect([figuresOf(report, 'answerBidRatio'), codesOf(report.warnings)]).toEqual([
      [0.5, null],
      ['uneven-counters'],
    ]);
  });

  test("overflow that names no trunk group leaves each group's unknown, unless the group pushes its counts", () => {
    const calls = [
      call(0, 9, 'answered', { trunkGroup: 'a' }),
      call(0, 9, 'busy', { trunkGroup: 'b' }),
      call(1000, 1000, 'overflow'),
    ];
    const counters = [0, 900].flatMap((time) => [
      [{ trunkGroup: 'b' }, time, 'bids', 4],
      [{ trunkGroup: 'b' }, time, 'overflow', 1],
    ]);
    const report = measure(calls, [0, 1800], { type: 21, objects: ['a', 'b', 'c'] }, { counters });
    expect(
      report.objects.map(({ dataSets }) => dataSets.map(({ parameters }) => parameters.overflow)),
    ).toEqual([
      [0, null],
      [1, 1],
      [0, null],
    ]);
    expect([report.objects[1].total.parameters.overflowRatio, codesOf(report.warnings)]).toEqual([
      0.25,
      ['unplaced-overflow', 'no-traffic'],
    ]);
  });

  test('a line group has the calls that it made and those that it took', () => {
    const calls = [
      call(0, 90, 'answered', { lineGroup: 'sales', calledGroup: 'desk' }),
      call(0, 9, 'overflow', { lineGroup: 'desk', calledGroup: 'sales' }),
    ];
    expect(
      measure(calls, [0, 900], { type: 12 }).objects.map(({ name, total }) => [name, total.parameters]),
    ).toMatchObject([
      ['desk', { bids: 1, seizures: 0, incomingSeizures: 1, erlangs: 0.1 }],
      ['sales', { bids: 1, seizures: 1, incomingBids: 1, incomingSeizures: 0, erlangs: 0.1 }],
    ]);
  });
});

test('an exception needs enough bids, and an idle period is none', () => {
  const calls = [call(0, 1, 'busy'), ...Array(3).fill(call(1800, 1801, 'busy')), call(1900, 1901)];
  const { output } = parseSettings(
    SCHEDULED_MEASUREMENT,
    { name: 'm', output: { exceptions: [{ indicator: 'answerSeizureRatio', below: '30%', minBids: 2 }] } },
    'test',
  );
  const report = measure(calls, [0, 2700]);
  expect(total(figuresOf(report, 'bids'))).toBe(5);
  expect(exceptionsIn(report, output.exceptions)).toMatchObject([
    { start: '2026-01-01T00:30:00Z', value: 0.25, below: 0.3 },
  ]);
});

test.each([
  [{ accumulation: '7m' }, /7 min must divide each recording period/],
  [
    {
      hours: [
        { from: '22:00', to: '02:00' },
        { from: '01:00', to: '03:00' },
      ],
    },
    /overlap/,
  ],
  [{ days: ['mon'], dates: ['2026-03-02'] }, /days or dates/],
  [{ dates: ['2026-02-30'] }, /not a date/],
  [{ type: 49 }, /from 1 to 48/],
  [{ type: 15 }, /list of records/],
  [{ type: 21, by: ['destination'] }, /leave out one/],
  [
    { output: { exceptions: [{ indicator: 'answerSeizureRation', below: 0.5 }] } },
    /did you mean "?answerSeizureRatio/,
  ],
  [{ output: { exceptions: [{ indicator: 'overflowRatio', above: 5 }] } }, /with its %/],
  [{ output: { exceptions: [{ indicator: 'occupancy', above: '80%' }] } }, /needs "circuits"/],
])('%j is refused', (written, message) => {
  expect(() => parseSettings(SCHEDULED_MEASUREMENT, { name: 'm', ...written }, 'test')).toThrow(message);
});
