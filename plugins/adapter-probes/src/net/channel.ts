// A conversation by TCP, TLS or UDP.
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { connect, type Transport } from './connect.ts';
import { Fault, faultOf } from './faults.ts';
import type { Target } from './target.ts';
import type { Trial } from './trial.ts';
import { udpSocket } from './udp.ts';

/** Of what has come and not been taken. */
export const MOST_HELD = 1 << 20;

export class Channel {
  /** If so, each chunk is one datagram. */
  readonly isDatagrams: boolean;
  readonly send: (data: Uint8Array | string) => void;
  readonly #chunks: Buffer[] = [];
  #held = 0;
  #hasHeard = false;
  #fault: Fault | undefined;
  #wake: (() => void) | undefined;

  private constructor(isDatagrams: boolean, send: Channel['send']) {
    this.isDatagrams = isDatagrams;
    this.send = send;
  }

  static over(socket: Socket, trial: Trial): Channel {
    const channel = new Channel(false, (data) => void socket.write(data));
    socket
      .on('data', (chunk: Buffer) => {
        trial.mark('responded');
        if (channel.#take(chunk)) return;
        channel.#fail(new Fault('incorrect', 'reply too long'));
        socket.destroy();
      })
      .on('error', (error) => channel.#fail(faultOf(error)))
      .on('close', () =>
        channel.#fail(new Fault(channel.#hasHeard ? 'incorrect' : 'failure', 'connection closed')),
      );
    return channel;
  }

  static async open(target: Target, transport: Transport, trial: Trial): Promise<Channel> {
    if (!['udp', 'dns', 'stamp'].includes(target.scheme)) {
      return Channel.over(await connect(target, transport, trial), trial);
    }
    const [address] = await trial.addressesOf(target, transport.family);
    const socket = await udpSocket(address);
    const fail = (error: Error | null): void => void (error && channel.#fail(faultOf(error)));
    const channel: Channel = new Channel(true, (data) => socket.send(data, fail));
    socket.on('error', fail).on('message', (message) => channel.#take(message) || trial.strays++);
    trial.keep(() => socket.close());
    // The kernel then drops what others send, and passes on "port unreachable".
    const connected = once(socket, 'connect');
    socket.connect(target.port, address);
    await connected.catch((error: NodeJS.ErrnoException) => {
      throw faultOf(Object.assign(error, { syscall: 'send' }));
    });
    return channel;
  }

  /** `undefined` if nothing has come by the deadline, which is monotonic. Throws `Fault` once nothing more can. */
  async next(deadline = Infinity): Promise<Buffer | undefined> {
    while (this.#chunks.length === 0 && !this.#fault && performance.now() < deadline) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        // What has already arrived is read before the time is called up.
        if (deadline < Infinity) {
          timer = setTimeout(() => setImmediate(resolve), deadline - performance.now()).unref();
        }
      });
      clearTimeout(timer);
    }
    const chunk = this.#chunks.shift();
    this.#held -= chunk?.length ?? 0;
    if (!chunk && this.#fault) throw this.#fault;
    return chunk;
  }

  /**
   * Gathers until `lengthOf` finds a whole message at the start, and leaves the rest for the next. `isWhole` is false if
   * the deadline came first.
   */
  async read(
    lengthOf: (bytes: Buffer) => number,
    deadline?: number,
  ): Promise<{ bytes: Buffer; isWhole: boolean }> {
    let bytes: Buffer = Buffer.alloc(0);
    for (let chunk; (chunk = await this.next(deadline));) {
      bytes = bytes.length > 0 ? Buffer.concat([bytes, chunk]) : chunk;
      const length = lengthOf(bytes);
      if (length > 0) {
        if (length < bytes.length && !this.isDatagrams) {
          this.#chunks.unshift(bytes.subarray(length));
          this.#held += bytes.length - length;
        }
        return { bytes: this.isDatagrams ? bytes : bytes.subarray(0, length), isWhole: true };
      }
      if (bytes.length > MOST_HELD / 8) throw new Fault('incorrect', 'reply too long');
    }
    return { bytes, isWhole: false };
  }

  #take(chunk: Buffer): boolean {
    // An empty datagram takes room too.
    if (this.#held + chunk.length + this.#chunks.length > MOST_HELD) return false;
    this.#hasHeard = true;
    this.#held += chunk.length;
    this.#chunks.push(chunk);
    this.#wake?.();
    return true;
  }

  #fail(fault: Fault): void {
    this.#fault ??= fault;
    this.#wake?.();
  }
}

/** For `read`: up to the end of some bytes. */
export function through(expected: Uint8Array | string): (bytes: Buffer) => number {
  return (bytes) =>
    bytes.includes(expected as Buffer) ? bytes.indexOf(expected) + Buffer.byteLength(expected) : 0;
}
