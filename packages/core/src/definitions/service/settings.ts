import * as z from 'zod';
import { formatDuration, formatPercent } from '../../format.ts';
import type { Settings } from '../../report.ts';
import {
  choiceSetting,
  durationOrAutoSetting,
  durationSetting,
  numberSetting,
  ratioSetting,
  settingsObject,
  textSetting,
} from '../../settings.ts';
import { HOUR, SECOND } from '../../time/duration.ts';
import { quantileSetting } from '../transfer/delivery.ts';

export const serviceSettings = settingsObject({
  window: durationOrAutoSetting
    .refine((length) => length === 'auto' || length <= HOUR, 'expected at most 1h')
    .default('auto')
    .describe(
      "in which trials are judged together (default: each of a probe's by itself, and others by the minute)",
    ),
  successAbove: ratioSetting
    .refine((share) => share < 1, 'no ratio is above 100%; for no failure at all, write 99.9999999%')
    .default(0.9)
    .describe('a window is available only if its success ratio is above this (default: 90%)'),
  delayBelow: durationSetting.optional().describe('and its service delay is below this (default: any)'),
  percentile: quantileSetting
    .optional()
    .describe('of the service delays to hold against that (default: their mean)'),
  wait: durationSetting
    .optional()
    .describe('Tmax: a trial that takes longer has failed (default: as it was recorded)'),
  minTrials: numberSetting
    .pipe(z.int('expected a whole number').min(1, 'expected 1 or more'))
    .default(1)
    .describe('a window with fewer is not judged (default: 1)'),
  requesterFaults: choiceSetting(['excluded', 'failed'])
    .default('excluded')
    .describe('requests that failed with HTTP 4xx but 408 and 429, or were cancelled (default: excluded)'),
  connectFailures: textSetting('causes with commas between them', (text) =>
    text.split(',').map((cause) => cause.trim()),
  )
    .optional()
    .describe('of spans and logs: the causes that mean no connection, such as ECONNREFUSED,ETIMEDOUT'),
}).refine(({ delayBelow = 0, wait = Infinity }) => delayBelow <= wait, {
  path: ['delayBelow'],
  error: 'it cannot be longer than wait',
});

export type ServiceSettings = z.output<typeof serviceSettings>;

export function describeService(settings: ServiceSettings): Settings {
  const { window, successAbove, delayBelow, percentile, wait, minTrials, requesterFaults, connectFailures } =
    settings;
  return {
    windowSeconds: window === 'auto' ? null : window / SECOND,
    successAbove,
    ...(delayBelow && { delayBelowSeconds: delayBelow / SECOND }),
    ...(percentile && { percentile }),
    ...(wait && { waitSeconds: wait / SECOND }),
    minTrials,
    requesterFaults,
    ...(connectFailures && { connectFailures: connectFailures.join() }),
  };
}

export function describeFailing({
  windowSeconds,
  successAbove,
  delayBelowSeconds,
  percentile,
}: Settings): string {
  const statistic = percentile ? `${formatPercent(Number(percentile))} percentile` : 'mean';
  const slow = delayBelowSeconds
    ? `, or the ${statistic} service delay was ${formatDuration(Number(delayBelowSeconds))} or more`
    : '';
  const few = `no more than ${formatPercent(Number(successAbove))} of the trials succeeded in each`;
  return windowSeconds
    ? `${few} window of ${formatDuration(Number(windowSeconds))}${slow}`
    : `a probe failed, or ${few} minute${slow}`;
}
