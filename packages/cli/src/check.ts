import { configJsonSchema, loadCheckedConfig } from '@availkit/server/config';
import { printable } from '@availkit/report';
import { printJson } from './outputs.ts';
import { type PluginFlags, withPlugins } from './plugins.ts';

export interface CheckFlags extends PluginFlags {
  readonly schema?: boolean;
}

/** The schema has the settings of a file's plugins only if the file is named. */
export async function runCheck(named: string | undefined, flags: CheckFlags): Promise<void> {
  if (flags.schema) return printJson(configJsonSchema(withPlugins(flags, named).adapters));
  const file = named ?? 'availkit.yaml';
  await loadCheckedConfig({ config: file }, withPlugins(flags, file).adapters);
  process.stdout.write(`${printable(file)} is valid.\n`);
}
