import { gzipSync } from 'node:zlib';
import { recordFiles } from '@availkit/sdk/testing';
import { JsonTraceSerializer, ProtobufTraceSerializer } from '@opentelemetry/otlp-transformer';
import { resourceFromAttributes } from '@opentelemetry/resources';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asJson, asProtobuf, decode, requestOf } from '../../../../test/support/otlp.js';
import { otelAdapter } from '../index.ts';
import { Span } from '../span.ts';
import { readOtlpProtobuf } from './otlp-protobuf.ts';

const T0 = Date.UTC(2026, 0, 1);
const SPANS = [
  { service: 'shop', time: T0, id: 1, trace: 0xa, user: 'zoë', status: 200 },
  { service: 'shop', time: T0 + 1000.5, id: 2, trace: 0xb, parent: 7, user: 'zoë', status: 500, error: true },
];
const read = async (content) => (await recordFiles(otelAdapter, { spans: content })).observations;
const EXPECTED = await read(asJson(SPANS));

function spansIn(bytes, keys) {
  const span = new Span(keys);
  const found = [];
  readOtlpProtobuf(bytes, { span, take: () => found.push(structuredClone({ ...span })) });
  return found;
}

const KEYS = ['user.id', 'user.ix', 'é', 'k'.repeat(130)];
const plain = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.string({ minLength: 120, maxLength: 140 }),
  fc.boolean(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.double({ noNaN: true, noInteger: true }),
);
const attributes = fc.dictionary(
  fc.oneof(fc.constantFrom(...KEYS), fc.stringMatching(/^[a-z.]{0,9}$/)),
  fc.oneof(plain, plain, fc.array(plain), fc.record({ 'user.id': plain })),
);
const id = fc.bigInt({ min: 1n, max: 2n ** 64n - 1n });
const spans = fc.array(
  fc.record({
    service: fc.constantFrom('a'),
    time: fc.integer({ min: 1, max: 4e15 }).map((micros) => Math.floor(micros / 1000)),
    id,
    trace: id,
    parent: fc.option(id, { nil: undefined }),
    kind: fc.nat(5),
    flags: fc.nat(),
    error: fc.boolean(),
    attributes,
    events: fc.constant([{ name: 'user.id' }]),
  }),
  { maxLength: 4 },
);

test('the protobuf reader finds what protobufjs wrote', () => {
  fc.assert(
    fc.property(spans, (all) => {
      const wordsOf = (...numbers) =>
        Uint32Array.from(numbers.flatMap((number) => [Number(number >> 32n), Number(number & 0xffffffffn)]));
      const shown = (value) => (value === undefined || typeof value === 'object' ? undefined : String(value));
      expect(
        spansIn(asProtobuf(all), KEYS).map((span) => ({ ...span, values: span.values.map(shown) })),
      ).toMatchObject(
        all.map(({ time, id, trace, parent = 0n, kind, flags, error, attributes }) => ({
          ids: wordsOf(0n, trace, id),
          parentId: wordsOf(parent),
          start: time * 1000,
          kind,
          flags,
          status: error ? 2 : 0,
          values: KEYS.map((key) => shown(attributes[key])),
        })),
      );
    }),
  );
});

test('damaged protobuf is refused as bad input, or else has as many spans as protobufjs finds', () => {
  const whole = asProtobuf(SPANS);
  const place = fc.nat(whole.length - 1);
  fc.assert(
    fc.property(
      fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 3 }),
      fc.option(place),
      (changes, cut) => {
        const bytes = Buffer.from(whole.subarray(0, cut ?? undefined));
        for (const [at, byte] of changes) bytes[at] = byte;
        let ours, theirs;
        try {
          ours = spansIn(bytes, KEYS).length;
        } catch (error) {
          return void expect(error.name).toBe('InputError');
        }
        try {
          theirs =
            decode('Request', bytes).resourceSpans?.flatMap(({ scopeSpans = [] }) =>
              scopeSpans.flatMap((scope) => scope.spans ?? []),
            ).length ?? 0;
        } catch {
          // We do not look inside what we do not need.
          return;
        }
        expect(ours).toBe(theirs);
      },
    ),
    { numRuns: 1500 },
  );
});

test("both of the official SDK's encodings read alike, to the microsecond", async () => {
  const exporter = new InMemorySpanExporter();
  const provider = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'mail' }),
    spanProcessors: [new SimpleSpanProcessor(exporter)],
  });
  provider
    .getTracer('test')
    .startSpan('GET', { startTime: [T0 / 1000, 123_456_999], attributes: { 'enduser.id': 42 } })
    .end([T0 / 1000 + 1, 0]);
  await provider.forceFlush();
  const [json, protobuf] = await Promise.all(
    [JsonTraceSerializer, ProtobufTraceSerializer].map((each) =>
      read(each.serializeRequest(exporter.getFinishedSpans())),
    ),
  );
  expect(protobuf).toEqual(json);
  expect(json).toMatchObject([
    { subject: { name: 'mail' }, time: T0 + 123.456, duration: 876.544, user: '42' },
  ]);
});

const lengthFirst = (bytes) =>
  Buffer.concat([Buffer.from(bytes.length.toString(16).padStart(8, '0'), 'hex'), bytes]);
const jaegerSpan = ({ time, id, trace, parent, user, status, error }) => ({
  traceID: trace.toString(16),
  spanID: id.toString(16),
  operationName: 'GET /',
  references: parent
    ? [{ refType: 'CHILD_OF', traceID: trace.toString(16), spanID: parent.toString(16) }]
    : [],
  startTime: time * 1000,
  duration: 20_000,
  tags: Object.entries({ 'span.kind': 'server', 'user.id': user, 'http.status_code': status, error }).map(
    ([key, value]) => ({ key, value }),
  ),
  processID: 'p1',
});

test.each(
  Object.entries({
    'JSON Lines': SPANS.map((span) => `${asJson([span])}\r\n\n`).join(''),
    'indented JSON with a byte order mark': `\uFEFF${JSON.stringify(requestOf(SPANS), null, 2)}`,
    'UTF-16': Buffer.from(`\uFEFF${asJson(SPANS)}`, 'utf16le'),
    'a list of requests': JSON.stringify(SPANS.map((span) => requestOf([span]))),
    "a general library's JSON": asJson(SPANS)
      .replace(/"([a-z]+[A-Z]\w*)":/g, (key) => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`))
      .replace(/(?<=_id":")\w+/g, (hex) => Buffer.from(hex, 'hex').toString('base64'))
      .replaceAll('"kind":2', '"kind":"SPAN_KIND_SERVER"'),
    'gzipped protobuf': gzipSync(asProtobuf(SPANS)),
    "the file exporter's protobuf": Buffer.concat(SPANS.map((span) => lengthFirst(asProtobuf([span])))),
    "Jaeger's API": JSON.stringify({
      data: SPANS.map((span) => ({ spans: [jaegerSpan(span)], processes: { p1: { serviceName: 'shop' } } })),
      errors: null,
    }),
    "Jaeger's storage": SPANS.map(
      (span) =>
        `{"index":{}}\n${JSON.stringify({ ...jaegerSpan(span), process: { serviceName: 'shop' } })}\n`,
    ).join(''),
  }),
)('%s gives the same attempts', async (_name, content) => {
  expect(await read(content)).toEqual(EXPECTED);
});

test('a file that is still being written gives its whole batches, with a warning', async () => {
  for (const content of [
    Buffer.from(`${asJson(SPANS)}\n${asJson(SPANS)}`),
    Buffer.concat([SPANS, SPANS].map((some) => lengthFirst(asProtobuf(some)))),
  ]) {
    expect(await recordFiles(otelAdapter, { spans: content.subarray(0, -9) })).toMatchObject({
      observations: EXPECTED,
      warnings: [{ code: 'cut-short' }],
    });
  }
});

test.each([
  [asJson(SPANS).slice(0, -9), /spans: it ends too soon/],
  [
    `${asJson(SPANS)}\n${asJson(SPANS).replace('"spanId":"0', '"spanId":"z')}`,
    /spans, batch 2: "z0+1" is not an id/,
  ],
  [asJson([{ ...SPANS[1], kind: 3 }]), /no root or server spans/],
])('a file that cannot be used says why', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test.each([
  '\ntime,status\n',
  '\n\n\ntime\tstatus\n',
  '{"time":1,"traceID":"a","spanID":"b","status":200}\n',
])('%j is left to another adapter', (text) => {
  expect(otelAdapter.files.recognises(Buffer.from(text), 'file')).toBe(false);
});
