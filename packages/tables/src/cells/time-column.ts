import { DAY, type TimeOptions, TimeReader } from '@availkit/sdk';
import { parseColumnName } from '../column-names.ts';
import type { Rows } from '../table.ts';
import { QuickTimeReader } from './quick-time.ts';

const CLOCK_ALONE = /^\d\d?(:\d\d| ?[ap]\.?m\b)/i;
const CLOCK_AFTER_DATE = /[T ,]+\d\d?:\d\d.*/;
const HOUR_ALONE = /^[012]?\d$/;
const OPEN_DATE = /^(?:[a-z]+\.?,? )?\d\d?[-/] ?\d\d?[-/]/i;
/** As a spreadsheet's day numbers these are 1970 to 2118; as epoch seconds, the first day of 1970. */
const DAY_NUMBERS = { from: 25_569, to: 80_000 };

/** A column of instants, or a column of clocks with one of dates beside it. */
export class TimeColumn {
  readonly #column: number;
  readonly #dateColumn: number | undefined;
  readonly #holdsHours: boolean;
  readonly #reader: TimeReader;
  readonly #quick: QuickTimeReader;
  #times = new Float64Array(0);
  #lastText = '';
  #lastTime = NaN;

  constructor(reader: TimeReader, column: number, dateColumn?: number, holdsHours = false) {
    this.#holdsHours = holdsHours;
    this.#reader = reader;
    this.#quick = new QuickTimeReader(reader);
    this.#column = column;
    this.#dateColumn = dateColumn;
  }

  /** Takes a first look at a whole block. Call it before `read`. */
  load(rows: Rows): void {
    if (rows.count > this.#times.length) this.#times = new Float64Array(2 * rows.count);
    const known = rows.quickTimes?.get(this.#column);
    if (known) this.#times.set(known.subarray(0, rows.count));
    else this.#quick.readAll(rows, this.#column, this.#times);
  }

  /** Copies the loaded block's instants to `target`, if the first look settled every one. */
  copyIfAllQuick({ count }: Rows, target: Float64Array): boolean {
    const times = this.#times;
    for (let row = 0; row < count; row++) if (!(times[row] >= 0)) return false;
    target.set(times.subarray(0, count));
    return true;
  }

  /** Epoch milliseconds, or NaN. */
  read(rows: Rows, row: number): number {
    const time = this.#times[row];
    return time >= 0 ? time : this.#readSlowly(rows, row, -time);
  }

  /** As `read`, for a block that was not loaded. */
  readAlone(rows: Rows, row: number): number {
    return this.#readSlowly(rows, row, NaN);
  }

  text(rows: Rows, row: number): string {
    // Spreadsheet users put a quote before a value to keep it text.
    const text = rows.text(row, this.#column).replace(/^'/, '');
    const clock = this.#holdsHours && HOUR_ALONE.test(text) ? `${text}:00` : text;
    if (this.#dateColumn === undefined || !CLOCK_ALONE.test(clock)) return text;
    return `${rows.text(row, this.#dateColumn).replace(CLOCK_AFTER_DATE, '')} ${clock}`;
  }

  /** False for a date alone. */
  hasClock(rows: Rows, row: number): boolean {
    return /\d:\d|\d ?[ap]\.?m|^\d+[.,]\d+$|\d{9}|\dT\d|^\d{1,4}$/i.test(this.text(rows, row));
  }

  /** For the end of an outage that is written as a clock alone, and so may fall on the day after. */
  readOnNextDay(rows: Rows, row: number): number {
    if (!CLOCK_ALONE.test(rows.text(row, this.#column))) return NaN;
    const wall = new TimeReader({
      ...this.#reader.options,
      timeZone: 'UTC',
      dateOrder: this.#reader.dateOrder,
    });
    return this.#reader.fromWall(wall.read(this.text(rows, row)) + DAY);
  }

  /** Lets the reader learn from these rows whether day or month comes first. True if some date leaves that open. */
  hasAmbiguousDates(rows: Rows): boolean {
    let found = false;
    for (let row = 0; row < rows.count && !this.#reader.dateOrder; row++) {
      const text = this.text(rows, row);
      if (OPEN_DATE.test(text) && this.#reader.isAmbiguous(text)) found = true;
    }
    return found;
  }

  mayHaveAmbiguousDates(sample: Rows): boolean {
    return Array.from({ length: sample.count }, (_, row) => this.text(sample, row)).some((text) =>
      OPEN_DATE.test(text),
    );
  }

  #readSlowly(rows: Rows, row: number, wall: number): number {
    if (wall >= 0) return this.#reader.fromWall(wall);
    const text = this.text(rows, row);
    if (text !== this.#lastText) this.#lastTime = this.#reader.read(text);
    this.#lastText = text;
    return this.#lastTime;
  }
}

/** Adds to the user's options what the column's header and first values show. */
export function timeOptionsFor(
  header: string,
  values: readonly string[],
  asked: TimeOptions,
  warn: (code: string, message: string) => void,
): TimeOptions {
  const { zone, unit } = parseColumnName(header);
  const options = { ...asked, timeZone: zone ?? asked.timeZone };
  const numbers = values
    .filter((text) => /^\d+([.,]\d+)?$/.test(text))
    .map((text) => Number(text.replace(',', '.')));
  if (asked.timeUnit || numbers.length === 0 || numbers.some((value) => value >= 1e7)) return options;
  if (unit === 1000 || unit === 1) return { ...options, timeUnit: unit === 1 ? 'ms' : 's' };

  const areDays = numbers.every((value) => value >= DAY_NUMBERS.from && value < DAY_NUMBERS.to);
  if (areDays ? numbers.every(Number.isInteger) : numbers.length > values.length / 2) {
    warn(
      'assumed-time-unit',
      `the times are small numbers, and were read as ${areDays ? "a spreadsheet's days" : 'seconds since 1970'}. ` +
        'If they are not, pass --time-unit.',
    );
  }
  return areDays ? { ...options, timeUnit: 'days' } : options;
}
