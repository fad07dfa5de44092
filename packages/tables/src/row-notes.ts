import {
  type AdapterContext,
  formatCount,
  formatList,
  InputError,
  isInputError,
  plural,
  quote,
  type TimeReader,
} from '@availkit/sdk';

const EXAMPLES = 5;

/** Counts the rows that something is the matter with, and keeps the first few as examples. */
export class RowNotes {
  count = 0;
  readonly #first: { place: number; reason: string }[] = [];

  readonly #before: number;

  /** `before` is added to each place. */
  constructor(before = 0) {
    this.#before = before;
  }

  /** The reason is `text`, quoted, followed by `complaint`; it is put together only if it will be shown. */
  add(own: number, complaint: string, text?: string): void {
    const place = this.#before + own;
    this.count++;
    if (this.#first.length === EXAMPLES && place > this.#first[EXAMPLES - 1].place) return;
    this.#first.push({ place, reason: text === undefined ? complaint : `${quote(text)} ${complaint}` });
    this.#first.sort((a, b) => a.place - b.place).splice(EXAMPLES);
  }

  /** "lines 3, 8 and 9; line 3: …" */
  describe(placeName: string): string {
    const [{ place, reason }] = this.#first;
    const first = `${placeName} ${place}: ${reason}`;
    if (this.count === 1) return first;
    const places = formatList(this.#first.map((each) => String(each.place)));
    return `${this.count > EXAMPLES ? 'first at ' : ''}${placeName}s ${places}; ${first}`;
  }
}

/** What a format's reader is given besides the bytes. */
export interface FormatContext {
  /** Rows that could not be read. */
  readonly skipped: RowNotes;
  /** Lines that were understood, and are not evidence. */
  readonly ignored: RowNotes;
  /** How many of the cells are names of columns that we know or were told of. */
  readonly countKnownNames: (cells: readonly string[]) => number;
  /** Whether the cells could head a table that the reader knows. */
  readonly isHeaderLike: (cells: readonly string[]) => boolean;
  /** With no header, a table has at least so many columns, since later rows may be longer than the first. */
  readonly leastColumns?: number;
  readonly warn: (code: string, message: string) => void;
}

export type HeaderRules = Pick<FormatContext, 'countKnownNames' | 'isHeaderLike' | 'leastColumns'>;

/** Each kind of warning is given once, under the file's name. */
export function formatContextFor(
  name: string,
  { warn }: Pick<AdapterContext<unknown>, 'warn'>,
  headers: HeaderRules,
): FormatContext {
  const warned = new Set<string>();
  return {
    ...headers,
    skipped: new RowNotes(),
    ignored: new RowNotes(),
    warn(code, message) {
      if (!warned.has(code)) warn({ code, message: `${name}: ${message}` });
      warned.add(code);
    },
  };
}

/** Says which rows were left out, and refuses a file of which most were. `effect` is what that does to the figure. */
export function reportRows(rowsRead: number, placeName: string, context: FormatContext, effect = ''): void {
  const { skipped, ignored, warn } = context;
  if (skipped.count > rowsRead) {
    throw new InputError(
      `${formatCount(skipped.count)} of ${plural(skipped.count + rowsRead, 'row')} cannot be read ` +
        `(${skipped.describe(placeName)}). Correct the file, or choose other columns with --column.`,
    );
  }
  if (skipped.count > 0) {
    warn(
      'skipped-rows',
      `skipped ${plural(skipped.count, 'unreadable row')} (${skipped.describe(placeName)}).${effect && ` ${effect}`}`,
    );
  }
  if (ignored.count > 0) {
    warn(
      'other-lines',
      `passed over ${plural(ignored.count, 'line')} of other kinds (${ignored.describe(placeName)}).`,
    );
  }
}

export function warnIfZoneAssumed(readers: readonly TimeReader[], { warn }: FormatContext): void {
  if (readers.some(({ sawWallTime, options }) => sawWallTime && options.timeZone === undefined)) {
    warn('assumed-utc', 'its times name no zone and were read as UTC. If they are local, pass --time-zone.');
  }
}

/** Puts a file's name before the message of an error in it. */
export async function naming<Value>(name: string, read: () => Promise<Value>): Promise<Value> {
  try {
    return await read();
  } catch (error) {
    const needsName = isInputError(error) && !error.message.startsWith(`${name}: `);
    throw needsName ? new InputError(`${name}: ${error.message}`) : error;
  }
}
