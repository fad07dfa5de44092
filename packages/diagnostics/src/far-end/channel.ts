// The control channel: deflated JSON in TLS, where the shared key is the only credential.
import { scrypt } from 'node:crypto';
import type { Duplex } from 'node:stream';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type * as z from 'zod';

/** RFC 7905. With only this suite, no certificate can stand in for the key. */
export const TLS_BY_KEY = {
  ciphers: 'ECDHE-PSK-CHACHA20-POLY1305',
  minVersion: 'TLSv1.2',
  maxVersion: 'TLSv1.2',
} as const;

const LENGTH = 4;
const LONGEST = { deflated: 1 << 20, inflated: 16 << 20 };
/** Of TLS, TCP, IP and Ethernet, about. */
export const MESSAGE_OVERHEAD = 110;

/** Slowly, since whoever is connected to by mistake can try to guess the key. */
export function secretOf(key: string): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(key, 'availkit load test', 32, (error, secret) => (error ? reject(error) : resolve(secret))),
  );
}

/** Without the prefix that a dual-stack socket gives IPv4. */
export const plainAddress = (address = ''): string => address.replace(/^::ffff:(?=\d+\.)/, '');

/** Returns about how many bytes it takes on the wire. */
export function send(socket: Duplex, message: object): number {
  const body = deflateRawSync(JSON.stringify(message));
  const whole = Buffer.concat([Buffer.alloc(LENGTH), body]);
  whole.writeUInt32BE(body.length);
  socket.write(whole);
  return whole.length + MESSAGE_OVERHEAD;
}

/** Whatever is not a message ends the connection. */
export function onMessages<Message>(
  socket: Duplex,
  schema: z.ZodType<Message>,
  listener: (message: Message) => void,
): void {
  let unread = Buffer.alloc(0);
  const next = (): Message | undefined => {
    const end = unread.length < LENGTH ? LENGTH : LENGTH + unread.readUInt32BE();
    if (end > LONGEST.deflated) throw new Error('too long');
    if (unread.length < end) return undefined;
    const text = inflateRawSync(unread.subarray(LENGTH, end), { maxOutputLength: LONGEST.inflated });
    unread = unread.subarray(end);
    return schema.parse(JSON.parse(text.toString()));
  };
  socket.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk]);
    const messages: Message[] = [];
    try {
      for (let message = next(); message; message = next()) messages.push(message);
    } catch {
      return void socket.destroy();
    }
    messages.forEach(listener);
  });
}
