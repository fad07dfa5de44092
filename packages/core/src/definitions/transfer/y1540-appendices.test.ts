import { expect, test } from 'vitest';
import { codesOf, reportOn, resultOf, transfer } from '../../../test/support.js';
import { composeSections, plannedDelayOf, summariseDelays } from '../../index.ts';
import { sequentialLines, sequentialTest, zOf } from './loss-tests.ts';

const packets = (count, isLost) =>
  Array.from({ length: count }, (_, place) => ({ sent: 1, lost: Number(isLost(place)) }));
const seconds = (count, isLost, more) =>
  packets(count, isLost).map(({ lost }, place) => transfer(place, place + 1, 1, lost, more));

test('IV.2: the lines of the sequential test', () => {
  const { slope, height } = sequentialLines(0.2);
  expect([slope, height].map((value) => value.toFixed(6))).toEqual(['0.110292', '4.432679']);
  expect([41 * slope - height, 41 * slope + height].map((value) => value.toFixed(4))).toEqual([
    '0.0893',
    '8.9546',
  ]);
});

test.each([
  ['no loss', () => false, 41, false],
  ['9 lost in 41', (place) => place % 5 === 0, 41, true],
  ['all lost', () => true, 5, true],
  ['only the first lost', (place) => place === 0, 50, false],
])('IV.2: with %s it decides at the packet that it should', (_, isLost, count, isDown) => {
  expect([count - 1, count].map((length) => sequentialTest(packets(length, isLost), 0.2))).toEqual([
    undefined,
    isDown,
  ]);
  const availabilities = [count - 1, count].map(
    (length) => resultOf(seconds(length, isLost), { settings: { decideBy: 'sequential' } }).availability,
  );
  expect(availabilities).toEqual([null, Number(!isDown)]);
});

test.each([
  [17, 1.614, 1, 1],
  [18, 1.936, 0, 1],
  [21, 2.905, 0, 1],
  [22, 3.227, 0, 0],
])('IV.3: %i lost of 60 has z = %f', (lost, z, ...availabilities) => {
  expect(zOf({ sent: 60, lost }, 0.2)).toBeCloseTo(z, 3);
  expect(
    ['z95', 'z99.9'].map(
      (decideBy) => resultOf([transfer(0, 60, 60, lost)], { settings: { decideBy } }).availability,
    ),
  ).toEqual(availabilities);
});

test('§7.1, Note 4: one subject of two ways is unavailable while either is, and unknown while only one is seen', () => {
  const way = (direction, down) =>
    [0, 1, 2, 3, 4].map((block) =>
      transfer(60 * block, 60 * block + 60, 60, down.includes(block) ? 13 : 0, { direction }),
    );
  expect(resultOf([...way('forward', [1, 2]), ...way('backward', [2, 3])]).availability).toBe(0.4);
  expect(resultOf(way('forward', [1])).totals).toMatchObject({ good: 0, bad: 60, unknown: 240 });
});

test('a round trip is judged by its worse way, where its loss can be placed', () => {
  const availabilityOf = (placed) =>
    resultOf([transfer(0, 60, 100, 30, { roundTrip: true, ...placed })]).availability;
  expect(
    [
      {},
      { lostThere: 15, lostBack: 15 },
      { lostThere: 21, lostBack: 9 },
      { lostThere: 12, lostBack: 18 },
    ].map(availabilityOf),
  ).toEqual([0, 1, 0, 0]);
});

test("loss that may be the other way's makes no outage, and no available time", () => {
  const report = reportOn([
    transfer(0, 60, 60, 6, { unplaced: 6 }),
    transfer(60, 120, 60, 60, { unplaced: 60 }),
  ]);
  expect(report.results[0]).toMatchObject({
    totals: { good: 60, bad: 0, unknown: 60 },
    parameters: { iplr: 0.1, iplrMargin: 0.1, overallLossRatio: 0.55 },
  });
  expect(codesOf(report.warnings)).toEqual(['loss-in-doubt']);
});

test('a test stream that keeps the pace of Mav speaks for just its own time, and a few packets make an outage only beyond doubt', () => {
  const totalsOf = (transfers, settings) => resultOf(transfers, { settings }).totals;
  const paced = { paced: true };
  expect(totalsOf([transfer(0, 60, 58, 12, paced)])).toMatchObject({ bad: 60 });
  expect(totalsOf([transfer(0, 60, 53, 0, paced)])).toMatchObject({ unknown: 60 });
  expect(totalsOf([transfer(0, 60, 58, 0, paced)], { minPackets: 60 })).toMatchObject({ unknown: 60 });
  expect(totalsOf([transfer(0, 40, 400, 0, paced)])).toMatchObject({ good: 40, unknown: 20 });
  expect(totalsOf([transfer(57, 60, 3, 1, paced)])).toMatchObject({ good: 0, bad: 0 });
  expect(totalsOf([transfer(57, 60, 3, 3, paced)])).toMatchObject({ bad: 3 });
});

test("Mav set to the edition's own value is told apart from the default, since it judges otherwise", () => {
  const settingsOf = (settings) => resultOf([transfer(0, 60, 60, 0)], { settings }).definition.settings;
  expect(settingsOf({ minPackets: 60 })).not.toEqual(settingsOf({}));
});

test('§6.11: use of a section, and its series', () => {
  const quarters = [2, 4, 4, 4, 5, 5, 7, 9].map((rate, place) =>
    transfer(900 * place, 900 * place + 900, 1000, 0, { receivedOctets: (rate * 900) / 8 }),
  );
  expect(resultOf(quarters, { settings: { capacity: '20bit/s' } }).parameters).toMatchObject({
    ...{ usedBitsPerSecond: 5, utilisationRatio: 0.25, availableBitsPerSecond: 15 },
    ...{
      meanUsedBitsPerSecond: 5,
      deviationUsedBitsPerSecond: 2,
      minUsedBitsPerSecond: 2,
      medianUsedBitsPerSecond: 4,
      maxUsedBitsPerSecond: 9,
    },
  });
});

test('§6.11.2: the tight section need not be the narrowest', () => {
  const sections = [
    ['100bit/s', 20],
    ['1kbit/s', 950],
  ].map(
    ([capacity, used]) =>
      resultOf([transfer(0, 60, 60, 0, { receivedOctets: (60 * used) / 8 })], { settings: { capacity } })
        .parameters,
  );
  expect(composeSections(sections)).toEqual({
    iplr: 0,
    capacityBitsPerSecond: 100,
    availableBitsPerSecond: 50,
    tightCapacityBitsPerSecond: 1000,
  });
});

test('YD/T 1171 §9.2: loss and delay across sections', () => {
  expect(composeSections([0.01, 0.02, 0.03].map((iplr) => ({ iplr }))).iplr).toBeCloseTo(0.058906, 9);
  const section = (mean, deviation, upper, least) => ({
    meanDelaySeconds: mean,
    deviationDelaySeconds: deviation,
    minDelaySeconds: least,
    ipdvSeconds: upper - least,
  });
  const path = composeSections([section(10, 3, 25, 5), section(20, 4, 40, 12)]);
  expect([path.iptdSeconds, path.quantileDelaySeconds.toFixed(4), path.ipdvSeconds.toFixed(4)]).toEqual([
    30,
    '52.4024',
    '35.4024',
  ]);
  expect(composeSections([section(10, 0, 10, 10), section(5, 0, 5, 5)])).toMatchObject({
    quantileDelaySeconds: 15,
    ipdvSeconds: 0,
  });
  expect(composeSections([{ iplr: 0.1 }, { iplr: 0.05, iplrMargin: 0.05 }]).iplrMargin).toBeCloseTo(
    0.045,
    12,
  );
  expect(composeSections([{ iplr: 0.1 }, { iplr: null }])).toEqual({});
});

const minute = (place, delay, lost = 0, more = {}) =>
  transfer(60 * place, 60 * place + 60, 20_000, lost, {
    errored: 0,
    reordered: 0,
    delay: summariseDelays(Array(20_000 - lost).fill(delay)),
    ...more,
  });
const verdictsOf = (transfers, qosClass) =>
  Object.fromEntries(
    resultOf(transfers, { settings: { class: qosClass } }).conformance.checks.map(
      ({ parameter, verdict }) => [parameter, verdict],
    ),
  );

test('the QoS classes: a value at its bound passes, and a strict class needs more packets', () => {
  const at100 = [minute(0, 100), minute(1, 100)];
  expect(verdictsOf(at100, 0)).toEqual({
    iptdSeconds: 'pass',
    ipdvSeconds: 'pass',
    iplr: 'pass',
    iper: 'pass',
  });
  expect(verdictsOf([minute(0, 100), minute(1, 151)], 0)).toMatchObject({
    iptdSeconds: 'fail',
    ipdvSeconds: 'fail',
  });
  expect(verdictsOf([minute(0, 100), minute(1, 151)], 3)).toEqual({
    iptdSeconds: 'pass',
    iplr: 'pass',
    iper: 'pass',
  });
  expect(verdictsOf(at100, 6)).toEqual({
    iptdSeconds: 'pass',
    strictIpdvSeconds: 'inconclusive',
    iplr: 'inconclusive',
    iper: 'inconclusive',
    iprr: 'inconclusive',
  });
  expect(resultOf(at100, { settings: { class: 5 } }).conformance).toBeUndefined();
  expect([0, 6, 2].map(plannedDelayOf)).toEqual([0.15, 0.15, null]);
  expect(
    [90, 150, 250].map((delay) => verdictsOf([minute(0, delay, 0, { roundTrip: true })], 0).iptdSeconds),
  ).toEqual(['pass', 'inconclusive', 'fail']);
});

test('VI.3: the share of available minutes that meet the class', () => {
  const minutes = [
    minute(0, 50, 20),
    minute(1, 50, 21),
    minute(2, 101),
    minute(3, 50),
    minute(4, 50, 10_000),
  ];
  expect(resultOf(minutes, { settings: { class: 0 } }).parameters.classCompliantShare).toBe(0.5);
});
