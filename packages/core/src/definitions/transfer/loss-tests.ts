// The tests of availability in ITU-T Y.1540 Appendix IV. Each says whether a block lost too much.
import { sum } from '../../numbers.ts';

export interface Loss {
  readonly sent: number;
  readonly lost: number;
}

export const LOSS_TESTS = ['minimal', 'sequential', 'z95', 'z99.9'] as const;
export type LossTest = (typeof LOSS_TESTS)[number];

const Z = { z95: 1.645, 'z99.9': 3.09 };
/** α and β. */
const RISK = 0.001;
/** p1 / p0: IV.2 sets 5% against 20%. */
const GOOD_LOSS = 0.25;

/** IV.2. Loss is too much at `slope` × sent + `height` and above, and small enough as far below. */
export function sequentialLines(maxLoss: number): { slope: number; height: number } {
  const [p0, p1] = [maxLoss, maxLoss * GOOD_LOSS];
  const k = Math.log((p1 * (1 - p0)) / (p0 * (1 - p1)));
  return { slope: Math.log((1 - p0) / (1 - p1)) / k, height: -Math.log((1 - RISK) / RISK) / k };
}

/** Looks at the end of each interval. `undefined` if it is still undecided after the last. */
export function sequentialTest(intervals: readonly Loss[], maxLoss: number): boolean | undefined {
  const { slope, height } = sequentialLines(maxLoss);
  let excess = 0;
  for (const { sent, lost } of intervals) {
    excess += lost - slope * sent;
    if (Math.abs(excess) >= height) return excess > 0;
  }
  return undefined;
}

/** IV.3, which prints the variance where its root is meant. */
export function zOf({ sent, lost }: Loss, maxLoss: number): number {
  return (Math.sqrt(sent) * (lost / sent - maxLoss)) / Math.sqrt(maxLoss * (1 - maxLoss));
}

export function losesTooMuch(test: LossTest, intervals: readonly Loss[], maxLoss: number): boolean {
  const total = {
    sent: sum(intervals.map(({ sent }) => sent)),
    lost: sum(intervals.map(({ lost }) => lost)),
  };
  if (test !== 'minimal' && test !== 'sequential') return zOf(total, maxLoss) > Z[test];
  // Division rounds 12 / 60 to the very number that 0.2 is; multiplying by 0.2 would not be exact.
  return (
    (test === 'sequential' ? sequentialTest(intervals, maxLoss) : undefined) ??
    total.lost / total.sent > maxLoss
  );
}
