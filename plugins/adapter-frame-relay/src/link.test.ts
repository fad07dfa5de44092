import { readFileSync } from 'node:fs';
import { recordFiles } from '@availkit/sdk/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../../packages/core/src/index.ts';
import { captureOf, faults, FLAVOURS, message, polls, T0 } from '../test/link.js';
import { frameRelayAdapter } from './index.ts';
import { readMessage } from './messages.ts';

/** Each circuit's outages as [from, to, cause], and its unknown seconds. */
async function judged(frames, config = {}, files = { 'link.pcap': captureOf(frames) }) {
  const { evidence, sources, warnings } = await recordFiles(frameRelayAdapter, files, config);
  const to = T0 + 1000 * Math.max(...frames.map(([seconds]) => seconds));
  const { results } = analyze(evidence, { from: T0, to });
  const secondsOf = (time) => (Date.parse(time) - T0) / 1000;
  const circuits = results.map(({ subject, outages, totals }) => [
    subject,
    [...outages.map(({ start, end, cause }) => [secondsOf(start), secondsOf(end), cause]), totals.unknown],
  ]);
  return {
    circuits: Object.fromEntries(circuits),
    results,
    sources,
    codes: warnings.map(({ code }) => code),
  };
}

const steady = (seconds, isAnswered, flavour = 'ANSI') =>
  polls(flavour, seconds, () => ({ 16: 'active' }), isAnswered);

test.each(FLAVOURS)(
  '%s: inactive, deleted and new circuits, asynchronous status, and a dead link',
  async (flavour) => {
    const { circuits, results, sources, codes } = await judged(faults(flavour));
    // The third poll times out at 430 s, and the third reply in a row comes at 470 s. From 400 s, nothing is known.
    const dead = [430, 470, 'link integrity failure'];
    expect(circuits).toEqual({
      'dlci-16': [[120, 180, 'PVC inactive'], dead, 30],
      'dlci-102': [[75, 95, 'PVC inactive'], dead, 30],
      'dlci-500': [[240, 600, 'PVC deleted'], 0],
      'dlci-991': [dead, 300 + 30],
    });
    expect(results[0].definition).toMatchObject({ name: 'x147', settings: { judgedBy: 'status (Annex B)' } });
    expect(sources[0].counts).toEqual({
      [`${flavour} enquiries`]: 61,
      [`${flavour} status replies`]: 56,
      [`${flavour} asynchronous statuses`]: 2,
    });
    expect(codes).toEqual(['status-lag']);
  },
);

test.each([
  ['two unanswered polls are unknown, and no failure', [70, 80], {}, [20]],
  ['three of four are a failure', [70, 80, 100], {}, [[110, 130, 'link integrity failure'], 30]],
  ['three of five are not', [70, 90, 110], {}, [30]],
  // After it, the circuit is unknown until the full status at 120 s.
  ['the thresholds can be set', [70], { n392: 1, n393: 1 }, [10 + 40]],
])('%s', async (_, unanswered, config, expected) => {
  const { circuits } = await judged(
    steady(240, (time) => !unanswered.includes(time)),
    config,
  );
  expect(circuits['dlci-16']).toEqual(expected);
});

test.each([
  ['a minute of it', ([time]) => time > 70 && time < 130, 180 - 70],
  ['one poll and its reply', ([time]) => time === 80, 120 - 70],
  ['one reply', ([time, bytes]) => time === 80 && bytes[5] === 0x7d, 120 - 80],
  ['three replies', ([time, bytes]) => time >= 80 && time <= 100 && bytes[5] === 0x7d, 120 - 80],
])('where the capture misses %s, the time is unknown until a full status', async (_, isMissed, unknown) => {
  const { circuits, codes } = await judged(steady(240).filter((each) => !isMissed(each)));
  expect([circuits, codes]).toEqual([{ 'dlci-16': [unknown] }, ['missed']]);
});

test('numbers that go round, a capture of replies alone, checksums and rotated files change nothing', async () => {
  const frames = steady(3000);
  const halves = { 'a.pcap': captureOf(frames.slice(0, 104)), 'b.pcap': captureOf(frames.slice(104)) };
  for (const found of [
    await judged(frames),
    await judged(frames.filter(([, bytes]) => bytes[5] === 0x7d)),
    await judged(frames.map(([time, bytes]) => [time, Buffer.concat([bytes, Buffer.from([0x07, 0xc3])])])),
    await judged(frames, {}, halves),
  ]) {
    expect([found.circuits, found.codes]).toEqual([{ 'dlci-16': [0] }, []]);
  }
});

test('a circuit that is new again was deleted unseen', async () => {
  const frames = polls('ANSI', 240, (time) => ({ 16: time === 120 ? 'new' : 'active' }));
  expect((await judged(frames, { subject: 'se0' })).circuits).toEqual({ 'se0:dlci-16': [60] });
});

test('a full status in two parts deletes nothing', async () => {
  const frames = [0, 10, 20, 30].flatMap((time, poll) => [
    [time, message('Q.933', true, 'full', [poll + 1, poll])],
    [
      time,
      message('Q.933', false, poll % 2 ? 'full' : 'continued', [poll + 1, poll + 1], {
        [16 + (poll % 2)]: 'active',
      }),
    ],
  ]);
  expect((await judged(frames)).circuits).toEqual({ 'dlci-16': [0], 'dlci-17': [10] });
});

test('a list that is cut short deletes nothing', async () => {
  const frames = polls('ANSI', 180, () => ({ 16: 'active', 17: 'active' }));
  const cut = frames.map(([time, bytes]) => [
    time,
    time === 60 && bytes[5] === 0x7d ? bytes.subarray(0, -1) : bytes,
  ]);
  expect(await judged(cut)).toMatchObject({ circuits: { 'dlci-17': [60] }, codes: ['unreadable', 'missed'] });
});

test('with no full status there is nothing to judge, and the error says what there is', () =>
  expect(judged(steady(50, () => false))).rejects.toThrow('(ANSI enquiries: 6)'));

test('thresholds that cannot be met are refused', () =>
  expect(judged(steady(60), { n392: 5 })).rejects.toThrow('more than n393'));

test('any octets after the header are read or refused, and never throw', () =>
  fc.assert(
    fc.property(fc.constantFrom(...FLAVOURS), fc.nat(20), fc.uint8Array(), (flavour, kept, rest) => {
      const start = message(flavour, false, 'full', [1, 1], { 16: 'active' }).subarray(0, 6 + kept);
      const read = readMessage(Buffer.concat([start, rest]));
      expect(read === 'unreadable' || read.pvcs.every(({ dlci }) => dlci >= 0)).toBe(true);
    }),
  ));

test("the fixture's capture is the one that is written here", () =>
  expect(readFileSync(new URL('../fixtures/faults/input/link.pcap', import.meta.url))).toEqual(
    captureOf(faults('ANSI')),
  ));
