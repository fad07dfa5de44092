import {
  formatCount,
  formatDuration,
  MINUTE,
  SECOND,
  type TimeZone,
  titleOf,
  type Written,
} from '@availkit/core';
import type { Table } from './table.ts';

const COLUMNS = [
  'Of',
  'Time',
  'Until',
  'Outcome',
  'Cause',
  'Value',
  'User',
  'Took',
  'Stands for',
  'Slice',
  'Trace or reference',
] as const;

const COUNTS = {
  sent: 'sent',
  sendErrored: 'not sent for errors',
  sendDiscarded: 'discarded unsent',
  received: 'received',
  errored: 'errored',
  unrecognised: 'of unknown protocols',
  discarded: 'discarded',
  lost: 'lost',
};

/** With only the columns that some row has. `of` names a row's subject, where there are several. */
export function evidenceTable<Row extends Written>(
  observations: readonly Row[],
  zone: TimeZone,
  of?: (row: Row) => string,
): Table {
  const cells = observations.map((observation) => ({ ...cellsOf(observation, zone), Of: of?.(observation) }));
  const header = COLUMNS.filter((column) => cells.some((row) => row[column]));
  return {
    header,
    rows: cells.map((row) => header.map((column) => row[column] ?? '')),
    figures: header.map((column) => column === 'Took' || column === 'Stands for'),
  };
}

function cellsOf(observation: Written, zone: TimeZone): Partial<Record<(typeof COLUMNS)[number], string>> {
  const precisely = (text: string): string => {
    const time = Date.parse(text);
    return `${zone.format(time - (time % MINUTE))}${new Date(time).toISOString().slice(16, 23).replace('.000', '')}`;
  };
  const Time = precisely(observation.time);
  switch (observation.kind) {
    case 'attempt': {
      const { outcome, cause, user, durationMs: duration, weight, slice = {}, reference } = observation;
      return {
        Time,
        Outcome: outcome,
        Cause: cause,
        User: user,
        Took: duration === undefined ? undefined : formatDuration(duration / SECOND),
        'Stands for': weight === undefined ? undefined : formatCount(weight),
        Slice: Object.values(slice).join(' / '),
        'Trace or reference': reference,
      };
    }
    case 'state': {
      const { end, state, cause, direction } = observation;
      return {
        Time,
        Until: end === undefined ? undefined : end === null ? 'not ended' : precisely(end),
        Outcome: direction ? `${direction}: ${state}` : state,
        Cause: cause,
      };
    }
    case 'level':
      return { Time, Value: `${observation.name} = ${observation.value ?? 'not read'}` };
    case 'transfer':
      return {
        Time,
        Until: precisely(observation.end!),
        Value: describeTransfer(observation),
      };
  }
}

function describeTransfer(transfer: Extract<Written, { kind: 'transfer' }>): string {
  const { delay, variation, unavailableTime, direction, roundTrip } = transfer;
  const counts = Object.entries(COUNTS).flatMap(([name, words]) => {
    const count = transfer[name as keyof typeof COUNTS];
    return count || (count === 0 && /^(sent|received|lost)$/.test(name))
      ? `${formatCount(count)} ${words}`
      : [];
  });
  const lengths = [
    unavailableTime !== undefined && `${formatDuration(unavailableTime / SECOND)} unavailable`,
    delay?.count && `mean delay ${formatDuration(delay.sum / delay.count / SECOND)}`,
    variation?.count && `mean variation ${formatDuration(variation.sum / variation.count / SECOND)}`,
  ];
  const ofCircuit = Object.entries(transfer.circuit ?? {}).flatMap(([name, count]: [string, number?]) =>
    count ? `${titleOf(name).toLowerCase()} ${formatCount(count)}` : [],
  );
  const way = direction ?? (roundTrip && 'round trip');
  return `${way ? `${way}: ` : ''}${[...counts, ...ofCircuit, ...lengths].filter(Boolean).join(', ')}`;
}
