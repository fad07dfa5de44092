import { InputError } from '../errors.ts';
import type { SubjectEvidence } from '../evidence/evidence.ts';
import { formatDuration, quote } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { NONE } from '../observations.ts';
import { compareText, type Labels, labelsKey, type Subject } from '../subject.ts';
import { HOUR, SECOND } from '../time/duration.ts';
import { hullOf, type Period, within } from '../time/period.ts';
import { TimeZone } from '../time/zone.ts';
import { Warnings } from '../warnings.ts';
import { OBJECT_LABELS } from './catalogue.ts';
import { countCalls, type Counted, LONG_CALLS, nothingCounted } from './count-calls.ts';
import { addTo, AT, COUNT_NAMES, type Counts, noCounts } from './counts.ts';
import { dataSetsOf, type Recorded } from './data-sets.ts';
import { groupingBy, isBothWay } from './grouping.ts';
import type { Measurement } from './measurement.ts';
import { cutAtQuarters, Days } from './profile.ts';
import { PushedCounter } from './pushed.ts';
import { accumulationPeriods, tooManyDataSets } from './recording.ts';
import { unmatchedNames, UNPLACED_OVERFLOW } from './remarks.ts';
import type { MeasuredObject, TrafficReport } from './report.ts';

/** A call is written down as it ends, and few last longer. */
const UNSETTLED = HOUR;

export interface Bounds {
  /** The accumulation periods that overlap it are measured. */
  readonly range: Period;
  /** When it was recording, in time order. A period that is partly outside is cut. */
  readonly active: readonly Period[];
  /** If more calls may still come. */
  readonly now?: number;
}

interface Found {
  readonly exchange: Subject;
  readonly labels: Labels;
  readonly calls: Counts[];
  counted?: Counted;
  readonly pushed: Map<string, PushedCounter>;
}

const keyOf = ({ name, labels }: Subject, more: Labels = {}): string =>
  JSON.stringify(name) + labelsKey({ ...labels, ...more });

/** Carries out one measurement on the evidence of any number of subjects. */
export class Measurer {
  /** From the first instant that is recorded to the last. `undefined` if there is none. */
  readonly period: Period | undefined;
  readonly #measurement: Measurement;
  readonly #by: readonly string[];
  readonly #zone: TimeZone;
  readonly #periods: Recorded[];
  readonly #cells: (Period & { readonly period: number })[];
  readonly #found = new Map<string, Found>();
  /** The exchanges whose counts are from calls. */
  readonly #withCalls = new Set<string>();
  readonly #warnings = new Warnings();

  constructor(measurement: Measurement, { range, active, now = Infinity }: Bounds) {
    this.#measurement = measurement;
    this.#by = measurement.type?.by ?? [...new Set(measurement.by)];
    this.#zone = new TimeZone(measurement.timeZone);
    this.#periods = accumulationPeriods(measurement, this.#zone, range)
      .map((period) => ({
        ...period,
        parts: within(active, { ...period, end: Math.min(period.end, now) }),
        isProvisional: period.end + UNSETTLED > now,
      }))
      .filter(({ parts }) => parts.length > 0);
    this.#cells = this.#periods.flatMap(({ parts }, period) =>
      parts.flatMap(cutAtQuarters).map((cell) => ({ ...cell, period })),
    );
    this.period = this.#cells.length > 0 ? hullOf(this.#cells) : undefined;
  }

  readonly warn = this.#warnings.warn;

  wantsCallsOf({ name }: Subject): boolean {
    const { exchanges, type } = this.#measurement;
    return (exchanges?.includes(name) ?? true) && (type?.fromCalls ?? true);
  }

  /** A subject with just the labels of this kind of object. */
  wantsCountersOf({ name, labels }: Subject): boolean {
    const { exchanges, type } = this.#measurement;
    const own = Object.keys(labels).filter((label) => OBJECT_LABELS.has(label));
    return (
      type !== undefined &&
      (exchanges?.includes(name) ?? true) &&
      own.length === this.#by.length &&
      own.every((label) => this.#by.includes(label))
    );
  }

  /** Of a subject that has calls, if not in this period. They begin up to `LONGEST_CALL` before it. */
  addCalls({ subject, attempts }: SubjectEvidence): void {
    const { type, objects: listed = [] } = this.#measurement;
    if (type?.flows && attempts.calls.some(({ flow, part }) => !flow && part !== 'leg')) {
      return this.warn({
        code: 'no-flows',
        message: `Type ${type.type} needs to know which calls are from and to lines, and those of ${quote(subject.name)} do not all say. Read them with line groups, or push its counters.`,
      });
    }
    this.#withCalls.add(keyOf(subject));
    const numbers = new Map<Found, number>();
    const grouping = groupingBy(this.#by, type?.flows, (labels) => {
      const found = this.#find(subject, labels);
      if (found && !numbers.has(found)) numbers.set(found, numbers.size);
      return found ? numbers.get(found)! : NONE;
    });
    let byNumber: Found[] | undefined;
    let dataSets = 0;
    const { objects, hasLongCalls } = countCalls(attempts, this.#cells, grouping, (object, cell, counts) => {
      const { calls } = (byNumber ??= [...numbers.keys()])[object];
      const { period } = this.#cells[cell];
      if (!calls[period] && ++dataSets > LIMITS.dataSets) throw tooManyDataSets();
      addTo((calls[period] ??= noCounts()), counts);
    });
    for (const [found, number] of numbers) found.counted = objects[number];
    if (hasLongCalls) this.warn(LONG_CALLS);
    // An object that was asked for is reported even if it was idle.
    const asked =
      this.#by.length === 0
        ? [[]]
        : listed.map((name) => (this.#by.length === 1 ? [name] : name.split(' / ')));
    for (const values of asked.filter(({ length }) => length === this.#by.length)) {
      const found = this.#find(
        subject,
        Object.fromEntries(this.#by.map((label, place) => [label, values[place]])),
      );
      if (found) found.counted ??= nothingCounted();
    }
  }

  addCounters({ subject, levels }: SubjectEvidence): void {
    const { counters, gauges } = this.#measurement.type!;
    const exchange = {
      name: subject.name,
      labels: Object.fromEntries(
        Object.entries(subject.labels).filter(([label]) => !this.#by.includes(label)),
      ),
    };
    const labels = Object.fromEntries(this.#by.map((label) => [label, subject.labels[label]]));
    for (const entity of [...counters, ...gauges]) {
      const own = levels.filter(({ name }) => name === entity);
      if (own.length > 0) this.#find(exchange, labels)?.pushed.set(entity, new PushedCounter(own));
    }
  }

  finish(): TrafficReport {
    const { type, accumulation } = this.#measurement;
    const found = this.period
      ? [...this.#found.values()].filter(
          ({ exchange, labels, counted, pushed }) =>
            (counted ?? pushed.size > 0) && this.#isAsked(exchange, labels),
        )
      : [];
    if (found.length * this.#periods.length > LIMITS.dataSets) throw tooManyDataSets();
    const days = new Days(this.#cells, this.#zone);
    const objects = found
      .map((each) => this.#resultOf(each, days))
      .sort(
        (a, b) =>
          compareText(a.exchange, b.exchange) ||
          compareText(a.name, b.name) ||
          compareText(labelsKey(a.labels), labelsKey(b.labels)),
      );
    if (this.period) unmatchedNames(this.#measurement, objects).forEach(this.warn);
    return {
      schema: 1,
      timeZone: this.#zone.name,
      type: type?.type ?? null,
      accumulationSeconds: accumulation / SECOND,
      objects,
      sources: [],
      warnings: this.#warnings.all,
    };
  }

  #nameOf(exchange: Subject, labels: Labels): string {
    return this.#by.map((label) => labels[label] || '(none)').join(' / ') || exchange.name;
  }

  #isAsked(exchange: Subject, labels: Labels): boolean {
    return this.#measurement.objects?.includes(this.#nameOf(exchange, labels)) ?? true;
  }

  /** Overflow that names no trunk group may have been any group's. */
  #withOverflowInDoubt({ exchange, labels, calls }: Found): Counts[] {
    const unplaced = labels.trunkGroup
      ? this.#found.get(keyOf(exchange, { ...labels, trunkGroup: '' }))
      : undefined;
    const own = calls.slice();
    unplaced?.calls.forEach((counts, period) => {
      if (counts[AT.overflow] === 0) return;
      own[period] = (own[period] ?? noCounts()).with(AT.overflow, NaN);
      this.warn(UNPLACED_OVERFLOW);
    });
    return own;
  }

  /** `undefined` for an object that is not needed. */
  #find(exchange: Subject, labels: Labels): Found | undefined {
    if (!this.#isAsked(exchange, labels) && labels.trunkGroup !== '') return undefined;
    const key = keyOf(exchange, labels);
    if (!this.#found.has(key)) this.#found.set(key, { exchange, labels, calls: [], pushed: new Map() });
    return this.#found.get(key);
  }

  #resultOf(found: Found, days: Days): MeasuredObject {
    const { exchange, labels, counted = nothingCounted(), pushed } = found;
    const { type, circuits, accumulation, counterInterval = accumulation } = this.#measurement;
    const name = this.#nameOf(exchange, labels);
    // Two sources would not count alike, so one that pushes any count of calls is taken to push them all.
    const isFromCalls =
      this.#withCalls.has(keyOf(exchange)) && !COUNT_NAMES.some((count) => pushed.has(count));
    const evidence = {
      calls: isFromCalls ? this.#withOverflowInDoubt(found) : undefined,
      isBothWay: isBothWay(this.#by),
      pushed,
      circuits:
        typeof circuits === 'object'
          ? Object.hasOwn(circuits, name)
            ? circuits[name]
            : undefined
          : circuits,
    };
    const { total, dataSets, hasGaps } = dataSetsOf(this.#periods, evidence, type, counterInterval);
    if (hasGaps) {
      this.warn({
        code: 'uneven-counters',
        message: `Some counters do not have one reading for each ${formatDuration(counterInterval / SECOND)} of a data set, and are not known there. If they are pushed at another interval, set counterInterval.`,
      });
    }
    return {
      exchange: exchange.name,
      name,
      labels: { ...exchange.labels, ...labels },
      total,
      ...(isFromCalls && { traffic: days.profileOf(counted) }),
      dataSets,
    };
  }
}

/** A measurement of evidence that is all at hand. */
export function measureTraffic(
  subjects: readonly SubjectEvidence[],
  measurement: Measurement,
  bounds: Bounds,
): TrafficReport {
  const measurer = new Measurer(measurement, bounds);
  if (!measurer.period) {
    throw new InputError('no recording period lies in that time. Check --from, --to, --days and --hours.');
  }
  for (const evidence of subjects) {
    if (evidence.attempts.calls.length > 0 && measurer.wantsCallsOf(evidence.subject)) {
      measurer.addCalls(evidence);
    }
    if (measurer.wantsCountersOf(evidence.subject)) measurer.addCounters(evidence);
  }
  return measurer.finish();
}
