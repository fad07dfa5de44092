// The hot path, so written by hand: it makes no object for a span and no string for an attribute that is not wanted.
// The field numbers are those of opentelemetry/proto/trace/v1/trace.proto and common/v1/common.proto.
import { SPAN_NAME, type SpanTaker, type Value } from '../span.ts';
import { FIXED32, FIXED64, LENGTH, malformed, tagOf, VARINT, Wire } from './wire.ts';

const DEEPEST = 32;

const TRACE_ID = tagOf(1, LENGTH);
const SPAN_ID = tagOf(2, LENGTH);
const TRACE_STATE = tagOf(3, LENGTH);
const PARENT_ID = tagOf(4, LENGTH);
const NAME = tagOf(5, LENGTH);
const KIND = tagOf(6, VARINT);
const START = tagOf(7, FIXED64);
const END = tagOf(8, FIXED64);
const ATTRIBUTE = tagOf(9, LENGTH);
const STATUS = tagOf(15, LENGTH);
const FLAGS = tagOf(16, FIXED32);
const STATUS_CODE = tagOf(3, VARINT);

const KEY = tagOf(1, LENGTH);
const VALUE = tagOf(2, LENGTH);
const STRING = tagOf(1, LENGTH);
const BOOLEAN = tagOf(2, VARINT);
const INTEGER = tagOf(3, VARINT);
const DOUBLE = tagOf(4, FIXED64);
const ARRAY = tagOf(5, LENGTH);
const MAP = tagOf(6, LENGTH);

/** Reads an ExportTraceServiceRequest, or the TracesData of a file, which has the same form. */
export function readOtlpProtobuf(bytes: Uint8Array, taker: SpanTaker): void {
  new RequestReader(bytes, taker).read();
}

class RequestReader {
  readonly #wire: Wire;
  readonly #taker: SpanTaker;
  /** The wanted keys, by their length. */
  readonly #keys: ({ bytes: Buffer; place: number }[] | undefined)[] = Array.from({ length: 64 });
  readonly #namePlace: number;

  constructor(bytes: Uint8Array, taker: SpanTaker) {
    this.#wire = new Wire(bytes);
    this.#taker = taker;
    this.#namePlace = taker.span.keys.indexOf(SPAN_NAME);
    taker.span.keys.forEach((key, place) => {
      const keyBytes = Buffer.from(key);
      if (place !== this.#namePlace) (this.#keys[keyBytes.length] ??= []).push({ bytes: keyBytes, place });
    });
  }

  read(): void {
    const wire = this.#wire;
    const { resourceValues } = this.#taker.span;
    wire.each(1, wire.bytes.length, (end) => {
      // The resource may come after its spans.
      const start = wire.at;
      resourceValues.fill(undefined);
      wire.each(1, end, (resourceEnd) =>
        wire.each(1, resourceEnd, (attributeEnd) => this.#attribute(attributeEnd, resourceValues, 0)),
      );
      wire.at = start;
      wire.each(2, end, (scopeEnd) => wire.each(2, scopeEnd, (spanEnd) => this.#span(spanEnd)));
    });
  }

  #span(end: number): void {
    const wire = this.#wire;
    const { span } = this.#taker;
    span.clear();
    if (this.#namePlace >= 0) span.values[this.#namePlace] = '';
    for (this.#passUnwanted(end); wire.at < end; this.#passUnwanted(end)) {
      const tag = wire.varint(end);
      if (tag === ATTRIBUTE) this.#attribute(wire.enter(end), span.values, 0);
      else if (tag === TRACE_ID) this.#id(end, span.ids, 0, 4);
      else if (tag === SPAN_ID) this.#id(end, span.ids, 4, 2);
      else if (tag === PARENT_ID) this.#id(end, span.parentId, 0, 2);
      else if (tag === KIND) span.kind = wire.varint(end);
      else if (tag === START) span.start = this.#microseconds(end);
      else if (tag === END) span.end = this.#microseconds(end);
      else if (tag === FLAGS) span.flags = wire.view.getUint32(wire.pass(4, end), true);
      else if (tag === STATUS) span.status = this.#statusCode(wire.enter(end));
      else if (tag === TRACE_STATE) span.traceState = wire.text(end);
      else if (tag === NAME && this.#namePlace >= 0) span.values[this.#namePlace] = wire.text(end);
      else wire.skip(tag, end);
    }
    this.#taker.take();
  }

  /** Most of a span is short attributes that are a key and then a plain value, and are not wanted. */
  #passUnwanted(end: number): void {
    const { bytes } = this.#wire;
    let { at } = this.#wire;
    while (at + 4 < end && bytes[at] === ATTRIBUTE && bytes[at + 1] < 0x80 && bytes[at + 2] === KEY) {
      const next = at + 2 + bytes[at + 1];
      const keyEnd = at + 4 + bytes[at + 3];
      const isPlain =
        keyEnd + 2 < next &&
        next <= end &&
        bytes[keyEnd] === VALUE &&
        keyEnd + 2 + bytes[keyEnd + 1] === next &&
        bytes[keyEnd + 2] < ARRAY;
      if (!isPlain || this.#placeOfKey(at + 4, keyEnd) >= 0) break;
      at = next;
    }
    this.#wire.at = at;
  }

  #id(end: number, words: Uint32Array, first: number, count: number): void {
    const wire = this.#wire;
    const idEnd = wire.enter(end);
    if (idEnd === wire.at) return;
    if (idEnd - wire.at !== 4 * count) throw malformed(`an id is not ${4 * count} bytes long`);
    for (let word = 0; word < count; word++) words[first + word] = wire.view.getUint32(wire.at + 4 * word);
    wire.at = idEnd;
  }

  /** 2^32 ns is 4,294,967 µs and 296 ns, which keeps every step inside a double's whole numbers. */
  #microseconds(end: number): number {
    const { view } = this.#wire;
    const at = this.#wire.pass(8, end);
    const high = view.getUint32(at + 4, true);
    return high * 4_294_967 + Math.floor((high * 296 + view.getUint32(at, true)) / 1000);
  }

  #statusCode(end: number): number {
    const wire = this.#wire;
    let code = 0;
    while (wire.at < end) {
      const tag = wire.varint(end);
      if (tag === STATUS_CODE) code = wire.varint(end);
      else wire.skip(tag, end);
    }
    return code;
  }

  /** With no `values` it only checks. */
  #attribute(end: number, values: (Value | undefined)[] | undefined, depth: number): void {
    const wire = this.#wire;
    let place = -1;
    let valueStart = end;
    let valueEnd = end;
    while (wire.at < end) {
      const tag = wire.varint(end);
      if (tag !== KEY && tag !== VALUE) {
        wire.skip(tag, end);
        continue;
      }
      const fieldEnd = wire.enter(end);
      if (tag === KEY) place = values ? this.#placeOfKey(wire.at, fieldEnd) : -1;
      else {
        valueStart = wire.at;
        valueEnd = fieldEnd;
      }
      wire.at = fieldEnd;
    }
    wire.at = valueStart;
    if (place >= 0) values![place] = this.#value(valueEnd, depth) ?? values![place];
    else if (wire.bytes[valueStart] === ARRAY || wire.bytes[valueStart] === MAP) this.#value(valueEnd, depth);
    wire.at = end;
  }

  #placeOfKey(start: number, end: number): number {
    const alike = this.#keys[end - start];
    if (alike === undefined) return -1;
    const source = this.#wire.bytes;
    for (let index = 0; index < alike.length; index++) {
      const { bytes, place } = alike[index];
      let at = bytes.length - 1;
      while (at >= 0 && bytes[at] === source[start + at]) at--;
      if (at < 0) return place;
    }
    return -1;
  }

  #value(end: number, depth: number): Value | undefined {
    const wire = this.#wire;
    if (depth > DEEPEST) throw malformed(`an attribute is nested more than ${DEEPEST} deep`);
    let value: Value | undefined;
    while (wire.at < end) {
      const tag = wire.varint(end);
      if (tag === STRING) value = wire.text(end);
      else if (tag === INTEGER) value = wire.int64(end);
      else if (tag === BOOLEAN) value = wire.varint(end) !== 0;
      else if (tag === DOUBLE) value = wire.view.getFloat64(wire.pass(8, end), true);
      else if (tag === ARRAY || tag === MAP) this.#nested(tag, wire.enter(end), depth + 1);
      else wire.skip(tag, end);
    }
    return value;
  }

  #nested(tag: number, end: number, depth: number): void {
    this.#wire.each(1, end, (itemEnd) =>
      tag === ARRAY ? this.#value(itemEnd, depth) : this.#attribute(itemEnd, undefined, depth),
    );
  }
}
