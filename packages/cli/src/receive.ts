import { active, multicastAdapter } from '@availkit/adapter-multicast';
import type { Labels } from '@availkit/core';
import { configure } from '@availkit/sdk/host';
import { type ForwardingFlags, measureOrForward } from './on-the-wire.ts';
import { parsedFlags } from './running.ts';

export interface ReceiveFlags extends ForwardingFlags {
  readonly label?: Labels;
}

export function runReceive(channels: string[], { label: labels, ...flags }: ReceiveFlags): Promise<void> {
  return measureOrForward(flags, async ({ host, settings, tell }) => {
    const config = { receivers: [{ channels, labels, ...settings }] };
    const [own] = parsedFlags(multicastAdapter.config, config, 2).receivers;
    const { context } = configure(multicastAdapter, config, host);
    return [
      await (
        await active.receiver()
      ).receive(own, context, { isLive: flags.url !== undefined, onChange: tell }),
    ];
  });
}
