// Agreements as the engine uses them. `terms/` makes these from what a user wrote.
import type { StateName } from '../observations.ts';
import type { Labels } from '../subject.ts';
import type { Period } from '../time/period.ts';
import type { TimeZone } from '../time/zone.ts';
import type { Schedule } from './schedules/schedule.ts';

export interface Terms {
  readonly agreements: readonly Agreement[];
  readonly composites: readonly Composite[];
  /** Oldest first. Where two overlap, the later stands. */
  readonly corrections: readonly Correction[];
}

/** For each label, the values that will do. The key `subject` is the name. */
export type Match = Readonly<Record<string, readonly string[]>>;

export interface Selector {
  readonly match: Match;
  /** Where it was written, as "file:line:column: path". */
  readonly place: string;
}

/** A definition, and its settings as they were written. */
export interface NamedRule {
  readonly definition: string;
  readonly settings: Readonly<Record<string, unknown>>;
}

export const CALENDAR_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;

export type PeriodRule =
  | { readonly calendar: (typeof CALENDAR_UNITS)[number]; /** 0 is Monday. */ readonly weekStart: number }
  | { readonly rolling: number };

export const UNKNOWN_POLICIES = ['bounds', 'up', 'down', 'ignore'] as const;
export type UnknownPolicy = (typeof UNKNOWN_POLICIES)[number];

export interface Agreement {
  readonly name: string;
  readonly description?: string;
  readonly subjects: Selector;
  /** Whether a sliced subject is judged as one. */
  readonly isWhole: boolean;
  readonly rule?: NamedRule;
  readonly period: PeriodRule;
  readonly zone: TimeZone;
  /** When it is in force. */
  readonly term: Period;
  readonly serviceHours?: Schedule;
  readonly holidays: readonly Schedule[];
  readonly maintenance: readonly Maintenance[];
  readonly unknown: UnknownPolicy;
  /** The longest time with no attempt that is not missing evidence. */
  readonly quietUpTo: number | 'auto';
  readonly objectives: readonly Objective[];
  readonly credits: readonly { readonly below: number; readonly credit: number }[];
  /** The label that each of its statements has one value of. */
  readonly statementsBy?: string;
  readonly alerts: Alerts;
}

export type Maintenance = { readonly subjects?: Selector } & (
  { readonly schedule: Schedule } | { readonly outagesOf: Selector; readonly reason?: string }
);

export interface LimitPoint {
  /** Milliseconds. */
  readonly longerThan: number;
  readonly share: number;
}

export type Demand =
  | { readonly kind: 'availability'; readonly target: number }
  | { readonly kind: 'window'; readonly target: number; readonly window: number }
  /** One point, or the corners of a line that is straight on log-log axes. */
  | { readonly kind: 'frequency'; readonly points: readonly LimitPoint[] }
  | {
      readonly kind: 'parameter';
      readonly parameter: string;
      readonly target: number;
      readonly isMost: boolean;
    }
  | { readonly kind: 'coverage' | 'attempts'; readonly target: number };

export type Objective = Demand & {
  readonly name?: string;
  /** In place of the agreement's. */
  readonly rule?: NamedRule;
  /** Owed if it is missed. */
  readonly credit?: number;
  readonly place: string;
};

export interface BurnRule {
  readonly rate: number;
  readonly long: number;
  readonly short: number;
  readonly labels: Labels;
}

export interface Alerts {
  readonly burn: readonly BurnRule[];
  /** How long an outage, or a silence, must last. With none there is no such alert. */
  readonly outage?: number;
  readonly silence?: number;
  /** Fewer failed attempts raise no alert. */
  readonly minFailures: number;
  readonly labels: Labels;
  readonly annotations: Labels;
}

export interface Composite {
  readonly name: string;
  readonly labels: Labels;
  readonly group: Group;
  readonly place: string;
}

export type Member = { readonly weight: number } & (
  { readonly subjects: Selector; readonly rule?: NamedRule } | { readonly group: Group }
);

export type Group = { readonly members: readonly Member[] } & (
  | { readonly kind: 'allOf' }
  | { readonly kind: 'atLeast'; readonly count: number }
  /** With `share`, it is up while that much of the weight is. With none, it is as far up as its weight is. */
  | { readonly kind: 'weighted'; readonly share?: number }
);

export interface Correction extends Period {
  readonly id: string;
  readonly subjects: Match;
  /** All, if left out. */
  readonly agreement?: string;
  readonly as: StateName;
  readonly reason: string;
  readonly by?: string;
  /** When it was made, unless it is from a file. */
  readonly at?: number;
  readonly revoked?: { readonly at: number; readonly reason: string; readonly by?: string };
}
