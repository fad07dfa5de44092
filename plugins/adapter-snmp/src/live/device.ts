import {
  type AdapterContext,
  betweenTicks,
  type Clock,
  continuityOf,
  MINUTE,
  type Remark,
  SECOND,
} from '@availkit/sdk';
import { HistoryTracker } from '../history/history-tracker.ts';
import { DeviceTracker, type Write } from '../tracking/device-tracker.ts';
import type { Table } from '../profiles/profile.ts';
import type { NotifiedStatus } from '../tracking/state-tracker.ts';
import { continuityBetween, DeviceReader, type Moment, type Reading } from './device-reader.ts';
import { Fault } from './faults.ts';
import type { Target } from './targets.ts';

export interface Outlet {
  readonly write: Write;
  readonly clock: Clock;
  readonly warn: (warning: Remark) => void;
  readonly count: (event: string, amount: number) => void;
  /** Left out where nothing is kept from one run to the next. */
  readonly latest?: AdapterContext<unknown>['latest'];
}

/** A device that misses this many polls is tried less and less often, down to once in `LONGEST_BACK_OFF`. */
const PATIENCE = 3;
const LONGEST_BACK_OFF = 5 * MINUTE;

const BREAKS = {
  restarted:
    'its agent has restarted, so the time since the last poll is unknown. That is not taken for an outage',
  jumped: 'its clock or ours has jumped, so the time since the last poll is unknown',
};

/** How long a poll's sample holds if no other follows. */
export const trustFor = (interval: number): number => 1.5 * interval;

/** One device that is being polled. */
export class Device {
  readonly target: Target;
  readonly reader: DeviceReader;
  readonly history: HistoryTracker;
  /** Where each interface was at the last poll, by name. Empty while the device does not answer. */
  interfaces: ReadonlyMap<string, { readonly table: Table; readonly index: string }> = new Map();
  /** The names that `interfaces` is to hold. */
  readonly linked = new Set<string>();
  readonly #outlet: Outlet;
  readonly #tracker: DeviceTracker;
  #last: Pick<Reading, 'began' | 'ended'> | undefined;
  #hasResumed = false;
  #failures = 0;
  #pollsToSkip = 0;

  constructor(target: Target, outlet: Outlet, trust = trustFor(target.settings.interval)) {
    this.target = target;
    this.#outlet = outlet;
    this.history = new HistoryTracker({ ...target, ...outlet });
    this.reader = new DeviceReader(target, outlet, this.history.ledger);
    this.#tracker = new DeviceTracker({ ...target, ...outlet, trust });
  }

  get isAnswering(): boolean {
    return this.#last !== undefined;
  }

  /** Whether anything but history rows has been a subject. */
  get hasPolledSubjects(): boolean {
    return this.#tracker.hasFound;
  }

  /** One turn of its schedule. A fault is a warning. */
  async turn(): Promise<void> {
    const { name, settings } = this.target;
    if (this.#pollsToSkip-- > 0) return this.#outlet.count('polls_backed_off', 1);
    try {
      await this.poll(0.9 * settings.interval, trustFor(settings.interval));
      this.#failures = 0;
      this.#outlet.count('polls', 1);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error.kind === 'late' && this.reader.session.isEnded) return;
      const turns = Math.min(2 ** (++this.#failures - PATIENCE + 1), LONGEST_BACK_OFF / settings.interval);
      this.#pollsToSkip = Math.floor(turns) - 1;
      this.#outlet.count('polls_failed', 1);
      this.#outlet.warn({ code: `poll-${error.kind}`, message: `${name}: ${error.message}.` });
    }
  }

  /** It may take `allowed` milliseconds, and is set beside the last poll if that was within `longestGap`. */
  async poll(allowed: number, longestGap: number): Promise<Reading> {
    try {
      const began = await this.reader.moment();
      this.#checkContinuity(began, longestGap);
      const reading = await this.reader.read(began, allowed);
      const named = this.#tracker.advance(reading.tables, reading.snapshot);
      this.interfaces = new Map(
        [...this.linked].flatMap((name) => {
          const found = named.get(name);
          return found ? [[name, { table: found.table, index: found.row.index }] as const] : [];
        }),
      );
      this.#last = { began, ended: reading.ended };
      if (reading.tables.some(({ history }) => history)) await this.#takeHistory(reading);
      return reading;
    } catch (error) {
      this.#lose();
      throw error;
    }
  }

  /**
   * When a trap with this uptime was sent, by our clock; an inform may have been on its way for a while. `undefined` if
   * the device has restarted since the last poll, or was away, so that its traps cannot be placed until the next.
   */
  timeOf(ticks: number | undefined): number | undefined {
    const now = this.#outlet.clock.now();
    if (!this.#last) return undefined;
    const { uptime, time } = this.#last.ended;
    if (ticks === undefined || uptime.ticks === undefined) return now;
    const [after, before] = [betweenTicks(uptime.ticks, ticks), betweenTicks(ticks, uptime.ticks)];
    const sent = after < before ? time + after : time - before;
    if (sent <= now + 5 * SECOND && sent >= now - 10 * MINUTE) return Math.min(now, sent);
    if (continuityOf(uptime, { ticks }, now - time) !== 'restarted') return now;
    this.#break('restarted');
    return undefined;
  }

  notify(ifIndex: string, time: number, status: NotifiedStatus): void {
    this.#tracker.notify(ifIndex, time, status);
  }

  stop(): void {
    this.reader.session.end();
    this.#lose();
  }

  async #takeHistory({ tables, snapshot }: Reading): Promise<void> {
    const { name } = this.target;
    try {
      if (!this.#hasResumed) {
        this.history.ledger.resume((await this.#outlet.latest?.({ device: name }, 'transfer')) ?? []);
      }
    } catch (error) {
      return this.#outlet.warn({
        code: 'history-behind',
        message: `${name}: its history rows are left for the next poll: the store cannot say which it has (${(error as Error).message}).`,
      });
    }
    this.#hasResumed = true;
    this.history.advance(tables, snapshot);
  }

  #lose(): void {
    this.#tracker.lose();
    this.#last = undefined;
    this.interfaces = new Map();
  }

  #checkContinuity(began: Moment, longestGap: number): void {
    if (!this.#last) return;
    const continuity = continuityBetween(this.#last.ended, began);
    if (continuity !== 'continuous') this.#break(continuity);
    else if (began.time - this.#last.began.time > longestGap) this.#lose();
  }

  #break(why: keyof typeof BREAKS): void {
    this.#outlet.warn({ code: `agent-${why}`, message: `${this.target.name}: ${BREAKS[why]}.` });
    this.reader.rediscover();
    this.#lose();
  }
}
