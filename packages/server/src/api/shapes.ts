// What the routes answer, for the OpenAPI document. Tests hold the real answers to these.
import { DIRECTIONS, KINDS, type Report, SERVICE_STATUSES, STATE_NAMES, VERDICTS } from '@availkit/core';
import * as z from 'zod';
import { profile } from '../traffic/shapes.ts';
import { verdict as agreementVerdict, definition, unit } from './verdict-shape.ts';

const instant = z.iso.datetime();
const ratio = z.number().min(0).max(1).nullable();
const labels = z.record(z.string(), z.string());
const period = z.object({ start: instant, end: instant });
const remarks = z.array(z.object({ code: z.string(), message: z.string() }));
const amounts = z.array(z.number());
const frequency = z.array(z.object({ longerThanSeconds: z.number(), share: z.number().nullable() }));
const sources = z.array(
  z.looseObject({
    name: z.string(),
    format: z.string(),
    content: z.string(),
    rows: z.number(),
    skippedRows: z.number(),
    counts: z.record(z.string(), z.number()).optional(),
  }),
);

const verdict = z.enum(VERDICTS);
const figure = z.number().nullable();
const checks = z.array(
  z.object({
    parameter: z.string(),
    value: figure,
    limit: z.number(),
    bounds: z.tuple([figure, figure]),
    meets: z.boolean().nullable(),
    verdict,
    reason: z.string().optional(),
  }),
);
const conformance = z.object({
  verdict,
  checks,
  exceedances: z
    .array(period.extend({ parameter: z.string(), value: z.number(), limit: z.number() }))
    .optional(),
  bringingIntoService: z
    .object({
      status: z.enum(SERVICE_STATUSES),
      tests: z.array(period.extend({ verdict: verdict.nullable(), checks })),
    })
    .optional(),
});

const strip = z.object({
  slotSeconds: z.number(),
  consecutive: z.int(),
  starts: z.array(instant),
  rows: z.array(z.object({ direction: z.enum(DIRECTIONS).optional(), slots: z.array(z.string()) })),
});

const group = z.object({
  name: z.string(),
  definition: z.string(),
  agreement: z.string().optional(),
  period,
  parameters: z.record(z.string(), figure),
  destinations: z.array(
    z.object({ subject: z.string(), comparativeDeliveryRatio: ratio, comparativeLossRatio: ratio }),
  ),
});

export const REPORT = z.object({
  schema: z.literal(1),
  timeZone: z.string(),
  results: z.array(
    z.object({
      subject: z.string(),
      sliceOf: z.string().optional(),
      members: z.array(z.string()).optional(),
      labels,
      definition,
      period,
      availability: ratio,
      estimate: z.literal(true).optional(),
      bounds: z.tuple([ratio, ratio]),
      totals: z.object({
        unit,
        good: z.number(),
        bad: z.number(),
        unknown: z.number(),
        excluded: z.number(),
      }),
      parameters: z.record(z.string(), z.number().nullable()),
      joinTimes: z.array(z.object({ upToSeconds: z.number(), count: z.int() })).optional(),
      traffic: profile.optional(),
      conformance: conformance.optional(),
      verdict: agreementVerdict.optional(),
      outages: z.array(
        period.extend({
          seconds: z.number(),
          cause: z.string().nullable(),
          lost: z.number(),
          cut: z.boolean(),
          usersHit: z.int().optional(),
          resumes: z.literal(true).optional(),
          members: z.array(z.string()).optional(),
          strip: strip.optional(),
          tests: z
            .array(
              z.object({
                id: z.string(),
                category: z.string(),
                startsAt: instant,
                outcome: z.string().nullable(),
                cause: z.string().nullable(),
              }),
            )
            .optional(),
        }),
      ),
      windowed: z.array(
        z.object({
          windowSeconds: z.number(),
          availability: ratio,
          start: instant.nullable(),
          successRatio: ratio.optional(),
        }),
      ),
      kneeSeconds: z.number().nullable(),
      downtimeFrequency: frequency,
      downtimeModel: z
        .object({
          meanUpSeconds: z.number(),
          meanDownSeconds: z.number(),
          shape: z.number(),
          expected: frequency,
        })
        .nullable(),
      overTime: z.object({
        start: instant,
        stepSeconds: z.number(),
        good: amounts,
        bad: amounts,
        unknown: amounts,
        excluded: amounts,
      }),
      findings: remarks,
    }),
  ),
  groups: z.array(group).optional(),
  sources,
  warnings: remarks,
}) satisfies z.ZodType<Report>;

export const SUBJECTS = z.object({
  subjects: z.array(
    z.object({
      name: z.string(),
      labels,
      kinds: z.array(z.enum(KINDS)),
      definition: z.string().nullable().describe('null if none can judge it.'),
      span: period.describe('From the first observation to the last.'),
      expired: z.array(period).describe('Where there is a timeline but no longer any evidence.'),
    }),
  ),
});

export const TIMELINES = z.object({
  timelines: z.array(
    z.object({
      subject: z.string(),
      labels,
      definition: z.string(),
      unit,
      start: instant,
      stepSeconds: z.number(),
      good: amounts,
      bad: amounts,
      unknown: amounts,
      excluded: amounts,
    }),
  ),
  warnings: remarks,
});

export const EVIDENCE = z.object({
  observations: z.array(
    z.looseObject({ kind: z.enum(KINDS), time: instant, state: z.enum(STATE_NAMES).optional() }),
  ),
  next: instant.nullable().describe('Pass it as from for the next page.'),
  warnings: remarks,
});

export const RECEIPT = z.object({ taken: z.int(), refused: z.int(), warnings: remarks });
export const IMPORTED = RECEIPT.extend({
  removed: z.int().describe('What an earlier import of the file had put in.'),
  subjects: z.array(z.object({ name: z.string(), labels })),
  sources,
});
export const RESTORED = z.object({
  subjects: z.int(),
  replaced: z.string().nullable().describe('Where the data that were replaced are kept.'),
});
export const FORGOTTEN = z.object({ forgotten: z.int() });
export const FAULT = z.object({ error: z.string() });
