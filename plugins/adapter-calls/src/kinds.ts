// Calls that are alike share a number, so that a row costs no object.
import { type Call, type CallResult, type Labels, NONE, Outcome } from '@availkit/sdk';
import type { Config } from './config.ts';
import { Pairs } from './pairs.ts';

/** The caller's own mistakes do not count against the service. */
const SERVED: readonly CallResult[] = ['answered', 'busy', 'noAnswer', 'rejected', 'invalid', 'incomplete'];

export interface Kind {
  readonly call: Call;
  /** As its record has it, also if it was answered. */
  readonly cause: string;
  readonly account?: string;
}

/** The arrays are by code, and only ever appended to. */
export class Kinds {
  readonly all: Kind[] = [];
  readonly calls: Call[] = [];
  readonly causes: string[] = [];
  readonly slices: Labels[] = [];
  readonly outcomes: number[] = [];
  /** Its own code, or `NONE` if it needs no cause. */
  readonly causeCodes: number[] = [];
  readonly #by: Config['by'];
  readonly #pairs = new Pairs();
  readonly #derived: number[] = [];

  constructor(by: Config['by']) {
    this.#by = by;
  }

  /** `sliced` is what its slice goes by. */
  add(
    kind: Kind,
    sliced: Partial<Kind['call']> & Pick<Kind, 'account'> = { ...kind.call, account: kind.account },
  ): number {
    const { call, cause } = kind;
    this.calls.push(call);
    this.causes.push(cause);
    this.slices.push(Object.fromEntries(this.#by.map((label) => [label, sliced[label] ?? ''])));
    this.outcomes.push(
      SERVED.includes(call.result) || call.part === 'leg' ? Outcome.success : Outcome.failure,
    );
    this.causeCodes.push(call.result === 'answered' || cause === '' ? NONE : this.all.length);
    return this.all.push(kind) - 1;
  }

  /** A call of several records: it came as the first says, and fared as the best. */
  wholeOf(first: number, best: number, seized: boolean): number {
    return (this.#derived[this.#pairs.codeOf(3 * first + Number(seized), best)] ??= (() => {
      const [
        { call, account },
        {
          call: { result, trunkGroup },
          cause,
        },
      ] = [this.all[first], this.all[best]];
      return this.add(
        { call: { ...call, result, seized, trunkGroup: undefined, part: 'whole' }, cause },
        { ...call, account, trunkGroup },
      );
    })());
  }

  /** In the slice of its call, or else of its own record. */
  legOf(record: number, call = record): number {
    return (this.#derived[this.#pairs.codeOf(3 * record + 2, call)] ??= (() => {
      const {
        call: { result, seized, trunkGroup, destination },
        cause,
      } = this.all[record];
      return this.add(
        { call: { result, seized, trunkGroup, destination, part: 'leg' }, cause },
        this.slices[call],
      );
    })());
  }
}
