import { defineAdapter, textOf } from '@availkit/sdk';
import { configSchema } from './config.ts';
import { isPingOutput } from './lines.ts';

export const pingAdapter = defineAdapter({
  name: 'ping',
  summary: 'The output of ping, from Linux, BusyBox and BSD.',
  config: configSchema,
  files: {
    options: Object.keys(configSchema.shape),
    recognises: (head) => isPingOutput(textOf(head)),
    read: async (files, context) => (await import('./read-files.ts')).readFiles(files, context),
  },
});
