// What our own source sends: RTP, whose payload says when it was sent and whether the stream ends with it.
import { type Payload } from '@availkit/capture';

const PAYLOAD_TYPE = 96;
/** "avkt". */
const MAGIC = 0x61766b74;
const AT = { magic: 12, sentAt: 16, left: 24 };
const RTP_TICKS_A_MILLISECOND = 90;

export const SMALLEST_TEST_PACKET = 28;

/** `left` is how many are to follow, as far as is known. */
export function testPacket(
  size: number,
  own: { ssrc: number; sequence: number; sentAt: number; left: number },
): Buffer {
  const packet = Buffer.alloc(size);
  packet.writeUInt16BE(0x8000 + PAYLOAD_TYPE, 0);
  packet.writeUInt16BE(own.sequence & 0xffff, 2);
  packet.writeUInt32BE(Math.round(own.sentAt * RTP_TICKS_A_MILLISECOND) >>> 0, 4);
  packet.writeUInt32BE(own.ssrc, 8);
  packet.writeUInt32BE(MAGIC, AT.magic);
  packet.writeDoubleBE(own.sentAt, AT.sentAt);
  packet.writeUInt32BE(Math.min(own.left, 2 ** 32 - 1), AT.left);
  return packet;
}

export function isTestPacket({ view, start, end }: Payload): boolean {
  return start + SMALLEST_TEST_PACKET <= end && view.getUint32(start + AT.magic) === MAGIC;
}

export const sentAtOf = ({ view, start }: Payload): number => view.getFloat64(start + AT.sentAt);

export const leftAfter = ({ view, start }: Payload): number => view.getUint32(start + AT.left);
