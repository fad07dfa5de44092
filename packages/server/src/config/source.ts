import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError, quote } from '@availkit/core';
import {
  type Document,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Scalar,
  visit,
} from 'yaml';

const REFERENCE = /\$\$|\$\{([^}]*)\}/g;

/** A configuration file with its references filled in, which can say where each setting was written. */
export class ConfigSource {
  /** Left undefined if the file is not YAML. */
  value: unknown;
  readonly #faults = new Map<string, number>();
  readonly #file: string;
  readonly #environment: NodeJS.ProcessEnv;
  readonly #lines = new LineCounter();
  readonly #document: Document.Parsed;
  /** Values that came from a reference, and so must not be shown. */
  readonly #filled = new Set<Scalar>();
  readonly #unfilled = new Set<unknown>();

  /** Keys at the top that are `ignored` need none of their references. */
  constructor(
    file: string,
    written: string,
    environment: NodeJS.ProcessEnv,
    ignored: readonly string[] = [],
  ) {
    // The parser takes a lone CR for part of a line, so a first comment would swallow the whole file.
    const text = written.replace(/\r(?!\n)/g, '\n');
    this.#file = file;
    this.#environment = environment;
    this.#document = parseDocument(text, { lineCounter: this.#lines, prettyErrors: false });
    for (const { pos, message, code } of this.#document.errors.slice(0, 1)) {
      const isBare = /[[{].*(?<!["'])\$\{/.test(text.split('\n')[this.#lines.linePos(pos[0]).line - 1]);
      const said =
        code === 'MULTIPLE_DOCS' ? 'there is more than one document' : message.replace(/: .*/s, '');
      this.#note(pos[0], isBare ? 'inside [ ] or { }, a reference needs quotes: "${NAME}"' : said);
    }
    // What follows a colon in the parser's messages is the file's own text, which may be a secret.
    visit(this.#document, {
      Alias: (_, node) =>
        void (
          node.resolve(this.#document) ??
          this.#note(node.range![0], 'a value that begins with * needs quotes')
        ),
      // { share: 0,01% } would be a share of 0, and an empty key.
      Pair: (_, { key, value }) => {
        if (value !== null || !isScalar(key) || !/^\d/.test(String(key.value))) return;
        this.#note(key.range![0], 'inside { }, a comma ends a value; write a decimal point, as in 99.9%');
      },
    });
    if (this.#faults.size > 0) return;
    if (isMap(this.#document.contents)) for (const key of ignored) this.#document.delete(key);
    visit(this.#document, { Scalar: (key, node) => void (key !== 'key' && this.#fill(node)) });
    try {
      this.value = withoutEmpty(this.#document.toJS()) ?? {};
    } catch (error) {
      this.#note(0, (error as Error).message);
    }
  }

  /** Throws all the faults in the order of the file, each as "file:line:column: message". */
  stopIfFaulty(): void {
    const faults = [...this.#faults].sort(([, a], [, b]) => a - b).map(([fault]) => fault);
    if (faults.length > 0) throw new InputError(faults.join('\n'));
  }

  /** As "file:line:column: path". */
  placeOf(path: readonly PropertyKey[]): string {
    return `${this.#placeAt(this.#find(path).offset)}: ${nameOf(path)}`;
  }

  /** A path that the file names, which is relative to the file. */
  pathOf(path: string): string {
    return resolve(dirname(this.#file), path);
  }

  /** A reference gives text. Where that was refused, as in "port: ${PORT}", it is tried as a number or a truth. */
  retype(paths: readonly (readonly PropertyKey[])[]): void {
    for (const { node } of paths.map((path) => this.#find(path))) {
      if (
        !isScalar(node) ||
        !this.#filled.has(node) ||
        !/^(-?(0|[1-9]\d{0,8})(\.\d+)?|true|false)$/.test(String(node.value))
      ) {
        continue;
      }
      node.value = JSON.parse(String(node.value));
      this.value = withoutEmpty(this.#document.toJS());
    }
  }

  fault(path: readonly PropertyKey[], message: string): void {
    const { node, offset } = this.#find(path);
    if (this.#unfilled.has(node)) return;
    const shown =
      isScalar(node) && this.#filled.has(node)
        ? message.replaceAll(quote(String(node.value).trim()), '"…"')
        : message;
    this.#note(offset, path.length > 0 ? `${nameOf(path)}: ${shown}` : shown);
  }

  /** As far along the path as the file goes. */
  #find(path: readonly PropertyKey[]): { node: unknown; offset: number } {
    let node: unknown = this.#document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
        : undefined;
      const place = isSeq(node) ? node.items[step as number] : pair?.key;
      if (!isNode(place)) break;
      offset = place.range![0];
      node = pair ? pair.value : place;
    }
    return { node, offset };
  }

  #note(offset: number, message: string): void {
    this.#faults.set(`${this.#placeAt(offset)}: ${message}`, offset);
  }

  #placeAt(offset: number): string {
    const { line, col } = this.#lines.linePos(offset);
    return `${this.#file}:${line}:${col}`;
  }

  #fill(node: Scalar): void {
    if (typeof node.value !== 'string' || !node.value.includes('$')) return;
    const text = node.value.replace(REFERENCE, (_, reference?: string) => {
      if (reference === undefined) return '$';
      const { value = '', fault } = this.#lookUp(reference);
      if (fault) {
        this.#note(node.range![0], fault);
        this.#unfilled.add(node);
      }
      return value;
    });
    this.#filled.add(node);
    node.value = text;
  }

  #lookUp(reference: string): { value?: string; fault?: string } {
    if (reference.startsWith('file:')) {
      const path = this.pathOf(reference.slice('file:'.length));
      try {
        return { value: readFileSync(path, 'utf8').trim() };
      } catch (error) {
        return { fault: `cannot read ${path} (${(error as NodeJS.ErrnoException).code})` };
      }
    }
    const [, name, fallback] = /^(?:env:)?([A-Za-z_]\w*)(?::-(.*))?$/.exec(reference) ?? [];
    if (name === undefined) {
      return { fault: 'a reference is ${NAME}, ${NAME:-default} or ${file:PATH}; write $$ for a plain $' };
    }
    const value = this.#environment[name] || fallback;
    return value === undefined ? { fault: `the environment variable ${name} is not set` } : { value };
  }
}

function nameOf(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .slice(1);
}

/** A key with nothing under it, as when its settings are commented out, is as good as left out. */
function withoutEmpty(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutEmpty);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, field]) => (field === null ? [] : [[key, withoutEmpty(field)]])),
  );
}
