// One use of a service: when each thing happened, and what must be closed after it.
import type { TrialMeasures } from '@availkit/sdk';
import type { IsAllowed } from './allowed.ts';
import { Fault } from './faults.ts';
import { addressesOf } from './resolve.ts';
import { hostAndPort, type Target } from './target.ts';

/** In the order in which they can come. */
type Event =
  | 'began'
  | 'connecting'
  | 'accepted'
  | 'connected'
  | 'asked'
  | 'responded'
  | 'loginSent'
  | 'loginAnswered'
  | 'dataConnecting'
  | 'dataConnected'
  | 'requested'
  | 'transferred'
  | 'dataClosed'
  | 'retrieved';

/** Monotonic milliseconds. */
export type Events = Partial<Record<Event, number>>;

/** Y.1562 §7 and Appendix I. */
export function measuresOf(events: Events, includesLookUp = false): TrialMeasures {
  const between = (from: Event, to: Event): number | undefined =>
    events[to]! >= events[from]! ? events[to]! - events[from]! : undefined;
  const got = (tried: Event, done: Event): number | undefined =>
    tried in events ? Number(done in events) : undefined;
  return {
    connected: got('connecting', 'connected'),
    responseDelay: between(
      includesLookUp ? 'began' : 'connecting' in events ? 'connecting' : 'asked',
      'responded',
    ),
    authenticationDelay: between('loginSent', 'loginAnswered'),
    transferDelay: between('requested', 'transferred'),
    dataConnected: got('dataConnecting', 'dataConnected'),
    dataDelay: between('dataConnecting', 'dataClosed'),
    retrievalDelay: between('requested', 'retrieved'),
  };
}

export class Trial {
  readonly events: Events = { began: performance.now() };
  /** Of the data that were asked for. */
  octets: number | undefined;
  /** Datagrams that were no reply. */
  strays = 0;
  isLookingUp = false;
  /** Set if a look-up waited behind others, which is then in its delays. */
  isHeldUp = false;
  readonly #isAllowed: IsAllowed;
  #closers: (() => void)[] | undefined = [];

  constructor(isAllowed: IsAllowed) {
    this.#isAllowed = isAllowed;
  }

  /** Only the first of each kind is kept. */
  mark(event: Event): void {
    this.events[event] ??= performance.now();
  }

  /** Throws unless it may be contacted. */
  permit(target: Target): void {
    if (!this.#isAllowed(target)) {
      throw new Fault('prober', `${hostAndPort(target)} is not among the hosts that are allowed`);
    }
  }

  /** Every connection and datagram begins here. */
  async addressesOf(target: Target, family?: number): Promise<string[]> {
    this.permit(target);
    const asked = performance.now();
    this.isLookingUp = true;
    try {
      return await addressesOf(
        target.host,
        family,
        () => (this.isHeldUp ||= performance.now() - asked > 100),
      );
    } finally {
      this.isLookingUp = false;
    }
  }

  /** Throws, having closed it, if the trial is over. */
  keep(close: () => void): void {
    if (this.#closers) return void this.#closers.push(close);
    close();
    throw new Fault('prober', 'the trial is over');
  }

  end(): void {
    const closers = this.#closers ?? [];
    this.#closers = undefined;
    for (const close of closers) close();
  }
}
