import { parseDuration } from '@availkit/sdk';
import * as z from 'zod';

const duration = z
  .string({ error: 'expected a duration with its unit, such as 30s or 5m' })
  .transform(parseDuration)
  .refine((length) => length >= 1000 && length <= parseDuration('1d'), 'expected 1s to 1d, with its unit');
const text = z.union([z.string(), z.number()]).transform(String);

const program = z.strictObject({
  name: z.string().min(1).max(100).describe('What to call it in messages.'),
  command: z
    .array(text, { error: 'expected a list, such as [python3, probe.py]' })
    .min(1)
    .describe('The program and its arguments. No shell reads them.'),
  every: duration.optional().describe('Runs it this often. Without it, it is to run for good.'),
  timeout: duration.prefault('5m').describe('It is ended if it prints no line for this long.'),
  env: z.record(z.string(), text).default({}).describe('Further environment variables.'),
  labels: z.record(z.string().min(1), text).default({}).describe('For all of its subjects.'),
  backfills: z
    .boolean()
    .default(false)
    .describe('Set it if the program makes up for time in which it was stopped.'),
  mostSubjects: z.int().min(1).default(10_000).describe('Observations of any further subject are refused.'),
});

export const configSchema = z.strictObject({
  programs: z
    .array(program)
    .refine((all) => new Set(all.map(({ name }) => name)).size === all.length, 'two have the same name')
    .default([])
    .describe('Each prints observations as JSON Lines.'),
});

export type Program = z.output<typeof program>;
export type Config = z.output<typeof configSchema>;
