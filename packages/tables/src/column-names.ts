import { durationUnit } from '@availkit/sdk';

/** A header taken apart: "Start (UTC)", "duration_ms". */
export interface ColumnName {
  /** The whole name, reduced to lower-case letters and digits. */
  readonly whole: string;
  /** The same without its unit or zone. */
  readonly stem: string;
  /** Milliseconds. */
  readonly unit?: number;
  readonly zone?: string;
}

export function plainName(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('%', 'percent')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function parseColumnName(header: string): ColumnName {
  const short = header.slice(0, 200);
  // A share must not pass for the count of the same name.
  if (/%|percent|pct/i.test(short)) return { whole: plainName(short), stem: plainName(short) };
  const note = /[([](.*)[)\]]\W*$/.exec(short);
  const wordsOf = (text: string): string[] =>
    text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').match(/[\p{L}\p{N}]+/gu) ?? [];
  const words = wordsOf(note && note.index > 0 ? short.slice(0, note.index) : short);
  const last = words.at(-1) ?? '';
  const isUtc = (word: string): boolean => /^(utc|gmt)$/i.test(word);
  const hasSuffix =
    words.length > 1 && (durationUnit(last) !== undefined || isUtc(last) || /^local$/i.test(last));
  // "hh:mm:ss" describes a layout and names no unit.
  const unitWords = note && !note[1].includes(':') ? [...wordsOf(note[1]), last] : [last];
  return {
    whole: plainName(short),
    stem: plainName((hasSuffix ? words.slice(0, -1) : words).join(' ').replace(/ in$/i, '')),
    unit: unitWords.map(durationUnit).find((unit) => unit !== undefined),
    zone: zoneIn(note?.[1].trim() ?? last),
  };
}

function zoneIn(note: string): string | undefined {
  if (/^[A-Z][a-z]+\/[A-Z][\w/-]+$/.test(note)) return note;
  const match = /^(?:utc|gmt) ?(?:([+-])(\d\d?):?(\d\d)?)?$/i.exec(note);
  if (!match) return undefined;
  const [, sign, hours, minutes = '00'] = match;
  return sign ? `${sign}${hours.padStart(2, '0')}:${minutes}` : 'UTC';
}

/** A number, date or clock, which no header would hold. */
export function isDatum(cell: string): boolean {
  return cell.length < 100 && /^[-+]?\d[\d\s.,]*$|\d{1,4}[-/.:]\d\d?[-/.:]\d|\d:\d\d/.test(cell);
}
