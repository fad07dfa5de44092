// npm run bench runs them all. npm run bench -- NAME [FLAGS] runs one.
import { spawnSync } from 'node:child_process';
import { pathOf } from './measure.js';

const NAMES = [
  'analyze',
  'calls',
  'ingest',
  'load',
  'oam',
  'multicast',
  'panel',
  'plugins',
  'probes',
  'report',
  'snmp',
  'verdicts',
];
const [name, ...flags] = process.argv.slice(2);
if (name !== undefined && !NAMES.includes(name)) throw new Error(`The benchmarks are ${NAMES.join(', ')}.`);

for (const each of name ? [name] : NAMES) {
  const { status } = spawnSync(process.execPath, [pathOf(`${each}.js`), ...flags], { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
