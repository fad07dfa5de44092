import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { compareText, InputError } from '@availkit/core';
import { textOf } from '@availkit/sdk';
import { exports as exportsOf, type Package } from 'resolve.exports';

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*$/;
const PROFILE = /\.ya?ml$/i;

/** A plugin on disk. */
export interface Located {
  /** As its package gives it, or else that of its file or folder. */
  readonly name: string;
  readonly version?: string;
  readonly path: string;
  /** Its module. A plugin of MIB profiles has none. */
  readonly entry?: string;
  readonly profiles: readonly string[];
}

/** A package is looked for from `folder`, and then beside availkit itself. Throws `InputError` if there is none. */
export function locate(specifier: string, folder: string): Located {
  const places = PACKAGE_NAME.test(specifier)
    ? [join(resolve(folder), 'index.js'), import.meta.url].flatMap(
        (from) => createRequire(from).resolve.paths('any') ?? [],
      )
    : [];
  const found = [folder, ...places].map((place) => resolve(place, specifier)).find(existsSync);
  if (found === undefined) {
    throw new InputError(
      places.length > 0
        ? `there is no such package or file in ${resolve(folder)}. Install it there with npm, or give its path`
        : `there is nothing at ${resolve(folder, specifier)}. Check the path`,
    );
  }
  const path = realpathSync(found);
  if (statSync(path).isDirectory()) return packageAt(path);
  if (/\.tgz$/.test(path)) {
    throw new InputError('it is a packed file. Install it with npm, and give its name');
  }
  const name = basename(path).replace(/\.\w+$/, '');
  return PROFILE.test(path) ? { name, path, profiles: [path] } : { name, path, entry: path, profiles: [] };
}

function packageAt(path: string): Located {
  const manifest = manifestIn(path);
  const declared = (manifest.exports && exportsOf(manifest, '.')?.[0]) || manifest.main;
  const entry = (declared ? [declared, `${declared}.js`] : ['index.js', 'index.mjs'])
    .map((name) => join(path, name))
    .find(existsSync);
  if (declared && !entry) {
    throw new InputError(
      `its module ${join(path, declared)} is missing. Build it first, as with npm run build`,
    );
  }
  const shelf = join(path, 'profiles');
  const profiles = (existsSync(shelf) ? readdirSync(shelf) : []).filter(
    (name) => PROFILE.test(name) && !name.startsWith('.'),
  );
  return {
    name: manifest.name ?? basename(path),
    version: manifest.version,
    path,
    entry,
    profiles: profiles.sort(compareText).map((name) => join(shelf, name)),
  };
}

function manifestIn(folder: string): Package {
  const file = join(folder, 'package.json');
  try {
    const manifest = (existsSync(file) ? { ...JSON.parse(textOf(readFileSync(file))) } : {}) as Package;
    if (manifest.exports) exportsOf(manifest, '.');
    return manifest;
  } catch (error) {
    throw new InputError(`${file} cannot be used: ${(error as Error).message}`);
  }
}
