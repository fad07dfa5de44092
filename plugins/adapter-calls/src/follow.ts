// Follows a file of call records as it grows, and through any kind of rotation.
import { type FileHandle, open, readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import {
  type AdapterContext,
  every,
  gunzipIfNeeded,
  HOUR,
  InputError,
  isInputError,
  keepRunning,
  peek,
  SECOND,
} from '@availkit/sdk';
import type { Config } from './config.ts';
import { firstRecordOf, Tail } from './tail.ts';

const POLL = SECOND;
/** After a stop, records are read again from this long before the newest stored call began. Repeats count once. */
const OVERLAP = 2 * HOUR;
const HEAD_BYTES = 1 << 16;
const OTHERWISE_PACKED = /\.(bz2|xz|zst|zip)$/;

export async function follow(context: AdapterContext<Config>): Promise<void> {
  await Promise.all(
    context.config.follow.map(({ file, subject, ...own }) =>
      keepRunning(context, file, async (part) => {
        const stored = await part.latest({}, 'attempt');
        const newest = stored.find((each) => each.subject.name === subject)?.time;
        const config = {
          ...part.config,
          subject,
          timeZone: own.timeZone ?? part.config.timeZone,
          columns: own.columns ?? part.config.columns,
        };
        const follower = new Follower(resolve(part.folder, file), newest, { ...part, config });
        await every(part, POLL, () => follower.poll()).finally(() => follower.close());
      }),
    ),
  );
}

/**
 * A file is known by its first record, and not by its name. So one that is renamed, copied or gzipped is read on from
 * where it was left, and one that is emptied and written anew is read from its start.
 */
export class Follower {
  readonly #path: string;
  readonly #context: AdapterContext<Config>;
  /** Calls that ended before this are stored already. */
  readonly #since: number;
  readonly #tails = new Map<string, Tail>();
  /** By inode: how each file stood when it was last read, and its first record. */
  #seen = new Map<string, { stamp: string; key?: string }>();
  /** Kept open, in case it is moved to another folder. */
  #last: FileHandle | undefined;
  #isMissing = false;
  #hasWarned = false;

  /** `newest` is when the newest stored call began. */
  constructor(path: string, newest: number | undefined, context: AdapterContext<Config>) {
    this.#path = path;
    this.#context = context;
    this.#since = (newest ?? -Infinity) - OVERLAP;
  }

  async poll(): Promise<void> {
    const current = await openIfThere(this.#path);
    const [last, seen] = [this.#last, new Map<string, { stamp: string; key?: string }>()];
    this.#last = current;
    this.#noteMissing(current === undefined);
    try {
      for (const path of await this.#rotated()) {
        const handle = await openIfThere(path);
        await this.#read(handle, seen).finally(() => handle?.close());
      }
      for (const handle of [last, current]) await this.#read(handle, seen);
    } finally {
      await last?.close();
    }
    const kept = new Set([...this.#seen.values(), ...seen.values()].map(({ key }) => key));
    this.#seen = seen;
    for (const [key, tail] of this.#tails) {
      await tail.flushIfQuiet();
      if (!kept.has(key)) this.#tails.delete(key);
    }
  }

  async close(): Promise<void> {
    await this.#last?.close();
  }

  /** Oldest first. */
  async #rotated(): Promise<string[]> {
    const [folder, name] = [dirname(this.#path), basename(this.#path)];
    const names = (await readdir(folder).catch(() => [])).filter((each) => isRotated(each, name));
    const packed = names.find((each) => OTHERWISE_PACKED.test(each));
    if (packed && !this.#hasWarned) {
      this.#hasWarned = true;
      const message = `${join(folder, packed)} is not gzip, and cannot be read. If it was rotated while the server was stopped, unpack and import it.`;
      this.#context.warn({ code: 'unread-rotation', message });
    }
    const paths = names.filter((each) => !OTHERWISE_PACKED.test(each)).map((each) => join(folder, each));
    const times = await Promise.all(
      paths.map((path) =>
        stat(path).then(
          ({ mtimeMs }) => mtimeMs,
          () => NaN,
        ),
      ),
    );
    return paths
      .map((path, place) => ({ path, time: times[place] }))
      .filter(({ time }) => time >= this.#since)
      .sort((a, b) => a.time - b.time)
      .map(({ path }) => path);
  }

  async #read(
    handle: FileHandle | undefined,
    seen: Map<string, { stamp: string; key?: string }>,
  ): Promise<void> {
    if (!handle) return;
    const { dev, ino, size, mtimeMs } = await handle.stat();
    const [inode, stamp] = [`${dev} ${ino}`, `${size} ${mtimeMs}`];
    const before = seen.get(inode) ?? this.#seen.get(inode);
    if (before?.stamp === stamp) return void seen.set(inode, before);

    const isZipped = (await handle.read(Buffer.alloc(2), 0, 2, 0)).buffer.toString('hex') === '1f8b';
    const contentFrom = (offset: number): AsyncIterable<Uint8Array> =>
      isZipped
        ? after(offset, gunzipIfNeeded(bytesOf(handle, 0, size), this.#path))
        : bytesOf(handle, offset, size);
    try {
      const peeked = await peek(contentFrom(0), HEAD_BYTES);
      await peeked.close();
      const first = firstRecordOf(peeked.head);
      if (!first && peeked.head.length >= HEAD_BYTES) {
        const message = `${this.#path}, or a rotated copy, does not begin with a call record, and is not read.`;
        this.#context.warn({ code: 'no-records', message });
      }
      if (first) {
        const tail =
          this.#tails.get(first.key) ?? new Tail(this.#path, first.header, this.#since, this.#context);
        this.#tails.set(first.key, tail);
        await tail.readOn(contentFrom(tail.offset));
      }
      seen.set(inode, { stamp, key: first?.key });
    } catch (error) {
      // One that is still being gzipped will change, and then be read again.
      if (!isZipped || !isInputError(error) || !error.message.includes('gzip')) throw error;
      seen.set(inode, { stamp });
    }
  }

  #noteMissing(isMissing: boolean): void {
    if (isMissing === this.#isMissing) return;
    this.#isMissing = isMissing;
    this.#context.log(
      isMissing ? `Waiting for ${this.#path}, which is not there.` : `Following ${this.#path}.`,
    );
  }
}

/** Master.csv.1, Master.csv.2026-03-01-00-00-00, Master.csv-20260301.gz or Master-20260301.csv, of Master.csv. */
function isRotated(other: string, name: string): boolean {
  const unpacked = other.replace(OTHERWISE_PACKED, '').replace(/\.gz$/, '');
  const undated = unpacked.replace(/[-._]\d{4}-?\d\d-?\d\d[-\d]*(?=\.\w+$)/, '');
  return (
    other !== name &&
    (undated === name || (unpacked.startsWith(name) && /^[-._]\d[-\d._]*$/.test(unpacked.slice(name.length))))
  );
}

async function openIfThere(path: string): Promise<FileHandle | undefined> {
  return open(path).catch(({ code }: NodeJS.ErrnoException) => {
    if (code === 'ENOENT') return undefined;
    throw new InputError(`cannot read ${path} (${code}). Let the server's user read it.`);
  });
}

async function* bytesOf(handle: FileHandle, from: number, to: number): AsyncIterable<Uint8Array> {
  for (let position = from; position < to;) {
    const { buffer, bytesRead } = await handle.read({
      buffer: Buffer.allocUnsafe(Math.min(1 << 18, to - position)),
      position,
    });
    if (bytesRead === 0) return;
    position += bytesRead;
    yield buffer.subarray(0, bytesRead);
  }
}

async function* after(offset: number, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let position = 0;
  for await (const chunk of chunks) {
    if (position + chunk.length > offset) yield chunk.subarray(Math.max(0, offset - position));
    position += chunk.length;
  }
}

export async function checkFolders({ config, folder }: AdapterContext<Config>): Promise<void> {
  for (const { file } of config.follow) {
    await readdir(dirname(resolve(folder, file))).catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(
        `cannot list the folder of ${file} (${code}). Check the path, and let the server's user read it.`,
      );
    });
  }
}
