import { setImmediate } from 'node:timers/promises';
import {
  clip,
  hullOf,
  isCustom,
  isInputError,
  MINUTE,
  type Period,
  type Rule,
  union,
  widen,
} from '@availkit/core';
import type { Store, StretchRevision } from '@availkit/store';
import { NEIGHBOURS } from './loaded-evidence.ts';
import { type Neighbours, withNeighbours } from './neighbours.ts';
import { BETWEEN_PAUSES } from './parts.ts';
import { type Job, outside, type Plan, planOf } from './revision-plan.ts';

const MOST_SEPARATE_CHANGES = 10;
const RETRY_AFTER = 5 * MINUTE;

type Work = Job & { readonly rule: Rule; readonly plan: Plan };

/** Brings up to date the timelines that are kept as stretches alone, many in one transaction. */
export async function reviseStretches(
  store: Store,
  jobs: readonly Job[],
  signal: AbortSignal,
): Promise<void> {
  const all = jobs.map((job): Work => ({ ...job, rule: job.rule!, plan: planOf(job) }));
  for (const { stored, plan } of all) {
    for (const clearing of plan.clearings) {
      if ('sums' in clearing) await store.revise(stored.subject, plan.notes, clearing);
    }
  }
  for await (const batch of withNeighbours(store, all)) {
    const revisions: StretchRevision[] = [];
    for (const [work, neighbours] of batch) {
      const count = revisions.push(await revisionOf(work, neighbours));
      // The server answers nobody while it waits for a plugin.
      if (count % BETWEEN_PAUSES === 0 || isCustom(work.rule.definition)) await setImmediate();
      signal.throwIfAborted();
    }
    await store.reviseStretches(revisions);
  }
}

async function revisionOf(
  { stored: { subject, longest, hasUpOrSample }, rule, plan }: Work,
  neighbours: Neighbours,
): Promise<StretchRevision> {
  let notes = { ...plan.notes, method: plan.method };
  const { span } = notes;
  const parts = plan.clearings.filter((clearing) => 'stretches' in clearing);
  // A sample may be trusted past any number of stretches.
  const trust = hasUpOrSample && longest < Infinity ? longest : 0;
  try {
    for (const period of notes.fault === undefined ? await touchedBy(plan, neighbours, trust) : []) {
      const around = await neighbours.around(period, NEIGHBOURS / 2);
      const near = widen(hullOf([around, { ...period, start: period.start - trust }]), 1);
      const { definition } = rule;
      if (isCustom(definition)) {
        const stretches = await neighbours.lend(near, (evidence) =>
          evidence ? definition.stretchesOf(evidence, rule.settings) : [],
        );
        parts.push({ period, stretches });
        continue;
      }
      const [evaluation] = await neighbours.lend(near, (evidence) =>
        evidence && period.start < span.end
          ? definition.evaluate(evidence, clip(period, span), rule.settings)
          : [],
      );
      if (!evaluation) continue;
      const { settings, parameters, warnings = [], timeline } = evaluation;
      notes = {
        ...notes,
        evaluated: { settings, warnings, resolutionSeconds: parameters.resolutionSeconds ?? null },
      };
      parts.push({ period, stretches: timeline.stretches ?? [] });
    }
  } catch (error) {
    if (!isInputError(error)) throw error;
    // Another rule starts from the beginning. So does another try, which only a plugin's fault is worth.
    const retryAt = isCustom(rule.definition) ? Date.now() + RETRY_AFTER : undefined;
    notes = { ...notes, fault: error.message, retryAt };
  }
  return { subject, notes, parts };
}

async function touchedBy(
  { changed, frozen, notes: { span } }: Plan,
  neighbours: Neighbours,
  trust: number,
): Promise<Period[]> {
  const touched: Period[] = [];
  for (const change of changed.length > MOST_SEPARATE_CHANGES ? [hullOf(changed)] : union(changed)) {
    const { start, end } = await neighbours.around(change, NEIGHBOURS / 2);
    const isLast =
      end >= span.end || (await neighbours.around({ start: end, end: end + 1 }, 1)).end === end + 1;
    // What the last observation says holds on past it.
    touched.push({
      start,
      end: isLast || change.end + trust >= span.end ? Infinity : Math.max(end, change.end + trust),
    });
  }
  return outside(frozen, touched);
}
