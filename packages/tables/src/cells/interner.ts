import { formatCount, InputError } from '@availkit/sdk';
import { LIMITS } from '../limits.ts';
import { type Rows, textOf } from '../table.ts';

/**
 * A slot is four words: a key of three, and the number of its entry plus one. The key of a text of up to
 * eleven bytes is the text and its length. That of a longer one is a hash of it, and its bytes must be compared.
 */
const SLOT_WORDS = 4;
const MOST_INLINE_BYTES = 11;
const LONG = 0xff << 24;
const GROUP = 128;

// Working space, which nothing keeps from one call to the next.
const keys = new Int32Array(3 * GROUP);
const hashes = new Int32Array(GROUP);
const fetched = new Int32Array(GROUP);
let changes = changesFor(0);
/** Random, so that no file can be made to collide. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** Ranges of one buffer. Text `i` is from `starts[first + i * step]` up to `ends[first + i * step]`. */
export interface Texts {
  readonly bytes: Buffer;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  readonly first: number;
  readonly step: number;
  readonly count: number;
}

/** `isVerbatim` is false where the text may be that of other bytes too, once it is normalised. */
type OnNew = (text: string, isVerbatim: boolean) => void;

export function columnOf({ bytes, starts, ends, width, count }: Rows, column: number): Texts {
  return { bytes, starts, ends, first: column, step: width, count };
}

/**
 * Numbers the distinct texts from 0, in the order first seen, without making a string of each cell.
 * An open-addressing hash table, laid out so that most look-ups touch one cache line.
 */
export class Interner {
  readonly #onNew: OnNew;
  #slots = new Int32Array(16 * SLOT_WORDS);
  #count = 0;
  /** The long texts end to end, each as its number and then its bytes, four to a word. */
  #long = new Int32Array(64);
  #longUsed = 0;

  constructor(onNew: OnNew) {
    this.#onNew = onNew;
  }

  /** Writes the number of each text to `numbers`. */
  numberAll(texts: Texts, numbers: Int32Array): void {
    const view = new DataView(texts.bytes.buffer, texts.bytes.byteOffset, texts.bytes.length);
    for (let from = 0; from < texts.count; from += GROUP) {
      const size = Math.min(GROUP, texts.count - from);
      makeKeys(view, texts, from, size);
      for (let at = this.#findKnown(view, texts, from, 0, size, numbers); at < size;) {
        this.#add(view, texts, from, at);
        at = this.#findKnown(view, texts, from, at, size, numbers);
      }
    }
  }

  /** The same, and quicker where a text is mostly that of the row before, as a status is. */
  numberRepeating({ bytes, starts, ends, first, step, count }: Texts, numbers: Int32Array): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (count >= changes.rows.length) changes = changesFor(2 * count + 1);
    const { rows, starts: changeStarts, ends: changeEnds, numbers: changeNumbers } = changes;
    let changeCount = 0;
    for (let row = 0, cell = first, last = -1; row < count; row++, cell += step) {
      const length = ends[cell] - starts[cell];
      const short =
        length > 3 ? -1 : length === 0 ? 0 : wordAt(view, starts[cell], ends[cell]) | (length << 24);
      if (short === last && short >= 0) continue;
      last = short;
      rows[changeCount] = row;
      changeStarts[changeCount] = starts[cell];
      changeEnds[changeCount++] = ends[cell];
    }
    this.numberAll(
      { bytes, starts: changeStarts, ends: changeEnds, first: 0, step: 1, count: changeCount },
      changeNumbers,
    );
    rows[changeCount] = count;
    for (let change = 0, row = 0; change < changeCount; change++) {
      for (const number = changeNumbers[change], until = rows[change + 1]; row < until; row++) {
        numbers[row] = number;
      }
    }
  }

  /** Stops at the first text of the group that is new, and returns its place. */
  #findKnown(
    view: DataView,
    texts: Texts,
    from: number,
    firstAt: number,
    size: number,
    numbers: Int32Array,
  ): number {
    const slots = this.#slots;
    const mask = slots.length - SLOT_WORDS;
    // A table that has outgrown the cache is slow to reach. With no branch in this loop, the waits overlap.
    if (firstAt === 0 && mask > 1 << 14) {
      for (let at = 0; at < size; at++) fetched[at] = slots[hashes[at] & mask];
    }
    for (let at = firstAt; at < size; at++) {
      const key0 = keys[3 * at];
      const key1 = keys[3 * at + 1];
      const key2 = keys[3 * at + 2];
      let number = -1;
      for (let slot = hashes[at] & mask; number < 0; slot = (slot + SLOT_WORDS) & mask) {
        const entry = slots[slot + 3];
        if (entry === 0) return at;
        if (((slots[slot] ^ key0) | (slots[slot + 1] ^ key1) | (slots[slot + 2] ^ key2)) !== 0) continue;
        number = key2 >= 0 ? entry - 1 : this.#numberIfEqual(entry - 1, view, texts, from + at);
      }
      numbers[from + at] = number;
    }
    return size;
  }

  #numberIfEqual(entry: number, view: DataView, { starts, ends, first, step }: Texts, index: number): number {
    const long = this.#long;
    const end = ends[first + index * step];
    for (let position = starts[first + index * step], word = entry + 1; position < end; position += 4) {
      if (long[word++] !== wordAt(view, position, end)) return -1;
    }
    return long[entry];
  }

  #add(view: DataView, { bytes, starts, ends, first, step }: Texts, from: number, at: number): void {
    if (this.#count === LIMITS.distinctTexts) {
      throw new InputError(
        `a column has more than the limit of ${formatCount(LIMITS.distinctTexts)} distinct values. ` +
          'If it is an id of requests, not of users, choose another with --column.',
      );
    }
    const start = starts[first + (from + at) * step];
    const end = ends[first + (from + at) * step];
    let highBits = 0;
    for (let position = start; position < end; position++) highBits |= bytes[position] & 0x80;
    this.#onNew(textOf(bytes, start, end), highBits === 0);
    const entry = end - start > MOST_INLINE_BYTES ? this.#keepLong(view, start, end) : this.#count;
    if (2 * SLOT_WORDS * ++this.#count > this.#slots.length) this.#spreadOut();
    this.#place(keys[3 * at], keys[3 * at + 1], keys[3 * at + 2], entry + 1);
  }

  #keepLong(view: DataView, start: number, end: number): number {
    const entry = this.#longUsed;
    const needed = entry + 2 + ((end - start) >> 2);
    if (needed > this.#long.length) {
      const larger = new Int32Array(2 * needed);
      larger.set(this.#long);
      this.#long = larger;
    }
    this.#long[this.#longUsed++] = this.#count;
    for (let position = start; position < end; position += 4) {
      this.#long[this.#longUsed++] = wordAt(view, position, end);
    }
    return entry;
  }

  #spreadOut(): void {
    const old = this.#slots;
    this.#slots = new Int32Array(2 * old.length);
    for (let slot = 0; slot < old.length; slot += SLOT_WORDS) {
      if (old[slot + 3] !== 0) this.#place(old[slot], old[slot + 1], old[slot + 2], old[slot + 3]);
    }
  }

  #place(key0: number, key1: number, key2: number, entry: number): void {
    const slots = this.#slots;
    const mask = slots.length - SLOT_WORDS;
    let slot = hashOf(key0, key1, key2) & mask;
    while (slots[slot + 3] !== 0) slot = (slot + SLOT_WORDS) & mask;
    slots[slot] = key0;
    slots[slot + 1] = key1;
    slots[slot + 2] = key2;
    slots[slot + 3] = entry;
  }
}

function changesFor(size: number): Record<'rows' | 'starts' | 'ends' | 'numbers', Int32Array> {
  const [rows, starts, ends, numbers] = [0, 1, 2, 3].map(() => new Int32Array(size));
  return { rows, starts, ends, numbers };
}

function makeKeys(view: DataView, { starts, ends, first, step }: Texts, from: number, size: number): void {
  for (let at = 0, cell = first + from * step; at < size; at++, cell += step) {
    const start = starts[cell];
    const end = ends[cell];
    let key0 = end > start ? wordAt(view, start, end) : 0;
    let key1 = end - start > 4 ? wordAt(view, start + 4, end) : 0;
    let key2 = (end - start) << 24;
    if (end - start > MOST_INLINE_BYTES) {
      for (let position = start + 8; position < end; position += 4) {
        key0 = mix(key0 ^ SEED) ^ wordAt(view, position, end);
      }
      key1 = mix(key1) ^ key0;
      key2 = LONG | (end - start);
    } else if (end - start > 8) {
      key2 |= wordAt(view, start + 8, end);
    }
    keys[3 * at] = key0;
    keys[3 * at + 1] = key1;
    keys[3 * at + 2] = key2;
    hashes[at] = hashOf(key0, key1, key2);
  }
}

/** The four bytes at `position`, with zeros for those at or after `end`. */
function wordAt(view: DataView, position: number, end: number): number {
  if (end - position >= 4) return view.getInt32(position, true);
  if (end >= 4) return (view.getInt32(end - 4, true) >>> ((position - end) << 3)) | 0;
  let word = 0;
  for (let last = end - 1; last >= position; last--) word = (word << 8) | view.getUint8(last);
  return word;
}

function hashOf(key0: number, key1: number, key2: number): number {
  return mix(mix(mix(key0 ^ SEED) ^ key1) ^ key2);
}

function mix(bits: number): number {
  const spread = Math.imul(bits, 0x9e3779b1);
  return spread ^ (spread >>> 15);
}
