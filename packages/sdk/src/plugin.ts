import { type CustomDefinition, defineDefinition, InputError } from '@availkit/core';
import { type Adapter, defineAdapter } from './adapter.ts';

/** Raised when a change would break a plugin written against the last one. */
export const API_VERSION = 1;

/** What a plugin's module exports by default. Its MIB profiles are the YAML files in its folder `profiles`. */
export interface Plugin {
  /** Write the number itself, so that it says what the plugin was written for. */
  readonly apiVersion: 1;
  readonly adapters?: readonly Adapter[];
  readonly definitions?: readonly CustomDefinition[];
}

/** Checks a plugin's version and shape. */
export function definePlugin(plugin: Plugin): Required<Plugin> {
  const { apiVersion, adapters = [], definitions = [] } = Object(plugin) as Partial<Plugin>;
  if (apiVersion === undefined) {
    throw new InputError(
      `it is not a plugin. Its module must end: export default definePlugin({ apiVersion: ${API_VERSION}, adapters: [...] })`,
    );
  }
  if ((apiVersion as unknown) !== API_VERSION) {
    throw new InputError(
      `it was written for API version ${JSON.stringify(apiVersion)}, and this availkit has API version ${API_VERSION}. Install versions of the two that match`,
    );
  }
  return {
    apiVersion,
    adapters: adapters.map(defineAdapter),
    definitions: definitions.map(defineDefinition),
  };
}
