import { InputError, quote } from '@availkit/sdk';

export type Value = string | number | boolean;

/** By number, as in OTLP. */
export const KINDS = ['unspecified', 'internal', 'server', 'client', 'producer', 'consumer'] as const;
export const STATUS_ERROR = 2;
/** Bits of `flags`: whether it is known that the parent is in another process, and whether it is. */
export const KNOWS_REMOTE = 0x100;
export const IS_REMOTE = 0x200;
/** Stands for the span's name wherever an attribute may be named. */
export const SPAN_NAME = 'span.name';

/** What we need of a span, in whatever format it came. One object serves for every span of a request. */
export class Span {
  /** The trace id and then the span id, in big-endian words. All zero where there is none. */
  readonly ids = new Uint32Array(6);
  readonly parentId = new Uint32Array(2);
  kind = 0;
  flags = 0;
  status = 0;
  /** Whole microseconds since 1970, which every format can give and a double holds exactly. */
  start = 0;
  end = 0;
  traceState = '';
  /** The values of the attributes that are wanted, by their place in `keys`. */
  readonly values: (Value | undefined)[];
  readonly resourceValues: (Value | undefined)[];
  readonly keys: readonly string[];
  readonly #places: Map<string, number>;

  constructor(keys: readonly string[]) {
    this.keys = keys;
    this.#places = new Map(keys.map((key, place) => [key, place]));
    this.values = keys.map(() => undefined);
    this.resourceValues = keys.map(() => undefined);
  }

  /** Ready for the next span of the same resource. */
  clear(): void {
    for (let word = 0; word < 6; word++) this.ids[word] = 0;
    for (let place = 0; place < this.values.length; place++) this.values[place] = undefined;
    this.parentId[0] = this.parentId[1] = this.kind = this.flags = this.status = this.start = this.end = 0;
    this.traceState = '';
  }

  /** Keeps an attribute if it is wanted and plain. */
  set(values: (Value | undefined)[], key: string, value: unknown): void {
    const place = this.#places.get(key);
    if (place !== undefined && ['string', 'number', 'boolean'].includes(typeof value)) {
      values[place] = value as Value;
    }
  }

  /** Takes ids in hexadecimal. Jaeger leaves out leading zeros, and some tools write base64. */
  setIds(trace: string, span: string, parent: string): void {
    readId(trace, this.ids.subarray(0, 4));
    readId(span, this.ids.subarray(4));
    readId(parent, this.parentId);
  }
}

function readId(text: string, words: Uint32Array): void {
  const digits = 8 * words.length;
  const isBase64 = text.endsWith('=') && text.length === 6 * words.length;
  const hex = isBase64 ? Buffer.from(text, 'base64').toString('hex') : text.padStart(digits, '0');
  if (hex.length !== digits || /[^0-9a-f]/i.test(hex)) {
    throw new InputError(`${quote(text)} is not an id of ${digits} hexadecimal digits.`);
  }
  for (let word = 0; word < words.length; word++) {
    words[word] = parseInt(hex.slice(8 * word, 8 * word + 8), 16);
  }
}

/** Takes the spans that a format's reader finds. */
export interface SpanTaker {
  readonly span: Span;
  /** Called once `span` is filled. */
  take(): void;
}
