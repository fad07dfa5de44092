// sendmmsg(2) and recvmmsg(2), on a socket that has SO_TIMESTAMPNS.
import { InputError } from '@availkit/sdk';
import { type Libc, pinned } from '../live/libc.ts';
import { BATCH, HEAD, type Outlet } from './port.ts';

/** Where the fields of an mmsghdr are. */
const MESSAGE = { size: 64, name: 0, vectors: 16, control: 32, received: 56 };
const VECTOR = 16;
/** Room for a link's header and a payload's head. */
export const STRIDE = 64;
const NAME = 32;
const STAMP = 32;
const RECEIVED_AT_ONCE = 64;
const MSG_TRUNC = 0x20;
const CLOCK_REALTIME = 0;
/** Two clocks that are read within this many milliseconds were read together. */
const AT_ONCE = 0.01;
/** The socket has no room. Any other fault is of the link or the route, and is loss. */
const FULL = ['EAGAIN', 'ENOMEM'];

const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer);

/** A pointer, and the length that follows it. */
function point(libc: Libc, into: Buffer, at: number, [bytes, from]: [Buffer, number], length: number): void {
  into.writeBigUInt64LE(libc.addressOf(bytes) + BigInt(from), at);
  into.writeUInt32LE(length, at + 8);
}

export interface Envelope {
  readonly name?: Uint8Array;
  readonly control?: Uint8Array;
  readonly linkHeader?: Uint8Array;
}

export class BatchOutlet implements Outlet {
  readonly view: DataView;
  readonly #libc: Libc;
  readonly #socket: number;
  readonly #link: number;
  readonly #messages = pinned(BATCH * MESSAGE.size);
  readonly #vectors = pinned(BATCH * 2 * VECTOR);
  readonly #lengths = new Uint32Array(this.#vectors.buffer);
  /** The kernel is given pointers into it, so it must stay alive. */
  readonly #pointedAt: Buffer;

  constructor(libc: Libc, socket: number, envelope: Envelope, filler: Uint8Array) {
    const { name = [], control = [], linkHeader = [] } = envelope;
    const heads = pinned(BATCH * STRIDE);
    [this.#libc, this.#socket, this.#link, this.view] = [libc, socket, linkHeader.length, viewOf(heads)];
    const fixed = (this.#pointedAt = pinned(2 * NAME + filler.length));
    fixed.set(name);
    fixed.set(control, NAME);
    fixed.set(filler, 2 * NAME);
    for (let index = 0; index < BATCH; index++) {
      const [message, vector, from] = [index * MESSAGE.size, index * 2 * VECTOR, 2 * NAME + 2048 * index];
      heads.set(linkHeader, index * STRIDE);
      fixed.copy(heads, index * STRIDE + this.#link, from, from + HEAD);
      point(libc, this.#vectors, vector, [heads, index * STRIDE], 0);
      point(libc, this.#vectors, vector + VECTOR, [fixed, from + HEAD], 0);
      point(libc, this.#messages, message + MESSAGE.vectors, [this.#vectors, vector], 2);
      if (name.length > 0) point(libc, this.#messages, message, [this.#pointedAt, 0], name.length);
      point(libc, this.#messages, message + MESSAGE.control, [fixed, NAME], control.length);
    }
  }

  place(index: number, length: number): number {
    const head = Math.min(length, HEAD);
    this.#lengths[8 * index + 2] = this.#link + head;
    this.#lengths[8 * index + 6] = length - head;
    return index * STRIDE + this.#link;
  }

  send(count: number): number {
    let done = 0;
    while (done < count) {
      const rest = done === 0 ? this.#messages : this.#messages.subarray(done * MESSAGE.size);
      const sent = this.#libc.sendmmsg(this.#socket, rest, count - done, 0);
      const fault = sent < 0 ? this.#libc.fault() : '';
      if (FULL.includes(fault)) break;
      if (fault === 'EMSGSIZE') {
        throw new InputError(
          "its interface does not take packets so large; lower the size, or raise the interface's MTU",
        );
      }
      done += Math.max(1, sent);
    }
    return done;
  }
}

export class BatchInlet {
  readonly view: DataView;
  readonly #names = pinned(RECEIVED_AT_ONCE * NAME);
  readonly #libc: Libc;
  readonly #socket: number;
  readonly #messages = pinned(RECEIVED_AT_ONCE * MESSAGE.size);
  readonly #fields = new Uint32Array(this.#messages.buffer);
  readonly #vectors = pinned(RECEIVED_AT_ONCE * VECTOR);
  readonly #stamps = new Uint32Array(pinned(RECEIVED_AT_ONCE * STAMP).buffer);
  readonly #instant = pinned(128);
  #count = 0;
  /** One instant by the kernel's clock, and by `performance.now`. */
  #anchor = { seconds: 0, milliseconds: 0 };
  /** While the batch may have been stamped before the clock was set. */
  #readAt = NaN;

  constructor(libc: Libc, socket: number) {
    const heads = pinned(RECEIVED_AT_ONCE * STRIDE);
    [this.#libc, this.#socket, this.view] = [libc, socket, viewOf(heads)];
    const stamps = Buffer.from(this.#stamps.buffer);
    for (let index = 0; index < RECEIVED_AT_ONCE; index++) {
      const message = index * MESSAGE.size;
      point(libc, this.#vectors, index * VECTOR, [heads, index * STRIDE], STRIDE);
      point(libc, this.#messages, message + MESSAGE.name, [this.#names, index * NAME], NAME);
      point(libc, this.#messages, message + MESSAGE.vectors, [this.#vectors, index * VECTOR], 1);
      point(libc, this.#messages, message + MESSAGE.control, [stamps, index * STAMP], STAMP);
    }
    for (let tries = 0; tries < 100; tries++) this.#followClock();
  }

  receive(): number {
    // The kernel has written over the room for each name and stamp.
    for (let index = 0; index < this.#count; index++) {
      this.#fields[16 * index + 2] = NAME;
      this.#fields[16 * index + 10] = STAMP;
    }
    this.#count = Math.max(
      0,
      this.#libc.recvmmsg(this.#socket, this.#messages, RECEIVED_AT_ONCE, MSG_TRUNC, null),
    );
    if (this.#count > 0) this.#followClock();
    return this.#count;
  }

  nameOf(index: number): Buffer {
    return this.#names.subarray(index * NAME, (index + 1) * NAME);
  }

  lengthOf(index: number): number {
    return this.#fields[16 * index + MESSAGE.received / 4];
  }

  arrivalOf(index: number): number {
    return this.#readAt || this.#monotonic(this.#stamps[8 * index + 4], this.#stamps[8 * index + 6]);
  }

  #monotonic(seconds: number, nanoseconds: number): number {
    return this.#anchor.milliseconds + (seconds - this.#anchor.seconds) * 1000 + nanoseconds / 1e6;
  }

  #followClock(): void {
    const before = performance.now();
    this.#libc.clockGettime(CLOCK_REALTIME, this.#instant);
    const now = performance.now();
    const [seconds, nanoseconds] = [this.#instant.readUInt32LE(0), this.#instant.readUInt32LE(8)];
    const error = Math.abs(this.#monotonic(seconds, nanoseconds) - now);
    this.#readAt = error > 1 + now - before ? now : NaN;
    if (now - before < AT_ONCE && error > AT_ONCE) {
      this.#anchor = { seconds, milliseconds: now - nanoseconds / 1e6 };
    }
  }
}
