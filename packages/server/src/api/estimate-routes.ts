import type { Estimates } from '@availkit/core';
import { ESTIMATE_SETTINGS } from '@availkit/core/estimation/settings';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { estimatesOf } from '../timelines/estimates.ts';
import { PERIOD, reportQueryOf, RULE, SELECTION } from './parameters.ts';
import { REPORT } from './shapes.ts';

const share = z.number().min(0).max(1);
const count = z.int().min(0);

const ESTIMATES = REPORT.pick({ schema: true, timeZone: true, sources: true, warnings: true }).extend({
  results: z.array(
    REPORT.shape.results.element
      .pick({
        subject: true,
        sliceOf: true,
        labels: true,
        definition: true,
        period: true,
        availability: true,
        parameters: true,
      })
      .extend({
        tests: z.object({ pass: count, fail: count, excluded: count, undecided: count }),
        causes: z.array(z.object({ cause: z.string(), tests: count })),
        sample: z.object({
          tests: count,
          failed: count,
          spacingSeconds: z.number(),
          worthIndependent: count,
        }),
        confidence: share,
        interval: z.tuple([share, share]).nullable().describe('Two-sided.'),
        atLeast: share.nullable().describe('One-sided.'),
        target: z
          .object({ availability: share, status: z.enum(['met', 'missed', 'undetermined']) })
          .optional(),
        betweenOutages: z
          .object({
            meanSeconds: z.number(),
            isCensored: z.boolean().describe('If no outage began. The mean is then only the time watched.'),
            interval: z.tuple([z.number(), z.number().nullable()]),
            availableSeconds: z.number(),
            outages: count,
            intervals: count,
            spoiltIntervals: count,
          })
          .nullable(),
        intervals: z.record(z.string(), z.tuple([z.number(), z.number()])),
      }),
  ),
}) satisfies z.ZodType<Estimates>;

export function estimateRoutes(engine: Engine): Route[] {
  return [
    route({
      method: 'GET',
      path: '/api/v1/estimate',
      access: 'read',
      summary: 'Availability and time between outages, estimated from a sample of the evidence',
      query: { ...SELECTION, ...PERIOD, ...RULE, ...ESTIMATE_SETTINGS },
      gives: { [JSON_TYPE]: ESTIMATES },
      handle: async (given) => json(await estimatesOf(engine, reportQueryOf(given, engine.config), given)),
    }),
  ];
}
