import {
  type AdapterContext,
  InputError,
  type InputFile,
  isInputError,
  parseShallowJson,
  peek,
  plural,
  readAll,
  type Source,
  textOf,
} from '@availkit/sdk';
import { linesIn } from './lines.ts';

const LARGEST_DOCUMENT = 256 * 2 ** 20;

export async function readFiles(
  files: readonly InputFile[],
  { sink, warn }: AdapterContext<unknown>,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const { name, chunks } of files) {
    let [lines, unread, refused] = [0, 0, 0];
    let firstFault: string | undefined;
    for await (const { groups, count, faults } of linesIn(asLines(name, chunks))) {
      for (const receipt of await Promise.all(groups.map((group) => sink.write(...group)))) {
        refused += receipt.refused;
      }
      lines += count;
      unread += faults.length;
      firstFault ??= faults.at(0);
    }
    if (unread === lines) {
      throw new InputError(`${name}: no line is an observation. The first is ${firstFault}.`);
    }
    if (unread > 0) {
      warn({
        code: 'skipped-rows',
        message: `${name}: skipped ${plural(unread, 'line')}. The first is ${firstFault}.`,
      });
    }
    const skippedRows = unread + refused;
    sources.push({
      name,
      format: 'JSON Lines',
      content: 'observations',
      rows: lines - skippedRows,
      skippedRows,
    });
  }
  return sources;
}

/** A list, as the push route takes it or bare, becomes a line for each item. UTF-16 becomes UTF-8. */
async function* asLines(name: string, source: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const { head, chunks } = await peek(source, 256);
  const isList = /^\s*(\[|\{\s*"observations")/.test(textOf(head));
  if (!isList && head[0] < 0xfe) return void (yield* chunks);
  const whole = await readAll(chunks, LARGEST_DOCUMENT);
  if (!whole) throw new InputError(`${name}: it is over 256 MiB. Save it as JSON Lines, in UTF-8.`);
  const text = Buffer.from(textOf(whole));
  if (!isList) return void (yield text);
  try {
    const parsed = parseShallowJson(text) as { observations?: unknown };
    yield Buffer.from(
      [parsed.observations ?? parsed]
        .flat()
        .map((each) => JSON.stringify(each))
        .join('\n'),
    );
  } catch (error) {
    throw isInputError(error) ? new InputError(`${name}: ${error.message}`) : error;
  }
}
