import type { Call, CallFlow } from '../calls.ts';
import { NONE } from '../observations.ts';
import type { Labels } from '../subject.ts';
import type { Grouping } from './count-calls.ts';

export const isBothWay = (by: readonly string[]): boolean => by.length === 1 && by[0] !== 'destination';

/** Sorts calls among the objects that the labels `by` tell apart. One that is of no such object has an empty label. */
export function groupingBy(
  by: readonly string[],
  flows: readonly CallFlow[] | undefined,
  numberOf: (labels: Labels) => number,
): Grouping {
  const otherPart = by.includes('trunkGroup') ? 'whole' : 'leg';
  return {
    own(call) {
      if (call.part === otherPart || (flows && !flows.includes(call.flow!))) return NONE;
      return numberOf(
        Object.fromEntries(by.map((label) => [label, (call[label as keyof Call] as string) ?? ''])),
      );
    },
    incoming({ part, seized, incomingGroup, calledGroup }) {
      const name = by[0] === 'trunkGroup' ? incomingGroup : calledGroup;
      if (!isBothWay(by) || part === 'leg' || name === undefined) return undefined;
      // A call holds the trunk that it came in by, whatever becomes of it.
      return { object: numberOf({ [by[0]]: name }), seized: seized || by[0] === 'trunkGroup' };
    },
  };
}
