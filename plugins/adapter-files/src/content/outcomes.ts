import { type FailureRule, InputError, NONE, Outcome } from '@availkit/sdk';
import { CodedColumn, isBlank, type Rows } from '@availkit/tables';
import { readFlag, readHttpStatus, readOutcomeWord, readStateWord } from '../cells/words.ts';
import type { Reading } from './content.ts';

/** What a cell says of a request. */
export interface Verdict {
  /** A value of `Outcome`, or -1 if it cannot be told. */
  readonly outcome: number;
  readonly cause: number;
  readonly complaint: string;
}

const verdict = (outcome: number, cause = NONE, complaint = ''): Verdict => ({ outcome, cause, complaint });
const unreadable = (complaint: string): Verdict => verdict(-1, NONE, complaint);

/** The outcome and cause of each request, from its status, its flag, or both. */
export class OutcomeReader {
  /** By code. Only ever appended to. */
  readonly causes: string[] = [];
  readonly #reading: Reading;
  readonly #rule: FailureRule;
  readonly #statuses = new CodedColumn((text) => this.#ofStatus(text));
  readonly #flags = new CodedColumn((text) => this.#ofFlag(text));
  readonly #writtenCauses = new CodedColumn((text) => (isBlank(text) ? NONE : this.codeOfCause(text)));
  readonly #flagColumn: number | undefined;
  readonly #main: CodedColumn<Verdict>;
  readonly #hasBoth: boolean;
  #sawHttp = false;

  constructor(reading: Reading) {
    const { status, success, failed } = reading.mapping.roles;
    this.#reading = reading;
    this.#rule = reading.config.failureRule;
    this.#flagColumn = success ?? failed;
    this.#main = status === undefined ? this.#flags : this.#statuses;
    this.#hasBoth = status !== undefined && this.#flagColumn !== undefined;
  }

  /** Looks up a whole block. Call it before `at`. */
  load(rows: Rows): void {
    const { status, cause } = this.#reading.mapping.roles;
    if (status !== undefined) this.#statuses.load(rows, status);
    if (this.#flagColumn !== undefined) this.#flags.load(rows, this.#flagColumn);
    if (cause !== undefined) this.#writtenCauses.load(rows, cause);
  }

  at(row: number): Verdict {
    const main = this.#main.at(row);
    const flagDecides =
      this.#hasBoth && main.outcome <= Outcome.success && this.#flags.at(row).outcome > main.outcome;
    return flagDecides ? this.#flags.at(row) : main;
  }

  /** Writes the outcome and cause of every row of the loaded block, unless one has none. */
  fillIfAllKnown(count: number, outcomes: Uint8Array, causes: Int32Array): boolean {
    if (this.#hasBoth) return false;
    outcomes.fill(Outcome.success, 0, count);
    causes.fill(NONE, 0, count);
    const main = this.#main;
    for (let row = 0; row < count; row = main.nextChange(row, count)) {
      const { outcome } = main.at(row);
      if (outcome < 0) return false;
      if (outcome === Outcome.success) continue;
      for (let same = row, end = main.nextChange(row, count); same < end; same++) {
        outcomes[same] = outcome;
        causes[same] = this.causeAt(same);
      }
    }
    return true;
  }

  /** The cause of a row that failed: what its cause column says, if anything, else what its verdict does. */
  causeAt(row: number): number {
    const written = this.#reading.mapping.roles.cause === undefined ? NONE : this.#writtenCauses.at(row);
    return written === NONE ? this.at(row).cause : written;
  }

  codeOfCause(cause: string): number {
    return this.causes.push(cause) - 1;
  }

  /** What made a request fail, for the report. */
  describe(): string {
    const { table, mapping } = this.#reading;
    const marked = [this.#sawHttp ? undefined : mapping.roles.status, this.#flagColumn].flatMap((column) =>
      column === undefined ? [] : `marked so in ${table.columns[column]}`,
    );
    return [this.#sawHttp && this.#rule.statusRule, ...marked, this.#rule.slowCause]
      .filter(Boolean)
      .join(', or ');
  }

  #ofFlag(text: string): Verdict {
    const isSuccessColumn = this.#reading.mapping.roles.success !== undefined;
    const flag = readFlag(text);
    if (flag !== undefined) return verdict(flag === isSuccessColumn ? Outcome.success : Outcome.failure);
    return isSuccessColumn ? this.#ofStatus(text) : unreadable('is neither true nor false');
  }

  #ofStatus(text: string): Verdict {
    const status = readHttpStatus(text);
    if (status === undefined) return this.#ofWord(text);
    this.#sawHttp = true;
    if (this.#rule.fails(status)) {
      return verdict(Outcome.failure, this.codeOfCause(status === 0 ? 'no response' : `HTTP ${status}`));
    }
    if (status !== 0) return verdict(Outcome.success);
    return unreadable(
      "means no response, which may be either side's doing; --fail-status 0 counts it as a failure",
    );
  }

  #ofWord(text: string): Verdict {
    const { isDetected, roles } = this.#reading.mapping;
    const state = readStateWord(text);
    // Had this word been among the first rows, they would have been read as samples.
    if (state && isDetected && (roles.user ?? roles.client) === undefined) {
      throw new InputError(
        'its first rows read as requests, and later ones as up/down samples. Say which with --content.',
      );
    }
    const outcome =
      readOutcomeWord(text) ??
      (state &&
        { up: Outcome.success, down: Outcome.failure, unknown: undefined, excluded: undefined }[state]);
    if (outcome === undefined) {
      return unreadable('is neither an HTTP status nor a word for success or failure');
    }
    const isTelling = outcome !== Outcome.success && readFlag(text) === undefined;
    return verdict(outcome, isTelling ? this.codeOfCause(text.toLowerCase()) : NONE);
  }
}
