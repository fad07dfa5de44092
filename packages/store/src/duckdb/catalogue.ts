import {
  type AttemptBatch,
  formatCount,
  InputError,
  KINDS,
  type Labels,
  labelsKey,
  LIMITS,
  NONE,
  type Observation,
  type Period,
  type Profile,
  quote,
  type Subject,
  subjectKey,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { StoredSubject, TimelineNotes } from '../store.ts';
import type { Transaction } from './database.ts';

const WHOLE: Labels = {};

function namesAUser({ user, userNumber, length }: AttemptBatch): boolean {
  return Boolean(
    user?.codes.subarray(0, length).some((code) => code !== NONE) ??
    userNumber?.subarray(0, length).some((number) => !Number.isNaN(number)),
  );
}

/** A subject, and the numbers that it and its slices go by in the tables. */
export class Entry {
  readonly number: number;
  stored: StoredSubject;
  /** By number. */
  readonly slices: Labels[] = [WHOLE];
  readonly #sliceNumbers = new Map([[labelsKey(WHOLE), 0]]);
  readonly #recent = new WeakMap<Labels, number>();
  savedSlices = 1;
  savedProfile: string | undefined;

  constructor(number: number, stored: StoredSubject) {
    this.number = number;
    this.stored = stored;
  }

  numberOfSlice(slice: Labels): number {
    let number = this.#recent.get(slice) ?? this.#sliceNumbers.get(labelsKey(slice));
    if (number === undefined) {
      if (this.slices.length === LIMITS.slices) {
        throw new InputError(
          `${quote(this.stored.subject.name)} has ${formatCount(LIMITS.slices)} slices, which is the limit. Slice by something with fewer values.`,
        );
      }
      this.#sliceNumbers.set(labelsKey(slice), (number = this.slices.push(slice) - 1));
    }
    this.#recent.set(slice, number);
    return number;
  }
}

/** The subjects and slices, held in memory and saved with the transaction that first uses them. */
export class Catalogue {
  /** By number. */
  readonly entries: Entry[] = [];
  readonly #byKey = new Map<string, Entry>();
  readonly #unsaved = new Set<Entry>();

  static async load(connection: DuckDBConnection): Promise<Catalogue> {
    const rowsOf = async (sql: string): Promise<unknown[][]> =>
      (await connection.runAndReadAll(sql)).getRows();
    const catalogue = new Catalogue();
    for (const row of await rowsOf('SELECT profile, expired, notes FROM subjects ORDER BY subject')) {
      const [profile, expired, notes] = row as [string, string | null, string | null];
      const entry = catalogue.#add({
        ...(JSON.parse(profile) as Profile),
        expired: JSON.parse(expired ?? '[]') as Period[],
        notes: notes === null ? undefined : (JSON.parse(notes) as TimelineNotes),
      });
      entry.savedProfile = profile;
    }
    for (const [subject, labels] of await rowsOf('SELECT subject, labels FROM slices ORDER BY slice')) {
      const entry = catalogue.entries[subject as number];
      entry.savedSlices = entry.numberOfSlice(JSON.parse(labels as string) as Labels) + 1;
    }
    return catalogue;
  }

  find(subject: Subject): Entry | undefined {
    return this.#byKey.get(subjectKey(subject));
  }

  /** Makes room for observations. Throws `InputError`, and changes no profile, if that would pass a limit. */
  admit(subject: Subject, observations: readonly Observation[], mostSubjects: number): Entry {
    let entry = this.find(subject);
    if (!entry && this.entries.length >= mostSubjects) {
      throw new InputError(
        `There are ${formatCount(mostSubjects)} subjects, which is the limit. Raise limits.subjects if they are all wanted.`,
      );
    }
    entry ??= this.#add({ subject, kinds: [], hasUsers: false, summed: false, sampled: false, expired: [] });
    this.#unsaved.add(entry);
    const batches = observations.filter((observation) => observation.kind === 'attempt');
    for (const { slice, length } of batches) {
      slice?.codes
        .subarray(0, length)
        .forEach((code) => code !== NONE && entry.numberOfSlice(slice.values[code]));
    }
    const { stored } = entry;
    entry.stored = {
      ...stored,
      kinds: KINDS.filter(
        (kind) => stored.kinds.includes(kind) || observations.some((each) => each.kind === kind),
      ),
      hasUsers: stored.hasUsers || batches.some(namesAUser),
      summed: stored.summed || batches.some(({ summed }) => summed),
      sampled: stored.sampled || batches.some(({ sampled }) => sampled),
    };
    return entry;
  }

  async save({ connection, bulk }: Transaction): Promise<void> {
    for (const entry of this.#unsaved) {
      const { subject, kinds, hasUsers, summed, sampled } = entry.stored;
      const profile = JSON.stringify({ subject, kinds, hasUsers, summed, sampled } satisfies Profile);
      if (entry.savedProfile === undefined) {
        await bulk.append('subjects', 1, [entry.number, [profile], [''], ['']]);
      } else if (entry.savedProfile !== profile) {
        await connection.run('UPDATE subjects SET profile = ? WHERE subject = ?', [profile, entry.number]);
      }
      const added = entry.slices.slice(entry.savedSlices).map((labels) => JSON.stringify(labels));
      await bulk.append('slices', added.length, [
        entry.number,
        added.map((_, index) => entry.savedSlices + index),
        added,
      ]);
      entry.savedProfile = profile;
      entry.savedSlices = entry.slices.length;
    }
    this.#unsaved.clear();
  }

  #add(stored: StoredSubject): Entry {
    const entry = new Entry(this.entries.length, stored);
    this.entries.push(entry);
    this.#byKey.set(subjectKey(stored.subject), entry);
    return entry;
  }
}
