import { InputError, quote } from '@availkit/sdk';
import type { Table } from '../table.ts';

type Mark = '.' | ',';

const TWO_READINGS = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
const WRITTEN_WITH: Record<Mark, RegExp> = {
  '.': /^[-+]?(?:[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:[1-9]\d{0,2}(?:\.\d{3})+|\d*)(?:,\d+)?(?:e[-+]?\d+)?$/i,
};

function tidy(text: string): string {
  return text
    .replace(/(?<=\d)[ '’](?=\d{3})/g, '')
    .replace('−', '-')
    .replace(/ ?%$/, '');
}

function marksThatFit(text: string): Mark[] {
  return text.length < 100 && /\d/.test(text)
    ? (['.', ','] as const).filter((mark) => WRITTEN_WITH[mark].test(text))
    : [];
}

export function isNumber(text: string): boolean {
  return marksThatFit(tidy(text)).length > 0;
}

/** Reads numbers with a decimal point or comma. 1,234 is settled by the file's other numbers, or refused. */
export class NumberReader {
  readonly #told: Mark | undefined;
  readonly #shown: Mark | undefined;
  readonly #pointMayGroup: Table['pointMayGroup'];

  constructor(
    sample: readonly string[],
    told: 'point' | 'comma' | undefined,
    pointMayGroup: Table['pointMayGroup'],
  ) {
    this.#told = told && (told === 'point' ? '.' : ',');
    this.#pointMayGroup = pointMayGroup;
    const shown = new Set(
      sample.map((text) => marksThatFit(tidy(text))).flatMap((marks) => (marks.length === 1 ? marks : [])),
    );
    this.#shown = shown.size === 1 ? [...shown][0] : undefined;
  }

  /** NaN if it is no number. */
  read(text: string): number {
    return this.#read(text, false);
  }

  /** NaN if it is no count. One that could be read either way is taken to be whole. */
  readCount(text: string): number {
    const count = text.includes('%') ? NaN : this.#read(text, true);
    return count >= 0 && count <= Number.MAX_SAFE_INTEGER ? count : NaN;
  }

  #read(written: string, isCount: boolean): number {
    const text = tidy(written);
    const marks = marksThatFit(text).filter((mark) => mark === (this.#told ?? mark));
    if (marks.length === 0) return NaN;
    const separator = marks.length > 1 ? TWO_READINGS.exec(text)?.[1] : undefined;
    const mark = separator ? this.#settle(text, separator, isCount) : marks[0];
    const value = Number(
      mark === '.' ? text.replaceAll(',', '') : text.replaceAll('.', '').replace(',', '.'),
    );
    return Number.isFinite(value) ? value : NaN;
  }

  #settle(text: string, separator: string, isCount: boolean): Mark {
    if (this.#shown) return this.#shown;
    if (separator === '.' && !(this.#pointMayGroup === 'always' || (this.#pointMayGroup && isCount))) {
      return '.';
    }
    if (isCount) return separator === '.' ? ',' : '.';
    throw new InputError(
      `${quote(text)} could be a fraction or a number of thousands. Pass --decimal-mark point or --decimal-mark comma.`,
    );
  }
}
