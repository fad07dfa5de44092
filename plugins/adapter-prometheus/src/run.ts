import { type AdapterContext, backOff, MINUTE, quote } from '@availkit/sdk';
import { Client } from './client.ts';
import type { Config } from './config.ts';
import { Puller } from './puller.ts';

/** Few enough to leave the server room for its other users. */
const QUERIES_AT_ONCE = 4;
const LONGEST_BACK_OFF = 5 * MINUTE;

interface Job {
  readonly name: string;
  readonly puller: Puller;
  dueAt: number;
  faults: number;
  /** What it is catching up to. */
  settled?: number;
}

/** Queries take turns a chunk at a time, so that a long backfill or a faulty query holds up no other. */
export async function run(context: AdapterContext<Config>): Promise<void> {
  const { config, clock, signal } = context;
  const client = new Client(context);
  const waiting = config.queries.map((query): Job => ({
    name: query.name,
    puller: new Puller(query, client, context),
    dueAt: 0,
    faults: 0,
  }));
  const work = async (): Promise<void> => {
    while (!signal.aborted) {
      const next = waiting.reduce((soonest, job) => (job.dueAt < soonest.dueAt ? job : soonest));
      const wait = next.dueAt - clock.monotonic();
      if (wait > 0) {
        await clock.sleep(wait, signal);
        continue;
      }
      waiting.splice(waiting.indexOf(next), 1);
      const pause = await takeTurn(next, client, context);
      next.dueAt = clock.monotonic() + pause;
      waiting.push(next);
    }
  };
  await Promise.all(Array.from({ length: Math.min(QUERIES_AT_ONCE, waiting.length) }, work));
}

/** Returns how long until its next turn. */
async function takeTurn(job: Job, client: Client, context: AdapterContext<Config>): Promise<number> {
  const { config, clock, signal, warn, count } = context;
  try {
    // Time that the server has not reached would be read as empty, and never again.
    job.settled ??= Math.min(clock.now(), await client.now()) - config.settle;
    const hasMore = await job.puller.advance(job.settled);
    job.faults = 0;
    if (hasMore) return 0;
    job.settled = undefined;
    return config.interval;
  } catch (error) {
    if (signal.aborted) return 0;
    count('failed_pulls', 1);
    warn({
      code: 'pull-failed',
      message: `The query ${quote(job.name)} could not be pulled from ${new URL(config.url!).host}: ${(error as Error).message.replace(/\.$/, '')}. It will be tried again from the same point.`,
    });
    return backOff(++job.faults, LONGEST_BACK_OFF);
  }
}
