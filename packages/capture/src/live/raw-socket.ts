// An AF_PACKET socket: packet(7).
import { readFileSync, realpathSync } from 'node:fs';
import { formatList, InputError, quote } from '@availkit/sdk';
import { LINK } from '../links.ts';
import { Packet } from '../packet.ts';
import { type Libc, loadLibc, pinned, words } from './libc.ts';
import { enlargeBuffers, SO, SOL_SOCKET } from './socket-options.ts';

export interface SocketOptions {
  readonly interface: string;
  /** The kernel passes on only frames that may have one of these, under up to two tags. */
  readonly etherTypes: readonly number[];
  /** Whether it also passes on every frame that is sent to a group. */
  readonly multicasts?: boolean;
  /** Whether to take frames for other hosts too. Multicasts are always taken. */
  readonly promiscuous?: boolean;
}

const AF_PACKET = 17;
const RAW_NONBLOCKING_CLOSE_ON_EXEC = 3 | 0o4000 | 0o2000000;
const SOL_PACKET = 263;
const PACKET = { addMembership: 1, statistics: 6, auxiliaryData: 8 };
const MEMBERSHIP = { promiscuous: 1, allMulticast: 2 };
const ALL_PROTOCOLS = 0x0300;
const MSG_TRUNC = 0x20;
const OUTGOING = 4;
const HAS_VLAN = 0x10;
const HAS_TAG_TYPE = 0x40;
const HARDWARE = { ethernet: 1, loopback: 772 };
const BUFFER_BYTES = 8 << 20;
const TAG = 4;

export class RawSocket {
  /** Its own MAC address. */
  readonly address: number;
  readonly descriptor: number;
  /** Whether the last packet received was sent by another program on this host. */
  isOutgoing = false;
  readonly #libc: Libc = loadLibc();
  readonly #name: string;
  readonly #index: number;
  readonly #packet = new Packet();
  readonly #frame = pinned(TAG + 0xffff);
  readonly #sender = pinned(128);
  readonly #control = pinned(128);
  readonly #vector = pinned(128);
  readonly #message = pinned(128);
  readonly #instant = pinned(128);

  constructor({ interface: name, etherTypes, multicasts, promiscuous }: SocketOptions) {
    const libc = this.#libc;
    this.#name = name;
    this.#index = libc.indexOfInterface(name);
    if (this.#index === 0) throw noInterface(name);
    this.descriptor = libc.socket(AF_PACKET, RAW_NONBLOCKING_CLOSE_ON_EXEC, 0);
    if (this.descriptor < 0) throw refusal(name, libc.fault());
    try {
      this.#filter(etherTypes, multicasts);
      this.#set(SOL_SOCKET, SO.timestamp, words(1));
      this.#set(SOL_PACKET, PACKET.auxiliaryData, words(1));
      enlargeBuffers(libc, this.descriptor, BUFFER_BYTES, 'receive');
      this.address = this.#bind();
      const membership = promiscuous ? MEMBERSHIP.promiscuous : MEMBERSHIP.allMulticast;
      this.#set(SOL_PACKET, PACKET.addMembership, words(this.#index, membership, 0, 0));
    } catch (error) {
      this.close();
      throw error;
    }
    this.#vector.writeBigUInt64LE(libc.addressOf(this.#frame) + BigInt(TAG), 0);
    this.#vector.writeUInt32LE(this.#frame.length - TAG, 8);
    this.#message.writeBigUInt64LE(libc.addressOf(this.#sender), 0);
    this.#message.writeBigUInt64LE(libc.addressOf(this.#vector), 16);
    this.#message.writeUInt32LE(1, 24);
    this.#message.writeBigUInt64LE(libc.addressOf(this.#control), 32);
    Object.assign(this.#packet, { view: new DataView(this.#frame.buffer), linkType: LINK.ethernet });
  }

  /** By the clock that stamps packets. */
  now(): { seconds: number; nanoseconds: number } {
    this.#libc.clockGettime(0, this.#instant);
    return { seconds: this.#instant.readUIntLE(0, 6), nanoseconds: this.#instant.readUInt32LE(8) };
  }

  /** Blocks until there is a packet, or for so many milliseconds. */
  wait(milliseconds: number): void {
    const nanoseconds = Math.ceil(Math.max(0, milliseconds) * 1e6);
    this.#libc.ppoll(
      words(this.descriptor, 1),
      1,
      words(Math.floor(nanoseconds / 1e9), 0, nanoseconds % 1e9, 0),
      null,
    );
  }

  /** The next packet, as it was on the wire, if there is one. */
  receive(): Packet | undefined {
    this.#message.writeUInt32LE(this.#sender.length, 8);
    this.#message.writeUInt32LE(this.#control.length, 40);
    const length = this.#libc.recvmsg(this.descriptor, this.#message, MSG_TRUNC);
    if (length < 0) return undefined;
    const [packet, control] = [this.#packet, this.#control];
    Object.assign(packet, { start: TAG, end: Math.min(TAG + length, this.#frame.length), length });
    this.isOutgoing = this.#sender[10] === OUTGOING;
    for (let at = 0; at < this.#message.readUInt32LE(40); at += (control.readUInt32LE(at) + 7) & ~7) {
      if (control.readUInt32LE(at + 8) === SOL_SOCKET) {
        packet.seconds = control.readUIntLE(at + 16, 6);
        packet.nanoseconds = control.readUInt32LE(at + 24);
      } else this.#restoreTag(control.subarray(at + 16));
    }
    return packet;
  }

  /** A link that is down takes no frame, and that is loss like any other. Returns false if it was this host that could not. */
  send(frame: Uint8Array): boolean {
    if (this.#libc.send(this.descriptor, frame, frame.length, 0) >= 0) return true;
    const fault = this.#libc.fault();
    if (fault === 'EMSGSIZE') return false;
    return fault !== 'ENOMEM' && fault !== 'EAGAIN';
  }

  /** How many packets the kernel had no room for since the last call. Throws if the interface has gone. */
  takeDrops(): number {
    if (this.#libc.indexOfInterface(this.#name) !== this.#index) {
      throw new InputError(`The interface ${quote(this.#name)} has gone.`);
    }
    const counts = words(0, 0);
    this.#libc.getsockopt(this.descriptor, SOL_PACKET, PACKET.statistics, counts, words(counts.length));
    return counts.readUInt32LE(4);
  }

  close(): void {
    this.#libc.close(this.descriptor);
  }

  /** The kernel takes the outer tag off, and gives it in a tpacket_auxdata. */
  #restoreTag(auxiliary: Buffer): void {
    const status = auxiliary.readUInt32LE(0);
    if (!(status & HAS_VLAN)) return;
    this.#frame.copyWithin(0, TAG, TAG + 12);
    this.#frame.writeUInt16BE(status & HAS_TAG_TYPE ? auxiliary.readUInt16LE(18) : 0x8100, 12);
    this.#frame.writeUInt16BE(auxiliary.readUInt16LE(16), 14);
    this.#packet.start = 0;
    this.#packet.length += TAG;
  }

  #bind(): number {
    const address = words(AF_PACKET + ALL_PROTOCOLS * 2 ** 16, this.#index, 0, 0, 0);
    if (this.#libc.bind(this.descriptor, address, address.length) < 0) {
      throw refusal(this.#name, this.#libc.fault());
    }
    this.#libc.getsockname(this.descriptor, address, words(address.length));
    if (Object.values(HARDWARE).includes(address.readUInt16LE(8))) return address.readUIntBE(12, 6);
    throw new InputError(
      `${quote(this.#name)} is not an Ethernet interface. Pipe in tcpdump -U -w - for other kinds.`,
    );
  }

  /** A classic BPF program. */
  #filter(etherTypes: readonly number[], multicasts = false): void {
    const [load, jumpIfEqual, jumpIfSet, give] = [0x28, 0x15, 0x45, 0x06];
    const steps = [12, 16, 20].flatMap((offset) => [
      [load, offset],
      ...etherTypes.map((type) => [jumpIfEqual, type]),
    ]);
    if (multicasts) steps.push([load, 0], [jumpIfSet, 0x0100]);
    const program = pinned(128 + 8 * (steps.length + 2));
    [...steps, [give, 0], [give, 0xffff]].forEach(([code, value], place) => {
      program.writeUInt16LE(code, 8 * place);
      if (code === jumpIfEqual || code === jumpIfSet) program[8 * place + 2] = steps.length - place;
      program.writeUInt32LE(value, 8 * place + 4);
    });
    const header = words(steps.length + 2, 0, 0, 0);
    header.writeBigUInt64LE(this.#libc.addressOf(program), 8);
    this.#set(SOL_SOCKET, SO.attachFilter, header);
    // Keeps it alive until the kernel has copied it.
    program.fill(0);
  }

  #set(level: number, option: number, value: Buffer): void {
    if (this.#libc.setsockopt(this.descriptor, level, option, value, value.length) < 0) {
      throw refusal(this.#name, this.#libc.fault());
    }
  }
}

function noInterface(name: string): InputError {
  const names = readFileSync('/proc/thread-self/net/dev', 'utf8').match(/\S+(?=:)/g) ?? [];
  return new InputError(`There is no interface ${quote(name)}. There are ${formatList(names, 20)}.`);
}

function refusal(name: string, fault: string): InputError {
  if (fault !== 'EPERM' && fault !== 'EACCES') {
    return new InputError(`The system would not open ${quote(name)} for raw frames (${fault}).`);
  }
  return new InputError(
    `Using ${quote(name)} needs the capability CAP_NET_RAW. Run it with sudo; or give a systemd unit ` +
      'AmbientCapabilities=CAP_NET_RAW, or a container --cap-add NET_RAW; or grant it to every Node program with: ' +
      `sudo setcap cap_net_raw+ep ${realpathSync(process.execPath)}`,
  );
}
