import { captureFiles } from '@availkit/capture';
import { defineAdapter } from '@availkit/sdk';
import { type Config, configSchema, FILE_OPTIONS } from './config.ts';

// The rest is loaded only once there is something to read.
export const multicastAdapter = defineAdapter({
  name: 'multicast',
  summary: 'IGMP, MLD and multicast streams from captures, interfaces and receivers of our own.',
  config: configSchema,
  files: captureFiles<Config>(FILE_OPTIONS, async ({ config }) => {
    const { Multicast, optionsOf } = await import('./protocol.ts');
    return new Multicast(optionsOf(config));
  }),
  async check(context) {
    if (context.config.captures.length > 0) (await import('./live.ts')).check(context);
  },
  async run(context) {
    const { captures, receivers } = context.config;
    if (captures.length + receivers.length > 0) await (await import('./live.ts')).run(context);
  },
});

/** For `availkit receive` and `availkit send`. */
export const active = {
  receiver: (): Promise<typeof import('./active/receiver.ts')> => import('./active/receiver.ts'),
  source: (): Promise<typeof import('./active/source.ts')> => import('./active/source.ts'),
};
