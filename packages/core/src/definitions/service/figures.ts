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

/** What a tally's note holds, as JSON: for each figure, a weighted sum and its divisor. */
type Sums = Record<string, [sum: number, of: number]>;

function addTo(sums: Sums, name: string, amount: number, of: number): void {
  if (Number.isNaN(amount + of)) return;
  const own = (sums[name] ??= [0, 0]);
  own[0] += amount;
  own[1] += of;
}

/** Sums one subject's trials, which come in time order. */
export class Figures {
  readonly #settings: ServiceSettings;
  readonly #tallies: Tally[] = [];
  #sums: Sums = {};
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
    const weigh = (name: string, value: number | boolean = NaN): void =>
      addTo(sums, name, weight * Number(value), weight);
    const { delayBelow, wait = Infinity } = this.#settings;
    const isSuccess = outcome === Outcome.success;
    addTo(sums, 'trials', isSuccess ? 0 : count, count);
    weigh('success', isSuccess);
    weigh('incorrect', outcome === Outcome.incorrect);
    weigh('failure', outcome === Outcome.failure);
    weigh('connected', connected);
    weigh('hlsd', delay);
    if (delayBelow && !(isSuccess && Number.isNaN(delay))) weigh('timely', delay < delayBelow);
    if (delay >= 0 && this.#delays.push(delay) === DELAYS_AT_ONCE) this.#summarise();
    if (!rows.responseDelay && !rows.transferDelay && !rows.authenticationDelay && !rows.interval) return;

    const tally = this.#tallies.at(-1)!;
    if (interval > (tally.longest || 0)) tally.longest = interval;
    weigh('dataConnected', rows.dataConnected?.[row]);
    for (const name of PHASE_NAMES) if (rows[name] && rows[name][row] <= wait) weigh(name, rows[name][row]);
    const took = [rows.retrievalDelay?.[row], rows.transferDelay?.[row]].find((each) => each! >= 0) ?? NaN;
    if (isSuccess) addTo(sums, 'rate', 8 * SECOND * (rows.octets?.[row] ?? NaN), took);
  }

  finish(): Tally[] {
    this.#close();
    return this.#tallies;
  }

  #close(): void {
    const tally = this.#tallies.at(-1);
    if (!tally) return;
    this.#summarise();
    tally.note = JSON.stringify(this.#sums);
    this.#sums = {};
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
  const sums: Sums = {};
  for (const line of total.note?.split('\n') ?? []) {
    for (const [name, [amount, of]] of Object.entries(JSON.parse(line) as Sums)) {
      addTo(sums, name, amount, of);
    }
  }
  const mean = (name: string): number | null => (name in sums ? ratio(...sums[name]) : null);
  const seconds = (milliseconds: number | null | undefined): number | null =>
    typeof milliseconds === 'number' ? milliseconds / SECOND : null;
  const [failedTrials, trials] = sums.trials ?? [0, 0];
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
