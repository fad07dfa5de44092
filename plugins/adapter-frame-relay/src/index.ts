import { captureFiles } from '@availkit/capture';
import { defineAdapter } from '@availkit/sdk';
import { type Config, configSchema } from './config.ts';

// The rest is loaded only once there is something to read.
export const frameRelayAdapter = defineAdapter({
  name: 'frame-relay',
  summary: 'The status of Frame Relay circuits, from link management in captures.',
  config: configSchema,
  files: captureFiles<Config>(['subject', 'n392', 'n393'], async ({ config }) => {
    const { FrameRelay } = await import('./protocol.ts');
    return new FrameRelay({ ...config, link: config.subject, labels: {} });
  }),
  async check(context) {
    if (context.config.captures.length > 0) (await import('./live.ts')).check(context);
  },
  async run(context) {
    if (context.config.captures.length > 0) await (await import('./live.ts')).run(context);
  },
});
