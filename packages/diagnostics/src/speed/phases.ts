// Phases 2 to 7 of Supplement 71 §6.3.3, one after another.
import { setTimeout } from 'node:timers/promises';
import { median, SECOND, sum } from '@availkit/core';
import type { Run } from '../category.ts';
import type { Said } from '../far-end/messages.ts';
import type { Figures } from '../record.ts';
import { Connection } from './connection.ts';
import type { Link, Scope } from './scopes.ts';
import type { Given } from './settings.ts';
import { type Log, note, preTest, rateBetween, throughputOf } from './throughput.ts';

/** Its blocks stop doubling here, for a resource that is smaller than they are. */
const LARGEST_BLOCK = 2 ** 40;
/** The peer's time begins when the first bytes reach it, so the uplink runs on for so long. */
const OVERRUN = 100;

/** §6.4. */
function spreadOf(name: string, values: readonly number[]): Figures {
  const spread = {
    min: Math.min(...values),
    mean: sum(values) / values.length,
    median: median(values),
    max: Math.max(...values),
  };
  return Object.fromEntries(
    Object.entries(spread).map(([statistic, value]) => [statistic + name, value ?? null]),
  );
}

export async function runPhases(
  scope: Scope,
  given: Given,
  run: Run,
): Promise<{ received: number; peer?: Said<'finished'> }> {
  const { duration } = given;
  const connections = Array.from({ length: given.connections }, () => new Connection(given, run.trial));

  async function warmUp(link: Link): Promise<number[]> {
    await run.pause();
    const until = performance.now() + given.preTest;
    return Promise.all(
      connections.map(async (connection) => {
        let last = 0;
        const transfer = (size: number): Promise<void> => link.block(connection, (last = size));
        await preTest(given.chunk, transfer, () => performance.now() < until && last < LARGEST_BLOCK);
        return Math.max(given.chunk, last / 2);
      }),
    );
  }

  async function subtest(link: Link, blocks: number[], overrun = 0): Promise<Log[]> {
    await run.pause();
    await Promise.all(connections.map((connection) => connection.open(link.target)));
    const began = performance.now();
    const elapsed = (): number => performance.now() - began;
    const logs = connections.map((): Log => []);
    const streams = Promise.all(
      connections.map((connection, place) =>
        link.stream(connection, { log: logs[place], length: duration, elapsed, block: blocks[place] }),
      ),
    );
    if (link.ends) await streams;
    else {
      await Promise.race([streams, setTimeout(duration + overrun + 2, undefined, { signal: run.signal })]);
      for (const log of logs) note(log, elapsed(), 0);
    }
    for (const connection of connections) connection.cut();
    return logs;
  }

  function describe(phase: 'downlink' | 'uplink', logs: Log[]): void {
    const rate = throughputOf(logs, duration);
    const seconds = Array.from({ length: Math.floor(duration / SECOND) }, (_, second) =>
      rateBetween(logs, second * SECOND, (second + 1) * SECOND),
    );
    run.figures[`${phase}BitsPerSecond`] = rate;
    run.report(phase, spreadOf('BitsPerSecond', seconds));
  }

  const downBlocks = await warmUp(scope.downlink);
  const latencies: number[] = [];
  while (latencies.length < given.pings) {
    await run.pause(Math.random() * given.pingWait);
    await connections[0].open(scope.downlink.target);
    latencies.push((await scope.ping(connections[0])) / SECOND);
  }
  Object.assign(run.figures, { latencySeconds: median(latencies) });
  run.report('latency', spreadOf('Seconds', latencies));
  const downlink = await subtest(scope.downlink, downBlocks);
  describe('downlink', downlink);
  const overrun = OVERRUN + SECOND * Math.max(...latencies);
  const uplink = scope.uplink && (await subtest(scope.uplink, await warmUp(scope.uplink), overrun));
  const peer = await scope.finish?.();
  if (uplink) describe('uplink', peer?.uplink ?? uplink);
  if (peer) run.figures.peerLatencySeconds = (median(peer.latencies) ?? NaN) / SECOND || null;
  return { received: sum(downlink.map((log) => log.at(-1)?.[1] ?? 0)), peer };
}
