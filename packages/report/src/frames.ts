// What is said of Ethernet frames, and of groups of destinations.
import {
  formatAvailability,
  formatCount,
  formatDuration,
  formatRatio,
  type Group,
  type Parameters,
  plural,
  type Result,
} from '@availkit/core';
import { type Column, type Table, tableOf } from './table.ts';
import type { Fact } from './wording.ts';

export const shown = (value: number | null | undefined, format: (value: number) => string): string =>
  typeof value === 'number' ? format(value) : '';

const variationOf = (figures: Parameters): string =>
  shown(figures.delayVariationSeconds ?? figures.roundTripVariationSeconds, formatDuration);

const interFrameOf = (figures: Parameters, unit: string): string =>
  shown(
    figures[`quantileInter${unit}VariationSeconds`] ??
      figures[`quantileInter${unit}RoundTripVariationSeconds`],
    formatDuration,
  );

export function frameFacts({ parameters: figures }: Result): Fact[] {
  const ratio = (label: string, name: string): Fact => ({ label, value: shown(figures[name], formatRatio) });
  const isTwoWay = (figures.forwardFrameLossRatio ?? figures.backwardFrameLossRatio) !== undefined;
  return [
    {
      label: 'Frames sent',
      value: shown(figures.framesSent, formatCount),
      note: `(${shown(figures.framesLost, formatCount)} lost)`,
    },
    ...(isTwoWay
      ? [ratio('Lost forward', 'forwardFrameLossRatio'), ratio('Lost backward', 'backwardFrameLossRatio')]
      : [ratio('Lost (FLR)', 'frameLossRatio')]),
    ...(isTwoWay ? [] : [ratio('Round trips lost', 'roundTripLossRatio')]),
    ratio('Errored (FER)', 'frameErrorRatio'),
    { label: 'Delay variation', value: variationOf(figures) },
    { label: 'Inter-frame variation', value: interFrameOf(figures, 'Frame') },
    { label: 'Inter-packet variation', value: interFrameOf(figures, 'Packet') },
    {
      label: 'High-loss intervals',
      value: shown(figures.highLossIntervals || null, formatCount),
      note: shown(figures.consecutiveHighLossIntervals, (count) => `(${plural(count, 'long run')})`),
    },
    { label: 'Provisional', value: shown(figures.provisionalSeconds || null, formatDuration) },
  ].filter(({ value }) => value);
}

export const FRAME_LOSS: Column<Result> = [
  'FLR',
  true,
  ({ parameters }) => shown(parameters.frameLossRatio, formatRatio),
];
export const VARIATION: Column<Result> = ['Variation', true, ({ parameters }) => variationOf(parameters)];

const isNetwork = ({ parameters }: Group): boolean => 'networkAvailability' in parameters;

export function groupTitle(groups: readonly Group[]): string {
  if (groups.every(isNetwork)) return 'The mean of each network';
  return groups.some(isNetwork) ? 'Taken together' : 'One source, many destinations';
}

export function groupTable(groups: readonly Group[]): Table {
  const figure = (title: string, name: string, format: (value: number) => string): Column<Group> => [
    title,
    true,
    ({ parameters }) => shown(parameters[name], format),
  ];
  const columns: Column<Group>[] = [
    [groups.some(isNetwork) ? 'Network' : 'From', false, ({ name }) => name],
    [
      'Period from',
      false,
      ({ period }) => (groups.some((other) => other.period.start !== period.start) ? period.start : ''),
    ],
    figure('Destinations', 'destinations', formatCount),
    figure('Circuits', 'circuits', formatCount),
    figure('Mean availability', 'networkAvailability', formatAvailability),
    [
      'With unknown time',
      true,
      ({ parameters: { leastNetworkAvailability: low, mostNetworkAvailability: high } }) =>
        low === high ? '' : `${formatAvailability(low)} to ${formatAvailability(high)}`,
    ],
    figure('Available', 'groupAvailability', formatAvailability),
    figure('Least available', 'minAvailability', formatAvailability),
    figure('Global loss', 'globalLossRatio', formatRatio),
    figure('Worst loss', 'maxLossRatio', formatRatio),
    figure('Global delay', 'globalMeanDelaySeconds', formatDuration),
    figure('Worst variation', 'maxDelayVariationSeconds', formatDuration),
  ];
  return tableOf(
    groups,
    columns.filter(([, , cell]) => groups.some(cell)),
  );
}
