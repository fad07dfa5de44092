import { formatList, plural, quote, type Remark, type Subject } from '@availkit/core';
import { printable } from '@availkit/report';
import { Client, type ConnectionFlags } from './client.ts';
import { openInputs } from './inputs.ts';
import { showWarning } from './messages.ts';
import { Progress } from './progress.ts';

/** Flags not named here belong to the server's adapters, which validate them. */
export interface ImportFlags extends ConnectionFlags {
  readonly column?: Record<string, string>;
}

interface Imported {
  readonly taken: number;
  readonly refused: number;
  readonly subjects: Subject[];
  readonly warnings: Remark[];
}

export async function runImport(
  paths: string[],
  { url, tokenFile, ca, column, ...options }: ImportFlags,
): Promise<void> {
  const client = new Client({ url, tokenFile, ca });
  const progress = new Progress(process.stderr);
  for (const input of await openInputs(paths, progress, showWarning)) {
    const query = { name: input.name, options: JSON.stringify({ ...options, columns: column }) };
    const { taken, refused, subjects, warnings } = await client
      .json<Imported>('import', 'taken', query, input.open())
      .finally(() => progress.clear());
    warnings.forEach(showWarning);
    const names = formatList(
      subjects.map(({ name }) => quote(name)),
      5,
    );
    process.stdout.write(
      `${printable(`${input.name}: ${plural(taken, 'observation')}${names && ` of ${names}`}`)}\n`,
    );
    if (taken === 0 && refused > 0) process.exitCode = 2;
  }
}
