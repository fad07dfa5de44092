import { type AttemptBatch, NONE, Outcome } from '@availkit/sdk';
import type { FormatContext, Rows, Table } from '@availkit/tables';
import { readCallers } from './callers.ts';
import { Classifier } from './classifier.ts';
import type { Config } from './config.ts';
import { identify, Identities } from './identities.ts';
import { Joiner } from './joiner.ts';
import { Kinds } from './kinds.ts';
import { type Layout, layoutOf } from './layouts.ts';
import { Times, Timings } from './times.ts';

/** Turns the blocks of one file into attempts. Each batch is good until the next is asked for. */
export class CallReader {
  readonly layout: Layout;
  readonly times: Times;
  /** The records that were read, and the time from the first start to the last end. */
  records = 0;
  first = Infinity;
  last = -Infinity;
  readonly joiner: Joiner;
  /** Their column, if they are wanted. */
  readonly #callers: number | undefined;
  readonly #kinds: Kinds;
  readonly #classifier: Classifier;
  readonly #recordsOfKind: number[] = [];
  #block = blockOf(0);

  /** Throws `InputError` if the columns are not known. */
  constructor(table: Table, sample: Rows, config: Config, context: FormatContext) {
    this.layout = layoutOf(table, sample, config.columns);
    this.times = new Times(table, sample, this.layout.columns, config, context);
    const { columns, hasOptionalIds } = this.layout;
    // Any other row may have to be known by all its cells.
    for (let column = 0; hasOptionalIds && column < 16; column++) {
      if (!Object.values(columns).includes(column)) table.unwanted?.add(column);
    }
    this.#callers = config.leaveOut.includes('callers') ? undefined : columns.caller;
    this.#kinds = new Kinds(config.by);
    this.#classifier = new Classifier(this.layout.columns, config, this.#kinds);
    this.joiner = new Joiner(this.#kinds, {
      isSliced: config.by.length > 0,
      hasUsers: this.#callers !== undefined,
    });
  }

  /** The last call is held back, since the next block may have more of it. */
  read(rows: Rows, context: FormatContext, linesBefore = 0): AttemptBatch {
    if (rows.count > this.#block.kinds.length) this.#block = blockOf(2 * rows.count);
    const { timings, identities, kinds, users } = this.#block;
    this.times.read(rows, timings, context);
    this.#classifier.read(rows, timings.isAnswered, kinds);
    identify(rows, this.layout, identities, linesBefore);
    if (this.#callers !== undefined) readCallers(rows, this.#callers, users, context);

    const joiner = this.joiner;
    const { outcomes } = this.#kinds;
    const recordsOfKind = this.#recordsOfKind;
    while (recordsOfKind.length < outcomes.length) recordsOfKind.push(0);
    joiner.begin(rows.count);
    for (let row = 0; row < rows.count; row++) {
      const start = timings.start[row];
      const held = timings.held[row];
      const kind = kinds[row];
      if (Number.isNaN(start)) continue;
      if (kind === NONE) {
        context.ignored.add(rows.place[row], 'a challenge or a redirection is no bid');
        continue;
      }
      this.records++;
      recordsOfKind[kind]++;
      if (start < this.first) this.first = start;
      if (start + held > this.last) this.last = start + held;
      const record = joiner.next;
      const idColumn = identities.idColumn[row];
      record.kind = kind;
      record.start = start;
      record.held = held;
      record.conversation = timings.conversation[row];
      record.user = users[row];
      record.call = identities.call[row];
      record.leg = identities.leg[row];
      record.isOnward = identities.isOnward[row] === 1;
      record.isReused = identities.isReused[row] === 1;
      record.reference =
        outcomes[kind] !== Outcome.success && idColumn >= 0
          ? referenceIn(rows.text(row, idColumn))
          : undefined;
      joiner.add();
    }
    return joiner.batch;
  }

  /** The call that was held back. */
  flush(): AttemptBatch {
    this.joiner.begin(0);
    this.joiner.endCall();
    return this.joiner.batch;
  }

  /** Whether any record had one of the destinations that were named. */
  get hasDestinations(): boolean {
    return this.#kinds.calls.some(({ destination }) => destination !== 'other');
  }

  /** How many records had each cause, commonest first. */
  causes(onlyUnclassified = false): [string, number][] {
    const counts = new Map<string, number>();
    for (const [kind, count] of this.#recordsOfKind.entries()) {
      const { cause, call } = this.#kinds.all[kind];
      if (count === 0 || (onlyUnclassified && call.result !== 'other')) continue;
      counts.set(cause || 'no cause', (counts.get(cause || 'no cause') ?? 0) + count);
    }
    return [...counts].sort((a, b) => b[1] - a[1]);
  }
}

/** Only Asterisk's ids and UUIDs are kept: any other might hold a subscriber's number. */
function referenceIn(id: string): string | undefined {
  return /^(([\w.]+-)?\d{10}\.\d+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12})$/.test(id) ? id : undefined;
}

function blockOf(capacity: number): {
  timings: Timings;
  identities: Identities;
  kinds: Int32Array;
  users: Float64Array;
} {
  return {
    timings: new Timings(capacity),
    identities: new Identities(capacity),
    kinds: new Int32Array(capacity),
    users: new Float64Array(capacity),
  };
}
