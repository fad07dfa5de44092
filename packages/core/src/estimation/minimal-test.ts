// One test, judged from what it measured: X.137 A.1.1 and X.138 §5.10.2 for packets, X.147 I.1 for frames.
import { SECOND } from '../time/duration.ts';
import type { Test, TestOutcome } from './estimate.ts';
import { OUTAGE_RATIO, type SequentialTest } from './phase-one.ts';

/** What was not measured is left out. Times are in milliseconds. */
export interface TestFigures {
  /** Of phase II. */
  readonly duration?: number;
  readonly callAttempts?: number;
  readonly callFailures?: number;
  readonly callErrors?: number;
  readonly resets?: number;
  readonly resetStimuli?: number;
  /** Requests and indications, over both boundaries. They stand in for the two above. */
  readonly resetPacketsIn?: number;
  readonly resetPacketsOut?: number;
  readonly disconnects?: number;
  readonly disconnectStimuli?: number;
  readonly clearPacketsIn?: number;
  readonly clearPacketsOut?: number;
  /** Bits a second. */
  readonly throughput?: number;
  readonly residualErrorRatio?: number;
  /** With the three below and the duration, it stands in for the two above. */
  readonly bitsSent?: number;
  readonly bitsLost?: number;
  readonly bitsErrored?: number;
  readonly bitsExtra?: number;
  readonly framesSent?: number;
  readonly framesLost?: number;
  readonly framesErrored?: number;
  readonly framesExtra?: number;
  readonly cir?: number;
  readonly setupDelay?: number;
  readonly transferDelay?: number;
  readonly clearDelay?: number;
}

/** A test as its tester wrote it down. */
export interface TestRecord {
  readonly time: number;
  readonly result?: TestOutcome;
  readonly figures: TestFigures;
  /** Where the cause of a fault of a boundary's link lay. */
  readonly linkFault?: 'inside' | 'outside';
  readonly isTesterAtFault?: boolean;
  /** Set if it lacks a figure that it needs to pass. */
  readonly isIncomplete?: boolean;
}

/** The figures in the terms of the Recommendations. NaN is not measured. */
export interface Measured {
  readonly seconds: number;
  readonly calls: number;
  readonly badCalls: number;
  readonly resets: number;
  readonly resetStimuli: number;
  readonly disconnects: number;
  readonly disconnectStimuli: number;
  readonly throughput: number;
  readonly badBits: number;
  /** NL + NX + NE + NS. */
  readonly allBits: number;
  readonly residualErrorRatio: number;
}

/** Of those that were measured, and NaN if none was. */
function total(...counts: (number | undefined)[]): number {
  const known = counts.filter((count): count is number => count! >= 0);
  return known.length > 0 ? known.reduce((a, b) => a + b) : NaN;
}

export function measuredOf(figures: TestFigures, testLength: number): Measured {
  const {
    resetPacketsIn = NaN,
    resetPacketsOut = NaN,
    clearPacketsIn = NaN,
    clearPacketsOut = NaN,
  } = figures;
  const { bitsSent = NaN, bitsLost, bitsErrored, bitsExtra } = figures;
  const seconds = (figures.duration ?? testLength) / SECOND;
  const [badBits, allBits] = [total(bitsLost, bitsErrored, bitsExtra), bitsSent + (bitsExtra ?? 0)];
  return {
    seconds,
    calls: figures.callAttempts ?? NaN,
    badCalls: total(figures.callFailures, figures.callErrors),
    // An event inside sends two packets out. A stimulus sends one in and one out (X.138 §5.8).
    resets: figures.resets ?? (resetPacketsOut - resetPacketsIn) / 2,
    resetStimuli: figures.resetStimuli ?? resetPacketsIn,
    disconnects: figures.disconnects ?? (clearPacketsOut - clearPacketsIn) / 2,
    disconnectStimuli: figures.disconnectStimuli ?? clearPacketsIn,
    throughput: figures.throughput ?? (bitsSent - (bitsLost ?? 0)) / ((figures.duration ?? NaN) / SECOND),
    badBits,
    allBits,
    residualErrorRatio: figures.residualErrorRatio ?? badBits / allBits,
  };
}

/** A criterion whose figures were not measured does not hold. Equality with a ratio's limit is acceptable. */
function criteriaOf({ figures, linkFault }: TestRecord, measured: Measured): Record<string, boolean> {
  const { framesSent = NaN, framesLost = NaN, framesErrored = NaN, framesExtra = NaN, cir } = figures;
  return {
    'link fault': linkFault === 'inside',
    // X.138 has "more than 5", but 5 in 300 s are already over the 0.015 a second of X.137 Table 2.
    resets: total(measured.resets, measured.resetStimuli) >= 5,
    disconnects: total(measured.disconnects, measured.disconnectStimuli) >= 2,
    throughput: measured.throughput < 80,
    'residual errors': measured.residualErrorRatio > 1e-3,
    'frame loss': framesLost * (cir === 0 ? 4 : 10) > framesSent,
    'errored frames': framesErrored * 100 > framesSent - (figures.framesLost ?? 0),
    'extra frames': framesExtra * 300 > measured.seconds,
  };
}

/** `sequential` takes the place of the minimal test's phase I. */
export function judgeRecord(record: TestRecord, testLength: number, sequential?: SequentialTest): Test {
  const { time, result, linkFault, isTesterAtFault, figures } = record;
  if (result === 'excluded' || isTesterAtFault || linkFault === 'outside') {
    return { time, outcome: 'excluded' };
  }
  const measured = measuredOf(figures, testLength);
  const { calls, badCalls } = measured;
  let phaseOne: TestOutcome | undefined = 'pass';
  // Of up to nine attempts, more than 90% is all of them.
  if (calls > 0 && badCalls >= 0) {
    phaseOne = sequential
      ? sequential.decide(calls, badCalls)
      : badCalls / calls > OUTAGE_RATIO
        ? 'fail'
        : 'pass';
  }
  const criteria = Object.entries({ 'call set-up': phaseOne === 'fail', ...criteriaOf(record, measured) });
  const cause = criteria.find(([, holds]) => holds)?.[0];
  if (cause !== undefined) return { time, outcome: 'fail', cause };
  // A permanent circuit makes no calls, and has only phase II.
  const hasPhaseTwo = Object.keys(figures).some((name) => !/^(call|duration$|cir$)|Delay$/.test(name));
  const wasTried = figures.framesSent !== 0 && (calls > 0 || hasPhaseTwo);
  const isWhole = phaseOne === 'pass' && wasTried && !record.isIncomplete;
  return { time, outcome: result ?? (isWhole ? 'pass' : 'undecided') };
}
