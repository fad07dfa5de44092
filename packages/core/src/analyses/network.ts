// X.147 Annex E: the mean availability of a network, in which every circuit weighs the same.
import { ratio, sum } from '../numbers.ts';
import type { Parameters, Result } from '../report.ts';

/** The annex divides by the same time for each circuit. Where some is unknown or excluded, each has its own. */
export function networkOf(circuits: readonly Pick<Result, 'totals'>[]): Parameters {
  const [good, bad, unknown] = (['good', 'bad', 'unknown'] as const).map((name) =>
    sum(circuits.map(({ totals }) => totals[name])),
  );
  return {
    circuits: circuits.length,
    networkAvailability: ratio(good, good + bad),
    leastNetworkAvailability: ratio(good, good + bad + unknown),
    mostNetworkAvailability: ratio(good + unknown, good + bad + unknown),
  };
}
