import { randomBytes } from 'node:crypto';
import type { Writable } from 'node:stream';
import { SECOND } from '@availkit/core';

/** More bytes than any test can move. */
export const ENDLESS = 2 ** 50;
const CHUNK = 64 << 10;
const CHUNKS = 16;

let noise: Buffer | undefined;

/** Writes bytes that do not compress, as fast as they are taken, and ends. It stops if the stream is destroyed. */
export async function pour(
  into: Writable,
  bytes: number,
  before?: (bytes: number) => Promise<void> | void,
  most = CHUNK,
): Promise<void> {
  noise ??= randomBytes(CHUNKS * CHUNK);
  let wake = (): void => {};
  into.on('drain', () => wake()).once('close', () => wake());
  const chunk = Math.min(CHUNK, most);
  for (let done = 0; done < bytes && !into.destroyed; done += chunk) {
    const [from, size] = [done % (noise.length - CHUNK), Math.min(chunk, bytes - done)];
    await before?.(size);
    if (!into.destroyed && !into.write(noise.subarray(from, from + size))) {
      await new Promise<void>((resolve) => (wake = resolve));
    }
  }
  into.end();
}

/** Watches this thread. The result gives the greatest share of a second for which it has had no rest. */
export function watchLoad(keep: (stop: () => void) => void): () => number {
  let [last, busiest] = [performance.eventLoopUtilization(), 0];
  const timer = setInterval(() => {
    busiest = Math.max(busiest, performance.eventLoopUtilization(last).utilization);
    last = performance.eventLoopUtilization();
  }, SECOND);
  keep(() => clearInterval(timer));
  return () => busiest;
}
