import { expect, test } from 'vitest';
import { analyze } from '../../../../packages/core/src/index.ts';
import { recordFiles } from '../../../../packages/sdk/src/testing/index.ts';
import { captureOf, session, udp } from '../../test/captures.js';
import { probesAdapter } from '../index.ts';

async function read(captures, config = {}) {
  const files = Object.fromEntries(captures.map((packets, place) => [`${place}.pcap`, captureOf(packets)]));
  const { evidence, warnings } = await recordFiles(probesAdapter, files, config);
  const results = Object.fromEntries(
    analyze(evidence).results.map((result) => [result.labels.direction ?? result.subject, result]),
  );
  return { ...results, codes: warnings.map(({ code }) => code) };
}
const range = (from, to) => Array.from({ length: to - from }, (_, place) => from + place);

test.each([862, 40_000])(
  'STAMP on port %i gives the round trip, and the loss and variation of each way',
  async (port) => {
    const found = await read([session(180, { port, lostThere: [5, ...range(70, 100)], lostBack: [20, 21] })]);
    expect(found['round-trip']).toMatchObject({
      totals: { good: 120, bad: 60 },
      parameters: { iplr: 3 / 120, overallPacketsLost: 33 },
    });
    expect(found['round-trip'].parameters.meanRoundTripSeconds).toBeCloseTo(0.03, 5);
    expect(found.forward).toMatchObject({
      totals: { good: 120, bad: 60 },
      parameters: { iplr: 1 / 120, delayVariationSeconds: expect.closeTo(0, 5) },
    });
    expect(found.backward).toMatchObject({ totals: { bad: 0 }, parameters: { iplr: 2 / 119 } });
    expect([found.forward.parameters.meanDelaySeconds, found.codes]).toEqual([undefined, []]);
  },
);

test('requests that were never answered are an outage, but not those whose replies the capture did not wait for', async () => {
  expect((await read([session(60, { port: 40_000, lostThere: range(0, 60) })]))['round-trip']).toMatchObject({
    availability: 0,
    parameters: { overallPacketsSent: 57 },
  });
});

test('requests that the capture lacks are unknown time', async () => {
  const found = await read([session(120).filter(([time]) => time < 30_000 || time >= 40_000)]);
  expect([found['round-trip'].totals, found.codes]).toMatchObject([
    { good: 110, bad: 0, unknown: 10 },
    ['missing-requests'],
  ]);
});

test('a capture at the reflector is refused with the cure, and other UDP is not taken for STAMP', async () => {
  await expect(read([session(10, { at: 'reflector' })])).rejects.toThrow(
    'Capture at the sender, or at both ends and pass --pair',
  );
  await expect(
    read([range(0, 10).map((place) => [place, udp([1, 53], [2, 53], Buffer.alloc(60, place))])]),
  ).rejects.toThrow('nothing to judge in 10 packets: 10 UDP');
});

/** Ten packets a second each way for two minutes. `fateOf` gives the delays and the changes of those that go from the first end. */
function ends(fateOf, { offset = 0, hops = 1 } = {}) {
  const [near, far] = [[], []];
  for (let id = 0; id < 1200; id++) {
    const packet = (from, to, ttl, fill = 1) =>
      udp([from, 9], [to, 9], Buffer.alloc(40, 1).fill(fill, 30), { id, ttl });
    const { delays = [10], fill } = fateOf(id) ?? {};
    near.push([100 * id, packet(1, 2, 64)], [100 * id + 30, packet(2, 1, 64 - hops)]);
    far.push(...delays.map((delay) => [100 * id + delay + offset, packet(1, 2, 64 - hops, fill)]), [
      100 * id + 10 + offset,
      packet(2, 1, 64),
    ]);
  }
  return [near, far];
}
const [THERE, BACK] = ['192.0.2.1 → 192.0.2.2', '192.0.2.2 → 192.0.2.1'];
const FATES = {
  100: { delays: [] },
  200: { delays: [3011] },
  300: { fill: 2 },
  400: { delays: [10, 11, 12] },
  500: { delays: [150] },
};

test('a pair of captures gives every outcome of Y.1540 §5.5, in whichever order they are named', async () => {
  const [near, far] = ends((id) => FATES[id]);
  far.push([70_000, udp([1, 9], [2, 9], Buffer.from('never sent'))]);
  for (const captures of [
    [near, far],
    [far, near],
  ]) {
    const found = await read(captures, { pair: true, synchronised: true });
    expect(found[THERE].parameters).toMatchObject({
      ...{
        packetsSent: 1200,
        packetsLost: 2,
        iper: 1 / 1198,
        duplicateRatio: 2 / 1197,
        replicatedRatio: 1 / 1197,
        iprr: 1 / 1197,
        spuriousPackets: 1,
      },
      ...{ medianDelaySeconds: 0.01, maxDelaySeconds: 0.15 },
    });
    expect([found[BACK].parameters, found.codes]).toMatchObject([{ iplr: 0, meanDelaySeconds: 0.02 }, []]);
  }
});

test.each([
  [1, 7000],
  [0, 7000],
  [0, -7000],
])(
  'with %i hops between, and clocks %i ms apart, it gives loss and variation but no delay',
  async (hops, offset) => {
    const found = await read(
      ends((id) => FATES[id], { offset, hops }),
      { pair: true, synchronised: true },
    );
    expect(found[BACK].parameters).toMatchObject({ iplr: 0, spuriousPackets: 0 });
    expect(found[THERE].parameters).toMatchObject({ packetsLost: 2, maxInterPacketVariationSeconds: 0.14 });
    expect([
      found[THERE].parameters.meanDelaySeconds,
      found[BACK].parameters.meanDelaySeconds,
      found.codes,
    ]).toEqual([undefined, undefined, ['clocks-disagree']]);
  },
);

test('what was sent while only one end was capturing is not lost', async () => {
  const [near, far] = ends(() => undefined);
  const found = await read([near, far.filter(([time]) => time > 20_000 && time < 100_000)], { pair: true });
  expect([found[THERE].parameters, found[BACK].parameters]).toMatchObject([
    { overallPacketsLost: 0, overallPacketsSent: 800 },
    { overallPacketsLost: 0, spuriousPackets: 0 },
  ]);
  expect(found.codes).toEqual(['far-end-silent']);
  await expect(read([near], { pair: true })).rejects.toThrow('takes two captures');
});
