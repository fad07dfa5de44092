// One receiver of one group: from its evidence to what is kept.
import { everyAttempt } from '../../evidence/listing.ts';
import { firstIndex, sum } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import { SECOND } from '../../time/duration.ts';
import { inTimeOrder, lengthOf, minus, type Period, union, without } from '../../time/period.ts';
import { openParts, type Scope, type Stretch } from '../../timeline/overrides.ts';
import { upTimeOf } from '../../timeline/stretches.ts';
import { stretchesIn, TRUST } from '../transfer/states.ts';
import { blockRuleOf, judgeBlocks } from '../transfer/loss-blocks.ts';
import type { Judged, PartOfEvidence } from '../transfer/parts.ts';
import { emptyTally, inOrderOnce, QUARTER, talliesOf, type Tally } from '../transfer/tally.ts';
import { LONGEST_DEADLINE, type Membership, membershipOf, totalOfMemberships } from './membership.ts';
import type { MulticastSettings } from './settings.ts';

/** The cause of the down time between a join and its first packet. */
const WAITING = 'no stream after a join';
const ALL_TIME: Period = { start: -Infinity, end: Infinity };

/** What a tally's note holds, as JSON. */
export interface Noted extends Membership {
  /** The time of packets that have no count of loss, in milliseconds. */
  readonly uncountedTime: number;
}

export function reachOf(settings: MulticastSettings, longest: number): number {
  return 2 * (blockRuleOf(settings).window + longest) + TRUST + 2 * LONGEST_DEADLINE;
}

export function judge(evidence: PartOfEvidence, period: Scope, settings: MulticastSettings): Judged {
  const states = stretchesIn(evidence.states);
  const doubts = union(states.filter(({ state }) => state === 'unknown'));
  const isInDoubt = (start: number, end: number): boolean =>
    (doubts.at(firstIndex(doubts.length, (index) => doubts[index].end > start))?.start ?? Infinity) < end;
  const transfers = inOrderOnce(evidence.transfers).filter(
    ({ time, end, lost }) => !(lost && isInDoubt(time, end)),
  );

  // The stream is not due until the deadline. A join that fails is down from its start.
  const isWaiting = ({ state, cause }: Stretch): boolean => state === 'down' && cause === WAITING;
  const waits = union(states.filter(isWaiting)).map(({ start, end }): Stretch =>
    end - start > settings.joinDeadline + 5e-4
      ? { start, end, state: 'down', cause: WAITING }
      : { start, end, state: 'excluded' },
  );
  const stretches = [
    ...verdictsOn(transfers, settings),
    ...states.filter((each) => !isWaiting(each)),
    ...waits,
  ];

  const counted = settings.population === 'available-time' ? upTimeOf(stretches) : [ALL_TIME];
  const uncounted = transfers.filter(({ lost, received }) => lost === undefined && received);
  const attempts = evidence.attempts ? everyAttempt(evidence.attempts, period) : [];
  const notes = openParts(period).flatMap((part) =>
    inQuarters([...attempts, ...uncounted], part).map(([time, own]): Tally => {
      const noted: Noted = {
        ...membershipOf(
          own.filter((each) => each.kind === 'attempt'),
          settings,
          isInDoubt,
        ),
        uncountedTime: sum(own.map((each) => (each.kind === 'transfer' ? lengthOf(spanOf(each)) : 0))),
      };
      return { ...emptyTally(), time, note: JSON.stringify(noted) };
    }),
  );
  return {
    stretches,
    tallies: [...talliesOf(transfers, counted, period), ...notes].sort((a, b) => a.time - b.time),
  };
}

/** A block's verdict is only of the time in it that was watched. */
function verdictsOn(transfers: readonly Transfer[], settings: MulticastSettings): Stretch[] {
  const { block, maxLoss } = blockRuleOf(settings);
  const watched = union(
    transfers.filter(({ lost }) => lost !== undefined).map((each) => ({ ...each, ...spanOf(each) })),
  );
  const verdicts = minus(inTimeOrder(judgeBlocks(transfers, settings)), without(ALL_TIME, watched));
  const [byStart, byEnd] = (['start', 'end'] as const).map(
    (edge) => new Map(verdicts.map((each) => [each[edge], each])),
  );
  // A join or a leave just across a block's edge leaves too few packets to judge. They go with the rest, if they agree.
  const edges = minus(watched, union(verdicts)).flatMap(({ start, end, parts }): Stretch[] => {
    const beside = byEnd.get(start) ?? byStart.get(end);
    if (!beside || end - start >= block / 2) return [];
    const own = parts.filter((part) => part.start >= start && part.start < end);
    const isLossy = sum(own.map(({ lost }) => lost!)) > maxLoss * sum(own.map(({ sent }) => sent!));
    return isLossy === (beside.state === 'down') ? [{ ...beside, start, end }] : [];
  });
  return [...verdicts, ...edges];
}

export function notedIn({ note }: Tally): Membership & { uncountedSeconds: number } {
  const all = note?.split('\n').map((line) => JSON.parse(line) as Noted) ?? [];
  return {
    ...totalOfMemberships(all),
    uncountedSeconds: sum(all.map((each) => each.uncountedTime)) / SECOND,
  };
}

const spanOf = ({ time, end }: Transfer): Period => ({ start: time, end });

function inQuarters<Each extends { time: number }>(
  all: readonly Each[],
  { start, end }: Period,
): [number, Each[]][] {
  const byQuarter = new Map<number, Each[]>();
  for (const each of all.filter(({ time }) => time >= start && time < end)) {
    const quarter = each.time - (each.time % QUARTER);
    if (!byQuarter.get(quarter)?.push(each)) byQuarter.set(quarter, [each]);
  }
  return [...byQuarter];
}
