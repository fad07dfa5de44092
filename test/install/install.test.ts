// Uses the project as a stranger would. It clones the repository, so it tests what has been committed.
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { example, outputOf, root, scratchFolder } from '../support/cli.js';
import { eventually, launch } from '../support/server.js';
import { strangersEnvironment as env } from '../support/stranger.js';

const folder = scratchFolder();
const inFolder = (cwd, command, ...args) => outputOf(command, args, { cwd, env });

function freshClone(name) {
  inFolder(folder, 'git', 'clone', '--quiet', root, name);
  return join(folder, name);
}

const PROGRAM = `
import { analyze, attemptBatch, Evidence, type Report } from 'availkit';
import { AvailabilitySpanProcessor } from 'availkit/otel';
import { defineAdapter } from 'availkit/sdk';
import { recordLive } from 'availkit/sdk/testing';

const adapter = defineAdapter({
  name: 'demo',
  config: { '~standard': { validate: () => ({ value: { user: 'ana' } }) } },
  run: async ({ sink, config: { user } }) =>
    void await sink.write({ name: 'demo', labels: {} }, [
      attemptBatch([
        { time: 0, user, outcome: 'success' },
        { time: 3000, user, outcome: 'failure' },
        { time: 4000, user, outcome: 'success' },
      ]),
    ]),
});
await new AvailabilitySpanProcessor({ cutoff: '10m' }).shutdown();
const evidence: Evidence = (await recordLive(adapter, 3)).evidence;
const report: Report = analyze(evidence);
// @ts-expect-error The types are real, not any.
const wrong: string = report.results[0].availability;
console.log(wrong);
`;

async function expectWorkingInstall(name, specifier) {
  const project = join(folder, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  inFolder(project, 'npm', 'install', specifier);

  const report = JSON.parse(
    inFolder(project, 'node_modules/.bin/availkit', 'analyze', example('simulated-samples.csv'), '--json'),
  );
  expect(report.results[0].totals.bad).toBe(1500);

  writeFileSync(join(project, 'router.snmprec'), '1.3.6.1.2.1.2.2.1.8.1|2|1\n');
  expect(inFolder(project, 'node_modules/.bin/availkit', 'analyze', 'router.snmprec')).toContain('by m2301');

  const server = launch(join(project, 'node_modules/.bin/availkit'), ['serve', '--port', '0'], {
    cwd: project,
    env,
  });
  const [, url] = await server.printed(/is at (\S+)\n/);
  expect([(await fetch(`${url}/readyz`)).status, await server.stop()]).toEqual([200, 0]);

  writeFileSync(join(project, 'main.ts'), PROGRAM);
  const nodeTypes = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  inFolder(
    project,
    process.execPath,
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    ...nodeTypes,
    'main.ts',
  );
  expect(inFolder(project, process.execPath, 'main.js')).toContain('0.75');
}

test('npm start serves history and live spans on a fresh clone, stops cleanly, and passes its arguments on', async () => {
  const clone = freshClone('started');
  const demo = launch('npm', ['start'], { cwd: clone, env, detached: true });
  try {
    const [, url] = await demo.printed(/shop {2}99\.\d+% {2}by user-uptime[^]*Pages +(\S+)/, 500);
    const page = await (await fetch(url)).text();
    for (const subject of ['payments-api', 'evc7@100', '239.1.1.1']) expect(page).toContain(subject);
    await eventually(async () =>
      /adapter="otel",result="taken"} [1-9]/.test(await (await fetch(`${url}/metrics`)).text()),
    );
    await eventually(async () => (await (await fetch(url)).text()).includes('core:Te0/1-&#62;edge:Te0/1'));
  } finally {
    // As Ctrl-C does, to the whole group.
    process.kill(-demo.pid, 'SIGINT');
    await demo.ended;
  }
  expect(demo.output).not.toMatch(/Error|npm error|"level"/);
  const output = inFolder(
    join(clone, 'examples'),
    'npm',
    'start',
    '--silent',
    '--',
    'analyze',
    'simulated-counts.csv',
    '--json',
  );
  expect(JSON.parse(output).sources[0].rows).toBe(144);
  expect(inFolder(clone, 'git', 'status', '--porcelain')).toBe('');
});

test('installed from npm pack, the command and the typed library work', async () => {
  const clone = freshClone('packed');
  inFolder(clone, 'npm', 'pack');
  await expectWorkingInstall(
    'from-tarball',
    join(
      clone,
      readdirSync(clone).find((name) => name.endsWith('.tgz')),
    ),
  );
});

test('installed from a git URL, the command and the typed library work', async () => {
  await expectWorkingInstall('from-git', `git+${pathToFileURL(freshClone('fetched'))}`);
});
