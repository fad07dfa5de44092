// Trunk groups, from the names of channels or from a column of their own.
import { NONE } from '@availkit/sdk';
import { columnOf, Interner, isBlank, type Rows } from '@availkit/tables';

const SLASH = 0x2f;
const DASH = 0x2d;
const LOCAL = Buffer.from('Local');

/** A column's cells as the numbers of names, which all the columns that share `names` have in common. */
export class GroupColumn {
  readonly #codeOfText: number[] = [];
  readonly #interner: Interner;
  #codes = new Int32Array(0);
  #ends = new Int32Array(0);
  #starts = new Int32Array(0);

  /** `nameOf` gives `undefined` for a text that is of no group. */
  constructor(names: string[], nameOf: (text: string) => string | undefined) {
    const codes = new Map<string, number>();
    this.#interner = new Interner((text) => {
      const name = isBlank(text) ? undefined : nameOf(text);
      if (name !== undefined && !codes.has(name)) codes.set(name, names.push(name) - 1);
      this.#codeOfText.push(name === undefined ? NONE : codes.get(name)!);
    });
  }

  /** Good until the next call. With no column, each is `NONE`. */
  read(rows: Rows, column: number | undefined, isOfChannels = false): Int32Array {
    const { count } = rows;
    if (count > this.#codes.length) {
      [this.#codes, this.#starts, this.#ends] = [0, 1, 2].map(() => new Int32Array(2 * count));
    }
    const codes = this.#codes;
    if (column === undefined) return codes.fill(NONE, 0, count);
    const texts = columnOf(rows, column);
    if (isOfChannels) findPeers(rows, column, this.#starts, this.#ends);
    this.#interner.numberAll(
      isOfChannels ? { ...texts, starts: this.#starts, ends: this.#ends, first: 0, step: 1 } : texts,
      codes,
    );
    translate(codes.subarray(0, count), this.#codeOfText);
    return codes;
  }
}

function translate(codes: Int32Array, table: readonly number[]): void {
  for (let row = 0; row < codes.length; row++) codes[row] = table[codes[row]];
}

/** SIP/carrier of SIP/carrier-0000002a, DAHDI/i1 of DAHDI/i1/5550100-3, and Local of Local/5550100@out-0000002a;1. */
function findPeers(
  { bytes, starts, ends, width, count }: Rows,
  column: number,
  from: Int32Array,
  to: Int32Array,
): void {
  for (let row = 0, cell = column; row < count; row++, cell += width) {
    const start = (from[row] = starts[cell]);
    // Most end in a dash and eight digits, which need no look.
    const isUsual = ends[cell] - start > 9 && bytes[ends[cell] - 9] === DASH;
    const last = isUsual ? ends[cell] - 8 : ends[cell];
    let end = last;
    for (let at = start, slashes = 0; at < last; at++) {
      if (bytes[at] > SLASH) continue;
      if (bytes[at] === DASH) end = at;
      else if (
        bytes[at] === SLASH &&
        (++slashes === 2 || (bytes[start] === LOCAL[0] && LOCAL.compare(bytes, start, at) === 0))
      ) {
        end = at;
        break;
      }
    }
    to[row] = end;
  }
}

/**
 * With groups named, whatever is in none of them is a line. Without, each peer is a group, but for those whose names
 * could be a subscriber's number: they are taken together, as SIP/lines.
 */
export function groupNamer(
  groups: Readonly<Record<string, readonly string[]>>,
  isOfChannels: boolean,
): (text: string) => string | undefined {
  const patterns = Object.entries(groups).map(([name, globs]) => {
    const alternatives = globs.map((glob) => glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*'));
    return [name, new RegExp(`^(${alternatives.join('|')})$`, 'i')] as const;
  });
  if (patterns.length > 0) return (text) => patterns.find(([, pattern]) => pattern.test(text))?.[0];
  return (text) => {
    const peerAt = text.indexOf('/') + 1;
    return isOfChannels && mayBeANumber(text.slice(peerAt)) ? `${text.slice(0, peerAt)}lines` : text;
  };
}

function mayBeANumber(peer: string): boolean {
  const name = peer.replace(/(\d{1,3}\.){3}\d{1,3}(:\d+)?$|(?<=[a-z]):\d+$/i, 'host');
  return /^\+?\d+(@|$)/.test(name) || name.replace(/\D/g, '').length > 2;
}
