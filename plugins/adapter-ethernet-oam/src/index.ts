import { captureFiles } from '@availkit/capture';
import { type AdapterContext, defineAdapter, type Source } from '@availkit/sdk';
import { type Config, configSchema, FILE_OPTIONS } from './config.ts';
import type { Onlooker } from './live.ts';

// The rest is loaded only once there is something to read.
export const ethernetOamAdapter = defineAdapter({
  name: 'ethernet-oam',
  summary: 'Y.1731 and CFM frames from captures, interfaces and MEPs of our own.',
  config: configSchema,
  files: captureFiles<Config>(FILE_OPTIONS, async ({ config }) => {
    const { EthernetOam, optionsOf } = await import('./protocol.ts');
    return new EthernetOam(optionsOf(config));
  }),
  async check(context) {
    if (context.config.captures.length > 0) (await import('./live.ts')).check(context);
  },
  async run(context) {
    const { captures, meps } = context.config;
    if (captures.length + meps.length > 0) await (await import('./live.ts')).run(context);
  },
});

/** For `availkit mep`. */
export async function runMep(context: AdapterContext<Config>, onlooker: Onlooker): Promise<Source[]> {
  return (await import('./live.ts')).runMep(context, onlooker);
}
