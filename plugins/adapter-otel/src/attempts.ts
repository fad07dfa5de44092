import {
  type AdapterContext,
  type AttemptBatch,
  type Coded,
  idOf,
  isInstant,
  type Labels,
  NONE,
  Outcome,
  quote,
} from '@availkit/sdk';
import { weightOf } from './sampling.ts';
import type { SpanRule } from './span-rule.ts';
import { Span, type SpanTaker } from './span.ts';

export interface Tally {
  spans: number;
  attempts: number;
  /** Attempts that were left out, by reason. */
  readonly rejected: Map<string, number>;
}

type Context = Pick<AdapterContext<unknown>, 'sink' | 'warn' | 'count'>;

/** Gathers the attempts among spans, by service, until they are written. */
export class SpanAttempts implements SpanTaker {
  readonly span: Span;
  readonly tally: Tally = { spans: 0, attempts: 0, rejected: new Map() };
  /** Attempts not yet written. */
  waiting = 0;
  readonly #rule: SpanRule;
  readonly #context: Context;
  readonly #parentIds = new Uint32Array(6);
  #services = new Map<string, Rows>();
  #spansCounted = 0;

  constructor(rule: SpanRule, context: Context) {
    this.span = new Span(rule.keys);
    this.#rule = rule;
    this.#context = context;
  }

  take(): void {
    const { span } = this;
    const rule = this.#rule;
    this.tally.spans++;
    if (!rule.isAttempt(span)) return;
    const time = span.start / 1000;
    if (time === 0 || !isInstant(time)) return this.#reject('a span has no start time from 1970 to 2199', 1);
    const duration = span.end >= span.start ? (span.end - span.start) / 1000 : NaN;
    const cause = rule.failureOf(span, duration);
    if (cause === undefined && Number.isNaN(duration) && rule.config.failureRule.slowerThan !== undefined) {
      return this.#reject('a span has no end after its start, so the latency limit cannot be applied', 1);
    }

    const service = rule.serviceOf(span);
    const rows = this.#services.get(service) ?? new Rows();
    if (rows.time.length === 0) this.#services.set(service, rows);
    const { ids, parentId } = span;
    const hasIds = (ids[0] | ids[1] | ids[2] | ids[3]) !== 0 && (ids[4] | ids[5]) !== 0;
    rows.time.push(time);
    rows.duration.push(duration);
    rows.id.push(hasIds ? idOf(ids) : NaN);
    rows.parent.push(hasIds && (parentId[0] | parentId[1]) !== 0 ? this.#idOfParent() : NaN);
    rows.weight.push(span.traceState === '' ? 1 : weightOf(span.traceState));
    rows.user.push(rule.userOf(span));
    rows.cause.push(cause);
    rows.reference.push(cause !== undefined && hasIds ? traceIdOf(span) : undefined);
    rows.slice.push(rule.sliceOf(span, service, rows.onOverflow));
    this.waiting++;
  }

  /** Resolves once the host has taken everything gathered so far. */
  async write(): Promise<void> {
    const services = [...this.#services];
    this.#services = new Map();
    this.waiting = 0;
    this.#context.count('spans_read', this.tally.spans - this.#spansCounted);
    this.#spansCounted = this.tally.spans;
    const outcomes = await Promise.allSettled(services.map(([name, rows]) => this.#writeService(name, rows)));
    for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
  }

  async #writeService(name: string, rows: Rows): Promise<void> {
    const context = this.#context;
    const { refused, reason = '' } = await context.sink.write({ name, labels: {} }, [rows.toBatch()]);
    this.tally.attempts += rows.time.length - refused;
    if (refused > 0) this.tally.rejected.set(reason, (this.tally.rejected.get(reason) ?? 0) + refused);
    context.count('attempts_without_user', rows.user.absent);
    if (rows.overflowed === 0) return;
    context.count('slice_overflow', rows.overflowed);
    context.warn({
      code: 'slice-overflow',
      message:
        `${quote(name)} has more than ${this.#rule.config.maxSlices} slices, so the later ones share one named ` +
        '(overflow). Slice by something with fewer values, or raise maxSlices.',
    });
  }

  #reject(reason: string, count: number): void {
    this.tally.rejected.set(reason, (this.tally.rejected.get(reason) ?? 0) + count);
    this.#context.count('spans_invalid', count);
  }

  #idOfParent(): number {
    const { ids, parentId } = this.span;
    for (let word = 0; word < 6; word++) this.#parentIds[word] = word < 4 ? ids[word] : parentId[word - 4];
    return idOf(this.#parentIds);
  }
}

function traceIdOf({ ids }: Span): string {
  const bytes = Buffer.allocUnsafe(16);
  for (let word = 0; word < 4; word++) bytes.writeUInt32BE(ids[word], 4 * word);
  return bytes.toString('hex');
}

class CodedList<Value> {
  absent = 0;
  readonly #codes: number[] = [];
  readonly #values: Value[] = [];

  push(value: Value | undefined): void {
    if (value === undefined) this.absent++;
    this.#codes.push(value === undefined ? NONE : this.#values.push(value) - 1);
  }

  get coded(): Coded<Value> | undefined {
    return this.#values.length > 0 ? { codes: new Int32Array(this.#codes), values: this.#values } : undefined;
  }
}

/** One service's attempts. */
class Rows {
  readonly time: number[] = [];
  readonly duration: number[] = [];
  readonly id: number[] = [];
  readonly parent: number[] = [];
  readonly weight: number[] = [];
  readonly user = new CodedList<string>();
  readonly cause = new CodedList<string>();
  readonly reference = new CodedList<string>();
  readonly slice = new CodedList<Labels>();
  overflowed = 0;
  readonly onOverflow = (): void => void this.overflowed++;

  toBatch(): AttemptBatch {
    const { length } = this.time;
    const cause = this.cause.coded;
    const outcome = new Uint8Array(length);
    for (let row = 0; cause && row < length; row++) {
      if (cause.codes[row] !== NONE) outcome[row] = Outcome.failure;
    }
    const sampled = this.weight.some((weight) => weight > 1);
    return {
      kind: 'attempt',
      length,
      time: new Float64Array(this.time),
      outcome,
      cause,
      user: this.user.coded,
      reference: this.reference.coded,
      slice: this.slice.coded,
      duration: new Float64Array(this.duration),
      id: new Float64Array(this.id),
      parent: new Float64Array(this.parent),
      weight: sampled ? new Float64Array(this.weight) : undefined,
      sampled,
    };
  }
}
