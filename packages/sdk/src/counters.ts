// The arithmetic of running totals, for every adapter that reads them.
import { MINUTE, SECOND } from '@availkit/core';

/** How far a counter rose, or why that cannot be known. */
export type Rise = number | 'reset' | 'ambiguous' | 'implausible';

export interface CounterLimits {
  /** Left out for a counter that never wraps. */
  readonly bits?: 32 | 64;
  /** The most that it could have risen by, such as at line speed. */
  readonly most?: number;
}

const WRAP = 2 ** 32;
const TICK = 10;

/**
 * M.2301 Annex A takes any fall for a wrap. Here a fall is one only in 32 bits, and only if the counter could have come
 * that far; with no `most`, that is half-way round. Pass counts above 2^53 as `bigint`.
 */
export function riseOf(
  before: number | bigint,
  after: number | bigint,
  { bits, most }: CounterLimits = {},
): Rise {
  let rise =
    typeof before === 'number' && typeof after === 'number'
      ? after - before
      : Number(BigInt(after) - BigInt(before));
  if (rise < 0) {
    rise += WRAP;
    if (bits !== 32 || rise > (most ?? WRAP / 2)) return 'reset';
  }
  // Twice the most, because line speeds are rounded and agents cache. No real counter rises by 2^53.
  if (rise > (most === undefined ? Number.MAX_SAFE_INTEGER : 2 * most)) return 'implausible';
  return bits === 32 && most !== undefined && rise + WRAP <= most ? 'ambiguous' : rise;
}

/**
 * How far a sequence number of up to 32 bits is after another, by the shorter way round (RFC 1982). 1 is the next, more
 * shows a loss, 0 is a copy, and less has been overtaken.
 */
export function sequenceStep(before: number, after: number, bits: number): number {
  return ((after - before) << (32 - bits)) >> (32 - bits);
}

/** A device's own clocks. */
export interface Uptime {
  /** Hundredths of a second since its agent started, which wrap after 497 days. */
  readonly ticks?: number;
  /** Seconds since its SNMP engine started, which a change of configuration may also reset. */
  readonly engineSeconds?: number;
}

/** Milliseconds from one reading of a 32-bit count of hundredths to a later one. */
export function betweenTicks(before: number, after: number): number {
  return ((after - before) >>> 0) * TICK;
}

/**
 * Whether a device ran on for the `elapsed` milliseconds between two readings, so that its counters can be subtracted.
 * `slack` is how long the readings took. With no clock to go by, it is taken to have.
 */
export function continuityOf(
  before: Uptime,
  after: Uptime,
  elapsed: number,
  slack = 0,
): 'continuous' | 'restarted' | 'jumped' {
  const hasTicks = before.ticks !== undefined && after.ticks !== undefined;
  if (!hasTicks && (before.engineSeconds === undefined || after.engineSeconds === undefined)) {
    return 'continuous';
  }
  const [was, now] = [before, after].map((clock) =>
    hasTicks ? clock.ticks! * TICK : clock.engineSeconds! * SECOND,
  );
  const passed = hasTicks ? betweenTicks(before.ticks, after.ticks) : now - was;
  const tolerance = 5 * SECOND + elapsed / 100 + slack;
  if (passed >= 0 && Math.abs(passed - elapsed) <= tolerance) return 'continuous';
  return now <= elapsed + tolerance ? 'restarted' : 'jumped';
}

/** The longest time between readings of a 32-bit count of packets, in milliseconds: M.2301 §6.2 and Table A.1. */
export function longestInterval(bitsPerSecond: number): number {
  const megabits = bitsPerSecond / 1e6;
  if (megabits < 1000) return 15 * MINUTE;
  if (megabits <= 2488) return (megabits === 1000 ? 14 : 10) * MINUTE;
  return MINUTE * Math.min(1, 10_000 / megabits);
}
