import {
  formatCount,
  formatList,
  plural,
  quote,
  type Remark,
  type Source,
  type Subject,
} from '@availkit/core';
import { printable } from '@availkit/report';
import { Client, type ConnectionFlags } from './client.ts';
import { openInputs } from './inputs.ts';
import { showWarning } from './messages.ts';
import { Progress } from './progress.ts';

/** Flags not named here belong to the server's adapters, which validate them. */
export interface ImportFlags extends ConnectionFlags {
  readonly column?: Record<string, string>;
  readonly option?: Record<string, unknown>;
  readonly cumulative?: boolean;
  readonly undo?: boolean;
}

interface Imported {
  readonly taken: number;
  readonly refused: number;
  readonly removed: number;
  readonly subjects: Subject[];
  readonly sources: Source[];
  readonly warnings: Remark[];
}

const SEPARATE_CAPTURES = {
  code: 'separate-captures',
  message:
    'Each capture is read by itself, so an outage that crosses two may be missed in part. If they are of one, take them out with --undo, join them with cat or mergecap, and import that.',
};

export async function runImport(
  paths: string[],
  { url, tokenFile, ca, column, option, undo, ...options }: ImportFlags,
): Promise<void> {
  const client = new Client({ url, tokenFile, ca });
  if (options.cumulative && paths.length > 1) {
    showWarning({
      code: 'separate-totals',
      message:
        'Each file is read by itself, so what the totals rose by between two files is not counted. Join them into one first.',
    });
  }
  const progress = new Progress(process.stderr);
  let captures = 0;
  for (const input of await openInputs(paths, progress, showWarning)) {
    const query = {
      name: input.name,
      undo,
      options: JSON.stringify({ ...options, columns: column, ...option }),
    };
    const { taken, refused, removed, subjects, sources, warnings } = await client
      .json<Imported>('import', 'taken', query, input.open())
      .finally(() => progress.clear());
    warnings.forEach(showWarning);
    if (sources.some(({ format }) => format.startsWith('pcap')) && ++captures === 2) {
      showWarning(SEPARATE_CAPTURES);
    }
    const names = formatList(
      subjects.map(({ name }) => quote(name)),
      5,
    );
    const added = `${plural(taken, 'observation')}${names && ` of ${names}`}${removed > 0 ? `, in place of the ${formatCount(removed)} of its earlier import` : ''}`;
    process.stdout.write(
      `${printable(`${input.name}: ${undo ? `took out ${plural(removed, 'observation')}` : added}`)}\n`,
    );
    if (taken === 0 && refused > 0) process.exitCode = 2;
  }
}
