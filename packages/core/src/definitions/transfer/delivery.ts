// Delay, and a destination's share in its group's figures, which Y.1540, Y.1563 and Y.1544 define alike.
import type { Destination } from '../../analyses/groups.ts';
import { Distribution } from '../../delays.ts';
import type { Parameters, Settings } from '../../report.ts';
import { durationSetting, ratioSetting } from '../../settings.ts';
import { SECOND } from '../../time/duration.ts';
import { measured } from './parameters.ts';
import { IPDV_QUANTILES } from './qos-classes.ts';
import type { Tally } from './tally.ts';

const MICROSECOND = 0.001;

/** Durations are in milliseconds. */
export interface DeliveryRule {
  readonly quantile: number;
  /** What variation is counted from. The least delay, if left out. */
  readonly lowerQuantile?: number;
  readonly variationObjective?: number;
  /** Set if that objective is either side of the mean, and not above the least. */
  readonly isAboutMean?: boolean;
  readonly unit?: 'Frame' | 'Packet';
  readonly lossObjective?: number;
  readonly delayObjective?: number;
}

export const quantileSetting = ratioSetting.refine((share) => share > 0, 'expected more than 0');

export const DELIVERY_SETTINGS = {
  quantile: quantileSetting.default(0.999).describe('of delay and of its variation (default: 99.9%)'),
  variationObjective: durationSetting
    .optional()
    .describe('adds the share of delays, and of destinations, within it'),
  lossObjective: ratioSetting.optional().describe("adds the share of a group's destinations within it"),
  delayObjective: durationSetting.optional().describe('likewise, for their mean delay'),
};

export function describeDelivery({
  quantile,
  lossObjective,
  delayObjective,
  variationObjective,
}: DeliveryRule): Settings {
  return {
    quantile,
    ...(lossObjective !== undefined && { lossObjective }),
    ...(delayObjective !== undefined && { delayObjectiveSeconds: delayObjective / SECOND }),
    ...(variationObjective !== undefined && { variationObjectiveSeconds: variationObjective / SECOND }),
  };
}

function delaysIn({ delayCount, delayMin, delayMax, delays }: Tally): Distribution | undefined {
  return Distribution.of({ count: delayCount, min: delayMin, max: delayMax, histogram: delays });
}

/** What variation is taken from: delays, and those between two clocks that differ. Where there are both, the worse counts. */
function spreadsIn(total: Tally, delays = delaysIn(total)): Distribution[] {
  const { excessCount: count, excessMax: max, excesses: histogram } = total;
  return [delays, Distribution.of({ count, min: 0, max, histogram })].filter((each) => each !== undefined);
}

function variationIn(spreads: readonly Distribution[], upper: number, lower = 0): number {
  return spreads.length > 0
    ? Math.max(...spreads.map((each) => each.quantile(upper) - each.quantile(lower)))
    : NaN;
}

function shareWithin(
  spread: Distribution,
  { variationObjective: width = NaN, isAboutMean }: DeliveryRule,
): number {
  if (!isAboutMean) return spread.shareUpTo(spread.quantile(0) + width);
  const mean = spread.moment(1);
  const justBelow = mean - width - MICROSECOND;
  return spread.shareUpTo(mean + width) - (justBelow >= 0 ? spread.shareUpTo(justBelow) : 0);
}

/** A round trip goes by other names, so that it is never held against a limit for one way. */
export function delayParameters(total: Tally, rule: DeliveryRule): Parameters {
  const { quantile, lowerQuantile, variationObjective, unit = 'Frame' } = rule;
  const [delay, variation, neighbours] =
    total.roundTrips > 0
      ? ['RoundTrip', 'roundTripVariation', `Inter${unit}RoundTripVariation`]
      : ['Delay', 'delayVariation', `Inter${unit}Variation`];
  const { delayCount, delayMin, delayMax, variationCount, variationMin, variationMax } = total;
  const delays = delaysIn(total);
  const spreads = spreadsIn(total, delays);
  const variations = Distribution.of({
    count: variationCount,
    min: variationMin,
    max: variationMax,
    histogram: total.variations,
  });
  const milliseconds = {
    [`min${delay}`]: delayMin,
    [`mean${delay}`]: total.delaySum / delayCount,
    [`median${delay}`]: delays?.median ?? NaN,
    [`quantile${delay}`]: delays?.quantile(quantile) ?? NaN,
    [`max${delay}`]: delayMax,
    [`deviation${delay}`]: delays ? Math.sqrt(Math.max(0, delays.moment(2) - delays.moment(1) ** 2)) : NaN,
    [variation]: variationIn(spreads, quantile, lowerQuantile),
    [`mean${neighbours}`]: total.variationSum / variationCount,
    [`rms${neighbours}`]: Math.sqrt(variations?.moment(2) ?? NaN),
    [`quantile${neighbours}`]: variations?.quantile(quantile) ?? NaN,
    [`max${neighbours}`]: variationMax,
  };
  const hasShare = variationObjective !== undefined && spreads.length > 0;
  return measured({
    delaySamples: delayCount,
    ...Object.fromEntries(
      Object.entries(milliseconds).map(([name, value]) => [`${name}Seconds`, value / SECOND]),
    ),
    [`${variation}WithinShare`]: hasShare
      ? Math.min(...spreads.map((each) => shareWithin(each, rule)))
      : null,
  });
}

/** The statistics of one-way delay that the QoS classes limit, whatever the settings are. */
export function ipdvParameters(total: Tally): Parameters {
  if (total.roundTrips > 0) return {};
  const spreads = spreadsIn(total);
  const variations = Object.entries(IPDV_QUANTILES).map(
    ([name, share]) => [name, variationIn(spreads, share) / SECOND] as const,
  );
  return measured({
    iptdSeconds: total.delaySum / total.delayCount / SECOND,
    ...Object.fromEntries(variations),
  });
}

/** All but its counts of packets and their rate, whose names differ. */
export function destinationOf(parameters: Parameters, rule: DeliveryRule): Destination {
  const of = (name: string): number | undefined => parameters[name] ?? undefined;
  const inSeconds = (milliseconds?: number): number | undefined => milliseconds && milliseconds / SECOND;
  return {
    countedSeconds: of('countedSeconds'),
    delaySamples: of('delaySamples'),
    meanDelaySeconds: of('meanDelaySeconds'),
    variationSeconds: of('delayVariationSeconds'),
    octetRate: of('octetRate'),
    objectives: {
      loss: rule.lossObjective,
      delaySeconds: inSeconds(rule.delayObjective),
      variationSeconds: inSeconds(rule.variationObjective),
    },
  };
}
