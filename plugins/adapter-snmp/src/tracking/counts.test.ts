// What agents in the field do to their counters, shown with two recordings 300 s apart.
import { expect, test } from 'vitest';
import { codesOf, port, recorded } from '../../test/support.js';

const [BEFORE, AFTER] = [500_000, 530_000];
const ENGINE_TIME = '1.3.6.1.6.3.10.2.1.3.0';

async function between(before, after, config) {
  const seen = await recorded([before, after], config);
  return {
    ...seen.results.eth0.parameters,
    result: seen.results.eth0,
    codes: codesOf(seen).filter((code) => code !== 'octets-ambiguous'),
  };
}

test('the counts of M.2301 §8.1, across a wrap', async () => {
  const counts = {
    11: 989_900 - 296,
    12: 10_000,
    13: 20,
    14: 25,
    15: 5,
    17: 990_000,
    18: 10_000,
    19: 30,
    20: 10,
  };
  expect(await between(port(BEFORE, { 11: 4_294_967_000 }), port(AFTER, counts))).toMatchObject({
    packetsReceived: 999_950,
    packetsSent: 1_000_000,
    iper: 30 / 999_950,
    outDiscardRatio: 3e-5,
    outErrorRatio: 1e-5,
    iplr: null,
    result: {
      availability: 1,
      totals: { good: 300, unknown: 0 },
      labels: { device: 'r', ifName: 'eth0', ifIndex: '1' },
    },
    codes: [],
  });
});

test('multicast and broadcast take the place of the deprecated count of the two', async () => {
  const after = port(AFTER, { 11: 100, 12: 999 }, { 2: 20, 3: 3 });
  expect((await between(port(BEFORE, {}, { 2: 0, 3: 0 }), after)).packetsReceived).toBe(123);
});

test('a counter that is not used cannot spoil those that are', async () => {
  const [before, after] = [1n, 1001n].map((count, step) =>
    port(step ? AFTER : BEFORE, { 12: 9 - step }, { 7: count, 8: 1n, 9: 1n, 15: 100_000 }),
  );
  expect(await between(before, after)).toMatchObject({ packetsReceived: 1000, codes: [] });
});

test.each([
  ['soon before the wrap', port(4_060_800_000), port(30_000)],
  ['that the counters show', port(30_000, {}, { 6: 99n, 7: 99n }), port(90_000, {}, { 6: 5n, 7: 5n })],
  [
    'that the engine shows',
    ...[300, 900].map((seconds) => ({
      ...port(100 * seconds),
      [ENGINE_TIME]: [2, seconds],
      '1.3.6.1.6.3.10.2.1.2.0': [2, seconds],
    })),
  ],
])('a reboot %s gives no interval', async (_, before, after) =>
  expect((await between(before, after)).codes).toContain('recordings-apart'),
);

test('the uptime wraps at 497 days, and that is no restart', async () => {
  const engine = (seconds) => ({ [ENGINE_TIME]: [2, seconds] });
  const [before, after] = [port(4_294_967_000), port(29_704, { 11: 7 })];
  expect(await between(before, after)).toMatchObject({
    packetsReceived: 7,
    result: { totals: { good: 300 } },
  });
  expect(
    (await between({ ...before, ...engine(42_949_670) }, { ...after, ...engine(42_949_970) }))
      .packetsReceived,
  ).toBe(7);
  expect((await between({ ...before, ...engine(42_949_670) }, { ...after, ...engine(297) })).codes).toContain(
    'recordings-apart',
  );
});

test('a reboot is not read as a wrap', async () => {
  const { iper, packetsReceived, codes } = await between(
    port(BEFORE, { 11: 4e9, 14: 4e9 }),
    port(12_000, { 11: 50, 14: 1 }),
  );
  expect([iper, packetsReceived, codes]).toEqual([null, undefined, ['recordings-apart', 'one-recording']]);
});

test('with no sysUpTime, the engine time gives the interval', async () => {
  const [before, after] = [100, 400].map((seconds) => ({
    ...port(undefined, { 11: seconds }),
    [ENGINE_TIME]: [2, seconds],
  }));
  expect(await between(before, after)).toMatchObject({
    packetsReceived: 300,
    result: { totals: { good: 300 } },
  });
});

test.each([
  ['counters that were cleared', [{ 11: 3e8, 14: 9 }], [{ 11: 5, 14: 9 }], 'counter-reset'],
  [
    'an error counter that was cleared, on a line fast enough to wrap it',
    [{ 14: 9 }, { 7: 1n, 15: 400_000 }],
    [{ 14: 1 }, { 7: 99n, 15: 400_000 }],
    'counter-reset',
  ],
  ['a 64-bit counter that fell', [{}, { 7: 99n }], [{}, { 7: 5n }], 'counter-reset'],
  ['a new discontinuity time', [{}, { 19: 0 }], [{ 11: 5 }, { 19: 510_000 }], 'counter-reset'],
  ['a change of width', [{ 11: 5 }], [{ 11: 9 }, { 7: 9n }], 'counter-reset'],
  ['a counter near 2^64', [{}, { 7: 5n }], [{}, { 7: 2n ** 64n - 9n }], 'counter-implausible'],
  ['more than the line can carry', [{ 5: 1e7 }], [{ 5: 1e7, 11: 1e8 }], 'counter-implausible'],
  [
    '32-bit packet counters that could wrap twice',
    [{}, { 15: 10_000 }],
    [{ 11: 5 }, { 15: 10_000 }],
    'counter-ambiguous',
  ],
])('%s: the interval is not counted, and the state still is', async (_, before, after, code) => {
  const seen = await between(port(BEFORE, ...before), port(AFTER, ...after));
  expect(seen).toMatchObject({ iper: null, result: { availability: 1 } });
  expect(seen.packetsReceived).toBeUndefined();
  expect(seen.codes).toContain(code);
});

test('an interval longer than Annex A allows is pointed out', async () => {
  const after = (minutes) => between(port(BEFORE), port(BEFORE + minutes * 6000, { 11: 5 }));
  expect([(await after(14)).codes, (await after(20)).codes]).toEqual([[], ['interval-too-long']]);
});

test('32-bit octets that could wrap twice are left out, and the packets kept', async () => {
  const seen = await recorded([port(BEFORE), port(AFTER, { 10: 7000, 11: 10 })]);
  expect(codesOf(seen)).toEqual(['octets-ambiguous']);
  expect(seen.results.eth0.parameters.packetsReceived).toBe(10);
  expect(seen.results.eth0.parameters.octetsReceived).toBeUndefined();
});

test('64-bit columns are used whatever ifHighSpeed says, exactly, and each only if it counts', async () => {
  const [before, after] = [0, 1].map((step) =>
    port(
      step ? AFTER : BEFORE,
      { 11: 1, 17: 40 + 2 * step },
      { 7: 2n ** 60n + BigInt(3 * step), 11: 0n, 15: 0 },
    ),
  );
  expect(await between(before, after)).toMatchObject({ packetsReceived: 3, packetsSent: 2 });
});

test.each([
  ['ifSpeed is stuck at 4.29G', { 5: 4_294_967_295 }, { 15: 100_000 }, undefined],
  ['ifHighSpeed is in bit/s', { 5: 0 }, { 15: 4e9 }, { eth0: 100_000 }],
  ['the speed is wrong, and overridden', { 5: 1e7 }, {}, { 'eth*': 100_000 }],
  ['the speed of a tunnel is nominal', { 3: 131, 5: 9000 }, {}, undefined],
])('real traffic is believed where %s', async (_, entry, extension, speeds) => {
  const [before, after] = [1n, 40_000_000_001n].map((count, step) =>
    port(step ? AFTER : BEFORE, entry, { ...extension, 7: count }),
  );
  expect((await between(before, after, { speeds })).packetsReceived).toBe(4e10);
});

test('ifHighSpeed in bit/s is not taken for a million times the speed', async () => {
  const [before, after] = [0, 9].map((count) => port(count ? AFTER : BEFORE, { 11: count }, { 15: 1e9 }));
  expect(await between(before, after)).toMatchObject({ packetsReceived: 9, codes: [] });
});

test('counters that an agent caches stand still and then leap, and that is no outage', async () => {
  const { results } = await recorded(
    [0, 0, 0, 3_000_000].map((count, poll) => port(BEFORE + 100 * poll, { 11: count })),
  );
  expect(results.eth0).toMatchObject({
    availability: 1,
    outages: [],
    parameters: { packetsReceived: 3_000_000 },
  });
});

test('a counter that is missing is flagged, and not taken for 0', async () => {
  const seen = await between(port(BEFORE, { 14: undefined }), port(AFTER, { 11: 5, 14: undefined }));
  expect(seen).toMatchObject({ iper: null, ipdr: 0, codes: ['counter-missing'] });
});

test('an interface that gets another ifIndex is the same subject, and takes nothing from the one that had it', async () => {
  const two = (ticks, first, second) => ({ ...port(ticks, first, {}, 1), ...port(ticks, second, {}, 2) });
  const { results } = await recorded([
    two(BEFORE, { 11: 10 }, { 2: 'eth1', 11: 5000 }),
    two(AFTER, { 2: 'eth1', 11: 5100 }, { 11: 20 }),
    two(AFTER + 30_000, { 2: 'eth1', 11: 5200 }, { 11: 27 }),
  ]);
  expect(Object.keys(results)).toEqual(['eth0', 'eth1']);
  expect(results.eth0).toMatchObject({
    labels: { ifIndex: '2' },
    parameters: { packetsReceived: 7 },
    totals: { good: 300.001, unknown: 299.999 },
  });
});

test.each([
  ['went down', { 8: 1 }, { 8: 2, 9: 510_000 }, { good: 100, bad: 200 }],
  ['came up', { 8: 7, 9: 5 }, { 8: 1, 9: 525_050 }, { bad: 250.5, good: 49.5 }],
  ['was shut down', { 8: 1 }, { 7: 2, 8: 2, 9: 510_000 }, { good: 100, excluded: 200 }],
  ['flapped unseen', { 8: 1 }, { 8: 1, 9: 520_000 }, { unknown: 200, good: 100 }],
  ['changed with no stamp', { 8: 1 }, { 8: 2 }, { unknown: 300 }],
  ['does not know its state', { 8: 4 }, { 8: 4 }, { unknown: 300 }],
])('an interface that %s', async (_, before, after, totals) => {
  const { result } = await between(port(BEFORE, before), port(AFTER, after));
  expect(result.totals).toEqual({ unit: 'seconds', good: 0, bad: 0, unknown: 0, excluded: 0, ...totals });
});
