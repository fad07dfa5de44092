// Attempts as tests.
import type { Attempts } from '../evidence/attempt-log.ts';
import { tooMany } from '../limits.ts';
import { Outcome } from '../observations.ts';
import { MINUTE } from '../time/duration.ts';
import type { Period } from '../time/period.ts';
import type { EstimateSettings, Test, TestOutcome } from './estimate.ts';
import { MINIMAL_ATTEMPTS, type SequentialTest } from './phase-one.ts';

const MOST_TESTS = 3_000_000;

/** Of the observations in a minute, or in a spacing that is shorter, only the first begins a test. */
export function newGrainFinder({ spacing }: EstimateSettings): (time: number, before?: number) => boolean {
  const grain = Math.min(spacing, MINUTE);
  return (time, before = -Infinity) => Math.floor(time / grain) > Math.floor(before / grain);
}

export function checkCount(tests: number): void {
  if (tests > MOST_TESTS) {
    throw tooMany('tests', MOST_TESTS, 'Ask for a shorter period, or a longer spacing.');
  }
}

/** Visits in time order. `outcome` is `undefined` for a trial that a prober could not make. */
export function forEachAttempt(
  attempts: Attempts,
  period: Period,
  visit: (slice: number, time: number, outcome: number | undefined) => void,
): void {
  for (const { length, time, slice, outcome, weight, interval } of attempts.inTimeOrder([period])) {
    for (let row = 0; row < length; row++) {
      if (time[row] < period.start || time[row] >= period.end) continue;
      if (weight?.[row] !== 0) visit(slice?.[row] ?? 0, time[row], outcome[row]);
      else if (interval && interval[row] >= 0) visit(slice?.[row] ?? 0, time[row], undefined);
    }
  }
}

interface Running {
  readonly time: number;
  last: number;
  attempts: number;
  failures: number;
}

/** For each slice, phase I run on the attempts that follow each other: the minimal test, unless `sequential` is given. */
export function phaseOneTests(
  attempts: Attempts,
  period: Period,
  settings: EstimateSettings,
  sequential?: SequentialTest,
): Test[][] {
  const isNew = newGrainFinder(settings);
  const bySlice = attempts.slices.map((): Test[] => []);
  const running: (Running | undefined)[] = [];
  let count = 0;
  const end = (slice: number, outcome: TestOutcome): void => {
    checkCount(++count);
    bySlice[slice].push({ time: running[slice]!.time, outcome });
    running[slice] = undefined;
  };
  // A minimal test that runs out of time has seen only failures.
  const cutShort = sequential ? 'undecided' : 'fail';
  const decide = ({ attempts: made, failures }: Running): TestOutcome | undefined => {
    if (sequential) {
      return sequential.decide(made, failures) ?? (made < sequential.maxAttempts ? undefined : cutShort);
    }
    return failures < made ? 'pass' : made === MINIMAL_ATTEMPTS ? 'fail' : undefined;
  };
  forEachAttempt(attempts, period, (slice, time, outcome) => {
    const open = running[slice];
    if (open && time - (sequential ? open.last : open.time) >= settings.testLength) end(slice, cutShort);
    if (!running[slice] && !isNew(time, bySlice[slice].at(-1)?.time)) return;
    const test = (running[slice] ??= { time, last: time, attempts: 0, failures: 0 });
    if (outcome === undefined) return end(slice, 'excluded');
    test.last = time;
    test.attempts++;
    if (outcome !== Outcome.success) test.failures++;
    const decision = decide(test);
    if (decision) end(slice, decision);
  });
  running.forEach((open, slice) => open && end(slice, cutShort));
  return bySlice;
}
