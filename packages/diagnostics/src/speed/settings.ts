import { targetSetting, TRANSPORT } from '@availkit/adapter-probes/settings';
import type * as z from 'zod';
import { between, orNone, wholeNumber } from '../category.ts';
import { MOST_CONNECTIONS } from '../far-end/messages.ts';
import { keySetting, sizeSetting, STORED } from '../load-settings.ts';

/** Supplement 71, Table 1. */
export const SETTINGS = {
  target: targetSetting(['stamp', 'http', 'https'], 'stamp').describe(
    'A far end, or the address of a large file.',
  ),
  upload: targetSetting(['http', 'https'])
    .optional()
    .describe("For a file's uplink: an address that takes any POST."),
  key: keySetting.optional(),
  ...TRANSPORT,
  ...STORED,
  connections: wholeNumber(1, MOST_CONNECTIONS).default(3),
  preTest: orNone('5s').prefault('2s'),
  duration: between('1s', '15s').prefault('7s').describe('Of the downlink, and of the uplink.'),
  pings: wholeNumber(1, 20).default(10),
  pingWait: between('10ms', '1s').prefault('500ms').describe('Each ping waits a random time, up to this.'),
  chunk: sizeSetting
    .refine((size) => size >= 1024 && size <= 2 ** 24, 'expected 1KiB to 16MiB')
    .default(4096),
  stall: between('500ms', '10s')
    .prefault('5s')
    .describe('A connection that moves nothing for this long fails.'),
};

export type Given = z.output<z.ZodObject<typeof SETTINGS>>;
