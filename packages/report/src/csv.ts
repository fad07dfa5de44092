import type { AgreementVerdict, Report, Statement } from '@availkit/core';
import { printable } from './printable.ts';

type Cell = string | number | null | undefined;

const VERDICT_COLUMNS: Record<string, (verdict: AgreementVerdict) => Cell> = {
  agreement: ({ agreement }) => agreement,
  period: ({ period }) => period,
  verdict: ({ status }) => status,
  objectives: ({ objectives }) =>
    objectives.map(({ description, status }) => `${description}: ${status}`).join(' | '),
  credit: ({ credit }) => credit,
  creditAtMost: ({ creditAtMost }) => creditAtMost,
  budget: ({ budget }) => budget?.total,
  budgetUsed: ({ budget }) => budget?.used,
  budgetLeft: ({ budget }) => budget?.left,
  coverage: ({ coverage }) => coverage,
  exclusions: ({ exclusions }) =>
    exclusions.map(({ kind, start, end, seconds }) => `${kind} ${start}/${end} ${seconds}s`).join(' | '),
  corrections: ({ corrections }) =>
    corrections
      .map(({ id, start, end, as, revoked }) => `${id} ${start}/${end} ${revoked ? 'revoked' : as}`)
      .join(' | '),
};

/** One row for each result, as RFC 4180. Ratios run from 0 to 1, and an empty cell is "not known". */
export function renderCsv(report: Report | Statement): string {
  const { results } = report;
  const ofVerdicts = results.some(({ verdict }) => verdict) ? Object.entries(VERDICT_COLUMNS) : [];
  const issued = 'statement' in report ? report.statement : undefined;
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
    ...ofVerdicts.map(([name]) => name),
    ...(issued ? ['revision', 'issuedAt', 'evidenceSha256'] : []),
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
      ...ofVerdicts.map(([, cellOf]) => result.verdict && cellOf(result.verdict)),
      ...(issued ? [issued.revision, issued.issuedAt, issued.sha256] : []),
      ...parameters.map((name) => result.parameters[name]),
    ],
  );
  return csvOf([header, ...rows]);
}

export function csvOf(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(field).join(',')}\r\n`).join('');
}

function field(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that begins like a formula, also after a semicolon that it takes as separator.
  const text = printable(cell).replace(/(^|;)(?=\s*[=+\-@])/g, "$1'");
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
