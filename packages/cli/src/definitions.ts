import { Definitions, describeSettings } from '@availkit/core';
import { type PluginFlags, withPlugins } from './plugins.ts';

export function listDefinitions(flags: PluginFlags): void {
  withPlugins(flags);
  const entries = new Definitions().list().map(({ name, source, summary, reads, settings }) => {
    const lines = describeSettings(settings).map(
      ([key, description]) => `    ${key.padEnd(21)} ${description}\n`,
    );
    return `${name}: reads ${reads}s (${source})\n  ${summary}\n${lines.join('')}`;
  });
  process.stdout.write(
    `${entries.join('\n')}\nChoose with --definition NAME, and set with --set NAME=VALUE.\n`,
  );
}
