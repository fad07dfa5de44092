import {
  DAY,
  formatDuration,
  isInputError,
  type Labels,
  LIMITS,
  type Observation,
  type ObservationKind,
  rowsIn,
  SECOND,
  selectRows,
  type Subject,
} from '@availkit/core';
import type { Latest, Receipt } from '@availkit/sdk';
import { closedPeriods, type Store } from '@availkit/store';

const OLDEST_BACKFILL = (LIMITS.periodYears - 1) * 365 * DAY;
const FIRST_YEAR = 365 * DAY;
const LONGEST_SUBJECT = 2000;

export type Outcome = Receipt & { readonly taken: number };

/** The one way into the store. Of valid observations, it leaves out what no timeline could take in, and says so. */
export class Intake {
  readonly #store: Store;
  readonly #retention: () => number;

  constructor(store: Store, retention: () => number) {
    this.#store = store;
    this.#retention = retention;
  }

  /** A backfill, such as a file with its `source`, may be older than the retention, which then runs from its arrival. */
  async take(
    subject: Subject,
    observations: readonly Observation[],
    source?: number,
    isBackfill = source !== undefined,
  ): Promise<Outcome> {
    const offered = rowsIn(observations);
    if (subject.name === '' || JSON.stringify(subject).length > LONGEST_SUBJECT) {
      return {
        taken: 0,
        refused: offered,
        reason: `a subject needs a name, and at most ${LONGEST_SUBJECT} characters with its labels`,
      };
    }
    const faultAt = await this.#judgeOfTime(subject, isBackfill);
    const reasons = new Set<string>();
    const isTimely = (time: number, end = time): boolean => {
      const fault = faultAt(time, end);
      if (fault !== undefined) reasons.add(fault);
      return fault === undefined;
    };
    const timely = observations.flatMap((observation): Observation[] => {
      if (observation.kind !== 'attempt') {
        return isTimely(observation.time, observation.kind === 'level' ? undefined : observation.end)
          ? [observation]
          : [];
      }
      let row = 0;
      while (row < observation.length && isTimely(observation.time[row])) row++;
      const batch =
        row === observation.length
          ? observation
          : selectRows(observation, (each) => isTimely(observation.time[each]));
      return batch.length > 0 ? [batch] : [];
    });
    try {
      if (timely.length > 0) await this.#store.append(subject, timely, source);
    } catch (error) {
      if (!isInputError(error)) throw error;
      return { taken: 0, refused: offered, reason: error.message.replace(/\.$/, '') };
    }
    const taken = rowsIn(timely);
    return { taken, refused: offered - taken, reason: [...reasons].join('; or ') || undefined };
  }

  /** Read from the evidence itself, so that it is still right after a crash or from a backup. */
  async latest(labels: Labels, kind: ObservationKind): Promise<Latest[]> {
    const period = { start: LIMITS.endOfTime, end: LIMITS.endOfTime };
    const found: Latest[] = [];
    for (const { subject, kinds, expired } of await this.#store.subjects()) {
      const matches = Object.entries(labels).every(([name, value]) => subject.labels[name] === value);
      if (!matches || !kinds.includes(kind)) continue;
      const { start } = await this.#store.neighbourhood({ subject, kind, period }, 1);
      // Days that have expired are still in the timeline.
      const time = start < period.start ? start : expired.at(-1)?.end;
      if (time !== undefined) found.push({ subject, time });
    }
    return found;
  }

  async #judgeOfTime(
    subject: Subject,
    isBackfill: boolean,
  ): Promise<(time: number, end: number) => string | undefined> {
    const now = Date.now();
    const age = isBackfill ? OLDEST_BACKFILL : this.#retention();
    const tooOld = `the time is more than ${formatDuration(age / SECOND)} ago${isBackfill ? '' : ', which is the retention; import a file to backfill'}`;
    const stored = await this.#store.subject(subject);
    const closed = (stored ? closedPeriods(stored) : []).filter(({ end }) => end > now - age);
    return (time, end) => {
      if (time > now + LIMITS.furthestAhead) {
        return "the time is more than 10 min in the future; check the sender's clock";
      }
      if (end > now + LIMITS.furthestAhead && end < Infinity) {
        return 'it ends more than 10 min in the future; send it as not ended';
      }
      if (time < now - age) {
        return time < FIRST_YEAR ? 'the time is in 1970; give it in milliseconds, not seconds' : tooOld;
      }
      return closed.some((days) => end >= days.start && time < days.end)
        ? 'the evidence around that time has expired, so its timeline is closed'
        : undefined;
    };
  }
}
