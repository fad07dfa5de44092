import { type Adapter, type AdapterContext, type Endpoint, type Plugin, untilAborted } from '@availkit/sdk';
import { configure } from '@availkit/sdk/host';
import type { HostCalls, Work } from '../calls.ts';
import type { Channel } from '../channel.ts';
import { named } from './answers.ts';
import { RemoteHost } from './remote-host.ts';

export function workOf({ adapters, definitions }: Required<Plugin>, channel: Channel<HostCalls>): Work {
  const stop = new AbortController();
  const host = new RemoteHost(channel);
  let adapter: Adapter;
  let context: AdapterContext<unknown>;
  let endpoints: Endpoint[] | undefined;

  /** The process is ended once this is answered. */
  async function toTheEnd<Value>(work: () => Promise<Value>): Promise<Value> {
    try {
      return await work();
    } finally {
      await host.flush();
    }
  }

  async function* chunksOf(file: number): AsyncIterable<Uint8Array> {
    for (let chunk; (chunk = await channel.call('nextChunk', file));) yield chunk;
  }

  return {
    open(name, config, folder) {
      ({ adapter, context } = configure(named(adapters, name), config, {
        ...host.parts,
        signal: stop.signal,
        folder,
      }));
    },
    check: () => toTheEnd(() => adapter.check!(context)),
    read: (files) =>
      toTheEnd(() =>
        adapter.files!.read(
          files.map((file, place) => ({ ...file, chunks: chunksOf(place) })),
          context,
        ),
      ),
    run: () =>
      toTheEnd(async () => void (await Promise.all([adapter.run?.(context), untilAborted(stop.signal)]))),
    handle: (path, request) =>
      (endpoints ??= adapter.endpoints!(context)).find((each) => each.path === path)!.handle(request),
    stop: () => stop.abort(),
    async conform(name, fixtures, record) {
      const { checkAdapter } = await import('@availkit/sdk/testing');
      await checkAdapter(named(adapters, name), fixtures, {
        definitions,
        record,
        onCheck: (...outcome) => channel.notify('checked', ...outcome),
      });
    },
  };
}
