// A server's HTTP probes beside prometheus-blackbox-exporter, on one nginx at one rate; and then its STAMP paths.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { Agent, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { eventually, freePorts, launch, serve, stopAll } from '../support/server.js';
import { pathOf } from './measure.js';
import { cpuSecondsOf } from './send.js';

const { values: flags } = parseArgs({
  options: {
    services: { type: 'string', default: '1000' },
    interval: { type: 'string', default: '10' },
    paths: { type: 'string', default: '1000' },
    // Timelines are redone from the start of each quarter-hour, so a fair run takes in a whole one.
    minutes: { type: 'string', default: '15' },
  },
});
const [SERVICES, INTERVAL, PATHS, LENGTH] = [
  Number(flags.services),
  1000 * flags.interval,
  Number(flags.paths),
  60_000 * flags.minutes,
];
const WARM_UP = 60_000;

spawnSync('bash', [pathOf('../lab/install-peers.sh')], { stdio: 'inherit' });
const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
const fileOf = (name, content) => (
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content)),
  join(folder, name)
);
const serverWith = (name, probes) =>
  serve(join(folder, name), ['--config', fileOf(`${name}.yaml`, { adapters: { probes } })]);
const named = (count, settings) =>
  Array.from({ length: count }, (_, place) => ({ name: `target ${place}`, ...settings }));

async function countOf(server, title) {
  const page = await (await server.request('/health')).text();
  return Number(new RegExp(`<dt>${title}</dt><dd>([\\d,]+)`).exec(page)?.[1].replaceAll(',', '') ?? 0);
}

/** Asks for a probe at an even rate, on connections that are kept, as Prometheus does. Compression is left off. */
function scrape(url) {
  const [agent, began, done] = [
    new Agent({ keepAlive: true }),
    performance.now(),
    { count: 0, isOver: false },
  ];
  const once = async (response) => {
    if (!(await text(response)).includes('probe_success 1')) {
      throw new Error('A probe of the exporter failed.');
    }
    done.count++;
  };
  void (async () => {
    for (let asked = 0; !done.isOver; asked++) {
      get(url, { agent }, once);
      await setTimeout(began + (asked * INTERVAL) / SERVICES - performance.now());
    }
  })();
  return done;
}

try {
  const [web, own] = await freePorts(2);
  const target = `http://127.0.0.1:${web}/`;
  const site = `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; server { listen 127.0.0.1:${web}; return 200 "${'ok '.repeat(300)}"; } }`;
  launch('nginx', ['-e', 'stderr', '-p', folder, '-c', fileOf('nginx.conf', site)]);
  const modules = { http: { prober: 'http', http: { preferred_ip_protocol: 'ip4' } } };
  const exporter = launch('prometheus-blackbox-exporter', [
    `--config.file=${fileOf('blackbox.yml', { modules })}`,
    `--web.listen-address=127.0.0.1:${own}`,
  ]);
  const reflector = launch(process.execPath, [
    pathOf('../../dist/availkit.js'),
    'reflect',
    '--listen',
    '127.0.0.1:0',
  ]);
  const [, far] = await reflector.printed(/STAMP on (\S+),/);
  await Promise.all([target, `http://127.0.0.1:${own}/`].map((url) => eventually(() => fetch(url))));

  const services = await serverWith('services', {
    services: named(SERVICES, { target, interval: `${INTERVAL}ms` }),
  });
  const paths = await serverWith('paths', { paths: named(PATHS, { target: far }) });
  const scraped = scrape(`http://127.0.0.1:${own}/probe?module=http&target=${target}`);
  const reading = async () => [
    ...[services, exporter, paths, reflector].map(({ pid }) => cpuSecondsOf(pid)),
    ...[
      scraped.count,
      performance.now() / 1000,
      await countOf(services, 'Trials'),
      await countOf(paths, 'Packets sent'),
    ],
  ];
  await setTimeout(WARM_UP);
  const [before, from] = [await reading(), Date.now()];
  await setTimeout(LENGTH);
  const after = await reading();
  scraped.isOver = true;
  const [ours, theirs, sending, reflecting, scrapes, seconds, trials, packets] = after.map(
    (value, place) => value - before[place],
  );

  const period = `from=${new Date(from).toISOString()}&to=${new Date(Date.now() - 75_000).toISOString()}`;
  const seenBy = async (server) => {
    const { results } = await server.get(`/api/v1/report?${period}`);
    const total = (name) => results.reduce((all, { totals }) => all + totals[name], 0);
    return `${((100 * total('good')) / (total('good') + total('bad') + total('unknown'))).toFixed(2)}% of the time up, ${total('bad')} s down`;
  };
  const [our, their] = [(1e6 * ours) / trials, (1e6 * theirs) / scrapes];
  console.log(`HTTP: ${SERVICES} targets every ${INTERVAL / 1000} s, for ${flags.minutes} min`);
  console.log(
    `  availkit serve     ${our.toFixed(0)} µs of CPU a probe, stored and judged (${trials} probes; ${await seenBy(services)})`,
  );
  console.log(`  blackbox exporter  ${their.toFixed(0)} µs of CPU a probe (${scrapes} probes)`);
  console.log(`  ratio              ${(our / their).toFixed(2)} (target: at most 1)`);
  console.log(`STAMP: ${PATHS} paths, ${(packets / seconds).toFixed(0)} packets a second`);
  console.log(
    `  availkit serve     ${(sending / seconds).toFixed(3)} of a core, stored and judged (target: under 0.25; ${await seenBy(paths)})`,
  );
  console.log(`  availkit reflect   ${(reflecting / seconds).toFixed(3)} of a core`);
} finally {
  await stopAll();
  rmSync(folder, { recursive: true, force: true });
}
