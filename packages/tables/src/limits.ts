import { InputError } from '@availkit/sdk';

const MiB = 1 << 20;

export const LIMITS = {
  lineBytes: MiB,
  columns: 1000,
  /** Of one record, and of a whole JSON document. */
  nesting: 32,
  documentNesting: 500,
  // These formats cannot be read as a stream.
  jsonDocumentBytes: 256 * MiB,
  unzippedWorkbookBytes: 256 * MiB,
  parquetBytes: 1024 * MiB,
  /** Rows held back while waiting for a date that shows whether day or month comes first. */
  undatedRows: 1_000_000,
  /** Distinct texts in a column of users, statuses or labels. */
  distinctTexts: 10_000_000,
} as const;

export function tooLarge(what: string, limit: number, cure: string): InputError {
  return new InputError(`${what} is over the limit of ${limit / MiB} MiB. ${cure}`);
}
