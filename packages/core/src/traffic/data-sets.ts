// One object's figures in each accumulation period: from calls where they suffice, and else from pushed counters.
import { sum } from '../numbers.ts';
import type { Parameters } from '../report.ts';
import { SECOND } from '../time/duration.ts';
import { isoTime, type Period, totalLength } from '../time/period.ts';
import type { MeasurementType } from './catalogue.ts';
import {
  addTo,
  AT,
  COUNT_NAMES,
  type CountName,
  type Counts,
  countsAsFigures,
  indicatorsOf,
  known,
  noCounts,
} from './counts.ts';
import type { PushedCounter } from './pushed.ts';
import type { DataSet } from './report.ts';

/** An accumulation period. */
export interface Recorded extends Period {
  /** What was recorded of it. */
  readonly parts: readonly Period[];
  readonly isProvisional: boolean;
}

export interface ObjectEvidence {
  /** By accumulation period, if the counts are from calls. */
  readonly calls?: readonly (Counts | undefined)[];
  readonly isBothWay: boolean;
  readonly pushed: ReadonlyMap<string, PushedCounter>;
  readonly circuits?: number;
}

interface Sums {
  readonly time: number;
  readonly counts: Counts;
  /** By entity. A gauge is times the milliseconds that it held for. */
  readonly pushed: number[];
}

const isCount = (name: string): name is CountName => name in AT;

export function dataSetsOf(
  periods: readonly Recorded[],
  evidence: ObjectEvidence,
  type: MeasurementType | undefined,
  interval: number,
): { total: DataSet; dataSets: DataSet[]; hasGaps: boolean } {
  const { calls, pushed, circuits } = evidence;
  const { counters = [], gauges = [], ratios = {} } = type ?? {};
  const entities = [...counters.filter((name) => !calls || !isCount(name)), ...gauges];
  let hasGaps = false;

  const read = (name: string, part: Period): number => {
    const value = pushed.get(name)?.sumIn(part, interval) ?? NaN;
    hasGaps ||= Number.isNaN(value) && pushed.get(name)?.hasAnyIn(part) === true;
    return gauges.includes(name) ? value * interval : value;
  };
  const all = periods.map(({ parts }, place): Sums => ({
    time: totalLength(parts),
    counts: calls?.[place] ?? noCounts(),
    pushed: entities.map((name) => sum(parts.map((part) => read(name, part)))),
  }));

  const parametersOf = ({ time, counts, pushed: sums }: Sums): Parameters => {
    const own: Parameters = Object.fromEntries(
      entities.map((name, place) => [name, known(sums[place] / (gauges.includes(name) ? time : 1))]),
    );
    const circuitTime = pushed.has('circuitsInService')
      ? sums[entities.indexOf('circuitsInService')]
      : circuits && circuits * time;
    const figures = { ...(calls && countsAsFigures(counts, evidence.isBothWay)), ...own };
    const indicators = calls
      ? indicatorsOf(counts, time, circuitTime)
      : pushedIndicators(own, time, circuitTime);
    const more = Object.entries(ratios).map(
      ([name, [part, whole]]) => [name, known((figures[part] ?? NaN) / (figures[whole] ?? NaN))] as const,
    );
    return { ...figures, ...indicators, ...Object.fromEntries(more) };
  };
  const dataSetOf = (period: Period, sums: Sums, isPartial: boolean, isProvisional: boolean): DataSet => ({
    start: isoTime(period.start),
    end: isoTime(period.end),
    seconds: sums.time / SECOND,
    ...(isPartial && { partial: true }),
    ...(isProvisional && { provisional: true }),
    parameters: parametersOf(sums),
  });

  const total = {
    time: sum(all.map(({ time }) => time)),
    counts: noCounts(),
    pushed: entities.map((_, place) => sum(all.map((sums) => sums.pushed[place]))),
  };
  for (const { counts } of all) addTo(total.counts, counts);
  const dataSets = periods.map((period, place) =>
    dataSetOf(period, all[place], all[place].time < period.end - period.start, period.isProvisional),
  );
  const [first, last] = [periods[0], periods.at(-1)!];
  const whole = { start: first.parts[0].start, end: last.parts.at(-1)!.end };
  return { total: dataSetOf(whole, total, false, last.isProvisional), dataSets, hasGaps };
}

/** Only those that the type's entities could give. */
function pushedIndicators(entities: Parameters, time: number, circuitTime: number | undefined): Parameters {
  const countsWith = (valueOf: (name: CountName) => number): Counts => {
    const counts = Float64Array.from(COUNT_NAMES, (name) =>
      name in entities ? valueOf(name) * (name.endsWith('Seconds') ? SECOND : 1) : NaN,
    );
    // A type that has the volume of one way alone carries no other.
    const volumes = [AT.volumeSeconds, AT.incomingVolumeSeconds];
    if (volumes.some((at) => COUNT_NAMES[at] in entities)) {
      for (const at of volumes) if (!(COUNT_NAMES[at] in entities)) counts[at] = 0;
    }
    return counts;
  };
  const possible = indicatorsOf(
    countsWith(() => 1),
    1,
    circuitTime === undefined ? undefined : 1,
  );
  const indicators = indicatorsOf(
    countsWith((name) => entities[name] ?? NaN),
    time,
    circuitTime,
  );
  return Object.fromEntries(Object.entries(indicators).filter(([name]) => possible[name] !== null));
}
