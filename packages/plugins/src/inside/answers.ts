import {
  checkedStretches,
  type CustomDefinition,
  faultsIn,
  InputError,
  jsonSchemaOf,
  NO_SETTINGS,
  parseSettings,
  type Schema,
} from '@availkit/core';
import type { Adapter, Endpoint, Plugin } from '@availkit/sdk';
import { configure, IDLE_HOST } from '@availkit/sdk/host';
import type { Questions } from '../calls.ts';
import { asThrown } from '../channel.ts';

export function named<Part extends { name: string }>(parts: readonly Part[], name: string): Part {
  const found = parts.find((part) => part.name === name);
  if (!found) throw new Error(`the plugin on disk no longer has "${name}". Restart availkit`);
  return found;
}

export function answersOf({ adapters, definitions }: Required<Plugin>): Questions {
  const endpointsOf = (name: string, config: unknown): Endpoint[] => {
    const { adapter, context } = configure(named(adapters, name), config, IDLE_HOST);
    return atOnce('endpoints', adapter.endpoints!(context));
  };
  const schemaOf = (name: string): Schema<unknown> => named(definitions, name).settings ?? NO_SETTINGS;
  const parsed = (name: string, settings: unknown): unknown => parseSettings(schemaOf(name), settings, name);
  return {
    describe: () => ({
      adapters: adapters.map(describeAdapter),
      definitions: definitions.map(describeDefinition),
    }),
    faultsOfConfig: (name, config) => faultsIn(named(adapters, name).config, config, `the ${name} adapter`),
    recognises(name, head, file) {
      let answer: unknown;
      try {
        answer = named(adapters, name).files!.recognises(head, file);
      } catch (error) {
        // It is shown every file, and most are nothing like its own.
        console.error(
          `The ${name} adapter was not given ${file}, because "recognises" threw: ${asThrown(error).message}`,
        );
      }
      return Boolean(atOnce('recognises', answer));
    },
    endpoints: (name, config) =>
      endpointsOf(name, config).map((endpoint) => {
        const { path, grpc, summary, contentTypes } = endpoint;
        return {
          path,
          grpc,
          summary: String(summary),
          contentTypes: [...contentTypes],
          explains: 'explain' in endpoint,
        };
      }),
    explain: (name, config, path, fault, contentType) =>
      endpointsOf(name, config).find((each) => each.path === path)!.explain!(fault, contentType),
    settle(name, settings) {
      const issues = faultsIn(schemaOf(name), settings, name);
      if (issues.length > 0) return { issues };
      const own = parsed(name, settings);
      const applied = JSON.parse(JSON.stringify({ ...(own as object) })) as object;
      return { applied, downWhen: String(atOnce('downWhen', named(definitions, name).downWhen(own))) };
    },
    judge(name, settings, observations) {
      const stretches = named(definitions, name).judge(observations as never, parsed(name, settings));
      return checkedStretches(atOnce('judge', stretches), observations.length);
    },
    parameters: (name, settings, observations) =>
      atOnce(
        'parameters',
        named(definitions, name).parameters!(observations as never, parsed(name, settings)),
      ),
  };
}

function atOnce<Value>(what: string, value: Value): Value {
  if (!(value instanceof Promise)) return value;
  value.catch(() => {});
  throw new InputError(`"${what}" gave a promise, and must give its answer at once. It cannot be async`);
}

function describeAdapter(adapter: Adapter): ReturnType<Questions['describe']>['adapters'][number] {
  const { name, summary, config, backfills = false, files } = adapter;
  const has = (key: keyof Adapter): boolean => adapter[key] !== undefined;
  return {
    name,
    summary: summary && String(summary),
    schema: jsonSchemaOf(config),
    backfills,
    has: {
      check: has('check'),
      run: has('run'),
      endpoints: has('endpoints'),
      files: has('files'),
      together: Boolean(files?.together),
    },
    options: [...(files?.options ?? [])],
  };
}

function describeDefinition(
  definition: CustomDefinition,
): ReturnType<Questions['describe']>['definitions'][number] {
  const { name, source, summary, reads, settings = NO_SETTINGS } = definition;
  return {
    name,
    source,
    summary,
    reads,
    schema: jsonSchemaOf(settings),
    hasParameters: definition.parameters !== undefined,
  };
}
