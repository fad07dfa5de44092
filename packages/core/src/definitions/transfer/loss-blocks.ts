// The availability function of ITU-T Y.1540 §7.1.
import * as z from 'zod';
import { formatDuration, formatPercent } from '../../format.ts';
import { sum } from '../../numbers.ts';
import type { Transfer } from '../../observations.ts';
import type { Settings } from '../../report.ts';
import { choiceSetting, durationSetting, numberSetting, ratioSetting } from '../../settings.ts';
import { HOUR, MINUTE, SECOND } from '../../time/duration.ts';
import { hullOf, inTimeOrder, lengthOf, minus, type Period, totalLength, union } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { losesTooMuch, type Loss, LOSS_TESTS, type LossTest, sequentialTest } from './loss-tests.ts';

/** c1, Tav and Mav. JT-Y1540 gives no Mav. */
const EDITIONS = {
  2019: { maxLoss: 0.2, block: MINUTE, minPackets: 60 },
  2002: { maxLoss: 0.75, block: 5 * MINUTE, minPackets: 1000 },
  jt: { maxLoss: 0.75, block: 5 * MINUTE, minPackets: 1 },
  yd: { maxLoss: 0.75, block: 5 * MINUTE, minPackets: 1000 },
};

/** Programs that send once a second fall a little short of it: ping by up to 4%. */
const NEARLY = 0.9;

const upToAnHour = durationSetting.refine((length) => length <= HOUR, 'expected at most 1h');

export const BLOCK_SETTINGS = {
  edition: choiceSetting(['2019', '2002', 'jt', 'yd'])
    .default('2019')
    .describe('of Y.1540: 2019, 2002, jt (JT-Y1540) or yd (YD/T 1171) (default: 2019)'),
  maxLoss: ratioSetting
    .optional()
    .describe("c1: a block that loses more is unavailable (default: the edition's)"),
  block: upToAnHour.optional().describe("Tav: the length of a block (default: the edition's)"),
  minPackets: numberSetting
    .pipe(z.int('expected a whole number').min(1, 'expected 1 or more'))
    .optional()
    .describe("Mav: a block with fewer is not judged (default: the edition's)"),
  mergeUpTo: upToAnHour
    .optional()
    .describe('join blocks with too few packets, up to this long (default: never)'),
  decideBy: choiceSetting(LOSS_TESTS)
    .default('minimal')
    .describe('the test of Appendix IV: minimal (default, which is §7.1), sequential, z95 or z99.9'),
};

export type BlockSettings = z.output<z.ZodObject<typeof BLOCK_SETTINGS>>;

interface BlockRule {
  readonly maxLoss: number;
  readonly block: number;
  readonly minPackets: number;
  /** Blocks are joined only within one of these, counted from 1970, so no verdict depends on where the evidence begins. */
  readonly window: number;
  readonly test: LossTest;
  /** The packets in a block at which a test stream needs no more of them. */
  readonly enoughPace: number;
}

export function blockRuleOf(settings: BlockSettings): BlockRule {
  const preset = EDITIONS[settings.edition];
  const { maxLoss = preset.maxLoss, block = preset.block, minPackets = preset.minPackets } = settings;
  return {
    maxLoss,
    block,
    minPackets,
    window: block * Math.max(1, Math.floor((settings.mergeUpTo ?? 0) / block)),
    test: settings.decideBy,
    enoughPace: settings.minPackets === undefined ? NEARLY * minPackets : Infinity,
  };
}

export function describeBlocks(settings: BlockSettings): Settings {
  const { maxLoss, block, minPackets, window } = blockRuleOf(settings);
  return {
    edition: settings.edition,
    maxLoss,
    blockSeconds: block / SECOND,
    minPackets,
    // Set even to the edition's own value, it binds test streams too, so it is another method.
    ...(settings.minPackets !== undefined && { minPacketsBindsTestStreams: true }),
    mergeUpToSeconds: window > block ? window / SECOND : null,
    ...(settings.decideBy !== 'minimal' && { decideBy: settings.decideBy }),
  };
}

export function describeLoss({ maxLoss, blockSeconds, decideBy }: Settings): string {
  return `${decideBy ? `the ${decideBy} test found that ` : ''}over ${formatPercent(Number(maxLoss))} of the packets were lost in each block of ${formatDuration(Number(blockSeconds))}`;
}

/** A verdict rests on the rest of its window and on two neighbours each way; a tally on the verdicts that it touches. */
export function reachOfBlocks(settings: BlockSettings, longest: number): number {
  return 2 * blockRuleOf(settings).window + 6 * longest;
}

type Measured = Period & { readonly sent: number; lost: number; readonly transfer: Transfer };

/** Transfers are in time order. Time that cannot be judged gets no stretch. */
export function judgeBlocks(transfers: readonly Transfer[], settings: BlockSettings): Stretch[] {
  const wayOf = ({ roundTrip, direction }: Transfer): string | undefined =>
    roundTrip ? undefined : direction;
  if (!transfers.some(wayOf)) return judgeWay(transfers, settings);
  const [whole, forward, backward] = [undefined, 'forward', 'backward'].map((way) =>
    judgeWay(
      transfers.filter((each) => wayOf(each) === way),
      settings,
    ),
  );
  // §7.1, Note 4: it is unavailable while either way is. One way alone cannot show that it is available.
  const [inBoth, known] = [[...forward, ...backward], [forward, backward].map((way) => union(way))];
  const inOneOnly = inTimeOrder([...minus(known[0], known[1]), ...minus(known[1], known[0])]);
  const both = inBoth.flatMap((each) => (each.state === 'up' ? minus([each], inOneOnly) : each));
  return [...minus(inTimeOrder(whole), union(both)), ...both];
}

function judgeWay(transfers: readonly Transfer[], settings: BlockSettings): Stretch[] {
  const measured = transfers
    .filter(({ lost }) => lost !== undefined)
    .map((transfer) => ({
      start: transfer.time,
      end: transfer.end,
      sent: transfer.sent!,
      // A packet of an unknown protocol did arrive, whatever M.2301 §8.1.4 counts it as.
      lost: transfer.lost! - (transfer.unrecognised ?? 0),
      transfer,
    }));
  if (measured.length === 0) return [];
  settleLateCounts(measured);

  const rule = blockRuleOf(settings);
  const numberOf = ({ start }: Period, length: number): number => Math.floor(start / length);
  const stretches: Stretch[] = [];
  let group: Measured[] = [];
  let sent = 0;
  measured.forEach((each, index) => {
    group.push(each);
    sent += each.sent;
    const next = measured.at(index + 1);
    if (next && numberOf(next, rule.block) === numberOf(each, rule.block)) return;
    const goesOn =
      next &&
      numberOf(next, rule.window) === numberOf(each, rule.window) &&
      next.start < each.end + rule.block;
    if (isEnough(group, sent, rule)) stretches.push(...judgeGroup(group, sent, rule));
    else if (goesOn) return;
    [group, sent] = [[], 0];
  });
  return stretches;
}

/** Packets that one end counted an interval later than the other show as loss beside negative loss. Neither is real. */
export function settleLateCounts(measured: readonly (Period & { lost: number })[]): void {
  // Each move is worked out from the counts as they came, so that none depends on more than two neighbours.
  const lost = measured.map((each) => each.lost);
  const follows = (index: number): boolean => index > 0 && measured[index - 1].end === measured[index]?.start;
  const back = (index: number): number =>
    follows(index) ? Math.max(0, Math.min(-lost[index], lost[index - 1])) : 0;
  measured.forEach((each, index) => {
    if (lost[index] >= 0) return;
    const forth = follows(index + 1)
      ? Math.max(0, Math.min(-lost[index] - back(index), lost[index + 1] - back(index + 2)))
      : 0;
    each.lost += back(index) + forth;
    if (back(index) > 0) measured[index - 1].lost -= back(index);
    if (forth > 0) measured[index + 1].lost -= forth;
  });
}

const isPaced = (group: readonly Measured[]): boolean => group.every(({ transfer }) => transfer.paced);

function isEnough(group: readonly Measured[], sent: number, rule: BlockRule): boolean {
  const { minPackets, enoughPace, block, test, maxLoss } = rule;
  return (
    sent >= minPackets ||
    (sent > 0 && isPaced(group) && sent >= (enoughPace * totalLength(group)) / block) ||
    (test === 'sequential' && sequentialTest(worseWayOf(group), maxLoss) !== undefined)
  );
}

/** Each way of a round trip is charged with all the loss that is not known to be the other's. */
function worseWayOf(group: readonly Measured[]): readonly Loss[] {
  if (!group.some(({ transfer }) => transfer.lostThere ?? transfer.lostBack)) return group;
  const there = group.map(({ sent, lost, transfer: { lostBack = 0 } }) => ({ sent, lost: lost - lostBack }));
  const back = group.map(({ sent, lost, transfer: { lostThere = 0 } }) => ({
    sent: sent - lostThere,
    lost: lost - lostThere,
  }));
  const ratioOf = (way: readonly Loss[]): number =>
    sum(way.map(({ lost }) => lost)) / sum(way.map(({ sent }) => sent));
  return ratioOf(back) > ratioOf(there) ? back : there;
}

function judgeGroup(group: readonly Measured[], sent: number, rule: BlockRule): Stretch[] {
  const { maxLoss, block, test, minPackets, enoughPace } = rule;
  const runs = union(group);
  const margin = sum(
    runs.map(
      ({ parts }) => (parts[0].transfer.marginAtStart ?? 0) + (parts.at(-1)!.transfer.marginAtEnd ?? 0),
    ),
  );
  const most = worseWayOf(group);
  const least = most.map((each, place) => ({
    sent: each.sent,
    lost: each.lost - (group[place].transfer.unplaced ?? 0) - (place === 0 ? margin : 0),
  }));
  // A few packets of a test stream, as where it begins or ends, make an outage only beyond doubt.
  const isSliver = test === 'minimal' && sent < Math.min(minPackets, enoughPace);
  const isDown = losesTooMuch(isSliver ? 'z99.9' : test, least, maxLoss);
  const state = isDown ? 'down' : losesTooMuch(test, most, maxLoss) ? 'unknown' : 'up';
  const cause = isDown ? 'packet loss' : undefined;

  // IV.1: packets spread over a block speak for all of it. A burst, or an interval that straddles two, speaks for itself.
  // So does a test stream, whose gaps are its sender's.
  const hull = hullOf(runs);
  const start = hull.start - (hull.start % block);
  const isSpread =
    hull.end <= start + block && lengthOf(hull) >= block / 2 && margin === 0 && !isPaced(group);
  const periods = isSpread ? [{ start, end: start + block }] : runs;
  return periods.map(({ start, end }) => ({ start, end, state, cause }));
}
