import { createHash, type Hash } from 'node:crypto';
import { Fault } from '../net/faults.ts';

export interface Expected {
  readonly expect?: string;
  readonly sha256?: string;
  readonly mostMegabytes?: number;
}

/** Checks a body or a file as it passes, without holding it. */
export class Content {
  octets = 0;
  readonly #expected: Expected;
  readonly #hash: Hash | undefined;
  #sought: Buffer | undefined;
  #tail: Buffer = Buffer.alloc(0);

  constructor(expected: Expected) {
    this.#expected = expected;
    this.#hash = expected.sha256 ? createHash('sha256') : undefined;
    this.#sought = expected.expect ? Buffer.from(expected.expect) : undefined;
  }

  /** Gives the fault if there is too much. */
  add(chunk: Buffer): Fault | undefined {
    this.octets += chunk.length;
    this.#hash?.update(chunk);
    if (this.#sought) {
      const joined = Buffer.concat([this.#tail, chunk]);
      this.#tail = joined.subarray(-this.#sought.length);
      if (joined.includes(this.#sought)) this.#sought = undefined;
    }
    return this.octets > (this.#expected.mostMegabytes ?? 10) * 2 ** 20
      ? new Fault('incorrect', 'reply too long')
      : undefined;
  }

  check(): void {
    if (this.#sought || this.#hash?.digest('hex') !== this.#expected.sha256?.toLowerCase()) {
      throw new Fault('incorrect', 'wrong content');
    }
  }
}
