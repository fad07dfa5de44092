import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../../test/support/cli.js';
import { recorded, UPTIME } from '../../test/support.js';

const folder = scratchFolder();
const TEST = '1.97.2.116.49';
const [RTTMON, PING, RPM, NQA] = [
  '1.3.6.1.4.1.9.9.42.1',
  '1.3.6.1.2.1.80.1',
  '1.3.6.1.4.1.2636.3.50.1',
  '1.3.6.1.4.1.2011.5.25.111',
];

const row = (entry, index, values) =>
  Object.fromEntries(
    Object.entries(values).map(([column, value]) => [
      `${entry}.${column}.${index}`,
      [typeof value === 'string' ? 4 : 66, value],
    ]),
  );
const atMinute = (minute, ...rows) => Object.assign({ [UPTIME]: [67, 500_000 + 6000 * minute] }, ...rows);
const sla = (type, sense, time, ...more) => [
  row(`${RTTMON}.2.1.1`, 10, { 3: 'to Paris', 4: type, 6: 60 }),
  row(`${RTTMON}.2.10.1`, 10, { 1: 16, 2: sense, 5: 490_000 + time }),
  ...more,
];

test.each([
  ['Cisco echo', sla(1, 1, 9), 'sla-10', { packetsSent: 1, iplr: 0, meanRoundTripSeconds: 0.016 }],
  [
    'Cisco UDP jitter, in microseconds',
    sla(
      9,
      1,
      9,
      row(`${RTTMON}.2.2.1`, 10, { 37: 2 }),
      row(`${RTTMON}.5.2.1`, 10, { 1: 89, 2: 178_000, 4: 1500, 5: 4000, 26: 1, 27: 2, 28: 1, 29: 3, 30: 4 }),
    ),
    'sla-10',
    {
      packetsSent: 100,
      iplr: 0.1,
      minRoundTripSeconds: 0.0015,
      meanRoundTripSeconds: 0.002,
      maxRoundTripSeconds: 0.004,
    },
  ],
  [
    'Cisco ICMP jitter',
    sla(16, 1, 9, row(`${RTTMON}.5.4.1`, 10, { 1: 9, 2: 135, 4: 14, 5: 17, 26: 1 })),
    'sla-10',
    { iplr: 0.1, meanRoundTripSeconds: 0.015 },
  ],
  [
    'a remote ping',
    [row(`${PING}.3.1`, TEST, { 1: 3, 4: 23, 5: 27, 6: 25, 7: 4, 8: 5 })],
    'a/t1',
    { iplr: 0.2, meanRoundTripSeconds: 0.025 },
  ],
  [
    'Juniper RPM, over the same test as a remote ping',
    [
      row(`${PING}.3.1`, TEST, { 1: 3, 7: 1, 8: 1 }),
      ...[1, 2, 4].map((collection) =>
        row(`${RPM}.2.1`, `${TEST}.${collection}`, { 2: 5 * collection, 3: 9, 5: 'today' }),
      ),
      row(`${RPM}.3.1`, `${TEST}.2.1`, { 2: 9, 3: 900, 4: 1200, 8: 9000 }),
    ],
    'a/t1',
    { packetsSent: 10, iplr: 0.1, meanRoundTripSeconds: 0.001, maxRoundTripSeconds: 0.0012 },
  ],
  [
    'Huawei NQA, whose last finished run stands',
    [
      [9, 1, 3],
      [10, 1, 4],
      [11, 2, 1],
    ].map(([run, finished, answers]) =>
      row(`${NQA}.4.1.1`, `${TEST}.${run}.1`, {
        3: 1,
        8: 20,
        11: 4,
        12: 6,
        21: answers,
        22: 5,
        25: finished,
      }),
    ),
    'a/t1',
    { iplr: 0.2, meanRoundTripSeconds: 0.005 },
  ],
  [
    'Huawei NQA jitter, in microseconds',
    [
      row(`${NQA}.4.3.1`, `${TEST}.3`, {
        2: 1,
        4: 54,
        5: 108_000,
        8: 1000,
        9: 3000,
        40: 54,
        41: 60,
        43: 1,
        67: 1,
      }),
    ],
    'a/t1',
    { iplr: 0.1, meanRoundTripSeconds: 0.002 },
  ],
])('%s', async (_, rows, name, parameters) => {
  const { results } = await recorded([atMinute(0, ...rows)]);
  expect(results).toEqual({
    [name]: expect.objectContaining({ availability: 1, parameters: expect.objectContaining(parameters) }),
  });
});

test("a probe's run is counted once, a failure is its own interval's, and a test that stopped is unknown", async () => {
  const runs = [
    [1, 1],
    [1, 2],
    [1, 2],
    [4, 3],
    [1, 4],
    [7, 5],
    [1, 6],
    [1, 6],
    [1, 6],
    [1, 6],
    [1, 6],
  ];
  const { results } = await recorded(
    runs.map(([sense, time], minute) => atMinute(minute, ...sla(1, sense, time))),
  );
  expect(results['sla-10']).toMatchObject({
    labels: { probe: 'sla-10', tag: 'to Paris' },
    totals: { good: 420, bad: 60, unknown: 120 },
    outages: [{ start: '2026-03-01T11:52:00Z', seconds: 60, cause: 'timeout' }],
    parameters: { packetsSent: 3, iplr: 0 },
  });
});

test('one run does not speak for a day, and one that is a day old for nothing', async () => {
  const totalsOf = async (...recordings) => (await recorded(recordings)).results['sla-10'].totals;
  const first = atMinute(0, ...sla(1, 1, 1));
  expect(await totalsOf(first, atMinute(1440, ...sla(1, 4, 8_649_000)))).toMatchObject({ good: 0, bad: 900 });
  expect(await totalsOf(first, atMinute(1440, ...sla(1, 1, 1)))).toMatchObject({ good: 0, bad: 0 });
  expect(await totalsOf(atMinute(1440, ...sla(1, 1, 1)))).toMatchObject({ good: 0, bad: 0 });
});

test('a ping that is under way is not taken for loss', async () => {
  const { results } = await recorded([
    atMinute(0, row(`${PING}.3.1`, TEST, { 1: 1, 7: 0, 8: 1 }), row(`${PING}.2.1`, TEST, { 7: 5 })),
  ]);
  expect(results['a/t1']).toMatchObject({ availability: null, parameters: { iplr: null } });
});

test('a ping that has been switched off is unknown, though its last run failed', async () => {
  const rows = [row(`${PING}.3.1`, TEST, { 1: 2, 7: 0, 8: 5 }), row(`${PING}.2.1`, TEST, { 8: 2, 10: 30 })];
  expect(
    (await recorded([0, 1, 2].map((minute) => atMinute(minute, ...rows)))).results['a/t1'].availability,
  ).toBeNull();
});

test('the IP layer is read from the new table if there is one, and else from the old scalars', async () => {
  const old = (step) =>
    row('1.3.6.1.2.1.4', 0, { 3: 1000 * step, 4: step, 6: 0, 7: 0, 8: 0, 10: 10 * step, 11: 0 });
  const table = (step) =>
    row('1.3.6.1.2.1.4.31.1.1', 1, {
      3: 1000 * step,
      7: 2 * step,
      10: 0,
      11: step,
      17: 0,
      20: 10 * step,
      23: 0,
      25: 0,
    });
  const errorsIn = async (...tables) =>
    (await recorded([0, 1].map((step) => atMinute(step, ...tables.map((each) => each(step)))))).results.IPv4
      .parameters.iper;
  expect([await errorsIn(old), await errorsIn(old, table)]).toEqual([0.001, 0.003]);
});

const EXAMPLE = /```yaml\n(name: ACME.*?)```/s.exec(
  readFileSync(new URL('../../../../docs/snmp-profiles.md', import.meta.url), 'utf8'),
)[1];

function withProfile(text) {
  writeFileSync(join(folder, 'acme.yaml'), text);
  const radio = (step) =>
    atMinute(step, row('1.3.6.1.4.1.32473.1.1', 3, { 2: 'roof', 3: 1, 4: 1000 * step, 5: 7 * step }));
  return recorded([radio(0), radio(1)], { profiles: [join(folder, 'acme.yaml')] });
}

test("the manual's profile adds a MIB with no code", async () =>
  expect((await withProfile(EXAMPLE)).results['radio-roof']).toMatchObject({
    availability: 1,
    parameters: { iper: 0.007 },
  }));

test.each([
  [
    'acmeRadioLocked == 1',
    'acmeRadioLokced == 1',
    'tables[0].state: "acmeRadioLokced" is not among the objects',
  ],
  ['acmeRadioLocked == 1', 'process.exit(1)', 'tables[0].state: a formula has names'],
  ['acmeRadioLocked == 1', 'acmeRadioLocked % 2', 'tables[0].state: there is no operator "%"'],
  ['acmeRadioLocked == 1', '(acmeRadioLocked', 'tables[0].state: Unclosed ('],
  ['errored:', 'erored:', 'tables[0].transfer'],
  ['1.3.6.1.4.1.32473.1.1', 'enterprises.32473', 'expected an OID in numbers'],
  ['tables:', 'tables: [', 'line'],
])('a profile with %s written as %s is refused, and told where', (right, wrong, message) =>
  expect(withProfile(EXAMPLE.replace(right, wrong))).rejects.toThrow(message),
);
