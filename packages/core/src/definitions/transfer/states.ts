import { LIMITS } from '../../limits.ts';
import type { State } from '../../observations.ts';
import { MINUTE } from '../../time/duration.ts';
import { lengthOf, within } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { holdSamplesFor } from '../samples.ts';
import { listedStretches } from '../state.ts';

/** For a sample with no trust of its own. */
export const TRUST = MINUTE;

/** What states say of time, by a rule that needs no more of them than lie near it. */
export function stretchesIn(states: readonly State[], trust = TRUST): Stretch[] {
  const samples = states.filter(({ end }) => end === undefined);
  return [
    // A sample that is withdrawn at once says nothing.
    ...holdSamplesFor(samples, trust).filter((each) => lengthOf(each) > 1),
    ...within(listedStretches(states), { start: 0, end: LIMITS.endOfTime }),
  ];
}
