// A traffic measurement of the stored evidence.
import { InputError, isoTime, type Period, quote, SECOND } from '@availkit/core';
import {
  type Bounds,
  LONGEST_CALL,
  type Measurement,
  Measurer,
  type TrafficReport,
} from '@availkit/core/traffic';
import type { Store, StoredSubject } from '@availkit/store';
import { withEvidence, withNoAttempts } from '../timelines/loaded-evidence.ts';

export async function measureStored(
  store: Store,
  measurement: Measurement,
  bounds: Bounds,
): Promise<TrafficReport> {
  const measurer = new Measurer(measurement, bounds);
  const { period } = measurer;
  if (!period) return measurer.finish();
  for (const stored of await store.subjects()) {
    const { subject, hasCalls, kinds } = stored;
    if (hasCalls && measurer.wantsCallsOf(subject)) {
      const needed = { ...period, start: period.start - LONGEST_CALL };
      refuseExpired(stored, needed, LONGEST_CALL);
      await withEvidence(store, { subject, kind: 'attempt', period: needed, isWhole: true }, (evidence) =>
        measurer.addCalls(evidence ?? withNoAttempts(subject, [])),
      );
    }
    if (kinds.includes('level') && measurer.wantsCountersOf(subject)) {
      refuseExpired(stored, period, 0);
      const needed = { ...period, start: period.start - SECOND };
      await withEvidence(
        store,
        { subject, kind: 'level', period: needed },
        (evidence) => evidence && measurer.addCounters(evidence),
      );
    }
  }
  return measurer.finish();
}

/** The first instant from which a subject's traffic can still be measured. */
export function measurableFrom({ expired, hasCalls }: StoredSubject): number {
  return (expired.at(-1)?.end ?? -Infinity) + (hasCalls ? LONGEST_CALL : 0);
}

function refuseExpired({ subject, expired }: StoredSubject, needed: Period, reach: number): void {
  const last = expired.findLast(({ start, end }) => start < needed.end && end > needed.start);
  if (!last) return;
  throw new InputError(
    `Some evidence of ${quote(subject.name)} in that time has expired. Ask from ${isoTime(last.end + reach)} on. What a measurement has put out is kept.`,
  );
}
