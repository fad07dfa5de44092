import { isInputError } from '@availkit/core';

/** A request that is turned away, with the HTTP status that says why. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** OTLP's senders retry only these: UNAVAILABLE and 503. */
const GRPC_CODES: Record<number, number> = {
  400: 3,
  401: 16,
  403: 7,
  404: 12,
  405: 12,
  413: 8,
  415: 3,
  503: 14,
};
const INTERNAL = 13;

export const RETRY_SECONDS = 2;

export function grpcCodeOf({ status }: Refusal): number {
  return GRPC_CODES[status] ?? INTERNAL;
}

/** `undefined` for a fault of ours that nobody foresaw. */
export function refusalOf(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (isInputError(error)) return new Refusal(400, error.message);
  const { name, code, message, statusCode } = error as NodeJS.ErrnoException & { statusCode?: number };
  if (name === 'Unavailable') return new Refusal(503, message);
  if (name === 'AbortError') return new Refusal(503, 'The server is shutting down.');
  if (code === 'ENOSPC' || code === 'EDQUOT') return new Refusal(503, "The data directory's disk is full.");
  if (code === 'ECONNRESET' || code === 'ERR_STREAM_PREMATURE_CLOSE') {
    return new Refusal(400, 'The request was cut short.');
  }
  return statusCode !== undefined && statusCode < 500 ? new Refusal(statusCode, message) : undefined;
}

/** A sender drops its batch on a 500, so even a fault of ours asks for it again. */
export const TRY_AGAIN = new Refusal(503, 'The server could not take this now. Its log says why.');
