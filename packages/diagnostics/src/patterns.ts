// Test data, their comparison, and thresholds: X.737 A.7.
import { choiceSetting, parseRatio, textSetting } from '@availkit/core/settings';
import * as z from 'zod';

/** The length of each shift register, and its tap: O.152, O.151 and O.153. */
const REGISTERS = { pn11: [11, 9], pn15: [15, 14], pn20: [20, 17] };
const NAMED = ['ones', 'zeros', 'incrementing', 'pn11', 'pn15', 'pn20'] as const;
const MOST_SHOWN = 64;

export type Pattern = (length: number) => Buffer;

/** The most significant bit first, not inverted, from a register of ones. */
function pseudoRandom(length: number, [size, tap]: number[]): Buffer {
  const bits = new Uint8Array(8 * length).fill(1);
  for (let place = size; place < bits.length; place++) bits[place] = bits[place - size] ^ bits[place - tap];
  return Buffer.from(
    Array.from({ length }, (_, byte) =>
      bits.subarray(8 * byte, 8 * byte + 8).reduce((all, bit) => 2 * all + bit, 0),
    ),
  );
}

export function namedPattern(name: (typeof NAMED)[number]): Pattern {
  if (name === 'ones' || name === 'zeros') {
    return (length) => Buffer.alloc(length, name === 'ones' ? 0xff : 0);
  }
  if (name === 'incrementing') return (length) => Buffer.from(Array.from({ length }, (_, place) => place));
  return (length) => pseudoRandom(length, REGISTERS[name]);
}

const isHex = (text: string): boolean => /^([\da-f]{2})+$/i.test(text);

export const patternSetting = textSetting(
  `one of ${NAMED.join(', ')}, or hex: and bytes to repeat`,
  (text): Pattern | undefined => {
    if (text.startsWith('hex:') && isHex(text.slice(4))) {
      return (length) => Buffer.alloc(length, text.slice(4), 'hex');
    }
    const name = choiceSetting(NAMED).safeParse(text).data;
    return name && namedPattern(name);
  },
).prefault('pn15');

/** Text, or `{ hex }`. */
export const dataSetting = z
  .union(
    [
      z.string().min(1).max(65_000),
      z.strictObject({ hex: z.string().max(130_000).refine(isHex, 'expected pairs of hexadecimal digits') }),
    ],
    {
      error: 'expected text, or { hex: DIGITS }',
    },
  )
  .transform((given) => (typeof given === 'string' ? Buffer.from(given) : Buffer.from(given.hex, 'hex')));

/** The start of some data: as text if it is, and otherwise in hexadecimal. */
export function sampleOf(bytes: Buffer): string {
  const start = bytes.subarray(0, MOST_SHOWN);
  const text = /^[ -~\r\n\t]*$/.test(start.toString('latin1'))
    ? start.toString()
    : `hex:${start.toString('hex')}`;
  return bytes.length > MOST_SHOWN ? `${text}…` : text;
}

/** Likewise, without whatever of ours it repeats, since a script may send a password. */
export function sampleWithout(bytes: Buffer, sent: Iterable<Buffer>): string {
  const words = [...sent].flatMap((data) => data.toString('latin1').match(/[\w!#-&(-+./;?@^~-]{6,}/g) ?? []);
  const left = words.reduce(
    (text, word) => text.replaceAll(word, '[sent]'),
    bytes.toString('latin1', 0, 10 * MOST_SHOWN),
  );
  return sampleOf(Buffer.from(left, 'latin1'));
}

/** A byte that is missing, or is one too many, has all its bits wrong. */
export function compare(
  sent: Buffer,
  back: Buffer,
): { bitErrors: number; bits: number; firstBadOffset: number | null } {
  const length = Math.max(sent.length, back.length);
  let [bitErrors, firstBadOffset] = [0, null as number | null];
  for (let place = 0; place < length; place++) {
    let wrong = place < Math.min(sent.length, back.length) ? sent[place] ^ back[place] : 0xff;
    if (wrong) firstBadOffset ??= place;
    for (; wrong; wrong &= wrong - 1) bitErrors++;
  }
  return { bitErrors, bits: 8 * length, firstBadOffset };
}

/** Whether errors are over it. A percentage is of the units that were planned, so that one early error does not end a test. */
export type Threshold = (errors: {
  readonly bits: number;
  readonly units: number;
  readonly planned: number;
}) => boolean;

export const thresholdSetting = textSetting(
  'a number of errored packets such as 3, a share of them such as 1%, or bits such as 2bits',
  (text): Threshold | undefined => {
    const [, count, isBits] = /^(\d+) ?(?:(bits?)|packets?|units?)?$/.exec(text) ?? [];
    if (count !== undefined) return ({ bits, units }) => (isBits ? bits : units) > Number(count);
    return text.endsWith('%') && parseRatio(text) <= 1
      ? ({ units, planned }) => units / planned > parseRatio(text)
      : undefined;
  },
).prefault('0');
