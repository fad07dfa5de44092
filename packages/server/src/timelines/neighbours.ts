// The states or levels around a change: read for many subjects at once where they are few, and otherwise one by one.
import {
  Evidence,
  firstIndex,
  hullOf,
  type Period,
  type Rule,
  SECOND,
  type State,
  type SubjectEvidence,
} from '@availkit/core';
import type { Store, StoredSubject } from '@availkit/store';
import { NEIGHBOURS, withEvidence } from './loaded-evidence.ts';
import { MOST_ROWS_AT_ONCE } from './parts.ts';
import type { Plan } from './revision-plan.ts';
import { readBy } from './rules.ts';

/** With more, a subject's own statements cost less than reading them all. */
const MOST_ROWS_OF_ONE = 4 * NEIGHBOURS;

export interface Neighbours {
  /** As `Store.neighbourhood`. */
  around(period: Period, count: number): Promise<Period>;
  lend<Value>(period: Period, use: (evidence: SubjectEvidence | undefined) => Value): Promise<Value>;
}

interface Wanted {
  readonly stored: StoredSubject;
  readonly rule: Rule | undefined;
  readonly plan: Plan;
}

/** In groups that fit in memory, and in no particular order. */
export async function* withNeighbours<Each extends Wanted>(
  store: Store,
  all: readonly Each[],
): AsyncIterable<[Each, Neighbours][]> {
  const isOfStates = ({ stored, rule }: Each): boolean =>
    rule?.definition.reads === 'state' && !stored.kinds.includes('transfer');
  const alone = all.filter((each) => !isOfStates(each));
  const ofStates = all.filter(isOfStates);
  for (const group of [
    ofStates.filter((each) => likelyStart(each) === 0),
    ofStates.filter((each) => likelyStart(each) > 0),
  ]) {
    const period = { start: Math.min(...group.map(likelyStart)), end: Infinity };
    const counts =
      group.length > 0
        ? await store.countOfEach(
            group.map(({ stored }) => stored.subject),
            'state',
            period,
          )
        : [];
    const batches: Each[][] = [];
    let room = 0;
    group.forEach((each, place) => {
      if (counts[place] > MOST_ROWS_OF_ONE) return void alone.push(each);
      if (room <= 0) {
        batches.push([]);
        room = MOST_ROWS_AT_ONCE;
      }
      room -= counts[place];
      batches.at(-1)!.push(each);
    });
    for (const batch of batches) {
      const read = await store.statesAndTransfers(
        batch.map(({ stored }) => stored.subject),
        period,
      );
      yield batch.map((each, place) => [
        each,
        inMemory(each, read[place].states, period.start, fromStore(store, each)),
      ]);
    }
  }
  for (const each of alone) yield [[each, fromStore(store, each)]];
}

/** Far enough back for its neighbours, if its samples keep their pace. */
function likelyStart({ stored, plan: { changed, notes } }: Wanted): number {
  const interval = (notes.evaluated?.resolutionSeconds ?? Infinity) * SECOND;
  return Math.max(
    0,
    Math.min(hullOf(changed).start, notes.span.end) - 1.2 * NEIGHBOURS * interval - stored.longest,
  );
}

function fromStore(store: Store, { stored: { subject }, rule }: Wanted): Neighbours {
  return {
    around: (period, count) => store.neighbourhood(readBy(rule!, subject, period), count),
    lend: (period, use) => withEvidence(store, readBy(rule!, subject, period), use),
  };
}

/** `states` are all that begin at `since` or later. What needs earlier ones is asked of `otherwise`. */
function inMemory(
  { stored, plan }: Wanted,
  states: readonly State[],
  since: number,
  otherwise: Neighbours,
): Neighbours {
  const isAll = since <= plan.notes.span.start;
  const instants = new Float64Array(new Set(states.map(({ time }) => time))).sort();
  const placeOf = (time: number): number => firstIndex(instants.length, (index) => instants[index] >= time);
  return {
    around(period, count) {
      const [first, last] = [placeOf(period.start), placeOf(period.end)];
      if (first < count && !isAll) return otherwise.around(period, count);
      return Promise.resolve({
        start: first > 0 ? instants[Math.max(0, first - count)] : period.start,
        end: last < instants.length ? instants[Math.min(instants.length, last + count) - 1] : period.end,
      });
    },
    lend(period, use) {
      if (period.start - stored.longest < since && !isAll) return otherwise.lend(period, use);
      // A stretch that has not ended comes with any that ends it.
      const open = new Set(states.flatMap(({ time, end }) => (end === Infinity ? time : [])));
      const evidence = new Evidence();
      evidence.add(
        stored.subject,
        states.filter(
          ({ time, end = time }) =>
            time < period.end && (time >= period.start || end > period.start || open.has(time)),
        ),
      );
      return Promise.resolve(use(evidence.subjects.at(0)));
    },
  };
}
