// The `availkit/sdk` entry point. Our adapters import this and `availkit/capture`, and nothing else of ours, as a vendor's would.
export type {
  Attempt,
  AttemptBatch,
  Call,
  CallResult,
  CircuitCounts,
  Coded,
  CustomDefinition,
  DelaySummary,
  Direction,
  Labels,
  Level,
  Observation,
  Remark,
  Schema,
  Source,
  State,
  StateName,
  Stretch,
  Subject,
  TimeOptions,
  Transfer,
  TrialMeasures,
} from '@availkit/core';
export {
  attemptBatch,
  CALL_RESULTS,
  CIRCUIT_COUNTS,
  contradictionIn,
  defineDefinition,
  InputError,
  isInputError,
  NONE,
  Outcome,
  sliceOf,
  summariseDelays,
  TRANSFER_COUNTS,
} from '@availkit/core';
export {
  DATE_ORDERS,
  durationUnit,
  parseDuration,
  TIME_UNITS,
  TimeReader,
  toMilliseconds,
} from '@availkit/core';
export {
  type Counting,
  PacketCounter,
  PacketMatcher,
  type RepairRule,
  type SentPacket,
} from '@availkit/core';
export { DAY, HOUR, isInstant, MINUTE, SECOND } from '@availkit/core';
export { formatCount, formatDuration, formatList, plural, quote } from '@availkit/core';
export {
  type Adapter,
  type AdapterContext,
  defineAdapter,
  type Endpoint,
  type FileReader,
  type InputFile,
  type Latest,
  type Message,
  type Receipt,
  type Sink,
} from './adapter.ts';
export { peek, readAll, textOf } from './bytes.ts';
export { Checkpoints } from './checkpoints.ts';
export type { Clock } from './clock.ts';
export {
  betweenTicks,
  continuityOf,
  longestInterval,
  type Rise,
  riseOf,
  sequenceStep,
  type Uptime,
} from './counters.ts';
export { FailureRule } from './failure-rule.ts';
export { gunzipIfNeeded } from './gunzip.ts';
export { idOf } from './ids.ts';
export { JsonScanner, parseShallowJson } from './json.ts';
export { observationsFromJson } from './json-form/read.ts';
export { keepRunning, type Supervision } from './keep-running.ts';
export { definePlugin, type Plugin } from './plugin.ts';
export { backOff, every, untilAborted } from './schedule.ts';
export { endProcessGroup, environmentFor, logLines } from './processes.ts';
