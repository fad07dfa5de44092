import { parseSettings } from '@availkit/core';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { bottleneck, policer, simulatedCircuit } from '../../test/simulated-circuit.js';
import { faultsInTest } from '../requests.ts';
import { atLayer, bestOf, limitOf } from './intervals.ts';
import { Measurement } from './measurement.ts';
import { SETTINGS } from './settings.ts';

const FAR_END = { target: '127.0.0.1', key: 'some long key' };

test.each([
  [972, 1470, 42, 1.0286, 999.771],
  [97.2, 1470, 46, 1.0313, 100.242],
  [956, 1446, 54, 1.0373, 991.701],
  [990, 1250, 14, 1.0112, 1001.088],
])(
  'Y.1540 X and XII: %d Mbit/s in packets of %d, with %d bytes more',
  (rate, size, header, factor, converted) => {
    expect(atLayer(1, size, header)).toBeCloseTo(factor, 4);
    expect(atLayer(rate, size, header)).toBeCloseTo(converted, 3);
  },
);

async function search(circuit, settings = {}, cap = 1e9, rate) {
  const given = parseSettings(z.object(SETTINGS), { ...FAR_END, ...settings }, 'the test');
  const run = { figures: {}, keep: () => {}, report: () => {} };
  const visit = { near: '127.0.0.1', far: '127.0.0.1', welcome: { rate: cap } };
  const measurement = new Measurement(given, visit, run);
  return {
    ...(await (rate ? measurement.verify(circuit, rate) : measurement.search(circuit))),
    ...run.figures,
  };
}
const through = (wire) => simulatedCircuit({ overhead: 28, ...wire });

test('the maximum is of a sub-interval, and each mode has its own', async () => {
  const count = (packets) => ({
    drops: 0,
    sent: { frames: packets, octets: 0, missed: 0, held: 0, pushedBack: 1 },
    received: { frames: packets, arrivedOctets: 1250 * packets },
  });
  const circuit = {
    carry: () => [5000, 9900, 10_000, 9950].map((packets, index) => ({ index, forward: [count(packets)] })),
  };
  expect(await search(circuit, { duration: '4s', preamble: '0s', bimodal: 2 })).toMatchObject({
    ...{
      outcome: 'pass',
      capacityBitsPerSecond: 100e6,
      firstModeBitsPerSecond: 99e6,
      secondModeBitsPerSecond: 100e6,
    },
    ...{ udpPayloadBitsPerSecond: 97.76e6, ethernetBitsPerSecond: 101.44e6, lineBitsPerSecond: 103.04e6 },
  });
  expect(bestOf([{ rate: 1 }, { rate: 2, isFirst: true }, { rate: 2 }])).toHaveProperty('isFirst');
});

test.each([
  ['a short queue', () => bottleneck(12e6, 10), {}],
  ['a deep queue', () => bottleneck(12e6, 600), { search: 'C' }],
  ['a policer', () => policer(12e6, 10_000), { flows: 3 }],
])('the engine finds the capacity behind %s, 40 ms away', async (_, forward, settings) => {
  const found = await search(through({ forward: forward(), latency: 20, lanes: settings.flows }), {
    duration: '5s',
    ...settings,
  });
  expect(found).toMatchObject({ outcome: 'pass', isLowerBound: false });
  expect(Math.abs(found.capacityBitsPerSecond / 12e6 - 1)).toBeLessThan(0.01);
  expect(found.minRoundTripSeconds).toBeGreaterThanOrEqual(0.04);
});

test('a fixed rate over a satellite loses nothing, though its round trip is longer than a slot and the wait', async () => {
  const settings = { duration: '1s', subInterval: '100ms', wait: '50ms' };
  expect(await search(through({ latency: 300 }), settings, 1e9, 1e6)).toMatchObject({
    outcome: 'pass',
    fixedRateLossRatio: 0,
  });
});

test("a search that meets a cap gives a lower bound, which settles nothing if the cap is the far end's", async () => {
  const brief = { duration: '2s', preamble: '0s' };
  expect(await search(through({}), { ...brief, maxRate: '7.5Mbit/s' })).toMatchObject({
    outcome: 'pass',
    isLowerBound: true,
    capacityBitsPerSecond: expect.closeTo(7.5e6, -5),
  });
  expect((await search(through({}), { ...brief, maxRate: '1Mbit/s', subInterval: '100ms' })).cause).toMatch(
    /too few packets/,
  );
  expect(await search(through({}), brief, 5e6)).toMatchObject({
    outcome: 'inconclusive',
    cause: expect.stringMatching(/cap of 5 Mbit/),
  });
  expect(await search(through({}), { ...brief, atLeast: '4Mbit/s' }, 5e6)).toMatchObject({ outcome: 'pass' });
});

test.each([
  ['a sender that falls short', { shortfall: 0.2, pushedBack: 3 }, 'host'],
  ['a socket that drops', { drops: 1, pushedBack: 3 }, 'host'],
  ['a queue that never empties', { roundTrips: [20, 40] }, 'path'],
  ['a search that is still rising', {}, 'time'],
  ['a sender that falls short, and still overfills the path', { shortfall: 0.02, lost: 100 }, 'path'],
])('what limits the rate, with %s', (_, own, limit) => {
  const interval = { rate: 1e8, sent: 1000, lost: 0, drops: 0, shortfall: 0, pushedBack: 0, roundTrips: [1] };
  expect(
    limitOf(
      [
        { ...interval, rate: 5e7, pushedBack: 1 },
        { ...interval, ...own },
      ],
      1e9,
      { direction: 'forward', tolerance: 0.01 },
    ).limit,
  ).toBe(limit);
});

test.each([
  [{ duration: '2500ms' }, 'duration'],
  [{ bimodal: 10 }, 'bimodal'],
  [{ rate: '1Mbit/s', verify: true }, 'rate'],
  [{ atLeast: '50Mbit/s', maxRate: '50Mbit/s' }, 'atLeast'],
  [{ preamble: '6s' }, 'preamble'],
])('%j is refused', (settings, name) =>
  expect(faultsInTest({ category: 'capacity', ...FAR_END, ...settings })).toMatchObject([{ path: [name] }]),
);
