/** An adapter that takes its time from here can be tested without waiting. */
export interface Clock {
  /** Epoch milliseconds. */
  now(): number;
  /** Milliseconds from some fixed instant. Setting the date does not move it. */
  monotonic(): number;
  /** Resolves after that long, or as soon as the signal is aborted. It never rejects. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export const systemClock: Clock = {
  now: () => Date.now(),
  monotonic: () => performance.now(),
  sleep: (milliseconds, signal) =>
    new Promise((resolve) => {
      if (signal?.aborted) return resolve();
      const wake = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', wake);
        const left = milliseconds - LONGEST_TIMER;
        resolve(left > 0 ? systemClock.sleep(left, signal) : undefined);
      };
      const timer = setTimeout(wake, Math.max(0, Math.min(milliseconds, LONGEST_TIMER)));
      signal?.addEventListener('abort', wake);
    }),
};
