import { on } from 'node:events';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { Worker } from 'node:worker_threads';
import {
  type AdapterContext,
  type Attempt,
  attemptBatch,
  InputError,
  type Observation,
  plural,
  SECOND,
  type Subject,
  type Transfer,
} from '@availkit/sdk';
import type { Config } from '../config.ts';
import { isCertificate } from '../net/connect.ts';
import type { ServiceSettings } from '../settings.ts';
import type { ThreadData, ThreadMessage } from './probe-thread.ts';

/** Of writes that the host could not take, and that are offered again. */
const MOST_HELD = 100_000;

type Write = [Subject, Observation[]];

/** With the certificates of each in place of their file's name. */
export function withCertificates({ config, folder }: AdapterContext<Config>): Promise<ServiceSettings[]> {
  const read = async (file: string): Promise<string> => {
    const text = await readFile(resolve(folder, file), 'utf8').catch(() => '');
    if (isCertificate(text)) return text;
    throw new InputError(`${file} cannot be read, or holds no certificate in PEM. Check ca.`);
  };
  return Promise.all(
    config.services.map(async (each) => ({ ...each, ca: each.ca && (await read(each.ca)) })),
  );
}

/** Probes until the signal. `tell` is given each change of a target's state, and soon. */
export async function run(
  context: AdapterContext<Config>,
  tell?: (time: number, message: string) => void,
): Promise<void> {
  const { config, signal, sink, warn, count, setHealthy } = context;
  const workerData: ThreadData = {
    paths: config.paths,
    services: await withCertificates(context),
    gathering: tell ? 200 : 5 * SECOND,
  };
  const worker = new Worker(new URL('./probe-thread.js', import.meta.url), { workerData });
  const stop = (): void => worker.postMessage('stop');
  if (signal.aborted) stop();
  signal.addEventListener('abort', stop);
  let held: Write[] = [];

  function giveUp(writes: readonly Write[]): void {
    if (writes.length === 0) return;
    count('writes_lost', writes.length);
    warn({
      code: 'not-stored',
      message: `${plural(writes.length, 'measurement')} could not be stored, and that time is unknown.`,
    });
  }

  try {
    for await (const [message] of on(worker, 'message', { close: ['exit'] }) as AsyncIterable<
      [ThreadMessage | 'done']
    >) {
      if (message === 'done') break;
      message.warnings.forEach(warn);
      for (const [event, amount] of Object.entries(message.counts)) count(event, amount);
      for (const change of message.health) setHealthy(...change);
      for (const line of message.told) tell?.(...line);
      const fresh = message.written.map(([subject, rows]): Write => [
        subject,
        'kind' in rows[0] ? (rows as Transfer[]) : [attemptBatch(rows as Attempt[])],
      ]);
      const writes = [...held, ...fresh];
      const outcomes = await Promise.allSettled(writes.map((write) => sink.write(...write)));
      held = writes.filter((_, place) => outcomes[place].status === 'rejected');
      giveUp(held.splice(MOST_HELD));
    }
  } finally {
    signal.removeEventListener('abort', stop);
    giveUp(held);
    await worker.terminate();
  }
}
