// Which history rows have been dealt with, and which time has been written.
import { Checkpoints, type Latest } from '@availkit/sdk';
import type { Table } from '../profiles/profile.ts';
import type { Columns } from '../snapshot.ts';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Far more breaks than a device keeps rows. */
const MOST_SPANS = 2000;

export class Ledger {
  /** By table and then by index. An index may be used again, for a row with another date. */
  readonly #stamps = new Map<Table, Map<string, unknown>>();
  readonly #written = new Map<string, Span[]>();
  #stored = new Checkpoints();

  /** The indexes of the table's rows that are yet to be dealt with. */
  unread(table: Table, columns: Columns): string[] {
    const known = this.#stamps.get(table);
    const stamps = [...(columns.get(table.rows) ?? [])];
    return stamps.flatMap(([index, stamp]) => (known?.get(index) === stamp ? [] : index));
  }

  markRead(table: Table, index: string, columns: Columns): void {
    if (!this.#stamps.has(table)) this.#stamps.set(table, new Map());
    this.#stamps.get(table)!.set(index, columns.get(table.rows)?.get(index));
  }

  /** Forgets the rows that have aged out. A table with none may only be restarting. */
  prune(table: Table, columns: Columns): void {
    const [known, present] = [this.#stamps.get(table), columns.get(table.rows)];
    if (!known || !present) return;
    for (const index of known.keys()) if (!present.has(index)) known.delete(index);
  }

  resume(stored: readonly Latest[]): void {
    this.#stored = new Checkpoints(stored);
  }

  /** When the newest transfer began that the host already had for the subject. */
  storedFrom(subject: string): number {
    return this.#stored.of({ name: subject, labels: {}, keyedByName: true });
  }

  /** False if some of the span has been claimed under that key before. */
  claim(key: string, { start, end }: Span): boolean {
    const spans = this.#written.get(key) ?? [];
    if (spans.some((each) => each.start < end && start < each.end)) return false;
    const joined = { start: spans.at(-1)?.end === start ? spans.pop()!.start : start, end };
    this.#written.set(key, [...spans.slice(-MOST_SPANS), joined]);
    return true;
  }
}
