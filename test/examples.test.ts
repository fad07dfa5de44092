import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { example, outputOf, reportOn, scratchFolder } from './support/cli.js';

const folder = scratchFolder();

test('the simulated files are what the simulator writes', () => {
  outputOf(process.execPath, [example('simulate.js'), folder]);
  const textOf = (path) => String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path));
  expect(readdirSync(folder)).toHaveLength(6);
  for (const name of readdirSync(folder)) {
    expect(textOf(example(name)) === textOf(join(folder, name)), name).toBe(true);
  }
});

test('each shows what was simulated', () => {
  const resultsOf = (name, ...flags) => reportOn([example(name), ...flags]).results;
  const [shop] = resultsOf('simulated-shop.csv.gz');
  expect(shop.outages).toContainEqual(
    expect.objectContaining({ start: '2026-03-04T14:00:00Z', cause: 'HTTP 503' }),
  );
  expect(shop.findings.map(({ code }) => code)).toEqual(['one-outage', 'skewed-by-busy-users', 'users-hit']);
  expect(resultsOf('simulated-samples.csv').map(({ totals }) => [totals.bad, totals.unknown])).toEqual([
    [1500, 3600],
    [0, 3600],
  ]);
  expect(resultsOf('simulated-counts.csv')[0].outages).toMatchObject([
    { start: '2026-03-02T05:00:00Z', seconds: 1800 },
  ]);
  expect(resultsOf('simulated-rates.csv', '--set', 'atLeast=50')[0].outages).toHaveLength(1);
  expect(resultsOf('simulated-outages.csv')[0].downtimeModel.shape).toBeLessThan(1);
});

test('Hauer §4.3: both metrics are near 0.75, user-uptime varies less, and retries fool only the success ratio', () => {
  const { withoutRetries, withRetries } = JSON.parse(
    outputOf(process.execPath, [example('hauer-experiment.js'), '12', '--json']),
  );
  expect(withoutRetries.userUptime.mean).toBeCloseTo(0.75, 2);
  expect(withoutRetries.successRatio.mean).toBeCloseTo(0.75, 2);
  expect(withoutRetries.userUptime.deviation).toBeLessThan(withoutRetries.successRatio.deviation);
  expect(withRetries.userUptime.mean).toBeCloseTo(0.75, 2);
  expect(withRetries.successRatio.mean).toBeLessThan(0.6);
});

test('the span processor publishes a minute of user time', () => {
  expect(outputOf(process.execPath, [example('in-process.js')])).toBe('mail: 50 s good\nmail: 10 s bad\n');
});

const forDashboards = scratchFolder();

test('the dashboards are what their generator writes', () => {
  const [fresh, kept] = [forDashboards, example('grafana/provisioning/dashboards/availkit')];
  outputOf(process.execPath, ['plugins/grafana-datasource/dashboards/write.js', fresh]);
  const contentsOf = (place) =>
    readdirSync(place).map((name) => [name, readFileSync(join(place, name), 'utf8')]);
  expect(contentsOf(kept)).toEqual(contentsOf(fresh));
});
