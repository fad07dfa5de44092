// Calls that are alike share a number, so that a row costs no object.
import { type Call, type CallResult, type Labels, NONE, Outcome } from '@availkit/sdk';
import type { Config } from './config.ts';
import { Pairs } from './pairs.ts';

/** The caller's own mistakes do not count against the service. */
const SERVED: readonly CallResult[] = ['answered', 'busy', 'noAnswer', 'rejected', 'invalid', 'incomplete'];

const WAY = { whole: 0, seizedWhole: 1, leg: 2, bestLeg: 3, count: 4 };

export interface Kind {
  readonly call: Call;
  /** As its record has it, also if it was answered. */
  readonly cause: string;
  readonly account?: string;
}

type Sliced = Partial<Record<Config['by'][number], string>>;

/** The arrays are by code, and only ever appended to. */
export class Kinds {
  readonly all: Kind[] = [];
  readonly calls: Call[] = [];
  readonly causes: string[] = [];
  readonly slices: Labels[] = [];
  readonly outcomes: number[] = [];
  readonly weights: number[] = [];
  /** Its own code, or `NONE` if it needs no cause. */
  readonly causeCodes: number[] = [];
  readonly #by: Config['by'];
  readonly #pairs = new Pairs();
  readonly #derived: number[] = [];

  constructor(by: Config['by']) {
    this.#by = by;
  }

  add(kind: Kind, sliced: Sliced = { ...kind.call, account: kind.account }, weight = 1): number {
    const { call, cause } = kind;
    this.calls.push(call);
    this.causes.push(cause);
    this.slices.push(Object.fromEntries(this.#by.map((label) => [label, sliced[label] ?? ''])));
    this.outcomes.push(SERVED.includes(call.result) || weight === 0 ? Outcome.success : Outcome.failure);
    this.weights.push(weight);
    this.causeCodes.push(call.result === 'answered' || cause === '' ? NONE : this.all.length);
    return this.all.push(kind) - 1;
  }

  /** A call of several records: it came as the first says, and fared as the best. */
  wholeOf(first: number, best: number, seized: boolean): number {
    const key = this.#pairs.codeOf(WAY.count * first + (seized ? WAY.seizedWhole : WAY.whole), best);
    const { call, account } = this.all[first];
    const { result, trunkGroup } = this.calls[best];
    return (this.#derived[key] ??= this.add(
      { call: { ...call, result, seized, trunkGroup: undefined, part: 'whole' }, cause: this.causes[best] },
      { ...call, account, trunkGroup },
    ));
  }

  /** In the slice of its trunk group it is an attempt, unless it `isBest`, for which the whole call stands there. */
  legOf(record: number, isBest: boolean, whole = record): number {
    const key = this.#pairs.codeOf(WAY.count * record + (isBest ? WAY.bestLeg : WAY.leg), whole);
    const { result, seized, trunkGroup, destination } = this.calls[record];
    return (this.#derived[key] ??= this.add(
      { call: { result, seized, trunkGroup, destination, part: 'leg' }, cause: this.causes[record] },
      { ...this.slices[whole], trunkGroup },
      Number(this.#by.includes('trunkGroup') && !isBest),
    ));
  }
}
