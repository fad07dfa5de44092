// User-uptime as metrics from inside an application, with no server: node examples/in-process.js
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { MeterProvider, PeriodicExportingMetricReader } from '@opentelemetry/sdk-metrics';
import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { AvailabilitySpanProcessor } from 'availkit/otel';

/** Stands for your own exporter. */
const printer = {
  export({ scopeMetrics }, done) {
    const { dataPoints } = scopeMetrics[0].metrics.find(
      ({ descriptor }) => descriptor.name === 'availkit.user_time',
    );
    for (const { attributes, value } of dataPoints) {
      console.log(`${attributes.subject}: ${value} s ${attributes.outcome}`);
    }
    done({ code: 0 });
  },
  forceFlush: async () => {},
  shutdown: async () => {},
};

const meterProvider = new MeterProvider({
  readers: [new PeriodicExportingMetricReader({ exporter: printer })],
});
const tracer = new NodeTracerProvider({
  resource: resourceFromAttributes({ 'service.name': 'mail' }),
  spanProcessors: [new AvailabilitySpanProcessor({ meterProvider })],
}).getTracer('example');

// One user's last minute: a request every 10 s, of which the third fails.
const start = Date.now() - 60_000;
for (let request = 0; request <= 6; request++) {
  const startTime = start + request * 10_000;
  const span = tracer.startSpan('GET /inbox', {
    kind: SpanKind.SERVER,
    startTime,
    attributes: { 'user.id': 'user-1' },
  });
  if (request === 2) span.setStatus({ code: SpanStatusCode.ERROR });
  span.end(startTime + 40);
}
await meterProvider.shutdown();
