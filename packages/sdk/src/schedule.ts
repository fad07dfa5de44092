import { SECOND } from '@availkit/core';
import type { AdapterContext } from './adapter.ts';

/**
 * Does some work at a fixed beat, first after `delay`, until the signal. A turn that comes while the last is still
 * running is not queued, but counted as `polls_missed`. It rejects if the work does.
 */
export async function every(
  { clock, signal, count }: Pick<AdapterContext<unknown>, 'clock' | 'signal' | 'count'>,
  interval: number,
  work: () => Promise<unknown>,
  delay = 0,
): Promise<void> {
  if (!(interval > 0)) throw new RangeError(`An interval must be a number of milliseconds, not ${interval}.`);
  for (let due = clock.monotonic() + delay; ;) {
    await clock.sleep(due - clock.monotonic(), signal);
    if (signal.aborted) return;
    await work();
    // One that is only a little late is still worth taking.
    const missed = Math.max(0, Math.floor((clock.monotonic() - due) / interval - 0.25));
    if (missed > 0 && !signal.aborted) count('polls_missed', missed);
    due += (missed + 1) * interval;
  }
}

/** How long to wait after so many failures in a row: a second, and twice as long each time up to `longest`. */
export function backOff(failures: number, longest: number): number {
  return Math.min(longest, SECOND * 2 ** (failures - 1));
}

/** Resolves once the signal is aborted. */
export function untilAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) =>
    signal.aborted ? resolve() : signal.addEventListener('abort', () => resolve(), { once: true }),
  );
}
