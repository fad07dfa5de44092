import type { Ledger } from '../history/ledger.ts';
import type { Table } from '../profiles/profile.ts';
import { Fault } from './faults.ts';
import type { Session } from './session.ts';
import type { Walked } from './walker.ts';

const entryOf = (column: string): string => column.slice(0, column.lastIndexOf('.'));

export interface Fetched {
  /** The OIDs of the new rows that are left for a later poll. */
  readonly postponed: ReadonlySet<string>;
  /** Why, if it was not by choice. */
  readonly fault?: Fault;
}

/** A poll walks only the dates of a history table. This fetches the rest of the rows that are new. */
export class HistoryReader {
  readonly #session: Session;
  readonly #ledger: Ledger;
  /** Rows that lacked a value at the last poll. It may have been a passing fault, so each is asked for twice. */
  #short: ReadonlySet<string> = new Set();

  constructor(session: Session, ledger: Ledger) {
    this.#session = session;
    this.#ledger = ledger;
  }

  /** The columns of other tables that the new rows need, such as their sessions' settings. None if no row is new. */
  columnsBeside(tables: readonly Table[], { columns }: Walked): Set<string> {
    if (!tables.some((table) => this.#ledger.unread(table, columns).length > 0)) return new Set();
    return new Set(
      tables.flatMap((table) => [...table.columns].filter((each) => entryOf(each) !== entryOf(table.rows))),
    );
  }

  async fetch(tables: readonly Table[], { columns, isLate }: Walked): Promise<Fetched> {
    const [postponed, short] = [new Set<string>(), new Set<string>()];
    let fault: Fault | undefined;
    for (const table of tables) {
      const own = [...table.columns].filter(
        (each) => each !== table.rows && entryOf(each) === entryOf(table.rows),
      );
      for (const index of this.#ledger.unread(table, columns)) {
        const oid = `${table.rows}.${index}`;
        if (isLate()) fault ??= new Fault('late', 'there are too many for one interval');
        if (!fault) {
          await this.#session
            .get(
              own.map((column) => [column, index]),
              columns,
            )
            .catch((error: Fault) => (fault = error));
        }
        const isWhole = own.every((column) => columns.get(column)?.has(index));
        if (!isWhole && (fault || !this.#short.has(oid))) postponed.add(oid);
        if (!isWhole && (!fault || this.#short.has(oid))) short.add(oid);
      }
    }
    this.#short = short;
    return { postponed, fault };
  }
}
