import { type CertifiedFlow, ratio, SECOND } from '@availkit/core';
import { type Delays, merged, pooled, type Summary, variationOf } from '../traffic/delays.ts';
import { lineRateOf } from './frames.ts';
import type { Profile } from './profile.ts';
import type { Second } from './seconds.ts';

export type Measured = Omit<CertifiedFlow, 'direction' | 'colour' | 'offeredBitsPerSecond'>;

const NO_COUNTS = {
  seconds: 0,
  sent: 0,
  sentOctets: 0,
  received: 0,
  octets: 0,
  withheld: 0,
  reordered: 0,
  duplicated: 0,
};

/** The parameters of Y.1564 §8.2.2, over the seconds that it is given. */
export class Tally {
  #counts = NO_COUNTS;
  #rates: Summary | undefined;
  #delays: Delays | undefined;
  #roundTrips: Summary | undefined;
  #latest: Second | undefined;

  /** `octets` are what was received in it. */
  add(second: Second, octets: number): void {
    const [{ sent, received, withheld }, before, rate] = [second, this.#counts, 8 * octets];
    this.#counts = {
      seconds: before.seconds + 1,
      sent: before.sent + sent.frames,
      sentOctets: before.sentOctets + sent.octets,
      received: before.received + Math.min(sent.frames, received.frames),
      octets: before.octets + received.octets,
      withheld: before.withheld + withheld,
      reordered: before.reordered + received.reordered,
      duplicated: before.duplicated + received.duplicated,
    };
    this.#rates = pooled(this.#rates, { count: 1, min: rate, mean: rate, max: rate });
    this.#delays = merged(this.#delays, second.delays);
    this.#roundTrips = pooled(this.#roundTrips, second.roundTrip);
    if (second.delays) this.#latest = second;
  }

  copy(): Tally {
    const copy = new Tally();
    [copy.#counts, copy.#rates, copy.#delays] = [this.#counts, this.#rates, this.#delays];
    [copy.#roundTrips, copy.#latest] = [this.#roundTrips, this.#latest];
    return copy;
  }

  measured({ synchronised, quantile }: Pick<Profile, 'synchronised' | 'quantile'>): Measured {
    const { seconds, sent, sentOctets, received, octets, withheld, reordered, duplicated } = this.#counts;
    const [rates, latest] = [this.#rates, this.#latest];
    const inSeconds = (all?: Summary, last = all): CertifiedFlow['delaySeconds'] =>
      all
        ? {
            min: all.min / SECOND,
            mean: all.mean / SECOND,
            max: all.max / SECOND,
            current: last!.mean / SECOND,
          }
        : null;
    const variation = (delays?: Delays): number | null =>
      delays ? variationOf(delays, quantile) / SECOND : null;
    return {
      sentBitsPerSecond: ratio(8 * sentOctets, seconds) ?? 0,
      informationBitsPerSecond: rates ? { min: rates.min, mean: rates.mean, max: rates.max } : null,
      lineBitsPerSecond: rates ? lineRateOf(rates.mean, ratio(octets, received) ?? 1) : null,
      framesSent: sent + withheld,
      framesLost: sent + withheld - received,
      framesWithheld: withheld,
      framesReordered: reordered,
      framesDuplicated: duplicated,
      frameLossRatio: ratio(sent + withheld - received, sent + withheld),
      delaySeconds: synchronised ? inSeconds(this.#delays, latest?.delays) : null,
      roundTripSeconds: inSeconds(this.#roundTrips, latest?.roundTrip),
      variationSeconds: variation(this.#delays),
      currentVariationSeconds: variation(latest?.delays),
    };
  }
}
