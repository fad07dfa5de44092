import { recordFiles } from '@availkit/sdk/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyze } from '../../../../packages/core/src/index.ts';
import { iso, lines, read, T0 } from '../../test/support.js';
import { filesAdapter } from '../index.ts';
import { nonConforming } from './bridge.ts';

/** Each row begins with its seconds after T0. */
const table = (header, ...rows) =>
  lines(header, ...rows.map(([seconds, ...cells]) => [iso(seconds), ...cells].join()));

async function judged(text, config) {
  const recording = await read(text, config);
  const { results } = analyze(recording.evidence, {});
  const outages = results[0].outages.map(({ start, seconds, cause }) => [
    (Date.parse(start) - T0) / 1000,
    seconds,
    cause,
  ]);
  return { ...recording, ...results[0], results, outages };
}

describe('counts', () => {
  test('a row lasts until the next, and one that is missing, blank or wrong is unknown', async () => {
    const found = await judged(
      table(
        'Time,Frames Sent,Frames Lost,Errored',
        [0, 1000, 100, 9],
        [60, 1000, 101, 0],
        [120, 1000, 100, 10],
        [240, '', '', ''],
        [300, 5, 6, 0],
        [360, 900, 0, 0],
      ),
    );
    expect(found).toMatchObject({
      definition: { name: 'x147' },
      totals: { good: 120, bad: 120, unknown: 180 },
      source: { content: 'transfers', skippedRows: 1 },
    });
    expect(found.parameters).toMatchObject({ frameLossRatio: 100 / 1900, residualFrameErrorRatio: 9 / 1800 });
  });

  test('circuits and directions are told apart, and a repeated row counts once', async () => {
    const rows = [
      [0, 60, 16, 'forward', 10, 10],
      [0, 60, 16, 'backward', 10, 5],
      [0, 60, 17, 'tx', 10, 10],
      [0, 60, 17, 'rx', 10, 9],
    ];
    const { results } = await judged(
      table('time,interval_s,dlci,direction,offered,delivered', ...rows, rows[3]),
    );
    expect(
      results.map(({ subject, availability, parameters }) => [subject, availability, parameters.framesSent]),
    ).toEqual([
      ['16', 0, undefined],
      ['17', 1, 20],
    ]);
  });

  test('resets and bits are for x137', async () =>
    expect(
      await judged(
        table(
          'time,bits_sent,bits_errored,resets',
          [0, 1e5, 0, 4],
          [300, 1e5, 0, 5],
          [600, 1e5, 0, 0],
          [900, 1e5, 101, 0],
        ),
      ),
    ).toMatchObject({
      definition: { name: 'x137' },
      outages: [
        [300, 300, 'resets'],
        [900, 300, 'residual errors'],
      ],
    }));

  test('a mean delay is weighted by its count, and gives no jitter without its least and greatest', async () => {
    const rows = [
      [0, 9, 0, 10, 3000],
      [60, 9, 0, 30, 1000],
    ];
    const { parameters } = await judged(table('time,sent,lost,delay_ms,delays', ...rows));
    expect([
      parameters.meanDelaySeconds,
      parameters.maxDelaySeconds,
      parameters.frameDelayJitterSeconds,
    ]).toEqual([0.015, undefined, undefined]);
    const whole = table(
      'time,sent,lost,delay_ms,delays,min_delay_ms,max_delay_ms',
      [...rows[0], 8, 12],
      [...rows[1], 9, 48],
    );
    expect((await judged(whole)).parameters.frameDelayJitterSeconds).toBe(0.04);
  });

  test('running totals are refused until they are declared, and a restart is left out', async () => {
    const rows = Array.from({ length: 13 }, (_, place) => [60 * place, 100 * place, place < 3 ? 0 : 50]);
    await expect(read(table('time,sent,lost', ...rows))).rejects.toThrow('--cumulative');
    expect(await judged(table('time,sent,lost', ...rows, [780, 7, 0]), { cumulative: true })).toMatchObject({
      ...{ outages: [[120, 60, 'frame loss (C1)']], totals: { good: 660 }, codes: ['counter-restarts'] },
    });
  });

  test.each([
    [table('time,sent,lost', [0, 9, 0]), 'Add a column "end" or "interval"'],
    [table('time,sent,lost', [0, 9, 0], [0, 8, 0]), 'two rows give different counts'],
    [table('time,direction,sent,lost', [0, 'east', 9, 0]), 'not forward or backward'],
    [table('time,sent,received', [0, 9, 3], [60, 9, 3]), 'sent and lost (or delivered)'],
    [table('time,sent,lost,delay', [0, 9, 0, 5], [60, 9, 0, 5]), '--duration-unit'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

  test.each([
    ['requests', 'time,status,sent,lost', [0, 200, 9, 0]],
    ['counts', 'time,calls,failed_calls', [0, 9, 2]],
    ['counts', 'time,calls,failed_calls,disconnects', [0, 9, 2, 1]],
    ['counts', 'time,total,errors,sent,lost', [0, 9, 2, 9, 0]],
    ['samples', 'time,state,sent,lost', [0, 'up', 9, 0]],
    ['levels', 'time,delay', [0, 9]],
    ['levels', 'time,loopback', [0, 9]],
    ['outages', 'start,minutes,cause,sent,lost', [0, 5, 'fibre', 9, 9]],
  ])('%s with the columns %s are still that', async (content, header, row) =>
    expect((await read(table(header, row))).source.content).toBe(content),
  );
});

test('the results of loopbacks, beside a file of counts for the same circuit', async () => {
  const loopbacks = table(
    'time,loopback,rtt_ms',
    ...[...'..xxx.....'].map((mark, second) => (mark === 'x' ? [second, 'timeout', ''] : [second, 'ok', 40])),
  );
  const files = {
    'a.csv': loopbacks,
    'b.csv': table('time,interval,sent,lost', [0, '10s', 100, 0], [10, '50s', 100, 0]),
  };
  const { evidence } = await recordFiles(filesAdapter, files, { subject: 'pvc' });
  expect(analyze(evidence, {}).results).toMatchObject([
    {
      totals: { good: 57 },
      outages: [{ start: iso(2).replace('.000', ''), seconds: 3, cause: 'no loopback reply' }],
      parameters: { meanRoundTripSeconds: 0.04 },
    },
  ]);
});

describe('frames', () => {
  const frames = (...rows) => table('time,bits,de,delay_ms,de_out', ...rows);
  const countsOf = async (text, contract) => (await read(text, { contract })).observations[0].circuit;

  test.each([
    [0.9, 1],
    [1, 0],
    [1.1, 0],
  ])('X.144 Annex A: of 500 bits at 0, 0.5 and %d s, %i break a Bc of 1000', async (third, overCommitted) =>
    expect(
      await countsOf(
        frames(...[0, 0.5, third].map((time) => [time, 500, 0, 20, 0])),
        'bc=1000,tc=1s,line=50000',
      ),
    ).toMatchObject({ overCommitted }),
  );

  test('the bridge agrees with summing each window afresh', () =>
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(40), fc.integer({ min: 1, max: 30 }))), (steps) => {
        let now = 0;
        const all = steps.map(([gap, bits]) => ({ first: (now += gap), last: (now += bits), bits }));
        const kept = [];
        const load = (frame, edge) =>
          [...kept, frame]
            .filter((each) => each[edge] > frame[edge] - 100)
            .reduce((sum, { bits }) => sum + bits, 0);
        const expected = all.filter(
          (frame) => load(frame, 'first') > 50 || load(frame, 'last') > 50 || !kept.push(frame),
        );
        expect(nonConforming(all, 50, 100)).toEqual(expected);
      }),
    ));

  test('frames that are bunched or marked on the way are distorted, and late ones are lost', async () => {
    const text = frames(
      [0, 1000, 0, 520, 0],
      [1, 1000, 0, 20, 0],
      [3, 500, 0, 20, 1],
      [5, 500, 0, 20, 0],
      [6, 200, 1, 20, 1],
      [7, 200, 1, 3000, 1],
      [8, 200, 1, '', ''],
    );
    expect(
      (await judged(text, { contract: 'bc=1000,be=400,tc=1s,epsilon=100ms,tmax=2s' })).parameters,
    ).toMatchObject({
      ...{
        committedFrameLossRatio: 0,
        excessFrameLossRatio: 2 / 3,
        bitLossRatio: 400 / 3600,
        nonConformingFrames: 0,
      },
      ...{ frameDistortionRatio: 2 / 5, committedFrameDistortionRatio: 2 / 4, excessFrameDistortionRatio: 0 },
      ...{ committedBitDistortionRatio: 1500 / 3000, meanDelaySeconds: 0.12 },
    });
  });

  test('loss of traffic that breaks its contract is no outage', async () => {
    const text = frames([0, 900, 0, 20, 0], [0.1, 900, 0, 'lost', '']);
    expect([
      (await judged(text)).availability,
      (await judged(text, { contract: 'bc=1000,tc=1s' })).availability,
    ]).toEqual([0, null]);
  });

  test.each(['tc=1s', 'bc=1000', 'bc=1k,tc=1s', 'bc=1,tc=1s,epsilon=1s', 'bc=1,tc=1s,cir=1'])(
    'the contract %s is refused',
    (contract) => expect(read(frames([0, 8, 0, 1, 0]), { contract })).rejects.toThrow('expected bc=BITS'),
  );
});
