import { defineAdapter, untilAborted } from '@availkit/sdk';
import { pino } from 'pino';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';
import { AdapterRunner } from './adapter-runner.ts';

test('a live adapter is started again after a fault and after a change of its settings, and only then', async () => {
  const starts = [];
  const poller = defineAdapter({
    name: 'poller',
    config: z.object({ target: z.string() }),
    async run({ config, signal, sink }) {
      if (starts.push(config.target) === 1) throw new Error('no route');
      await sink.write({ name: 'pump', labels: {} }, [{ kind: 'state', time: 0, state: 'up' }]);
      await untilAborted(signal);
    },
  });
  const runner = new AdapterRunner(
    poller,
    { take: async () => ({ taken: 1, refused: 0 }) },
    pino({ level: 'silent' }),
  );
  await runner.apply({ target: 'a' });
  await vi.waitFor(() => expect(runner.health.isRunning).toBe(false));
  expect(runner.health.remarks.get('stopped').message).toMatch(/no route/);
  await vi.waitFor(() => expect(runner.health.isRunning).toBe(true), { timeout: 20_000 });
  await runner.apply({ target: 'a' });
  await runner.apply({ target: 'b' });
  await runner.stop();
  expect(starts).toEqual(['a', 'a', 'b']);
});
