import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { availkit, reportOn } from '../support/cli.js';
import { eachPacket, tshark } from '../support/tshark.js';

const folder = join(process.env.AVAILKIT_CORPUS ?? '', 'captures');
const names = readdirSync(folder);

test('there are sixteen', () => expect(names).toHaveLength(16));

test.each(names)("%s has tshark's packets, times, tags and kinds", (name) => {
  const file = join(folder, name);
  const theirs = tshark(file, [
    'frame.time_epoch',
    'frame.len',
    'frame.protocols',
    'ieee8021ad.id',
    'vlan.id',
  ]).map((fields) => ({
    time: fields['frame.time_epoch'],
    length: Number(fields['frame.len']),
    vlans: [fields['ieee8021ad.id'], fields['vlan.id']]
      .filter(Boolean)
      .flatMap((ids) => ids.split(',').map(Number)),
    // What Frame Relay carries is not read.
    kind: /^(?!fr\b).*?\b(ipv6|ip|cfm)\b/.exec(fields['frame.protocols'])?.[1],
  }));
  const kinds = { 0x0800: 'ip', 0x86dd: 'ipv6', 0x8902: 'cfm' };
  expect(
    eachPacket(file, ({ time, length, link }) => ({
      time,
      length,
      vlans: link.vlans,
      kind: kinds[link.etherType],
    })),
  ).toEqual(theirs);

  if (name === 'cfm-ccm.pcap' || /^(igmp|mld|iptv|pim|twamp|frame-relay)/.test(name)) return;
  const { status, stderr } = availkit(['analyze', file]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(`nothing to judge in ${theirs.length.toLocaleString('en')} packets: `),
  ]);
});

test('the CCM has the fields that the corpus lists', () => {
  const file = join(folder, 'cfm-ccm.pcap');
  expect(eachPacket(file, ({ pdu }) => [pdu.level, pdu.mepId, pdu.period, pdu.sequence, pdu.hasRdi])).toEqual(
    [[3, 2, 1000, 21_113, false]],
  );
  expect(reportOn([file]).results).toMatchObject([{ subject: 'md1/ma1:2->*', totals: { good: 1, bad: 0 } }]);
});

const reportOf = (name) => reportOn([join(folder, name)]);
const totalOf = ({ results }, name) =>
  results.filter(({ members }) => !members).reduce((total, { parameters }) => total + parameters[name], 0);

// The counts of messages are those that the corpus lists. The attempts are read off tshark's listing of each file.
test.each([
  ['igmpv1-lan.pcap', { 'IGMPv1 queries': 3, 'IGMPv1 reports': 24 }, [1, 0]],
  ['igmpv2-join-leave.pcap', { 'IGMPv2 queries': 4, 'IGMPv2 reports': 12, 'IGMPv2 leaves': 2 }, [2, 2]],
  ['igmpv2-one-host.pcap', { 'IGMPv2 queries': 3, 'IGMPv2 reports': 2, 'IGMPv2 leaves': 1 }, [1, 1]],
  ['igmp-v2-v3-mixed.pcap', { 'IGMPv3 reports': 4, 'IGMPv2 reports': 6, 'IGMPv2 leaves': 2 }, [1, 0]],
  ['igmpv3-leave.pcapng', { 'IGMPv3 reports': 2, 'IGMPv3 queries': 3 }, [0, 1]],
])('%s has its messages, and with no data no outcomes', (name, counts, attempts) => {
  const report = reportOf(name);
  expect(report.sources[0].counts).toEqual(counts);
  expect(['joinAttempts', 'leaveAttempts'].map((each) => totalOf(report, each))).toEqual(attempts);
  for (const { availability, parameters } of report.results) {
    expect([availability, parameters.failedJoinRatio, parameters.failedLeaveRatio]).toEqual([
      null,
      null,
      null,
    ]);
  }
  expect(report.warnings.map(({ code }) => code)).toEqual(['no-data']);
});

test.each([
  ['igmpv3-queries.pcap', 'IGMPv3 queries: 6'],
  ['mldv2-query-reports.pcap', 'MLDv2 reports: 3, MLDv2 queries: 1'],
  ['mld-v1-v2-with-ndp.pcap', 'MLDv2 reports: 4, MLDv1 reports: 4); 12 ICMPv6'],
])('%s has only queries or link-local groups, and says so', (name, counts) =>
  expect(availkit(['analyze', join(folder, name)])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(counts),
  }),
);

test('the IPTV stream loses nothing, and its error correction is told apart', () => {
  const { results, sources, warnings } = reportOf('iptv-rtp-mpegts.pcapng');
  expect([sources[0].counts, warnings]).toEqual([
    { 'RTP packets': 2602, 'error-correction packets': 162 },
    [],
  ]);
  expect(results).toMatchObject([
    { availability: 1, parameters: { iplr: 0, packetsSent: 2602, joinAttempts: 0 } },
  ]);
});

test('five datagrams that are not RTP have no loss ratio', () =>
  expect(reportOf('pim-dm-multicast-udp.pcap').results).toMatchObject([
    { availability: null, parameters: { iplr: null, packetsReceived: 5 } },
  ]));

test('a router that tries three kinds of link management has three active PVCs by the one that is answered', () => {
  const { sources, results, warnings } = reportOf('frame-relay-lmi-ospf.pcap');
  // On DLCI 0, 29 enquiries and 28 replies; on DLCI 1023, one enquiry.
  expect([sources[0].counts, warnings]).toEqual([
    { 'ANSI enquiries': 28, 'Q.933 enquiries': 1, 'ANSI status replies': 28, 'Cisco enquiries': 1 },
    [],
  ]);
  const [listed] = tshark(join(folder, 'frame-relay-lmi-ospf.pcap'), ['q933.dlci'], '-Y', 'q933.dlci');
  expect(results.map(({ labels }) => labels.dlci).join()).toBe(listed['q933.dlci']);
  // tshark has the first reply at 7.1 s and the last at 277.1 s, which holds for a second.
  for (const { totals } of results) {
    expect(totals).toMatchObject({ good: expect.closeTo(271, 1), bad: 0, unknown: 0 });
  }
});

test("Cisco's two frames show one inactive PVC", () => {
  const { sources, results } = reportOf('frame-relay-lmi-cisco.pcapng');
  expect(sources[0].counts).toEqual({ 'Cisco enquiries': 1, 'Cisco status replies': 1 });
  // Its octets are 00 66, which tshark misreads as an ANSI address.
  expect(results).toMatchObject([
    { subject: 'dlci-102', availability: 0, outages: [{ cause: 'PVC inactive' }] },
  ]);
});
