// The written form of agreements, composites and corrections. What needs a time zone or a file is left to `readTerms`.
import * as z from 'zod';
import { STATE_NAMES } from '../observations.ts';
import {
  choiceSetting,
  durationOrAutoSetting,
  durationSetting,
  minutesSetting,
  numberSetting,
  settingsObject,
} from '../settings.ts';
import { labelsKey } from '../subject.ts';
import { clock, day, days } from '../time/day-settings.ts';
import { DAY } from '../time/duration.ts';
import { CALENDAR_UNITS, UNKNOWN_POLICIES } from './terms.ts';
import { composite } from './terms/composite-schema.ts';
import { credit, objective } from './terms/objective-schema.ts';
import {
  definitionSetting,
  labelsSetting,
  matchSetting,
  nameSetting,
  targetSetting,
  textOf,
  zoneSetting,
} from './terms/settings.ts';

const time = textOf('a time such as 2026-03-01T02:00');
const DATE = 'a date such as 2026-12-25, or 12-25 for every year';

export const weeklyHours = settingsObject({
  days: days.default([0, 1, 2, 3, 4, 5, 6]),
  from: clock,
  to: clock,
}).refine(
  ({ from, to }) => from !== to && from < DAY,
  'from and to leave no time; a whole day is 00:00 to 24:00',
);

const period = settingsObject({
  calendar: choiceSetting(CALENDAR_UNITS).optional(),
  rolling: minutesSetting.refine((length) => length <= 400 * DAY, 'expected at most 400d').optional(),
  timeZone: zoneSetting.optional().describe('Of periods, service hours, holidays and maintenance.'),
  weekStart: day.default(0),
}).refine(
  ({ calendar, rolling }) => (calendar === undefined) !== (rolling === undefined),
  'give either calendar, such as month, or rolling, such as 28d',
);

const maintenance = settingsObject({
  from: time.optional(),
  to: time.optional(),
  days: z.array(z.string()).optional().describe('With these, from and to are times of day, each week.'),
  repeat: z.string().optional().describe('An RFC 5545 rule such as FREQ=MONTHLY;BYDAY=1SU.'),
  file: z.string().optional().describe('An iCalendar file.'),
  outagesOf: matchSetting.optional().describe('Subjects whose outages are the maintenance.'),
  subjects: matchSetting.optional().describe('Whom it is for, if not all.'),
  reason: textOf('a reason').optional(),
});

const holiday = z.union(
  [
    textOf(DATE).transform((date) => ({ date, file: undefined, reason: undefined })),
    settingsObject({
      date: textOf(DATE).optional(),
      file: z.string().optional().describe('An iCalendar file.'),
      reason: textOf('a reason').optional(),
    }).refine(
      ({ date, file }) => (date === undefined) !== (file === undefined),
      'give either a date or a file',
    ),
  ],
  { error: `expected ${DATE}` },
);

const orOff = <Output>(schema: z.ZodType<Output>): z.ZodType<Output | false> =>
  z.union([z.literal(false), schema], { error: 'expected its settings, or false' });

const burnRule = settingsObject({
  rate: numberSetting.refine((rate) => rate > 0, 'expected more than 0'),
  long: minutesSetting.refine((length) => length <= 7 * DAY, 'expected at most 7d'),
  short: minutesSetting,
  labels: labelsSetting,
}).refine(({ long, short }) => short <= long, 'short must not be longer than long');

// 2%, 5% and 10% of the budget of 30 days: Beyer et al., The Site Reliability Workbook, chapter 5.
const USUAL_BURN = [
  { rate: 14.4, long: '1h', short: '5m', labels: { severity: 'page' } },
  { rate: 6, long: '6h', short: '30m', labels: { severity: 'page' } },
  { rate: 1, long: '3d', short: '6h', labels: { severity: 'ticket' } },
];

const upToADay = durationSetting.refine((length) => length <= DAY, 'expected at most 1d');

const alerts = settingsObject({
  burn: orOff(
    z
      .array(burnRule)
      .refine(
        (rules) => new Set(rules.map(({ long, labels }) => long + labelsKey(labels))).size === rules.length,
        'two rules have the same long window and labels, so their alerts would be one; give them different labels',
      ),
  ).prefault(USUAL_BURN),
  outage: orOff(upToADay).prefault('1m').describe('How long an outage must last.'),
  silence: orOff(upToADay).prefault('15m').describe('How long evidence must be missing.'),
  minFailures: z.int().min(1).default(5).describe('Fewer failed attempts raise no alert.'),
  labels: labelsSetting,
  annotations: labelsSetting,
});

const agreement = settingsObject({
  name: nameSetting.refine((name) => name !== 'none', '"none" asks for no agreement; choose another name'),
  description: z.string().optional(),
  subjects: matchSetting.prefault({}).describe('Labels to match; "subject" is the name. All if left out.'),
  whole: z.boolean().default(false).describe('Whether a sliced subject is judged as one.'),
  definition: definitionSetting.optional(),
  period: period.prefault({ calendar: 'month' }),
  from: time.optional().describe('When it comes into force.'),
  to: time.optional().describe('When it ends.'),
  serviceHours: z.array(weeklyHours).min(1, 'give some hours, or leave serviceHours out').optional(),
  holidays: z.array(holiday).default([]),
  maintenance: z.array(maintenance).default([]),
  unknown: choiceSetting(UNKNOWN_POLICIES).default('bounds'),
  quietUpTo: durationOrAutoSetting.default('auto').describe('Longer with no attempt is unknown time.'),
  objectives: z
    .array(objective, { error: 'expected a list, such as [{ availability: 99.9% }]' })
    .min(1, 'give at least one, such as { availability: 99.9% }'),
  credits: z.array(settingsObject({ below: targetSetting, credit })).default([]),
  statementsBy: z.string().optional().describe('A label, or "subject": one statement for each value.'),
  alerts: orOff(alerts).prefault({}),
});

const correction = settingsObject({
  subjects: matchSetting,
  agreement: z.string().optional().describe('All, if left out.'),
  from: time,
  to: time,
  as: choiceSetting(STATE_NAMES).default('excluded'),
  reason: textOf('a reason'),
  by: z.string().optional(),
});

/** The keys that an agreement file and availkit.yaml share. */
export const TERMS_SHAPE = {
  timeZone: zoneSetting.optional().describe('For whatever names no other (default: UTC).'),
  agreements: z.array(agreement, { error: 'expected a list; begin each with "- name:"' }).default([]),
  composites: z.array(composite).default([]),
  corrections: z.array(correction).default([]),
};

export type WrittenTerms = z.output<z.ZodObject<typeof TERMS_SHAPE>>;
export type WrittenAgreement = z.output<typeof agreement>;
