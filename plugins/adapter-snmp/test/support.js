// Simulated devices on loopback, and recordings, with ways to see what the adapter makes of them.
import { analyze, Evidence } from '../../../packages/core/src/public.ts';
import { configure } from '../../../packages/sdk/src/host.ts';
import { recordFiles } from '@availkit/sdk/testing';
import { afterEach } from 'vitest';
import { mibOf, startAgent } from '../../../examples/demo/agent.js';
import { IF, IFX, routerObjects, UPTIME } from '../../../examples/demo/router.js';
import { pollTwice, snmpAdapter } from '../src/index.ts';

export { IF, IFX, mibOf, routerObjects, UPTIME };
export { TYPES } from '../../../examples/demo/agent.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export const codesOf = ({ warnings }) => [...new Set(warnings.map(({ code }) => code))];

export async function agentWith(objects, options) {
  const agent = await startAgent(mibOf(objects), options);
  cleanUps.push(agent.close);
  return Object.assign(agent, {
    address: `${options?.host?.replace(/.*:.*/, '[$&]') ?? '127.0.0.1'}:${agent.port}`,
  });
}

export const busyPorts = (count) =>
  Array.from({ length: count }, (_, place) => ({
    name: `eth${place}`,
    sent: 1000,
    received: 1000,
    errors: 10,
  }));

function hostFor(signal, folder) {
  const seen = { evidence: new Evidence(), observations: [], warnings: [], counts: {}, isRefusing: false };
  const write = async (subject, observations) => {
    if (seen.isRefusing) throw new Error('The store is full.');
    seen.evidence.add(subject, observations);
    seen.observations.push(...observations.map((each) => ({ ...each, subject })));
  };
  const count = (event, amount) => (seen.counts[event] = (seen.counts[event] ?? 0) + amount);
  return [seen, { sink: { write }, signal, folder, count, warn: (warning) => seen.warnings.push(warning) }];
}

function resultsOf(evidence, { start, end }, settings) {
  const { results } = analyze(evidence, {
    from: new Date(start).getTime(),
    to: new Date(end).getTime(),
    settings,
  });
  return Object.fromEntries(results.map((result) => [result.subject.replace(/^r:(?!.*->)/, ''), result]));
}

/** Two polls of a device named r. `between` runs in the wait. Results are by the name within the device. */
export async function polled({ address }, settings = {}, between = () => {}) {
  const [seen, host] = hostFor(new AbortController().signal);
  const config = { interval: '1s', timeout: '200ms', ...settings, targets: [{ name: 'r', address }] };
  const { period } = await pollTwice(configure(snmpAdapter, config, host).context, between);
  return { ...seen, results: resultsOf(seen.evidence, period) };
}

/** The adapter as a server runs it. `stop` gives the results from `since` on. */
export function running(config, folder) {
  const stopping = new AbortController();
  const [seen, host] = hostFor(stopping.signal, folder);
  const { adapter, context } = configure(
    snmpAdapter,
    { interval: '1s', timeout: '200ms', retries: 0, ...config },
    host,
  );
  const ended = adapter.run(context);
  const stop = () => (stopping.abort(), ended);
  cleanUps.push(stop);
  const start = Date.now();
  return Object.assign(seen, {
    stop: async (since = start, settings) => (
      await stop(),
      resultsOf(seen.evidence, { start: since, end: Date.now() }, settings)
    ),
  });
}

/** Objects as a .snmprec file. */
export const snmprecOf = (objects) =>
  Object.entries(objects)
    .filter(([, object]) => object)
    .map(([oid, [type, value]]) => `${oid}|${type}|${typeof value === 'function' ? value() : value}\n`)
    .join('');

/** Recordings of a device named r, in order, as text or as objects. */
export async function recorded(recordings, config = {}, settings = {}) {
  const files = recordings.map((each, place) => [
    `${place}.txt`,
    typeof each === 'string' || Buffer.isBuffer(each) ? each : snmprecOf(each),
  ]);
  const seen = await recordFiles(snmpAdapter, Object.fromEntries(files), {
    subject: 'r',
    taken: '2026-03-01T12:00Z',
    ...config,
  });
  return { ...seen, results: resultsOf(seen.evidence, seen.sources[0].period, settings) };
}

/** One gigabit interface, eth0, with 32-bit counters at 0 and whatever else is given, by column. */
export function port(ticks, entry = {}, extension = {}, index = 1) {
  const counters = Object.fromEntries(
    [10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20].map((column) => [column, 0]),
  );
  const values = { 2: 'eth0', 3: 6, 5: 1e9, 7: 1, 8: 1, 9: 0, ...counters, ...entry };
  const typed =
    (table, types) =>
    ([column, value]) => [
      `${table}.${column}.${index}`,
      value === undefined
        ? undefined
        : [typeof value === 'string' ? 4 : typeof value === 'bigint' ? 70 : (types[column] ?? 65), value],
    ];
  return {
    [UPTIME]: ticks === undefined ? undefined : [67, ticks],
    ...Object.fromEntries(Object.entries(values).map(typed(IF, { 3: 2, 5: 66, 7: 2, 8: 2, 9: 67 }))),
    ...Object.fromEntries(Object.entries(extension).map(typed(IFX, { 15: 66, 19: 67 }))),
  };
}
