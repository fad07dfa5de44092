import { availableParallelism } from 'node:os';
import { InputError, quote } from '@availkit/sdk';
import { LIMITS } from '../limits.ts';
import { type FormatContext, RowNotes } from '../row-notes.ts';
import type { Rows, Table } from '../table.ts';
import { CsvScanner } from './csv-scanner.ts';
import { findHeader, type Header, ROWS_SEARCHED_FOR_HEADER, twoTables } from './header.ts';
import { ScanAhead } from './scan-ahead.ts';

const DELIMITERS = [',', ';', '\t', '|'];

const BYTES_WORTH_A_THREAD = 8 << 20;

interface Dialect extends Header {
  readonly delimiter: string;
  readonly firstDataLine: number;
}

export function openCsv(head: string, lines: AsyncIterable<Buffer>, context: FormatContext): Table {
  const headLines = head.split('\n');
  const sample = Buffer.from(`${headLines.slice(0, 3 * ROWS_SEARCHED_FOR_HEADER).join('\n')}\n`);
  const { delimiter, columns, firstDataLine, hasTableAbove } = DELIMITERS.map((each) =>
    dialectOf(sample, each, context),
  ).reduce((best, each) => (each.score > best.score ? each : best));
  if (hasTableAbove) throw twoTables();
  if (columns.length < 2) {
    const first = headLines.find((line) => line.trim() !== '')?.trim();
    throw new InputError(
      first === undefined
        ? 'it is blank. Check the export.'
        : `it is neither a table nor a log that availkit knows; it begins ${quote(first)}. A table needs ` +
            `2 to ${LIMITS.columns} columns, separated by commas, semicolons, tabs or bars, on lines of at most 1 MiB.`,
    );
  }

  async function* blocks(): AsyncIterable<Rows> {
    const scanner = new CsvScanner(delimiter.charCodeAt(0), columns.length, context.skipped);
    let ahead: ScanAhead | undefined;
    let size = 0;
    try {
      for await (const chunk of lines) {
        yield* ahead?.scan(chunk) ?? scanner.scan(chunk, firstDataLine);
        size += chunk.length;
        if (ahead || size < BYTES_WORTH_A_THREAD || availableParallelism() < 2) continue;
        const settings = {
          delimiter: delimiter.charCodeAt(0),
          width: columns.length,
          timeColumns: table.timeColumns,
          unwanted: table.unwanted,
        };
        ahead = new ScanAhead(scanner, settings);
      }
      yield* ahead?.drain() ?? [];
    } finally {
      await ahead?.stop();
    }
    yield* scanner.finish();
    if (scanner.swallowing.count > 0) {
      const where = scanner.swallowing.describe('line');
      context.warn(
        'stray-quotes',
        `some rows may have been read as part of a field (${where}). Look for a stray quote.`,
      );
    }
  }
  const table: Table = {
    format: delimiter === '\t' ? 'tsv' : 'csv',
    columns,
    blocks: blocks(),
    placeName: 'line',
    unwanted: new Set(),
    pointMayGroup: delimiter === ';' ? 'always' : delimiter === ',' ? undefined : 'in counts',
  };
  return table;
}

function dialectOf(sample: Buffer, delimiter: string, context: FormatContext): Dialect {
  const records: { cells: string[]; line: number }[] = [];
  const scanner = new CsvScanner(delimiter.charCodeAt(0), LIMITS.columns, new RowNotes());
  for (const rows of scanner.scan(Buffer.from(sample))) {
    for (let row = 0; row < rows.count && records.length < ROWS_SEARCHED_FOR_HEADER; row++) {
      const cells = Array.from({ length: rows.filled[row] }, (_, column) => rows.text(row, column));
      records.push({ cells, line: rows.place[row] });
    }
  }
  const header = findHeader(
    records.map(({ cells }) => cells),
    context,
  );
  const headerLines = header.columns.join('').split('\n').length;
  return {
    ...header,
    delimiter,
    firstDataLine: header.index < 0 ? 1 : records[header.index].line + headerLines,
  };
}
