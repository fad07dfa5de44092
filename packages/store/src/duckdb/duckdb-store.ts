import {
  type AttemptBatch,
  DAY,
  KINDS,
  type Labels,
  type Observation,
  type ObservationKind,
  type Period,
  type SliceSums,
  type Stretch,
  type Subject,
  sum,
  type Tally,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import {
  type Change,
  type Document,
  type DocumentChange,
  type EvidenceRange,
  type PartRevision,
  type Revision,
  type Shelf,
  type Store,
  type StoredSubject,
  type StoreHealth,
  type StretchRevision,
  type TallyOptions,
  type TimelineNotes,
  Unavailable,
} from '../store.ts';
import { carryOver, checkBackup, copyTo, swapIn } from './backups.ts';
import { numbersFrom } from './bulk.ts';
import { Catalogue, type Entry } from './catalogue.ts';
import { changesBetween } from './changes.ts';
import { DataDirectory } from './data-directory.ts';
import { Database, type Transaction } from './database.ts';
import { readDocuments, writeDocuments } from './documents.ts';
import {
  readEvidence,
  readMany,
  readManyAttempts,
  rowsIn,
  rowsOf,
  tableOf,
  writeEvidence,
} from './evidence-tables.ts';
import { expire } from './expiry.ts';
import { GroupCommit, type Waiting } from './group-commit.ts';
import { countOfEach } from './many.ts';
import { forgetSubject, removalsOf, removeSource } from './removal.ts';
import { readStretches, readTallies, reviseStretches, reviseTallies } from './stretch-tables.ts';
import { readSums, reviseSums, sortMinutes } from './timeline-tables.ts';

export interface DuckdbOptions {
  readonly memoryMegabytes?: number;
  readonly mostSubjects?: number;
  /** Evidence is refused while less than this is free, which leaves room to checkpoint and expire. */
  readonly reserveMegabytes?: number;
  readonly now?: () => number;
}

interface Append {
  readonly subject: Subject;
  readonly observations: readonly Observation[];
  readonly source: number;
}

/** Makes the directory if there is none. Throws `InputError` if it cannot be used. */
export async function openDuckdbStore(directory: string, options: DuckdbOptions = {}): Promise<Store> {
  const store = new DuckdbStore(directory, options);
  await store.open();
  return store;
}

class DuckdbStore implements Store {
  readonly workFolder: string;
  readonly #directory: DataDirectory;
  readonly #options: Required<DuckdbOptions>;
  readonly #database: Database;
  #catalogue = new Catalogue();
  #userKey = Buffer.alloc(0);
  readonly #appends = new GroupCommit<Append>(async (take) => {
    const { fault } = await this.#directory.room();
    if (fault) throw new Unavailable(fault);
    await this.#database.write(
      (transaction) => this.#writeGroup(transaction, take()),
      (arrived) => (this.#lastArrived = arrived),
    );
  });
  /** Each commit's evidence is stamped `arrived`: the time, but always later than the last. */
  #lastArrived = 0;
  #handedOut = 0;
  #applied = 0;

  constructor(
    directory: string,
    { memoryMegabytes = 128, mostSubjects = 100_000, reserveMegabytes = 64, now = Date.now }: DuckdbOptions,
  ) {
    this.#directory = new DataDirectory(directory, reserveMegabytes);
    this.workFolder = this.#directory.workFolder;
    this.#options = { memoryMegabytes, mostSubjects, reserveMegabytes, now };
    this.#database = new Database(this.#directory.file, this.workFolder, memoryMegabytes, (connection) =>
      this.#load(connection),
    );
  }

  async open(): Promise<void> {
    await this.#directory.make();
    await this.#database.reopen();
    // Only now is it certain that no other process is using these.
    await this.#directory.emptyWorkFolder();
  }

  subjects(): Promise<StoredSubject[]> {
    return Promise.resolve(this.#catalogue.all.map(({ stored }) => stored));
  }

  subject(subject: Subject): Promise<StoredSubject | undefined> {
    return Promise.resolve(this.#catalogue.find(subject)?.stored);
  }

  slices(subject: Subject): Promise<Labels[]> {
    return Promise.resolve(this.#catalogue.find(subject)?.slices.slice(1) ?? []);
  }

  append(subject: Subject, observations: readonly Observation[], source = NaN): Promise<void> {
    return this.#appends.add({ subject, observations, source });
  }

  async removeSource(source: number): Promise<number> {
    const removals = await this.#database.read((connection) =>
      removalsOf(connection, this.#catalogue, source),
    );
    if (removals.length === 0) return 0;
    await this.#database.write(
      async (transaction) => {
        const arrived = this.#nextArrival();
        await removeSource(transaction, this.#catalogue, source, removals, arrived);
        return arrived;
      },
      (arrived) => (this.#lastArrived = arrived),
    );
    return sum(removals.map(({ rows }) => rows));
  }

  forget(subject: Subject): Promise<void> {
    return this.#database.write((transaction) =>
      forgetSubject(transaction, this.#catalogue, this.#entryOf(subject)),
    );
  }

  evidence(range: EvidenceRange): AsyncIterable<Observation[]> {
    return this.#database.stream((connection) =>
      readEvidence(connection, this.#entryOf(range.subject), range),
    );
  }

  statesAndTransfers(subjects: readonly Subject[], period: Period): ReturnType<Store['statesAndTransfers']> {
    return this.#readMany(subjects, async (connection, entries) => {
      const states = await readMany(connection, entries, 'state', period);
      const transfers = await readMany(connection, entries, 'transfer', period);
      return states.map((ofOne, place) => ({ states: ofOne, transfers: transfers[place] }));
    });
  }

  attempts(subjects: readonly Subject[], period: Period): Promise<AttemptBatch[][]> {
    return this.#readMany(subjects, (connection, entries) => readManyAttempts(connection, entries, period));
  }

  countOfEach(subjects: readonly Subject[], kind: ObservationKind, period: Period): Promise<number[]> {
    return this.#readMany(subjects, (connection, entries) =>
      countOfEach(connection, entries, tableOf(kind), period),
    );
  }

  async countEvidence(range: EvidenceRange, enough?: number): Promise<number> {
    const all = rowsIn(range, this.#entryOf(range.subject));
    const rows = enough === undefined ? all : `(SELECT 1 FROM ${all} LIMIT ${enough})`;
    const [[count]] = await this.#numbersAbout(range, `SELECT count(*) FROM ${rows}`);
    return count;
  }

  async neighbourhood(range: EvidenceRange, count: number): Promise<Period> {
    const nearest = (side: string, order: string): string =>
      `(SELECT DISTINCT time FROM ${rowsOf(range)} AND ${side} ORDER BY time ${order} LIMIT ${count})`;
    const [[start, end]] = await this.#numbersAbout(
      range,
      `SELECT (SELECT coalesce(min(time), $2) FROM ${nearest('time < $2', 'DESC')}),
              (SELECT coalesce(max(time), $3) FROM ${nearest('time >= $3', 'ASC')})`,
    );
    return { start, end };
  }

  async changes(): Promise<{ changes: Change[]; mark: number }> {
    if (this.#handedOut === this.#lastArrived) return { changes: [], mark: this.#handedOut };
    return this.#database.read(async (connection) => {
      // The reader's moment begins with its first query, so it sees every commit up to here.
      const arrivals = [this.#handedOut, this.#lastArrived];
      const changes = await changesBetween(connection, this.#catalogue, arrivals);
      this.#handedOut = arrivals[1];
      return { changes, mark: this.#handedOut };
    });
  }

  async changesApplied(mark: number): Promise<void> {
    if (mark <= this.#applied) return;
    await this.#database.write(
      ({ connection }) => numbersFrom(connection, 'UPDATE availkit SET applied = $1', [mark]),
      () => (this.#applied = mark),
    );
  }

  revise(subject: Subject, notes: TimelineNotes, revision?: Revision): Promise<void> {
    return this.#database.write(async (transaction) => {
      const entry = this.#entryOf(subject);
      if (revision && 'sums' in revision) {
        await reviseSums(transaction, entry, revision.period, revision.sums);
      } else if (revision) await reviseStretches(transaction, [entry], [[revision]]);
      this.#catalogue.note(entry, notes);
      await this.#catalogue.save(transaction);
    });
  }

  reviseMany(period: Period, revisions: readonly PartRevision[]): Promise<void> {
    return this.#database.write(async (transaction) => {
      const entries = revisions.map(({ subject }) => this.#entryOf(subject));
      await reviseStretches(
        transaction,
        entries,
        revisions.map(({ stretches }) => [{ period, stretches }]),
      );
      await reviseTallies(
        transaction,
        entries,
        period,
        revisions.map(({ tallies }) => tallies),
      );
      entries.forEach((entry, place) => this.#catalogue.note(entry, revisions[place].notes));
      await this.#catalogue.save(transaction);
    });
  }

  reviseStretches(revisions: readonly StretchRevision[]): Promise<void> {
    return this.#database.write(async (transaction) => {
      const entries = revisions.map(({ subject }) => this.#entryOf(subject));
      await reviseStretches(
        transaction,
        entries,
        revisions.map(({ parts }) => parts),
      );
      entries.forEach((entry, place) => this.#catalogue.note(entry, revisions[place].notes));
      await this.#catalogue.save(transaction);
    });
  }

  sums(subject: Subject, period: Period, { downRuns }: { downRuns: boolean }): Promise<SliceSums[]> {
    return this.#database.read((connection) =>
      readSums(connection, this.#entryOf(subject), period, downRuns),
    );
  }

  stretches(subjects: readonly Subject[], period: Period): Promise<Stretch[][]> {
    return this.#readMany(subjects, (connection, entries) => readStretches(connection, entries, period));
  }

  tallies(subjects: readonly Subject[], period: Period, options: TallyOptions): Promise<Tally[][]> {
    return this.#readMany(subjects, (connection, entries) =>
      readTallies(connection, entries, period, options),
    );
  }

  documents(shelf: Shelf, prefix = ''): Promise<Document[]> {
    return this.#database.read((connection) => readDocuments(connection, shelf, prefix));
  }

  writeDocuments(changes: readonly DocumentChange[]): Promise<void> {
    return writeDocuments(this.#database, changes);
  }

  async expire(before: number): Promise<void> {
    await expire(
      this.#database,
      () => this.#catalogue,
      async ({ connection }) => {
        await numbersFrom(connection, 'DELETE FROM removals WHERE arrived <= $1', [this.#applied]);
        // Evidence that no timeline holds yet must stay, however old it is.
        return this.#applied < this.#lastArrived ? Math.min(before, this.#applied) : before;
      },
    );
    await this.#database.write((transaction) =>
      sortMinutes(transaction, (Math.floor(this.#options.now() / DAY) - 1) * DAY),
    );
  }

  backup(file: string): Promise<void> {
    return this.#database.read((connection) => copyTo(connection, file));
  }

  async restore(backup: string): Promise<string | undefined> {
    await checkBackup(backup, this.workFolder, this.#options.memoryMegabytes);
    let aside: string | undefined;
    await this.#database.reopen(async () => {
      await carryOver(this.#directory.file, backup, this.workFolder, this.#options.memoryMegabytes);
      if (this.#catalogue.all.length > 0) aside = this.#directory.fileReplacedAt(this.#options.now());
      return swapIn(backup, this.#directory.file, aside);
    });
    return aside;
  }

  async health(): Promise<StoreHealth> {
    // A write that does nothing opens the file again, so that the store recovers with no sender's help.
    if (this.#database.fault) await this.#database.write(() => Promise.resolve()).catch(() => {});
    const { freeBytes, fault } = await this.#directory.room();
    return { fault: fault ?? this.#database.fault, bytes: await this.#directory.bytes(), freeBytes };
  }

  close(): Promise<void> {
    return this.#database.close();
  }

  async #load(connection: DuckDBConnection): Promise<void> {
    const [[key, applied]] = (
      await connection.runAndReadAll('SELECT user_key, applied FROM availkit')
    ).getRows();
    this.#userKey = Buffer.from(key as string, 'hex');
    this.#catalogue = await Catalogue.load(connection);
    this.#lastArrived = this.#handedOut = this.#applied = applied as number;
    for (const table of [...KINDS.map(tableOf), 'removals']) {
      const sql = `SELECT coalesce(max(arrived), $1) FROM ${table} WHERE arrived > $1`;
      [[this.#lastArrived]] = await numbersFrom(connection, sql, [this.#lastArrived]);
    }
  }

  async #writeGroup(transaction: Transaction, group: readonly Waiting<Append>[]): Promise<number> {
    const arrived = this.#nextArrival();
    const admitted = group.flatMap(({ item: { subject, observations, source }, reject }) => {
      try {
        return {
          entry: this.#catalogue.admit(subject, observations, this.#options.mostSubjects),
          source,
          observations,
        };
      } catch (error) {
        reject(error);
        return [];
      }
    });
    await writeEvidence(transaction.bulk, arrived, admitted, this.#userKey);
    await this.#catalogue.save(transaction);
    return arrived;
  }

  #nextArrival(): number {
    return Math.max(this.#options.now(), this.#lastArrived + 1 / 16);
  }

  #entryOf(subject: Subject): Entry {
    const entry = this.#catalogue.find(subject);
    if (!entry) throw new Unavailable('The data were replaced while they were being read.');
    return entry;
  }

  #readMany<Item>(
    subjects: readonly Subject[],
    read: (connection: DuckDBConnection, entries: Entry[]) => Promise<Item[]>,
  ): Promise<Item[]> {
    return this.#database.read((connection) =>
      read(
        connection,
        subjects.map((subject) => this.#entryOf(subject)),
      ),
    );
  }

  #numbersAbout({ subject, period: { start, end } }: EvidenceRange, sql: string): Promise<number[][]> {
    return this.#database.read((connection) =>
      numbersFrom(connection, sql, [this.#entryOf(subject).number, start, end]),
    );
  }
}
