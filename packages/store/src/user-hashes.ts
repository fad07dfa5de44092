import siphash24 from 'siphash24';

export const USER_KEY_BYTES = 16;

const SHORT = 256;
const text = Buffer.alloc(3 * SHORT);
/** By length, so that hashing a name makes no object. */
const views = Array.from({ length: text.length + 1 }, (_, length) => text.subarray(0, length));
const digest = Buffer.alloc(8);

/** The low 48 bits of the SipHash-2-4 of a user's name in UTF-8. An HMAC would cost more than all else about a span. */
export function hashOfUser(user: string, key: Uint8Array): number {
  siphash24(user.length <= SHORT ? views[text.write(user)] : Buffer.from(user), key, digest, true);
  return digest.readUIntLE(0, 6);
}
