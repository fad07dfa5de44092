import { ROOT_CONTEXT, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { AvailabilitySpanProcessor } from './index.ts';

const T0 = Date.UTC(2026, 0, 1);
beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: T0 }));
afterEach(() => void vi.useRealTimers());

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function application(options) {
  const reader = new Reader();
  const processor = new AvailabilitySpanProcessor({
    meterProvider: new MeterProvider({ readers: [reader] }),
    ...options,
  });
  const tracer = new BasicTracerProvider({
    resource: resourceFromAttributes({ 'service.name': 'mail' }),
    spanProcessors: [processor],
  }).getTracer('test');
  return {
    /** A request at this minute, with a server span nested in it, as some frameworks make. */
    request(minute, user, fails = false) {
      const startTime = new Date(T0 + minute * 60_000);
      vi.setSystemTime(Math.max(Date.now(), startTime.getTime()));
      const span = tracer.startSpan('GET', {
        kind: SpanKind.SERVER,
        startTime,
        attributes: { 'user.id': user },
      });
      tracer
        .startSpan('inner', { kind: SpanKind.SERVER, startTime }, trace.setSpan(ROOT_CONTEXT, span))
        .end(startTime);
      if (fails) span.setStatus({ code: SpanStatusCode.ERROR });
      span.end(startTime);
    },
    async metric(name, by) {
      const { resourceMetrics, errors } = await reader.collect();
      expect(errors).toEqual([]);
      const { dataPoints = [] } =
        resourceMetrics.scopeMetrics[0].metrics.find(({ descriptor }) => descriptor.name === name) ?? {};
      return Object.fromEntries(dataPoints.map(({ attributes, value }) => [attributes[by], value]));
    },
  };
}

test('hours of requests give the totals worked out by hand, though only the last minutes are held', async () => {
  const { request, metric } = application({ maxAttempts: 40, windows: ['1h'] });
  // One user comes every minute and fails every tenth time. The other comes every 25 minutes.
  for (let minute = 0; minute <= 200; minute++) {
    request(minute, 'often', minute % 10 === 5);
    if (minute % 25 === 0) request(minute, 'seldom');
    await metric('availkit.attempts');
  }
  expect(await metric('availkit.user_time', 'outcome')).toEqual({ good: (180 + 200) * 60, bad: 20 * 60 });
  expect(await metric('availkit.attempts', 'outcome')).toEqual({ good: 181 + 9, bad: 20 });
  expect(await metric('availkit.observations', 'result')).toEqual({ taken: 210, refused: 0 });
});

test('a window with no evidence has no availability', async () => {
  const { request, metric } = application();
  request(0, 'a');
  request(1, 'a');
  expect(await metric('availkit.availability', 'window')).toEqual({ '5m': 1, '1h': 1, '1d': 1 });
  vi.setSystemTime(T0 + 20 * 60_000);
  expect(await metric('availkit.availability', 'window')).toEqual({ '5m': NaN, '1h': 1, '1d': 1 });
  expect(await metric('availkit.state', 'state')).toEqual({ up: 0, down: 0, unknown: 1, excluded: 0 });
});

test('what cannot be held or placed is counted as refused, and the figures become estimates', async () => {
  const { request, metric } = application({ maxAttempts: 2 });
  request(30, 'a');
  expect(await metric('availkit.estimate', 'subject')).toEqual({ mail: 0 });
  request(1, 'a');
  await metric('availkit.estimate');
  request(30, 'b');
  request(30, 'c');
  expect(await metric('availkit.observations', 'result')).toEqual({ taken: 1, refused: 3 });
  expect(await metric('availkit.estimate', 'subject')).toEqual({ mail: 1 });
});

test.each([
  { cutoff: 'auto' },
  { cutoff: '30' },
  { windows: ['90s'] },
  { failStatus: ['bad'] },
  { slowerThen: '1s' },
])('%j is refused at once', (options) => {
  expect(() => new AvailabilitySpanProcessor(options)).toThrow(
    expect.objectContaining({ name: 'InputError' }),
  );
});
