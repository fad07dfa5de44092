import {
  type AttemptBatch,
  type Coded,
  type Level,
  MINUTE,
  NONE,
  type Observation,
  type ObservationKind,
  type State,
  type StateName,
  type Transfer,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { EvidenceRange } from '../store.ts';
import { hashOfUser } from '../user-hashes.ts';
import { type BulkWriter, select } from './bulk.ts';
import type { Entry } from './catalogue.ts';

const TRANSFER_COUNTS = [
  'sent',
  'lost',
  'errored',
  'discarded',
  'extra',
  'duplicated',
  'reordered',
  'octets',
] as const;
const DELAY_COLUMNS = {
  count: 'delayCount',
  sum: 'delaySum',
  sumOfSquares: 'delaySumOfSquares',
  min: 'delayMin',
  max: 'delayMax',
} as const;
const DELAY_FIELDS = Object.keys(DELAY_COLUMNS) as (keyof typeof DELAY_COLUMNS)[];

export const tableOf = (kind: ObservationKind): string => `${kind}s`;

/** SQL for when an observation ends, or else for when it begins. */
export const endOf = (kind: ObservationKind): string =>
  kind === 'state' || kind === 'transfer' ? 'coalesce("end", time)' : 'time';

/** SQL for the number of a group's first minute, and of the one after its last. */
export function minutesOf(kind: ObservationKind): string {
  const ended = `ceil(max(nullif(${endOf(kind)}, 'Infinity')) / ${MINUTE})`;
  return `floor(min(time) / ${MINUTE}), greatest(floor(max(time) / ${MINUTE}) + 1, ${ended})`;
}

/** The rows of subject $1. A name goes in as hexadecimal, so that no text of a user's is ever SQL. */
export function rowsOf({ kind, level }: EvidenceRange): string {
  const ofLevel =
    kind === 'level' &&
    level !== undefined &&
    ` AND name = decode(from_hex('${Buffer.from(level).toString('hex')}'))`;
  return `${tableOf(kind)} WHERE subject = $1::INTEGER${ofLevel || ''}`;
}

/** Those that begin before $3, and begin or end at $2 or later. */
export function rowsIn(range: EvidenceRange): string {
  return `${rowsOf(range)} AND ${endOf(range.kind)} >= $2 AND time < $3`;
}

export const OPEN_STATES = `SELECT subject, time FROM states WHERE "end" = 'Infinity'`;

type Stamp = readonly [arrived: number, source: number];

export async function writeEvidence(
  bulk: BulkWriter,
  entry: Entry,
  stamp: Stamp,
  observations: readonly Observation[],
  userKey: Uint8Array,
): Promise<void> {
  const write = <Kind extends Observation>(
    kind: Kind['kind'],
    fields: ((row: Kind) => number | string)[],
  ): Promise<void> => {
    const rows = observations.filter((observation): observation is Kind => observation.kind === kind);
    const columns = fields.map((field) => rows.map(field) as number[] | string[]);
    return bulk.append(tableOf(kind), rows.length, [entry.number, ...stamp, ...columns]);
  };
  for (const batch of observations) {
    if (batch.kind === 'attempt') await writeAttempts(bulk, entry, stamp, batch, userKey);
  }
  await write<State>('state', [
    (row) => row.time,
    (row) => row.end ?? NaN,
    (row) => row.trust ?? NaN,
    (row) => row.state,
    (row) => row.cause ?? '',
  ]);
  await write<Level>('level', [(row) => row.time, (row) => row.value ?? NaN, (row) => row.name]);
  await write<Transfer>('transfer', [
    (row) => row.time,
    (row) => row.end,
    ...TRANSFER_COUNTS.map((name) => (row: Transfer) => row[name] ?? NaN),
    ...DELAY_FIELDS.map((name) => (row: Transfer) => row.delay?.[name] ?? NaN),
  ]);
}

function writeAttempts(
  bulk: BulkWriter,
  entry: Entry,
  stamp: Stamp,
  batch: AttemptBatch,
  userKey: Uint8Array,
): Promise<void> {
  const { length, time, outcome, weight = 1, duration = NaN, id = NaN, parent = NaN } = batch;
  const numbers = <Value>(
    column: Coded<Value> | undefined,
    absent: number,
    of: (value: Value) => number,
  ): Float64Array | number => {
    if (!column) return absent;
    const { codes, values } = column;
    const decoded = new Float64Array(length);
    for (let row = 0; row < length; row++) {
      decoded[row] = codes[row] === NONE ? absent : of(values[codes[row]]);
    }
    return decoded;
  };
  const texts = (column: Coded<string> | undefined): string[] | number => {
    if (!column) return NaN;
    const decoded = new Array<string>(length);
    for (let row = 0; row < length; row++) {
      decoded[row] = column.codes[row] === NONE ? '' : column.values[column.codes[row]];
    }
    return decoded;
  };
  const slice = numbers(batch.slice, 0, (labels) => entry.numberOfSlice(labels));
  const hash = (name: string | number): number => hashOfUser(String(name), userKey);
  const user =
    batch.userNumber?.subarray(0, length).map((number) => (Number.isNaN(number) ? NaN : hash(number))) ??
    numbers(batch.user, NaN, hash);
  const columns = [
    time,
    outcome,
    slice,
    user,
    weight,
    duration,
    id,
    parent,
    texts(batch.cause),
    texts(batch.reference),
  ];
  return bulk.append('attempts', length, [entry.number, ...stamp, ...columns]);
}

export async function* readEvidence(
  connection: DuckDBConnection,
  entry: Entry,
  range: EvidenceRange,
): AsyncIterable<Observation[]> {
  const { kind, period } = range;
  const values = [entry.number, period.start, period.end];
  if (kind === 'attempt') return void (yield* readAttempts(connection, entry, rowsIn(range), values));
  const all = 'SELECT DISTINCT * EXCLUDE (arrived, source) FROM';
  const withOpen =
    kind === 'state' &&
    ` UNION ${all} ${rowsOf(range)} AND time < $2 AND (subject, time) IN (${OPEN_STATES})`;
  const source = `(${all} ${rowsIn(range)}${withOpen || ''})`;
  const listOf = <Row>(length: number, make: (row: number) => Row): Row[] =>
    Array.from({ length }, (_, row) => make(row));

  if (kind === 'state') {
    const columns = { numbers: ['time', 'end', 'trust'], texts: ['state', 'cause'] } as const;
    for await (const { length, time, end, trust, state, cause } of select(
      connection,
      columns,
      source,
      values,
    )) {
      yield listOf(length, (row): State => ({
        kind,
        time: time[row],
        state: state[row] as StateName,
        cause: cause[row] || undefined,
        end: known(end[row]),
        trust: known(trust[row]),
      }));
    }
  } else if (kind === 'level') {
    for await (const { length, time, value, name } of select(
      connection,
      { numbers: ['time', 'value'], texts: ['name'] },
      source,
      values,
    )) {
      yield listOf(length, (row): Level => ({
        kind,
        time: time[row],
        name: name[row],
        value: known(value[row]) ?? null,
      }));
    }
  } else {
    const own = ['time', 'end', ...TRANSFER_COUNTS] as const;
    for await (const chunk of select(
      connection,
      { numbers: [...own, ...Object.values(DELAY_COLUMNS)] },
      source,
      values,
    )) {
      yield listOf(chunk.length, (row) => {
        const delay = Object.fromEntries(
          DELAY_FIELDS.map((name) => [name, known(chunk[DELAY_COLUMNS[name]][row])]),
        );
        const fields = Object.fromEntries(own.map((name) => [name, known(chunk[name][row])]));
        return {
          kind,
          ...fields,
          delay: delay.count === undefined ? undefined : delay,
        } as unknown as Transfer;
      });
    }
  }
}

async function* readAttempts(
  connection: DuckDBConnection,
  entry: Entry,
  source: string,
  values: number[],
): AsyncIterable<AttemptBatch[]> {
  const columns = {
    numbers: ['time', 'outcome', 'slice', 'user', 'weight', 'duration', 'id', 'parent'],
    texts: ['cause', 'reference'],
  } as const;
  for await (const {
    length,
    time,
    outcome,
    slice,
    user,
    weight,
    duration,
    id,
    parent,
    cause,
    reference,
  } of select(connection, columns, source, values, true)) {
    const { summed, sampled } = entry.stored;
    yield [
      {
        kind: 'attempt',
        length,
        time,
        outcome: new Uint8Array(outcome),
        userNumber: user,
        slice: entry.slices.length > 1 ? { codes: new Int32Array(slice), values: entry.slices } : undefined,
        cause: coded(cause),
        reference: coded(reference),
        weight: areAllOne(weight) ? undefined : weight,
        duration,
        id,
        parent,
        summed,
        sampled,
      },
    ];
  }
}

function areAllOne(weights: Float64Array): boolean {
  for (let row = 0; row < weights.length; row++) if (weights[row] !== 1) return false;
  return true;
}

function coded(texts: string[]): Coded<string> {
  const codes = new Int32Array(texts.length);
  const values: string[] = [];
  for (let row = 0; row < texts.length; row++) {
    codes[row] = texts[row] === '' ? NONE : values.push(texts[row]) - 1;
  }
  return { codes, values };
}

function known(value: number): number | undefined {
  return Number.isNaN(value) ? undefined : value;
}
