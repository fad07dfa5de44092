import { defineAdapter, every, parseDuration, SECOND, type State } from 'availkit/sdk';
import * as z from 'zod';

const settings = z.strictObject({
  url: z.url({ protocol: /^https?$/ }).describe("The device's status page."),
  subject: z.string().min(1).default('my-device').describe('What to call it.'),
  interval: z
    .string()
    .transform(parseDuration)
    .refine((length) => length >= SECOND, 'expected a duration such as 10s or 1m')
    .prefault('10s')
    .describe('Between polls.'),
});

const status = z.object({ up: z.boolean(), cause: z.string().optional() });

export const adapter = defineAdapter({
  name: 'my-device',
  summary: 'Polls a status page.',
  config: settings,

  async run(context) {
    const { config, clock, signal, sink, warn } = context;

    async function poll(): Promise<Pick<State, 'state' | 'cause'>> {
      try {
        const response = await fetch(config.url, {
          signal: AbortSignal.any([signal, AbortSignal.timeout(config.interval)]),
        });
        const { up, cause } = status.parse(await response.json());
        return up ? { state: 'up' } : { state: 'down', cause };
      } catch {
        // A device that cannot be asked is not known to be down.
        if (!signal.aborted) warn({ code: 'no-answer', message: `${config.subject} gave no status.` });
        return { state: 'unknown' };
      }
    }

    await every(context, config.interval, async () => {
      const time = clock.now();
      await sink.write({ name: config.subject, labels: {} }, [
        { kind: 'state', time, trust: 1.5 * config.interval, ...(await poll()) },
      ]);
    });
  },
});
