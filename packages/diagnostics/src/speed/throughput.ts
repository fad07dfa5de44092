// Supplement 71 gives no formula for a rate, so this one is ours.
import { SECOND, sum } from '@availkit/core';

/** Of one connection: milliseconds from a start that all share, and its bytes by then. */
export type Log = [time: number, bytes: number][];

const SAMPLE_EVERY = 20;

/** Bytes that come soon after the last sample move it on, so that a log stays short. */
export function note(log: Log, time: number, bytes: number): void {
  const total = (log.at(-1)?.[1] ?? 0) + bytes;
  if (log.length > 1 && time - log.at(-2)![0] < SAMPLE_EVERY) log.pop();
  log.push([time, total]);
}

function bytesAt(log: Log, time: number): number {
  const after = log.findIndex(([own]) => own >= time);
  if (after < 0) return log.at(-1)?.[1] ?? 0;
  const [[fromTime, fromBytes], [toTime, toBytes]] = [log[after - 1] ?? [0, 0], log[after]];
  return toTime === fromTime
    ? 0
    : fromBytes + ((toBytes - fromBytes) * (time - fromTime)) / (toTime - fromTime);
}

export function rateBetween(logs: readonly Log[], from: number, to: number): number {
  return (8 * SECOND * sum(logs.map((log) => bytesAt(log, to) - bytesAt(log, from)))) / (to - from);
}

/** Until the first of the connections' logs ends, or `length`. */
export function throughputOf(logs: readonly Log[], length = Infinity): number {
  const end = Math.min(length, ...logs.map((log) => log.at(-1)?.[0] ?? 0));
  return end > 0 ? rateBetween(logs, 0, end) : 0;
}

/** Appendix I: what windows of so many bytes allow. `roundTrip` is in milliseconds. */
export const windowLimit = (connections: number, window: number, roundTrip: number): number =>
  (8 * SECOND * connections * window) / roundTrip;

/** §6.3.3.2: blocks that double, for as long as `goesOn`. Returns their sizes. */
export async function preTest(
  first: number,
  transfer: (size: number) => Promise<unknown>,
  goesOn: () => boolean,
): Promise<number[]> {
  const sizes: number[] = [];
  for (let size = first; goesOn(); size *= 2) {
    await transfer(size);
    sizes.push(size);
  }
  return sizes;
}
