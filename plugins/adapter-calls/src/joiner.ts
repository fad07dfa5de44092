// Records to attempts. A call that tried several ways out has a record for each, one after another.
import { type AttemptBatch, CALL_RESULTS, NONE, Outcome, SECOND } from '@availkit/sdk';
import type { Kinds } from './kinds.ts';

export class CallRecord {
  kind = NONE;
  start = NaN;
  held = NaN;
  conversation = NaN;
  user = NaN;
  call = NaN;
  leg = NaN;
  isOnward = false;
  /** Whether only the name of its channel says which call it is of. That name is used again. */
  isNamedOnly = false;
  reference: string | undefined = undefined;
}

interface Shape {
  readonly isSliced: boolean;
  readonly hasUsers: boolean;
}

const ID_RANGE = 2 ** 48;

export class Joiner {
  readonly #kinds: Kinds;
  readonly #shape: Shape;
  /** Those of the call in hand, and then the ones that are free. */
  readonly #records = [new CallRecord()];
  #count = 0;
  #end = NaN;
  #batch = new Batch(0);

  constructor(kinds: Kinds, shape: Shape) {
    this.#kinds = kinds;
    this.#shape = shape;
  }

  /** Makes room for so many more records. The last batch is no longer good. */
  begin(records: number): void {
    const most = 2 * (records + this.#count);
    if (most > this.#batch.time.length) this.#batch = new Batch(most);
    this.#batch.clear();
  }

  /** To be filled in, and then added. */
  get next(): CallRecord {
    return (this.#records[this.#count] ??= new CallRecord());
  }

  add(): void {
    const records = this.#records;
    const record = records[this.#count];
    const last = records[Math.max(0, this.#count - 1)];
    if (
      this.#count > 0 &&
      !(record.call === last.call && !(record.isNamedOnly && record.start > this.#end + SECOND))
    ) {
      const place = this.#count;
      this.endCall();
      records[place] = records[0];
      records[0] = record;
    } else if (
      this.#count > 0 &&
      record.leg === last.leg &&
      record.start === last.start &&
      record.held === last.held
    ) {
      return;
    }
    this.#end =
      this.#count++ === 0 ? record.start + record.held : Math.max(this.#end, record.start + record.held);
  }

  endCall(): void {
    const count = this.#count;
    const first = this.#records[0];
    this.#count = 0;
    if (count === 1 && !first.isOnward) this.#batch.push(first, this.#kinds);
    else if (count > 0) this.#join(this.#records.slice(0, count));
  }

  get batch(): AttemptBatch {
    return this.#batch.asAttempts(this.#kinds, this.#shape);
  }

  #join(records: readonly CallRecord[]): void {
    const kinds = this.#kinds;
    const own = records.find(({ isOnward }) => !isOnward);
    let whole: number | undefined;
    if (own) {
      const rankOf = ({ kind }: CallRecord): number => CALL_RESULTS.indexOf(kinds.calls[kind].result);
      const best = records.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
      let [start, end, answer] = [Infinity, -Infinity, Infinity];
      for (const record of records) {
        if (!record.isOnward) {
          [start, end] = [Math.min(start, record.start), Math.max(end, record.start + record.held)];
        }
        if (rankOf(record) === 0) answer = Math.min(answer, record.start + record.held - record.conversation);
      }
      whole = kinds.wholeOf(
        own.kind,
        best.kind,
        records.some(({ kind }) => kinds.calls[kind].seized),
      );
      const conversation = Math.max(0, end - Math.max(start, answer));
      this.#batch.push(
        Object.assign(new CallRecord(), own, {
          kind: whole,
          start,
          held: end - start,
          conversation,
          reference: best.reference,
        }),
        kinds,
      );
    }
    for (const record of records) {
      if (kinds.calls[record.kind].trunkGroup === undefined) continue;
      record.kind = kinds.legOf(record.kind, whole);
      record.call = (record.call + record.leg + 1) % ID_RANGE;
      record.user = NaN;
      this.#batch.push(record, kinds);
    }
  }
}

class Batch {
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
  #hasLegs = false;

  constructor(capacity: number) {
    [this.time, this.#duration, this.#conversation, this.#user, this.#id, this.#weight] = Array.from(
      { length: 6 },
      () => new Float64Array(capacity),
    );
    [this.#kind, this.#cause, this.#reference] = [0, 1, 2].map(() => new Int32Array(capacity));
    this.#outcome = new Uint8Array(capacity);
  }

  clear(): void {
    [this.length, this.#references, this.#hasLegs] = [0, [], false];
  }

  push({ kind, start, held, conversation, user, call, reference }: CallRecord, kinds: Kinds): void {
    const row = this.length++;
    const { result, part } = kinds.calls[kind];
    this.time[row] = start;
    this.#duration[row] = held;
    this.#conversation[row] = result === 'answered' ? conversation : NaN;
    this.#user[row] = user;
    this.#id[row] = call;
    this.#weight[row] = part === 'leg' ? 0 : 1;
    this.#hasLegs ||= part === 'leg';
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
      weight: this.#hasLegs ? this.#weight : undefined,
      call: { codes: this.#kind, values: calls },
      cause: { codes: this.#cause, values: causes },
      slice: isSliced ? { codes: this.#kind, values: slices } : undefined,
      reference: { codes: this.#reference, values: this.#references },
    };
  }
}
