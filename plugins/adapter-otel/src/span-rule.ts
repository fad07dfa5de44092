import { formatList, type Labels } from '@availkit/sdk';
import type { Config } from './config.ts';
import { RPC_STATUSES, SERVER_FAULTS } from './rpc-status.ts';
import { IS_REMOTE, KINDS, KNOWS_REMOTE, type Span, STATUS_ERROR, type Value } from './span.ts';

const SERVICE = 'service.name';
const HTTP_STATUS = ['http.response.status_code', 'http.status_code'];
const RPC_STATUS = [
  'rpc.status_code',
  'rpc.response.status_code',
  'rpc.grpc.status_code',
  'grpc.status_code',
];
/** Taken as a name, one of these would make one user of everybody who is not signed in. */
const NOBODY = new Set([
  '',
  '-',
  'null',
  'undefined',
  'none',
  'None',
  'unknown',
  'anonymous',
  'anonymousUser',
]);
const OVERFLOW = '(overflow)';
const LONGEST_TEXT = 200;

/** Says what a span means: whether it is an attempt, whose, and whether it failed. */
export class SpanRule {
  /** The attributes that it reads. */
  readonly keys: string[] = [];
  readonly config: Config;
  readonly #service = this.#placesOf([SERVICE]);
  readonly #httpStatus = this.#placesOf(HTTP_STATUS);
  readonly #rpcStatus = this.#placesOf(RPC_STATUS);
  readonly #errorType = this.#placesOf(['error.type']);
  readonly #errorTag = this.#placesOf(['error']);
  readonly #user: number[];
  readonly #by: number[];
  readonly #ignored: { place: number[]; values: Set<string> }[];
  readonly #countsKind: boolean[];
  readonly #countsRoots: boolean;
  readonly #failingStatuses: boolean[];
  readonly #failingRpc: Set<string>;
  readonly #slices = new Map<string, Map<string, Labels>>();

  constructor(config: Config) {
    this.config = config;
    this.#user = this.#placesOf(config.userAttributes);
    this.#by = this.#placesOf(config.by);
    this.#ignored = Object.entries(config.ignore).map(([key, values]) => ({
      place: this.#placesOf([key]),
      values: new Set(values.map(String)),
    }));
    this.#countsKind = KINDS.map((kind) => (config.spans as string[]).includes(kind));
    this.#countsRoots = config.spans.includes('root');
    this.#failingStatuses = Array.from({ length: 600 }, (_, status) => config.failureRule.fails(status));
    this.#failingRpc = new Set([...SERVER_FAULTS, ...config.failRpcStatus]);
  }

  /** Where the flags do not say that the parent is local, the engine compares ids instead. */
  isAttempt(span: Span): boolean {
    const isRoot = span.parentId[0] === 0 && span.parentId[1] === 0;
    if (!(this.#countsKind[span.kind] || (isRoot && this.#countsRoots))) return false;
    const isEntry = KINDS[span.kind] === 'server' || KINDS[span.kind] === 'consumer';
    if (isEntry && !isRoot && (span.flags & (KNOWS_REMOTE | IS_REMOTE)) === KNOWS_REMOTE) return false;
    return !this.#ignored.some(({ place, values }) => {
      const value = valueIn(span, place);
      return value !== undefined && values.has(String(value));
    });
  }

  serviceOf(span: Span): string {
    return String(span.resourceValues[this.#service[0]] ?? '') || 'unknown_service';
  }

  userOf({ values, resourceValues }: Span): string | undefined {
    for (const place of this.#user) {
      const user = String(values[place] ?? resourceValues[place] ?? '');
      if (!NOBODY.has(user)) return user;
    }
    return undefined;
  }

  /** Why it failed, or `undefined` if it did not. `duration` is in milliseconds. */
  failureOf(span: Span, duration: number): string | undefined {
    const http = Number(valueIn(span, this.#httpStatus) ?? NaN);
    if (this.#failingStatuses[http]) return `HTTP ${http}`;
    const code = valueIn(span, this.#rpcStatus);
    const rpc = code === undefined ? 'OK' : (RPC_STATUSES[Number(code)] ?? String(code));
    if (this.#failingRpc.has(rpc)) return `gRPC ${rpc}`;
    // OpenTracing had no status, and marked a failure with this tag.
    const tag = span.values[this.#errorTag[0]];
    if (span.status === STATUS_ERROR || (span.status === 0 && (tag === true || tag === 'true'))) {
      if (http >= 400) return `HTTP ${http}`;
      return (rpc === 'OK' ? String(valueIn(span, this.#errorType) ?? 'error') : `gRPC ${rpc}`).slice(
        0,
        LONGEST_TEXT,
      );
    }
    const { failureRule } = this.config;
    return duration > failureRule.slowerThan! ? failureRule.slowCause : undefined;
  }

  /** The same object for the same labels. It names the service too, because results are named after their slice. */
  sliceOf(span: Span, service: string, onOverflow: () => void): Labels | undefined {
    if (this.#by.length === 0) return undefined;
    const known = this.#slices.get(service) ?? new Map<string, Labels>();
    this.#slices.set(service, known);
    let texts = this.#by.map((place) => String(valueIn(span, [place]) ?? '').slice(0, LONGEST_TEXT));
    if (known.size >= this.config.maxSlices && !known.has(JSON.stringify(texts))) {
      texts = texts.map(() => OVERFLOW);
      onOverflow();
    }
    const key = JSON.stringify(texts);
    if (!known.has(key)) {
      const labels = this.config.by.map((label, index) => [label, texts[index]] as const);
      known.set(key, Object.fromEntries([[SERVICE, service], ...labels, [SERVICE, service]]));
    }
    return known.get(key);
  }

  describeFailure(): string {
    const { failureRule, failRpcStatus } = this.config;
    const { statusRule, slowCause } = failureRule;
    return formatList([
      'error status',
      `HTTP ${statusRule}`,
      'gRPC server faults',
      ...failRpcStatus,
      ...(slowCause ? [slowCause] : []),
    ]);
  }

  #placesOf(keys: readonly string[]): number[] {
    return keys.map((key) => (this.keys.includes(key) ? this.keys.indexOf(key) : this.keys.push(key) - 1));
  }
}

function valueIn({ values, resourceValues }: Span, places: readonly number[]): Value | undefined {
  for (const place of places) {
    const value = values[place] ?? resourceValues[place];
    if (value !== undefined) return value;
  }
  return undefined;
}
