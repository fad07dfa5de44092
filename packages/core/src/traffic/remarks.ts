// What stands out in a measurement's results.
import { formatList, quote } from '../format.ts';
import type { Remark } from '../report.ts';
import type { Measurement, Threshold } from './measurement.ts';
import type { MeasuredObject, TrafficException, TrafficReport } from './report.ts';

export const UNPLACED_OVERFLOW: Remark = {
  code: 'unplaced-overflow',
  message:
    'Some calls overflowed, and their records name no trunk group. In those periods the overflow of each group is not known, and its bids may be too few. They are under (none).',
};

/** A name that is mistyped would otherwise look like an object with no traffic. */
export function unmatchedNames(
  { exchanges = [], objects: listed = [], circuits }: Measurement,
  objects: readonly MeasuredObject[],
): Remark[] {
  const busy = objects.filter(
    ({ total: { parameters }, traffic }) => !traffic || parameters.bids !== 0 || parameters.erlangs !== 0,
  );
  const idle = new Set([
    ...exchanges.filter((name) => !objects.some(({ exchange }) => exchange === name)),
    ...[...listed, ...Object.keys(typeof circuits === 'object' ? circuits : {})].filter(
      (name) => !busy.some((each) => each.name === name),
    ),
  ]);
  const names = formatList([...idle].map(quote), 5);
  return idle.size > 0
    ? [
        {
          code: 'no-traffic',
          message: `There was no traffic of ${names}. If that is a surprise, check the name.`,
        },
      ]
    : [];
}

/** E.502 §7.1.2.2. A figure that is not known is no exception. */
export function exceptionsIn(
  { objects }: TrafficReport,
  thresholds: readonly Threshold[],
): TrafficException[] {
  return objects.flatMap(({ exchange, name, dataSets }) =>
    dataSets.flatMap(({ start, end, parameters }) =>
      thresholds.flatMap(({ indicator, above, below, minBids }) => {
        const value = parameters[indicator] ?? NaN;
        const isPast = value > (above ?? Infinity) || value < (below ?? -Infinity);
        return isPast && (parameters.bids ?? parameters.seizures ?? Infinity) >= minBids
          ? { exchange, object: name, start, end, indicator, value, above, below }
          : [];
      }),
    ),
  );
}
