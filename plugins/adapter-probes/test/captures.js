// Captures of raw IPv4, written field by field.
import { pcap } from '../../../packages/capture/test/support.js';

export const T0 = Date.UTC(2026, 0, 1);

/** Each end is [last byte of its address, port]. */
export function udp([source, from], [destination, to], payload, { id = 0, ttl = 64, protocol = 17 } = {}) {
  const bytes = Buffer.concat([
    Buffer.from('4500000000000000' + '00000000c0000200c0000200' + '00'.repeat(8), 'hex'),
    payload,
  ]);
  for (const [at, value] of [
    [2, bytes.length],
    [4, id],
    [20, from],
    [22, to],
    [24, payload.length + 8],
  ]) {
    bytes.writeUInt16BE(value, at);
  }
  return Object.assign(bytes, { 8: ttl, 9: protocol, 15: source, 19: destination });
}

/** Of [milliseconds after T0, bytes]. */
export const captureOf = (packets) =>
  pcap(
    packets
      .toSorted(([a], [b]) => a - b)
      .map(([time, bytes]) => ({
        nanoseconds: BigInt(T0) * 1_000_000n + BigInt(Math.round(time * 1e6)),
        bytes,
      })),
    { linkType: 101 },
  );

/** A STAMP packet from { offset: number } and { offset: milliseconds after T0 }. */
export function stamp(numbers, times, size = 44) {
  const bytes = Buffer.alloc(size);
  for (const [at, number] of Object.entries(numbers)) bytes.writeUInt32BE(number, Number(at));
  for (const [at, time] of Object.entries(times)) {
    bytes.writeBigUInt64BE(
      ((BigInt(T0 + 2_208_988_800_000) * 1000n + BigInt(Math.round(1000 * time))) << 32n) / 1_000_000n,
      Number(at),
    );
  }
  return bytes;
}

/** A request a second, 10 ms there and 20 ms back, to a stateful reflector whose clock is 5 s ahead. */
export function session(count, { port = 862, lostThere = [], lostBack = [], at = 'sender' } = {}) {
  const [near, far] = [
    [1, 4000],
    [2, port],
  ];
  let replies = 0;
  return Array.from({ length: count }, (_, sequence) => {
    const time = 1000 * sequence;
    const asked = [at === 'sender' ? time : time + 5010, udp(near, far, stamp({ 0: sequence }, { 4: time }))];
    if (lostThere.includes(sequence)) return [asked];
    const reply = udp(
      far,
      near,
      stamp({ 0: replies++, 24: sequence }, { 4: time + 5011, 16: time + 5010, 28: time }),
    );
    return lostBack.includes(sequence)
      ? [asked]
      : [asked, [at === 'sender' ? time + 31 : time + 5011, reply]];
  }).flat();
}
