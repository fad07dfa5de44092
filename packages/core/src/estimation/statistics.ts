// The other parameters that tests measured, combined as X.138 Annex A has it.
import { nearestRank, sum } from '../numbers.ts';
import { SECOND } from '../time/duration.ts';
import type { Estimate, EstimateSettings } from './estimate.ts';
import { countBounds, ratioBounds } from './intervals.ts';
import { type Measured, measuredOf, type TestFigures } from './minimal-test.ts';

type Trial = Measured & { readonly figures: TestFigures };
type Statistics = Pick<Estimate, 'parameters' | 'intervals'>;

const RATES = {
  resets: 'resetRate',
  resetStimuli: 'resetStimulusRate',
  disconnects: 'disconnectRate',
  disconnectStimuli: 'disconnectStimulusRate',
} as const;

/** `passed` are the figures of tests that passed: those made in an outage count only towards availability (§5.6). */
export function statisticsOf(
  passed: readonly TestFigures[],
  { testLength, confidence }: EstimateSettings,
): Statistics {
  const trials = passed.map((figures): Trial => ({ ...measuredOf(figures, testLength), figures }));
  // §5.8: errors are counted only on a connection that held, and speed only where there were none.
  const unbroken = trials.filter(
    (trial) => !Object.keys(RATES).some((name) => trial[name as keyof typeof RATES] > 0),
  );
  const faultless = unbroken.filter(({ residualErrorRatio }) => !(residualErrorRatio > 0));
  const alpha = (1 - confidence) / 2;
  const { parameters, intervals }: Statistics = { parameters: {}, intervals: {} };

  /** Each weighted mean of Table A.1 is a sum of numerators over a sum of denominators. */
  const pool = (
    name: string,
    among: readonly Trial[],
    partsOf: (trial: Trial) => (number | undefined)[],
    bounds?: (part: number, whole: number) => [number, number],
  ): void => {
    const known = among.map(partsOf).filter(([part = NaN, whole = NaN]) => part >= 0 && whole > 0);
    if (known.length === 0) return;
    const [part, whole] = [0, 1].map((place) => sum(known.map((parts) => parts[place]!)));
    parameters[name] = part / whole;
    if (bounds) intervals[name] = bounds(part, whole);
  };
  const ofRatio = (count: number, all: number): [number, number] => ratioBounds(count, all, alpha);
  const ofRate = (count: number, seconds: number): [number, number] => {
    const [low, high] = countBounds(count, alpha);
    return [low / seconds, high / seconds];
  };

  pool('callFailureRatio', trials, ({ figures, calls }) => [figures.callFailures, calls], ofRatio);
  pool('callErrorRatio', trials, ({ figures, calls }) => [figures.callErrors, calls], ofRatio);
  for (const [count, name] of Object.entries(RATES)) {
    pool(name, trials, (trial) => [trial[count as keyof typeof RATES], trial.seconds], ofRate);
  }
  pool('throughputBitsPerSecond', faultless, ({ throughput, seconds }) => [throughput * seconds, seconds]);
  pool('residualErrorRatio', unbroken, ({ badBits, allBits, residualErrorRatio, throughput, seconds }) => {
    if (badBits >= 0) return [badBits, allBits];
    const bits = allBits || throughput * seconds;
    return [residualErrorRatio * bits, bits];
  });
  pool('frameLossRatio', trials, ({ figures }) => [figures.framesLost, figures.framesSent]);
  pool(
    'residualFrameErrorRatio',
    trials,
    ({ figures: { framesErrored, framesSent = NaN, framesLost = 0 } }) => [
      framesErrored,
      framesSent - framesLost,
    ],
  );
  pool('extraFrameRate', trials, ({ figures, seconds }) => [figures.framesExtra, seconds], ofRate);

  for (const name of ['setupDelay', 'transferDelay', 'clearDelay'] as const) {
    const among = name === 'transferDelay' ? faultless : trials;
    Object.assign(
      parameters,
      delayStatistics(
        name,
        among.flatMap(({ figures }) => figures[name] ?? []),
      ),
    );
  }
  return { parameters, intervals };
}

/** A.2: the variance is that of a sample, and a percentile is one of the values. */
function delayStatistics(name: string, milliseconds: readonly number[]): Statistics['parameters'] {
  const { length } = milliseconds;
  if (length === 0) return {};
  const delays = Float64Array.from(milliseconds, (delay) => delay / SECOND).sort();
  const mean = sum(delays) / length;
  return {
    [`${name}MeanSeconds`]: mean,
    [`${name}Variance`]: length > 1 ? sum(delays.map((delay) => (delay - mean) ** 2)) / (length - 1) : null,
    [`${name}P95Seconds`]: delays[nearestRank(0.95, length) - 1],
  };
}
