// One criterion on the counts of one way. Each block is judged whole, with no hysteresis (X.147 §7.3.1).
import { firstIndex, sum } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import { clip, lengthOf, type Period, union } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { settleLateCounts } from '../transfer/loss-blocks.ts';
import type { Criterion } from './criteria.ts';

/** Time that one kind of evidence speaks for. */
export interface Finding extends Stretch {
  /** The length of time that was judged whole, in milliseconds. */
  readonly grain: number;
}

type Count = Period & { lost: number; readonly whole: number; readonly doubt: number };

/** A poll may come a little early, and is still a block by itself. */
const NEARLY = 0.9;

/** Transfers are in time order. Time with nothing offered gets no finding. They may overlap, and the worse stands. */
export function assess(transfers: readonly Transfer[], criterion: Criterion): Finding[] {
  const { measure, block, isLevel, floor } = criterion;
  const measured = transfers.flatMap((transfer): Count[] => {
    const [lost, whole, doubt = 0] = measure(transfer);
    const isMeasured = !Number.isNaN(lost + whole) && transfer.end > transfer.time;
    return isMeasured ? [{ start: transfer.time, end: transfer.end, lost, whole, doubt }] : [];
  });
  settleLateCounts(measured);

  const findings: Finding[] = [];
  const faultless: Count[] = [];
  const byBlock = new Map<number, Count[]>();
  for (const count of measured) {
    if (count.whole <= 0 && !(floor && count.lost > 0)) continue;
    if (count.lost <= 0 && !isLevel) faultless.push(count);
    else if (lengthOf(count) >= NEARLY * block) findings.push(...judge([count], criterion));
    else {
      const start = count.start - (count.start % block);
      if (!byBlock.get(start)?.push(count)) byBlock.set(start, [count]);
    }
  }
  const longest = faultless.reduce((most, count) => Math.max(most, lengthOf(count)), 0);
  for (const [start, counts] of byBlock) {
    const period = { start, end: start + block };
    const [from, to] = [start - longest, period.end].map((edge) =>
      firstIndex(faultless.length, (index) => faultless[index].start >= edge),
    );
    const shares = faultless.slice(from, to).flatMap((count) => shareIn(period, count));
    for (const finding of judge([...counts, ...shares], criterion)) findings.push(finding);
  }
  return [...findings, ...faultless.map((count) => findingOf(count, 'up', [count], criterion))];
}

/** Adapters join faultless seconds into minutes, so such a count is shared evenly among the blocks that it spans. */
function shareIn(block: Period, count: Count): Count[] {
  const part = clip(count, block);
  return lengthOf(part) > 0
    ? [{ ...part, lost: 0, doubt: 0, whole: (count.whole * lengthOf(part)) / lengthOf(count) }]
    : [];
}

function judge(counts: readonly Count[], criterion: Criterion): Finding[] {
  const { fails, fewest = 0, floor = 0 } = criterion;
  const [part, whole, doubt] = (['lost', 'whole', 'doubt'] as const).map((name) =>
    sum(counts.map((each) => each[name])),
  );
  const isFailed = (by: number): boolean => fails(by, Math.max(whole, floor));
  const state = !isFailed(part) ? 'up' : whole >= fewest && isFailed(part - doubt) ? 'down' : 'unknown';
  return union(counts).map((run) => findingOf(run, state, counts, criterion));
}

function findingOf(
  { start, end }: Period,
  state: Finding['state'],
  counts: readonly Count[],
  criterion: Criterion,
): Finding {
  const grain = counts.reduce((most, count) => Math.max(most, lengthOf(count)), criterion.block);
  return { start, end, state, cause: state === 'down' ? criterion.name : undefined, grain };
}
