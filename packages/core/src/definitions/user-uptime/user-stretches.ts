import type { Attempts } from '../../evidence/attempt-log.ts';
import type { AttemptRows } from '../../evidence/attempt-rows.ts';
import { type AttemptBatch, NONE, Outcome } from '../../observations.ts';
import { compareText, labelsKey } from '../../subject.ts';

export const LABELLINGS = ['earlier', 'later', 'half'] as const;

export interface StretchRule {
  /** Milliseconds. A longer gap means that the user was away. */
  readonly cutoff: number;
  /** Which attempt decides a stretch: the one before it, the one after it, or half each. */
  readonly labelling: (typeof LABELLINGS)[number];
}

/** Stretches of users' time, in columns. One user's stretches come in time order. */
export class UserStretches {
  length = 0;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly user: Int32Array;
  readonly slice: Int32Array;
  readonly down: Uint8Array;

  constructor(capacity: number) {
    this.start = new Float64Array(capacity);
    this.end = new Float64Array(capacity);
    this.user = new Int32Array(capacity);
    this.slice = new Int32Array(capacity);
    this.down = new Uint8Array(capacity);
  }
}

/** A mark is a slice's rank by name, plus this if the attempt succeeded. Of attempts at one instant the lowest wins. */
const SUCCEEDED = 1 << 14;
const GROUP = 256;

/** Turns attempts in time order into the stretches between each user's attempts (Hauer et al. §4). */
export class StretchFinder {
  readonly #rule: StretchRule;
  readonly #sliceOfRank: Int32Array;
  readonly #rankOfSlice: Int32Array;
  // By user: their latest attempt.
  readonly #latest: Float64Array;
  readonly #latestMark: Int16Array;
  readonly #fetched = new Float64Array(GROUP);
  #found = new UserStretches(0);

  constructor(attempts: Attempts, rule: StretchRule) {
    this.#rule = rule;
    this.#latest = new Float64Array(attempts.users.length).fill(-Infinity);
    this.#latestMark = new Int16Array(attempts.users.length);
    const keys = attempts.slices.map(labelsKey);
    this.#sliceOfRank = Int32Array.from(keys.keys()).sort((a, b) => compareText(keys[a], keys[b]));
    this.#rankOfSlice = new Int32Array(keys.length);
    this.#sliceOfRank.forEach((slice, rank) => (this.#rankOfSlice[slice] = rank));
  }

  /** The stretches that end at these rows. They are good only until the next call. */
  closedBy(rows: AttemptRows): UserStretches {
    if (2 * rows.length > this.#found.start.length) this.#found = new UserStretches(4 * rows.length);
    this.#found.length = 0;
    const { length, time, user } = rows;
    if (!user) return this.#found;
    if (this.#rule.labelling === 'earlier') {
      for (let from = 0; from < length; from += GROUP) {
        this.#walk(rows, user, from, Math.min(length, from + GROUP));
      }
      return this.#found;
    }
    // The later attempt's outcome is settled only once every row of its instant has been seen.
    for (let from = 0, to = 0; from < length; from = to) {
      while (to < length && time[to] === time[from]) to++;
      const first = this.#found.length;
      this.#walk(rows, user, from, to);
      this.#relabel(first);
    }
    return this.#found;
  }

  /** For each user seen since an instant, the attempt that their next stretch would begin with. Users must be all names or all numbers. */
  lastAttemptsSince(since: number, { users, slices }: Attempts): AttemptBatch {
    const latest = this.#latest;
    let length = 0;
    for (let code = 0; code < latest.length; code++) if (latest[code] >= since) length++;
    const [time, userNumber] = [new Float64Array(length), new Float64Array(length)];
    const [outcome, codes, slice] = [new Uint8Array(length), new Int32Array(length), new Int32Array(length)];
    const names: string[] = [];
    for (let code = 0, row = 0; code < latest.length; code++) {
      if (!(latest[code] >= since)) continue;
      const user = users[code];
      const mark = this.#latestMark[code];
      time[row] = latest[code];
      outcome[row] = mark < SUCCEEDED ? Outcome.failure : Outcome.success;
      slice[row] = this.#sliceOfRank[mark & (SUCCEEDED - 1)];
      if (typeof user === 'number') userNumber[row] = user;
      else codes[row] = names.push(user) - 1;
      row++;
    }
    const who = names.length > 0 ? { user: { codes, values: names, distinct: true } } : { userNumber };
    return { kind: 'attempt', length, time, outcome, ...who, slice: { codes: slice, values: slices } };
  }

  /** Adds the stretches that end at the rows `from` up to `to`, labelled by the earlier attempt. */
  #walk({ time, outcome, slice }: AttemptRows, user: Int32Array, from: number, to: number): void {
    const { cutoff } = this.#rule;
    const latest = this.#latest;
    const latestMark = this.#latestMark;
    const rankOfSlice = this.#rankOfSlice;
    const sliceOfRank = this.#sliceOfRank;
    const fetched = this.#fetched;
    const { start, end, user: users, slice: slices, down } = this.#found;
    let count = this.#found.length;

    // Many users do not fit the cache. With no branch in this loop, the waits for memory overlap.
    for (let row = from; row < to; row++) {
      const code = user[row] & ~(user[row] >> 31);
      fetched[row & (GROUP - 1)] = latest[code] + latestMark[code];
    }
    for (let row = from; row < to; row++) {
      const code = user[row];
      if (code === NONE) continue;
      const now = time[row];
      const before = latest[code];
      const markBefore = latestMark[code];
      const mark = (slice ? rankOfSlice[slice[row]] : 0) | (outcome[row] === Outcome.success ? SUCCEEDED : 0);
      if (before === now) {
        latestMark[code] = Math.min(mark, markBefore);
        continue;
      }
      latest[code] = now;
      latestMark[code] = mark;
      // Each is written, and kept only if it counts: a branch on the cutoff would often be mispredicted.
      start[count] = before;
      end[count] = now;
      users[count] = code;
      slices[count] = sliceOfRank[markBefore & (SUCCEEDED - 1)];
      down[count] = +(markBefore < SUCCEEDED);
      count += +(now - before <= cutoff);
    }
    this.#found.length = count;
  }

  /** Gives the stretches from `first` on, or their second halves, the outcome of the attempt that closed them. */
  #relabel(first: number): void {
    const found = this.#found;
    const { start, end, user, slice, down } = found;
    for (let index = first, count = found.length; index < count; index++) {
      const closedDown = +(this.#latestMark[user[index]] < SUCCEEDED);
      if (closedDown === down[index]) continue;
      if (this.#rule.labelling === 'later') {
        down[index] = closedDown;
        continue;
      }
      const half = found.length++;
      end[half] = end[index];
      start[half] = end[index] = (start[index] + end[index]) / 2;
      user[half] = user[index];
      slice[half] = slice[index];
      down[half] = closedDown;
    }
  }
}
