import { NONE } from '@availkit/sdk';
import { columnOf, Interner, isBlank, type Rows, type Texts } from '@availkit/tables';
import type { RoleColumns } from '../mapping/mapping.ts';

const NOBODY = /^(none|anonymous|undefined|unknown)$/i;
const COMMA = 0x2c;
const DOT = 0x2e;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;

/** The user of a row: the authenticated user where there is one, else the client address without its port. */
export class UserReader {
  /** By code. Only ever appended to. */
  readonly values: string[] = [];
  /** Distinct cells give distinct names, unless one was not plain ASCII or had to be rewritten. */
  areDistinct = true;
  sawUser = false;
  sawClient = false;
  /** The codes of the few texts that mean "nobody". */
  readonly #blanks: number[] = [];
  readonly #interner = new Interner((text, isVerbatim) => {
    // A dual-stack listener writes IPv4 clients in IPv6 form.
    const name = text.startsWith('::') ? text.replace(/^::ffff:(?=\d+\.)/i, '') : text;
    if (isBlank(name) || NOBODY.test(name)) this.#blanks.push(this.values.length);
    this.areDistinct &&= isVerbatim && name === text;
    this.values.push(name);
  });
  #starts = new Int32Array(0);
  #ends = new Int32Array(0);
  #clientCodes = new Int32Array(0);

  /** Writes the user of every row to `codes`. */
  readAll(rows: Rows, { user, client }: RoleColumns, codes: Int32Array): void {
    const users = codes.subarray(0, rows.count);
    if (user === undefined) users.fill(NONE);
    else if (this.#number(columnOf(rows, user), users)) this.sawUser = true;
    if (client === undefined || !users.includes(NONE)) return;

    if (rows.count > this.#starts.length) {
      [this.#starts, this.#ends, this.#clientCodes] = [0, 1, 2].map(() => new Int32Array(2 * rows.count));
    }
    const addresses = { ...columnOf(rows, 0), starts: this.#starts, ends: this.#ends, step: 1 };
    for (let row = 0; row < rows.count; row++) {
      const cell = row * rows.width + client;
      findAddress(
        addresses,
        row,
        rows.starts[cell],
        users[row] === NONE ? rows.ends[cell] : rows.starts[cell],
      );
    }
    const clients = this.#clientCodes.subarray(0, rows.count);
    if (this.#number(addresses, clients)) this.sawClient = true;
    for (let row = 0; row < rows.count; row++) if (users[row] === NONE) users[row] = clients[row];
  }

  /** True if any of the texts names somebody. */
  #number(texts: Texts, codes: Int32Array): boolean {
    this.#interner.numberAll(texts, codes);
    for (const blank of this.#blanks) {
      for (let row = 0; row < codes.length; row++) if (codes[row] === blank) codes[row] = NONE;
    }
    return codes.some((code) => code !== NONE);
  }
}

/** The port goes before the look-up, or every connection would be remembered. */
function findAddress({ bytes, starts, ends }: Texts, index: number, from: number, to: number): void {
  const isBracketed = from < to && bytes[from] === OPEN_BRACKET;
  let end = (starts[index] = isBracketed ? from + 1 : from);
  // Of a list of forwarding addresses, the first is the client's.
  for (let dots = 0, colons = 0; end < to; end++) {
    if (bytes[end] === DOT) dots++;
    else if (bytes[end] === COMMA && (dots === 3 || colons > 1)) break;
    else if (isBracketed ? bytes[end] === CLOSE_BRACKET : bytes[end] === COLON && dots === 3) break;
    else if (bytes[end] === COLON) colons++;
  }
  ends[index] = end;
}
