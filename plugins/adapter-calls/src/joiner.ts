// Records to attempts. A call that tried several ways out has a record for each, one after another.
import { type AttemptBatch, CALL_RESULTS, SECOND } from '@availkit/sdk';
import { Batch, CallRecord, type Shape } from './batch.ts';
import type { Kinds } from './kinds.ts';

const ID_RANGE = 2 ** 48;

export class Joiner {
  /** Calls that end before this are passed over. */
  since = -Infinity;
  /** How many calls there were, and how many records of channels that calls led to. */
  calls = 0;
  onward = 0;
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
    const place = this.#count;
    const record = records[place];
    const last = records[Math.max(0, place - 1)];
    const isOfNext = record.call !== last.call || (record.isReused && record.start > this.#end + SECOND);
    if (place > 0 && isOfNext) {
      this.endCall();
      records[place] = records[0];
      records[0] = record;
    } else if (place > 0 && isRepeat(record, last)) return;
    const end = record.start + record.held;
    this.#end = this.#count++ === 0 ? end : Math.max(this.#end, end);
  }

  endCall(): void {
    const count = this.#count;
    const first = this.#records[0];
    this.#count = 0;
    if (count === 0 || this.#end < this.since) return;
    if (first.isOnward) this.onward += count;
    else this.calls++;
    if (count === 1 && !first.isOnward) this.#batch.push(first, this.#kinds);
    else this.#join(this.#records.slice(0, count));
  }

  get batch(): AttemptBatch {
    return this.#batch.asAttempts(this.#kinds, this.#shape);
  }

  #join(records: readonly CallRecord[]): void {
    const kinds = this.#kinds;
    const rankOf = ({ kind }: CallRecord): number => CALL_RESULTS.indexOf(kinds.calls[kind].result);
    const best = records[0].isOnward ? undefined : records.reduce((a, b) => (rankOf(b) < rankOf(a) ? b : a));
    const whole = best && this.#wholeOf(records, best);
    if (whole) this.#batch.push(whole, kinds);
    for (const record of records) {
      if (kinds.calls[record.kind].trunkGroup === undefined) continue;
      record.kind = kinds.legOf(record.kind, record === best, whole?.kind);
      record.call = (record.call + record.leg + 1) % ID_RANGE;
      record.user = NaN;
      this.#batch.push(record, kinds);
    }
  }

  #wholeOf(records: readonly CallRecord[], best: CallRecord): CallRecord {
    const { calls } = this.#kinds;
    const whole = Object.assign(new CallRecord(), records[0]);
    let answer = Infinity;
    for (const { kind, start, held, conversation } of records) {
      whole.start = Math.min(whole.start, start);
      if (calls[kind].result === 'answered') answer = Math.min(answer, start + held - conversation);
    }
    const isSeized = records.some(({ kind }) => calls[kind].seized);
    whole.kind = this.#kinds.wholeOf(whole.kind, best.kind, isSeized);
    whole.held = this.#end - whole.start;
    whole.conversation = this.#end - answer;
    whole.reference = best.reference;
    return whole;
  }
}

function isRepeat(a: CallRecord, b: CallRecord): boolean {
  return a.leg === b.leg && a.kind === b.kind && a.start === b.start && a.held === b.held;
}
