import type { Plan } from './plan.ts';

type Amounts<Counts> = { [Name in keyof Counts]: Counts[Name] extends number ? Name : never }[keyof Counts];

/** Counts for each slot of a load that is still open. They are closed in order. */
export class Slots<Counts extends object> {
  readonly #plan: Pick<Plan, 'slot' | 'slots'>;
  readonly #empty: () => Counts;
  readonly #open = new Map<number, Counts>();
  #first = 0;
  #recent: Counts | undefined;
  #recentIndex = -1;

  constructor(plan: Pick<Plan, 'slot' | 'slots'>, empty: () => Counts) {
    [this.#plan, this.#empty] = [plan, empty];
  }

  /** `undefined` if that time is closed, or is not in the load. */
  at(time: number): Counts | undefined {
    const index = Math.floor(time / this.#plan.slot);
    if (index !== this.#recentIndex) [this.#recent, this.#recentIndex] = [this.#numbered(index), index];
    return this.#recent;
  }

  /** Adds to each slot its part of a span; or its share of an amount over that span. */
  spread(name: Amounts<Counts>, from: number, to: number, amount = to - from): void {
    const { slot, slots } = this.#plan;
    for (
      let index = Math.max(this.#first, Math.floor(from / slot));
      index * slot < to && index < slots;
      index++
    ) {
      const part = Math.min(to, (index + 1) * slot) - Math.max(from, index * slot);
      if (part > 0) (this.#numbered(index)![name] as number) += (amount * part) / (to - from);
    }
  }

  close(): Counts {
    const counts = this.#numbered(this.#first)!;
    this.#open.delete(this.#first++);
    [this.#recent, this.#recentIndex] = [undefined, -1];
    return counts;
  }

  #numbered(index: number): Counts | undefined {
    if (index < this.#first || index >= this.#plan.slots) return undefined;
    return this.#open.get(index) ?? this.#open.set(index, this.#empty()).get(index);
  }
}
