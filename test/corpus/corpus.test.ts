// Real files from other people. Expected counts are those published with the corpus.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { DuckDBInstance } from '@duckdb/node-api';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { availkit, reportOn } from '../support/cli.js';

if (!process.env.AVAILKIT_CORPUS) throw new Error('Set AVAILKIT_CORPUS to the folder of the corpus.');
const corpus = (path) => join(process.env.AVAILKIT_CORPUS, path);
const parameterBy = (path, label, parameter) =>
  Object.fromEntries(
    reportOn([corpus(path), '--by', label]).results.map((result) => [
      result.subject,
      result.parameters[parameter],
    ]),
  );

describe('request logs', () => {
  test.each([
    ['apache-combined-2015.log.gz', 'common-log', { attempts: 10_000, users: 1753, failures: 3 }],
    ['nginx-django-site-500s.log.gz', 'common-log', { attempts: 2053, users: 14, failures: 73, usersHit: 2 }],
    // Its sixth client only failed a TLS handshake, and made no request.
    ['haproxy-http.log', 'haproxy', { attempts: 13, users: 5, failures: 0 }],
    ['caddy-access.jsonl', 'caddy', { attempts: 4, users: 4, failures: 0 }],
  ])('%s is read with no flags', (name, format, parameters) => {
    expect(reportOn([corpus(`requests/${name}`)])).toMatchObject({
      results: [{ definition: { name: 'user-uptime' }, parameters }],
      sources: [{ format, skippedRows: 0, userKey: 'client address' }],
    });
  });

  test('statuses and failing clients have the published counts', () => {
    const django = 'requests/nginx-django-site-500s.log.gz';
    expect(parameterBy('requests/apache-combined-2015.log.gz', 'status', 'attempts')).toMatchObject({
      404: 213,
      500: 3,
    });
    expect(parameterBy(django, 'status', 'attempts')).toMatchObject({ 400: 108, 404: 383, 500: 73 });
    expect(
      Object.values(parameterBy(django, 'client', 'failures'))
        .filter(Boolean)
        .sort(),
    ).toEqual([10, 63]);
  });

  test.each(['apache-combined-2015.log.gz', 'nginx-django-site-500s.log.gz'])(
    'user time in %s is what DuckDB makes it',
    async (name) => {
      const connection = await (await DuckDBInstance.create()).connect();
      const query = String.raw`
      WITH attempts AS (
        SELECT split_part(line, ' ', 1) AS client, regexp_extract(line, '" (\d{3}) ', 1)::INT >= 500 AS failed,
               epoch(strptime(regexp_extract(line, '\[(.*?) \+0000\]', 1), '%d/%b/%Y:%H:%M:%S')) AS t
        FROM (SELECT unnest(string_split($text, chr(10))) AS line) WHERE line <> ''
      ), gaps AS (SELECT failed, lead(t) OVER (PARTITION BY client ORDER BY t, failed) - t AS gap FROM attempts)
      SELECT sum(if(failed, 0, gap)), sum(if(failed, gap, 0)) FROM gaps WHERE gap <= 1800`;
      const text = String(gunzipSync(readFileSync(corpus(`requests/${name}`)))).trim();
      const [[good, bad]] = (await connection.runAndReadAll(query, { text })).getRows();
      expect(reportOn([corpus(`requests/${name}`)]).results[0].totals).toMatchObject({ good, bad });
    },
  );

  test('counter snapshots ask for a mapping, and with one their 5xx rise by 3', () => {
    const path = corpus('requests/nginx-plus-status.jsonl.gz');
    expect(availkit(['analyze', path])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--column ROLE=NAME'),
    });
    const failures = ['hg', 'trac', 'lxr'].map((zone) => {
      const counter = `server_zones.${zone}.nginx.org.responses`;
      const report = reportOn([
        path,
        '--cumulative',
        '--column',
        `bad=${counter}.5xx`,
        '--column',
        `total=${counter}.total`,
      ]);
      expect(report.sources[0].rows).toBe(500);
      return report.results[0].totals.bad;
    });
    expect(failures[0] + failures[1] + failures[2]).toBe(3);
  });
});

describe('outage lists', () => {
  test.each(['github-downtime-windows.csv', 'github-incidents.jsonl.gz'])(
    '%s is read with no flags',
    (name) => {
      const { results, sources, warnings } = reportOn([corpus(`outages/${name}`)]);
      expect(sources).toMatchObject([{ content: 'outages', rows: 819, skippedRows: 0 }]);
      expect(warnings[0].message).toContain('22 rows added no downtime');
      expect(parameterBy(`outages/${name}`, 'impact', 'listedOutages')).toEqual({
        minor: 604,
        major: 138,
        critical: 28,
        none: 31,
        maintenance: 18,
      });

      const downMinutes = new Set();
      for (const row of parse(readFileSync(corpus('outages/github-downtime-windows.csv')), {
        columns: true,
      })) {
        for (let time = Date.parse(row.downtime_start); time < Date.parse(row.downtime_end); time += 60_000) {
          downMinutes.add(time);
        }
      }
      expect(results[0].totals.bad).toBe(60 * downMinutes.size);
      expect(results[0].outages).toHaveLength(
        [...downMinutes].filter((time) => !downMinutes.has(time - 60_000)).length,
      );
    },
  );

  test('an archive with its times in prose asks for a mapping, and gives no figure', () => {
    expect(availkit(['analyze', corpus('outages/aws-status-archive.json.gz')])).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('--column ROLE=NAME'),
    });
  });
});

describe('spans', () => {
  const attemptsIn = (name, ...flags) => {
    const { results, sources } = reportOn([corpus(`spans/${name}`), ...flags]);
    const counts = results.map(({ subject, parameters }) => [
      subject,
      [parameters.attempts, parameters.failures],
    ]);
    return { spans: sources[0].rows, ...Object.fromEntries(counts) };
  };

  test('the demo trace counts each request once, though the frontend nests its server spans', () => {
    expect(attemptsIn('otlp-otel-demo-checkout-error.json')).toEqual({
      spans: 26,
      'load-generator': [1, 0],
      'frontend-proxy': [3, 1],
      frontend: [3, 0],
      cart: [2, 0],
      'product-catalog': [1, 0],
    });
  });

  test("HotROD's attempts are its server spans, and its 18 errors are all in a client", () => {
    const name = 'jaeger-hotrod-bulk.ndjson.gz';
    const spans = String(gunzipSync(readFileSync(corpus(`spans/${name}`))))
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const expected = { spans: 379 };
    for (const { process, tag } of spans) {
      if (tag?.['span@kind'] === 'server') (expected[process.serviceName] ??= [0, 0])[0]++;
    }
    expect(attemptsIn(name)).toEqual(expected);
    expect(attemptsIn(name, '--spans', 'client').redis[1]).toBe(18);
  });

  test.each([
    ['otlp-spec-example.json', { spans: 1, 'my.service': [1, 0] }],
    // Its ids are empty, so none is taken for a repeat.
    ['otlp-file-exporter-example.jsonl', { spans: 8, unknown_service: [8, 4] }],
  ])('%s is read with no flags', (name, expected) => {
    expect(attemptsIn(name)).toEqual(expected);
  });
});
