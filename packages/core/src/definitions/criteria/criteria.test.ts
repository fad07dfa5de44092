import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  at,
  codesOf,
  outage,
  reportOn,
  resultOf,
  runsOf,
  sample,
  spansOf,
  total,
  transfer,
} from '../../../test/support.js';
import { analyze, Evidence, summariseDelays } from '../../index.ts';

const judged = (observations, settings = {}, definition = 'x147', more = {}) =>
  resultOf(observations, { definition, settings, ...more });
/** "up", "unknown", or the cause, of five minutes with the given counts. */
function verdictOn(counts, settings, definition) {
  const { totals, outages } = judged([transfer(0, 300, undefined, undefined, counts)], settings, definition);
  return outages[0]?.cause ?? (totals.good === 300 ? 'up' : 'unknown');
}
const up = (from, to, direction) => ({ kind: 'state', state: 'up', time: at(from), end: at(to), direction });
const causesOf = ({ outages }) => outages.map(({ cause }) => cause);
const whole = { sent: 1000, lost: 0 };

describe('X.147 Table A.1', () => {
  test.each([
    ['C1 and C3 at their limits', { sent: 1000, lost: 100, errored: 9 }, {}, 'up'],
    ['10 errored of 900', { sent: 1000, lost: 100, errored: 10 }, {}, 'errored frames (C3)'],
    ['101 lost', { sent: 1000, lost: 101 }, {}, 'frame loss (C1)'],
    ['101 lost with no CIR', { sent: 1000, lost: 101 }, { cir: 0 }, 'up'],
    ['250 lost with no CIR', { sent: 1000, lost: 250 }, { cir: '0' }, 'up'],
    ['251 lost with no CIR', { sent: 1000, lost: 251 }, { cir: 0 }, 'excess frame loss (C2)'],
    [
      'no CIR, and frames with DE=0',
      { sent: 9, lost: 8, circuit: { excessSent: 8, excessLost: 8 } },
      { cir: 0 },
      'unknown',
    ],
    [
      'all the excess lost',
      { sent: 1000, lost: 500, circuit: { excessSent: 500, excessLost: 500 } },
      {},
      'up',
    ],
    [
      'only excess on a committed circuit',
      { sent: 5, lost: 0, circuit: { excessSent: 5, excessLost: 0 } },
      {},
      'unknown',
    ],
    [
      'traffic over its contract',
      { sent: 1000, lost: 500, errored: 0, circuit: { overCommitted: 1 } },
      {},
      'unknown',
    ],
    ['one extra frame', { ...whole, extra: 1 }, {}, 'up'],
    ['two extra frames', { ...whole, extra: 2 }, {}, 'extra frames (C4)'],
    ['two duplicates', { ...whole, duplicated: 2 }, {}, 'extra frames (C4)'],
    ['two extra frames, with C4 off', { ...whole, extra: 2 }, { maxExtraRate: 'off' }, 'up'],
    ['9 calls of 10', { circuit: { calls: 10, callsFailed: 8, callsErrored: 1 } }, {}, 'up'],
    ['10 calls of 11', { circuit: { calls: 11, callsFailed: 9, callsErrored: 1 } }, {}, 'failed calls (C5)'],
    ['one call, which failed', { circuit: { calls: 1, callsFailed: 1 } }, {}, 'unknown'],
    ['3 disconnects', { ...whole, circuit: { disconnects: 3 } }, {}, 'up'],
    ['4 disconnects', { ...whole, circuit: { disconnects: 4 } }, {}, 'disconnects (C6)'],
    [
      '4 disconnects of two circuits',
      { ...whole, circuit: { disconnects: 4, circuitTime: 600_000 } },
      {},
      'up',
    ],
    ['a long delay', { ...whole, delay: summariseDelays([9000]) }, {}, 'up'],
    [
      'loss within the margin of two counters',
      { sent: 1000, lost: 110, marginAtStart: 5, marginAtEnd: 5 },
      {},
      'unknown',
    ],
    ['too few frames', { sent: 5, lost: 5 }, { minFrames: 6 }, 'unknown'],
    ['nothing offered', { sent: 0, lost: 0, extra: 0, circuit: { disconnects: 0 } }, {}, 'unknown'],
  ])('%s', (_, counts, settings, expected) => expect(verdictOn(counts, settings)).toBe(expected));

  test('one stray frame does not fail a short block', () =>
    expect(judged([transfer(0, 10, 100, 0, { extra: 1 })]).totals).toMatchObject({ good: 10, bad: 0 }));

  test('equality passes at any size', () =>
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 1e11 }), fc.integer({ min: 1, max: 998 }), (size, permille) => {
        const verdictWith = (more) =>
          verdictOn({ sent: 1000 * size, lost: permille * size + more }, { maxLoss: `${permille / 10}%` });
        expect([verdictWith(0), verdictWith(1)]).toEqual(['up', 'frame loss (C1)']);
      }),
    ));
});

describe('X.137 Table 2', () => {
  const limits = { capacity: 80, bitsSent: 24_000, bitsErrored: 24, resets: 4, disconnects: 1 };
  test.each([
    ['all at their limits', { circuit: limits }, 'up'],
    ['5 resets', { circuit: { ...limits, resets: 5 } }, 'resets'],
    ['2 disconnects, which fail only the minimal test', { circuit: { ...limits, disconnects: 2 } }, 'up'],
    ['4 disconnects', { circuit: { ...limits, disconnects: 4 } }, 'disconnects'],
    ['a capacity of 79 bit/s', { circuit: { ...limits, capacity: 79 } }, 'throughput'],
    ['25 bits wrong', { circuit: { ...limits, bitsErrored: 20, bitsLost: 5 } }, 'residual errors'],
    ['4 calls in vain', { circuit: { calls: 4, callsFailed: 4 } }, 'failed calls'],
    ['1 bit/s of traffic', { circuit: { bitsSent: 300, bitsLost: 0 } }, 'up'],
    ['packets in place of bits', { sent: 1000, lost: 2 }, 'residual errors'],
    ['errored packets, whose bits were not counted', { ...whole, errored: 2 }, 'unknown'],
  ])('%s', (_, counts, expected) => expect(verdictOn(counts, {}, 'x137')).toBe(expected));

  test('capacity is weighted by time', () => {
    const tested = (from, to, capacity) =>
      transfer(from, to, undefined, undefined, { circuit: { capacity } });
    expect(
      judged([tested(0, 10, 100), tested(10, 40, 300)], {}, 'x137').parameters
        .throughputCapacityBitsPerSecond,
    ).toBe(250);
  });
});

describe('limits of your own', () => {
  const carried = (octets, receivedOctets) => ({ sent: 10, lost: 1, octets, receivedOctets });
  test.each([
    [{ maxDelay: '0.1ms' }, { delay: summariseDelays([0.1, 0.1, 0.1]) }, 'up'],
    [{ maxDelay: '100ms' }, { delay: summariseDelays([50, 151]) }, 'delay'],
    [{ maxDelay: '100ms' }, { delay: summariseDelays([150]), roundTrip: true }, 'unknown'],
    [{ maxRoundTrip: '100ms' }, { delay: summariseDelays([150]), roundTrip: true }, 'round trip'],
    [{ maxDelay: '100ms' }, { sent: 5, lost: 5 }, 'total loss'],
    [{ maxErrors: '1%' }, { received: 100, errored: 2 }, 'errored frames'],
    [{ minThroughput: '8kbit/s' }, carried(400_000, 300_000), 'up'],
    [{ minThroughput: '8kbit/s' }, carried(400_000, 299_999), 'throughput'],
    [{ minThroughput: '8kbit/s' }, carried(1000, 900), 'unknown'],
    [{ minThroughput: '8kbit/s' }, { ...carried(400_000, 900), lost: undefined }, 'unknown'],
  ])('%j of %j', (settings, counts, expected) =>
    expect(verdictOn(counts, settings, 'criteria')).toBe(expected),
  );

  test.each([
    ['criteria', {}, 'set at least one limit'],
    ['x147', { maxLoss: 10 }, 'is not a percentage'],
    ['x147', { maxExtraRate: '1/0' }, 'is not a number a second'],
    ['x147', { atmCellLoss: 1e-5 }, 'atmFrameOctets goes with'],
  ])('%s refuses %j', (definition, settings, message) =>
    expect(() => verdictOn(whole, settings, definition)).toThrow(message),
  );
});

describe('time', () => {
  test('periods of 300 s: 110011101111', () => {
    const result = judged(
      [...'110011101111'].map((bit, place) =>
        transfer(300 * place, 300 * place + 300, 100, bit === '1' ? 0 : 50),
      ),
    );
    expect(result).toMatchObject({
      availability: 0.75,
      parameters: {
        mtbsoSeconds: 1350,
        mtbsoIsLowerBound: 0,
        meanTimeToRestoreSeconds: 450,
        resolutionSeconds: 300,
        frameLossRatio: 0,
      },
      definition: { settings: { judgedBy: 'counts (Annex D) of frame loss (C1)' } },
    });
  });

  test('with no outage MTBSO is a lower bound, and with no evidence there is none', () => {
    expect(judged([up(0, 600)]).parameters).toMatchObject({ mtbsoSeconds: 600, mtbsoIsLowerBound: 1 });
    const idle = reportOn([transfer(0, 60, 0, 0)], { definition: 'x147' });
    expect([idle.results[0].parameters.mtbsoSeconds, codesOf(idle.warnings)]).toEqual([
      null,
      ['nothing-to-judge'],
    ]);
  });

  test('status decides for an idle circuit, and keeps its exact edges', () => {
    const result = judged([transfer(0, 300, 0, 0), up(0, 300), outage(17, 23, 'PVC inactive')]);
    expect([result.totals.good, spansOf(result), causesOf(result)]).toEqual([
      294,
      [[17, 23]],
      ['PVC inactive'],
    ]);
  });

  test('samples of status are no finer than their interval', () =>
    expect(judged([sample(0, 'up'), sample(300, 'up')], { trust: '5m' }).parameters.resolutionSeconds).toBe(
      300,
    ));

  test('seconds of two ways, joined where nothing was lost, are judged as a slow loop over blocks judges them', () => {
    const way = fc.array(fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 5, 10), { minLength: 120, maxLength: 120 });
    fc.assert(
      fc.property(way, way, (...ways) => {
        const evidence = ways.flatMap((losses, place) => {
          const more = { direction: ['forward', 'backward'][place] };
          return [
            ...runsOf(losses, (lost) => !lost).map(([from, to]) =>
              transfer(from, to, 10 * (to - from), 0, more),
            ),
            ...losses.flatMap((lost, second) => (lost ? transfer(second, second + 1, 10, lost, more) : [])),
          ];
        });
        const isDown = Array.from({ length: 120 }, (_, second) =>
          ways.some((losses) => total(losses.slice(second - (second % 10)).slice(0, 10)) > 10),
        );
        const result = judged([...evidence.toReversed(), ...evidence]);
        expect([spansOf(result), result.totals.unknown]).toEqual([runsOf(isDown, Boolean), 0]);
      }),
    );
  });

  test('one way can show an outage, but not that the circuit is available', () => {
    const forward = [0, 50, 0].map((lost, place) =>
      transfer(60 * place, 60 * place + 60, 100, lost, { direction: 'forward' }),
    );
    expect(judged([...forward, up(120, 180, 'backward')]).totals).toMatchObject({
      unknown: 60,
      bad: 60,
      good: 60,
    });
  });

  test('a round trip is charged to each way, unless its loss is placed or the ways speak for themselves', () => {
    expect(verdictOn({ sent: 100, lost: 16, roundTrip: true })).toBe('frame loss (C1)');
    expect(verdictOn({ sent: 100, lost: 16, lostThere: 8, lostBack: 8, roundTrip: true })).toBe('up');
    const ways = ['forward', 'backward'].map((direction) => transfer(0, 60, 100, 8, { direction }));
    expect(judged([...ways, transfer(0, 60, 100, 16, { roundTrip: true })]).availability).toBe(1);
  });

  test('frames that were counted an interval late are not lost', () =>
    expect(
      judged([transfer(0, 60, 100, 30), transfer(60, 120, 100, -30, { received: 130 })]).availability,
    ).toBe(1));

  test('counts for an hour say that they are too coarse', () =>
    expect(codesOf(reportOn([transfer(0, 3600, 100, 0)], { definition: 'x147' }).warnings)).toEqual([
      'long-blocks',
    ]));
});

describe('estimators', () => {
  const loopbacks = (text) =>
    [...text].flatMap((mark, second) =>
      mark === ' '
        ? []
        : transfer(second, second + 1, undefined, undefined, {
            circuit: { loopbacks: 1, unanswered: Number(mark === 'x') },
          }),
    );

  test.each([
    [
      '..xxx..x..',
      1,
      [
        [2, 5],
        [7, 8],
      ],
      6,
    ],
    ['..xxx..x..', 3, [[2, 5]], 7],
    ['..xx  x...', 3, [], 5],
  ])('Annex C: %s, with %i misses', (text, minMisses, outages, good) => {
    const result = judged(loopbacks(text), { minMisses });
    expect([spansOf(result), result.totals.good, result.parameters.resolutionSeconds]).toEqual([
      outages,
      good,
      1,
    ]);
  });

  test('a method can be chosen, and any round trip can stand for a loopback', () => {
    const evidence = [up(0, 60), transfer(0, 60, 60, 12, { roundTrip: true })];
    const by = (method) => judged(evidence, { method });
    expect(['all', 'status', 'counts', 'loopback'].map((method) => by(method).totals.bad)).toEqual([
      60, 0, 60, 12,
    ]);
    expect([causesOf(by('loopback')), by('loopback').definition.settings.judgedBy]).toEqual([
      ['no loopback reply'],
      'loopback (Annex C)',
    ]);
  });

  test("a device's 15 s in 300 s, which are not added to the same time by status", () => {
    const reported = transfer(0, 300, 0, 0, { availableTime: 285_000, unavailableTime: 15_000 });
    expect(judged([reported]).availability).toBe(0.95);
    expect(judged([reported, outage(100, 115)]).totals.bad).toBe(15);
  });

  test('Annex E: 0, 0, 864 and 2592 s down in a day', () => {
    const evidence = new Evidence();
    [0, 0, 864, 2592].forEach((down, place) =>
      evidence.add({ name: `pvc${place}`, labels: {} }, [up(0, 86_400), outage(0, down)]),
    );
    expect(analyze(evidence, { definition: 'x147', settings: { network: 'core' } }).groups).toMatchObject([
      { name: 'core', parameters: { circuits: 4, networkAvailability: 0.99 } },
    ]);
  });
});

describe('X.144', () => {
  const parametersOf = (more, settings) => judged([transfer(0, 300, 1000, 100, more)], settings).parameters;

  test('frames', () =>
    expect(
      parametersOf({
        errored: 9,
        extra: 1,
        circuit: { excessSent: 200, excessLost: 60, distorted: 45, excessDistorted: 7 },
      }),
    ).toMatchObject({
      ...{ frameLossRatio: 0.1, committedFrameLossRatio: 40 / 800, excessFrameLossRatio: 0.3 },
      ...{ residualFrameErrorRatio: 0.01, extraFrameRate: 1 / 300 },
      ...{
        frameDistortionRatio: 45 / 900,
        committedFrameDistortionRatio: 38 / 760,
        excessFrameDistortionRatio: 7 / 140,
      },
    }));

  test('bits: BS 8000, BR 990, BL 1000, BM 10, BE 5, BX 0', () =>
    expect(
      parametersOf({
        circuit: {
          bitsSent: 10_000,
          bitsLost: 1000,
          bitsMissing: 10,
          bitsErrored: 5,
          bitsExtra: 0,
          bitsDistorted: 90,
        },
      }),
    ).toMatchObject({
      bitLossRatio: 0.101,
      residualBitErrorRatio: 1 / 600,
      bitDistortionRatio: 0.01,
      residualErrorRatio: 0.1015,
    }));

  test('what was not counted is left out', () =>
    expect(Object.keys(parametersOf({})).filter((name) => /Ratio|Rate|Delay/.test(name))).toEqual([
      'frameLossRatio',
      'committedFrameLossRatio',
    ]));

  test('jitter takes the 1000 delays that reach the 99.5th percentile 99 times in 100', () => {
    expect(1 - 0.995 ** 1000).toBeCloseTo(0.993346, 6);
    const of = (length) =>
      parametersOf({ delay: summariseDelays(Array.from({ length }, (_, place) => 10 + (place % 21))) });
    expect([
      of(999).frameDelayJitterSeconds,
      of(1000).frameDelayJitterSeconds,
      of(21).meanDelaySeconds,
    ]).toEqual([undefined, 0.02, 0.02]);
  });

  test('round trips are kept apart from delays one way', () => {
    const evidence = [
      transfer(0, 60, 9, 0, { delay: summariseDelays([10]) }),
      transfer(0, 60, 9, 0, { delay: summariseDelays([20, 40]), roundTrip: true }),
    ];
    expect(judged(evidence).parameters).toMatchObject({
      meanDelaySeconds: 0.01,
      meanRoundTripSeconds: 0.03,
      maxRoundTripSeconds: 0.04,
    });
  });

  test.each([
    [517, { atmBitErrors: 1e-6 }, 11, 4.653143e-3],
    [517, { atmCellLoss: 1e-5 }, 11, 1.099945e-4],
    [
      517,
      { atmMisinsertion: 1e-5, atmBitErrors: 1e-6, atmSevereBlocks: 1e-4 },
      11,
      4.653143e-3 + 1.099945e-4 + 1e-4,
    ],
    [128 * 48 - 8, { atmSevereBlocks: 1e-4 }, 128, 2e-4],
    [32_768 * 48 - 8, { atmSevereBlocks: 1e-4 }, 32_768, 1 - 0.9999 ** 256],
  ])('Annex C: %i octets with %j', (atmFrameOctets, settings, cells, loss) =>
    expect(parametersOf({}, { atmFrameOctets, ...settings })).toMatchObject({
      atmCellsPerFrame: cells,
      atmFrameLossRatio: expect.closeTo(loss, 8),
    }),
  );

  test('footnote 15: 128 cells hold about 12 frames of 517 octets, and 32,768 hold 3042 and not the printed 3014', () => {
    const cellsFor = (frames) =>
      parametersOf({}, { atmFrameOctets: 517 * frames, atmCellLoss: 0 }).atmCellsPerFrame;
    expect([11, 12].map((frames) => cellsFor(frames) <= 128)).toEqual([true, false]);
    expect([3042, 3043].map((frames) => cellsFor(frames) <= 32_768)).toEqual([true, false]);
  });
});

test.each([
  [{ resets: -1 }, '"resets" is not a count'],
  [{ reset: 1 }, 'did you mean'],
  [{ callsFailed: 1 }, '"callsFailed" needs "calls"'],
  [{ excessSent: 11 }, '"excessSent" is more than "sent"'],
  [{ excessSent: 8, excessLost: 0 }, 'more frames with DE=0 were lost than sent'],
])('the counts %j are refused', (circuit, message) =>
  expect(() => judged([transfer(0, 1, 10, 5, { circuit })])).toThrow(message),
);
