// From a series of rows to the intervals that they speak for.
import { InputError, quote, sliceOf, type Transfer } from '@availkit/sdk';
import type { Reading } from '../content/content.ts';
import { questionTrend, stepOf, warnOfRestarts } from '../content/counts.ts';
import type { Series } from './held.ts';
import type { CountRole } from './roles.ts';

export type Counted = Partial<Record<CountRole, number>>;

/** One row. */
export interface Interval {
  readonly time: number;
  readonly end?: number;
  readonly counts: Counted;
  /** What is of the interval even where the counts are running totals. Delays are in milliseconds. */
  readonly levels: Partial<
    Record<'delay' | 'minDelay' | 'maxDelay' | 'roundTrip' | 'circuits' | 'capacity', number>
  >;
}

export type Placed = Interval & Pick<Transfer, 'end'>;

/** The rows are in time order. */
export function intervalsOf(reading: Reading, { slice, rows: all }: Series<Interval>): Placed[] {
  const rows = all.filter((row, place) => {
    if (row.time !== all[place - 1]?.time) return true;
    if (JSON.stringify(row) === JSON.stringify(all[place - 1])) return false;
    throw new InputError(
      `two rows give different counts for ${new Date(row.time).toISOString()}. Tell their circuits apart with --by, or their ways with a column "direction".`,
    );
  });
  if (reading.config.cumulative) return stepsOf(reading, rows);
  if (reading.config.cumulative === undefined) {
    const offered = rows.flatMap(
      ({ counts }) => counts.sent ?? counts.bitsSent ?? counts.calls ?? counts.loopbacks ?? [],
    );
    questionTrend(
      reading,
      offered.slice(1).map((count, before) => ({ good: stepOf(offered[before], count), bad: 0 })),
    );
  }
  const gaps = rows.slice(1).map(({ time }, before) => time - rows[before].time);
  const usual = gaps.toSorted((a, b) => a - b).at((gaps.length - 1) >> 1);
  return rows.map((row, place) => {
    if (row.end !== undefined) return { ...row, end: row.end };
    if (usual === undefined) {
      throw new InputError(
        `${quote(sliceOf(reading.subject, slice).name)} has only one row, which does not show how long it is for. Add a column "end" or "interval".`,
      );
    }
    // Where a row is missing, its interval is unknown.
    return { ...row, end: row.time + (gaps[place] <= 1.5 * usual ? gaps[place] : usual) };
  });
}

function stepsOf(reading: Reading, rows: readonly Interval[]): Placed[] {
  const steps = rows.slice(1).map(({ time: end, counts, levels }, before): Placed => {
    const rises = (Object.keys(counts) as CountRole[]).flatMap((role) => {
      const was = rows[before].counts[role];
      return was === undefined ? [] : [[role, stepOf(was, counts[role]!)] as const];
    });
    return { time: rows[before].time, end, counts: Object.fromEntries(rises), levels };
  });
  const rising = steps.filter(({ counts }) => Object.values(counts).every((count) => count >= 0));
  warnOfRestarts(reading, steps.length - rising.length);
  return rising;
}
