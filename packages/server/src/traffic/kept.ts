// A scheduled measurement as the store keeps it, and its life cycle.
import {
  DAY,
  InputError,
  isoTime,
  parseSettings,
  type Period,
  readBound,
  TimeReader,
  TimeZone,
  within,
} from '@availkit/core';
import {
  accumulationPeriods,
  SCHEDULED_MEASUREMENT,
  type ScheduledMeasurement,
} from '@availkit/core/traffic';

export interface Kept {
  /** As it was sent, with the zone that it then had. */
  readonly written: { readonly name: string };
  readonly from?: number;
  readonly to?: number;
  /** When it was started, and stopped. */
  readonly runs: readonly { readonly start: number; readonly end?: number }[];
  /** The data sets that had ended by these instants have been put out, and checked for exceptions. */
  readonly until: { readonly scheduled: number; readonly exception: number };
  /** How many outputs it has made. */
  readonly outputs: number;
  /** How many of those each receiver has taken, by a hash of its address. */
  readonly delivered: Readonly<Record<string, number>>;
}

export const MEASUREMENT_STATES = ['defined', 'scheduled', 'recording', 'finished'] as const;

export interface Described {
  readonly name: string;
  readonly state: (typeof MEASUREMENT_STATES)[number];
  readonly definition: object;
  readonly runs: { start: string; end: string | null }[];
  readonly outputs: number;
}

export function settingsOf({ written }: Pick<Kept, 'written'>): ScheduledMeasurement {
  return parseSettings(SCHEDULED_MEASUREMENT, written, 'the measurement');
}

/** Throws `InputError` for what is no measurement. */
export function defined(given: object, timeZone: string, now: number): Kept {
  const written = { timeZone, ...given } as Kept['written'] & { timeZone: string };
  const settings = settingsOf({ written });
  const times = new TimeReader({ timeZone: settings.timeZone });
  const [from, to] = (['from', 'to'] as const).map((edge) => readBound(edge, settings[edge], times, now));
  if ((to ?? Infinity) <= (from ?? now)) {
    throw new InputError(
      from === undefined
        ? '"to" is in the past. To measure the past, give "from" too.'
        : '"to" must be after "from".',
    );
  }
  return { written, from, to, runs: [], until: { scheduled: 0, exception: 0 }, outputs: 0, delivered: {} };
}

const isStarted = ({ runs }: Kept): boolean => runs.length > 0 && runs.at(-1)!.end === undefined;

/** The first start reaches back to `from`, since the evidence is there. */
export function started(kept: Kept, now: number): Kept {
  if (isStarted(kept)) return kept;
  if (kept.runs.length > 0) {
    return { ...kept, runs: [...kept.runs, { start: Math.max(now, kept.runs.at(-1)!.end!) }] };
  }
  const start = kept.from ?? now;
  return { ...kept, runs: [{ start }], until: { scheduled: start, exception: start } };
}

export function stopped(kept: Kept, now: number): Kept {
  if (!isStarted(kept)) return kept;
  const { start } = kept.runs.at(-1)!;
  return { ...kept, runs: [...kept.runs.slice(0, -1), { start: Math.min(start, now), end: now }] };
}

export function activeTimeOf({ runs, from = -Infinity, to = Infinity }: Kept): Period[] {
  return within(
    runs.map(({ start, end = Infinity }) => ({ start, end })),
    { start: from, end: to },
  );
}

export function describe(kept: Kept, now: number): Described {
  const { written, runs, outputs } = kept;
  return {
    name: written.name,
    state: stateOf(kept, now),
    definition: written,
    runs: runs.map(({ start, end }) => ({
      start: isoTime(start),
      end: end === undefined ? null : isoTime(end),
    })),
    outputs,
  };
}

function stateOf(kept: Kept, now: number): Described['state'] {
  if (kept.runs.length === 0) return 'defined';
  const settings = settingsOf(kept);
  const zone = new TimeZone(settings.timeZone);
  const hasPeriodIn = (end: number): boolean =>
    accumulationPeriods(settings, zone, { start: now, end }).length > 0;
  const lastDate = Math.max(...(settings.dates ?? [Infinity]));
  if (now >= (kept.to ?? Infinity) || (now > lastDate - DAY && !hasPeriodIn(now + 3 * DAY))) {
    return 'finished';
  }
  if (!isStarted(kept)) return 'defined';
  return now >= (kept.from ?? 0) && hasPeriodIn(now + 1) ? 'recording' : 'scheduled';
}
