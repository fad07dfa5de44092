// npm run bench -- ingest [--spans N] [--paced SECONDS]. Needs Linux, Go, and 120 bytes of temporary disk a span.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { freePorts, launch, serve, stopAll } from '../support/server.js';
import { pathOf } from './measure.js';
import { cpuSecondsOf, megabytesOf, sendAll } from './send.js';
import { SERVICES, spanBatches, USERS } from './span-load.js';

const { values } = parseArgs({
  options: { spans: { type: 'string', default: '20000000' }, paced: { type: 'string', default: '180' } },
});
const [count, pacedSeconds] = [Number(values.spans), Number(values.paced)];
const SPANS_A_SECOND = 5000;
const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
const failsAt = () => 0.005;
const shown = (number) => Math.round(number).toLocaleString('en');

/** As it comes: no batch processor, no extra dimension, and its metrics thrown away. */
async function startCollector() {
  const [port] = await freePorts(1);
  const config = {
    receivers: { otlp: { protocols: { http: { endpoint: `127.0.0.1:${port}` } } } },
    connectors: { span_metrics: { metrics_flush_interval: '15s' } },
    exporters: { nop: {} },
    service: {
      telemetry: { metrics: { level: 'none' } },
      pipelines: {
        traces: { receivers: ['otlp'], exporters: ['span_metrics'] },
        metrics: { receivers: ['span_metrics'], exporters: ['nop'] },
      },
    },
  };
  writeFileSync(join(folder, 'collector.yaml'), JSON.stringify(config));
  const program = execFileSync('bash', [pathOf('../lab/collector/build.sh')], { encoding: 'utf8' }).trim();
  const collector = launch(program, ['--config', join(folder, 'collector.yaml')]);
  await collector.printed(/Everything is ready/);
  return Object.assign(collector, { url: `http://127.0.0.1:${port}` });
}

async function writeLoad() {
  const end = Date.now();
  const load = { batches: [], failures: 0, plainBytes: 0 };
  for await (const { body, spans, failures, plainBytes } of spanBatches({
    count,
    start: end - (count / SPANS_A_SECOND) * 1000,
    end,
    failsAt,
  })) {
    const path = join(folder, `${load.batches.length}.gz`);
    writeFileSync(path, body);
    load.batches.push({ path, spans });
    load.failures += failures;
    load.plainBytes += plainBytes;
  }
  return load;
}

/** The two take turns at each tenth, so that a busy spell of the machine hits them alike. */
async function flatOut(peers, batches) {
  const memory = [];
  for (let tenth = 0; tenth < 10; tenth++) {
    const share = batches.slice(
      Math.floor((tenth * batches.length) / 10),
      Math.floor(((tenth + 1) * batches.length) / 10),
    );
    for (const peer of peers) {
      const bodies = (function* () {
        for (const { path } of share) yield { body: readFileSync(path) };
      })();
      const began = performance.now();
      await sendAll(
        peer.url,
        bodies,
        () => peer === peers[0] && (memory[tenth] = Math.max(memory[tenth] ?? 0, megabytesOf(peer.pid))),
      );
      peer.seconds = (peer.seconds ?? 0) + (performance.now() - began) / 1000;
    }
  }
  return memory;
}

/** Spans as they happen, so that timelines and metrics are brought up to date as often as they would be in service. */
async function paced(peers) {
  const start = Date.now();
  let sent = 0;
  for await (const batch of spanBatches({
    count: pacedSeconds * SPANS_A_SECOND,
    start,
    end: start + pacedSeconds * 1000,
    failsAt,
    seed: 2,
  })) {
    await setTimeout(start + ((sent += batch.spans) / SPANS_A_SECOND) * 1000 - Date.now());
    for (const { url } of peers) await sendAll(url, [batch].values());
  }
  return sent;
}

function compare(title, spans, [ours, theirs]) {
  console.log(`\n${title}`);
  console.log(`  availkit   ${shown(spans / ours).padStart(9)} spans a CPU-second`);
  console.log(
    `  Collector  ${shown(spans / theirs).padStart(9)} spans a CPU-second; availkit does ${(theirs / ours).toFixed(2)} times as many`,
  );
}

try {
  const collector = await startCollector();
  const { batches, failures, plainBytes } = await writeLoad();
  console.log(
    `${shown(count)} spans of ${shown(plainBytes / count)} bytes, from ${SERVICES.length} services and ${shown(USERS)} users`,
  );
  const server = await serve(join(folder, 'data'));
  const peers = [server, collector];
  const cpu = () => peers.map(({ pid }) => cpuSecondsOf(pid));
  const totalOf = async (name) =>
    (await server.get('/api/v1/report')).results.reduce(
      (total, { parameters }) => total + parameters[name],
      0,
    );

  const memory = await flatOut(peers, batches);
  // The report waits for the timelines, so their cost is counted.
  assert.deepEqual([await totalOf('attempts'), await totalOf('failures')], [count, failures]);
  const afterLoad = cpu();
  compare('As fast as they are taken; start-up, timelines and metrics included', count, afterLoad);
  console.log(
    `  By the clock: availkit ${shown(count / server.seconds)} spans a second, the Collector ${shown(count / collector.seconds)}`,
  );
  console.log(
    `  Peak memory of availkit in each tenth, MB: ${memory.map(shown).join(' ')}; the Collector ends at ${shown(megabytesOf(collector.pid))}`,
  );

  const more = await paced(peers);
  assert.equal(await totalOf('attempts'), count + more);
  if (more > 0) {
    compare(
      `Then ${shown(SPANS_A_SECOND)} a second for ${pacedSeconds} s`,
      more,
      cpu().map((seconds, peer) => seconds - afterLoad[peer]),
    );
  }

  assert.equal(await server.stop(), 0);
  console.log(
    `\nOn disk: ${(statSync(join(folder, 'data/availkit.duckdb')).size / (count + more)).toFixed(1)} bytes a span`,
  );
} finally {
  await stopAll();
  rmSync(folder, { recursive: true, force: true });
}
