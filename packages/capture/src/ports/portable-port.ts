// With Node's own sockets: a call for each packet, no DSCP, and no count of drops.
import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';
import { InputError } from '@availkit/sdk';
import { BATCH, BUFFER_BYTES, HEAD, type Marks, type Outlet, type Port, type UdpEnds } from './port.ts';

/** What a kernel may charge a socket's buffer for a packet, beside its bytes. */
const BOOKKEEPING = 1024;

interface Arrived {
  readonly bytes: Buffer;
  readonly from: RemoteInfo;
  readonly time: number;
}

export class PortablePort implements Port {
  readonly address: number;
  readonly stampsLate = true;
  readonly #heads = Buffer.from(new ArrayBuffer(BATCH * HEAD));
  readonly view = new DataView(this.#heads.buffer);
  readonly #socket: Socket;
  readonly #peer: string;
  readonly #room: number;
  readonly #waiting: Arrived[] = [];
  #batch: Arrived[] = [];
  /** The bytes that were read with no rest between them, and so had been waiting in the buffer. */
  #backlog = { bytes: 0, idle: 0 };
  #suspected = 0;
  #isTooLarge = false;

  static async open({ host, port, peer }: UdpEnds): Promise<PortablePort> {
    const family = isIP(host);
    const socket = createSocket({
      type: family === 6 ? 'udp6' : 'udp4',
      lookup: (to, _, found) => found(null, to, family),
    });
    const listening = once(socket, 'listening');
    socket.bind(port, host);
    await listening.catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`it cannot open UDP port ${port} of ${host} (${code})`);
    });
    return new PortablePort(socket, peer);
  }

  private constructor(socket: Socket, peer: string) {
    [this.#socket, this.#peer, this.address] = [socket, peer, socket.address().port];
    // Some systems refuse a size that is too large, where Linux gives what it can.
    for (let size = BUFFER_BYTES; size > socket.getRecvBufferSize(); size /= 2) {
      try {
        socket.setRecvBufferSize(size);
        socket.setSendBufferSize(size);
        break;
      } catch {
        continue;
      }
    }
    this.#room = socket.getRecvBufferSize();
    socket.on('error', () => {});
    socket.on('message', (bytes, from) => this.#waiting.push({ bytes, from, time: performance.now() }));
  }

  outlet(to: number, { dscp }: Marks, filler: Uint8Array): Outlet {
    if (dscp > 0) throw new InputError('it can set a DSCP only on 64-bit Linux, with the package koffi');
    const heads = Buffer.from(filler.slice(0, BATCH * HEAD).buffer);
    const lengths: number[] = [];
    const onSent = (error: NodeJS.ErrnoException | null): void =>
      void (this.#isTooLarge ||= error?.code === 'EMSGSIZE');
    return {
      view: new DataView(heads.buffer),
      place: (index, length) => ((lengths[index] = length), index * HEAD),
      send: (count) => {
        if (this.#isTooLarge) {
          throw new InputError('its system does not take packets so large; lower the size');
        }
        if (this.#socket.getSendQueueSize() > this.#room) return 0;
        for (let index = 0; index < count; index++) {
          const packet = Buffer.from(filler.subarray(0, lengths[index]));
          heads.copy(packet, 0, index * HEAD, (index + 1) * HEAD);
          this.#socket.send(packet, to, this.#peer, onSent);
        }
        return count;
      },
    };
  }

  receive(): number {
    this.#batch = this.#waiting.splice(0, BATCH);
    const { idle } = performance.eventLoopUtilization();
    if (idle - this.#backlog.idle > 0.2) this.#backlog = { bytes: 0, idle };
    this.#batch.forEach(({ bytes }, index) => {
      bytes.copy(this.#heads, index * HEAD, 0, HEAD);
      this.#backlog.bytes += bytes.length + BOOKKEEPING;
      if (this.#backlog.bytes > this.#room / 2) this.#suspected++;
    });
    return this.#batch.length;
  }

  startOf(index: number): number {
    return index * HEAD;
  }

  lengthOf(index: number): number {
    return this.#batch[index].bytes.length;
  }

  arrivalOf(index: number): number {
    return this.#batch[index].time;
  }

  sourceOf(index: number): number | undefined {
    const { address, port } = this.#batch[index].from;
    return address === this.#peer ? port : undefined;
  }

  /** A guess: those that were read while the buffer may have been full. */
  takeDrops(): number {
    const suspected = this.#suspected;
    this.#suspected = 0;
    return suspected;
  }

  close(): void {
    this.#socket.close();
  }
}
