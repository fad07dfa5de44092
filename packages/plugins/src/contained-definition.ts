import type { CustomDefinition } from '@availkit/core';
import type { DescribedDefinition } from './calls.ts';
import { blaming, type Questioner } from './questioner.ts';
import { remoteSchema } from './remote-schema.ts';

/** Stands in the host for a definition that runs in its plugin's process. */
export function containedDefinition(
  { name, source, summary, reads, schema, hasParameters }: DescribedDefinition,
  questioner: Questioner,
): CustomDefinition {
  const asking = <Value>(ask: () => Value): Value => blaming(`The definition ${name} failed`, ask);
  // The host holds the settings as they were applied, and the plugin is given them as they were written.
  const origins = new WeakMap<object, { given: unknown; downWhen: string }>();
  const originOf = (applied: unknown): { given: unknown; downWhen: string } =>
    origins.get(applied as object)!;
  return {
    name,
    source,
    summary,
    reads,
    settings: remoteSchema(schema, (given) => {
      const settled = asking(() => questioner.ask('settle', name, given));
      if ('issues' in settled) return settled;
      origins.set(settled.applied, { given, downWhen: settled.downWhen });
      return { value: settled.applied };
    }),
    downWhen: (settings) => originOf(settings).downWhen,
    judge: (observations, settings) =>
      asking(() => questioner.ask('judge', name, originOf(settings).given, observations)),
    parameters: hasParameters
      ? (observations, settings) =>
          asking(() => questioner.ask('parameters', name, originOf(settings).given, observations))
      : undefined,
  };
}
