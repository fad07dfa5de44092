import { type AgreementVerdict, STATE_NAMES, STATUSES } from '@availkit/core';
import * as z from 'zod';

const instant = z.iso.datetime();
const figure = z.number().nullable();
export const status = z.enum(STATUSES);
export const unit = z.enum(['seconds', 'user-seconds', 'attempts']);
export const definition = z.object({
  downWhen: z.string().optional().describe('Only of a custom definition.'),
  name: z.string(),
  source: z.string(),
  settings: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
});
const budget = z.object({ unit, total: z.number(), used: z.number(), left: z.number() });

export const correction = z.object({
  id: z.string(),
  subjects: z.record(z.string(), z.array(z.string())),
  agreement: z.string().optional(),
  start: instant,
  end: instant,
  as: z.enum(STATE_NAMES),
  reason: z.string(),
  by: z.string().optional(),
  at: instant.optional(),
  revoked: z.object({ at: instant, reason: z.string(), by: z.string().optional() }).optional(),
  seconds: z.number().optional().describe('For how long it stands in the period.'),
  bad: figure.optional().describe('The bad amount that the evidence had there.'),
});

export const verdict = z.object({
  agreement: z.string(),
  status,
  objectives: z.array(
    z.object({
      kind: z.enum(['availability', 'window', 'frequency', 'parameter', 'coverage', 'attempts']),
      name: z.string().optional(),
      description: z.string(),
      status,
      reason: z.string().optional(),
      target: z.number(),
      value: figure,
      bounds: z.tuple([figure, figure]),
      parameter: z.string().optional(),
      windowSeconds: z.number().optional(),
      start: instant.optional(),
      longerThanSeconds: z.number().optional(),
      definition: definition.optional(),
      budget: budget.optional(),
    }),
  ),
  credit: z.number(),
  creditAtMost: z.number(),
  budget: budget.nullable(),
  period: z.string(),
  timeZone: z.string(),
  unknown: z.enum(['bounds', 'up', 'down', 'ignore']),
  time: z.object({
    dueSeconds: z.number(),
    excludedSeconds: z.number(),
    unknownSeconds: z.number(),
    toComeSeconds: z.number(),
  }),
  coverage: figure,
  quietUpToSeconds: z.number().optional(),
  exclusions: z.array(
    z.object({
      kind: z.enum(['out-of-term', 'out-of-hours', 'holiday', 'maintenance']),
      start: instant,
      end: instant,
      seconds: z.number(),
      reason: z.string().nullable(),
      bad: figure,
    }),
  ),
  corrections: z.array(correction),
}) satisfies z.ZodType<AgreementVerdict>;
