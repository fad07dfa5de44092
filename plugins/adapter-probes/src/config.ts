import { repair, slot, synchronised, wait } from '@availkit/capture/settings';
import * as z from 'zod';
import { nameOf, pathSettings, serviceSettings } from './settings.ts';
import { REFLECTOR_MODES } from './stamp/placing.ts';

const OF_CAPTURES = z
  .object({
    wait,
    synchronised,
    slot,
    repair,
    reflector: z
      .enum(REFLECTOR_MODES)
      .describe('Whether a captured reflector numbers its own replies (default: auto).'),
    pair: z.boolean().describe('The two captures are of the two ends of a path.'),
  })
  .partial();

export const FILE_OPTIONS = Object.keys(OF_CAPTURES.shape);

export const configSchema = z
  .strictObject({
    ...OF_CAPTURES.shape,
    paths: z.array(pathSettings).max(10_000).default([]).describe('To measure by STAMP.'),
    services: z.array(serviceSettings).max(10_000).default([]).describe('To try at intervals.'),
  })
  .superRefine((config, context) => {
    const names = new Set<string>();
    for (const list of ['paths', 'services'] as const) {
      config[list].forEach((each, place) => {
        if (names.size < names.add(nameOf(each)).size) return;
        context.addIssue({
          code: 'custom',
          path: [list, place, 'name'],
          message: `another is called ${nameOf(each)}; give each a name of its own`,
        });
      });
    }
  });

export type Config = z.output<typeof configSchema>;
