import {
  type AdapterContext,
  every,
  formatCount,
  type Observation,
  SECOND,
  type Subject,
} from '@availkit/sdk';

/** A commit costs about the same whatever is in it, so polls share one. */
const LINGER = 2 * SECOND;
/** Some minutes of a large network. */
const MOST_HELD = 200_000;
const AT_ONCE = 5000;

type Context = Pick<AdapterContext<unknown>, 'sink' | 'clock' | 'warn' | 'count'>;
type Entry = readonly [Subject, readonly Observation[]];

/** Holds what polls have found until the host has taken it. */
export class Outbox {
  readonly #context: Context;
  #held: Entry[] = [];
  readonly #closing = new AbortController();
  #flushing = Promise.resolve(true);

  constructor(context: Context) {
    this.#context = context;
    void every(
      { clock: context.clock, signal: this.#closing.signal, count: () => {} },
      LINGER,
      () => this.flush(),
      LINGER,
    );
  }

  readonly write = (subject: Subject, observations: readonly Observation[]): void => {
    if (this.#held.length < MOST_HELD) this.#held.push([subject, observations]);
    else this.#drop(observations.length);
  };

  /** Resolves to whether all that was written before has been taken. What was not is tried again. */
  flush(): Promise<boolean> {
    return (this.#flushing = this.#flushing.then(() => this.#send()));
  }

  async close(): Promise<void> {
    this.#closing.abort();
    if (!(await this.flush())) this.#drop(this.#held.flatMap(([, observations]) => observations).length);
  }

  async #send(): Promise<boolean> {
    for (let left = this.#held.length; left > 0; left -= AT_ONCE) {
      const failed: Entry[] = [];
      const entries = this.#held.splice(0, Math.min(left, AT_ONCE));
      await Promise.all(
        entries.map((entry) => this.#context.sink.write(...entry).catch(() => failed.push(entry))),
      );
      if (failed.length === 0) continue;
      this.#held = [...failed, ...this.#held];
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
