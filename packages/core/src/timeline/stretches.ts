import type { StateName } from '../observations.ts';
import { compareText } from '../subject.ts';
import { clip, lengthOf, type Period, union } from '../time/period.ts';
import { DownPeriods } from './down-periods.ts';
import { Account, Ledger } from './ledger.ts';
import type { Outage, Timeline } from './timeline.ts';

export interface Stretch extends Period {
  readonly state: StateName;
  readonly cause?: string;
}

const ACCOUNT_OF = { up: Account.good, down: Account.bad, unknown: Account.unknown };

/**
 * The timeline of something that is either up or down. Where stretches overlap, down beats unknown and
 * unknown beats up. Time that no stretch covers is in the state `uncovered`.
 */
export function timelineOfStretches(
  stretches: readonly Stretch[],
  period: Period,
  uncovered: 'up' | 'unknown',
): Timeline {
  const merged = (state: StateName): ReturnType<typeof union<Stretch>> =>
    union(stretches.filter((stretch) => stretch.state === state && stretch.end > stretch.start));
  const down = merged('down');
  const layers = [
    { account: ACCOUNT_OF.down, periods: down, next: 0 },
    { account: ACCOUNT_OF.unknown, periods: merged('unknown'), next: 0 },
    { account: ACCOUNT_OF.up, periods: merged('up'), next: 0 },
    { account: ACCOUNT_OF[uncovered], periods: [period], next: 0 },
  ];

  const ledger = new Ledger(period);
  for (let time = period.start; time < period.end;) {
    // The top layer that covers `time` holds until it ends or a higher one begins.
    let until = period.end;
    for (const layer of layers) {
      while (layer.next < layer.periods.length && layer.periods[layer.next].end <= time) layer.next++;
      const current: Period | undefined = layer.periods.at(layer.next);
      if (!current) continue;
      const covers = current.start <= time;
      until = Math.min(until, covers ? current.end : current.start);
      if (!covers) continue;
      ledger.cover(layer.account, time, until);
      break;
    }
    time = until;
  }

  const outages: Outage[] = [];
  const downPeriods = new DownPeriods();
  for (const whole of down) {
    const inside = clip(whole, period);
    const lost = lengthOf(inside);
    if (lost === 0) continue;
    const cut = whole.start < period.start || whole.end > period.end;
    outages.push({ ...inside, lost, cut, cause: mainCause(whole.parts.map((part) => weigh(part, period))) });
    downPeriods.add(lost);
  }
  const all = uncovered === 'up' ? [{ ...period, state: uncovered }, ...stretches] : stretches;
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
