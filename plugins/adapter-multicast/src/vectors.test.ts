// Y.1544 has no worked example. These are worked out by hand from its formulas and from the RFCs.
import { Frame, IpPacket } from '@availkit/capture';
import { expect, test } from 'vitest';
import { ipv4, rtp, SOURCE, stream, udp } from '../../../examples/multicast-group.js';
import { Packet } from '../../../packages/capture/src/packet.ts';
import {
  at,
  GROUP,
  hex,
  HOST,
  idleUntil,
  join,
  judged,
  leave,
  transportStream,
  UNSEEN,
} from '../test/support.js';
import { messageOf, valueOfCode } from './wire/messages.ts';

function decoded(frame) {
  const { length } = frame;
  const packet = Object.assign(new Packet(), {
    view: new DataView(new Uint8Array(frame).buffer),
    end: length,
    length,
    linkType: 1,
  });
  const ip = new IpPacket('groups');
  return ip.read(packet, new Frame().read(packet)) && messageOf(ip);
}

const only = (type, group, ...sources) => ({ records: [{ type, group, sources }] });

test.each([
  ['1164ee9b00000000', { kind: 'IGMPv2 queries', responseTime: 10_000 }],
  ['1600f8faef010203', only('legacy', GROUP)],
  ['1700f7faef010203', only('toInclude', GROUP)],
  ['1164ec1e00000000027d0000', { kind: 'IGMPv3 queries', responseTime: 10_000 }],
  ['2200e8f90000000104000000ef010203', only('toExclude', GROUP)],
  ['2200e9f90000000103000000ef010203', only('toInclude', GROUP)],
  ['22002df90000000105000001e8010101c0000201', only('allow', '232.1.1.1', '192.0.2.1')],
])('IGMP %s', (message, expected) =>
  expect(decoded(ipv4(HOST, '224.0.0.22', 2, hex(message)))).toMatchObject(expected),
);

test('an MLDv2 join, behind a hop-by-hop header', () => {
  const header = `333300000016 020000000002 86dd 60000000 0024 00 01 fe80${'1'.padStart(28, 0)} ff02${'16'.padStart(28, 0)} 3a00050200000100`;
  const message = '8f005dd30000000104000000ff050000000000000000000000001234';
  expect(decoded(hex(header + message))).toMatchObject(only('toExclude', 'ff05::1234'));
  expect(decoded(hex(header + message.replace('1234', '1235')))).toBe('bad-checksum');
});

test('response codes', () => {
  expect([0x80, 0x8f, 0xff].map((code) => valueOfCode(code, 4))).toEqual([128, 248, 31_744]);
  expect([0x8000, 0xffff].map((code) => valueOfCode(code, 12))).toEqual([32_768, 8_387_584]);
});

const sending = (payloads) =>
  payloads.map((payload, place) => at(place / 100, udp(SOURCE, GROUP, 5004, payload)));

test.each([
  [[65_534, 65_535, 1, 2], { packetsSent: 5, packetsLost: 1 }],
  [[10, 12, 11, 13], { packetsSent: 4, packetsLost: 0, iprr: 0.25 }],
  [[10, 11, 11, 12], { packetsSent: 3, packetsLost: 0, duplicateRatio: 1 / 3 }],
])('RTP numbers %j', async (numbers, expected) => {
  expect((await judged(sending(numbers.map((number) => rtp(number))))).of(UNSEEN)).toMatchObject(expected);
});

test.each([
  [[14, 15, 0, 1], undefined, 0],
  [[3, 4, 4, 5], undefined, 0],
  [[3, 4, 4, 4, 5], 1, 0],
  [[14, 15, 2], 1, 2],
])('continuity counters %j', async (counters, errors, lost) => {
  const { of, sources } = await judged(sending(counters.map((counter) => transportStream([256, counter]))));
  expect([sources[0].counts['continuity errors'], of(UNSEEN).packetsLost]).toEqual([errors, lost]);
});

test('of three joins, one takes 0.25 s, one is late, and one gets only a wrong flow', async () => {
  const packet = (second, group) => at(second, udp(SOURCE, group, 5004, rtp(1)));
  const { of } = await judged([
    ...[join(0, '239.0.0.1'), packet(0.25, '239.0.0.1')],
    ...[join(20, '239.0.0.2'), packet(21.2, '239.0.0.2')],
    ...[join(40, '239.0.0.3'), packet(40.1, '239.0.0.9'), idleUntil(45)],
  ]);
  expect(of(`all->${HOST}`)).toMatchObject({
    joinAttempts: 3,
    meanJoinSeconds: 0.25,
    failedJoinRatio: 2 / 3,
    incorrectJoinRatio: 1 / 3,
    meanLateJoinSeconds: 1.2,
  });
});

test.each([
  [0.4, 1.41, { meanLeaveSeconds: 0.4, failedLeaveRatio: 0 }],
  [0.4, 1.39, { meanLeaveSeconds: null, failedLeaveRatio: null, unknownLeaves: 1 }],
  [2, 5, { meanLeaveSeconds: null, failedLeaveRatio: 1, meanLateLeaveSeconds: 2 }],
])('a flow that ends %s s after a leave, watched for %s s', async (took, watched, expected) => {
  const { of } = await judged([
    join(0),
    stream(GROUP, 0.1, 10.01 + took, { rate: 10 }),
    leave(10),
    idleUntil(10 + watched),
  ]);
  expect(of()).toMatchObject({ leaveAttempts: 1, ...expected });
});
