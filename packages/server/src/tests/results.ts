import { compareText, type Report, subjectKey } from '@availkit/core';
import type { TestRecord } from '@availkit/diagnostics';
import type { Store } from '@availkit/store';
import type { Logger } from 'pino';

const keyOf = ({ requestedAt, id }: TestRecord): string => `${new Date(requestedAt).toISOString()} ${id}`;

/** The tests that are kept, running or finished. They are all in memory, and the store has each as it began or ended. */
export class Results {
  readonly #store: Store;
  readonly #log: Logger;
  #byId = new Map<string, TestRecord>();

  constructor(store: Store, log: Logger) {
    this.#store = store;
    this.#log = log;
  }

  /** Newest first. */
  get all(): TestRecord[] {
    return [...this.#byId.values()].sort((a, b) => compareText(keyOf(b), keyOf(a)));
  }

  get(id: string): TestRecord | undefined {
    return this.#byId.get(id);
  }

  /** As the server starts, or after a restore. */
  async load(running: readonly TestRecord[]): Promise<void> {
    const stored = (await this.#store.documents('tests')).map(({ body }) => JSON.parse(body) as TestRecord);
    for (const record of stored.filter(({ state }) => state !== 'finished')) {
      Object.assign(record, {
        state: 'finished',
        outcome: 'premature-termination',
        cause: 'the server stopped before it ended',
      });
    }
    this.#byId = new Map([...stored, ...running].map((record) => [record.id, record]));
  }

  async save(record: TestRecord, keep: number): Promise<void> {
    this.#byId.set(record.id, record);
    const finished = this.all.filter(({ state }) => state === 'finished');
    const old = [true, false].flatMap((isOfOutage) =>
      finished.filter(({ outage }) => Boolean(outage) === isOfOutage).slice(keep),
    );
    for (const { id } of old) this.#byId.delete(id);
    const changes = [record, ...old.filter((each) => each !== record)].map((each) => ({
      shelf: 'tests' as const,
      key: keyOf(each),
      body: this.#byId.has(each.id) ? JSON.stringify(each) : undefined,
    }));
    await this.#store
      .writeDocuments(changes)
      .catch((error: unknown) =>
        this.#log.warn({ err: error, id: record.id }, 'A test could not be stored.'),
      );
  }

  /** Those that outages called for, oldest first, by the key of their subject. */
  ofOutages(): Map<string, TestRecord[]> {
    const bySubject = new Map<string, TestRecord[]>();
    for (const record of this.all.reverse()) {
      const key = record.outage && subjectKey({ name: record.outage.subject, labels: record.outage.labels });
      if (key && !bySubject.get(key)?.push(record)) bySubject.set(key, [record]);
    }
    return bySubject;
  }

  /** Gives each outage the tests that it called for. */
  attachTo(report: Report): Report {
    const bySubject = this.ofOutages();
    if (bySubject.size === 0) return report;
    for (const { subject, labels, outages } of report.results) {
      for (const { id, category, outcome = null, cause = null, startsAt, outage: then } of bySubject.get(
        subjectKey({ name: subject, labels }),
      ) ?? []) {
        for (const outage of outages) {
          if (
            Date.parse(outage.start) >= Date.parse(then!.end) ||
            Date.parse(outage.end) <= Date.parse(then!.start)
          ) {
            continue;
          }
          (outage.tests ??= []).push({ id, category, startsAt, outcome, cause });
        }
      }
    }
    return report;
  }
}
