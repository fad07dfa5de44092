// A Session-Sender: RFC 8762 §4.2.
import { randomBytes } from 'node:crypto';
import type { RemoteInfo, Socket } from 'node:dgram';
import { SocketAddress } from 'node:net';
import { type UdpControls, udpControls } from '@availkit/capture';
import { Fault, faultOf } from '../net/faults.ts';
import { headersOf, udpSocket } from '../net/udp.ts';
import type { Vigil } from '../net/vigil.ts';
import {
  blankRequest,
  isSound,
  layoutFor,
  paddingAt,
  replyAt,
  request,
  type Stamping,
  viewOf,
} from './packet.ts';
import type { Exchange, Path } from './path.ts';

export const NO_DSCP =
  'Setting DSCP needs 64-bit Linux and the package koffi. Leave it out, or install availkit with its optional dependencies.';

/** Where the kernel stamps each arrival, only a long stall matters. */
const HARMLESS_STALL = 400;

export interface Sending extends Stamping {
  readonly address: string;
  readonly port: number;
  /** Of the UDP payload. */
  readonly size?: number;
  readonly dscp?: number;
  readonly from?: { readonly host: string; readonly port: number };
  readonly wait: number;
  readonly pattern?: (length: number) => Uint8Array;
}

export type SenderEvent = 'packets_sent' | 'replies' | 'late_replies' | 'stray_packets' | 'forged_packets';

export interface Listener {
  count(event: SenderEvent): void;
  onFault(fault: Fault): void;
}

/** Sends when it is told to, and gives the path what comes back. */
export class Sender {
  readonly #socket: Socket;
  readonly #controls: UdpControls | undefined;
  readonly #sending: Sending;
  readonly #path: Path;
  readonly #vigil: Vigil;
  readonly #listener: Listener;
  readonly #blank: Buffer;
  #sequence = 0;
  #drops = 0;
  #doubtedUntil = 0;
  #echoesPadding = false;

  /** Throws `Fault` if there is no socket to be had. */
  static async open(sending: Sending, path: Path, vigil: Vigil, listener: Listener): Promise<Sender> {
    const { address, from, dscp = 0 } = sending;
    const socket = await udpSocket(address, from?.host, from?.port).catch((error: unknown) => {
      throw faultOf(error);
    });
    const sender = new Sender(socket, sending, path, vigil, listener);
    if (dscp === 0 || sender.#controls) return sender;
    sender.close();
    throw new Fault('prober', NO_DSCP);
  }

  private constructor(socket: Socket, sending: Sending, path: Path, vigil: Vigil, listener: Listener) {
    const { key, size = layoutFor(key).size, dscp = 0, pattern = randomBytes } = sending;
    const family = sending.address.includes(':') ? 'ipv6' : 'ipv4';
    this.#socket = socket;
    this.#sending = { ...sending, address: new SocketAddress({ address: sending.address, family }).address };
    this.#path = path;
    this.#vigil = vigil;
    this.#listener = listener;
    this.#blank = blankRequest(size, key, pattern);
    this.#controls = udpControls(socket);
    this.#controls?.setDscp(dscp);
    // RFC 5357 §4.1.2.
    socket.setTTL(255);
    socket.on('error', (error) => listener.onFault(faultOf(error)));
    socket.on('message', (packet, peer) => listener.count(this.#receive(packet, peer)));
  }

  /** The packet speaks for the path from `time`, when it was due, to `end`. */
  send(time: number, end: number): Exchange {
    const { address, port, key } = this.#sending;
    const sequence = this.#sequence;
    this.#sequence = (sequence + 1) >>> 0;
    const sentAt = this.#vigil.now();
    const packet = request(this.#blank, sequence, sentAt, this.#sending);
    this.#socket.send(packet, port, address, (error) => {
      if (!error) return this.#listener.count('packets_sent');
      exchange.isUnsent = true;
      this.#listener.onFault(faultOf(error));
    });
    const stamp = packet.readBigUInt64BE(layoutFor(key).time);
    const exchange: Exchange = { time, end, sentAt, stamp, octets: packet.length + headersOf(address) };
    this.#path.send(sequence, exchange);
    return exchange;
  }

  /** Settles what was due before an instant. Any that this host may have missed the reply to is void, arrived or not. */
  settle(before: number): void {
    const { wait } = this.#sending;
    const now = this.#vigil.now();
    this.#path.settle(before, (settled) => {
      const drops = settled.every(({ arrived }) => arrived) ? this.#drops : (this.#controls?.drops() ?? 0);
      if (drops !== this.#drops) [this.#drops, this.#doubtedUntil] = [drops, now];
      for (const exchange of settled) {
        const stalled = this.#vigil.stalledIn(exchange.time, exchange.sentAt + wait);
        exchange.isVoid =
          exchange.time < this.#doubtedUntil || stalled > (this.#controls ? HARMLESS_STALL : 0);
      }
      if (settled.some(({ isVoid }) => isVoid)) {
        this.#listener.onFault(new Fault('prober', 'this host stalled, or its socket overflowed'));
      }
    });
  }

  close(): void {
    this.#socket.close();
  }

  #receive(packet: Buffer, peer: RemoteInfo): SenderEvent {
    const cameAt = this.#vigil.at(this.#controls?.arrivedAt());
    const { address, port, key } = this.#sending;
    if (peer.port !== port || peer.address.replace(/%.*/, '') !== address) return 'stray_packets';
    if (!isSound(packet, key)) return 'forged_packets';
    // TWAMP lets a reflector pad as it likes, so padding is compared only once it has been seen to come back.
    const at = Math.min(paddingAt(key), this.#blank.length);
    const isIntact = packet.subarray(at).equals(this.#blank.subarray(at));
    const answer = this.#path.answer(
      replyAt(viewOf(packet), 0, layoutFor(key), cameAt),
      cameAt,
      this.#echoesPadding && !isIntact,
    );
    this.#echoesPadding ||= answer === 'taken' && isIntact;
    return ({ taken: 'replies', late: 'late_replies', forged: 'forged_packets' } as const)[answer];
  }
}
