import { isUtf8 } from 'node:buffer';
import { InputError, peek, quote } from '@availkit/sdk';

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['efbbbf', 'utf-8'],
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The encoding that a byte-order mark declares, or that a zero in every other byte gives away. */
export function evidentEncoding(head: Uint8Array): string | undefined {
  const start = Buffer.from(head.subarray(0, 4)).toString('hex');
  const marked = BYTE_ORDER_MARKS.find(([hex]) => start.startsWith(hex));
  if (marked) return marked[1];
  const sample = head.subarray(0, 512);
  const [even, odd] = [0, 1].map(
    (parity) =>
      sample.filter((byte, index) => byte === 0 && index % 2 === parity).length / (sample.length / 2),
  );
  return odd > 0.6 && even < 0.1 ? 'utf-16le' : even > 0.6 && odd < 0.1 ? 'utf-16be' : undefined;
}

/** Transcodes to UTF-8 what is evidently, or is said to be, something else. */
export async function* toUtf8(source: AsyncIterable<Uint8Array>, named?: string): AsyncIterable<Uint8Array> {
  const { head, chunks } = await peek(source, 512);
  const encoding = evidentEncoding(head) ?? named ?? 'utf-8';
  if (/^utf-?8$/i.test(encoding)) return void (yield* chunks);
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding)) {
    throw new InputError(
      `${quote(encoding)} is not an encoding. Try a name such as windows-1251 or shift_jis.`,
    );
  }
  const decoder = iconv.getDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.write(Buffer.from(chunk)));
  yield Buffer.from(decoder.end() ?? '');
}

/** A character of several bytes in UTF-8, or else one byte above ASCII. */
const SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|([\x80-\xff])/g;

/**
 * Reads each byte that is not part of UTF-8 as Windows-1252. Going byte by byte means that a name reads the
 * same wherever it stands, even in a log with some rubbish in it.
 */
export async function repairUtf8(text: Buffer, onRepair: () => void): Promise<Buffer> {
  if (isUtf8(text)) return text;
  onRepair();
  const { default: iconv } = await import('iconv-lite');
  const inUtf8 = Array.from({ length: 256 }, (_, byte) =>
    Buffer.from(iconv.decode(Buffer.of(byte), 'windows-1252')).toString('latin1'),
  );
  const bytes = text.toString('latin1');
  return Buffer.from(
    bytes.replace(SEQUENCE_OR_BYTE, (sequence, byte?: string) =>
      byte ? inUtf8[byte.charCodeAt(0)] : sequence,
    ),
    'latin1',
  );
}
