// Setting what was recorded beside what was expected, and beside another recording.
import { exactTime, plural, quote, subjectKey } from '@availkit/core';
import { rowAsJson } from '../json-form/write.ts';
import type { Recorded } from './recording-sink.ts';

const MOST_SHOWN = 3;

type Line = Record<string, unknown>;

/** As a line of expected.jsonl. */
export function lineOf({ subject, ...row }: Recorded): Line {
  const line = rowAsJson(subject, row);
  const written = (time: unknown): unknown => (Number.isFinite(time) ? exactTime(time as number) : time);
  const labels = Object.keys(subject.labels).length > 0 ? subject.labels : undefined;
  return JSON.parse(
    JSON.stringify({ ...line, labels, time: written(line.time), end: written(line.end) }),
  ) as Line;
}

export const textOfRow = (row: Recorded): string => JSON.stringify(lineOf(row));

/** What `expected` leaves out is not compared. Times may be written in any zone, and numbers to 9 digits. */
export function fits(expected: unknown, actual: unknown): boolean {
  if (typeof expected === 'number' && typeof actual === 'number') {
    return (
      expected === actual ||
      (!Number.isInteger(expected) && Math.abs(expected - actual) <= 1e-8 * Math.abs(actual))
    );
  }
  if (typeof actual === 'string' && /^\d{4}-.*T.*Z$/.test(actual) && expected !== actual) {
    return new Date(expected as string).getTime() === Date.parse(actual);
  }
  if (typeof expected !== 'object' || expected === null) return expected === (actual ?? null);
  if (Array.isArray(expected) && (actual as unknown[] | undefined)?.length !== expected.length) return false;
  return Object.entries(expected).every(([key, value]) => fits(value, (actual as Line | undefined)?.[key]));
}

/** In any order. `noun` is what each is. */
export function differences(expected: readonly Line[], actual: readonly object[], noun: string): string[] {
  const extra = [...actual];
  // The most exacting choose first.
  const missing = expected
    .toSorted((a, b) => Object.keys(b).length - Object.keys(a).length)
    .filter((line) => {
      const place = extra.findIndex((each) => fits(line, each));
      return place < 0 || !extra.splice(place, 1);
    });
  const keys = missing.flatMap((line) => Object.keys(line));
  const brief = (line: object): string =>
    JSON.stringify(noun === 'result' ? only(line, ['subject', ...keys]) : line);
  const listed = (lines: readonly object[], what: string): string[] =>
    lines.length === 0
      ? []
      : [[`${plural(lines.length, noun)} ${what}:`, ...lines.slice(0, MOST_SHOWN).map(brief)].join('\n  ')];
  return [...listed(missing, 'expected, and missing'), ...listed(extra, 'not expected')];
}

function only(line: object, keys: readonly string[]): Line {
  return Object.fromEntries(Object.entries(line).filter(([key]) => keys.includes(key)));
}

/** What a host would count: exact repeats once, but for attempts with no id. */
export function totalsOf(rows: readonly Recorded[]): Map<string, number> {
  const totals = new Map<string, number>();
  const seen = new Set<string>();
  for (const row of rows) {
    const hasId = row.kind === 'attempt' && row.id! >= 0;
    const key = hasId ? `${subjectKey(row.subject)} ${row.time} ${row.id}` : textOfRow(row);
    if (seen.has(key) && (hasId || row.kind !== 'attempt')) continue;
    seen.add(key);
    const amounts: Record<string, number> =
      row.kind === 'attempt'
        ? { attempts: row.weight ?? 1 }
        : row.kind === 'transfer'
          ? { 'packets sent': row.sent ?? 0, 'packets received': row.received ?? 0 }
          : {};
    for (const [what, amount] of Object.entries(amounts)) {
      const name = `${what} of ${quote(row.subject.name)}`;
      totals.set(name, (totals.get(name) ?? 0) + amount);
    }
  }
  return totals;
}

/** A subject that has two different counts of packets for one instant, if any has. */
export function overlapIn(rows: readonly Recorded[]): string | undefined {
  const distinct = new Map(
    rows.flatMap((row) => (row.kind === 'transfer' ? [[textOfRow(row), row] as const] : [])),
  );
  const ends = new Map<string, number>();
  for (const { subject, time, end, sent, received, direction, roundTrip } of [...distinct.values()].sort(
    (a, b) => a.time - b.time,
  )) {
    if (sent === undefined && received === undefined) continue;
    const series = `${subjectKey(subject)} ${direction} ${roundTrip}`;
    if (time < (ends.get(series) ?? 0)) return subject.name;
    ends.set(series, end);
  }
  return undefined;
}
