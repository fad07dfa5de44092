/** Does some work at a fixed beat. A turn that comes while the last is still running is missed, not queued. */
export class Beat {
  readonly #interval: number;
  readonly #work: () => Promise<void>;
  readonly #onMissed: (turns: number) => void;
  #timer: NodeJS.Timeout | undefined;
  #running = Promise.resolve();
  #isStopped = false;

  /** `work` must not reject. */
  constructor(delay: number, interval: number, work: () => Promise<void>, onMissed: (turns: number) => void) {
    this.#interval = interval;
    this.#work = work;
    this.#onMissed = onMissed;
    this.#waitUntil(performance.now() + delay);
  }

  /** Resolves once the turn in hand has ended. */
  stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#timer);
    return this.#running;
  }

  #waitUntil(due: number): void {
    this.#timer = setTimeout(
      () => void (this.#running = this.#take(due)),
      Math.max(0, due - performance.now()),
    );
  }

  async #take(due: number): Promise<void> {
    await this.#work();
    if (this.#isStopped) return;
    // One that is only a little late is still worth taking.
    const missed = Math.max(0, Math.floor((performance.now() - due) / this.#interval - 0.25));
    if (missed > 0) this.#onMissed(missed);
    this.#waitUntil(due + (missed + 1) * this.#interval);
  }
}
