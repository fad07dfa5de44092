import { once } from 'node:events';
import { access, constants, realpath, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { InputError, type Report } from '@availkit/core';
import {
  printable,
  renderCsv,
  renderHtml,
  renderJson,
  renderTerminal,
  renderValue,
  type TerminalOptions,
} from '@availkit/report';
import { fileError } from './file-errors.ts';

export interface OutputFlags {
  readonly json?: boolean;
  readonly html?: string;
  readonly csv?: string;
}

/** Before the long read: every output has a place of its own, and none would overwrite evidence. */
export async function checkOutputs({ json, html, csv }: OutputFlags, inputs: string[]): Promise<void> {
  if ([json, html === '-', csv === '-'].filter(Boolean).length > 1) {
    throw new InputError(
      'only one of --json, --html - and --csv - can have standard output. Give the others a file.',
    );
  }
  const paths = [html, csv].filter((path) => path !== undefined).filter((path) => path !== '-');
  const flag = paths.find((path) => path.startsWith('--'));
  if (flag) throw new InputError(`--html and --csv need a file name, and ${flag} is a flag.`);
  await checkPlaces(paths, inputs);
}

export async function checkPlaces(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const identify = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const taken = await Promise.all(inputs.map(identify));
  for (const path of outputs) {
    const identity = await identify(path);
    if (taken.includes(identity)) {
      throw new InputError(
        `${path} is also an input or another output, and would be overwritten. Choose another name.`,
      );
    }
    taken.push(identity);
    await access(path, constants.W_OK)
      .catch(() => access(dirname(path), constants.W_OK))
      .catch((error: unknown) => {
        throw fileError(`write ${path}`, error);
      });
  }
}

export function terminal({ isTTY, columns }: NodeJS.WriteStream = process.stdout): TerminalOptions {
  return { colour: isTTY && process.stdout.hasColors(), width: columns || 100 };
}

export function printJson(value: unknown): void {
  process.stdout.write(`${renderValue(value)}\n`);
}

export async function writeOutput(path: string, content: string): Promise<void> {
  await writeFile(path, content).catch((error: unknown) => {
    throw fileError(`write ${path}`, error);
  });
  process.stderr.write(`Wrote ${printable(path)}\n`);
}

const OF_REPORTS = { json: renderJson, html: renderHtml, csv: renderCsv, terminal: renderTerminal };

export async function writeOutputs(report: Report, flags: OutputFlags): Promise<void> {
  if (
    report.results.some(
      ({ conformance, verdict }) =>
        verdict?.status === 'missed' || conformance?.bringingIntoService?.status === 'failed',
    )
  ) {
    process.exitCode = 1;
  }
  await writeAs(report, OF_REPORTS, flags);
}

interface Renderers<Value> {
  readonly json: (value: Value) => Iterable<string>;
  readonly html: (value: Value) => string;
  readonly csv: (value: Value) => string;
  readonly terminal: (value: Value, options: TerminalOptions) => string;
}

export async function writeAs<Value>(
  value: Value,
  renderers: Renderers<Value>,
  { json, html, csv }: OutputFlags,
): Promise<void> {
  const files = [
    { path: html, render: renderers.html },
    { path: csv, render: renderers.csv },
  ];
  for (const { path, render } of files) {
    if (path !== undefined && path !== '-') await writeOutput(path, render(value));
  }
  const { stdout } = process;
  const render = files.find(({ path }) => path === '-')?.render;
  const pieces = json ? renderers.json(value) : [render?.(value) ?? renderers.terminal(value, terminal())];
  for (const piece of pieces) if (!stdout.write(piece)) await once(stdout, 'drain');
}
