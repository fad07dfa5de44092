import { Outcome } from '@availkit/sdk';
import { isNumber } from '@availkit/tables';
import { readFlag, readHttpStatus, readOutcomeWord, readState, readStateWord } from '../cells/words.ts';
import type { Columns } from './columns.ts';
import type { Role } from './roles.ts';

export const isFlag = (text: string): boolean => readFlag(text) !== undefined;
export const isHttp = (text: string): boolean => (readHttpStatus(text) ?? 0) > 0;
const isStateWord = (text: string): boolean => readStateWord(text) !== undefined;

export function isSuccess(text: string): boolean {
  return isHttp(text) ? readHttpStatus(text)! < 400 : readOutcomeWord(text) === Outcome.success;
}

export const isState = (text: string): boolean => readState(text) !== undefined;
export const isOutcome = (text: string): boolean => isHttp(text) || readOutcomeWord(text) !== undefined;
const mayBeTime = (text: string): boolean => /\d/.test(text) && !isFlag(text);
const isDate = (text: string): boolean => /^\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}([T ,:]+\d\d?:\d\d|$)/.test(text);

/** What a column's first values must mostly look like for its name to count. */
const FITS: Partial<Record<Role, (text: string) => boolean>> = {
  time: mayBeTime,
  start: mayBeTime,
  status: isOutcome,
  success: (text) => isFlag(text) || isOutcome(text),
  failed: isFlag,
  state: isState,
  down: isFlag,
  good: isNumber,
  bad: isNumber,
  total: isNumber,
  weight: isNumber,
  value: isNumber,
};

/** The column that could play each role, whatever the table turns out to hold. */
export class Clues {
  readonly columns: Columns;
  readonly #found = new Map<Role, number | undefined>();

  constructor(columns: Columns) {
    this.columns = columns;
  }

  column(role: Role): number | undefined {
    if (!this.#found.has(role)) this.#found.set(role, this.#find(role));
    return this.#found.get(role);
  }

  has(...roles: Role[]): boolean {
    return roles.some((role) => this.column(role) !== undefined);
  }

  values(role: Role): readonly string[] {
    return this.has(role) ? this.columns.values(this.column(role)!) : [];
  }

  /** The columns of numbers that are not the time. */
  otherNumbers(): number[] {
    const times = [this.column('time'), this.column('date')];
    return this.columns.holding(isNumber).filter((column) => !times.includes(column));
  }

  #find(role: Role): number | undefined {
    const { columns } = this;
    const named = role === 'time' && columns.isGiven('start') ? undefined : columns.inRole(role, FITS[role]);
    if (role === 'time') return named ?? this.column('start') ?? this.column('date') ?? this.#onlyDates();
    if (role === 'end') {
      const isEmpty = named !== undefined && columns.values(named).length === 0;
      return isEmpty ? named : (columns.inRole('end', mayBeTime) ?? this.column('endDate'));
    }
    // A `status` column holds states only if it says so in words: its 0 could as well mean success.
    if (role === 'state' && named === undefined) {
      const status = columns.inRole('status', isState);
      return status !== undefined && columns.values(status).some(isStateWord) ? status : undefined;
    }
    return named;
  }

  /** Failing that, a column that is named as a time, so that its rows are reported as unreadable. */
  #onlyDates(): number | undefined {
    const [only, ...others] = this.columns.holding(isDate);
    return others.length > 0
      ? undefined
      : (only ?? this.columns.inRole('time') ?? this.columns.inRole('start'));
  }
}
