import type { Evaluation } from './definitions/definition.ts';
import { formatDuration, formatShare } from './format.ts';
import type { Remark } from './report.ts';
import { MINUTE, SECOND } from './time/duration.ts';
import { clip, isoTime, lengthOf, type Period } from './time/period.ts';

/** Ways in which the period and the evidence do not fit each other. `span` is that of the evidence. */
export function periodWarnings(
  { timeline: { period, unit, stretches }, settings, parameters }: Evaluation,
  span: Period,
  asked: { readonly from?: number; readonly to?: number },
): Remark[] {
  const warnings: Remark[] = [];
  const lastIntervalLeft = Math.max(0, (parameters.resolutionSeconds ?? 0) * SECOND - MINUTE);
  const covered =
    lengthOf(clip({ start: span.start, end: span.end + lastIntervalLeft }, period)) / lengthOf(period);
  const evidence = `The evidence runs from ${isoTime(span.start)} to ${isoTime(span.end)}`;

  if (covered === 0) {
    warnings.push({ code: 'period-outside-evidence', message: `${evidence}, wholly outside the period.` });
  } else if (covered < 0.9 && unit !== 'seconds') {
    // Only amounts of clock time can be unknown, so here the bounds do not show it.
    const message = `${evidence}, only ${formatShare(covered)} of the period. The figure says nothing of the rest.`;
    warnings.push({ code: 'period-beyond-evidence', message });
  }
  if (settings.unlisted === 'up' && (asked.from === undefined || asked.to === undefined)) {
    warnings.push({
      code: 'period-from-outages',
      message:
        'An outage list does not say what time it covers, so the period reaches only as far as its outages. ' +
        'Pass --from and --to for the real one.',
    });
  }
  // Evidence that has an end of its own is all inside the period.
  const goesOn = (): boolean => stretches?.some(({ end }) => end > period.end) ?? true;
  if (asked.to === undefined && unit === 'seconds' && lastIntervalLeft > lengthOf(period) / 100 && goesOn()) {
    warnings.push({
      code: 'last-interval-cut',
      message:
        `The period ends with the minute of the last observation, so that one counts for a minute, not for ` +
        `${formatDuration(parameters.resolutionSeconds!)}. To count it in full, pass --to ${isoTime(period.end + lastIntervalLeft)}.`,
    });
  }
  return warnings;
}
