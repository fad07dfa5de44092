import type { Observation, Remark, Subject } from '@availkit/sdk';
import type { Settings } from '../config.ts';
import type { Table } from '../profiles/profile.ts';
import type { Snapshot } from '../snapshot.ts';
import { type Counters, countersOf, countsBetween, countsOf } from './counts.ts';
import { Notes } from './notes.ts';
import { interfaceFilter } from './patterns.ts';
import { type NamedRow, rowsByName, speedOf, statusOf } from './rows.ts';
import { RunTracker } from './run-tracker.ts';
import { type NotifiedStatus, StateTracker } from './state-tracker.ts';

const NO_SUBJECTS = 'no interface passes the filter, or no row has the index that its profile gives.';

/** Why a device gave nothing. History rows that were left out have each had a warning. */
export function whyNoSubjects(warnings: readonly Remark[]): string {
  const last = warnings.findLast(({ code }) => /^(history|clock|zone|suspect|impossible)-/.test(code));
  return last ? last.message.replace(/^.*?: /, '') : NO_SUBJECTS;
}

export type Write = (subject: Subject, observations: Observation[]) => void;

export interface TrackerOptions {
  readonly name: string;
  readonly settings: Settings;
  /** How long a sample holds if nothing follows it. */
  readonly trust: number;
  readonly write: Write;
  readonly warn: (warning: Remark) => void;
}

interface Tracked {
  subject: Subject;
  readonly states: StateTracker;
  counters?: Counters;
  runs?: RunTracker;
}

/** Turns one device's snapshots, each beside the one before, into observations. */
export class DeviceTracker {
  readonly #options: TrackerOptions;
  readonly #isWanted: ReturnType<typeof interfaceFilter>;
  readonly #notes: Notes;
  readonly #rows = new Map<string, Tracked>();
  /** The time of the last snapshot, unless there has been a break since. */
  #since: number | undefined;
  #hasFound = false;

  constructor(options: TrackerOptions) {
    this.#options = options;
    this.#isWanted = interfaceFilter(options.settings);
    this.#notes = new Notes(options.name, options.warn);
  }

  /** Whether any row has been a subject. */
  get hasFound(): boolean {
    return this.#hasFound;
  }

  /** With `lookBack`, a snapshot that follows no other speaks for that much time before it. Returns its rows by name. */
  advance(tables: readonly Table[], snapshot: Snapshot, lookBack = 0): Map<string, NamedRow> {
    const named = rowsByName(tables, snapshot);
    const kept = new Set<string>();
    for (const [name, found] of named) {
      const subject = this.#subjectOf(name, found);
      if (!subject) continue;
      kept.add(name);
      const tracked = this.#rows.get(name) ?? {
        subject,
        states: new StateTracker(this.#options.trust, this.#options.settings.counterAge),
      };
      this.#rows.set(name, tracked);
      tracked.subject = subject;
      this.#write(
        tracked,
        found.table.run
          ? this.#ofProbe(tracked, name, found, snapshot, this.#since ?? snapshot.time - lookBack)
          : this.#ofCounters(tracked, name, found, snapshot, lookBack),
      );
    }
    for (const [name, tracked] of this.#rows) {
      if (kept.has(name)) continue;
      this.#write(tracked, tracked.states.lost());
      this.#rows.delete(name);
    }
    this.#since = snapshot.time;
    this.#notes.flush();
    return named;
  }

  /** The time since the last snapshot is unknown, and the next starts afresh. */
  lose(): void {
    for (const tracked of this.#rows.values()) {
      this.#write(tracked, tracked.states.lost());
      tracked.counters = undefined;
    }
    this.#since = undefined;
  }

  notify(ifIndex: string, time: number, status: NotifiedStatus): void {
    const tracked = [...this.#rows.values()].find(({ subject }) => subject.labels.ifIndex === ifIndex);
    if (tracked) this.#write(tracked, tracked.states.notified(time, status));
  }

  #write({ subject }: Tracked, observations: Observation[]): void {
    if (observations.length === 0) return;
    this.#hasFound = true;
    this.#options.write(subject, observations);
  }

  /** The same object as before, unless a label has changed. `undefined` if the filter leaves it out. */
  #subjectOf(name: string, { table, row }: NamedRow): Subject | undefined {
    const known = this.#rows.get(name)?.subject;
    row.isIncomplete = false;
    const texts = table.labels.map(([, formula]) => formula(row)?.toString());
    const isSame =
      row.isIncomplete || table.labels.every(([label], place) => known?.labels[label] === texts[place]);
    if (known && isSame) return known;
    const { name: device, settings } = this.#options;
    const own = table.labels.flatMap(([label], place) =>
      texts[place] === undefined ? [] : [[label, texts[place]] as const],
    );
    const labels = { ...settings.labels, device, ...Object.fromEntries(own) };
    return this.#isWanted(labels)
      ? { name: `${device}:${name}`, labels, keyedByName: true, suggests: table.suggests }
      : undefined;
  }

  #ofCounters(
    tracked: Tracked,
    name: string,
    { table, row }: NamedRow,
    snapshot: Snapshot,
    lookBack: number,
  ): Observation[] {
    const { settings } = this.#options;
    const { time } = snapshot;
    const [before, after] = [tracked.counters, (tracked.counters = countersOf(table, row))];
    // Under another index it may be another port, and its stamps do not compare.
    const observations: Observation[] = before && before.index !== row.index ? tracked.states.lost() : [];
    if (table.state) {
      observations.push(...tracked.states.polled(time, statusOf(table, row, snapshot), lookBack));
    }
    if (!before || !after) return observations;
    const elapsed = time - this.#since!;
    const speed = speedOf(table, row, name, settings);
    const interval = { name, before, after, elapsed, speed, counterAge: settings.counterAge };
    const counts = countsBetween(table, row, interval, this.#notes);
    // An interval with no packets says nothing, and most ports of most switches have none.
    if (counts && (counts.sent || counts.received || counts.circuit || counts.availableTime !== undefined)) {
      observations.push({ kind: 'transfer', time: this.#since!, end: time, ...counts });
    }
    return observations;
  }

  /** A result speaks for the time from `since`, in which its run took place. */
  #ofProbe(
    tracked: Tracked,
    name: string,
    found: NamedRow,
    snapshot: Snapshot,
    since: number,
  ): Observation[] {
    const { time } = snapshot;
    const { from, status, isNew } = (tracked.runs ??= new RunTracker()).advance(found, snapshot, since);
    const states = [
      ...(from > since ? tracked.states.lost() : []),
      ...tracked.states.resulted(from, time, status),
    ];
    const counts = isNew && countsOf(found.table, found.row, name, this.#notes);
    return counts ? [...states, { kind: 'transfer', time: from, end: time, ...counts }] : states;
  }
}
