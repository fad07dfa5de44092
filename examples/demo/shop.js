// A small web shop instrumented with the official SDK, and simulated visitors: node examples/demo/shop.js [VISITS]
// Its spans go where OTEL_EXPORTER_OTLP_ENDPOINT says. Every other minute, some of its checkouts fail.
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { setTimeout } from 'node:timers/promises';
import { trace } from '@opentelemetry/api';
import { OTLPTraceExporter } from '@opentelemetry/exporter-trace-otlp-proto';
import { HttpInstrumentation } from '@opentelemetry/instrumentation-http';
import { resourceFromAttributes } from '@opentelemetry/resources';
import { BatchSpanProcessor, NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { exponential, seededRandom } from '../random.js';

const provider = new NodeTracerProvider({
  resource: resourceFromAttributes({ 'service.name': 'shop' }),
  spanProcessors: [new BatchSpanProcessor(new OTLPTraceExporter(), { scheduledDelayMillis: 1000 })],
});
provider.register();
new HttpInstrumentation({ disableOutgoingRequestInstrumentation: true });
// The instrumentation hooks into require.
const { createServer } = createRequire(import.meta.url)('node:http');

const random = seededRandom(7);
const server = createServer((request, response) => {
  // The one line that user-uptime needs.
  trace.getActiveSpan()?.setAttribute('user.id', request.headers['x-user']);

  const isTroubled = request.url === '/checkout' && new Date().getMinutes() % 2 === 0;
  response.statusCode = random() < (isTroubled ? 0.1 : 0.001) ? 503 : 200;
  response.end();
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const visits = Number(process.argv[2] ?? Infinity);
let failures = 0;
for (let visit = 0; visit < visits; visit++) {
  const path = ['/browse', '/browse', '/search', '/checkout'][visit % 4];
  const headers = { 'x-user': `user-${Math.floor(random() * 20)}` };
  const { ok } = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers });
  if (!ok) failures++;
  await setTimeout(exponential(random, visits === Infinity ? 1000 : 3));
}
await provider.shutdown();
server.close();
console.log(`${visits} requests, of which ${failures} failed`);
