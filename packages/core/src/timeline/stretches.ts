import { firstIndex } from '../numbers.ts';
import { STATE_NAMES, type StateName } from '../observations.ts';
import { compareText } from '../subject.ts';
import { clip, lengthOf, type Period, union, without } from '../time/period.ts';
import { DownPeriods } from './down-periods.ts';
import { Account, Ledger } from './ledger.ts';
import type { Outage, Timeline } from './timeline.ts';

export interface Stretch extends Period {
  readonly state: StateName;
  readonly cause?: string;
}

const ACCOUNT_OF = {
  up: Account.good,
  down: Account.bad,
  unknown: Account.unknown,
  excluded: Account.excluded,
};

type Merged = Period & { readonly parts: Stretch[] };

/** The time in each state, with whatever a state later in `STATE_NAMES` covers taken out. In time order. */
function timeByState(stretches: readonly Stretch[]): Record<StateName, Merged[]> {
  const byState: Record<StateName, Merged[]> = { up: [], unknown: [], down: [], excluded: [] };
  let above: Period[] = [];
  for (const state of STATE_NAMES.toReversed()) {
    const own = union(stretches.filter((stretch) => stretch.state === state && stretch.end > stretch.start));
    if (own.length === 0) continue;
    byState[state] = own.flatMap((whole) => {
      const first = firstIndex(above.length, (index) => above[index].end > whole.start);
      const last = firstIndex(above.length, (index) => above[index].start >= whole.end);
      return first === last
        ? whole
        : without(whole, above.slice(first, last)).map((left) => ({ ...left, parts: whole.parts }));
    });
    if (state !== 'up') above = union([...above, ...own]);
  }
  return byState;
}

/** In time order. */
export function upTimeOf(stretches: readonly Stretch[]): Period[] {
  return timeByState(stretches).up;
}

/**
 * The timeline of something that is either up or down. Where stretches overlap, excluded beats down, down beats
 * unknown and unknown beats up. Time that no stretch covers is in the state `uncovered`.
 */
export function timelineOfStretches(
  stretches: readonly Stretch[],
  period: Period,
  uncovered: 'up' | 'unknown',
): Timeline {
  const all = uncovered === 'up' ? [{ ...period, state: uncovered }, ...stretches] : stretches;
  const byState = timeByState(all);
  const ledger = new Ledger(period);
  const known = (['up', 'down', 'excluded'] as const).flatMap((state) => {
    for (const { start, end } of byState[state]) ledger.cover(ACCOUNT_OF[state], start, end);
    return byState[state];
  });
  for (const { start, end } of without(period, union(known))) ledger.cover(ACCOUNT_OF.unknown, start, end);

  const outages: Outage[] = [];
  const downPeriods = new DownPeriods();
  for (const whole of byState.down) {
    const inside = clip(whole, period);
    const lost = lengthOf(inside);
    if (lost === 0) continue;
    const cut = whole.start < period.start || whole.end > period.end;
    outages.push({ ...inside, lost, cut, cause: mainCause(whole.parts.map((part) => weigh(part, inside))) });
    downPeriods.add(lost);
  }
  return { unit: 'seconds', period, minutes: ledger.toMinutes(), outages, downPeriods, stretches: all };
}

function weigh(stretch: Stretch, period: Period): [string | undefined, number] {
  return [stretch.cause, lengthOf(clip(stretch, period))];
}

/** The cause with the most weight in all; of equals, the first by name. */
export function mainCause(
  weighted: Iterable<[cause: string | undefined, weight: number]>,
): string | undefined {
  const totals = new Map<string, number>();
  for (const [cause, weight] of weighted) {
    if (cause && weight > 0) totals.set(cause, (totals.get(cause) ?? 0) + weight);
  }
  return [...totals].sort(([a, ofA], [b, ofB]) => ofB - ofA || compareText(a, b)).at(0)?.[0];
}
