import { type AdapterContext, InputError, type InputFile, plural, type Source } from '@availkit/sdk';
import { linesIn } from './lines.ts';

export async function readFiles(
  files: readonly InputFile[],
  { sink, warn }: AdapterContext<unknown>,
): Promise<Source[]> {
  const sources: Source[] = [];
  for (const { name, chunks } of files) {
    let [lines, unread, refused] = [0, 0, 0];
    let firstFault: string | undefined;
    for await (const { groups, count, faults } of linesIn(chunks)) {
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
