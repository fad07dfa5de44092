// How objects become rows, and rows objects. Columns are in the order of the table's.
import {
  CIRCUIT_COUNTS,
  type CircuitCounts,
  type DelaySummary,
  type Direction,
  emptyTally,
  type Level,
  type State,
  type StateName,
  type Stretch,
  type Tally,
  TALLY_FIELDS,
  TALLY_HISTOGRAMS,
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

const SUMMARIES = ['delay', 'variation', 'excess'] as const;
const FIGURES = { Count: 'count', Sum: 'sum', SumOfSquares: 'sumOfSquares', Min: 'min', Max: 'max' } as const;
const COUNTS = ['time', 'end', ...TRANSFER_COUNTS] as const;

type Summary = (typeof SUMMARIES)[number];
type TransferCells = Cells<
  (typeof COUNTS)[number] | 'roundTrip' | 'paced' | `${Summary}${keyof typeof FIGURES}`,
  `${Summary}Histogram` | 'direction' | 'circuit'
>;

function summaryOf(chunk: TransferCells, name: Summary, row: number): DelaySummary {
  return {
    count: chunk[`${name}Count`][row],
    sum: chunk[`${name}Sum`][row],
    sumOfSquares: known(chunk[`${name}SumOfSquares`][row]),
    min: chunk[`${name}Min`][row],
    max: chunk[`${name}Max`][row],
    histogram: chunk[`${name}Histogram`][row] || undefined,
  };
}

const transfer: Form<Transfer> = {
  numbers: [
    ...COUNTS,
    'roundTrip',
    'paced',
    ...SUMMARIES.flatMap((name) => Object.keys(FIGURES).map((figure) => name + figure)),
  ],
  texts: [...SUMMARIES.map((name) => `${name}Histogram`), 'direction', 'circuit'],
  columnsOf: (rows) => [
    ...COUNTS.map((name) => rows.map((row) => row[name] ?? NaN)),
    rows.map(({ roundTrip }) => (roundTrip ? 1 : NaN)),
    rows.map(({ paced }) => (paced ? 1 : NaN)),
    ...SUMMARIES.flatMap((name) =>
      Object.values(FIGURES).map((figure) => rows.map((row) => row[name]?.[figure] ?? NaN)),
    ),
    ...SUMMARIES.map((name) => rows.map((row) => row[name]?.histogram)),
    rows.map(({ direction }) => direction),
    // One column for them all, since few transfers have any. The list of names fixes their order.
    rows.map(({ circuit }) => circuit && JSON.stringify(circuit, [...CIRCUIT_COUNTS])),
  ],
  // Written out, so that every transfer has one shape, which is several times quicker to make and to read.
  rowOf: (chunk: TransferCells, row) => ({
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
    availableTime: known(chunk.availableTime[row]),
    unavailableTime: known(chunk.unavailableTime[row]),
    highLoss: known(chunk.highLoss[row]),
    consecutiveHighLoss: known(chunk.consecutiveHighLoss[row]),
    unplaced: known(chunk.unplaced[row]),
    lostThere: known(chunk.lostThere[row]),
    lostBack: known(chunk.lostBack[row]),
    replicated: known(chunk.replicated[row]),
    reorderExtent: known(chunk.reorderExtent[row]),
    repairBlocks: known(chunk.repairBlocks[row]),
    impairedBlocks: known(chunk.impairedBlocks[row]),
    roundTrip: chunk.roundTrip[row] === 1 || undefined,
    paced: chunk.paced[row] === 1 || undefined,
    direction: (chunk.direction[row] as Direction) || undefined,
    delay: Number.isNaN(chunk.delayCount[row]) ? undefined : summaryOf(chunk, 'delay', row),
    variation: Number.isNaN(chunk.variationCount[row]) ? undefined : summaryOf(chunk, 'variation', row),
    excess: Number.isNaN(chunk.excessCount[row]) ? undefined : summaryOf(chunk, 'excess', row),
    circuit: chunk.circuit[row] ? (JSON.parse(chunk.circuit[row]) as CircuitCounts) : undefined,
  }),
};

const TALLY_COLUMNS = Object.keys(TALLY_FIELDS) as (keyof typeof TALLY_FIELDS)[];

function tallyWith(texts: readonly ((typeof TALLY_HISTOGRAMS)[number] | 'note')[]): Form<Tally> {
  return flat(TALLY_COLUMNS, texts, (chunk, row) => {
    const tally = emptyTally();
    for (const name of TALLY_COLUMNS) tally[name] = chunk[name][row];
    for (const name of texts) if (chunk[name][row]) tally[name] = chunk[name][row];
    return tally;
  });
}

export const FORMS = {
  state: flat(['time', 'end', 'trust'], ['state', 'cause', 'direction'], (chunk, row): State => ({
    kind: 'state',
    time: chunk.time[row],
    state: chunk.state[row] as StateName,
    cause: chunk.cause[row] || undefined,
    end: known(chunk.end[row]),
    trust: known(chunk.trust[row]),
    direction: (chunk.direction[row] as Direction) || undefined,
  })),
  level: flat(['time', 'value'], ['name'], (chunk, row): Level => ({
    kind: 'level',
    time: chunk.time[row],
    name: chunk.name[row],
    value: known(chunk.value[row]) ?? null,
  })),
  transfer,
  stretch: flat(['start', 'end'], ['state', 'cause', 'note'], (chunk, row): Stretch => ({
    start: chunk.start[row],
    end: chunk.end[row],
    state: chunk.state[row] as StateName,
    cause: chunk.cause[row] || undefined,
    note: chunk.note[row] || undefined,
  })),
  tally: tallyWith([...TALLY_HISTOGRAMS, 'note']),
  tallyWithoutHistograms: tallyWith(['note']),
};
