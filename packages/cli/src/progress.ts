import { formatCount } from '@availkit/core';

type Output = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** Milliseconds. A terminal's line is redrawn; a log gets a new line, and so far fewer. */
const ON_A_TERMINAL = { first: 500, then: 100 };
const IN_A_LOG = { first: 2000, then: 5000 };

/** Says how far a long read has come, and nothing during a short one. */
export class Progress {
  readonly #output: Output;
  readonly #now: () => number;
  readonly #pace: { first: number; then: number };
  #dueAt: number;
  #hasShown = false;
  #done = 0;
  #total = 0;

  constructor(output: Output, now = (): number => performance.now()) {
    this.#output = output;
    this.#now = now;
    this.#pace = output.isTTY ? ON_A_TERMINAL : IN_A_LOG;
    this.#dueAt = now() + this.#pace.first;
  }

  /** Adds an input, of unknown size if it is a pipe. Call the result with each position reached in it. */
  track(size = NaN): (position: number) => void {
    this.#total += size;
    let reached = 0;
    return (position) => {
      this.#done += position - reached;
      reached = position;
      if (this.#now() < this.#dueAt) return;
      this.#dueAt = this.#now() + this.#pace.then;
      const megabytes = (bytes: number): string => `${formatCount(Math.round(bytes / 1e6))} MB`;
      const percent = Math.min(100, Math.floor((100 * this.#done) / this.#total));
      this.#show(
        this.#total > 0
          ? `Reading: ${percent}% of ${megabytes(this.#total)}`
          : `Reading: ${megabytes(this.#done)}`,
      );
    };
  }

  announce(stage: string): void {
    if (this.#hasShown) this.#show(stage);
  }

  /** For a wait that is known to be long. A log is not told. */
  announceWait(stage: string): void {
    if (this.#output.isTTY) this.#show(stage);
  }

  clear(): void {
    if (this.#hasShown && this.#output.isTTY) this.#output.write('\r\x1b[K');
  }

  #show(text: string): void {
    this.#hasShown = true;
    this.#output.write(this.#output.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
  }
}
