// The capacity of a section, and how much of it is used: ITU-T Y.1540 §6.11.
import { deviation, nearestRank, sum } from '../../numbers.ts';
import type { Parameters } from '../../report.ts';
import { rateSetting } from '../../settings.ts';
import { SECOND } from '../../time/duration.ts';
import { measured } from './parameters.ts';
import type { Tally } from './tally.ts';

export const capacitySetting = rateSetting
  .optional()
  .describe('C: adds how much of it is used, and how much is left (Y.1540 §6.11)');

const usedIn = ({ receivedOctets, octetTime }: Tally): number => (8 * SECOND * receivedOctets) / octetTime;

/** `quarters` are the series of §6.11.3, if they are at hand. */
export function capacityParameters(
  capacity: number | undefined,
  total: Tally,
  quarters: readonly Tally[],
): Parameters {
  if (capacity === undefined) return {};
  const used = usedIn(total);
  const series = Float64Array.from(quarters.map(usedIn).filter(Number.isFinite)).sort();
  const at = (share: number): number => series[Math.max(1, nearestRank(share, series.length)) - 1];
  return measured({
    capacityBitsPerSecond: capacity,
    usedBitsPerSecond: used,
    utilisationRatio: used / capacity,
    availableBitsPerSecond: Math.max(0, capacity - used),
    ...(series.length > 1 && {
      minUsedBitsPerSecond: at(0),
      meanUsedBitsPerSecond: sum(series) / series.length,
      medianUsedBitsPerSecond: at(0.5),
      percentile95UsedBitsPerSecond: at(0.95),
      maxUsedBitsPerSecond: at(1),
      deviationUsedBitsPerSecond: deviation(series),
    }),
  });
}
