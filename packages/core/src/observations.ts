import type { Call } from './calls.ts';
import { CIRCUIT_COUNTS, type CircuitCounts } from './circuit-counts.ts';
import type { DelaySummary } from './delays.ts';
import type { Labels } from './subject.ts';

// Every instant here is in epoch milliseconds, fraction allowed.

export const Outcome = { success: 0, incorrect: 1, failure: 2 } as const;
/** By code. */
export const OUTCOME_NAMES = ['success', 'incorrect', 'failure'] as const;

/** The code of a row that has no value in a coded column. */
export const NONE = -1;

/** A column whose row `i` holds `values[codes[i]]`. Batches may share `values`, if it is only ever appended to. */
export interface Coded<Value> {
  readonly codes: Int32Array;
  readonly values: readonly Value[];
  /** A promise that no two of `values` are equal, which spares looking each one up. */
  readonly distinct?: boolean;
}

/** What a probe can say of a trial, after ITU-T Y.1562. Times are in milliseconds. A phase that did not finish has none. */
export interface TrialMeasures<Value = number> {
  /** Until the next trial was due: the time that this one stands for. */
  readonly interval?: Value;
  /** 1 if a connection was established, and 0 if one was tried in vain. */
  readonly connected?: Value;
  /** HLSRD: from the first packet to the first byte of the service's response. */
  readonly responseDelay?: Value;
  /** HLAD: from sending credentials to the response. */
  readonly authenticationDelay?: Value;
  /** HLDTD: from asking for data to the last byte. */
  readonly transferDelay?: Value;
  /** Of those data. */
  readonly octets?: Value;
  /** Of FTP (Appendix I): the data connection, how long it lasted, and from RETR to the final reply. */
  readonly dataConnected?: Value;
  readonly dataDelay?: Value;
  readonly retrievalDelay?: Value;
}

export const TRIAL_MEASURES = [
  'interval',
  'connected',
  'responseDelay',
  'authenticationDelay',
  'transferDelay',
  'octets',
  'dataConnected',
  'dataDelay',
  'retrievalDelay',
] as const satisfies readonly (keyof TrialMeasures)[];

/** Those that a row of columns has, in which NaN is none. */
export function measuresAt(columns: TrialMeasures<Float64Array>, row: number): TrialMeasures {
  const measures: Record<string, number> = {};
  for (const name of TRIAL_MEASURES) {
    if (columns[name] && columns[name][row] >= 0) measures[name] = columns[name][row];
  }
  return measures;
}

/** Attempts in columns, so that a row costs no object. Only the first `length` rows are read. */
export interface AttemptBatch extends TrialMeasures<Float64Array> {
  readonly kind: 'attempt';
  readonly length: number;
  readonly time: Float64Array;
  /** Values of `Outcome`. */
  readonly outcome: Uint8Array;
  readonly user?: Coded<string>;
  /** In place of `user`, where users go by whole numbers below 2^48, as hashed ones do. NaN is nobody. */
  readonly userNumber?: Float64Array;
  readonly cause?: Coded<string>;
  /** The operation, organisation or other labels that results are split by. */
  readonly slice?: Coded<Labels>;
  /** How many attempts each row stands for; 1 if left out. */
  readonly weight?: Float64Array;
  /** Milliseconds, or NaN where not known. */
  readonly duration?: Float64Array;
  /** Set when rows are sums over regular intervals, each timed at its start. */
  readonly summed?: boolean;
  /** Set when weights above 1 make up for attempts that a sampler dropped. Results are then estimates. */
  readonly sampled?: boolean;
  /** A whole number below 2^48, or NaN. Of a subject's attempts with one id and one time, only one counts. */
  readonly id?: Float64Array;
  /** The id of the attempt that this is part of, or NaN. It does not count if it starts while that one runs. */
  readonly parent?: Float64Array;
  /** Where to find out more about a failure, such as its trace id. */
  readonly reference?: Coded<string>;
  /** Where it is a call: what became of it, and its route. */
  readonly call?: Coded<Call>;
  /** Of a call, the milliseconds from answer to release; or NaN. */
  readonly conversation?: Float64Array;
}

/** Which way, where one subject stands for both. */
export const DIRECTIONS = ['forward', 'backward'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** What became of the packets or frames of one interval. A count that was not measured is left out. */
export interface Transfer {
  readonly kind: 'transfer';
  readonly time: number;
  readonly end: number;
  /** Offered for sending, with those that the sender then dropped. */
  readonly sent?: number;
  /**
   * Of those sent. An interface cannot know it: what it sends and what it receives are two flows. It is below zero only
   * with a margin, or if more were `received` than sent.
   */
  readonly lost?: number;
  /** Of those lost, the ones that may have been lost on the other way of a round trip, and not on this. */
  readonly unplaced?: number;
  /** Of those that a round trip lost, the ones known to have been lost on each of its ways. */
  readonly lostThere?: number;
  readonly lostBack?: number;
  /** All that arrived, in whatever condition. `sent` less `lost` if left out. */
  readonly received?: number;
  readonly errored?: number;
  readonly discarded?: number;
  /** Received, but of a protocol that the receiver does not know. */
  readonly unrecognised?: number;
  /** Of those sent, the ones that never left the sender. */
  readonly sendErrored?: number;
  readonly sendDiscarded?: number;
  readonly extra?: number;
  readonly duplicated?: number;
  /** Those of which there was at least one duplicate. */
  readonly replicated?: number;
  readonly reordered?: number;
  /** The most positions by which one was reordered. */
  readonly reorderExtent?: number;
  /** Blocks of a stream's repair scheme, and those with more impaired packets than it mends. */
  readonly repairBlocks?: number;
  readonly impairedBlocks?: number;
  readonly octets?: number;
  readonly receivedOctets?: number;
  /**
   * How many packets `lost` may be out by, because the two ends were not read at one instant. It may then be negative.
   * Where one interval ends as the next begins, the two errors cancel.
   */
  readonly marginAtStart?: number;
  readonly marginAtEnd?: number;
  /** Milliseconds of the interval that a device judged for itself, without saying which. */
  readonly availableTime?: number;
  readonly unavailableTime?: number;
  /** A device's own counts of high-loss intervals, and of runs of them. */
  readonly highLoss?: number;
  readonly consecutiveHighLoss?: number;
  readonly delay?: DelaySummary;
  /** By how much the delays of neighbouring packets differ, without the sign. */
  readonly variation?: DelaySummary;
  /** In place of `delay`, where two clocks differ: by how much each was above the least of the last minute. */
  readonly excess?: DelaySummary;
  readonly circuit?: CircuitCounts;
  /** Set for a test stream, whose packets are spread evenly over just this interval. */
  readonly paced?: boolean;
  /** Set when loss and delay are of the way there and back. */
  readonly roundTrip?: boolean;
  readonly direction?: Direction;
}

export const TRANSFER_COUNTS = [
  'sent',
  'lost',
  'received',
  'errored',
  'discarded',
  'unrecognised',
  'sendErrored',
  'sendDiscarded',
  'extra',
  'duplicated',
  'reordered',
  'octets',
  'receivedOctets',
  'marginAtStart',
  'marginAtEnd',
  'availableTime',
  'unavailableTime',
  'highLoss',
  'consecutiveHighLoss',
  'unplaced',
  'lostThere',
  'lostBack',
  'replicated',
  'reorderExtent',
  'repairBlocks',
  'impairedBlocks',
] as const satisfies readonly (keyof Transfer)[];

/** All that a transfer says, in a fixed order. */
export function contentOf(transfer: Transfer): unknown[] {
  const {
    time,
    end,
    delay,
    variation,
    excess,
    roundTrip = false,
    paced = false,
    direction,
    circuit,
  } = transfer;
  return [
    ...[time, end, ...TRANSFER_COUNTS.map((name) => transfer[name]), roundTrip, paced, direction],
    ...[delay, variation, excess].flatMap((each) => [
      each?.count,
      each?.sum,
      each?.min,
      each?.max,
      each?.histogram,
    ]),
    ...(circuit ? CIRCUIT_COUNTS.map((name) => circuit[name]) : []),
  ];
}

/** Where evidence overlaps, the later of these stands. `excluded` is time in which no service was due. */
export const STATE_NAMES = ['up', 'unknown', 'down', 'excluded'] as const;
export type StateName = (typeof STATE_NAMES)[number];

/** Without `end` this is a sample, which the next sample replaces. With `end` it is a whole stretch. */
export interface State {
  readonly kind: 'state';
  readonly time: number;
  readonly state: StateName;
  readonly cause?: string;
  /** Exclusive. `Infinity` for a stretch that has not ended. */
  readonly end?: number;
  /** How long a sample may be trusted, in milliseconds. The definition decides if left out. */
  readonly trust?: number;
  readonly direction?: Direction;
}

/** A sample of a rate, delay or the like. `null` is a reading that failed. */
export interface Level {
  readonly kind: 'level';
  readonly time: number;
  readonly name: string;
  readonly value: number | null;
}

export type Observation = AttemptBatch | Transfer | State | Level;
export type ObservationKind = Observation['kind'];

/** One attempt as an object, for callers with few of them. */
export interface Attempt extends TrialMeasures {
  readonly time: number;
  readonly outcome: keyof typeof Outcome;
  readonly user?: string;
  readonly cause?: string;
  readonly slice?: Labels;
  readonly weight?: number;
  readonly duration?: number;
  readonly id?: number;
  readonly parent?: number;
  readonly reference?: string;
  readonly call?: Call;
  readonly conversation?: number;
}

export function attemptBatch(attempts: readonly Attempt[]): AttemptBatch {
  const has = (key: keyof Attempt): boolean => attempts.some((attempt) => attempt[key] !== undefined);
  const coded = <Value>(pick: (attempt: Attempt) => Value | undefined): Coded<Value> => {
    const values: Value[] = [];
    const codes = Int32Array.from(attempts, (attempt) => {
      const value = pick(attempt);
      return value === undefined ? NONE : values.push(value) - 1;
    });
    return { codes, values };
  };
  const numbers = (
    key: 'weight' | 'duration' | 'id' | 'parent' | 'conversation' | keyof TrialMeasures,
    absent: number,
  ): Float64Array | undefined =>
    has(key) ? Float64Array.from(attempts, (attempt) => attempt[key] ?? absent) : undefined;
  return {
    kind: 'attempt',
    length: attempts.length,
    time: Float64Array.from(attempts, (attempt) => attempt.time),
    // A misspelt outcome must be refused later, not become 0, which is success.
    outcome: Uint8Array.from(attempts, (attempt) => Outcome[attempt.outcome] ?? 0xff),
    user: has('user') ? coded((attempt) => attempt.user) : undefined,
    cause: has('cause') ? coded((attempt) => attempt.cause) : undefined,
    slice: has('slice') ? coded((attempt) => attempt.slice) : undefined,
    reference: has('reference') ? coded((attempt) => attempt.reference) : undefined,
    call: has('call') ? coded((attempt) => attempt.call) : undefined,
    conversation: numbers('conversation', NaN),
    weight: numbers('weight', 1),
    duration: numbers('duration', NaN),
    id: numbers('id', NaN),
    parent: numbers('parent', NaN),
    ...Object.fromEntries(TRIAL_MEASURES.filter(has).map((name) => [name, numbers(name, NaN)])),
  };
}

/** A batch taken apart. */
export function attemptsIn(batch: AttemptBatch): (Attempt & { kind: 'attempt' })[] {
  const valueAt = <Value>(column: Coded<Value> | undefined, row: number): Value | undefined =>
    column?.values[column.codes[row]];
  return Array.from({ length: batch.length }, (_, row) => ({
    kind: 'attempt',
    time: batch.time[row],
    outcome: OUTCOME_NAMES[batch.outcome[row]],
    user:
      batch.userNumber && batch.userNumber[row] >= 0
        ? String(batch.userNumber[row])
        : valueAt(batch.user, row),
    cause: valueAt(batch.cause, row),
    slice: valueAt(batch.slice, row),
    weight: batch.weight?.[row],
    duration: batch.duration?.[row],
    id: batch.id?.[row],
    parent: batch.parent?.[row],
    reference: valueAt(batch.reference, row),
    call: valueAt(batch.call, row),
    conversation: batch.conversation?.[row],
    ...measuresAt(batch, row),
  }));
}

/** A copy of the rows that pass a test. */
export function selectRows(batch: AttemptBatch, keep: (row: number) => boolean): AttemptBatch {
  const kept = <Column extends Float64Array | Int32Array | Uint8Array>(column: Column): Column =>
    column.subarray(0, batch.length).filter((_, row) => keep(row)) as Column;
  const columns = Object.entries(batch).map(([name, column]: [string, unknown]) => {
    if (column instanceof Float64Array || column instanceof Uint8Array) return [name, kept(column)];
    const coded = column as Partial<Coded<unknown>> | undefined;
    return [name, coded?.codes ? { ...coded, codes: kept(coded.codes) } : column];
  });
  const selected = Object.fromEntries(columns) as AttemptBatch;
  return { ...selected, length: selected.time.length };
}
