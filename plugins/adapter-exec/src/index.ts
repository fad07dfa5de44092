import { defineAdapter, textOf } from '@availkit/sdk';
import { configSchema } from './config.ts';

const MARKS = [/"kind"\s*:\s*"(attempt|transfer|state|level)"/, /"subject"\s*:/, /"time"\s*:/, /^\s*[[{]/m];

// The rest is loaded only once there is something to read or to run.
export const execAdapter = defineAdapter({
  name: 'exec',
  summary: 'Observations that a program prints as JSON Lines, and files of them.',
  config: configSchema,
  files: {
    recognises(head) {
      const text = textOf(head);
      return MARKS.every((mark) => mark.test(text));
    },
    read: async (files, context) => (await import('./read-files.ts')).readFiles(files, context),
  },
  async run(context) {
    if (context.config.programs.length > 0) await (await import('./run.ts')).run(context);
  },
});
