// The built server, with a plugin whose every adapter misbehaves.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { root, scratchFolder } from './support/cli.js';
import { asProtobuf } from './support/otlp.js';
import { eventually, serve, stopAll } from './support/server.js';
import { minutesAgo } from './support/spans.js';

const folder = scratchFolder();
const FATES = {
  spins: 'it ran for 2 s without a break',
  throws: '[secret] was refused',
  'throws-later': 'it threw where nothing catches: Cannot read properties of null',
  exits: 'it exited with code 3',
  'leaks-objects': 'it went over its memory limit of 160 MB',
  'leaks-buffers': 'it went over its memory limit of 160 MB',
};

function started(name, adapters, more = {}) {
  const file = join(folder, `${name}.yaml`);
  const config = {
    plugins: [join(root, 'test/plugins/unruly.mjs')],
    limits: { pluginMegabytes: 160, pluginStallSeconds: 2, pluginSubjects: 3 },
    metrics: { interval: '1s' },
    adapters: Object.fromEntries(adapters.map((each) => [each, { on: true, password: 'open sesame' }])),
  };
  writeFileSync(file, JSON.stringify({ ...config, ...more }));
  const env = { ...process.env, AVAILKIT_ADMIN_TOKEN: 'a-token-of-enough-length' };
  return serve(join(folder, name), ['--config', file], { env });
}
const TOKEN = { authorization: 'Bearer a-token-of-enough-length' };
const textOf = async (server, path) => (await server.request(path, { headers: TOKEN })).text();
const isAlive = (pid) => {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
};
afterAll(stopAll);

test('beside adapters that spin, throw, exit and leak, spans are taken and the API answers', async () => {
  const server = await started('all', [...Object.keys(FATES), 'errs']);
  let spans = 0;
  const statuses = new Set();
  await eventually(async () => {
    const span = { service: 'shop', time: minutesAgo(1), id: ++spans, user: 'ana' };
    const { status } = await server.post('/v1/traces', asProtobuf([span]), 'application/x-protobuf', TOKEN);
    statuses.add(status);
    const metrics = await textOf(server, '/metrics');
    return Object.keys(FATES).every((name) =>
      new RegExp(`adapter="${name}",event="restarts"} [2-9]`).test(metrics),
    );
  }, 60);
  expect([...statuses]).toEqual([200]);
  expect((await server.get('/api/v1/report?subject=shop', TOKEN)).results[0].parameters.attempts).toBe(spans);

  const page = await textOf(server, '/health');
  for (const [name, fate] of Object.entries(FATES)) {
    expect(page.split('<h3>').find((part) => part.startsWith(`${name} `))).toContain(fate);
    await eventually(async () =>
      (await textOf(server, '/metrics')).includes(`availkit_adapter_running{adapter="${name}"} 0`),
    );
    // Each said that it was up for good, and was stopped for at least the first back-off.
    const { observations } = await server.get(`/api/v1/evidence?subject=${name}`, TOKEN);
    expect(
      observations.slice(0, 3).map(({ state }) => state),
      name,
    ).toEqual(['up', 'unknown', 'up']);
    const range = `from=${observations[0].time}&to=${observations[2].time}`;
    const { results } = await server.get(`/api/v1/report?subject=${name}&${range}`, TOKEN);
    expect(results[0].totals.unknown, name).toBeGreaterThan(name === 'spins' ? 3 : 1);
  }
  expect(page).toContain('unhealthy');
  expect(page + server.output).not.toContain('open sesame');
  expect(server.output).toMatch(/"adapter":"exits","msg":"exits is process \d+, with token undefined"/);

  const metrics = await textOf(server, '/metrics');
  expect(metrics).toMatch(/adapter="errs",result="taken"} 4\n/);
  expect(metrics).toMatch(/adapter="errs",result="refused"} 2\n/);
  expect(server.output).toContain(
    'The errs adapter wrote 1 observation of \\"errs\\" that cannot be taken: \\"sent\\" is not a count',
  );
  expect(page).toContain('it already has 3 subjects');

  expect(await server.stop()).toBe(0);
  const processes = [...server.output.matchAll(/is process (\d+)/g)].map(([, pid]) => pid);
  await eventually(() => !processes.some(isAlive));
}, 120_000);

test('an adapter that is spinning does not outlive a server that is killed', async () => {
  const server = await started('killed', ['spins'], { limits: { pluginStallSeconds: 60 } });
  const [, pid] = await server.printed(/spins is process (\d+)/);
  await eventually(() => server.get('/api/v1/report?subject=spins', TOKEN));
  expect(isAlive(pid)).toBe(true);
  await server.stop('SIGKILL');
  await eventually(() => !isAlive(pid));
});

test("an adapter's endpoint and format work from its process, and a sender is asked to retry while that is down", async () => {
  const server = await started('posts', []);
  const post = async (body) => {
    const response = await server.post('/lamp', body, 'text/plain', TOKEN);
    return [response.status, await response.text()];
  };
  await eventually(async () => expect(await post('down')).toEqual([200, 'thanks']));
  expect((await server.get('/api/v1/evidence?subject=posted lamp', TOKEN)).observations).toMatchObject([
    { state: 'down' },
  ]);
  expect((await server.post('/lamp', 'up', 'text/plain')).status).toBe(401);
  expect(await post('blue')).toEqual([400, expect.stringContaining('A lamp is up or down.')]);
  expect([(await post('exit'))[0], (await post('up'))[0]]).toEqual([503, 503]);
  await eventually(async () => (await post('up'))[0] === 200);

  const upload = (text) => server.post('/api/v1/import?name=hall', text, 'application/octet-stream', TOKEN);
  expect(await (await upload('LAMP up down')).json()).toMatchObject({
    taken: 2,
    sources: [{ format: 'lamp' }],
  });
  expect(await (await upload('LAMP exit')).json()).toEqual({
    error: 'The lamp adapter failed: it exited with code 4.',
  });
  expect(await textOf(server, '/health')).toContain('adapters.spins has no settings: on: is needed');
});

test('a definition that spins or leaks costs only the subjects that it judges', async () => {
  const rules = ['endless', 'greedy', 'contrary'].map((name) => ({
    subjects: { subject: name },
    definition: name,
  }));
  const server = await started('definitions', [], { rules });
  const observations = ['endless', 'greedy', 'contrary', 'plain'].map((subject) => ({
    kind: 'state',
    subject,
    time: minutesAgo(2),
    state: 'down',
    trustMs: 60_000,
  }));
  await server.post('/api/v1/observations', JSON.stringify({ observations }), 'application/json', TOKEN);
  const { results, warnings } = await server.get('/api/v1/report', TOKEN);
  expect(results.map(({ subject, availability }) => [subject, availability])).toEqual([
    ['contrary', 1],
    ['plain', 0],
  ]);
  expect(warnings.map(({ message }) => message).sort()).toEqual([
    '"endless" is left out. The definition endless failed: it ran for 2 s without a break.',
    '"greedy" is left out. The definition greedy failed: it went over its memory limit of 160 MB.',
  ]);
});
