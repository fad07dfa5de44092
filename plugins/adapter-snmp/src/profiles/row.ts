import { type Snapshot, textOfOctets, type Value } from '../snapshot.ts';

export type IndexKind = 'number' | 'string';

/** One row of a table in a snapshot: what the names in a formula are looked up in. */
export class Row {
  readonly index: string;
  /** The index, taken apart. */
  readonly parts: readonly (number | string)[];
  /** How far a counter of the table rose, by its place. Only those that a formula reads are asked for. */
  riseOf?: (counter: number) => number | undefined;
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
    for (const kind of kinds) {
      const first = Number(arcs[next++]);
      parts.push(
        kind === 'number' ? first : textOfOctets(Buffer.from(arcs.slice(next, (next += first)).map(Number))),
      );
      indexes.unshift(next === arcs.length ? index : arcs.slice(0, next).join('.'));
    }
    return next === arcs.length ? new Row(snapshot, parts, indexes) : undefined;
  }

  /** `suffix` is further arcs, each after a dot. */
  value(column: string, suffix = ''): Value | undefined {
    this.onRead?.(column);
    const values = this.#snapshot.columns.get(column);
    for (let length = 0; values && length < this.#indexes.length; length++) {
      const value = values.get(this.#indexes[length] + suffix);
      if (value !== undefined) return value;
    }
    this.isIncomplete ||= this.#snapshot.partial.has(column);
    return undefined;
  }
}
