import { KINDS, type Span, SPAN_NAME, type SpanTaker, STATUS_ERROR, type Value } from '../span.ts';
import { countOf, type Fields, fieldsOf, listOf, textOf } from './json-values.ts';

/** Reads a reply of Jaeger's query API, one trace of it, or one span as it is stored in Elasticsearch. */
export function readJaeger(document: Fields, taker: SpanTaker): void {
  if ('operationName' in document) return readSpan(document, {}, taker);
  for (const trace of 'data' in document ? listOf(document.data, 'data') : [document]) {
    const processes = fieldsOf(trace.processes, 'processes');
    for (const fields of listOf(trace.spans, 'spans')) readSpan(fields, processes, taker);
  }
}

function readSpan(fields: Fields, processes: Fields, taker: SpanTaker): void {
  const { span } = taker;
  const process = fieldsOf(fields.process ?? processes[textOf(fields.processID, 'processID')], 'process');
  span.resourceValues.fill(undefined);
  setAll(span, span.resourceValues, tagsOf(process).set('service.name', process.serviceName));

  const references = listOf(fields.references, 'references').filter(
    ({ traceID }) => traceID === fields.traceID,
  );
  const parent = references.find(({ refType }) => refType === 'CHILD_OF') ?? references.at(0);
  const tags = tagsOf(fields).set(SPAN_NAME, fields.operationName);
  span.clear();
  span.setIds(
    textOf(fields.traceID, 'traceID'),
    textOf(fields.spanID, 'spanID'),
    textOf(parent?.spanID ?? fields.parentSpanID, "a parent's spanID"),
  );
  // Jaeger leaves the tag out for an internal span.
  span.kind = Math.max(1, (KINDS as readonly unknown[]).indexOf(tags.get('span.kind')));
  span.status = tags.get('otel.status_code') === 'ERROR' ? STATUS_ERROR : 0;
  span.start = countOf(fields.startTime, 'startTime');
  span.end = span.start + countOf(fields.duration, 'duration');
  span.traceState = textOf(tags.get('w3c.tracestate'), 'w3c.tracestate');
  setAll(span, span.values, tags);
  taker.take();
}

/** In storage, tags may be the fields of `tag`, with @ for each dot. */
function tagsOf({ tags, tag }: Fields): Map<string, unknown> {
  return new Map([
    ...listOf(tags, 'tags').map(({ key, value }) => [textOf(key, "a tag's key"), value] as const),
    ...Object.entries(fieldsOf(tag, 'tag')).map(([key, value]) => [key.replaceAll('@', '.'), value] as const),
  ]);
}

function setAll(span: Span, values: (Value | undefined)[], tags: Map<string, unknown>): void {
  for (const [key, value] of tags) span.set(values, key, value);
}
