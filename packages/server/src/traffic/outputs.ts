// What a measurement puts out by itself: on its schedule, and on an exception (E.502 §5.2.3, §7.1.2.2).
import { DAY, hullOf, isInputError, isoTime, overlaps, TimeZone } from '@availkit/core';
import {
  accumulationPeriods,
  exceptionsIn,
  lastOutputTime,
  type TrafficException,
  type TrafficReport,
} from '@availkit/core/traffic';
import type { Store } from '@availkit/store';
import { activeTimeOf, type Kept, settingsOf } from './kept.ts';
import { measureStored } from './measure.ts';

/** One output covers no more, so that a long way back is made up in steps. */
const MOST_AT_ONCE = 8 * DAY;

export type Reason = keyof Kept['until'];

export interface Output {
  readonly measurement: string;
  /** From 1. A receiver that gets one twice can tell by this. */
  readonly number: number;
  readonly reason: Reason;
  readonly issuedAt: string;
  readonly period: { readonly start: string; readonly end: string };
  readonly report?: TrafficReport;
  readonly exceptions?: TrafficException[];
  /** In place of either, if the period could not be measured. */
  readonly fault?: string;
}

/** The next step of one kind of output, or `undefined` if none is due. A step may have nothing to put out. */
export async function nextStep(
  store: Store,
  kept: Kept,
  reason: Reason,
  now: number,
): Promise<{ until: number; output?: Output } | undefined> {
  const settings = settingsOf(kept);
  const { at, exceptions, delay } = settings.output;
  const active = activeTimeOf(kept);
  if (active.length === 0 || (reason === 'scheduled' ? at === 'never' : exceptions.length === 0)) {
    return undefined;
  }
  const zone = new TimeZone(settings.timeZone);
  const since = kept.until[reason];
  const due =
    reason === 'scheduled' && typeof at !== 'string'
      ? lastOutputTime(settings.output, at, zone, now - delay)
      : now - delay;
  const until = Math.min(due, since + MOST_AT_ONCE);
  // No accumulation period is as long as two days.
  if (until <= since || since > active.at(-1)!.end + 2 * DAY) return undefined;
  const periods = accumulationPeriods(settings, zone, { start: since, end: until }).filter(
    (period) => period.end <= until && active.some((run) => overlaps(run, period)),
  );
  if (periods.length === 0) return until < due ? { until } : undefined;

  const range = hullOf(periods);
  const head = {
    measurement: settings.name,
    number: kept.outputs + 1,
    reason,
    issuedAt: isoTime(now),
    period: { start: isoTime(range.start), end: isoTime(range.end) },
  };
  try {
    const report = await measureStored(store, settings, { range, active, now });
    if (reason === 'scheduled') return { until, output: { ...head, report } };
    const found = exceptionsIn(report, exceptions);
    return { until, output: found.length > 0 ? { ...head, exceptions: found } : undefined };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { until, output: { ...head, fault: error.message } };
  }
}
