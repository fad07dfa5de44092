import type { Schema } from '@availkit/core';
import type { Issues, JsonSchema } from './calls.ts';

const MOST_REMEMBERED = 1000;

type Validated<Value> = { readonly value: Value } | { readonly issues: Issues };

/** A plugin's schema, which is asked once about each value. So settings that were accepted stay so if it later fails. */
export function remoteSchema<Value>(
  json: JsonSchema,
  validate: (given: unknown) => Validated<Value>,
): Schema<Value> {
  const known = new Map<string, Validated<Value>>();
  return {
    '~standard': {
      jsonSchema: { input: () => json },
      validate(given) {
        const key = JSON.stringify(given);
        const result = known.get(key) ?? validate(given);
        known.delete(key);
        known.set(key, result);
        if (known.size > MOST_REMEMBERED) known.delete(known.keys().next().value!);
        return result;
      },
    },
  };
}
