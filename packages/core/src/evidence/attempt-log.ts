import { type Call, callKey } from '../calls.ts';
import { LIMITS } from '../limits.ts';
import { firstIndex, type NumberArray } from '../numbers.ts';
import { type AttemptBatch, TRIAL_MEASURES } from '../observations.ts';
import { type Labels, labelsKey } from '../subject.ts';
import type { Period } from '../time/period.ts';
import { AttemptBuffer, type AttemptRows, type ColumnName, columnsOf } from './attempt-rows.ts';
import { CountOnce, NESTING_REACH } from './count-once.ts';
import { Dictionary } from './dictionary.ts';
import { NumberCodes } from './number-codes.ts';
import type { Scratch } from './scratch.ts';
import { extremesOf, isAscending, TimeOrder } from './time-order.ts';

/** One subject's attempts, which a definition may read as often as it needs. */
export interface Attempts {
  readonly rowCount: number;
  /** Names or numbers by code, as `causes`, `slices` and `calls` are. */
  readonly users: readonly (string | number)[];
  readonly causes: readonly string[];
  readonly slices: readonly Labels[];
  readonly calls: readonly Call[];
  /** Whether any rows are sums over intervals. */
  readonly summed: boolean;
  /** Whether any rows are a sample. */
  readonly sampled: boolean;
  /**
   * Every attempt that counts in or at the edge of the ranges (sorted, disjoint), in time order. Some others
   * may come too, so callers clip. No instant is split between batches, and each is good only until the next is
   * asked for.
   */
  inTimeOrder(ranges: readonly Period[]): Iterable<AttemptRows>;
}

/** A batch as it is, if it has nothing to sort, to drop or to number: one attempt at each instant, of no user, parent or slice. */
export function plainAttempts(batch: AttemptBatch): Attempts | undefined {
  const { length, time, user, userNumber, parent, slice, cause, summed = false, sampled = false } = batch;
  if (user || slice || batch.call || time.length !== length) return undefined;
  for (let row = 0; row < length; row++) {
    if (time[row] <= time[row - 1] || (userNumber && userNumber[row] >= 0) || (parent && parent[row] >= 0)) {
      return undefined;
    }
  }
  const rows: AttemptRows = {
    ...batch,
    user: undefined,
    slice: undefined,
    call: undefined,
    cause: cause?.codes,
  };
  return {
    rowCount: length,
    users: [],
    causes: cause?.values ?? [],
    slices: [WHOLE],
    calls: [],
    summed,
    sampled,
    inTimeOrder: () => [rows],
  };
}

/** Rows from one span of time, kept somewhere. */
interface Block {
  readonly first: number;
  readonly last: number;
  loadInto(buffer: AttemptBuffer): void;
}

const BLOCKS_IN_A_RUN = 32;
const WHOLE: Labels = {};
/** Shared, so that many subjects do not each keep its working space. */
const timeOrder = new TimeOrder();

/**
 * An external sort. Attempts arrive in any order; each full run is cut by time into blocks and moved to scratch.
 * Reading back holds only the blocks that overlap in time: one, if the input was in order.
 */
export class AttemptLog implements Attempts {
  rowCount = 0;
  summed = false;
  sampled = false;
  #hasParents = false;
  readonly #scratch: Scratch;
  readonly #blockRows: number;
  readonly #blocks: Block[] = [];
  readonly #run = new AttemptBuffer();
  readonly #users = new Dictionary<string | number>(
    (user) => (typeof user === 'number' ? `\0${user}` : user),
    'users',
    LIMITS.distinctValues,
    'Is the user column a request id?',
  );
  #userNumbers: NumberCodes | undefined;
  readonly #causes = new Dictionary<string>(
    String,
    'causes',
    LIMITS.distinctValues,
    'Choose a coarser cause column.',
  );
  readonly #slices = new Dictionary(
    labelsKey,
    'slices',
    LIMITS.slices,
    'Slice by something with fewer values.',
  );
  readonly #calls = new Dictionary(
    callKey,
    'kinds of call',
    LIMITS.distinctValues,
    'Name the trunk groups, or fewer destinations.',
  );

  constructor(scratch: Scratch, blockRows = 8192) {
    this.#scratch = scratch;
    this.#blockRows = blockRows;
  }

  get users(): readonly (string | number)[] {
    return this.#users.values;
  }

  get causes(): readonly string[] {
    return this.#causes.values;
  }

  get slices(): readonly Labels[] {
    return this.#slices.values;
  }

  get calls(): readonly Call[] {
    return this.#calls.values;
  }

  add(batch: AttemptBatch): void {
    if (batch.length === 0) return;
    const names = (
      [
        'time',
        'outcome',
        'user',
        'cause',
        'weight',
        'duration',
        'id',
        'parent',
        'call',
        'conversation',
        ...TRIAL_MEASURES,
      ] as ColumnName[]
    ).filter((name) => batch[name]);
    if (batch.userNumber) names.push('user');
    if (batch.slice || this.#slices.codeOf(WHOLE) !== 0) names.push('slice');
    const runRows = this.#blockRows * BLOCKS_IN_A_RUN;
    for (let from = 0; from < batch.length;) {
      const count = Math.min(batch.length - from, runRows - this.#run.length);
      this.#run.append(count, names, (name, target) => this.#copyColumn(batch, name, from, target));
      if (this.#run.length === runRows) this.#spillRun();
      from += count;
    }
    this.rowCount += batch.length;
    this.summed ||= batch.summed === true;
    this.sampled ||= batch.sampled === true;
    this.#hasParents ||= batch.parent !== undefined;
  }

  *inTimeOrder(ranges: readonly Period[]): Iterable<AttemptRows> {
    const reach = this.#hasParents ? NESTING_REACH : 0;
    const touchesARange = ({ first, last }: Block): boolean => {
      const range = ranges.at(firstIndex(ranges.length, (index) => ranges[index].end >= first));
      return range !== undefined && range.start - reach <= last;
    };
    const unspilled = this.#cutRun((rows) => (buffer) => buffer.appendRows(rows));
    const blocks = [...this.#blocks, ...unspilled].filter(touchesARange).sort((a, b) => a.first - b.first);

    const waiting = new AttemptBuffer();
    const countOnce = new CountOnce(this.#hasParents);
    for (let next = 0; next < blocks.length;) {
      // Rows that are left waiting get sorted again, so they should be a small part of each round.
      const enough = 5 * waiting.length;
      do blocks[next++].loadInto(waiting);
      while (next < blocks.length && waiting.length < enough);
      const horizon = blocks.at(next)?.first ?? Infinity;
      const { time } = waiting.rows();
      if (!isAscending(time)) waiting.reorder(timeOrder.exact(time));
      const ready = firstIndex(waiting.length, (row) => time[row] >= horizon);
      for (let from = 0, to; from < ready; from = to) {
        const last = time[Math.min(ready, from + this.#blockRows) - 1];
        to = firstIndex(ready, (row) => time[row] > last);
        const rows = waiting.rows(from, to);
        const surplus = countOnce.surplusIn(rows);
        yield surplus ? waiting.rows(from, from + waiting.closeUp(from, surplus)) : rows;
      }
      waiting.dropFirst(ready);
    }
  }

  #copyColumn(batch: AttemptBatch, name: ColumnName, from: number, target: NumberArray): void {
    const codes = target as Int32Array;
    if (name === 'user' && batch.userNumber) {
      this.#userNumbers ??= new NumberCodes();
      this.#userNumbers.recode(batch.userNumber.subarray(from), codes, (user) => this.#users.codeOfNew(user));
    } else if (name === 'user') this.#users.recode(batch.user!, from, codes);
    else if (name === 'cause') this.#causes.recode(batch.cause!, from, codes);
    else if (name === 'call') this.#calls.recode(batch.call!, from, codes);
    else if (name !== 'slice') target.set(batch[name]!.subarray(from, from + target.length));
    else if (batch.slice) this.#slices.recode(batch.slice, from, codes, WHOLE);
    else codes.fill(this.#slices.codeOf(WHOLE));
  }

  #spillRun(): void {
    let names: ColumnName[] | undefined;
    const blocks = this.#cutRun((rows) => spill(this.#scratch, rows, (names ??= columnsOf(rows))));
    this.#blocks.push(...blocks);
    this.#run.dropFirst(this.#run.length);
  }

  #cutRun(keep: (rows: AttemptRows) => Block['loadInto']): Block[] {
    const run = this.#run;
    const { time } = run.rows();
    const isAscent = run.length === 0 || isAscending(time);
    const isInOrder = isAscent || isNearlyInOrder(time, this.#blockRows);
    // A block from every run that overlaps it waits in memory, so those that may overlap are kept small.
    const size = isInOrder ? this.#blockRows : Math.ceil(this.#blockRows / 4);
    if (!isInOrder) run.reorder(timeOrder.rough(time, size));
    const blocks: Block[] = [];
    for (let from = 0; from < run.length; from += size) {
      const rows = run.rows(from, Math.min(run.length, from + size));
      const { first, last } = isAscent
        ? { first: time[from], last: rows.time.at(-1)! }
        : extremesOf(rows.time);
      blocks.push({ first, last, loadInto: keep(rows) });
    }
    return blocks;
  }
}

/** Whether its blocks overlap little as they are, as where a log is written when each attempt ends. */
function isNearlyInOrder(time: Float64Array, blockRows: number): boolean {
  let spans = 0;
  for (let from = 0; from < time.length; from += blockRows) {
    const { first, last } = extremesOf(time.subarray(from, from + blockRows));
    spans += last - first;
  }
  const { first, last } = extremesOf(time);
  return spans <= 2 * (last - first);
}

function spill(scratch: Scratch, rows: AttemptRows, names: ColumnName[]): Block['loadInto'] {
  const handles = names.map((name) => scratch.write(bytesOf(rows[name]!)));
  return loader(scratch, rows.length, names, handles);
}

/** Apart from `spill`, so that the closure does not keep the rows alive. */
function loader(scratch: Scratch, count: number, names: ColumnName[], handles: number[]): Block['loadInto'] {
  return (buffer) =>
    buffer.append(count, names, (name, target) =>
      scratch.read(handles[names.indexOf(name)], bytesOf(target)),
    );
}

function bytesOf(array: NumberArray): Uint8Array {
  return new Uint8Array(array.buffer, array.byteOffset, array.byteLength);
}
