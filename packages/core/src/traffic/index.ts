export { TRAFFIC_PARAMETERS, withTraffic } from './beside-availability.ts';
export { MEASUREMENT_TYPES, type MeasurementType } from './catalogue.ts';
export { LONGEST_CALL } from './count-calls.ts';
export { COUNT_NAMES } from './counts.ts';
export {
  type Measurement,
  MEASUREMENT,
  SCHEDULED_MEASUREMENT,
  type ScheduledMeasurement,
} from './measurement.ts';
export { type Bounds, Measurer, measureTraffic } from './measurer.ts';
export { accumulationPeriods, lastOutputTime } from './recording.ts';
export { exceptionsIn } from './remarks.ts';
export type * from './report.ts';
export { measurementOfTexts, type MeasurementTexts } from './texts.ts';
