// What a category of test is, and what it is given to run with.
import type { IsAllowed, Target } from '@availkit/adapter-probes/settings';
import type { Trial, Vigil } from '@availkit/adapter-probes/tools';
import { HOUR, parseDuration } from '@availkit/core';
import {
  choiceSetting,
  durationSetting,
  instantSetting,
  numberSetting,
  settingsObject,
  textSetting,
} from '@availkit/core/settings';
import * as z from 'zod';
import type { Levels } from './load-settings.ts';
import type { Details, Figures, TestRecord, Verdict } from './record.ts';

/** A check that a self test can run. It gives what is wrong and what to do, if anything is. */
export type Phase = () => Promise<string | undefined>;

export interface Run {
  /** Whatever it opens is closed as the test ends. */
  readonly trial: Trial;
  readonly vigil: Vigil;
  readonly signal: AbortSignal;
  readonly isAllowed: IsAllowed;
  readonly timeout: number;
  /** The host's own, beside those that every self test has. */
  readonly phases: Readonly<Record<string, Phase>>;
  /** Kept up to date, they are in each periodic report, and in the result however the test ends. */
  readonly figures: Figures;
  readonly controls: { suspend(): void; resume(): void };
  readonly isSuspended: () => boolean;
  /** Adds to its record what figures cannot hold. It may go on changing while the test runs. */
  keep(details: Details): void;
  /** Says that its set-up is done. */
  begin(): Promise<void>;
  /** Waits so long, and then while the test is suspended. It throws once the test is over. */
  pause(milliseconds?: number): Promise<void>;
  report(kind: string, figures: Figures): void;
  warn(message: string): void;
  /** Runs another test as a part of this one. */
  perform(test: Test): Promise<TestRecord>;
  /** For a test that takes more input while it runs. */
  onInput(take: (input: unknown) => void): void;
}

export function between(least: string, most: string): z.ZodType<number, string | number> {
  const isWithin = (length: number): boolean =>
    length >= parseDuration(least) && length <= parseDuration(most);
  return durationSetting.refine(isWithin, `expected ${least} to ${most}`);
}

/** A duration that may also be 0. */
export function orNone(most: string): z.ZodType<number, string | number> {
  return textSetting(`a duration from 0s to ${most}`, (text) => {
    const length = /^0s?$/.test(text) ? 0 : parseDuration(text);
    return length <= parseDuration(most) ? length : undefined;
  });
}

/** Each message that is not `false` is a fault of the setting that it is listed under. */
export function refuseEach(
  context: z.RefinementCtx,
  faults: Record<string, string | false>,
  within: PropertyKey[] = [],
): void {
  for (const [name, message] of Object.entries(faults)) {
    if (message) context.addIssue({ code: 'custom', path: [...within, name], message });
  }
}

export function wholeNumber(least: number, most: number): z.ZodType<number, string | number> {
  return numberSetting.refine(
    (number) => Number.isInteger(number) && number >= least && number <= most,
    `expected a whole number from ${least} to ${most}`,
  );
}

const COMMON = {
  timeout: between('1ms', '7d').optional().describe('For the whole test, from its start time.'),
  startAt: instantSetting.optional(),
  stopAt: instantSetting.optional(),
  reportEvery: between('100ms', '24h').optional(),
  ifBusy: choiceSetting(['wait', 'reject', 'test'])
    .default('wait')
    .describe('If an intrusive test has the same target.'),
};

type Common = z.output<z.ZodObject<typeof COMMON>>;

/** A request that has been checked. */
export interface Test extends Common {
  readonly category: string;
  readonly timeout: number;
  /** The first is the thing under test. */
  readonly targets: readonly Target[];
  /** What to call that, if not by its address. */
  readonly shownAs?: string;
  /** Whether it must have that to itself. */
  readonly isIntrusive: boolean;
  /** How long it stays idle once it is due. */
  readonly lead: number;
  /** If it has one, however it ends. */
  readonly onlyOutcome?: Verdict['outcome'];
  /** What a server stores of its result as evidence. */
  levelsIn(record: TestRecord): Levels | undefined;
  /** A `Fault` that it throws is its verdict. */
  exercise(run: Run): Promise<Verdict>;
}

interface Category<Given> {
  readonly isIntrusive?: boolean;
  readonly onlyOutcome?: Verdict['outcome'];
  readonly check?: (given: Given, context: z.RefinementCtx) => void;
  readonly targets?: (given: Given) => (Target | undefined)[];
  readonly shownAs?: (given: Given) => string | undefined;
  readonly lead?: (given: Given) => number;
  /** If the request gives none. */
  readonly timeout: (given: Given) => number;
  readonly levels?: (given: Given, record: TestRecord) => Levels | undefined;
  readonly exercise: (given: Given, run: Run) => Promise<Verdict>;
}

export interface Request {
  readonly category: string;
  readonly shape: z.ZodRawShape;
  readonly schema: z.ZodType<Test>;
}

export function defineCategory<Shape extends z.ZodRawShape>(
  name: string,
  own: Shape,
  category: Category<z.output<z.ZodObject<Shape>> & Common>,
): Request {
  const shape = { category: z.literal(name), ...own, ...COMMON };
  const schema = (settingsObject(shape) as z.ZodType).transform((parsed, context): Test => {
    const given = parsed as z.output<z.ZodObject<Shape>> & Common;
    category.check?.(given, context);
    const { startAt, stopAt, reportEvery, ifBusy } = given;
    if (stopAt! <= (startAt ?? Date.now())) {
      context.addIssue({ code: 'custom', path: ['stopAt'], message: 'it must be after the start' });
    }
    if (startAt! > Date.now() + 7 * 24 * HOUR) {
      context.addIssue({ code: 'custom', path: ['startAt'], message: 'it must be within 7 days' });
    }
    return {
      ...{ category: name, startAt, stopAt, reportEvery, ifBusy },
      timeout: given.timeout ?? Math.min(7 * 24 * HOUR, category.timeout(given)),
      targets: category.targets?.(given).filter((target) => target !== undefined) ?? [],
      shownAs: category.shownAs?.(given),
      isIntrusive: category.isIntrusive ?? false,
      lead: category.lead?.(given) ?? 0,
      onlyOutcome: category.onlyOutcome,
      levelsIn: (record) => category.levels?.(given, record),
      exercise: (run) => category.exercise(given, run),
    };
  });
  return { category: name, shape, schema };
}

export const PASS: Verdict = { outcome: 'pass' };
export const inconclusive = (cause: string): Verdict => ({ outcome: 'inconclusive', cause });
export const failed = (cause: string): Verdict => ({ outcome: 'fail', cause });
