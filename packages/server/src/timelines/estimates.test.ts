import { attemptBatch, DAY, HOUR } from '@availkit/core';
import { estimateSettings } from '@availkit/core/estimation/settings';
import { expect, test } from 'vitest';
import { codesOf, open, T0 } from '../../test/support.js';
import { estimatesOf } from './estimates.ts';

test("a probe's timeline stands in for its expired trials, and none counts twice", async () => {
  const server = await open({ now: () => T0 });
  const trials = Array.from({ length: 40 }, (_, index) => ({
    time: T0 + index * 14 * HOUR,
    interval: 14 * HOUR,
    outcome: index % 10 === 3 ? 'failure' : 'success',
  }));
  await server.store.append({ name: 'web', labels: {}, suggests: 'y1562' }, [attemptBatch(trials)]);
  const estimate = (query) => estimatesOf(server, { timeZone: 'UTC', ...query }, estimateSettings.parse({}));
  expect((await estimate()).results[0].sample).toMatchObject({ tests: 40, failed: 4 });

  await server.keeper.expire(T0 + 15 * DAY);
  const after = await estimate();
  expect(codesOf(after)).toContain('expired-evidence');
  expect(after.results[0].sample).toMatchObject({ tests: 40, failed: 4 });
  const early = await estimate({ to: T0 + 140 * HOUR });
  expect(early.results[0].sample).toMatchObject({ tests: 10, failed: 1 });
});
