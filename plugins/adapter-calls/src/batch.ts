import { type AttemptBatch, NONE, Outcome } from '@availkit/sdk';
import type { Kinds } from './kinds.ts';

export class CallRecord {
  kind = NONE;
  start = NaN;
  held = NaN;
  conversation = NaN;
  user = NaN;
  // As in `Identities`.
  call = NaN;
  leg = NaN;
  isOnward = false;
  isReused = false;
  reference: string | undefined = undefined;
}

export interface Shape {
  readonly isSliced: boolean;
  readonly hasUsers: boolean;
}

/** Attempts in columns, which are used again for each block. */
export class Batch {
  length = 0;
  readonly time: Float64Array;
  readonly #duration: Float64Array;
  readonly #conversation: Float64Array;
  readonly #user: Float64Array;
  readonly #id: Float64Array;
  readonly #weight: Float64Array;
  readonly #outcome: Uint8Array;
  readonly #kind: Int32Array;
  readonly #cause: Int32Array;
  readonly #reference: Int32Array;
  #references: string[] = [];
  #hasWeights = false;

  constructor(capacity: number) {
    [this.time, this.#duration, this.#conversation, this.#user, this.#id, this.#weight] = Array.from(
      { length: 6 },
      () => new Float64Array(capacity),
    );
    [this.#kind, this.#cause, this.#reference] = [0, 1, 2].map(() => new Int32Array(capacity));
    this.#outcome = new Uint8Array(capacity);
  }

  clear(): void {
    [this.length, this.#references, this.#hasWeights] = [0, [], false];
  }

  push({ kind, start, held, conversation, user, call, reference }: CallRecord, kinds: Kinds): void {
    const row = this.length++;
    const { result } = kinds.calls[kind];
    this.time[row] = start;
    this.#duration[row] = held;
    this.#conversation[row] = result === 'answered' ? conversation : NaN;
    this.#user[row] = user;
    this.#id[row] = call;
    this.#weight[row] = kinds.weights[kind];
    this.#hasWeights ||= kinds.weights[kind] !== 1;
    this.#outcome[row] = kinds.outcomes[kind];
    this.#kind[row] = kind;
    this.#cause[row] = kinds.causeCodes[kind];
    this.#reference[row] =
      reference && kinds.outcomes[kind] !== Outcome.success ? this.#references.push(reference) - 1 : NONE;
  }

  asAttempts({ calls, causes, slices }: Kinds, { isSliced, hasUsers }: Shape): AttemptBatch {
    return {
      kind: 'attempt',
      length: this.length,
      time: this.time,
      outcome: this.#outcome,
      userNumber: hasUsers ? this.#user : undefined,
      id: this.#id,
      duration: this.#duration,
      conversation: this.#conversation,
      weight: this.#hasWeights ? this.#weight : undefined,
      call: { codes: this.#kind, values: calls },
      cause: { codes: this.#cause, values: causes },
      slice: isSliced ? { codes: this.#kind, values: slices } : undefined,
      reference: { codes: this.#reference, values: this.#references },
    };
  }
}
