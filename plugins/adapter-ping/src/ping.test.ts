import { expect, test } from 'vitest';
import { analyze } from '../../../packages/core/src/index.ts';
import { recordFiles } from '../../../packages/sdk/src/testing/index.ts';
import { pingAdapter } from './index.ts';

const T0 = Date.UTC(2026, 0, 1) / 1000;
const START = 'PING a.test (192.0.2.1) 56(84) bytes of data.';
const reply = (number, more = '') =>
  `64 bytes from a.test (192.0.2.1): icmp_seq=${number % 65_536} ttl=60 time=20.0 ms${more}`;
const summary = (sent, received = 1) =>
  `${sent} packets transmitted, ${received} received, 9% packet loss, time ${1000 * (sent - 1)}ms`;
const stamped = (seconds, line) => `[${(T0 + seconds).toFixed(6)}] ${line}`;

/** What `ping -D` prints, with `-O` if it `tells`. */
function output(count, isLost, { interval = 1, tells = false } = {}) {
  const lines = Array.from({ length: count }, (_, place) => {
    if (!isLost(place)) return stamped(place * interval + 0.02, reply(place + 1));
    return tells && place + 1 < count
      ? stamped((place + 1) * interval, `no answer yet for icmp_seq=${place + 1}`)
      : [];
  });
  return [START, ...lines.flat(), '', '--- a.test ping statistics ---', summary(count)];
}

async function read(lines, config = {}, settings = {}) {
  const { evidence, warnings } = await recordFiles(
    pingAdapter,
    { 'ping.txt': `${lines.join('\n')}\n` },
    // Output with no time stamps would otherwise end now, and so at times lie in two blocks.
    { taken: '2026-01-01T00:05:30Z', ...config },
  );
  const [result] = analyze(evidence, { settings }).results;
  return { ...result, ...result.parameters, codes: warnings.map(({ code }) => code) };
}
const isOut = (place) => (place >= 60 && place < 120) || place >= 240 || place === 5;

test.each([
  ['-D', output(300, isOut), []],
  ['-D -O', output(300, isOut, { tells: true }), []],
  ['neither', output(300, isOut).map((line) => line.replace(/^\[.*?\] /, '')), ['no-time-stamps']],
])('with %s, the same outages are found, the last one included', async (_, lines, codes) => {
  expect(await read(lines, { taken: '2026-01-01T00:05:00Z' })).toMatchObject({
    ...{
      subject: 'a.test',
      availability: 0.6,
      iplr: 1 / 180,
      meanRoundTripSeconds: 0.02,
      octetsSent: 180 * 84,
      codes,
    },
    outages: [
      { start: '2026-01-01T00:01:00Z', seconds: 60 },
      { start: '2026-01-01T00:04:00Z', seconds: 60 },
    ],
  });
});

test('a ping that slips, and so sends 58 or 59 a minute, is still judged', async () =>
  expect((await read(output(586, () => false, { interval: 1.024 }))).totals).toMatchObject({
    good: expect.closeTo(600, 0),
    bad: 0,
  }));

test('duplicates, damage, overtaking and replies after Tmax', async () => {
  const lines = [
    START,
    reply(1),
    reply(1, ' (DUP!)'),
    reply(3),
    reply(2),
    reply(4),
    'wrong data byte #20 should be 0x14 but was 0x0',
    '#16\t10 11 12',
    reply(5).replace('20.0', '3001'),
    summary(5),
  ];
  expect(await read(lines, {}, { minPackets: 1 })).toMatchObject({
    iplr: 0.2,
    iper: 0.25,
    duplicateRatio: 1 / 3,
    iprr: 1 / 3,
    codes: ['no-time-stamps'],
  });
});

test.each([
  [
    'BusyBox',
    [
      'PING a.test (192.0.2.1): 56 data bytes',
      '64 bytes from 192.0.2.1: seq=1 ttl=64 time=20.000 ms',
      '3 packets transmitted, 1 packets received, 66% packet loss',
    ],
  ],
  [
    'macOS',
    [
      'PING a.test (192.0.2.1): 56 data bytes',
      'Request timeout for icmp_seq 0',
      '64 bytes from 192.0.2.1: icmp_seq=1 ttl=64 time=20.000 ms',
      '3 packets transmitted, 1 packets received, 66.7% packet loss',
    ],
  ],
  [
    'macOS, IPv6',
    [
      'PING6(56=40+8+8 bytes) 2001:db8::2 --> 2001:db8::1',
      '16 bytes from 2001:db8::1, icmp_seq=1 hlim=64 time=20.000 ms',
      '3 packets transmitted, 1 packets received, 66.7% packet loss',
    ],
  ],
  ['a decimal comma', [START, reply(2).replace('20.0', '20,0'), summary(3)]],
])('%s', async (_, lines) =>
  expect(await read(lines, {}, { minPackets: 1, maxLoss: '90%' })).toMatchObject({
    packetsSent: 3,
    packetsLost: 2,
    meanRoundTripSeconds: 0.02,
  }),
);

test('the numbers may go round, even in a silence', async () => {
  const found = await read(output(140_000, (place) => place >= 120 && place < 139_920));
  expect(found).toMatchObject({
    overallPacketsSent: 140_000,
    overallPacketsLost: 139_800,
    totals: { good: 200, bad: 139_800 },
  });
});

test("a host that was suspended, or could not send, is not the target's outage", async () => {
  const lines = Array.from({ length: 120 }, (_, place) =>
    stamped(place + (place < 60 ? 0.02 : 600.02), reply(place + 1)),
  );
  expect((await read([START, ...lines, summary(120)])).totals).toMatchObject({
    good: 120,
    bad: 0,
    unknown: 600,
  });
  const unsent = output(180, (place) => place >= 60 && place < 120).toSpliced(
    61,
    0,
    ...Array(60).fill('ping: sendmsg: Network is unreachable'),
  );
  expect(await read(unsent)).toMatchObject({
    totals: { good: 120, bad: 0, unknown: 60 },
    codes: ['prober-fault'],
  });
});

test('one failure to send does not hide an outage, and lines that are missing do not make one', async () => {
  const lines = output(180, (place) => place >= 60, { tells: true }).toSpliced(
    170,
    0,
    'ping: sendmsg: No buffer space available',
  );
  expect((await read(lines)).totals).toMatchObject({ good: 60, bad: 119, unknown: 1 });
  const thinned = output(180, (place) => place >= 60 && place < 120).with(-1, summary(180, 180));
  expect(await read(thinned)).toMatchObject({
    totals: { good: 120, bad: 0, unknown: 60 },
    codes: ['missing-replies'],
  });
});

test('an outage goes on while ping repeats that it has no answer', async () => {
  const lines = Array.from({ length: 99 }, (_, place) =>
    stamped(
      (place + 1) / 5,
      `no answer yet for icmp_seq=${place < 40 ? place + 1 : Math.max(40, place - 8)}`,
    ),
  );
  expect((await read([START, ...lines, summary(91, 0)])).outages).toMatchObject([
    { seconds: expect.closeTo(20, 1) },
  ]);
});

test('the end of a log, and a packet still out at Ctrl-C, are not loss', async () => {
  expect(await read(output(300, () => false).slice(241))).toMatchObject({
    overallPacketsSent: 60,
    overallPacketsLost: 0,
  });
  expect(await read([START, reply(1), reply(2), '^C', summary(3)])).toMatchObject({
    overallPacketsSent: 2,
    overallPacketsLost: 0,
  });
  expect((await read(output(9, () => false).slice(0, -1))).codes).toEqual(['no-summary']);
});

test.each([
  [[START, summary(100, 100)], 'With -q it prints only totals'],
  [
    ['', 'Pinging 192.0.2.1 with 32 bytes of data:', 'Reply from 192.0.2.1: bytes=32 time=1ms TTL=64'],
    "Windows' ping",
  ],
])('%j is refused', (lines, message) => expect(read(lines)).rejects.toThrow(message));
