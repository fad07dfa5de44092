// npm run bench -- analyze [--rows N] [--rounds N]. Needs about 700 bytes of temporary disk for each of N rows.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measure, pathOf } from './measure.js';
import { USERS, writeRequests } from './requests.js';
import { assertSameAnswer } from './same-answer.js';

const { values } = parseArgs({
  options: { rows: { type: 'string', default: '10000000' }, rounds: { type: 'string', default: '5' } },
});
const [rows, rounds] = [Number(values.rows), Number(values.rounds)];

const availkit = (file) => [pathOf('../../dist/availkit.js'), 'analyze', file, '--json'];
const duckdb = (file, style) => [pathOf('duckdb-user-uptime.js'), file, style];

/** Prints our figures, and each other's with ours as a ratio of them. */
function compare(title, ours, others) {
  const line = (name, { seconds, megabytes }) =>
    `  ${name.padEnd(26)}${seconds.toFixed(2).padStart(7)} s${megabytes.toFixed(0).padStart(7)} MB`;
  console.log(`\n${title}\n${line('availkit', ours)}`);
  for (const [name, theirs] of Object.entries(others)) {
    const [time, memory] = ['seconds', 'megabytes'].map((figure) =>
      (ours[figure] / theirs[figure]).toFixed(2),
    );
    console.log(`${line(name, theirs)}    availkit takes ${time} of its time, ${memory} of its memory`);
  }
}

function besideDuckDb(title, file) {
  const [ours, plain, tuned] = measure(
    [availkit(file), duckdb(file, 'plain'), duckdb(file, 'tuned')],
    rounds,
  );
  for (const { answer } of [plain, tuned]) assertSameAnswer(ours.answer.results[0], answer);
  compare(`${title}; the answers are equal`, ours, {
    'DuckDB, plain query': plain,
    'DuckDB, tuned query': tuned,
  });
  return ours;
}

const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
try {
  console.log(
    `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}; medians of ${rounds}`,
  );
  console.log(`${rows.toLocaleString('en')} simulated requests from ${USERS.toLocaleString('en')} users`);
  const [ordered, shuffled, tenfold] = ['ordered', 'shuffled', 'tenfold'].map((name) =>
    join(folder, `${name}.csv`),
  );
  writeRequests(ordered, rows);
  writeRequests(shuffled, rows, { shuffle: true });

  const inOrder = besideDuckDb('In time order', ordered);
  const outOfOrder = besideDuckDb('Shuffled', shuffled);
  assert.deepEqual({ ...outOfOrder.answer.results[0], subject: 'ordered' }, inOrder.answer.results[0]);

  const [library] = measure([[pathOf('csv-parse-only.js'), ordered]], 1);
  assert.equal(library.answer, rows);
  compare('The whole job beside a CSV library', inOrder, { 'csv-parse, splitting only': library });

  writeRequests(tenfold, 10 * rows);
  const [large, small] = measure([availkit(tenfold), availkit(ordered)], Math.min(rounds, 3));
  assert.equal(large.answer.results[0].parameters.attempts, 10 * rows);
  compare('Ten times the rows, in time order', large, { 'availkit, a tenth of them': small });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
