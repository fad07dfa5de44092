// Loading plugins, and the adapter commands.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { circuit, pcapOf } from '../examples/ethernet-circuit.js';
import { startRadio, TOKEN } from '../examples/vendor-adapter/simulator.js';
import { availkit, example, outputOf, reportOn, root, scratchFolder } from './support/cli.js';
import { eventually, serve, stopAll } from './support/server.js';

const folder = scratchFolder();
const UNRULY = join(root, 'test/plugins/unruly.mjs');
const [RADIO, PROFILE] = [example('vendor-adapter'), example('vendor-mib-profile')];
const here = { cwd: folder };
function file(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}
outputOf(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', RADIO]);
afterAll(stopAll);

test('analyze reads a format and applies a definition that a plugin brings', () => {
  const lamp = file('lamp.txt', 'LAMP up down sideways up');
  const report = reportOn([
    lamp,
    '--plugin',
    UNRULY,
    '--option',
    'step=30',
    '--subject',
    'hall',
    '--definition',
    'contrary',
  ]);
  expect(report.results).toMatchObject([
    {
      subject: 'hall',
      definition: { name: 'contrary', downWhen: 'it was not down' },
      totals: { good: 30, bad: 60, unknown: 30 },
    },
  ]);
  expect(report.warnings[0].message).toMatch(
    /^The lamp adapter wrote 1 observation of "hall" that cannot be taken: its state/,
  );
  expect(reportOn([example('simulated-samples.csv'), '--plugin', UNRULY]).results[0].totals.bad).toBe(1500);
});

test("an agreement's file names its plugins, by package name, and its statement says when a subject was down", () => {
  mkdirSync(join(folder, 'node_modules/@acme'), { recursive: true });
  symlinkSync(RADIO, join(folder, 'node_modules/@acme/radio'));
  const transfers = [5, 40].map((errored, minute) => ({
    kind: 'transfer',
    subject: 'east',
    time: `2026-03-01T12:0${minute}:00Z`,
    end: `2026-03-01T12:0${minute + 1}:00Z`,
    received: 100,
    errored,
  }));
  const evidence = file('east.jsonl', transfers.map((each) => JSON.stringify(each)).join('\n'));
  const terms = file(
    'terms/gold.yaml',
    `plugins: ['@acme/radio']
agreements:
  - { name: gold, definition: { name: acme-fade, mostBad: 0.1 }, period: { calendar: month }, unknown: ignore, objectives: [{ parameter: badFrameRatio, atMost: 0.2 }] }`,
  );
  const { status, stdout } = availkit(['analyze', evidence, '--agreement', terms, '--json']);
  expect([status, JSON.parse(stdout).results[0]]).toMatchObject([
    1,
    { availability: 0.5, verdict: { status: 'missed', objectives: [{ value: 0.225 }] } },
  ]);
  expect(availkit(['explain', evidence, '--agreement', terms]).stdout.replace(/\s+/g, ' ')).toContain(
    'more than 0.1 of the frames',
  );
  expect(availkit(['analyze', evidence, '--plugin', RADIO, '--definition', 'acme-fade']).stdout).toMatch(
    /Bad frame ratio +0\.225/,
  );
});

test.each([
  ['patient', /"judge" gave a promise/],
  ['prolific', /more than ten stretches for each observation/],
  ['slipshod', /Cannot read properties of undefined .* \(at unruly.mjs:\d+\)/],
])('the definition %s is refused, with the reason', (definition, reason) =>
  expect(
    availkit(['analyze', example('simulated-samples.csv'), '--plugin', UNRULY, '--definition', definition]),
  ).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) }),
);

test('a format that chokes on a stranger does not keep it from the others', () => {
  const plugin = file(
    'chokes.mjs',
    "export default { apiVersion: 1, adapters: [{ name: 'chokes', files: { recognises: (head) => JSON.parse(head) } }] }",
  );
  expect(reportOn([example('simulated-samples.csv'), '--plugin', plugin]).results[0].totals.bad).toBe(1500);
});

test('a server judges the past anew when a helper of a definition has changed', async () => {
  const plugin = file(
    'edited/index.mjs',
    `import { STATE } from './state.mjs';
const judge = (all) => all.map(({ time }) => ({ start: time, end: time + 1000, state: STATE }));
export default { apiVersion: 1, definitions: [{ name: 'edited', source: '', summary: '', reads: 'state', downWhen: String, judge }] };`,
  );
  const figures = [];
  for (const state of ['up', 'down']) {
    file('edited/state.mjs', `export const STATE = '${state}';`);
    const server = await serve(join(folder, 'edited/data'), ['--plugin', plugin]);
    if (state === 'up') {
      await server.push([
        { kind: 'state', subject: 'pump', suggests: 'edited', time: Date.now() - 120_000, state },
      ]);
    }
    figures.push((await server.get('/api/v1/report')).results[0].availability);
    await server.stop();
  }
  expect(figures).toEqual([1, 0]);
});

test("a capture goes both to a plugin's protocol and to the built-in ones", () => {
  const beacons = [0, 1, 2].map((second) => [
    1000 * second,
    Buffer.from('ffffffffffff02000000000988b50000', 'hex'),
  ]);
  const oam = [...circuit({ seconds: 5, slm: 0, dmm: 0 })];
  const subjectsIn = (frames) => {
    const capture = file(
      'wire.pcap',
      pcapOf(
        frames.sort(([a], [b]) => a - b),
        Date.UTC(2026, 0, 1),
      ),
    );
    return reportOn([capture, '--plugin', join(root, 'test/plugins/beacon.mjs')]).results.map(
      ({ subject }) => subject.split(':')[0],
    );
  };
  expect(subjectsIn([...beacons, ...oam])).toEqual(['beacon', 'evc7', 'evc7', 'evc7']);
  expect(subjectsIn(beacons)).toEqual(['beacon']);
  expect(subjectsIn(oam)).toEqual(['evc7', 'evc7', 'evc7']);
});

test('a plugin of nothing but YAML brings a MIB profile', () => {
  const walks = ['1-before', '2-after'].map((name) =>
    join(PROFILE, `fixtures/one-minute/input/${name}.snmpwalk`),
  );
  expect(availkit(['analyze', ...walks]).status).toBe(2);
  for (const plugin of [PROFILE, join(PROFILE, 'profiles/acme-radio.yaml')]) {
    expect(reportOn([...walks, '--plugin', plugin]).results[0].parameters.iper).toBe(0.0001);
  }
});

test.each([
  [
    'v7.mjs',
    'export default { apiVersion: 7 }',
    'it was written for API version 7, and this availkit has API version 1',
  ],
  ['bare.mjs', "export default { name: 'bare', run() {} }", 'export default definePlugin({ apiVersion: 1'],
  [
    'later.mjs',
    "import { fromTheFuture } from 'availkit/sdk'",
    'later availkit than this one, which has API version 1',
  ],
  ['needy.mjs', "import 'not-installed'", 'Run npm install in its folder'],
  ['exits.mjs', 'process.exit(9)', 'it exited with code 9'],
  [
    'snmp.mjs',
    "export default { apiVersion: 1, adapters: [{ name: 'snmp', run() {} }] }",
    'the name of its adapter "snmp" is taken',
  ],
  ['vague.mjs', "export default { apiVersion: 1, definitions: [{ name: 'vague' }] }", 'must have "source"'],
  ['unbuilt/package.json', '{ "exports": "./dist/index.js" }', 'Build it first'],
  ['empty/README', '', 'no YAML files in a folder "profiles"'],
])('the plugin %s is refused, with its place in the file', (name, text, message) => {
  file(name, text);
  file('bad.yaml', `log: warn\nplugins: [./${name.split('/')[0]}]`);
  const { status, stderr } = availkit(['check', 'bad.yaml'], here);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).toMatch(/^availkit: bad.yaml:2:11: plugins\[0\]: cannot load the plugin/);
});

test("a plugin's settings are checked with their lines, and listed", async () => {
  file(
    'radio.yaml',
    `plugins: [${RADIO}]\nadapters:\n  acme-radio: { url: 'http://127.0.0.1', token: x, site: a, interval: often }\nrules: [{ definition: { name: acme-fade, mostBad: 2 } }]`,
  );
  expect(availkit(['check', 'radio.yaml'], here).stderr).toMatch(
    /3:\d+: adapters.acme-radio.interval: expected a duration.*\n.*4:\d+: rules\[0\].definition.mostBad/,
  );
  const { stdout } = availkit(['adapter', 'list', '--config', 'radio.yaml', '--plugin', PROFILE], here);
  expect(stdout).toMatch(
    /^acme-radio \(from acme-radio\): runs in a server\n.*\n +url +The radio's counters. \(needed\)/,
  );
  for (const part of [
    'snmp (built in)',
    'Between polls. (default: 10s)',
    'definition acme-fade',
    'profiles/acme-radio.yaml',
  ]) {
    expect(stdout).toContain(part);
  }
  expect(availkit(['definitions', '--plugin', RADIO]).stdout).toMatch(
    /acme-fade: reads transfers.*\n.*\n +mostBad/,
  );
  const clash = file('clash.yaml', `plugins: [${UNRULY}]\nadapters: { lamp: { path: /metrics } }`);
  await expect(serve(join(folder, 'clash'), ['--config', clash])).rejects.toThrow(
    'cannot have the path "/metrics"',
  );
});

test("the example's links are in the page, the metrics and a Grafana frame, by its own definition", async () => {
  const stop = new AbortController();
  const { port } = new URL(await startRadio({ signal: stop.signal }));
  const env = { ...process.env, RADIO_PORT: port, RADIO_TOKEN: TOKEN };
  const server = await serve(join(folder, 'data'), ['--config', join(RADIO, 'availkit.yaml')], { env });
  const textOf = async (path) => (await server.request(path)).text();
  await eventually(async () =>
    expect(await textOf('/metrics')).toMatch(
      /availkit_parameter_ratio{.*"acme-fade".*"hilltop:west".*"badFrameRatio".*} 0.001\n/,
    ),
  );
  expect(await textOf('/')).toContain('hilltop:east');
  const ask = async (path, body) =>
    (await server.post(`/api/v1/${path}`, JSON.stringify(body), 'application/json')).text();
  const range = { from: Date.now() - 300_000, to: Date.now() + 60_000 };
  expect(
    await ask('frames', {
      ...range,
      spec: { kind: 'parameters', subjects: ['hilltop:west'], parameters: ['badFrameRatio'] },
    }),
  ).toMatch(/Bad frame ratio.*\[0.001\]/);
  expect(await ask('choices', { of: 'definitions' })).toContain('acme-fade');
  stop.abort();
});

test.each([RADIO, PROFILE])('%s passes adapter check', (plugin) =>
  expect(availkit(['adapter', 'check', plugin])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('All 8 checks passed.'),
  }),
);

test.each([
  ['leaks-buffers', 'Its process ended before the checks did: it went over its memory limit'],
  ['exits', 'Its process ended before the checks did: it exited with code 3'],
  ['spins', 'Its process ended before the checks did: it ran for 10 s without a break'],
  ['throws-later', 'It threw where nothing catches'],
])('adapter check fails an adapter that %s', (name, reason) => {
  cpSync(UNRULY, file(`${name}/unruly.mjs`, ''));
  file(
    `${name}/index.mjs`,
    `import all from './unruly.mjs';\nexport default { apiVersion: 1, adapters: all.adapters.filter(({ name }) => name === '${name}') };`,
  );
  file(`${name}/fixtures/only/case.yaml`, 'config: { on: true }');
  file(`${name}/fixtures/only/expected.jsonl`, '{"state":"up"}');
  expect(availkit(['adapter', 'check', name], here)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(reason),
  });
});

test('adapter new names the adapter after its folder, and overwrites nothing', () => {
  expect(availkit(['adapter', 'new', 'Acme Pump'], here).stdout).toContain('cd "Acme Pump"');
  const { name, devDependencies } = JSON.parse(readFileSync(join(folder, 'Acme Pump/package.json'), 'utf8'));
  expect([name, devDependencies.availkit]).toEqual(['acme-pump', 'file:vendor/availkit.tgz']);
  expect(existsSync(join(folder, 'Acme Pump/.gitignore'))).toBe(true);
  for (const taken of ['Acme Pump', 'snmp']) expect(availkit(['adapter', 'new', taken], here).status).toBe(2);
});

test('the published schema of an observation is the current one', () =>
  expect(JSON.parse(readFileSync(join(root, 'docs/observation.schema.json'), 'utf8'))).toEqual(
    JSON.parse(availkit(['adapter', 'schema']).stdout),
  ));
