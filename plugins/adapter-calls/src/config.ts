import { CALL_RESULTS, DATE_ORDERS, TIME_UNITS, TimeReader } from '@availkit/sdk';
import * as z from 'zod';
import { ROLES } from './layouts.ts';

export const SLICE_LABELS = ['trunkGroup', 'incomingGroup', 'destination', 'lineGroup', 'account'] as const;

// YAML would make 0049 the number 49.
const text = z.string({ error: 'expected text; put digits in quotes' }).min(1);
const listOf = (item: z.ZodString): z.ZodType<string[]> =>
  z
    .array(text, { error: 'expected a list' })
    .transform((items) => items.flatMap((each) => each.split(',').map((part) => part.trim())))
    .pipe(z.array(item).max(100_000));
const prefixes = listOf(
  z.string().regex(/^\+?(?=.)[\d*#]*X*$/, 'expected a prefix such as 0049, or a pattern such as 1XX'),
);

const timeZone = z.string().superRefine((name, context) => {
  try {
    new TimeReader({ timeZone: name });
  } catch (error) {
    context.addIssue((error as Error).message.replace(/\.$/, ''));
  }
});
const columns = z.partialRecord(z.enum(ROLES), z.union([z.string(), z.int()]).transform(String), {
  error: `for calls, the roles are ${ROLES.join(', ')}`,
});

export const READING = {
  subject: z.string().min(1).optional().describe("The exchange's name (default: the file's)."),
  by: z.array(z.enum(SLICE_LABELS, { error: `calls are sliced by ${SLICE_LABELS.join(', ')}` })).default([]),
  content: z.literal('calls').optional(),
  columns: columns
    .default({})
    .describe('For any other layout: the name or the number of the column in each role.'),
  destinations: prefixes
    .default([])
    .describe('A call goes to the longest that fits (default: up to three digits).'),
  trunkGroups: z.record(text, listOf(text)).default({}).describe('The channels of each; * is any text.'),
  lineGroups: z.record(text, prefixes).default({}).describe('The numbers of each, as prefixes or as 1XX.'),
  causes: z.record(text, z.enum(CALL_RESULTS)).default({}).describe('Your own reading of causes.'),
  leaveOut: z
    .array(z.enum(['callers', 'trunkGroups', 'destinations']))
    .default([])
    .describe('What to keep nothing of. With no callers there is no user-uptime.'),
  timeZone: timeZone.optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  repeatedTime: z.enum(['earlier', 'later']).optional(),
  timeUnit: z.enum(TIME_UNITS).optional(),
  durationUnit: z.enum(['ns', 'us', 'ms', 's', 'm', 'h', 'd']).optional(),
  encoding: z.string().optional(),
  sheet: z.string().optional(),
};

const followed = z.strictObject({
  file: z.string().min(1),
  subject: z.string().min(1).describe("The exchange's name."),
  timeZone: timeZone.optional(),
  columns: columns.optional(),
});

export const configSchema = z
  .strictObject({ ...READING, follow: z.array(followed).default([]).describe('Files to read as they grow.') })
  .superRefine(({ follow, timeZone }, context) => {
    for (const [place, each] of follow.entries()) {
      const message =
        (each.timeZone ?? timeZone) === undefined
          ? 'call records name no zone, so give timeZone, such as UTC or Europe/Berlin'
          : follow.findIndex(({ subject }) => subject === each.subject) < place &&
            'each file needs a subject of its own';
      if (message) context.addIssue({ code: 'custom', path: ['follow', place], message });
    }
  });

export type Config = z.output<typeof configSchema>;
