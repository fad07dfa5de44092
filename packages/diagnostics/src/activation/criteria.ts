// Whether a flow passes. A figure that equals its limit does.
import {
  type CertifiedFlow,
  formatAvailability,
  formatDuration,
  formatPercent,
  formatRate,
  formatRatio,
  plural,
  SECOND,
} from '@availkit/core';
import { failed, inconclusive, PASS } from '../category.ts';
import type { Verdict } from '../record.ts';
import type { Profile, Service } from './profile.ts';
import type { Second } from './seconds.ts';
import type { Way } from './steps.ts';

type Judged = Pick<
  CertifiedFlow,
  'frameLossRatio' | 'delaySeconds' | 'roundTripSeconds' | 'variationSeconds' | 'time'
>;

/** A failure comes before a doubt. */
export function worstOf<Each extends { readonly outcome?: string }>(all: readonly Each[]): Each | undefined {
  const having = (outcome: string): Each | undefined => all.find((each) => each.outcome === outcome);
  return having('fail') ?? having('inconclusive');
}

/** §8.1.2 and §8.5. The last is the greatest of each over the flow's seconds. */
export function judgeCriteria(
  flow: Judged,
  { accept }: Pick<Service, 'accept'>,
  { delayStatistic }: Pick<Profile, 'delayStatistic'>,
  { slip, surestRoundTrip }: Pick<Second, 'slip' | 'surestRoundTrip'> = {
    slip: 0,
    surestRoundTrip: Infinity,
  },
): Verdict {
  const { frameLossRatio: loss, time } = flow;
  if (time && time.availableSeconds === 0 && time.unavailableSeconds > 0) {
    return failed('no second was available');
  }
  if (loss === null) return inconclusive('no frame was counted');

  const held = (
    what: string,
    seconds: number | null | undefined,
    limit: number | undefined,
    own: number,
  ): Verdict => {
    if (limit === undefined) return PASS;
    if (seconds === null || seconds === undefined) return inconclusive(`the ${what} could not be measured`);
    if (seconds <= limit / SECOND) return PASS;
    const excess = `the ${what} was ${formatDuration(seconds)}, over the limit of ${formatDuration(limit / SECOND)}`;
    return seconds - own / SECOND > limit / SECOND
      ? failed(excess)
      : inconclusive(`${excess}, but the hosts may account for the excess`);
  };
  const inDelay = delayStatistic === 'max' ? slip : 0;
  const inRoundTrip =
    delayStatistic === 'max' ? Math.max(0, SECOND * (flow.roundTripSeconds?.max ?? 0) - surestRoundTrip) : 0;
  const verdicts = [
    loss > accept.loss
      ? failed(`the loss ratio was ${formatRatio(loss)}, over the limit of ${formatRatio(accept.loss)}`)
      : PASS,
    time ? judgeAvailability(time, accept.availability) : PASS,
    flow.delaySeconds && flow.delaySeconds.min < 0
      ? inconclusive('frames came before they were sent, so the clocks do not agree')
      : held(`${delayStatistic} delay`, flow.delaySeconds?.[delayStatistic], accept.delay, inDelay),
    held(
      `${delayStatistic} round trip`,
      flow.roundTripSeconds?.[delayStatistic],
      accept.roundTrip,
      inRoundTrip,
    ),
    held('delay variation', flow.variationSeconds, accept.variation, slip),
  ];
  return worstOf(verdicts) ?? PASS;
}

function judgeAvailability(time: NonNullable<Judged['time']>, limit = 0): Verdict {
  const { availableSeconds: up, unavailableSeconds: down, unknownSeconds: unknown } = time;
  const all = up + down + unknown;
  if (up / all >= limit) return PASS;
  return (up + unknown) / all < limit
    ? failed(
        `the availability was ${formatAvailability(time.availability)}, under the limit of ${formatPercent(limit)}`,
      )
    : inconclusive(
        `${plural(unknown, 'unknown second')} could put the availability under ${formatPercent(limit)}`,
      );
}

/** Of the total information rate. */
export function judgeRate(
  received: number,
  sent: number,
  { atLeast = 0, atMost = Infinity, isPolicing, offers }: Way,
): Verdict {
  // The mean of a cycle of bursts is what was offered, where a step ends within one.
  const floor = offers.some(({ bursts }) => bursts) ? Math.min(atLeast, 0.99 * sent) : atLeast;
  const [rate, least, most] = [received, floor, atMost].map((each) => formatRate(each, 5));
  if (received < floor) return failed(`only ${rate} came through, under the ${least} that is committed`);
  if (received > atMost) return failed(`${rate} came through, over the ${most} that the profile allows`);
  return isPolicing && sent <= atMost
    ? inconclusive(
        `no more was offered than the ${most} that the profile allows in a step; lengthen the step`,
      )
    : PASS;
}
