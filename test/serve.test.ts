// Running the built server: tokens, reloads, stops and starts.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { Client, credentials, Metadata, status } from '@grpc/grpc-js';
import Ajv from 'ajv/dist/2020.js';
import { afterEach, expect, test } from 'vitest';
import { parse } from 'yaml';
import { availkit, example, root, scratchFolder } from './support/cli.js';
import { asJson, EXPORT_METHOD } from './support/otlp.js';
import { eventually, freePorts, serve, stopAll } from './support/server.js';
import { minutesAgo } from './support/spans.js';

const folder = scratchFolder();
afterEach(stopAll);
let places = 0;
const place = () => join(folder, `${places++}`);
const TOKENS = {
  read: 'read-token-0123456789',
  write: 'write-token-0123456789',
  admin: 'admin-token-0123456789',
};
const bearer = (token) => (token ? { authorization: `Bearer ${token}` } : {});
const attemptsAt = (...minutes) =>
  minutes.map((ago) => ({
    subject: 'shop',
    kind: 'attempt',
    outcome: 'success',
    user: 'a',
    time: minutesAgo(ago),
  }));

async function serveWith(text, data = place()) {
  const config = `${data}.yaml`;
  writeFileSync(config, text);
  const server = await serve(data, ['--config', config]);
  async function reload(next) {
    writeFileSync(config, next);
    server.output = '';
    server.signal('SIGHUP');
    await server.printed(/"msg":"(Reloaded|The configuration was not)/);
  }
  return Object.assign(server, { reload });
}

test('each token opens its own routes and those below, by HTTP and by gRPC, and none is ever shown', async () => {
  const server = await serveWith(
    JSON.stringify({
      log: 'debug',
      tokens: Object.fromEntries(Object.entries(TOKENS).map(([level, token]) => [level, [token]])),
    }),
  );
  const callers = [undefined, 'wrong-token-0123456789', ...Object.values(TOKENS)];
  const statuses = (path, init) =>
    Promise.all(
      callers.map(
        async (token) =>
          (await server.request(path, { ...init, headers: { ...init?.headers, ...bearer(token) } })).status,
      ),
    );
  expect(await statuses('/readyz')).toEqual([200, 200, 200, 200, 200]);
  for (const path of ['/', '/health', '/metrics', '/api/v1/report']) {
    expect(await statuses(path)).toEqual([401, 401, 200, 200, 200]);
  }
  expect(
    await statuses('/v1/traces', {
      method: 'POST',
      body: '{}',
      headers: { 'content-type': 'application/json' },
    }),
  ).toEqual([401, 401, 403, 200, 200]);
  expect(await statuses('/api/v1/backup')).toEqual([401, 401, 403, 403, 200]);
  expect(
    (await server.request('/', { headers: { authorization: `Basic ${btoa(`anyone:${TOKENS.read}`)}` } }))
      .status,
  ).toBe(200);

  const client = new Client(new URL(server.url).host, credentials.createInsecure());
  const same = (bytes) => bytes;
  const codeFor = (token) => {
    const metadata = new Metadata();
    if (token) metadata.set('authorization', `Bearer ${token}`);
    return new Promise((resolve) =>
      client.makeUnaryRequest(EXPORT_METHOD, same, same, Buffer.alloc(0), metadata, (error) =>
        resolve(error?.code ?? status.OK),
      ),
    );
  };
  expect(await Promise.all(callers.map(codeFor))).toEqual([
    status.UNAUTHENTICATED,
    status.UNAUTHENTICATED,
    status.PERMISSION_DENIED,
    status.OK,
    status.OK,
  ]);
  client.close();

  const importing = (token) =>
    availkit(['import', example('simulated-counts.csv'), '--url', server.url], {
      env: { ...process.env, AVAILKIT_TOKEN: token },
    });
  expect(['', TOKENS.read, TOKENS.write].map((token) => importing(token).stderr)).toEqual([
    expect.stringContaining('AVAILKIT_TOKEN'),
    expect.stringContaining('needs a write token'),
    '',
  ]);
  expect(server.output).not.toContain('0123456789');
});

test('with no token, other sites in a browser can neither write nor read by a name of their own', async () => {
  const server = await serve(place());
  const statusWith = async (method, path, headers) =>
    (await once(request(server.url + path, { method, headers }).end(), 'response'))[0].resume().statusCode;
  expect(await statusWith('POST', '/api/v1/import', { 'sec-fetch-site': 'cross-site' })).toBe(403);
  expect(await statusWith('POST', '/api/v1/import', { origin: 'https://example.com' })).toBe(403);
  expect(await statusWith('GET', '/api/v1/report', { host: 'example.com' })).toBe(403);
  expect(availkit(['serve', '--host', '0.0.0.0', '--data', place()])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a token'),
  });
});

test('a reload judges the past by the new rule, and a bad file leaves the old one running', async () => {
  const server = await serveWith('');
  await server.push(attemptsAt(40, 20, 15));
  const good = async () => (await server.get('/api/v1/report?subject=shop')).results[0].totals.good;
  expect(await good()).toBe(25 * 60);

  await server.reload(
    'rules: [{ definition: { name: user-uptime, cutoff: 10m } }]\nadapters: { otel: { failStatus: [429] } }',
  );
  expect(await good()).toBe(5 * 60);
  await server.post(
    '/v1/traces',
    asJson([{ service: 'limited', id: 1, time: minutesAgo(1), status: 429 }]),
    'application/json',
  );
  expect((await server.get('/api/v1/report?subject=limited')).results[0].availability).toBe(0);

  for (const [text, fault] of [
    ['\nrules: nonsense', /\.yaml:2:1: rules/],
    ['limits: { subjects: 5 }', /needs a restart/],
  ]) {
    await server.reload(text);
    expect(JSON.parse(server.output)).toMatchObject({
      level: 'error',
      faults: [expect.stringMatching(fault)],
    });
    expect(await good()).toBe(5 * 60);
    expect(await (await server.request('/metrics')).text()).toContain('availkit_config_valid 0\n');
  }
});

test('a stop finishes the request in hand, and idle connections do not hold it up', async () => {
  const data = place();
  const server = await serve(data);
  const silent = connect(new URL(server.url).port, '127.0.0.1').on('error', () => {});
  const body = JSON.stringify({ observations: attemptsAt(2, 1) });
  const slow = request(`${server.url}/api/v1/observations`, {
    method: 'POST',
    headers: { expect: '100-continue' },
  });
  await once(slow, 'continue');
  const stopped = server.stop();
  await server.printed(/Stopping/);
  const [response] = await once(slow.end(body), 'response');
  expect([response.resume().statusCode, await stopped]).toEqual([200, 0]);
  silent.destroy();
  expect((await (await serve(data)).get('/api/v1/report')).results[0].totals.good).toBe(60);
});

test('time when a poller and the server were off is unknown, and counters count only what is new, though the rule changed', async () => {
  const data = place();
  const polls = (...minutes) =>
    minutes.map((ago) => ({
      subject: 'link',
      kind: 'state',
      state: 'up',
      time: minutesAgo(ago),
      trustMs: 60_000,
    }));
  const first = await serve(data);
  await first.push([...polls(30, 29), ...attemptsAt(30, 29)]);
  await first.get('/api/v1/report');
  await first.stop();

  const second = await serveWith(
    'metrics: { interval: 1s }\nrules: [{ definition: { name: user-uptime, cutoff: 20m } }]',
    data,
  );
  await eventually(async () => (await (await second.request('/metrics')).text()).includes('attempts_total'));
  await second.push([...polls(10, 9), ...attemptsAt(10)]);
  expect((await second.get('/api/v1/report?subject=link')).results[0]).toMatchObject({
    totals: { good: 4 * 60, unknown: 18 * 60 },
    bounds: [4 / 22, 1],
  });
  await eventually(async () =>
    expect(await (await second.request('/metrics')).text()).toMatch(/attempts_total\S*"good"\S* 1\n/),
  );
});

test('a second process, a port that is taken and a server that is not there each get a clear message', async () => {
  const data = place();
  const server = await serve(data);
  const messageOf = (...args) => {
    const { status, stderr } = availkit(args);
    return `${status} ${stderr}`;
  };
  expect(messageOf('serve', '--data', data, '--port', '0')).toMatch(
    new RegExp(`^2 availkit: .* is in use by another availkit, process ${server.pid}\\.`),
  );
  expect(messageOf('serve', '--data', place(), '--port', new URL(server.url).port)).toMatch(
    /^2 .*Another program has that port/,
  );
  expect(messageOf('serve', '--data', example('random.js'))).toMatch(/^2 .*Choose another with --data/);
  expect(messageOf('report', '--url', `http://127.0.0.1:${await freePorts(1)}`)).toMatch(
    /^2 .*Start it with "availkit serve"/,
  );
  expect((await server.request('/readyz')).status).toBe(200);
});

test('the published schema is the current one, and it and check both accept the examples', () => {
  const schema = JSON.parse(readFileSync(join(root, 'docs/availkit.schema.json'), 'utf8'));
  expect(schema).toEqual(JSON.parse(availkit(['check', '--schema']).stdout));
  const isValid = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  for (const file of ['collector/availkit.yaml', 'demo/availkit.yaml'].map(example)) {
    expect([isValid(parse(readFileSync(file, 'utf8'))), availkit(['check', file]).status]).toEqual([true, 0]);
  }
  expect(isValid({ adapters: { otel: { failsStatus: [429] } } })).toBe(false);
});
