import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError, quote } from '@availkit/core';
import { printable } from '@availkit/report';
import { createTarGzip } from 'nanotar';
import manifest from '../../../../package.json' with { type: 'json' };
import { builtInAdapters } from '../adapters.ts';
import { fileError } from '../file-errors.ts';

/** The bundle keeps its chunks in dist/chunks. */
const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
const PLACEHOLDER = /my-device/g;

export async function writeScaffold(folder: string): Promise<void> {
  const name = nameAfter(folder);
  if (
    existsSync(folder) &&
    (!statSync(folder).isDirectory() || readdirSync(folder).some((each) => each !== '.git'))
  ) {
    throw new InputError(`${folder} is already there, and is not an empty folder. Name a new one.`);
  }
  const template = join(PACKAGE, 'dist', 'scaffold');
  const files: [string, string | Uint8Array][] = filesIn(template).map((file) => [
    // npm would not pack these under their own names.
    file.replace(/^_gitignore$/, '.gitignore').replace(/^_package\.json$/, 'package.json'),
    readFileSync(join(template, file), 'utf8').replace(PLACEHOLDER, name),
  ]);
  files.push(['vendor/availkit.tgz', await packedCopy()]);
  try {
    for (const [file, content] of files) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), content);
    }
  } catch (error) {
    throw fileError(`write in ${folder}`, error);
  }
  const where = printable(/^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder));
  process.stdout.write(
    `Wrote the adapter ${name}. Next:\n\n  cd ${where}\n  npm install\n  npm test\n\nThen make src/adapter.ts your own. README.md says how.\n`,
  );
}

function nameAfter(folder: string): string {
  const name = basename(resolve(folder))
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^(availkit-)?(adapter-)?[^a-z]*|-$/g, '');
  if (name === '' || name === 'availkit' || builtInAdapters().some((adapter) => adapter.name === name)) {
    throw new InputError(
      `the folder names the adapter, and ${quote(basename(resolve(folder)))} cannot. Choose a name such as acme-radio.`,
    );
  }
  return name;
}

function filesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort();
}

/** availkit is on no registry, so the package carries the one that wrote it, as `npm pack` would give it. */
function packedCopy(): Promise<Uint8Array> {
  const files = ['dist', 'docs']
    .flatMap((folder) => filesIn(join(PACKAGE, folder)).map((file) => `${folder}/${file}`))
    .filter((file) => !/^dist\/(grafana\/|.*\.zip$)|\.png$/.test(file));
  const own = { ...manifest, scripts: undefined, devDependencies: undefined, files: undefined };
  return createTarGzip([
    { name: 'package/package.json', data: JSON.stringify(own, null, 2) },
    ...['LICENSE', ...files].map((file) => ({
      name: `package/${file}`,
      data: readFileSync(join(PACKAGE, file)),
    })),
  ]);
}
