import { constants, createReadStream, createWriteStream, existsSync } from 'node:fs';
import { access, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { InputError, plural } from '@availkit/core';
import { printable } from '@availkit/report';
import type { Store } from '@availkit/store';
import { Client, type ConnectionFlags } from './client.ts';
import { fileError } from './file-errors.ts';

export interface BackupFlags extends ConnectionFlags {
  readonly data?: string;
  readonly replace?: boolean;
}

interface Restored {
  readonly subjects: number;
  readonly replaced?: string | null;
}

export async function runBackup(file: string, flags: BackupFlags): Promise<void> {
  if (existsSync(file)) {
    throw new InputError(`${file} exists, and a backup overwrites nothing. Choose another name.`);
  }
  await withData(flags, true, {
    async running(client) {
      const response = await client.open('backup', {});
      if (response.headers['content-type'] !== 'application/octet-stream') {
        throw new InputError('what answers there is not availkit. Check --url.');
      }
      await save(response, file).catch((error: unknown) => {
        throw response.errored ? client.unreachable(error) : error;
      });
    },
    async stopped(store) {
      const copy = join(store.workFolder, 'backup');
      await store.backup(copy);
      await save(createReadStream(copy), file).finally(() => rm(copy));
    },
  });
  process.stdout.write(`Wrote ${printable(file)}\n`);
}

export async function runRestore(file: string, flags: BackupFlags): Promise<void> {
  await access(file, constants.R_OK).catch((error: unknown) => {
    throw fileError(`read ${file}`, error);
  });
  const { subjects, replaced } = await withData<Restored>(flags, false, {
    running: (client) =>
      client.json('restore', 'subjects', { replace: flags.replace }, createReadStream(file)),
    async stopped(store) {
      const { length } = await store.subjects();
      if (length > 0 && !flags.replace) {
        throw new InputError(
          `${flags.data} has ${plural(length, 'subject')}. To put the backup in their place, pass --replace.`,
        );
      }
      const copy = join(store.workFolder, 'restore');
      await pipeline(createReadStream(file), createWriteStream(copy, { mode: 0o600 })).catch(
        (error: unknown) => {
          throw fileError(`copy ${file}`, error);
        },
      );
      const replaced = await store.restore(copy);
      return { subjects: (await store.subjects()).length, replaced };
    },
  });
  process.stdout.write(
    `Restored ${plural(subjects, 'subject')}.${replaced ? ` What was there is kept as ${printable(replaced)}` : ''}\n`,
  );
}

/** Only one process can open a store, so a running server is asked to do the work. */
async function withData<Value>(
  flags: BackupFlags,
  mustExist: boolean,
  {
    running,
    stopped,
  }: { running: (client: Client) => Promise<Value>; stopped: (store: Store) => Promise<Value> },
): Promise<Value> {
  const { data, url } = flags;
  if (data === undefined) return running(new Client(flags));
  if (url !== undefined) throw new InputError('--data and --url both say which server. Give one.');
  const { addressFileIn, InUse, openDuckdbStore, storeFileIn } = await import('@availkit/store');
  if (mustExist && !existsSync(storeFileIn(data))) {
    throw new InputError(`${data} holds no data of availkit's. Check --data.`);
  }
  const store = await openDuckdbStore(data).catch(async (error: unknown) => {
    const address = error instanceof InUse && (await readFile(addressFileIn(data), 'utf8').catch(() => ''));
    if (!address) throw error;
    return new Client({ ...flags, url: address });
  });
  return store instanceof Client ? running(store) : stopped(store).finally(() => store.close());
}

/** The file appears only once it is whole and on disk. */
async function save(source: Readable, file: string): Promise<void> {
  const partial = `${file}.partial`;
  try {
    await pipeline(source, createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => {});
    throw fileError(`write ${file}`, error);
  }
}
