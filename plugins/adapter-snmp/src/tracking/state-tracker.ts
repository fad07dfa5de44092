import { SECOND, type State, type StateName } from '@availkit/sdk';

export interface Status {
  readonly state: StateName;
  readonly cause?: string;
}

export interface PolledStatus extends Status {
  /** The device's own stamp of its last change, to compare and nothing more. */
  readonly stamp?: number | string;
  /** That stamp by our clock. */
  readonly changedAt?: number;
}

/** How long an agent may take to show in its tables what has already happened. */
const STALE = 15 * SECOND;
/** How far apart a trap and a stamp of the same change may be. */
const SAME_CHANGE = 5 * SECOND;
const UNKNOWN: Status = { state: 'unknown' };

/**
 * Turns polls and traps into samples, each of which holds until the next. A poll's sample is put a millisecond early,
 * which leaves room for the next poll to say that the time in between was otherwise.
 */
export class StateTracker {
  readonly #trust: number;
  /** `from` is the first instant that no sample has been written at. */
  #known: (PolledStatus & { readonly from: number; readonly isFromTrap?: boolean }) | undefined;

  /** `trust` is how long a sample holds if nothing follows it. */
  constructor(trust: number) {
    this.#trust = trust;
  }

  /** With `lookBack`, a first poll also speaks for that much time before it, back to its last change. */
  polled(time: number, status: PolledStatus, lookBack = 0): State[] {
    const known = this.#known;
    const { changedAt = -Infinity } = status;
    const samples: State[] = [];
    if (!known) {
      if (lookBack > 0) samples.push(this.#sample(Math.max(time - lookBack, changedAt), status));
    } else {
      const isSame = status.state === known.state && status.cause === known.cause;
      const isNew = status.stamp !== known.stamp && changedAt > known.from - STALE;
      // The tables were read before the trap came, or have yet to catch up with it.
      if (known.isFromTrap && known.from > time - STALE && status.state !== known.state && !isNew) {
        return [this.#sample(Math.max(known.from, time - 1), known)];
      }
      const isTrapsChange = known.isFromTrap === true && changedAt <= known.from + SAME_CHANGE;
      // A new stamp on the same state is a flap of unknown length; a new state with no stamp came at an unknown time.
      const hasFlapped = isSame && isNew && changedAt > known.from && !isTrapsChange;
      if (hasFlapped || (status.state !== known.state && !isNew)) {
        samples.push(this.#sample(known.from, UNKNOWN));
      }
      // A trap that did not say so was of an interface being shut down. At one instant, excluded stands over down.
      const at =
        isTrapsChange && status.state === 'excluded' ? known.from - 1 : Math.max(changedAt, known.from);
      if (isNew && (hasFlapped || !isSame)) samples.push(this.#sample(at, status));
    }
    const last = Math.max(time - 1, known?.from ?? changedAt, (samples.at(-1)?.time ?? -Infinity) + 1);
    this.#known = { ...status, from: last + 1 };
    return [...samples, this.#sample(last, status)];
  }

  /** For a result that speaks for the time from `since`, as a probe's does. */
  resulted(since: number, time: number, status: Status): State[] {
    const known = this.#known;
    const isSame = status.state === known?.state && status.cause === known.cause;
    this.#known = { ...status, from: time };
    return [
      ...(isSame || since >= time - 1 ? [] : [this.#sample(since, status)]),
      this.#sample(time - 1, status),
    ];
  }

  notified(time: number, status: Status): State[] {
    const known = this.#known;
    if (known && time < known.from) {
      return known.isFromTrap && time === known.from - 1 ? [] : [this.#sample(time, status)];
    }
    // If it went away and came back unseen, the next poll's stamp will tell.
    if (status.state === known?.state || (known?.state === 'excluded' && status.state === 'down')) return [];
    this.#known = { ...status, stamp: known?.stamp, from: time + 1, isFromTrap: true };
    return [this.#sample(time, status)];
  }

  /** Nothing is known of the time since the last sample, after all. */
  lost(): State[] {
    const known = this.#known;
    this.#known = undefined;
    return known && known.state !== 'unknown' ? [this.#sample(known.from, UNKNOWN)] : [];
  }

  #sample(time: number, { state, cause }: Status): State {
    return { kind: 'state', time, state, cause, trust: this.#trust };
  }
}
