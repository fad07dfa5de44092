// A profile as it is used.
import { type CircuitCounts, InputError, quote, type TRANSFER_COUNTS } from '@availkit/sdk';
import type { Value } from '../snapshot.ts';
import { compile, type Formula, type Resolver, type Result } from './expression.ts';
import type { IndexKind, Row } from './row.ts';
import { OPTIONAL, UNITS, type WrittenMeasures, type WrittenProfile, type WrittenTable } from './schema.ts';

export type Count = (typeof TRANSFER_COUNTS)[number];

type Of = Formula<Row>;
type Compiled<Written> = { readonly [Key in keyof Written]: Of };

export interface Counter {
  readonly unit: (typeof UNITS)[number];
  /** The best first. */
  readonly columns: readonly string[];
  /** Of the last of them. */
  readonly objectName: string;
}

export type Summary = Compiled<NonNullable<WrittenMeasures['delay']>>;

/** What goes into one transfer. */
export interface Measures {
  readonly transfer: readonly (readonly [Count, Of])[];
  readonly circuit: readonly (readonly [keyof CircuitCounts, Of])[];
  readonly delay?: Summary;
  readonly variation?: Summary;
  readonly roundTrip?: boolean;
}

export interface Table extends Measures, Partial<Record<(typeof OPTIONAL)[number], Of>> {
  readonly rows: string;
  /** The scalar that says how many rows there are. */
  readonly count?: string;
  readonly index: readonly IndexKind[];
  readonly name: Of;
  readonly labels: readonly (readonly [string, Of])[];
  readonly suggests: string;
  readonly counters: readonly Counter[];
  /** Set if each row is a finished interval, which ended at the date in `rows`. */
  readonly history?: Compiled<NonNullable<WrittenTable['history']>>;
  readonly ends?: Compiled<NonNullable<WrittenTable['ends']>>;
  readonly forward?: Measures;
  readonly backward?: Measures;
  /** Every column that it may read. */
  readonly columns: ReadonlySet<string>;
  readonly formulas: readonly Of[];
}

export interface Profile {
  readonly name: string;
  /** OIDs by name, in the order written. */
  readonly objects: ReadonlyMap<string, string>;
  /** The columns whose octets are not text. */
  readonly binary: readonly string[];
  readonly tables: readonly Table[];
}

export function binaryColumnsOf(profiles: readonly Profile[]): ReadonlySet<string> {
  return new Set(profiles.flatMap(({ binary }) => binary));
}

/** Throws `InputError` with the path of the key that is wrong. */
export function compileProfile(written: WrittenProfile): Profile {
  const { name, objects } = written;
  const binary = written.binary.map((object) => {
    if (objects.has(object)) return objects.get(object)!;
    throw new InputError(`binary: ${quote(object)} is not among the objects`);
  });
  const tables = written.tables.map((table, place) => {
    const fault = faultOf(table, written);
    if (fault) throw new InputError(`tables[${place}]${fault}`);
    return compileTable(table, written, `tables[${place}]`);
  });
  return { name, objects, binary, tables };
}

/** What is wrong with the keys that it has together, after the path of the key. */
function faultOf(table: WrittenTable, { binary }: WrittenProfile): string | undefined {
  const { history, ends, forward, backward } = table;
  const hasCounts = Object.keys(table.transfer).length > 0;
  const hasCounters = UNITS.some((unit) => Object.keys(table[unit]).length > 0);
  if (Object.keys(table.circuit).length > 0 && !hasCounts) return '.circuit: it goes with a "transfer"';
  if ((forward ?? backward) && !ends) return ': "forward" and "backward" need "ends", to name their subjects';
  if (!history) {
    if (ends) return '.ends: only a table with a "history" has them';
    if (hasCounts && !hasCounters && table.run === undefined) {
      return '.transfer: it needs counters to take the rise of, or a "run" to count each result once';
    }
    return hasCounts || table.state !== undefined ? undefined : ': it needs a "state" or a "transfer"';
  }
  if (hasCounters || (table.state ?? table.run) !== undefined) {
    return '.history: each row stands alone, so it takes no "state", "run" or counters';
  }
  if (!binary.includes(table.rows)) {
    return '.rows: of a history, it is the date at which each interval ended. List it under "binary"';
  }
  if (Object.values(table.index).at(-1) !== 'number') {
    return '.index: of a history, its last part is the number of the interval';
  }
  return hasCounts || (table.delay ?? table.variation ?? forward ?? backward)
    ? undefined
    : ': it needs a "transfer", a "delay", a "forward" or a "backward"';
}

function resultOf(value: Value | undefined): Result {
  return typeof value === 'bigint' ? Number(value) : value === '' ? undefined : value;
}

function compileTable(table: WrittenTable, { objects, define }: WrittenProfile, path: string): Table {
  const at = <Made>(key: string, make: () => Made): Made => {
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
  const defined = new Map(Object.entries({ ...define, ...table.define }));
  const resolver =
    (inside: readonly string[]): Resolver<Row> =>
    (name, arcs, index) => {
      if (index) {
        const column = columnOf(name);
        return (row) => {
          const given = index(row);
          return given === undefined ? undefined : resultOf(row.value(column, '', [String(given)]));
        };
      }
      const part = Object.keys(table.index).indexOf(name);
      if (part >= 0) return (row) => row.parts[part];
      const counter = written.findIndex((each) => each.name === name);
      if (counter >= 0) return (row) => row.riseOf?.(counter);
      if (inside.includes(name)) throw new InputError(`${quote(name)} is defined by itself`);
      if (defined.has(name)) return compile(defined.get(name)!, resolver([...inside, name]));
      if (name === 'elapsed' && !objects.has(name)) return (row) => row.elapsed;
      const [column, suffix] = [columnOf(name), arcs.map((arc) => `.${arc}`).join('')];
      return (row) => resultOf(row.value(column, suffix));
    };
  const formulas: Of[] = [];
  const compiled = (key: string, text: string): Of =>
    formulas[formulas.push(at(key, () => compile(text, resolver([])))) - 1];
  const all = <Key extends string>(key: string, texts: Partial<Record<Key, string>>): [Key, Of][] =>
    (Object.entries(texts) as [Key, string][]).map(([name, text]) => [
      name,
      compiled(`${key}.${name}`, text),
    ]);
  const group = <Texts extends Partial<Record<string, string>>>(
    key: string,
    texts?: Texts,
  ): Compiled<Texts> | undefined => texts && (Object.fromEntries(all(key, texts)) as Compiled<Texts>);
  const measuresOf = (
    prefix: string,
    { transfer, circuit, delay, variation }: WrittenMeasures,
  ): Measures => ({
    transfer: all(`${prefix}transfer`, transfer),
    circuit: all(`${prefix}circuit`, circuit),
    delay: group(`${prefix}delay`, delay),
    variation: group(`${prefix}variation`, variation),
  });

  return {
    rows: at('rows', () => columnOf(table.rows)),
    count: table.count && at('count', () => oidOf(table.count!)),
    index: Object.values(table.index),
    name: compiled('name', table.name),
    labels: all('labels', table.labels),
    suggests: table.suggests,
    ...Object.fromEntries(OPTIONAL.flatMap((key) => (table[key] ? [[key, compiled(key, table[key])]] : []))),
    counters: written.map(({ unit, name, from }) => ({
      unit,
      columns: at(`${unit}.${name}`, () => from.map(columnOf)),
      objectName: from.at(-1)!,
    })),
    ...measuresOf('', table),
    roundTrip: table.roundTrip,
    history: group('history', table.history),
    ends: group('ends', table.ends),
    forward: table.forward && measuresOf('forward.', table.forward),
    backward: table.backward && measuresOf('backward.', table.backward),
    columns,
    formulas,
  };
}
