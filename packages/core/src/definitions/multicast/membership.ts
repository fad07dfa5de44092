// Joins and leaves: Y.1544 §8. An attempt says what was seen, and how long that took; the deadlines are applied here.
import type { ListedAttempt } from '../../evidence/listing.ts';
import { deviation, nearestRank, ratio, sum } from '../../numbers.ts';
import type { Parameters, TimeBin } from '../../report.ts';
import { SECOND } from '../../time/duration.ts';
import { measured } from '../transfer/parameters.ts';

/** An adapter watches no longer for a flow to begin or end. */
export const LONGEST_DEADLINE = 10 * SECOND;

/** Times are in milliseconds. */
interface Outcomes {
  attempts: number;
  failed: number;
  incorrect: number;
  unknown: number;
  /** The flow was already running, or another member kept it. */
  untimed: number;
  /** Of the successes. */
  times: number[];
  /** Of the failures that came about after their deadline. */
  lateTimes: number[];
}

export interface Membership {
  readonly join: Outcomes;
  readonly leave: Outcomes;
  readonly changeTimes: number[];
}

const COUNTS = ['attempts', 'failed', 'incorrect', 'unknown', 'untimed'] as const;
const BIN_EDGES = [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000];

/** To the microsecond, which drops what subtracting two instants adds. */
const rounded = (milliseconds: number): number => Math.round(milliseconds * 1000) / 1000;

const operationOf = ({ slice }: ListedAttempt): string | undefined => slice?.operation;

export function membershipOf(
  attempts: readonly ListedAttempt[],
  deadlines: { joinDeadline: number; leaveDeadline: number },
  isInDoubt: (start: number, end: number) => boolean,
): Membership {
  const outcomesOf = (operation: 'join' | 'leave', deadline: number): Outcomes => {
    const own = totalOfOutcomes([]);
    for (const attempt of attempts.filter((each) => operationOf(each) === operation)) {
      const { time, outcome } = attempt;
      const took = rounded(attempt.duration ?? NaN);
      const isDoubted = isInDoubt(time, time + Math.min(deadline, took >= 0 ? took : deadline));
      // A wrong flow is a flag beside the attempt that it follows.
      if (outcome === 'incorrect') {
        if (!(took > deadline) && !isDoubted) own.incorrect++;
        continue;
      }
      own.attempts++;
      // A failure says for how long it was watched.
      const isCutShort = outcome === 'failure' && (operation === 'join' ? took < deadline : took <= deadline);
      if (isDoubted || isCutShort) own.unknown++;
      else if (outcome === 'success' && Number.isNaN(took)) own.untimed++;
      else if (outcome === 'success' && took <= deadline) own.times.push(took);
      else own.failed++;
      if (outcome === 'success' && took > deadline && !isDoubted) own.lateTimes.push(took);
    }
    return own;
  };
  return {
    join: outcomesOf('join', deadlines.joinDeadline),
    leave: outcomesOf('leave', deadlines.leaveDeadline),
    changeTimes: attempts.flatMap(({ time, duration, ...attempt }) =>
      attempt.slice?.operation === 'change' && duration !== undefined && !isInDoubt(time, time + duration)
        ? rounded(duration)
        : [],
    ),
  };
}

function totalOfOutcomes(all: readonly Outcomes[]): Outcomes {
  const counts = COUNTS.map((name) => [name, sum(all.map((each) => each[name]))]);
  return {
    ...(Object.fromEntries(counts) as Record<(typeof COUNTS)[number], number>),
    times: all.flatMap(({ times }) => times),
    lateTimes: all.flatMap(({ lateTimes }) => lateTimes),
  };
}

export function totalOfMemberships(all: readonly Membership[]): Membership {
  return {
    join: totalOfOutcomes(all.map(({ join }) => join)),
    leave: totalOfOutcomes(all.map(({ leave }) => leave)),
    changeTimes: all.flatMap(({ changeTimes }) => changeTimes),
  };
}

export function membershipParameters(
  { join, leave, changeTimes }: Membership,
  percentile: number,
): Parameters {
  const ofOutcomes = (
    name: 'Join' | 'Leave',
    { attempts, failed, incorrect, unknown, untimed, ...own }: Outcomes,
  ): Parameters => ({
    [`${name.toLowerCase()}Attempts`]: attempts,
    [`failed${name}Ratio`]: ratio(failed, attempts - unknown),
    [`incorrect${name}Ratio`]: ratio(Math.min(incorrect, attempts - unknown), attempts - unknown),
    ...(attempts > 0 && {
      [`failed${name}s`]: failed,
      [`incorrect${name}s`]: incorrect,
      [`unknown${name}s`]: unknown,
      [`untimed${name}s`]: untimed,
    }),
    [`mean${name}Seconds`]: null,
    ...statisticsOf(name, own.times, percentile),
    ...measured({ [`meanLate${name}Seconds`]: ratio(sum(own.lateTimes) / SECOND, own.lateTimes.length) }),
  });
  return {
    ...ofOutcomes('Join', join),
    ...ofOutcomes('Leave', leave),
    ...(changeTimes.length > 0 && { channelChanges: changeTimes.length }),
    ...statisticsOf('ChannelChange', changeTimes, percentile),
  };
}

function statisticsOf(name: string, times: readonly number[], percentile: number): Parameters {
  const { length } = times;
  if (length === 0) return {};
  const sorted = Float64Array.from(times).sort();
  const mean = sum(sorted) / length;
  const milliseconds = {
    min: sorted[0],
    mean,
    median: (sorted[(length - 1) >> 1] + sorted[length >> 1]) / 2,
    percentile: sorted[nearestRank(percentile, length) - 1],
    max: sorted[length - 1],
    deviation: deviation(sorted),
  };
  return Object.fromEntries(
    Object.entries(milliseconds).map(([what, value]) => [`${what}${name}Seconds`, value / SECOND]),
  );
}

/** Of every join that was timed, late or not, from the first bin that has any to the last. */
export function binsOfJoinTimes({ join }: Membership): TimeBin[] | undefined {
  const counts = BIN_EDGES.map(() => 0);
  for (const time of [...join.times, ...join.lateTimes]) {
    counts[BIN_EDGES.findIndex((edge) => time <= edge || edge === BIN_EDGES.at(-1))]++;
  }
  const bins = counts.map((count, place) => ({ upToSeconds: BIN_EDGES[place] / SECOND, count }));
  const [first, last] = [counts.findIndex(Boolean), counts.findLastIndex(Boolean)];
  return first < 0 ? undefined : bins.slice(first, last + 1);
}
