// What is acknowledged is kept, whatever happens to the process or its disk. The full disk is a tmpfs, so it needs root.
import { mkdirSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test } from 'vitest';
import { seededRandom } from '../../examples/random.js';
import { outputOf, scratchFolder } from '../support/cli.js';
import { asProtobuf } from '../support/otlp.js';
import { eventually, serve, stopAll } from '../support/server.js';
import { analyzed, inBatches, minutesAgo, shuffled, simulatedSpans } from '../support/spans.js';

const folder = scratchFolder();
afterEach(stopAll);

const send = (server, body) =>
  server.post('/v1/traces', body, 'application/x-protobuf', { 'content-encoding': 'gzip' });

test('after 50 kills at random points, the report is that of analyze on the same spans', async () => {
  const KILLS = 50;
  const random = seededRandom(Number(process.env.SEED ?? 1));
  const spans = simulatedSpans(240_000);
  const config = join(folder, 'busy.yaml');
  writeFileSync(config, 'metrics: { interval: 1s }');
  const start = () => serve(join(folder, 'killed'), ['--config', config]);

  // A batch that is acknowledged is not sent again, but for one in ten, so one that was lost would be missed.
  const bodies = inBatches(shuffled(spans, random), 150).map((batch) => gzipSync(asProtobuf(batch)));
  const waiting = shuffled([...bodies, ...bodies.filter(() => random() < 0.1)], random);
  let cutOff = 0;
  for (let life = 0; life < KILLS; life++) {
    const server = await start();
    let left = 1 + Math.floor((random() * 1.9 * waiting.length) / (KILLS - life + 1));
    let killing;
    const sender = async () => {
      for (let body; (body = waiting.shift());) {
        const response = await send(server, body).catch(() => undefined);
        if (response?.status !== 200) {
          cutOff++;
          return void waiting.push(body);
        }
        if (--left === 0) killing = setTimeout(random() * 8).then(() => server.stop('SIGKILL'));
      }
    };
    // Reports set the timelines to work, so that kills land in that too.
    const reader = async () => {
      while (left > 0 && waiting.length > 0 && life % 2 === 0) {
        await server.request('/api/v1/report?counts=false').catch(() => {});
      }
    };
    await Promise.all([sender(), sender(), sender(), sender(), reader()]);
    await (killing ?? server.stop('SIGKILL'));
    expect(server.output).not.toContain('"level":"error"');
  }
  expect(cutOff).toBeGreaterThan(3 * KILLS);

  const server = await start();
  for (const body of waiting) expect((await send(server, body)).status).toBe(200);
  expect(await server.get('/api/v1/report?counts=true')).toEqual(
    analyzed(spans, join(folder, 'spans.jsonl')),
  );
}, 600_000);

test('a disk that fills gets 503, never 500 or a false 200, and the server recovers by itself', async () => {
  const disk = join(folder, 'disk');
  mkdirSync(disk);
  outputOf('mount', ['-t', 'tmpfs', '-o', 'size=100m', 'tmpfs', disk]);
  try {
    const server = await serve(join(disk, 'data'));
    let [sent, acknowledged] = [0, 0];
    const statuses = new Set();
    const sendSome = async () => {
      const batch = Array.from({ length: 100 }, () => ({
        service: 'shop',
        id: ++sent,
        time: minutesAgo(5),
        user: 'a',
      }));
      const body = gzipSync(asProtobuf(batch));
      const response = await send(server, body);
      statuses.add(response.status);
      if (response.status === 200) acknowledged += batch.length;
      return response;
    };
    await sendSome();

    const { bavail, bsize } = statfsSync(disk);
    writeFileSync(join(disk, 'filler'), Buffer.alloc(bavail * bsize));
    const refused = await sendSome();
    expect([refused.status, refused.headers.get('retry-after')]).toEqual([503, '2']);
    expect((await server.request('/readyz')).status).toBe(503);
    // The timelines cannot be written either, which is a real failed commit.
    for (let time = 0; time < 20; time++) statuses.add((await server.request('/api/v1/report')).status);
    expect((await server.request('/healthz')).status).toBe(200);

    rmSync(join(disk, 'filler'));
    await eventually(async () => (await server.request('/readyz')).status === 200);
    expect((await sendSome()).status).toBe(200);
    expect((await server.get('/api/v1/report')).results[0].parameters.attempts).toBe(acknowledged);
    expect([...statuses].sort()).toEqual([200, 503]);
  } finally {
    await stopAll();
    outputOf('umount', [disk]);
  }
});
