import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { mibOf, startAgent } from '../examples/demo/agent.js';
import { routerObjects } from '../examples/demo/router.js';
import { availkit, root, scratchFolder } from './support/cli.js';
import { eventually, launch, serve, stopAll } from './support/server.js';

const folder = scratchFolder();
const ports = [
  { name: 'Gi0/1', alias: '<b>acme</b>', sent: 600_000, received: 600_000 },
  { name: 'Gi0/2', sent: 50_000, received: 50_000, errors: 50 },
  { name: 'Gi0/3', admin: 2, status: 2 },
];
const agent = await startAgent(mibOf(routerObjects('r', ports)), { community: 'not public' });
const address = `127.0.0.1:${agent.port}`;
afterAll(() => (agent.close(), stopAll()));

/** The agent is in this process, so the command must not block it. */
async function command(args, env) {
  const child = launch(process.execPath, [join(root, 'dist/availkit.js'), ...args], {
    env: { ...process.env, ...env },
  });
  return { status: await child.ended, output: child.output };
}

test('poll prints each interface with its ratios and its verdict, worst first', async () => {
  const { status, output } = await command(['poll', '-v2c', address, '--interval', '2', '--subject', 'r'], {
    AVAILKIT_SNMP_COMMUNITY: 'not public',
  });
  expect(status).toBe(0);
  expect(output).toMatch(
    /r:Gi0\/2 +100% +0 s +[\d.]+e-[34] +0 +fail\n +r:Gi0\/1 +100% +0 s +0 +0 +pass\n +r:Gi0\/3 +excluded/,
  );
  expect(output).not.toContain('not public');
});

test.each([
  [['-t', '0.05'], 'the community'],
  [['-l', 'authPriv', '-u', 'u', '-A', 'long enough'], 'needs two passwords, -A and -X'],
  [['-v3'], 'version 3 needs a user'],
  [['--set', 'class=9'], 'class: "9" is not one of 0, 1, 2, 3, 4, 5'],
])('poll %j is refused', async (flags, message) =>
  expect(await command(['poll', ...flags, address])).toEqual({
    status: 2,
    output: expect.stringContaining(message),
  }),
);

test('limits prints those of a class, a portion and a distance', () => {
  const flags = ['limits', '--class', '1', '--portion', 'domain', '--distance', '400'];
  expect(availkit(flags).stdout).toMatch(/domain +1 +25 ms +- +4.2e-5 +4.2e-6 +4.2e-5 .*Table 3/);
  expect(JSON.parse(availkit([...flags, '--json']).stdout).limits).toMatchObject([
    { routeKm: 600, iptdSeconds: 0.025, ipdvSeconds: null, iplr: 4.2e-5 },
  ]);
  expect(availkit(['limits', '--portion', 'core'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('access-link'),
  });
});

test('a test for bringing into service that fails gives exit code 1', () => {
  const recording = (name, ticks, errors) => {
    const entry = '1.3.6.1.2.1.2.2.1';
    writeFileSync(
      join(folder, name),
      `1.3.6.1.2.1.1.3.0|67|${ticks}\n${entry}.8.1|2|1\n${entry}.11.1|65|${10 * ticks}\n${entry}.13.1|65|0\n${entry}.14.1|65|${errors}\n`,
    );
    return join(folder, name);
  };
  const statusWith = (errors) =>
    availkit([
      'analyze',
      recording('before', 1000, 0),
      recording('after', 91_000, errors),
      '--taken',
      '2026-03-01T12:00',
      '--set',
      'inService=2026-03-01T12:00Z',
    ]);
  expect(statusWith(0)).toMatchObject({ status: 0, stdout: expect.stringContaining('It may enter service') });
  expect(statusWith(99)).toMatchObject({ status: 1, stdout: expect.stringContaining('fault management') });
});

test('a server polls, keeps a subject across a restart and a new alias, and claims nothing of the time that it was off', async () => {
  const config = join(folder, 'availkit.yaml');
  writeFileSync(join(folder, 'routers.yaml'), `- targets: ["${address}"]\n  labels: { device: r }\n`);
  writeFileSync(
    config,
    JSON.stringify({
      adapters: { snmp: { interval: '1s', community: 'not public', targets: [{ file: 'routers.yaml' }] } },
    }),
  );
  const resultOn = async (server, query = '') =>
    (await server.get(`/api/v1/report?subject=r:Gi0/1${query}`)).results;

  const first = await serve(join(folder, 'data'), ['--config', config]);
  await eventually(async () => (await resultOn(first))[0].conformance.verdict === 'pass');
  expect(await (await first.request('/')).text()).toContain('&#60;b&#62;acme');
  await first.stop();
  const stopped = new Date().toISOString();
  ports[0].alias = 'renamed';
  const starting = new Date(Date.now() + 50).toISOString();
  const second = await serve(join(folder, 'data'), ['--config', config]);
  await eventually(async () =>
    expect(await resultOn(second)).toMatchObject([{ labels: { ifAlias: 'renamed' } }]),
  );
  expect((await resultOn(second, `&from=${stopped}&to=${starting}`))[0].availability).toBeNull();
  expect((await second.post('/api/v1/forget?subject=r:Gi0/3', '', 'text/plain')).status).toBe(200);
});

test.each(['*hunter2', '|hunter2'])('a community written as %s is not shown in the error', (written) => {
  writeFileSync(join(folder, 'secret.yaml'), `adapters:\n  snmp:\n    community: ${written}\n`);
  const { status, stderr } = availkit(['check', join(folder, 'secret.yaml')]);
  expect([status, stderr.includes('secret.yaml:3:'), stderr.includes('hunter2')]).toEqual([2, true, false]);
});

test('check reads the files that the adapter names, and an import cannot name one', async () => {
  const config = join(folder, 'bad.yaml');
  writeFileSync(config, 'adapters: { snmp: { profiles: [absent.yaml] } }');
  expect(availkit(['check', config])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(join(folder, 'absent.yaml')),
  });
  const server = await serve(join(folder, 'other'));
  const response = await server.post(
    `/api/v1/import?options=${JSON.stringify({ profiles: [config] })}`,
    '1.3.6.1.2.1.2.2.1.8.1|2|1\n',
    'application/octet-stream',
  );
  expect((await response.json()).error).toContain('There is no option "profiles"');
});
