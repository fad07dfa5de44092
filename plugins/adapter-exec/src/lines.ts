import {
  isInputError,
  type Observation,
  observationsFromJson,
  parseShallowJson,
  type Subject,
} from '@availkit/sdk';

const LONGEST_LINE = 1 << 20;
const NEWLINE = 10;
const AT_ONCE = 1000;

export interface Lines {
  readonly groups: [Subject, Observation[]][];
  /** Those that are not blank. */
  readonly count: number;
  /** Each as "line 7: ...". A line is never quoted, since it may hold a user's name. */
  readonly faults: string[];
}

/** Gives the observations of each chunk's whole lines. */
export async function* linesIn(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Lines> {
  let begun = Buffer.alloc(0);
  let first = 1;
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([begun, chunk]);
    const lines: Buffer[] = [];
    let from = 0;
    for (let end; (end = bytes.indexOf(NEWLINE, from)) >= 0; from = end + 1) {
      lines.push(bytes.subarray(from, end));
    }
    // One byte past the limit is enough to refuse it by.
    begun = bytes.subarray(from, from + LONGEST_LINE + 1);
    for (let done = 0; done < lines.length; done += AT_ONCE) {
      yield read(lines.slice(done, done + AT_ONCE), first + done);
    }
    first += lines.length;
  }
  if (begun.length > 0) yield read([begun], first);
}

function read(lines: readonly Buffer[], first: number): Lines {
  const faults: [line: number, message: string][] = [];
  const values: unknown[] = [];
  const numbers: number[] = [];
  for (const [place, line] of lines.entries()) {
    if (line.every((byte) => byte <= 32)) continue;
    try {
      if (line.length > LONGEST_LINE) faults.push([first + place, 'it is over 1 MiB']);
      else numbers[values.push(parseShallowJson(line)) - 1] = first + place;
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push([first + place, error.message.replace(/\.$/, '')]);
    }
  }
  const count = values.length + faults.length;
  const groups = observationsFromJson(values, (index, path, message) =>
    faults.push([
      numbers[index],
      [path.join('.'), message.replace('setting', 'field')].filter(Boolean).join(': '),
    ]),
  );
  return {
    groups,
    count,
    faults: faults.sort(([a], [b]) => a - b).map(([line, message]) => `line ${line}: ${message}`),
  };
}
