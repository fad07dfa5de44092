// One direction of one service through one test: its seconds go in, and the certificate's rows come out.
import { type CertifiedFlow, type Direction, formatDuration, plural, SECOND, sum } from '@availkit/core';
import { inconclusive, PASS } from '../category.ts';
import type { Verdict } from '../record.ts';
import { describeDrops, describeShortfall, SENDER } from '../traffic/blame.ts';
import { AvailableTime } from './available-time.ts';
import { judgeCriteria, judgeRate, worstOf } from './criteria.ts';
import type { Profile, Service } from './profile.ts';
import { type Second, together } from './seconds.ts';
import type { Offer, Way } from './steps.ts';
import { Tally } from './tally.ts';

export class Watch {
  readonly #direction: Direction;
  readonly #way: Way;
  readonly #service: Service;
  readonly #profile: Profile;
  /** Each offer's, and then that of their total if there are two. */
  readonly #tallies: Tally[];
  readonly #availableTime: AvailableTime | undefined;
  readonly #host: { unsent: number; missed: number; bursts: number; weakBursts: number }[];
  #seconds = 0;
  #secondsWithDrops = 0;
  #drops = 0;
  #delays = { slip: 0, surestRoundTrip: 0 };

  constructor(direction: Direction, way: Way, service: Service, profile: Profile, isPerformance: boolean) {
    [this.#direction, this.#way, this.#service, this.#profile] = [direction, way, service, profile];
    this.#tallies = this.#rows.map(() => new Tally());
    this.#availableTime = isPerformance ? new AvailableTime() : undefined;
    this.#host = way.offers.map(() => ({ unsent: 0, missed: 0, bursts: 0, weakBursts: 0 }));
  }

  get #rows(): readonly Offer[] {
    const { offers } = this.#way;
    return offers.length > 1
      ? [...offers, { colour: 'total', rate: sum(offers.map(({ rate }) => rate)) }]
      : offers;
  }

  /** One for each offer. */
  add(seconds: readonly Second[]): void {
    this.#seconds++;
    this.#drops += seconds[0].drops;
    this.#secondsWithDrops += Math.sign(seconds[0].drops);
    seconds.forEach(({ sent, unsent }, place) => {
      this.#host[place].unsent += unsent;
      this.#host[place].missed += sent.missed;
      this.#host[place].bursts += sent.bursts ?? 0;
      this.#host[place].weakBursts += sent.weakBursts ?? 0;
    });
    // Only the first can be green.
    const [{ slip, surestRoundTrip }, before] = [seconds[0], this.#delays];
    this.#delays = {
      slip: Math.max(before.slip, slip),
      surestRoundTrip: Math.max(before.surestRoundTrip, surestRoundTrip),
    };
    if (this.#availableTime) return this.#availableTime.add(seconds[0]);
    const all = seconds.length > 1 ? [...seconds, together(seconds)] : seconds;
    all.forEach((second, place) => this.#tallies[place].add(second, second.received.arrivedOctets));
  }

  /** What was measured so far, with no outcomes. */
  flows(): CertifiedFlow[] {
    const { tally, time } = this.#availableTime?.soFar() ?? {};
    return this.#rows.map(({ colour, rate }, place) => ({
      direction: this.#direction,
      colour,
      offeredBitsPerSecond: rate,
      ...(tally ?? this.#tallies[place]).measured(this.#profile),
      time,
    }));
  }

  /** `isWorthRepeating` if a host is in doubt, which may pass. */
  judged(): { flows: CertifiedFlow[]; isWorthRepeating: boolean } {
    const [flows, way, doubt] = [this.flows(), this.#way, this.#doubt()];
    const total = flows.at(-1)!;
    Object.assign(total, {
      atLeastBitsPerSecond: way.atLeast && Math.max(0, way.atLeast),
      atMostBitsPerSecond: way.atMost,
    });
    const isBounded = way.atLeast !== undefined || way.atMost !== undefined;
    let isWorthRepeating = doubt !== undefined;
    for (const flow of flows) {
      const verdicts: Verdict[] = [];
      if (flow.colour === 'green') {
        verdicts.push(judgeCriteria(flow, this.#service, this.#profile, this.#delays));
      }
      isWorthRepeating ||= verdicts[0]?.outcome === 'inconclusive';
      if (flow === total && isBounded) {
        verdicts.push(judgeRate(flow.informationBitsPerSecond!.mean, flow.sentBitsPerSecond, way));
      }
      if (flow === total && flow.frameLossRatio === 1) verdicts.push(inconclusive('no frame came through'));
      if (verdicts.length > 0 || (doubt && flow === flows[0])) {
        Object.assign(flow, doubt ? inconclusive(doubt) : (worstOf(verdicts) ?? PASS));
      }
    }
    return { flows, isWorthRepeating };
  }

  /** Why the hosts, and not the circuit, may be what was measured. */
  #doubt(): string | undefined {
    const [direction, { tolerance }] = [this.#direction, this.#profile];
    // A long test leaves out the seconds with drops, and can spare a few.
    if (this.#secondsWithDrops > (this.#availableTime ? tolerance * this.#seconds : 0)) {
      return describeDrops(this.#drops, direction);
    }
    const doubts = this.#host.map(({ unsent, missed, bursts, weakBursts }, place) => {
      const shortfall = unsent / (this.#seconds * SECOND);
      if (shortfall > tolerance && missed < unsent / 2) {
        return `the load was held back for ${formatDuration((unsent - missed) / SECOND)}, while the other way or the other end was silent`;
      }
      if (!this.#way.offers[place].bursts) {
        return shortfall > tolerance && describeShortfall(shortfall, direction);
      }
      return (
        bursts <= weakBursts &&
        `${SENDER[direction]} drained the bucket in only ${bursts} of ${plural(bursts + weakBursts, 'burst')}; ` +
          'it may be too slow for the port, or the step too short'
      );
    });
    return doubts.find((doubt) => doubt !== false);
  }
}
