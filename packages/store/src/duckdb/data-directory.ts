import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, stat, statfs } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { InputError, sum } from '@availkit/core';

export const storeFileIn = (directory: string): string => join(directory, 'availkit.duckdb');
/** Where the server that has a directory leaves its address, for commands that cannot open the store meanwhile. */
export const addressFileIn = (directory: string): string => join(directory, 'work', 'address');

/** Node's own recursive mkdir never returns where a parent exists but takes no folders, as under /proc. */
async function makeFolder(path: string): Promise<void> {
  if (existsSync(path)) return;
  if (dirname(path) !== path) await makeFolder(dirname(path));
  await mkdir(path, { mode: 0o700 });
}

/** The files of a store, and the disk that they are on. */
export class DataDirectory {
  readonly file: string;
  readonly workFolder: string;
  readonly #path: string;
  readonly #reserveMegabytes: number;

  constructor(path: string, reserveMegabytes: number) {
    this.#path = resolve(path);
    this.#reserveMegabytes = reserveMegabytes;
    this.file = storeFileIn(this.#path);
    this.workFolder = join(this.#path, 'work');
  }

  make(): Promise<void> {
    return makeFolder(this.workFolder).catch(({ code }: NodeJS.ErrnoException) => {
      throw new InputError(`cannot use ${this.#path} for data (${code}). Choose another with --data.`);
    });
  }

  async emptyWorkFolder(): Promise<void> {
    for (const name of await readdir(this.workFolder)) {
      await rm(join(this.workFolder, name), { recursive: true, force: true });
    }
  }

  fileReplacedAt(time: number): string {
    return join(this.#path, `replaced-${new Date(time).toISOString().replace(/[-:.]/g, '')}.duckdb`);
  }

  async bytes(): Promise<number> {
    const sizeOf = (file: string): Promise<number> =>
      stat(file).then(
        ({ size }) => size,
        () => 0,
      );
    return sum(await Promise.all([this.file, `${this.file}.wal`].map(sizeOf)));
  }

  async room(): Promise<{ freeBytes: number; fault?: string }> {
    const { bavail, bsize } = await statfs(this.#path).catch(() => ({ bavail: 0, bsize: 0 }));
    const freeBytes = bavail * bsize;
    if (freeBytes >= this.#reserveMegabytes * 2 ** 20) return { freeBytes };
    return {
      freeBytes,
      fault: `The data directory's disk has less than ${this.#reserveMegabytes} MiB free, so evidence is refused until there is room.`,
    };
  }
}
