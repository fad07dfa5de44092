import { type Snapshot, textOfOctets, type Value } from '../snapshot.ts';
import { addressOf } from './addresses.ts';

export const INDEX_KINDS = ['number', 'string', 'ipv4', 'address'] as const;
export type IndexKind = (typeof INDEX_KINDS)[number];

/** By InetAddressType (RFC 4001 §3). */
const ADDRESS_LENGTHS: Readonly<Record<number, number>> = { 1: 4, 2: 16 };

/** Each reads one part of an index (RFC 2578 §7.7). `take` gives the next arcs. */
const PARTS: Record<IndexKind, (take: (count: number) => number[]) => number | string | undefined> = {
  number: (take) => take(1)[0],
  string: (take) => textOfOctets(Buffer.from(take(take(1)[0]))),
  ipv4: (take) => addressOf(take(4)),
  address: (take) => {
    const [type, length] = take(2);
    return length === ADDRESS_LENGTHS[type] ? addressOf(take(length)) : undefined;
  },
};

/** One row of a table in a snapshot: what the names in a formula are looked up in. */
export class Row {
  readonly index: string;
  /** The index, taken apart. */
  readonly parts: readonly (number | string)[];
  /** How far a counter of the table rose, by its place. Only those that a formula reads are asked for. */
  riseOf?: (counter: number) => number | undefined;
  /** The milliseconds over which they rose. */
  elapsed?: number;
  /** Set when a value was not there in a column whose walk was cut short. */
  isIncomplete = false;
  /** If set, it is told of each column that is read. */
  onRead?: (column: string) => void;
  readonly #snapshot: Snapshot;
  /** The index, and then ever shorter ones: a table of results shares the start of its index with a table of tests. */
  readonly #indexes: readonly string[];

  private constructor(snapshot: Snapshot, parts: (number | string)[], indexes: string[]) {
    this.#snapshot = snapshot;
    this.parts = parts;
    this.#indexes = indexes;
    this.index = indexes[0];
  }

  /** `undefined` if the index is not of that shape. */
  static at(snapshot: Snapshot, index: string, kinds: readonly IndexKind[]): Row | undefined {
    const arcs = index.split('.');
    const parts: (number | string)[] = [];
    const indexes: string[] = [];
    let next = 0;
    const take = (count: number): number[] => arcs.slice(next, (next += count)).map(Number);
    for (const kind of kinds) {
      const part = PARTS[kind](take);
      if (part === undefined) return undefined;
      parts.push(part);
      indexes.unshift(next === arcs.length ? index : arcs.slice(0, next).join('.'));
    }
    return next === arcs.length ? new Row(snapshot, parts, indexes) : undefined;
  }

  /** `suffix` is further arcs, each after a dot. `indexes` are where to look, if not in this row. */
  value(column: string, suffix = '', indexes = this.#indexes): Value | undefined {
    this.onRead?.(column);
    const values = this.#snapshot.columns.get(column);
    for (let length = 0; values && length < indexes.length; length++) {
      const value = values.get(indexes[length] + suffix);
      if (value !== undefined) return value;
    }
    this.isIncomplete ||= this.#snapshot.partial.has(column);
    return undefined;
  }
}
