import * as z from 'zod';
import { firstIndex } from '../../numbers.ts';
import type { State } from '../../observations.ts';
import type { Conformance, Settings } from '../../report.ts';
import {
  choiceSetting,
  durationSetting,
  instantSetting,
  numberSetting,
  ratioSetting,
  settingsObject,
} from '../../settings.ts';
import { SECOND } from '../../time/duration.ts';
import { isoTime, type Period } from '../../time/period.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { timelineOfStretches, upTimeOf } from '../../timeline/stretches.ts';
import { holdSamplesFor } from '../samples.ts';
import { listedStretches } from '../state.ts';
import { capacityParameters, capacitySetting } from './capacity.ts';
import {
  BLOCK_SETTINGS,
  blockRuleOf,
  describeBlocks,
  describeLoss,
  judgeBlocks,
  reachOfBlocks,
} from './loss-blocks.ts';
import { checksOf, rangeOfDelay, ratiosOf, worstOf } from './m2301-checks.ts';
import { CLASSES, type Limits, limitsFor, type Portion, PORTIONS } from './m2301-limits.ts';
import { bringingIntoService, exceedancesOf } from './m2301-procedures.ts';
import { measured, sharedParameters, shareOf } from './parameters.ts';
import { inParts, type Judged } from './parts.ts';
import { inOrderOnce, QUARTER, talliesOf, type Tally, totalOf } from './tally.ts';

const own = (what: string): string => `your own limit on ${what}, in place of the table's`;

const kilometres = numberSetting.refine(
  (length) => length >= 0 && length <= 200_000,
  'expected 0 to 200000 km',
);

const written = settingsObject({
  class: choiceSetting(CLASSES).default('0').describe('the QoS class, 0 to 5 (default: 0)'),
  portion: choiceSetting(Object.keys(PORTIONS) as Portion[])
    .optional()
    .describe(
      'end-to-end (default for probes), domain, inter-domain-link, access-link or router-link (default)',
    ),
  routeKm: kilometres.optional().describe('the length of the route, which adds to the limit on delay'),
  airKm: kilometres.optional().describe('the distance as the crow flies, if the route is not known'),
  iper: ratioSetting.optional().describe(own('the error ratio')),
  ipdr: ratioSetting.optional().describe(own('the discard ratio')),
  iplr: ratioSetting.optional().describe(own('the loss ratio')),
  iptd: durationSetting.optional().describe(own('the greatest delay')),
  ipdv: durationSetting.optional().describe(own('the range of delay')),
  unknownProtocols: z
    .enum(['errored', 'harmless'])
    .default('errored')
    .describe('packets of unknown protocols: errored, as §8.1.1 has it (default), or harmless'),
  inService: instantSetting.optional().describe('when it entered service: adds the two tests of §5.3'),
  test: durationSetting
    .refine((length) => length % QUARTER === 0, 'expected whole quarter-hours, such as 15m or 2h')
    .prefault('15m')
    .describe('how long each of those lasts (default: 15m)'),
  ...BLOCK_SETTINGS,
  capacity: capacitySetting,
});

const settings = written.transform((given) => ({
  ...given,
  // Counters are of one hop, and test packets of a whole path, unless the user says otherwise.
  ofCounters: objectivesOf(given, given.portion ?? 'router-link'),
  ofTests: objectivesOf(given, given.portion ?? 'end-to-end'),
}));

type Parsed = z.output<typeof settings>;

interface Objectives {
  readonly limits: Limits;
  readonly described: Settings;
}

function objectivesOf(given: z.output<typeof written>, portion: Portion): Objectives {
  const { limits: table, routeKm } = limitsFor({ ...given, portion });
  const {
    iper = table.iper,
    ipdr = table.ipdr,
    iplr = table.iplr,
    iptd = table.iptd,
    ipdv = table.ipdv,
  } = given;
  const described: Settings = {
    class: Number(given.class),
    portion,
    ...measured({
      routeKm: routeKm || null,
      iperLimit: given.iper ?? null,
      ipdrLimit: given.ipdr ?? null,
      iplrLimit: given.iplr ?? null,
      iptdLimitSeconds: given.iptd! / SECOND,
      ipdvLimitSeconds: given.ipdv! / SECOND,
    }),
    unknownProtocols: given.unknownProtocols,
    ...(given.inService !== undefined && {
      inService: isoTime(given.inService),
      testSeconds: given.test / SECOND,
    }),
    ...describeBlocks(given),
  };
  return { limits: { iper, ipdr, iplr, iptd, ipdv }, described };
}

export const m2301 = inParts<Parsed>({
  name: 'm2301',
  source: 'ITU-T M.2301',
  summary:
    'The share of known time in which an interface or path was up and passed Y.1540, with its errors, discards, loss and delay against limits.',
  reads: 'transfer',
  readsToo: 'state',
  settings,
  downWhen: (described) => `it was reported down, or ${describeLoss(described)}`,
  method: describeBlocks,
  reach: (parsed, longest, countsLoss) =>
    Math.max(longest, blockRuleOf(parsed).block) + (countsLoss ? reachOfBlocks(parsed, longest) : 0),

  judge({ states, transfers: unordered }, period, parsed) {
    const transfers = inOrderOnce(unordered);
    const samples = states.filter(({ end }) => end === undefined);
    const blocks = judgeBlocks(transfers, parsed);
    const stretches = [
      // A sample that is withdrawn at once says nothing, and must not become a whole figure.
      ...holdSamplesFor(samples, blockRuleOf(parsed).block).filter(({ start, end }) => end - start > 1),
      ...(samples.length < states.length ? listedStretches(states) : []),
      ...blocks,
      ...lossHeldOn(blocks, samples),
    ];
    return { stretches, tallies: talliesOf(transfers, upTimeOf(stretches), period) };
  },

  conclude(judged, period, parsed, byQuarter) {
    const tallies = parsed.unknownProtocols === 'errored' ? judged.tallies : judged.tallies.map(forgiven);
    const total = totalOf(tallies);
    const isInterface = !Number.isNaN(total.ofSendDiscarded) && Number.isNaN(total.ofLost);
    const isOneWay = total.delayCount > 0 && !(total.roundTrips > 0);
    const { limits, described } =
      total.roundTrips > 0 || rangeOfDelay(total) >= 0 ? parsed.ofTests : parsed.ofCounters;
    return {
      settings: described,
      timeline: timelineOfStretches(judged.stretches, period, 'unknown'),
      parameters: {
        ...ratiosOf(total),
        ...measured({
          iptdSeconds: isOneWay ? total.delayMax / SECOND : null,
          ipdvSeconds: rangeOfDelay(total) / SECOND,
          inDiscardRatio: isInterface ? shareOf(total.discarded, total.ofDiscarded) : null,
          outDiscardRatio: isInterface ? shareOf(total.sendDiscarded, total.ofSendDiscarded) : null,
          outErrorRatio: shareOf(total.sendErrored, total.sent),
          unknownProtocolRatio: shareOf(totalOf(judged.tallies).unrecognised, total.ofErrored),
          packetsVanished: total.vanished,
        }),
        ...sharedParameters(total, blockRuleOf(parsed).block),
        ...capacityParameters(parsed.capacity, total, byQuarter ? tallies : []),
      },
      conformance: conformanceOf(
        total,
        byQuarter ? { ...judged, tallies } : undefined,
        period,
        limits,
        parsed,
      ),
    };
  },
});

/** Where polls stop, the last one's sample holds on for a while. If that poll found too much loss, so does its verdict. */
function lossHeldOn(blocks: readonly Stretch[], samples: readonly State[]): Stretch[] {
  const down = blocks.filter(({ state }) => state === 'down');
  const ordered = down.length > 0 ? samples.toSorted((a, b) => a.time - b.time) : [];
  return down.flatMap((block) => {
    const after = firstIndex(ordered.length, (index) => ordered[index].time > block.end);
    const { time, trust = 0 } = ordered[after - 1] ?? {};
    const end = time + trust;
    return end > block.end && !(ordered[after]?.time <= end) ? { ...block, start: block.end, end } : [];
  });
}

/** With packets of unknown protocols as delivered. */
function forgiven(tally: Tally): Tally {
  return { ...tally, lost: tally.lost - (tally.unrecognised || 0), unrecognised: NaN };
}

function conformanceOf(
  total: Tally,
  quarters: Judged | undefined,
  period: Period,
  limits: Limits,
  { inService, test }: Parsed,
): Conformance | undefined {
  if (Object.values(limits).every((limit) => limit === null)) return undefined;
  const checks = checksOf(total, limits);
  return {
    verdict: worstOf(checks),
    checks,
    ...(quarters && { exceedances: exceedancesOf(quarters.tallies, period, limits) }),
    ...(quarters &&
      inService !== undefined && {
        bringingIntoService: bringingIntoService(quarters, period, limits, { inService, test }),
      }),
  };
}
