import type { Attempts } from '../../evidence/attempt-log.ts';
import type { SubjectEvidence } from '../../evidence/evidence.ts';
import type { Settings } from '../../report.ts';
import type { Scope, Stretch } from '../../timeline/overrides.ts';
import type { Definition, Evaluation } from '../definition.ts';
import type { Tally } from './tally.ts';

/** What is kept of a period. Periods of whole quarter-hours can be judged apart and put side by side. */
export interface Judged {
  readonly stretches: readonly Stretch[];
  /** In time order. */
  readonly tallies: readonly Tally[];
  /** Where a state carries over, so that evidence can matter beyond any fixed reach. It is not kept. */
  readonly memory?: {
    /** Whether the period must be judged again with earlier evidence, if there is any. */
    readonly restsOnEarlier: boolean;
    /** The latest instant from which nothing earlier matters. */
    readonly settledAt: number;
  };
}

export interface PartOfEvidence extends Pick<SubjectEvidence, 'states' | 'transfers'> {
  /** For a definition that reads them. */
  readonly attempts?: Attempts;
  /** If earlier evidence was left out: half the reach after the first that was not. */
  readonly since?: number;
}

/** A definition in two steps, between which a store can keep the result of the first. */
export interface TransferDefinition<Parsed = unknown> extends Definition<Parsed> {
  /** The settings that `judge` depends on. */
  method(settings: Parsed): Settings;
  /** How far from an observation its effect can reach, if none speaks for longer than `longest`. */
  reach(settings: Parsed, longest: number, countsLoss: boolean): number;
  /** How far beyond a period `conclude` looks at stretches, if it does. */
  margin?(settings: Parsed): number;
  judge(evidence: PartOfEvidence, period: Scope, settings: Parsed): Judged;
  /** Unless `byQuarter`, the tallies have been added up, and nothing can be said of parts of the period. */
  conclude(judged: Judged, period: Scope, settings: Parsed, byQuarter: boolean): Evaluation;
}

export function inParts<Parsed>(
  steps: Omit<TransferDefinition<Parsed>, 'evaluate'>,
): TransferDefinition<Parsed> {
  return {
    ...steps,
    evaluate: (evidence, period, settings) => [
      steps.conclude(steps.judge(evidence, period, settings), period, settings, true),
    ],
  };
}

export function isJudgedInParts(definition: Definition | undefined): definition is TransferDefinition {
  return definition !== undefined && 'conclude' in definition;
}
