import { readFileSync } from 'node:fs';
import { recordLive } from '@availkit/sdk/testing';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { configure, IDLE_HOST } from '../../../packages/sdk/src/host.ts';
import { configSchema } from './config.ts';
import { prometheusAdapter } from './index.ts';
import { subjectOf } from './subjects.ts';

const check = async (config) =>
  prometheusAdapter.check(configure(prometheusAdapter, config, IDLE_HOST).context);
const url = 'http://127.0.0.1:9090';
const one = (query) => ({ url, queries: [{ name: 'q', ...query }] });

test('the sample is valid, and names its subjects', async () => {
  const sample = parse(readFileSync(new URL('../sample.yaml', import.meta.url), 'utf8'));
  await check(sample);
  const [probes, ports, checkout] = configSchema.parse(sample).queries;
  expect(subjectOf(probes, { instance: 'shop', customer: 'other' })).toEqual({
    name: 'shop',
    labels: { instance: 'shop', exported_customer: 'other', customer: 'acme', query: 'probes' },
  });
  expect(subjectOf(ports, { ifName: 'eth0', instance: 'core' }).name).toBe('ports / core / eth0');
  expect(subjectOf(checkout, {})).toEqual({ name: 'checkout', labels: { query: 'checkout' } });
});

test('with no configuration it does nothing', async () =>
  expect(await recordLive(prometheusAdapter, 1)).toMatchObject({ observations: [], warnings: [] }));

test.each([
  [{ queries: [{ name: 'q', state: 'up' }] }, "need the server's address"],
  [{ url: '127.0.0.1:9090' }, 'expected an address such as'],
  [{ url, ca: 'absent.pem' }, 'ENOENT'],
  [{ url, settle: 60 }, 'with its unit'],
  [
    { url, queries: [...one({ state: 'a' }).queries, ...one({ state: 'b' }).queries] },
    'another query has this name',
  ],
  [one({}), 'give one of'],
  [one({ state: 'up', level: 'x' }), 'give one of'],
  [one({ good: 'x' }), 'counts need "total"'],
  [one({ good: 'x', bad: 'y', total: 'z' }), 'either "good" or "bad"'],
  [one({ bad: 'sum(x) - sum(y)', total: 'sum(x)' }), 'cannot tell what these count'],
  [one({ bad: 'max(rate(x[1m]))', total: 'max(increase(x[{{.window}}]))' }), 'cannot tell what these count'],
  [one({ state: 'max(ifOperStatus)' }), 'say what its numbers mean'],
  [one({ state: 'up', values: { 1: 'fine' } }), 'a state for each number'],
  [one({ level: 'x', per: 'second' }), 'only for counts'],
  [one({ state: 'up', labels: { query: 'x' } }), 'kept for its name'],
])('%j is refused', (config, message) => expect(check(config)).rejects.toThrow(message));
