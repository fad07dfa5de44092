// From a packet's link layer, through tags and labels, to what it carries.
import type { Packet } from './packet.ts';

export const LINK = {
  loopback: 0,
  ethernet: 1,
  raw: 101,
  frameRelay: 107,
  openBsdLoopback: 108,
  cooked: 113,
  ipv4: 228,
  ipv6: 229,
  cooked2: 276,
};
export const ETHER_TYPE = {
  ipv4: 0x0800,
  arp: 0x0806,
  /** The whole frame, from its address on. */
  frameRelay: 0x6559,
  ipv6: 0x86dd,
  mpls: 0x8847,
  pppoe: 0x8864,
  oam: 0x8902,
};

/** In place of an EtherType. */
export const UNREAD = { link: -1, short: -2, llc: -3, payload: -4 };

export const NO_ADDRESS = -1;
export const NO_PRIORITY = -1;

const MULTICAST_MPLS = 0x8848;
/** What some systems wrote for raw IP before it had one number. */
const OLD_RAW_LINKS = [12, 14];
const IN_A_PSEUDOWIRE = new Set([
  ETHER_TYPE.ipv4,
  ETHER_TYPE.arp,
  ETHER_TYPE.ipv6,
  ETHER_TYPE.oam,
  0x8100,
  0x88a8,
]);
/** More would not fit in a number. */
const MOST_TAGS = 4;

const isTag = (type: number): boolean =>
  type === 0x8100 || type === 0x88a8 || type === 0x9100 || type === 0x9200;
const addressAt = (view: DataView, at: number): number =>
  view.getUint16(at) * 2 ** 32 + view.getUint32(at + 2);

/** Of the innermost link layer. One object serves for every packet. */
export class Frame {
  /** Or one of `UNREAD`. */
  etherType = 0;
  /** Where the payload begins in the packet's view. */
  start = 0;
  /** MAC addresses as numbers. A cooked capture has no destination, and raw IP has neither. */
  source = NO_ADDRESS;
  destination = NO_ADDRESS;
  /** VLAN ids as digits in base 4096, the outermost first; 0 if there are none. */
  vlans = 0;
  /** Of the outermost tag. */
  priority = NO_PRIORITY;

  read(packet: Packet): this {
    const { view, start, end, linkType } = packet;
    this.source = this.destination = NO_ADDRESS;
    this.vlans = 0;
    this.priority = NO_PRIORITY;
    if (linkType === LINK.ethernet) this.#readEthernet(view, start, end);
    else if (linkType === LINK.cooked) this.#readCooked(packet, 16, 14, 5, 6);
    else if (linkType === LINK.cooked2) this.#readCooked(packet, 20, 0, 11, 12);
    else if (linkType === LINK.frameRelay) this.#moveTo(ETHER_TYPE.frameRelay, start);
    else if (linkType === LINK.loopback || linkType === LINK.openBsdLoopback) {
      this.#readIp(view, start + 4, end);
    } else if ([LINK.raw, LINK.ipv4, LINK.ipv6, ...OLD_RAW_LINKS].includes(linkType)) {
      this.#readIp(view, start, end);
    } else this.etherType = UNREAD.link;
    while (this.#unwrap(packet));
    return this;
  }

  #readEthernet(view: DataView, at: number, end: number): void {
    if (at + 14 > end) return this.#moveTo(UNREAD.short, end);
    this.destination = addressAt(view, at);
    this.source = addressAt(view, at + 6);
    this.vlans = 0;
    this.priority = NO_PRIORITY;
    this.#moveTo(view.getUint16(at + 12), at + 14);
  }

  #readCooked(
    { view, start, end }: Packet,
    size: number,
    typeAt: number,
    lengthAt: number,
    sourceAt: number,
  ): void {
    if (start + size > end) return this.#moveTo(UNREAD.short, end);
    if (view.getUint8(start + lengthAt) === 6) this.source = addressAt(view, start + sourceAt);
    this.#moveTo(view.getUint16(start + typeAt), start + size);
  }

  #readIp(view: DataView, at: number, end: number): void {
    if (at >= end) return this.#moveTo(UNREAD.short, end);
    const version = view.getUint8(at) >> 4;
    this.#moveTo(version === 4 ? ETHER_TYPE.ipv4 : version === 6 ? ETHER_TYPE.ipv6 : UNREAD.payload, at);
  }

  /** Returns whether there was a header to take off. */
  #unwrap(packet: Packet): boolean {
    const { view, end } = packet;
    const { etherType: type, start: at } = this;
    if (isTag(type)) {
      if (at + 4 > end) this.#moveTo(UNREAD.short, end);
      else this.#readTag(view.getUint16(at), view.getUint16(at + 2));
    } else if (type === ETHER_TYPE.mpls || type === MULTICAST_MPLS) {
      if (at + 5 > end) this.#moveTo(UNREAD.short, end);
      else if (view.getUint8(at + 2) & 1) this.#readUnderLabels(packet, at + 4);
      else this.start += 4;
    } else if (type === ETHER_TYPE.pppoe) {
      const protocol = at + 8 <= end ? view.getUint16(at + 6) : 0;
      if (protocol !== 0x21 && protocol !== 0x57) return false;
      this.#readIp(view, at + 8, end);
    } else if (type >= 0 && type < 0x600) {
      const isSnap = at + 8 <= end && view.getUint32(at) === 0xaaaa0300 && view.getUint16(at + 4) === 0;
      this.#moveTo(isSnap ? view.getUint16(at + 6) : UNREAD.llc, isSnap ? at + 8 : at);
    } else return false;
    return true;
  }

  #readTag(tag: number, type: number): void {
    const id = tag & 0xfff;
    if (this.priority === NO_PRIORITY) this.priority = tag >> 13;
    if (id > 0 && this.vlans < 4096 ** (MOST_TAGS - 1)) this.vlans = this.vlans * 4096 + id;
    this.#moveTo(type, this.start + 4);
  }

  /** A label does not say what it carries, so that is told by its looks. */
  #readUnderLabels({ view, start, end, length }: Packet, at: number): void {
    const wordAt = (offset: number): number => (at + offset + 2 <= end ? view.getUint16(at + offset) : -1);
    const nibble = view.getUint8(at) >> 4;
    const padding = start + length - at - (nibble === 4 ? wordAt(2) : wordAt(4) + 40);
    if ((nibble === 4 || nibble === 6) && padding >= 0 && padding <= 30) this.#readIp(view, at, end);
    // The associated channel of G.8113.1.
    else if (wordAt(0) === 0x1000 && wordAt(2) === ETHER_TYPE.oam) this.#moveTo(ETHER_TYPE.oam, at + 4);
    else if (IN_A_PSEUDOWIRE.has(wordAt(12))) this.#readEthernet(view, at, end);
    // After a control word (RFC 4448).
    else if (nibble === 0) this.#readEthernet(view, at + 4, end);
    else this.#moveTo(UNREAD.payload, at);
  }

  #moveTo(etherType: number, start: number): void {
    this.etherType = etherType;
    this.start = start;
  }
}

export function vlanIdsOf(vlans: number): number[] {
  return vlans === 0 ? [] : [...vlanIdsOf(Math.floor(vlans / 4096)), vlans % 4096];
}

export function isUnicast(address: number): boolean {
  return address !== NO_ADDRESS && Math.floor(address / 2 ** 40) % 2 === 0;
}

export function formatAddress(address: number): string {
  return address
    .toString(16)
    .padStart(12, '0')
    .replace(/..(?!$)/g, '$&:');
}
