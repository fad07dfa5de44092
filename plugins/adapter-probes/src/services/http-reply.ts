// Reads one HTTP/1.1 response (RFC 9112). It is written by hand because Node's client is a third of what a probe costs; a
// property test holds the two equal.
import { Fault } from '../net/faults.ts';

/** Of the status line and headers, of a chunk's size, and of the trailers. */
const LONGEST_HEAD = 16 << 10;
const STATUS_LINE = /^HTTP\/1\.\d (\d{3})(?: .*)?$/s;
const NEWLINE = 10;

const notHttp = (): Fault => new Fault('incorrect', 'not HTTP');

export class HttpReply {
  status = 0;
  /** By their names in lower case. */
  readonly headers = new Map<string, string[]>();
  readonly #hasNoBody: boolean;
  readonly #onBody: (chunk: Buffer) => void;
  #awaits: 'status' | 'header' | 'body' | 'size' | 'chunk' | 'chunk-end' | 'trailer' | 'nothing' = 'status';
  /** Of the body or the chunk. */
  #left = 0;
  #line = '';
  #room = LONGEST_HEAD;

  constructor(method: string, onBody: (chunk: Buffer) => void) {
    this.#hasNoBody = method === 'HEAD';
    this.#onBody = onBody;
  }

  /** Whether the end of the connection would be its proper end. */
  get endsAtClose(): boolean {
    return this.#left === Infinity;
  }

  /** Returns whether it is whole. Throws `Fault` at what is not HTTP. */
  take(bytes: Buffer): boolean {
    for (let at = 0; at < bytes.length && this.#awaits !== 'nothing';) {
      if (this.#awaits === 'body' || this.#awaits === 'chunk') {
        const part = bytes.subarray(at, at + Math.min(this.#left, bytes.length));
        this.#onBody(part);
        at += part.length;
        if ((this.#left -= part.length) === 0) {
          this.#awaits = this.#awaits === 'body' ? 'nothing' : 'chunk-end';
        }
        continue;
      }
      const newline = bytes.indexOf(NEWLINE, at);
      const end = newline < 0 ? bytes.length : newline;
      if ((this.#room -= end + 1 - at) < 0) throw new Fault('incorrect', 'reply too long');
      const line = this.#line + bytes.toString('latin1', at, end);
      if (this.#awaits === 'status' && !'HTTP/'.startsWith(line.slice(0, 5))) throw notHttp();
      this.#line = newline < 0 ? line : '';
      if (newline >= 0) this.#read(line.endsWith('\r') ? line.slice(0, -1) : line);
      at = end + 1;
    }
    return this.#awaits === 'nothing';
  }

  #read(line: string): void {
    if (this.#awaits === 'status') {
      this.status = Number(STATUS_LINE.exec(line)?.[1]);
      if (!(this.status >= 100)) throw notHttp();
      this.headers.clear();
      this.#awaits = 'header';
    } else if (this.#awaits === 'header') {
      if (line === '') return this.#beginBody();
      const colon = line.indexOf(':');
      if (colon < 1) throw notHttp();
      const [name, value] = [line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim()];
      if (!this.headers.get(name)?.push(value)) this.headers.set(name, [value]);
    } else if (this.#awaits === 'size') {
      if (!/^[\da-f]{1,13}[ \t]*(;.*)?$/i.test(line)) throw notHttp();
      [this.#left, this.#room] = [parseInt(line, 16), LONGEST_HEAD];
      this.#awaits = this.#left > 0 ? 'chunk' : 'trailer';
    } else if (this.#awaits === 'chunk-end') {
      if (line !== '') throw notHttp();
      this.#awaits = 'size';
    } else if (line === '') this.#awaits = 'nothing';
  }

  /** §6.3. */
  #beginBody(): void {
    const { status, headers } = this;
    const [codings, lengths] = [headers.get('transfer-encoding'), headers.get('content-length')];
    if (status < 200 && status !== 101) this.#awaits = 'status';
    else if (this.#hasNoBody || [101, 204, 304].includes(status)) this.#awaits = 'nothing';
    else if (codings && /(^|,)\s*chunked$/i.test(codings.at(-1)!)) this.#awaits = 'size';
    else {
      const isCounted = lengths && !codings;
      if (isCounted && !lengths.every((length) => /^\d{1,15}$/.test(length) && length === lengths[0])) {
        throw notHttp();
      }
      this.#left = isCounted ? Number(lengths[0]) : Infinity;
      this.#awaits = this.#left > 0 ? 'body' : 'nothing';
    }
  }
}
