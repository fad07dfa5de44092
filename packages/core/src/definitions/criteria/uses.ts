// Which methods and criteria spoke for a period, and how finely. A report must say so (X.147 §7.4).
import { SECOND } from '../../time/duration.ts';
import { overlaps, type Period } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';

const NOTE = 'by ';

export interface Use extends Period {
  readonly by: string;
  /** In milliseconds, or 0 for exact edges. */
  readonly grain: number;
}

/** As stretches, which a store can cut and join. They say nothing of the state. */
export function usesKept(uses: readonly Use[]): Stretch[] {
  return uses.map(({ start, end, by, grain }) => {
    const seconds = grain < SECOND ? Math.ceil(grain) / SECOND : Math.round(grain / SECOND);
    return { start, end, state: 'unknown', note: `${NOTE}${seconds} ${by}` };
  });
}

export const isUse = ({ note }: Stretch): boolean => note?.startsWith(NOTE) ?? false;

/** The coarsest grain of each, in seconds. */
export function usesIn(stretches: readonly Stretch[], period: Period): Map<string, number> {
  const grains = new Map<string, number>();
  for (const { note } of stretches.filter((each) => isUse(each) && overlaps(each, period))) {
    const [, seconds, ...words] = note!.split(' ');
    const by = words.join(' ');
    grains.set(by, Math.max(grains.get(by) ?? 0, Number(seconds)));
  }
  return grains;
}
