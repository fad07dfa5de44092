import { readFileSync } from 'node:fs';
import { recordFiles } from '@availkit/sdk/testing';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { asJson, asProtobuf } from '../../../test/support/otlp.js';
import { otelAdapter } from './index.ts';

const T0 = Date.UTC(2026, 0, 1);
const SAMPLE = parse(readFileSync(new URL('../sample.yaml', import.meta.url), 'utf8'));

/** Both encodings must agree. */
async function record(spans, config) {
  const filled = spans.map((span, index) => ({ service: 'shop', time: T0 + index, id: index + 1, ...span }));
  const [json, protobuf] = await Promise.all(
    [asJson, asProtobuf].map((encode) => recordFiles(otelAdapter, { spans: encode(filled) }, config)),
  );
  expect(protobuf.observations).toEqual(json.observations);
  return json;
}
const column = async (name, ...args) => (await record(...args)).observations.map((attempt) => attempt[name]);

test('a span becomes an attempt of its service, timed at its start', async () => {
  const { observations } = await record([
    { time: T0 + 0.25, duration: 12.5, user: 'u', trace: 0xabc, status: 503 },
    { service: undefined },
  ]);
  expect(observations).toMatchObject([
    {
      subject: { name: 'shop', labels: {} },
      time: T0 + 0.25,
      duration: 12.5,
      user: 'u',
      outcome: 'failure',
      reference: 'abc'.padStart(32, '0'),
    },
    { subject: { name: 'unknown_service' }, outcome: 'success', reference: undefined },
  ]);
});

test('server and root spans are attempts, unless the flags say that the parent is local', async () => {
  const spans = [
    { user: 'server', parent: 99 },
    { user: 'remote', parent: 99, flags: 0x301 },
    { user: 'local', parent: 99, flags: 0x101 },
    { user: 'root client', kind: 3, flags: 0x101 },
    { user: 'client', kind: 3, parent: 99 },
    { user: 'internal', kind: 1, parent: 99 },
    { user: 'consumer', kind: 5, parent: 99 },
    { user: 'probe', attributes: { 'url.path': '/healthz' } },
  ];
  expect(await column('user', spans)).toEqual(['server', 'remote', 'root client', 'probe']);
  expect(await column('user', spans, SAMPLE)).toEqual(['server', 'remote', 'root client', 'consumer']);
});

test("a child's parent is the id of that span in the same trace, and of no other", async () => {
  const {
    observations: [parent, child, stranger],
  } = await record([
    { trace: 1, id: 5 },
    { trace: 1, parent: 5 },
    { trace: 2, parent: 5 },
  ]);
  expect([child.parent === parent.id, stranger.parent === parent.id, parent.parent]).toEqual([
    true,
    false,
    NaN,
  ]);
});

test('the user is the first attribute that names somebody', async () => {
  const all = [
    { 'session.id': 's', 'enduser.id': 'e' },
    { 'user.id': 'anonymous', 'session.id': 's' },
    { 'user.id': 2n ** 62n + 1n },
    { 'user.id': -7 },
    { 'user.id': ['a'] },
  ];
  expect(
    await column(
      'user',
      all.map((attributes) => ({ attributes })),
    ),
  ).toEqual(['e', 's', '4611686018427387905', '-7', undefined]);
});

test.each([
  [{ status: 404 }, undefined, undefined],
  [{ status: 429 }, undefined, 'HTTP 429'],
  [{ attributes: { 'http.status_code': '502' } }, 'HTTP 502', 'HTTP 502'],
  [{ kind: 3, status: 404, error: true }, 'HTTP 404', 'HTTP 404'],
  [
    { error: true, status: 200, attributes: { 'error.type': 'TimeoutError' } },
    'TimeoutError',
    'TimeoutError',
  ],
  [{ attributes: { error: true } }, 'error', 'error'],
  [{ attributes: { 'rpc.grpc.status_code': 14 } }, 'gRPC UNAVAILABLE', 'gRPC UNAVAILABLE'],
  [{ attributes: { 'rpc.response.status_code': 'NOT_FOUND' } }, undefined, undefined],
  [{ attributes: { 'rpc.status_code': 'RESOURCE_EXHAUSTED' } }, undefined, 'gRPC RESOURCE_EXHAUSTED'],
  [{ duration: 2000 }, undefined, undefined],
  [{ duration: 2000.001 }, undefined, 'slower than 2 s'],
])(
  '%j fails with %s by default, and with %s under the sample settings',
  async (span, usually, configured) => {
    expect([...(await column('cause', [span])), ...(await column('cause', [span], SAMPLE))]).toEqual([
      usually,
      configured,
    ]);
  },
);

test('a sampled span stands for its adjusted count', async () => {
  const states = [
    'ot=th:0',
    'ot=th:8',
    'a=b, ot=rv:0123456789abcd;th:c,c=d',
    'ot=th:fd70a4',
    'other=th:8',
    'ot=th:xyz',
  ];
  const weights = await column(
    'weight',
    states.map((traceState) => ({ traceState })),
  );
  expect(weights).toEqual([1, 2, 4, expect.closeTo(100, 3), 1, 1]);
});

test('values past the cap share one slice, and that is reported', async () => {
  const { observations, warnings } = await record(
    ['a', 'b', 'c', 'a', 'd'].map((name) => ({ name })),
    { by: ['span.name'], maxSlices: 2 },
  );
  expect(observations.map(({ slice }) => Object.values(slice).join())).toEqual([
    'shop,a',
    'shop,b',
    'shop,(overflow)',
    'shop,a',
    'shop,(overflow)',
  ]);
  expect(warnings).toMatchObject([{ code: 'slice-overflow' }]);
});

test('a span with no start, or no end where latency is judged, is skipped and counted', async () => {
  const { observations, sources, warnings } = await record([{ time: 0 }, { duration: -1 }, {}], {
    slowerThan: '1s',
  });
  expect([observations.length, sources[0].skippedRows, warnings.length]).toEqual([1, 2, 2]);
});
