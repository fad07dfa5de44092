import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { writeRequests } from './bench/requests.js';
import { assertSameAnswer } from './bench/same-answer.js';
import { availkit, outputOf, reportOn, scratchFolder } from './support/cli.js';

const folder = scratchFolder();
const T0 = Date.UTC(2026, 0, 1) / 1000;
const csvOf = (rows) =>
  `time,user,status\n${rows.map(([second, ...rest]) => `${T0 + second},${rest}\n`).join('')}`;
const ROWS = [
  [0, 'a', 200],
  [60, 'a', 500],
  [90, 'a', 503],
  [120, 'a', 200],
  [4000, 'a', 200],
  [0, 'b', 200],
  [180, 'b', 200],
];

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const requests = file('checkout.csv', csvOf(ROWS));

test('--json gives the document of the contract', () => {
  expect(
    reportOn([requests, '--to', '2026-01-01T00:03', '--windows', '1m,2m', '--cutoff', '10m']),
  ).toMatchObject({
    schema: 1,
    results: [
      {
        subject: 'checkout',
        labels: {},
        definition: {
          name: 'user-uptime',
          source: 'Hauer et al. 2020, §4',
          settings: { cutoffSeconds: 600 },
        },
        period: { start: '2026-01-01T00:00:00Z', end: '2026-01-01T00:03:00Z' },
        availability: 0.8,
        bounds: [0.8, 0.8],
        totals: { unit: 'user-seconds', good: 240, bad: 60, unknown: 0, excluded: 0 },
        outages: [
          { start: '2026-01-01T00:01:00Z', end: '2026-01-01T00:02:00Z', seconds: 60, cause: 'HTTP 500' },
        ],
        windowed: [
          { windowSeconds: 60, availability: 0.5, start: '2026-01-01T00:01:00Z' },
          { windowSeconds: 120, availability: 2 / 3, start: '2026-01-01T00:01:00Z' },
        ],
        downtimeFrequency: [
          { longerThanSeconds: 0, share: 0.2 },
          { longerThanSeconds: 60, share: 0 },
        ],
        parameters: { attempts: 5, users: 2, successRatio: 0.6 },
      },
    ],
    warnings: [],
  });
});

test('rotated files in any order, gzip, standard input and a file named twice all give one result', () => {
  const [older, newer] = [
    file('checkout.csv.1.gz', gzipSync(csvOf(ROWS.slice(0, 3)))),
    file('checkout.log', csvOf(ROWS.slice(3))),
  ];
  const { results } = reportOn([requests]);
  expect(reportOn([newer, older]).results).toEqual(results);
  expect(reportOn(['-', '--subject', 'checkout'], { input: gzipSync(csvOf(ROWS)) }).results).toEqual(results);
  expect(reportOn([requests, requests])).toMatchObject({ results, warnings: [{ code: 'repeated-file' }] });
});

test('--from and --to are read in --time-zone, and may be a month', () => {
  const { period } = reportOn([
    requests,
    '--from',
    '2026-01',
    '--to',
    '2026-02',
    '--time-zone',
    'Europe/Berlin',
  ]).results[0];
  expect(period).toEqual({ start: '2025-12-31T23:00:00Z', end: '2026-01-31T23:00:00Z' });
});

test('results go to standard output or their files, and warnings to standard error', () => {
  const [html, csv] = [join(folder, 'out.html'), join(folder, 'out.csv')];
  const { status, stdout, stderr } = availkit(
    ['analyze', '-', '--by', 'user', '--html', html, '--csv', csv],
    {
      input: `${csvOf(ROWS)}soon,a,200\n`,
    },
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/^2 subjects, worst first\n/);
  expect(stderr).toMatch(/^warning: stdin: skipped 1 unreadable row \(line 9/);
  expect(readFileSync(html, 'utf8')).toContain('skipped 1 unreadable row');
  expect(parse(readFileSync(csv), { columns: true })).toMatchObject([
    { 'label.user': 'a', availability: '0.5' },
    { 'label.user': 'b', availability: '1' },
  ]);
});

test('help, the version and the list of definitions exit 0', () => {
  for (const args of [['--help'], ['--version'], ['analyze', '--help']]) {
    expect(availkit(args).status).toBe(0);
  }
  expect(availkit(['definitions']).stdout).toMatch(/user-uptime: .*\n.*\n +cutoff +the gap/);
});

test.each([
  [[], 'missing required argument'],
  [[requests, '--jsno'], 'Did you mean --json'],
  [[join(folder, 'absent.csv')], 'no such file'],
  [[folder], 'it is a folder'],
  [[requests, '--cutoff', '30'], 'a duration with its unit'],
  [[requests, '--from', 'last week'], 'Write it like 2026-03'],
  [[requests, '--from', '2026-02', '--to', '2026-01'], 'is empty'],
  [[requests, '--column', 'who=user'], 'the roles are time'],
  [[requests, '--fail-status', 'teapot'], 'not an HTTP status'],
  [[requests, '--encoding', 'morse'], 'not an encoding'],
  [[requests, '--csv', requests], 'would be overwritten'],
  [[requests, '--html', join(folder, 'absent/out.html')], 'cannot write'],
  [[requests, '--json', '--csv', '-'], 'only one of'],
  [
    [file('stray.csv', csvOf([...ROWS, [-1.5e9, 'a', 200]]).replace(/\n\d{9},/, '\n1978-01-01T00:00Z,'))],
    'limit of 30 years',
  ],
  [[file('escape.csv', 'time,\x1b[2Jwhat\n2026-01-01,x\n')], '\\u001b[2Jwhat'],
])('bad usage or input %# exits 2 with a plain message: %s', (args, message) => {
  const { status, stdout, stderr } = availkit(['analyze', ...args]);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/internal error|\n\s+at /);
});

describe('a file too large to hold', () => {
  const [ordered, shuffled] = [false, true].map((shuffle) => {
    const path = join(folder, `large-${shuffle}.csv`);
    writeRequests(path, 700_000, { shuffle });
    return path;
  });

  test('gives the answer of a DuckDB window query in any order, and leaves no temporary file', () => {
    const TMPDIR = join(folder, 'tmp');
    mkdirSync(TMPDIR);
    const minutes = JSON.parse(
      outputOf(process.execPath, ['test/bench/duckdb-user-uptime.js', ordered, 'plain']),
    );
    const [first, second] = [ordered, shuffled].map(
      (path) => reportOn([path, '--subject', 'large'], { env: { ...process.env, TMPDIR } }).results[0],
    );
    assertSameAnswer(first, minutes);
    expect(second).toEqual(first);
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  test('reads alike on two threads when it has quotes, line breaks in fields and bad rows', () => {
    // Some notes are longer than a chunk, and their lines look like plain records.
    const decoy = `"${'1767225600,decoy,500,\n'.repeat(20_000)}end"`;
    const rows = Array.from({ length: 900_000 }, (_, row) => {
      const note = row % 70_001 === 70_000 ? decoy : row % 9001 === 0 ? ' "a, b" ' : '';
      return `${row === 899_000 ? 'soon' : T0 + row},user-${row % 7},${row % 10 === 0 ? 500 : 200},${note}\r\n`;
    });
    const badLine = rows.slice(0, 899_000).join('').split('\n').length + 1;
    const { results, warnings } = reportOn([file('messy.csv', `time,user,status,note\r\n${rows.join('')}`)]);
    expect(results[0].parameters).toMatchObject({ attempts: 899_999, failures: 89_999, users: 7 });
    expect(warnings).toEqual([
      { code: 'skipped-rows', message: expect.stringContaining(`line ${badLine}: "soon"`) },
    ]);
  });

  test('says what to do when it has nowhere to spill', () => {
    const nowhere = join(folder, 'absent');
    const { status, stderr } = availkit(['analyze', ordered], {
      env: { ...process.env, TMPDIR: nowhere, TEMP: nowhere },
    });
    expect([status, stderr]).toEqual([2, expect.stringContaining('Set TMPDIR')]);
  });
});
