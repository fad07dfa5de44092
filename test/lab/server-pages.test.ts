// The server's pages in Chromium. Set SCREENSHOTS to a folder to keep a picture of each view.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { example, outputOf, scratchFolder } from '../support/cli.js';
import { asJson } from '../support/otlp.js';
import { eventually, serve, stopAll } from '../support/server.js';
import { minutesAgo, simulatedSpans } from '../support/spans.js';
import { launchChromium } from '../support/chromium.js';
import { visit } from './browser.js';

/* global DataTransfer */

const TOKEN = 'page-token-0123456789';
const HOSTILE = `<img src=x onerror="document.title='run'">&=?#${'W'.repeat(150)}`;
const folder = scratchFolder();
const config = join(folder, 'availkit.yaml');
writeFileSync(config, `metrics: { interval: 1s }\ntokens: { write: [${TOKEN}] }`);
const server = await serve(join(folder, 'data'), ['--config', config]);
const browser = await launchChromium();
afterAll(() => Promise.all([browser.close(), stopAll()]));

const { page, text, follow, link, look } = await visit(browser, server, TOKEN);
const post = (path, body) =>
  server.post(path, body, 'application/json', { authorization: `Bearer ${TOKEN}` });
const names = () => page.locator('.subjects td:first-child a').allTextContents();

test('an empty server says how to send data, and its curl command works as it stands', async () => {
  await page.goto('/');
  expect(await text()).toContain(`endpoint: ${server.url}`);
  await look('empty');
  const command = await page.locator('pre', { hasText: 'curl' }).innerText();
  expect(
    JSON.parse(
      outputOf('bash', ['-c', command.replace('"shop"', '"link"')], {
        env: { ...process.env, AVAILKIT_TOKEN: TOKEN },
      }),
    ),
  ).toMatchObject({ taken: 1 });
});

test('subjects are listed worst first, and can be searched', async () => {
  const hostile = [0, 1, 2].map((id) => ({
    service: HOSTILE,
    id: id + 1,
    time: minutesAgo(3 - id),
    user: 'a',
    error: true,
    attributes: { 'error.type': HOSTILE },
  }));
  await post('/v1/traces', asJson([...simulatedSpans(6000), ...hostile]));
  await eventually(async () => (await page.goto('/'), (await text()).includes('down')));
  const figures = (await page.locator('.subjects b').allTextContents()).map(parseFloat);
  expect([(await names())[0], figures]).toEqual([HOSTILE, figures.toSorted((a, b) => a - b)]);
  await look('subjects');

  await page.getByRole('searchbox').fill('SHO');
  await follow(page.getByRole('button', { name: 'Search' }));
  await follow(link('7 d'));
  expect([await names(), await text('header')]).toEqual([['shop'], expect.stringContaining('(7 d)')]);
  await page.goto('/?q=nothing');
  expect(await text()).toContain('No subject matches "nothing"');
});

test("a subject's report takes a time range, and an outage leads to its evidence", async () => {
  await page.goto('/');
  await follow(link('shop'));
  const [from, to] = [180, 60].map((ago) => new Date(minutesAgo(ago)).toISOString().slice(0, 16));
  await page.getByLabel('From').fill(from);
  await page.getByLabel('to', { exact: true }).fill(to);
  await follow(page.getByRole('button', { name: 'Show' }));
  const [result] = (
    await server.get(`/api/v1/report?subject=shop&from=${from}&to=${to}`, {
      authorization: `Bearer ${TOKEN}`,
    })
  ).results;
  expect(parseFloat(await text('.figure'))).toBe(Math.floor(result.availability * 1e5) / 1e3);
  expect(await page.locator('figure').count()).toBe(3);
  await look('subject');

  await follow(page.locator('table a').first());
  expect(await text('tbody')).toMatch(/failure\s+HTTP 503\s+[0-9a-f]{12}\s+20\sms\s+[0-9a-f]{32}/);
  expect(await text('tbody')).not.toMatch(/success|user-/);
  await follow(link('Everything'));
  const firstPage = await text('tbody');
  await follow(link('Later ones'));
  expect([firstPage.includes('success'), (await text('tbody')) > firstPage]).toEqual([true, true]);
  await look('evidence');
});

test('a sliced subject has a page for its whole, and one for each slice', async () => {
  await post(
    '/api/v1/import?subject=sliced&options={"by":["operation"]}',
    readFileSync(example('simulated-shop.csv.gz')),
  );
  await page.goto('/?from=all&q=sliced');
  await follow(link('sliced'));
  expect([await text('.figure'), await page.locator('.subjects tbody tr').count()]).toEqual(['99.301%', 3]);
  await look('sliced');
  await follow(link('operation=checkout'));
  expect([await text('h1'), await page.locator('.subjects').count()]).toEqual([
    expect.stringContaining('operation=checkout'),
    0,
  ]);
});

test("a user's text stays text on every page", async () => {
  await page.goto('/');
  await follow(link(HOSTILE));
  expect(await text('h1')).toContain(HOSTILE);
  await look('hostile');
  await follow(page.locator('table a').first());
  expect([await text('tbody'), await page.locator('img').count()]).toEqual([
    expect.stringContaining(HOSTILE),
    0,
  ]);
});

test('a dropped file is imported, and one that cannot be read says why', async () => {
  await page.goto('/import');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: '<b>notes.txt', mimeType: 'text/plain', buffer: Buffer.from('Dear diary\n') });
  expect(await text('.fault')).toMatch(/^<b>notes.txt\s+<b>notes.txt: /);

  await page.getByLabel('Subject').fill('leased line');
  const dataTransfer = await page.evaluateHandle(
    (content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], 'outages.csv'));
      return transfer;
    },
    readFileSync(example('simulated-outages.csv'), 'utf8'),
  );
  await page.dispatchEvent('.drop', 'drop', { dataTransfer });
  await page.getByText('Took 30 observations.').waitFor();
  await look('import');
  await follow(link('leased line'));
  expect(await text('.headline')).toMatch(/by state[^]*Outages\s+30/);
});

test('the health page shows what was refused, and a reload that failed', async () => {
  await post('/v1/traces', asJson([{ service: 'early', id: 1, time: minutesAgo(-600) }]));
  writeFileSync(config, 'retention: soon');
  server.signal('SIGHUP');
  await server.printed(/not reloaded/);
  await page.goto('/health');
  expect(await text()).toMatch(
    /availkit.yaml:1:1: retention[^]*Refused 1 observation of "early": the time is more than 10 min in the future/,
  );
  await look('health');
});

test.each([
  ['/subject?subject=absent', 404, 'There is no subject "absent"'],
  ['/subject?subject=shop&from=2026-02&to=2026-01', 400, 'is empty'],
  ['/subject?subject=shop&from=2020&to=2021', 200, 'There is nothing to judge in this period'],
  ['/no/such/page', 404, 'There is nothing at this address'],
])('%s explains itself, and leads back', async (path, status, words) => {
  expect([(await page.goto(path)).status(), await text()]).toEqual([status, expect.stringContaining(words)]);
  await look(`status-${status}`);
  await follow(link('Subjects'));
  expect(await names()).toContain('shop');
});

test('a diagnostic test is listed, and has a page of its own', async () => {
  await page.goto('/tests');
  expect(await text()).toContain('No test has run here');
  const { tests } = await (await post('/api/v1/test?wait=true', '{"category":"self-test"}')).json();
  await page.reload();
  await look('tests');
  await follow(link(tests[0].id));
  expect(await text()).toMatch(/self-test[^]*sockets, pass/);
  await look('test');
});
