// A row of a table of tests as a record.
import { durationUnit, type TestFigures, type TestRecord } from '@availkit/core';
import { isBlank, type NumberReader, parseColumnName, readDuration, type Rows } from '@availkit/tables';
import {
  FIGURES,
  judgedFigures,
  nameOf,
  rateUnitOf,
  readLinkFault,
  readResult,
  readYesOrNo,
  type Role,
  type Roles,
} from './test-columns.ts';

/** Why a row cannot be read. */
export interface Complaint {
  readonly complaint: string;
  readonly text?: string;
}

export function recordReader(
  roles: Roles,
  headers: readonly string[],
  numbers: NumberReader,
  toldUnit: string | undefined,
): (rows: Rows, row: number, time: number) => TestRecord | Complaint {
  const readers = Object.entries(FIGURES).flatMap(([name, [kind]]) => {
    const column = roles[name as Role];
    if (column === undefined) return [];
    const unit = toldUnit ? durationUnit(toldUnit) : parseColumnName(headers[column]).unit;
    const rateUnit = rateUnitOf(headers[column]);
    const read = {
      count: (text: string) => (Number.isInteger(numbers.readCount(text)) ? numbers.readCount(text) : NaN),
      duration: (text: string) => readDuration(text, unit, numbers),
      rate: (text: string) => (text.includes('%') ? NaN : numbers.read(text) * rateUnit),
      ratio: (text: string) => numbers.read(text) / (text.endsWith('%') ? 100 : 1),
    }[kind];
    return { name: name as keyof TestFigures, column, kind, read };
  });
  const judged = judgedFigures(roles);

  return (rows, row, time) => {
    let fault: Complaint | undefined;
    const cell = <Value>(
      column: number | undefined,
      read: (text: string) => Value | undefined,
      expected: string,
    ): Value | undefined => {
      const text = rows.text(row, column);
      if (isBlank(text)) return undefined;
      const value = read(text);
      if (value === undefined) fault ??= { complaint: `is not ${expected}`, text };
      return value;
    };
    const figures: Record<string, number> = {};
    for (const { name, column, kind, read } of readers) {
      const value = cell(
        column,
        (text) => [read(text)].find((number) => number >= 0),
        `a ${kind}, as ${nameOf(name)} must be`,
      );
      if (value !== undefined) figures[name] = value;
    }
    const result = cell(roles.result, readResult, 'pass, fail or excluded');
    const linkFault = cell(roles.linkFault, readLinkFault, 'inside, outside or none');
    const isTesterAtFault = cell(roles.testerFault, readYesOrNo, 'yes or no');
    // A test of a permanent circuit makes no calls.
    const madeCalls = figures.callAttempts > 0 || figures.callFailures > 0 || figures.callErrors > 0;
    const isIncomplete = judged.some((name) => !(name in figures) && (madeCalls || !name.startsWith('call')));
    const record = { time, result, figures, isTesterAtFault, isIncomplete };
    return fault ?? contradictionIn(figures) ?? (linkFault === 'none' ? record : { ...record, linkFault });
  };
}

function contradictionIn(figures: TestFigures): Complaint | undefined {
  const exceeds = (whole: number | undefined, ...parts: (number | undefined)[]): boolean =>
    parts.reduce((all: number, part) => all + (part ?? 0), 0) > (whole ?? Infinity);
  const isOdd = (inward = NaN, outward = NaN): boolean => outward < inward || (outward - inward) % 2 === 1;
  const complaint = Object.entries({
    'more calls failed than were attempted': exceeds(
      figures.callAttempts,
      figures.callFailures,
      figures.callErrors,
    ),
    'more bits were lost or errored than were sent': exceeds(
      figures.bitsSent,
      figures.bitsLost,
      figures.bitsErrored,
    ),
    'more frames were lost or errored than were sent': exceeds(
      figures.framesSent,
      figures.framesLost,
      figures.framesErrored,
    ),
    'the residual error ratio is above 1': exceeds(1, figures.residualErrorRatio),
    'the packets out are not the packets in and two for each event':
      isOdd(figures.resetPacketsIn, figures.resetPacketsOut) ||
      isOdd(figures.clearPacketsIn, figures.clearPacketsOut),
  }).find(([, holds]) => holds)?.[0];
  return complaint === undefined ? undefined : { complaint };
}
