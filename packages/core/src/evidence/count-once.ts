import { MINUTE } from '../time/duration.ts';
import type { AttemptRows } from './attempt-rows.ts';
import { slotOf } from './number-codes.ts';

/** The longest that an attempt can stand for its children, which bounds how far back a reader must look. */
export const NESTING_REACH = 10 * MINUTE;

/** Some tracers cut start times to the millisecond, so a child can seem to start just after its parent's end. */
const SLACK = 10;
/** An id, its start, its end, and the row that counts for it. */
const ENTRY = 4;

/** So many ids are quicker to compare in pairs than to look up. */
const FEW = 24;

/** The last instant at which an attempt's child can start. */
export function runsUntil(time: number, duration = 0): number {
  return time + Math.min((duration > 0 ? duration : 0) + SLACK, NESTING_REACH);
}

/**
 * Finds the attempts that must not count: repeats, which have the id and time of another, and those that start
 * while their parent runs. Rows come in time order, so only the attempts that are still running are remembered.
 */
export class CountOnce {
  /** Open addressing. Ended attempts are swept out when it fills. */
  #table = new Float64Array(ENTRY * 1024).fill(NaN);
  #used = 0;

  readonly #hasParents: boolean;

  /** With no parents, rows need be set only beside those of their own instant. */
  constructor(hasParents = true) {
    this.#hasParents = hasParents;
  }

  /** Marks each row that must not count with 1, or returns `undefined` if all do. */
  surplusIn({ length, time, outcome, id, parent, duration }: AttemptRows): Uint8Array | undefined {
    if (!id) return undefined;
    let surplus: Uint8Array | undefined;
    for (let from = 0, to = 0; from < length; from = to) {
      const now = time[from];
      if (!this.#hasParents) {
        while (to < length && time[to] === now) to++;
        if (to - from <= FEW && areDistinct(id, from, to)) continue;
        to = from;
      }
      for (; to < length && time[to] === now; to++) {
        if (Number.isNaN(id[to])) continue;
        const slot = this.#note(id[to], now, runsUntil(now, duration ? duration[to] : 0));
        const kept = this.#table[slot + 3];
        // Of repeats that disagree the worst stands, so that their order does not matter.
        const isKept = kept < 0 || outcome[to] > outcome[kept];
        if (isKept) this.#table[slot + 3] = to;
        if (kept >= 0) (surplus ??= new Uint8Array(length))[isKept ? kept : to] = 1;
      }
      for (let row = from; parent && row < to; row++) {
        if (Number.isNaN(parent[row]) || parent[row] === id[row]) continue;
        if (this.#table[slotOf(parent[row], this.#table, ENTRY) + 2] >= now) {
          (surplus ??= new Uint8Array(length))[row] = 1;
        }
      }
    }
    return surplus;
  }

  /** Returns its slot, where the row is -1 if this is no repeat. */
  #note(id: number, start: number, end: number): number {
    if (2 * ENTRY * this.#used > this.#table.length) this.#sweep(start);
    const table = this.#table;
    const slot = slotOf(id, table, ENTRY);
    if (table[slot] !== id) this.#used++;
    if (table[slot + 1] !== start) table[slot + 3] = -1;
    table[slot] = id;
    table[slot + 1] = start;
    if (!(table[slot + 2] > end)) table[slot + 2] = end;
    return slot;
  }

  #sweep(now: number): void {
    const old = this.#table;
    this.#used = 0;
    for (let slot = 0; slot < old.length; slot += ENTRY) this.#used += Number(old[slot + 2] >= now);
    const isCrowded = 8 * ENTRY * this.#used > old.length;
    const table = (this.#table = new Float64Array(isCrowded ? 2 * old.length : old.length).fill(NaN));
    for (let slot = 0; slot < old.length; slot += ENTRY) {
      if (!(old[slot + 2] >= now)) continue;
      const target = slotOf(old[slot], table, ENTRY);
      for (let field = 0; field < ENTRY; field++) table[target + field] = old[slot + field];
    }
  }
}

function areDistinct(ids: Float64Array, from: number, to: number): boolean {
  for (let row = from + 1; row < to; row++) {
    for (let other = from; other < row; other++) if (ids[other] === ids[row]) return false;
  }
  return true;
}
