// Calls through the built command and server.
import { once } from 'node:events';
import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { parse } from 'csv-parse/sync';
import { afterAll, expect, test } from 'vitest';
import { callRecords } from '../examples/call-records.js';
import { availkit, example, outputOf, reportOn, root, scratchFolder } from './support/cli.js';
import { describedBy } from './support/openapi.js';
import { eventually, serve, stopAll } from './support/server.js';

const folder = scratchFolder();
const CALLS = example('simulated-calls.csv.gz');
const trafficOf = (...args) => JSON.parse(availkit(['traffic', '--json', ...args]).stdout);
afterAll(stopAll);

test('hourly totals are those of SQL, in a file that is large enough for two threads', () => {
  const file = join(folder, 'large.csv');
  writeFileSync(
    file,
    [...callRecords({ calls: 100_000, start: 1_772_323_200, perDay: 50_000, callers: 500 })].join(''),
  );
  const names =
    'bids seizures answered busy noAnswer overflow congestion networkFailures conversationSeconds volumeSeconds'.split(
      ' ',
    );
  const rows = parse(availkit(['traffic', file, '--accumulation', '1h', '--csv', '-']).stdout, {
    columns: true,
  });
  expect(
    rows.map((row) => [Date.parse(row.start) / 3_600_000, ...names.map((name) => Number(row[name]))]),
  ).toEqual(JSON.parse(outputOf(process.execPath, [join(root, 'test/bench/duckdb-traffic.js'), file])));
});

test("the example's report shows the carrier that failed, its cause and the hours", () => {
  const [, south] = reportOn([CALLS, '--by', 'trunkGroup']).results.filter(({ labels }) => labels.trunkGroup);
  expect(south.traffic.causes.find(({ isFailure }) => isFailure)).toMatchObject({
    cause: 'CONGESTION',
    result: 'congestion',
  });
  expect(south.traffic.byHour.toSorted((a, b) => b.failures - a.failures)[0].hour).toBe(10);
  expect(availkit(['analyze', CALLS]).stdout).toMatch(
    /Busy hour +from 1\d:.*Hour +Erlangs.*CONGESTION +congestion +yes/s,
  );
});

test.each([
  [[CALLS, '--by', 'carrier'], /not one of trunkGroup, destination, lineGroup/],
  [[CALLS, '--type', '17'], /no traffic of such an object.*--types/],
  [[CALLS, '--days', '2020-01-01'], /no recording period/],
  [[example('simulated-counts.csv')], /how long a call lasted. Pass --column end=NAME/],
])('traffic %j is refused', (args, message) => {
  expect(availkit(['traffic', ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test('a server follows calls through rotation and a restart, and measures them as the command does', async () => {
  const received = [];
  let answers = 0;
  const hook = createServer(async (request, response) => {
    const body = await json(request);
    if (answers++ > 0) received.push(body);
    response.writeHead(answers > 1 ? 200 : 503).end();
  }).listen(0, '127.0.0.1');
  await once(hook, 'listening');
  const [data, config, master] = ['data', 'availkit.yaml', 'Master.csv'].map((name) => join(folder, name));
  const agreement = {
    name: 'voice',
    period: { calendar: 'day' },
    objectives: [{ parameter: 'networkEffectivenessRatio', atLeast: 0.99 }],
  };
  writeFileSync(
    config,
    JSON.stringify({
      retention: '3650d',
      metrics: { interval: '1s' },
      measurements: { webhooks: [{ url: `http://127.0.0.1:${hook.address().port}/outputs` }] },
      agreements: [agreement],
      adapters: { calls: { timeZone: 'UTC', follow: [{ file: 'Master.csv', subject: 'pbx' }] } },
    }),
  );
  const lines = String(gunzipSync(readFileSync(CALLS))).split(/(?<=\n)/);
  writeFileSync(master, lines.slice(0, 1000).join(''));
  let server = await serve(data, ['--config', config]);
  const described = describedBy(await server.get('/api/v1/openapi.json'));
  const get = async (path) => described(path, await server.get(path));
  const post = (path, body) =>
    server.post(`/api/v1/measurements${path}`, body && JSON.stringify(body), 'application/json');
  const hasBids = (bids) =>
    eventually(
      async () =>
        (await server.get('/api/v1/traffic?accumulation=1d')).objects[0].total.parameters.bids === bids,
    );
  await hasBids(1000);

  const TRUNKS = {
    name: 'trunks',
    type: 21,
    circuits: 8,
    from: '2026-03-02',
    to: '2026-03-04',
    hours: [{ from: '10:00', to: '12:00' }],
    accumulation: '30m',
  };
  const output = {
    at: ['18:00'],
    exceptions: [{ indicator: 'networkEffectivenessRatio', below: '50%', minBids: 10 }],
  };
  expect(await (await post('', { ...TRUNKS, output })).json()).toMatchObject({
    measurements: [{ name: 'trunks', state: 'defined' }],
  });
  expect((await post('', TRUNKS)).status).toBe(409);
  expect(await (await post('', { ...TRUNKS, accumulation: '45m' })).json()).toEqual({
    error: expect.stringContaining('must divide'),
  });

  await server.stop();
  appendFileSync(master, lines.slice(1000, 2000).join(''));
  renameSync(master, `${master}.1`);
  writeFileSync(master, lines.slice(2000).join(''));
  server = await serve(data, ['--config', config]);
  await hasBids(3000);

  const period = ['--from', '2026-03-02', '--to', '2026-03-04'];
  const flags = [
    ...period,
    '--type',
    '21',
    '--circuits',
    '8',
    '--hours',
    '10:00-12:00',
    '--accumulation',
    '30m',
  ];
  const { objects } = trafficOf(CALLS, '--subject', 'pbx', ...flags);
  expect(trafficOf('--url', server.url, ...flags).objects).toEqual(objects);
  const [ofServer] = (await get('/api/v1/report?from=2026-03-02&to=2026-03-04&agreement=none')).results;
  expect(ofServer).toEqual(reportOn([CALLS, '--subject', 'pbx', ...period]).results[0]);
  const { results } = await get('/api/v1/report?from=2026-03-02&to=2026-03-04');
  expect(results.map(({ verdict }) => verdict.objectives[0].value < 0.99)).toEqual([false, true]);

  expect((await server.request('/api/v1/measurements/results?name=trunks')).status).toBe(409);
  await post('/start?name=trunks');
  expect((await get('/api/v1/measurements/results?name=trunks')).objects).toEqual(objects);
  await eventually(() => received.length === 2);
  const { outputs } = await get('/api/v1/measurements/outputs?name=trunks');
  expect(outputs).toEqual(received);
  expect(outputs).toMatchObject([
    {
      number: 1,
      reason: 'exception',
      exceptions: [{ object: 'SIP/south', start: '2026-03-03T10:30:00Z', value: 0 }],
    },
    { number: 2, reason: 'scheduled', report: { objects } },
  ]);

  const states = async () => (await get('/api/v1/measurements')).measurements.map(({ state }) => state);
  await post('?start=true', { name: 'always' });
  await post('?start=true', { name: 'later', from: '2199-01-01' });
  expect(await states()).toEqual(['recording', 'scheduled', 'finished']);
  await post('/stop?name=always');
  await post('/delete?name=trunks');
  expect(await states()).toEqual(['defined', 'scheduled']);
  expect((await server.request('/api/v1/measurements/outputs?name=trunks')).status).toBe(404);
  await server.stop();
  hook.close();

  const store = await (
    await DuckDBInstance.create(join(data, 'availkit.duckdb'), { access_mode: 'READ_ONLY' })
  ).connect();
  const sql = `SELECT count(*) FILTER (regexp_matches(concat(cause, reference, "call"), '555\\d{4}"|/1\\d\\d')), count(DISTINCT "user"), min("user") > 100000,
    (SELECT count(*) FROM documents WHERE shelf = 'measurement-outputs') FROM attempts`;
  expect((await store.runAndReadAll(sql)).getRows()).toEqual([[0n, 60n, true, 0n]]);
  store.closeSync();
});
