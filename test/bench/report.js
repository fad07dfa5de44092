// npm run bench -- report [--spans N] [--rounds N]. Times a 90-day report on N spans, and on ten times as many.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { serve, stopAll } from '../support/server.js';
import { sendAll } from './send.js';
import { spanBatches } from './span-load.js';

const { values } = parseArgs({
  options: { spans: { type: 'string', default: '2000000' }, rounds: { type: 'string', default: '41' } },
});
const [spans, rounds] = [Number(values.spans), Number(values.rounds)];
const [MINUTE, DAY] = [60_000, 86_400_000];
const end = Math.floor(Date.now() / MINUTE) * MINUTE;
const start = end - 90 * DAY;
/** One in a thousand fails, and half of them for 20 minutes of every week. */
const failsAt = (time) => (time % (7 * DAY) < 20 * MINUTE ? 0.5 : 0.001);
const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));

const counts = [spans, 10 * spans];
const config = join(folder, 'availkit.yaml');

async function filled(count) {
  const server = await serve(join(folder, `${count}`), ['--config', config]);
  await sendAll(server.url, spanBatches({ count, start, end, failsAt, services: ['shop'], users: 2000 }));
  const [{ parameters }] = (await server.get('/api/v1/report')).results;
  assert.equal(parameters.attempts, count);
  return server;
}

async function compare(servers) {
  const times = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [index, server] of servers.entries()) {
      // No report is cached, and a period that moves shows it.
      const [from, to] = [start, end].map((time) => new Date(time - round * MINUTE).toISOString());
      const began = performance.now();
      const [{ windowed }] = (await server.get(`/api/v1/report?from=${from}&to=${to}`)).results;
      times[index].push((performance.now() - began) / 1000);
      assert.equal(windowed[0].windowSeconds, 60);
    }
  }
  const medians = times.map((all) => all.toSorted((a, b) => a - b)[all.length >> 1]);
  counts.forEach((count, index) =>
    console.log(
      `  ${count.toLocaleString('en').padStart(12)} spans  ${medians[index].toFixed(3)} s (slowest ${Math.max(...times[index]).toFixed(3)})`,
    ),
  );
  console.log(
    `  Ten times the spans, and the failures, take ${(medians[1] / medians[0]).toFixed(2)} times as long`,
  );
}

try {
  writeFileSync(config, 'retention: 100d');
  console.log(`A 90-day report by HTTP, every minute with evidence; medians of ${rounds}, taken in turn`);
  await compare([await filled(counts[0]), await filled(counts[1])]);
} finally {
  await stopAll();
  rmSync(folder, { recursive: true, force: true });
}
