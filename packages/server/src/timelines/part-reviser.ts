import { clip, DAY, type Period, widen } from '@availkit/core';
import type { Store, TimelineNotes } from '@availkit/store';
import { judgeInBatches, outToQuarters, type Part, reachOf } from './parts.ts';
import { type Job, outside, type Plan, planOf } from './revision-plan.ts';

const NO_TIME: Period = { start: 0, end: 0 };

type Step = Part & { readonly notes: TimelineNotes };

/** Brings many timelines up to date. Subjects that are polled alike need the same period redone, and share its statements. */
export async function reviseInParts(store: Store, jobs: readonly Job[], signal: AbortSignal): Promise<void> {
  const byPeriod = new Map<string, { period: Period; steps: Step[] }>();
  for (const job of jobs) {
    const plan = planOf(job);
    const { stored } = job;
    const { notes, method } = plan;
    for (const revision of plan.clearings) await store.revise(stored.subject, notes, revision);
    const part = { stored, rule: job.rule!, span: notes.span };
    const periods = periodsOf(plan, reachOf(part));
    for (const period of periods) {
      const step = { ...part, notes: period === periods.at(-1) ? { ...notes, method } : notes };
      const key = `${period.start} ${period.end}`;
      if (!byPeriod.get(key)?.steps.push(step)) byPeriod.set(key, { period, steps: [step] });
    }
  }
  for (const { period, steps } of [...byPeriod.values()].sort((a, b) => a.period.start - b.period.start)) {
    for await (const batch of judgeInBatches(store, steps, period)) {
      signal.throwIfAborted();
      const revisions = batch.map(([{ stored, notes }, judged]) => ({
        subject: stored.subject,
        notes,
        ...judged,
      }));
      await store.reviseMany(period, revisions);
    }
  }
}

/** Whole quarter-hours in time order, a day or so at a time. There is always one, to carry the notes. */
function periodsOf({ notes: { span }, isWhole, changed, frozen }: Plan, reach: number): Period[] {
  const touched = changed.map((change) => {
    const { start, end } = outToQuarters(widen(change, reach));
    // What the last observation says holds on past it.
    return { start: isWhole ? 0 : Math.max(0, start), end: end >= span.end ? Infinity : end };
  });
  const step = DAY * Math.ceil((8 * reach) / DAY);
  const periods = outside(frozen, touched).flatMap((period) => {
    const inside = clip(period, span);
    const edges = [period.start];
    for (let edge = (Math.floor(inside.start / step) + 1) * step; edge < inside.end; edge += step) {
      edges.push(edge);
    }
    return edges.map((start, place) => ({ start, end: edges.at(place + 1) ?? period.end }));
  });
  return periods.length > 0 ? periods : [NO_TIME];
}
