/** Mixes 32-bit words into an attempt's `id`: a whole number below 2^48. It is quick, and not secret. */
export function idOf(words: ArrayLike<number>): number {
  let low = 0x243f6a88;
  let high = 0x13198a2e;
  for (let index = 0; index < words.length; index++) {
    low = mixed(low ^ words[index]);
    high = mixed(high + low);
    low = (low + high) | 0;
  }
  return (mixed(high) >>> 16) * 2 ** 32 + (low >>> 0);
}

/** The finaliser of MurmurHash3. */
function mixed(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}
