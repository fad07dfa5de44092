import {
  CATEGORIES,
  InvalidOperation,
  OUTCOMES,
  readTest,
  STATES,
  TEST_REQUEST,
  type TestRecord,
} from '@availkit/diagnostics';
import * as z from 'zod';
import type { Engine } from '../engine.ts';
import { readJsonBody } from '../http/bodies.ts';
import { type Answer, json, JSON_TYPE, type Route, route } from '../http/route.ts';
import { Refusal } from '../refusal.ts';

const figures = z.record(z.string(), z.union([z.number(), z.string(), z.boolean(), z.null()]));
const instant = z.iso.datetime();

const TESTS = z.object({
  tests: z.array(
    z.object({
      id: z.string(),
      category: z.enum(CATEGORIES),
      target: z.string().optional(),
      state: z.enum(STATES),
      outcome: z.enum(OUTCOMES).optional(),
      cause: z.string().optional(),
      requestedAt: instant,
      startsAt: instant,
      endedAt: instant.optional(),
      timeoutSeconds: z.number(),
      figures,
      reports: z
        .array(z.object({ at: instant, kind: z.string(), figures }))
        .describe('The last 500. None in a list of all tests.'),
      reportCount: z.int(),
      transitions: z.array(z.object({ state: z.enum(STATES), at: instant })),
      warnings: z.array(z.string()),
      capacityBitsPerSecond: z.number().nullable().optional().describe('Of a capacity test.'),
      certificate: z
        .looseObject({})
        .optional()
        .describe('Of an activation test. None in a list of all tests.'),
      outage: z
        .object({
          subject: z.string(),
          labels: z.record(z.string(), z.string()),
          start: instant,
          end: instant,
        })
        .optional(),
    }),
  ),
});

const EVENTS = z.strictObject({ events: z.array(z.looseObject({})) });
const id = z.string({ error: 'name one test by its id' });

export function testRoutes(engine: Engine): Route[] {
  const { tester } = engine;
  const gives = { [JSON_TYPE]: TESTS };
  const writing = { method: 'POST', access: 'write', gives } as const;

  /** With no token set, anything on this machine may write. It must not also be able to make the server send. */
  async function withToken(work: () => Promise<TestRecord> | TestRecord): Promise<Answer> {
    const { write, admin } = engine.config.tokens;
    if (write.length + admin.length === 0) {
      throw new Refusal(
        403,
        'Tests need a write token, and this server has none. Set tokens.write, or AVAILKIT_WRITE_TOKEN.',
      );
    }
    try {
      return json({ tests: [await work()] });
    } catch (error) {
      throw error instanceof InvalidOperation ? new Refusal(409, error.message) : error;
    }
  }

  return [
    route({
      ...writing,
      path: '/api/v1/test',
      summary: 'Starts a diagnostic or load test of a target that the configuration allows',
      query: { wait: z.stringbool().default(false).describe('Answer only once it is finished.') },
      accepts: { [JSON_TYPE]: TEST_REQUEST },
      handle: ({ wait }, { raw }) =>
        withToken(async () => tester.ask(readTest(await readJsonBody(raw, z.unknown())), wait)),
    }),
    route({
      ...writing,
      path: '/api/v1/control',
      summary: 'Suspends, resumes or terminates a test',
      query: { id, action: z.enum(['suspend', 'resume', 'terminate']) },
      handle: (asked) =>
        withToken(() => {
          const job = tester.job(asked.id);
          job[asked.action]();
          return asked.action === 'terminate' ? job.finished : job.record;
        }),
    }),
    route({
      ...writing,
      path: '/api/v1/events',
      summary: 'Gives a resource boundary test another list of events',
      query: { id },
      accepts: { [JSON_TYPE]: EVENTS },
      handle: (asked, { raw }) =>
        withToken(async () => {
          const { events } = await readJsonBody(raw, EVENTS);
          tester.job(asked.id).supply(events);
          return tester.record(asked.id);
        }),
    }),
    route({
      method: 'GET',
      access: 'read',
      gives,
      path: '/api/v1/tests',
      summary: 'The tests that are running or kept, newest first',
      query: { id: id.optional().describe('Only this one, with its reports.') },
      handle: (asked) =>
        json({
          tests: asked.id
            ? [tester.record(asked.id)]
            : tester.results.all.map((record) => ({ ...record, reports: [], certificate: undefined })),
        }),
    }),
  ];
}
