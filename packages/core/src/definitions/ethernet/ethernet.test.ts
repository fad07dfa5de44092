import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resultUnder } from '../../../test/agreements.js';
import {
  at,
  codesOf,
  transfer as counted,
  reportOn,
  runsOf,
  spansOf,
  T0,
  total,
} from '../../../test/support.js';
import { composeVariation, isoTime, summariseDelays } from '../../index.ts';

/** "2G 1S" is GGS. S is severe, G is not, and U is unknown. */
const spelt = (runs) => runs.split(' ').flatMap((run) => Array(parseInt(run)).fill(run.at(-1)));
const state = (name, from, to, more) => ({
  kind: 'state',
  state: name,
  time: at(from),
  end: at(to),
  ...more,
});
const slots = (runs, more, size = 1) =>
  spelt(runs).flatMap((mark, slot) =>
    mark === 'U' ? [] : counted(size * slot, size * (slot + 1), 100, mark === 'S' ? 100 : 0, more),
  );
const judged = (observations, seconds, settings, definition = 'y1563') =>
  reportOn(observations, { definition, settings, from: T0, to: at(seconds) });
const resultOf = (...given) => judged(...given).results[0];

describe('the state machine', () => {
  test.each([
    ['5G 9S 16G', [], 100, 0],
    ['9S 1G 9S 11G', [], 100, 0],
    ['5G 10S 15G', [[5, 15]], 66.667, 0],
    ['5G 10S 9G 1S 15G', [[5, 25]], 50, 0],
    ['10G 12S 5G', [[10, 27]], 37.037, 5],
    ['10G 7S', [], 100, 7],
  ])('%s', (runs, outages, percent, provisional) => {
    const result = resultOf(slots(runs), spelt(runs).length);
    expect([spansOf(result), result.parameters.provisionalSeconds]).toEqual([outages, provisional]);
    expect(100 * result.availability).toBeCloseTo(percent, 3);
  });

  test.each([
    ['5G 10S 25G', '10G 12S 18G', [[5, 22]], 0.575],
    ['6S 24G', '6G 6S 18G', [], 1],
  ])('unites forward %s and backward %s as states', (forward, backward, outages, availability) => {
    const both = [...slots(forward, { direction: 'forward' }), ...slots(backward, { direction: 'backward' })];
    const result = resultOf(both, spelt(forward).length);
    expect([spansOf(result), result.availability]).toEqual([outages, availability]);
  });

  test('knows nothing of both directions while one is unseen, unless the other is down', () => {
    const both = [
      ...slots('20G 10S 10G', { direction: 'forward' }),
      ...slots('10G 30U', { direction: 'backward' }),
    ];
    expect(resultOf(both, 40).totals).toMatchObject({ good: 10, bad: 10, unknown: 20 });
  });

  test('gives the figures of MEF for n = 5 and p = 3', () => {
    const input = slots('2G 4S 1G 2S 1G 6S 2G 1S 6G', {}, 10);
    const result = resultOf(input, 250, { consecutive: 5, highLossRun: 3 }, 'mef');
    expect([spansOf(result), result.availability]).toEqual([[[100, 190]], 0.64]);
    expect(result.parameters).toMatchObject({ highLossIntervals: 6, consecutiveHighLossIntervals: 1 });
  });

  test('shows the seconds around an outage', () => {
    const [{ strip }] = resultOf(slots('10G 3S 2G 10S 4G 1S 12G 3U'), 45).outages;
    expect(strip).toEqual({
      slotSeconds: 1,
      consecutive: 10,
      starts: [isoTime(T0)],
      rows: [{ slots: ['..........xxx..XXXXXXXXXXooooX............???'] }],
    });
  });

  /** The streaming table of §9.2, a slot at a time. Gives true for down, false for up, and undefined for unknown. */
  function slowly(marks, needed, isScheduled = () => true) {
    const states = [];
    const pending = [];
    let isDown = false;
    const commit = () => pending.splice(0).forEach((slot) => (states[slot] = isDown));
    marks.forEach((mark, slot) => {
      if (mark === 'U' || !isScheduled(slot)) return commit();
      pending.push(slot);
      if (pending.length === needed && (mark === 'S') !== isDown) isDown = !isDown;
      if ((mark === 'S') === isDown) commit();
    });
    commit();
    return marks.map((_, slot) => states[slot]);
  }

  const runs = fc.array(
    fc.record({
      mark: fc.constantFrom('G', 'G', 'G', 'S', 'S', 'S', 'U'),
      length: fc.integer({ min: 1, max: 7 }),
      cut: fc.nat(6),
    }),
    { minLength: 5, maxLength: 30, size: 'max' },
  );
  /** Each run in two chunks, cut anywhere, as counts or as states. */
  function chunked(all, direction) {
    let start = 0;
    return all.flatMap(({ mark, length, cut }) => {
      const edges = [start, start + Math.min(cut, length), (start += length)];
      return [0, 1].flatMap((part) => {
        const [from, to] = edges.slice(part);
        if (mark === 'U' || to === from) return [];
        if ((cut + part) % 3 === 0) return state(mark === 'S' ? 'down' : 'up', from, to, { direction });
        return counted(from, to, 10 * (to - from), mark === 'S' ? 10 * (to - from) : 0, { direction });
      });
    });
  }
  const marksOf = (all, length) =>
    Array.from(
      { length },
      (_, slot) => all.flatMap(({ mark, length }) => Array(length).fill(mark))[slot] ?? 'U',
    );

  test('agrees with a slot-by-slot one, however the evidence is chunked, ordered and repeated', () => {
    const anchor = { mark: 'G', length: 1, cut: 0 };
    fc.assert(
      fc.property(
        runs,
        runs,
        fc.integer({ min: 1, max: 6 }),
        fc.nat(40),
        (forward, backward, needed, from) => {
          const lanes = [
            [anchor, ...forward],
            [anchor, ...backward],
          ];
          const observations = [...chunked(lanes[0], 'forward'), ...chunked(lanes[1], 'backward')];
          const shuffled = [...observations.toReversed(), ...observations.slice(3, 9)];
          const settings = { consecutive: needed, highLossRun: 2 };
          const [result] = reportOn(shuffled, {
            definition: 'y1563',
            settings,
            from: at(from),
            to: at(220),
          }).results;

          const marks = lanes.map((lane) => marksOf(lane, 220));
          const states = marks.map((each) => slowly(each, needed));
          const both = states[0].map((one, slot) =>
            slot < from ? null : one || states[1][slot] || (one === undefined ? one : states[1][slot]),
          );
          expect(spansOf(result)).toEqual(runsOf(both, (each) => each === true));
          expect(result.totals.good).toBe(both.filter((each) => each === false).length);
          const highLoss = marks.map((each, lane) =>
            runsOf(
              each.map((mark, slot) => slot >= from && mark === 'S' && !states[lane][slot]),
              Boolean,
            ),
          );
          // Where nothing was measured, there is no count.
          const { highLossIntervals = 0, consecutiveHighLossIntervals = 0 } = result.parameters;
          expect({ highLossIntervals, consecutiveHighLossIntervals }).toEqual({
            highLossIntervals: Math.max(
              ...highLoss.map((each) => total(each.map(([start, end]) => end - start))),
            ),
            consecutiveHighLossIntervals: Math.max(
              ...highLoss.map((each) => each.filter(([start, end]) => end - start >= 2).length),
            ),
          });
        },
      ),
    );
  });

  test.each(['restart', 'through'])('agrees with it around maintenance, with %s', (maintenance) =>
    fc.assert(
      fc.asyncProperty(runs, fc.nat(60), fc.integer({ min: 1, max: 15 }), async (all, from, length) => {
        const lane = [{ mark: 'G', length: 1, cut: 0 }, ...all];
        const isScheduled = (slot) => slot < from || slot >= from + length;
        const result = await resultUnder(
          chunked(lane),
          {
            definition: { name: 'y1563', consecutive: 4, maintenance },
            period: { calendar: 'day' },
            maintenance: [{ from: isoTime(at(from)), to: isoTime(at(from + length)) }],
          },
          '2026-01-01',
        );
        const states = slowly(marksOf(lane, 220), 4, maintenance === 'restart' ? isScheduled : undefined);
        const count = (wanted) => states.filter((each, slot) => each === wanted && isScheduled(slot)).length;
        expect(result.totals).toMatchObject({ good: count(false), bad: count(true), excluded: length });
      }),
    ),
  );

  test('leaves out all of a slot that maintenance touches', async () => {
    const maintenance = [{ from: isoTime(at(25)), to: isoTime(at(41)) }];
    const written = { definition: 'mef', period: { calendar: 'day' }, maintenance };
    expect((await resultUnder(slots('100G'), written, '2026-01-01')).totals).toMatchObject({
      good: 70,
      excluded: 30,
    });
  });
});

describe('a severe second', () => {
  const severeIn = (observations, seconds, settings) =>
    resultOf(observations, seconds, settings).parameters.severeSeconds;

  test('loses more than half', () => {
    expect([50, 51].map((lost) => severeIn([counted(0, 1, 100, lost)], 1))).toEqual([0, 1]);
  });

  test('is not one that is idle or too thin, unless there is a defect', () => {
    expect(severeIn([counted(0, 1, 0, 0), counted(1, 2, 4, 4)], 2, { minFrames: 5 })).toBe(0);
    expect(severeIn([counted(0, 1, 0, 0), state('down', 0, 1)], 1)).toBe(1);
    expect(severeIn([state('up', 0, 3), state('down', 0.6, 2.6)], 3)).toBe(2);
  });

  test('goes by the frames that were counted in it, before any defect', () => {
    expect(severeIn([...slots('20G'), state('down', 0, 20)], 20)).toBe(0);
  });

  test('is placed by a defect, where loss was counted over a longer time', () => {
    const result = resultOf([counted(0, 60, 6000, 1200), state('down', 30, 42, { cause: 'cut' })], 60);
    expect(result.outages).toMatchObject([{ start: isoTime(at(30)), seconds: 12, cause: 'cut' }]);
  });

  test('is unknown where a long count could hide an outage', () => {
    const totalsWith = (lost) => resultOf([counted(0, 900, 9000, lost)], 900).totals;
    expect([50, 51, 8950, 8951].map(totalsWith)).toMatchObject([
      { good: 900 },
      { unknown: 900 },
      { unknown: 900 },
      { bad: 900 },
    ]);
    expect(codesOf(judged([counted(0, 900, 9000, 8951)], 900).warnings)).toEqual(['spread-loss']);
  });

  test('is told by round trips only where there is nothing better', () => {
    const roundTrips = slots('40S', { roundTrip: true });
    expect(resultOf([...roundTrips, ...slots('20G')], 40).totals).toMatchObject({ good: 20, bad: 20 });
  });

  test('is unknown where the evidence is in doubt', () => {
    expect(resultOf([...slots('30S'), state('unknown', 0, 25)], 30).totals).toMatchObject({
      bad: 0,
      unknown: 25,
    });
  });
});

describe('parameters', () => {
  test('of loss, errors and rates', () => {
    const { parameters } = resultOf(
      [counted(0, 1, 100, 8, { errored: 2, extra: 3, receivedOctets: 9200 }), counted(1, 2, 0, 0)],
      2,
    );
    expect(parameters).toMatchObject({
      frameLossRatio: 0.08,
      frameErrorRatio: 2 / 92,
      frameRate: 45,
      octetRate: 4600,
      spuriousFrameRate: 1.5,
    });
  });

  test('of delay and both kinds of variation', () => {
    const timed = (second, delays, variations) =>
      counted(second, second + 1, 2, 0, {
        delay: summariseDelays(delays),
        variation: summariseDelays(variations),
      });
    const { parameters } = resultOf([timed(0, [10, 12], [2]), timed(1, [11, 15], [1, 4])], 2, {
      variationObjective: '2ms',
    });
    const milliseconds = {
      minDelay: 10,
      meanDelay: 12,
      medianDelay: 11.5,
      maxDelay: 15,
      delayVariation: 5,
      meanInterFrameVariation: 7 / 3,
      quantileInterFrameVariation: 4,
      rmsInterFrameVariation: Math.sqrt(7),
    };
    for (const [name, value] of Object.entries(milliseconds)) {
      expect(parameters[`${name}Seconds`], name).toBeCloseTo(value / 1000, 12);
    }
    expect(parameters.delayVariationWithinShare).toBe(0.75);
  });

  test('come from available time only, with its short runs of severe seconds', () => {
    const delayed = slots('10G 3S 10G 10S 5G 1S 11G').map((each, second) => ({
      ...each,
      delay: summariseDelays([second >= 23 && second < 39 ? 900 : 5]),
    }));
    expect(resultOf(delayed, 50).parameters).toMatchObject({
      framesSent: 3400,
      framesLost: 300,
      maxDelaySeconds: 0.005,
    });
  });

  test('of both directions are from the time in which both were available', () => {
    const lossy = slots('40G', { direction: 'backward' }).map((each, second) => ({
      ...each,
      lost: second < 10 ? 30 : 1,
    }));
    expect(resultOf([...slots('10S 30G', { direction: 'forward' }), ...lossy], 40).parameters).toMatchObject({
      forwardFrameLossRatio: 0,
      backwardFrameLossRatio: 0.01,
      frameLossRatio: 0.01,
    });
  });

  test('keep loss below zero in the count, and out of the ratio', () => {
    const report = judged([counted(0, 1, 100, -2, { received: 102 })], 1);
    expect([report.results[0].parameters, codesOf(report.warnings)]).toMatchObject([
      { framesLost: -2, frameLossRatio: 0 },
      ['negative-loss'],
    ]);
  });
});

describe("a device's own verdict", () => {
  const reported = (down, more) => ({
    kind: 'transfer',
    time: T0,
    end: at(900),
    availableTime: (900 - down) * 1000,
    unavailableTime: down * 1000,
    ...more,
  });

  test('stands as it is', () => {
    const report = judged([reported(30, { highLoss: 4, consecutiveHighLoss: 1 })], 900, {}, 'mef');
    expect(report.results[0]).toMatchObject({
      totals: { good: 870, bad: 30 },
      parameters: { highLossIntervals: 4, reportedConsecutiveHighLoss: 1 },
    });
    expect(codesOf(report.warnings)).toEqual(['judged-by-device']);
  });

  test('speaks for no more than its interval, and for no count that it lacks', () => {
    const offTheGrid = [reported(0, { time: at(3), end: at(903) }), counted(3, 903, 900, 0)];
    const { totals, parameters } = resultOf(offTheGrid, 1000, {}, 'mef');
    expect([totals.good, parameters.highLossIntervals]).toEqual([900, undefined]);
  });

  test('gives only bounds for both directions', () => {
    const both = [reported(30, { direction: 'forward' }), reported(50, { direction: 'backward' })];
    expect(resultOf(both, 900, {}, 'mef').totals).toMatchObject({ good: 820, bad: 50, unknown: 30 });
  });

  test('gives only bounds for a part of its interval', () => {
    expect(resultOf([reported(100)], 840, {}, 'mef').totals).toMatchObject({
      good: 740,
      bad: 40,
      unknown: 60,
    });
  });
});

describe('composition', () => {
  test('gives the figure of Appendix III.4', () => {
    expect(
      composeVariation(
        [
          [1, 1, 1, 1],
          [0, 0, 2, 2],
        ],
        0.9,
      ),
    ).toBeCloseTo(2.872273, 6);
    expect(composeVariation([[0, 0]], 0.9)).toBe(0);
  });

  test('gives one segment its own quantile, and normal segments the normal one', () => {
    expect(composeVariation([{ rms: 2, quantile: 9 }], 0.999)).toBeCloseTo(9, 9);
    const normal = (rms) => ({ rms, quantile: 3.2905267314919 * rms });
    expect(composeVariation([normal(3), normal(4)], 0.999)).toBeCloseTo(5 * 3.2905267314919, 9);
  });

  test('refuses what it cannot use', () => {
    expect(() => composeVariation([[1]], 99.9)).toThrow('between 0 and 1');
    expect(() => composeVariation([[]], 0.9)).toThrow('at least one sample');
    expect(() => composeVariation([{ rms: undefined, quantile: 1 }], 0.9)).toThrow('as numbers');
  });
});
