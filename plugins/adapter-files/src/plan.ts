import { type AdapterContext, durationUnit, quote, TimeReader } from '@availkit/sdk';
import {
  type FormatContext,
  NumberReader,
  parseColumnName,
  plainName,
  type Rows,
  type Table,
  TimeColumn,
  timeOptionsFor,
} from '@availkit/tables';
import { NUMERIC_ROLES } from './circuits/roles.ts';
import type { Config } from './config.ts';
import type { Reading } from './content/content.ts';
import { Columns } from './mapping/columns.ts';
import { type Mapping, mapTable, OPTIONAL_ROLES } from './mapping/mapping.ts';

export interface Plan extends Reading {
  /** The readers of the columns of times; more than one only if their headers name different zones. */
  readonly timeReaders: readonly TimeReader[];
  /** Gives roles to columns that have appeared since the last call. */
  readonly adoptNewColumns: (rows: Rows) => void;
}

/** Works out from the header and the first rows how a table is to be read. */
export function planReading(
  table: Table,
  sample: Rows,
  { subject, together }: Pick<Reading, 'subject' | 'together'>,
  { config, sink }: AdapterContext<Config>,
  { skipped, warn }: FormatContext,
): Plan {
  const columns = new Columns(table.columns, config.columns, sample);
  const mapping = mapTable(columns, config);
  const { roles } = mapping;

  const timeValues = [roles.time, roles.end].flatMap((column) =>
    column === undefined ? [] : columns.values(column),
  );
  const holdsHours = roles.date !== undefined && plainName(table.columns[roles.time!]) === 'hour';
  const options = timeOptionsFor(table.columns[roles.time!], holdsHours ? [] : timeValues, config, warn);
  warnOfDoubts(columns, mapping, config, warn);
  table.timeColumns = { columns: [roles.time!], unit: options.timeUnit };
  if (config.contract && mapping.content !== 'frames') {
    warn('contract-not-used', `--contract applies to a list of frames, and it holds ${mapping.content}.`);
  }
  const timeReaders = [new TimeReader(options)];
  let endTime: TimeColumn | undefined;
  const endTimeIn = (column: number): TimeColumn => {
    const header = table.columns[column];
    const { zone = /local/i.test(header) ? config.timeZone : options.timeZone } = parseColumnName(header);
    if (zone !== options.timeZone) timeReaders.push(new TimeReader({ ...options, timeZone: zone }));
    return new TimeColumn(timeReaders.at(-1)!, column, roles.endDate ?? roles.date ?? roles.time);
  };

  const numeric = [
    roles.duration,
    roles.latency,
    roles.good,
    roles.bad,
    roles.total,
    roles.weight,
    roles.value,
    ...NUMERIC_ROLES.map((role) => roles[role]),
  ];
  const numberSample = numeric.flatMap((column) => (column === undefined ? [] : columns.values(column)));
  const units = new Map<number, number | undefined>();

  let knownColumns = 0;
  const adoptNewColumns = (rows: Rows): void => {
    if (rows.width === knownColumns) return;
    const later = new Columns(table.columns, config.columns, rows);
    for (const role of knownColumns > 0 ? OPTIONAL_ROLES[mapping.content] : []) {
      const column = later.inRole(role);
      if (column === undefined || column < knownColumns) continue;
      if (roles[role] === undefined) roles[role] = column;
      else {
        warn(
          'late-column',
          `"${table.columns[column]}" appears late and was not used. If it is the ${role}, say so with --column.`,
        );
      }
    }
    const wanted = [...Object.values(roles), ...mapping.by.values()];
    for (; knownColumns < rows.width; knownColumns++) {
      if (!wanted.includes(knownColumns)) table.unwanted?.add(knownColumns);
    }
  };
  adoptNewColumns(sample);

  return {
    table,
    mapping,
    subject,
    together,
    config,
    sink,
    skipped,
    warn,
    timeReaders,
    adoptNewColumns,
    time: new TimeColumn(timeReaders[0], roles.time!, roles.date, holdsHours),
    endTime: () => (roles.end === undefined ? undefined : (endTime ??= endTimeIn(roles.end))),
    numbers: new NumberReader(numberSample, config.decimalMark, table.pointMayGroup),
    unitOf(column) {
      if (!units.has(column)) {
        const { unit, whole } = parseColumnName(table.columns[column]);
        // nginx's $request_time is in seconds.
        const implied = unit ?? table.durationUnit ?? (whole === 'requesttime' ? 1000 : undefined);
        units.set(column, config.durationUnit ? durationUnit(config.durationUnit) : implied);
      }
      return units.get(column);
    },
  };
}

/** Readings that are likely right, but that the file itself gives a reason to question. */
function warnOfDoubts(
  columns: Columns,
  { roles }: Mapping,
  config: Config,
  warn: FormatContext['warn'],
): void {
  const timeHeader = columns.header(roles.time!);
  const zoneColumn = columns.named('timezone') ?? columns.named('tz');
  const headerNamesAZone = /\((?!GMT)[A-Z]{1,4}T\)/.test(timeHeader);
  if (
    (zoneColumn !== undefined || headerNamesAZone) &&
    !/(Z|[+-]\d\d:?\d\d|^\d{9,})$/.test(columns.values(roles.time!)[0] ?? '')
  ) {
    const where = quote(zoneColumn === undefined ? timeHeader : columns.header(zoneColumn));
    warn(
      'zone-not-used',
      `the zone in ${where} was not used; times with none were read in ${config.timeZone ?? 'UTC'}.`,
    );
  }
  if (
    roles.state === undefined ||
    columns.isGiven('state') ||
    plainName(columns.header(roles.state)) !== 'state'
  ) {
    return;
  }
  if (columns.values(roles.state).some((text) => text === '0' || text === '1')) {
    warn(
      'assumed-one-is-up',
      'a state of 1 was read as up and 0 as down. If it is the other way, pass --column down=state.',
    );
  }
}
