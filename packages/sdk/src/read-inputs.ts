// Gives files to the adapters that recognise them.
import { formatList, InputError, isInputError, quote, type Source } from '@availkit/core';
import type { Adapter, InputFile } from './adapter.ts';
import { peek } from './bytes.ts';
import { configure, type ConfiguredAdapter, type Host } from './configure.ts';
import { gunzipIfNeeded } from './gunzip.ts';
import { withFewRefusals } from './refusals.ts';

/** A file or stream as it is stored, which may be gzipped. */
export interface RawInput {
  readonly name: string;
  readonly modified?: number;
  /** False for a pipe or a request body, which can be opened only once. */
  readonly canReopen: boolean;
  open(): AsyncIterable<Uint8Array>;
}

const HEAD_BYTES = 4096;

/**
 * Reads inputs under one flat set of options, as a user gives them: each adapter gets those that it has, on top of
 * its entry in `configs`.
 */
export async function readWithOptions(
  inputs: readonly RawInput[],
  adapters: readonly Adapter[],
  options: Readonly<Record<string, unknown>>,
  host: Host,
  configs: Readonly<Record<string, object | undefined>> = {},
): Promise<Source[]> {
  const given = Object.keys(options).filter((name) => options[name] !== undefined);
  const takenBy = (adapter: Adapter): readonly string[] => adapter.files?.options ?? [];
  const known = [...new Set(adapters.flatMap(takenBy))];
  const unknown = given.find((name) => !known.includes(name));
  if (unknown) {
    throw new InputError(`There is no option ${quote(unknown)}. There are ${formatList(known.sort())}.`);
  }

  // The zone is also the one in which times are shown, so it is never wasted.
  const unused = new Set(given.filter((name) => name !== 'timeZone'));
  const ownHost = { ...host, warn: withFewRefusals(host.warn) };
  const isSoleTaker = (name: string): boolean =>
    adapters.filter((each) => takenBy(each).includes(name)).length === 1;
  const configured = forContent(options.content, adapters).map((adapter): ConfiguredAdapter => {
    const own = given
      .filter((name) => takenBy(adapter).includes(name))
      .map((name) => [name, options[name]] as const);
    const config = { ...configs[adapter.name], ...Object.fromEntries(own) };
    // A plugin's adapter may need settings that only a server has, and an option that two take may suit only one.
    // Either matters only if a file is its own.
    let context = own.some(([name]) => unused.has(name) && isSoleTaker(name))
      ? configure(adapter, config, ownHost).context
      : undefined;
    return {
      adapter,
      get context() {
        return (context ??= configure(adapter, config, ownHost).context);
      },
    };
  });
  const sources = await readInputs(inputs, configured, (adapter) =>
    takenBy(adapter).forEach((name) => unused.delete(name)),
  );
  if (unused.size > 0) {
    host.warn({
      code: 'unused-options',
      message: `These options do not apply to this kind of file, and were not used: ${[...unused].join(', ')}.`,
    });
  }
  return sources;
}

/** Those that may read files whose content the user has named. */
export function forContent(content: unknown, adapters: readonly Adapter[]): readonly Adapter[] {
  if (content === undefined) return adapters;
  const named = adapters.find(({ files }) => files?.content === content);
  return named
    ? [{ ...named, files: { ...named.files!, recognises: (head) => head.length > 0 } }]
    : adapters.filter(({ files }) => files?.content === undefined);
}

/** Gives each input to the first adapter that recognises it, and to those that read together with that one. */
export async function readInputs(
  inputs: readonly RawInput[],
  adapters: readonly ConfiguredAdapter[],
  onUse?: (adapter: Adapter) => void,
): Promise<Source[]> {
  const filesOf = new Map<ConfiguredAdapter, InputFile[]>();
  for (const input of inputs) {
    const { name, modified } = input;
    const peeked = await peek(gunzipIfNeeded(input.open(), name), HEAD_BYTES);
    const head = peeked.head.subarray(0, HEAD_BYTES);
    const readers = readersOf(head, input, adapters);
    // Thousands of files cannot all stay open until their turn.
    if (input.canReopen || readers.length === 0) await peeked.close();
    if (readers.length === 0) throw new InputError(`${name}: ${whatItIs(head)}`);
    for (const reader of readers) {
      const file = {
        name,
        modified,
        chunks: input.canReopen ? gunzipIfNeeded(input.open(), name) : peeked.chunks,
      };
      if (!filesOf.get(reader)?.push(file)) filesOf.set(reader, [file]);
    }
  }
  const sources: Source[][] = [];
  const refusals = new Map<Error, InputFile[]>();
  for (const [{ adapter, context }, files] of filesOf) {
    const { together } = adapter.files!;
    const all = adapters.filter(
      (each) => each.adapter === adapter || (together && each.adapter.files?.together === together),
    );
    for (const each of all) onUse?.(each.adapter);
    const readers = all.map((each) => ({ reader: each.adapter.files!, context: each.context }));
    try {
      sources.push(await (together ? together(files, readers) : adapter.files!.read(files, context)));
    } catch (error) {
      if (!together || !isInputError(error)) throw error;
      refusals.set(error, files);
    }
  }
  const read = new Set(sources.flat().map(({ name }) => name));
  for (const [error, files] of [...refusals].reverse()) {
    if (files.some(({ name }) => !read.has(name))) throw error;
  }
  return sources.flat();
}

/** The first that recognises a file. If that shares its files, also one of each other group that does. */
function readersOf(
  head: Buffer,
  input: RawInput,
  adapters: readonly ConfiguredAdapter[],
): ConfiguredAdapter[] {
  const readers = new Map<unknown, ConfiguredAdapter>();
  for (const each of adapters) {
    const { files } = each.adapter;
    if (!files || (readers.size > 0 && (!files.together || readers.has(files.together)))) continue;
    if (!files.recognises(head, input.name)) continue;
    readers.set(files.together, each);
    if (!files.together || !input.canReopen) break;
  }
  return [...readers.values()];
}

const UNREAD_FORMATS: [magic: string, advice: string][] = [
  ['d0cf11e0', 'this is an old .xls or a password-protected workbook. Save it as plain .xlsx or CSV.'],
  ['425a68', 'this is bzip2 data. Pipe it through bzcat.'],
  ['fd377a585a', 'this is xz data. Pipe it through xzcat.'],
  ['28b52ffd', 'this is zstd data. Pipe it through zstdcat.'],
  ['1f8b', 'this was gzipped twice. Pipe it through zcat.'],
  ['25504446', 'this is a PDF. Export its table as CSV.'],
];

function whatItIs(head: Buffer): string {
  if (head.length === 0) return 'it is empty. Check that the export or the command before the pipe worked.';
  const start = head.toString('hex', 0, 8);
  return (
    UNREAD_FORMATS.find(([magic]) => start.startsWith(magic))?.[1] ??
    'this is not a kind of file that availkit reads. Convert it to CSV, JSON, Parquet or xlsx.'
  );
}
