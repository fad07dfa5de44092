import type * as z from 'zod';
import type { Settings } from '../../report.ts';
import { choiceSetting, durationSetting, settingsObject } from '../../settings.ts';
import { SECOND } from '../../time/duration.ts';
import { DELIVERY_SETTINGS, describeDelivery, quantileSetting } from '../transfer/delivery.ts';
import { BLOCK_SETTINGS, describeBlocks } from '../transfer/loss-blocks.ts';
import { LONGEST_DEADLINE } from './membership.ts';

const deadline = (description: string): z.ZodType<number> =>
  durationSetting
    .refine((length) => length <= LONGEST_DEADLINE, `expected at most ${LONGEST_DEADLINE / SECOND}s`)
    .prefault('1s')
    .describe(`${description} (default: 1s)`);

export const multicastSettings = settingsObject({
  joinDeadline: deadline('TJmax: a join with no packet by then has failed'),
  leaveDeadline: deadline('TLmax: a leave whose flow goes on for longer has failed'),
  ...BLOCK_SETTINGS,
  population: choiceSetting(['member-time', 'available-time'])
    .default('member-time')
    .describe('the time whose packets count towards loss and delay (default: member-time)'),
  percentile: quantileSetting
    .default(0.95)
    .describe('of join, leave and channel-change times (default: 95%)'),
  ...DELIVERY_SETTINGS,
});

export type MulticastSettings = z.output<typeof multicastSettings>;

export function describeMethod(settings: MulticastSettings): Settings {
  return {
    joinDeadlineSeconds: settings.joinDeadline / SECOND,
    leaveDeadlineSeconds: settings.leaveDeadline / SECOND,
    ...describeBlocks(settings),
    population: settings.population,
  };
}

export function describeAll(settings: MulticastSettings): Settings {
  return { ...describeMethod(settings), percentile: settings.percentile, ...describeDelivery(settings) };
}
