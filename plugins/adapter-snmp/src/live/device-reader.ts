import {
  type AdapterContext,
  type Clock,
  continuityOf,
  formatList,
  HOUR,
  type Remark,
  type Uptime,
} from '@availkit/sdk';
import type { Ledger } from '../history/ledger.ts';
import type { Table } from '../profiles/profile.ts';
import { type Columns, type Snapshot, SYSTEM, uptimeIn } from '../snapshot.ts';
import { columnsNeeded, inOrder } from './discovery.ts';
import { Fault } from './faults.ts';
import { HistoryReader } from './history-reader.ts';
import { Session } from './session.ts';
import type { Target } from './targets.ts';
import { type Walked, Walker } from './walker.ts';

const REDISCOVER_EVERY = HOUR;
const CLOCKS = [
  [SYSTEM.sysUpTime, '0'],
  [SYSTEM.snmpEngineTime, '0'],
] as const;

/** A reading of a device's clocks, and of ours. */
export interface Moment {
  readonly uptime: Uptime;
  /** Epoch milliseconds, when the reply came. */
  readonly time: number;
  readonly monotonic: number;
  /** How long the reply took. */
  readonly took: number;
}

export interface Reading {
  readonly tables: readonly Table[];
  readonly snapshot: Snapshot;
  readonly began: Moment;
  readonly ended: Moment;
}

interface Plan {
  readonly tables: readonly Table[];
  readonly columns: readonly string[];
  readonly madeAt: number;
  readonly rows: number;
}

/** Whether the device ran on from one moment to another, and our own clock too. */
export function continuityBetween(before: Moment, after: Moment): ReturnType<typeof continuityOf> {
  const elapsed = after.monotonic - before.monotonic;
  if (Math.abs(after.time - before.time - elapsed) > 1000) return 'jumped';
  return continuityOf(before.uptime, after.uptime, elapsed, before.took + after.took);
}

/** Takes snapshots of one device, and finds out for itself what to put in them. */
export class DeviceReader {
  readonly session: Session;
  readonly #target: Target;
  readonly #clock: Clock;
  readonly #warn: (warning: Remark) => void;
  readonly #history: HistoryReader;
  readonly #seen = new Set<string>();
  #walker!: Walker;
  #plan: Plan | undefined;

  constructor(
    target: Target,
    { clock, warn }: Pick<AdapterContext<unknown>, 'clock' | 'warn'>,
    ledger: Ledger,
  ) {
    this.#clock = clock;
    this.#target = target;
    this.#warn = warn;
    this.session = new Session(target);
    this.#history = new HistoryReader(this.session, ledger);
  }

  /** What each poll asks for. */
  get columns(): readonly string[] {
    return this.#plan?.columns ?? [];
  }

  rediscover(): void {
    this.#plan = undefined;
  }

  /** Reads the clocks, and any other values in the same request. */
  async moment(others: readonly (readonly [string, string])[] = [], into?: Columns): Promise<Moment> {
    const get = async (): Promise<Moment> => {
      const asked = this.#clock.monotonic();
      const uptime = uptimeIn(await this.session.get([...CLOCKS, ...others], into));
      const monotonic = this.#clock.monotonic();
      return { uptime, time: this.#clock.now(), monotonic, took: monotonic - asked };
    };
    const fail = (fault: unknown): never => {
      this.session.reset();
      throw fault;
    };
    // A device that has restarted has a new engine clock, and perhaps a new id.
    const mayBeStale = this.#target.settings.version === 3 && this.#plan !== undefined;
    return get().catch((fault: Fault) => {
      if (!mayBeStale || (fault.kind !== 'credentials' && fault.kind !== 'timeout')) return fail(fault);
      this.session.reset();
      return get().catch(fail);
    });
  }

  /** Rejects with a `Fault` if nothing can be said of the device. `allowed` is in milliseconds. */
  async read(began: Moment, allowed: number): Promise<Reading> {
    const isLate = (): boolean => this.#clock.monotonic() > began.monotonic + allowed;
    const walked: Walked = { columns: new Map(), faults: new Map(), isLate };
    const plan =
      this.#plan && began.monotonic - this.#plan.madeAt < REDISCOVER_EVERY ? this.#plan : undefined;
    const tables = plan?.tables ?? (await this.#findTables(walked));
    const all = (): string[] =>
      inOrder(
        new Set(tables.flatMap(({ history, rows, columns }) => (history ? rows : [...columns]))),
        this.#target.profiles,
      );
    await this.#walk(plan?.columns ?? all(), walked);
    const postponed = await this.#readHistory(tables, walked);
    const ended = await this.moment();
    if (continuityBetween(began, ended) !== 'continuous') {
      throw new Fault('refused', 'it restarted while it was being read');
    }

    this.#report(walked);
    // A column that an agent has only ever refused is one that it does not have, though it is still asked for.
    for (const column of walked.columns.keys()) this.#seen.add(column);
    const isCutShort = ([column, { kind }]: [string, Fault]): boolean =>
      kind !== 'refused' || this.#seen.has(column);
    const partial = new Set([...walked.faults].filter(isCutShort).map(([column]) => column));
    const snapshot = {
      columns: walked.columns,
      partial,
      postponed,
      time: began.time,
      uptime: ended.uptime,
      uptimeAt: ended.time,
    };
    const rows = tables.reduce(
      (count, table) =>
        count + (table.run || table.history ? 0 : (walked.columns.get(table.rows)?.size ?? 0)),
      0,
    );
    // A new row may need a column that no other did.
    if (plan && rows > plan.rows) this.rediscover();
    if (!plan && tables.length > 0) {
      const columns = inOrder(
        columnsNeeded(tables, { ...snapshot, partial: new Set(walked.faults.keys()) }),
        this.#target.profiles,
      );
      this.#plan = { tables, columns, madeAt: began.monotonic, rows };
    }
    return { tables, snapshot, began, ended };
  }

  #walk(columns: readonly string[], walked: Walked): Promise<void> {
    return this.#walker.walk(columns, walked, this.#target.settings.concurrency);
  }

  /** Returns the new rows that are left for a later poll. */
  async #readHistory(all: readonly Table[], walked: Walked): Promise<ReadonlySet<string> | undefined> {
    const tables = all.filter(({ history }) => history);
    if (tables.length === 0) return undefined;
    const beside = this.#history.columnsBeside(tables, walked);
    await this.#walk(
      inOrder(beside, this.#target.profiles).filter((column) => !walked.columns.has(column)),
      walked,
    );
    const { postponed, fault } = await this.#history.fetch(tables, walked);
    if (fault) {
      this.#warn({
        code: 'history-behind',
        message: `${this.#target.name}: some history rows are left for the next poll: ${fault.message}.`,
      });
    }
    return postponed;
  }

  async #findTables({ isLate, faults }: Walked): Promise<Table[]> {
    const { profiles, settings } = this.#target;
    this.#walker = new Walker(this.session, settings.version === 1 ? 0 : settings.maxRepetitions);
    const all = profiles.flatMap(({ tables }) => tables);
    const rowsIn = async (columns: readonly string[]): Promise<Walked> => {
      const walked: Walked = { columns: new Map(), faults: new Map(), isLate };
      await this.#walk([...new Set(columns)], walked);
      return walked;
    };
    const found = await rowsIn(all.map(({ rows }) => rows));
    // Some agents skip rows under GetBulk. Others only miscount theirs.
    for (const { rows, count } of this.#walker.usesBulk ? all : []) {
      const size = found.columns.get(rows)?.size ?? 0;
      if (!count || !(Number((await this.session.get([[count, '0']])).get(count)?.get('0')) > size)) continue;
      const careful: Walked = { columns: new Map(), faults: new Map(), isLate };
      await new Walker(this.session, 0).walk([rows], careful, 1);
      if ((careful.columns.get(rows)?.size ?? 0) <= size) continue;
      this.#walker.giveUpBulk();
      found.columns.set(rows, careful.columns.get(rows)!);
    }
    for (const [column, fault] of found.faults) if (!found.columns.has(column)) faults.set(column, fault);
    const tables = all.filter(({ rows }) => found.columns.has(rows));
    if (tables.length > 0) return tables;
    const names = formatList(profiles.map(({ name }) => name));
    throw (
      [...faults.values()].at(0) ??
      new Fault('refused', `it answers, but has no rows in ${names}. Check what its view allows`)
    );
  }

  #report({ faults }: Walked): void {
    const names = new Map(
      faults.size > 0
        ? this.#target.profiles.flatMap(({ objects }) => [...objects].map(([name, oid]) => [oid, name]))
        : [],
    );
    for (const why of new Set(Array.from(faults.values(), ({ message }) => message))) {
      const columns = [...faults]
        .filter(([, { message }]) => message === why)
        .map(([oid]) => names.get(oid) ?? oid);
      this.#warn({
        code: 'partial-walk',
        message: `${this.#target.name}: ${formatList(columns, 4)} could not be read in full, and the rest was kept: ${why}.`,
      });
    }
  }
}
