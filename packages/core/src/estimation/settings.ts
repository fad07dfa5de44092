// These have an entry point of their own, since the main one's types may not name zod.
import type * as z from 'zod';
import type { Schema } from '../schema.ts';
import { choiceSetting, durationSetting, ratioSetting, settingsObject, textSetting } from '../settings.ts';
import type { EstimateSettings } from './estimate.ts';

export const countSetting = (least: number, most: number): z.ZodType<number, string | number> =>
  textSetting(`a whole number from ${least} to ${most}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most ? Number(text) : undefined,
  );

const ratioFrom = (least: number, most: number, range: string): typeof ratioSetting =>
  ratioSetting.refine((value) => value >= least && value <= most, `expected ${range}`);

export const SEQUENTIAL_SETTINGS = {
  acceptable: ratioFrom(0.01, 0.89, '1% to 89%')
    .default(0.7)
    .describe('z of the sequential test: a failure ratio that should pass (default: 70%)'),
  risk: ratioFrom(0.0001, 0.4, '0.01% to 40%')
    .default(0.05)
    .describe('e of the sequential test: the chance of each wrong decision (default: 5%)'),
  maxAttempts: countSetting(1, 1_000_000)
    .optional()
    .describe('after so many it is undecided (default: 20 times those expected, and at least 100)'),
};

export const SAMPLING_SETTINGS = {
  confidence: ratioFrom(0.5, 0.999999, '50% to 99.9999%')
    .default(0.95)
    .describe('of every interval (default: 95%)'),
  target: ratioFrom(0.01, 0.9999999, '1% to 99.99999%').optional().describe('an availability to be shown'),
  spacing: durationSetting.prefault('7h').describe('between the tests that are used (default: 7h)'),
  restoreTime: durationSetting.optional().describe('how long outages are known to last, on average'),
  interval: durationSetting
    .prefault('3h')
    .describe('the longest run of back-to-back tests that counts as one interval (default: 3h)'),
};

export const ESTIMATE_SETTINGS = {
  ...SAMPLING_SETTINGS,
  testLength: durationSetting.prefault('5m').describe('how long a test takes (default: 5m)'),
  extraTest: choiceSetting(['yes', 'no'])
    .default('yes')
    .describe('whether the last test of an interval is the extra one of X.138 §5.10.4 (default: yes)'),
  test: choiceSetting(['minimal', 'sequential'])
    .optional()
    .describe('judge attempts by this phase I, in place of a definition'),
  ...SEQUENTIAL_SETTINGS,
};

export const estimateSettings: Schema<EstimateSettings> = settingsObject(ESTIMATE_SETTINGS);
