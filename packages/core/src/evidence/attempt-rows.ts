import { type NumberArray, withRoom } from '../numbers.ts';
import { NONE, TRIAL_MEASURES, type TrialMeasures } from '../observations.ts';

/** Attempts as definitions see them: users, causes and slices are the subject's own codes. */
export interface AttemptRows extends TrialMeasures<Float64Array> {
  readonly length: number;
  readonly time: Float64Array;
  readonly outcome: Uint8Array;
  readonly user?: Int32Array;
  readonly cause?: Int32Array;
  /** Left out when every row is in slice 0. */
  readonly slice?: Int32Array;
  readonly weight?: Float64Array;
  readonly duration?: Float64Array;
  readonly id?: Float64Array;
  readonly parent?: Float64Array;
  readonly call?: Int32Array;
  readonly conversation?: Float64Array;
}

export type ColumnName = Exclude<keyof AttemptRows, 'length'>;

interface ArrayType {
  new (length: number): NumberArray;
  new (buffer: ArrayBuffer, offset: number, length: number): NumberArray;
}

interface Column {
  readonly Type: ArrayType;
  readonly absent: number;
}

const MEASURES = TRIAL_MEASURES.map((name): [string, Column] => [name, { Type: Float64Array, absent: NaN }]);

const COLUMNS: Record<ColumnName, Column> = {
  time: { Type: Float64Array, absent: 0 },
  outcome: { Type: Uint8Array, absent: 0 },
  user: { Type: Int32Array, absent: NONE },
  cause: { Type: Int32Array, absent: NONE },
  slice: { Type: Int32Array, absent: 0 },
  weight: { Type: Float64Array, absent: 1 },
  duration: { Type: Float64Array, absent: NaN },
  id: { Type: Float64Array, absent: NaN },
  parent: { Type: Float64Array, absent: NaN },
  call: { Type: Int32Array, absent: NONE },
  conversation: { Type: Float64Array, absent: NaN },
  ...(Object.fromEntries(MEASURES) as Record<keyof TrialMeasures, Column>),
};

export function columnsOf(rows: AttemptRows): ColumnName[] {
  return (Object.keys(COLUMNS) as ColumnName[]).filter((name) => rows[name]);
}

/** A growing table of attempts. A column takes no room until some row has it. */
export class AttemptBuffer {
  length = 0;
  readonly #columns = new Map<ColumnName, NumberArray>();
  #spare = new Float64Array(0);

  /** Adds `count` rows, whose columns `names` are written by `fill`. */
  append(
    count: number,
    names: readonly ColumnName[],
    fill: (name: ColumnName, target: NumberArray) => void,
  ): void {
    const end = this.length + count;
    for (const name of names) {
      const { Type, absent } = COLUMNS[name];
      if (!this.#columns.has(name)) this.#columns.set(name, new Type(end).fill(absent));
    }
    for (const [name, small] of this.#columns) {
      const column = withRoom(small, end);
      this.#columns.set(name, column);
      if (names.includes(name)) fill(name, column.subarray(this.length, end));
      else column.fill(COLUMNS[name].absent, this.length, end);
    }
    this.length = end;
  }

  /** Copies the rows `from` up to `to`. */
  appendRows(rows: AttemptRows, from = 0, to = rows.length): void {
    this.append(to - from, columnsOf(rows), (name, target) => target.set(rows[name]!.subarray(from, to)));
  }

  /** A view, good until the buffer next changes. */
  rows(from = 0, to = this.length): AttemptRows {
    const view = <Name extends ColumnName>(name: Name): AttemptRows[Name] =>
      this.#columns.get(name)?.subarray(from, to) as AttemptRows[Name];
    return {
      length: to - from,
      time: view('time'),
      outcome: view('outcome'),
      user: view('user'),
      cause: view('cause'),
      slice: view('slice'),
      weight: view('weight'),
      duration: view('duration'),
      id: view('id'),
      parent: view('parent'),
      call: view('call'),
      conversation: view('conversation'),
      ...Object.fromEntries(
        TRIAL_MEASURES.filter((name) => this.#columns.has(name)).map((name) => [name, view(name)]),
      ),
    };
  }

  /** Row `i` becomes what was row `order[i]`. */
  reorder(order: Int32Array): void {
    if (this.#spare.length < this.length) this.#spare = new Float64Array(this.length + (this.length >> 2));
    for (const [name, column] of this.#columns) {
      const before = new COLUMNS[name].Type(this.#spare.buffer, 0, this.length);
      before.set(column.subarray(0, this.length));
      gather(before, order, column);
    }
  }

  /** Closes up the rows from `from` on over those that are marked, and returns how many are left. */
  closeUp(from: number, marks: Uint8Array): number {
    let kept = 0;
    for (const column of this.#columns.values()) {
      kept = 0;
      for (let row = 0; row < marks.length; row++) {
        if (!marks[row]) column[from + kept++] = column[from + row];
      }
    }
    return kept;
  }

  dropFirst(count: number): void {
    for (const column of this.#columns.values()) column.copyWithin(0, count, this.length);
    this.length -= count;
  }
}

function gather(source: NumberArray, order: Int32Array, target: NumberArray): void {
  for (let row = 0, { length } = source; row < length; row++) target[row] = source[order[row]];
}
