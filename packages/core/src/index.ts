// For the workspace's other packages. What users may import is in public.ts.
export * from './public.ts';
export type { Change } from './agreements/changes.ts';
export { downWhen } from './agreements/down-when.ts';
export type { Cost, ExplainedOutage, Explanation } from './agreements/explain.ts';
export { describeValue } from './agreements/objectives/describe.ts';
export type { Statement, StatementHead } from './agreements/statement.ts';
export {
  type AgreementVerdict,
  type ListedCorrection,
  shareLeft,
  type Status,
  STATUSES,
} from './agreements/verdict.ts';
export { asWritten, everyAttempt, listAttempts, type Written, type Listed } from './evidence/listing.ts';
export { downtimeFrequency } from './analyses/downtime-frequency.ts';
export { kneeOf } from './analyses/knee.ts';
export { defaultWindows, WindowedCurve } from './analyses/windowed.ts';
export { outageStatistics } from './analyses/outage-statistics.ts';
export { isAllExcluded, standingOf } from './analyses/standing.ts';
export { inSteps, roundStep } from './analyses/over-time.ts';
export { CALL_FLOWS, CALL_OBJECTS, CALL_RESULTS, callKey, type CallResult } from './calls.ts';
export * from './certificate.ts';
export { checkOptions } from './analyze.ts';
export { AttemptTally, USER_COUNTS } from './definitions/attempt-tally.ts';
export { chooseRule, foundNoUser, type Rule, type RuleOptions } from './definitions/rule.ts';
export type { StretchRule } from './definitions/user-uptime/user-stretches.ts';
export { type Adopted, checkedStretches, isCustom, type ObservationsByKind } from './definitions/custom.ts';
export { canRead, type Definition, type Evaluation, kindsReadBy } from './definitions/definition.ts';
export * from './definitions/criteria/index.ts';
export * from './estimation/index.ts';
export { installDefinition } from './definitions/registry.ts';
export { faultlessNeeded } from './definitions/transfer/binomial.ts';
export { CLASSES, type LimitSettings, limitsFor, PORTIONS } from './definitions/transfer/m2301-limits.ts';
export {
  isJudgedInParts,
  type Judged,
  type PartOfEvidence,
  type TransferDefinition,
} from './definitions/transfer/parts.ts';
export { plannedDelayOf, QOS_CLASSES, QOS_LIMITS } from './definitions/transfer/qos-classes.ts';
export {
  emptyTally,
  QUARTER,
  sealed,
  type Tally,
  TALLY_FIELDS,
  TALLY_HISTOGRAMS,
} from './definitions/transfer/tally.ts';
export { withStates } from './definitions/ethernet/state-machine.ts';
export { compacted, Distribution, joinHistograms, shiftedHistogram } from './delays.ts';
export { isInputError } from './errors.ts';
export { plainAttempts } from './evidence/attempt-log.ts';
export { NESTING_REACH } from './evidence/count-once.ts';
export { couldBeInOutageList, KINDS, type Profile } from './evidence/profile.ts';
export { extremesOf } from './evidence/time-order.ts';
export { checkObservations, rowsIn, sift } from './evidence/validate.ts';
export * from './format.ts';
export { LIMITS } from './limits.ts';
export { firstIndex, inChunks, median, ratio, sum, withRoom } from './numbers.ts';
export {
  attemptsIn,
  DIRECTIONS,
  measuresAt,
  type ObservationKind,
  OUTCOME_NAMES,
  selectRows,
  STATE_NAMES,
  TRANSFER_COUNTS,
  TRIAL_MEASURES,
} from './observations.ts';
export { type Counting, PacketCounter } from './packets/counter.ts';
export { PacketMatcher, type SentPacket } from './packets/matcher.ts';
export type { RepairRule } from './packets/repair.ts';
export { periodOf, ReportBuilder } from './report-builder.ts';
export {
  type Check,
  type Conformance,
  type Group,
  type Parameters,
  SERVICE_STATUSES,
  type Settings,
  SLOT_MARKS,
  type Strip,
  type Verdict,
  VERDICTS,
} from './report.ts';
export { describeSettings, faultsIn, jsonSchemaOf, NO_SETTINGS, parseSettings } from './schema.ts';
export { asPairs, compareText, labelsKey, sliceOf, subjectKey } from './subject.ts';
export { evaluateSums, stretchRuleOf, summingFor } from './sums/evaluate-sums.ts';
export { nothingBefore, type RunningSums, SumsStep } from './sums/running-sums.ts';
export { neededFor, summing, touchedBy } from './sums/summer.ts';
export { emptySums, type SliceSums, spliceSums, sumsWithin, wholeOf } from './sums/sums.ts';
export { readBound } from './time/bound.ts';
export * from './time/duration.ts';
export * from './time/period.ts';
export { DATE_ORDERS, isInstant, TIME_UNITS, type TimeOptions, TimeReader } from './time/reader.ts';
export { TimeZone } from './time/zone.ts';
export { Warnings } from './warnings.ts';
export { Turns, withPauses } from './turns.ts';
export { openParts, overridden, type Scope } from './timeline/overrides.ts';
export { timelineOfStretches } from './timeline/stretches.ts';
export { didYouMean } from './suggest.ts';
export { spliceStretches } from './timeline/splice-stretches.ts';
export {
  type Amounts,
  amountsPerUnit,
  bucketsOf,
  type Minutes,
  type Timeline,
  totalsOf,
  type Unit,
} from './timeline/timeline.ts';
