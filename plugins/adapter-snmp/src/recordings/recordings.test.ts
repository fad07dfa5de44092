import { expect, test } from 'vitest';
import { codesOf, port, recorded, snmprecOf } from '../../test/support.js';

const walkOf = (step, ticks) => ({
  symbolic: `SNMPv2-MIB::sysDescr.0 = STRING: Some router
with a second line
DISMAN-EVENT-MIB::sysUpTimeInstance = Timeticks: (${ticks}) 1:23:20.00
IF-MIB::ifDescr.7 = STRING: Ethernet 0
IF-MIB::ifOperStatus.7 = INTEGER: up(1)
IF-MIB::ifInErrors.7 = Counter32: ${step}
IF-MIB::ifName.7 = STRING: eth0
IF-MIB::ifHCInUcastPkts.7 = Counter64: ${9007199254740993n + 999n * BigInt(step)}
IF-MIB::ifAlias.7 = STRING: to "Zürich" = far
IF-MIB::ifAlias.8 = No Such Instance currently exists at this OID
`,
  numeric: `.1.3.6.1.2.1.1.3.0 = Timeticks: (${ticks}) 1:23:20.00
.1.3.6.1.2.1.2.2.1.8.7 = INTEGER: 1
.1.3.6.1.2.1.2.2.1.14.7 = Counter32: ${step}
.1.3.6.1.2.1.31.1.1.1.1.7 = STRING: "eth0"
.1.3.6.1.2.1.31.1.1.1.7.7 = Counter64: ${1 + 999 * step}
.1.3.6.1.2.1.31.1.1.1.18.7 = Hex-STRING: 74 6F 20 22 5A C3 BC 72 69 63 68 22 20 3D 20 66 
61 72 
.1.3.6.1.2.1.31.1.1.1.18.7 = No more variables left in this MIB View (It is past the end of the MIB tree)
`,
  'with no MIBs': `$ snmpwalk -v2c router
iso.3.6.1.2.1.1.3.0 = Timeticks: (${ticks}) 1:23:20.00
iso.3.6.1.2.1.2.2.1.8.7 = INTEGER: 1
iso.3.6.1.2.1.2.2.1.14.7 = Counter32: ${step}
iso.3.6.1.2.1.31.1.1.1.1.7 = STRING: "eth0"
SNMPv2-SMI::mib-2.31.1.1.1.7.7 = Counter64: ${1 + 999 * step}
iso.3.6.1.2.1.31.1.1.1.18.7 = STRING: "to \\"Zürich\\" = far"
`,
  'with no types': `DISMAN-EVENT-MIB::sysUpTimeInstance 0:1:${23 + 5 * step}:20.00
IF-MIB::ifOperStatus.7 up
IF-MIB::ifInErrors.7 ${step}
IF-MIB::ifName.7 eth0
IF-MIB::ifHCInUcastPkts.7 ${1 + 999 * step}
IF-MIB::ifAlias.7 to "Zürich" = far
`,
  snmprec: `# recorded by hand
1.3.6.1.2.1.1.3.0|67|${ticks}
1.3.6.1.2.1.2.2.1.8.7|2|1
1.3.6.1.2.1.2.2.1.14.7|65|${step}
1.3.6.1.2.1.31.1.1.1.1.7|4x|6574683000
1.3.6.1.2.1.31.1.1.1.7.7|70|${1 + 999 * step}
1.3.6.1.2.1.31.1.1.1.18.7|4|to "Zürich" = far
`,
});
const [BEFORE, AFTER] = [walkOf(0, 500_000), walkOf(1, 530_000)];
const SAVED = {
  'as it came': (text) => text,
  'by PowerShell': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
};

test.each(Object.keys(BEFORE).flatMap((form) => Object.keys(SAVED).map((how) => [form, how])))(
  'a recording %s, saved %s',
  async (form, how) => {
    const { results, sources } = await recorded([BEFORE, AFTER].map((walk) => SAVED[how](walk[form])));
    expect(results).toEqual({
      eth0: expect.objectContaining({
        labels: { device: 'r', ifName: 'eth0', ifIndex: '7', ifAlias: 'to "Zürich" = far' },
        period: { start: '2026-03-01T11:55:00Z', end: '2026-03-01T12:00:00Z' },
        parameters: expect.objectContaining({ iper: 0.001 }),
        availability: 1,
      }),
    });
    expect(sources.map(({ skippedRows }) => skippedRows)).toEqual([0, 0]);
  },
);

test('one recording gives the states of its last minute, back to their last change', async () => {
  const seen = await recorded([port(500_000, { 8: 2, 9: 498_000 })]);
  expect(codesOf(seen)).toEqual(['one-recording']);
  expect(seen.results.eth0.totals).toMatchObject({ bad: 20, unknown: 40 });
});

test.each([
  ['in the wrong order', port(530_000), port(500_000), 'not in the order'],
  ['that are the same', port(500_000), port(500_000), 'no time passed'],
  ['with no uptime', port(undefined), port(undefined), 'no sysUpTime'],
])('recordings %s give no interval, and say why', async (_, before, after, why) => {
  const { warnings, results } = await recorded([before, after]);
  expect(warnings[0].message).toContain(why);
  expect(results.eth0.parameters.iper).toBeNull();
});

test('recordings of different devices are not subtracted from each other', async () => {
  const of = (name, ticks, packets) => ({ ...port(ticks, { 11: packets }), '1.3.6.1.2.1.1.5.0': [4, name] });
  const { results } = await recorded(
    [of('a', 100, 1), of('b', 5000, 100), of('a', 30_100, 3), of('b', 35_000, 107)],
    { subject: undefined },
  );
  expect(Object.entries(results).map(([name, { parameters }]) => [name, parameters.packetsReceived])).toEqual(
    [
      ['a:eth0', 2],
      ['b:eth0', 7],
    ],
  );
});

test('the last number of a file that was cut short is not taken for a counter that wrapped', async () => {
  const [before, after] = [port(500_000, { 17: 4e9 }), port(530_000, { 17: 4e9 + 7 })].map(snmprecOf);
  const seen = await recorded([before, after.slice(0, after.indexOf('4000000007') + 3)]);
  expect(codesOf(seen)).toEqual(['cut-short']);
  expect(seen.results.eth0.parameters.packetsSent).toBeUndefined();
});

test('a value that cannot be read is counted as skipped, and not as 0', async () => {
  const { results, sources } = await recorded([
    port(500_000),
    snmprecOf(port(530_000, { 11: 9, 14: 1 })).replace('14.1|65|1', '14.1|65|1x'),
  ]);
  expect([sources[1].skippedRows, results.eth0.parameters.iper, results.eth0.availability]).toEqual([
    1,
    null,
    1,
  ]);
});

test.each([
  ['has nothing that a profile reads', ['1.3.6.1.2.1.1.3.0|67|5\n'], {}, 'has no rows in IF-MIB'],
  ['holds two walks', [snmprecOf(port(1)) + snmprecOf(port(2))], {}, 'more than one walk'],
  [
    'has no interface that is wanted',
    [port(1)],
    { interfaces: { name: ['Gi*'] } },
    'no interface passes the filter',
  ],
  ['is given a time that is none', [port(1)], { taken: 'lunch' }, 'is not a time'],
])('a recording that %s is refused', (_, recordings, config, message) =>
  expect(recorded(recordings, config)).rejects.toThrow(message),
);

test.each([
  [{ name: ['ETH*', '!eth1'] }, ['eth0']],
  [{ name: ['!lo'] }, ['eth0', 'eth1']],
  [{ type: ['!ethernetCsmacd'] }, ['lo']],
  [{ type: [6], alias: ['*cust*'] }, ['eth1']],
])('the filter %j keeps %j', async (interfaces, names) => {
  const all = {
    ...port(1),
    ...port(1, { 2: 'eth1' }, { 18: 'a customer' }, 2),
    ...port(1, { 2: 'lo', 3: 24 }, {}, 3),
  };
  expect(Object.keys((await recorded([all], { interfaces })).results)).toEqual(names);
});
