// What a result under an agreement has besides. Times are RFC 3339 in UTC, ratios run from 0 to 1.
import { ratio } from '../numbers.ts';
import type { StateName } from '../observations.ts';
import type { Settings } from '../report.ts';
import type { Unit } from '../timeline/timeline.ts';
import type { Override } from './exclusions.ts';
import type { Demand, Match, UnknownPolicy } from './terms.ts';

/** From best to worst. */
export const STATUSES = ['met', 'undetermined', 'missed'] as const;
export type Status = (typeof STATUSES)[number];

export interface AgreementVerdict {
  agreement: string;
  /** The worst of the objectives'. */
  status: Status;
  objectives: ObjectiveVerdict[];
  /** The share of the charge that is owed for certain. */
  credit: number;
  /** What it could yet become. */
  creditAtMost: number;
  /** That of the first availability objective. */
  budget: Budget | null;
  /** The name of the period, such as 2026-03, and the zone that it is counted in. */
  period: string;
  timeZone: string;
  unknown: UnknownPolicy;
  /** Clock time. What is due is not excluded; it includes what is unknown and what is to come. */
  time: { dueSeconds: number; excludedSeconds: number; unknownSeconds: number; toComeSeconds: number };
  /** The share of the time that was due so far which the evidence speaks for. */
  coverage: number | null;
  /** For attempts and user time: longer with no attempt was unknown time. */
  quietUpToSeconds?: number;
  exclusions: Exclusion[];
  corrections: ListedCorrection[];
}

export interface ObjectiveVerdict {
  kind: Demand['kind'];
  name?: string;
  /** In words, such as "availability at least 99.9%". */
  description: string;
  status: Status;
  /** Why it is undetermined. */
  reason?: string;
  target: number;
  value: number | null;
  /** Set for a mean time between outages where there was none: the value is all the available time. */
  isLowerBound?: true;
  /** The least and the most that the value could turn out to be. `null` is no bound. */
  bounds: [number | null, number | null];
  parameter?: string;
  windowSeconds?: number;
  /** Of the worst window. */
  start?: string;
  /** Of a downtime-frequency limit, the length at which it is tightest. */
  longerThanSeconds?: number;
  /** If it has its own. */
  definition?: { name: string; source: string; settings: Settings };
  budget?: Budget;
}

/** How much may be bad in the whole period. `left` is below 0 once it is overspent. */
export interface Budget {
  unit: Unit;
  total: number;
  used: number;
  left: number;
}

export function shareLeft(budget: Budget | null): number | null {
  return budget && ratio(budget.left, budget.total);
}

/** All the time out of hours is one entry. */
export interface Exclusion {
  kind: Exclude<Override['kind'], 'correction' | 'to-come'>;
  start: string;
  end: string;
  seconds: number;
  reason: string | null;
  /** The bad amount that it took out, in the unit of `totals`, where that is known. */
  bad: number | null;
}

export interface ListedCorrection {
  id: string;
  subjects: Match;
  agreement?: string;
  start: string;
  end: string;
  as: StateName;
  reason: string;
  by?: string;
  at?: string;
  revoked?: { at: string; reason: string; by?: string };
  /** In a verdict, unless it is a member's: for how long it stands, and the bad amount that the evidence had there. */
  seconds?: number;
  bad?: number | null;
}
