// The HTML report in Chromium. Set SCREENSHOTS to a folder to keep a picture of each view.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { availkit, example, outputOf, scratchFolder } from '../support/cli.js';

/* global document, getComputedStyle, innerWidth */

const folder = scratchFolder();
const browser = await launchChromium();
afterAll(() => browser.close());

const HOSTILE = `<img src=x onerror="document.title='run'">${'W'.repeat(200)}`;
const hostileFile = join(folder, 'hostile.csv');
writeFileSync(
  hostileFile,
  `start,end,cause\n2026-03-01T10:00Z,2026-03-01T11:00Z,"${HOSTILE.replaceAll('"', '""')}"\n`,
);

const capture = join(folder, 'circuit.pcap');
outputOf(process.execPath, [example('ethernet-circuit.js'), capture]);

outputOf(process.execPath, [example('multicast-group.js'), folder]);

const REPORTS = {
  shop: [example('simulated-shop.csv.gz')],
  sliced: [example('simulated-shop.csv.gz'), '--by', 'operation'],
  outages: [
    example('simulated-outages.csv'),
    '--from',
    '2025',
    '--to',
    '2026',
    '--time-zone',
    'Europe/Berlin',
  ],
  samples: [example('simulated-samples.csv')],
  nothing: [example('simulated-counts.csv'), '--from', '2027', '--to', '2028'],
  circuit: [capture, '--at', '1'],
  multicast: ['harbour', 'hilltop', 'meadow'].map((name) => join(folder, `${name}.pcap`)),
  calls: [example('simulated-calls.csv.gz')],
  hostile: [hostileFile, '--subject', HOSTILE],
};

async function open(name, options) {
  const path = join(folder, `${name}.html`);
  expect(availkit(['analyze', ...REPORTS[name], '--html', path]).status).toBe(0);
  const page = await browser.newPage(options);
  const events = [];
  page.on('request', (request) => request.isNavigationRequest() || events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  await page.goto(pathToFileURL(path).href);
  return { page, events };
}

const views = Object.keys(REPORTS).flatMap((name) => [
  [name, 1200, 'light'],
  [name, 360, 'dark'],
]);

test.each(views)(
  '%s at %i px, %s: it needs nothing else, fits, and no labels collide',
  async (name, width, colorScheme) => {
    const { page, events } = await open(name, { viewport: { width, height: 800 }, colorScheme });
    if (process.env.SCREENSHOTS) {
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}-${width}.png`), fullPage: true });
    }
    const layout = await page.evaluate(() => {
      const boxes = [...document.querySelectorAll('.plot b')]
        .map((label) => label.getBoundingClientRect())
        .filter((box) => box.width > 0);
      const overlap = (a, b) =>
        a !== b && a.left < b.right && b.left < a.right && a.top + 3 < b.bottom && b.top + 3 < a.bottom;
      return {
        overflows: document.documentElement.scrollWidth > innerWidth,
        collisions: boxes.filter((a) => a.left < 0 || boxes.some((b) => overlap(a, b))).length,
        isDark: Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 128,
      };
    });
    expect(layout).toEqual({ overflows: false, collisions: 0, isDark: colorScheme === 'dark' });
    expect(events).toEqual([]);
  },
);

test('the page has the headline, three charts and the outages, and a chart explains the point under the pointer', async () => {
  const { page } = await open('shop');
  expect(await page.locator('.figure').innerText()).toMatch(/^99\.\d+%$/);
  expect(await page.getByRole('img').count()).toBe(3);
  expect(await page.getByRole('row', { name: /HTTP 503/ }).innerText()).toContain('2026-03-04 14:00');
  const tip = page.locator('.tip[data-tip^="Worst 1 d:"]');
  await tip.hover();
  expect(await tip.evaluate((element) => getComputedStyle(element, '::after').content)).toContain(
    'Worst 1 d: 9',
  );
});

test('markup in the input is shown, not obeyed', async () => {
  const { page } = await open('hostile');
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.title()).toBe(`Availability of ${HOSTILE}`);
});

test('it prints on white even from a dark screen, on two pages', async () => {
  const { page } = await open('shop', { colorScheme: 'dark' });
  await page.emulateMedia({ media: 'print' });
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    'rgb(255, 255, 255)',
  );
  const path = process.env.SCREENSHOTS && join(process.env.SCREENSHOTS, 'shop.pdf');
  expect(
    (await page.pdf({ format: 'A4', path })).toString('latin1').match(/\/Type \/Page\b/g).length,
  ).toBeLessThanOrEqual(2);
});
