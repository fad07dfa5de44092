// Counters that an exchange pushes, as levels: each is timed at the start of the interval that it is of.
import { firstIndex, sum } from '../numbers.ts';
import type { Level } from '../observations.ts';
import { lengthOf, type Period } from '../time/period.ts';

/** Readings that are this much early still count for their interval. */
const EARLY = 1000;

/** One entity of one object. */
export class PushedCounter {
  readonly #readings: { time: number; value: number }[] = [];

  /** Repeats count once. If they disagree, the reading is not known. */
  constructor(levels: readonly Level[]) {
    for (const { time, value } of levels.toSorted((a, b) => a.time - b.time)) {
      const last = this.#readings.at(-1);
      if (last?.time !== time) this.#readings.push({ time, value: value ?? NaN });
      else if (last.value !== value) last.value = NaN;
    }
  }

  /** The sum of a period's readings: NaN unless each of its intervals has just one. */
  sumIn(period: Period, interval: number): number {
    const own = this.#within(period);
    const isWhole =
      own.length * interval === lengthOf(period) &&
      own.every(({ time }, place) => Math.floor((time + EARLY - period.start) / interval) === place);
    return isWhole ? sum(own.map(({ value }) => value)) : NaN;
  }

  hasAnyIn(period: Period): boolean {
    return this.#within(period).length > 0;
  }

  #within({ start, end }: Period): { time: number; value: number }[] {
    const all = this.#readings;
    const [from, to] = [start, end].map((edge) =>
      firstIndex(all.length, (place) => all[place].time + EARLY >= edge),
    );
    return all.slice(from, to);
  }
}
