import { setImmediate } from 'node:timers/promises';
import {
  type AttemptBatch,
  Evidence,
  type Labels,
  neededFor,
  type Observation,
  type Period,
  type RunningSums,
  type SliceSums,
  type StretchRule,
  type Subject,
  type SubjectEvidence,
  summing,
  SumsStep,
  withPauses,
} from '@availkit/core';
import { FileScratch } from '@availkit/sdk/host';
import type { EvidenceRange, Store } from '@availkit/store';

/** How many samples on either side a definition is shown, so that it can tell their usual interval. */
export const NEIGHBOURS = 500;

/** Lends `use` a period's evidence, or `undefined` if there is none. Attempts wait on disk, not in memory. */
export async function withEvidence<Value>(
  store: Store,
  range: EvidenceRange & { readonly isWhole?: boolean },
  use: (evidence: SubjectEvidence | undefined) => Value | Promise<Value>,
  onRead?: (observations: readonly Observation[]) => void,
): Promise<Value> {
  const scratch = new FileScratch(store.workFolder);
  try {
    const evidence = new Evidence({ scratch });
    for await (const observations of store.evidence(range)) {
      evidence.add(
        range.subject,
        range.isWhole ? observations.map((each) => ({ ...each, slice: undefined })) : observations,
      );
      onRead?.(observations);
    }
    return await use(evidence.subjects.at(0));
  } finally {
    scratch.close();
  }
}

export function withNoAttempts(subject: Subject, slices: readonly Labels[]): SubjectEvidence {
  const attempts = {
    rowCount: 0,
    users: [],
    causes: [],
    calls: [],
    summed: false,
    sampled: false,
    slices,
    inTimeOrder: () => [],
  };
  return { subject, attempts, transfers: [], states: [], levels: [] };
}

export function sumsFromEvidence(
  store: Store,
  subject: Subject,
  period: Period,
  rule: StretchRule,
  signal?: AbortSignal,
): Promise<SliceSums[]> {
  return withEvidence(
    store,
    { subject, kind: 'attempt', period: neededFor(period, rule) },
    async (evidence) =>
      evidence ? (await withPauses(summing(evidence.attempts, period, rule), pause(signal))).sums : [],
  );
}

export async function stepThroughEvidence(
  store: Store,
  subject: Subject,
  from: RunningSums,
  until: number,
  rule: StretchRule,
  signal: AbortSignal,
): Promise<RunningSums> {
  if (until <= from.at) return from;
  const scratch = new FileScratch(store.workFolder);
  try {
    const step = new SumsStep(from, until, scratch);
    for await (const batches of store.evidence({
      subject,
      kind: 'attempt',
      period: { start: from.at, end: until },
    })) {
      for (const batch of batches) step.add(batch as AttemptBatch);
    }
    return await withPauses(step.finish(rule), pause(signal));
  } finally {
    scratch.close();
  }
}

const pause = (signal?: AbortSignal) => (): Promise<void> => setImmediate(undefined, { signal });
