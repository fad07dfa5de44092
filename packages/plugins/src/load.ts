import { type CustomDefinition, InputError, installDefinition, quote } from '@availkit/core';
import type { Adapter } from '@availkit/sdk';
import { containedAdapter } from './contained-adapter.ts';
import { containedDefinition } from './contained-definition.ts';
import { digestOf } from './digest.ts';
import { locate, type Located } from './locate.ts';
import type { Containment } from './plugin-process.ts';
import { blaming, Questioner } from './questioner.ts';

export interface LoadedPlugin extends Located {
  readonly adapters: readonly Adapter[];
  readonly definitions: readonly CustomDefinition[];
}

export interface Wanted {
  /** A package's name, or a path. */
  readonly specifier: string;
  /** What that starts from. */
  readonly folder: string;
  /** Where it was asked for, to begin a message with. */
  readonly place?: string;
}

export interface Loading {
  readonly containment: Containment;
  /** Names that no plugin's adapter may have. */
  readonly taken: readonly string[];
  /** Is given what a plugin prints as it answers a question. */
  readonly log: (line: string) => void;
}

/** Installs their definitions, and gives the rest. Throws `InputError` for one that cannot be used. */
export function loadPlugins(all: readonly Wanted[], loading: Loading): LoadedPlugin[] {
  const plugins: LoadedPlugin[] = [];
  for (const { specifier, folder, place } of all) {
    blaming(`${place ? `${place}: ` : ''}cannot load the plugin ${specifier}`, () => {
      const located = locate(specifier, folder);
      if (plugins.some(({ path }) => path === located.path)) return;
      const earlier = plugins.flatMap(({ adapters }) => adapters.map(({ name }) => name));
      plugins.push(load(located, { ...loading, taken: [...loading.taken, ...earlier] }));
    });
  }
  return plugins;
}

function load(located: Located, { containment, taken, log }: Loading): LoadedPlugin {
  const { entry, version, profiles } = located;
  if (entry === undefined) {
    if (profiles.length > 0) return { ...located, adapters: [], definitions: [] };
    throw new InputError(
      `${located.path} has no package.json that names a module, and no YAML files in a folder "profiles"`,
    );
  }
  const questioner = new Questioner(located, containment, log);
  const described = questioner.ask('describe');
  const names = [...taken];
  for (const { name } of described.adapters) {
    if (names.includes(name)) {
      throw new InputError(`the name of its adapter ${quote(name)} is taken. It needs another`);
    }
    names.push(name);
  }
  return {
    ...located,
    adapters: described.adapters.map((each) => containedAdapter(each, entry, containment, questioner)),
    definitions: described.definitions.map((each) => {
      const definition = containedDefinition(each, questioner);
      installDefinition(definition, [version, digestOf(entry)].filter(Boolean).join('+'));
      return definition;
    }),
  };
}
