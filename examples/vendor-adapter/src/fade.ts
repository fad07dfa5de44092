import { defineDefinition } from 'availkit/sdk';
import * as z from 'zod';

export const fade = defineDefinition({
  name: 'acme-fade',
  source: 'Acme service terms, §4',
  summary: 'The share of known time in which a radio link was out of fade.',
  reads: 'transfer',
  settings: z.strictObject({
    mostBad: z.coerce.number().min(0).max(1).default(0.3).describe('the share of frames that may be bad'),
  }),
  downWhen: ({ mostBad }) => `more than ${mostBad} of the frames between two polls were bad`,

  judge: (transfers, { mostBad }) =>
    transfers.map(({ time: start, end, received = 0, errored = 0 }) => {
      if (received === 0) return { start, end, state: 'unknown' };
      return errored / received > mostBad
        ? { start, end, state: 'down', cause: 'fade' }
        : { start, end, state: 'up' };
    }),

  parameters(transfers) {
    const total = (name: 'received' | 'errored'): number =>
      transfers.reduce((sum, each) => sum + (each[name] ?? 0), 0);
    return { frames: total('received'), badFrameRatio: total('errored') / total('received') };
  },
});
