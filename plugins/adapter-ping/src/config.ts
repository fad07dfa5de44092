import { name, repair, slot, wait } from '@availkit/capture/settings';
import * as z from 'zod';

export const configSchema = z
  .strictObject({
    subject: name.describe('What to call the path (default: the host that was pinged).'),
    taken: name.describe('When output with no time stamps ended (default: when its file was written).'),
    timeZone: name,
    wait,
    slot,
    repair,
  })
  .partial();

export type Config = z.output<typeof configSchema>;
