// Captures that a server is fed through pipes.
import { checkPipes, chunksOf, keepReading } from '@availkit/capture';
import type { AdapterContext } from '@availkit/sdk';
import type { Config } from './config.ts';
import { FrameRelay } from './protocol.ts';

export function check(context: AdapterContext<Config>): void {
  checkPipes(context.config.captures, context);
}

export async function run(context: AdapterContext<Config>): Promise<void> {
  const { captures, n392, n393 } = context.config;
  const read = captures.map((own) =>
    keepReading(context, own, (ofOne) => ({
      ...chunksOf(own, { etherTypes: [] }, ofOne),
      protocol: new FrameRelay({ ...own, n392, n393 }, true),
    })),
  );
  await Promise.all(read);
}
