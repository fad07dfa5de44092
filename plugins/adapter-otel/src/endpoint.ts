import { type AdapterContext, type Endpoint, type Message, parseShallowJson, plural } from '@availkit/sdk';
import { SpanAttempts } from './attempts.ts';
import type { Config } from './config.ts';
import { readOtlpJson } from './formats/otlp-json.ts';
import { readOtlpProtobuf } from './formats/otlp-protobuf.ts';
import { encode } from './formats/wire.ts';
import { SpanRule } from './span-rule.ts';

const PROTOBUF = 'application/x-protobuf';
const JSON_TYPE = 'application/json';

export function traceEndpoint(context: AdapterContext<Config>): Endpoint {
  const rule = new SpanRule(context.config);
  return {
    path: '/v1/traces',
    grpc: '/opentelemetry.proto.collector.trace.v1.TraceService/Export',
    summary: 'Takes OpenTelemetry spans by OTLP',
    contentTypes: [PROTOBUF, JSON_TYPE],

    async handle({ contentType, body }) {
      const attempts = new SpanAttempts(rule, context);
      if (contentType === PROTOBUF) readOtlpProtobuf(body, attempts);
      else readOtlpJson(parseShallowJson(body), attempts);
      await attempts.write();

      const reasons = [...attempts.tally.rejected];
      if (reasons.length === 0) return reply(contentType, {}, {});
      const rejected = reasons.reduce((total, [, count]) => total + count, 0);
      const errorMessage = reasons
        .slice(0, 5)
        .map(([reason, count]) => `${plural(count, 'span')}: ${reason}`)
        .join('; ');
      return reply(
        contentType,
        { partialSuccess: { rejectedSpans: String(rejected), errorMessage } },
        { 1: encode({ 1: rejected, 2: errorMessage }) },
      );
    },

    // A google.rpc.Status.
    explain: ({ code, message }, contentType) =>
      reply(contentType, { code, message }, { 1: code, 2: message }),
  };
}

function reply(contentType: string, json: object, fields: Parameters<typeof encode>[0]): Message {
  return contentType === PROTOBUF
    ? { contentType, body: encode(fields) }
    : { contentType: JSON_TYPE, body: Buffer.from(JSON.stringify(json)) };
}
