// The one list of metrics. Names and units are OpenTelemetry's; Prometheus's are derived from them.
import {
  type AgreementVerdict,
  isRatioParameter,
  type Labels,
  SECOND,
  STATE_NAMES,
  STATUSES,
  type Unit,
  VERDICTS,
} from '@availkit/core';
import type { About } from './attributes.ts';
import { nameOfWindow, type Reading } from './readings.ts';

export interface AdapterHealth {
  readonly name: string;
  readonly isRunning: boolean;
  /** Rows of observations. */
  readonly taken: number;
  readonly refused: number;
  /** Requests that were turned away, by HTTP status. */
  readonly rejections: ReadonlyMap<number, number>;
  readonly events: ReadonlyMap<string, number>;
}

export interface ServerHealth {
  readonly storeBytes: number;
  readonly freeBytes: number;
  readonly isWritable: boolean;
  readonly isConfigValid: boolean;
  /** Timelines hold everything that had arrived by this instant. */
  readonly evaluatedAt: number;
  readonly exportFailures: number;
  readonly memoryBytes: number;
}

/** How a subject, or a slice of it, stands under an agreement in the present period. */
export interface Standing
  extends About, Pick<AgreementVerdict, 'status' | 'budget' | 'credit' | 'objectives'> {
  readonly slice: string;
  /** Lengths are in milliseconds. */
  readonly vitals?: {
    readonly burnRates: ReadonlyMap<number, number>;
    readonly outage: number;
    readonly silence: number;
  };
}

export interface Snapshot {
  readonly startedAt: number;
  readonly readings: readonly Reading[];
  readonly standings?: readonly Standing[];
  readonly adapters: readonly AdapterHealth[];
  readonly server?: ServerHealth;
}

export interface Point {
  readonly value: number;
  readonly attributes: Labels;
  /** If it is about a subject. */
  readonly about?: About;
}

export interface Metric {
  readonly name: string;
  readonly kind: 'counter' | 'gauge';
  readonly unit: 's' | '1' | 'By' | `{${string}}`;
  readonly help: string;
  points(snapshot: Snapshot): Iterable<Point>;
}

type Values = Iterable<readonly [value: number, attributes?: Labels]>;

function ofEachReading(values: (reading: Reading) => Values): Metric['points'] {
  return function* ({ readings }) {
    for (const reading of readings) {
      for (const [value, attributes = {}] of values(reading)) yield { value, attributes, about: reading };
    }
  };
}

function ofEachStanding(values: (standing: Standing) => Values): Metric['points'] {
  return function* ({ standings = [] }) {
    for (const about of standings) {
      for (const [value, attributes = {}] of values(about)) yield { value, attributes, about };
    }
  };
}

const totalsIn = (unit: Unit): Metric['points'] =>
  ofEachReading(({ totals: { [unit]: amounts } }) => {
    const outcomes =
      unit === 'seconds' ? (['good', 'bad', 'unknown', 'excluded'] as const) : (['good', 'bad'] as const);
    return amounts ? outcomes.map((outcome) => [amounts[outcome], { outcome }]) : [];
  });

const byWindow = (which: 'latest' | 'worst'): Metric['points'] =>
  ofEachReading((reading) => Object.entries(reading[which]).map(([window, value]) => [value, { window }]));

const SECONDS = /Seconds$/;

const parametersWhere = (isWanted: (name: string) => boolean): Metric['points'] =>
  ofEachReading(({ parameters }) =>
    Object.entries(parameters).flatMap(([parameter, value]) =>
      value !== null && isWanted(parameter) ? [[value, { parameter }] as const] : [],
    ),
  );

const ofEachAdapter =
  (values: (adapter: AdapterHealth) => Values) =>
  ({ adapters }: Snapshot): Point[] =>
    adapters.flatMap((adapter) =>
      Array.from(values(adapter), ([value, own]) => ({
        value,
        attributes: { adapter: adapter.name, ...own },
      })),
    );

const ofServer =
  (value: (health: ServerHealth) => number | boolean) =>
  ({ server }: Snapshot): Point[] =>
    server ? [{ value: Number(value(server)), attributes: {} }] : [];

const metric =
  (kind: Metric['kind']) =>
  (name: string, unit: Metric['unit'], help: string, points: Metric['points']): Metric => ({
    name: `availkit.${name}`,
    kind,
    unit,
    help,
    points,
  });
const counter = metric('counter');
const gauge = metric('gauge');

export const METRICS: readonly Metric[] = [
  counter('user_time', 's', "Users' active time that was good or bad.", totalsIn('user-seconds')),
  counter('attempts', '{attempt}', 'Attempts that were good or bad.', totalsIn('attempts')),
  counter('clock_time', 's', 'Clock time that was good, bad, unknown or excluded.', totalsIn('seconds')),
  gauge('availability', '1', 'Availability in the latest window of each size.', byWindow('latest')),
  gauge('worst_availability', '1', 'The worst window of each size inside the longest.', byWindow('worst')),
  gauge(
    'state',
    '{state}',
    '1 for the present state, and 0 for the others.',
    ofEachReading((reading) => STATE_NAMES.map((state) => [Number(state === reading.state), { state }])),
  ),
  gauge(
    'conformance',
    '{state}',
    "1 for the verdict against the definition's limits over the longest window, and 0 for the others.",
    ofEachReading((reading) =>
      reading.verdict ? VERDICTS.map((verdict) => [Number(verdict === reading.verdict), { verdict }]) : [],
    ),
  ),
  gauge(
    'estimate',
    '{state}',
    '1 if the figures rest on a sample of the attempts.',
    ofEachReading(({ isEstimate }) => [[Number(isEstimate)]]),
  ),
  gauge(
    'parameter.ratio',
    '1',
    'Parameters that are ratios, over the longest window.',
    parametersWhere(isRatioParameter),
  ),
  gauge(
    'parameter.duration',
    's',
    'Parameters that are durations, over the longest window.',
    parametersWhere((name) => SECONDS.test(name)),
  ),
  gauge(
    'parameter.value',
    '{value}',
    'All other parameters, over the longest window.',
    parametersWhere((name) => !isRatioParameter(name) && !SECONDS.test(name)),
  ),

  gauge(
    'agreement.verdict',
    '{state}',
    "1 for the verdict of the agreement's present period, and 0 for the others.",
    ofEachStanding(({ status }) => STATUSES.map((verdict) => [Number(verdict === status), { verdict }])),
  ),
  gauge(
    'agreement.objective_missed',
    '{state}',
    '1 for each objective that is missed.',
    ofEachStanding(({ objectives }) =>
      [...new Map(objectives.map((each) => [each.name ?? each.description, each.status]))].map(
        ([objective, status]) => [Number(status === 'missed'), { objective }],
      ),
    ),
  ),
  gauge(
    'agreement.budget_left',
    '1',
    "The share of the period's error budget that is left; below 0 once it is overspent.",
    ofEachStanding(({ budget }) => (budget?.total ? [[budget.left / budget.total]] : [])),
  ),
  gauge(
    'agreement.credit',
    '1',
    'The credit that is owed for the period so far.',
    ofEachStanding(({ credit }) => [[credit]]),
  ),
  gauge(
    'agreement.burn_rate',
    '{budget}',
    'How many times too fast the budget went in the latest window of each size.',
    ofEachStanding(({ vitals }) =>
      Array.from(vitals?.burnRates ?? [], ([window, rate]) => [rate, { window: nameOfWindow(window) }]),
    ),
  ),
  gauge(
    'agreement.outage',
    's',
    'How long the present outage has lasted, or 0.',
    ofEachStanding(({ vitals }) => (vitals ? [[vitals.outage / SECOND]] : [])),
  ),
  gauge(
    'agreement.silence',
    's',
    'How long evidence has been missing, or 0.',
    ofEachStanding(({ vitals }) => (vitals ? [[vitals.silence / SECOND]] : [])),
  ),

  counter(
    'observations',
    '{observation}',
    'Observations that were taken, or refused for good.',
    ofEachAdapter(({ taken, refused }) => [
      [taken, { result: 'taken' }],
      [refused, { result: 'refused' }],
    ]),
  ),
  counter(
    'rejected_requests',
    '{request}',
    'Requests that were turned away, by HTTP status.',
    ofEachAdapter(({ rejections }) =>
      Array.from(rejections, ([status, count]) => [count, { status: String(status) }]),
    ),
  ),
  counter(
    'adapter.events',
    '{event}',
    'What each adapter counts for itself.',
    ofEachAdapter(({ events }) => Array.from(events, ([event, count]) => [count, { event }])),
  ),
  gauge(
    'adapter.running',
    '{state}',
    '0 while the adapter, or a part of it, has stopped and not yet recovered.',
    ofEachAdapter(({ isRunning }) => [[Number(isRunning)]]),
  ),
  gauge(
    'store.size',
    'By',
    'The size of the store.',
    ofServer(({ storeBytes }) => storeBytes),
  ),
  gauge(
    'store.free',
    'By',
    "Free space on the store's disk.",
    ofServer(({ freeBytes }) => freeBytes),
  ),
  gauge(
    'store.writable',
    '{state}',
    '1 if the store can take evidence.',
    ofServer(({ isWritable }) => isWritable),
  ),
  gauge(
    'config.valid',
    '{state}',
    '0 if the last reload was refused.',
    ofServer(({ isConfigValid }) => isConfigValid),
  ),
  gauge(
    'evaluated.timestamp',
    's',
    'The figures hold all that had arrived by this time.',
    ofServer(({ evaluatedAt }) => evaluatedAt / 1000),
  ),
  counter(
    'export.failures',
    '{export}',
    'OTLP exports that failed.',
    ofServer(({ exportFailures }) => exportFailures),
  ),
  gauge(
    'memory.usage',
    'By',
    'Resident memory of the server.',
    ofServer(({ memoryBytes }) => memoryBytes),
  ),
];
