// A fixture is a folder: case.yaml, expected.jsonl, and either files in input/ or a peer.js to talk to.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compareText, faultsIn, InputError, MINUTE } from '@availkit/core';
import { durationSetting, instantSetting, settingsObject } from '@availkit/core/settings';
import { parse } from 'yaml';
import * as z from 'zod';
import { textOf } from '../bytes.ts';

export const EXPECTED = 'expected.jsonl';

const settings = z.record(z.string(), z.unknown());
const CASE = settingsObject({
  adapter: z.string().optional(),
  config: settings.default({}),
  start: instantSetting.optional(),
  for: durationSetting.default(5 * MINUTE),
  post: z.string().optional(),
  secrets: z.array(z.string().min(1)).default([]),
  refused: z.array(settings).default([]),
  warnings: z.array(z.string()).optional(),
  definition: z
    .looseObject({ name: z.string() })
    .or(z.string().transform((name) => ({ name })))
    .optional(),
  results: z.array(settings).optional(),
});

export type Fixture = z.output<typeof CASE> & {
  readonly name: string;
  readonly folder: string;
  /** Whether its input is read as files or posted; with none, the adapter is run. */
  readonly way: 'files' | 'endpoints' | 'run';
  readonly input: Readonly<Record<string, Uint8Array>>;
  readonly peer?: string;
  /** Left out if there is no such file yet. */
  readonly expected?: readonly Record<string, unknown>[];
};

/** Throws `InputError` for one that cannot be read. */
export function fixturesIn(folder: string): Fixture[] {
  return namesIn(folder, 'isDirectory').map((name) => fixtureIn(join(folder, name)));
}

function namesIn(folder: string, test: 'isDirectory' | 'isFile'): string[] {
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .flatMap((entry) => (entry[test]() && !entry.name.startsWith('.') ? entry.name : []))
    .sort(compareText);
}

function fixtureIn(folder: string): Fixture {
  const read = <Value>(name: string, use: (text: string) => Value): Value | undefined => {
    const path = join(folder, name);
    try {
      return existsSync(path) ? use(textOf(readFileSync(path))) : undefined;
    } catch (error) {
      throw new InputError(`${path}: ${(error as Error).message.split('\n')[0]}`);
    }
  };
  const written = read('case.yaml', caseIn) ?? CASE.parse({});
  const names = namesIn(join(folder, 'input'), 'isFile');
  return {
    ...written,
    name: basename(folder),
    folder,
    way: names.length === 0 ? 'run' : written.post ? 'endpoints' : 'files',
    input: Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, 'input', name))])),
    peer: ['peer.js', 'peer.mjs'].map((name) => join(folder, name)).find(existsSync),
    expected: read(EXPECTED, linesIn),
  };
}

function caseIn(text: string): z.output<typeof CASE> {
  const given: unknown = parse(text) ?? {};
  const [fault] = faultsIn(CASE, given, 'a fixture');
  if (fault) throw new Error([fault.path.join('.'), fault.message].filter(Boolean).join(': '));
  return CASE.parse(given);
}

function linesIn(text: string): Record<string, unknown>[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    try {
      return line.trim() === '' ? [] : [settings.parse(JSON.parse(line))];
    } catch {
      throw new Error(`line ${index + 1} is not a JSON object. Write one observation on each line.`);
    }
  });
}
