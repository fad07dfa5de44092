import { printable } from '@availkit/report';
import { configJsonSchema, loadConfig } from '@availkit/server/config';
import { ADAPTERS } from './adapters.ts';

export function runCheck(file: string, { schema }: { schema?: boolean }): void {
  if (schema) return void process.stdout.write(`${JSON.stringify(configJsonSchema(ADAPTERS), null, 2)}\n`);
  loadConfig({ config: file }, ADAPTERS);
  process.stdout.write(`${printable(file)} is valid.\n`);
}
