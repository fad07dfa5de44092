import type { AgreementVerdict } from './agreements/verdict.ts';
import type { Direction } from './observations.ts';
import type { Labels } from './subject.ts';
import type { Amounts, Unit } from './timeline/timeline.ts';
import type { TrafficProfile } from './traffic/report.ts';

// The one result model that every surface renders. Times are RFC 3339 in UTC, ratios run from 0 to 1.

export interface Report {
  schema: 1;
  /** The zone in which to show times to people. */
  timeZone: string;
  results: Result[];
  /** Only if there are any. */
  groups?: Group[];
  sources: Source[];
  warnings: Remark[];
}

/** `code` is for programs and `message` for people. */
export interface Remark {
  code: string;
  message: string;
}

/** One input, and how it was read. */
export interface Source {
  name: string;
  format: string;
  content: string;
  rows: number;
  skippedRows: number;
  /** The column that served in each role. */
  columns?: Record<string, string>;
  /** What told users apart. */
  userKey?: string;
  /** What made an attempt a failure. */
  failureRule?: string;
  /** How many of each kind of message it held. */
  counts?: Record<string, number>;
  /** The time that it covers, if it says. */
  period?: { start: string; end: string };
}

export type Settings = Record<string, string | number | boolean | null>;
export type Parameters = Record<string, number | null>;

export interface Result {
  subject: string;
  /** The name of the whole subject, if this is a slice of it. */
  sliceOf?: string;
  /** If it is of a multicast group or of a host: the subjects that it takes together, which are results too. */
  members?: string[];
  labels: Labels;
  /** `downWhen` is there if it is a custom one. */
  definition: { name: string; source: string; settings: Settings; downWhen?: string };
  period: { start: string; end: string };
  /** good / (good + bad). */
  availability: number | null;
  /** Set when some of the attempts were a sample. */
  estimate?: true;
  /** With all unknown time bad, and with all of it good. */
  bounds: [number | null, number | null];
  totals: Amounts & { unit: Unit };
  outages: ReportedOutage[];
  windowed: WorstWindow[];
  /** About the length of the dominant incident; `null` if the windowed curve has no knee. */
  kneeSeconds: number | null;
  downtimeFrequency: FrequencyPoint[];
  downtimeModel: DowntimeModel | null;
  overTime: OverTime;
  parameters: Parameters;
  /** How long multicast joins took. */
  joinTimes?: TimeBin[];
  /** Where the attempts are calls. */
  traffic?: TrafficProfile;
  /** Where the definition sets limits. */
  conformance?: Conformance;
  /** Only under an agreement. */
  verdict?: AgreementVerdict;
  /** Plain sentences on what stands out. */
  findings: Remark[];
}

/** Two or more of the results, which are the destinations of one source. */
export interface Group {
  name: string;
  definition: string;
  agreement?: string;
  period: { start: string; end: string };
  parameters: Parameters;
  /** The ratios are `null` for one that was not counted throughout. */
  destinations: {
    subject: string;
    comparativeDeliveryRatio: number | null;
    comparativeLossRatio: number | null;
  }[];
}

export const VERDICTS = ['pass', 'inconclusive', 'fail'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** How the parameters of a period stand against their limits. */
export interface Conformance {
  /** The worst of the checks, and inconclusive if there is none. */
  verdict: Verdict;
  checks: Check[];
  /** Runs of quarter-hours that each failed a check by themselves. */
  exceedances?: Exceedance[];
  bringingIntoService?: BringingIntoService;
}

export interface Check {
  parameter: string;
  value: number | null;
  limit: number;
  /** Where the true value lies, each side at 95% confidence. `null` is no bound. */
  bounds: [number | null, number | null];
  /** Whether the value as measured is within the limit. */
  meets: boolean | null;
  verdict: Verdict;
  /** Why it is inconclusive. */
  reason?: string;
}

export interface Exceedance {
  start: string;
  end: string;
  parameter: string;
  /** Of the worst quarter-hour. */
  value: number;
  limit: number;
}

export const SERVICE_STATUSES = ['accepted', 'awaiting-repeat', 'inconclusive', 'failed'] as const;

export interface BringingIntoService {
  status: (typeof SERVICE_STATUSES)[number];
  /** The first, and its repeat. `verdict` is `null` for one that the period does not hold, or that has no evidence. */
  tests: { start: string; end: string; verdict: Verdict | null; checks: Check[] }[];
}

export interface ReportedOutage {
  start: string;
  end: string;
  seconds: number;
  cause: string | null;
  /** In the unit of `totals`. */
  lost: number;
  /** Whether the edge of the period cut it short. */
  cut: boolean;
  usersHit?: number;
  /** Set if it is the outage before, going on after excluded time. They count as one. */
  resumes?: true;
  /** Of a composite, the members that were down in it. */
  members?: string[];
  /** Of the costliest outages, where time is judged in slots. */
  strip?: Strip;
  /** On a server, the diagnostic tests that it called for. `outcome` is `null` while one runs. */
  tests?: { id: string; category: string; startsAt: string; outcome: string | null; cause: string | null }[];
}

export const SLOT_MARKS = {
  clearAndUp: '.',
  severeButUp: 'x',
  severeAndDown: 'X',
  clearButDown: 'o',
  unknown: '?',
  excluded: '-',
} as const;

/** The slots around an outage: in one part, or if it is long, in one for each end. */
export interface Strip {
  slotSeconds: number;
  /** How many in a row change the state. */
  consecutive: number;
  /** When each part begins. */
  starts: string[];
  /** For each part, one of `SLOT_MARKS` for each slot. */
  rows: { direction?: Direction; slots: string[] }[];
}

/** From the end of the bin before, exclusive. */
export interface TimeBin {
  upToSeconds: number;
  count: number;
}

export interface WorstWindow {
  windowSeconds: number;
  availability: number | null;
  start: string | null;
  /** The lowest success ratio over windows of this size, where the evidence is attempts. */
  successRatio?: number | null;
}

export interface FrequencyPoint {
  longerThanSeconds: number;
  share: number | null;
}

/** Alternating up and down periods, the down periods Weibull-distributed (Norros et al., §4). */
export interface DowntimeModel {
  meanUpSeconds: number;
  meanDownSeconds: number;
  /** α: 1 is exponential, and lower means a heavier tail. */
  shape: number;
  expected: FrequencyPoint[];
}

/** Amounts in consecutive steps from `start`, in the unit of `totals`. */
export interface OverTime {
  start: string;
  stepSeconds: number;
  good: number[];
  bad: number[];
  unknown: number[];
  excluded: number[];
}
