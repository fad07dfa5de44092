// When a measurement records, by the clocks of its zone.
import { weekdayOf } from '../agreements/schedules/weekly.ts';
import { LIMITS, tooMany } from '../limits.ts';
import { DAY, HOUR } from '../time/duration.ts';
import { inTimeOrder, overlaps, type Period, union } from '../time/period.ts';
import type { TimeZone } from '../time/zone.ts';
import type { Measurement, Output } from './measurement.ts';

export const tooManyDataSets = (): Error =>
  tooMany(
    'data sets',
    LIMITS.dataSets,
    'Ask for a shorter time, a longer accumulation period or fewer objects.',
  );

function* midnightsAround({ start, end }: Period): Iterable<number> {
  for (let midnight = (Math.floor(start / DAY) - 3) * DAY; midnight < end + DAY; midnight += DAY) {
    yield midnight;
  }
}

/**
 * Those that overlap a range, uncut and in time order. One of up to an hour comes twice where the clocks repeat it.
 * A longer one is as long as it really was.
 */
export function accumulationPeriods(
  { days, dates, hours, accumulation }: Measurement,
  zone: TimeZone,
  range: Period,
): Period[] {
  const periods: Period[] = [];
  for (const midnight of midnightsAround(range)) {
    if (!(dates?.includes(midnight) ?? days?.includes(weekdayOf(midnight)) ?? true)) continue;
    for (const { from, to } of hours) {
      for (let start = midnight + from; start < midnight + to; start += accumulation) {
        const shown = zone.whileShowing({ start, end: start + accumulation });
        for (const period of accumulation > HOUR ? union(shown) : shown) {
          if (overlaps(period, range)) periods.push({ start: period.start, end: period.end });
        }
      }
    }
    if (periods.length > LIMITS.dataSets) throw tooManyDataSets();
  }
  return inTimeOrder(periods);
}

/** The latest of an output's times of day that is not after `now`. */
export function lastOutputTime(
  { days }: Output,
  times: readonly number[],
  zone: TimeZone,
  now: number,
): number {
  return Math.max(
    ...[...midnightsAround({ start: now - 7 * DAY, end: now })]
      .filter((midnight) => days?.includes(weekdayOf(midnight)) ?? true)
      .flatMap((midnight) => times.map((time) => zone.firstInstantOf(midnight + time)))
      .filter((time) => time <= now),
  );
}
