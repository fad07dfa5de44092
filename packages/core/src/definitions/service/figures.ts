// The delays and ratios of Y.1562 §7, §8 and Appendix I, summed for each quarter-hour.
import { compacted, Distribution, joinHistograms, summariseDelays } from '../../delays.ts';
import { ratio } from '../../numbers.ts';
import { Outcome } from '../../observations.ts';
import type { Parameters } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { measured } from '../transfer/parameters.ts';
import { emptyTally, QUARTER, type Tally } from '../transfer/tally.ts';
import type { ServiceSettings } from './settings.ts';
import type { Trial } from './trials.ts';

/** The columns of an attempt, and what Y.1562 calls their means. */
const PHASES = {
  responseDelay: 'hlsrdSeconds',
  authenticationDelay: 'hladSeconds',
  transferDelay: 'hldtdSeconds',
  dataDelay: 'dataServiceDelaySeconds',
  retrievalDelay: 'retrievalSeconds',
} as const;
const PHASE_NAMES = Object.keys(PHASES) as (keyof typeof PHASES)[];
const DELAYS_AT_ONCE = 65_536;

const NAMES = [
  'trials',
  'success',
  'incorrect',
  'failure',
  'connected',
  'hlsd',
  'timely',
  'dataConnected',
  'rate',
  ...PHASE_NAMES,
] as const;

class Mean {
  sum = 0;
  weight = 0;

  add(value: number, weight: number): void {
    if (Number.isNaN(value)) return;
    this.sum += weight * value;
    this.weight += weight;
  }
}

/** A tally's note holds, as JSON, the weighted sum and the weight of each that has any. */
type Sums = Record<(typeof NAMES)[number], Mean>;

const noSums = (): Sums => Object.fromEntries(NAMES.map((name) => [name, new Mean()])) as Sums;

/** Sums one subject's trials, which come in time order. */
export class Figures {
  readonly #settings: ServiceSettings;
  readonly #tallies: Tally[] = [];
  #sums = noSums();
  #delays: number[] = [];

  constructor(settings: ServiceSettings) {
    this.#settings = settings;
  }

  add({ rows, row, time, outcome, count, weight, delay, connected, interval }: Trial): void {
    const quarter = time - (time % QUARTER);
    if (this.#tallies.at(-1)?.time !== quarter) {
      this.#close();
      this.#tallies.push({ ...emptyTally(), time: quarter });
    }
    const sums = this.#sums;
    const { delayBelow, wait = Infinity } = this.#settings;
    const isSuccess = outcome === Outcome.success;
    sums.trials.add(Number(!isSuccess), count);
    sums.success.add(Number(isSuccess), weight);
    sums.incorrect.add(Number(outcome === Outcome.incorrect), weight);
    sums.failure.add(Number(outcome === Outcome.failure), weight);
    sums.connected.add(connected, weight);
    sums.hlsd.add(delay, weight);
    if (delayBelow && !(isSuccess && Number.isNaN(delay))) {
      sums.timely.add(Number(delay < delayBelow), weight);
    }
    if (delay >= 0 && this.#delays.push(delay) === DELAYS_AT_ONCE) this.#summarise();

    const tally = this.#tallies.at(-1)!;
    if (interval > (tally.longest || 0)) tally.longest = interval;
    sums.dataConnected.add(rows.dataConnected?.[row] ?? NaN, weight);
    for (const name of PHASE_NAMES) {
      const took = rows[name]?.[row] ?? NaN;
      if (took <= wait) sums[name].add(took, weight);
    }
    const retrieval = rows.retrievalDelay?.[row] ?? NaN;
    const took = retrieval >= 0 ? retrieval : (rows.transferDelay?.[row] ?? NaN);
    if (isSuccess && took > 0) sums.rate.add((8 * SECOND * (rows.octets?.[row] ?? NaN)) / took, took);
  }

  finish(): Tally[] {
    this.#close();
    return this.#tallies;
  }

  #close(): void {
    const tally = this.#tallies.at(-1);
    if (!tally) return;
    this.#summarise();
    const used = Object.entries(this.#sums).filter(([, { weight }]) => weight > 0);
    tally.note = JSON.stringify(
      Object.fromEntries(used.map(([name, { sum, weight }]) => [name, [sum, weight]])),
    );
    this.#sums = noSums();
  }

  #summarise(): void {
    if (this.#delays.length === 0) return;
    const tally = this.#tallies.at(-1)!;
    const { count, min, max, histogram } = summariseDelays(this.#delays);
    this.#delays = [];
    tally.delayMin = tally.delayCount > 0 ? Math.min(tally.delayMin, min) : min;
    tally.delayMax = Math.max(tally.delayMax || 0, max);
    tally.delayCount = (tally.delayCount || 0) + count;
    tally.delays = compacted(joinHistograms(tally.delays, histogram));
  }
}

export function serviceParameters(total: Tally, { percentile = 0.95 }: ServiceSettings): Parameters {
  const sums = noSums();
  for (const line of total.note?.split('\n') ?? []) {
    for (const [name, [sum, weight]] of Object.entries(JSON.parse(line) as Record<string, number[]>)) {
      sums[name as keyof Sums].sum += sum;
      sums[name as keyof Sums].weight += weight;
    }
  }
  const mean = (name: keyof Sums): number | null => ratio(sums[name].sum, sums[name].weight);
  const seconds = (milliseconds: number | null | undefined): number | null =>
    typeof milliseconds === 'number' ? milliseconds / SECOND : null;
  const { sum: failedTrials, weight: trials } = sums.trials;
  const { delayCount: count, delayMin: min, delayMax: max, delays: histogram } = total;
  const delays = Distribution.of({ count, min, max, histogram });
  return {
    trials,
    failedTrials,
    ssr: mean('success'),
    cesr: mean('connected'),
    incorrectRatio: mean('incorrect'),
    nonPerformanceRatio: mean('failure'),
    hlsdSeconds: seconds(mean('hlsd')),
    ...measured({
      ...Object.fromEntries(PHASE_NAMES.map((name) => [PHASES[name], seconds(mean(name))])),
      minHlsdSeconds: seconds(min),
      medianHlsdSeconds: seconds(delays?.median),
      percentileHlsdSeconds: seconds(delays?.quantile(percentile)),
      maxHlsdSeconds: seconds(max),
      timelyRatio: mean('timely'),
      dataConnectionRatio: mean('dataConnected'),
      transferBitsPerSecond: mean('rate'),
      resolutionSeconds: Math.round(total.longest / 100) / 10,
    }),
  };
}
