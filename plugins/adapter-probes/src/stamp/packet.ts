// STAMP test packets: RFC 8762 §4.2 and §4.3. Unauthenticated, they are also those of TWAMP Light (§4.6).
import { createHmac, randomInt, timingSafeEqual } from 'node:crypto';

/** Where each field is. In both modes and both directions, the sequence number comes first. */
export interface Layout {
  readonly size: number;
  /** TWAMP's reflection ends at the TTL. */
  readonly shortest: number;
  readonly time: number;
  readonly received: number;
  readonly senderSequence: number;
  readonly senderTime: number;
  readonly senderTtl: number;
}

export const OPEN: Layout = {
  size: 44,
  shortest: 41,
  time: 4,
  received: 16,
  senderSequence: 24,
  senderTime: 28,
  senderTtl: 40,
};
export const AUTHENTICATED: Layout = {
  size: 112,
  shortest: 112,
  time: 16,
  received: 32,
  senderSequence: 48,
  senderTime: 64,
  senderTtl: 80,
};

/** From a time stamp: its error estimate, and the session id of RFC 8972 §3. */
const [ERROR, SESSION] = [8, 10];
const SIGNED = 96;
const [IS_SYNCHRONISED, IS_PTP] = [0x8000, 0x4000];
/** 1 × 2^22 / 2^32 s, about a millisecond. A multiplier of 0 is not allowed (RFC 4656 §4.1.2). */
const ESTIMATE = (22 << 8) | 1;
/** RFC 8972 §4.1, with the flag U that a sender sets. */
const EXTRA_PADDING = 0x8001;
const TLV_HEADER = 4;
/** RFC 5357 §4.2.1, for a reflector that cannot read the TTL. */
const UNKNOWN_TTL = 255;
const NTP_TO_UNIX = 2_208_988_800;
const TAI_TO_UTC = 37_000;

export const layoutFor = (key: string | undefined): Layout => (key === undefined ? OPEN : AUTHENTICATED);

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** In epoch milliseconds. `near` says which era of NTP it is, and whether PTP's time is TAI. */
export function timeAt(view: DataView, at: number, isPtp: boolean, near: number): number {
  const [seconds, fraction] = [view.getUint32(at), view.getUint32(at + 4)];
  if (!isPtp) {
    const eras = Math.round((near / 1000 + NTP_TO_UNIX - seconds) / 2 ** 32);
    return (seconds + eras * 2 ** 32 - NTP_TO_UNIX) * 1000 + (fraction * 1000) / 2 ** 32;
  }
  const time = seconds * 1000 + fraction / 1e6;
  return Math.abs(time - TAI_TO_UTC - near) < Math.abs(time - near) ? time - TAI_TO_UTC : time;
}

export const isPtpAt = (view: DataView, time: number): boolean =>
  (view.getUint16(time + ERROR) & IS_PTP) !== 0;
export const isSynchronisedAt = (view: DataView, time: number): boolean =>
  (view.getUint16(time + ERROR) & IS_SYNCHRONISED) !== 0;

/** Its last 12 bits, which are under a microsecond, are random: a forger must guess them too. */
function writeTime(packet: Buffer, at: number, time: number): void {
  const seconds = Math.floor(time / 1000);
  const fraction = Math.floor(((time - 1000 * seconds) / 1000) * 2 ** 20);
  packet.writeUInt32BE((seconds + NTP_TO_UNIX) % 2 ** 32, at);
  packet.writeUInt32BE(fraction * 2 ** 12 + randomInt(2 ** 12), at + 4);
}

/** §4.4: HMAC-SHA-256, cut to 128 bits. */
function signatureOf(packet: Buffer, key: string): Buffer {
  return createHmac('sha256', key)
    .update(packet.subarray(0, SIGNED))
    .digest()
    .subarray(0, AUTHENTICATED.size - SIGNED);
}

/** Whether it is long enough to be read, and signed if it must be. */
export function isSound(packet: Buffer, key: string | undefined): boolean {
  if (packet.length < layoutFor(key).shortest) return false;
  return (
    key === undefined ||
    timingSafeEqual(signatureOf(packet, key), packet.subarray(SIGNED, AUTHENTICATED.size))
  );
}

export interface Stamping {
  readonly key?: string;
  readonly synchronised?: boolean;
}

function finish(packet: Buffer, sequence: number, time: number, { key, synchronised }: Stamping): Buffer {
  const layout = layoutFor(key);
  packet.writeUInt32BE(sequence % 2 ** 32, 0);
  packet.writeUInt16BE(ESTIMATE | (synchronised ? IS_SYNCHRONISED : 0), layout.time + ERROR);
  writeTime(packet, layout.time, time);
  if (key !== undefined) signatureOf(packet, key).copy(packet, SIGNED);
  return packet;
}

/** Where a test packet's padding begins. */
export const paddingAt = (key: string | undefined): number => layoutFor(key).size + TLV_HEADER;

/** A test packet with nothing but its padding, which is a pattern where there is room. */
export function blankRequest(
  size: number,
  key: string | undefined,
  pattern: (length: number) => Uint8Array,
): Buffer {
  const blank = Buffer.alloc(size);
  const at = paddingAt(key);
  if (size < at) return blank;
  blank.writeUInt16BE(EXTRA_PADDING, at - TLV_HEADER);
  blank.writeUInt16BE(size - at, at - 2);
  blank.set(pattern(size - at), at);
  return blank;
}

export function request(blank: Buffer, sequence: number, time: number, stamping: Stamping): Buffer {
  return finish(Buffer.from(blank), sequence, time, stamping);
}

/** Exactly as long as what it answers, whose TLVs and padding it gives back unread. */
export function reflection(
  asked: Buffer,
  sequence: number,
  received: number,
  now: () => number,
  stamping: Stamping,
): Buffer {
  const layout = layoutFor(stamping.key);
  const packet = Buffer.from(asked).fill(0, 0, Math.min(asked.length, layout.size));
  asked.copy(packet, layout.time + SESSION, layout.time + SESSION, layout.time + SESSION + 2);
  asked.copy(packet, layout.senderSequence, 0, 4);
  asked.copy(packet, layout.senderTime, layout.time, layout.time + SESSION);
  packet[layout.senderTtl] = UNKNOWN_TTL;
  writeTime(packet, layout.received, received);
  return finish(packet, sequence, now(), stamping);
}

export const sessionOf = (packet: Buffer, layout: Layout): number =>
  packet.readUInt16BE(layout.time + SESSION);

export interface Reply {
  /** The reflector's own. */
  readonly sequence: number;
  readonly senderSequence: number;
  /** The sender's time stamp, just as it came back. */
  readonly senderStamp: bigint;
  /** By the reflector's clock. */
  readonly receivedAt: number;
  readonly sentAt: number;
  readonly isSynchronised: boolean;
}

export function replyAt(view: DataView, at: number, layout: Layout, near: number): Reply {
  const isPtp = isPtpAt(view, at + layout.time);
  return {
    sequence: view.getUint32(at),
    senderSequence: view.getUint32(at + layout.senderSequence),
    senderStamp: view.getBigUint64(at + layout.senderTime),
    receivedAt: timeAt(view, at + layout.received, isPtp, near),
    sentAt: timeAt(view, at + layout.time, isPtp, near),
    isSynchronised: isSynchronisedAt(view, at + layout.time),
  };
}

/** The round trip less the time in the reflector, if that can be believed. */
export function roundTripOf({ receivedAt, sentAt }: Reply, took: number): number {
  const held = sentAt - receivedAt;
  return Math.max(0, held > 0 && held <= took ? took - held : took);
}
