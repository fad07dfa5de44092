// Captures that never end, as a server reads them.
import { constants, openSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { resolve } from 'node:path';
import { type AdapterContext, InputError, keepRunning } from '@availkit/sdk';
import type { Protocol } from '../observing/protocol.ts';
import { Reading } from '../observing/reading.ts';
import { liveCapture } from './live-capture.ts';
import type { SocketOptions } from './raw-socket.ts';

export interface Feed {
  readonly name: string;
  readonly protocol: Protocol;
  readonly chunks: AsyncIterable<Uint8Array>;
}

interface Where {
  readonly interface?: string;
  readonly pipe?: string;
}

type Context = Pick<AdapterContext<unknown>, 'folder' | 'signal'>;

export function chunksOf(
  where: Where,
  wanted: Pick<SocketOptions, 'etherTypes' | 'multicasts'>,
  { folder, signal }: Context,
): Omit<Feed, 'protocol'> {
  if (where.pipe !== undefined) {
    return { name: where.pipe, chunks: fromPipe(resolve(folder, where.pipe), signal) };
  }
  const name = where.interface!;
  return { name, chunks: liveCapture({ interface: name, ...wanted, promiscuous: true }, signal) };
}

export function checkPipes(all: readonly Where[], { folder }: Context): void {
  for (const { pipe } of all) if (pipe !== undefined) checkPipe(resolve(folder, pipe));
}

/** Until its writer closes it. It is opened so that waiting for a writer holds up no thread. */
async function* fromPipe(path: string, signal: AbortSignal): AsyncIterable<Uint8Array> {
  checkPipe(path);
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    yield* new Socket({ fd, readable: true, writable: false, signal }) as AsyncIterable<Uint8Array>;
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

function checkPipe(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })?.isFIFO()) return;
  throw new InputError(
    `${path} is not a named pipe. Make one with mkfifo; to take in a file, use availkit import.`,
  );
}

/** Until the signal. A feed that ends or fails is opened again. */
export function keepReading<Config>(
  context: AdapterContext<Config>,
  where: Where,
  open: (context: AdapterContext<Config>) => Feed,
): Promise<void> {
  return keepRunning(context, where.pipe ?? where.interface!, async (own) => {
    while (!own.signal.aborted) await readFeed(open(own), own);
  });
}

async function readFeed({ name, protocol, chunks }: Feed, context: AdapterContext<unknown>): Promise<void> {
  const { warn, count } = context;
  const reading = new Reading([{ protocol, context }]);
  const [observer] = reading.observers;
  let counted = 0;
  const tell = (): void => {
    count('frames_read', observer.used - counted);
    counted = observer.used;
    for (const { code, message, count: times } of [...observer.notes.take(), ...protocol.notes.take()]) {
      if (times !== undefined) count(code.replaceAll('-', '_'), times);
      // A mirror port makes copies all the time.
      if (code !== 'copy') warn({ code, message: `${name}: ${message}` });
    }
  };
  await reading.read(name, chunks, tell).finally(() => reading.finish());
  tell();
}
