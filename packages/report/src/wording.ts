// What the terminal and the page both say about a result, so that they cannot disagree.
import {
  formatAmount,
  formatAvailability,
  formatCount,
  formatDuration,
  formatInFull,
  formatPercent,
  formatRate,
  formatShare,
  isAllExcluded,
  plural,
  type ReportedOutage,
  type Result,
  type Source,
  standingOf,
  type TimeZone,
} from '@availkit/core';

import { CIRCUIT_COLUMNS, circuitFacts, isCircuit } from './circuits.ts';
import { FRAME_LOSS, frameFacts } from './frames.ts';
import { membershipFacts } from './multicast.ts';
import { packetColumns, packetFacts } from './packets.ts';
import { SERVICE_COLUMNS, serviceFacts } from './services.ts';
import { type Table, tableOf } from './table.ts';
import { CALL_COLUMNS } from './traffic/wording.ts';
import { namedFacts } from './tests.ts';

export interface Fact {
  readonly label: string;
  readonly value: string;
  /** Said after the value, and less loudly. */
  readonly note?: string;
}

export function describePeriod({ period }: Result, zone: TimeZone): string {
  const [start, end] = [Date.parse(period.start), Date.parse(period.end)];
  return `${zone.format(start)} to ${zone.format(end)} ${zone.name} (${formatDuration((end - start) / 1000)})`;
}

export function describeBounds({ bounds: [low, high], totals, verdict }: Result): string | undefined {
  // Under an agreement each objective has bounds of its own.
  return totals.unknown > 0 && !verdict
    ? `between ${formatAvailability(low)} and ${formatAvailability(high)} with unknown time`
    : undefined;
}

export function describeBasis({ definition, estimate }: Result): string {
  return `by ${definition.name}${estimate ? ', estimated' : ''}`;
}

export function lossLabel({ totals }: Result): string {
  return { seconds: 'Downtime', 'user-seconds': 'User time lost', attempts: 'Failures' }[totals.unit];
}

export function describeAmount({ totals: { unit }, verdict }: Result, amount: number): string {
  return verdict || unit === 'attempts' ? formatAmount(unit, amount) : formatDuration(amount);
}

export function keyFacts(result: Result): Fact[] {
  const { totals, parameters: figures } = result;
  const fact = (
    label: string,
    value: number | null | undefined,
    format: (value: number) => string,
    note?: string,
  ): Fact[] => (typeof value === 'number' ? [{ label, value: format(value), note }] : []);
  const total = describeAmount(result, totals.good + totals.bad);
  const isRatio = totals.unit === 'attempts';
  const ofAny = [
    ...fact(
      lossLabel(result),
      result.availability === null ? null : totals.bad,
      (bad) => describeAmount(result, bad),
      `of ${total}`,
    ),
    ...fact(
      'Unknown time',
      (result.verdict?.time.unknownSeconds ?? totals.unknown) || null,
      result.verdict ? formatInFull : formatDuration,
    ),
    ...fact(
      'Excluded time',
      (result.verdict?.time.excludedSeconds ?? totals.excluded) || null,
      result.verdict ? formatInFull : formatDuration,
    ),
    ...fact('Outages', figures.outageCount, formatCount),
    ...fact('Longest outage', figures.longestOutageSeconds, formatDuration),
    ...fact('Mean time to restore', figures.meanTimeToRestoreSeconds, formatDuration),
  ];
  if (result.definition.downWhen === undefined && isCircuit(result)) {
    return [...ofAny, ...circuitFacts(result)];
  }
  ofAny.push(...fact('Mean time between', figures.meanTimeBetweenOutagesSeconds, formatDuration));
  if (result.definition.downWhen !== undefined) return [...ofAny, ...customFacts(result)];
  return [
    ...ofAny,
    ...fact(
      'Attempts',
      isRatio ? null : figures.attempts,
      formatCount,
      `(${formatCount(figures.failures ?? 0)} failed)`,
    ),
    ...fact('Users', figures.users || null, formatCount),
    ...fact('Success ratio', isRatio ? null : figures.successRatio, formatAvailability),
    ...fact('Mean 5-minute ratio', figures.meanFiveMinuteSuccessRatio, formatAvailability),
    ...fact('Minutes within 5% errors', figures.goodMinuteShare, formatAvailability),
    ...packetFacts(result),
    ...frameFacts(result),
    ...membershipFacts(result),
    ...serviceFacts(result),
  ];
}

const OF_OUTAGES = /^(outageCount|longestOutageSeconds|meanTime(BetweenOutages|ToRestore)Seconds)$/;

/** A custom definition's parameters, whose names give their units. */
function customFacts({ parameters }: Result): Fact[] {
  return namedFacts(
    Object.fromEntries(Object.entries(parameters).filter(([name]) => !OF_OUTAGES.test(name))),
  );
}

/** The costliest outages, costliest first. */
export function costliestOutages({ outages }: Result, count: number): ReportedOutage[] {
  return outages.toSorted((a, b) => b.lost - a.lost).slice(0, count);
}

export function outageTable(result: Result, outages: readonly ReportedOutage[], zone: TimeZone): Table {
  return tableOf(outages, [
    ['Start', false, ({ start }) => zone.format(Date.parse(start))],
    [
      'Length',
      true,
      ({ seconds, cut, resumes }) =>
        `${resumes ? '+ ' : ''}${cut ? '≥ ' : ''}${(result.verdict ? formatInFull : formatDuration)(seconds)}`,
    ],
    result.totals.unit !== 'seconds' && [lossLabel(result), true, ({ lost }) => describeAmount(result, lost)],
    result.totals.unit === 'user-seconds' && ['Users hit', true, ({ usersHit = 0 }) => formatCount(usersHit)],
    outages.some(({ cause }) => cause) && ['Cause', false, ({ cause }) => cause ?? ''],
    outages.some(({ tests }) => tests) && [
      'Test',
      false,
      ({ tests = [] }) =>
        tests
          .map(({ category, outcome, cause }) => `${category}: ${cause ?? outcome ?? 'running'}`)
          .join('; '),
    ],
  ]);
}

export function windowTable(windows: Result['windowed'], zone: TimeZone): Table {
  return tableOf(windows, [
    ['Worst', true, ({ windowSeconds }) => formatDuration(windowSeconds)],
    ['Availability', true, ({ availability }) => formatAvailability(availability)],
    ['From', false, ({ start }) => (start === null ? '' : zone.format(Date.parse(start)))],
  ]);
}

export function worstFirst(results: readonly Result[]): Result[] {
  return results.toSorted(
    (a, b) => standingOf(a.totals, a.conformance) - standingOf(b.totals, b.conformance),
  );
}

/** The headline figure. */
export function describeAvailability({ availability, totals, verdict, parameters }: Result): string {
  return (verdict ? verdict.time.dueSeconds === 0 : isAllExcluded(totals, parameters))
    ? 'excluded'
    : formatAvailability(availability);
}

/** A slice is named after its labels, which is enough only beside slices of the same subject. */
export function nameAmong(results: readonly Result[]): (result: Result) => string {
  const isOneWhole = results.every(({ sliceOf }) => sliceOf === results[0].sliceOf);
  return ({ subject, sliceOf, labels }) =>
    isOneWhole || sliceOf === undefined || Object.values(labels).includes(sliceOf)
      ? subject
      : `${sliceOf} / ${subject}`;
}

export function subjectTable(results: readonly Result[]): Table {
  const [first] = results;
  const sameUnit = results.every(({ totals }) => totals.unit === first.totals.unit);
  const labelNames = ({ labels, subject, sliceOf }: Result): string =>
    Object.keys(labels)
      .filter((name) => sliceOf !== undefined || subject.split(' / ').includes(labels[name]))
      .join(' / ');
  const sameLabels = results.every((result) => labelNames(result) === labelNames(first));
  const ofPackets = packetColumns(results);
  return tableOf(results, [
    [(sameLabels && labelNames(first)) || 'Subject', false, nameAmong(results)],
    ['Availability', true, describeAvailability],
    results.some((result) => result.estimate || result.definition.name !== first.definition.name) && [
      'By',
      false,
      (result) => describeBasis(result).slice('by '.length),
    ],
    [sameUnit ? lossLabel(first) : 'Lost', true, (result) => describeAmount(result, result.totals.bad)],
    results.some(({ totals }) => totals.unknown > 0) && [
      'Unknown',
      true,
      ({ totals }) => formatDuration(totals.unknown),
    ],
    ...ofPackets,
    ...[...SERVICE_COLUMNS, ...CALL_COLUMNS, ...CIRCUIT_COLUMNS].filter(([, , cell]) => results.some(cell)),
    (ofPackets.length === 0 || ofPackets.includes(FRAME_LOSS) || results.some(isCircuit)) && [
      'Outages',
      true,
      ({ outages }) => formatCount(outages.length),
    ],
    ofPackets.length === 0 && [
      'Longest',
      true,
      ({ parameters: { longestOutageSeconds: longest } }) => (longest ? formatDuration(longest) : ''),
    ],
  ]);
}

const RATIO_SETTINGS = new Set([
  'incidentBelow',
  'maxErrorRate',
  'maxLoss',
  'maxExcessLoss',
  'maxErrors',
  'maxSetupFailures',
  'maxResidualErrors',
  'quantile',
  'percentile',
  'lossObjective',
  'severeLoss',
  'successAbove',
]);

/** "user-uptime (Hauer et al. 2020, §4): cutoff 30 min, labelling earlier" */
export function describeDefinition({
  definition: { name, source, settings },
}: Pick<Result, 'definition'>): string {
  const described = Object.entries(settings).flatMap(([key, value]) => {
    if (value === null) return [];
    const words = key
      .replace(/(Seconds|BitsPerSecond)$/, '')
      .replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    if (typeof value !== 'number') return `${words} ${value}`;
    if (key.endsWith('Seconds')) return `${words} ${formatDuration(value)}`;
    if (key.endsWith('BitsPerSecond')) return `${words} ${formatRate(value, 6)}`;
    if (/^max(Extra|Reset|Disconnect)Rate$/.test(key)) return `${words} ${Number(value.toPrecision(4))}/s`;
    return `${words} ${RATIO_SETTINGS.has(key) ? formatPercent(value) : value}`;
  });
  return `${name} (${source})${described.length > 0 ? `: ${described.join(', ')}` : ''}`;
}

/** Files that were read alike are described together. */
export function describeSources(sources: readonly Source[]): Fact[] {
  const groups = new Map<string, Source[]>();
  for (const source of sources) {
    const key = JSON.stringify([
      source.format,
      source.content,
      source.columns,
      source.userKey,
      source.failureRule,
    ]);
    groups
      .set(key, groups.get(key) ?? [])
      .get(key)!
      .push(source);
  }
  return [...groups.values()].flatMap((group) => {
    const [{ name, format, content, columns = {}, userKey, failureRule }] = group;
    const total = (count: 'rows' | 'skippedRows'): number =>
      group.reduce((sum, source) => sum + source[count], 0);
    const skipped = total('skippedRows');
    const names = group.length > 1 ? `${name} and ${plural(group.length - 1, 'more file')}` : name;
    const renamed = Object.entries(columns).filter(([role, header]) => role !== header);
    const facts = {
      Read:
        `${names} (${format}): ${plural(total('rows'), 'row')} of ${content}` +
        (skipped > 0
          ? `, ${formatCount(skipped)} skipped (${formatShare(skipped / (skipped + total('rows')))})`
          : ''),
      Columns: renamed.map(([role, header]) => `${role} = ${header}`).join(', '),
      Holds: Array.from(countsIn(group), ([kind, count]) => `${kind}: ${formatCount(count)}`).join('; '),
      User: userKey,
      Failure: failureRule,
    };
    return Object.entries(facts).flatMap(([label, value]) => (value ? { label, value } : []));
  });
}

function countsIn(sources: readonly Source[]): Map<string, number> {
  const totals = new Map<string, number>();
  for (const [kind, count] of sources.flatMap(({ counts = {} }) => Object.entries(counts))) {
    totals.set(kind, (totals.get(kind) ?? 0) + count);
  }
  return totals;
}
