// Availability from tests that lie far apart: X.137 A.2, X.138 §5.10.3, X.147 I.2.
import { ratio, sum } from '../numbers.ts';
import { SECOND } from '../time/duration.ts';
import { type Estimate, type EstimateSettings, isDecided, type Test } from './estimate.ts';
import { correlationOver, ratioBounds, worthOf } from './intervals.ts';

export const LEAST_TESTS = 300;

/** A scheduler's test may come this much of the spacing early. */
const JITTER = 0.01;

/** Of tests in time order, the decided one nearest to each time that one is due. So an excluded test is redone at once. */
export function thinned(tests: readonly Test[], spacing: number): Test[] {
  const decided = tests.filter(isDecided);
  const kept: Test[] = [];
  let due = -Infinity;
  for (const [index, test] of decided.entries()) {
    const early = due - test.time;
    const nextIsNearer = (decided.at(index + 1)?.time ?? Infinity) - due < early;
    if (early > JITTER * spacing || nextIsNearer) continue;
    kept.push(test);
    due = test.time + spacing;
  }
  return kept;
}

type Figures = Pick<Estimate, 'sample' | 'availability' | 'confidence' | 'interval' | 'atLeast' | 'target'>;

/** `sample` is what `thinned` keeps of the `tests`. */
export function availabilityOf(
  tests: readonly Test[],
  sample: readonly Test[],
  settings: EstimateSettings,
): Figures {
  const { confidence, target, spacing } = settings;
  const { failed, worth, bounds } = weigh(sample, settings);
  const oneSided = bounds(1 - confidence);
  const statusAt = (wanted: number): 'met' | 'missed' | 'undetermined' => {
    const [low, high] = oneSided ?? [0, 1];
    if (low < wanted) return high < wanted ? 'missed' : 'undetermined';
    // An undecided test was not the tester's fault, and may have been of an outage.
    const atWorst = tests.map((test): Test =>
      test.outcome === 'undecided' ? { ...test, outcome: 'fail' } : test,
    );
    return weigh(thinned(atWorst, spacing), settings).bounds(1 - confidence)![0] >= wanted
      ? 'met'
      : 'undetermined';
  };
  return {
    sample: { tests: sample.length, failed, spacingSeconds: spacing / SECOND, worthIndependent: worth },
    availability: ratio(sample.length - failed, sample.length),
    confidence,
    interval: bounds((1 - confidence) / 2),
    atLeast: oneSided && oneSided[0],
    ...(target !== undefined && { target: { availability: target, status: statusAt(target) } }),
  };
}

function weigh(
  sample: readonly Test[],
  { restoreTime }: EstimateSettings,
): { failed: number; worth: number; bounds: (alpha: number) => [number, number] | null } {
  const failed = sample.filter(({ outcome }) => outcome === 'fail').length;
  const worth = worthOf(
    sample.length,
    Math.max(seenCorrelation(sample, failed), knownCorrelation(sample, restoreTime)),
  );
  const bounds = (alpha: number): [number, number] | null => {
    if (sample.length === 0) return null;
    const [low, high] = ratioBounds(failed, sample.length, alpha, worth);
    return [1 - high, 1 - low];
  };
  return { failed, worth, bounds };
}

/** Outages that outlast the spacing fail tests in runs, so the outcome changes less often than by chance. */
function seenCorrelation(sample: readonly Test[], failed: number): number {
  // The first is set beside the last, so that a lone failure at either end is two changes like any other.
  const changes = sample.filter(({ outcome }, index) => outcome !== sample.at(index - 1)!.outcome).length;
  return changes === 0 ? 0 : 1 - (changes * sample.length) / (2 * failed * (sample.length - failed));
}

function knownCorrelation(sample: readonly Test[], restoreTime: number | undefined): number {
  const each = sample
    .slice(1)
    .map(({ time }, before) => correlationOver(time - sample[before].time, restoreTime));
  return sum(each) / Math.max(1, each.length);
}
