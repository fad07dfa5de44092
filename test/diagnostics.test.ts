// Probes and tests on a server, through its API and the command.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { closedPort, reflector, tcpServer, webServer } from '../plugins/adapter-probes/test/support.js';
import { availkit, root, scratchFolder } from './support/cli.js';
import { describedBy } from './support/openapi.js';
import { eventually, launch, serve, stopAll } from './support/server.js';

const folder = scratchFolder();
const [READ, WRITE] = ['read-token-0123456789', 'write-token-0123456789'];
const written = (name, content) => (
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content)),
  join(folder, name)
);
afterAll(stopAll);

async function start(name, config) {
  const server = await serve(join(folder, name), [
    '--config',
    written(`${name}.yaml`, { tokens: { read: [READ], write: [WRITE] }, ...config }),
  ]);
  const read = (path) => server.get(`/api/v1/${path}`, { authorization: `Bearer ${READ}` });
  const described = describedBy(await read('openapi.json'));
  return Object.assign(server, {
    read: async (path) => described(`/api/v1/${path}`, await read(path)),
    async ask(path, body, token = WRITE) {
      const response = await server.post(
        `/api/v1/${path}`,
        JSON.stringify(body),
        'application/json',
        token ? { authorization: `Bearer ${token}` } : {},
      );
      const answer = await response.json();
      return response.ok
        ? described(`/api/v1/${path}`, answer).tests[0]
        : `${response.status} ${answer.error}`;
    },
    async command(...args) {
      const child = launch(process.execPath, [join(root, 'dist/availkit.js'), ...args, '--url', server.url], {
        env: { ...process.env, AVAILKIT_TOKEN: WRITE },
      });
      return [await child.ended, child.output];
    },
  });
}

test('the API tests only what the configuration allows, redirects included, and only for a write token', async () => {
  let contacts = 0;
  const barred = await tcpServer(() => contacts++);
  const allowed = await webServer((request, response) =>
    response.writeHead(request.url === '/' ? 200 : 307, { location: `http://${barred}/` }).end(),
  );
  const server = await start('guarded', { tests: { allow: [allowed] } });
  const request = { category: 'self-test', target: `http://${allowed}/` };

  expect(
    [
      await server.ask('test', request, ''),
      await server.ask('test', request, READ),
      await server.ask('control?id=1&action=resume', {}, READ),
    ].map((refusal) => refusal.slice(0, 3)),
  ).toEqual(['401', '403', '403']);
  expect((await server.ask('test?wait=true', request)).outcome).toBe('pass');
  for (const other of [
    { category: 'connectivity', target: barred },
    { category: 'connectivity', target: allowed.replace('127.0.0.1', 'localhost') },
    { category: 'isolate', target: allowed, via: [barred] },
    { category: 'isolate', target: allowed, edge: barred },
    { category: 'resource-boundary', points: [{ name: 'a', listen: `udp://${barred}` }] },
  ]) {
    expect(await server.ask('test', other)).toMatch(/^403 .* is not a target that this server may test/);
  }
  for (const other of [
    { ...request, target: `http://${allowed}/away` },
    { ...request, steps: [{ url: `http://${barred}/` }] },
    { category: 'data-integrity', target: `http://${allowed}/away` },
  ]) {
    expect(await server.ask('test?wait=true', other)).toMatchObject({
      outcome: 'premature-termination',
      cause: expect.stringContaining(`${barred} is not among`),
    });
  }
  expect(await server.ask('test', { ...request, allow: [barred] })).toMatch(/^400 .*there is no "allow"/);
  expect([await server.ask('test', { category: 'ping' }), contacts]).toEqual([
    expect.stringMatching(/^400 a test needs a category/),
    0,
  ]);

  const open = await serve(join(folder, 'open'), [
    '--config',
    written('open.yaml', { tests: { allow: [allowed] } }),
  ]);
  expect((await open.post('/api/v1/test', JSON.stringify(request), 'application/json')).status).toBe(403);
});

test('a test is steered by the command, and its result outlives a kill', async () => {
  const config = { tests: { allow: ['127.0.0.0/8'], keep: 2 } };
  let server = await start('kept', config);
  const { address } = await reflector();
  const [, printed] = await server.command(
    'test',
    'loopback',
    address,
    '--count',
    '5000',
    '--loopback-timeout',
    '20s',
    '--detach',
  );
  const id = printed.trim();
  expect(await server.ask('test', { category: 'loopback', target: address, ifBusy: 'reject' })).toMatch(
    /^409 Another test/,
  );
  expect((await server.command('test', 'suspend', id))[1]).toContain(
    `loopback stamp://${address}  suspended`,
  );
  expect(await server.ask(`control?id=${id}&action=suspend`)).toBe(
    '409 The test is suspended, and cannot be suspended.',
  );
  expect((await server.ask(`control?id=${id}&action=resume`)).state).toBe('testing');
  expect(await server.ask(`events?id=${id}`, { events: [] })).toMatch(/^409 Only a resource boundary/);
  expect((await server.ask(`control?id=${id}&action=terminate`)).outcome).toBe('premature-termination');
  expect(
    [
      await server.ask(`control?id=${id}&action=resume`),
      await server.ask('control?id=none&action=resume'),
    ].map((refusal) => refusal.slice(0, 3)),
  ).toEqual(['409', '404']);

  expect(await server.command('test', 'connectivity', await closedPort())).toEqual([
    1,
    expect.stringMatching(/fail\n {2}connection refused/),
  ]);
  expect(
    (await server.ask('test?wait=true', { category: 'self-test' })).reports.map(
      ({ figures }) => figures.phase,
    ),
  ).toContain('store');
  await server.ask('test', { category: 'infrastructure', step: '1h' });
  await server.stop('SIGKILL');
  server = await start('kept', config);
  expect((await server.read('tests')).tests.map(({ category, outcome }) => `${category} ${outcome}`)).toEqual(
    ['infrastructure premature-termination', 'self-test pass', 'connectivity fail'],
  );
  expect((await server.command('test', 'list'))[1]).toMatch(
    /infrastructure +premature-termination +the server stopped/,
  );
});

test("a server's probes feed its reports, and each outage calls for one test, which is attached to it", async () => {
  let status = 200;
  const target = `http://${await webServer((request, response) => response.writeHead(request.headers.secret === 'shared-secret' ? status : 401).end())}/?key=shared-secret`;
  const server = await start('probing', {
    metrics: { interval: '1s' },
    adapters: {
      probes: {
        services: [{ name: 'shop', target, interval: '200ms', headers: { secret: 'shared-secret' } }],
        paths: [
          {
            name: 'link',
            target: (await reflector()).address,
            interval: '20ms',
            slot: '1s',
            wait: '1s',
            synchronised: true,
          },
        ],
      },
    },
    tests: { onOutage: [{}], scheduled: [{ every: '2s', test: { category: 'infrastructure' } }] },
    agreements: [
      {
        name: 'voice',
        subjects: { direction: 'forward' },
        period: { rolling: '1d' },
        objectives: [{ qosClass: 1 }],
      },
    ],
  });
  const resultOf = async (subject) => (await server.read(`report?subject=${subject}`)).results[0];
  await eventually(async () => (await resultOf('shop')).availability === 1);
  status = 503;
  await eventually(async () => Boolean((await resultOf('shop')).outages[0].tests[0].outcome));
  const trials = (await resultOf('shop')).parameters.trials;
  await eventually(async () => (await resultOf('shop')).parameters.trials > trials + 15);
  const { outages } = await resultOf('shop');
  expect(outages.flatMap(({ tests = [] }) => tests)[0]).toMatchObject({
    category: 'isolate',
    outcome: 'fail',
    cause: 'The fault is in the service. It can be reached, and then: HTTP 503.',
  });

  const { tests } = await server.read('tests');
  expect([
    tests.filter(({ outage }) => outage).length,
    tests.some(({ category }) => category === 'infrastructure'),
  ]).toEqual([1, true]);
  expect((await resultOf('link:forward')).verdict.objectives.map(({ name }) => name)).toEqual(
    ['IPTD', 'IPDV', 'IPLR', 'IPER'].map((name) => `Class 1: ${name}`),
  );
  const metrics = await (
    await server.request('/metrics', { headers: { authorization: `Bearer ${READ}` } })
  ).text();
  expect(metrics).toMatch(/^availkit_state\{(?=.*subject="link")(?=.*state="up").*\} 1$/m);
  expect(metrics).toMatch(/parameter="ssr".*subject="shop"|subject="shop".*parameter="ssr"/);
  expect(metrics + server.output + JSON.stringify([tests, await resultOf('shop')])).not.toContain(
    'shared-secret',
  );
});

test.each(['probes', 'ping', 'calls'])('the sample configuration of %s is valid', (name) =>
  expect(availkit(['check', `plugins/adapter-${name}/sample.yaml`])).toMatchObject({ status: 0, stderr: '' }),
);

test('compose takes the reports of sections', () => {
  const section = (name, lost) => {
    const transfer = {
      kind: 'transfer',
      subject: name,
      time: '2026-01-01T00:00:00Z',
      end: '2026-01-01T00:01:00Z',
      sent: 100,
      lost,
      delay: [10, 20],
    };
    return written(
      `${name}.json`,
      availkit(['analyze', written(`${name}.jsonl`, `${JSON.stringify(transfer)}\n`), '--json']).stdout,
    );
  };
  const [a, b] = [section('a', 1), section('b', 2)];
  expect(availkit(['compose', a, `${b}#b`]).stdout).toMatch(/IPLR +0.0298\n +IPTD +30 ms/);
  expect(availkit(['compose', `${a}#b`])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('It has "a"'),
  });
});

test.each([
  ['path 127.0.0.1 --dscp 64', '--dscp: expected a whole number from 0 to 63'],
  ['path 127.0.0.1 --set clas=1', 'there is no "clas"'],
  ['probe 127.0.0.1:80', '127.0.0.1:80: expected an address that begins with http://'],
  ['test loopback 127.0.0.1 --threshold many', '--threshold: "many" is not a number of errored packets'],
  [
    'reflect --listen 192.0.2.1:8620',
    'cannot listen on 192.0.2.1:8620 (EADDRNOTAVAIL). Give an address that this host has',
  ],
])('availkit %s is refused', (command, message) =>
  expect(availkit(command.split(' '))).toMatchObject({ status: 2, stderr: expect.stringContaining(message) }),
);
