// How far one followed file has been read.
import { createHash } from 'node:crypto';
import { type AdapterContext, type AttemptBatch, InputError, peek, plural } from '@availkit/sdk';
import { type FormatContext, formatContextFor, naming, openTable, RowNotes } from '@availkit/tables';
import { CallReader } from './call-reader.ts';
import type { Config } from './config.ts';
import { headerRules } from './layouts.ts';
import { warnOfCauses } from './read-files.ts';

const LF = 0x0a;
const HAS_A_TIME = /\d:\d\d|\d{10}/;

/** What a file is known by, and the lines above its first record. `undefined` until that record is whole. */
export function firstRecordOf(head: Buffer): { key: string; header: Buffer } | undefined {
  for (let start = 0, end; (end = head.indexOf(LF, start) + 1) > 0; start = end) {
    if (!HAS_A_TIME.test(head.toString('latin1', start, end))) continue;
    return {
      key: createHash('sha256').update(head.subarray(0, end)).digest('hex'),
      header: Buffer.from(head.subarray(0, start)),
    };
  }
  return undefined;
}

export class Tail {
  /** Of the first byte that has not been read. */
  offset: number;
  #lines = 0;
  readonly #name: string;
  readonly #header: Buffer;
  readonly #since: number;
  readonly #context: AdapterContext<Config>;
  /** For what is said once. */
  readonly #once: FormatContext;
  #reader: CallReader | undefined;
  #hasGrown = false;

  constructor(name: string, header: Buffer, since: number, context: AdapterContext<Config>) {
    this.offset = header.length;
    this.#name = name;
    this.#header = header;
    this.#since = since;
    this.#context = context;
    this.#once = formatContextFor(name, context, headerRules(Object.values(context.config.columns)));
  }

  /** `content` begins at the offset. A last line that is not whole is left for the next time. */
  async readOn(content: AsyncIterable<Uint8Array>): Promise<void> {
    const { config, signal, count } = this.#context;
    const linesBefore = this.#lines;
    const { head, chunks } = await peek(this.#wholeLines(content), 1);
    if (head.length === 0) return;
    const notes = { ...this.#once, skipped: new RowNotes(linesBefore) };
    const table = await naming(this.#name, () =>
      openTable({ name: this.#name, chunks: headed(this.#header, chunks) }, config, notes),
    );
    const before = this.#reader?.records ?? 0;
    for await (const rows of table.blocks) {
      signal.throwIfAborted();
      if (rows.count === 0) continue;
      this.#reader ??= new CallReader(table, rows, config, notes);
      this.#reader.joiner.since = this.#since;
      // A few odd lines can pass for a table of another shape. Among all the others, they will be skipped.
      if (rows.width <= Math.max(...Object.values(this.#reader.layout.columns))) {
        throw new InputError(`the lines after line ${linesBefore} are no call records.`);
      }
      await this.#write(this.#reader.read(rows, notes, linesBefore));
    }
    this.#hasGrown = true;
    count('records_read', (this.#reader?.records ?? 0) - before);
    if (this.#reader) warnOfCauses(this.#reader, notes);
    if (notes.skipped.count === 0) return;
    count('records_skipped', notes.skipped.count);
    this.#context.warn({
      code: 'skipped-rows',
      message: `${this.#name}: skipped ${plural(notes.skipped.count, 'unreadable row')} (${notes.skipped.describe('line')}).`,
    });
  }

  /** The last call waits for one poll, since more of its records may follow. */
  async flushIfQuiet(): Promise<void> {
    if (!this.#hasGrown && this.#reader) await this.#write(this.#reader.flush());
    this.#hasGrown = false;
  }

  async #write(batch: AttemptBatch): Promise<void> {
    if (batch.length > 0) {
      await this.#context.sink.write({ name: this.#context.config.subject!, labels: {} }, [batch]);
    }
  }

  async *#wholeLines(content: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let rest: Uint8Array[] = [];
    for await (const chunk of content) {
      const end = chunk.lastIndexOf(LF) + 1;
      if (end === 0) {
        rest.push(chunk);
        continue;
      }
      const lines = Buffer.concat([...rest, chunk.subarray(0, end)]);
      rest = [chunk.subarray(end)];
      this.offset += lines.length;
      for (let at = lines.indexOf(LF); at >= 0; at = lines.indexOf(LF, at + 1)) this.#lines++;
      yield lines;
    }
  }
}

async function* headed(header: Buffer, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  yield header;
  yield* chunks;
}
