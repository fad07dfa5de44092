// Runs one load of an activation test, and keeps its entries in the certificate up to date.
import { type CertifiedStep, type Direction, DIRECTIONS, exactTime } from '@availkit/core';
import type { Circuit, Count } from '../traffic/circuit.ts';
import { worstOf } from './criteria.ts';
import { type Part, planOf } from './loads.ts';
import type { Profile } from './profile.ts';
import { ClockOffset, secondsOf } from './seconds.ts';
import { Watch } from './watch.ts';

export interface Entered extends Part {
  readonly entry: CertifiedStep;
}

/** Returns whether it is worth repeating. `onSecond` is told how many have been counted. */
export async function runStage(
  circuit: Pick<Circuit, 'carry'>,
  parts: readonly Entered[],
  profile: Profile,
  onSecond: (seconds: number) => void = () => {},
): Promise<boolean> {
  const isPerformance = parts[0].step.test === 'performance';
  const watched = parts.map((part) => {
    const watches = DIRECTIONS.flatMap((direction): [Direction, Watch][] => {
      const way = part.step.ways[direction];
      return typeof way === 'string'
        ? []
        : [[direction, new Watch(direction, way, part.service, profile, isPerformance)]];
    });
    Object.assign(part.entry, { outcome: 'unfinished', cause: undefined, seconds: 0, flows: [] });
    return { ...part, watches, clocks: profile.synchronised ? undefined : new ClockOffset() };
  });

  for await (const slot of circuit.carry(planOf(parts, profile, isPerformance))) {
    for (const { flows, watches, clocks, entry } of watched) {
      const own = (direction: Direction): Count[] => slot[direction].splice(0, flows[direction].length);
      const seconds = secondsOf(
        slot.start,
        { forward: own('forward'), backward: own('backward') },
        flows,
        clocks,
      );
      for (const [direction, watch] of watches) watch.add(seconds[direction]);
      if (slot.index === 0) entry.startedAt = exactTime(Math.round(slot.start));
      Object.assign(entry, { seconds: slot.index + 1, flows: watches.flatMap(([, watch]) => watch.flows()) });
    }
    onSecond(slot.index + 1);
  }

  let isWorthRepeating = false;
  for (const { watches, entry } of watched) {
    const judged = watches.map(([, watch]) => watch.judged());
    entry.flows = judged.flatMap(({ flows }) => flows);
    const worst = worstOf(entry.flows);
    entry.outcome = worst?.outcome ?? 'pass';
    entry.cause = worst && `${worst.direction}, ${worst.cause}`;
    isWorthRepeating ||= entry.outcome === 'inconclusive' && judged.some((each) => each.isWorthRepeating);
  }
  return isWorthRepeating;
}
