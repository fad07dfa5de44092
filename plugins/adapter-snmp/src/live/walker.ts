import type { Varbind } from 'net-snmp';
import { type Columns, compareOids, put } from '../snapshot.ts';
import { Fault } from './faults.ts';
import { type Session, valueOf } from './session.ts';

/** With ten rows, five columns fill most of one Ethernet frame. */
const COLUMNS_AT_ONCE = 5;
const MOST_ROWS = 100_000;
const END_OF_MIB = 130;

/** What a walk has found so far. */
export interface Walked {
  readonly columns: Columns;
  /** Columns that were cut short, and why. */
  readonly faults: Map<string, Fault>;
  /** Whether the poll has had all the time that it is allowed. */
  readonly isLate: () => boolean;
}

interface Cursor {
  readonly column: string;
  readonly prefix: string;
  readonly isBinary: boolean;
  /** Of the last row; empty before the first. */
  index: string;
  isDone: boolean;
}

/** Walks columns side by side, and remembers which ways of asking a device cannot answer. */
export class Walker {
  readonly #session: Session;
  #repetitions: number;
  #width = COLUMNS_AT_ONCE;
  /** Columns that have to be asked for alone, and a row at a time. */
  readonly #awkward = new Set<string>();

  constructor(session: Session, repetitions: number) {
    this.#session = session;
    this.#repetitions = repetitions;
  }

  get usesBulk(): boolean {
    return this.#repetitions > 0;
  }

  giveUpBulk(): void {
    this.#repetitions = 0;
  }

  async walk(columns: readonly string[], walked: Walked, concurrency: number): Promise<void> {
    const cursors = columns.map((column): Cursor => ({
      column,
      prefix: `${column}.`,
      isBinary: this.#session.binary.has(column),
      index: '',
      isDone: false,
    }));
    const plain = cursors.filter(({ column }) => !this.#awkward.has(column));
    const groups = [
      ...Array.from({ length: Math.ceil(plain.length / COLUMNS_AT_ONCE) }, (_, group) =>
        plain.slice(group * COLUMNS_AT_ONCE, (group + 1) * COLUMNS_AT_ONCE),
      ),
      ...cursors.filter(({ column }) => this.#awkward.has(column)).map((cursor) => [cursor]),
    ];
    const work = async (): Promise<void> => {
      for (let group; (group = groups.shift());) groups.push(...(await this.#walkGroup(group, walked)));
    };
    await Promise.all(Array.from({ length: concurrency }, work));
  }

  /** Returns groups that are to be tried again, after all the others. */
  async #walkGroup(group: readonly Cursor[], walked: Walked): Promise<Cursor[][]> {
    for (let open; (open = group.filter(({ isDone }) => !isDone).slice(0, this.#width)).length > 0;) {
      const isAwkward = this.#awkward.has(open[0].column);
      const repetitions = isAwkward ? 0 : this.#repetitions;
      try {
        if (walked.isLate()) {
          throw new Fault('late', 'it is too slow to be read in one interval');
        }
        const oids = open.map(({ column, prefix, index }) => (index ? prefix + index : column));
        const answers = await this.#session.following(oids, repetitions);
        if (answers.length === 0) throw new Fault('too-big', 'it answers with nothing');
        // An agent may cut its answer short, and the columns that got none are asked for again.
        answers.forEach((varbinds, place) => take(open[place], varbinds, walked));
      } catch (error) {
        const fault = error as Fault;
        if (fault.kind === 'too-big' && this.#shrink(repetitions, open.length)) continue;
        // This is how version 1 says that the MIB has ended.
        const ended =
          fault.kind === 'no-such-name' &&
          (open.length === 1 ? open[0] : open.find((each) => isAt(each, fault.oid)));
        if (ended) {
          ended.isDone = true;
          continue;
        }
        const left = group.filter(({ isDone }) => !isDone);
        const mayHelp = !isAwkward && fault.kind !== 'late' && fault.kind !== 'network';
        for (const { column } of left) {
          if (mayHelp) this.#awkward.add(column);
          else walked.faults.set(column, fault);
        }
        return mayHelp ? left.map((cursor) => [cursor]) : [];
      }
    }
    return [];
  }

  /** Halves the request, if it can be. */
  #shrink(repetitions: number, width: number): boolean {
    if (repetitions > 0) this.#repetitions = repetitions >> 1;
    else this.#width = Math.max(1, width >> 1);
    return repetitions > 0 || width > 1;
  }
}

function isAt({ column, prefix, index }: Cursor, oid: string | undefined): boolean {
  return oid === (index ? prefix + index : column);
}

function take(cursor: Cursor, varbinds: readonly Varbind[], { columns, faults }: Walked): void {
  const { column, prefix } = cursor;
  const stop = (why?: string): void => {
    cursor.isDone = true;
    if (why) faults.set(column, new Fault('refused', why));
  };
  for (const varbind of varbinds) {
    if (varbind.type === END_OF_MIB) return stop();
    if (!varbind.oid.startsWith(prefix)) {
      return stop(compareOids(varbind.oid, column) > 0 ? undefined : 'its OIDs do not increase');
    }
    const index = varbind.oid.slice(prefix.length);
    if (compareOids(index, cursor.index) <= 0) return stop('its OIDs do not increase');
    cursor.index = index;
    const value = valueOf(varbind, cursor.isBinary);
    if (value !== undefined) put(columns, column, index, value);
  }
  if ((columns.get(column)?.size ?? 0) > MOST_ROWS) stop('it has more rows than any device should');
}
