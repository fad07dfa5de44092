export interface Peeked {
  /** At least the bytes asked for, unless the stream is shorter. */
  readonly head: Buffer;
  /** The whole stream, head included. */
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Lets go of a stream that will not be read on. */
  close(): Promise<void>;
}

/** Looks at the start of a stream without using it up. */
export async function peek(source: AsyncIterable<Uint8Array>, length: number): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let size = 0; size < length;) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(Buffer.from(next.value));
    size += next.value.length;
  }
  const head = first.length === 1 ? first[0] : Buffer.concat(first);
  const close = async (): Promise<void> => void (await iterator.return?.());
  async function* chunks(): AsyncIterable<Uint8Array> {
    try {
      yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await close();
    }
  }
  return { head, chunks: chunks(), close };
}

/** UTF-8, or UTF-16 where it begins with that mark, as Windows saves it. */
export function textOf(bytes: Uint8Array): string {
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** The whole of a stream, or `undefined` as soon as it is found to be longer than `limit`. */
export async function readAll(source: AsyncIterable<Uint8Array>, limit: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of source) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}
