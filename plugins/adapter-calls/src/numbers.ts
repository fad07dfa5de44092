// What is kept of subscribers' numbers: the caller's as a user, which a store hashes, and the prefix or the group that a number is in.
import { NONE } from '@availkit/sdk';

const PLUS = 0x2b;
const APOSTROPHE = 0x27;
const ZERO = 0x30;
const E = 0x45;

/** Spreadsheets drop a leading plus, and their users put an apostrophe before one. */
export function startOfNumber(bytes: Uint8Array, start: number, end: number): number {
  while (start < end && (bytes[start] === PLUS || bytes[start] === APOSTROPHE)) start++;
  return start;
}

/** As 4.93012E+11. */
export function isRounded(bytes: Uint8Array, start: number, end: number): boolean {
  return end - start > 4 && bytes[end - 3] === PLUS && bytes[end - 4] === E;
}

/** Its digits alone, however they are spaced, as a whole number below 2^48. NaN if all are 0, and -1 if it is a name or too long. */
export function digitsOf(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  let zeros = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit > 9) return -1;
    if (digit === 0 && value === 0) zeros++;
    else if (digit >= 0) value = 10 * value + digit;
  }
  return value === 0 ? NaN : value < 2 ** 44 ? 16 * value + (zeros & 15) : -1;
}

interface Node {
  readonly next: (Node | undefined)[];
  /** For a number of any length, at 0; or of just that length. */
  readonly values: (number | undefined)[];
}

/** Finds the longest prefix that a number has. One that ends in X's is only of numbers that are as long as it. */
export class Prefixes {
  readonly #root: Node = { next: [], values: [] };

  constructor(entries: readonly (readonly [pattern: string, value: number])[]) {
    for (const [written, value] of entries) {
      const pattern = written.replace('+', '');
      let node = this.#root;
      for (const byte of Buffer.from(pattern.replace(/X+$/, ''))) {
        node = node.next[byte] ??= { next: [], values: [] };
      }
      node.values[pattern.endsWith('X') ? pattern.length : 0] ??= value;
    }
  }

  find(bytes: Uint8Array, start: number, end: number): number {
    let found = NONE;
    for (
      let node: Node | undefined = this.#root, at = start;
      node;
      node = at < end ? node.next[bytes[at++]] : undefined
    ) {
      if (node.values.length > 0) found = node.values[end - start] ?? node.values[0] ?? found;
    }
    return found;
  }
}

/** Up to three digits, but never the last two. It comes out with a 1 before it, so that its zeros count. */
export function shortPrefixOf(bytes: Uint8Array, start: number, end: number): number {
  let prefix = 1;
  for (let at = start; at < end - 2 && at < start + 3; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NONE;
    prefix = 10 * prefix + digit;
  }
  return prefix === 1 ? NONE : prefix;
}

/** A whole number below 2^48, for an id or a user. `seed` is another such, so that cells can be chained. */
export function hashOf(view: DataView, start: number, end: number, seed: number): number {
  let low = (seed | 0) ^ (end - start);
  let high = (seed / 2 ** 32) ^ 0x13198a2e;
  let at = start;
  for (; at <= end - 4; at += 4) {
    low = mixed(low ^ view.getInt32(at, true));
    high = (Math.imul(high, 0x2c1b3c6d) + low) | 0;
  }
  let rest = 0;
  for (; at < end; at++) rest = (rest << 8) | view.getUint8(at);
  high = mixed(high ^ rest);
  low = mixed(low + high);
  return (mixed(high ^ low) >>> 16) * 2 ** 32 + (low >>> 0);
}

function mixed(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  return word ^ (word >>> 13);
}
