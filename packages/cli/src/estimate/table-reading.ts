// Works out from the header and the first rows how a table of tests is to be read.
import {
  formatList,
  type Labels,
  quote,
  type TestRecord,
  type TimeOptions,
  TimeReader,
} from '@availkit/core';
import {
  DateOrderWait,
  type FormatContext,
  NumberReader,
  type Rows,
  type Table,
  TimeColumn,
  timeOptionsFor,
  twoTables,
} from '@availkit/tables';
import { checkRoles, columnNamed, FIGURES, nameOf, type Roles } from './test-columns.ts';
import { recordReader } from './test-rows.ts';

export interface TableFlags extends TimeOptions {
  readonly content?: string;
  readonly definition?: string;
  readonly test?: string;
  readonly subject?: string;
  readonly by?: string[];
  readonly column?: Record<string, string>;
  readonly durationUnit?: string;
  readonly decimalMark?: 'point' | 'comma';
  readonly encoding?: string;
  readonly sheet?: string;
}

export interface Reading {
  readonly read: (rows: Rows) => void;
  readonly rows: () => number;
  readonly times: TimeReader;
  readonly dates: DateOrderWait;
  readonly columns: Record<string, string>;
}

export function startReading(
  table: Table,
  roles: Roles,
  sample: Rows,
  flags: TableFlags,
  context: FormatContext,
  keep: (labels: Labels, record: TestRecord) => void,
): Reading {
  const headers = [...table.columns];
  const { column: told = {}, by = [], decimalMark, durationUnit } = flags;
  checkRoles(roles, headers, told);
  const apart = by.length > 0 ? by.map((name) => columnNamed(headers, name)) : [roles.subject ?? []].flat();
  const used = [...Object.values(roles), ...apart];
  const warnOfUnused = (): void => {
    const unused = table.columns.filter((header, column) => header !== '' && !used.includes(column));
    if (unused.length === 0) return;
    context.warn(
      'unused-columns',
      `${formatList(unused.map(quote), 10)} played no part. To give a column one, pass --column ROLE=NAME.`,
    );
  };
  const times = new TimeReader(
    timeOptionsFor(headers[roles.time!], sample.texts(roles.time!), flags, context.warn),
  );
  const timeColumn = new TimeColumn(times, roles.time!, roles.date);
  const numeric = Object.entries(roles).flatMap(([role, column]) =>
    role in FIGURES ? sample.texts(column) : [],
  );
  const recordIn = recordReader(
    roles,
    headers,
    new NumberReader(numeric, decimalMark, table.pointMayGroup),
    durationUnit,
  );
  let count = 0;

  const read = (rows: Rows): void => {
    warnOfUnused();
    timeColumn.load(rows);
    for (let row = 0; row < rows.count; row++) {
      const time = timeColumn.read(rows, row);
      if (Number.isNaN(time)) {
        const cells = Array.from({ length: rows.width }, (_, column) => rows.text(row, column));
        if (context.isHeaderLike(cells)) throw twoTables();
        context.skipped.add(rows.place[row], 'is not a time', timeColumn.text(rows, row));
        continue;
      }
      const labels = Object.fromEntries(apart.map((column) => [headers[column], rows.text(row, column)]));
      const record = recordIn(rows, row, time);
      if ('complaint' in record) context.skipped.add(rows.place[row], record.complaint, record.text);
      else count++;
      // It may have been a failure, so it must not vanish.
      keep(labels, 'complaint' in record ? { time, result: 'undecided', figures: {} } : record);
    }
  };
  const columns = Object.fromEntries(
    Object.entries(roles).map(([role, column]) => [nameOf(role), headers[column]]),
  );
  return {
    read,
    rows: () => count,
    times,
    columns,
    dates: new DateOrderWait(times, () => [timeColumn], sample),
  };
}
