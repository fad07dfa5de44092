// The counts that calls give, and the indicators that follow from them.
import { CALL_RESULTS, type CallResult } from '../calls.ts';
import type { Parameters } from '../report.ts';
import { HOUR, SECOND } from '../time/duration.ts';

/** Times are summed in milliseconds, though named for the seconds that they are reported in. */
export const COUNT_NAMES = [
  'bids',
  'seizures',
  ...CALL_RESULTS.map((result) =>
    result === 'network' || result === 'other' ? (`${result}Failures` as const) : result,
  ),
  /** Seizures that reached the called party, and those of an invalid or incomplete number. */
  'effective',
  'misdialled',
  'volumeSeconds',
  'conversationSeconds',
  /** Of a trunk group or a line group: the calls that came the other way. */
  'incomingBids',
  'incomingSeizures',
  'incomingVolumeSeconds',
] as const;
export type CountName = (typeof COUNT_NAMES)[number];

/** Where each is in `Counts`. */
export const AT = Object.fromEntries(COUNT_NAMES.map((name, place) => [name, place])) as Record<
  CountName,
  number
>;

/** NaN is "not known", and so is any sum with it. */
export type Counts = Float64Array;

export const noCounts = (): Counts => new Float64Array(COUNT_NAMES.length);

export function addTo(total: Counts, more: Counts): void {
  for (let place = 0; place < total.length; place++) total[place] += more[place];
}

export const EFFECTIVE: readonly CallResult[] = ['answered', 'busy', 'noAnswer', 'rejected'];
export const MISDIALLED: readonly CallResult[] = ['invalid', 'incomplete'];

export function failuresIn(counts: Counts): number {
  return counts[AT.overflow] + counts[AT.congestion] + counts[AT.networkFailures] + counts[AT.otherFailures];
}

/** Both ways. */
export function carriedIn(counts: Counts): number {
  return counts[AT.volumeSeconds] + counts[AT.incomingVolumeSeconds];
}

export const known = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function countsAsFigures(counts: Counts, isBothWay: boolean): Parameters {
  const figures: Parameters = {};
  COUNT_NAMES.forEach((name, place) => {
    if (!isBothWay && name.startsWith('incoming')) return;
    figures[name] = known(counts[place] / (name.endsWith('Seconds') ? SECOND : 1));
  });
  return figures;
}

/**
 * After E.411, E.425 and E.500. `time` is in milliseconds, and `circuitTime` is that times the circuits in
 * service, if they are known.
 */
export function indicatorsOf(counts: Counts, time: number, circuitTime?: number): Parameters {
  const [bids, seizures, answered, effective] = [AT.bids, AT.seizures, AT.answered, AT.effective].map(
    (at) => counts[at],
  );
  return {
    answerBidRatio: known(answered / bids),
    answerSeizureRatio: known(answered / seizures),
    networkEffectivenessRatio: known(effective / seizures),
    validNumberEffectivenessRatio: known(effective / (seizures - counts[AT.misdialled])),
    overflowRatio: known(counts[AT.overflow] / bids),
    erlangs: known(carriedIn(counts) / time),
    meanHoldingSeconds: known(counts[AT.volumeSeconds] / seizures / SECOND),
    meanConversationSeconds: known(counts[AT.conversationSeconds] / answered / SECOND),
    ...(circuitTime !== undefined && {
      circuits: known(circuitTime / time),
      occupancy: known(carriedIn(counts) / circuitTime),
      bidsPerCircuitHour: known((bids * HOUR) / circuitTime),
      seizuresPerCircuitHour: known((seizures * HOUR) / circuitTime),
    }),
  };
}

export const INDICATOR_NAMES = Object.keys(indicatorsOf(noCounts(), 1, 1));
