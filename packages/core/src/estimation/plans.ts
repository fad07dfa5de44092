// What a campaign of tests will take, before it is run.
import { InputError } from '../errors.ts';
import { firstIndex } from '../numbers.ts';
import { parseSettings } from '../schema.ts';
import { durationSetting, rateSetting, ratioSetting, settingsObject } from '../settings.ts';
import { SECOND } from '../time/duration.ts';
import { LEAST_TESTS } from './availability.ts';
import { correlationOver, ratioBounds, worthOf } from './intervals.ts';
import { minimalRisk, OUTAGE_RATIO, SequentialTest } from './phase-one.ts';
import { countSetting, SAMPLING_SETTINGS, SEQUENTIAL_SETTINGS } from './settings.ts';

const MOST_TESTS = 2_000_000_000;

export interface SamplingPlan {
  confidence: number;
  availability?: {
    target: number;
    spacingSeconds: number;
    leastTests: number;
    /** For each number of failed tests, the fewest in all that show the target, and the time from the first to the last. */
    needed: { failures: number; tests: number; seconds: number }[];
  };
  betweenOutages?: { expectedSeconds: number; intervalSeconds: number; intervals: number };
}

const samplingPlan = settingsObject({
  ...SAMPLING_SETTINGS,
  failures: countSetting(0, 1000).default(3),
  betweenOutages: durationSetting.optional(),
});

export function planSampling(given: object): SamplingPlan {
  const { confidence, target, spacing, restoreTime, failures, betweenOutages, interval } = parseSettings(
    samplingPlan,
    given,
    'the plan',
  );
  if ((target ?? betweenOutages) === undefined) {
    throw new InputError('Say what is to be shown, with --target 99.5% or --between-outages 1200h.');
  }
  const correlation = correlationOver(spacing, restoreTime);
  const needed = (failed: number, shown: number): number => {
    const tests = firstIndex(
      MOST_TESTS,
      (count) =>
        count > failed &&
        1 - ratioBounds(failed, count, 1 - confidence, worthOf(count, correlation))[1] >= shown,
    );
    if (tests < MOST_TESTS) return tests;
    throw new InputError(
      'That takes over two thousand million tests. Lower the target, or allow fewer failures.',
    );
  };
  return {
    confidence,
    ...(target !== undefined && {
      availability: {
        target,
        spacingSeconds: spacing / SECOND,
        leastTests: LEAST_TESTS,
        needed: Array.from({ length: failures + 1 }, (_, failed) => {
          const tests = needed(failed, target);
          return { failures: failed, tests, seconds: ((tests - 1) * spacing) / SECOND };
        }),
      },
    }),
    ...(betweenOutages !== undefined && {
      betweenOutages: {
        expectedSeconds: betweenOutages / SECOND,
        intervalSeconds: interval / SECOND,
        // A.3: more than three times as long in all.
        intervals: Math.floor((3 * betweenOutages) / interval) + 1,
      },
    }),
  };
}

export interface MinimalPlan {
  risks: ReturnType<typeof minimalRisk>[];
}

/** The rows of X.137 Table A-1. */
const USUAL_RATIOS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 0.999];

export function planMinimal(ratios: readonly string[]): MinimalPlan {
  const asked = ratios.map((ratio) => parseSettings(ratioSetting, ratio, 'the failure ratio'));
  return { risks: (asked.length > 0 ? asked : USUAL_RATIOS).map(minimalRisk) };
}

export interface SequentialPlan {
  acceptable: number;
  risk: number;
  maxAttempts: number;
  fewest: { failures: number; successes: number };
  /** At a failure ratio of z, and of 0.9. `roughAttempts` is by the formulas of A.4.5, and the rest is exact. */
  courses: {
    failureRatio: number;
    wrong: number;
    undecided: number;
    meanAttempts: number;
    roughAttempts: number;
  }[];
  /** `lower` and `upper` are LD and UD. A count is `null` while it is out of reach. */
  limits: { attempts: number; lower: number; upper: number; passAt: number | null; failAt: number | null }[];
}

const sequentialPlan = settingsObject({ ...SEQUENTIAL_SETTINGS, rows: countSetting(1, 100_000).optional() });

export function planSequential(given: object): SequentialPlan {
  const settings = parseSettings(sequentialPlan, given, 'the sequential test');
  const test = new SequentialTest(settings);
  const { fewest, maxAttempts } = test;
  const { acceptable, risk, rows = 2 * Math.max(fewest.failures, fewest.successes) } = settings;
  return {
    acceptable,
    risk,
    maxAttempts,
    fewest,
    courses: [acceptable, OUTAGE_RATIO].map((failureRatio) => {
      const { pass, fail, undecided, meanAttempts } = test.courseAt(failureRatio);
      const wrong = failureRatio === OUTAGE_RATIO ? pass : fail;
      return {
        failureRatio,
        wrong,
        undecided,
        meanAttempts,
        roughAttempts: test.roughAttempts(failureRatio),
      };
    }),
    limits: Array.from({ length: Math.min(rows, maxAttempts) }, (_, before) => {
      const attempts = before + 1;
      const { passAt, failAt } = test.countsAfter(attempts);
      return {
        attempts,
        ...test.limitsAfter(attempts),
        passAt: passAt >= 0 ? passAt : null,
        failAt: failAt <= attempts ? failAt : null,
      };
    }),
  };
}

export interface ClockPlan {
  /** tm. */
  replySeconds: number;
  /** What the asking clock is set to, as the reply ends. */
  clockSeconds: number;
  /** The most that the two can have drifted apart, after the time that was asked about. */
  driftSeconds: number;
  afterSeconds: number;
}

const clockPlan = settingsObject({
  roundTrip: durationSetting,
  lineRate: rateSetting,
  replyBits: countSetting(1, 1_000_000).default(100),
  stability: ratioSetting.default(1e-5),
  after: durationSetting.prefault('10m'),
});

/** Synchronising two monitors: X.138 §6.1. */
export function planClock(given: object): ClockPlan {
  const { roundTrip, lineRate, replyBits, stability, after } = parseSettings(clockPlan, given, 'the clock');
  const replySeconds = replyBits / lineRate;
  if (roundTrip / SECOND < replySeconds) {
    throw new InputError(
      'The round trip is shorter than the reply alone takes. Check --line-rate and --reply-bits.',
    );
  }
  return {
    replySeconds,
    clockSeconds: (roundTrip / SECOND + replySeconds) / 2,
    // Each clock may err, and in opposite ways.
    driftSeconds: (2 * stability * after) / SECOND,
    afterSeconds: after / SECOND,
  };
}
