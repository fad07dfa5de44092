// Attempts as the measurement sessions of Y.1562 §6.3.5.
import type { Attempts } from '../../evidence/attempt-log.ts';
import type { AttemptRows } from '../../evidence/attempt-rows.ts';
import { NONE, Outcome } from '../../observations.ts';
import type { Period } from '../../time/period.ts';
import type { ServiceSettings } from './settings.ts';

const REQUESTERS_FAULT = /^(HTTP 4(?!08|29)\d\d|gRPC CANCELLED)$/;
/** Spans and logs say only "failure". These came with a response. */
const WITH_RESPONSE = /^(HTTP \d{3}|gRPC (?!DEADLINE_EXCEEDED|UNAVAILABLE).*)$/;

/** One object serves for every trial. What was not measured is NaN. */
export interface Trial {
  rows: AttemptRows;
  row: number;
  time: number;
  slice: number;
  /** A value of `Outcome`. */
  outcome: number;
  cause: string | undefined;
  /** How many it counts as. */
  count: number;
  /** Its share in ratios, which for a probe goes by the time that it stands for. 0 if the prober could not try. */
  weight: number;
  /** HLSD, which only a success has. */
  delay: number;
  interval: number;
  connected: number;
}

export function forEachTrial(
  attempts: Attempts,
  { start, end }: Period,
  { wait = Infinity, requesterFaults, connectFailures }: ServiceSettings,
  take: (trial: Trial) => void,
): void {
  const trial = {} as Trial;
  for (const rows of attempts.inTimeOrder([{ start, end }])) {
    trial.rows = rows;
    for (let row = 0; row < rows.length; row++) {
      if (rows.time[row] < start || rows.time[row] >= end) continue;
      const interval = rows.interval?.[row] ?? NaN;
      const isProbe = !Number.isNaN(interval);
      const duration = rows.duration?.[row] ?? NaN;
      let outcome = rows.outcome[row];
      let cause = outcome === Outcome.success ? undefined : attempts.causes[rows.cause?.[row] ?? NONE];
      if (!isProbe && cause !== undefined) {
        if (requesterFaults === 'excluded' && REQUESTERS_FAULT.test(cause)) continue;
        if (WITH_RESPONSE.test(cause)) outcome = Outcome.incorrect;
      }
      trial.connected =
        !isProbe && connectFailures
          ? Number(!connectFailures.includes(cause!))
          : (rows.connected?.[row] ?? NaN);
      if (duration > wait) [outcome, cause] = [Outcome.failure, cause ?? 'too slow'];
      trial.row = row;
      trial.time = rows.time[row];
      trial.slice = rows.slice?.[row] ?? 0;
      trial.outcome = outcome;
      trial.cause = cause;
      trial.weight = rows.weight?.[row] ?? 1;
      trial.count = isProbe ? 1 : trial.weight;
      trial.delay = outcome === Outcome.success && duration >= 0 ? duration : NaN;
      trial.interval = interval;
      if (trial.weight > 0 || isProbe) take(trial);
    }
  }
}
