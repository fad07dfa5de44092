import { formatList, InputError, quote } from '@availkit/sdk';
import { parseColumnName, plainName, type Rows } from '@availkit/tables';
import type { Config } from '../config.ts';
import { rankIn, type Role } from './roles.ts';

/** Finds a table's columns by the name that the user gave, or by the role that their name suggests. */
export class Columns {
  readonly #headers: readonly string[];
  readonly #given: Config['columns'];
  readonly #sample: Rows;
  readonly #values: string[][] = [];

  constructor(headers: readonly string[], given: Config['columns'], sample: Rows) {
    this.#headers = headers;
    this.#given = given;
    this.#sample = sample;
  }

  /** By its exact name, its name in any case and spacing, or its number from 1. */
  named(name: string): number | undefined {
    const candidates = [
      this.#headers.indexOf(name),
      this.#headers.findIndex((header) => plainName(name) !== '' && plainName(header) === plainName(name)),
      /^\d+$/.test(name) && Number(name) <= this.#headers.length ? Number(name) - 1 : -1,
    ];
    return candidates.find((index) => index >= 0);
  }

  isGiven(role: Role): boolean {
    return Boolean(this.#given[role]);
  }

  /**
   * The column given for the role; else the likeliest by name, of those whose first values mostly pass `fits`.
   * An empty name says that there is none.
   */
  inRole(role: Role, fits?: (text: string) => boolean): number | undefined {
    const given = this.#given[role];
    if (given !== undefined) return given === '' ? undefined : (this.named(given) ?? this.refuse(given));
    const taken = Object.values(this.#given).map((name) => this.named(name));
    const ranked = this.#headers
      .map((header, column) => ({ column, name: parseColumnName(header) }))
      .map(({ column, name }) => ({ column, whole: name.whole, rank: rankIn(role, name) }))
      .filter(
        ({ column, rank }) =>
          rank < Infinity && !taken.includes(column) && (!fits || this.mostly(column, fits)),
      )
      .sort((a, b) => a.rank - b.rank);
    const [best, next] = [ranked.at(0), ranked.at(1)];
    if (
      best &&
      best.whole === next?.whole &&
      this.values(best.column).join() !== this.values(next.column).join()
    ) {
      throw new InputError(
        `columns ${best.column + 1} and ${next.column + 1} are both named ${quote(this.#headers[best.column])}. ` +
          `Choose one by its number: --column ${role}=${best.column + 1}.`,
      );
    }
    return best?.column;
  }

  /** The columns whose first values mostly pass `fits`. */
  holding(fits: (text: string) => boolean): number[] {
    return [...this.#headers.keys()].filter((column) => this.mostly(column, fits));
  }

  mostly(column: number, fits: (text: string) => boolean): boolean {
    const values = this.values(column);
    return values.length > 0 && values.filter(fits).length >= values.length / 2;
  }

  values(column: number): readonly string[] {
    return (this.#values[column] ??= this.#sample.texts(column));
  }

  header(column: number): string {
    return this.#headers[column];
  }

  /** Whether some column's name suggests the role, whatever it holds. */
  mentions(role: Role): boolean {
    return this.#headers.some((header) => rankIn(role, parseColumnName(header)) < Infinity);
  }

  list(): string {
    return formatList(this.#headers.filter(Boolean).map(quote), 25) || 'none';
  }

  refuse(name: string): never {
    throw new InputError(`there is no column ${quote(name)}. Its columns are ${this.list()}.`);
  }
}
