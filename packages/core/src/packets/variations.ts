import { sum } from '../numbers.ts';

/**
 * The delay variation of each packet, in each form that ITU-T Y.1540 has. For the first four, `values` are delays in the
 * order of sending, with `null` for a lost packet: 2-point variation from the least, the first or the mean (§6.2.4), and
 * inter-packet variation (II.2). With a nominal `spacing` they are times of arrival: 1-point variation (II.3), in which
 * early is positive.
 */
export function delayVariations(
  values: readonly (number | null)[],
  from: 'least' | 'first' | 'mean' | 'previous' | { readonly spacing: number },
): (number | null)[] {
  const known = values.filter((value) => value !== null);
  const first = values.indexOf(known[0]);
  if (typeof from === 'object') {
    return values.map((time, place) =>
      time === null ? null : (place - first) * from.spacing - (time - known[0]),
    );
  }
  const fixed = {
    least: known.reduce((least, value) => Math.min(least, value), Infinity),
    first: known[0],
    mean: sum(known) / known.length,
  };
  return values.map((value, place) => {
    const reference = from === 'previous' ? (values[place - 1] ?? null) : fixed[from];
    return value === null || reference === null ? null : value - reference;
  });
}
