// Sends observations to a server, by way of a folder that keeps them for as long as the server is away.
import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { type Observation, plural, type Remark, SECOND, type Subject } from '@availkit/core';
import { backOff } from '@availkit/sdk';
import { observationsAsJson } from '@availkit/sdk/host';
import { type Client, Refused } from './client.ts';
import { fileError } from './file-errors.ts';

const MOST_BYTES = 1 << 30;
const LONGEST_BACK_OFF = 30 * SECOND;
const PATIENCE = 20 * SECOND;
/** Sending these again cannot help. */
const FINAL = [400, 413];
const BATCH = /^\d{15}-[\da-f-]+\.json$/;

export class Forwarder {
  readonly #folder: string;
  readonly #client: Client;
  readonly #warn: (warning: Remark) => void;
  /** The files that wait, oldest first. */
  readonly #queue: { name: string; size: number }[];
  readonly #closing = new AbortController();
  #pending: { observations: object[]; kept: Promise<void> } | undefined;
  #sending: Promise<void> | undefined;
  #lastFault = '';

  /** What an earlier run left in the folder is sent first. */
  static async open(folder: string, client: Client, warn: (warning: Remark) => void): Promise<Forwarder> {
    try {
      await mkdir(folder, { recursive: true });
      const queue = [];
      for (const name of (await readdir(folder)).filter((each) => BATCH.test(each)).sort()) {
        queue.push({ name, size: (await stat(join(folder, name))).size });
      }
      return new Forwarder(folder, client, warn, queue);
    } catch (error) {
      throw fileError(`use ${folder} as a buffer`, error);
    }
  }

  private constructor(
    folder: string,
    client: Client,
    warn: (warning: Remark) => void,
    queue: { name: string; size: number }[],
  ) {
    this.#folder = folder;
    this.#client = client;
    this.#warn = warn;
    this.#queue = queue;
    this.#wake();
  }

  /** Resolves once they are on disk. Those that are written together share a file. */
  write(subject: Subject, observations: readonly Observation[]): Promise<void> {
    const pending = (this.#pending ??= { observations: [], kept: setImmediate().then(() => this.#keep()) });
    for (const row of observationsAsJson(subject, observations)) pending.observations.push(row);
    return pending.kept;
  }

  /** Tries once more, and says what is left for the next run. */
  async close(): Promise<void> {
    this.#closing.abort();
    await this.#sending;
    await this.#send();
    if (this.#queue.length === 0) return;
    const message = `${plural(this.#queue.length, 'batch file')} in ${this.#folder} will be sent by the next run with that --buffer.`;
    this.#warn({ code: 'buffered', message });
  }

  async #keep(): Promise<void> {
    const body = JSON.stringify({ observations: this.#pending!.observations });
    this.#pending = undefined;
    if (this.#queue.reduce((total, { size }) => total + size, body.length) > MOST_BYTES) {
      return this.#complain(
        `${this.#folder} holds 1 GiB, so newer evidence is dropped, and its time will be unknown.`,
      );
    }
    const name = `${String(Date.now()).padStart(15, '0')}-${randomUUID()}.json`;
    const path = join(this.#folder, name);
    try {
      const file = await open(`${path}.part`, 'w');
      await file
        .writeFile(body)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(`${path}.part`, path);
    } catch (error) {
      throw fileError(`write to ${this.#folder}`, error);
    }
    this.#queue.push({ name, size: body.length });
    this.#wake();
  }

  #wake(): void {
    const { signal } = this.#closing;
    const keepSending = async (): Promise<void> => {
      for (let failures = 1; !(await this.#send()) || this.#queue.length > 0; failures++) {
        await setTimeout(backOff(failures, LONGEST_BACK_OFF), undefined, { signal }).catch(() => {});
        if (signal.aborted) break;
      }
      this.#sending = undefined;
    };
    this.#sending ??= keepSending();
  }

  /** Returns whether all have gone. A server counts a repeat once, so one whose answer was lost is simply sent again. */
  async #send(): Promise<boolean> {
    for (; this.#queue.length > 0; this.#queue.shift()) {
      const path = join(this.#folder, this.#queue[0].name);
      try {
        const body = [await readFile(path)];
        const { warnings } = await this.#client.json<{ taken: number; warnings: Remark[] }>(
          'observations',
          'taken',
          {},
          body,
          PATIENCE,
        );
        warnings.forEach(this.#warn);
        await rm(path, { force: true });
        this.#lastFault = '';
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'ENOENT') continue;
        if (!(error instanceof Refused && FINAL.includes(error.status))) {
          this.#complain(`Keeping the evidence in ${this.#folder} for now: ${(error as Error).message}`);
          return false;
        }
        await rename(path, `${path}.refused`);
        this.#warn({
          code: 'refused',
          message: `The server refused ${path}, which is kept with the ending .refused: ${error.message}`,
        });
      }
    }
    return true;
  }

  #complain(message: string): void {
    if (message !== this.#lastFault) this.#warn({ code: 'server-away', message });
    this.#lastFault = message;
  }
}
