import { compacted, joinHistograms } from '../../delays.ts';
import { firstIndex } from '../../numbers.ts';
import { contentOf, type Transfer } from '../../observations.ts';
import { compareText } from '../../subject.ts';
import { MINUTE } from '../../time/duration.ts';
import type { Period } from '../../time/period.ts';
import { openParts, type Scope } from '../../timeline/overrides.ts';

/** M.2301 §6.2 reads counters this far apart, and every time zone's day is made of them. */
export const QUARTER = 15 * MINUTE;

/** How each field of two tallies becomes one. `ofX` is the packets among which X was measured. */
export const TALLY_FIELDS = {
  time: 'first',
  sent: 'sum',
  received: 'sum',
  lost: 'sum',
  ofLost: 'sum',
  /** The parts of those two that were of the backward direction, and of the round trip. */
  lostBackward: 'sum',
  ofLostBackward: 'sum',
  lostRoundTrip: 'sum',
  ofLostRoundTrip: 'sum',
  /** The time over which loss one way was counted. */
  countedTime: 'sum',
  /** Left the sender and never reached the receiver. */
  vanished: 'sum',
  errored: 'sum',
  unrecognised: 'sum',
  ofErrored: 'sum',
  /** At both ends of one flow; or, of an interface, on receiving. */
  discarded: 'sum',
  ofDiscarded: 'sum',
  sendDiscarded: 'sum',
  ofSendDiscarded: 'sum',
  sendErrored: 'sum',
  extra: 'sum',
  duplicated: 'sum',
  replicated: 'sum',
  reordered: 'sum',
  reorderExtent: 'max',
  repairBlocks: 'sum',
  impairedBlocks: 'sum',
  octets: 'sum',
  receivedOctets: 'sum',
  /** The time over which those were counted. */
  octetTime: 'sum',
  roundTrips: 'sum',
  delayCount: 'sum',
  delaySum: 'sum',
  delayMin: 'min',
  delayMax: 'max',
  variationCount: 'sum',
  variationSum: 'sum',
  variationMin: 'min',
  variationMax: 'max',
  excessCount: 'sum',
  excessMax: 'max',
  /** Of all time, available or not. */
  everSent: 'sum',
  everLost: 'sum',
  lossBlocks: 'sum',
  severeBlocks: 'sum',
  /** Transfers with loss that are too long to say which of their blocks it was in. */
  coarseTransfers: 'sum',
  classMinutes: 'sum',
  compliantMinutes: 'sum',
  /** Of edges at which counting began or stopped, and of loss that may be the other way's. */
  margin: 'sum',
  /** Of edges that the tally before or after cancels. */
  marginAtStart: 'first',
  marginAtEnd: 'last',
  /** The longest interval that loss was measured over. */
  longest: 'max',
} as const;

/** The counts of a quarter-hour's available time. NaN is "not measured". */
export type Tally = Record<Count, number> &
  Partial<Record<(typeof TALLY_HISTOGRAMS)[number], string>> & {
    /** What else a definition counts, in its own words. A total has each tally's as a line. */
    note?: string;
  };

type Count = keyof typeof TALLY_FIELDS;

export const TALLY_HISTOGRAMS = ['delays', 'variations', 'excesses'] as const;

const FIELDS = Object.entries(TALLY_FIELDS) as [Count, (typeof TALLY_FIELDS)[Count]][];

// Made from a literal, since an object that is given this many keys one by one is several times slower to use.
const EMPTY = Object.assign(
  { ...TALLY_FIELDS },
  Object.fromEntries(FIELDS.map(([name]) => [name, NaN])),
) as object as Tally;

export const emptyTally = (): Tally => ({ ...EMPTY });

const plus = (total: number, count = NaN): number => (Number.isNaN(count) ? total : (total || 0) + count);
const least = (a: number, b: number): number => (a < b || Number.isNaN(b) ? a : b);
const most = (a: number, b: number): number => (a > b || Number.isNaN(b) ? a : b);
const JOIN = { sum: plus, min: least, max: most, first: (a: number) => a, last: (_: number, b: number) => b };

/** Of tallies in time order. */
export function totalOf(tallies: readonly Tally[]): Tally {
  const total = { ...(tallies.at(0) ?? EMPTY) };
  for (const tally of tallies.slice(1)) {
    for (const [name, how] of FIELDS) total[name] = JOIN[how](total[name], tally[name]);
    for (const name of TALLY_HISTOGRAMS) {
      if (tally[name]) total[name] = joinHistograms(total[name], tally[name]);
    }
    if (tally.note) total.note = total.note ? `${total.note}\n${tally.note}` : tally.note;
  }
  return total;
}

/** In time order, and with exact repeats dropped. */
export function inOrderOnce(transfers: readonly Transfer[]): Transfer[] {
  const compare = (a: Transfer, b: Transfer): number =>
    a.time - b.time ||
    a.end - b.end ||
    // Most that share an interval differ in one of these, which spares writing them out.
    compareText(a.direction ?? '', b.direction ?? '') ||
    Number(a.roundTrip ?? false) - Number(b.roundTrip ?? false) ||
    (a.sent ?? -1) - (b.sent ?? -1) ||
    compareText(contentOf(a).join(), contentOf(b).join());
  return transfers
    .toSorted(compare)
    .filter((transfer, index, sorted) => index === 0 || compare(sorted[index - 1], transfer) !== 0);
}

interface TallyOptions {
  readonly withIdle?: boolean;
  /** Writes the note of a quarter-hour. Transfers with only a circuit's counts are then counted too. */
  readonly noteOf?: (transfers: readonly Transfer[]) => string;
}

/** Counts the transfers that begin in the period and lie wholly in available time. All are in time order. */
export function talliesOf(
  transfers: readonly Transfer[],
  upTime: readonly Period[],
  period: Scope,
  { withIdle = false, noteOf }: TallyOptions = {},
): Tally[] {
  const counted = transfers.filter(({ time, end, sent, received, delay, variation, excess, circuit }) => {
    const up = upTime.at(firstIndex(upTime.length, (index) => upTime[index].end > time));
    return (
      (sent || received || delay || variation || excess || (withIdle && sent === 0) || (noteOf && circuit)) &&
      up &&
      up.start <= time &&
      end <= up.end
    );
  });
  return period.overrides
    ? openParts(period).flatMap((part) => sealed(talliesIn(counted, part, noteOf)))
    : talliesIn(counted, period, noteOf);
}

/** For tallies that others will not adjoin, so that nothing cancels the margins at their two ends. */
export function sealed(tallies: readonly Tally[]): Tally[] {
  const copies = tallies.map((tally) => ({ ...tally }));
  if (copies.length === 0) return copies;
  for (const [tally, edge] of [
    [copies[0], 'marginAtStart'],
    [copies.at(-1)!, 'marginAtEnd'],
  ] as const) {
    tally.margin = plus(tally.margin, tally[edge]);
    tally[edge] = NaN;
  }
  return copies;
}

function talliesIn(counted: readonly Transfer[], period: Period, noteOf: TallyOptions['noteOf']): Tally[] {
  const tallies: Tally[] = [];
  const firsts: number[] = [];
  const [from, to] = [period.start, period.end].map((edge) =>
    firstIndex(counted.length, (index) => counted[index].time >= edge),
  );
  for (let index = from; index < to; index++) {
    const transfer = counted[index];
    const { time, end, marginAtStart, marginAtEnd } = transfer;
    const quarter = time - (time % QUARTER);
    const follows = counted[index - 1]?.end === time;
    if (tallies.at(-1)?.time !== quarter) {
      firsts.push(index);
      tallies.push({ ...EMPTY, time: quarter, marginAtStart: follows ? (marginAtStart ?? NaN) : NaN });
    }
    const tally = tallies.at(-1)!;
    add(tally, transfer);
    const isFollowed = counted[index + 1]?.time === end;
    if (!follows) tally.margin = plus(tally.margin, marginAtStart);
    if (!isFollowed) tally.margin = plus(tally.margin, marginAtEnd);
    tally.marginAtEnd = isFollowed ? (marginAtEnd ?? NaN) : NaN;
  }
  for (const [place, tally] of tallies.entries()) {
    for (const name of TALLY_HISTOGRAMS) if (tally[name]) tally[name] = compacted(tally[name]);
    if (noteOf) tally.note = noteOf(counted.slice(firsts[place], firsts.at(place + 1) ?? to));
  }
  return tallies;
}

export function tallyOfAll(transfers: readonly Transfer[]): Tally {
  const tally = emptyTally();
  for (const transfer of transfers) add(tally, transfer);
  return tally;
}

function add(tally: Tally, transfer: Transfer): void {
  const { sent, lost, received, errored, discarded, sendDiscarded, sendErrored, delay, variation } = transfer;
  const arrived = received ?? sent! - (lost ?? 0);
  tally.sent = plus(tally.sent, sent);
  if (received !== undefined || lost !== undefined) tally.received = plus(tally.received, arrived);
  if (lost !== undefined) {
    tally.lost = plus(tally.lost, lost);
    tally.ofLost = plus(tally.ofLost, sent);
    if (transfer.roundTrip) {
      tally.lostRoundTrip = plus(tally.lostRoundTrip, lost);
      tally.ofLostRoundTrip = plus(tally.ofLostRoundTrip, sent);
    } else tally.countedTime = plus(tally.countedTime, transfer.end - transfer.time);
    if (transfer.direction === 'backward' && !transfer.roundTrip) {
      tally.lostBackward = plus(tally.lostBackward, lost);
      tally.ofLostBackward = plus(tally.ofLostBackward, sent);
    }
    tally.longest = most(tally.longest, transfer.end - transfer.time);
    tally.margin = plus(tally.margin, transfer.unplaced);
    tally.vanished = plus(tally.vanished, sent! - sendDiscarded! - sendErrored! - received!);
  }
  if (errored !== undefined) {
    tally.errored = plus(tally.errored, errored);
    tally.unrecognised = plus(tally.unrecognised, transfer.unrecognised);
    tally.ofErrored = plus(tally.ofErrored, arrived);
  }
  const isOneFlow = lost !== undefined || received === undefined;
  if (discarded !== undefined) {
    tally.discarded = plus(tally.discarded, discarded + (isOneFlow ? (sendDiscarded ?? 0) : 0));
    tally.ofDiscarded = plus(tally.ofDiscarded, isOneFlow ? sent : received);
  }
  if (sendDiscarded !== undefined && !(isOneFlow && discarded !== undefined)) {
    tally.sendDiscarded = plus(tally.sendDiscarded, sendDiscarded);
    tally.ofSendDiscarded = plus(tally.ofSendDiscarded, sent);
  }
  tally.sendErrored = plus(tally.sendErrored, sendErrored);
  tally.extra = plus(tally.extra, transfer.extra);
  tally.duplicated = plus(tally.duplicated, transfer.duplicated);
  tally.reordered = plus(tally.reordered, transfer.reordered);
  tally.octets = plus(tally.octets, transfer.octets);
  tally.receivedOctets = plus(tally.receivedOctets, transfer.receivedOctets);
  if (transfer.receivedOctets !== undefined) {
    tally.octetTime = plus(tally.octetTime, transfer.end - transfer.time);
  }
  tally.replicated = plus(tally.replicated, transfer.replicated);
  tally.reorderExtent = most(tally.reorderExtent, transfer.reorderExtent ?? NaN);
  tally.repairBlocks = plus(tally.repairBlocks, transfer.repairBlocks);
  tally.impairedBlocks = plus(tally.impairedBlocks, transfer.impairedBlocks);
  if (transfer.roundTrip) tally.roundTrips = plus(tally.roundTrips, sent ?? delay?.count ?? variation?.count);
  if (delay?.count) {
    tally.delayCount = plus(tally.delayCount, delay.count);
    tally.delaySum = plus(tally.delaySum, delay.sum);
    tally.delayMin = least(tally.delayMin, delay.min);
    tally.delayMax = most(tally.delayMax, delay.max);
    if (delay.histogram) tally.delays = joinHistograms(tally.delays, delay.histogram);
  }
  if (transfer.excess?.count) {
    tally.excessCount = plus(tally.excessCount, transfer.excess.count);
    tally.excessMax = most(tally.excessMax, transfer.excess.max);
    tally.excesses = joinHistograms(tally.excesses, transfer.excess.histogram);
  }
  if (variation?.count) {
    tally.variationCount = plus(tally.variationCount, variation.count);
    tally.variationSum = plus(tally.variationSum, variation.sum);
    tally.variationMin = least(tally.variationMin, variation.min);
    tally.variationMax = most(tally.variationMax, variation.max);
    if (variation.histogram) tally.variations = joinHistograms(tally.variations, variation.histogram);
  }
}

/** How many packets the loss may be out by, or NaN if it is exact. */
export function marginOf({ margin, marginAtStart, marginAtEnd }: Tally): number {
  return plus(plus(margin, marginAtStart), marginAtEnd);
}
