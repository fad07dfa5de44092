import { plural, quote, type Remark, type Subject } from '@availkit/core';
import type { AdapterHealth } from '@availkit/exporters';
import type { Logger } from 'pino';
import type { Outcome } from './intake.ts';
import type { Refusal } from './refusal.ts';

const MOST_REMARKS = 20;
const MOST_EVENTS = 100;
const LOG_EVERY = 60_000;

export interface NotedRemark extends Remark {
  readonly count: number;
  readonly lastAt: number;
}

/** What has come through one adapter or route since the server started. */
export class SourceHealth implements AdapterHealth {
  readonly name: string;
  taken = 0;
  refused = 0;
  lastTakenAt: number | undefined;
  readonly rejections = new Map<number, number>();
  readonly events = new Map<string, number>();
  /** The latest of each code. */
  readonly remarks = new Map<string, NotedRemark & { loggedAt: number }>();
  readonly #log: Logger;
  readonly #ailingParts = new Set<string>();

  constructor(name: string, log: Logger) {
    this.name = name;
    this.#log = log;
  }

  get isRunning(): boolean {
    return this.#ailingParts.size === 0;
  }

  readonly setHealthy = (part: string, isHealthy: boolean): void =>
    void this.#ailingParts[isHealthy ? 'delete' : 'add'](part);

  forgetParts(): void {
    this.#ailingParts.clear();
  }

  readonly log = (line: string): void => this.#log.info({ adapter: this.name }, line);

  record(subject: Subject, { taken, refused, reason }: Outcome): void {
    this.taken += taken;
    this.refused += refused;
    if (taken > 0) this.lastTakenAt = Date.now();
    if (refused > 0) {
      this.warn({
        code: 'refused',
        message: `Refused ${plural(refused, 'observation')} of ${quote(subject.name)}: ${reason}.`,
      });
    }
  }

  reject({ status, message }: Refusal): void {
    this.rejections.set(status, (this.rejections.get(status) ?? 0) + 1);
    this.warn({ code: `status-${status}`, message: `Answered ${status}: ${message}` });
  }

  readonly count = (event: string, amount: number): void => {
    if (event === 'observations_refused') this.refused += amount;
    else if (this.events.has(event) || this.events.size < MOST_EVENTS) {
      this.events.set(event, (this.events.get(event) ?? 0) + amount);
    }
  };

  /** A sender that keeps making one mistake does not flood the log. */
  readonly warn = ({ code, message }: Remark): void => {
    const now = Date.now();
    const { count = 0, loggedAt = 0 } = this.remarks.get(code) ?? {};
    const isDue = now - loggedAt >= LOG_EVERY;
    if (isDue) this.#log.warn({ adapter: this.name, code, count: count + 1 }, message);
    this.remarks.delete(code);
    this.remarks.set(code, {
      code,
      message,
      count: count + 1,
      lastAt: now,
      loggedAt: isDue ? now : loggedAt,
    });
    if (this.remarks.size > MOST_REMARKS) this.remarks.delete([...this.remarks.keys()][0]);
  };
}
