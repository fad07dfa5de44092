// IGMP (RFC 1112, 2236, 3376) and MLD (RFC 2710, 3810).
import { IP_PROTOCOL, ipAddressAt, type IpPacket } from '@availkit/capture';
import { SECOND } from '@availkit/sdk';

/** By their numbers, from 1. `legacy` is a report of IGMPv1, IGMPv2 or MLDv1, which may be a join or an answer. */
const RECORD_TYPES = ['isInclude', 'isExclude', 'toInclude', 'toExclude', 'allow', 'block'] as const;

export interface GroupRecord {
  readonly type: (typeof RECORD_TYPES)[number] | 'legacy';
  readonly group: string;
  readonly sources: readonly string[];
}

export interface Query {
  /** Such as "IGMPv2 queries", for counting. */
  readonly kind: string;
  /** Left out of a general query. */
  readonly group?: string;
  /** In milliseconds. */
  readonly responseTime: number;
}

export interface Report {
  readonly kind: string;
  readonly records: readonly GroupRecord[];
}

export type Message = Query | Report | 'short' | 'bad-checksum' | undefined;

const IGMP = { query: 0x11, v1Report: 0x12, v2Report: 0x16, leave: 0x17, v3Report: 0x22 };
const MLD = { query: 130, v1Report: 131, done: 132, v2Report: 143 };

/** `undefined` for any other message, such as RGMP or neighbour discovery. */
export function messageOf(packet: IpPacket): Message {
  const { view, start, end, size, isV6, protocol } = packet;
  if (protocol !== (isV6 ? IP_PROTOCOL.icmpV6 : IP_PROTOCOL.igmp) || start === end) return undefined;
  const type = view.getUint8(start);
  if (!Object.values(isV6 ? MLD : IGMP).includes(type)) return undefined;
  if (start + size > end || size < (isV6 && type !== MLD.v2Report ? 24 : 8)) return 'short';
  if (!hasRightChecksum(packet)) return 'bad-checksum';
  if (type === IGMP.v3Report || type === MLD.v2Report) {
    const records = recordsOf(packet);
    return records ? { kind: isV6 ? 'MLDv2 reports' : 'IGMPv3 reports', records } : 'short';
  }
  const group = ipAddressAt(view, start + (isV6 ? 8 : 4), isV6);
  if (type === IGMP.query || type === MLD.query) {
    return {
      ...(isV6 ? mldQuery(packet) : igmpQuery(packet)),
      ...(group !== '0.0.0.0' && group !== '::' && { group }),
    };
  }
  const isLeave = type === IGMP.leave || type === MLD.done;
  const version = isV6 ? 'MLDv1' : type === IGMP.v1Report ? 'IGMPv1' : 'IGMPv2';
  return {
    kind: `${version} ${isLeave ? 'leaves' : 'reports'}`,
    records: [{ type: isLeave ? 'toInclude' : 'legacy', group, sources: [] }],
  };
}

/** A code past half its range is a mantissa with so many bits, and an exponent. */
export function valueOfCode(code: number, bits: 4 | 12): number {
  return code < 8 << bits ? code : ((code & ((1 << bits) - 1)) | (1 << bits)) << (((code >> bits) & 7) + 3);
}

function igmpQuery({ view, start, size }: IpPacket): Query {
  const code = view.getUint8(start + 1);
  if (size >= 12) return { kind: 'IGMPv3 queries', responseTime: 100 * valueOfCode(code, 4) };
  return code === 0
    ? { kind: 'IGMPv1 queries', responseTime: 10 * SECOND }
    : { kind: 'IGMPv2 queries', responseTime: 100 * code };
}

function mldQuery({ view, start, size }: IpPacket): Query {
  const code = view.getUint16(start + 4);
  return size >= 28
    ? { kind: 'MLDv2 queries', responseTime: valueOfCode(code, 12) }
    : { kind: 'MLDv1 queries', responseTime: code };
}

function recordsOf({ view, start, end, isV6, addressBytes }: IpPacket): GroupRecord[] | undefined {
  const records: GroupRecord[] = [];
  let at = start + 8;
  for (let left = view.getUint16(start + 6); left > 0; left--) {
    if (at + 4 > end) return undefined;
    const [type, count] = [RECORD_TYPES[view.getUint8(at) - 1], view.getUint16(at + 2)];
    const next = at + 4 + addressBytes * (1 + count) + 4 * view.getUint8(at + 1);
    if (next > end) return undefined;
    const [group, ...sources] = Array.from({ length: 1 + count }, (_, place) =>
      ipAddressAt(view, at + 4 + place * addressBytes, isV6),
    );
    if (type) records.push({ type, group, sources });
    at = next;
  }
  return records;
}

function hasRightChecksum({ view, start, end, size, isV6, sourceAt, protocol }: IpPacket): boolean {
  const sumOf = (from: number, to: number): number => {
    let total = 0;
    for (let at = from; at < to; at += 2) total += at + 1 < to ? view.getUint16(at) : view.getUint8(at) << 8;
    return total;
  };
  const pseudoHeader = isV6 ? sumOf(sourceAt, sourceAt + 32) + size + protocol : 0;
  return (pseudoHeader + sumOf(start, end)) % 0xffff === 0;
}
