import { didYouMean, formatList, InputError, jsonSchemaOf, quote } from '@availkit/core';
import type { LoadedPlugin } from '@availkit/plugins';
import { printable } from '@availkit/report';
import type { Adapter } from '@availkit/sdk';
import { API_VERSION } from '@availkit/sdk/host';
import { observationJsonSchema } from '@availkit/sdk/json-schema';
import { configFileOr } from '@availkit/server/config';
import { printJson } from '../outputs.ts';
import { type PluginFlags, withPlugins } from '../plugins.ts';

export interface ListFlags extends PluginFlags {
  readonly config?: string;
  readonly json?: boolean;
}

interface Described {
  readonly properties?: Record<string, Described>;
  readonly items?: Described;
  readonly required?: string[];
  readonly description?: string;
  readonly default?: unknown;
  readonly enum?: unknown[];
}

export function listAdapters(names: string[], flags: ListFlags): void {
  const { adapters: all, plugins } = withPlugins(flags, configFileOr(flags.config));
  const known = all.map(({ name }) => name);
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `there is no adapter ${quote(unknown)}${didYouMean(unknown, known)}. There are ${formatList(known)}.`,
    );
  }
  const adapters = all
    .filter(({ name }) => names.length === 0 || names.includes(name))
    .map((adapter) => ({
      name: adapter.name,
      summary: adapter.summary,
      plugin: plugins.find((plugin) => plugin.adapters.includes(adapter))?.name ?? null,
      does: abilitiesOf(adapter),
      settings: jsonSchemaOf(adapter.config),
    }));
  if (flags.json) return printJson({ apiVersion: API_VERSION, adapters, plugins: plugins.map(contentsOf) });

  const blocks = adapters.map(({ name, summary, plugin, does, settings }) => [
    `${name} (${plugin === null ? 'built in' : `from ${plugin}`}): ${formatList(does)}`,
    ...(summary ? [`  ${summary}`] : []),
    ...settingLines(settings, 4),
  ]);
  for (const { name, version, path, ...brings } of names.length > 0 ? [] : plugins.map(contentsOf)) {
    const parts = Object.entries(brings).flatMap(([what, own]) =>
      own.map((each) => `  ${what.slice(0, -1)} ${each}`),
    );
    blocks.push([`Plugin ${[name, version].filter(Boolean).join(' ')}, at ${path}`, ...parts]);
  }
  blocks.push([
    `Settings go under adapters.NAME in availkit.yaml. The plugin API is version ${API_VERSION}.`,
  ]);
  process.stdout.write(blocks.map((lines) => `${lines.map(printable).join('\n')}\n`).join('\n'));
}

export function printObservationSchema(): void {
  printJson(observationJsonSchema());
}

function abilitiesOf(adapter: Adapter): string[] {
  const abilities = { files: 'reads files', run: 'runs in a server', endpoints: 'takes posts' } as const;
  return Object.entries(abilities).flatMap(([key, words]) =>
    adapter[key as keyof typeof abilities] ? words : [],
  );
}

function contentsOf({
  name,
  version,
  path,
  adapters,
  definitions,
  profiles,
}: LoadedPlugin): Pick<LoadedPlugin, 'name' | 'version' | 'path'> &
  Record<'adapters' | 'definitions' | 'profiles', readonly string[]> {
  const nameOf = (part: { name: string }): string => part.name;
  return {
    name,
    version,
    path,
    adapters: adapters.map(nameOf),
    definitions: definitions.map(nameOf),
    profiles,
  };
}

/** Those of a list's items, or of a group, are set in under it. */
function settingLines({ properties = {}, required = [] }: Described, indent: number): string[] {
  return Object.entries(properties).flatMap(([name, setting]) => {
    const notes = [
      setting.description ?? setting.enum?.join(', '),
      required.includes(name) && '(needed)',
      /^(string|number)$/.test(typeof setting.default) && `(default: ${String(setting.default)})`,
    ];
    const line = `${(' '.repeat(indent) + name).padEnd(25)} ${notes.filter(Boolean).join(' ')}`;
    return [line.trimEnd(), ...settingLines(setting.items ?? setting, indent + 2)];
  });
}
