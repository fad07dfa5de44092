// When each record's call began, how long it held its circuit, and how long it was in conversation.
import { durationUnit, HOUR, MINUTE, SECOND, TimeReader } from '@availkit/sdk';
import {
  type FormatContext,
  isBlank,
  NumberReader,
  parseColumnName,
  readDuration,
  type Rows,
  type Table,
  TimeColumn,
  timeOptionsFor,
} from '@availkit/tables';
import type { Config } from './config.ts';
import type { Columns } from './layouts.ts';

const QUARTER = 15 * MINUTE;
/** Records are written as calls end. One that seems to end so long before the last is from an hour that came twice. */
const OUT_OF_ORDER = 5 * MINUTE;
const NO_TIME = /^[0 :./-]*$/;

/** Of a block. A row that cannot be read has no start. */
export class Timings {
  readonly start: Float64Array;
  readonly held: Float64Array;
  readonly conversation: Float64Array;
  readonly isAnswered: Uint8Array;

  constructor(capacity: number) {
    [this.start, this.held, this.conversation] = [0, 1, 2].map(() => new Float64Array(capacity));
    this.isAnswered = new Uint8Array(capacity);
  }
}

export class Times {
  readonly reader: TimeReader;
  readonly start: TimeColumn;
  readonly #answer: TimeColumn | undefined;
  readonly #end: TimeColumn | undefined;
  /** The start again, taking the later of a time that came twice. */
  readonly #laterStart: TimeColumn | undefined;
  readonly #columns: Columns;
  readonly #units: Record<number, number> = {};
  readonly #numbers: NumberReader;
  /** A spreadsheet saves times as it shows them, which is often to the minute. */
  readonly #lacksSeconds: boolean;
  /** By quarter-hour: how much later its second coming is, or 0. */
  readonly #shifts = new Map<number, number>();
  #latestEnd = -Infinity;

  constructor(table: Table, sample: Rows, columns: Columns, config: Config, { warn }: FormatContext) {
    const { timeZone, dateOrder, repeatedTime, timeUnit } = config;
    const texts = sample.texts(columns.start!);
    const options = timeOptionsFor(
      table.columns[columns.start!],
      texts,
      { timeZone, dateOrder, timeUnit },
      warn,
    );
    this.reader = new TimeReader({ ...options, repeatedTime: repeatedTime ?? 'earlier' });
    const columnAt = (column: number | undefined, reader = this.reader): TimeColumn | undefined =>
      column === undefined ? undefined : new TimeColumn(reader, column, columns.date);
    [this.start, this.#answer, this.#end] = [
      columnAt(columns.start)!,
      columnAt(columns.answer),
      columnAt(columns.end),
    ];
    if (options.timeZone !== undefined && !repeatedTime) {
      // Its order of day and month is whatever the first reader has learned by then.
      const { reader } = this;
      const later = {
        ...options,
        repeatedTime: 'later' as const,
        get dateOrder() {
          return reader.dateOrder;
        },
      };
      this.#laterStart = columnAt(columns.start, new TimeReader(later));
    }
    const timed = [columns.start, columns.answer, columns.end].filter((column) => column !== undefined);
    table.timeColumns = { columns: timed, unit: options.timeUnit };
    this.#columns = columns;
    for (const column of [columns.duration, columns.conversation].filter((each) => each !== undefined)) {
      this.#units[column] =
        durationUnit(config.durationUnit ?? '') ?? parseColumnName(table.columns[column]).unit ?? SECOND;
    }
    this.#numbers = new NumberReader(
      sample.texts(columns.duration ?? Infinity),
      undefined,
      table.pointMayGroup,
    );
    this.#lacksSeconds =
      texts.length > 0 &&
      texts.every((text) => /(?<![:\d])\d\d?:\d\d(?![:\d])/.test(text) && !/\d:\d\d:\d/.test(text));
    if (this.#lacksSeconds) {
      warn(
        'times-to-the-minute',
        'its times have no seconds, as if a spreadsheet had saved them. A call may be placed up to a minute early. Use the original if you can.',
      );
    }
  }

  read(rows: Rows, { start, held, conversation, isAnswered }: Timings, context: FormatContext): void {
    const columns = this.#columns;
    const [answers, ends] = [this.#answer, this.#end];
    for (const column of [this.start, answers, ends]) column?.load(rows);
    for (let row = 0; row < rows.count; row++) {
      const began = this.start.read(rows, row);
      const ended = ends ? this.#timeAfter(began, ends, columns.end!, rows, row) : NaN;
      const answered = answers ? this.#timeAfter(began, answers, columns.answer!, rows, row) : 0;
      const billed = this.#lengthIn(rows, row, columns.conversation);
      const length = this.#likelier(
        ended > 0 ? ended - began : NaN,
        this.#lengthIn(rows, row, columns.duration),
      );
      const shift = this.#laterStart && began >= 0 ? this.#shiftAt(began, rows, row, context) : 0;
      // With no column of lengths, a call from the first such hour into the second seems to end before it began.
      held[row] = length < 0 && shift > 0 ? length + shift : length;
      start[row] = began + (began + held[row] < this.#latestEnd - OUT_OF_ORDER ? shift : 0);
      isAnswered[row] = Number(answers ? answered > 0 : billed > 0);
      conversation[row] = Math.min(
        held[row],
        Math.max(
          0,
          this.#likelier(answered > 0 ? (ended > 0 ? ended : began + length) - answered : NaN, billed),
        ),
      );

      if (start[row] >= 0 && held[row] >= 0 && answered >= 0) {
        this.#latestEnd = Math.min(
          Math.max(this.#latestEnd, start[row] + held[row]),
          start[row] + held[row] + 2 * HOUR,
        );
        continue;
      }
      start[row] = NaN;
      if (!(began >= 0)) context.skipped.add(rows.place[row], 'is no time', this.start.text(rows, row));
      else if (!(answered >= 0)) context.skipped.add(rows.place[row], 'is no time', answers!.text(rows, row));
      else {
        context.skipped.add(
          rows.place[row],
          length < 0 ? 'it ends before it starts' : 'it has no end and no duration',
        );
      }
    }
  }

  /** The time stamps give a length, unless the clocks changed or a spreadsheet rounded them. */
  #likelier(ofStamps: number, written: number): number {
    if (Number.isNaN(written)) return ofStamps;
    const apart = Math.abs(ofStamps - written);
    const isOfClocks = Math.abs(apart - HOUR) <= SECOND || Math.abs(apart - HOUR / 2) <= SECOND;
    return this.#lacksSeconds || isOfClocks || !(ofStamps >= 0) ? written : ofStamps;
  }

  /** 0 where it is blank or all zeros. */
  #timeAfter(began: number, times: TimeColumn, column: number, rows: Rows, row: number): number {
    const cell = row * rows.width + column;
    if (rows.ends[cell] === rows.starts[cell]) return 0;
    const time = times.read(rows, row);
    // Beside a column of dates, a clock that is before the start is of the next day.
    if (time < began && this.#columns.date !== undefined) return times.readOnNextDay(rows, row) || time;
    if (time >= 0) return time;
    const text = rows.text(row, column);
    return isBlank(text) || NO_TIME.test(text) ? 0 : NaN;
  }

  #lengthIn(rows: Rows, row: number, column: number | undefined): number {
    if (column === undefined) return NaN;
    const { bytes } = rows;
    const start = rows.starts[row * rows.width + column];
    const end = rows.ends[row * rows.width + column];
    let count = 0;
    for (let at = start; at < end; at++) {
      const digit = bytes[at] - 0x30;
      if (digit >>> 0 > 9) return readDuration(rows.text(row, column), this.#units[column], this.#numbers);
      count = 10 * count + digit;
    }
    return end > start ? count * this.#units[column] : NaN;
  }

  #shiftAt(time: number, rows: Rows, row: number, { warn }: FormatContext): number {
    const quarter = Math.floor(time / QUARTER);
    let shift = this.#shifts.get(quarter);
    if (shift === undefined) {
      this.#shifts.set(quarter, (shift = this.#laterStart!.readAlone(rows, row) - time));
      if (shift > 0) {
        warn(
          'repeated-hour',
          'some calls are in an hour that came twice, as the clocks went back. They were placed by their order in the file, and may be an hour out.',
        );
      }
    }
    return shift;
  }
}
