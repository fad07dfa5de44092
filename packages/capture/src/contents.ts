import { formatCount, formatList } from '@availkit/sdk';
import { ETHER_TYPE, type Frame, UNREAD } from './links.ts';
import type { Packet } from './packet.ts';

const MOST_NAMED = 6;

const BY_ETHER_TYPE: Record<number, string> = {
  [ETHER_TYPE.ipv4]: 'IPv4',
  [ETHER_TYPE.ipv6]: 'IPv6',
  [ETHER_TYPE.arp]: 'ARP',
  [ETHER_TYPE.pppoe]: 'PPPoE',
  [ETHER_TYPE.oam]: 'Ethernet OAM',
  [ETHER_TYPE.frameRelay]: 'Frame Relay',
  0x8809: 'LACP or link OAM',
  0x8863: 'PPPoE discovery',
  0x88cc: 'LLDP',
  0x88f7: 'PTP',
  [UNREAD.llc]: 'LLC (such as STP or CDP)',
  [UNREAD.short]: 'too short to read',
  [UNREAD.payload]: 'of an unknown payload',
};
const BY_PROTOCOL: Record<number, string> = {
  1: 'ICMP',
  2: 'IGMP',
  6: 'TCP',
  17: 'UDP',
  47: 'GRE',
  58: 'ICMPv6',
  89: 'OSPF',
  103: 'PIM',
};
const BY_LINK: Record<number, string> = {
  9: 'PPP',
  104: 'Cisco HDLC',
  105: 'Wi-Fi',
  127: 'Wi-Fi',
};

/** Keys past the EtherTypes. */
const PROTOCOLS = 1 << 16;
const LINKS = 2 << 16;

/** Counts what a capture holds, for telling someone who expected something else. */
export class Contents {
  readonly #counts = new Map<number, number>();

  add({ view, end, linkType }: Packet, { etherType, start }: Frame): void {
    let key = etherType === UNREAD.link ? LINKS + linkType : etherType;
    if (etherType === ETHER_TYPE.ipv4 && start + 20 <= end) key = PROTOCOLS + view.getUint8(start + 9);
    if (etherType === ETHER_TYPE.ipv6 && start + 41 <= end) {
      // Protocol 0 is the hop-by-hop header, which begins with the real one.
      key = PROTOCOLS + (view.getUint8(start + 6) || view.getUint8(start + 40));
    }
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  /** "27 IGMP and 3 ARP". */
  describe(): string {
    const commonest = [...this.#counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
    const others = commonest.slice(MOST_NAMED).reduce((total, [, count]) => total + count, 0);
    return formatList([
      ...commonest.slice(0, MOST_NAMED).map(([key, count]) => `${formatCount(count)} ${nameOf(key)}`),
      ...(others > 0 ? [`${formatCount(others)} of other kinds`] : []),
    ]);
  }
}

function nameOf(key: number): string {
  if (key >= LINKS) return BY_LINK[key - LINKS] ?? `of link type ${key - LINKS}`;
  if (key >= PROTOCOLS) return BY_PROTOCOL[key - PROTOCOLS] ?? `of IP protocol ${key - PROTOCOLS}`;
  return BY_ETHER_TYPE[key] ?? `of EtherType 0x${key.toString(16).padStart(4, '0')}`;
}
