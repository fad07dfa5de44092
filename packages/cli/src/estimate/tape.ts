import type { RawInput } from '@availkit/sdk/host';

/** Lets an input be looked into, and then be read from its start by another, even if it is a pipe. */
export class Tape {
  isTaken = false;
  readonly #input: RawInput;
  readonly #chunks: AsyncIterator<Uint8Array>;
  readonly #played: Uint8Array[] = [];

  constructor(input: RawInput) {
    this.#input = input;
    this.#chunks = input.open()[Symbol.asyncIterator]();
  }

  /** To stop reading this leaves the input open. */
  async *play(): AsyncIterable<Uint8Array> {
    for (let next = await this.#chunks.next(); !next.done; next = await this.#chunks.next()) {
      if (!this.isTaken && !this.#input.canReopen) this.#played.push(Buffer.from(next.value));
      yield next.value;
    }
  }

  /** Nobody else will read it. */
  take(): void {
    this.isTaken = true;
  }

  async rewound(): Promise<RawInput> {
    if (!this.#input.canReopen) return { ...this.#input, open: () => this.#replay() };
    await this.#chunks.return?.();
    return this.#input;
  }

  async *#replay(): AsyncIterable<Uint8Array> {
    yield* this.#played.splice(0);
    yield* { [Symbol.asyncIterator]: () => this.#chunks };
  }
}
