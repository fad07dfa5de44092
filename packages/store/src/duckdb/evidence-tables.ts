import {
  type AttemptBatch,
  type Coded,
  MINUTE,
  NONE,
  type Observation,
  type ObservationKind,
  type Period,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { EvidenceRange } from '../store.ts';
import { hashOfUser } from '../user-hashes.ts';
import { type BulkWriter, select } from './bulk.ts';
import type { Entry } from './catalogue.ts';
import { type Form, FORMS } from './forms.ts';
import { selectOfEach } from './many.ts';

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

/** Those that begin before $3, and begin or end at $2 or later. A bound on `time` lets old blocks be skipped. */
export function rowsIn(range: EvidenceRange, { stored: { longest } }: Entry): string {
  const earliest = longest < Infinity ? ` AND time >= $2 - ${longest}` : '';
  return `${rowsOf(range)} AND ${endOf(range.kind)} >= $2 AND time < $3${earliest}`;
}

export const OPEN_STATES = `SELECT subject, time FROM states WHERE "end" = 'Infinity'`;

type Stamp = readonly [arrived: number, source: number];

export interface Written {
  readonly entry: Entry;
  readonly source: number;
  readonly observations: readonly Observation[];
}

/** The rows of all the subjects go in together, because an append costs the same for one row as for a thousand. */
export async function writeEvidence(
  bulk: BulkWriter,
  arrived: number,
  group: readonly Written[],
  userKey: Uint8Array,
): Promise<void> {
  const empty = (): { subjects: number[]; sources: number[]; rows: Observation[] } => ({
    subjects: [],
    sources: [],
    rows: [],
  });
  const byKind = { state: empty(), level: empty(), transfer: empty() };
  for (const { entry, source, observations } of group) {
    for (const observation of observations) {
      if (observation.kind === 'attempt') {
        await writeAttempts(bulk, entry, [arrived, source], observation, userKey);
        continue;
      }
      const { subjects, sources, rows } = byKind[observation.kind];
      subjects.push(entry.number);
      sources.push(source);
      rows.push(observation);
    }
  }
  for (const kind of ['state', 'level', 'transfer'] as const) {
    const { subjects, sources, rows } = byKind[kind];
    const columns = rows.length > 0 ? FORMS[kind].columnsOf(rows as never[]) : [];
    await bulk.append(tableOf(kind), rows.length, [subjects, arrived, sources, ...columns]);
  }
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
  if (kind === 'attempt') return void (yield* readAttempts(connection, entry, rowsIn(range, entry), values));
  const all = 'SELECT DISTINCT * EXCLUDE (arrived, source) FROM';
  const withOpen =
    kind === 'state' &&
    ` UNION ${all} ${rowsOf(range)} AND time < $2 AND (subject, time) IN (${OPEN_STATES})`;
  const source = `(${all} ${rowsIn(range, entry)}${withOpen || ''})`;
  const form = FORMS[kind] as Form<Observation>;
  for await (const chunk of select(connection, form, source, values)) {
    yield Array.from({ length: chunk.length }, (_, row) => form.rowOf(chunk, row));
  }
}

/** Of each entry, those that begin in the period. */
export function readMany<Kind extends 'state' | 'transfer'>(
  connection: DuckDBConnection,
  entries: readonly Entry[],
  kind: Kind,
  { start, end }: Period,
): Promise<Extract<Observation, { kind: Kind }>[][]> {
  const form = FORMS[kind] as unknown as Form<Extract<Observation, { kind: Kind }>>;
  return selectOfEach(connection, entries, form, `${tableOf(kind)} WHERE time >= $1 AND time < $2`, [
    start,
    end,
  ]);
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
