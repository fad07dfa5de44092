// availkit and prometheus-snmp-exporter poll the same simulated switches for the same columns, side by side.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { IFX } from '../../examples/demo/router.js';
import { eventually, freePorts, launch, serve, stopAll } from '../support/server.js';
import { pathOf } from './measure.js';
import { cpuSecondsOf } from './send.js';

const { values: flags } = parseArgs({
  options: {
    devices: { type: 'string', default: '1000' },
    // Timelines are redone from the start of each quarter-hour, so a fair run takes in a whole one.
    minutes: { type: 'string', default: '15' },
    scrape: { type: 'boolean', default: false },
  },
});
const [DEVICES, MINUTES, PORTS, MINUTE] = [Number(flags.devices), Number(flags.minutes), 48, 60_000];

spawnSync('bash', [pathOf('../lab/install-peers.sh')], { stdio: 'inherit' });
const folder = mkdtempSync(join(tmpdir(), 'availkit-bench-'));
const fileOf = (name, content) => (
  writeFileSync(join(folder, name), JSON.stringify(content)),
  join(folder, name)
);
const peakOf = (pid) => (/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] * 1024) / 1e6;

async function startExporter(columns) {
  const texts = { [`${IFX}.1`]: 'ifName', [`${IFX}.18`]: 'ifAlias' };
  const indexes = [{ labelname: 'ifIndex', type: 'gauge' }];
  const lookups = Object.entries(texts).map(([oid, labelname]) => ({
    labels: ['ifIndex'],
    labelname,
    oid,
    type: 'DisplayString',
  }));
  const metrics = columns
    .filter((oid) => !texts[oid])
    .map((oid, place) => ({ name: `column_${place}`, oid, type: 'counter', help: oid, indexes, lookups }));
  const config = fileOf('snmp.yml', {
    if_mib: { version: 2, auth: { community: 'public' }, walk: columns, metrics },
  });
  const [port] = await freePorts(1);
  const exporter = launch('prometheus-snmp-exporter', [
    `--config.file=${config}`,
    `--web.listen-address=127.0.0.1:${port}`,
  ]);
  await eventually(() => fetch(`http://127.0.0.1:${port}/metrics`));
  return Object.assign(exporter, {
    async scrape(target) {
      // Compression is left off, which spares the exporter work.
      const headers = { 'accept-encoding': 'identity' };
      const text = await (await fetch(`http://127.0.0.1:${port}/snmp?target=${target}`, { headers })).text();
      if (text.match(/^column_/gm)?.length !== metrics.length * PORTS) {
        throw new Error(`The exporter gave:\n${text.slice(0, 1000)}`);
      }
    },
  });
}

async function each(items, over, work) {
  const began = performance.now();
  const running = [];
  for (const [place, item] of items.entries()) {
    await setTimeout(began + (place * over) / items.length - performance.now());
    running.push(work(item));
  }
  await Promise.all([...running, setTimeout(began + over - performance.now())]);
}

try {
  const fleet = launch(process.execPath, [pathOf('fleet.js'), DEVICES, PORTS]);
  const addresses = JSON.parse((await fleet.printed(/ports (.*)\n/))[1]).map((port) => `127.0.0.1:${port}`);
  const live = addresses.filter((_, place) => place % 10 !== 9);
  const adapters = { snmp: { targets: [{ file: fileOf('targets.json', [{ targets: addresses }]) }] } };
  const server = await serve(join(folder, 'data'), ['--config', fileOf('availkit.yaml', { adapters })]);
  const health = async () => {
    const page = await (await server.request('/health')).text();
    const count = (title) =>
      Number(new RegExp(`<dt>${title}</dt><dd>([\\d,]+)`).exec(page)[1].replaceAll(',', ''));
    return { polls: count('Polls'), missed: count('Polls missed'), failed: count('Polls failed') };
  };

  // The first minute discovers, and the second shows which columns are asked for from then on.
  await setTimeout(MINUTE - 5000);
  fleet.signal('SIGUSR2');
  await setTimeout(15_000);
  fleet.output = '';
  fleet.signal('SIGUSR2');
  const columns = JSON.parse((await fleet.printed(/columns (.*)\n/))[1]);
  const exporter = await startExporter(columns);
  await each(live.slice(0, 200), 10_000, exporter.scrape);

  const cpu = () => [server, exporter].map(({ pid }) => cpuSecondsOf(pid));
  const [before, cpuBefore] = [await health(), cpu()];
  const scrapes = [];
  for (let minute = 0; minute < MINUTES; minute++) {
    await Promise.all([each(live, MINUTE, exporter.scrape), flags.scrape && scrapeOnce(server, scrapes)]);
  }
  // One more report makes sure that the timelines hold everything, and is paid for by us.
  await server.get(`/api/v1/subjects?label=ifType%3D6`);
  const [ours, theirs] = cpu().map((seconds, side) => seconds - cpuBefore[side]);
  const after = await health();
  const perInterface = (seconds, polls) => (seconds * 1e6) / (polls * PORTS);
  const [our, their] = [
    perInterface(ours, after.polls - before.polls),
    perInterface(theirs, MINUTES * live.length),
  ];

  const peak = peakOf(server.pid);
  const period = `from=${new Date(Date.now() - MINUTES * MINUTE).toISOString()}&to=now-2m`;
  const [listing, { results }] = [
    await timed(() => server.request('/').then((page) => page.text())),
    await server.get(`/api/v1/report?label=ifIndex%3D48&${period}`),
  ];
  const whole = results.filter(({ totals }) => totals.unknown === 0 && totals.good > 0).length;

  console.log(
    `${DEVICES} devices of ${PORTS} interfaces, ${DEVICES - live.length} silent, ${columns.length} columns, ${MINUTES} minutes`,
  );
  console.table({
    availkit: { 'CPU µs an interface': Math.round(our), 'peak MB': Math.round(peak) },
    exporter: { 'CPU µs an interface': Math.round(their), 'peak MB': Math.round(peakOf(exporter.pid)) },
  });
  console.log(`CPU ratio ${(our / their).toFixed(2)} (target: at most 1)`);
  console.log(
    `${after.polls - before.polls} polls, ${after.missed} missed; ${whole} of ${live.length} devices have no unknown time`,
  );
  console.log(
    `The list of all subjects took ${listing.toFixed(1)} s, after which the peak was ${Math.round(peakOf(server.pid))} MB`,
  );
  if (flags.scrape) {
    console.log(
      `Our /metrics: ${scrapes.at(-1).megabytes} MB in ${Math.max(...scrapes.map(({ seconds }) => seconds)).toFixed(1)} s at most`,
    );
  }
} finally {
  await stopAll();
  rmSync(folder, { recursive: true, force: true });
}

async function timed(work) {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

async function scrapeOnce(server, scrapes) {
  let bytes = 0;
  const seconds = await timed(async () => {
    for await (const chunk of (await server.request('/metrics')).body) bytes += chunk.length;
  });
  scrapes.push({ seconds, megabytes: Math.round(bytes / 1e6) });
}
