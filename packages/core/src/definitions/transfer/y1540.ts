import type * as z from 'zod';
import type { Parameters, Remark, Settings } from '../../report.ts';
import { choiceSetting, durationSetting, ratioSetting, settingsObject } from '../../settings.ts';
import { MINUTE, SECOND } from '../../time/duration.ts';
import { overlaps } from '../../time/period.ts';
import { timelineOfStretches, upTimeOf } from '../../timeline/stretches.ts';
import { totalsOf } from '../../timeline/timeline.ts';
import { capacityParameters, capacitySetting } from './capacity.ts';
import { delayParameters, type DeliveryRule, ipdvParameters, quantileSetting } from './delivery.ts';
import {
  BLOCK_SETTINGS,
  blockRuleOf,
  describeBlocks,
  describeLoss,
  judgeBlocks,
  reachOfBlocks,
} from './loss-blocks.ts';
import { worstOf } from './m2301-checks.ts';
import { measured, packetRatios, sharedParameters, shareOf } from './parameters.ts';
import { inParts } from './parts.ts';
import { classChecks, hasEnoughFor, QOS_CLASSES } from './qos-classes.ts';
import { type ShortBlockRule, withShortBlocks } from './short-blocks.ts';
import { inOrderOnce, QUARTER, talliesOf, type Tally, totalOf } from './tally.ts';

/** What else differs: Ts, the quantiles that variation lies between, and what its interval is laid around. */
const EDITIONS = {
  2019: { severeBlock: 10 * SECOND, lowerQuantile: 0, quantile: 0.999, isAboutMean: false },
  2002: { severeBlock: MINUTE, lowerQuantile: 0.001, quantile: 0.999, isAboutMean: true },
  jt: { severeBlock: undefined, lowerQuantile: 0.005, quantile: 0.995, isAboutMean: true },
  yd: { severeBlock: MINUTE, lowerQuantile: 0, quantile: 0.999, isAboutMean: false },
};

const settings = settingsObject({
  ...BLOCK_SETTINGS,
  severeBlock: durationSetting
    .refine((length) => QUARTER % length === 0, 'expected a length that divides 15m, such as 1s, 10s or 1m')
    .optional()
    .describe("Ts: the length of a severe loss block (default: the edition's)"),
  severeLoss: ratioSetting.default(0.2).describe('s1: such a block loses more than this (default: 20%)'),
  quantile: quantileSetting
    .optional()
    .describe("the upper one of delay and its variation (default: the edition's)"),
  variationObjective: durationSetting.optional().describe('adds the share of delays that vary by no more'),
  class: choiceSetting(QOS_CLASSES)
    .optional()
    .describe('a QoS class, 0 to 7, whose limits to hold it against'),
  capacity: capacitySetting,
});

type Parsed = z.output<typeof settings>;

const NO_BLOCKS: Remark = {
  code: 'no-blocks',
  message:
    'y1540 judges only blocks with a count of lost packets and enough packets sent, and a subject had none. ' +
    'For thin traffic, set mergeUpTo or minPackets. One interface cannot count loss; m2301 judges it by its state.',
};

const IN_DOUBT: Remark = {
  code: 'loss-in-doubt',
  message:
    'Some time is unknown because its loss was too high to be available, and yet not sure enough for an outage: ' +
    "its block had few packets, or the loss may be the other way's, or within the margin of its counters.",
};

function shortBlocksOf(parsed: Parsed): ShortBlockRule {
  return { ...parsed, severeBlock: parsed.severeBlock ?? EDITIONS[parsed.edition].severeBlock };
}

function deliveryOf({
  edition,
  quantile = EDITIONS[edition].quantile,
  variationObjective,
}: Parsed): DeliveryRule {
  return { ...EDITIONS[edition], quantile, variationObjective, unit: 'Packet' };
}

function method(parsed: Parsed): Settings {
  const { severeBlock, severeLoss, class: qosClass } = shortBlocksOf(parsed);
  return {
    ...describeBlocks(parsed),
    ...(severeBlock && { severeBlockSeconds: severeBlock / SECOND, severeLoss }),
    ...(qosClass && { class: Number(qosClass) }),
  };
}

export const y1540 = inParts<Parsed>({
  name: 'y1540',
  source: 'ITU-T Y.1540, §7',
  summary: 'The share of blocks of time in which no more than a set share of the packets was lost.',
  reads: 'transfer',
  settings,
  downWhen: describeLoss,
  method,
  reach: (parsed, longest) => reachOfBlocks(parsed, longest) + Math.max(MINUTE, parsed.severeBlock ?? 0),

  judge(evidence, period, parsed) {
    const transfers = inOrderOnce(evidence.transfers);
    const stretches = judgeBlocks(transfers, parsed);
    const upTime = upTimeOf(stretches);
    const tallies = talliesOf(transfers, upTime, period, { withIdle: true });
    return { stretches, tallies: withShortBlocks(tallies, transfers, upTime, period, shortBlocksOf(parsed)) };
  },

  conclude({ stretches, tallies }, period, parsed, byQuarter) {
    const total = totalOf(tallies);
    const timeline = timelineOfStretches(stretches, period, 'unknown');
    const { good, bad } = totalsOf(timeline.minutes);
    const parameters = {
      ...parametersOf(total, parsed),
      ...capacityParameters(parsed.capacity, total, byQuarter ? tallies : []),
    };
    const isInDoubt = stretches.some((each) => each.state === 'unknown' && overlaps(each, period));
    const checks =
      parsed.class &&
      parsed.class !== '5' &&
      classChecks(parsed.class, total, { ...parameters, ...ipdvParameters(total) });
    const { quantile, variationObjective } = deliveryOf(parsed);
    return {
      settings: {
        ...method(parsed),
        ...measured({ quantile, variationObjectiveSeconds: variationObjective! / SECOND }),
      },
      timeline,
      parameters,
      lag: 1.5 * MINUTE,
      conformance: checks ? { verdict: worstOf(checks), checks } : undefined,
      warnings: isInDoubt ? [IN_DOUBT] : good + bad === 0 ? [NO_BLOCKS] : [],
    };
  },
});

function parametersOf(total: Tally, parsed: Parsed): Parameters {
  const ratios = packetRatios(total);
  const delays = delayParameters(total, deliveryOf(parsed));
  const seconds = total.octetTime / SECOND;
  return {
    ...ratios,
    ...sharedParameters(total, blockRuleOf(parsed).block),
    ...delays,
    ...Object.fromEntries(
      Object.entries(ipdvParameters(total)).filter(([name]) => hasEnoughFor(name, total)),
    ),
    ...measured({
      // Appendix VII of 2002 divides by the packets sent.
      iprr: parsed.edition === '2002' ? shareOf(total.reordered, total.ofLost) : null,
      maxReorderExtent: total.reorderExtent,
      spuriousPacketRate: (total.extra * SECOND) / total.countedTime,
      severeLossBlockRatio: total.coarseTransfers > 0 ? null : shareOf(total.severeBlocks, total.lossBlocks),
      impairedBlockRatio: shareOf(total.impairedBlocks, total.repairBlocks),
      classCompliantShare: shareOf(total.compliantMinutes, total.classMinutes),
      // YD/T 1171 §8.3.1: a de-jitter buffer loses what varies by more than it holds.
      lossAfterBufferRatio: 1 - (1 - (ratios.iplr ?? NaN)) * (delays.delayVariationWithinShare ?? NaN),
      packetRate: (total.received - (total.errored || 0)) / seconds,
      octetRate: total.receivedOctets / seconds,
      overallPacketsSent: total.everSent,
      overallPacketsLost: total.everLost,
      overallLossRatio: shareOf(Math.max(0, total.everLost), total.everSent),
    }),
  };
}
