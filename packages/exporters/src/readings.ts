import {
  type Amounts,
  amountsPerUnit,
  endOfMinute,
  type Evaluation,
  formatDuration,
  type Labels,
  labelsKey,
  MINUTE,
  minuteOf,
  outageStatistics,
  type Parameters,
  parseDuration,
  type Period,
  SECOND,
  STATE_NAMES,
  type StateName,
  type Subject,
  subjectKey,
  type Timeline,
  totalsOf,
  type Unit,
  type Verdict,
  WindowedCurve,
} from '@availkit/core';
import { RisingTotals } from './rising-totals.ts';

/** How one subject, or one slice of it, stands now. */
export interface Reading {
  readonly subject: string;
  readonly labels: Labels;
  readonly definition: string;
  /** When the totals began. */
  readonly since: number;
  /** They never fall. */
  readonly totals: Partial<Record<Unit, Amounts>>;
  /** By the name of the window. One with no evidence has no entry. */
  readonly latest: Readonly<Record<string, number>>;
  readonly worst: Readonly<Record<string, number>>;
  readonly state: StateName;
  readonly isEstimate: boolean;
  readonly parameters: Parameters;
  /** Against the definition's limits, if anything was checked. */
  readonly verdict?: Verdict;
}

export interface Evaluated {
  readonly subject: Subject;
  readonly definition: string;
  /** Changes when the past is judged anew, which is not new evidence and must not be counted as if it were. */
  readonly method: string;
  /** Over the period that `Readings.periodAt` gave. With none, the subject has no reading this time. */
  readonly evaluations: readonly Evaluation[];
}

interface Series {
  readonly since: number;
  readonly totals: Partial<Record<Unit, RisingTotals>>;
}

interface Known {
  readonly method: string;
  /** By slice. */
  readonly series: Map<string, Series>;
}

export const DEFAULT_WINDOWS = ['5m', '1h', '1d'];
/** A subject judged by its attempts is in no known state once they stop for this long. */
const QUIET = 5 * MINUTE;

/** Turns each round of evaluations into readings, and carries the totals from one round to the next. */
export class Readings {
  current: readonly Reading[] = [];
  /** In milliseconds. */
  windows: readonly number[];
  #subjects = new Map<string, Known>();

  constructor(windows: readonly number[]) {
    this.windows = windows;
  }

  /** The longest window, up to the end of this minute. */
  periodAt(now: number): Period {
    const end = endOfMinute(now);
    return { start: end - Math.max(...this.windows), end };
  }

  /** If `isPast`, what the evaluations hold was there before, and is not added to the totals. */
  async update(
    all: Iterable<Evaluated> | AsyncIterable<Evaluated>,
    now: number,
    isPast = false,
  ): Promise<void> {
    const subjects = new Map<string, Known>();
    const readings: Reading[] = [];
    const windows = this.windows.map((size) => ({ size, name: nameOf(size) }));
    for await (const { subject, definition, method, evaluations } of all) {
      const known = this.#subjects.get(subjectKey(subject));
      const series = new Map(evaluations.length === 0 ? known?.series : []);
      subjects.set(subjectKey(subject), { method, series });
      for (const evaluation of evaluations) {
        const key = labelsKey(evaluation.slice ?? {});
        const own = known?.series.get(key) ?? { since: now, totals: {} };
        series.set(key, own);
        readings.push({
          subject: subject.name,
          labels: evaluation.slice ? { ...subject.labels, ...evaluation.slice } : subject.labels,
          definition,
          since: own.since,
          totals: totalsAfter(own, evaluation, now, isPast || (known?.method ?? method) !== method),
          ...figuresOf(evaluation, windows, now),
        });
      }
    }
    this.#subjects = subjects;
    this.current = readings;
  }
}

function totalsAfter(
  series: Series,
  { timeline, attempts }: Evaluation,
  now: number,
  isPast: boolean,
): Reading['totals'] {
  const totals: Reading['totals'] = {};
  const count = (unit: Unit, minutes: Timeline['minutes']): void => {
    // The latest clock time is unknown only because its evidence is on its way.
    const end = unit === 'seconds' ? minuteOf(now) - 1 : Infinity;
    const { good, bad, unknown, excluded } = (series.totals[unit] ??= new RisingTotals()).update(
      minutes,
      end,
      isPast,
    );
    const scale = amountsPerUnit(unit);
    totals[unit] = {
      good: good / scale,
      bad: bad / scale,
      unknown: unknown / scale,
      excluded: excluded / scale,
    };
  };
  count(timeline.unit, timeline.minutes);
  if (attempts) count('attempts', attempts);
  return totals;
}

const ONE_MINUTE = { size: MINUTE, name: '1m' };

function figuresOf(
  evaluation: Evaluation,
  windows: readonly (typeof ONE_MINUTE)[],
  now: number,
): Pick<Reading, 'latest' | 'worst' | 'state' | 'isEstimate' | 'parameters' | 'verdict'> {
  const { timeline, parameters, conformance } = evaluation;
  const curve = new WindowedCurve(timeline.minutes, timeline.period);
  const longest = Math.max(...windows.map(({ size }) => size));
  const [latest, worst]: Record<string, number>[] = [{}, {}];
  for (const { size, name } of windows) {
    const { good, bad } = totalsOf(timeline.minutes, minuteOf(now - size) + 1);
    if (good + bad > 0) latest[name] = good / (good + bad);
  }
  for (const { size, name } of [ONE_MINUTE, ...windows]) {
    const window = size < longest ? curve.worst(size) : undefined;
    if (window) worst[name] = window.availability;
  }
  return {
    latest,
    worst,
    state: stateOf(evaluation, now),
    isEstimate: (parameters.estimatedAttempts ?? 0) > 0,
    parameters: Object.assign(outageStatistics(timeline, totalsOf(timeline.minutes)), parameters),
    verdict: conformance?.checks.length ? conformance.verdict : undefined,
  };
}

function stateOf({ timeline, attempts }: Evaluation, now: number): StateName {
  if (timeline.stretches && !attempts) {
    const present = timeline.stretches.filter(({ start, end }) => start <= now && now < end);
    return STATE_NAMES.findLast((state) => present.some((each) => each.state === state)) ?? 'unknown';
  }
  for (let minute = minuteOf(now); minute > minuteOf(now - QUIET); minute--) {
    const { good, bad } = totalsOf(timeline.minutes, minute, minute + 1);
    if (good + bad === 0) continue;
    return timeline.outages.some(({ start, end }) => start <= minute * MINUTE && minute * MINUTE < end)
      ? 'down'
      : 'up';
  }
  return 'unknown';
}

/** "1h30m", as Prometheus writes a duration. */
function nameOf(size: number): string {
  const name = formatDuration(size / SECOND)
    .replace('min', 'm')
    .replaceAll(' ', '');
  return parseDuration(name) === size ? name : `${size / MINUTE}m`;
}
