// What the routes of traffic answer, for the OpenAPI document.
import { CALL_RESULTS } from '@availkit/core';
import type { TrafficProfile, TrafficReport } from '@availkit/core/traffic';
import * as z from 'zod';
import { MEASUREMENT_STATES } from './kept.ts';

const instant = z.iso.datetime();
const figure = z.number().nullable();
const period = z.object({ start: instant, end: instant });

export const profile = z.object({
  busyHour: z
    .object({
      from: z.string(),
      erlangs: z.number(),
      meanDailyPeakErlangs: figure,
      peak: z.object({ start: instant, erlangs: z.number() }),
    })
    .nullable(),
  byHour: z.array(
    z.object({
      hour: z.int(),
      bids: z.number(),
      answered: z.number(),
      failures: z.number(),
      erlangs: figure,
    }),
  ),
  causes: z.array(
    z.object({
      cause: z.string().nullable(),
      result: z.enum(CALL_RESULTS),
      isFailure: z.boolean(),
      calls: z.number(),
    }),
  ),
}) satisfies z.ZodType<TrafficProfile>;

const dataSet = period.extend({
  seconds: z.number(),
  partial: z.literal(true).optional(),
  provisional: z.literal(true).optional(),
  parameters: z.record(z.string(), figure),
});

export const TRAFFIC = z.object({
  schema: z.literal(1),
  timeZone: z.string(),
  type: z.int().nullable(),
  accumulationSeconds: z.number(),
  objects: z.array(
    z.object({
      exchange: z.string(),
      name: z.string(),
      labels: z.record(z.string(), z.string()),
      total: dataSet,
      traffic: profile.optional(),
      dataSets: z.array(dataSet),
    }),
  ),
  sources: z.array(z.never()),
  warnings: z.array(z.object({ code: z.string(), message: z.string() })),
}) satisfies z.ZodType<TrafficReport>;

const names = z.array(z.string());

export const TYPES = z.object({
  types: z.array(
    z.looseObject({
      type: z.int(),
      title: z.string(),
      by: names,
      fromCalls: z.boolean(),
      counters: names,
      gauges: names,
    }),
  ),
});

export const MEASUREMENTS = z.object({
  measurements: z.array(
    z.object({
      name: z.string(),
      state: z.enum(MEASUREMENT_STATES),
      definition: z.looseObject({}),
      runs: z.array(z.object({ start: instant, end: instant.nullable() })),
      outputs: z.int().describe('How many it has made.'),
    }),
  ),
});

export const OUTPUTS = z.object({
  outputs: z.array(
    z.object({
      measurement: z.string(),
      number: z.int(),
      reason: z.enum(['scheduled', 'exception']),
      issuedAt: instant,
      period,
      report: TRAFFIC.optional(),
      exceptions: z
        .array(
          period.extend({
            exchange: z.string(),
            object: z.string(),
            indicator: z.string(),
            value: z.number(),
            above: z.number().optional(),
            below: z.number().optional(),
          }),
        )
        .optional(),
      fault: z.string().optional(),
    }),
  ),
});
