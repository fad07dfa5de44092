// Listening on an interface or a pipe, and running receivers.
import { checkPipes, chunksOf, keepReading } from '@availkit/capture';
import { type AdapterContext, keepRunning } from '@availkit/sdk';
import { receive } from './active/receiver.ts';
import type { Config } from './config.ts';
import { Multicast, optionsOf } from './protocol.ts';

type Context = AdapterContext<Config>;

export function check(context: Context): void {
  checkPipes(context.config.captures, context);
}

/** One that fails does not stop the others. */
export async function run(context: Context): Promise<void> {
  const { config } = context;
  await Promise.all([
    ...config.captures.map((own) =>
      keepReading(context, own, (ofOne) => ({
        ...chunksOf(own, { etherTypes: [], multicasts: true }, ofOne),
        protocol: new Multicast({ ...optionsOf(config, own), source: undefined, isLive: true }),
      })),
    ),
    ...config.receivers.map((own, place) =>
      keepRunning(context, `receivers[${place}]`, async (ofOne) => {
        while (!ofOne.signal.aborted) await receive(own, ofOne, { isLive: true });
      }),
    ),
  ]);
}
