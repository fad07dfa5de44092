import { type AttemptBatch, DAY, InputError, overlaps, widen } from '@availkit/core';
import type {
  Labels,
  Observation,
  ObservationKind,
  Period,
  Profile,
  Remark,
  Settings,
  SliceSums,
  State,
  Stretch,
  Subject,
  Tally,
  Transfer,
} from '@availkit/core';

/** What is known of a subject's timeline besides its contents. The store keeps it and does not look inside. */
export interface TimelineNotes {
  /** From the minute of the first observation to the end of the minute of the last. */
  readonly span: Period;
  /** What the timeline was made by, for people to read and to tell a change by. Empty while it is being remade. */
  readonly method: string;
  /** The kind of evidence that a built-in definition made it from, if any. */
  readonly reads?: ObservationKind;
  /** Why that method cannot judge the evidence, if it cannot. */
  readonly fault?: string;
  /** When to try again, if the fault may pass. */
  readonly retryAt?: number;
  /** Methods that still stand for the time before `until`, because its evidence had expired when they changed. */
  readonly earlierMethods: readonly { readonly until: number; readonly method: string }[];
  /** What the definition last said, if the timeline is of stretches. */
  readonly evaluated?: {
    readonly settings: Settings;
    readonly resolutionSeconds: number | null;
    readonly warnings: readonly Remark[];
  };
}

export interface StoredSubject extends Profile {
  /** Whole days whose evidence has been deleted, and the time that it spoke for, in time order. */
  readonly expired: readonly Period[];
  /** No state or transfer of it speaks for longer, in milliseconds. A sample with no trust of its own does not count. */
  readonly longest: number;
  /** Whether any of its transfers has a histogram. */
  readonly hasHistograms?: boolean;
  /** Left out until its timeline is first revised. */
  readonly notes?: TimelineNotes;
}

/** Where a timeline depends on evidence that has expired, so that none can be added or taken out. */
export function closedPeriods({ expired }: StoredSubject): Period[] {
  return expired.map((days) => widen(days, DAY));
}

export function hasExpiredIn({ expired }: StoredSubject, period: Period): boolean {
  return expired.some((days) => overlaps(days, period));
}

/** One subject's observations of one kind that begin in a period or last into it. */
export interface EvidenceRange {
  readonly subject: Subject;
  readonly kind: ObservationKind;
  /** Only the levels of this name. */
  readonly level?: string;
  readonly period: Period;
}

/** Whole minutes that evidence has arrived for, or has been taken out of. */
export interface Change extends Period {
  readonly subject: Subject;
  readonly kind: ObservationKind;
  /** Whether it includes a stretch that has not ended, or one that begins with such a stretch and so may end it. */
  readonly isOpen: boolean;
  /** If evidence was taken out, the span of what is left. */
  readonly spanLeft?: Period;
}

/** What takes the place of a period of a timeline. */
export type Revision =
  | { readonly period: Period; readonly sums: readonly SliceSums[] }
  | { readonly period: Period; readonly stretches: readonly Stretch[] };

/** One subject's share of a revision of many. */
export interface PartRevision {
  readonly subject: Subject;
  readonly notes: TimelineNotes;
  readonly stretches: readonly Stretch[];
  readonly tallies: readonly Tally[];
}

export interface TallyOptions {
  readonly byQuarter: boolean;
  /** They can be a hundred times the size of the rest. */
  readonly histograms?: boolean;
}

export interface StretchRevision {
  readonly subject: Subject;
  readonly notes: TimelineNotes;
  /** Each takes the place of its period, in this order. */
  readonly parts: readonly { readonly period: Period; readonly stretches: readonly Stretch[] }[];
}

/** What is on the first three can only be added to. */
export type Shelf =
  | 'corrections'
  | 'statements'
  | 'statement-files'
  | 'alerts'
  | 'deliveries'
  | 'tests'
  | 'measurements'
  | 'measurement-outputs';

export interface Document {
  readonly key: string;
  readonly body: string;
}

/** With no body, it deletes the document. */
export interface DocumentChange {
  readonly shelf: Shelf;
  readonly key: string;
  readonly body?: string;
}

/**
 * Evidence, which is never altered, and the timelines made from it. A store decides nothing about
 * availability. It may hand back repeats, which the engine drops. Each read sees one moment.
 */
export interface Store {
  subjects(): Promise<StoredSubject[]>;
  subject(subject: Subject): Promise<StoredSubject | undefined>;
  /** Those with labels that its attempts have had. */
  slices(subject: Subject): Promise<Labels[]>;

  /**
   * Resolves once all the observations are durable, with users as keyed hashes. Rejects with `InputError` if they pass
   * a limit, and with `Unavailable` if a retry may work. `source` is a number below 2^48 for the file that they are from.
   */
  append(subject: Subject, observations: readonly Observation[], source?: number): Promise<void>;
  /** Takes out a source's evidence, and any subject that is left with none. Returns how many rows that was. */
  removeSource(source: number): Promise<number>;
  /** Deletes a subject, with its evidence and its timeline. */
  forget(subject: Subject): Promise<void>;
  /**
   * In no particular order, and with users as numbers. A stretch that has not ended comes with all that begin at
   * the same instant.
   */
  evidence(range: EvidenceRange): AsyncIterable<Observation[]>;
  /** Of each subject, those that begin in the period, in no particular order. */
  statesAndTransfers(
    subjects: readonly Subject[],
    period: Period,
  ): Promise<{ states: State[]; transfers: Transfer[] }[]>;
  /** Likewise, and with repeats. They are all held in memory. */
  attempts(subjects: readonly Subject[], period: Period): Promise<AttemptBatch[][]>;
  /** Of each subject, how many begin in the period, with repeats. */
  countOfEach(subjects: readonly Subject[], kind: ObservationKind, period: Period): Promise<number[]>;
  /** With repeats. It stops at `enough`, so that asking whether there is much does not cost as much. */
  countEvidence(range: EvidenceRange, enough?: number): Promise<number>;
  /** From the `count`th instant with an observation before the period to the `count`th after, or as far as they go. */
  neighbourhood(range: EvidenceRange, count: number): Promise<Period>;

  /** What has arrived since the last call; at first, since the last mark that was applied. */
  changes(): Promise<{ changes: Change[]; mark: number }>;
  /** Records that the timelines hold every change up to a mark. */
  changesApplied(mark: number): Promise<void>;
  /** All at once, or not at all. */
  revise(subject: Subject, notes: TimelineNotes, revision?: Revision): Promise<void>;
  /** Puts stretches and tallies in place of the same period of each subject, all at once. */
  reviseMany(period: Period, revisions: readonly PartRevision[]): Promise<void>;
  /** All at once. */
  reviseStretches(revisions: readonly StretchRevision[]): Promise<void>;
  /** The minutes that begin in the period and, if asked for, the down runs that overlap it. */
  sums(subject: Subject, period: Period, options: { downRuns: boolean }): Promise<SliceSums[]>;
  /** Of each subject, those that overlap the period, uncut. */
  stretches(subjects: readonly Subject[], period: Period): Promise<Stretch[][]>;
  /** Of each subject, the quarter-hours that begin in the period, in time order; or else their total. */
  tallies(subjects: readonly Subject[], period: Period, options: TallyOptions): Promise<Tally[][]>;

  /** Those whose keys begin so, in the order of their keys. The store does not look inside them. */
  documents(shelf: Shelf, prefix?: string): Promise<Document[]>;
  /** All at once, or not at all. Each key comes once. Rejects with `InputError` if it would alter what is kept for good. */
  writeDocuments(changes: readonly DocumentChange[]): Promise<void>;

  /** Deletes days of evidence that both happened and arrived before an instant, and tidies up. Timelines stay. */
  expire(before: number): Promise<void>;
  /** Writes a consistent copy of everything to a new file, while other work goes on. */
  backup(file: string): Promise<void>;
  /** Puts a backup, which is used up, in place of everything. Returns where what it replaced is kept, if anything. */
  restore(file: string): Promise<string | undefined>;
  /** A folder for files on their way in or out, emptied at each start. */
  readonly workFolder: string;
  health(): Promise<StoreHealth>;
  close(): Promise<void>;
}

export interface StoreHealth {
  /** Why it cannot take evidence now, if it cannot. */
  readonly fault?: string;
  readonly bytes: number;
  readonly freeBytes: number;
}

/** Another process has the data directory. */
export class InUse extends InputError {}

/** A passing fault, such as a full disk. Nothing was acknowledged, and the caller should try again later. */
export class Unavailable extends Error {
  override readonly name = 'Unavailable';
}
