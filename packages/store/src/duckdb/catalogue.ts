import {
  type AttemptBatch,
  couldBeInOutageList,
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
import { type StoredSubject, type TimelineNotes, Unavailable } from '../store.ts';
import type { Transaction } from './database.ts';

const WHOLE: Labels = {};

function namesAUser({ user, userNumber, length }: AttemptBatch): boolean {
  return Boolean(
    user?.codes.subarray(0, length).some((code) => code !== NONE) ??
    userNumber?.subarray(0, length).some((number) => !Number.isNaN(number)),
  );
}

function slicesIn({ slice, length }: AttemptBatch): Labels[] {
  return [...new Set(slice?.codes.subarray(0, length))].flatMap((code) =>
    code === NONE ? [] : [slice!.values[code]],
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

  /** Numbers all of them, or throws `InputError` and numbers none. */
  admitSlices(slices: Iterable<Labels>): void {
    const unknown = [...new Set(slices)].filter((slice) => !this.#recent.has(slice));
    const added = new Set(unknown.map(labelsKey).filter((key) => !this.#sliceNumbers.has(key)));
    if (this.slices.length + added.size > LIMITS.slices) {
      throw new InputError(
        `${quote(this.stored.subject.name)} would have more than ${formatCount(LIMITS.slices)} slices, which is the limit. Slice by something with fewer values.`,
      );
    }
    for (const slice of unknown) this.numberOfSlice(slice);
  }

  numberOfSlice(slice: Labels): number {
    let number = this.#recent.get(slice) ?? this.#sliceNumbers.get(labelsKey(slice));
    if (number === undefined) {
      this.#sliceNumbers.set(labelsKey(slice), (number = this.slices.push(slice) - 1));
    }
    this.#recent.set(slice, number);
    return number;
  }
}

/** The subjects and slices, held in memory and saved with the transaction that first uses them. */
export class Catalogue {
  readonly #byNumber = new Map<number, Entry>();
  #nextNumber = 0;
  readonly #byKey = new Map<string, Entry>();
  readonly #unsaved = new Set<Entry>();

  static async load(connection: DuckDBConnection): Promise<Catalogue> {
    const rowsOf = async (sql: string): Promise<unknown[][]> =>
      (await connection.runAndReadAll(sql)).getRows();
    const catalogue = new Catalogue();
    for (const row of await rowsOf(
      'SELECT subject, profile, expired, notes FROM subjects ORDER BY subject',
    )) {
      const [number, profile, expired, notes] = row as [number, string, string | null, string | null];
      const entry = catalogue.#add(
        new Entry(number, {
          ...(JSON.parse(profile) as Profile),
          expired: JSON.parse(expired ?? '[]') as Period[],
          notes: notes === null ? undefined : (JSON.parse(notes) as TimelineNotes),
        }),
      );
      entry.savedProfile = profile;
    }
    for (const [subject, labels] of await rowsOf('SELECT subject, labels FROM slices ORDER BY slice')) {
      const entry = catalogue.numbered(subject as number);
      entry.savedSlices = entry.numberOfSlice(JSON.parse(labels as string) as Labels) + 1;
    }
    return catalogue;
  }

  get all(): Entry[] {
    return [...this.#byNumber.values()];
  }

  numbered(number: number): Entry {
    const entry = this.#byNumber.get(number);
    if (!entry) throw new Unavailable('A subject was deleted while it was being read.');
    return entry;
  }

  reprofile(entry: Entry, profile: Partial<Profile>): void {
    entry.stored = { ...entry.stored, ...profile };
    this.#unsaved.add(entry);
  }

  delete(entry: Entry): void {
    this.#byNumber.delete(entry.number);
    this.#byKey.delete(subjectKey(entry.stored.subject));
  }

  find(subject: Subject): Entry | undefined {
    return this.#byKey.get(subjectKey(subject));
  }

  /** Makes room for observations. Throws `InputError`, and changes nothing, if that would pass a limit. */
  admit(subject: Subject, observations: readonly Observation[], mostSubjects: number): Entry {
    let entry = this.find(subject);
    if (!entry && this.#byKey.size >= mostSubjects) {
      throw new InputError(
        `There are ${formatCount(mostSubjects)} subjects, which is the limit. Raise limits.subjects, or forget some.`,
      );
    }
    const isNew = !entry;
    entry ??= new Entry(this.#nextNumber, {
      subject,
      kinds: [],
      hasUsers: false,
      summed: false,
      sampled: false,
      expired: [],
    });
    const batches = observations.filter((observation) => observation.kind === 'attempt');
    entry.admitSlices(batches.flatMap(slicesIn));
    if (isNew) this.#add(entry);
    this.#unsaved.add(entry);
    const { stored } = entry;
    entry.stored = {
      ...stored,
      kinds: KINDS.filter(
        (kind) => stored.kinds.includes(kind) || observations.some((each) => each.kind === kind),
      ),
      hasUsers: stored.hasUsers || batches.some(namesAUser),
      summed: stored.summed || batches.some(({ summed }) => summed),
      sampled: stored.sampled || batches.some(({ sampled }) => sampled),
      hasUpOrSample:
        stored.hasUpOrSample ||
        observations.some((each) => each.kind === 'state' && !couldBeInOutageList(each)),
    };
    return entry;
  }

  async save({ connection, bulk }: Transaction): Promise<void> {
    for (const entry of this.#unsaved) {
      const { subject, kinds, hasUsers, summed, sampled, hasUpOrSample } = entry.stored;
      const profile = JSON.stringify({
        subject,
        kinds,
        hasUsers,
        summed,
        sampled,
        hasUpOrSample,
      } satisfies Profile);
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

  #add(entry: Entry): Entry {
    this.#byNumber.set(entry.number, entry);
    this.#nextNumber = entry.number + 1;
    this.#byKey.set(subjectKey(entry.stored.subject), entry);
    return entry;
  }
}
