// Tables and logs as blocks of cells, for the adapters that read them.
export { CodedColumn } from './cells/coded-column.ts';
export { DateOrderWait } from './cells/date-order.ts';
export { readDuration } from './cells/durations.ts';
export { columnOf, Interner, type Texts } from './cells/interner.ts';
export { isNumber, NumberReader } from './cells/numbers.ts';
export { TimeColumn, timeOptionsFor } from './cells/time-column.ts';
export { type ColumnName, isDatum, parseColumnName, plainName } from './column-names.ts';
export { nameAfter } from './file-names.ts';
export { twoTables } from './formats/header.ts';
export { isTable, openTable } from './formats/open-table.ts';
export {
  type FormatContext,
  formatContextFor,
  type HeaderRules,
  naming,
  reportRows,
  RowNotes,
  warnIfZoneAssumed,
} from './row-notes.ts';
export { isBlank, Rows, type Table } from './table.ts';
