// How Grafana is to show each figure: its title, unit and digits.
import { isRatioParameter, STATUSES, VERDICTS } from '@availkit/core';
import type { FieldConfig } from './frame.ts';

const COLOURS = ['green', 'yellow', 'red'];

/** An alert can only compare numbers, so these are numbered from best to worst, and shown as words. */
const CODED: Record<string, readonly string[] | undefined> = { verdict: STATUSES, conformance: VERDICTS };

const IS_AVAILABILITY = /(^a|A)vailability$|Bound$|^target$|^coverage$|(^s|S)uccessRatio$/;

const UNITS: readonly (readonly [RegExp, string])[] = [
  [/Seconds$/, 's'],
  [/^credit/, 'percentunit'],
  [/[oO]ctetRate(Range)?$/, 'Bps'],
  [/[rR]ate(Range)?$/, 'pps'],
  [/^octets/, 'decbytes'],
];

export function configOf(parameter: string, values: readonly (number | null)[]): FieldConfig {
  const words = Object.hasOwn(CODED, parameter) ? CODED[parameter] : undefined;
  if (words) return { mappings: coloured(words, true) };
  if (IS_AVAILABILITY.test(parameter)) return { unit: 'percentunit', decimals: decimalsFor(values) };
  if (isRatioParameter(parameter)) return { unit: 'percentunit' };
  return { unit: UNITS.find(([pattern]) => pattern.test(parameter))?.[1] ?? 'locale' };
}

/** Value mappings for words that run from best to worst, or for their numbers. */
export function coloured(words: readonly string[], byCode = false): object[] {
  const entries = words.map((text, index) => [byCode ? index : text, { text, color: COLOURS[index], index }]);
  return [{ type: 'value', options: Object.fromEntries(entries) as object }];
}

const [FEWEST_DECIMALS, MOST_DECIMALS] = [3, 10];

/**
 * Grafana rounds to the nearest, which would show 99.8996% as 99.900%. With these decimals no value is rounded up to
 * one that ends in 0, so none seems to reach 100% or a target of fewer decimals.
 */
export function decimalsFor(availabilities: readonly (number | null)[]): number {
  const misleads = (decimals: number) => (value: number | null) => {
    const steps = 10 ** (decimals + 2);
    const shown = Math.round((value ?? 0) * steps);
    return shown % 10 === 0 && shown / steps > (value ?? 0);
  };
  let decimals = FEWEST_DECIMALS;
  while (decimals < MOST_DECIMALS && availabilities.some(misleads(decimals))) decimals++;
  return decimals;
}

/** For a line, on which only the highest value short of 100% needs such care. */
export function highestBelowOne(values: readonly (number | null)[]): number[] {
  return [
    values.reduce<number>((most, value) => (value !== null && value < 1 && value > most ? value : most), 0),
  ];
}
