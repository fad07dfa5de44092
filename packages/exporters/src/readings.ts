import {
  type Amounts,
  amountsPerUnit,
  bucketsOf,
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
  ratio,
  SECOND,
  type StateName,
  type Subject,
  subjectKey,
  type Timeline,
  totalsOf,
  type Unit,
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
  readonly latest: ReadonlyMap<string, number>;
  readonly worst: ReadonlyMap<string, number>;
  readonly state: StateName;
  readonly isEstimate: boolean;
  readonly parameters: Parameters;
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

export const DEFAULT_WINDOWS = ['5m', '1h', '1d'];
/** A subject judged by its attempts is in no known state once they stop for this long. */
const QUIET = 5 * MINUTE;

/** Turns each round of evaluations into readings, and carries the totals from one round to the next. */
export class Readings {
  current: readonly Reading[] = [];
  /** In milliseconds. */
  windows: readonly number[];
  #subjects = new Map<string, { method: string; series: Map<string, Series> }>();

  constructor(windows: readonly number[]) {
    this.windows = windows;
  }

  /** The longest window, up to the end of this minute. */
  periodAt(now: number): Period {
    const end = endOfMinute(now);
    return { start: end - Math.max(...this.windows), end };
  }

  /** If `isPast`, what the evaluations hold was there before, and is not added to the totals. */
  update(evaluated: readonly Evaluated[], now: number, isPast = false): void {
    const before = this.#subjects;
    this.#subjects = new Map();
    this.current = evaluated.flatMap(({ subject, definition, method, evaluations }) => {
      const known = before.get(subjectKey(subject));
      const series = new Map(evaluations.length === 0 ? known?.series : []);
      this.#subjects.set(subjectKey(subject), { method, series });
      return evaluations.map((evaluation): Reading => {
        const key = labelsKey(evaluation.slice ?? {});
        const own = known?.series.get(key) ?? { since: now, totals: {} };
        series.set(key, own);
        const totals = totalsAfter(own, evaluation, now, isPast || (known?.method ?? method) !== method);
        const labels = { ...subject.labels, ...evaluation.slice };
        return {
          subject: subject.name,
          labels,
          definition,
          since: own.since,
          totals,
          ...figuresOf(evaluation, this.windows, now),
        };
      });
    });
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

function figuresOf(
  evaluation: Evaluation,
  windows: readonly number[],
  now: number,
): Pick<Reading, 'latest' | 'worst' | 'state' | 'isEstimate' | 'parameters'> {
  const { timeline } = evaluation;
  const minutes = [...bucketsOf(timeline.minutes, 1)];
  const curve = new WindowedCurve(timeline.minutes, timeline.period);
  const latest = (size: number): number | null => {
    const recent = minutes.filter(({ minute }) => minute > minuteOf(now - size));
    const total = (account: 'good' | 'bad'): number =>
      recent.reduce((soFar, amounts) => soFar + amounts[account], 0);
    return ratio(total('good'), total('good') + total('bad'));
  };
  const byWindow = (
    sizes: readonly number[],
    figure: (size: number) => number | null | undefined,
  ): Map<string, number> =>
    new Map(
      sizes.flatMap((size) => {
        const value = figure(size);
        return typeof value === 'number' ? [[nameOf(size), value] as const] : [];
      }),
    );
  const shorter = [MINUTE, ...windows].filter((size) => size < Math.max(...windows));
  const lastWithEvidence = minutes.findLast(
    ({ minute, good, bad }) => good + bad > 0 && minute <= minuteOf(now),
  );
  return {
    latest: byWindow(windows, latest),
    worst: byWindow(shorter, (size) => curve.worst(size)?.availability),
    state: stateOf(evaluation, lastWithEvidence?.minute, now),
    isEstimate: (evaluation.parameters.estimatedAttempts ?? 0) > 0,
    parameters: { ...evaluation.parameters, ...outageStatistics(timeline, totalsOf(timeline.minutes)) },
  };
}

function stateOf({ timeline, attempts }: Evaluation, lastMinute: number | undefined, now: number): StateName {
  if (timeline.stretches && !attempts) {
    const states = timeline.stretches
      .filter(({ start, end }) => start <= now && now < end)
      .map(({ state }) => state);
    return (['down', 'unknown', 'up'] as const).find((state) => states.includes(state)) ?? 'unknown';
  }
  if (lastMinute === undefined || lastMinute <= minuteOf(now - QUIET)) return 'unknown';
  return timeline.outages.some(({ start, end }) => start <= lastMinute * MINUTE && lastMinute * MINUTE < end)
    ? 'down'
    : 'up';
}

/** "1h30m", as Prometheus writes a duration. */
function nameOf(size: number): string {
  const name = formatDuration(size / SECOND)
    .replace('min', 'm')
    .replaceAll(' ', '');
  return parseDuration(name) === size ? name : `${size / MINUTE}m`;
}
