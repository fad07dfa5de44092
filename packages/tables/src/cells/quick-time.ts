import type { TimeReader } from '@availkit/sdk';
import type { Rows } from '../table.ts';

const PLUS = 0x2b;
const DASH = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const COLON = 0x3a;
const SPACE = 0x20;
const T = 0x54;
const Z = 0x5a;
const POWERS_OF_TEN = new Float64Array([1, 10, 100, 1e3, 1e4, 1e5, 1e6]);
/** Digits before the millisecond in an epoch time from 2001 to 2096. */
const MILLISECOND_DIGITS = 13;

/**
 * Reads the two commonest spellings straight from bytes: RFC 3339, and epoch times of our own era. It gives
 * exactly what `TimeReader` would, or NaN to say "ask that"; a property test holds it to this.
 */
export class QuickTimeReader {
  readonly #reader: TimeReader;
  /** Midnight UTC by a date's place in a century of 16-month years and 32-day months; 0 until it is needed. */
  #midnights: Float64Array | undefined;

  constructor(reader: TimeReader) {
    this.#reader = reader;
  }

  /** Reads a column of every row into `times`. A time with no zone is left as its wall time, negated. */
  readAll(rows: Rows, column: number, times: Float64Array): void {
    const { bytes, starts, ends, width, count } = rows;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const readsEpochs = this.#reader.options.timeUnit === undefined;
    // "2026-01-05T10:00" as four words, and its value. Neighbouring rows mostly share it.
    let [word0, word1, word2, word3] = new Int32Array(4);
    let minute = NaN;
    for (let row = 0, cell = column; row < count; row++, cell += width) {
      const start = starts[cell];
      const end = ends[cell];
      if (end - start < 19 || bytes[start + 4] !== DASH) {
        times[row] = readsEpochs ? readEpoch(bytes, start, end) : NaN;
        continue;
      }
      const differs =
        (view.getInt32(start, true) ^ word0) |
        (view.getInt32(start + 4, true) ^ word1) |
        (view.getInt32(start + 8, true) ^ word2) |
        (view.getInt32(start + 12, true) ^ word3);
      if (differs !== 0) {
        word0 = view.getInt32(start, true);
        word1 = view.getInt32(start + 4, true);
        word2 = view.getInt32(start + 8, true);
        word3 = view.getInt32(start + 12, true);
        minute = this.#readMinute(bytes, start);
      }
      const inMinute = end - start === 24 ? readUsualRest(view, start + 16) : -1;
      times[row] = inMinute >= 0 ? minute + inMinute : readRest(bytes, start + 16, end, minute);
    }
  }

  #readMinute(bytes: Buffer, start: number): number {
    if (bytes[start + 7] !== DASH || bytes[start + 13] !== COLON || pairAt(bytes, start) !== 20) return NaN;
    if (bytes[start + 10] !== T && bytes[start + 10] !== SPACE) return NaN;
    const year = pairAt(bytes, start + 2);
    const month = pairAt(bytes, start + 5);
    const day = pairAt(bytes, start + 8);
    const hour = pairAt(bytes, start + 11);
    const minute = pairAt(bytes, start + 14);
    if ((year | month | day | hour | minute) < 0 || month > 12 || day > 31 || hour > 23 || minute > 59) {
      return NaN;
    }
    const midnights = (this.#midnights ??= new Float64Array(100 << 9));
    const date = (year << 9) | (month << 5) | day;
    midnights[date] ||= this.#reader.read(`${bytes.toString('latin1', start, start + 10)}T00:00Z`);
    return midnights[date] + (hour * 60 + minute) * 60_000;
  }
}

/** The milliseconds in ":12.345Z", as most programs write it, checked four bytes at a time; else -1. */
function readUsualRest(view: DataView, from: number): number {
  // Against ":00." and "000Z", digits become their values and all else must become zero.
  const seconds = view.getInt32(from, true) ^ 0x2e30303a;
  const rest = view.getInt32(from + 4, true) ^ 0x5a303030;
  if (
    (((seconds | (seconds + 0x00060a00)) & 0xfff0f0ff) | ((rest | (rest + 0x00060606)) & 0xfff0f0f0)) !==
    0
  ) {
    return -1;
  }
  const second = ((seconds >> 8) & 15) * 10 + ((seconds >> 16) & 15);
  return second * 1000 + (rest & 15) * 100 + ((rest >> 8) & 15) * 10 + ((rest >> 16) & 15);
}

/** The seconds, their fraction and the zone, from the colon at `from`. */
function readRest(bytes: Buffer, from: number, end: number, minute: number): number {
  const second = pairAt(bytes, from + 1);
  if (bytes[from] !== COLON || second < 0 || second > 59) return NaN;
  let position = from + 3;
  let milliseconds = 0;
  let fraction = 0;
  if (position < end && bytes[position] === DOT) {
    const first = ++position;
    for (; position < end && position < first + 9; position++) {
      const digit = bytes[position] - ZERO;
      if (digit >>> 0 > 9) break;
      milliseconds = (milliseconds * 10 + digit) | 0;
    }
    const digits = position - first;
    if (digits === 0) return NaN;
    if (digits < 3) milliseconds = (milliseconds * POWERS_OF_TEN[3 - digits]) | 0;
    if (digits > 3) {
      const scale = POWERS_OF_TEN[digits - 3] | 0;
      fraction = (milliseconds % scale) / scale;
      milliseconds = (milliseconds / scale) | 0;
    }
  }
  const wall = minute + second * 1000 + milliseconds;
  if (position === end) return -(wall + fraction);
  if (position + 1 === end) return bytes[position] === Z ? wall + fraction : NaN;
  return wall - offsetAt(bytes, position, end) + fraction;
}

/** Two digits as a number, or -1. */
function pairAt(bytes: Buffer, position: number): number {
  const tens = bytes[position] - ZERO;
  const ones = bytes[position + 1] - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : -1;
}

/** +01, +0100 or +01:00, in milliseconds. */
function offsetAt(bytes: Buffer, position: number, end: number): number {
  const sign = bytes[position] === PLUS ? 1 : bytes[position] === DASH ? -1 : NaN;
  const length = end - position;
  if (length !== 3 && length !== 5 && !(length === 6 && bytes[position + 3] === COLON)) return NaN;
  const hours = pairAt(bytes, position + 1);
  const minutes = length === 3 ? 0 : pairAt(bytes, end - 2);
  return hours < 0 || hours > 18 || minutes < 0 || minutes > 59
    ? NaN
    : sign * (hours * 60 + minutes) * 60_000;
}

/** Seconds, milliseconds, microseconds and nanoseconds differ only in where the decimal point stands. */
function readEpoch(bytes: Buffer, start: number, end: number): number {
  if (end - start < 10 || bytes[start] <= ZERO || bytes[start] > ZERO + 3) return NaN;
  // In integers, which are quicker: seven digits, the six that complete the millisecond, and up to six more.
  let high = 0;
  let low = 0;
  let fraction = 0;
  let digits = 0;
  let wholeDigits = -1;
  for (let position = start; position < end; position++) {
    const digit = bytes[position] - ZERO;
    if (digit >>> 0 > 9) {
      if (digit !== DOT - ZERO || wholeDigits >= 0 || position + 1 === end) return NaN;
      wholeDigits = digits;
    } else if (++digits <= 7) high = (high * 10 + digit) | 0;
    else if (digits <= MILLISECOND_DIGITS) low = (low * 10 + digit) | 0;
    else fraction = (fraction * 10 + digit) | 0;
  }
  if (wholeDigits < 0) wholeDigits = digits;
  if (wholeDigits < 10 || wholeDigits % 3 !== 1 || digits > MILLISECOND_DIGITS + 6) return NaN;
  return digits <= MILLISECOND_DIGITS
    ? high * 1e6 + low * POWERS_OF_TEN[MILLISECOND_DIGITS - digits]
    : high * 1e6 + low + fraction / POWERS_OF_TEN[digits - MILLISECOND_DIGITS];
}
