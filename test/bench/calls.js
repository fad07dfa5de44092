// npm run bench -- calls [--calls N] [--rounds N]. Needs about 350 bytes of temporary disk for each of N calls.
import assert from 'node:assert/strict';
import { appendFileSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { callRecords } from '../../examples/call-records.js';
import { measure, pathOf } from './measure.js';

const { values } = parseArgs({
  options: { calls: { type: 'string', default: '5000000' }, rounds: { type: 'string', default: '5' } },
});
const [calls, rounds] = [Number(values.calls), Number(values.rounds)];
const COMPARED =
  'bids seizures answered busy noAnswer overflow congestion networkFailures conversationSeconds volumeSeconds'.split(
    ' ',
  );

function write(file) {
  let lines = [];
  for (const line of callRecords({
    calls,
    start: Date.UTC(2026, 2, 1) / 1000,
    perDay: calls / 30,
    callers: 20_000,
  })) {
    if (lines.push(line) < 10_000) continue;
    appendFileSync(file, lines.join(''));
    lines = [];
  }
  appendFileSync(file, lines.join(''));
}

const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
try {
  const file = join(folder, 'Master.csv');
  write(file);
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${rounds}`,
  );
  console.log(`${calls.toLocaleString('en')} simulated calls, ${(statSync(file).size / 1e6).toFixed(0)} MB`);
  const availkit = (...args) => [pathOf('../../dist/availkit.js'), ...args, file, '--json'];
  const [duckdb, traffic, analyze] = measure(
    [[pathOf('duckdb-traffic.js'), file], availkit('traffic', '--accumulation', '1h'), availkit('analyze')],
    rounds,
  );
  const isBusy = ([, ...figures]) => figures.some(Boolean);
  const ours = traffic.answer.objects[0].dataSets.map(({ start, parameters }) => [
    Date.parse(start) / 3_600_000,
    ...COMPARED.map((name) => parameters[name]),
  ]);
  assert.deepEqual(ours.filter(isBusy), duckdb.answer.filter(isBusy));
  assert.equal(analyze.answer.results[0].parameters.bids, calls);

  console.log('\nHourly totals; the answers are equal');
  for (const [name, { seconds, megabytes }] of Object.entries({
    DuckDB: duckdb,
    'availkit traffic': traffic,
    'availkit analyze, with user-uptime': analyze,
  })) {
    const times = (seconds / duckdb.seconds).toFixed(2);
    console.log(
      `  ${name.padEnd(36)}${seconds.toFixed(2).padStart(7)} s${megabytes.toFixed(0).padStart(7)} MB    ${times} of DuckDB's time`,
    );
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
