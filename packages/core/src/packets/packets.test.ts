import fc from 'fast-check';
import { expect, test } from 'vitest';
import { at, resultOf, total } from '../../test/support.js';
import { delayVariations, PacketCounter, PacketMatcher } from '../index.ts';

/** Packets 1 to `count` leave a second apart. An arrival is a number, or [number, delay, isErrored]. */
function transfersOf(count, arrivals, counting = {}, more = {}) {
  const [matcher, counter] = [new PacketMatcher(3000), new PacketCounter(counting)];
  for (let key = 1; key <= count; key++) {
    matcher.send(key, { time: at(key - 1), end: at(key), octets: 100, ...more });
  }
  for (const arrival of arrivals) {
    const [key, delay = 1, isErrored] = [arrival].flat();
    if (matcher.arrive(key, delay, isErrored) === 'unknown') counter.addSpurious();
  }
  for (const packet of matcher.settle(Infinity)) counter.add(packet);
  return counter.take(true);
}
const parametersOf = (transfers, settings) =>
  resultOf(transfers, { settings: { minPackets: 1, maxLoss: '99%', ...settings } }).parameters;
const upTo = (count) => Array.from({ length: count }, (_, place) => place + 1);
const withDelays = (delays) =>
  transfersOf(
    delays.length,
    delays.map((delay, place) => [place + 1, delay]),
  );
const DELAYS = [12, 10, 15, 11, 30, 14];

test('of 100 packets, 90 successful, 2 errored and 8 lost', () => {
  const arrivals = upTo(92).map((key) => [key, 1, key <= 2]);
  expect(parametersOf(transfersOf(100, arrivals))).toMatchObject({
    iplr: 0.08,
    iper: 2 / 92,
    octetRate: 90,
    packetRate: 0.9,
  });
});

test('§6.2: the statistics of six delays', () => {
  const parameters = parametersOf(withDelays(DELAYS));
  expect(parameters).toMatchObject({
    minDelaySeconds: 0.01,
    medianDelaySeconds: 0.013,
    delayVariationSeconds: 0.02,
    maxInterPacketVariationSeconds: 0.019,
  });
  expect(parameters.ipdvSeconds).toBeUndefined();
  expect(parameters.iptdSeconds).toBeCloseTo(0.015333, 6);
  expect(parameters.meanInterPacketVariationSeconds).toBeCloseTo((2 + 5 + 4 + 19 + 16) / 5000, 12);
  expect(parametersOf(withDelays(DELAYS), { quantile: '50%' }).quantileDelaySeconds).toBe(0.012);
});

test('each form of variation', () => {
  expect(delayVariations(DELAYS, 'least')).toEqual([2, 0, 5, 1, 20, 4]);
  expect(delayVariations(DELAYS, 'first')).toEqual([0, -2, 3, -1, 18, 2]);
  expect(delayVariations(DELAYS, 'previous')).toEqual([null, -2, 5, -4, 19, -16]);
  expect(delayVariations([10, null, 20, 30], 'previous')).toEqual([null, null, null, 10]);
  expect(delayVariations([10, null, 20, 30], 'mean')).toEqual([-10, null, 0, 10]);
  expect(delayVariations([0, 18, 45, 60], { spacing: 20 })).toEqual([0, 2, -5, 0]);
});

test.each([
  [2019, 0.999, 0.998, 0.031],
  ['yd', 0.999, 0.998, 0.031],
  [2002, 0.999, 0.998, 0.06],
  ['jt', 0.995, 0.99, 0.06],
])(
  'delays of 1 to 1000 ms under %s: the quantile, the variation, and the share within 30 ms',
  (edition, quantileDelaySeconds, delayVariationSeconds, share) => {
    const parameters = parametersOf(withDelays(upTo(1000)), { edition, variationObjective: '30ms' });
    expect(parameters).toMatchObject({ quantileDelaySeconds, delayVariationSeconds, ipdvSeconds: 0.998 });
    expect(parameters.delayVariationWithinShare).toBeCloseTo(share, 12);
  },
);

test('§6.6: reordering', () => {
  expect(parametersOf(transfersOf(5, [1, 3, 2, 4, 5]))).toMatchObject({ iprr: 0.2, maxReorderExtent: 1 });
  expect(parametersOf(transfersOf(5, [1, 5, 2, 3, 4]))).toMatchObject({ iprr: 0.6, maxReorderExtent: 3 });
  const withLoss = transfersOf(5, [1, 3, 2, 4]);
  expect([2019, 2002].map((edition) => parametersOf(withLoss, { edition }).iprr)).toEqual([1 / 4, 1 / 5]);
});

test('§6.8 and §6.9: duplicates are taken out first', () =>
  expect(parametersOf(transfersOf(5, [1, 2, 2, 2, 3, 3, 5]))).toMatchObject({
    iplr: 0.2,
    duplicateRatio: 0.75,
    replicatedRatio: 0.5,
    iprr: 0,
  }));

test('a packet at Tmax arrived, a later one is only lost, and one never sent is spurious', () =>
  expect(parametersOf(transfersOf(4, [[2, 3000], [1, 3001], 3, 4, 9], { seesAll: true }))).toMatchObject({
    iplr: 0.25,
    iprr: 0,
    spuriousPackets: 1,
    spuriousPacketRate: 0.25,
  }));

test('§6.10: blocks of 9 that mend 3, with 3, 4 and 0 impaired', () => {
  const arrivals = upTo(27).filter((key) => ![1, 2, 3, 10, 11, 12, 13].includes(key));
  const ratioUnder = (repair, own = arrivals) =>
    parametersOf(transfersOf(27, own, { repair })).impairedBlockRatio;
  expect(ratioUnder({ mends: 3, packets: 9 })).toBe(1 / 3);
  // The day begins on a multiple of 9 s.
  expect(ratioUnder({ mends: 3, interval: 9000 })).toBe(1 / 3);
  expect(
    ratioUnder(
      { mends: 3, packets: 9, wait: 50 },
      arrivals.map((key) => [key, key === 4 ? 51 : 50]),
    ),
  ).toBe(2 / 3);
});

test('§6.7: a block of 10 s that loses 3 is severe, and one that loses 2 is not', () => {
  const transfers = transfersOf(
    60,
    upTo(60).filter((key) => ![1, 2, 3, 11, 12].includes(key)),
  );
  expect(
    [2019, 2002, 'jt'].map((edition) => parametersOf(transfers, { edition }).severeLossBlockRatio),
  ).toEqual([1 / 6, 0, undefined]);
});

test('slots that lost nothing are joined within their minute, and no shorter block is judged than a lossy slot', () => {
  const transfers = transfersOf(
    120,
    upTo(120).filter((key) => key !== 25),
  );
  expect(transfers.map(({ time, end }) => (end - time) / 1000)).toEqual([20, 10, 30, 60]);
  expect(
    ['10s', '1s'].map(
      (severeBlock) => parametersOf(transfers, { severeBlock, severeLoss: '5%' }).severeLossBlockRatio,
    ),
  ).toEqual([1 / 12, undefined]);
});

test('YD/T 1171 §8.3.1: a buffer sized at the 99% quantile makes a loss of 1e-3 about 1.1%', () => {
  const arrivals = upTo(9990).map((key) => [key, key <= 100 ? 90 : 10]);
  expect(
    parametersOf(transfersOf(10_000, arrivals), { variationObjective: '50ms' }).lossAfterBufferRatio,
  ).toBeCloseTo(0.011, 6);
});

test('between clocks that differ there is variation, and no delay', () => {
  const parameters = parametersOf(
    transfersOf(
      6,
      DELAYS.map((delay, place) => [place + 1, delay - 500]),
      {},
      { isOffset: true },
    ),
  );
  expect(parameters).toMatchObject({
    delayVariationSeconds: 0.02,
    maxInterPacketVariationSeconds: 0.019,
  });
  expect(Object.keys(parameters).filter((name) => /DelaySeconds|iptd/.test(name))).toEqual([]);
});

test('a drift of 100 ppm over an hour adds no more variation than it does in a minute', () => {
  const arrivals = upTo(3600).map((key) => [key, key / 10]);
  expect(parametersOf(transfersOf(3600, arrivals, {}, { isOffset: true })).delayVariationSeconds).toBeCloseTo(
    0.0059,
    6,
  );
});

test('any arrivals, in slots of any length, count as the definitions read word for word do', () => {
  const arrivals = fc.array(fc.tuple(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 0, max: 3500 })), {
    maxLength: 80,
  });
  fc.assert(
    fc.property(arrivals, fc.constantFrom(500, 1000, undefined), (all, slot) => {
      const timely = all.filter(([, delay]) => delay <= 3000).map(([key]) => key);
      const firsts = [...new Set(timely)];
      const transfers = transfersOf(40, all, { slot });
      const sumOf = (name) => total(transfers.map((each) => each[name] ?? 0));
      expect(['sent', 'lost', 'duplicated', 'replicated', 'reordered'].map(sumOf)).toEqual([
        40,
        40 - firsts.length,
        timely.length - firsts.length,
        firsts.filter((key) => timely.indexOf(key) !== timely.lastIndexOf(key)).length,
        firsts.filter((key, place) => firsts.slice(0, place).some((earlier) => earlier > key)).length,
      ]);
      expect(total(transfers.map(({ time, end }) => end - time))).toBe(40_000);
    }),
  );
});
