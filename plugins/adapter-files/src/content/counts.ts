import { type Attempt, attemptBatch, InputError, type Labels, plural, riseOf } from '@availkit/sdk';
import type { Rows } from '@availkit/tables';
import { SliceReader } from '../cells/slices.ts';
import { type ContentReader, eachTimedRow, type Reading } from './content.ts';

export interface Counts {
  readonly time: number;
  readonly slice: Labels;
  /** Which counter this is, where a slice has several. */
  readonly series: string;
  readonly good: number;
  readonly bad: number;
}

const ROWS_IN_A_BATCH = 8192;
/** How many rising steps make running totals worth a warning, and how many make them all but certain. */
const STEPS = { suspicious: 4, convincing: 10 };

/** Good, bad and total counts for the interval that starts at each row's time; or, if cumulative, up to it. */
export function countReader(reading: Reading): ContentReader {
  const { mapping, numbers, skipped, config, together } = reading;
  const slices = new SliceReader(mapping.by);
  const firstRows: Counts[] = [];

  function countsIn(rows: Rows, row: number, time: number): Counts | undefined {
    const values: Partial<Record<'good' | 'bad' | 'total', number>> = {};
    for (const role of ['good', 'bad', 'total'] as const) {
      if (mapping.roles[role] === undefined) continue;
      const text = rows.text(row, mapping.roles[role]);
      values[role] = numbers.readCount(text);
      if (Number.isNaN(values[role])) return void skipped.add(rows.place[row], 'is not a count', text);
    }
    const good = values.good ?? values.total! - values.bad!;
    const bad = values.bad ?? values.total! - good;
    if (good < 0 || bad < 0) return void skipped.add(rows.place[row], 'its part is larger than its total');
    const slice = slices.values[slices.at(row)];
    return { time, slice, series: JSON.stringify([slice, rows.text(row, mapping.roles.subject)]), good, bad };
  }

  return {
    async read(rows) {
      const counts: Counts[] = [];
      slices.load(rows);
      eachTimedRow(reading, rows, (row, time) => {
        const ofRow = countsIn(rows, row, time);
        return ofRow !== undefined && counts.push(ofRow) > 0;
      });
      const kept = config.cumulative
        ? together.runningTotals
        : firstRows.length < ROWS_IN_A_BATCH
          ? firstRows
          : [];
      for (const each of counts) kept.push(each);
      if (!config.cumulative) await write(reading, counts);
      return counts.length;
    },

    async finish() {
      // A counter runs on from one file to the next, so the first file to finish takes the steps of them all.
      if (config.cumulative) await writeSteps(reading, stepsBetween(together.runningTotals.splice(0)));
      else if (config.cumulative === undefined) questionTrend(reading, stepsBetween(firstRows));
    },
  };
}

async function write({ sink, subject }: Reading, counts: readonly Counts[]): Promise<void> {
  for (let from = 0; from < counts.length; from += ROWS_IN_A_BATCH) {
    const attempts = counts
      .slice(from, from + ROWS_IN_A_BATCH)
      .flatMap(({ time, slice, good, bad }): Attempt[] => [
        { time, slice, outcome: 'success', weight: good },
        { time, slice, outcome: 'failure', weight: bad },
      ]);
    await sink.write(subject, [{ ...attemptBatch(attempts), summed: true }]);
  }
}

type Step = Counts & { readonly length: number };

/** -1 across a restart. */
export function stepOf(before: number, after: number): number {
  const rise = riseOf(before, after);
  return typeof rise === 'number' ? rise : -1;
}

/** The change from each row to the next of its series, timed at the first. */
function stepsBetween(counts: readonly Counts[]): Step[] {
  const previous = new Map<string, Counts>();
  return counts
    .toSorted((a, b) => a.time - b.time)
    .flatMap((next) => {
      const before = previous.get(next.series);
      previous.set(next.series, next);
      return before
        ? {
            ...before,
            length: next.time - before.time,
            good: stepOf(before.good, next.good),
            bad: stepOf(before.bad, next.bad),
          }
        : [];
    });
}

async function writeSteps(reading: Reading, steps: readonly Step[]): Promise<void> {
  if (steps.some(({ length, good, bad }) => length === 0 && (good !== 0 || bad !== 0))) {
    throw new InputError(
      'two rows give different running totals for one time. Tell their series apart with --by.',
    );
  }
  const rises = steps.filter(({ good, bad }) => good >= 0 && bad >= 0);
  await write(reading, rises);
  warnOfRestarts(reading, steps.length - rises.length);
}

export function warnOfRestarts({ warn }: Reading, count: number): void {
  if (count > 0) {
    warn('counter-restarts', `the counters fell in ${plural(count, 'interval')}, left out as restarts.`);
  }
}

/** Traffic ebbs and flows; a running total mostly rises, and falls only at a restart. */
export function questionTrend({ warn }: Reading, steps: readonly Pick<Step, 'good' | 'bad'>[]): void {
  const share = (passes: (step: (typeof steps)[number]) => boolean): number =>
    steps.filter(passes).length / steps.length;
  const rises =
    share(({ good, bad }) => good + bad > 0) >= 0.75 && share(({ good, bad }) => good < 0 || bad < 0) <= 0.02;
  if (!rises || steps.length < STEPS.suspicious) return;
  const doubt =
    'its counts hardly ever fall, as if they were running totals. ' +
    'Pass --cumulative if they are, or --no-cumulative if each row counts only its own interval.';
  if (steps.length >= STEPS.convincing) throw new InputError(doubt);
  warn('may-be-cumulative', doubt);
}
