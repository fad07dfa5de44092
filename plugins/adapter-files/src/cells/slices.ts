import type { Labels } from '@availkit/sdk';
import { CodedColumn, isBlank, type Rows } from '@availkit/tables';

/** A node for each combination of the values so far. */
interface Branch {
  readonly next: Map<string, Branch>;
  code?: number;
}

/** Numbers each combination of values in the columns that results are split by. */
export class SliceReader {
  /** By code. Only ever appended to. */
  readonly values: Labels[] = [];
  readonly #by: { label: string; column: number; texts: CodedColumn<string> }[];
  readonly #root: Branch = { next: new Map() };

  constructor(by: ReadonlyMap<string, number>) {
    this.#by = [...by].map(([label, column]) => ({
      label,
      column,
      texts: new CodedColumn((text) => (isBlank(text) ? '' : text)),
    }));
  }

  /** Looks up a whole block. Call it before `at`. */
  load(rows: Rows): void {
    for (const { column, texts } of this.#by) texts.load(rows, column);
  }

  at(row: number): number {
    let branch = this.#root;
    for (const { texts } of this.#by) {
      let next = branch.next.get(texts.at(row));
      if (!next) branch.next.set(texts.at(row), (next = { next: new Map() }));
      branch = next;
    }
    branch.code ??=
      this.values.push(Object.fromEntries(this.#by.map(({ label, texts }) => [label, texts.at(row)]))) - 1;
    return branch.code;
  }
}
