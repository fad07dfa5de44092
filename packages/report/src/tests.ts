// What is said of diagnostic tests.
import {
  type Certificate,
  formatCount,
  formatDuration,
  formatParameter,
  isRatioParameter,
  SECOND,
  TimeZone,
  titleOf,
} from '@availkit/core';
import { certificateBlocks } from './certificate.ts';
import { printable } from './printable.ts';
import { joinBlocks, Screen, type TerminalOptions } from './screen.ts';
import { type Table, tableOf } from './table.ts';
import type { Fact } from './wording.ts';

type Figures = Readonly<Record<string, number | string | boolean | null>>;

interface ShownReport {
  readonly at: string;
  readonly kind: string;
  readonly figures: Figures;
}

export interface ShownTest {
  readonly id: string;
  readonly category: string;
  readonly target?: string;
  readonly state: string;
  readonly outcome?: string;
  readonly cause?: string;
  readonly startsAt: string;
  readonly endedAt?: string;
  readonly figures: Figures;
  readonly reports: readonly ShownReport[];
  readonly warnings: readonly string[];
  readonly certificate?: Certificate;
}

/** Their names give their units. */
export function namedFacts(figures: Figures): Fact[] {
  return Object.entries(figures).flatMap(([name, value]) => {
    if (value === null) return [];
    if (typeof value === 'boolean') {
      return {
        label: titleOf(name).replace(/^Is (.)/, (_, first: string) => first.toUpperCase()),
        value: value ? 'yes' : 'no',
      };
    }
    if (typeof value === 'string') {
      return { label: titleOf(name), value: value.replaceAll('\r', '\\r').replaceAll('\n', '\\n') };
    }
    const hasUnit = /(Seconds|BitsPerSecond)$/.test(name) || isRatioParameter(name);
    const plain = Math.abs(value) < 1 ? String(Number(value.toPrecision(3))) : formatCount(value);
    return { label: titleOf(name), value: hasUnit ? formatParameter(name, value) : plain };
  });
}

const inOneLine = (figures: Figures): string =>
  namedFacts(figures)
    .map(({ label, value }) =>
      /^(Category|Target|Outcome|Cause|Status|Phase|State|Advice|Service|Step)$/.test(label)
        ? value
        : `${label.toLowerCase()} ${value}`,
    )
    .join(', ');

export const titleOfTest = ({ category, target }: ShownTest): string =>
  target ? `${category} ${target}` : category;

export function describeTestReport({ kind, figures }: ShownReport): string {
  return kind in figures ? inOneLine(figures) : `${kind}: ${inOneLine(figures)}`;
}

export function testFacts({ figures, startsAt, endedAt }: ShownTest): Fact[] {
  const took = Date.parse(endedAt ?? '') - Date.parse(startsAt);
  return namedFacts({ ...figures, tookSeconds: took >= 0 ? took / SECOND : null });
}

export function testReportTable({ reports, startsAt }: ShownTest): Table {
  if (reports.length > 0 && reports.every(({ kind }) => kind === 'interval')) return intervalTable(reports);
  return tableOf(reports, [
    ['After', true, ({ at }) => formatDuration(Math.max(0, Date.parse(at) - Date.parse(startsAt)) / SECOND)],
    ['Report', false, describeTestReport],
  ]);
}

/** Of reports that all have the same figures. */
function intervalTable(reports: readonly ShownReport[]): Table {
  const cell = (name: string, { figures }: ShownReport): string =>
    namedFacts({ [name]: figures[name] }).at(0)?.value ?? '–';
  const names = Object.keys(reports[0].figures);
  return tableOf(
    reports,
    names.map((name) => [
      titleOf(name),
      typeof reports[0].figures[name] !== 'string',
      (report) => cell(name, report),
    ]),
  );
}

export function testTable(tests: readonly ShownTest[], zone: TimeZone): Table {
  return tableOf(tests, [
    ['Id', false, ({ id }) => id],
    ['Start', false, ({ startsAt }) => zone.format(Math.floor(Date.parse(startsAt) / SECOND) * SECOND)],
    ['Test', false, titleOfTest],
    [
      'Outcome',
      false,
      ({ outcome, state, figures: { faultAt } }) => (faultAt ? `${outcome}: ${faultAt}` : (outcome ?? state)),
    ],
    ['Cause', false, ({ cause = '' }) => cause],
  ]);
}

export function renderTest(test: ShownTest, options: TerminalOptions, zone = new TimeZone('UTC')): string {
  const screen = new Screen(options);
  const { outcome, state, cause } = test;
  const colour =
    outcome === 'pass' ? 'green' : outcome === 'fail' || outcome === 'timed-out' ? 'red' : 'yellow';
  return joinBlocks([
    [
      `${screen.paint('bold', printable(titleOfTest(test)))}  ${screen.paint(colour, printable(outcome ?? state))}`,
      ...(cause && cause !== 'timed out' ? screen.wrap(cause, '') : []),
    ],
    ...(test.certificate
      ? certificateBlocks(test.certificate, screen, zone)
      : [screen.facts(testFacts(test)), screen.table(testReportTable(test))]),
  ]);
}
