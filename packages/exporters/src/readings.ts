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
  readonly ofSubject: string;
  readonly since: number;
  readonly totals: Partial<Record<Unit, RisingTotals>>;
  /** The last that it was in. */
  round: number;
  reading?: Reading;
}

export const DEFAULT_WINDOWS = ['5m', '1h', '1d'];
/** A subject judged by its attempts is in no known state once they stop for this long. */
const QUIET = 5 * MINUTE;

/** Turns each round of evaluations into readings, and carries the totals from one round to the next. */
export class Readings {
  /** In milliseconds. */
  windows: readonly number[];
  readonly #series = new Map<string, Series>();
  /** By subject, as of the last round. */
  #methods = new Map<string, string>();
  #round = 0;

  constructor(windows: readonly number[]) {
    this.windows = windows;
  }

  get current(): Reading[] {
    return [...this.#series.values()].flatMap(({ reading }) => reading ?? []);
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
    const windows = this.windows.map((size) => ({ size, name: nameOfWindow(size) }));
    const round = ++this.#round;
    const methods = new Map<string, string>();
    const unread = new Set<string>();
    for await (const { subject, definition, method, evaluations } of all) {
      const ofSubject = subjectKey(subject);
      const isJudgedAnew = (this.#methods.get(ofSubject) ?? method) !== method;
      methods.set(ofSubject, method);
      if (evaluations.length === 0) unread.add(ofSubject);
      for (const evaluation of evaluations) {
        const key = evaluation.slice ? ofSubject + labelsKey(evaluation.slice) : ofSubject;
        const series = this.#series.get(key) ?? { ofSubject, since: now, round, totals: {} };
        this.#series.set(key, series);
        // In place, so that a network's readings are not all held twice.
        series.reading = {
          subject: subject.name,
          labels: evaluation.slice ? { ...subject.labels, ...evaluation.slice } : subject.labels,
          definition,
          since: series.since,
          totals: totalsAfter(series, evaluation, now, isPast || isJudgedAnew),
          ...figuresOf(evaluation, windows, now),
        };
        series.round = round;
      }
    }
    this.#methods = methods;
    for (const [key, series] of this.#series) {
      if (series.round === round) continue;
      if (unread.has(series.ofSubject)) series.reading = undefined;
      else this.#series.delete(key);
    }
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

function stateOf({ timeline, attempts, lag = 0 }: Evaluation, now: number): StateName {
  if (timeline.stretches && !attempts) {
    const latest = timeline.stretches.reduce(
      (last, { start, end }) => (start <= now ? Math.max(last, end - 1) : last),
      0,
    );
    const at = latest < now && latest > now - lag ? latest : now;
    const present = timeline.stretches.filter(({ start, end }) => start <= at && at < end);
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
export function nameOfWindow(size: number): string {
  const name = formatDuration(size / SECOND)
    .replace('min', 'm')
    .replaceAll(' ', '');
  return parseDuration(name) === size ? name : `${size / MINUTE}m`;
}
