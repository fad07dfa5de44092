// What an estimate is made from, and the document that comes of it.
import type { Parameters, Remark, Result, Source } from '../report.ts';

/** `excluded` is the tester's own fault, or unknown time. `undecided` is a test that was not seen through. */
export type TestOutcome = 'pass' | 'fail' | 'excluded' | 'undecided';

export interface Test {
  readonly time: number;
  readonly outcome: TestOutcome;
  /** Why it failed. */
  readonly cause?: string;
}

export function isDecided({ outcome }: Test): boolean {
  return outcome === 'pass' || outcome === 'fail';
}

export interface SequentialSettings {
  readonly acceptable: number;
  readonly risk: number;
  readonly maxAttempts?: number;
}

/** Durations are in milliseconds. settings.ts describes each. */
export interface EstimateSettings extends SequentialSettings {
  readonly confidence: number;
  readonly target?: number;
  readonly spacing: number;
  readonly restoreTime?: number;
  readonly interval: number;
  readonly testLength: number;
  readonly extraTest: 'yes' | 'no';
  readonly test?: 'minimal' | 'sequential';
}

export interface Estimates {
  schema: 1;
  timeZone: string;
  results: Estimate[];
  sources: Source[];
  warnings: Remark[];
}

export interface Estimate extends Pick<Result, 'subject' | 'sliceOf' | 'labels' | 'definition' | 'period'> {
  /** All that the period has. */
  tests: Record<TestOutcome, number>;
  /** How many failed for each cause. */
  causes: { cause: string; tests: number }[];
  /** The tests that are far enough apart, of which `availability` is the share that passed. */
  sample: { tests: number; failed: number; spacingSeconds: number; worthIndependent: number };
  availability: number | null;
  confidence: number;
  /** Two-sided. */
  interval: [number, number] | null;
  /** One-sided, at the same confidence. */
  atLeast: number | null;
  target?: { availability: number; status: 'met' | 'missed' | 'undetermined' };
  /** `null` without back-to-back tests. */
  betweenOutages: BetweenOutages | null;
  /** X.138's statistics, where tests came with their figures. */
  parameters: Parameters;
  /** Two-sided, for those of the parameters that count events. */
  intervals: Record<string, [number, number]>;
}

export interface BetweenOutages {
  meanSeconds: number;
  /** Set if no outage began. The mean is then only the time watched. */
  isCensored: boolean;
  /** Two-sided. `null` is no bound. */
  interval: [number, number | null];
  availableSeconds: number;
  outages: number;
  intervals: number;
  /** Those with an excluded or undecided test, which count for nothing. */
  spoiltIntervals: number;
}
