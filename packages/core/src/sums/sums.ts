import { type Labels, labelsKey } from '../subject.ts';
import type { Period } from '../time/period.ts';
import { concatenated, rowsWhere, type Table } from './table.ts';

/**
 * What is kept for good of one slice's attempts. It can be cut at any whole minute and joined again, so late
 * evidence costs only the minutes that it touches. Rows are in no particular order.
 */
export interface SliceSums {
  readonly slice: Labels;
  /** A row for each minute's successes, and one for each cause of its failures. `time` is where the minute begins. */
  readonly counts: Table<{
    time: number;
    outcome: number;
    cause: string;
    weight: number;
    withoutUser: number;
    /** The part of `weight` that comes from rows that stand for more than one attempt. */
    scaledUp: number;
  }>;
  /** Milliseconds in each minute. */
  readonly userTime: Table<{ time: number; good: number; bad: number }>;
  /** Each user's unbroken runs of down time. */
  readonly downRuns: Table<{ user: number; start: number; end: number }>;
}

export function emptySums(slice: Labels): SliceSums {
  return {
    slice,
    counts: { time: [], outcome: [], cause: [], weight: [], withoutUser: [], scaledUp: [] },
    userTime: { time: [], good: [], bad: [] },
    downRuns: { user: [], start: [], end: [] },
  };
}

export function rowsFrom<Row extends { time: number }>(
  table: Table<Row>,
  start: number,
  end = Infinity,
): Table<Row> {
  return rowsWhere(table, (row) => table.time[row] >= start && table.time[row] < end);
}

const hasRows = ({ counts, userTime, downRuns }: SliceSums): boolean =>
  counts.time.length + userTime.time.length + downRuns.user.length > 0;

/** The part in a period. A minute belongs to the period that holds its `time`. Slices left empty are dropped. */
export function sumsWithin(sums: readonly SliceSums[], { start, end }: Period): SliceSums[] {
  return sums
    .map(({ slice, counts, userTime, downRuns }) => {
      const clipped = {
        user: downRuns.user,
        start: downRuns.start.map((time) => Math.max(time, start)),
        end: downRuns.end.map((time) => Math.min(time, end)),
      };
      return {
        slice,
        counts: rowsFrom(counts, start, end),
        userTime: rowsFrom(userTime, start, end),
        downRuns: rowsWhere(clipped, (row) => clipped.end[row] > clipped.start[row]),
      };
    })
    .filter(hasRows);
}

/** `sums` with `fresh` in place of what they hold for a period. */
export function spliceSums(
  sums: readonly SliceSums[],
  period: Period,
  fresh: readonly SliceSums[],
): SliceSums[] {
  const before = sumsWithin(sums, { start: -Infinity, end: period.start });
  const after = sumsWithin(sums, { start: period.end, end: Infinity });
  return addSums(addSums(before, fresh), after);
}

/** Of each user's time, `later` must hold only what comes after all that `earlier` holds. */
export function addSums(earlier: readonly SliceSums[], later: readonly SliceSums[]): SliceSums[] {
  const bySlice = new Map(earlier.map((sums) => [labelsKey(sums.slice), sums]));
  for (const second of later.filter(hasRows)) {
    const key = labelsKey(second.slice);
    const first = bySlice.get(key) ?? emptySums(second.slice);
    bySlice.set(key, {
      slice: first.slice,
      counts: concatenated(first.counts, second.counts),
      userTime: onePerMinute(concatenated(first.userTime, second.userTime)),
      downRuns: mended(first.downRuns, second.downRuns),
    });
  }
  return [...bySlice.values()];
}

/** As if the attempts had not been sliced. */
export function wholeOf(sums: readonly SliceSums[]): SliceSums[] {
  const { counts, userTime, downRuns } = emptySums({});
  const runs = concatenated(downRuns, ...sums.map((slice) => slice.downRuns));
  const inOrder = [...runs.user.keys()].sort(
    (a, b) => runs.user[a] - runs.user[b] || runs.start[a] - runs.start[b],
  );
  for (const row of inOrder) {
    const last = downRuns.user.length - 1;
    if (downRuns.user[last] === runs.user[row] && downRuns.end[last] === runs.start[row]) {
      downRuns.end[last] = runs.end[row];
    } else for (const field of ['user', 'start', 'end'] as const) downRuns[field].push(runs[field][row]);
  }
  const whole = {
    slice: {},
    counts: concatenated(counts, ...sums.map((slice) => slice.counts)),
    userTime: concatenated(userTime, ...sums.map((slice) => slice.userTime)),
    downRuns,
  };
  return [whole].filter(hasRows);
}

function onePerMinute(userTime: SliceSums['userTime']): SliceSums['userTime'] {
  const { time, good, bad } = userTime;
  const firstRows = new Map<number, number>();
  time.forEach((minute, row) => {
    const first = firstRows.get(minute);
    if (first === undefined) return void firstRows.set(minute, row);
    good[first] += good[row];
    bad[first] += bad[row];
  });
  return firstRows.size === time.length
    ? userTime
    : rowsWhere(userTime, (row) => firstRows.get(time[row]) === row);
}

/** Makes one run again of each that was cut in two. */
function mended(earlier: SliceSums['downRuns'], later: SliceSums['downRuns']): SliceSums['downRuns'] {
  const runs = concatenated(earlier, later);
  const lastOfUser = new Map<number, number>();
  earlier.user.forEach((user, row) => {
    if (!(earlier.end[lastOfUser.get(user) ?? -1] > earlier.end[row])) lastOfUser.set(user, row);
  });
  const absorbed = new Set<number>();
  later.user.forEach((user, row) => {
    const before = lastOfUser.get(user);
    if (before === undefined || earlier.end[before] !== later.start[row]) return;
    runs.end[before] = later.end[row];
    absorbed.add(earlier.user.length + row);
  });
  return absorbed.size === 0 ? runs : rowsWhere(runs, (row) => !absorbed.has(row));
}
