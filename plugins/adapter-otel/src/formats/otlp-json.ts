import { InputError, quote } from '@availkit/sdk';
import { KINDS, type Span, SPAN_NAME, type SpanTaker, type Value } from '../span.ts';
import { countOf, type Fields, fieldsOf, listOf, textOf } from './json-values.ts';

const KIND_NAMES = KINDS.map((kind) => `SPAN_KIND_${kind.toUpperCase()}`);
const STATUS_NAMES = ['STATUS_CODE_UNSET', 'STATUS_CODE_OK', 'STATUS_CODE_ERROR'];

/**
 * Reads an ExportTraceServiceRequest. The specification allows only camel case and numbered enums, but general
 * protobuf libraries write the other forms, and ignoring those as unknown fields would lose spans in silence.
 */
export function readOtlpJson(request: unknown, taker: SpanTaker): void {
  const { span } = taker;
  const all = fieldsOf(request, 'the request');
  for (const group of listOf(all.resourceSpans ?? all.resource_spans ?? all.batches, 'resourceSpans')) {
    span.resourceValues.fill(undefined);
    readAttributes(fieldsOf(group.resource, 'resource'), span, span.resourceValues);
    for (const scope of listOf(
      group.scopeSpans ?? group.scope_spans ?? group.instrumentationLibrarySpans,
      'scopeSpans',
    )) {
      for (const fields of listOf(scope.spans, 'spans')) {
        readSpan(fields, span);
        taker.take();
      }
    }
  }
}

function readSpan(fields: Fields, span: Span): void {
  span.clear();
  span.setIds(
    textOf(fields.traceId ?? fields.trace_id, 'traceId'),
    textOf(fields.spanId ?? fields.span_id, 'spanId'),
    textOf(fields.parentSpanId ?? fields.parent_span_id, 'parentSpanId'),
  );
  span.kind = enumOf(fields.kind, KIND_NAMES, 'kind');
  span.flags = countOf(fields.flags, 'flags');
  span.status = enumOf(fieldsOf(fields.status, 'status').code, STATUS_NAMES, 'status.code');
  span.start = countOf(fields.startTimeUnixNano ?? fields.start_time_unix_nano, 'startTimeUnixNano', 3);
  span.end = countOf(fields.endTimeUnixNano ?? fields.end_time_unix_nano, 'endTimeUnixNano', 3);
  span.traceState = textOf(fields.traceState ?? fields.trace_state, 'traceState');
  readAttributes(fields, span, span.values);
  span.set(span.values, SPAN_NAME, textOf(fields.name, 'name'));
}

function readAttributes({ attributes }: Fields, span: Span, values: (Value | undefined)[]): void {
  for (const { key, value } of listOf(attributes, 'attributes')) {
    const any = fieldsOf(value, "an attribute's value");
    const plain =
      any.stringValue ??
      any.intValue ??
      any.boolValue ??
      any.doubleValue ??
      any.string_value ??
      any.int_value ??
      any.bool_value ??
      any.double_value;
    span.set(values, textOf(key, "an attribute's key"), plain);
  }
}

function enumOf(value: unknown, names: readonly string[], what: string): number {
  if (typeof value !== 'string' || /^\d+$/.test(value)) return countOf(value, what);
  if (!names.includes(value)) throw new InputError(`${what} must be a number, not ${quote(value)}.`);
  return names.indexOf(value);
}
