// What Y.1540 counts beside the packets of available time: severe loss blocks (§5.5.8.2), the minutes that meet a QoS
// class (VI.3), and the packets of all time.
import { firstIndex, sum } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import { MINUTE } from '../../time/duration.ts';
import type { Period } from '../../time/period.ts';
import { openParts, type Scope } from '../../timeline/overrides.ts';
import { ipdvParameters } from './delivery.ts';
import { QOS_LIMITS, type QosClass } from './qos-classes.ts';
import { emptyTally, QUARTER, type Tally, type TALLY_FIELDS, tallyOfAll } from './tally.ts';

export interface ShortBlockRule {
  /** Ts. JT-Y1540 has none. */
  readonly severeBlock?: number;
  /** s1. */
  readonly severeLoss: number;
  readonly class?: QosClass;
}

type Own = Exclude<keyof typeof TALLY_FIELDS, 'time'>;

/** Adds them to the tallies of a period. A block counts in the period that its first transfer begins in. */
export function withShortBlocks(
  tallies: readonly Tally[],
  transfers: readonly Transfer[],
  upTime: readonly Period[],
  period: Scope,
  rule: ShortBlockRule,
): Tally[] {
  const all = [...tallies];
  const byQuarter = new Map(all.map((tally) => [tally.time, tally]));
  const open = period.overrides ? openParts(period) : [period];
  function count(time: number, name: Own, amount: number): void {
    if (!isInside(open, time, time)) return;
    const quarter = time - (time % QUARTER);
    if (!byQuarter.has(quarter)) {
      byQuarter.set(quarter, all[all.push({ ...emptyTally(), time: quarter }) - 1]);
    }
    const tally = byQuarter.get(quarter)!;
    tally[name] = (tally[name] || 0) + amount;
  }
  const counted = transfers.filter(({ lost, sent }) => lost !== undefined && sent);
  const available = counted.filter(({ time, end }) => isInside(upTime, time, end));

  for (const { time, sent, lost } of counted) {
    count(time, 'everSent', sent!);
    count(time, 'everLost', lost!);
  }
  for (const [end, block] of rule.severeBlock ? inBlocks(available, rule.severeBlock) : []) {
    const [{ time }] = block;
    const further = Math.ceil((block.at(-1)!.end - end) / rule.severeBlock!);
    if (further > 0 && block.at(-1)!.lost) {
      count(time, 'coarseTransfers', 1);
      continue;
    }
    const isSevere = isOver(block, rule.severeLoss);
    if (isSevere === undefined) continue;
    count(time, 'lossBlocks', 1 + further);
    count(time, 'severeBlocks', Number(isSevere));
  }
  for (const [end, block] of rule.class ? inBlocks(available, MINUTE) : []) {
    if (block.at(-1)!.end > end) continue;
    const complies = meetsClass(block, QOS_LIMITS[rule.class!]);
    if (complies === undefined) continue;
    count(block[0].time, 'classMinutes', 1);
    count(block[0].time, 'compliantMinutes', Number(complies));
  }
  return all.sort((a, b) => a.time - b.time);
}

function isInside(periods: readonly Period[], start: number, end: number): boolean {
  const period = periods.at(firstIndex(periods.length, (index) => periods[index].end > start));
  return period !== undefined && period.start <= start && end <= period.end;
}

/** By the end of the block that each begins in. */
function inBlocks(transfers: readonly Transfer[], length: number): Map<number, Transfer[]> {
  const blocks = new Map<number, Transfer[]>();
  for (const transfer of transfers) {
    const end = (Math.floor(transfer.time / length) + 1) * length;
    if (!blocks.get(end)?.push(transfer)) blocks.set(end, [transfer]);
  }
  return blocks;
}

/** `undefined` if that depends on loss that may not be the block's own. */
function isOver(block: readonly Transfer[], limit: number): boolean | undefined {
  const [sent, lost] = [sum(block.map((each) => each.sent!)), sum(block.map((each) => each.lost!))];
  const doubt = sum(
    block.map((each) => (each.unplaced ?? 0) + (each.marginAtStart ?? 0) + (each.marginAtEnd ?? 0)),
  );
  return (lost - doubt) / sent > limit ? true : lost / sent > limit ? undefined : false;
}

/** YD/T 1171 §8.3.2: each minute should meet the limits on delay, its variation and loss. They are for one way. */
function meetsClass(
  block: readonly Transfer[],
  limits: Readonly<Record<string, number>>,
): boolean | undefined {
  if (block.some(({ roundTrip }) => roundTrip)) return undefined;
  const delays = Object.entries(ipdvParameters(tallyOfAll(block)));
  if (delays.some(([name, value]) => value! > limits[name])) return false;
  const losesTooMuch = isOver(block, limits.iplr ?? 1);
  return losesTooMuch === undefined ? undefined : !losesTooMuch;
}
