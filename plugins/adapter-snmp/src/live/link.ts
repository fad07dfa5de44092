import type { Labels, Observation, StateName, Subject, Transfer } from '@availkit/sdk';
import { Row } from '../profiles/row.ts';
import { type Columns, NOTHING_PARTIAL } from '../snapshot.ts';
import { type Counters, countersOf, type Counts, countsBetween, isComplete } from '../tracking/counts.ts';
import { Notes } from '../tracking/notes.ts';
import { speedOf, statusOf } from '../tracking/rows.ts';
import {
  type NotifiedStatus,
  type PolledStatus,
  StateTracker,
  type Status,
} from '../tracking/state-tracker.ts';
import { continuityBetween, type Moment } from './device-reader.ts';
import { type Device, type Outlet, trustFor } from './device.ts';
import { Fault } from './faults.ts';

export interface End {
  readonly device: Device;
  readonly name: string;
}

interface EndReading {
  readonly moment: Moment;
  readonly status: PolledStatus;
  readonly counters: Counters;
  /** Since the reading before. */
  readonly counts?: Counts;
  /** Whether it counts every kind of packet. */
  readonly isComplete: boolean;
}

const WORST_FIRST: readonly StateName[] = ['excluded', 'down', 'unknown', 'up'];

const nameOf = ({ device, name }: End): string => `${device.target.name}:${name}`;

/** Two interfaces that are joined. Both are read at once, each in one request, so that their counts compare. */
export class Link {
  readonly ends: readonly End[];
  readonly interval: number;
  readonly #subjects: readonly Subject[];
  readonly #outlet: Outlet;
  readonly #notes: readonly Notes[];
  readonly #states: StateTracker;
  readonly #counterAge: number;
  /** `doubt` is how many milliseconds apart the two ends' counts may have been taken. */
  #last: { readonly readings: EndReading[]; readonly time: number; readonly doubt: number } | undefined;
  /** As the last poll or trap left each end. */
  #statuses: Status[] = [];

  constructor(ends: readonly End[], labels: Labels | undefined, outlet: Outlet) {
    this.ends = ends;
    this.#outlet = outlet;
    this.interval = Math.max(...ends.map(({ device }) => device.target.settings.interval));
    this.#counterAge = Math.max(...ends.map(({ device }) => device.target.settings.counterAge));
    this.#states = new StateTracker(trustFor(this.interval), this.#counterAge);
    this.#notes = ends.map(({ device }) => new Notes(device.target.name, () => {}));
    this.#subjects = [ends, ends.toReversed()].map((pair) => {
      const [from, to] = pair.map(nameOf);
      return {
        name: `${from}->${to}`,
        labels: { ...labels, from, to },
        keyedByName: true,
        suggests: 'm2301',
      };
    });
    for (const { device, name } of ends) device.linked.add(name);
  }

  async turn(): Promise<void> {
    const last = this.#last;
    const [a, b] = await Promise.all(
      this.ends.map((end, side) => this.#read(end, last?.readings[side], this.#notes[side])),
    );
    if (!a || !b) return this.stop();
    const readings = [a, b];
    const time = Math.max(a.moment.time, b.moment.time);
    const asked = Math.min(...readings.map(({ moment }) => moment.time - moment.took));
    const doubt = time - asked + this.#counterAge;
    const isUnbroken =
      last !== undefined &&
      time - last.time <= trustFor(this.interval) &&
      readings.every(
        ({ moment }, side) => continuityBetween(last.readings[side].moment, moment) === 'continuous',
      );

    const states = isUnbroken ? [] : this.#states.lost();
    states.push(...this.#states.polled(time, joined([a.status, b.status], isUnbroken ? last.readings : [])));
    // An interval is put a millisecond early, as its samples are.
    this.#subjects.forEach((subject, side) => {
      const transfer =
        isUnbroken &&
        transferOf(readings[side], readings[1 - side], last.time - 1, time - 1, [last.doubt, doubt]);
      this.#outlet.write(subject, transfer ? [...states, transfer] : states);
    });
    this.#last = { readings, time, doubt };
    this.#statuses = [a.status, b.status];
  }

  notify(device: Device, ifIndex: string, time: number, status: NotifiedStatus): void {
    const side = this.ends.findIndex(
      (end) => end.device === device && device.interfaces.get(end.name)?.index === ifIndex,
    );
    if (side < 0 || !this.#last) return;
    const isHeld =
      this.#statuses[1 - side].state !== 'up' && worstOf([this.#statuses[1 - side], status]) !== status;
    this.#statuses[side] = status;
    if (isHeld) return;
    this.#writeBoth(this.#states.notified(time, worstOf(this.#statuses)));
  }

  /** The time since the last poll is unknown. */
  stop(): void {
    this.#writeBoth(this.#states.lost());
    this.#last = undefined;
  }

  #writeBoth(states: Observation[]): void {
    for (const subject of states.length > 0 ? this.#subjects : []) this.#outlet.write(subject, states);
  }

  /** What is amiss with a device or its counters is said by the device's own polls. */
  async #read(
    { device, name }: End,
    before: EndReading | undefined,
    notes: Notes,
  ): Promise<EndReading | undefined> {
    const { table, index } = device.interfaces.get(name) ?? {};
    if (!table || index === undefined) {
      const message = `${device.target.name} has no interface "${name}", which a link names. Use its ifName.`;
      return device.isAnswering ? void this.#outlet.warn({ code: 'link-end-missing', message }) : undefined;
    }
    const columns: Columns = new Map();
    const instances = device.reader.columns
      .filter((column) => table.columns.has(column))
      .map((column) => [column, index] as const);
    const moment = await device.reader.moment(instances, columns).catch((error: unknown) => {
      if (!(error instanceof Fault)) throw error;
    });
    if (!moment) return undefined;
    const snapshot = {
      columns,
      partial: NOTHING_PARTIAL,
      time: moment.time,
      uptime: moment.uptime,
      uptimeAt: moment.time,
    };
    const row = Row.at(snapshot, index, table.index)!;
    // Until the device's next poll, the index may be another interface's.
    if (String(table.name(row)) !== name.replace(/ #\d+$/, '')) return undefined;
    const { settings } = device.target;
    const after = countersOf(table, row)!;
    const interval = before && {
      name,
      before: before.counters,
      after,
      elapsed: moment.time - before.moment.time,
      counterAge: settings.counterAge,
      speed: speedOf(table, row, name, settings),
    };
    const counts = interval && countsBetween(table, row, interval, notes);
    return {
      moment,
      status: statusOf(table, row, snapshot),
      counters: after,
      counts,
      isComplete: isComplete(table, row),
    };
  }
}

function worstOf<Each extends Status>(statuses: readonly Each[]): Each {
  return statuses.toSorted((a, b) => WORST_FIRST.indexOf(a.state) - WORST_FIRST.indexOf(b.state))[0];
}

/** A link falls with the first of its ends to fall, and rises with the last to rise. */
function joined(statuses: readonly PolledStatus[], before: readonly EndReading[]): PolledStatus {
  const { state, cause } = worstOf(statuses);
  // While one end stays down, nothing that the other does matters.
  const isHeld =
    state !== 'up' &&
    statuses.some(
      (each, side) =>
        each.state === state &&
        before[side]?.status.state === state &&
        before[side].status.stamp === each.stamp,
    );
  const changed = isHeld ? [] : statuses.filter(({ stamp }, side) => stamp !== before[side]?.status.stamp);
  const hasWorsened =
    before.length > 0 &&
    WORST_FIRST.indexOf(state) < WORST_FIRST.indexOf(worstOf(before.map(({ status }) => status)).state);
  const times = changed.flatMap((each) =>
    hasWorsened && each.state !== state ? [] : (each.changedAt ?? []),
  );
  const changedAt = times.length === 0 ? undefined : hasWorsened ? Math.min(...times) : Math.max(...times);
  return { state, cause, changedAt, stamp: statuses.map(({ stamp }) => stamp).join() };
}

/** M.2301 §8.1, with the sender's counts going out and the receiver's coming in. */
function transferOf(
  from: EndReading,
  to: EndReading,
  time: number,
  end: number,
  doubts: readonly number[],
): Transfer | undefined {
  const { sent, sendErrored, sendDiscarded, octets } = from.counts ?? {};
  const { received, errored, discarded, unrecognised, receivedOctets } = to.counts ?? {};
  if (sent === undefined || received === undefined || sent + received === 0) return undefined;
  const delivered = received - (errored ?? 0) - (discarded ?? 0) - (unrecognised ?? 0);
  const [marginAtStart, marginAtEnd] = doubts.map((doubt) =>
    Math.ceil((Math.max(sent, received) * doubt) / (end - time)),
  );
  return {
    kind: 'transfer',
    time,
    end,
    ...{ sent, sendErrored, sendDiscarded, octets },
    ...{ received, errored, discarded, unrecognised, receivedOctets },
    // Packets that only one end counts would look lost.
    ...(from.isComplete && to.isComplete && { lost: sent - delivered, marginAtStart, marginAtEnd }),
  };
}
