import { createSocket } from 'node:dgram';
import { createHmac } from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { reflector, stall, udpServer } from '../../test/support.js';
import { watchPath } from '../live/watch-path.ts';
import { Vigil } from '../net/vigil.ts';
import { pathSettings } from '../settings.ts';
import { blankRequest, reflection, request, timeAt, viewOf } from './packet.ts';

const KEY = 'a shared secret';
const asking = (size, sequence = 0, key = undefined) =>
  request(
    blankRequest(size, key, (length) => Buffer.alloc(length, 7)),
    sequence,
    Date.now(),
    { key },
  );

/** Sends packets to a reflector from one socket, and gives its replies once it has dealt with them all. */
async function replies({ address, counts }, packets) {
  const [socket, found] = [createSocket('udp4'), []];
  onTestFinished(() => void socket.close());
  socket.on('message', (reply) => found.push(reply));
  const [before, dealtWith] = [counts(), (all) => Object.values(all).reduce((a, b) => a + b)];
  for (const packet of packets) socket.send(packet, Number(address.split(':')[1]), '127.0.0.1');
  await vi.waitUntil(
    () =>
      dealtWith(counts()) - dealtWith(before) === packets.length &&
      found.length === counts().reflected - before.reflected,
    10_000,
  );
  return found;
}

test('a reply is exactly as long as its request, and one too short for that is not answered', async () => {
  const sizes = [0, 14, 40, 41, 44, 47, 48, 1400];
  const found = await replies(
    await reflector(),
    sizes.map((size) => asking(Math.max(44, size)).subarray(0, size)),
  );
  expect(found.map(({ length }) => length)).toEqual([41, 44, 47, 48, 1400]);
  expect(found.at(-1).subarray(48)).toEqual(Buffer.alloc(1352, 7));
});

test('a stateful reflector counts each session, and a stateless one copies', async () => {
  const numbersFrom = async (far) =>
    (
      await replies(
        far,
        [5, 9].map((sequence) => asking(44, sequence)),
      )
    ).map((reply) => [reply.readUInt32BE(0), reply.readUInt32BE(24)]);
  const stateful = await reflector();
  for (let session = 0; session < 2; session++) {
    expect(await numbersFrom(stateful)).toEqual([
      [0, 5],
      [1, 9],
    ]);
  }
  expect(await numbersFrom(await reflector({ stateless: true }))).toEqual([
    [5, 5],
    [9, 9],
  ]);
});

test('with a key it answers only what is signed, and signs as RFC 8762 §4.4 says', async () => {
  const far = await reflector({ key: KEY });
  const [signed, altered] = [asking(112, 3, KEY), asking(112, 3, KEY).fill(1, 0, 1)];
  const [reply, ...others] = await replies(far, [
    asking(44),
    asking(112),
    asking(112, 3, 'another secret'),
    altered,
    signed,
  ]);
  expect([others, far.counts()]).toMatchObject([[], { malformed: 1, unauthenticated: 3 }]);
  expect(reply.subarray(96)).toEqual(
    createHmac('sha256', KEY).update(reply.subarray(0, 96)).digest().subarray(0, 16),
  );
  expect([reply.readUInt32BE(48), reply.subarray(64, 74)]).toEqual([3, signed.subarray(16, 26)]);
});

test('it limits its rate, answers only whom it may, and does not answer a reply', async () => {
  const limited = await reflector({ rate: 10 });
  const began = performance.now();
  const { length } = await replies(limited, Array(100).fill(asking(44)));
  expect([length >= 10, length <= 11 + (performance.now() - began) / 100]).toEqual([true, true]);
  expect(await replies(await reflector({ allow: ['192.0.2.0/24'] }), [asking(44)])).toEqual([]);
  const far = await reflector();
  expect(await replies(far, await replies(far, [asking(44)]))).toEqual([]);
});

test('time stamps are read in the next era of NTP, and in PTP on either scale', () => {
  const stamp = (seconds, fraction) =>
    viewOf(
      Buffer.from(seconds.toString(16).padStart(8, '0') + fraction.toString(16).padStart(8, '0'), 'hex'),
    );
  expect(timeAt(stamp(0, 2 ** 31), 0, false, Date.UTC(2036, 0))).toBe(Date.parse('2036-02-07T06:28:16.500Z'));
  expect([0, 37].map((ahead) => timeAt(stamp(1.8e9 + ahead, 25e7), 0, true, 1.8e12))).toEqual([
    1.8e12 + 250,
    1.8e12 + 250,
  ]);
});

/** Measures until `during` resolves. */
async function measure(settings, during) {
  const [stop, vigil, found] = [new AbortController(), new Vigil(), { trip: [], counts: {}, warnings: [] }];
  const watching = watchPath(
    pathSettings.parse({ interval: '10ms', wait: '500ms', ...settings }),
    {
      ...{ vigil, signal: stop.signal, tell() {}, setHealthy() {} },
      write: ({ labels }, transfers) => labels.direction === 'round-trip' && found.trip.push(...transfers),
      count: (event, amount) => (found.counts[event] = (found.counts[event] ?? 0) + amount),
      warn: ({ message }) => found.warnings.push(message),
    },
    0,
  );
  await during(found);
  stop.abort();
  await watching;
  vigil.close();
  return { ...found, sum: (name) => found.trip.reduce((all, each) => all + each[name], 0) };
}
const until =
  (event, least) =>
  ({ counts }) =>
    vi.waitUntil(() => counts[event] >= least, 20_000);
const reflected = (packet) => reflection(packet, packet.readUInt32BE(0), Date.now(), Date.now, {});

test('forged and stray replies are counted, and do not hide loss', async () => {
  const stranger = createSocket('udp4');
  onTestFinished(() => void stranger.close());
  const target = await udpServer((packet, reply, port) => {
    stranger.send(reflected(packet), port, '127.0.0.1');
    const forged = reflected(packet);
    forged[35] ^= 1;
    reply(forged);
    reply(Buffer.alloc(5));
  });
  const { counts, sum } = await measure({ target }, until('forged_packets', 200));
  expect([counts.replies, counts.stray_packets > 90, sum('lost') === sum('sent'), sum('sent') > 0]).toEqual([
    undefined,
    true,
    true,
    true,
  ]);
});

test('padding that comes back changed is an error, once the reflector has been seen to copy it', async () => {
  const target = await udpServer((packet, reply) =>
    reply(packet.readUInt32BE(0) % 2 ? reflected(packet).fill(0, 60) : reflected(packet)),
  );
  const { sum } = await measure({ target, size: 100 }, until('replies', 100));
  expect([sum('lost'), Math.round((10 * sum('errored')) / sum('sent'))]).toEqual([0, 5]);
});

test('a stall of the sender is unknown time, and neither loss nor delay', async () => {
  let stalledAt;
  const { trip, sum, warnings } = await measure({ target: (await reflector()).address }, async (found) => {
    await setTimeout(700);
    stalledAt = Date.now();
    stall(1000);
    await until('replies', found.counts.replies + 80)(found);
  });
  expect([
    sum('lost'),
    sum('sent') > 0,
    trip.filter(({ time, end }) => time < stalledAt + 700 && end > stalledAt + 20),
  ]).toEqual([0, true, []]);
  expect(Math.max(...trip.map(({ delay }) => delay?.max ?? 0))).toBeLessThan(500);
  expect(warnings[0]).toMatch(/is unknown for a time, and not down: this host stalled/);
});

test('with no socket to be had, nothing is lost', async () => {
  const { trip, warnings } = await measure(
    { target: '127.0.0.1:9', from: '192.0.2.1' },
    until('prober_faults', 1),
  );
  expect([trip, warnings]).toEqual([
    [],
    ['127.0.0.1:9 is unknown for a time, and not down: this host could not send (EADDRNOTAVAIL).'],
  ]);
});
