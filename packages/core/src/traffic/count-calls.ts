// A call and its result count where it starts. Its volume is split among the periods that it lasts into.
import { type Call, CALL_RESULTS, type CallResult } from '../calls.ts';
import type { Attempts } from '../evidence/attempt-log.ts';
import type { AttemptRows } from '../evidence/attempt-rows.ts';
import { NONE } from '../observations.ts';
import type { Remark } from '../report.ts';
import { DAY } from '../time/duration.ts';
import type { Period } from '../time/period.ts';
import { addTo, AT, carriedIn, type Counts, EFFECTIVE, failuresIn, MISDIALLED, noCounts } from './counts.ts';

/** So that a period's volume needs only the calls of the day before it. */
export const LONGEST_CALL = DAY;

export const LONG_CALLS: Remark = {
  code: 'long-calls',
  message: 'Some calls lasted more than a day. Only their first 24 hours are in the traffic volume.',
};

/** Which object, by number, each call counts for. */
export interface Grouping {
  /** `NONE` for none. If `bySlice`, any other number stands for that of the call's slice. */
  own(call: Call): number;
  /** The object for which it is an incoming call, and whether it held a circuit there. */
  incoming?(call: Call): { readonly object: number; readonly seized: boolean } | undefined;
  readonly bySlice?: boolean;
}

/** What is kept of a period with any traffic. */
export const HISTORY = { cell: 0, bids: 1, answered: 2, failures: 3, carried: 4, stride: 5 } as const;

export interface Counted {
  readonly total: Counts;
  /** `HISTORY` for each such period, in time order. */
  readonly history: number[];
  /** Of the calls that were not answered. */
  readonly causes: { readonly cause: string | null; readonly result: CallResult; calls: number }[];
}

export const nothingCounted = (): Counted => ({ total: noCounts(), history: [], causes: [] });

type OnCell = (object: number, cell: number, counts: Counts) => void;

/** `cells` are in time order and disjoint. An object with no traffic in them has no entry. */
export function countCalls(
  attempts: Attempts,
  cells: readonly Period[],
  grouping: Grouping,
  onCell?: OnCell,
): { objects: (Counted | undefined)[]; hasLongCalls: boolean } {
  const counter = new CallCounter(attempts, cells, grouping, onCell);
  if (cells.length > 0) {
    const range = { start: cells[0].start - LONGEST_CALL, end: cells.at(-1)!.end };
    for (const rows of attempts.inTimeOrder([range])) counter.add(rows);
  }
  counter.closeCellsBy(Infinity);
  return counter;
}

/** What a kind of call adds, worked out once. */
interface Effect {
  readonly own: number;
  readonly result: number;
  readonly seized: boolean;
  /** The further count that its seizure is in, or `NONE`. */
  readonly kindOfSeizure: number;
  readonly isLeg: boolean;
  readonly incoming: number;
  readonly seizedIncoming: boolean;
}

function effectOf(call: Call, grouping: Grouping): Effect {
  const { result, seized, part } = call;
  const incoming = grouping.incoming?.(call);
  return {
    own: grouping.own(call),
    result: CALL_RESULTS.indexOf(result),
    seized,
    kindOfSeizure: EFFECTIVE.includes(result)
      ? AT.effective
      : MISDIALLED.includes(result)
        ? AT.misdialled
        : NONE,
    isLeg: part === 'leg',
    incoming: incoming?.object ?? NONE,
    seizedIncoming: incoming?.seized ?? false,
  };
}

class CallCounter {
  readonly objects: (Counted | undefined)[] = [];
  hasLongCalls = false;
  readonly #causeNames: readonly string[];
  readonly #cells: readonly Period[];
  readonly #effects: Effect[];
  readonly #bySlice: boolean;
  readonly #onCell: OnCell | undefined;
  /** The first cell that has not ended. It and those after it are open, with their counts by object. */
  #first = 0;
  readonly #open: Map<number, Counts>[] = [];
  /** Those of the first open cell, for a quicker look-up. */
  readonly #current: (Counts | undefined)[] = [];
  readonly #causes = new Map<number, Counted['causes'][number]>();

  constructor({ calls, causes }: Attempts, cells: readonly Period[], grouping: Grouping, onCell?: OnCell) {
    this.#causeNames = causes;
    this.#cells = cells;
    this.#effects = calls.map((call) => effectOf(call, grouping));
    this.#bySlice = grouping.bySlice ?? false;
    this.#onCell = onCell;
  }

  /** Rows come in time order. */
  add({ length, time, call, cause, slice, weight, duration, conversation }: AttemptRows): void {
    const { bids, seizures, answered, conversationSeconds, volumeSeconds } = AT;
    const { incomingBids, incomingSeizures, incomingVolumeSeconds } = AT;
    let cell = this.#cells.at(this.#first);
    for (let row = 0; call && cell && row < length; row++) {
      if (call[row] === NONE) continue;
      const start = time[row];
      if (start >= cell.end) {
        this.closeCellsBy(start);
        if (!(cell = this.#cells.at(this.#first))) return;
      }
      const effect = this.#effects[call[row]];
      const startsInside = start >= cell.start;
      const count = weight && !effect.isLeg ? weight[row] : 1;
      const held = duration && duration[row] >= 0 ? duration[row] : NaN;
      const isWithin = startsInside && start + held <= cell.end;
      if (effect.own !== NONE) {
        const object = this.#bySlice ? (slice?.[row] ?? 0) : effect.own;
        if (startsInside) {
          const counts = this.#countsNow(object);
          counts[bids] += count;
          counts[answered + effect.result] += count;
          if (effect.seized) counts[seizures] += count;
          if (effect.seized && isWithin) counts[volumeSeconds] += count * held;
          if (effect.seized && effect.kindOfSeizure !== NONE) counts[effect.kindOfSeizure] += count;
          if (effect.result === 0) {
            counts[conversationSeconds] += count * (conversation ? conversation[row] : NaN);
          } else this.#causeOf(object, cause ? cause[row] : NONE, effect.result).calls += count;
        }
        if (effect.seized && !isWithin) this.#spread(object, volumeSeconds, start, held, count);
      }
      if (effect.incoming === NONE) continue;
      if (startsInside) {
        const counts = this.#countsNow(effect.incoming);
        counts[incomingBids] += count;
        if (effect.seizedIncoming) counts[incomingSeizures] += count;
      }
      if (effect.seizedIncoming) this.#spread(effect.incoming, incomingVolumeSeconds, start, held, count);
    }
  }

  closeCellsBy(time: number): void {
    for (; this.#first < this.#cells.length && this.#cells[this.#first].end <= time; this.#first++) {
      for (const [object, counts] of this.#open.shift() ?? []) {
        const { total, history } = (this.objects[object] ??= nothingCounted());
        addTo(total, counts);
        history.push(
          this.#first,
          counts[AT.bids],
          counts[AT.answered],
          failuresIn(counts),
          carriedIn(counts),
        );
        this.#onCell?.(object, this.#first, counts);
        this.#current[object] = undefined;
      }
    }
  }

  #spread(object: number, place: number, start: number, held: number, count: number): void {
    const cells = this.#cells;
    if (Number.isNaN(held) && start >= cells[this.#first].start) this.#countsNow(object)[place] = NaN;
    const end = start + Math.min(held, LONGEST_CALL);
    for (let cell = this.#first; cell < cells.length && cells[cell].start < end; cell++) {
      const counts = cell === this.#first ? this.#countsNow(object) : this.#countsIn(cell, object);
      counts[place] += count * (Math.min(end, cells[cell].end) - Math.max(start, cells[cell].start));
      if (held > LONGEST_CALL) this.hasLongCalls = true;
    }
  }

  #countsNow(object: number): Counts {
    return (this.#current[object] ??= this.#countsIn(this.#first, object));
  }

  #countsIn(cell: number, object: number): Counts {
    const byObject = (this.#open[cell - this.#first] ??= new Map<number, Counts>());
    let counts = byObject.get(object);
    if (!counts) byObject.set(object, (counts = noCounts()));
    return counts;
  }

  #causeOf(object: number, cause: number, result: number): Counted['causes'][number] {
    const key = (object * (this.#causeNames.length + 1) + cause + 1) * CALL_RESULTS.length + result;
    let entry = this.#causes.get(key);
    if (!entry) {
      entry = { cause: this.#causeNames[cause] ?? null, result: CALL_RESULTS[result], calls: 0 };
      this.#causes.set(key, entry);
      (this.objects[object] ??= nothingCounted()).causes.push(entry);
    }
    return entry;
  }
}
