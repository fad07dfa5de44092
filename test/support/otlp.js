// OTLP by way of protobufjs, so that tests do not lean on our own reading of the wire format.
import protobuf from 'protobufjs';

const { root } = protobuf.parse(`
  syntax = "proto3";
  message Request { repeated ResourceSpans resourceSpans = 1; }
  message ResourceSpans { Resource resource = 1; repeated ScopeSpans scopeSpans = 2; string schemaUrl = 3; }
  message Resource { repeated KeyValue attributes = 1; }
  message ScopeSpans { Scope scope = 1; repeated Span spans = 2; }
  message Scope { string name = 1; }
  message Span {
    bytes traceId = 1; bytes spanId = 2; string traceState = 3; bytes parentSpanId = 4; string name = 5;
    int32 kind = 6; fixed64 startTimeUnixNano = 7; fixed64 endTimeUnixNano = 8; repeated KeyValue attributes = 9;
    repeated Event events = 11; SpanStatus status = 15; fixed32 flags = 16;
  }
  message Event { fixed64 timeUnixNano = 1; string name = 2; repeated KeyValue attributes = 3; }
  message SpanStatus { string message = 2; int32 code = 3; }
  message KeyValue { string key = 1; AnyValue value = 2; }
  message AnyValue {
    oneof value {
      string stringValue = 1; bool boolValue = 2; int64 intValue = 3; double doubleValue = 4;
      ArrayValue arrayValue = 5; KeyValueList kvlistValue = 6;
    }
  }
  message ArrayValue { repeated AnyValue values = 1; }
  message KeyValueList { repeated KeyValue values = 1; }
  message Response { PartialSuccess partialSuccess = 1; }
  message PartialSuccess { int64 rejectedSpans = 1; string errorMessage = 2; }
  message Status { int32 code = 1; string message = 2; repeated Any details = 3; }
  message Any { string typeUrl = 1; bytes value = 2; }
  message RetryInfo { Duration retryDelay = 1; }
  message Duration { int64 seconds = 1; }
`);

export const EXPORT_METHOD = '/opentelemetry.proto.collector.trace.v1.TraceService/Export';

export function decode(name, bytes) {
  const type = root.lookupType(name);
  return type.toObject(type.decode(bytes), { longs: Number });
}

function anyValue(value) {
  if (typeof value === 'string') return { stringValue: value };
  if (typeof value === 'boolean') return { boolValue: value };
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return { intValue: String(value) };
  if (typeof value === 'number') return { doubleValue: value };
  return Array.isArray(value)
    ? { arrayValue: { values: value.map(anyValue) } }
    : { kvlistValue: { values: keyValues(value) } };
}

const keyValues = (attributes) =>
  Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : { key, value: anyValue(value) },
  );

const nanos = (milliseconds) => `${Math.round(milliseconds * 1000)}000`;
const hex = (id, digits) => (id === undefined ? undefined : id.toString(16).padStart(digits, '0'));

/** A request in OTLP's JSON form, from plain spans: `{ service, time, trace, id, parent, user, status, … }`. */
export function requestOf(spans) {
  const services = [...new Set(spans.map(({ service }) => service))];
  const spanOf = ({
    time,
    duration = 20,
    id,
    trace = id,
    parent,
    kind = 2,
    user,
    status,
    error,
    attributes,
    ...rest
  }) => ({
    traceId: hex(trace, 32),
    spanId: hex(id, 16),
    parentSpanId: hex(parent, 16),
    name: rest.name ?? 'GET /',
    kind,
    flags: rest.flags,
    traceState: rest.traceState,
    events: rest.events,
    startTimeUnixNano: nanos(time),
    endTimeUnixNano: nanos(time + duration),
    attributes: keyValues({ 'user.id': user, 'http.response.status_code': status, ...attributes }),
    status: error ? { code: 2, message: 'it broke' } : undefined,
  });
  return {
    resourceSpans: services.map((service) => ({
      resource: { attributes: keyValues({ 'service.name': service }) },
      scopeSpans: [
        { scope: { name: 'test' }, spans: spans.filter((span) => span.service === service).map(spanOf) },
      ],
    })),
  };
}

export const asJson = (spans) => JSON.stringify(requestOf(spans));

export function asProtobuf(spans) {
  const request = requestOf(spans);
  for (const span of request.resourceSpans.flatMap(({ scopeSpans }) => scopeSpans[0].spans)) {
    for (const id of ['traceId', 'spanId', 'parentSpanId']) span[id] &&= Buffer.from(span[id], 'hex');
  }
  const type = root.lookupType('Request');
  return Buffer.from(type.encode(type.fromObject(request)).finish());
}
