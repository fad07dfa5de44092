// What can be evidence. Adapters may be in plain JavaScript, so no type is taken on trust.
import { isCall } from '../calls.ts';
import { CIRCUIT_COUNTS, type CircuitCounts, contradictionIn } from '../circuit-counts.ts';
import { isDelaySummary } from '../delays.ts';
import { InputError } from '../errors.ts';
import { quote } from '../format.ts';
import { LIMITS } from '../limits.ts';
import { firstOutside } from '../numbers.ts';
import {
  type AttemptBatch,
  type Coded,
  DIRECTIONS,
  NONE,
  type Observation,
  Outcome,
  selectRows,
  type State,
  STATE_NAMES,
  type Transfer,
  TRANSFER_COUNTS,
  TRIAL_MEASURES,
} from '../observations.ts';
import type { Subject } from '../subject.ts';
import { didYouMean } from '../suggest.ts';
import { DAY } from '../time/duration.ts';
import { isInstant } from '../time/reader.ts';

const BAD_TIME = 'its time is not in epoch milliseconds from 1970 to 2199';
const BAD_OUTCOME = 'its outcome is not success, incorrect or failure';
const BAD_WEIGHT = 'its weight is not a count';
const BAD_ID = 'an id is not a whole number below 2^48';
const BAD_MEASURE = 'a delay or a size is below 0, its interval is over a day, or "connected" is above 1';
const BAD_CODE = 'a code has no value';

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isTime = (value: unknown): boolean => typeof value === 'number' && isInstant(value);
const isCount = (value: unknown): boolean => typeof value === 'number' && value >= 0 && value < 2 ** 64;
const isId = (value: number): boolean =>
  Number.isNaN(value) || (Number.isInteger(value) && value >= 0 && value < 2 ** 48);

const fields = (...names: readonly string[]): ReadonlySet<string> => new Set(names.join(' ').split(' '));
const FIELDS = {
  subject: fields('name labels keyedByName suggests'),
  attempt: fields(
    'kind length time outcome user userNumber cause slice weight duration summed sampled id parent reference',
    'call conversation',
    ...TRIAL_MEASURES,
  ),
  transfer: fields(
    'kind time end delay variation excess circuit roundTrip paced direction',
    ...TRANSFER_COUNTS,
  ),
  circuit: fields(...CIRCUIT_COUNTS),
  state: fields('kind time state cause end trust direction'),
  level: fields('kind time name value'),
};

export interface Sifted {
  readonly valid: readonly Observation[];
  /** In rows. */
  readonly refused: number;
  readonly reason?: string;
}

export function checkObservations(subject: Subject, observations: readonly Observation[]): void {
  for (const observation of observations) {
    const fault = faultOf(observation);
    if (fault) throw new InputError(`An observation of ${quote(subject.name)} was refused: ${fault}.`);
  }
}

/** Leaves out what cannot be evidence, down to the single rows of a batch, and keeps the rest. */
export function sift(subject: Subject, observations: readonly Observation[]): Sifted {
  const given: unknown = observations;
  if (!Array.isArray(given)) {
    return { valid: [], refused: 1, reason: 'observations must be given in an array' };
  }
  const ofSubject = faultOfSubject(subject);
  if (ofSubject) return { valid: [], refused: rowsIn(observations), reason: ofSubject };
  if (!observations.some(strictFaultOf)) return { valid: observations, refused: 0 };

  const reasons = new Set<string>();
  const passes = (fault: string | undefined): boolean => !(fault && reasons.add(fault));
  const valid = observations.flatMap((each): Observation[] => {
    if (!strictFaultOf(each)) return [each];
    if (!isObject(each) || each.kind !== 'attempt' || strayIn(each, each.kind) || faultOfColumns(each)) {
      return passes(strictFaultOf(each)) ? [each] : [];
    }
    const isKept = Array.from({ length: each.length }, (_, row) => passes(faultOfRow(each, row)));
    return isKept.includes(true) ? [selectRows(each, (row) => isKept[row])] : [];
  });
  return { valid, refused: rowsIn(observations) - rowsIn(valid), reason: [...reasons].join('; or ') };
}

export function rowsIn(observations: readonly Observation[]): number {
  return observations.reduce(
    (count, each) => count + (each?.kind === 'attempt' && isCount(each.length) ? each.length : 1),
    0,
  );
}

/** A misspelt field, such as a sample's trust, would change a figure in silence. */
function strayIn(value: object, what: keyof typeof FIELDS): string | undefined {
  for (const name in value) {
    if (FIELDS[what].has(name) || value[name as keyof object] === undefined) continue;
    return `there is no field ${quote(name)} in ${what === 'attempt' ? 'a batch' : `a ${what}`}${didYouMean(name, FIELDS[what])}`;
  }
  return undefined;
}

function strictFaultOf(observation: Observation): string | undefined {
  return faultOf(observation) ?? strayIn(observation, observation.kind);
}

function faultOfSubject(subject: Subject): string | undefined {
  if (!isObject(subject) || typeof subject.name !== 'string' || !isObject(subject.labels)) {
    return 'a subject must be { name, labels }';
  }
  return typeof (subject.suggests ?? '') === 'string'
    ? (strayIn(subject, 'subject') ?? faultOfLabels(subject.labels))
    : 'what its subject suggests is not a name';
}

function faultOfLabels(labels: unknown): string | undefined {
  if (!isObject(labels) || Array.isArray(labels)) return 'its labels are not names with text';
  let count = 0;
  for (const name in labels) {
    if (typeof labels[name as keyof object] !== 'string') return `its label ${quote(name)} is not text`;
    count++;
  }
  return count > LIMITS.labels ? `it has more than ${LIMITS.labels} labels` : undefined;
}

/** Why an observation cannot be evidence, or `undefined` if it can. */
function faultOf(observation: Observation): string | undefined {
  if (!isObject(observation)) return 'it is not an object';
  if (observation.kind === 'attempt') return faultOfColumns(observation) ?? faultOfRows(observation);
  if (!isTime(observation.time)) return BAD_TIME;
  if (observation.kind !== 'level' && !DIRECTIONS.includes(observation.direction ?? 'forward')) {
    return 'its direction is not forward or backward';
  }
  switch (observation.kind) {
    case 'state':
      return faultOfState(observation);
    case 'level':
      if (typeof observation.name !== 'string') return 'it has no name';
      return observation.value === null || Number.isFinite(observation.value)
        ? undefined
        : 'its value is neither a number nor null';
    case 'transfer':
      return faultOfTransfer(observation) ?? faultOfEnd(observation.time, observation.end);
    default:
      return 'its kind is not attempt, transfer, state or level';
  }
}

function faultOfState({ state, time, end = Infinity, trust = 0, cause = '' }: State): string | undefined {
  if (!STATE_NAMES.includes(state)) return 'its state is not up, down, unknown or excluded';
  if (typeof trust !== 'number' || !(trust >= 0)) return 'its trust is not a length of time';
  if (typeof cause !== 'string') return 'its cause is not text';
  return end === Infinity ? undefined : faultOfEnd(time, end);
}

function faultOfTransfer(transfer: Transfer): string | undefined {
  const { sent, received, lost, marginAtEnd, delay, variation, excess, availableTime, unavailableTime } =
    transfer;
  const mayGain = marginAtEnd !== undefined || received! > sent!;
  for (const name of TRANSFER_COUNTS) {
    const count = transfer[name];
    if (count === undefined || isCount(count)) continue;
    if (!(name === 'lost' && mayGain && count < 0 && isCount(-count))) return `"${name}" is not a count`;
  }
  if (
    sent === undefined &&
    (lost !== undefined ||
      (received ?? delay ?? variation ?? excess ?? availableTime ?? transfer.circuit) === undefined)
  ) {
    return '"sent" is missing';
  }
  if (lost !== undefined && lost > sent!) return 'more were lost than were sent';
  const { unplaced = 0, lostThere = 0, lostBack = 0 } = transfer;
  if (Math.max(unplaced, lostThere + lostBack) > Math.max(0, lost ?? 0)) {
    return 'a part of "lost" is more than all of it';
  }
  if ((availableTime === undefined) !== (unavailableTime === undefined)) {
    return 'it has only one of "availableTime" and "unavailableTime"';
  }
  const ofCircuit = transfer.circuit !== undefined && faultOfCircuit(transfer.circuit, transfer);
  if (ofCircuit) return ofCircuit;
  return [delay, variation, excess].every((summary) => !summary || isDelaySummary(summary))
    ? undefined
    : 'its delay or variation is not a count with a sum, a least and a greatest, and a histogram or none';
}

function faultOfCircuit(circuit: CircuitCounts, { sent, lost }: Transfer): string | undefined {
  if (!isObject(circuit)) return '"circuit" is not an object of counts';
  const wrong = CIRCUIT_COUNTS.find((name) => {
    const count = circuit[name];
    return count !== undefined && !isCount(name === 'excessLost' && count < 0 ? -count : count);
  });
  if (wrong) return `"${wrong}" is not a count`;
  return strayIn(circuit, 'circuit') ?? contradictionIn({ ...circuit, sent, lost });
}

function faultOfEnd(time: number, end: number): string | undefined {
  return !isTime(end) ? BAD_TIME : end < time ? 'it ends before it starts' : undefined;
}

const codedIn = ({ user, cause, reference, slice, call }: AttemptBatch): Coded<unknown>[] =>
  [user, cause, reference, slice, call].filter((column) => column !== undefined);

const measuresIn = (batch: AttemptBatch): Float64Array[] =>
  TRIAL_MEASURES.map((name) => batch[name]).filter((column) => column !== undefined);

function hasSoundMeasures(batch: AttemptBatch, row: number): boolean {
  const { interval, connected, dataConnected } = batch;
  return (
    measuresIn(batch).every((column) => Number.isNaN(column[row]) || isCount(column[row])) &&
    !(interval && interval[row] > DAY) &&
    ![connected, dataConnected].some((column) => column && column[row] > 1)
  );
}

function faultOfText(value: unknown): string | undefined {
  return typeof value === 'string' ? undefined : 'a user, cause or reference is not text';
}

/** How many of each list have been checked. It is only ever appended to. */
const soundCalls = new WeakMap<readonly unknown[], number>();

function faultOfCall(value: unknown): string | undefined {
  return isCall(value) ? undefined : 'a call is not { result, seized } with the names of its groups';
}

/** What is wrong with a batch as a whole. */
function faultOfColumns(batch: AttemptBatch): string | undefined {
  const { length, time, outcome, user, slice, call, weight, duration, id, parent, userNumber } = batch;
  const optional = [weight, duration, id, parent, userNumber, batch.conversation, ...measuresIn(batch)];
  const numbers = [time, ...optional.filter((each) => each !== undefined)];
  const coded = codedIn(batch);
  if (
    !(Number.isInteger(length) && length >= 0) ||
    !(outcome instanceof Uint8Array) ||
    !numbers.every((column) => column instanceof Float64Array) ||
    !coded.every((column) => column?.codes instanceof Int32Array && Array.isArray(column.values))
  ) {
    return 'attempts must be in a batch of columns; make one with attemptBatch([...])';
  }
  if ([outcome, ...numbers, ...coded.map(({ codes }) => codes)].some((column) => column.length < length)) {
    return 'a column is shorter than the batch';
  }
  if (user && userNumber) return 'it has both names and numbers for its users';
  // A longer list is shared between batches, and reading it for each would cost more than the rows do.
  for (const column of coded.filter((each) => each === call || each.values.length <= length)) {
    const { values } = column;
    const faultOfValue = column === slice ? faultOfLabels : column === call ? faultOfCall : faultOfText;
    const fault = values
      .slice(column === call ? soundCalls.get(values) : 0)
      .map(faultOfValue)
      .find(Boolean);
    if (fault) return fault;
    if (column === call) soundCalls.set(values, values.length);
  }
  return undefined;
}

/** A column at a time, which is the quick way to find that there is none. */
function faultOfRows(batch: AttemptBatch): string | undefined {
  const { length, time, outcome, weight, id, parent, userNumber } = batch;
  if (!areInstants(time, length)) return BAD_TIME;
  if (!areOutcomes(outcome, length)) return BAD_OUTCOME;
  if (weight && !weight.subarray(0, length).every(isCount)) return BAD_WEIGHT;
  if (![id, parent, userNumber].every((ids) => !ids || areIds(ids, length))) return BAD_ID;
  if (
    measuresIn(batch).length > 0 &&
    !time.subarray(0, length).every((_, row) => hasSoundMeasures(batch, row))
  ) {
    return BAD_MEASURE;
  }
  return codedIn(batch).some(
    ({ codes, values }) => firstOutside(codes.subarray(0, length), 0, NONE, values.length) < length,
  )
    ? BAD_CODE
    : undefined;
}

function faultOfRow(batch: AttemptBatch, row: number): string | undefined {
  const { time, outcome, weight, id, parent, userNumber } = batch;
  if (!isInstant(time[row])) return BAD_TIME;
  if (outcome[row] > Outcome.failure) return BAD_OUTCOME;
  if (weight && !isCount(weight[row])) return BAD_WEIGHT;
  if ([id, parent, userNumber].some((ids) => ids && !isId(ids[row]))) return BAD_ID;
  if (!hasSoundMeasures(batch, row)) return BAD_MEASURE;
  return codedIn(batch).some(({ codes, values }) => codes[row] < NONE || codes[row] >= values.length)
    ? BAD_CODE
    : undefined;
}

function areInstants(times: Float64Array, length: number): boolean {
  for (let row = 0; row < length; row++) if (!isInstant(times[row])) return false;
  return true;
}

function areIds(ids: Float64Array, length: number): boolean {
  for (let row = 0; row < length; row++) if (!isId(ids[row])) return false;
  return true;
}

function areOutcomes(outcomes: Uint8Array, length: number): boolean {
  for (let row = 0; row < length; row++) if (outcomes[row] > Outcome.failure) return false;
  return true;
}
