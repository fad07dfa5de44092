import { labels, name, whole } from '@availkit/capture/settings';
import * as z from 'zod';

export const configSchema = z
  .strictObject({
    subject: name.optional().describe('The name of the link that files were captured on.'),
    n392: whole(1, 10).default(3).describe('So many unanswered polls are a failure of the link.'),
    n393: whole(1, 10).default(4).describe('Among so many of the last.'),
    captures: z
      .array(
        z.strictObject({
          pipe: name.describe('A named pipe that tcpdump -U -w writes to.'),
          link: name.describe('Its circuits are named LINK:dlci-N.'),
          labels,
        }),
      )
      .default([])
      .describe('Where to listen, sending nothing.'),
  })
  .refine(({ n392, n393 }) => n392 <= n393, { error: 'it cannot be more than n393', path: ['n392'] });

export type Config = z.output<typeof configSchema>;
