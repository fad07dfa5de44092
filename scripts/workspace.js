// Brings a checkout up to date with nothing but Node: installs and builds, each only if its inputs have changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const PNPM = 'pnpm@10.34.9';
const INSTALL_STAMP = join(root, 'node_modules', '.availkit-installed');
const BUILD_STAMP = join(root, 'node_modules', '.availkit-built');

/** Grafana's libraries are most of what there is to install, and the command needs none of them. */
export function installAndBuild({ withGrafana = false } = {}) {
  whenChanged(withGrafana ? `${INSTALL_STAMP}-all` : INSTALL_STAMP, ['pnpm-lock.yaml'], () => {
    console.error('Installing dependencies…');
    const flags =
      '--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false --loglevel=error';
    run(`npx --yes ${PNPM} install ${flags} ${withGrafana ? '' : '--filter "!@availkit/grafana-*"'}`);
  });
  const build = () => {
    console.error('Building…');
    run(`"${process.execPath}" scripts/bundle.js`);
  };
  const isBuilt = existsSync(join(root, 'dist', 'availkit.js'));
  whenChanged(
    BUILD_STAMP,
    ['pnpm-lock.yaml', 'package.json', 'scripts/bundle.js', 'scripts/notices.js', ...sourceFiles()],
    build,
    !isBuilt,
  );
}

function whenChanged(stamp, files, act, force = false) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  act();
  writeFileSync(stamp, digest);
}

function sourceFiles() {
  return ['packages', 'plugins']
    .flatMap((group) => readdirSync(join(root, group)).map((name) => join(group, name)))
    .flatMap((folder) => ['src', 'profiles', 'scaffold'].map((part) => join(folder, part)))
    .filter((folder) => existsSync(join(root, folder)) && !folder.includes('grafana-'))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((file) => /(?<!\.test)\.ts$|\.(js|jsonl?|yaml|md)$/.test(file))
    .sort();
}

/** Output goes to standard error, so that `npm start` can be piped. */
function run(command) {
  // When npm installs us from git, these would send the inner install to the outer one's destination.
  const inherited = /^npm_config_(global|prefix|location|dry_run)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`This step failed: ${command}`);
  process.exit(status ?? 1);
}
