import type { RawInput } from '../read-inputs.ts';

/** One buffer of an awkward size serves every chunk, which exposes an adapter that keeps a chunk or trusts its edges. */
export function inputsOf(
  files: Readonly<Record<string, string | Uint8Array>>,
  chunkBytes = 1021,
  modified?: number,
): RawInput[] {
  return Object.entries(files).map(([name, given]) => ({
    name,
    modified,
    canReopen: true,
    async *open() {
      const [content, buffer] = [Buffer.from(given), Buffer.alloc(chunkBytes)];
      for (let from = 0; from < content.length; from += buffer.length) {
        yield await Promise.resolve(buffer.subarray(0, content.copy(buffer, 0, from)));
      }
    },
  }));
}
