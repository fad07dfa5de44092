// Service availability: Y.1562 §8.3.
import { nearestRank } from '../../numbers.ts';
import { Outcome, type StateName } from '../../observations.ts';
import { MINUTE, SECOND } from '../../time/duration.ts';
import type { Stretch } from '../../timeline/overrides.ts';
import { mainCause } from '../../timeline/stretches.ts';
import type { ServiceSettings } from './settings.ts';
import type { Trial } from './trials.ts';

const SLOW = 'too slow';

/** A probe's trial holds until the next, if that is no later than this. */
export const holdOf = (interval: number): number => 1.5 * interval + SECOND;

export const windowOf = ({ window }: ServiceSettings): number => (window === 'auto' ? MINUTE : window);

class Window {
  readonly start: number;
  readonly end: number;
  /** If it is one trial of a probe. */
  readonly holdsUntil: number;
  count = 0;
  weight = 0;
  succeeded = 0;
  timed = 0;
  delaySum = 0;
  readonly delays: number[] = [];
  causes: Map<string | undefined, number> | undefined;

  constructor(start: number, end: number, holdsUntil = NaN) {
    this.start = start;
    this.end = end;
    this.holdsUntil = holdsUntil;
  }
}

/** Judges one subject's trials, which come in time order. */
export class Windows {
  readonly #settings: ServiceSettings;
  readonly #stretches: Stretch[] = [];
  #ofMany: Window | undefined;
  #ofProbe: Window | undefined;

  constructor(settings: ServiceSettings) {
    this.#settings = settings;
  }

  add(trial: Trial): void {
    const { outcome, cause, count, weight, delay } = trial;
    if (weight === 0) return this.#endTrialAt(trial.time);
    const window = this.#windowFor(trial);
    window.count += count;
    window.weight += weight;
    if (outcome === Outcome.success) window.succeeded += weight;
    else {
      (window.causes ??= new Map<string | undefined, number>()).set(
        cause,
        (window.causes.get(cause) ?? 0) + weight,
      );
    }
    if (Number.isNaN(delay)) return;
    window.timed += weight;
    window.delaySum += weight * delay;
    if (this.#settings.percentile) window.delays.push(delay);
  }

  finish(): Stretch[] {
    this.#close(this.#ofMany);
    this.#close(this.#ofProbe);
    return this.#stretches;
  }

  #windowFor({ time, interval }: Trial): Window {
    const settings = this.#settings;
    if (settings.window === 'auto' && settings.minTrials === 1 && interval >= 0) {
      if (this.#ofProbe?.start === time) return this.#ofProbe;
      this.#endTrialAt(time);
      return (this.#ofProbe = new Window(time, time + interval, time + holdOf(interval)));
    }
    if (this.#ofMany && time < this.#ofMany.end) return this.#ofMany;
    this.#close(this.#ofMany);
    const length = windowOf(settings);
    const start = Math.floor(time / length) * length;
    return (this.#ofMany = new Window(start, start + length));
  }

  #endTrialAt(time: number): void {
    const last = this.#ofProbe;
    this.#close(last, last && time <= last.holdsUntil ? time : undefined);
    this.#ofProbe = undefined;
  }

  #close(window: Window | undefined, end = window?.end ?? NaN): void {
    if (!window || window.count < this.#settings.minTrials) return;
    const [state, cause] = this.#verdictOn(window);
    const last = this.#stretches.at(-1);
    const joins = last?.end === window.start && last.state === state && last.cause === cause;
    this.#stretches.push({ start: joins ? this.#stretches.pop()!.start : window.start, end, state, cause });
  }

  /** Both comparisons are strict. */
  #verdictOn({ weight, succeeded, timed, delaySum, delays, causes }: Window): [StateName, string?] {
    const { successAbove, delayBelow, percentile } = this.#settings;
    if (!(succeeded / weight > successAbove)) return ['down', mainCause(causes ?? [])];
    if (delayBelow === undefined) return ['up'];
    if (timed === 0) return ['unknown'];
    const delay = percentile
      ? Float64Array.from(delays).sort()[nearestRank(percentile, delays.length) - 1]
      : delaySum / timed;
    return delay < delayBelow ? ['up'] : ['down', SLOW];
  }
}
