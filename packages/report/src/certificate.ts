// What is said of a service activation test.
import {
  type BandwidthProfile,
  type Certificate,
  type CertifiedFlow,
  type CertifiedService,
  type CertifiedStep,
  formatAvailability,
  formatCount,
  formatDuration,
  formatInFull,
  formatPercent,
  formatRate,
  formatRatio,
  SECOND,
  type Spread,
  type TimeZone,
} from '@availkit/core';
import { printable } from './printable.ts';
import type { Screen } from './screen.ts';
import { type Table, tableOf } from './table.ts';
import type { Fact } from './wording.ts';

const NOTHING = '–';

const megabits = (rate: number): string => (rate / 1e6).toFixed(rate < 1e7 ? 3 : 2);
const milliseconds = (seconds: number): string => (seconds * SECOND).toFixed(2);
const orNothing = <Value>(value: Value | null | undefined, format: (value: Value) => string): string =>
  value === null || value === undefined ? NOTHING : format(value);

export const nameOfStep = ({ test, title }: CertifiedStep): string =>
  test === 'performance' ? 'Performance' : `${test} ${title.replace(' of the ', ' ')}`;

function describeBandwidth({
  cirBitsPerSecond: cir,
  cbsBytes,
  eirBitsPerSecond: eir,
  ebsBytes,
}: BandwidthProfile): string {
  const committed = cir > 0 ? `CIR ${formatRate(cir, 6)}, CBS ${formatCount(cbsBytes)} bytes` : 'no CIR';
  return `${committed}; ${eir > 0 ? `EIR ${formatRate(eir, 6)}, EBS ${formatCount(ebsBytes)} bytes` : 'no EIR'}`;
}

export function serviceFacts(service: CertifiedService, { delayStatistic }: Certificate): Fact[] {
  const { accept, frameSizes, colourAware, coupling } = service;
  const [forward, backward] = [service.forward, service.backward].map(describeBandwidth);
  const limits = [
    `loss ratio ${formatRatio(accept.frameLossRatio)}`,
    accept.delaySeconds && `${delayStatistic} delay ${formatDuration(accept.delaySeconds)}`,
    accept.roundTripSeconds && `${delayStatistic} round trip ${formatDuration(accept.roundTripSeconds)}`,
    accept.variationSeconds && `variation ${formatDuration(accept.variationSeconds)}`,
    accept.availability && `availability ${formatPercent(accept.availability)}`,
  ];
  return [
    ...(forward === backward
      ? [{ label: 'Each way', value: forward }]
      : [
          { label: 'Forward', value: forward },
          { label: 'Backward', value: backward },
        ]),
    { label: 'Meter', value: `colour-${colourAware ? 'aware' : 'blind'}${coupling ? ', coupled' : ''}` },
    {
      label: 'Frames',
      value: `${frameSizes.length > 1 ? 'EMIX of ' : ''}${frameSizes.join(', ')} bytes; MTU ${service.mtu}; ${service.marking}`,
    },
    { label: 'Limits', value: limits.filter(Boolean).join(', ') },
  ];
}

export function circuitFacts({ details, ends, carrier, portBitsPerSecond }: Certificate): Fact[] {
  return [
    ...Object.entries(details).map(([label, value]) => ({
      label: label.charAt(0).toUpperCase() + label.slice(1),
      value,
    })),
    ...(ends
      ? [
          { label: 'Near end', value: ends.near },
          { label: 'Far end', value: ends.far },
        ]
      : []),
    { label: 'Traffic', value: carrier },
    { label: 'Port', value: formatRate(portBitsPerSecond) },
  ];
}

export function methodFacts({
  synchronised,
  quantile,
  stepSeconds,
  performanceSeconds,
  toleranceRatio,
  services,
}: Certificate): Fact[] {
  const hasPerformance = services.some(({ steps }) => steps.at(-1)!.outcome !== 'skipped');
  return Object.entries({
    Method: `ITU-T Y.1564 (02/2016) §8 and Appendix I, in both directions at once, by two hosts; forward is from the near end. It is not calibrated test equipment.`,
    Durations: `${formatInFull(stepSeconds)} for each step${hasPerformance ? `, and ${formatInFull(performanceSeconds)} for the performance test` : ''}.`,
    Rates:
      "Information rates (IR) run from a frame's first address to its check. Line rates (ULR) add 20 bytes to each frame.",
    Loss: 'With errored frames. Only green frames are held to the limits.',
    Delay: synchronised
      ? 'One way, by clocks that were said to agree.'
      : 'The round trip, as the sum of the two ways, so its least and greatest are bounds.',
    Variation: `One way: the ${formatPercent(quantile)} quantile of delay, less its minimum.`,
    Availability: 'By Y.1563 §9. The other figures of the performance test are of available time only.',
    Hosts: `A step is inconclusive if a host sent over ${formatPercent(toleranceRatio)} too little, or its own socket dropped frames.`,
  }).map(([label, value]) => ({ label, value }));
}

function describeAllowed({ atLeastBitsPerSecond: least, atMostBitsPerSecond: most }: CertifiedFlow): string {
  if (most === undefined) return least === undefined ? '' : `≥ ${megabits(least)}`;
  return least === undefined ? `≤ ${megabits(most)}` : `${megabits(least)}–${megabits(most)}`;
}

/** `isBrief` leaves out what a terminal has no room for. */
export function stepTable(
  { steps, accept }: CertifiedService,
  { synchronised }: Certificate,
  isBrief: boolean,
): Table {
  type Row = { step: CertifiedStep; flow: CertifiedFlow; isFirst: boolean };
  const rows = steps.flatMap((step) =>
    step.flows.map((flow, place): Row => ({ step, flow, isFirst: place === 0 })),
  );
  const spread = (format: (value: number) => string) => (own: Spread) =>
    (isBrief ? [own.mean] : [own.min, own.mean, own.max]).map(format).join(' / ');
  const hasRoundTrip = !synchronised || accept.roundTripSeconds !== undefined;
  return tableOf(rows, [
    ['Test', false, ({ step, isFirst }) => (isFirst ? nameOfStep(step) : '')],
    ['Flow', false, ({ flow }) => `${flow.direction} ${flow.colour}`],
    ['IR sent', true, ({ flow }) => megabits(flow.sentBitsPerSecond)],
    ['IR received', true, ({ flow }) => orNothing(flow.informationBitsPerSecond, spread(megabits))],
    !isBrief && ['IR allowed', true, ({ flow }) => describeAllowed(flow)],
    !isBrief && ['ULR', true, ({ flow }) => orNothing(flow.lineBitsPerSecond, megabits)],
    !isBrief && ['Lost', true, ({ flow }) => formatCount(flow.framesLost)],
    ['Loss ratio', true, ({ flow }) => orNothing(flow.frameLossRatio, formatRatio)],
    synchronised && ['Delay', true, ({ flow }) => orNothing(flow.delaySeconds, spread(milliseconds))],
    hasRoundTrip && [
      'Round trip',
      true,
      ({ flow }) => orNothing(flow.roundTripSeconds, spread(milliseconds)),
    ],
    ['Variation', true, ({ flow }) => orNothing(flow.variationSeconds, milliseconds)],
    [
      'Verdict',
      false,
      ({ step, flow }) => flow.outcome ?? (step.outcome === 'unfinished' ? step.outcome : ''),
    ],
  ]);
}

export const describeUnits = (isBrief: boolean): string =>
  `Rates are in Mbit/s and times in ms${isBrief ? '.' : '; three figures are the least, the mean and the greatest.'}`;

export function availabilityTable({ steps }: CertifiedService): Table {
  const rows = steps.flatMap(({ flows }) =>
    flows.flatMap((flow) => (flow.time ? [{ ...flow, ...flow.time }] : [])),
  );
  return tableOf(rows, [
    ['Performance', false, ({ direction }) => direction],
    ['Availability', true, ({ availability }) => formatAvailability(availability)],
    ['Available', true, ({ availableSeconds }) => formatInFull(availableSeconds)],
    ['Unavailable', true, ({ unavailableSeconds }) => formatInFull(unavailableSeconds)],
    ['Unknown', true, ({ unknownSeconds }) => formatInFull(unknownSeconds)],
    ['Frames', true, ({ framesSent }) => formatCount(framesSent)],
    ['Reordered', true, ({ framesReordered }) => formatCount(framesReordered)],
  ]);
}

export function unavailableTable({ steps }: CertifiedService, zone: TimeZone): Table {
  const outages = steps.flatMap(({ flows }) =>
    flows.flatMap(({ direction, time }) => time?.outages.map((outage) => ({ ...outage, direction })) ?? []),
  );
  return tableOf(outages, [
    ['Unavailable', false, ({ direction }) => direction],
    ['From', false, ({ start }) => zone.format(Math.round(Date.parse(start) / SECOND) * SECOND)],
    ['For', true, ({ seconds }) => formatInFull(seconds)],
  ]);
}

/** Why each step did not pass, or was not run. */
export function stepNotes({ steps }: CertifiedService): string[] {
  const bySaying = new Map<string, string[]>();
  for (const step of steps) {
    const { outcome, cause, seconds, tries = 1 } = step;
    const saying = {
      pass: tries > 1 && `passed at try ${tries}; before that, a host had not kept up`,
      fail: `failed ${cause}`,
      inconclusive: `inconclusive ${cause}`,
      unfinished: `interrupted${seconds > 0 ? ` after ${formatInFull(seconds)}` : ''}`,
      skipped: `left out (${cause})`,
      'not-run': 'not run',
    }[outcome];
    if (saying) bySaying.set(saying, [...(bySaying.get(saying) ?? []), nameOfStep(step)]);
  }
  return Array.from(bySaying, ([saying, names]) => `${names.join(', ')}: ${saying}.`);
}

export function certificateBlocks(certificate: Certificate, screen: Screen, zone: TimeZone): string[][] {
  const hasFigures = certificate.services.some(({ steps }) => steps.some(({ flows }) => flows.length > 0));
  if (!hasFigures) return [];
  return [
    screen.facts(circuitFacts(certificate)),
    ...certificate.services.flatMap((service) => [
      [screen.paint('bold', printable(service.name)), ...screen.facts(serviceFacts(service, certificate))],
      screen.table(stepTable(service, certificate, true)),
      screen.table(availabilityTable(service)),
      screen.table(unavailableTable(service, zone)),
      stepNotes(service).flatMap((note) => screen.wrap(note, '')),
    ]),
    screen.wrap(
      `IR is the information rate. ${describeUnits(true)} --html writes the whole certificate.`,
      '',
    ),
  ];
}
