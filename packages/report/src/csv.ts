import type { Report } from '@availkit/core';
import { printable } from './printable.ts';

type Cell = string | number | null | undefined;

/** One row for each result, as RFC 4180. Ratios run from 0 to 1, and an empty cell is "not known". */
export function renderCsv({ results }: Report): string {
  const labels = [...new Set(results.flatMap((result) => Object.keys(result.labels)))];
  const parameters = [...new Set(results.flatMap((result) => Object.keys(result.parameters)))];
  // Only where the names alone would not tell the rows apart.
  const isSliced = results.some(({ sliceOf }) => sliceOf !== results[0].sliceOf);
  const hasLimits = results.some(({ conformance }) => conformance);
  const header = [
    'subject',
    ...(isSliced ? ['sliceOf'] : []),
    ...labels.map((label) => `label.${label}`),
    ...['definition', 'settings', 'start', 'end', 'availability', 'lowerBound', 'upperBound'],
    ...['unit', 'good', 'bad', 'unknown', 'excluded'],
    ...(hasLimits ? ['conformance'] : []),
    ...parameters,
  ];
  const rows = results.map(
    ({ subject, definition, period, availability, bounds, totals, ...result }): Cell[] => [
      subject,
      ...(isSliced ? [result.sliceOf] : []),
      ...labels.map((label) => (Object.hasOwn(result.labels, label) ? result.labels[label] : null)),
      definition.name,
      Object.entries(definition.settings)
        .map(([name, value]) => `${name}=${value}`)
        .join(' '),
      ...[period.start, period.end, availability, ...bounds],
      ...[totals.unit, totals.good, totals.bad, totals.unknown, totals.excluded],
      ...(hasLimits ? [result.conformance?.verdict] : []),
      ...parameters.map((name) => result.parameters[name]),
    ],
  );
  return [header, ...rows].map((row) => `${row.map(field).join(',')}\r\n`).join('');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that begins like a formula, also after a semicolon that it takes as separator.
  const text = printable(cell).replace(/(^|;)(?=\s*[=+\-@])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
