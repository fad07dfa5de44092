// How objects become rows, and rows objects. Columns are in the order of the table's.
import {
  emptyTally,
  type Level,
  type State,
  type StateName,
  type Stretch,
  type Tally,
  TALLY_FIELDS,
  type Transfer,
  TRANSFER_COUNTS,
} from '@availkit/core';
import type { Column } from './bulk.ts';

export interface Form<Row> {
  readonly numbers: readonly string[];
  readonly texts: readonly string[];
  columnsOf(rows: readonly Row[]): Column[];
  rowOf(chunk: object, row: number): Row;
}

type Cells<Numbers extends string, Texts extends string> = Record<Numbers, Float64Array> &
  Record<Texts, string[]>;

const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);

/** For rows whose fields are named as their columns are. */
function flat<
  Row extends Partial<Record<Numbers | Texts, unknown>>,
  Numbers extends string,
  Texts extends string,
>(
  numbers: readonly Numbers[],
  texts: readonly Texts[],
  rowOf: (chunk: Cells<Numbers, Texts>, row: number) => Row,
): Form<Row> {
  return {
    numbers,
    texts,
    rowOf,
    columnsOf: (rows) => [
      ...numbers.map((name) => rows.map((row) => (row[name] ?? NaN) as number)),
      ...texts.map((name) => rows.map((row) => row[name] as string | undefined)),
    ],
  };
}

const DELAYS = {
  delayCount: 'count',
  delaySum: 'sum',
  delaySumOfSquares: 'sumOfSquares',
  delayMin: 'min',
  delayMax: 'max',
} as const;
const COUNTS = ['time', 'end', ...TRANSFER_COUNTS] as const;

const transfer: Form<Transfer> = {
  numbers: [...COUNTS, 'roundTrip', ...Object.keys(DELAYS)],
  texts: [],
  columnsOf: (rows) => [
    ...COUNTS.map((name) => rows.map((row) => row[name] ?? NaN)),
    rows.map(({ roundTrip }) => (roundTrip ? 1 : NaN)),
    ...Object.values(DELAYS).map((name) => rows.map(({ delay }) => delay?.[name] ?? NaN)),
  ],
  // Written out, so that every transfer has one shape, which is several times quicker to make and to read.
  rowOf: (chunk: Cells<(typeof COUNTS)[number] | keyof typeof DELAYS | 'roundTrip', never>, row) => ({
    kind: 'transfer',
    time: chunk.time[row],
    end: chunk.end[row],
    sent: known(chunk.sent[row]),
    lost: known(chunk.lost[row]),
    received: known(chunk.received[row]),
    errored: known(chunk.errored[row]),
    discarded: known(chunk.discarded[row]),
    unrecognised: known(chunk.unrecognised[row]),
    sendErrored: known(chunk.sendErrored[row]),
    sendDiscarded: known(chunk.sendDiscarded[row]),
    extra: known(chunk.extra[row]),
    duplicated: known(chunk.duplicated[row]),
    reordered: known(chunk.reordered[row]),
    octets: known(chunk.octets[row]),
    receivedOctets: known(chunk.receivedOctets[row]),
    marginAtStart: known(chunk.marginAtStart[row]),
    marginAtEnd: known(chunk.marginAtEnd[row]),
    roundTrip: chunk.roundTrip[row] === 1 || undefined,
    delay: Number.isNaN(chunk.delayCount[row])
      ? undefined
      : {
          count: chunk.delayCount[row],
          sum: chunk.delaySum[row],
          sumOfSquares: known(chunk.delaySumOfSquares[row]),
          min: chunk.delayMin[row],
          max: chunk.delayMax[row],
        },
  }),
};

const TALLY_COLUMNS = Object.keys(TALLY_FIELDS) as (keyof Tally)[];

export const FORMS = {
  state: flat(['time', 'end', 'trust'], ['state', 'cause'], (chunk, row): State => ({
    kind: 'state',
    time: chunk.time[row],
    state: chunk.state[row] as StateName,
    cause: chunk.cause[row] || undefined,
    end: known(chunk.end[row]),
    trust: known(chunk.trust[row]),
  })),
  level: flat(['time', 'value'], ['name'], (chunk, row): Level => ({
    kind: 'level',
    time: chunk.time[row],
    name: chunk.name[row],
    value: known(chunk.value[row]) ?? null,
  })),
  transfer,
  stretch: flat(['start', 'end'], ['state', 'cause'], (chunk, row): Stretch => ({
    start: chunk.start[row],
    end: chunk.end[row],
    state: chunk.state[row] as StateName,
    cause: chunk.cause[row] || undefined,
  })),
  tally: flat<Tally, keyof Tally, never>(TALLY_COLUMNS, [], (chunk, row) => {
    const tally = emptyTally();
    for (const name of TALLY_COLUMNS) tally[name] = chunk[name][row];
    return tally;
  }),
};
