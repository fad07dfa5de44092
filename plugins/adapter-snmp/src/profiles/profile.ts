// A profile as it is written, and as it is used. The README describes each key.
import { InputError, quote, TRANSFER_COUNTS } from '@availkit/sdk';
import * as z from 'zod';
import { compile, type Formula, type Resolver } from './expression.ts';
import type { IndexKind, Row } from './row.ts';

const UNITS = ['packets', 'octets', 'faults'] as const;
const OPTIONAL = [
  'when',
  'state',
  'cause',
  'changedAt',
  'discontinuity',
  'speed',
  'complete',
  'run',
  'every',
  'finished',
] as const;

export type Count = (typeof TRANSFER_COUNTS)[number];

const name = z.string().regex(/^[A-Za-z]\w*$/, 'expected a name of letters and digits');
const formula = z.union([z.string(), z.number()], { error: 'expected a formula' }).transform(String);
const each = <Key extends string, Schema>(keys: readonly Key[], schema: Schema): Record<Key, Schema> =>
  Object.fromEntries(keys.map((key) => [key, schema])) as Record<Key, Schema>;

const tableSchema = z.strictObject({
  rows: name,
  count: name.optional(),
  index: z.record(name, z.enum(['number', 'string'])),
  name: formula,
  labels: z.record(name, formula).default({}),
  ...each(OPTIONAL, formula.optional()),
  ...each(UNITS, z.record(name, z.array(name).min(1)).default({})),
  transfer: z.partialRecord(z.enum(TRANSFER_COUNTS), formula).default({}),
  delay: z
    .strictObject({
      ...each(['count', 'sum', 'min', 'max'] as const, formula),
      perMillisecond: formula.default('1'),
    })
    .optional(),
  roundTrip: z.boolean().optional(),
});

const profileSchema = z.strictObject({
  name: z.string().min(1),
  objects: z.record(z.string().regex(/^\d+(\.\d+){2,}$/), z.record(name, z.int().min(0)), {
    error: ({ code }) =>
      code === 'invalid_key' ? 'expected an OID in numbers, such as 1.3.6.1.2.1.2.2.1' : undefined,
  }),
  tables: z.array(tableSchema).min(1),
});

type Of = Formula<Row>;

export interface Counter {
  readonly unit: (typeof UNITS)[number];
  /** The best first. */
  readonly columns: readonly string[];
  /** Of the last of them. */
  readonly objectName: string;
}

export interface Table extends Partial<Record<(typeof OPTIONAL)[number], Of>> {
  readonly rows: string;
  /** The scalar that says how many rows there are. */
  readonly count?: string;
  readonly index: readonly IndexKind[];
  readonly name: Of;
  readonly labels: readonly (readonly [string, Of])[];
  readonly counters: readonly Counter[];
  readonly transfer: readonly (readonly [Count, Of])[];
  readonly delay?: Record<'count' | 'sum' | 'min' | 'max' | 'perMillisecond', Of>;
  readonly roundTrip?: boolean;
  /** Every column that it may read. */
  readonly columns: ReadonlySet<string>;
  readonly formulas: readonly Of[];
}

export interface Profile {
  readonly name: string;
  /** OIDs by name, in the order written. */
  readonly objects: ReadonlyMap<string, string>;
  readonly tables: readonly Table[];
}

/** Throws `InputError` with the path of the key that is wrong. */
export function compileProfile(written: unknown): Profile {
  const { data, error } = profileSchema.safeParse(written);
  if (!data) {
    throw new InputError(
      `${z.core.toDotPath(error.issues[0].path) || 'the file'}: ${error.issues[0].message}`,
    );
  }
  const objects = new Map(
    Object.entries(data.objects).flatMap(([entry, columns]) =>
      Object.entries(columns).map(([object, column]) => [object, `${entry}.${column}`] as const),
    ),
  );
  const tables = data.tables.map((table, place) => compileTable(table, objects, `tables[${place}]`));
  return { name: data.name, objects, tables };
}

function compileTable(table: z.output<typeof tableSchema>, objects: Profile['objects'], path: string): Table {
  const at = <Value>(key: string, make: () => Value): Value => {
    try {
      return make();
    } catch (error) {
      throw new InputError(`${path}.${key}: ${(error as Error).message}`);
    }
  };
  const columns = new Set<string>();
  const oidOf = (object: string): string => {
    if (objects.has(object)) return objects.get(object)!;
    throw new InputError(`${quote(object)} is not among the objects, the counters or the parts of the index`);
  };
  const columnOf = (object: string): string => (columns.add(oidOf(object)), oidOf(object));

  const written = UNITS.flatMap((unit) =>
    Object.entries(table[unit]).map(([name, from]) => ({ unit, name, from })),
  );
  const resolve: Resolver<Row> = (name, arcs) => {
    const part = Object.keys(table.index).indexOf(name);
    if (part >= 0) return (row) => row.parts[part];
    const counter = written.findIndex((each) => each.name === name);
    if (counter >= 0) return (row) => row.riseOf?.(counter);
    const [column, suffix] = [columnOf(name), arcs.map((arc) => `.${arc}`).join('')];
    return (row) => {
      const value = row.value(column, suffix);
      return typeof value === 'bigint' ? Number(value) : value === '' ? undefined : value;
    };
  };
  const formulas: Of[] = [];
  const compiled = (key: string, text: string): Of =>
    formulas[formulas.push(at(key, () => compile(text, resolve))) - 1];
  const all = <Key extends string>(key: string, texts: Partial<Record<Key, string>>): [Key, Of][] =>
    (Object.entries(texts) as [Key, string][]).map(([name, text]) => [
      name,
      compiled(`${key}.${name}`, text),
    ]);

  const hasCounts = Object.keys(table.transfer).length > 0;
  if (hasCounts && written.length === 0 && table.run === undefined) {
    throw new InputError(
      `${path}.transfer: it needs counters to take the rise of, or a "run" to count each result once`,
    );
  }
  if (!hasCounts && table.state === undefined) {
    throw new InputError(`${path}: it needs a "state" or a "transfer"`);
  }
  return {
    rows: at('rows', () => columnOf(table.rows)),
    count: table.count && at('count', () => oidOf(table.count!)),
    index: Object.values(table.index),
    name: compiled('name', table.name),
    labels: all('labels', table.labels),
    ...Object.fromEntries(OPTIONAL.flatMap((key) => (table[key] ? [[key, compiled(key, table[key])]] : []))),
    counters: written.map(({ unit, name, from }) => ({
      unit,
      columns: at(`${unit}.${name}`, () => from.map(columnOf)),
      objectName: from.at(-1)!,
    })),
    transfer: all('transfer', table.transfer),
    delay: table.delay && (Object.fromEntries(all('delay', table.delay)) as Table['delay']),
    roundTrip: table.roundTrip,
    columns,
    formulas,
  };
}
