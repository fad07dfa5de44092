// Y.1564 on circuits whose faults are known.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { eventually } from '../../support/server.js';
import { tshark } from '../../support/tshark.js';
import { labCircuit, policer, TARGET, words } from './circuit.js';

const lab = labCircuit();
const accept = { loss: '0.1%', roundTrip: '10ms', variation: '50ms', availability: '99.9%' };
const DATA = { name: 'data', cir: '10Mbit/s', cbs: '30kB', eir: '10Mbit/s', ebs: '20kB', accept };
const COMMITTED_ONLY = { ...DATA, eir: 0, ebs: 0 };

const activate = (settings, flags = '') => lab.test(`activation ${lab.profile(settings)} ${flags}`);
const outcomesOf = ({ certificate }, service = 0) =>
  certificate.services[service].steps
    .flatMap(({ test, outcome }) => (['skipped', 'not-run'].includes(outcome) ? [] : `${test} ${outcome}`))
    .join(', ');
const stepOf = ({ certificate }, name, service = 0) =>
  certificate.services[service].steps.findLast(({ test }) => test === name);

test('a circuit that is policed to its profile passes, and its agreement judges a STAMP path over it', async () => {
  lab.queue(policer('20mbit', 50_000));
  const [html, agreement] = ['certificate.html', 'accepted.yaml'].map((name) => join(lab.folder, name));
  const running = activate(
    { circuit: 'line-7', services: [DATA] },
    `--html ${html} --agreement ${agreement}`,
  );
  const record = await running.record;
  expect(outcomesOf(record), record.cause).toBe(
    'A.2 pass, A.2 pass, A.2 pass, A.2 pass, B.2 pass, C.2 pass, D pass, E.3 pass, performance pass',
  );
  expect(await running.ended).toBe(0);
  for (const { offeredBitsPerSecond, informationBitsPerSecond } of stepOf(record, 'C.2').flows) {
    expect(offeredBitsPerSecond).toBe(22.5e6);
    // The rate, and one bucket.
    expect(Math.abs(informationBitsPerSecond.mean / 20.4e6 - 1)).toBeLessThan(0.02);
  }
  expect(readFileSync(html, 'utf8')).toContain('Service activation certificate: line-7');

  const config = join(lab.folder, 'availkit.yaml');
  const path = {
    target: TARGET,
    interval: '10ms',
    slot: '1s',
    wait: '200ms',
    labels: { circuit: 'line-7', service: 'data' },
  };
  writeFileSync(
    config,
    JSON.stringify({ agreementFiles: [agreement], adapters: { probes: { paths: [path] } } }),
  );
  const server = lab.start(lab.near, `serve --config ${config} --data ${join(lab.folder, 'data')}`);
  const reportOn = async (name) => {
    const asked = lab.start(lab.near, ['report', '--json', '--agreement', name]);
    await asked.ended;
    const { results } = JSON.parse(asked.output.slice(asked.output.indexOf('{\n')));
    const isMeasured = results.every(({ verdict }) =>
      verdict.objectives.every(({ value }) => value !== null),
    );
    // A report reaches to the last whole minute.
    return results.length > 0 && isMeasured && results;
  };
  const results = [
    ...(await eventually(() => reportOn('line-7 data'), 90)),
    ...(await eventually(() => reportOn('line-7 data round trip'))),
  ];
  await server.stop();
  expect(results.map(({ labels, verdict }) => `${labels.direction}: ${verdict.agreement}`).sort()).toEqual([
    'backward: line-7 data',
    'forward: line-7 data',
    'round-trip: line-7 data round trip',
  ]);
});

test('one that is too slow fails the step that outruns it, and no agreement is written', async () => {
  lab.queue(policer('6mbit', 30_000), ['backward']);
  const agreement = join(lab.folder, 'never.yaml');
  const running = activate({ services: [DATA] }, `--agreement ${agreement}`);
  const record = await running.record;
  expect(outcomesOf(record)).toBe('A.2 pass, A.2 pass, A.2 fail');
  expect(record.cause).toMatch(/^data, A.2 \(75% of the CIR\): backward, the loss ratio was 0.1[67]/);
  expect([await running.ended, existsSync(agreement)]).toEqual([1, false]);
});

test('one that is not policed fails the policing test', async () => {
  const record = await activate({ steps: ['100%'], services: [DATA] }).record;
  expect(outcomesOf(record)).toBe('A.1 pass, B.2 pass, C.2 fail');
  expect(record.cause).toMatch(/22\.\d+ Mbit\/s came through, over the 20.4 Mbit\/s/);
});

test('one whose burst size is too small fails the CBS test', async () => {
  lab.queue(policer('10mbit', 10_000));
  const record = await activate({ steps: ['100%'], services: [COMMITTED_ONLY] }).record;
  expect(outcomesOf(record)).toBe('A.1 pass, C.2 pass, D fail');
  // Of each cycle of 550 frames, the burst's last 33 or so find the bucket empty.
  for (const { frameLossRatio } of stepOf(record, 'D').flows) {
    expect(Math.abs(frameLossRatio - 0.06)).toBeLessThan(0.015);
  }
});

test('one that is lossy fails the first step, on the way that loses', async () => {
  lab.queue(policer('20mbit', 50_000));
  lab.rule('oifname forward meta length gt 400 udp dport 8621 numgen inc mod 50 0 drop');
  const record = await activate({ services: [DATA] }).record;
  expect(outcomesOf(record)).toBe('A.2 fail');
  const [forward, backward] = record.certificate.services[0].steps[0].flows;
  expect(Math.abs(forward.framesLost - forward.framesSent / 50)).toBeLessThan(1);
  expect([forward.outcome, backward.outcome, backward.framesLost]).toEqual(['fail', 'pass', 0]);
});

test('a shaper that is a little too slow loses nothing, and fails by its delay', async () => {
  lab.queue('tbf rate 9.6mbit burst 2000 limit 1000000 overhead 4', ['forward']);
  const record = await activate({
    steps: ['100%'],
    step: '2s',
    services: [{ ...DATA, accept: { loss: '0.1%', variation: '10ms' } }],
  }).record;
  expect(record.cause).toMatch(/A.1 .*: forward, the delay variation was/);
  const [forward, backward] = stepOf(record, 'A.1').flows;
  // 2 s × (10 / 9.6 − 1).
  expect(Math.abs(forward.variationSeconds - 0.083)).toBeLessThan(0.01);
  expect([forward.framesLost, backward.outcome]).toEqual([0, 'pass']);
});

/** A policer for each class, where rules of the bridge choose the class. The kernel holds a tag apart from its frame, uncounted. */
function policeEach(classes) {
  lab.queue('htb');
  classes.forEach(([match, rate, burst], place) => {
    for (const way of ['forward', 'backward']) {
      lab.wire.do(
        `tc class add dev ${way} parent 1: classid 1:${place + 1} htb rate 10gbit burst 1mb cburst 1mb quantum 60000`,
        `tc qdisc add dev ${way} parent 1:${place + 1} ${policer(rate, burst, 8)}`,
      );
    }
    lab.rule(`${match} meta priority set 1:${place + 1}`);
  });
}

async function capturing(filter) {
  const file = join(lab.folder, 'frames.pcap');
  const tcpdump = lab.wire.launch(
    words(`tcpdump -Z root -s 96 -c 3000 -Q in -i backward -w ${file} ${filter}`),
  );
  await tcpdump.printed(/listening on/);
  return async (fields) => (
    await tcpdump.stop('SIGINT'),
    tshark(file, fields).map((each) => Object.values(each).join(' '))
  );
}

test('a colour-aware service of tagged Ethernet frames in an EMIX passes, beside one with two tags', async () => {
  policeEach([
    ['vlan id 100 vlan pcp 5', '10mbit', 30_000],
    ['vlan id 100 vlan pcp 1', '10mbit', 20_000],
  ]);
  const aware = {
    ...DATA,
    colourAware: true,
    vlan: 100,
    green: { priority: 5 },
    yellow: { priority: 1, dropEligible: true },
    emix: true,
  };
  const record = await activate({ interface: 'uni', steps: ['100%'], services: [aware] }).record;
  expect(outcomesOf(record), record.cause).toBe(
    'A.1 pass, B.1 pass, C.1 pass, D pass, E.2 pass, performance pass',
  );
  const [green, yellow, total] = stepOf(record, 'C.1').flows;
  expect([green.colour, green.framesLost, yellow.colour, yellow.outcome, total.outcome]).toEqual([
    'green',
    0,
    'yellow',
    undefined,
    'pass',
  ]);
  expect(yellow.framesLost).toBeGreaterThan(0);

  const frames = await capturing('greater 100 and not tcp');
  const stacked = {
    ...COMMITTED_ONLY,
    name: 'voice',
    cir: '1Mbit/s',
    outerVlan: 7,
    vlan: 200,
    green: { priority: 6 },
    emix: 'bg',
  };
  const both = await activate({
    interface: 'uni',
    tests: ['performance'],
    duration: '1s',
    services: [aware, stacked],
  }).record;
  expect(both.outcome, both.cause).toBe('pass');
  // A capture has no frame check.
  expect(
    new Set(
      await frames(['frame.len', 'eth.type', 'ieee8021ad.id', 'vlan.id', 'vlan.priority', 'vlan.etype']),
    ),
  ).toEqual(
    new Set([
      ...[124, 252, 1020, 1518].map((size) => `${size} 0x8100 100 5 0x88b5`),
      ...[124, 1522].map((size) => `${size} 0x88a8 7 200 6 0x88b5`),
    ]),
  );
});

test('UDP frames have the size and the DSCP that were asked for, and one clock gives their one-way delay', async () => {
  const frames = await capturing('udp and greater 100');
  const service = {
    ...DATA,
    cir: '1Mbit/s',
    eir: '1Mbit/s',
    colourAware: true,
    green: { dscp: 10 },
    yellow: { dscp: 12 },
    frameSize: 300,
  };
  const record = await activate({
    tests: ['eir'],
    synchronised: true,
    services: [{ ...service, accept: { loss: 0, delay: '5ms' } }],
  }).record;
  expect(record.outcome, record.cause).toBe('pass');
  for (const { delaySeconds } of stepOf(record, 'B.1').flows) expect(delaySeconds.min).toBeLessThan(0.001);
  expect(new Set(await frames(['frame.len', 'ip.dsfield.dscp', 'ip.flags.df']))).toEqual(
    new Set(['296 10 1', '296 12 1']),
  );
});

test('a cut of 12 s is unavailable time, in which no load is sent; and an interrupted test keeps what it measured', async () => {
  const html = join(lab.folder, 'interrupted.html');
  const running = activate({ tests: ['performance'], duration: '55s', services: [DATA] }, `--html ${html}`);
  await setTimeout(3000);
  lab.rule('drop');
  await setTimeout(1000);
  const before = ['near', 'far'].map(lab.packetsFrom);
  await setTimeout(11_000);
  // The load is 2,441 frames a second, and the beats are 20.
  ['near', 'far'].forEach((end, place) => expect(lab.packetsFrom(end) - before[place]).toBeLessThan(300));
  lab.mend();
  await running.printed(/elapsed 30 s/, 60);
  running.signal('SIGINT');

  const record = await running.record;
  const { outcome, seconds, flows } = stepOf(record, 'performance');
  expect([record.outcome, outcome]).toEqual(['premature-termination', 'unfinished']);
  for (const { time, frameLossRatio } of flows) {
    expect(Math.abs(time.unavailableSeconds - 12)).toBeLessThanOrEqual(1);
    expect(time).toMatchObject({
      availableSeconds: seconds - time.unavailableSeconds,
      outages: [{ seconds: time.unavailableSeconds }],
    });
    // Only the parts of a second at its two ends.
    expect(frameLossRatio).toBeLessThan(1.1 / time.availableSeconds);
  }
  expect(readFileSync(html, 'utf8')).toMatch(/Service activation test: .*Unfinished.*interrupted after/s);
});

test('a far end that stands still is not taken for a circuit that is down', async () => {
  const running = activate({ tests: ['performance'], duration: '6s', services: [DATA] });
  await setTimeout(2000);
  lab.reflector.signal('SIGSTOP');
  await setTimeout(2500);
  lab.reflector.signal('SIGCONT');
  const record = await running.record;
  expect(record).toMatchObject({ outcome: 'inconclusive' });
  expect(stepOf(record, 'performance').flows.map(({ framesLost }) => framesLost)).toEqual([0, 0]);
});
