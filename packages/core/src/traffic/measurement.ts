// What to measure, when, and what to put out: E.502 §5.
import * as z from 'zod';
import { zoneSetting } from '../agreements/terms/settings.ts';
import { formatDuration, quote } from '../format.ts';
import {
  choiceSetting,
  minutesSetting,
  numberSetting,
  parseRatio,
  settingsObject,
  textSetting,
} from '../settings.ts';
import { didYouMean } from '../suggest.ts';
import { clock, days } from '../time/day-settings.ts';
import { DAY, MINUTE, parseDuration, SECOND } from '../time/duration.ts';
import { isoTime } from '../time/period.ts';
import { TRAFFIC_PARAMETERS } from './beside-availability.ts';
import { MEASUREMENT_TYPES, type MeasurementType } from './catalogue.ts';

const type = textSetting('a type of E.502, from 1 to 48', (text) =>
  MEASUREMENT_TYPES.find((each) => String(each.type) === text),
);

/** Comes out as the wall time of its midnight. */
const date = textSetting('a date such as 2026-03-02', (text) => {
  const midnight = Date.parse(`${text}T00:00Z`);
  return midnight >= 0 && isoTime(midnight).slice(0, 10) === text ? midnight : undefined;
});

/** If `to` is not the later, it comes out on the next day. */
const hours = settingsObject({ from: clock, to: clock })
  .refine(
    ({ from, to }) => from !== to && from < DAY,
    'from and to leave no time; a whole day is 00:00 to 24:00',
  )
  .transform(({ from, to }) => ({ from, to: to < from ? to + DAY : to }));

const circuits = numberSetting.refine((count) => count > 0, 'expected a number of circuits above 0');

const SHAPE = {
  type: type
    .optional()
    .describe('Its number in E.502 §7.2. It settles the objects, and adds pushed counters.'),
  exchanges: z.array(z.string()).min(1).optional().describe('The names of subjects (default: all).'),
  by: z
    .array(choiceSetting(['trunkGroup', 'destination', 'lineGroup']))
    .optional()
    .describe('The kind of object (default: the exchange).'),
  objects: z
    .array(z.string())
    .min(1)
    .optional()
    .describe('Only these, by name (default: all that have traffic).'),
  circuits: z
    .union([circuits, z.record(z.string(), circuits)], {
      error: 'expected a number of circuits, or one for each object by name',
    })
    .optional()
    .describe('In service, for occupancy: of every object, or of each by name.'),
  timeZone: zoneSetting.optional(),
  days: days.optional().describe('Recording days, each week (default: all).'),
  dates: z.array(date).min(1).optional().describe('Recording days, in place of "days".'),
  hours: z
    .array(hours)
    .min(1)
    .prefault([{ from: '00:00', to: '24:00' }])
    .describe('The recording periods of each such day.'),
  accumulation: minutesSetting.prefault('15m').describe('The length of each data set.'),
  counterInterval: minutesSetting
    .optional()
    .describe('How often counters are pushed (default: the accumulation).'),
};

export type Measurement = z.output<z.ZodObject<typeof SHAPE>>;

function faultsOf({
  type,
  by,
  days,
  dates,
  hours,
  accumulation,
  counterInterval = accumulation,
}: Measurement): [string, string][] {
  const sorted = hours.toSorted((a, b) => a.from - b.from);
  const length = formatDuration(accumulation / SECOND);
  const faults: [string, string | false | undefined][] = [
    [
      'type',
      type?.records &&
        `type ${type.type} is a list of records, and not of counts; /api/v1/evidence lists them`,
    ],
    ['by', type && by && 'the type says what the objects are, so leave out one of the two'],
    ['dates', days && dates && 'give days or dates, and not both'],
    [
      'hours',
      sorted.some(({ to }, place) => to > (sorted.at(place + 1)?.from ?? sorted[0].from + DAY)) &&
        'two recording periods overlap',
    ],
    [
      'accumulation',
      hours.some(({ from, to }) => (to - from) % accumulation !== 0) &&
        `${length} must divide each recording period, which by default is the day`,
    ],
    [
      'counterInterval',
      accumulation % counterInterval !== 0 && `it must divide the accumulation period, ${length}`,
    ],
  ];
  return faults.filter((fault): fault is [string, string] => Boolean(fault[1]));
}

function check(measurement: Measurement, context: z.RefinementCtx): void {
  for (const [key, message] of faultsOf(measurement)) {
    context.addIssue({ code: 'custom', path: [key], message });
  }
}

export const MEASUREMENT = settingsObject(SHAPE).superRefine(check, {
  when: ({ issues }) => issues.length === 0,
});

const threshold = textSetting('a number, or a percentage such as 5%', (text) =>
  text !== '' && Number.isFinite(parseRatio(text)) ? parseRatio(text) : undefined,
);

const exception = settingsObject({
  indicator: z.string(),
  above: threshold.optional(),
  below: threshold.optional(),
  minBids: z.int().min(0).default(0).describe('A data set with fewer is no exception.'),
}).refine(({ above, below }) => (above ?? below) !== undefined, 'give "above" or "below"');

export type Threshold = z.output<typeof exception>;

const delay = textSetting('a duration from 0s to 1d, such as 15m', (text) => {
  const length = parseDuration(text);
  return length >= 0 && length <= DAY ? length : undefined;
});

const output = settingsObject({
  at: z
    .union([z.enum(['each', 'never']), z.array(clock).min(1)], {
      error: 'expected each, never, or times of day such as ["08:00"]',
    })
    .default('each')
    .describe('After each accumulation period, never, or at these times of day.'),
  days: days.optional().describe('For those times (default: all).'),
  exceptions: z.array(exception).default([]).describe('Each is put out as soon as its data set is.'),
  delay: delay
    .default(15 * MINUTE)
    .describe('How long to wait for the calls of a period to end (default: 15m).'),
  keep: z.int().min(1).max(100_000).default(3000).describe('How many outputs.'),
});

export type Output = z.output<typeof output>;

export function indicatorsOfType(type: MeasurementType | undefined): string[] {
  return [
    ...TRAFFIC_PARAMETERS,
    ...(type ? [...type.counters, ...type.gauges, ...Object.keys(type.ratios)] : []),
  ];
}

/** One that a server keeps. */
export const SCHEDULED_MEASUREMENT = settingsObject({
  name: z
    .string()
    .regex(/^[\w.-]{1,100}$/, 'expected up to 100 letters, digits, dots, hyphens and underscores'),
  ...SHAPE,
  from: z
    .string()
    .optional()
    .describe('When it begins, which may be in the past (default: when it is started).'),
  to: z.string().optional().describe('When it ends (default: never).'),
  output: output.prefault({}),
}).superRefine(
  (measurement, context) => {
    check(measurement, context);
    const names = indicatorsOfType(measurement.type);
    const hasCircuits =
      measurement.circuits !== undefined || measurement.type?.gauges.includes('circuitsInService');
    for (const [place, { indicator, above = 0, below = 0 }] of measurement.output.exceptions.entries()) {
      const message = !names.includes(indicator)
        ? `there is no indicator ${quote(indicator)}${didYouMean(indicator, names)}`
        : /^(occupancy|circuits)$|PerCircuit/.test(indicator) && !hasCircuits
          ? `${indicator} needs "circuits"`
          : /(Ratio|Share|^occupancy)$/.test(indicator) &&
            Math.max(above, below) > 1 &&
            `${indicator} runs from 0 to 1; write a percentage with its %`;
      if (message) context.addIssue({ code: 'custom', path: ['output', 'exceptions', place], message });
    }
  },
  { when: ({ issues }) => issues.length === 0 },
);

export type ScheduledMeasurement = z.output<typeof SCHEDULED_MEASUREMENT>;
