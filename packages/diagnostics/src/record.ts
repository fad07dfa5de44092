// What is known of a test: ITU-T X.737's test object.
import type { Certificate, Labels } from '@availkit/core';

/** §7.x.8. */
export const OUTCOMES = ['pass', 'fail', 'timed-out', 'premature-termination', 'inconclusive'] as const;
export type TestOutcome = (typeof OUTCOMES)[number];

export const STATES = ['idle', 'initializing', 'testing', 'suspended', 'terminating', 'finished'] as const;
export type TestState = (typeof STATES)[number];

/** Names end in their units, as a result's parameters do. */
export type Figures = Record<string, number | string | boolean | null>;

export interface TestReport {
  at: string;
  kind: string;
  figures: Figures;
}

export interface Details {
  /** Of a capacity test, as in its figures. */
  capacityBitsPerSecond?: number | null;
  /** Of an activation test. */
  certificate?: Certificate;
}

export interface TestRecord extends Details {
  id: string;
  category: string;
  target?: string;
  state: TestState;
  /** Once it is finished. */
  outcome?: TestOutcome;
  cause?: string;
  requestedAt: string;
  /** When it is due, and from when its timeout runs. */
  startsAt: string;
  endedAt?: string;
  timeoutSeconds: number;
  figures: Figures;
  /** The latest, if there were too many. */
  reports: TestReport[];
  reportCount: number;
  transitions: { state: TestState; at: string }[];
  warnings: string[];
  /** The outage that called for it: its subject, and what was known of it then. */
  outage?: { subject: string; labels: Labels; start: string; end: string };
}

export interface Verdict {
  readonly outcome: TestOutcome;
  readonly cause?: string;
}

export const hasBegun = ({ transitions }: TestRecord): boolean =>
  transitions.some(({ state }) => state === 'initializing' || state === 'testing');
