import type { Attempts } from '../../evidence/attempt-log.ts';
import { NONE } from '../../observations.ts';
import type { Period } from '../../time/period.ts';

/** The nearest-rank 99th percentile of the positive gaps between a user's attempts in the period, if there are any. */
export function autoCutoff(attempts: Attempts, period: Period): number | undefined {
  // Only the largest hundredth can hold the answer, so only that much is kept.
  const needed = Math.floor(attempts.rowCount / 100) + 1;
  const largest = new Float64Array(2 * needed);
  let kept = 0;
  let floor = 0;
  let gapCount = 0;

  const latest = new Float64Array(attempts.users.length).fill(NaN);
  for (const { length, time, user } of attempts.inTimeOrder([period])) {
    if (!user) continue;
    for (let row = 0; row < length; row++) {
      if (user[row] === NONE || time[row] < period.start || time[row] >= period.end) continue;
      const gap = time[row] - latest[user[row]];
      latest[user[row]] = time[row];
      if (gap > 0) gapCount++;
      if (!(gap > floor)) continue;
      largest[kept++] = gap;
      if (kept < largest.length) continue;
      largest.sort().copyWithin(0, needed);
      kept = needed;
      floor = largest[0];
    }
  }
  if (gapCount === 0) return undefined;
  const above = gapCount - Math.ceil((99 * gapCount) / 100);
  return largest.subarray(0, kept).sort()[kept - 1 - above];
}
