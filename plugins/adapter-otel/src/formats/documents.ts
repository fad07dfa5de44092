// Cuts a file of spans into the documents that it holds.
import { InputError, JsonScanner, peek, readAll } from '@availkit/sdk';
import { LENGTH, tagOf, Wire } from './wire.ts';

const MOST_BYTES = 256 * 2 ** 20;
const TOO_LARGE = 'it holds a document of more than 256 MiB. Export the spans in batches, one to a line.';

export type Framing = 'json' | 'protobuf' | 'protobuf-records';

export function framingOf(head: Uint8Array): Framing | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  if (/^\s*[{[]/.test(text)) {
    const isOtlp =
      /"(resourceSpans|resource_spans|scopeSpans)"\s*:|^\s*\{\s*"batches"\s*:\s*\[\s*\{\s*"resource"/.test(
        text,
      );
    const isJaeger = ['traceID', 'spanID', 'operationName'].every((key) => text.includes(`"${key}"`));
    if (isOtlp || isJaeger) return 'json';
  }
  if (beginsRequest(head)) return 'protobuf';
  // The Collector's file exporter puts each request's length before it.
  return head[0] < 0x10 && beginsRequest(head.subarray(4)) ? 'protobuf-records' : undefined;
}

/** Text can begin with a line feed too, but cannot go on to a span's ids and times without control bytes. */
function beginsRequest(head: Uint8Array): boolean {
  if (head[0] !== tagOf(1, LENGTH) || !head.some((byte) => byte > 0 && byte < 9)) return false;
  try {
    const wire = new Wire(head.subarray(1));
    const length = wire.varint(head.length - 1);
    return [1, 2, 3].some((field) => tagOf(field, LENGTH) === head[wire.at + 1]) && length > 2;
  } catch {
    return false;
  }
}

/** PowerShell's > writes UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff && second === 0xfe
    ? 'utf-16le'
    : first === 0xfe && second === 0xff
      ? 'utf-16be'
      : 'utf-8';
}

/** `onCutShort` is called if the file ends inside a document, as one that is still being written does. */
export async function* documentsIn(
  chunks: AsyncIterable<Uint8Array>,
  framing: Framing,
  onCutShort: () => void,
): AsyncIterable<Uint8Array> {
  if (framing === 'json') return void (yield* jsonValues(asUtf8(chunks), onCutShort));
  if (framing === 'protobuf-records') return void (yield* records(chunks, onCutShort));
  const whole = await readAll(chunks, MOST_BYTES);
  if (!whole) throw new InputError(TOO_LARGE);
  yield whole;
}

async function* asUtf8(source: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const { head, chunks } = await peek(source, 2);
  if (encodingOf(head) === 'utf-8') return void (yield* chunks);
  const decoder = new TextDecoder(encodingOf(head));
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
}

async function* jsonValues(
  chunks: AsyncIterable<Uint8Array>,
  onCutShort: () => void,
): AsyncIterable<Uint8Array> {
  const scanner = new JsonScanner();
  let begun: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    let from = 0;
    for (let end; (end = scanner.endIn(chunk, from)) >= 0; from = end) {
      yield Buffer.concat([...begun, chunk.subarray(from, end)]);
      [begun, size] = [[], 0];
    }
    begun.push(Buffer.from(chunk.subarray(from)));
    if ((size += chunk.length - from) > MOST_BYTES) throw new InputError(TOO_LARGE);
  }
  // Zeros are left by a crash, and 0x1a by old copy programs.
  if (scanner.isInsideValue || Buffer.concat(begun).some((byte) => byte > 0x20)) onCutShort();
}

async function* records(
  chunks: AsyncIterable<Uint8Array>,
  onCutShort: () => void,
): AsyncIterable<Uint8Array> {
  let begun: Buffer[] = [];
  let size = 0;
  let needed = 4;
  for await (const chunk of chunks) {
    begun.push(Buffer.from(chunk));
    if ((size += chunk.length) < needed) continue;
    let rest = Buffer.concat(begun);
    while ((needed = 4 + (rest.length < 4 ? 0 : rest.readUInt32BE())) <= rest.length) {
      yield rest.subarray(4, needed);
      rest = rest.subarray(needed);
    }
    if (needed > MOST_BYTES) throw new InputError(TOO_LARGE);
    [begun, size] = [[rest], rest.length];
  }
  if (size > 0) onCutShort();
}
