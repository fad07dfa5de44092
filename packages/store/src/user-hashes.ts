import { createHmac } from 'node:crypto';

const BYTES = 6;
const MOST_CACHED = 300_000;
const LONGEST_CACHED = 128;

/** The first 48 bits of a user's HMAC-SHA-256. Recent users are cached, because the hash costs more than a span. */
export class UserHashes {
  readonly #key: Buffer;
  readonly #cached = new Map<string, number>();

  constructor(key: Buffer) {
    this.#key = key;
  }

  of(user: string): number {
    let hash = this.#cached.get(user);
    if (hash !== undefined) return hash;
    hash = createHmac('sha256', this.#key).update(user).digest().readUIntBE(0, BYTES);
    if (this.#cached.size === MOST_CACHED) this.#cached.clear();
    if (user.length <= LONGEST_CACHED) this.#cached.set(user, hash);
    return hash;
  }
}

/** What a user is called in evidence that is read back. */
export function userName(hash: number): string {
  const digits = (part: number): string => part.toString(16).padStart(BYTES, '0');
  return digits(Math.floor(hash / 2 ** 24)) + digits(hash % 2 ** 24);
}

export function userNumber(name: string): number {
  return parseInt(name, 16);
}
