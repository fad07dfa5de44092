import { InputError } from './errors.ts';
import { formatCount } from './format.ts';

export const LIMITS = {
  /** Instants run from 1970 to the end of 2199. */
  endOfTime: Date.UTC(2200, 0, 1),
  periodYears: 30,
  /** How far ahead of a host's clock evidence may be, in milliseconds. It allows for a clock that is a little wrong. */
  furthestAhead: 10 * 60_000,
  subjects: 100_000,
  /** Of one subject, or one slice. */
  labels: 64,
  /** User-uptime packs a slice's number into 14 bits. */
  slices: 10_000,
  /** Distinct users or causes of one subject, and distinct pairs of user and slice. */
  distinctValues: 10_000_000,
  /** States, levels and transfers are held in memory. Attempts are not, and have no limit. */
  heldObservations: 5_000_000,
  /** Of one traffic measurement: its objects times its accumulation periods. */
  dataSets: 250_000,
  /** In one answer to Grafana: values; outages or the like; and subjects that are judged afresh in each step. */
  framePoints: 2_000_000,
  frameEvents: 10_000,
  followedSubjects: 500,
} as const;

export function tooMany(what: string, limit: number, cure: string): InputError {
  return new InputError(`There are more than ${formatCount(limit)} ${what}, which is the limit. ${cure}`);
}
