import { formatList, InputError, quote, readAll } from '@availkit/sdk';
import { Unzip, UnzipInflate } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { LIMITS, tooLarge } from '../limits.ts';
import type { FormatContext } from '../row-notes.ts';
import { RowPacker } from '../row-packer.ts';
import type { Rows, Table } from '../table.ts';
import { findHeader, ROWS_SEARCHED_FOR_HEADER, twoTables } from './header.ts';

const MAC_EPOCH = Date.UTC(1904, 0, 1);
const ZIP_STEP = 1 << 14;
const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

export async function openXlsx(
  source: AsyncIterable<Uint8Array>,
  sheetName: string | undefined,
  context: FormatContext,
): Promise<Table> {
  const sheets = (await readSheets(source)).map(({ sheet, data }) => {
    const top = data.slice(0, ROWS_SEARCHED_FOR_HEADER).map(cellsOf);
    return { name: sheet, data, header: findHeader(top, context) };
  });
  const names = formatList(
    sheets.map(({ name }) => quote(name)),
    10,
  );
  const [chosen, second] = sheets
    .filter(({ name }) => sheetName === undefined || name.toLowerCase() === sheetName.toLowerCase())
    .sort((a, b) => b.header.score - a.header.score);
  if (!chosen) throw new InputError(`there is no sheet ${quote(sheetName ?? '')}. There are ${names}.`);
  if (second && context.countKnownNames(second.header.columns) >= 2) {
    throw new InputError(`more than one sheet holds a table. Choose from ${names} with --sheet NAME.`);
  }

  if (chosen.header.hasTableAbove) throw twoTables();
  const { columns, index: headerIndex } = chosen.header;
  const packer = new RowPacker(columns);
  function* blocks(): Iterable<Rows> {
    for (let index = headerIndex + 1; index < chosen.data.length; index++) {
      const cells = cellsOf(chosen.data[index]);
      const rows = cells.some((cell) => cell !== '') && packer.add(index + 1, cells);
      if (rows) yield rows;
    }
    yield packer.flush();
  }
  return { format: 'xlsx', columns, blocks: blocks(), placeName: 'row', unwanted: packer.unwanted };
}

async function readSheets(
  source: AsyncIterable<Uint8Array>,
): Promise<{ sheet: string; data: unknown[][] }[]> {
  const limit = LIMITS.unzippedWorkbookBytes;
  const bytes = await readAll(source, limit);
  const { names, size } = bytes ? measureZip(bytes, limit) : { names: [], size: Infinity };
  if (!bytes || size > limit) throw tooLarge('the workbook, unzipped,', limit, 'Save the sheet as CSV.');
  if (!names.some((name) => /(^|\/)workbook\.xml$/i.test(name))) {
    throw new InputError(
      'it is a zip archive, but no whole xlsx workbook. Unzip it, or save it as xlsx or CSV.',
    );
  }
  try {
    // Numbers stay text, so that a long id keeps every digit.
    return await readWorkbook(bytes, { parseNumber: (text: string) => text });
  } catch (error) {
    throw new InputError(
      `the workbook cannot be read (${(error as Error).message}). Save it again, or as CSV.`,
    );
  }
}

/** Inflates a little at a time and keeps none of it, since the sizes that a zip declares can lie. */
function measureZip(bytes: Buffer, limit: number): { names: string[]; size: number } {
  const found = { names: [] as string[], size: 0 };
  const unzip = new Unzip((entry) => {
    found.names.push(entry.name);
    entry.ondata = (error, data) => (found.size += error ? 0 : data.length);
    entry.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let from = 0; from < bytes.length && found.size <= limit; from += ZIP_STEP) {
      unzip.push(bytes.subarray(from, from + ZIP_STEP));
    }
  } catch {
    return { ...found, names: [] };
  }
  return found;
}

function cellsOf(row: unknown[]): string[] {
  return row.slice(0, LIMITS.columns).map((value) => {
    if (value instanceof Date) return dateText(value.getTime());
    return typeof value === 'string' ? value.trim() : typeof value === 'boolean' ? String(value) : '';
  });
}

/** A spreadsheet's dates have no zone, and its clocks and durations are dates just after its epoch. */
function dateText(wall: number): string {
  if (!Number.isFinite(wall)) return 'not a date';
  // A day number is a double, so 10:00:00 can come back a millisecond early.
  const rounded = (wall + 1) % 1000 === 0 ? wall + 1 : wall;
  const iso = new Date(rounded).toISOString();
  if (rounded >= Date.UTC(1905, 0, 1)) return iso.slice(0, -1).replace('T00:00:00.000', '');
  const epoch = rounded < MAC_EPOCH ? SPREADSHEET_EPOCH : MAC_EPOCH;
  return `${Math.floor((rounded - epoch) / 3_600_000)}${iso.slice(13, -1)}`;
}
