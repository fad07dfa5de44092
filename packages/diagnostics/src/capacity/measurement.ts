// The loads of a capacity test, and its figures.
import { formatDuration, formatRate, formatRatio, ratio, SECOND, sum } from '@availkit/core';
import { failed, inconclusive, PASS, type Run } from '../category.ts';
import { cannotGoOn, type Visit } from '../far-end/visit.ts';
import type { Verdict } from '../record.ts';
import { describeShortfall } from '../traffic/blame.ts';
import type { Circuit } from '../traffic/circuit.ts';
import { ETHERNET, ipAndUdpOf, LINE_OVERHEAD } from '../traffic/layers.ts';
import { type Flow, type Plan, type Search, TOO_SILENT } from '../traffic/plan.ts';
import { SEARCH_DEFAULTS as DEFAULTS } from '../traffic/search.ts';
import {
  atLayer,
  bestOf,
  dropsIn,
  type Interval,
  intervalOf,
  limitOf,
  qualityOf,
  STANDING_QUEUE,
} from './intervals.ts';
import type { Given } from './settings.ts';

const CATCH_UP = 4;
/** The reference sends as many back to back. */
const CLUMP = 10;
/** A.4.2.1. */
const ACCURACY = 0.05;
const TOP_RATE = 10e9;
const METHOD = 'the steps follow the published behaviour of OB-UDPST, and no conformance is claimed';

export class Measurement {
  readonly #given: Given;
  readonly #visit: Visit;
  readonly #run: Run;

  constructor(given: Given, visit: Visit, run: Run) {
    [this.#given, this.#visit, this.#run] = [given, visit, run];
  }

  /** With a search, the preamble is sent at its first row. */
  planFor(rate: number, isSearch = false): Omit<Plan, 'number'> {
    const given = this.#given;
    const { subInterval: slot, wait, feedback } = given;
    const from = isSearch ? Math.ceil(given.preamble / slot) * slot : 0;
    const own = Object.entries(given).filter(([name]) => name in DEFAULTS);
    const search: Search = { ...DEFAULTS, ...Object.fromEntries(own), type: given.search, from };
    const flows = Array.from({ length: given.flows }, (_, lane): Flow => ({
      lane,
      marks: { dscp: given.dscp, tags: [] },
      sizes: [given.size],
      overhead: ipAndUdpOf(this.#visit.far),
      rate: rate / given.flows,
      catchUp: CATCH_UP,
      clump: CLUMP,
      search: isSearch ? search : undefined,
    }));
    return {
      ...{ slot, wait, feedback, slots: (from + given.duration) / slot, lead: 0, patience: TOO_SILENT },
      ...{ readingsAtOnce: 1, forward: [], backward: [], [given.direction]: flows },
    };
  }

  async search(circuit: Circuit): Promise<Verdict> {
    const [given, { figures }] = [this.#given, this.#run];
    const cap = Math.min(this.#visit.welcome.rate, TOP_RATE);
    const ceiling = Math.min(given.maxRate ?? cap, cap);
    const intervals = await this.#measure(circuit, this.planFor(ceiling, true), 'search', (soFar) =>
      this.#describe(soFar),
    );
    const { rate } = bestOf(intervals);
    if (rate === 0) {
      return inconclusive(
        `no packet of ${given.size} bytes came through, though small ones did; lower the size`,
      );
    }
    const { limit, cause } = limitOf(intervals, ceiling, given);
    figures.isLowerBound = limit !== 'path';
    if (cause) return inconclusive(`${cause}, so the capacity may be higher`);
    if ((8 * SECOND * given.size * given.flows) / given.subInterval > ACCURACY * rate) {
      figures.isLowerBound = null;
      return inconclusive(
        'a sub-interval holds too few packets to give a rate; lengthen it, or use smaller packets or fewer flows',
      );
    }
    if (limit === 'ceiling' && !(given.maxRate! <= cap) && !(rate >= given.atLeast!)) {
      return inconclusive(
        `the far end's cap of ${formatRate(cap)} was reached, so the capacity may be higher; raise --load-rate there`,
      );
    }
    if (rate >= (given.atLeast ?? 0)) return PASS;
    const wanted = formatRate(given.atLeast!);
    return limit === 'path'
      ? failed(`the capacity is below ${wanted}`)
      : inconclusive(`less than ${wanted} was sent; raise the highest rate`);
  }

  async verify(circuit: Circuit, rate: number): Promise<Verdict> {
    const [given, { figures }] = [this.#given, this.#run];
    const mean = (all: Interval[], name: 'rate' | 'sentRate' | 'shortfall'): number =>
      sum(all.map((each) => each[name])) / all.length;
    const lossIn = (all: Interval[]): number =>
      ratio(sum(all.map(({ lost }) => lost)), sum(all.map(({ sent }) => sent))) ?? 1;
    const intervals = await this.#measure(circuit, this.planFor(rate), 'fixed rate', (soFar) =>
      Object.assign(figures, {
        fixedRateBitsPerSecond: rate,
        sentBitsPerSecond: mean(soFar, 'sentRate'),
        receivedBitsPerSecond: mean(soFar, 'rate'),
        fixedRateLossRatio: lossIn(soFar),
        fixedRatePacketsSent: sum(soFar.map(({ sent }) => sent)),
      }),
    );
    const shortfall = mean(intervals, 'shortfall');
    const doubt =
      dropsIn(intervals, given) ??
      (shortfall > given.tolerance ? describeShortfall(shortfall, given.direction) : undefined);
    if (doubt) return inconclusive(doubt);
    const [first, last] = [intervals[0], intervals.at(-1)!].map(({ roundTrips }) => Math.min(...roundTrips));
    const rise = last - first;
    const fault =
      lossIn(intervals) > given.maxLoss
        ? `the loss ratio was ${formatRatio(lossIn(intervals))}`
        : rise > STANDING_QUEUE &&
          rise < Infinity &&
          `the least round trip rose by ${formatDuration(rise / SECOND)}, as a queue filled`;
    figures.isVerified = !fault;
    return fault ? failed(`at ${formatRate(rate)}, ${fault}`) : PASS;
  }

  async #measure(
    circuit: Circuit,
    plan: Omit<Plan, 'number'>,
    phase: string,
    onEach: (soFar: Interval[]) => void,
  ): Promise<Interval[]> {
    const { duration, direction } = this.#given;
    const preamble = plan.slots - duration / plan.slot;
    const intervals: Interval[] = [];
    for await (const slot of circuit.carry(plan)) {
      if (slot.index < preamble) continue;
      if (slot[direction].some(({ sent }) => sent.held > 0)) {
        throw cannotGoOn('the load was held back, since the test was suspended or the two ends lost touch');
      }
      const interval = intervalOf(slot[direction], plan.slot);
      intervals.push(interval);
      onEach(intervals);
      this.#run.report('interval', {
        phase,
        untilSeconds: (intervals.length * plan.slot) / SECOND,
        sentBitsPerSecond: interval.sentRate,
        receivedBitsPerSecond: interval.rate,
        ...qualityOf(interval),
      });
    }
    return intervals;
  }

  /** A.2.4. Loss and delay are those of the best sub-interval. */
  #describe(intervals: Interval[]): void {
    const { bimodal, size, overhead, subInterval, search, flows } = this.#given;
    const best = bestOf(intervals);
    const [first, second] = [intervals.slice(0, bimodal), intervals.slice(bimodal)];
    const received = best.sent - best.lost;
    this.#run.keep({ capacityBitsPerSecond: best.rate });
    Object.assign(this.#run.figures, {
      capacityBitsPerSecond: best.rate,
      isLowerBound: true,
      ...(bimodal > 0 && {
        firstModeBitsPerSecond: bestOf(first).rate,
        secondModeBitsPerSecond: second.length > 0 ? bestOf(second).rate : null,
      }),
      udpPayloadBitsPerSecond: atLayer(best.rate, size, -ipAndUdpOf(this.#visit.far)),
      ethernetBitsPerSecond: atLayer(best.rate, size, ETHERNET + overhead),
      lineBitsPerSecond: atLayer(best.rate, size, ETHERNET + overhead + LINE_OVERHEAD),
      ...qualityOf(best),
      iprr: ratio(best.reordered, received),
      duplicateRatio: ratio(best.duplicated, received),
      packetsSent: sum(intervals.map(({ sent }) => sent)),
      packetsLost: sum(intervals.map(({ lost }) => lost)),
      searchSeconds: (intervals.length * subInterval) / SECOND,
      traffic: `${flows} × UDP, ${size}-byte IP packets, DSCP ${this.#given.dscp}, between ${this.#visit.near} and ${this.#visit.far}`,
      method: `IP layer, the best ${formatDuration(subInterval / SECOND)} of a Type ${search} search (Y.1540 Annex B); ${METHOD}`,
    });
  }
}
