import { HOUR, MINUTE, type Period, Turns } from '@availkit/core';
import { type Evaluated, type Reading, Readings, type Snapshot } from '@availkit/exporters';
import type { OtlpSender } from '@availkit/exporters/otlp';
import type { Store } from '@availkit/store';
import type { Logger } from 'pino';
import type { Config } from './config/schema.ts';
import { SourceHealth } from './source-health.ts';
import { isKept } from './timelines/evaluations.ts';
import { isKnown, type Queries } from './timelines/queries.ts';

/** For this long after a scrape or a page, readings are kept ready for the next. */
const ATTENTION = 6 * MINUTE;

/** Reads the latest figures off the timelines, and sends them where the configuration says. */
export class Publisher {
  /** Failed exports, as its events and remarks. */
  readonly health: SourceHealth;
  readonly #store: Store;
  readonly #queries: Queries;
  readonly #version: string;
  readonly #readings = new Readings([]);
  readonly #turns = new Turns();
  #targets = '';
  #senders: { name: string; sender: OtlpSender; sending?: Promise<void> }[] = [];
  #starts = 1;
  #startsRead = 0;
  #hasSkipped = false;
  #readAt = 0;
  #lookedAt = 0;

  constructor(store: Store, queries: Queries, version: string, log: Logger) {
    this.#store = store;
    this.#queries = queries;
    this.#version = version;
    this.health = new SourceHealth('export', log);
  }

  get failures(): number {
    return this.health.events.get('failures') ?? 0;
  }

  async apply({ windows, otlp }: Config['metrics']): Promise<void> {
    if (Math.max(...windows) !== Math.max(...this.#readings.windows)) this.startAfresh();
    this.#readings.windows = windows;
    if (JSON.stringify(otlp) === this.#targets) return;
    this.#targets = JSON.stringify(otlp);
    void this.close();
    if (otlp.length === 0) return;
    const { OtlpSender } = await import('@availkit/exporters/otlp');
    this.#senders = otlp.map((target) => ({
      name: new URL(target.url).host,
      sender: new OtlpSender(target, this.#version),
    }));
  }

  /** What the next reading finds is not new, and must not make the counters jump. */
  startAfresh(): void {
    this.#starts++;
  }

  /** After each round. Reading a whole network is costly, so while nobody looks it is done only as the totals need. */
  async keepUp(now: number): Promise<void> {
    const isWatched = this.#senders.length > 0 || now - this.#lookedAt < ATTENTION;
    const isDue = now - this.#readAt >= Math.min(HOUR, Math.max(...this.#readings.windows) / 2);
    if (isWatched || isDue || this.#starts !== this.#startsRead) await this.#turns.take(() => this.#read());
    else this.#hasSkipped = true;
  }

  /** As of the last round. There are none if they are older than that and cannot be brought up to date. */
  async readings(): Promise<Reading[]> {
    this.#lookedAt = Date.now();
    if (this.#hasSkipped) {
      await this.#turns.take(async () => this.#hasSkipped && this.#read()).catch(() => {});
    }
    return this.#hasSkipped ? [] : this.#readings.current;
  }

  async #read(): Promise<void> {
    const [now, starts] = [Date.now(), this.#starts];
    await this.#readings.update(
      this.#evaluated(this.#readings.periodAt(now)),
      now,
      starts !== this.#startsRead,
    );
    [this.#readAt, this.#startsRead, this.#hasSkipped] = [now, starts, false];
  }

  async *#evaluated(period: Period): AsyncIterable<Evaluated> {
    const subjects = (await this.#store.subjects()).filter(isKnown);
    const questions = this.#queries
      .questions(subjects, period, { inDetail: false }, () => {})
      .filter((question) => isKept(question) && question.stored.notes.fault === undefined)
      .map((question) => {
        // Time before a subject's first evidence is not its unknown time.
        const start = Math.min(period.end - MINUTE, Math.max(period.start, question.stored.notes.span.start));
        return { ...question, period: { start, end: period.end }, isRough: true };
      });
    const unread = new Set(subjects);
    for await (const [{ stored, rule }, evaluations] of this.#queries.answers(questions, {})) {
      const { subject, notes } = stored;
      const method =
        notes.method + (rule.definition.name === 'time-slices' ? JSON.stringify(rule.settings) : '');
      unread.delete(stored);
      yield { subject, definition: rule.definition.name, method, evaluations };
    }
    // One whose timeline is yet to be remade by its rule has no reading, but keeps its totals.
    for (const { subject } of unread) yield { subject, definition: '', method: '', evaluations: [] };
  }

  /** A target that is slow skips a turn, and holds up no other. Totals are cumulative, so nothing is lost. */
  async send(snapshotOf: () => Promise<Snapshot>): Promise<void> {
    if (this.#senders.length === 0) return;
    const snapshot = await snapshotOf();
    for (const target of this.#senders) {
      target.sending ??= target.sender
        .send(snapshot, Date.now())
        .catch((error: Error) => {
          this.health.count('failures', 1);
          this.health.warn({
            code: `export-${target.name}`,
            message: `Metrics could not be sent to ${target.name}: ${error.message}`,
          });
        })
        .finally(() => (target.sending = undefined));
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled(
      this.#senders.splice(0).map(async ({ sender, sending }) => (await sending, sender.close())),
    );
  }
}
