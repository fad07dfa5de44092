import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, type Scratch } from '@availkit/core';

/** A temporary file, made only if it is needed and unlinked at once, so that nothing is left however we exit. */
export class FileScratch implements Scratch {
  #file: number | undefined;
  #size = 0;
  readonly #folder: string | undefined;

  /** In the system's temporary folder, unless one is given. */
  constructor(folder?: string) {
    this.#folder = folder;
  }

  write(bytes: Uint8Array): number {
    const position = this.#size;
    try {
      this.#file ??= openUnlinked(this.#folder ?? tmpdir());
      for (let done = 0; done < bytes.length;) {
        done += writeSync(this.#file, bytes, done, bytes.length - done, position + done);
      }
    } catch (error) {
      if (this.#folder !== undefined) throw error;
      throw new InputError(
        `cannot write a temporary file in ${tmpdir()} (${(error as NodeJS.ErrnoException).code}). ` +
          'Set TMPDIR to a folder with about 20 bytes free for each request.',
      );
    }
    this.#size += bytes.length;
    return position;
  }

  read(position: number, target: Uint8Array): void {
    const count = readSync(this.#file!, target, 0, target.length, position);
    if (count !== target.length) {
      throw new Error('The temporary file is shorter than what was written to it.');
    }
  }

  close(): void {
    if (this.#file !== undefined) closeSync(this.#file);
  }
}

function openUnlinked(folder: string): number {
  const path = join(folder, `availkit-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
