import { type AdapterContext, defineAdapter, every, parseDuration, riseOf, SECOND } from 'availkit/sdk';
import * as z from 'zod';

const settings = z.strictObject({
  url: z.url({ protocol: /^https?$/ }).describe("The radio's counters."),
  token: z.string().min(1).describe('Its API token.'),
  site: z.string().min(1).describe('Begins the name of each link.'),
  interval: z
    .string()
    .transform(parseDuration)
    .refine((length) => length >= SECOND, 'expected a duration such as 10s or 1m')
    .prefault('10s')
    .describe('Between polls.'),
});
type Context = AdapterContext<z.output<typeof settings>>;

const count = z.int().min(0);
const counters = z.object({
  uptimeSeconds: count,
  links: z.array(z.object({ name: z.string(), frames: count, badFrames: count })),
});
type Reading = z.output<typeof counters> & { time: number };

async function read({ config, clock, signal, warn }: Context): Promise<Reading | undefined> {
  try {
    const response = await fetch(config.url, {
      headers: { authorization: `Bearer ${config.token}` },
      signal: AbortSignal.any([signal, AbortSignal.timeout(config.interval)]),
    });
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    return { ...counters.parse(await response.json()), time: clock.now() };
  } catch (error) {
    const message = `${config.site} could not be read: ${(error as Error).message}.`;
    if (!signal.aborted) warn({ code: 'no-answer', message });
    return undefined;
  }
}

async function writeRises(before: Reading, after: Reading, { config, sink }: Context): Promise<void> {
  // A radio that has restarted counts from zero.
  if (after.uptimeSeconds < before.uptimeSeconds) return;
  const writes = after.links.map(async ({ name, frames, badFrames }) => {
    const earlier = before.links.find((link) => link.name === name);
    const received = earlier && riseOf(earlier.frames, frames, { bits: 32 });
    const errored = earlier && riseOf(earlier.badFrames, badFrames, { bits: 32 });
    if (typeof received !== 'number' || typeof errored !== 'number') return;
    const subject = { name: `${config.site}:${name}`, labels: { site: config.site }, suggests: 'acme-fade' };
    await sink.write(subject, [{ kind: 'transfer', time: before.time, end: after.time, received, errored }]);
  });
  await Promise.all(writes);
}

export const adapter = defineAdapter({
  name: 'acme-radio',
  summary: 'Frame counts from the HTTP API of an Acme radio.',
  config: settings,

  async run(context) {
    let before: Reading | undefined;
    await every(context, context.config.interval, async () => {
      const after = await read(context);
      // Time that nothing is written for is unknown.
      if (before && after) await writeRises(before, after, context);
      before = after;
    });
  },
});
