import {
  type AttemptBatch,
  type Call,
  callKey,
  type Coded,
  firstIndex,
  MINUTE,
  NONE,
  type Observation,
  type ObservationKind,
  type Period,
  sum,
  TRIAL_MEASURES,
  type TrialMeasures,
} from '@availkit/core';
import type { DuckDBConnection } from '@duckdb/node-api';
import type { EvidenceRange } from '../store.ts';
import { hashOfUser } from '../user-hashes.ts';
import { type BulkWriter, type Chunk, type Column, select } from './bulk.ts';
import type { Entry } from './catalogue.ts';
import { type Form, FORMS } from './forms.ts';
import { isOneOf, selectOfEach } from './many.ts';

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

/** A batch of no more rows, such as a probe's, goes in with the others like it. */
const FEW = 64;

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
  const small: { length: number; columns: Column[] }[] = [];
  for (const { entry, source, observations } of group) {
    for (const observation of observations) {
      if (observation.kind === 'attempt') {
        const columns = [entry.number, arrived, source, ...attemptColumns(entry, observation, userKey)];
        if (observation.length > FEW) await bulk.append('attempts', observation.length, columns);
        else small.push({ length: observation.length, columns });
        continue;
      }
      const { subjects, sources, rows } = byKind[observation.kind];
      subjects.push(entry.number);
      sources.push(source);
      rows.push(observation);
    }
  }
  await bulk.append('attempts', sum(small.map(({ length }) => length)), joined(small));
  for (const kind of ['state', 'level', 'transfer'] as const) {
    const { subjects, sources, rows } = byKind[kind];
    const columns = rows.length > 0 ? FORMS[kind].columnsOf(rows as never[]) : [];
    await bulk.append(tableOf(kind), rows.length, [subjects, arrived, sources, ...columns]);
  }
}

/** One under another. A column that is one number has it in every row, and NaN is empty as text too. */
function joined(parts: readonly { length: number; columns: Column[] }[]): Column[] {
  return (parts.at(0)?.columns ?? []).map((_, place) => {
    const cells: (number | string | undefined)[] = [];
    for (const { length, columns } of parts) {
      const column = columns[place];
      for (let row = 0; row < length; row++) cells.push(typeof column === 'number' ? column : column[row]);
    }
    return cells as Column;
  });
}

function attemptColumns(entry: Entry, batch: AttemptBatch, userKey: Uint8Array): Column[] {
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
  return [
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
    measuresAsText(batch),
    callsAsText(batch),
    batch.conversation ?? NaN,
  ];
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

const ATTEMPT_COLUMNS = {
  numbers: ['time', 'outcome', 'slice', 'user', 'weight', 'duration', 'id', 'parent', 'conversation'],
  texts: ['cause', 'reference', 'measures', 'call'],
} as const;

type AttemptChunk = Chunk<(typeof ATTEMPT_COLUMNS.numbers)[number], (typeof ATTEMPT_COLUMNS.texts)[number]>;

async function* readAttempts(
  connection: DuckDBConnection,
  entry: Entry,
  source: string,
  values: number[],
): AsyncIterable<AttemptBatch[]> {
  for await (const chunk of select(connection, ATTEMPT_COLUMNS, source, values, true)) {
    yield [batchOf(chunk, entry)];
  }
}

/** Of each entry, those that begin in the period. */
export async function readManyAttempts(
  connection: DuckDBConnection,
  entries: readonly Entry[],
  { start, end }: Period,
): Promise<AttemptBatch[][]> {
  if (entries.length === 0) return [];
  const found = new Map(entries.map((entry) => [entry.number, { entry, batches: [] as AttemptBatch[] }]));
  const columns = { ...ATTEMPT_COLUMNS, numbers: ['subject', ...ATTEMPT_COLUMNS.numbers] as const };
  const source = `attempts WHERE time >= $1 AND time < $2 AND ${isOneOf(entries)} ORDER BY subject, time`;
  for await (const chunk of select(connection, columns, source, [start, end])) {
    const { length, subject } = chunk;
    const measures = Object.entries(measuresIn(chunk.measures)) as [string, Float64Array][];
    for (let from = 0, to = 0; from < length; from = to) {
      const { entry, batches } = found.get(subject[from])!;
      to = firstIndex(length, (row) => subject[row] > entry.number);
      const own: Record<string, unknown> = { length: to - from };
      for (const name of ATTEMPT_COLUMNS.numbers) own[name] = chunk[name].subarray(from, to);
      for (const name of ATTEMPT_COLUMNS.texts) own[name] = chunk[name].slice(from, to);
      const ownMeasures = Object.fromEntries(
        measures.map(([name, column]) => [name, column.subarray(from, to)]),
      );
      batches.push(batchOf(own as AttemptChunk, entry, ownMeasures));
    }
  }
  return Array.from(found.values(), ({ batches }) => batches);
}

function batchOf(
  chunk: AttemptChunk,
  { slices, stored: { summed, sampled, hasCalls } }: Entry,
  measures = measuresIn(chunk.measures),
): AttemptBatch {
  const { length, time, outcome, slice, user, weight, duration, id, parent, cause, reference } = chunk;
  return {
    kind: 'attempt',
    length,
    time,
    outcome: new Uint8Array(outcome),
    userNumber: user,
    slice: slices.length > 1 ? { codes: new Int32Array(slice), values: slices } : undefined,
    cause: coded(cause),
    reference: coded(reference),
    weight: areAllOne(weight) ? undefined : weight,
    duration,
    id,
    parent,
    summed,
    sampled,
    ...(hasCalls && { call: callsIn(chunk.call), conversation: chunk.conversation }),
    ...measures,
  };
}

/** Only probes have them. One column of text costs the spans beside them less than nine of numbers would. */
function measuresAsText(batch: AttemptBatch): string[] | number {
  if (!TRIAL_MEASURES.some((name) => batch[name])) return NaN;
  return Array.from({ length: batch.length }, (_, row) =>
    TRIAL_MEASURES.map((name) => (batch[name] && batch[name][row] >= 0 ? batch[name][row] : '')).join(),
  );
}

function measuresIn(texts: readonly string[]): TrialMeasures<Float64Array> {
  const columns: Record<string, Float64Array> = {};
  for (let row = 0; row < texts.length; row++) {
    if (texts[row] === '') continue;
    texts[row].split(',').forEach((cell, place) => {
      if (cell !== '') {
        (columns[TRIAL_MEASURES[place]] ??= new Float64Array(texts.length).fill(NaN))[row] = Number(cell);
      }
    });
  }
  return columns;
}

function callsAsText({ length, call }: AttemptBatch): string[] | number {
  if (!call) return NaN;
  const texts = new Map([[NONE, '']]);
  return Array.from(call.codes.subarray(0, length), (code) => {
    if (!texts.has(code)) texts.set(code, callKey(call.values[code]));
    return texts.get(code)!;
  });
}

function callsIn(texts: readonly string[]): Coded<Call> {
  const values: Call[] = [];
  const known = new Map([['', NONE]]);
  const codes = Int32Array.from(texts, (text) => {
    if (!known.has(text)) known.set(text, values.push(JSON.parse(text) as Call) - 1);
    return known.get(text)!;
  });
  return { codes, values };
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
