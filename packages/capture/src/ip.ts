// IPv4 and IPv6 packets.
import { SocketAddress } from 'node:net';
import { ETHER_TYPE, type Frame } from './links.ts';
import type { Packet } from './packet.ts';

export const IP_PROTOCOL = { igmp: 2, tcp: 6, udp: 17, icmpV6: 58 };

const UDP_HEADER = 8;
const FRAGMENT_HEADER = 44;
/** Hop-by-hop, routing, fragment and destination options. */
const EXTENSIONS = [0, 43, FRAGMENT_HEADER, 60];

/** What a UDP datagram carries. */
export interface Payload {
  readonly view: DataView;
  readonly start: number;
  /** Of what was captured. */
  readonly end: number;
  /** On the wire. */
  readonly size: number;
  /** Of the whole IP packet. */
  readonly octets: number;
  /** IPv4's, or 0. */
  readonly identification: number;
}

/** One object serves for every packet. For UDP the payload is the datagram's, and otherwise the IP packet's. */
export class IpPacket implements Payload {
  view: DataView = new DataView(new ArrayBuffer(0));
  start = 0;
  end = 0;
  size = 0;
  octets = 0;
  identification = 0;
  protocol = 0;
  isV6 = false;
  /** The destination address follows it. */
  sourceAt = 0;
  /** The source port, and below it the destination port. */
  ports = 0;

  readonly #isToGroups: boolean;

  constructor(sentTo: 'groups' | 'hosts') {
    this.#isToGroups = sentTo === 'groups';
  }

  /** Returns false unless it is sent to such an address, and is whole or a first fragment. */
  read({ view, end, start: first, length }: Packet, { etherType, start }: Frame): boolean {
    const isRead =
      etherType === ETHER_TYPE.ipv4
        ? this.#readV4(view, start, end)
        : etherType === ETHER_TYPE.ipv6 && this.#readV6(view, start, end);
    if (!isRead || start + this.octets > first + Math.max(length, end - first)) return false;
    this.view = view;
    this.end = Math.min(end, start + this.octets);
    this.size = start + this.octets - this.start;
    if (this.protocol !== IP_PROTOCOL.udp) return this.start <= this.end;
    if (this.start + UDP_HEADER > this.end) return false;
    this.ports = view.getInt32(this.start);
    this.start += UDP_HEADER;
    this.size -= UDP_HEADER;
    return true;
  }

  get addressBytes(): number {
    return this.isV6 ? 16 : 4;
  }

  get source(): string {
    return ipAddressAt(this.view, this.sourceAt, this.isV6);
  }

  get destination(): string {
    return ipAddressAt(this.view, this.sourceAt + this.addressBytes, this.isV6);
  }

  /** The time to live, or the hop limit. */
  get hops(): number {
    return this.view.getUint8(this.sourceAt - (this.isV6 ? 1 : 4));
  }

  #readV4(view: DataView, at: number, end: number): boolean {
    if (
      at + 20 > end ||
      (view.getUint8(at + 16) >> 4 === 0xe) !== this.#isToGroups ||
      view.getUint16(at + 6) & 0x1fff
    ) {
      return false;
    }
    const first = view.getUint8(at);
    this.isV6 = false;
    this.octets = view.getUint16(at + 2);
    this.identification = view.getUint16(at + 4);
    this.protocol = view.getUint8(at + 9);
    this.sourceAt = at + 12;
    this.start = at + 4 * (first & 15);
    return first >= 0x45 && first <= 0x4f;
  }

  #readV6(view: DataView, at: number, end: number): boolean {
    if (at + 40 > end || (view.getUint8(at + 24) === 0xff) !== this.#isToGroups) return false;
    this.isV6 = true;
    this.octets = 40 + view.getUint16(at + 4);
    this.identification = 0;
    this.protocol = view.getUint8(at + 6);
    this.sourceAt = at + 8;
    this.start = at + 40;
    while (EXTENSIONS.includes(this.protocol)) {
      const { start, protocol } = this;
      if (start + 8 > end || (protocol === FRAGMENT_HEADER && view.getUint16(start + 2) >> 3)) return false;
      this.protocol = view.getUint8(start);
      this.start += protocol === FRAGMENT_HEADER ? 8 : 8 + 8 * view.getUint8(start + 1);
    }
    return true;
  }
}

/** As RFC 5952 writes it. */
export function ipAddressAt(view: DataView, at: number, isV6: boolean): string {
  if (!isV6) {
    return `${view.getUint8(at)}.${view.getUint8(at + 1)}.${view.getUint8(at + 2)}.${view.getUint8(at + 3)}`;
  }
  const address = Array.from({ length: 8 }, (_, place) => view.getUint16(at + 2 * place).toString(16)).join(
    ':',
  );
  return new SocketAddress({ address, family: 'ipv6' }).address;
}
