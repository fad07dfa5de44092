// STAMP against scapy and tshark, and across namespaces whose faults are known.
import { join as pathOf } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { outputOf, reportOn, root, scratchFolder } from '../support/cli.js';
import { stopAll } from '../support/server.js';
import { tshark } from '../support/tshark.js';
import { join, namespace, removeNamespaces } from './network.js';

const folder = scratchFolder();
const AVAILKIT = [process.execPath, pathOf(root, 'dist/availkit.js')];
const SCAPY = [
  outputOf('bash', [pathOf(root, 'test/lab/scapy.sh')]).trim(),
  pathOf(root, 'test/lab/stamp_peer.py'),
];
const [FAR, FAR_V6, BEHIND_WIRE] = ['10.9.1.2', 'fd09::2', '10.9.2.2'];
const words = (text) => text.split(' ');

let near, far;

beforeAll(async () => {
  const wire = namespace('wire');
  [near, far] = ['near', 'far'].map(namespace);
  join([near, 'direct', '10.9.1.1/24', 'fd09::1/64'], [far, 'direct', `${FAR}/24`, `${FAR_V6}/64`]);
  join([near, 'wired', '10.9.2.1/24'], [wire, 'left']);
  join([far, 'wired', `${BEHIND_WIRE}/24`], [wire, 'right']);
  await wire
    .launch(['/usr/bin/python3', pathOf(root, 'test/lab/impair.py'), 'left', 'right'])
    .printed(/ready/);
  far.do('nft add table inet lab', 'nft add chain inet lab in { type filter hook input priority 0 ; }');
});
afterAll(() => stopAll().finally(removeNamespaces));

const reflect = (flags) =>
  far.launch([...AVAILKIT, 'reflect', ...words(`--listen ${flags}`)]).printed(/Reflecting/);

/** The results by their direction, each with its parameters spread in it. */
const byDirection = ({ results }) =>
  Object.fromEntries(
    results.map((result) => [result.labels.direction ?? result.subject, { ...result, ...result.parameters }]),
  );

async function measure(flags) {
  const sender = near.launch([...AVAILKIT, 'path', ...words(flags), '--json']);
  expect(await sender.ended, sender.output).toBe(0);
  return byDirection(JSON.parse(sender.output.slice(sender.output.indexOf('{\n'))));
}

async function capturing(space, name, filter) {
  const file = pathOf(folder, `${space.name}-${filter.replaceAll(' ', '-')}.pcap`);
  const tcpdump = space.launch([
    'tcpdump',
    ...words(`-Z root -U --immediate-mode -s 2000 -B 8192 -i ${name} -w ${file} ${filter}`),
  ]);
  await tcpdump.printed(/listening on/);
  return async () => (await tcpdump.stop('SIGINT'), file);
}

/** So that a short run lies in one of Y.1540's blocks. */
const clearOfMinuteEnd = (seconds) =>
  setTimeout(Date.now() % 60_000 > 60_000 - 1000 * seconds ? 60_000 - (Date.now() % 60_000) : 0);

test.each([
  [FAR, 9001, ''],
  [FAR_V6, 9002, 'stateless'],
])(
  'our sender measures against a reflector of scapy at %s, and tshark decodes what it sends',
  async (address, port, mode) => {
    const peer = far.launch([...SCAPY, 'reflect', address, port, mode]);
    await peer.printed(/ready/);
    const stop = await capturing(near, 'direct', `udp port ${port}`);
    const found = await measure(
      `${mode ? `[${address}]` : address}:${port} --interval 25ms --for 3s --size 100 --dscp 46 --wait 1s --set minPackets=1 --set maxLoss=99%`,
    );
    const fields = [
      'udp.dstport',
      'udp.length',
      'twamp.test.seq_number',
      'twamp.test.error_estimate.multiplier',
      mode ? 'ipv6.tclass.dscp' : 'ip.dsfield.dscp',
      '_ws.malformed',
    ];
    const requests = tshark(await stop(), fields, '-d', `udp.port==${port},twamp.test`).filter(
      (each) => each['udp.dstport'] === String(port),
    );

    expect(
      requests.map((each) =>
        Object.values(each)
          .slice(1)
          .map((text) => parseInt(text)),
      ),
    ).toEqual(requests.map((_, sequence) => [108, sequence, 1, 46]));
    const lost = requests.filter((_, sequence) => sequence % 10 === 5).length;
    expect(found['round-trip'], peer.output).toMatchObject({
      packetsSent: requests.length,
      packetsLost: lost,
      iper: 0,
    });
    expect(found.forward.packetsLost).toBe(lost);
    // A loss at the very end has no reply after it to place it.
    if (mode) expect(found.forward.iplrMargin).toBe(found.forward.iplr);
    else expect(found.backward.packetsLost).toBeLessThanOrEqual(1);
  },
);

test.each([
  [FAR, 9003, '', [0, 1, 2]],
  [FAR_V6, 9004, ' --stateless', [7, 8, 20]],
])(
  'a sender of scapy gets sound replies from our reflector at %s, and tshark decodes them',
  async (address, port, mode, numbers) => {
    await reflect(`${mode ? `[${address}]` : address}:${port} --dscp 10${mode}`);
    const stop = await capturing(near, 'direct', `udp src port ${port}`);
    const sender = near.launch([...SCAPY, 'send', address, port]);
    expect(JSON.parse((await sender.printed(/^\[.*\]$/m))[0])).toEqual(
      [7, 8, 20].map((own, place) => ({
        numbers: [numbers[place], own, 77, 255, 0, 0],
        growth: 0,
        echoed: true,
        inOrder: true,
        tlvs: place === 2 ? [100] : [],
      })),
    );
    await sender.ended;
    const fields = [
      'twamp.test.seq_number',
      'twamp.test.sender_seq_number',
      'twamp.test.sender_ttl',
      mode ? 'ipv6.tclass.dscp' : 'ip.dsfield.dscp',
      '_ws.malformed',
    ];
    const decoded = tshark(await stop(), fields, '-d', `udp.port==${port},twamp.test`);
    expect(decoded.map((each) => Object.values(each).map(Number))).toEqual(
      [7, 8, 20].map((own, place) => [numbers[place], own, 255, 10]),
    );
  },
);

test('10% loss is available and 30% is not under the 2019 edition, and both are under 2002', async () => {
  const ports = { 9010: 1, 9030: 3 };
  for (const [port, tenths] of Object.entries(ports)) {
    await reflect(`${FAR}:${port}`);
    far.do(`nft add rule inet lab in udp dport ${port} numgen inc mod 10 < ${tenths} drop`);
  }
  await clearOfMinuteEnd(12);
  const stop = await capturing(near, 'direct', 'udp portrange 9010-9030');
  const sender = near.launch([
    ...AVAILKIT,
    'path',
    ...words(`${FAR}:9010 ${FAR}:9030 --interval 5ms --for 7s --wait 1s --json`),
  ]);
  await sender.ended;
  const file = await stop();
  const availabilitiesIn = ({ results }, direction) =>
    Object.keys(ports).map(
      (port) =>
        results.find(({ subject, labels }) => subject.includes(`:${port}`) && labels.direction === direction)
          .availability,
    );

  const live = JSON.parse(sender.output.slice(sender.output.indexOf('{\n')));
  expect(['round-trip', 'forward', 'backward'].map((direction) => availabilitiesIn(live, direction))).toEqual(
    [
      [1, 0],
      [1, 0],
      [1, 1],
    ],
  );
  expect(live.results.find(({ subject }) => subject === `${FAR}:9010`).parameters.iplr).toBeCloseTo(0.1, 2);
  expect(
    [2019, 2002].map((edition) =>
      availabilitiesIn(reportOn([file, '--wait', '1s', '--set', `edition=${edition}`]), 'round-trip'),
    ),
  ).toEqual([
    [1, 0],
    [1, 1],
  ]);
  const under2002 = await measure(`${FAR}:9030 --interval 2ms --for 3s --wait 500ms --set edition=2002`);
  expect(under2002['round-trip']).toMatchObject({ availability: 1, iplr: expect.closeTo(0.3, 2) });
});

test('added delay, duplication and reordering are measured as injected: live, and from the captures of both ends', async () => {
  await reflect(`${BEHIND_WIRE}:9100`);
  const stops = await Promise.all([near, far].map((space) => capturing(space, 'wired', 'udp port 9100')));
  const live = await measure(`${BEHIND_WIRE}:9100 --interval 20ms --for 6s --wait 1s --synchronised`);
  const files = await Promise.all(stops.map((stop) => stop()));
  const pair = byDirection(reportOn([...files, '--pair', '--synchronised', '--wait', '1s']));
  const within = (seconds, injected) => seconds >= injected && seconds < injected + 0.005;

  for (const [forward, backward] of [
    [live.forward, live.backward],
    [pair[`10.9.2.1 → ${BEHIND_WIRE}`], pair[`${BEHIND_WIRE} → 10.9.2.1`]],
  ]) {
    expect(
      [within(forward.medianDelaySeconds, 0.04), within(backward.medianDelaySeconds, 0.01)],
      JSON.stringify([forward.parameters, backward.parameters]),
    ).toEqual([true, true]);
    expect(forward).toMatchObject({
      iplr: 0,
      duplicateRatio: expect.closeTo(0.1, 1.7),
      replicatedRatio: forward.duplicateRatio,
      iprr: 0,
    });
    expect(backward).toMatchObject({
      iplr: 0,
      duplicateRatio: 0,
      iprr: expect.closeTo(0.05, 1.7),
      delayVariationSeconds: expect.closeTo(0.1, 0.7),
    });
  }
  expect(within(live['round-trip'].minRoundTripSeconds, 0.05)).toBe(true);
});

test("the probes serve M.2301's intrusive tests", async () => {
  await reflect(`${BEHIND_WIRE}:9101`);
  const { forward } = await measure(
    `${BEHIND_WIRE}:9101 --interval 10ms --schedule poisson --for 3s --synchronised --definition m2301 --set class=1 --set iplr=5% --set iper=5%`,
  );
  expect(forward.definition.settings.portion).toBe('end-to-end');
  expect(
    forward.conformance.checks
      .filter(({ parameter }) => parameter !== 'ipdvSeconds')
      .map(({ parameter, verdict }) => `${parameter} ${verdict}`),
  ).toEqual(['iper pass', 'iplr pass', 'iptdSeconds pass']);
});

test("ping's own output gives its own counts", async () => {
  far.do('nft add rule inet lab in icmp type echo-request numgen inc mod 10 == 3 drop');
  const { stdout } = near.run(words(`ping -D -O -i 0.01 -c 200 -W 1 ${FAR}`));
  const [, least, mean, most] = /= ([\d.]+)\/([\d.]+)\/([\d.]+)/
    .exec(stdout)
    .map((text) => Number(text) / 1000);
  expect(reportOn(['-', '--set', 'maxLoss=99%'], { input: stdout }).results[0].parameters).toMatchObject({
    ...{ packetsSent: 200, packetsLost: 20 },
    ...{
      minRoundTripSeconds: expect.closeTo(least, 5),
      meanRoundTripSeconds: expect.closeTo(mean, 5),
      maxRoundTripSeconds: expect.closeTo(most, 3),
    },
  });
});

test('a sender with no route measures nothing, and blames nobody', () => {
  const { status, stderr } = near.run([...AVAILKIT, ...words('path 10.9.77.1 --interval 50ms --for 1500ms')]);
  expect([status, stderr]).toEqual([
    2,
    expect.stringContaining(
      'nothing was measured. 10.9.77.1:862 is unknown for a time, and not down: this host could not send (ENETUNREACH)',
    ),
  ]);
});
