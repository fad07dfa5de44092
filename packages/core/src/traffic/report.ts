// What is reported of traffic. Times are RFC 3339 in UTC, and hours of the day go by the report's zone.
import type { CallResult } from '../calls.ts';
import type { Parameters, Remark, Source } from '../report.ts';
import type { Labels } from '../subject.ts';

/** How the traffic of a period was spread. */
export interface TrafficProfile {
  /** `null` if no traffic was carried, or no whole hour was recorded. */
  busyHour: BusyHour | null;
  /** Each hour of the day that was recorded, over all the days. */
  byHour: { hour: number; bids: number; answered: number; failures: number; erlangs: number | null }[];
  /** Of the calls that were not answered, commonest first. `isFailure` if it counts against the service. */
  causes: { cause: string | null; result: CallResult; isFailure: boolean; calls: number }[];
}

export interface BusyHour {
  /** The time-consistent busy hour: when it begins, as 10:15, and its mean over the days. */
  from: string;
  erlangs: number;
  /** The mean of each whole day's own peak hour. */
  meanDailyPeakErlangs: number | null;
  /** The highest of all. */
  peak: { start: string; erlangs: number };
}

/** The results of an E.502 measurement. */
export interface TrafficReport {
  schema: 1;
  timeZone: string;
  /** Its number in E.502 §7.2, if one was asked for. */
  type: number | null;
  accumulationSeconds: number;
  objects: MeasuredObject[];
  sources: Source[];
  warnings: Remark[];
}

export interface MeasuredObject {
  exchange: string;
  /** The values of the labels that tell the objects apart. The exchange's own name, if it is the object. */
  name: string;
  labels: Labels;
  /** Of all the data sets. */
  total: DataSet;
  /** Only from call records. */
  traffic?: TrafficProfile;
  dataSets: DataSet[];
}

/** The results of one accumulation period. */
export interface DataSet {
  start: string;
  end: string;
  /** How much of it was recorded. */
  seconds: number;
  /** Set if that is not all of it. */
  partial?: true;
  /** Set while calls that began in it may not have ended, and so are not yet counted. */
  provisional?: true;
  parameters: Parameters;
}

/** A data set in which an indicator passed a threshold. */
export interface TrafficException {
  exchange: string;
  object: string;
  start: string;
  end: string;
  indicator: string;
  value: number;
  above?: number;
  below?: number;
}
