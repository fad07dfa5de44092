import { matchSetting } from '@availkit/core/agreements';
import { DAY, SECOND } from '@availkit/core';
import { durationSetting, settingsObject } from '@availkit/core/settings';
import { allowSetting, faultsInTest } from '@availkit/diagnostics';
import * as z from 'zod';

/** As it was written, since it is read anew each time that it runs. */
const request = (
  faultsIn: typeof faultsInTest,
): z.ZodType<Record<string, unknown>, Record<string, unknown>> =>
  z.looseObject({}).superRefine((given, context) => {
    const timed = ['startAt', 'stopAt']
      .filter((key) => key in given)
      .map((key) => ({ path: [key], message: 'this is for a test that runs once' }));
    for (const fault of [...timed, ...faultsIn(given)]) context.addIssue({ code: 'custom', ...fault });
  });

export const TESTS_SETTING = settingsObject({
  allow: allowSetting.describe(
    'The targets that the API may test: names, *.domains, addresses and prefixes, each with a :PORT or without.',
  ),
  keep: z
    .int()
    .min(1)
    .max(10_000)
    .default(500)
    .describe('How many results to keep; and as many again of those that outages called for.'),
  scheduled: z
    .array(
      settingsObject({
        every: durationSetting.refine((length) => length >= SECOND && length <= 7 * DAY, 'expected 1s to 7d'),
        test: request(faultsInTest),
      }),
    )
    .default([]),
  onOutage: z
    .array(
      settingsObject({
        subjects: matchSetting.prefault({}).describe('Labels that a subject must have. All if left out.'),
        // Its target may come from the subject's probe.
        test: request((given) =>
          faultsInTest(given).filter(({ path }) => path[0] !== 'target' || 'target' in (given as object)),
        ).prefault({
          category: 'isolate',
        }),
      }),
    )
    .default([])
    .describe('The first that matches a subject is run once for each of its outages.'),
}).prefault({});

export type TestsSettings = z.output<typeof TESTS_SETTING>;
