// Follows the vendor's guide outside the repository, with nothing but the packed tarball.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputOf, root, scratchFolder } from '../support/cli.js';
import { eventually, freePorts, launch } from '../support/server.js';
import { strangersEnvironment } from '../support/stranger.js';

const folder = scratchFolder();
const env = { ...strangersEnvironment, PATH: `${folder}/prefix/bin:${strangersEnvironment.PATH}` };
const inFolder = (cwd, command, ...args) => outputOf(command, args, { cwd, env });

test('the guide leads from a scaffold to a subject in the page, the metrics and a Grafana frame; and it ships', async () => {
  inFolder(folder, 'git', 'clone', '--quiet', root, 'clone');
  inFolder(join(folder, 'clone'), 'npm', 'pack', '--pack-destination', folder);
  const tarball = readdirSync(folder).find((name) => name.endsWith('.tgz'));
  inFolder(folder, 'npm', 'install', '--global', '--prefix', join(folder, 'prefix'), `./${tarball}`);

  const [radioPort, port] = await freePorts(2);
  const guide = readFileSync(join(folder, 'prefix/lib/node_modules/availkit/docs/vendor-guide.md'), 'utf8');
  const steps = [...guide.matchAll(/```\w+(?: file=(\S+))?\n(.*?)```/gs)].map(([, file, code]) =>
    (file ? `cat > ${file} <<'END'\n${code}END\n` : code)
      .replaceAll('8080', radioPort)
      .replaceAll('9540', port),
  );
  const script = `set -e\n${steps.slice(0, -1).join('')}wait`;
  const reader = launch('bash', ['-c', script], { cwd: folder, env, detached: true });
  try {
    await reader.printed(
      /one-bad-minute[^]*All 8 checks passed[^]*rain-fade[^]*All 8 checks passed[^]*availkit is at/,
      400,
    );
    await eventually(() =>
      expect(inFolder(folder, 'bash', '-ec', steps.at(-1))).toMatch(
        /availkit_availability_ratio{definition="acme-fade".*} 1\n[^]*"frames".*hilltop:west/,
      ),
    );
    expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toContain('hilltop:east');
  } finally {
    process.kill(-reader.pid, 'SIGTERM');
    await reader.ended;
  }

  const operator = join(folder, 'operator');
  mkdirSync(operator);
  inFolder(join(folder, 'acme-radio'), 'npm', 'pack', '--pack-destination', operator);
  inFolder(operator, 'npm', 'install', './acme-radio-0.1.0.tgz');
  writeFileSync(join(operator, 'availkit.yaml'), 'plugins: [acme-radio]');
  expect(inFolder(operator, 'availkit', 'adapter', 'list')).toContain('definition acme-fade');
});

test('a scaffold that a checkout writes passes its test at once', () => {
  inFolder(folder, process.execPath, join(root, 'dist/availkit.js'), 'adapter', 'new', 'from-checkout');
  inFolder(join(folder, 'from-checkout'), 'npm', 'install');
  expect(inFolder(join(folder, 'from-checkout'), 'npm', 'test')).toContain('All 8 checks passed.');
});
