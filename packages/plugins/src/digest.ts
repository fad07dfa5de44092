import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*['"](\.\.?\/[^'"]+)['"]/g;

/** Of a module and all that it imports by a relative path, so that a change in a helper or a constant shows. */
export function digestOf(entry: string): string {
  const hash = createHash('sha256');
  const files = new Set([entry]);
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    hash.update(text);
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
      const found = ['', '.js'].map((ending) => resolve(dirname(file), specifier + ending)).find(isFile);
      if (found !== undefined) files.add(found);
    }
  }
  return hash.digest('hex').slice(0, 8);
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}
