// npm run bench -- plugins [--shapes LIST] [--seconds N] [--rounds N]. One adapter writes to a server's store, contained and in process.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'rolldown';
import { launch, serve } from '../support/server.js';
import { SHAPE_NAMES } from './firehose.js';
import { pathOf } from './measure.js';

const { values } = parseArgs({
  options: {
    shapes: { type: 'string', default: SHAPE_NAMES.join() },
    seconds: { type: 'string', default: '5' },
    rounds: { type: 'string', default: '3' },
  },
});
const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
const [config, data] = [join(folder, 'availkit.yaml'), join(folder, 'data')];

// The command has no way to run a plugin in its own process, so this is the same server with the adapter built in.
const UNCONTAINED = pathOf('../../node_modules/.cache/availkit-bench/uncontained.js');
const entry = join(folder, 'uncontained.js');
writeFileSync(
  entry,
  `import { startServer } from ${JSON.stringify(pathOf('../../packages/server/src/index.ts'))};
import { firehose } from ${JSON.stringify(pathOf('firehose.js'))};
await startServer({ flags: ${JSON.stringify({ config, data, port: 0 })}, adapters: [firehose], version: '', logTo: process.stderr });`,
);
await build({
  input: entry,
  platform: 'node',
  external: /^@duckdb\//,
  output: { dir: join(UNCONTAINED, '..'), entryFileNames: '[name].js' },
});

async function rateOf(shape, isContained) {
  const settings = {
    adapters: { firehose: { shape, seconds: Number(values.seconds) } },
    metrics: { interval: '1h' },
  };
  writeFileSync(config, JSON.stringify({ ...settings, plugins: isContained ? [pathOf('firehose.js')] : [] }));
  const server = isContained
    ? await serve(data, ['--config', config])
    : launch(process.execPath, [UNCONTAINED]);
  const [, rate] = await server.printed(/rate ([\d.]+)"/, 120);
  await server.stop('SIGKILL');
  rmSync(data, { recursive: true });
  return Number(rate);
}

const median = (all) => all.toSorted((a, b) => a - b)[all.length >> 1];
const table = {};
for (const shape of values.shapes.split(',')) {
  const rounds = [];
  for (let round = 0; round < Number(values.rounds); round++) {
    rounds.push([await rateOf(shape, false), await rateOf(shape, true)]);
  }
  const ratios = rounds.map(([inProcess, contained]) => contained / inProcess);
  table[shape] = {
    'in process, a second': Math.round(median(rounds.map(([rate]) => rate))),
    contained: Math.round(median(rounds.map(([, rate]) => rate))),
    'ratio (target 0.5)': [Math.min(...ratios), Math.max(...ratios)]
      .map((ratio) => ratio.toFixed(2))
      .join(' to '),
  };
}
console.table(table);
rmSync(folder, { recursive: true });
