// The built server as an OTLP receiver.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Client, credentials, Metadata, status } from '@grpc/grpc-js';
import { afterAll, expect, test } from 'vitest';
import { seededRandom } from '../examples/random.js';
import { scratchFolder } from './support/cli.js';
import { asJson, asProtobuf, decode, EXPORT_METHOD } from './support/otlp.js';
import { eventually, serve, stopAll } from './support/server.js';
import { analyzed, inBatches, minutesAgo, shuffled, simulatedSpans } from './support/spans.js';

const [PROTOBUF, JSON_TYPE] = ['application/x-protobuf', 'application/json'];
const GZIP = { 'content-encoding': 'gzip' };
const folder = scratchFolder();
const config = join(folder, 'small.yaml');
writeFileSync(
  config,
  'limits: { bodyMegabytes: 1, inFlightMegabytes: 1, subjects: 8 }\nmetrics: { interval: 1s }',
);
const server = await serve(join(folder, 'data'), ['--config', config]);
const client = new Client(new URL(server.url).host, credentials.createInsecure());
const zipping = new Client(new URL(server.url).host, credentials.createInsecure(), {
  'grpc.default_compression_algorithm': 2,
});
afterAll(() => (client.close(), zipping.close(), stopAll()));

const post = (body, type, headers) => server.post('/v1/traces', body, type, headers);
const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());
const same = (bytes) => bytes;
const call = (bytes, by = client) =>
  new Promise((resolve) =>
    by.makeUnaryRequest(EXPORT_METHOD, same, same, bytes, new Metadata(), (error, reply) =>
      resolve(error ?? { code: status.OK, reply }),
    ),
  );
const spanOf = (service, more) => ({ service, time: minutesAgo(1), id: 1, ...more });

test('shuffled and repeated batches, by every transport, give the report of analyze', async () => {
  const spans = simulatedSpans(4000);
  const ways = [
    async (batch) => (await post(asProtobuf(batch), PROTOBUF)).status,
    async (batch) => (await post(gzipSync(asProtobuf(batch)), PROTOBUF, GZIP)).status,
    async (batch) => (await post(asJson(batch), `${JSON_TYPE}; charset=utf-8`)).status,
    async (batch) => (await post(gzipSync(asJson(batch)), JSON_TYPE, GZIP)).status,
    async (batch) => 200 + (await call(asProtobuf(batch))).code,
    async (batch) => 200 + (await call(asProtobuf(batch), zipping)).code,
  ];
  const batches = inBatches(shuffled([...spans, ...spans.slice(0, 1500)], seededRandom(2)), 200);
  for (const [index, batch] of batches.entries()) expect(await ways[index % ways.length](batch)).toBe(200);

  const file = join(folder, 'spans.jsonl');
  const report = await server.get('/api/v1/report');
  expect(report).toEqual(analyzed(spans, file));
  expect(report.results.map(({ definition }) => definition.name)).toEqual(['success-ratio', 'user-uptime']);
  expect(report.warnings).toMatchObject([{ code: 'no-users', message: expect.stringContaining('user.id') }]);
  expect(await server.get('/api/v1/report?cutoff=auto')).toEqual(analyzed(spans, file, ['--cutoff', 'auto']));
});

test('an empty request succeeds, and the answer is in the form of the request', async () => {
  const [protobuf, json] = [await post('', PROTOBUF), await post('{}', JSON_TYPE)];
  expect([protobuf.status, protobuf.headers.get('content-type'), await protobuf.text()]).toEqual([
    200,
    PROTOBUF,
    '',
  ]);
  expect([json.status, json.headers.get('content-type'), await json.text()]).toEqual([
    200,
    expect.stringContaining(JSON_TYPE),
    '{}',
  ]);
});

test('spans from the future or from before the retention are rejected and counted, and the rest are kept', async () => {
  const spans = [minutesAgo(1), minutesAgo(-60), minutesAgo(36 * 1440), 0].map((time, id) =>
    spanOf('clocks', { time, id: id + 1 }),
  );
  const partial = { errorMessage: expect.stringMatching(/no start time.*future.*retention/) };
  expect(await (await post(asJson(spans), JSON_TYPE)).json()).toEqual({
    partialSuccess: { ...partial, rejectedSpans: '3' },
  });
  for (const reply of [
    await bytesOf(await post(asProtobuf(spans), PROTOBUF)),
    (await call(asProtobuf(spans))).reply,
  ]) {
    expect(decode('Response', reply)).toEqual({ partialSuccess: { ...partial, rejectedSpans: 3 } });
  }
  expect((await server.get('/api/v1/report?subject=clocks')).results[0].parameters.attempts).toBe(1);
  expect(await (await server.request('/metrics')).text()).toContain(
    'availkit_observations_total{adapter="otel",result="refused"} 6\n',
  );
});

test('sampled spans are weighted, and the result is marked as an estimate', async () => {
  await post(
    asJson([spanOf('sampled', { traceState: 'ot=th:c' }), spanOf('sampled', { id: 2, status: 500 })]),
    JSON_TYPE,
  );
  expect(await server.get('/api/v1/report?subject=sampled')).toMatchObject({
    results: [{ availability: 0.8, estimate: true }],
    warnings: [{ code: 'no-users' }, { code: 'sampled' }],
  });
});

const nested = (depth) => (depth === 0 ? 'x' : [nested(depth - 1)]);
const GOOD = spanOf('never kept');

test.each([
  ['cut-short protobuf', asProtobuf([GOOD, GOOD]).subarray(0, -3), PROTOBUF, {}, 400],
  ['JSON sent as protobuf', asJson([GOOD]), PROTOBUF, {}, 400],
  ['deep protobuf', asProtobuf([GOOD, { ...GOOD, attributes: { deep: nested(40) } }]), PROTOBUF, {}, 400],
  ['cut-short JSON', asJson([GOOD]).slice(0, -1), JSON_TYPE, {}, 400],
  ['JSON of another shape', '{"resourceSpans": {}}', JSON_TYPE, {}, 400],
  ['deep JSON', `{"a":${'['.repeat(400_000)}${']'.repeat(400_000)}}`, JSON_TYPE, {}, 400],
  ['damaged gzip', gzipSync(asJson([GOOD])).subarray(0, 40), JSON_TYPE, GZIP, 400],
  ['too much', Buffer.alloc(3 * 2 ** 20), PROTOBUF, {}, 413],
  ['too much once gunzipped', gzipSync(Buffer.alloc(200 * 2 ** 20)), PROTOBUF, GZIP, 413],
  ['another encoding', asJson([GOOD]), JSON_TYPE, { 'content-encoding': 'br' }, 415],
  ['another content type', asJson([GOOD]), 'text/plain', {}, 415],
])('%s is refused with a status that says why', async (_name, body, type, headers, expected) => {
  const response = await post(body, type, headers);
  const { code, message } =
    type === PROTOBUF ? decode('Status', await bytesOf(response)) : await response.json();
  expect([response.status, code, message.length > 20]).toEqual([
    expected,
    expected === 413 ? status.RESOURCE_EXHAUSTED : status.INVALID_ARGUMENT,
    true,
  ]);
  expect((await server.request('/api/v1/report?subject=never kept')).status).toBe(404);
});

test("gRPC gets the specification's codes", async () => {
  expect((await call(Buffer.from('nonsense'))).code).toBe(status.INVALID_ARGUMENT);
  for (const by of [client, zipping]) {
    expect((await call(Buffer.alloc(3 * 2 ** 20), by)).code).toBe(status.RESOURCE_EXHAUSTED);
  }
});

test('under overload a sender is asked to wait, and is taken once there is room', async () => {
  const headers = { 'content-type': PROTOBUF, 'content-length': 2 ** 20 };
  const stalled = request(`${server.url}/v1/traces`, { method: 'POST', headers }).on('error', () => {});
  stalled.write(Buffer.alloc(2 ** 20 - 1));
  const refused = await eventually(async () => {
    const response = await post(asJson([]), JSON_TYPE);
    return response.status !== 200 && response;
  });
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '2']);
  const { code, metadata } = await eventually(async () => {
    const answer = await call(asProtobuf([]));
    return answer.code !== status.OK && answer;
  });
  const [detail] = decode('Status', metadata.get('grpc-status-details-bin')[0]).details;
  expect([code, detail.typeUrl, decode('RetryInfo', detail.value)]).toEqual([
    status.UNAVAILABLE,
    'type.googleapis.com/google.rpc.RetryInfo',
    { retryDelay: { seconds: 2 } },
  ]);

  await Promise.all([once(stalled, 'close').catch(() => {}), stalled.destroy()]);
  await eventually(async () => (await post(asJson([]), JSON_TYPE)).status === 200);
});

test('services past the limit are rejected, and those under it go on', async () => {
  const known = (await server.get('/api/v1/subjects')).subjects.length;
  const { partialSuccess } = await (
    await post(asJson(Array.from({ length: 10 }, (_, index) => spanOf(`many ${index}`))), JSON_TYPE)
  ).json();
  expect(partialSuccess).toEqual({
    rejectedSpans: `${known + 2}`,
    errorMessage: expect.stringContaining('limits.subjects'),
  });
  expect(server.output).not.toContain('"level":"error"');
});
