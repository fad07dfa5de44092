import { type Containment, type LoadedPlugin, loadPlugins } from '@availkit/plugins';
import { printable } from '@availkit/report';
import type { Adapter } from '@availkit/sdk';
import { pluginsIn } from '@availkit/server/config';
import { builtInAdapters } from './adapters.ts';

/** The server's other sources of evidence, and its own health, go by these. */
const RESERVED = ['push', 'import', 'export', 'alerts'];

export interface PluginFlags {
  readonly plugin?: string[];
}

export interface Extended {
  readonly plugins: readonly LoadedPlugin[];
  /** A plugin's come first, so that its formats are recognised before any text is taken for a table. */
  readonly adapters: readonly Adapter[];
  readonly containment: Containment;
}

export const showPrinted = (line: string): void => void process.stderr.write(`${printable(line)}\n`);

/** Loads the plugins that the flags and a configuration file name. Call it once, before any definition is looked up. */
export function withPlugins({ plugin = [] }: PluginFlags, file?: string, log = showPrinted): Extended {
  const { wanted, containment } = pluginsIn(file);
  const plugins = loadPlugins([...wanted, ...plugin.map((specifier) => ({ specifier, folder: '.' }))], {
    containment,
    taken: [...RESERVED, ...builtInAdapters().map(({ name }) => name)],
    log,
  });
  const builtIn = builtInAdapters(plugins.flatMap(({ profiles }) => profiles));
  return { plugins, adapters: [...plugins.flatMap(({ adapters }) => adapters), ...builtIn], containment };
}
