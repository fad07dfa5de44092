// Judging many subjects at once, for the definitions that work in parts.
import { setImmediate } from 'node:timers/promises';
import {
  clip,
  Evidence,
  hullOf,
  inChunks,
  type Judged,
  kindsReadBy,
  lengthOf,
  NESTING_REACH,
  type PartOfEvidence,
  type Period,
  plainAttempts,
  QUARTER,
  type Rule,
  SECOND,
  type Subject,
  type TransferDefinition,
  widen,
} from '@availkit/core';
import type { Store, StoredSubject } from '@availkit/store';
import { withEvidence } from './loaded-evidence.ts';

/** More would keep the server from its polls and requests for too long at a stretch. */
export const MOST_AT_ONCE = 2000;
export const MOST_ROWS_AT_ONCE = 100_000;
export const BETWEEN_PAUSES = 100;
/** How many times further back to look, each time that the state at the start of a period is not yet settled. */
const FURTHER_BACK = 4;

export interface Part {
  readonly stored: StoredSubject;
  readonly rule: Rule;
  /** Of the subject's evidence. */
  readonly span: Period;
}

export function reachOf({ stored, rule: { definition, settings } }: Pick<Part, 'stored' | 'rule'>): number {
  return (definition as TransferDefinition).reach(settings, stored.longest, stored.countsLoss ?? false);
}

export function outToQuarters({ start, end }: Period): Period {
  return { start: Math.floor(start / QUARTER) * QUARTER, end: Math.ceil(end / QUARTER) * QUARTER };
}

function neededBy(part: Part, period: Period): Period {
  return clip(widen(period, reachOf(part)), part.span);
}

/** A state and a transfer at each poll, where `longest` is about two polls. */
export function likelyRows(part: Part, period: Period): number {
  return (4 * lengthOf(neededBy(part, period))) / Math.min(QUARTER, Math.max(SECOND, part.stored.longest));
}

/** Judges one period of each, from its evidence, in batches that fit in memory. */
export async function* judgeInBatches<Each extends Part>(
  store: Store,
  parts: readonly Each[],
  period: Period,
): AsyncIterable<[Each, Judged][]> {
  const mostRows = parts.reduce((most, part) => Math.max(most, likelyRows(part, period)), 1);
  for (const batch of inChunks(parts, Math.min(MOST_AT_ONCE, Math.ceil(MOST_ROWS_AT_ONCE / mostRows)))) {
    const needed = hullOf(batch.map((part) => neededBy(part, period)));
    const subjects = batch.map(({ stored }) => stored.subject);
    const evidence = await store.statesAndTransfers(subjects, needed);
    const lenders = await attemptsOf(store, batch, needed);
    const judged: [Each, Judged][] = [];
    for (const [place, part] of batch.entries()) {
      let { start } = needed;
      const judge = (from: number, others: PartOfEvidence): Promise<Judged> =>
        lenders[place]((attempts) => judgeFrom(from, part, { ...others, attempts }, period));
      let own = await judge(start, evidence[place]);
      while (own.memory?.restsOnEarlier && start > part.span.start) {
        start = Math.max(
          part.span.start,
          start - FURTHER_BACK * Math.max(reachOf(part), period.start - start),
        );
        const [more] = await store.statesAndTransfers([part.stored.subject], { start, end: needed.end });
        own = await judge(start, more);
      }
      judged.push([part, own]);
      if (judged.length % BETWEEN_PAUSES === 0) await setImmediate();
    }
    yield judged;
  }
}

type Lender = (use: (attempts: PartOfEvidence['attempts']) => Judged) => Promise<Judged>;

/** A probe has few, and is read together with the others. A busy service is read by itself, through a file. */
async function attemptsOf(store: Store, parts: readonly Part[], needed: Period): Promise<Lender[]> {
  // Only spans have parents, and a probe's timeline should not read ten more minutes each round.
  const reach = parts.some(({ stored }) => stored.longest === 0) ? NESTING_REACH : 0;
  const period = { ...needed, start: needed.start - reach };
  const readers = parts.filter(
    ({ stored, rule }) =>
      stored.kinds.includes('attempt') && kindsReadBy(rule.definition).includes('attempt'),
  );
  const subjectsOf = (some: readonly Part[]): Subject[] => some.map(({ stored }) => stored.subject);
  const counts = readers.length > 0 ? await store.countOfEach(subjectsOf(readers), 'attempt', period) : [];
  let room = 10 * MOST_ROWS_AT_ONCE;
  const few = readers.filter(
    (_, place) => counts[place] <= MOST_ROWS_AT_ONCE && (room -= counts[place]) >= 0,
  );
  const batches = few.length > 0 ? await store.attempts(subjectsOf(few), period) : [];
  const held = new Map(few.map((part, place) => [part, batches[place]]));
  const isReader = new Set(readers);
  return parts.map((part) => (use) => {
    const { subject } = part.stored;
    if (isReader.has(part) && !held.has(part)) {
      return withEvidence(store, { subject, kind: 'attempt', period }, (evidence) => use(evidence?.attempts));
    }
    const own = held.get(part) ?? [];
    const plain = own.length === 1 ? plainAttempts(own[0]) : undefined;
    if (plain || own.length === 0) return Promise.resolve(use(plain));
    const evidence = new Evidence();
    evidence.add(subject, own);
    return Promise.resolve(use(evidence.subjects.at(0)?.attempts));
  });
}

/** The evidence is all that begins at `start` or later. */
function judgeFrom(start: number, part: Part, evidence: PartOfEvidence, period: Period): Judged {
  const { definition, settings } = part.rule;
  const since = start > part.span.start ? start + reachOf(part) / 2 : undefined;
  return (definition as TransferDefinition).judge({ ...evidence, since }, period, settings);
}
