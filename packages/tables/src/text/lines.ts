import { LIMITS } from '../limits.ts';
import type { RowNotes } from '../row-notes.ts';
import { repairUtf8 } from './encoding.ts';

export const LF = 0x0a;
export const CR = 0x0d;

/** Stands in a stream of lines for one that was over the limit. */
export const LONG_LINE = Buffer.from('\n');
export const LONG_LINE_COMPLAINT = `it is longer than the limit of ${LIMITS.lineBytes >> 20} MiB`;

const CHUNK_BYTES = 1 << 18;

export interface LineOptions {
  /** Whether lines end in a lone CR, as a classic Mac export's do. */
  readonly endInCr: boolean;
  readonly onRepair: () => void;
}

/**
 * Cuts a stream into chunks of whole lines of valid UTF-8, each ending in LF. The reader may overwrite a
 * chunk, which is good only until the next is asked for.
 */
export async function* wholeLines(
  source: AsyncIterable<Uint8Array>,
  { endInCr, onRepair }: LineOptions,
): AsyncIterable<Buffer> {
  const buffer = Buffer.allocUnsafe(LIMITS.lineBytes + 2);
  let filled = 0;
  let searched = 0;
  let inLongLine = false;

  for await (const chunk of source) {
    for (let from = 0; from < chunk.length;) {
      const piece = chunk.subarray(from, from + Math.min(CHUNK_BYTES, LIMITS.lineBytes + 1 - filled));
      from += piece.length;
      buffer.set(piece, filled);
      if (endInCr) replaceCr(buffer.subarray(filled, filled + piece.length));
      filled += piece.length;

      let used = 0;
      if (inLongLine) {
        used = buffer.subarray(0, filled).indexOf(LF) + 1;
        inLongLine = used === 0;
        if (inLongLine) used = filled;
      } else if (filled >= CHUNK_BYTES) {
        const lastLf = buffer.subarray(searched, filled).lastIndexOf(LF);
        if (lastLf >= 0) {
          used = searched + lastLf + 1;
          yield await repairUtf8(buffer.subarray(0, used), onRepair);
        } else if (filled > LIMITS.lineBytes) {
          yield LONG_LINE;
          [used, inLongLine] = [filled, true];
        }
        searched = filled - used;
      }
      if (used > 0) buffer.copyWithin(0, used, filled);
      filled -= used;
    }
  }
  if (filled === 0) return;
  if (buffer[filled - 1] !== LF) buffer[filled++] = LF;
  yield await repairUtf8(buffer.subarray(0, filled), onRepair);
}

function replaceCr(bytes: Buffer): void {
  for (let at = bytes.indexOf(CR); at >= 0; at = bytes.indexOf(CR, at + 1)) bytes[at] = LF;
}

/** The lines that are not blank, trimmed and numbered, a chunk's worth at a time. */
export async function* numberedLines(
  chunks: AsyncIterable<Buffer>,
  skipped: RowNotes,
): AsyncIterable<Iterable<[number: number, text: string]>> {
  let number = 0;
  function* linesOf(chunk: Buffer): Iterable<[number, string]> {
    for (let start = 0, end; start < chunk.length; start = end + 1) {
      end = chunk.indexOf(LF, start);
      number++;
      // trim() also takes off a byte-order mark, wherever joined files have left one.
      const text = chunk.toString('utf8', start, end).trim();
      if (text !== '') yield [number, text];
    }
  }
  for await (const chunk of chunks) {
    if (chunk === LONG_LINE) skipped.add(++number, LONG_LINE_COMPLAINT);
    else yield linesOf(chunk);
  }
}
