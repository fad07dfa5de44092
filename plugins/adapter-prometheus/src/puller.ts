import {
  type AdapterContext,
  type Attempt,
  attemptBatch,
  Checkpoints,
  DAY,
  HOUR,
  type Labels,
  MINUTE,
  type Observation,
  quote,
} from '@availkit/sdk';
import { TooMuch } from './answers.ts';
import type { Client } from './client.ts';
import type { Config, Query } from './config.ts';
import { countsReader } from './counts.ts';
import type { Reader, Row } from './reader.ts';
import { samplesReader } from './samples.ts';
import { labelsOf, subjectOf } from './subjects.ts';

/** Chunks stop growing once they give this many rows, which bounds memory. */
const ENOUGH_ROWS = 100_000;
/** After a refusal, this many chunks must pass before a longer one is tried. */
const CHUNKS_TO_RECOVER = 20;

const floorTo = (time: number, unit: number): number => Math.floor(time / unit) * unit;

/**
 * Pulls one query from the past to the present, in order, and moves on only when a chunk is all written. No chunk
 * crosses midnight UTC. So it has at most 1,440 points, and every day before that of the newest evidence is whole,
 * which is all that a restart needs to know.
 */
export class Puller {
  readonly #query: Query;
  readonly #context: AdapterContext<Config>;
  readonly #reader: Reader;
  #written = new Checkpoints();
  /** Each is said once for a chunk, however many rows it is true of. */
  readonly #notes = new Map<string, string>();
  #cursor: number | undefined;
  #length = HOUR;
  #untilGrowth = 0;

  constructor(query: Query, client: Client, context: AdapterContext<Config>) {
    this.#query = query;
    this.#context = context;
    this.#reader = (query.total ? countsReader : samplesReader)(query, {
      client,
      longestGap: context.config.longestGap,
      note: (code, message) => this.#notes.set(code, message),
    });
  }

  /** Pulls the next chunk of the time before `settled`. False if there is none. After a fault, call it again. */
  async advance(settled: number): Promise<boolean> {
    const start = (this.#cursor ??= await this.#resume(settled));
    const end = Math.min(
      start + this.#length,
      floorTo(start, DAY) + DAY,
      floorTo(settled, this.#reader.grain),
    );
    if (end <= start) {
      if (this.#written.newest === -Infinity) {
        this.#warn('no-evidence', 'has given no evidence. Try it in Prometheus itself');
      }
      return false;
    }
    this.#notes.clear();
    const found = await this.#reader.read({ start, end }).catch((error: unknown) => {
      if (!(error instanceof TooMuch) || end - start <= MINUTE) throw error;
    });
    if (!found) {
      this.#length = Math.max(MINUTE, floorTo((end - start) / 2, MINUTE));
      this.#untilGrowth = CHUNKS_TO_RECOVER;
      this.#context.count('chunks_halved', 1);
      return true;
    }
    // All must end before a retry, or it could write the same rows again.
    const writes = await Promise.allSettled(found.map(({ labels, rows }) => this.#write(labels, rows)));
    for (const write of writes) if (write.status === 'rejected') throw write.reason;
    for (const [code, message] of this.#notes) this.#warn(code, message);
    this.#cursor = end;
    const isSmall = found.reduce((count, { rows }) => count + rows.length, 0) < ENOUGH_ROWS;
    if (isSmall && --this.#untilGrowth < 0) this.#length = Math.min(DAY, 2 * this.#length);
    return true;
  }

  async #resume(settled: number): Promise<number> {
    const { latest, config } = this.#context;
    this.#written = new Checkpoints(await latest(labelsOf(this.#query), this.#reader.kind));
    const { newest } = this.#written;
    return newest > -Infinity ? floorTo(newest, DAY) : floorTo(settled - config.backfill, MINUTE);
  }

  async #write(labels: Labels, all: readonly Row[]): Promise<void> {
    const subject = subjectOf(this.#query, labels);
    const written = this.#written.of(subject);
    const rows = all.filter(({ time }) => time > written);
    if (rows.length === 0) return;
    await this.#context.sink.write(
      subject,
      this.#reader.kind === 'attempt'
        ? [{ ...attemptBatch(rows as Attempt[]), summed: true }]
        : (rows as Observation[]),
    );
    this.#written.advance(subject, rows.at(-1)!.time);
  }

  #warn(code: string, message: string): void {
    this.#context.warn({ code, message: `The query ${quote(this.#query.name)} ${message}.` });
  }
}
