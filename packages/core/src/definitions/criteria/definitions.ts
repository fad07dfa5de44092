// One rule of several criteria, and the two standards that are presets of it.
import type { Settings } from '../../report.ts';
import { settingsObject } from '../../settings.ts';
import { inParts, type TransferDefinition } from '../transfer/parts.ts';
import { ATM_SHAPE, atmParameters, type AtmSettings, describeAtm } from './atm.ts';
import { conclude, type Naming } from './conclude.ts';
import { judge, reachOf } from './judge.ts';
import { type CriteriaSettings, describeMethod, LIMIT_NAMES, shapeWith } from './settings.ts';

type Parsed = CriteriaSettings & AtmSettings;

function rule(
  own: Pick<TransferDefinition<Parsed>, 'name' | 'source' | 'summary' | 'settings'>,
  naming: Naming = {},
): TransferDefinition<Parsed> {
  return inParts<Parsed>({
    ...own,
    reads: 'transfer',
    readsToo: 'state',
    downWhen: ({ judgedBy }: Settings) =>
      `a criterion failed in either direction${judgedBy ? `, going by ${judgedBy}` : ''}`,
    method: describeMethod,
    reach: reachOf,
    judge: (evidence, period, settings) => judge(evidence, period, settings, naming),
    conclude(judged, period, settings) {
      const { parameters, settings: applied, ...rest } = conclude(judged, period, settings, naming);
      return {
        ...rest,
        settings: { ...applied, ...describeAtm(settings) },
        parameters: { ...parameters, ...atmParameters(settings) },
      };
    },
  });
}

export const criteria = rule({
  name: 'criteria',
  source: 'after ITU-T X.147, §7.3',
  summary: 'The share of time in which a circuit was connected, and within every limit that you set.',
  settings: settingsObject(shapeWith({ block: '1m' })).refine(
    (given) => LIMIT_NAMES.some((name) => given[name] !== null),
    'set at least one limit, such as maxLoss=5%, maxErrors=1%, maxDelay=150ms or minThroughput=1Mbit/s',
  ),
});

export const x147 = rule(
  {
    name: 'x147',
    source: 'ITU-T X.147 (10/2003), §7 and Annex A',
    summary:
      'The share of time in which a Frame Relay circuit was connected, and within the limits C1 to C6.',
    settings: settingsObject({
      ...shapeWith({
        block: '10s',
        maxLoss: '10%',
        maxExcessLoss: '25%',
        maxErrors: '1%',
        maxExtraRate: '1/300',
        maxSetupFailures: '90%',
        maxDisconnectRate: '0.01',
      }),
      ...ATM_SHAPE,
    }).refine(
      (given) =>
        (given.atmFrameOctets === undefined) ===
        !Object.keys(describeAtm(given)).some((name) => !/Octets|Cells/.test(name)),
      'atmFrameOctets goes with at least one of atmCellLoss, atmBitErrors, atmMisinsertion and atmSevereBlocks',
    ),
  },
  {
    ...{ maxLoss: 'C1', maxExcessLoss: 'C2', maxErrors: 'C3', maxExtraRate: 'C4' },
    ...{ maxSetupFailures: 'C5', maxDisconnectRate: 'C6' },
    ...{ status: 'Annex B', loopback: 'Annex C', counts: 'Annex D' },
  },
);

export const x137 = rule({
  name: 'x137',
  source: 'ITU-T X.137 (09/1992), §2',
  summary:
    'The share of time in which a packet-switched circuit was connected, and within the limits of Table 2.',
  settings: settingsObject(
    shapeWith({
      block: '5m',
      maxSetupFailures: '90%',
      minThroughput: '80bit/s',
      maxResidualErrors: '0.001',
      maxResetRate: '0.015',
      maxDisconnectRate: '0.01',
    }),
  ),
});
