import { expect, test } from 'vitest';
import { circuit, management, packetLayer, serial, serviceLevel } from '../../test/circuits.js';
import { codesOf, recorded } from '../../test/support.js';

/** Two recordings, 300 s apart. */
const between = (before, after) =>
  recorded([
    { ...serial(100_000), ...before },
    { ...serial(130_000), ...after },
  ]);
const timeOf = ({ totals: { good, bad, unknown, excluded }, outages }) => [
  [good, bad, unknown, excluded].map(Math.round),
  outages[0]?.cause,
];

test('FRAME-RELAY-DTE-MIB: a change is placed by its stamp, and a flap is unknown', async () => {
  const { results } = await between(
    {
      ...management(1),
      ...circuit(0),
      ...circuit(16),
      ...circuit(17),
      ...circuit(18),
      ...circuit(19, { 3: 1 }),
    },
    {
      ...{
        ...management(1),
        ...circuit(0),
        ...circuit(16, { 6: 500, 8: 20 }),
        ...circuit(17, { 3: 3, 11: 124_000 }),
      },
      ...{ ...circuit(18, { 11: 110_000 }), ...circuit(19, { 3: 1 }) },
    },
  );
  expect(Object.keys(results)).toEqual(['Se0', ...[16, 17, 18, 19].map((dlci) => `Se0:dlci-${dlci}`)]);
  expect([16, 17, 18, 19].map((dlci) => timeOf(results[`Se0:dlci-${dlci}`]))).toEqual([
    [[300, 0, 0, 0], undefined],
    [[240, 60, 0, 0], 'PVC inactive'],
    [[200, 0, 100, 0], undefined],
    [[0, 0, 300, 0], undefined],
  ]);
  // What it sends and what it receives are two flows.
  expect(results['Se0:dlci-16']).toMatchObject({
    definition: { name: 'x147' },
    labels: { cir: '64000' },
    parameters: { framesSent: 500 },
  });
  expect(results['Se0:dlci-16'].parameters).not.toHaveProperty('frameLossRatio');
});

test('FRAME-RELAY-DTE-MIB: an active circuit is down while link management has failed', async () => {
  const objects = { ...management(2), ...circuit(16) };
  expect(timeOf((await between(objects, objects)).results['Se0:dlci-16'])).toEqual([
    [0, 300, 0, 0],
    'link integrity failure',
  ]);
});

test.each([
  ['1500 ticks unavailable on an idle circuit', { 18: 1500 }, [[285, 15, 0, 0], 'reported by the device']],
  ['more ticks than there was time', { 18: 40_000 }, [[0, 300, 0, 0], 'reported by the device']],
  ['899 of 1000 committed frames delivered', { 4: 1000, 2: 899 }, [[0, 300, 0, 0], 'frame loss (C1)']],
  ['more delivered than offered', { 4: 1000, 2: 1003, 5: 10, 3: 12 }, [[300, 0, 0, 0], undefined]],
])('FRSLD-MIB: %s', async (_, values, expected) => {
  const { results } = await between(serviceLevel(16), serviceLevel(16, values));
  expect(timeOf(results['r:Se0:dlci-16:2->8'])).toEqual(expected);
});

test('FRSLD-MIB: loss is 1 less the ratio that X.144 IV.2 prints, by class and from the wide counters', async () => {
  const wide = (...counts) =>
    Object.fromEntries(counts.map((count, place) => [10 + place, 2n ** 60n + count]));
  const { results } = await between(
    serviceLevel(16, wide(0n, 0n, 0n, 0n)),
    serviceLevel(16, wide(990n, 100n, 1000n, 400n)),
  );
  expect(results['r:Se0:dlci-16:2->8']).toMatchObject({
    availability: 1,
    parameters: { committedFrameLossRatio: 0.01, excessFrameLossRatio: 0.75, frameLossRatio: 310 / 1400 },
  });
});

test('FRSLD-MIB: an interval with a purge in it is not counted', async () => {
  const found = await between(
    { ...serviceLevel(16), ...serviceLevel(17) },
    { ...serviceLevel(16, { 4: 1000 }, 120_000), ...serviceLevel(17) },
  );
  expect([Object.keys(found.results), codesOf(found)]).toEqual([
    ['Se0', 'r:Se0:dlci-17:2->8'],
    expect.arrayContaining(['counter-reset']),
  ]);
});

// Two calls and one PVC are held, so there are 600 circuit-seconds for disconnects and 900 for resets.
test.each([
  ['a trickle of traffic', { 14: 1 }, undefined],
  ['13 resets and 6 clears', { 6: 13, 4: 6 }, undefined],
  ['14 resets', { 6: 14 }, 'resets'],
  ['7 clears', { 4: 7 }, 'disconnects'],
  ['10 calls, and 11 failures', { 11: 10, 12: 11 }, 'failed calls'],
])('RFC1382-MIB: %s', async (_, values, cause) => {
  const { results } = await between(packetLayer(), packetLayer(values));
  expect([results['Se0:x25'].definition.name, ...timeOf(results['Se0:x25'])]).toEqual([
    'x137',
    cause ? [0, 300, 0, 0] : [300, 0, 0, 0],
    cause,
  ]);
});
