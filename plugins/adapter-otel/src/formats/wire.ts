import { InputError } from '@availkit/sdk';

export const VARINT = 0;
export const FIXED64 = 1;
export const LENGTH = 2;
export const FIXED32 = 5;

export const tagOf = (field: number, type: number): number => (field << 3) | type;

export function malformed(what: string): InputError {
  return new InputError(`this is not an OTLP trace request in protobuf: ${what}.`);
}

/** A cursor over protobuf's wire format. Each method takes the end of the message that it must stay inside. */
export class Wire {
  readonly bytes: Buffer;
  readonly view: DataView;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Exact below 2^53. */
  varint(end: number): number {
    const first = this.bytes[this.at];
    if (first >= 0x80 || this.at >= end) return this.#longVarint(end);
    this.at++;
    return first;
  }

  /** A signed 64-bit varint, as text if a number could not hold it. */
  int64(end: number): number | string {
    const start = this.at;
    const rough = this.varint(end);
    if (Number.isSafeInteger(rough)) return rough;
    let exact = 0n;
    for (let at = this.at - 1; at >= start; at--) exact = (exact << 7n) | BigInt(this.bytes[at] & 0x7f);
    return String(BigInt.asIntN(64, exact));
  }

  /** Reads a field's length, and returns where the field ends. */
  enter(end: number): number {
    const length = this.varint(end);
    if (length > end - this.at) throw malformed('a field is longer than what holds it');
    return this.at + length;
  }

  /** Passes over `count` bytes, and returns where they begin. */
  pass(count: number, end: number): number {
    if (count > end - this.at) throw malformed('it is cut short');
    return (this.at += count) - count;
  }

  text(end: number): string {
    const textEnd = this.enter(end);
    return this.bytes.toString('utf8', this.at, (this.at = textEnd));
  }

  skip(tag: number, end: number): void {
    const type = tag & 7;
    if (tag < 8 || tag > 0xffffffff) throw malformed('a field has no number');
    if (type === LENGTH) this.at = this.enter(end);
    else if (type === VARINT) this.varint(end);
    else if (type === FIXED64 || type === FIXED32) this.pass(type === FIXED64 ? 8 : 4, end);
    else throw malformed(`a field is of wire type ${type}`);
  }

  /** Calls `read` inside each field of this number, with the field's end, and skips all others. */
  each(field: number, end: number, read: (end: number) => void): void {
    while (this.at < end) {
      const tag = this.varint(end);
      if (tag !== tagOf(field, LENGTH)) {
        if (tag >> 3 === field) throw malformed('a field is of the wrong type');
        this.skip(tag, end);
        continue;
      }
      const fieldEnd = this.enter(end);
      read(fieldEnd);
      this.at = fieldEnd;
    }
  }

  #longVarint(end: number): number {
    let value = 0;
    for (let scale = 1; scale < 2 ** 70; scale *= 0x80) {
      if (this.at >= end) throw malformed('it is cut short');
      const byte = this.bytes[this.at++];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw malformed('a number is too long');
  }
}

/** A message of numbers, text and messages, by field number. */
export function encode(fields: Record<number, number | string | Uint8Array>): Buffer {
  const varint = (value: number): number[] =>
    value < 0x80 ? [value] : [(value % 0x80) + 0x80, ...varint(Math.floor(value / 0x80))];
  return Buffer.concat(
    Object.entries(fields).flatMap(([field, value]) => {
      if (typeof value === 'number') return [Buffer.from([tagOf(Number(field), VARINT), ...varint(value)])];
      const bytes = Buffer.from(value);
      return [Buffer.from([tagOf(Number(field), LENGTH), ...varint(bytes.length)]), bytes];
    }),
  );
}
