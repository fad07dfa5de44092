import { InputError } from '@availkit/core';

/** Far deeper than any real evidence, and far shallower than what would strain a parser. */
const DEEPEST = 100;

const [QUOTE, BACKSLASH, NEWLINE] = Buffer.from('"\\\n');
const [OPEN, CLOSE] = Buffer.from('{}');
/** Turns a square bracket into a brace. */
const AS_BRACE = 0x20;

/** Finds where each outermost object ends in a stream of JSON, and refuses one that is nested too deep. */
export class JsonScanner {
  #depth = 0;
  #inText = false;
  #escaped = false;

  get isInsideValue(): boolean {
    return this.#depth > 0;
  }

  /** Where the current object ends in this chunk, or -1 if it goes on. */
  endIn(chunk: Uint8Array, from: number): number {
    for (let at = from; at < chunk.length; at++) {
      const byte = chunk[at];
      if (this.#inText) {
        if (byte === NEWLINE) throw new InputError('this is not valid JSON: a line ends inside a text.');
        this.#inText = this.#escaped || byte !== QUOTE;
        this.#escaped = !this.#escaped && byte === BACKSLASH;
      } else if (byte === QUOTE) {
        this.#inText = true;
      } else if ((byte | AS_BRACE) === OPEN) {
        if (++this.#depth > DEEPEST) throw new InputError(`the JSON is nested more than ${DEEPEST} deep.`);
      } else if ((byte | AS_BRACE) === CLOSE && --this.#depth <= 0) {
        this.#depth = 0;
        return at + 1;
      }
    }
    return -1;
  }
}

/** Throws `InputError` for what is not JSON, or is nested too deep. */
export function parseShallowJson(bytes: Uint8Array): unknown {
  new JsonScanner().endIn(bytes, 0);
  try {
    return JSON.parse(new TextDecoder().decode(bytes).trim());
  } catch (error) {
    // Newer engines quote the text, which may hold a user's name.
    const place = /at position \d+/.exec((error as Error).message)?.[0];
    throw new InputError(`this is not valid JSON${place ? ` ${place}` : ''}.`);
  }
}
