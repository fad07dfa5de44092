import { HOUR, isInputError, isInstant, MINUTE, plural } from '@availkit/sdk';
import { isBlank, readDuration, RowNotes, type Rows } from '@availkit/tables';
import type { Reading } from './content.ts';

/** A word, or the last day of 9999, which databases write for "no end". */
const STILL_OPEN =
  /^(ongoing|open|active|unresolved|in progress|now|present)$|^(9999\D12\D31|31\D12\D9999|12\D31\D9999)(?!\d)/i;

/** Where an outage ends: at its end, else after its duration. It notes the rows that deserve a second look. */
export class OutageEnds {
  readonly #reading: Reading;
  readonly #disagreeing = new RowNotes();
  readonly #overnight = new RowNotes();

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Infinity if it is said to be going on; `undefined` if the row had to be skipped. */
  read(rows: Rows, row: number, start: number): number | 'blank' | undefined {
    const { mapping, skipped, config } = this.#reading;
    const { roles } = mapping;
    const place = rows.place[row];
    const [endText, durationText] = [rows.text(row, roles.end), rows.text(row, roles.duration)];
    if (STILL_OPEN.test(isBlank(endText) ? durationText : endText)) return Infinity;

    const end = isBlank(endText) ? NaN : this.#writtenEnd(rows, row, start);
    if (end < start) return void skipped.add(place, 'is before the start', endText);
    const isExact = end >= start && (isBlank(durationText) || this.#reading.endTime()!.hasClock(rows, row));
    if (isExact) {
      this.#compare(place, end - start, durationText);
      return end;
    }
    if (!isBlank(durationText)) {
      const length = this.#duration(durationText);
      return isInstant(start + length)
        ? start + length
        : void skipped.add(place, 'is not a duration', durationText);
    }
    if (!isBlank(endText)) return void skipped.add(place, 'is not a time', endText);
    if (rows.filled[row] <= (roles.end ?? roles.duration!)) {
      return void skipped.add(place, 'it stops before its end');
    }
    return config.ongoing ? Infinity : 'blank';
  }

  report(): void {
    const advice = 'To go by the durations, pass --column end= with no name.';
    warnOfRows(
      this.#reading,
      this.#disagreeing,
      'end-and-duration-differ',
      'had an end and a duration that disagree; the end was used',
      advice,
    );
    warnOfRows(
      this.#reading,
      this.#overnight,
      'ends-on-next-day',
      'ended on the next day, over 12 hours on',
      'Is AM or PM missing?',
    );
  }

  #writtenEnd(rows: Rows, row: number, start: number): number {
    const column = this.#reading.endTime()!;
    const sameDay = column.read(rows, row);
    const nextDay =
      sameDay < start && this.#reading.mapping.roles.endDate === undefined
        ? column.readOnNextDay(rows, row)
        : NaN;
    if (nextDay - start > 12 * HOUR) {
      this.#overnight.add(rows.place[row], 'is its end', column.text(rows, row));
    }
    return Number.isNaN(nextDay) ? sameDay : nextDay;
  }

  #duration(text: string): number {
    const { mapping, unitOf, numbers } = this.#reading;
    return readDuration(text, unitOf(mapping.roles.duration!), numbers);
  }

  /** Allows for rounding. A duration that would need a flag to be read is not needed here, and is let be. */
  #compare(place: number, length: number, durationText: string): void {
    if (isBlank(durationText)) return;
    const slack = Math.max(
      MINUTE,
      length / 100,
      this.#reading.unitOf(this.#reading.mapping.roles.duration!) ?? 0,
    );
    try {
      if (Math.abs(this.#duration(durationText) - length) > slack) {
        this.#disagreeing.add(place, 'is its duration', durationText);
      }
    } catch (error) {
      if (!isInputError(error)) throw error;
    }
  }
}

export function warnOfRows(
  { warn, table }: Reading,
  notes: RowNotes,
  code: string,
  effect: string,
  advice = '',
): void {
  if (notes.count > 0) {
    warn(
      code,
      `${plural(notes.count, 'row')} ${effect} (${notes.describe(table.placeName)}). ${advice}`.trim(),
    );
  }
}
