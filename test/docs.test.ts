import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { createProgram } from '../packages/cli/src/program.ts';
import { SCHEDULED_MEASUREMENT } from '../packages/core/src/traffic/index.ts';
import { faultsInTest } from '../packages/diagnostics/src/index.ts';
import { availkit, outputOf, root, scratchFolder } from './support/cli.js';

const folder = scratchFolder();
const textOf = (page) => readFileSync(join(root, page), 'utf8');
const PAGES = ['README.md', ...[...textOf('README.md').matchAll(/\]\((.+?\.md)\)/g)].map(([, page]) => page)];

test.each(
  [...(textOf('docs/library.md') + textOf('docs/sdk.md')).matchAll(/```js\n(.*?)```/gs)].map(
    ([, code]) => code,
  ),
)('library example %# prints what its comment says', (code) => {
  // zod belongs to the packages, not to the root.
  const input = code.replace("'zod'", "'./packages/core/node_modules/zod/index.js'");
  expect(outputOf(process.execPath, ['--input-type=module'], { input })).toBe(/\/\/ (\S+\n)$/.exec(code)[1]);
});

test.each(
  [...textOf('README.md').matchAll(/`availkit (analyze examples.*?)`/g)].map(([, command]) => command),
)("the README's `availkit %s` runs with no warning", (command) =>
  expect(availkit(command.split(' '))).toMatchObject({ status: 0, stderr: '' }),
);

test('every flag is in the manual, and every link leads somewhere', () => {
  const manual = PAGES.map(textOf).join('\n');
  const flagsOf = ({ options, commands }) => [
    ...options.map(({ long }) => long),
    ...commands.flatMap(flagsOf),
  ];
  const flags = createProgram().commands.flatMap(flagsOf);
  expect(flags.filter((flag) => !new RegExp(`[\` ]${flag}\\b`).test(manual))).toEqual([]);
  const links = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https:|#)(.+?)\)/g)].map(([, link]) => join(dirname(page), link)),
  );
  const headingsOf = (page) =>
    textOf(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w ]/g, '')
          .replaceAll(' ', '-'),
      );
  const leads = ([page, heading]) =>
    existsSync(join(root, page)) && (!heading || headingsOf(page).includes(heading));
  expect(links.filter((link) => !leads(link.split('#')))).toEqual([]);
});

test('the page on estimation has each of its commands, and every flag that analyze has not', () => {
  const [analyze, estimate] = ['analyze', 'estimate'].map((name) =>
    createProgram().commands.find((command) => command.name() === name),
  );
  const flagsOf = ({ options }) => options.map(({ long }) => long);
  const own = estimate.commands.flatMap((command) => [`estimate ${command.name()}`, ...flagsOf(command)]);
  const page = textOf('docs/estimation.md');
  expect(
    own.filter((name) => !flagsOf(analyze).includes(name) && !new RegExp(`${name}(?![\\w-])`).test(page)),
  ).toEqual([]);
});

test("the manual's configuration is valid", () => {
  const file = join(folder, 'availkit.yaml');
  writeFileSync(file, /# availkit.yaml.*?(?=```)/s.exec(textOf('docs/server.md'))[0]);
  const env = { ...process.env, COLLECTOR_TOKEN: 'a-token-of-enough-length' };
  expect(availkit(['check', file], { env })).toMatchObject({ status: 0, stderr: '' });
});

test("the manual's schedule of load tests and its profile are valid", () => {
  const [schedule, profile] = [
    ['load-tests', /# A schedule.*?(?=```)/s],
    ['activation', /# circuit.yaml.*?(?=```)/s],
  ].map(([page, block]) => block.exec(textOf(`docs/${page}.md`))[0]);
  const [file, key] = [join(folder, 'schedule.yaml'), 'a-long-shared-secret'];
  writeFileSync(file, schedule);
  expect(availkit(['check', file], { env: { ...process.env, AVAILKIT_TEST_KEY: key } })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(faultsInTest({ ...parse(profile), category: 'activation', key })).toEqual([]);
});

test("the manual's traffic measurement and its counter are valid", () => {
  const [counter, measurement] = [...textOf('docs/traffic.md').matchAll(/```json\n(.*?)```/gs)].map(
    ([, text]) => JSON.parse(text),
  );
  expect(SCHEDULED_MEASUREMENT.safeParse(measurement).error).toBeUndefined();
  const { stdout } = availkit(['traffic', '-', '--type', '10', '--json'], { input: JSON.stringify(counter) });
  expect(JSON.parse(stdout).objects).toMatchObject([
    { name: 'north', total: { parameters: { dualSeizures: 2 } } },
  ]);
});

test('the report of the public API is the current one, and the reference names all that an adapter can call', () => {
  const report = outputOf(process.execPath, ['scripts/public-api.js']);
  expect(report, 'If the change is meant, run "npm run api".').toBe(textOf('docs/public-api.txt'));
  const lists = report.match(/^availkit\/(sdk|capture).* exports:\n( .*\n)+/gm).join('');
  const reference = textOf('docs/sdk.md');
  expect(
    lists.match(/(?<=^ {2})\w+$/gm).filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(reference)),
  ).toEqual([]);
});

test('the guide and the exec adapter show the files of their examples', () => {
  const blocks = [...textOf('docs/vendor-guide.md').matchAll(/```\w+ file=(\S+)\n(.*?)```/gs)];
  expect(blocks).toHaveLength(8);
  for (const [, file, code] of blocks) expect(code, file).toBe(textOf(`examples/vendor-adapter/${file}`));
  for (const file of ['disk.py', 'availkit.yaml']) {
    expect(textOf('plugins/adapter-exec/README.md')).toContain(textOf(`examples/exec/${file}`));
  }
});
