// The load tests on loopback, by the command and on a server. Their rates are low, and no figure here depends on the machine's pace.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Trial } from '../plugins/adapter-probes/src/tools.ts';
import { Visit } from '../packages/diagnostics/src/far-end/visit.ts';
import { agreementsFrom } from '../packages/diagnostics/src/index.ts';
import { BEAT_LENGTH, writeBeat } from '../packages/diagnostics/src/traffic/packet.ts';
import { availkit, example, outputOf, root, scratchFolder } from './support/cli.js';
import { describedBy } from './support/openapi.js';
import { eventually, launch, serve, stopAll } from './support/server.js';

const folder = scratchFolder();
const KEY = 'a key for the tests';
const written = (name, content) => (
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content)),
  join(folder, name)
);
const WITHOUT_KOFFI = written(
  'without-koffi.cjs',
  `const Module = require('node:module');
   const load = Module._load;
   Module._load = (name, ...rest) => { if (name === 'koffi') throw new Error('absent'); return load(name, ...rest); };`,
);
afterAll(stopAll);

function command(line, environment = {}) {
  const env = { ...process.env, AVAILKIT_TEST_KEY: KEY, ...environment };
  return launch(process.execPath, [join(root, 'dist/availkit.js'), ...line.split(' ')], { env });
}

async function recordOf(running) {
  await running.ended;
  return JSON.parse(/^\{\n.*^\}$/ms.exec(running.output)?.[0] ?? running.output);
}
const tested = (line, environment) => recordOf(command(`test ${line} --json`, environment));

async function farEnd(flags = '', environment = {}) {
  const running = command(`reflect --listen 127.0.0.1:0 ${flags}`.trim(), environment);
  onTestFinished(() => running.stop('SIGKILL'));
  const [, target] = await running.printed(/STAMP on (\S+),/);
  return Object.assign(running, { target, port: Number(target.split(':')[1]) });
}

/** Other tests share the machine. */
const LENIENT = { tolerance: '90%', wait: '500ms' };
const lenient = written('lenient.yaml', LENIENT);
const SERVICE = {
  name: '<b>data</b>',
  cir: '500kbit/s',
  cbs: '8kB',
  accept: { loss: '1%', roundTrip: '1s', availability: '99%' },
};

test('only whoever has the key takes part, and within the caps', async () => {
  const [capped, keyless, picky] = await Promise.all([
    farEnd('--load-rate 2Mbit/s --load-time 30s'),
    farEnd('', { AVAILKIT_TEST_KEY: '' }),
    farEnd('--allow 127.0.0.2'),
  ]);
  const profile = written('long.yaml', { target: capped.target, services: [SERVICE] });
  const records = [
    await tested(`capacity ${capped.target}`, { AVAILKIT_TEST_KEY: 'another key' }),
    await tested(`speed ${keyless.target}`),
    await tested(`capacity ${picky.target}`),
    await tested(`capacity ${capped.target} --rate 3Mbit/s`),
    await tested(`activation ${profile}`),
    await tested(`activation ${profile} --tests cir --interface lo`),
  ];
  expect(records.map(({ outcome }) => outcome)).toEqual(Array(6).fill('premature-termination'));
  expect(records.map(({ cause }) => cause)).toEqual(
    [
      /does not have this key/,
      /connection refused.*AVAILKIT_TEST_KEY/,
      /its --allow/,
      /needs 3 Mbit\/s, and its cap is 2 Mbit\/s/,
      /cap is 30 s/,
      /start it with --interface/,
    ].map((cause) => expect.stringMatching(cause)),
  );
  expect((await fetch(`http://${capped.target}/token/down/1000`)).status).toBe(403);
  const speed = await tested(`speed ${capped.target} --duration 2s --pre-test 0s --pings 1`);
  expect(Math.max(speed.figures.downlinkBitsPerSecond, speed.figures.uplinkBitsPerSecond)).toBeLessThan(
    2.3e6,
  );
});

/** A near end that does as it pleases. */
async function visit({ port }) {
  const [trial, over] = [new Trial(() => true), new AbortController()];
  onTestFinished(() => (trial.end(), over.abort()));
  return Visit.open({ target: { scheme: 'stamp', host: '127.0.0.1', port }, key: KEY }, 0, {
    trial,
    signal: over.signal,
  });
}
const SETUP = {
  isEthernet: false,
  lanes: [{ dscp: 0, tags: [] }],
  payload: 'zeros',
  tokens: { near: 1, far: 2 },
};
const planOf = (rate) => ({
  ...{
    number: 1,
    lead: 0,
    slot: 1000,
    slots: 60,
    wait: 100,
    patience: 60_000,
    readingsAtOnce: 1,
    forward: [],
  },
  backward: [{ lane: 0, marks: SETUP.lanes[0], sizes: [1250], overhead: 28, rate, catchUp: 1, clump: 1 }],
});

/** It answers for a near end from an address of loopback, and counts what comes. */
async function beating(address, to) {
  const socket = Object.assign(createSocket('udp4'), { received: 0 }).on('message', () => socket.received++);
  await once(socket.bind(0, address), 'listening');
  const beat = Buffer.alloc(BEAT_LENGTH);
  writeBeat(new DataView(beat.buffer), 0, { token: 1, load: 1, silence: 0 }, 0);
  const timer = setInterval(() => socket.send(beat, to, '127.0.0.1'), 50);
  onTestFinished(() => (clearInterval(timer), socket.close()));
  return socket;
}

test('the far end sends only to the address of the handshake, one test at a time, and holds its own caps', async () => {
  const far = await farEnd('--load-rate 1Mbit/s --load-time 6s');
  const greedy = await visit(far);
  greedy.say({ kind: 'open', setup: SETUP });
  greedy.say({ kind: 'load', plan: planOf(2e6) });
  await expect(greedy.until(() => undefined)).rejects.toThrow(/its cap is 1 Mbit/);

  const guest = await visit(far);
  guest.say({ kind: 'open', setup: SETUP });
  const { address } = await guest.next('opened');
  guest.say({ kind: 'load', plan: planOf(1e6) });
  const other = await beating('127.0.0.2', address);
  await setTimeout(500);
  const own = await beating('127.0.0.1', address);
  await eventually(() => own.received > 20);
  await expect(visit(far)).rejects.toThrow(/taking part in another test/);
  await expect(guest.until(() => undefined)).rejects.toThrow(/time cap of 6 s was reached/);
  expect(other.received).toBe(0);
});

test('nonsense on its port does not stop the far end, and a near end that is killed frees it', async () => {
  const far = await farEnd();
  for (const text of [
    '\0\xff'.repeat(999),
    'GET / HTTP/1.1\r\nhost: x\r\nconnection: upgrade\r\nupgrade: availkit-load/1\r\n\r\n',
  ]) {
    const socket = connect(far.port, '127.0.0.1', () => socket.write(text)).on('error', () => {});
    await new Promise((resolve) =>
      socket.once('data', () => socket.end('no TLS at all')).once('close', resolve),
    );
  }
  const guest = await visit(far);
  guest.say({ kind: 'load', plan: 'none' });
  await expect(guest.until(() => undefined)).rejects.toThrow(/went away/);

  const killed = command(`test capacity ${far.target} --rate 1Mbit/s --duration 60s`);
  await killed.printed(/until 1 s/);
  await killed.stop('SIGKILL');
  const next = command(`test capacity ${far.target} --rate 1Mbit/s --duration 60s --json`);
  await next.printed(/until 1 s/);
  await far.stop('SIGKILL');
  expect(await recordOf(next)).toMatchObject({
    cause: 'the far end went away',
    figures: { fixedRateLossRatio: 0 },
  });
});

test('a test that held no service to its limits gives no certificate and no agreement', async () => {
  const { target } = await farEnd();
  const services = [{ ...SERVICE, eir: '500kbit/s', ebs: '8kB' }];
  const profile = written('excess.yaml', { ...LENIENT, target, tests: ['eir'], step: '1s', services });
  const running = command(
    `test activation ${profile} --html ${join(folder, 'excess.html')} --agreement ${join(folder, 'none.yaml')}`,
  );
  await running.ended;
  expect(running.output).toMatch(/none.yaml was not written/);
  expect(readFileSync(join(folder, 'excess.html'), 'utf8')).toContain('Service activation test:');
});

test('without koffi, both ends use plain sockets, and say so', async () => {
  const environment = { NODE_OPTIONS: `--require ${WITHOUT_KOFFI}` };
  const { target } = await farEnd('', environment);
  for (const direction of ['forward', 'backward']) {
    const record = await tested(
      `capacity ${target} --rate 1Mbit/s --duration 1s --direction ${direction} --file ${lenient}`,
      environment,
    );
    expect(record).toMatchObject({
      figures: { fixedRateLossRatio: 0 },
      warnings: [expect.stringMatching(/lacks 64-bit Linux or the package koffi/)],
    });
    expect(record.figures.fixedRatePacketsSent).toBeLessThanOrEqual(101);
  }
  expect((await tested(`capacity ${target} --dscp 46`, environment)).cause).toMatch(
    /DSCP only on 64-bit Linux/,
  );
});

test('a server schedules capacity tests, whose levels an ordinary agreement judges; and keeps a certificate', async () => {
  const [first, second] = await Promise.all([farEnd(), farEnd()]);
  const capacity = {
    category: 'capacity',
    target: first.target,
    key: '${AVAILKIT_TEST_KEY}',
    name: 'line-7',
    duration: '1s',
    preamble: '0s',
  };
  const agreementOf = (name, atLeast) => ({
    ...{
      name,
      subjects: { subject: 'line-7' },
      definition: { name: 'threshold', atLeast },
      period: { calendar: 'year' },
    },
    objectives: [{ availability: '99.9%' }],
  });
  const config = written('availkit.yaml', {
    tokens: { write: ['write-token-0123456789'], read: ['write-token-0123456789'] },
    tests: {
      allow: ['127.0.0.1'],
      scheduled: [{ every: '4s', test: { ...capacity, ...LENIENT, maxRate: '2Mbit/s' } }],
    },
    agreements: [agreementOf('slow', '100kbit/s'), agreementOf('fast', '50Mbit/s')],
  });
  const server = await serve(join(folder, 'data'), ['--config', config], {
    env: { ...process.env, AVAILKIT_TEST_KEY: KEY },
  });
  const headers = { authorization: 'Bearer write-token-0123456789' };
  const there = (line) =>
    command(`test ${line} --json --url ${server.url}`, { AVAILKIT_TOKEN: 'write-token-0123456789' });

  const profile = written('brief.yaml', {
    ...LENIENT,
    target: second.target,
    circuit: 'line-8',
    tests: ['performance'],
    duration: '1s',
    services: [SERVICE],
  });
  const { id, outcome, cause } = await recordOf(there(`activation ${profile}`));
  expect(outcome, cause).toBe('pass');
  const [html, agreement] = ['certificate.html', 'accepted.yaml'].map((name) => join(folder, name));
  await there(`show ${id} --html ${html} --agreement ${agreement} --time-zone Europe/Berlin`).ended;
  for (const page of [
    readFileSync(html, 'utf8'),
    await (await server.request(`/tests?id=${id}`, { headers })).text(),
  ]) {
    expect(page).toMatch(/Service activation certificate: line-8.*Passed.*Service &#60;b&#62;data/s);
  }
  expect(availkit(['check', agreement]).status).toBe(0);

  const availabilityUnder = async (name) =>
    (await server.get(`/api/v1/report?agreement=${name}`, headers)).results[0].availability ?? false;
  // A report reaches to the last whole minute.
  expect([
    await eventually(() => availabilityUnder('slow'), 80),
    await eventually(() => availabilityUnder('fast')),
  ]).toEqual([1, 0]);
  const described = describedBy(await server.get('/api/v1/openapi.json', headers));
  const kept = described('/api/v1/tests', await server.get('/api/v1/tests', headers));
  expect(
    kept.tests.findLast(({ category }) => category === 'capacity').capacityBitsPerSecond,
  ).toBeGreaterThan(0);
  expect(JSON.stringify(kept) + server.output).not.toContain(KEY);
}, 120_000);

test("the agreement of an Ethernet circuit judges a MEP's subjects", () => {
  const way = { cirBitsPerSecond: 1e6 };
  const accept = {
    frameLossRatio: 0.001,
    roundTripSeconds: 0.02,
    variationSeconds: 0.005,
    availability: 0.999,
  };
  const certificate = {
    circuit: 'evc7',
    carrier: 'Ethernet on eth1',
    delayStatistic: 'mean',
    quantile: 0.999,
    services: [{ name: 'data', accept, forward: way, backward: way }],
  };
  const { agreements } = agreementsFrom(certificate, '2020-01-01T00:00:00.5Z', 'UTC');
  // Only a server gives a MEP labels of the user's.
  const unlabelled = agreements.map((each) => ({
    ...each,
    subjects: { direction: each.subjects.direction },
  }));
  const capture = join(folder, 'circuit.pcap');
  outputOf(process.execPath, [example('ethernet-circuit.js'), capture]);
  const { stdout } = availkit([
    'analyze',
    capture,
    '--at',
    '1',
    '--json',
    '--agreement',
    written('ethernet.yaml', { agreements: unlabelled }),
  ]);
  const { results } = JSON.parse(stdout);
  expect(new Set(results.map(({ labels, verdict }) => `${labels.direction}: ${verdict.agreement}`))).toEqual(
    new Set(['one-way: evc7 data', 'both: evc7 data round trip']),
  );
  expect(results.flatMap(({ verdict }) => verdict.objectives).filter(({ value }) => value === null)).toEqual(
    [],
  );
});

test.each([
  ['activation nowhere.yaml', /cannot read nowhere.yaml/],
  [`activation ${example('circuit.yaml')} --duration 1.5s`, /--duration: expected whole seconds/],
  [`activation ${example('circuit.yaml')} --html ${example('circuit.yaml')}`, /would be overwritten/],
  [`activation ${example('circuit.yaml')} --time-zone Mars`, /Mars/],
  [
    `activation ${written('wrong.yaml', { target: '127.0.0.1', services: [{ ...SERVICE, cbs: '1 furlong' }] })}`,
    /wrong.yaml.*services\[0\].cbs: "1 furlong" is not a size/,
  ],
  ['capacity 127.0.0.1 --name line-7', /Give its --url/],
])('test %s is refused before anything is sent', async (line, message) => {
  const running = command(`test ${line}`);
  expect([await running.ended, running.output]).toEqual([2, expect.stringMatching(message)]);
});
