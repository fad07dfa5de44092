// What became of each record's call, and which objects it belongs to.
import { type Call, type CallResult, NONE } from '@availkit/sdk';
import { isBlank, type Rows } from '@availkit/tables';
import { type Cause, causeReader } from './causes.ts';
import type { Config } from './config.ts';
import { GroupColumn, groupNamer } from './groups.ts';
import type { Kinds } from './kinds.ts';
import type { Columns } from './layouts.ts';
import { Prefixes, shortPrefixOf, startOfNumber } from './numbers.ts';
import { Pairs } from './pairs.ts';

const FLOWS = ['transit', 'incoming', 'outgoing', 'internal'] as const;
const OTHER = 'other';

export class Classifier {
  readonly #columns: Columns;
  readonly #config: Config;
  readonly #kinds: Kinds;
  readonly #causeOf: (text: string) => Cause;
  readonly #names: string[] = [];
  readonly #readers: Record<'out' | 'into' | 'cause' | 'status' | 'account', GroupColumn>;
  readonly #destinations: Prefixes | undefined;
  readonly #lineGroups: Prefixes | undefined;
  readonly #pairs = Array.from({ length: 7 }, () => new Pairs());
  readonly #kindOfKey: number[] = [];

  constructor(columns: Columns, config: Config, kinds: Kinds) {
    this.#columns = columns;
    this.#config = config;
    this.#kinds = kinds;
    this.#causeOf = causeReader(config.causes);
    const reader = (nameOf = (text: string): string | undefined => text): GroupColumn =>
      new GroupColumn(this.#names, nameOf);
    this.#readers = {
      out: reader(groupNamer(config.trunkGroups, columns.outChannel !== undefined)),
      into: reader(groupNamer(config.trunkGroups, columns.channel !== undefined)),
      cause: reader(),
      status: reader(),
      account: reader(),
    };
    const lines = Object.values(config.lineGroups).flatMap((patterns, group) =>
      patterns.map((each) => [each, group] as const),
    );
    this.#lineGroups = lines.length > 0 ? new Prefixes(lines) : undefined;
    const { destinations } = config;
    this.#destinations =
      destinations.length > 0 ? new Prefixes(destinations.map((each, place) => [each, place])) : undefined;
  }

  /** Writes the kind of each row, or `NONE` for one that is no bid. */
  read(rows: Rows, isAnswered: Uint8Array, kinds: Int32Array): void {
    const { caller, called, channel, outChannel, trunkGroup, incomingGroup, cause, status, account } =
      this.#columns;
    const readers = this.#readers;
    const [hasGroups, hasDestinations] = (['trunkGroups', 'destinations'] as const).map(
      (name) => !this.#config.leaveOut.includes(name),
    );
    const out = readers.out.read(
      rows,
      hasGroups ? (outChannel ?? trunkGroup) : undefined,
      outChannel !== undefined,
    );
    const into = readers.into.read(
      rows,
      hasGroups ? (channel ?? incomingGroup) : undefined,
      channel !== undefined,
    );
    const causes = readers.cause.read(rows, cause);
    const statuses = readers.status.read(rows, status);
    const accounts = readers.account.read(rows, this.#config.by.includes('account') ? account : undefined);
    const [routes, ends, reasons, lines, withLines, withAccount, all] = this.#pairs;
    const { bytes, starts, ends: cellEnds, width, count } = rows;
    const [destinations, lineGroups] = [this.#destinations, this.#lineGroups];
    const readsCalled = called !== undefined && (hasDestinations || lineGroups !== undefined);

    for (let row = 0, cell = 0; row < count; row++, cell += width) {
      const to = !readsCalled ? 0 : cellEnds[cell + called];
      const from = !readsCalled ? 0 : startOfNumber(bytes, starts[cell + called], to);
      const destination = !hasDestinations
        ? NONE
        : (destinations?.find(bytes, from, to) ?? shortPrefixOf(bytes, from, to));
      let route = ends.codeOf(routes.codeOf(out[row], into[row]), destination);
      let lineGroup = NONE;
      let calledGroup = NONE;
      if (lineGroups) {
        const end = caller === undefined ? 0 : cellEnds[cell + caller];
        if (caller !== undefined) {
          lineGroup = lineGroups.find(bytes, startOfNumber(bytes, starts[cell + caller], end), end);
        }
        calledGroup = lineGroups.find(bytes, from, to);
        route = withLines.codeOf(route, lines.codeOf(lineGroup, calledGroup));
      }
      const hasOutlet = outChannel !== undefined && cellEnds[cell + outChannel] > starts[cell + outChannel];
      const fate = 4 * reasons.codeOf(causes[row], statuses[row]) + 2 * isAnswered[row] + Number(hasOutlet);
      const key = all.codeOf(route, withAccount.codeOf(accounts[row], fate));
      kinds[row] = this.#kindOfKey[key] ??= this.#newKind(
        this.#fateOf(causes[row], statuses[row], isAnswered[row] === 1, hasOutlet),
        {
          ...this.#linesOf(lineGroup, calledGroup),
          trunkGroup: this.#names[out[row]],
          incomingGroup: this.#names[into[row]],
          destination: this.#destinationOf(destination),
        },
        this.#names[accounts[row]],
      );
    }
  }

  #newKind(fate: Fate | undefined, route: Partial<Call>, account: string | undefined): number {
    return fate
      ? this.#kinds.add({
          call: { result: fate.result, seized: fate.seized, ...route },
          cause: fate.cause,
          account,
        })
      : NONE;
  }

  #fateOf(causeCode: number, statusCode: number, hasAnswer: boolean, hasOutlet: boolean): Fate | undefined {
    const [cause, status] = [causeCode, statusCode].map((code) => {
      const text = this.#names[code] ?? '';
      return isBlank(text) ? undefined : this.#causeOf(text);
    });
    // SIP has one status for several causes, so it speaks only where Q.850 does not.
    const reason = (cause?.name ? cause : status) ?? { name: '', result: OTHER };
    if (hasAnswer || reason.result === 'answered' || status?.result === 'answered') {
      return { result: 'answered', seized: true, cause: reason.name };
    }
    if (!reason.result || (status && !status.result && !reason.isTold)) return undefined;
    if (this.#columns.outChannel === undefined) {
      return {
        result: reason.result,
        seized: reason.result !== 'overflow' && reason.result !== 'congestion',
        cause: reason.name,
      };
    }
    const foundNoCircuit = reason.name === 'CONGESTION' && !hasOutlet && !reason.isTold;
    return { result: foundNoCircuit ? 'overflow' : reason.result, seized: hasOutlet, cause: reason.name };
  }

  #destinationOf(code: number): string | undefined {
    if (this.#columns.called === undefined || this.#config.leaveOut.includes('destinations')) {
      return undefined;
    }
    return code === NONE
      ? OTHER
      : this.#destinations
        ? this.#config.destinations[code]
        : String(code).slice(1);
  }

  #linesOf(from: number, to: number): Partial<Call> {
    if (!this.#lineGroups) return {};
    const names = Object.keys(this.#config.lineGroups);
    return {
      lineGroup: names[from],
      calledGroup: names[to],
      flow: FLOWS[2 * Number(from !== NONE) + Number(to !== NONE)],
    };
  }
}

interface Fate {
  readonly result: CallResult;
  readonly seized: boolean;
  readonly cause: string;
}
