import { printable } from '@availkit/report';
import { configJsonSchema, loadCheckedConfig } from '@availkit/server/config';
import { ADAPTERS } from './adapters.ts';

export async function runCheck(file: string, { schema }: { schema?: boolean }): Promise<void> {
  if (schema) return void process.stdout.write(`${JSON.stringify(configJsonSchema(ADAPTERS), null, 2)}\n`);
  await loadCheckedConfig({ config: file }, ADAPTERS);
  process.stdout.write(`${printable(file)} is valid.\n`);
}
