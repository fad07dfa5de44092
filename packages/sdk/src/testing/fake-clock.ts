import type { Clock } from '../clock.ts';
import { cameTrue, pause } from './waiting.ts';

/** Real milliseconds that one turn of work may take. */
const PATIENCE = 3000;

interface Sleeper {
  readonly due: number;
  wake(): void;
}

/** A clock that moves only when it is told to. Real timers, sockets and `Date` are left alone. */
export class FakeClock implements Clock {
  #now: number;
  readonly #sleepers = new Set<Sleeper>();

  /** In epoch milliseconds. The default is the start of 2026. */
  constructor(start = Date.UTC(2026, 0, 1)) {
    this.#now = start;
  }

  /** How many are asleep. */
  get sleeping(): number {
    return this.#sleepers.size;
  }

  now(): number {
    return this.#now;
  }

  monotonic(): number {
    return this.#now;
  }

  sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      if (signal?.aborted) return resolve();
      const wake = (): void => {
        this.#sleepers.delete(sleeper);
        signal?.removeEventListener('abort', wake);
        resolve();
      };
      const sleeper = { due: this.#now + Math.max(0, milliseconds), wake };
      this.#sleepers.add(sleeper);
      signal?.addEventListener('abort', wake);
    });
  }

  /**
   * Wakes each sleeper that is due, at its own instant. Time then stands still until it sleeps again, so that it can do
   * real input and output. One that does not is given up on after 3 s, or as soon as `isIdle` says so.
   */
  async advance(milliseconds: number, isIdle: () => boolean = () => false): Promise<void> {
    const end = this.#now + milliseconds;
    for (;;) {
      const due = [...this.#sleepers].filter((each) => each.due <= end);
      if (due.length === 0) break;
      const next = due.reduce((first, each) => (each.due < first.due ? each : first));
      const { sleeping } = this;
      this.#now = next.due;
      next.wake();
      await cameTrue(() => this.sleeping >= sleeping || isIdle(), PATIENCE);
      await pause(1);
    }
    this.#now = end;
  }
}
