export type { Estimate, Estimates, EstimateSettings, TestOutcome } from './estimate.ts';
export { Estimator } from './estimator.ts';
export type { TestFigures, TestRecord } from './minimal-test.ts';
export * from './plans.ts';
export { inSeries, NAMED_PORTIONS, savedPortion, type Series, writtenPortion } from './series.ts';
