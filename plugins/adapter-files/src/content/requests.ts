import { type AttemptBatch, NONE, Outcome, type Source } from '@availkit/sdk';
import { readDuration, type Rows } from '@availkit/tables';
import { SliceReader } from '../cells/slices.ts';
import { UserReader } from '../cells/users.ts';
import { type ContentReader, located, type Reading, skipUntimed } from './content.ts';
import { OutcomeReader } from './outcomes.ts';

/** One attempt to a row. This is the hot path: a row makes no string and no object. */
export class RequestReader implements ContentReader {
  readonly #reading: Reading;
  readonly #users = new UserReader();
  readonly #outcomes: OutcomeReader;
  readonly #slices: SliceReader;
  #slowCause: number | undefined;
  #columns = columnsFor(0);

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#outcomes = new OutcomeReader(reading);
    this.#slices = new SliceReader(reading.mapping.by);
  }

  async read(rows: Rows): Promise<number> {
    const { mapping, subject, sink } = this.#reading;
    if (rows.count > this.#columns.time.length) this.#columns = columnsFor(2 * rows.count);
    const length = this.#fill(rows);
    const { time, outcome, user, cause, slice, duration, weight } = this.#columns;
    const { causes } = this.#outcomes;
    const hasUsers = this.#users.sawUser || this.#users.sawClient;
    const batch: AttemptBatch = {
      kind: 'attempt',
      length,
      time,
      outcome,
      user: hasUsers
        ? { codes: user, values: this.#users.values, distinct: this.#users.areDistinct }
        : undefined,
      cause: causes.length > 0 ? { codes: cause, values: causes } : undefined,
      slice: mapping.by.size > 0 ? { codes: slice, values: this.#slices.values } : undefined,
      duration: mapping.roles.latency === undefined ? undefined : duration,
      weight: mapping.roles.weight === undefined ? undefined : weight,
      summed: mapping.roles.weight !== undefined && !hasUsers,
    };
    if (length > 0) await sink.write(subject, [batch]);
    return length;
  }

  describe(): Partial<Source> {
    const { table, mapping } = this.#reading;
    const { sawUser, sawClient } = this.#users;
    const clientHeader = table.columns[mapping.roles.client ?? -1] ?? '';
    const client = /session|id$/i.test(clientHeader) ? clientHeader : 'client address';
    const keys = [...(sawUser ? ['authenticated user'] : []), ...(sawClient ? [client] : [])];
    return { userKey: keys.join(', else ') || 'none', failureRule: this.#outcomes.describe() };
  }

  #fill(rows: Rows): number {
    const reading = this.#reading;
    const { roles, by } = reading.mapping;
    const { latency: latencyColumn, weight: weightColumn } = roles;
    const { time, outcome, user, cause, slice } = this.#columns;
    const times = reading.time;
    const outcomes = this.#outcomes;
    const isSliced = by.size > 0;
    times.load(rows);
    outcomes.load(rows);
    this.#slices.load(rows);
    this.#users.readAll(rows, roles, user);

    const isSimple = !isSliced && latencyColumn === undefined && weightColumn === undefined;
    // Most blocks have no row to skip or look at more closely, and go a column at a time.
    if (isSimple && times.copyIfAllQuick(rows, time) && outcomes.fillIfAllKnown(rows.count, outcome, cause)) {
      return rows.count;
    }

    let length = 0;
    let row = 0;
    try {
      for (const { count } = rows; row < count; row++) {
        const instant = times.read(rows, row);
        const result = outcomes.at(row).outcome;
        if (Number.isNaN(instant) || result < 0) {
          this.#skip(rows, row, instant);
          continue;
        }
        time[length] = instant;
        user[length] = user[row];
        outcome[length] = result;
        cause[length] = result === Outcome.success ? NONE : outcomes.causeAt(row);
        if (latencyColumn !== undefined && !this.#judgeLatency(rows, row, latencyColumn, length)) continue;
        if (weightColumn !== undefined && !this.#readWeight(rows, row, weightColumn, length)) continue;
        if (isSliced) slice[length] = this.#slices.at(row);
        length++;
      }
    } catch (error) {
      throw located(error, reading.table, rows, row);
    }
    return length;
  }

  /** False if the row must be skipped: with no latency, a success cannot be told from a failure. */
  #judgeLatency(rows: Rows, row: number, column: number, index: number): boolean {
    const { numbers, unitOf, skipped, config } = this.#reading;
    const { outcome, cause, duration } = this.#columns;
    duration[index] = readDuration(rows.text(row, column), unitOf(column), numbers);
    if (outcome[index] !== Outcome.success) return true;
    if (Number.isNaN(duration[index])) {
      skipped.add(rows.place[row], 'is not a duration', rows.text(row, column));
      return false;
    }
    if (duration[index] > config.failureRule.slowerThan!) {
      outcome[index] = Outcome.failure;
      cause[index] = this.#slowCause ??= this.#outcomes.codeOfCause(config.failureRule.slowCause!);
    }
    return true;
  }

  #readWeight(rows: Rows, row: number, column: number, index: number): boolean {
    const text = rows.text(row, column);
    const isCount = (this.#columns.weight[index] = this.#reading.numbers.readCount(text)) >= 0;
    if (!isCount) this.#reading.skipped.add(rows.place[row], 'is not a count', text);
    return isCount;
  }

  #skip(rows: Rows, row: number, time: number): void {
    if (Number.isNaN(time)) return skipUntimed(this.#reading, rows, row);
    const { status, success, failed } = this.#reading.mapping.roles;
    this.#reading.skipped.add(
      rows.place[row],
      this.#outcomes.at(row).complaint,
      rows.text(row, status ?? success ?? failed),
    );
  }
}

type BatchColumns = Record<'time' | 'duration' | 'weight', Float64Array> &
  Record<'user' | 'cause' | 'slice', Int32Array> & { outcome: Uint8Array };

function columnsFor(rows: number): BatchColumns {
  const [time, duration, weight] = [0, 1, 2].map(() => new Float64Array(rows));
  const [user, cause, slice] = [0, 1, 2].map(() => new Int32Array(rows));
  return { time, duration, weight, user, cause, slice, outcome: new Uint8Array(rows) };
}
