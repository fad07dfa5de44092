// Tables of tests, the built command, and a server's estimates.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { fromFiles } from '../packages/cli/src/estimate/estimate.ts';
import { createProgram } from '../packages/cli/src/program.ts';
import { formatRange } from '../packages/report/src/estimates.ts';
import { availkit, example, scratchFolder } from './support/cli.js';
import { describedBy } from './support/openapi.js';
import { serve, stopAll } from './support/server.js';

const folder = scratchFolder();
afterAll(stopAll);

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

/** What the command prints, when it is run in this process. */
async function printed(...args) {
  const [out, err] = [process.stdout, process.stderr].map((stream) =>
    vi.spyOn(stream, 'write').mockReturnValue(true),
  );
  try {
    await createProgram().parseAsync(args, { from: 'user' });
    return out.mock.calls.map(([text]) => text).join('');
  } finally {
    for (const spy of [out, err]) spy.mockRestore();
  }
}

const timeOf = (index) => new Date(Date.UTC(2026, 0, 13, 7 * index)).toISOString();
const tableOf = (header, rows) =>
  [`time,${header}`, ...rows.map((row, index) => `${timeOf(index)},${row}`)].join('\n');
const estimateOf = (text, flags = {}) => fromFiles([saved('tests.csv', text)], flags);

test("a table of a minimal test's figures", async () => {
  const { results, warnings } = await estimateOf(
    tableOf(
      'Call attempts,Call failures,Resets,Throughput (kbit/s),RER,Link fault,Tester fault,CSD (ms),Remark',
      [
        '2,1,0,1.2,0,,,300,',
        ',,0,0.6,0%,none,no,,a permanent circuit',
        '4,4,,,,,,,',
        '1,0,0,0.07,0,,,,',
        '1,0,0,1.2,0.2%,,,,',
        '1,0,0,1.2,0,inside,,,',
        '1,1,,,,outside,,,',
        '1,1,,,,,yes,,',
        '1,0,0,,0,,,,no throughput',
        '1,2,0,1.2,0,,,,more failures than attempts',
      ],
    ),
  );
  expect(results).toMatchObject([
    {
      subject: 'tests',
      tests: { pass: 2, fail: 4, excluded: 2, undecided: 2 },
      causes: ['call set-up', 'link fault', 'residual errors', 'throughput'].map((cause) => ({
        cause,
        tests: 1,
      })),
      parameters: { callFailureRatio: 0.5, throughputBitsPerSecond: 900, setupDelayMeanSeconds: 0.3 },
    },
  ]);
  expect(warnings.slice(0, 2)).toMatchObject([
    { code: 'unused-columns', message: expect.stringContaining('"Remark"') },
    { code: 'skipped-rows', message: expect.stringContaining('line 11: more calls failed') },
  ]);
});

test("a spreadsheet's export, with a title, a date beside the clock, and two circuits", async () => {
  const text = `\ufeffFrame tests\r\n\r\nDate;Time;Circuit;Frames sent;Lost;CIR\r\n01/02/2026;08:00;a;1.000;101;0\r\n13/02/2026;08:00;b;1.000;101;64000\r\n`;
  const { results } = await estimateOf(text, { column: { frames_lost: 'Lost' }, timeZone: 'Europe/Berlin' });
  expect(results).toMatchObject([
    {
      subject: 'a',
      availability: 1,
      period: { start: '2026-02-01T07:00:00Z' },
      parameters: { frameLossRatio: 0.101 },
    },
    { subject: 'b', availability: 0 },
  ]);
});

test.each([
  ['n,result\n1,pass\n2,fail', {}, 'tests.csv: it has no column of times'],
  [tableOf('frames_lost', ['1']), {}, 'needs frames_sent'],
  [tableOf('result', ['pass']), { column: { reslt: 'result' } }, 'did you mean "result"'],
  [tableOf('result', ['pass']), { by: ['site'] }, 'no column "site"'],
  [tableOf('resets,csd', ['0,12']), {}, 'has no unit'],
  [tableOf('resets', ['many', 'few', '1']), {}, '2 of 3 rows cannot be read'],
  ['time,result', { content: 'tests' }, 'no rows of tests'],
  [tableOf('result', ['pass']), { risk: '1%' }, '--risk needs --test sequential'],
])('table %# is refused', (text, flags, message) => expect(estimateOf(text, flags)).rejects.toThrow(message));

test.each([
  [[0.97105, 0.997932], '97.105% to 99.794%'],
  [[0.5, 0.99], '50% to 99%'],
  [[0.5, 0.9999991], '50% to 99.99991%'],
  [[0, 1], '0% to 100%'],
])('the interval %j is shown as %s', (range, shown) => expect(formatRange(range)).toBe(shown));

test('a missed target exits with 1, and a saved estimate is a portion', async () => {
  const input = tableOf(
    'result',
    Array.from({ length: 300 }, (_, index) => (index % 100 === 50 ? 'fail' : 'pass')),
  );
  expect(availkit(['estimate', '-', '--target', '99.9%'], { input })).toMatchObject({
    status: 1,
    stderr: '',
    stdout: expect.stringMatching(/stdin {2}99% .*97.105% to 99.794% at 95%.*99.9%: missed/s),
  });
  const file = saved('access.json', await printed('estimate', saved('access.csv', input), '--json'));
  expect(await printed('estimate', 'series', `${file}#access`, 'national-b')).toMatch(
    /End to end +98.01% +96.134% to 98.796%/,
  );
});

test.each([
  ['plan --target 99.5%', /0 +598 +174 d 3 h/],
  ['minimal 50%', /50% +a false outage +6.3%/],
  ['sequential', /70% +4.5% .* 20.1 +17.2\n/],
  ['clock --round-trip 123.3ms --line-rate 1200bit/s', /Set the clock to +103.3 ms/],
])('estimate %s', async (command, shown) =>
  expect(await printed('estimate', ...command.split(' '))).toMatch(shown),
);

test('a server gives the estimates that files and pipes do', async () => {
  const server = await serve(join(folder, 'data'));
  const described = describedBy(await server.get('/api/v1/openapi.json'));
  const [samples, shop] = [
    example('simulated-samples.csv'),
    saved('shop.csv', tableOf('status', [200, 200, 503, 200])),
  ];
  await printed('import', samples, shop, '--url', server.url);

  const { results } = JSON.parse(
    availkit(['estimate', '-', '--json', '--spacing', '1h'], { input: readFileSync(samples) }).stdout,
  );
  expect(results[0].tests).toMatchObject({ pass: 127, fail: 5 });
  const asked = await printed(
    'estimate',
    '--url',
    server.url,
    'edge-1',
    'edge-2',
    '--json',
    '--spacing',
    '1h',
  );
  expect(described('/api/v1/estimate', JSON.parse(asked)).results).toEqual(results);
  for (const flags of [{}, { test: 'minimal' }]) {
    const answer = await server.get(`/api/v1/estimate?${new URLSearchParams({ subject: 'shop', ...flags })}`);
    expect(answer.results[0].availability).toBe(0.75);
    expect(answer.results).toEqual((await fromFiles([shop], flags)).results);
  }
  expect((await server.request('/api/v1/estimate?subject=edge-1&test=minimal')).status).toBe(400);
}, 30_000);
