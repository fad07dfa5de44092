// The traffic engine beside iperf3, over a veth between two namespaces: its pace, its cost, and the highest rates that it holds.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join as pathIn } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { launch, stopAll } from '../support/server.js';
import { pathOf } from './measure.js';
import { cpuSecondsOf } from './send.js';

const { values: flags } = parseArgs({
  options: {
    seconds: { type: 'string', default: '20' },
    sizes: { type: 'string', default: '64,128,512,1518' },
  },
});
const SECONDS = Number(flags.seconds);
const [FAR, TARGET] = ['10.12.0.2', '10.12.0.2:8620'];
const AVAILKIT = `${process.execPath} ${pathOf('../../dist/availkit.js')}`;
const [near, far] = ['near', 'far'].map((end) => `availkit-${process.pid}-${end}`);
const env = { ...process.env, AVAILKIT_TEST_KEY: 'a key for the benchmark' };
const inside = (space, line) => launch('ip', ['netns', 'exec', space, ...line.split(' ')], { env });
const ip = (line) => spawnSync('ip', line.split(' '), { stdio: 'inherit' });
const folder = mkdtempSync(pathIn(tmpdir(), 'availkit-bench-'));

/** By the kernel's counters, over the middle of a run, so that neither program's start, nor Node's compiling, is counted. */
async function watch(sender, receiver) {
  const reading = () => {
    const line = readFileSync(`/proc/${receiver.pid}/net/dev`, 'utf8').match(/uni:\s*(\d+)\s+(\d+)/);
    const cpu = cpuSecondsOf(sender.pid) + cpuSecondsOf(receiver.pid);
    return { bytes: Number(line[1]), packets: Number(line[2]), cpu, seconds: performance.now() / 1000 };
  };
  await setTimeout(5000);
  const before = reading();
  await setTimeout(1000 * SECONDS);
  const after = reading();
  await sender.ended;
  const [bytes, packets, cpu, seconds] = Object.keys(before).map((name) => after[name] - before[name]);
  // The counter has Ethernet's 14 bytes.
  return { rate: (8 * (bytes - 14 * packets)) / seconds, perCpuSecond: packets / cpu };
}

async function passes(line) {
  const test = inside(near, `${AVAILKIT} test ${line}`);
  return (await test.ended) === 0;
}

/** To 5%, and held twice. */
async function highest(isHeld) {
  let [low, high] = [10, 10_000];
  while (high / low > 1.05) {
    const rate = Math.round(Math.sqrt(low * high) * 10) / 10;
    if ((await isHeld(rate)) && (await isHeld(rate))) low = rate;
    else high = rate;
  }
  return Number(low.toPrecision(3));
}

spawnSync('bash', [pathOf('../lab/install-peers.sh')], { stdio: 'inherit' });
try {
  for (const space of [near, far]) ip(`netns add ${space}`);
  ip(`-n ${near} link add uni type veth peer name uni netns ${far}`);
  for (const [space, address] of [
    [near, '10.12.0.1'],
    [far, FAR],
  ]) {
    ip(`-n ${space} addr add ${address}/24 dev uni`);
    ip(`-n ${space} link set uni up`);
  }
  const reflector = inside(far, `${AVAILKIT} reflect --listen ${TARGET} --load-rate 10Gbit/s`);
  const iperf = inside(far, `iperf3 --server --bind ${FAR} --forceflush`);
  await Promise.all([reflector.printed(/Taking part/), iperf.printed(/listening/)]);

  const rows = [];
  for (const [megabits, size] of [
    [10, 1500],
    [100, 1500],
    [500, 1500],
    [1000, 1500],
    [50, 110],
  ]) {
    const length = `${SECONDS + 6}`;
    const ours = await watch(
      inside(
        near,
        `${AVAILKIT} test capacity ${TARGET} --rate ${megabits}Mbit/s --size ${size} --duration ${length}s`,
      ),
      reflector,
    );
    const payload = size - 28;
    const theirs = await watch(
      inside(
        near,
        `iperf3 --client ${FAR} --udp --bitrate ${Math.round((megabits * 1e6 * payload) / size)} --length ${payload} --window 2M --time ${length}`,
      ),
      iperf,
    );
    const error = ({ rate }) => `${(100 * (rate / (megabits * 1e6) - 1)).toFixed(2)}%`;
    rows.push({
      'Mbit/s': megabits,
      'IP bytes': size,
      'pace off by': error(ours),
      "iperf3's": error(theirs),
      'packets per CPU-second': Math.round(ours.perCpuSecond),
      'of iperf3': Math.round(theirs.perCpuSecond),
      ratio: Number((ours.perCpuSecond / theirs.perCpuSecond).toFixed(2)),
    });
  }
  console.table(rows);

  const limits = [];
  for (const frameSize of flags.sizes.split(',').filter(Boolean).map(Number)) {
    const holds = (isBothWays) => (rate) => {
      const service = {
        name: 'load',
        cir: `${rate}Mbit/s`,
        cbs: Math.round(rate * 2000),
        frameSize,
        accept: { loss: 0 },
      };
      const backward = isBothWays ? {} : { cir: '1Mbit/s', cbs: '10kB' };
      const profile = {
        target: TARGET,
        port: '100Gbit/s',
        tests: ['performance'],
        duration: '5s',
        wait: '200ms',
        services: [{ ...service, backward }],
      };
      writeFileSync(pathIn(folder, 'profile.yaml'), JSON.stringify(profile));
      return passes(`activation ${pathIn(folder, 'profile.yaml')}`);
    };
    limits.push({
      'frame bytes': frameSize,
      'one way, Mbit/s': await highest(holds(false)),
      'both ways': await highest(holds(true)),
    });
  }
  console.table(limits);
} finally {
  await stopAll();
  for (const space of [near, far]) ip(`netns delete ${space}`);
  rmSync(folder, { recursive: true });
}
