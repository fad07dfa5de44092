import { expect, test } from 'vitest';
import { webServer } from '../../../../plugins/adapter-probes/test/support.js';
import { allowing, Job, readTest } from '../index.ts';
import { SETTINGS } from './settings.ts';
import { note, preTest, rateBetween, throughputOf, windowLimit } from './throughput.ts';

test('connections are counted until the first of them ends', () => {
  const logs = [
    [[7000, 7e6]],
    [
      [6000, 3e6],
      [8000, 5e6],
    ],
  ];
  expect(throughputOf(logs) / 1e6).toBeCloseTo(12.571, 3);
  expect(rateBetween(logs, 6000, 7000)).toBe(16e6);
});

test('a log stays short, and keeps its total', () => {
  const log = [];
  for (let time = 1; time <= 10_000; time++) note(log, time / 10, 3);
  expect([log.length < 120, log.at(-1)]).toEqual([true, [1000, 30_000]]);
});

test('five blocks of a pre-test are 124 KB', async () => {
  let left = 5;
  const sizes = await preTest(
    SETTINGS.chunk.parse(undefined),
    async () => left--,
    () => left > 0,
  );
  expect(sizes.reduce((a, b) => a + b)).toBe(124 * 1024);
});

test("the phases' defaults are those of Figure 8", () => {
  const [warmUp, duration, pings, interval] = ['preTest', 'duration', 'pings', 'pingWait'].map((name) =>
    SETTINGS[name].parse(undefined),
  );
  expect([warmUp, (pings * interval) / 2, duration]).toEqual([2000, 2500, 7000]);
});

test('Y.1540 X.5: three windows of 796,666 bytes allow 956 Mbit/s at 20 ms', () =>
  expect(windowLimit(3, 796_666, 20) / 1e6).toBeCloseTo(956, 2));

const BRIEFLY = {
  category: 'speed',
  duration: '1s',
  preTest: '100ms',
  pings: 2,
  pingWait: '10ms',
  stall: '500ms',
};
const measure = (request) =>
  new Job(readTest({ ...BRIEFLY, ...request }), { isAllowed: allowing(['127.0.0.1']) }).finished;

test('a small file and an address that takes uploads are measured by what they moved, with a warning', async () => {
  const moved = { GET: 0, POST: 0 };
  const address = await webServer((request, response) => {
    const isTimed = request.method === 'GET' && !request.headers.range;
    request.on('data', ({ length }) => (moved.POST += length));
    request.on('end', () =>
      setTimeout(() => ((moved.GET += isTimed ? 50_000 : 0), response.end(Buffer.alloc(50_000))), 20),
    );
  });
  const { figures, warnings } = await measure({
    target: `http://${address}/file`,
    upload: `http://${address}/sink`,
    preTest: '0s',
    stall: '10s',
  });
  expect(figures.downlinkBitsPerSecond / (8 * moved.GET)).toBeGreaterThan(0.7);
  expect(figures.downlinkBitsPerSecond).toBeLessThanOrEqual(8 * moved.GET);
  expect(figures.uplinkBitsPerSecond).toBeGreaterThan(0);
  expect(figures.uplinkBitsPerSecond).toBeLessThanOrEqual(8 * moved.POST);
  expect(warnings).toContainEqual(expect.stringMatching(/fetched many times/));
});

test.each([
  [/answered 404$/, (response) => response.writeHead(404).end()],
  [/redirects to$/, (response) => response.writeHead(302, { location: '/else' }).end()],
  [/is compressed/, (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end('x')],
  [/stalled/, (response) => response.write('x')],
])('a file fails, saying %s', async (cause, answer) => {
  const target = `http://${await webServer((_, response) => answer(response))}`;
  expect(await measure({ target })).toMatchObject({
    outcome: 'fail',
    cause: expect.stringMatching(cause),
    figures: { downlinkBitsPerSecond: null },
  });
});

test('an upload that is answered unread is not timed', async () => {
  const address = await webServer((request, response) => {
    if (request.method !== 'POST') return void setTimeout(() => response.end('x'), 20);
    request.on('data', () => request.pause());
    response.end();
  });
  const record = await measure({
    target: `http://${address}/`,
    upload: `http://${address}/`,
    chunk: '16MiB',
    stall: '10s',
  });
  expect(record).toMatchObject({
    cause: expect.stringMatching(/before it had been read/),
    figures: { uplinkBitsPerSecond: null },
  });
});
