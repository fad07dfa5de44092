import * as z from 'zod';
import type { Settings } from '../../report.ts';
import {
  choiceSetting,
  durationSetting,
  numberSetting,
  parseRatio,
  rateSetting,
  ratioSetting,
  textSetting,
} from '../../settings.ts';
import { HOUR, SECOND } from '../../time/duration.ts';

/** A limit that `off` takes away, which comes out as `null`. */
const orOff = (
  expected: string,
  read: (text: string) => number | undefined,
): z.ZodType<number | null, string | number> =>
  textSetting(`${expected}, or off`, (text) => (text === 'off' ? null : read(text)));

const share = orOff(
  'a percentage such as 10% or a ratio from 0 to 1',
  (text) => ratioSetting.safeParse(text).data,
);
const delay = orOff('a duration such as 150ms', (text) => durationSetting.safeParse(text).data);
const rate = orOff('a rate such as 64kbit/s', (text) => rateSetting.safeParse(text).data);
const perSecond = orOff('a number a second, such as 0.015 or 1/300', (text) => {
  const [events, seconds = 1, more] = text
    .split('/')
    .map((part) => (part.includes('%') ? NaN : parseRatio(part.trim())));
  return more === undefined && Number.isFinite(events / seconds) ? events / seconds : undefined;
});

const LIMITS = {
  maxLoss: [share, 'C1: the most loss of committed frames'],
  maxExcessLoss: [share, 'C2: the most loss where cir is 0'],
  maxErrors: [share, 'C3: the most of the delivered frames that are errored'],
  maxExtraRate: [perSecond, 'C4: the most extra frames a second'],
  maxSetupFailures: [share, 'C5: the most of the calls that fail or go astray'],
  maxDisconnectRate: [perSecond, 'C6: the most premature disconnects a circuit-second'],
  maxResetRate: [perSecond, 'the most resets a circuit-second'],
  maxResidualErrors: [share, 'the most of the bits that are lost, errored or extra'],
  minThroughput: [rate, 'the least that it carries when asked to'],
  maxDelay: [delay, 'the longest mean delay one way'],
  maxRoundTrip: [delay, 'the longest mean round trip'],
} as const;

export type Limit = keyof typeof LIMITS;
export const LIMIT_NAMES = Object.keys(LIMITS) as Limit[];

/** As a user would write them. */
export type Preset = Partial<Record<Limit, string>> & { readonly block: string };

export const wholeSetting = numberSetting.pipe(z.int('expected a whole number').min(1, 'expected 1 or more'));
const upToAnHour = durationSetting.refine((length) => length <= HOUR, 'expected at most 1h');

export const METHODS = ['all', 'status', 'loopback', 'counts', 'device'] as const;

export type CriteriaSettings = Readonly<Record<Limit, number | null>> & {
  readonly block: number;
  /** In bits a second. Only whether it is 0 matters. */
  readonly cir?: number;
  readonly method: (typeof METHODS)[number];
  readonly minFrames: number;
  readonly minCalls: number;
  readonly minMisses: number;
  readonly trust: number;
  readonly network?: string;
};

type Shape = { readonly [Name in keyof CriteriaSettings]-?: z.ZodType<CriteriaSettings[Name]> };

export function shapeWith(preset: Preset): Shape {
  const limits = LIMIT_NAMES.map((name) => {
    const [[setting, meaning], usual = 'off'] = [LIMITS[name], preset[name]];
    return [name, setting.prefault(usual).describe(`${meaning} (default: ${usual})`)];
  });
  return {
    block: upToAnHour
      .prefault(preset.block)
      .describe(`the time that is judged whole (default: ${preset.block})`),
    ...(Object.fromEntries(limits) as Pick<Shape, Limit>),
    cir: textSetting('0, or a rate such as 64kbit/s', (text) =>
      /^0 ?([kM]?(bit\/s|bps))?$/.test(text) ? 0 : rateSetting.safeParse(text).data,
    )
      .optional()
      .describe('0 for a circuit with no committed rate (default: it has one)'),
    method: choiceSetting(METHODS)
      .default('all')
      .describe('the evidence to go by: all (default), status, loopback, counts or device'),
    minFrames: wholeSetting
      .default(1)
      .describe('a block with fewer is never an outage by its frames (default: 1)'),
    minCalls: wholeSetting.default(4).describe('likewise, by its calls (default: 4)'),
    minMisses: wholeSetting
      .refine((count) => count <= 100, 'expected at most 100')
      .default(1)
      .describe('the loopbacks in a row that must go unanswered (default: 1)'),
    trust: upToAnHour
      .prefault('1m')
      .describe('how long a sample of status holds, unless it says (default: 1m)'),
    network: textSetting('a name', (text) => text || undefined)
      .optional()
      .describe('a name, under which to give the mean of all the circuits (X.147 Annex E)'),
  };
}

/** All that judging depends on. */
export function describeMethod(settings: CriteriaSettings): Settings {
  const { block, cir, method, minFrames, minCalls, minMisses, trust, maxSetupFailures } = settings;
  const limits = LIMIT_NAMES.flatMap((name): [string, number][] => {
    const limit = settings[name];
    if (limit === null || name === (cir === 0 ? 'maxLoss' : 'maxExcessLoss')) return [];
    if (name === 'minThroughput') return [[`${name}BitsPerSecond`, limit]];
    return [LIMITS[name][0] === delay ? [`${name}Seconds`, limit / SECOND] : [name, limit]];
  });
  return {
    blockSeconds: block / SECOND,
    ...(cir === 0 && { cir }),
    ...Object.fromEntries(limits),
    ...(method !== 'all' && { method }),
    ...(minFrames > 1 && { minFrames }),
    ...(maxSetupFailures !== null && { minCalls }),
    ...(minMisses > 1 && { minMisses }),
    ...(trust !== 60 * SECOND && { trustSeconds: trust / SECOND }),
  };
}
