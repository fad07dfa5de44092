// Capacity and speed through the kernel's shaper, beside iperf3.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { FAR, FAR_V6, labCircuit, TARGET, words } from './circuit.js';

const lab = labCircuit();
const shaper = (megabits) => `tbf rate ${megabits}mbit burst ${Math.max(5000, 500 * megabits)} latency 50ms`;
/** The shaper also counts 14 bytes of Ethernet. */
const atIpLayer = (megabits) => (megabits * 1e6 * 1250) / 1264;
const errorOf = (found, truth) => Math.abs(found / truth - 1);

/** What iperf3's server received, at the IP layer, of a fifth more than the shaper passes. */
async function byIperf3(megabits) {
  const server = lab.far.launch(words(`iperf3 --server --one-off --bind ${FAR} --forceflush`));
  await server.printed(/listening/);
  const { stdout } = lab.near.run(
    words(
      `iperf3 --client ${FAR} --udp --bitrate ${1.2 * megabits}M --length 1222 --window 2M --time 3 --json`,
    ),
  );
  await server.ended;
  return (JSON.parse(stdout).end.sum_received.bits_per_second * 1250) / 1222;
}

test.each([5, 50, 500])(
  'the capacity of a shaper of %d Mbit/s is found to within 5%, with the defaults',
  async (megabits) => {
    lab.queue(shaper(megabits), ['forward']);
    const { outcome, cause, capacityBitsPerSecond, figures, reports } = await lab.test(`capacity ${TARGET}`)
      .record;
    const beside = await byIperf3(megabits);
    console.log(
      `${megabits} Mbit/s: availkit ${capacityBitsPerSecond / 1e6}, iperf3 ${(beside / 1e6).toFixed(2)}`,
    );

    expect(outcome, cause).toBe('pass');
    expect(errorOf(capacityBitsPerSecond, megabits * 1e6)).toBeLessThan(0.05);
    expect(errorOf(capacityBitsPerSecond, atIpLayer(megabits))).toBeLessThan(0.02);
    expect(errorOf(capacityBitsPerSecond, beside)).toBeLessThan(0.05);
    expect(figures).toMatchObject({ isLowerBound: false, searchSeconds: 10 });
    expect(reports).toHaveLength(10);
  },
);

test('each direction has its own capacity: backward, by Type C, in three flows over IPv6, and verified', async () => {
  lab.queue(shaper(5), ['forward']);
  lab.queue(shaper(50), ['backward']);
  const { outcome, cause, figures } = await lab.test(
    `capacity [${FAR_V6}]:8620 --direction backward --search C --flows 3 --duration 3s --preamble 0s --verify`,
  ).record;
  expect(outcome, cause).toBe('pass');
  expect(errorOf(figures.capacityBitsPerSecond, atIpLayer(50))).toBeLessThan(0.02);
  expect(figures).toMatchObject({ isVerified: true, fixedRateLossRatio: 0 });
  expect(figures.udpPayloadBitsPerSecond / figures.capacityBitsPerSecond).toBeCloseTo(1202 / 1250, 9);
});

test('a path that is faster for its first megabytes has two modes', async () => {
  lab.queue('tbf rate 20mbit burst 8mb peakrate 60mbit mtu 30000 latency 50ms', ['forward']);
  const { figures } = await lab.test(`capacity ${TARGET} --duration 5s --preamble 0s --bimodal 3`).record;
  expect(figures.firstModeBitsPerSecond).toBeGreaterThan(40e6);
  expect(errorOf(figures.secondModeBitsPerSecond, atIpLayer(20))).toBeLessThan(0.05);
});

test('a fixed rate above the capacity is not verified, and a capacity below what is wanted fails', async () => {
  lab.queue(shaper(5), ['forward']);
  expect(await lab.test(`capacity ${TARGET} --rate 5.1Mbit/s --duration 2s`).record).toMatchObject({
    outcome: 'fail',
    cause: expect.stringMatching(/queue filled|loss ratio/),
  });
  expect(
    await lab.test(`capacity ${TARGET} --at-least 6Mbit/s --duration 2s --preamble 0s`).record,
  ).toMatchObject({
    outcome: 'fail',
    cause: 'the capacity is below 6 Mbit/s',
  });
});

test('a rate that the host cannot send is inconclusive, and the path is not blamed', async () => {
  const record = await lab.test(`capacity ${TARGET} --rate 1Gbit/s --size 68 --duration 1s`).record;
  expect(record).toMatchObject({
    outcome: 'inconclusive',
    cause: expect.stringMatching(/could not (send|receive)/),
  });
});

test("drops by the receiver's own socket are inconclusive", async () => {
  const running = lab.test(`capacity ${TARGET} --rate 900Mbit/s --duration 3s`);
  await running.printed(/until 1 s/);
  lab.reflector.signal('SIGSTOP');
  await setTimeout(500);
  lab.reflector.signal('SIGCONT');
  expect(await running.record).toMatchObject({
    outcome: 'inconclusive',
    cause: expect.stringMatching(/^the far end could not receive so fast: its own socket dropped/),
  });
});

test.each([
  ['forward', 'near', ''],
  ['backward', 'far', ''],
  ['forward', 'near', 'oifname forward'],
  ['backward', 'far', 'oifname forward'],
])('a %s load from the %s end stops within a second of a cut (%s)', async (direction, sender, which) => {
  const running = lab.test(`capacity ${TARGET} --rate 20Mbit/s --duration 30s --direction ${direction}`);
  await running.printed(/until 1 s/);
  lab.rule(`${which} drop`.trim());
  const atCut = lab.packetsFrom(sender);
  const { outcome, figures } = await running.record;
  await setTimeout(500);
  // It sends 2,000 packets a second.
  expect(lab.packetsFrom(sender) - atCut).toBeLessThan(2000);
  expect(outcome).toBe('premature-termination');
  expect(errorOf(figures.receivedBitsPerSecond, 20e6)).toBeLessThan(0.05);
});

test('packets too large for the path, and a UDP port that is shut, are each named', async () => {
  lab.rule('meta length gt 1000 udp dport 8621 drop');
  expect((await lab.test(`capacity ${TARGET} --duration 1s --preamble 0s`).record).cause).toMatch(
    /no packet of 1250 bytes came through/,
  );
  expect((await lab.test(`capacity ${TARGET} --size 2000`).record).cause).toMatch(
    /does not take packets so large/,
  );
  lab.rule('udp dport 8621 drop');
  expect((await lab.test(`capacity ${TARGET}`).record).cause).toMatch(
    /no test packet passed to and from the far end's UDP port 8621/,
  );
});

/** Of TCP with time stamps, in frames of 1,514 bytes. */
const ofTcp = (megabits) => (megabits * 1e6 * 1448) / 1514;
const BRIEFLY = '--duration 3s --pre-test 500ms --pings 2';

test("a speed test gives TCP's throughput each way", async () => {
  lab.queue(shaper(20), ['forward']);
  lab.queue(shaper(100), ['backward']);
  const { outcome, cause, figures } = await lab.test(`speed ${TARGET} ${BRIEFLY}`).record;
  expect(outcome, cause).toBe('pass');
  expect(errorOf(figures.downlinkBitsPerSecond, ofTcp(100))).toBeLessThan(0.05);
  expect(errorOf(figures.uplinkBitsPerSecond, ofTcp(20))).toBeLessThan(0.05);
  expect(figures).toMatchObject({
    scope: 'network',
    measures: 'TCP throughput, not capacity',
    publicAddress: '10.11.0.1',
  });
});

test('and of a file on nginx', async () => {
  writeFileSync(join(lab.folder, 'large.bin'), Buffer.alloc(30e6));
  writeFileSync(
    join(lab.folder, 'nginx.conf'),
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; server { listen ${FAR}:8080; root ${lab.folder}; } }`,
  );
  const nginx = lab.far.launch([
    'nginx',
    '-p',
    lab.folder,
    '-c',
    'nginx.conf',
    '-e',
    'stderr',
    '-g',
    'error_log stderr notice;',
  ]);
  await nginx.printed(/getrlimit/);
  lab.queue(shaper(50), ['backward']);
  const { outcome, cause, figures } = await lab.test(`speed http://${FAR}:8080/large.bin ${BRIEFLY}`).record;
  expect(outcome, cause).toBe('pass');
  expect(errorOf(figures.downlinkBitsPerSecond, ofTcp(50))).toBeLessThan(0.05);
  expect(figures).toMatchObject({ scope: 'Internet resource', uplinkBitsPerSecond: null });
});
