// Traffic in words and tables, for the terminal and for pages alike.
import {
  formatAvailability,
  formatCount,
  formatDuration,
  formatShare,
  isRatioParameter,
  type Parameters,
  ratio,
  type Result,
  sum,
  type TimeZone,
  titleOf,
} from '@availkit/core';
import type {
  DataSet,
  MeasuredObject,
  MeasurementType,
  TrafficProfile,
  TrafficReport,
} from '@availkit/core/traffic';
import { type Column, type Table, tableOf } from '../table.ts';
import type { Fact } from '../wording.ts';

const formatErlangs = (erlangs: number): string =>
  erlangs >= 100 ? formatCount(erlangs) : String(Number(erlangs.toPrecision(3)));

/** Rounded down, as an availability is, but to a tenth where that is enough. */
const formatSuccess = (share: number): string =>
  share >= 0.99 ? formatAvailability(share) : `${Math.floor(share * 1000 + 1e-9) / 10}%`;

/** For a column, for a fact, and how it is written. */
const SHOWN: Record<string, [string, string, (value: number) => string]> = {
  bids: ['Bids', 'Bids', formatCount],
  seizures: ['Seizures', 'Seizures', formatCount],
  answered: ['Answered', 'Answered', formatCount],
  incomingSeizures: ['Incoming', 'Incoming seizures', formatCount],
  answerBidRatio: ['', 'Answer-bid ratio', formatSuccess],
  answerSeizureRatio: ['ASR', 'Answer-seizure ratio', formatSuccess],
  networkEffectivenessRatio: ['NER', 'Network effectiveness', formatSuccess],
  overflowRatio: ['Overflow', 'Overflow', formatShare],
  erlangs: ['Erlangs', 'Erlangs', formatErlangs],
  occupancy: ['Occupancy', 'Occupancy', (share) => `${Number((100 * share).toPrecision(3))}%`],
  meanHoldingSeconds: ['Holding', 'Mean holding time', formatDuration],
  meanConversationSeconds: ['', 'Mean conversation', formatDuration],
};

function formatFigure(name: string, value: number | null | undefined): string {
  if (value === null || value === undefined) return '';
  if (name in SHOWN) return SHOWN[name][2](value);
  return isRatioParameter(name)
    ? formatShare(value)
    : name.endsWith('Seconds')
      ? formatDuration(value)
      : formatCount(value);
}

export function trafficFacts(
  parameters: Parameters,
  { busyHour }: Partial<TrafficProfile>,
  zone: TimeZone,
  more: readonly string[] = [],
): Fact[] {
  const facts = [...new Set([...Object.keys(SHOWN), ...more])]
    .filter((name) => typeof parameters[name] === 'number')
    .map((name) => ({
      label: SHOWN[name]?.[1] ?? titleOf(name),
      value: formatFigure(name, parameters[name]),
    }));
  if (!busyHour) return facts;
  const { from, erlangs, peak } = busyHour;
  return [
    ...facts,
    { label: 'Busy hour', value: `from ${from}`, note: `(${formatErlangs(erlangs)} erlangs)` },
    {
      label: 'Highest hour',
      value: zone.format(Date.parse(peak.start)),
      note: `(${formatErlangs(peak.erlangs)} erlangs)`,
    },
  ];
}

export interface HourBar {
  readonly label: string;
  /** Of the highest. */
  readonly share: number;
  readonly cells: readonly string[];
}

export const HOUR_HEADER = ['Erlangs', 'Bids', 'Answered', 'Failed'];

/** From the first hour with any traffic to the last. */
export function hourBars({ byHour }: TrafficProfile): HourBar[] {
  const isBusy = ({ bids, erlangs }: TrafficProfile['byHour'][number]): boolean =>
    bids > 0 || (erlangs ?? 0) > 0;
  const highest = Math.max(...byHour.map(({ erlangs }) => erlangs ?? 0));
  return byHour
    .slice(byHour.findIndex(isBusy), byHour.findLastIndex(isBusy) + 1)
    .map(({ hour, bids, answered, failures, erlangs }) => ({
      label: `${String(hour).padStart(2, '0')}:00`,
      share: ratio(erlangs ?? 0, highest) ?? 0,
      cells: [formatFigure('erlangs', erlangs), ...[bids, answered, failures].map(formatCount)],
    }));
}

const CLASSES = {
  answered: 'answered',
  busy: 'busy',
  noAnswer: 'no answer',
  rejected: 'rejected',
  invalid: 'invalid number',
  incomplete: 'incomplete number',
  overflow: 'overflow',
  congestion: 'congestion',
  network: 'network fault',
  other: 'not known',
};

/** Failures come first. */
export function causeTable({ causes, byHour }: TrafficProfile, most: number): Table {
  const bids = sum(byHour.map((hour) => hour.bids));
  return tableOf(causes.toSorted((a, b) => Number(b.isFailure) - Number(a.isFailure)).slice(0, most), [
    ['Cause', false, ({ cause }) => cause ?? '(none)'],
    ['Class', false, ({ result }) => CLASSES[result]],
    ['Failure', false, ({ isFailure }) => (isFailure ? 'yes' : 'no')],
    ['Calls', true, ({ calls }) => formatCount(calls)],
    ['Of bids', true, ({ calls }) => formatShare(calls / bids)],
  ]);
}

/** What a type adds to the usual figures. */
export function furtherFigures({ objects }: TrafficReport, usual: readonly string[]): string[] {
  const names = new Set(
    objects.flatMap(({ total, traffic }) =>
      Object.keys(total.parameters).filter((name) => !traffic || !usual.includes(name)),
    ),
  );
  return [...names].filter((name) => !(name in SHOWN));
}

function figureColumns<Item>(
  items: readonly Item[],
  figuresOf: (item: Item) => Parameters,
  more: readonly string[],
): Column<Item>[] {
  const isWorthAColumn = (name: string): boolean =>
    items.some((item) =>
      /^(overflowRatio|incomingSeizures)$/.test(name)
        ? figuresOf(item)[name]
        : typeof figuresOf(item)[name] === 'number',
    );
  return [...Object.keys(SHOWN).filter((name) => SHOWN[name][0]), ...more]
    .filter(isWorthAColumn)
    .map((name) => [
      SHOWN[name]?.[0] ?? titleOf(name),
      true,
      (item) => formatFigure(name, figuresOf(item)[name]),
    ]);
}

export function nameAmongObjects(objects: readonly MeasuredObject[]): (object: MeasuredObject) => string {
  const isOneExchange = objects.every(({ exchange }) => exchange === objects[0].exchange);
  return ({ exchange, name }) => (isOneExchange || name === exchange ? name : `${exchange} / ${name}`);
}

export function busiestFirst(objects: readonly MeasuredObject[]): MeasuredObject[] {
  const by = (name: string, a: MeasuredObject, b: MeasuredObject): number =>
    (b.total.parameters[name] ?? 0) - (a.total.parameters[name] ?? 0);
  return objects.toSorted((a, b) => by('bids', a, b) || by('incomingBids', a, b));
}

/** For a list of results, of which some are of calls. */
export const CALL_COLUMNS = ['bids', 'answerSeizureRatio', 'erlangs'].map((name): Column<Result> => [
  SHOWN[name][0],
  true,
  ({ traffic, parameters }) => (traffic ? formatFigure(name, parameters[name]) : ''),
]);

export function objectTable(objects: readonly MeasuredObject[], more: readonly string[]): Table {
  return tableOf(objects, [
    ['Object', false, nameAmongObjects(objects)],
    ...figureColumns(objects, ({ total }) => total.parameters, more),
    objects.some(({ traffic }) => traffic?.busyHour) && [
      'Busy hour',
      true,
      ({ traffic }) => traffic?.busyHour?.from ?? '',
    ],
  ]);
}

export function dataSetTable(dataSets: readonly DataSet[], zone: TimeZone, more: readonly string[]): Table {
  return tableOf(dataSets, [
    ['From', false, ({ start }) => zone.format(Date.parse(start))],
    ...figureColumns(dataSets, ({ parameters }) => parameters, more),
    dataSets.some(({ partial, provisional }) => partial ?? provisional) && [
      'Note',
      false,
      ({ partial, provisional }) =>
        [partial && 'partial', provisional && 'provisional'].filter(Boolean).join(', '),
    ],
  ]);
}

export function titleOfTraffic({ objects }: TrafficReport): string {
  return `Traffic of ${objects.length === 1 ? objects[0].name : `${formatCount(objects.length)} objects`}`;
}

export function describeMeasurement(
  { objects: [{ total }], type, accumulationSeconds }: TrafficReport,
  zone: TimeZone,
): string {
  const [start, end] = [total.start, total.end].map((edge) => zone.format(Date.parse(edge)));
  return `${start} to ${end} ${zone.name}; ${formatDuration(total.seconds)} recorded, in data sets of ${formatDuration(accumulationSeconds)}${type ? `; E.502 type ${type}` : ''}`;
}

export function typeTable(types: readonly MeasurementType[]): Table {
  return tableOf(types, [
    ['Type', true, ({ type }) => String(type)],
    ['Measures', false, ({ title }) => title],
    ['Objects', false, ({ by }) => by.join(', ') || 'exchange'],
    [
      'From',
      false,
      ({ fromCalls, records }) => (records ? 'the evidence' : fromCalls ? 'calls' : 'counters'),
    ],
  ]);
}
