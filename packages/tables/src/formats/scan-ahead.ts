import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { Rows } from '../table.ts';
import { LONG_LINE } from '../text/lines.ts';
import type { CsvScanner } from './csv-scanner.ts';
import {
  type Job,
  type Scanned,
  type Settings,
  type Setup,
  SLOT_TEXT_BYTES,
  slotIn,
  slotMemory,
} from './scan-slot.ts';

const SLOTS = 4;

/**
 * Has a second thread split the next chunks while this one turns the last into observations. The helper only
 * guesses that each chunk starts with a record: the scanner checks that, and reads whatever it left.
 */
export class ScanAhead {
  readonly #scanner: CsvScanner;
  readonly #setup: Setup;
  readonly #slots;
  readonly #helper: Worker;
  readonly #replies: AsyncIterator<unknown[]>;
  readonly #underWay: Job[] = [];
  #sent = 0;
  #isOnline = false;

  constructor(scanner: CsvScanner, settings: Settings) {
    this.#scanner = scanner;
    this.#setup = { ...settings, memories: Array.from({ length: SLOTS }, slotMemory) };
    this.#slots = this.#setup.memories.map((memory) => slotIn(memory, settings));
    this.#helper = new Worker(new URL('./scan-helper.js', import.meta.url), { workerData: this.#setup });
    this.#helper.once('online', () => (this.#isOnline = true));
    this.#replies = on(this.#helper, 'message');
  }

  /** Gives the rows of this chunk or of earlier ones, always in the order of the file. */
  async *scan(chunk: Buffer): AsyncIterable<Rows> {
    // A file is read with no turn of the event loop, in which alone the helper can say that it is ready.
    if (!this.#isOnline) await setImmediate();
    if (!this.#isOnline || chunk === LONG_LINE || chunk.length > SLOT_TEXT_BYTES) {
      yield* this.drain();
      yield* this.#scanner.scan(chunk);
      return;
    }
    const job = { slot: this.#sent++ % SLOTS, length: chunk.length };
    this.#slots[job.slot].bytes.set(chunk);
    this.#helper.postMessage(job);
    this.#underWay.push(job);
    yield* this.drain(SLOTS - 1);
  }

  async *drain(mostLeft = 0): AsyncIterable<Rows> {
    while (this.#underWay.length > mostLeft) {
      const { slot, length } = this.#underWay.shift()!;
      const [scanned] = (await this.#replies.next()).value as [Scanned];
      const { rows, bytes } = this.#slots[slot];
      yield* this.#scanner.adopt(bytes.subarray(0, length), rows, scanned);
    }
  }

  async stop(): Promise<void> {
    await this.#helper.terminate();
  }
}
