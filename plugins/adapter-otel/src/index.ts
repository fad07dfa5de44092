import { defineAdapter } from '@availkit/sdk';
import { configSchema } from './config.ts';
import { traceEndpoint } from './endpoint.ts';
import { framingOf } from './formats/documents.ts';
import { readFiles } from './read-files.ts';

export const otelAdapter = defineAdapter({
  name: 'otel',
  summary: 'OpenTelemetry spans, by OTLP and from files.',
  config: configSchema,
  files: {
    options: Object.keys(configSchema.in.shape),
    recognises: (head) => framingOf(head) !== undefined,
    read: readFiles,
  },
  endpoints: (context) => [traceEndpoint(context)],
});

// For the span processor, which is handed spans and has no format to read.
export { SpanAttempts } from './attempts.ts';
export { SpanRule } from './span-rule.ts';
export { IS_REMOTE, KNOWS_REMOTE, SPAN_NAME } from './span.ts';
