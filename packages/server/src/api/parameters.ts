import { readBound, TimeReader } from '@availkit/core';
import * as z from 'zod';
import type { LoadedConfig } from '../config/load.ts';
import type { ReportQuery, Selection } from '../timelines/queries.ts';

export const text = (description: string): z.ZodOptional<z.ZodString> =>
  z.string({ error: 'give it once' }).optional().describe(description);

export const yesOrNo = (description: string): z.ZodType<boolean | undefined> =>
  z.stringbool({ error: 'expected true or false' }).optional().describe(description);

export const repeatable = (item: z.ZodString): z.ZodType<string[]> =>
  z
    .union([item, z.array(item)], {
      error: ({ errors }) => (errors as z.core.$ZodIssue[][] | undefined)?.[0][0].message,
    })
    .transform((given) => [given].flat());

const pairs = (description: string): z.ZodType<Record<string, string> | undefined> =>
  repeatable(z.string().regex(/^[^=]+=/, 'expected NAME=VALUE'))
    .transform((all) =>
      Object.fromEntries(
        all.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
      ),
    )
    .optional()
    .describe(description);

export const SELECTION = {
  subject: repeatable(z.string()).optional().describe('The name of a subject; repeatable. All if left out.'),
  label: pairs('NAME=VALUE that a subject or slice must have; repeatable.'),
  exact: yesOrNo('Whether it must have no other labels.'),
};

export const PERIOD = {
  from: text('The start, such as 2026-03, 2026-03-01T14:30Z or now-7d. The first observation if left out.'),
  to: text('The end, exclusive. If left out, the last observation, or now if the start counts from now.'),
  timeZone: text('For times that name no zone, and for showing times.'),
};

export const RULE = {
  whole: yesOrNo('Whether to give one result for each subject, and none for its slices.'),
  definition: text('A definition other than the configured one.'),
  cutoff: text('For user-uptime, such as 10m.'),
  set: pairs('NAME=VALUE of any other setting of the definition; repeatable.'),
};

export const NO_AGREEMENT = 'none';

export const AGREEMENT = {
  agreement: text('The name of one, or "none". If left out, each subject goes by all that cover it.'),
  period: text("One of an agreement's periods, such as 2026-03, in place of from and to."),
};

type Given = Partial<z.output<z.ZodObject<typeof SELECTION & typeof PERIOD & typeof RULE>>>;

export function selectionOf({ subject, label, exact }: Given): Selection {
  return { names: subject, labels: label, exact };
}

export function reportQueryOf(given: Given, config: LoadedConfig): ReportQuery & { timeZone: string } {
  const { timeZone = config.timeZone, definition, cutoff, set, whole } = given;
  // The last week is not over when its evidence stops.
  const edges = { from: given.from, to: given.to ?? (given.from?.startsWith('now') ? 'now' : undefined) };
  const times = new TimeReader({ timeZone });
  // A + that was not escaped in the address arrives as a space.
  const [from, to] = (['from', 'to'] as const).map((edge) =>
    readBound(edge, edges[edge]?.replace(/(?<=T[\d:.]+) (?=\d\d:?\d\d$)/, '+'), times, Date.now()),
  );
  return {
    ...selectionOf(given),
    from,
    to,
    timeZone,
    whole,
    definition,
    settings: { ...set, ...(cutoff !== undefined && { cutoff }) },
  };
}
