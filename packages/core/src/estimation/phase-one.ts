// Whether call attempts show an outage: by the minimal test (X.137 A.1.1) or the sequential one (A.4).
import { sum } from '../numbers.ts';
import type { SequentialSettings } from './estimate.ts';

/** A service whose attempts fail more often than this is unavailable (X.137 Table 2). */
export const OUTAGE_RATIO = 0.9;
/** N1 of X.138 Table 2. */
export const MINIMAL_ATTEMPTS = 4;

/** The limits are inclusive, and some fall on whole numbers. */
const SLACK = 1e-9;

/** The chance that the minimal test decides wrongly, where attempts fail independently (A.1.2). */
export function minimalRisk(failureRatio: number): { failureRatio: number; isOutage: boolean; risk: number } {
  const allFail = failureRatio ** MINIMAL_ATTEMPTS;
  const isOutage = failureRatio > OUTAGE_RATIO;
  return { failureRatio, isOutage, risk: isOutage ? 1 - allFail : allFail };
}

interface Course {
  readonly pass: number;
  readonly fail: number;
  readonly undecided: number;
  readonly meanAttempts: number;
}

/** Wald's test of a failure ratio of z or less against one of 0.9 or more. */
export class SequentialTest {
  readonly maxAttempts: number;
  readonly #risk: number;
  readonly #h: number;
  readonly #a: number;
  readonly #b: number;

  constructor({ acceptable, risk, maxAttempts }: SequentialSettings) {
    this.#risk = risk;
    this.#h = Math.log((1 - risk) / risk);
    this.#a = Math.log(OUTAGE_RATIO / acceptable);
    this.#b = Math.log((1 - acceptable) / (1 - OUTAGE_RATIO));
    // The Recommendation has no cap. This one is all but never reached.
    this.maxAttempts = maxAttempts ?? Math.max(100, Math.ceil(20 * this.roughAttempts(OUTAGE_RATIO)));
  }

  /** U and L of Table A-2. */
  get fewest(): { failures: number; successes: number } {
    return {
      failures: Math.ceil(this.#h / this.#a - SLACK),
      successes: Math.ceil(this.#h / this.#b - SLACK),
    };
  }

  /** LD(n) and UD(n), which are numbers of failures. */
  limitsAfter(attempts: number): { lower: number; upper: number } {
    const g = this.#a + this.#b;
    return { lower: (attempts * this.#b - this.#h) / g, upper: (attempts * this.#b + this.#h) / g };
  }

  /** The most failures that pass, and the fewest that fail. Either may be out of reach. */
  countsAfter(attempts: number): { passAt: number; failAt: number } {
    const { lower, upper } = this.limitsAfter(attempts);
    return { passAt: Math.floor(lower + SLACK), failAt: Math.ceil(upper - SLACK) };
  }

  decide(attempts: number, failures: number): 'pass' | 'fail' | undefined {
    const { passAt, failAt } = this.countsAfter(attempts);
    return failures >= failAt ? 'fail' : failures <= passAt ? 'pass' : undefined;
  }

  /** A.4.5, which holds for a failure ratio of z or 0.9. It leaves out the overshoot of a limit, and so is too low. */
  roughAttempts(failureRatio: number): number {
    return ((1 - 2 * this.#risk) * this.#h) / Math.abs(failureRatio * (this.#a + this.#b) - this.#b);
  }

  /** How it ends, exactly: the chance of each number of failures is carried from one attempt to the next. */
  courseAt(failureRatio: number): Course {
    const course = { pass: 0, fail: 0, undecided: 1, meanAttempts: 0 };
    let [least, chances] = [0, [1]];
    for (let attempts = 1; attempts <= this.maxAttempts && course.undecided > 1e-15; attempts++) {
      course.meanAttempts += course.undecided;
      const after = [...chances, 0].map(
        (chance, index) => chance * (1 - failureRatio) + (chances[index - 1] ?? 0) * failureRatio,
      );
      const { passAt, failAt } = this.countsAfter(attempts);
      const [from, to] = [Math.max(0, passAt + 1 - least), failAt - least];
      course.pass += sum(after.slice(0, from));
      course.fail += sum(after.slice(to));
      [least, chances] = [least + from, after.slice(from, to)];
      course.undecided = sum(chances);
    }
    return course;
  }
}
