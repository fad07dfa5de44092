import { defineAdapter, textOf } from '@availkit/sdk';
import { configSchema, READING } from './config.ts';
import { isCallFile } from './layouts.ts';

export const callsAdapter = defineAdapter({
  name: 'calls',
  summary: 'Call records of Asterisk, FreeSWITCH and others, as files or as they are written.',
  config: configSchema,
  backfills: true,
  files: {
    options: Object.keys(READING),
    content: 'calls',
    recognises: (head) => isCallFile(textOf(head)),
    read: async (files, context) => (await import('./read-files.ts')).readFiles(files, context),
  },
  async check(context) {
    if (context.config.follow.length > 0) await (await import('./follow.ts')).checkFolders(context);
  },
  async run(context) {
    if (context.config.follow.length > 0) await (await import('./follow.ts')).follow(context);
  },
});
