// Written out by shape, so that users need no particular version of OpenTelemetry's types.

export interface AvailabilityOptions {
  /** A `MeterProvider`. The global one if left out, which may be registered later. */
  readonly meterProvider?: { getMeter(name: string): unknown };
  /** The gap after which a user is away (default: 30m). */
  readonly cutoff?: string;
  /** Sizes of the windows that availability is given for (default: 5m, 1h and 1d). */
  readonly windows?: readonly string[];
  /** The most attempts to hold in memory (default: 1,000,000). */
  readonly maxAttempts?: number;

  // These are the otel adapter's settings.
  readonly userAttributes?: readonly string[];
  readonly spans?: readonly ('root' | 'server' | 'consumer' | 'client' | 'producer' | 'internal')[];
  readonly ignore?: Readonly<Record<string, readonly (string | number | boolean)[]>>;
  readonly failStatus?: readonly (string | number)[];
  readonly failRpcStatus?: readonly string[];
  readonly slowerThan?: string;
  readonly by?: readonly string[];
  readonly maxSlices?: number;
}

type Attributes = Readonly<Record<string, unknown>>;

/** The part of the SDK's `ReadableSpan` that is read. */
export interface EndedSpan {
  readonly name: string;
  readonly kind: number;
  readonly startTime: readonly [number, number];
  readonly endTime: readonly [number, number];
  readonly status: { readonly code: number };
  readonly attributes: Attributes;
  readonly resource: { readonly attributes: Attributes };
  readonly parentSpanContext?: { readonly spanId: string; readonly isRemote?: boolean };
  /** In version 1 of the SDK. */
  readonly parentSpanId?: string;
  spanContext(): {
    readonly traceId: string;
    readonly spanId: string;
    readonly traceState?: { serialize(): string };
  };
}
