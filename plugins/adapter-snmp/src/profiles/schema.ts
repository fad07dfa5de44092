// A profile as it is written. docs/snmp-profiles.md describes each key.
import { CIRCUIT_COUNTS, InputError, quote, TRANSFER_COUNTS } from '@availkit/sdk';
import * as z from 'zod';
import { INDEX_KINDS } from './row.ts';

export const UNITS = ['packets', 'octets', 'faults'] as const;
export const OPTIONAL = [
  'when',
  'state',
  'cause',
  'changedAt',
  'age',
  'discontinuity',
  'speed',
  'complete',
  'run',
  'every',
  'finished',
] as const;

const name = z.string().regex(/^[A-Za-z]\w*$/, 'expected a name of letters and digits');
const formula = z.union([z.string(), z.number()], { error: 'expected a formula' }).transform(String);
const each = <Key extends string, Schema>(keys: readonly Key[], schema: Schema): Record<Key, Schema> =>
  Object.fromEntries(keys.map((key) => [key, schema])) as Record<Key, Schema>;

const summary = z.strictObject({
  ...each(['count', 'sum', 'min', 'max'] as const, formula),
  perMillisecond: formula.default('1'),
});

const measures = z.strictObject({
  transfer: z.partialRecord(z.enum(TRANSFER_COUNTS), formula).default({}),
  circuit: z.partialRecord(z.enum(CIRCUIT_COUNTS), formula).default({}),
  delay: summary.optional(),
  variation: summary.optional(),
});

const table = z.strictObject({
  rows: name,
  count: name.optional(),
  index: z.record(name, z.enum(INDEX_KINDS)),
  define: z.record(name, formula).default({}),
  name: formula,
  labels: z.record(name, formula).default({}),
  suggests: z.string().min(1).default('m2301'),
  ...each(OPTIONAL, formula.optional()),
  ...each(UNITS, z.record(name, z.array(name).min(1)).default({})),
  ...measures.shape,
  roundTrip: z.boolean().optional(),
  history: z
    .strictObject({
      seconds: formula,
      ...each(['suspect', 'currentStart', 'currentSeconds'] as const, formula.optional()),
    })
    .optional(),
  ends: z.strictObject({ near: formula, far: formula, suffix: formula.optional() }).optional(),
  forward: measures.optional(),
  backward: measures.optional(),
});

const profile = z.strictObject({
  name: z.string().min(1),
  like: z.string().optional(),
  rename: z.record(name, name).default({}),
  objects: z.record(z.string().regex(/^\d+(\.\d+){2,}$/), z.record(name, z.int().min(0)), {
    error: ({ code }) =>
      code === 'invalid_key' ? 'expected an OID in numbers, such as 1.3.6.1.2.1.2.2.1' : undefined,
  }),
  binary: z.array(name).default([]),
  define: z.record(name, formula).default({}),
  tables: z.array(table).min(1).optional(),
});

export type WrittenMeasures = z.output<typeof measures>;
export type WrittenTable = z.output<typeof table>;

export interface WrittenProfile {
  readonly name: string;
  /** OIDs by name, in the order written. */
  readonly objects: ReadonlyMap<string, string>;
  readonly binary: readonly string[];
  readonly define: Readonly<Record<string, string>>;
  readonly tables: readonly WrittenTable[];
}

/** With what it takes from the one of `earlier` that it is like. Throws `InputError` with the path of a wrong key. */
export function parseProfile(written: unknown, earlier: readonly WrittenProfile[]): WrittenProfile {
  const { data, error } = profile.safeParse(written);
  if (!data) {
    throw new InputError(
      `${z.core.toDotPath(error.issues[0].path) || 'the file'}: ${error.issues[0].message}`,
    );
  }
  const model = earlier.findLast((each) => each.name === data.like);
  if (data.like !== undefined && !model) {
    throw new InputError(`like: no profile named ${quote(data.like)} comes before this one`);
  }
  const taken = model && renamed(model, data.rename);
  const tables = data.tables ?? taken?.tables;
  if (!tables) throw new InputError('tables: give some, or name a profile that it is "like"');
  const own = Object.entries(data.objects).flatMap(([entry, columns]) =>
    Object.entries(columns).map(([object, column]) => [object, `${entry}.${column}`] as const),
  );
  return {
    name: data.name,
    objects: new Map([...(taken?.objects ?? []), ...own]),
    binary: [...(taken?.binary ?? []), ...data.binary],
    define: { ...taken?.define, ...data.define },
    tables,
  };
}

/** An object whose name changes is another MIB's, so its OID is not kept. */
function renamed(
  { name, objects, ...rest }: WrittenProfile,
  prefixes: Record<string, string>,
): WrittenProfile {
  const rename = (text: string): string =>
    Object.entries(prefixes).reduce(
      (all, [from, to]) => all.replace(new RegExp(`\\b${from}`, 'g'), to),
      text,
    );
  const copy = JSON.parse(JSON.stringify(rest), (_, value: unknown) =>
    typeof value === 'string' ? rename(value) : value,
  ) as typeof rest;
  return { ...copy, name, objects: new Map([...objects].filter(([object]) => rename(object) === object)) };
}
