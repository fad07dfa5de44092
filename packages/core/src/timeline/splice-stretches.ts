import { clip, type Period } from '../time/period.ts';
import type { Stretch } from './stretches.ts';

/** `stretches` with `fresh` in place of what they say of a period. Like neighbours become one, so quiet is cheap. */
export function spliceStretches(
  stretches: readonly Stretch[],
  period: Period,
  fresh: readonly Stretch[],
): Stretch[] {
  const within = (some: readonly Stretch[], start: number, end: number): Stretch[] =>
    some
      .map((stretch) => ({ ...stretch, ...clip(stretch, { start, end }) }))
      .filter((cut) => cut.end > cut.start);
  const parts = [
    ...within(stretches, -Infinity, period.start),
    ...within(fresh, period.start, period.end),
    ...within(stretches, period.end, Infinity),
  ].sort((a, b) => a.start - b.start);

  const joined: Stretch[] = [];
  const byEnd = new Map<string, number>();
  for (const part of parts) {
    const keyAt = (time: number): string => `${time} ${part.state} ${part.cause ?? ''}`;
    const place = byEnd.get(keyAt(part.start)) ?? joined.length;
    byEnd.delete(keyAt(part.start));
    joined[place] = { ...part, start: joined.at(place)?.start ?? part.start };
    byEnd.set(keyAt(part.end), place);
  }
  return joined;
}
