// An observation as JSON: what a program prints, what the push route takes, and what a fixture expects.
import {
  CALL_FLOWS,
  CALL_OBJECTS,
  CALL_RESULTS,
  CIRCUIT_COUNTS,
  DIRECTIONS,
  isInstant,
  OUTCOME_NAMES,
  STATE_NAMES,
  summariseDelays,
  TimeReader,
  TRANSFER_COUNTS,
  TRIAL_MEASURES,
} from '@availkit/core';
import { settingsObject } from '@availkit/core/settings';
import * as z from 'zod';

const TIME = 'expected RFC 3339 with a zone, such as 2026-03-01T14:30:00Z, or epoch milliseconds';
/** Epoch seconds would be read as January 1970. */
const EARLIEST = Date.UTC(1980, 0, 1);
const times = new TimeReader({});

const time = z
  .union([z.string(), z.number()], { error: TIME })
  .transform((given) =>
    typeof given === 'number' ? given : /T.*(Z|[+-]\d\d:?\d\d)$/i.test(given) ? times.read(given) : NaN,
  )
  .refine((instant) => isInstant(instant) && instant >= EARLIEST, TIME)
  .describe('RFC 3339 with a zone, or epoch milliseconds.');
const name = z.string().min(1).max(500);
const labels = z.record(name, z.string().max(500));
const count = z.number().min(0);
const direction = z.enum(DIRECTIONS).optional().describe('Where one subject stands for both.');
const summary = settingsObject({
  count,
  sum: z.number(),
  sumOfSquares: count.optional(),
  min: z.number(),
  max: z.number(),
  histogram: z.string().optional(),
});
const delays = z
  .union([summary, z.array(count).min(1).transform(summariseDelays)], {
    error: 'expected a list of delays, or their count, sum, min and max',
  })
  .optional();
const call = settingsObject({
  result: z.enum(CALL_RESULTS),
  seized: z.boolean().describe('Whether it got a circuit, which it held for durationMs.'),
  flow: z.enum(CALL_FLOWS).optional(),
  part: z.enum(['whole', 'leg']).optional().describe('Where it tried several ways out.'),
  ...(Object.fromEntries(CALL_OBJECTS.map((object) => [object, name.optional()])) as Record<
    (typeof CALL_OBJECTS)[number],
    z.ZodOptional<typeof name>
  >),
});
const about = {
  subject: name,
  labels: labels.default({}),
  suggests: name.optional().describe('The definition for the subject, if no rule names one.'),
  time,
};

export const OBSERVATION = z.discriminatedUnion('kind', [
  settingsObject({
    kind: z.literal('attempt'),
    ...about,
    outcome: z.enum(OUTCOME_NAMES),
    user: z
      .union([name, z.int()], { error: 'expected text or a whole number; leave it out for nobody' })
      .transform(String)
      .optional(),
    id: name.optional().describe('With it, sending the attempt again does not count it again.'),
    cause: name.optional(),
    reference: name.optional().describe('Where to find out more, such as a request id.'),
    slice: labels.refine((given) => Object.keys(given).length <= 16, 'expected at most 16 labels').optional(),
    weight: count.optional(),
    durationMs: count.optional(),
    call: call.optional().describe('Makes it a call, which traffic measurements count.'),
    conversationMs: count.optional().describe('Of a call, from answer to release.'),
    ...(Object.fromEntries(
      TRIAL_MEASURES.map((name) => [
        name,
        count.optional().describe('Of a probe. Times are in milliseconds.'),
      ]),
    ) as Record<(typeof TRIAL_MEASURES)[number], z.ZodOptional<typeof count>>),
  }),
  settingsObject({
    kind: z.literal('state'),
    ...about,
    state: z.enum(STATE_NAMES),
    cause: name.optional(),
    end: time
      .nullable()
      .optional()
      .describe(
        'Makes it a whole stretch; null until it is sent again with its end. Without it, it is a sample.',
      ),
    direction,
    trustMs: count.optional().describe('How long a sample holds if no other follows.'),
  }),
  settingsObject({ kind: z.literal('level'), ...about, name, value: z.number().nullable() }),
  settingsObject({
    kind: z.literal('transfer'),
    ...about,
    end: time,
    ...(Object.fromEntries(TRANSFER_COUNTS.map((name) => [name, count.optional()])) as Record<
      (typeof TRANSFER_COUNTS)[number],
      z.ZodOptional<typeof count>
    >),
    lost: z
      .number()
      .optional()
      .describe('It may be negative only if there is a margin, or more were received than sent.'),
    circuit: settingsObject({
      ...(Object.fromEntries(CIRCUIT_COUNTS.map((name) => [name, count.optional()])) as Record<
        (typeof CIRCUIT_COUNTS)[number],
        z.ZodOptional<typeof count>
      >),
      excessLost: z.number().optional(),
    })
      .optional()
      .describe('What X.144 and X.137 count on a virtual circuit. Times are in milliseconds.'),
    roundTrip: z.boolean().optional(),
    paced: z
      .boolean()
      .optional()
      .describe('Set for a test stream, whose packets are spread evenly over just this interval.'),
    direction,
    delay: delays.describe('In milliseconds.'),
    variation: delays.describe('Between the delays of neighbouring packets, without the sign.'),
    excess: delays.describe(
      'In place of delay, where two clocks differ: above the least of the last minute.',
    ),
  }),
]);

export function observationJsonSchema(): object {
  return { ...z.toJSONSchema(OBSERVATION, { io: 'input' }), title: 'An availkit observation' };
}
