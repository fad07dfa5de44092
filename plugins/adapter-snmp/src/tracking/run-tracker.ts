import { HOUR, MINUTE, SECOND } from '@availkit/sdk';
import type { Snapshot } from '../snapshot.ts';
import { type NamedRow, statusOf } from './rows.ts';
import { type Status, UNKNOWN } from './state-tracker.ts';

/** For a probe that does not say how often it runs. */
const USUAL_PAUSE = 5 * MINUTE;
/** One run of a frequent probe is a fair sample of this much time, and no more. */
const LONGEST_SAMPLED = 15 * MINUTE;

export interface Result {
  /** It speaks for the time from here to the snapshot. */
  readonly from: number;
  readonly status: Status;
  /** Whether its packets are yet to be counted. */
  readonly isNew: boolean;
}

/** Tells one run of a router's probe from the next, and a result from one that was left standing. */
export class RunTracker {
  #run:
    | { readonly id: unknown; readonly seenAt: number; readonly status: Status; isCounted: boolean }
    | undefined;

  advance({ table, row, isFinished }: NamedRow, snapshot: Snapshot, since: number): Result {
    const { time, uptime } = snapshot;
    const every = Number(table.every?.(row) ?? USUAL_PAUSE / SECOND) * SECOND;
    const id = table.run!(row);
    const status = statusOf(table, row, snapshot);
    const last = this.#run;
    const isDue = id === undefined && every > 0 && time - (last?.seenAt ?? 0) >= every;
    if (isFinished && (!last || id !== last.id || status.state !== last.status.state || isDue)) {
      this.#run = { id, seenAt: time, status, isCounted: false };
    }

    const run = this.#run;
    const from = Math.max(since, time - Math.max(2 * every, LONGEST_SAMPLED));
    // The router's own stamp is given more room, because one walk of it can take many minutes.
    const ranAt = (Number(status.stamp) <= uptime.ticks! && status.changedAt) || time;
    if (!run || time - run.seenAt > 2 * every + MINUTE || time - ranAt > 2 * every + HOUR) {
      return { from, status: UNKNOWN, isNew: false };
    }
    const isNew =
      !run.isCounted && isFinished && from < time && (run.status.state !== 'unknown' || !table.state);
    run.isCounted ||= isNew;
    return { from, status: run.status, isNew };
  }
}
