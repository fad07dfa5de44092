import {
  type AdapterContext,
  formatCount,
  isInputError,
  type Observation,
  SECOND,
  type Subject,
} from '@availkit/sdk';

/** A commit costs about the same whatever is in it, so polls share one. */
const LINGER = 2 * SECOND;
/** Some minutes of a large network. */
const MOST_HELD = 200_000;
const AT_ONCE = 5000;

type Entry = readonly [Subject, readonly Observation[]];

/** Holds what polls have found until the host has taken it. */
export class Outbox {
  readonly #context: Pick<AdapterContext<unknown>, 'sink' | 'warn' | 'count'>;
  #held: Entry[] = [];
  #timer: NodeJS.Timeout | undefined;
  #flushing = Promise.resolve(true);
  #isClosed = false;

  constructor(context: Pick<AdapterContext<unknown>, 'sink' | 'warn' | 'count'>) {
    this.#context = context;
  }

  readonly write = (subject: Subject, observations: readonly Observation[]): void => {
    if (this.#held.length < MOST_HELD) this.#held.push([subject, observations]);
    else this.#drop(observations.length);
    this.#flushLater();
  };

  /** Resolves to whether all that was written before has been taken. What was not is tried again. */
  flush(): Promise<boolean> {
    return (this.#flushing = this.#flushing.then(() => this.#send()));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    if (!(await this.flush())) this.#drop(this.#held.flatMap(([, observations]) => observations).length);
  }

  #flushLater(): void {
    if (this.#isClosed) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.flush();
    }, LINGER);
  }

  async #send(): Promise<boolean> {
    for (let left = this.#held.length; left > 0; left -= AT_ONCE) {
      const failed: Entry[] = [];
      const entries = this.#held.splice(0, Math.min(left, AT_ONCE));
      const keep = (entry: Entry) => (error: unknown) =>
        isInputError(error)
          ? this.#context.warn({ code: 'refused', message: error.message })
          : failed.push(entry);
      await Promise.all(entries.map((entry) => this.#context.sink.write(...entry).catch(keep(entry))));
      if (failed.length === 0) continue;
      this.#held = [...failed, ...this.#held];
      this.#flushLater();
      return false;
    }
    return true;
  }

  #drop(count: number): void {
    this.#context.count('observations_dropped', count);
    this.#context.warn({
      code: 'dropped',
      message: `The store is not taking evidence, and no more than ${formatCount(MOST_HELD)} readings can wait. The time of the rest is unknown.`,
    });
  }
}
