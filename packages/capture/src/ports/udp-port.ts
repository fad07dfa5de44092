import { InputError } from '@availkit/sdk';
import { type Libc, pinned, words } from '../live/libc.ts';
import { dropsOf, enlargeBuffers, SO, SOL_SOCKET } from '../live/socket-options.ts';
import { BatchInlet, BatchOutlet, STRIDE } from './batches.ts';
import { BUFFER_BYTES, type Marks, type Outlet, type Port, type UdpEnds } from './port.ts';

const DATAGRAM_NONBLOCKING_CLOSE_ON_EXEC = 2 | 0o4000 | 0o2000000;
/** Never fragment, and take no notice of what routers say of the path. */
const PMTUDISC_PROBE = 3;
/** The layout of each family's sockaddr, and the numbers of its options. */
const IPV4 = { family: 2, size: 16, host: [4, 8], level: 0, trafficClass: 1, mtuDiscover: 10 };
const IPV6 = { family: 10, size: 28, host: [8, 24], level: 41, trafficClass: 67, mtuDiscover: 23 };

export class UdpPort implements Port {
  readonly address: number;
  readonly view: DataView;
  readonly #libc: Libc;
  readonly #ip: typeof IPV4;
  readonly #peer: Buffer;
  readonly #socket: number;
  readonly #inlet: BatchInlet;
  #drops = 0;

  constructor(libc: Libc, { host, port, peer }: UdpEnds) {
    this.#libc = libc;
    this.#ip = host.includes(':') ? IPV6 : IPV4;
    this.#peer = this.#nameOf(peer, 0);
    const own = this.#nameOf(host, port);
    this.#socket = libc.socket(this.#ip.family, DATAGRAM_NONBLOCKING_CLOSE_ON_EXEC, 0);
    if (this.#socket < 0 || libc.bind(this.#socket, own, own.length) < 0) {
      const fault = libc.fault();
      this.close();
      throw new InputError(`it cannot open UDP port ${port} of ${host} (${fault})`);
    }
    libc.getsockname(this.#socket, own, words(own.length));
    this.address = own.readUInt16BE(2);
    libc.setsockopt(this.#socket, SOL_SOCKET, SO.timestamp, words(1), 4);
    libc.setsockopt(this.#socket, this.#ip.level, this.#ip.mtuDiscover, words(PMTUDISC_PROBE), 4);
    enlargeBuffers(libc, this.#socket, BUFFER_BYTES, 'send', 'receive');
    this.#inlet = new BatchInlet(libc, this.#socket);
    this.view = this.#inlet.view;
  }

  outlet(to: number, { dscp }: Marks, filler: Uint8Array): Outlet {
    const name = Buffer.from(this.#peer);
    name.writeUInt16BE(to, 2);
    const control = dscp > 0 ? words(20, 0, this.#ip.level, this.#ip.trafficClass, dscp << 2, 0) : undefined;
    return new BatchOutlet(this.#libc, this.#socket, { name, control }, filler);
  }

  receive(): number {
    return this.#inlet.receive();
  }

  startOf(index: number): number {
    return index * STRIDE;
  }

  lengthOf(index: number): number {
    return this.#inlet.lengthOf(index);
  }

  arrivalOf(index: number): number {
    return this.#inlet.arrivalOf(index);
  }

  sourceOf(index: number): number | undefined {
    const [name, [from, to]] = [this.#inlet.nameOf(index), this.#ip.host];
    return name.compare(this.#peer, from, to, from, to) === 0 ? name.readUInt16BE(2) : undefined;
  }

  takeDrops(): number {
    const before = this.#drops;
    this.#drops = dropsOf(this.#libc, this.#socket);
    return (this.#drops - before) >>> 0;
  }

  close(): void {
    this.#libc.close(this.#socket);
  }

  #nameOf(host: string, port: number): Buffer {
    const [name, bytes] = [pinned(128).subarray(0, this.#ip.size), pinned(128)];
    if (this.#libc.parseAddress(this.#ip.family, host, bytes) !== 1) {
      throw new InputError(`it cannot send test packets with the address ${host}`);
    }
    name.writeUInt16LE(this.#ip.family);
    name.writeUInt16BE(port, 2);
    name.set(bytes.subarray(0, this.#ip.host[1] - this.#ip.host[0]), this.#ip.host[0]);
    return name;
  }
}
