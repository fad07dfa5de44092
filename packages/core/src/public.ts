// The `availkit` entry point. Each export is a promise to users.
export { expectedShare } from './analyses/downtime-model.ts';
export { analyze, type AnalyzeOptions } from './analyze.ts';
export type { Call } from './calls.ts';
export { type CustomDefinition, defineDefinition } from './definitions/custom.ts';
export { composeVariation, type SegmentVariation } from './definitions/ethernet/composition.ts';
export { Definitions } from './definitions/registry.ts';
export { composeSections } from './definitions/transfer/sections.ts';
export { type DelaySummary, summariseDelays } from './delays.ts';
export { InputError } from './errors.ts';
export { Evidence, type SubjectEvidence } from './evidence/evidence.ts';
export type { Scratch } from './evidence/scratch.ts';
export { attemptBatch, NONE, Outcome } from './observations.ts';
export type {
  Attempt,
  AttemptBatch,
  Coded,
  Direction,
  Level,
  Observation,
  State,
  StateName,
  Transfer,
  TrialMeasures,
} from './observations.ts';
export { delayVariations } from './packets/variations.ts';
export type { Remark, Report, ReportedOutage, Result, Source } from './report.ts';
export type { Schema } from './schema.ts';
export type { Labels, Subject } from './subject.ts';
export type { Period } from './time/period.ts';
export type { Stretch } from './timeline/overrides.ts';
