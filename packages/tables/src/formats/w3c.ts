import { LIMITS } from '../limits.ts';
import type { FormatContext } from '../row-notes.ts';
import { GrowingColumns } from '../row-packer.ts';
import type { Table } from '../table.ts';
import { lineTable } from './line-table.ts';

const FIELDS = /^#Fields:\s*/i;

export function isW3c(firstLines: readonly string[]): boolean {
  return firstLines.some((line) => FIELDS.test(line));
}

/** The W3C extended log of IIS and CloudFront. Its fields can change at any directive, and its times are in UTC. */
export function openW3c(head: string, chunks: AsyncIterable<Buffer>, context: FormatContext): Table {
  const columns = new GrowingColumns();
  const timestamp = columns.indexOf('timestamp', LIMITS.columns)!;
  let names: string[] = [];
  let indexes: (number | undefined)[] = [];
  // The draft gives time-taken in seconds; IIS writes milliseconds.
  const durationUnit = /^#Software: Microsoft/im.test(head) ? 1 : head.includes('x-edge-') ? 1000 : undefined;

  return lineTable(
    { format: 'w3c', columns: columns.names, durationUnit },
    chunks,
    context,
    (line, number) => {
      if (FIELDS.test(line)) {
        names = line.replace(FIELDS, '').toLowerCase().split(/\s+/);
        indexes = names.map((name) => columns.indexOf(name, LIMITS.columns));
      }
      if (line.startsWith('#')) return undefined;
      const values = line.split(line.includes('\t') ? '\t' : / +/);
      if (values.length !== names.length) {
        return void context.skipped.add(number, 'it does not match #Fields');
      }
      const cells: string[] = [];
      indexes.forEach((column, field) => column === undefined || (cells[column] = values[field]));
      cells[timestamp] = `${values[names.indexOf('date')] ?? ''}T${values[names.indexOf('time')] ?? ''}Z`;
      return cells;
    },
  );
}
