import {
  type AttemptBatch,
  couldBeInOutageList,
  formatCount,
  InputError,
  KINDS,
  type Labels,
  labelsKey,
  LIMITS,
  MINUTE,
  NONE,
  type Observation,
  type Period,
  type Profile,
  quote,
  type State,
  type Subject,
  subjectKey,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import { type StoredSubject, type TimelineNotes, Unavailable } from '../store.ts';
import type { Transaction } from './database.ts';
import { deleteOf } from './many.ts';

const WHOLE: Labels = {};
const NOTED = ['method', 'reads', 'fault', 'earlierMethods', 'evaluated'] as const;

/** What observations add to what is known of their subject. */
function learnedFrom(
  subject: Subject,
  observations: readonly Observation[],
  stored: StoredSubject,
): Partial<StoredSubject> {
  const learned: { -readonly [Key in keyof StoredSubject]?: StoredSubject[Key] } = {};
  if (subject.keyedByName && subject !== stored.subject) {
    // The labels of an old recording do not replace today's.
    const lastMinute = (stored.notes?.span.end ?? 0) - MINUTE;
    if (observations.some((each) => each.kind === 'attempt' || each.time >= lastMinute)) {
      learned.subject = subject;
    }
  }
  for (const each of observations) {
    const { kinds = stored.kinds, longest = stored.longest } = learned;
    if (!kinds.includes(each.kind)) {
      learned.kinds = KINDS.filter((kind) => kind === each.kind || kinds.includes(kind));
    }
    if (each.kind === 'attempt') {
      if (!stored.hasUsers && namesAUser(each)) learned.hasUsers = true;
      if (!stored.hasCalls && each.call) learned.hasCalls = true;
      if (!stored.summed && each.summed) learned.summed = true;
      if (!stored.sampled && each.sampled) learned.sampled = true;
      const interval =
        each.interval?.subarray(0, each.length).reduce((most, own) => (own > most ? own : most), 0) ?? 0;
      if (interval > longest) learned.longest = roundedUp(interval);
    } else if (each.kind !== 'level') {
      const length = each.end === undefined ? ((each as State).trust ?? 0) : each.end - each.time;
      if (length > longest) learned.longest = roundedUp(length);
      if (each.kind === 'state' && !stored.hasUpOrSample && !couldBeInOutageList(each)) {
        learned.hasUpOrSample = true;
      }
      if (each.kind === 'transfer' && !stored.countsLoss && each.lost !== undefined) {
        learned.countsLoss = true;
      }
      if (
        each.kind === 'transfer' &&
        !stored.hasHistograms &&
        (each.delay?.histogram ?? each.variation?.histogram ?? each.excess?.histogram)
      ) {
        learned.hasHistograms = true;
      }
    }
  }
  return learned;
}

/** So that it seldom changes. */
const roundedUp = (length: number): number => 2 ** Math.ceil(Math.log2(length));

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
  savedSlices = 1;
  isSaved = false;
  /** Made when first needed, because a network has many subjects and none of them has slices. */
  #index: { readonly byKey: Map<string, number>; readonly recent: WeakMap<Labels, number> } | undefined;

  constructor(number: number, stored: StoredSubject) {
    this.number = number;
    this.stored = stored;
  }

  get #numbers(): { byKey: Map<string, number>; recent: WeakMap<Labels, number> } {
    return (this.#index ??= { byKey: new Map([[labelsKey(WHOLE), 0]]), recent: new WeakMap() });
  }

  /** Numbers all of them, or throws `InputError` and numbers none. */
  admitSlices(slices: Iterable<Labels>): void {
    const { byKey, recent } = this.#numbers;
    const unknown = [...new Set(slices)].filter((slice) => !recent.has(slice));
    const added = new Set(unknown.map(labelsKey).filter((key) => !byKey.has(key)));
    if (this.slices.length + added.size > LIMITS.slices) {
      throw new InputError(
        `${quote(this.stored.subject.name)} would have more than ${formatCount(LIMITS.slices)} slices, which is the limit. Slice by something with fewer values.`,
      );
    }
    for (const slice of unknown) this.numberOfSlice(slice);
  }

  numberOfSlice(slice: Labels): number {
    const { byKey, recent } = this.#numbers;
    let number = recent.get(slice) ?? byKey.get(labelsKey(slice));
    if (number === undefined) byKey.set(labelsKey(slice), (number = this.slices.push(slice) - 1));
    recent.set(slice, number);
    return number;
  }
}

/** The subjects and slices, held in memory and saved with the transaction that first uses them. */
export class Catalogue {
  readonly #byNumber = new Map<number, Entry>();
  #nextNumber = 0;
  readonly #byKey = new Map<string, Entry>();
  readonly #unsaved = new Set<Entry>();
  readonly #respanned = new Set<Entry>();

  static async load(connection: DuckDBConnection): Promise<Catalogue> {
    const rowsOf = async (sql: string): Promise<unknown[][]> =>
      (await connection.runAndReadAll(sql)).getRows();
    const catalogue = new Catalogue();
    const spans = new Map(
      ((await rowsOf('SELECT subject, start, "end" FROM spans')) as number[][]).map(
        ([number, start, end]) => [number, { start, end }],
      ),
    );
    for (const row of await rowsOf(
      'SELECT subject, profile, expired, notes FROM subjects ORDER BY subject',
    )) {
      const [number, profile, expired, notes] = row as [number, string, string | null, string | null];
      const { longest, ...rest } = JSON.parse(profile) as Profile & { longest: number | null };
      const entry = catalogue.#add(
        new Entry(number, {
          ...rest,
          longest: longest ?? Infinity,
          expired: JSON.parse(expired ?? '[]') as Period[],
          notes:
            notes === null
              ? undefined
              : { ...(JSON.parse(notes) as TimelineNotes), span: spans.get(number)! },
        }),
      );
      entry.isSaved = true;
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

  /** Saved with the transaction, by `save`. */
  update(entry: Entry, fields: Partial<StoredSubject>): void {
    entry.stored = { ...entry.stored, ...fields };
    this.#unsaved.add(entry);
  }

  /** A span grows with every poll, so it has a small table of its own, and the rest is written only if it differs. */
  note(entry: Entry, notes: TimelineNotes): void {
    const before = entry.stored.notes;
    const isSame = (key: keyof TimelineNotes): boolean =>
      key === 'span' ||
      before?.[key] === notes[key] ||
      JSON.stringify(before?.[key]) === JSON.stringify(notes[key]);
    if (!NOTED.every(isSame)) this.#unsaved.add(entry);
    if (before?.span.start !== notes.span.start || before.span.end !== notes.span.end) {
      this.#respanned.add(entry);
    }
    entry.stored = { ...entry.stored, notes };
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
      longest: 0,
      expired: [],
    });
    const batches = observations.filter((observation) => observation.kind === 'attempt');
    if (batches.length > 0) entry.admitSlices(batches.flatMap(slicesIn));
    if (isNew) this.#add(entry);
    const learned = learnedFrom(subject, observations, entry.stored);
    if (isNew || entry.slices.length > entry.savedSlices || Object.keys(learned).length > 0) {
      this.update(entry, learned);
    }
    return entry;
  }

  async save({ connection, bulk }: Transaction): Promise<void> {
    const [entries, respanned] = [[...this.#unsaved], [...this.#respanned]];
    this.#unsaved.clear();
    this.#respanned.clear();
    await deleteOf(
      connection,
      entries.filter(({ isSaved }) => isSaved),
      'subjects',
    );
    const texts = entries.map(({ stored: { expired, notes, ...profile } }) => [
      JSON.stringify(profile),
      expired.length > 0 ? JSON.stringify(expired) : '',
      notes ? JSON.stringify({ ...notes, span: undefined }) : '',
    ]);
    await bulk.append('subjects', entries.length, [
      entries.map(({ number }) => number),
      ...[0, 1, 2].map((column) => texts.map((row) => row[column])),
    ]);
    for (const entry of entries) {
      const added = entry.slices.slice(entry.savedSlices).map((labels) => JSON.stringify(labels));
      await bulk.append('slices', added.length, [
        entry.number,
        added.map((_, index) => entry.savedSlices + index),
        added,
      ]);
      entry.isSaved = true;
      entry.savedSlices = entry.slices.length;
    }
    await deleteOf(connection, respanned, 'spans');
    await bulk.append('spans', respanned.length, [
      respanned.map(({ number }) => number),
      ...(['start', 'end'] as const).map((edge) => respanned.map(({ stored }) => stored.notes!.span[edge])),
    ]);
  }

  #add(entry: Entry): Entry {
    this.#byNumber.set(entry.number, entry);
    this.#nextNumber = entry.number + 1;
    this.#byKey.set(subjectKey(entry.stored.subject), entry);
    return entry;
  }
}
