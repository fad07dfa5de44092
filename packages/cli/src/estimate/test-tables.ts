// Picks the tables of tests out of the files, and reads them.
import {
  InputError,
  isInputError,
  type Labels,
  type Remark,
  sliceOf,
  type Source,
  type Subject,
  subjectKey,
  type TestRecord,
} from '@availkit/core';
import { peek } from '@availkit/sdk';
import { gunzipIfNeeded, type RawInput } from '@availkit/sdk/host';
import {
  type FormatContext,
  formatContextFor,
  isTable,
  nameAfter,
  naming,
  openTable,
  plainName,
  reportRows,
  type Rows,
  warnIfZoneAssumed,
} from '@availkit/tables';
import { type Reading, startReading, type TableFlags } from './table-reading.ts';
import { Tape } from './tape.ts';
import { isTestWord, judgedFigures, roleNamed, type Roles, rolesOf } from './test-columns.ts';

export class TestTables {
  readonly sources: Source[] = [];
  readonly #flags: TableFlags;
  readonly #whole: Subject;
  readonly #subjects = new Map<string, { subject: Subject; records: TestRecord[] }>();

  constructor(paths: readonly string[], flags: TableFlags) {
    this.#flags = flags;
    this.#whole = {
      name: flags.subject ?? nameAfter(paths.map((path) => (path === '-' ? 'stdin' : path))),
      labels: {},
    };
  }

  get subjects(): { subject: Subject; records: TestRecord[] }[] {
    return [...this.#subjects.values()];
  }

  /** Reads the input if it is a table of tests, and otherwise gives it back whole. */
  async take(input: RawInput, warn: (warning: Remark) => void): Promise<RawInput | undefined> {
    const { content = 'tests', definition, column = {}, by = [] } = this.#flags;
    if (this.#flags.content === 'tests' && definition !== undefined) {
      throw new InputError('a table of tests is judged by the minimal test. Leave out --definition.');
    }
    if (content !== 'tests' || definition !== undefined) return input;
    const told = [...Object.values(column), ...by].map(plainName);
    const countKnownNames = (cells: readonly string[]): number =>
      cells.filter((cell) => roleNamed(cell) ?? told.includes(plainName(cell))).length;
    const warnings: Remark[] = [];
    const context = formatContextFor(
      input.name,
      { warn: (warning) => void warnings.push(warning) },
      {
        countKnownNames,
        isHeaderLike: (cells) => countKnownNames(cells) > 1,
      },
    );
    const tape = new Tape(input);
    try {
      await naming(input.name, () => this.#read(input, tape, context));
    } catch (error) {
      // Whatever reads it next will say what is wrong with it.
      if (!isInputError(error) || tape.isTaken || this.#flags.content) throw error;
    }
    if (!tape.isTaken && this.#flags.content) {
      throw new InputError(
        `${input.name}: it holds no rows of tests. Check the file, or leave out --content.`,
      );
    }
    if (!tape.isTaken) return tape.rewound();
    warnings.forEach(warn);
    return undefined;
  }

  async #read({ name }: RawInput, tape: Tape, context: FormatContext): Promise<void> {
    const { head, chunks } = await peek(gunzipIfNeeded(tape.play(), name), 4096);
    if (!isTable(head.subarray(0, 4096))) return;
    const table = await openTable({ name, chunks }, this.#flags, context);
    let reading: Reading | undefined;
    for await (const block of table.blocks) {
      if (block.count === 0) continue;
      if (!reading) {
        const roles = rolesOf(table.columns, this.#flags.column ?? {});
        if (!this.#flags.content && !this.#holdsTests(roles, block)) return;
        tape.take();
        reading = startReading(table, roles, block, this.#flags, context, (labels, record) =>
          this.#keep(labels, record),
        );
      }
      reading.dates.pass(block).forEach(reading.read);
    }
    if (!reading) return;
    reading.dates.release().forEach(reading.read);
    const { rows, times, columns } = reading;
    reportRows(rows(), table.placeName, context, 'Any that have a time count as undecided.');
    warnIfZoneAssumed([times], context);
    this.sources.push({
      name,
      format: table.format,
      content: 'tests',
      rows: rows(),
      skippedRows: context.skipped.count,
      columns,
    });
  }

  /** A throughput alone is a level, and results alone are attempts to a phase I. */
  #holdsTests(roles: Roles, sample: Rows): boolean {
    if (judgedFigures(roles).some((name) => name !== 'throughput')) return true;
    const results = roles.result === undefined || this.#flags.test ? [] : sample.texts(roles.result);
    return results.filter(isTestWord).length > results.length / 2;
  }

  #keep(labels: Labels, record: TestRecord): void {
    const subject = sliceOf(this.#whole, labels);
    const key = subjectKey(subject);
    if (!this.#subjects.get(key)?.records.push(record)) {
      this.#subjects.set(key, { subject, records: [record] });
    }
  }
}
