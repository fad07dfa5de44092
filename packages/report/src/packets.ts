// What is said of packets and their limits.
import {
  formatAvailability,
  formatCount,
  formatDuration,
  formatList,
  formatParameter,
  formatRate,
  formatRatio,
  formatShare,
  nameOfParameter,
  type Result,
  SERVICE_STATUSES,
  type TimeZone,
  VERDICTS,
} from '@availkit/core';
import { FRAME_LOSS, shown, VARIATION } from './frames.ts';
import { type Column, type Table, tableOf } from './table.ts';
import type { Fact } from './wording.ts';

const RATIOS = { iper: 'Errored', ipdr: 'Discarded', iplr: 'Lost' } as const;

const IF_ANY = {
  iprr: 'Reordered (IPRR)',
  duplicateRatio: 'Duplicated',
  severeLossBlockRatio: 'Severe loss blocks',
  impairedBlockRatio: 'Impaired blocks',
};

const RATIO_NAMES = Object.keys(RATIOS) as (keyof typeof RATIOS)[];

function describeRatio({ parameters }: Result, name: keyof typeof RATIOS): string {
  const [value, margin] = [parameters[name], name === 'iplr' && parameters.iplrMargin];
  return typeof value === 'number'
    ? formatRatio(value) + (margin ? ` ± ${formatRatio(Number(margin.toPrecision(2)))}` : '')
    : '';
}

/** "IPER 3e-5", for each that is above 0. */
export function describeRatios(result: Result): string[] {
  return RATIO_NAMES.filter((name) => result.parameters[name]).map(
    (name) => `${nameOfParameter(name)} ${describeRatio(result, name)}`,
  );
}

function describeDelay({ parameters }: Result, which: 'mean' | 'max'): string {
  const seconds = parameters[`${which}DelaySeconds`] ?? parameters[`${which}RoundTripSeconds`];
  return typeof seconds === 'number' ? formatDuration(seconds) : '';
}

/** Only where that is more than available time. */
function describeOverallLoss({
  parameters: { overallPacketsSent: sent, overallPacketsLost: lost, overallLossRatio, packetsSent },
}: Result): string {
  return sent && sent !== packetsSent
    ? `${formatCount(lost!)} of ${formatCount(sent)} (${formatShare(overallLossRatio!)})`
    : '';
}

export function packetFacts(result: Result): Fact[] {
  const { packetsSent, packetsReceived, maxRoundTripSeconds } = result.parameters;
  const counted = (count?: number | null): string => (typeof count === 'number' ? formatCount(count) : '');
  return [
    { label: 'Packets sent', value: counted(packetsSent) },
    { label: 'Packets received', value: counted(packetsReceived) },
    ...RATIO_NAMES.map((name) => ({
      label: `${RATIOS[name]} (${nameOfParameter(name)})`,
      value: describeRatio(result, name),
    })),
    {
      label: maxRoundTripSeconds === undefined ? 'Mean delay' : 'Mean round trip',
      value: describeDelay(result, 'mean'),
      note: `(at most ${describeDelay(result, 'max')})`,
    },
    { label: 'Lost in all time', value: describeOverallLoss(result) },
    ...Object.entries(IF_ANY).map(([name, label]) => ({
      label,
      value: shown(result.parameters[name] || null, formatRatio),
    })),
    { label: 'Minutes in class', value: shown(result.parameters.classCompliantShare, formatAvailability) },
    {
      label: 'Capacity used',
      value: shown(result.parameters.utilisationRatio, formatShare),
      note: `(${shown(result.parameters.availableBitsPerSecond, formatRate)} left)`,
    },
  ].filter(({ value }) => value);
}

/** Blank where there was nothing to check. */
export function describeVerdict({ conformance }: Result): string {
  return conformance?.checks.length ? conformance.verdict : '';
}

/** Those that any of the results has something for. */
export function packetColumns(results: readonly Result[]): Column<Result>[] {
  const columns: Column<Result>[] = [
    ...RATIO_NAMES.map((name): Column<Result> => [
      nameOfParameter(name),
      true,
      (result) => describeRatio(result, name),
    ]),
    [
      'Lost in all',
      true,
      (result) => (describeOverallLoss(result) ? formatShare(result.parameters.overallLossRatio!) : ''),
    ],
    FRAME_LOSS,
    ['Delay', true, (result) => shown(result.parameters.meanDelaySeconds, formatDuration)],
    ['Round trip', true, (result) => shown(result.parameters.meanRoundTripSeconds, formatDuration)],
    VARIATION,
    ['Limits', false, describeVerdict],
  ];
  return columns.filter(([, , cell]) => results.some(cell));
}

export function checkTable({ conformance }: Result): Table {
  const checks = conformance?.checks ?? [];
  const written = (parameter: string, value: number | null): string =>
    value === null ? '' : formatParameter(parameter, value);
  return tableOf(checks, [
    ['Parameter', false, ({ parameter }) => nameOfParameter(parameter)],
    ['Measured', true, ({ parameter, value }) => written(parameter, value)],
    ['At least', true, ({ parameter, bounds }) => written(parameter, bounds[0])],
    ['At most', true, ({ parameter, bounds }) => written(parameter, bounds[1])],
    ['Limit', true, ({ parameter, limit }) => written(parameter, limit)],
    ['Verdict', false, ({ verdict }) => verdict],
  ]);
}

export function exceedanceTable({ conformance, period }: Result, zone: TimeZone, most: number): Table {
  // One that fills the period says no more than the checks do.
  const parts = conformance?.exceedances?.filter(
    ({ start, end }) =>
      Date.parse(start) > Date.parse(period.start) || Date.parse(end) < Date.parse(period.end),
  );
  return tableOf((parts ?? []).slice(-most).reverse(), [
    ['Over a limit from', false, ({ start }) => zone.format(Date.parse(start))],
    ['For', true, ({ start, end }) => formatDuration((Date.parse(end) - Date.parse(start)) / 1000)],
    ['Parameter', false, ({ parameter }) => nameOfParameter(parameter)],
    ['Worst', true, ({ parameter, value }) => formatParameter(parameter, value)],
    ['Limit', true, ({ parameter, limit }) => formatParameter(parameter, limit)],
  ]);
}

/** Sentences on how many results stand each way. */
export function describeVerdicts(results: readonly Result[]): string[] {
  const counted = (kinds: readonly string[], kindOf: (result: Result) => string | undefined): string =>
    formatList(
      kinds.flatMap((kind) => {
        const { length } = results.filter((result) => kindOf(result) === kind);
        return length > 0 ? `${formatCount(length)} ${kind.replace('-', ' ')}` : [];
      }),
    );
  const verdicts = counted(VERDICTS.toReversed(), describeVerdict);
  const statuses = counted(
    SERVICE_STATUSES.toReversed(),
    ({ conformance }) => conformance?.bringingIntoService?.status,
  );
  const advice = verdicts.includes('inconclusive')
    ? ' A verdict takes enough packets; a longer period has more.'
    : '';
  return [
    verdicts && `Against the limits, at 95% confidence: ${verdicts}.${advice}`,
    statuses && `Bringing into service: ${statuses}.`,
  ].filter(Boolean);
}
