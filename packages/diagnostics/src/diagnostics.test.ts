import { createSocket } from 'node:dgram';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { stamp } from '../../../plugins/adapter-probes/src/tools.ts';
import {
  closedPort,
  reflector,
  stall,
  tcpServer,
  udpServer,
  webServer,
} from '../../../plugins/adapter-probes/test/support.js';
import { spacingOf } from './categories/connection.ts';
import { loopbackBudget } from './categories/loopback.ts';
import { allowing, Job, readTest } from './index.ts';
import { namedPattern } from './patterns.ts';

function start(category, request = {}, surroundings = {}) {
  const job = new Job(readTest({ category, ...request }), {
    isAllowed: allowing(['127.0.0.1']),
    ...surroundings,
  });
  onTestFinished(() => job.stop('the test of it ended'));
  return job;
}
const run = (...given) => start(...given).finished;
const statesOf = ({ transitions }) => transitions.map(({ state }) => state).join(' ');
const reaches = (job, state) =>
  vi.waitUntil(() => job.record.state === state, { timeout: 10_000, interval: 5 });
const echo = async (change = (data) => data) =>
  `udp://${await udpServer((data, reply) => reply(change(data)))}`;
const silent = async () => `udp://${await udpServer(() => {})}`;
/** Answers each datagram after the next of these many milliseconds. */
const slowEcho = async (...delays) =>
  `udp://${await udpServer(
    (data, reply) =>
      void sleep(delays.shift())
        .then(() => reply(data))
        .catch(() => {}),
  )}`;

test.each([
  ['pn11', 'ffe00c078331', 2047],
  ['pn15', 'fffe00040018', 32_767],
  ['pn20', 'fffff0000700', 1_048_575],
])('%s begins %s, and repeats after %i bits', (name, first, period) => {
  const bytes = namedPattern(name)(Math.ceil(period / 8) + 8);
  const bitsFrom = (bit) =>
    Array.from({ length: 48 }, (_, place) => (bytes[(bit + place) >> 3] >> (7 - ((bit + place) % 8))) & 1);
  expect([bytes.toString('hex', 0, 6), bitsFrom(period)]).toEqual([first, bitsFrom(0)]);
});

test("§7.4.2.2's bound on a loopback, and the spacing of Y.1540's maximised probe", () => {
  expect(loopbackBudget(3, 2000, 100, 500)).toEqual({ printed: 6100, needed: 7300 });
  expect(spacingOf(576, 1e6)).toBe(4.608);
});

test('connectivity: accepted, refused and silent', async () => {
  expect(await run('connectivity', { target: await tcpServer(() => {}) })).toMatchObject({
    outcome: 'pass',
    figures: { establishmentSeconds: expect.any(Number) },
  });
  expect(await run('connectivity', { target: await closedPort() })).toMatchObject({
    outcome: 'fail',
    cause: 'connection refused',
    figures: { elapsedSeconds: expect.any(Number) },
  });
  expect(await run('connectivity', { target: await silent(), timeout: '2s' })).toMatchObject({
    outcome: 'timed-out',
    timeoutSeconds: 2,
  });
  expect((await run('connectivity', { target: `stamp://${(await reflector()).address}` })).outcome).toBe(
    'pass',
  );
  expect(await run('connectivity', { target: '192.0.2.1:80' })).toMatchObject({
    outcome: 'premature-termination',
    cause: expect.stringContaining('not among'),
  });
});

const FOUR_BYTES = { pattern: 'incrementing', size: 4 };
const damaged = () => echo(() => Buffer.from('00010383', 'hex'));

test('data integrity: damage, a slow echo, a stream and HTTP', async () => {
  expect(await run('data-integrity', { target: await damaged(), ...FOUR_BYTES })).toMatchObject({
    outcome: 'fail',
    figures: {
      bitErrors: 2,
      bitErrorRatio: 0.0625,
      firstBadOffset: 2,
      sent: 'hex:00010203',
      received: 'hex:00010383',
    },
  });
  expect(
    await run('data-integrity', { target: await slowEcho(1500), maxRoundTrip: '200ms', timeout: '10s' }),
  ).toMatchObject({ outcome: 'fail', cause: 'unit 1 was not back within its threshold' });
  for (const target of [
    await tcpServer((socket) => socket.pipe(socket)),
    `http://${await webServer((request, response) => request.pipe(response))}`,
  ]) {
    expect(await run('data-integrity', { target, size: 60_000, count: 3 })).toMatchObject({
      outcome: 'pass',
      figures: { units: 3 },
    });
  }
});

test('loopback: a threshold must be exceeded, and a late pattern stops the test', async () => {
  const under = async (threshold) =>
    (await run('loopback', { target: await damaged(), ...FOUR_BYTES, count: 1, threshold })).outcome;
  expect([await under('2bits'), await under('1bit')]).toEqual(['pass', 'fail']);
  expect(
    await run('loopback', {
      target: await slowEcho(20, 100, 5000, 0),
      count: 4,
      interval: '1ms',
      loopbackTimeout: '800ms',
    }),
  ).toMatchObject({
    ...{ outcome: 'fail', cause: 'loopback timeout exceeded' },
    figures: { sent: 3, returned: 2 },
  });
});

test('loopback: a percentage is of what was planned, so one early loss may be borne', async () => {
  let count = 0;
  const target = `udp://${await udpServer((data, reply) => count++ > 0 && reply(data))}`;
  const record = await run('loopback', {
    target,
    count: 10,
    interval: '1ms',
    loopbackTimeout: '500ms',
    tolerateLoss: true,
    threshold: '10%',
    timeout: '4s',
  });
  expect(record).toMatchObject({
    outcome: 'pass',
    figures: { returned: 9, erroredUnits: 1 },
    warnings: [expect.stringContaining('does not allow for')],
  });
});

test('connection: each direction is judged by itself', async () => {
  const losing = (way) => {
    let replies = 0;
    return udpServer((packet, reply) => {
      const isLost = packet.readUInt32BE(0) % 10 === 5;
      if (isLost && way === 'forward') return;
      const answer = stamp.reflection(packet, replies++, Date.now(), Date.now, {});
      if (!isLost) reply(answer);
    });
  };
  const stream = { duration: '460ms', rate: '1Mbit/s', wait: '500ms', reflector: 'stateful' };
  const records = await Promise.all(
    [
      ['forward', {}],
      ['backward', {}],
      ['backward', { direction: 'both' }],
      ['backward', { reflector: 'auto' }],
      ['forward', { threshold: '10%' }],
    ].map(async ([way, more]) => run('connection', { ...stream, target: await losing(way), ...more })),
  );
  expect(records.map(({ outcome }) => outcome)).toEqual(['fail', 'pass', 'fail', 'inconclusive', 'pass']);
  expect(records[1].figures).toMatchObject({ sent: 100, forwardErrorRatio: 0, backwardErrorRatio: 0.1 });
});

test('protocol integrity: received, wrong and missing', async () => {
  const target = await tcpServer((socket) =>
    socket.on('data', (data) => data.includes('A') && socket.write('ok\n')).write('hello\n'),
  );
  const ending = async (last) =>
    (
      await run('protocol-integrity', {
        target,
        steps: [{ expect: 'hello\n' }, { send: 'x', wait: '10ms' }, last],
      })
    ).reports.map(({ figures }) => figures);
  expect((await ending({ send: { hex: '41' }, expect: 'ok' })).map(({ status }) => status)).toEqual([
    'received',
    'sent',
    'received',
  ]);
  expect((await ending({ send: 'A', expect: 'fine', within: '500ms' })).at(-1)).toMatchObject({
    status: 'wrong',
    actual: 'ok\n',
  });
  expect((await ending({ send: 'B', expect: 'ok', within: '100ms' })).at(-1).status).toBe('missing');
  expect(() => readTest({ category: 'protocol-integrity', target, steps: [{ send: 'A' }] })).toThrow(
    'either expect',
  );
});

test('a reply that is kept does not repeat what was sent', async () => {
  const { figures } = await run('protocol-integrity', {
    target: await echo(),
    steps: [{ send: 'PASS a-password', expect: '230' }],
  });
  expect(figures.actual).toBe('PASS [sent]');
});

test('resource boundary: a wrong signal abandons the list, more lists may follow, and it is always inconclusive', async () => {
  const [out, onward] = [Number((await closedPort()).split(':')[1]), createSocket('udp4')];
  onTestFinished(() => void onward.close());
  const passOn = (signal) => onward.send(signal, out, '127.0.0.1');
  const target = `udp://${await udpServer((data) => passOn(data.includes('A') ? 'C' : data))}`;
  const job = start('resource-boundary', {
    points: [
      { name: 'in', target },
      { name: 'out', listen: `udp://127.0.0.1:${out}` },
    ],
    events: [
      { at: 'in', send: 'A' },
      { id: 2, at: 'out', receive: 'B' },
      { at: 'in', send: 'never' },
    ],
  });
  const reported = (count) => vi.waitUntil(() => job.record.reportCount === count, 10_000);
  await reported(1);
  passOn('D');
  await reported(2);
  job.supply([
    { at: 'in', send: 'E' },
    { at: 'out', receive: 'E' },
  ]);
  job.supply([{ at: 'out', receive: 'F', wait: '10ms' }]);
  expect(() => job.supply([{ at: 'out', send: 'G' }])).toThrow('only listens');
  await reported(4);
  job.terminate();
  expect(await job.finished).toMatchObject({
    outcome: 'inconclusive',
    reports: [
      { kind: 'wrongSignalReceived', figures: { event: '2', at: 'out', signal: 'C' } },
      { kind: 'unexpected', figures: { signal: 'D' } },
      { kind: 'passed' },
      { kind: 'waitDurationTimerExpired', figures: { event: '1' } },
    ],
  });
});

test("self test: each phase is reported, with a host's own and its advice", async () => {
  const record = await run('self-test', {}, { phases: { store: async () => 'the disk is full' } });
  expect(record.reports.map(({ figures }) => `${figures.phase} ${figures.outcome}`)).toEqual([
    'clock pass',
    'scheduling pass',
    'sockets pass',
    'definitions pass',
    'store fail',
  ]);
  expect(record).toMatchObject({ outcome: 'fail', cause: 'store: the disk is full' });
});

test('infrastructure: three transitions that take longer than the timeout are timed out', async () => {
  const [short, long] = await Promise.all(
    ['1250ms', '2500ms'].map((timeout) => run('infrastructure', { step: '500ms', timeout })),
  );
  expect([short.outcome, long.outcome]).toEqual(['timed-out', 'pass']);
  expect(statesOf(long)).toBe('idle initializing testing suspended testing terminating finished');
});

test('a test waits for its start time, reports as it goes, and sends nothing while it is suspended', async () => {
  let count = 0;
  const startAt = new Date(Date.now() + 300).toISOString();
  const job = start('loopback', {
    target: await echo((data) => (count++, data)),
    count: 10_000,
    interval: '5ms',
    reportEvery: '100ms',
    startAt,
  });
  expect(() => job.resume()).toThrow('The test is idle, and cannot be resumed');
  await vi.waitUntil(() => job.record.reportCount > 1, 10_000);
  job.suspend();
  await sleep(100);
  const held = count;
  await sleep(200);
  expect(count).toBe(held);
  job.resume();
  await vi.waitUntil(() => count > held, 10_000);
  job.terminate();
  const record = await job.finished;
  expect([record.outcome, statesOf(record)]).toEqual([
    'premature-termination',
    'idle initializing testing suspended testing terminating finished',
  ]);
  expect([
    Date.parse(record.transitions[1].at) >= Date.parse(startAt) - 2,
    record.figures.sent >= held,
    record.reports[0].kind,
  ]).toEqual([true, true, 'progress']);
  expect(() => job.terminate()).toThrow('The test is finished');
});

test('the timeout runs on while a test is suspended, and a stop time ends one', async () => {
  const job = start('infrastructure', { step: '50ms', timeout: '200ms' });
  job.suspend();
  expect(statesOf(await job.finished)).toBe('idle suspended terminating finished');
  expect(job.record.outcome).toBe('timed-out');
  expect(
    await run('infrastructure', { step: '1m', stopAt: new Date(Date.now() + 200).toISOString() }),
  ).toMatchObject({ outcome: 'premature-termination', cause: 'its stop time came' });
});

test('an intrusive test has its target to itself', async () => {
  const [target, surroundings] = [await echo(), { locks: new Map() }];
  const first = start('loopback', { target, count: 10_000 }, surroundings);
  await reaches(first, 'testing');
  const [waiting, rejected, regardless] = ['wait', 'reject', 'test'].map((ifBusy) =>
    start('data-integrity', { target, ifBusy }, surroundings),
  );
  expect([
    (await rejected.finished).outcome,
    (await regardless.finished).outcome,
    waiting.record.state,
  ]).toEqual(['premature-termination', 'pass', 'idle']);
  first.terminate();
  expect([(await waiting.finished).outcome, surroundings.locks.size]).toEqual(['pass', 0]);
});

test("a stall of this host is not the target's time-out", async () => {
  const job = start('connectivity', { target: await silent(), timeout: '300ms' });
  await reaches(job, 'testing');
  stall(400);
  expect((await job.finished).outcome).toBe('inconclusive');
});

test('isolate says where the fault lies', async () => {
  const [well, ill] = await Promise.all(
    [200, 503].map(
      async (status) => `http://${await webServer((_, response) => response.writeHead(status).end())}`,
    ),
  );
  const [near, dead] = [await tcpServer(() => {}), await silent()];
  let count = 0;
  const lossy = `udp://${await udpServer((data, reply) => count++ % 5 && reply(data))}`;
  const cases = [
    [{ target: well, edge: (await reflector()).address }, null],
    [{ target: ill }, 'service'],
    [{ target: `http://${await closedPort()}` }, 'port'],
    [{ target: well.replace('http', 'https') }, 'tls'],
    [{ target: well, edge: lossy, stepTimeout: '700ms' }, 'edge'],
    [{ target: await silent(), via: [near, dead], stepTimeout: '2s' }, 'path'],
  ];
  const records = await Promise.all(cases.map(([request]) => run('isolate', request)));
  expect(records.map(({ figures }) => figures.faultAt)).toEqual(cases.map(([, faultAt]) => faultAt));
  expect(records[0].reports.map(({ figures }) => `${figures.step} ${figures.category}`)).toEqual([
    '1 infrastructure',
    '2 self-test',
    '3 connectivity',
    '4 loopback',
    '5 self-test',
  ]);
  expect(records[5].cause).toContain(`between tcp://${near} and ${dead}`);
  expect(
    await run('isolate', { target: well }, { phases: { clock: async () => 'it is wrong' } }),
  ).toMatchObject({ outcome: 'inconclusive', figures: { faultAt: 'prober' } });
});
