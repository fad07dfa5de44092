import { setImmediate } from 'node:timers/promises';
import {
  type Attempt,
  attemptsIn,
  Evidence,
  type Labels,
  type Level,
  type Observation,
  type State,
  type Subject,
  subjectKey,
  type Transfer,
} from '@availkit/core';
import type { Latest, Receipt, Sink } from '../adapter.ts';

export type Recorded = { subject: Subject } & ((Attempt & { kind: 'attempt' }) | Transfer | State | Level);

export function rowsOf(subject: Subject, observations: readonly Observation[]): Recorded[] {
  return observations.flatMap((each) =>
    (each.kind === 'attempt' ? attemptsIn(each) : [each]).map((row): Recorded => ({ ...row, subject })),
  );
}

/** Keeps all that is written to it. Like a real host it takes nothing at once, and reads a batch only as it takes it. */
export class RecordingSink implements Sink {
  /** In the order taken, with each batch of attempts taken apart into rows. */
  readonly observations: Recorded[] = [];
  /** The same, ready for `analyze`. */
  readonly evidence = new Evidence();
  /** Each write waits for this. Replace it to push back, or reject to refuse. */
  gate: (subject: Subject, observations: readonly Observation[]) => Promise<unknown> = () => setImmediate();

  readonly write = async (subject: Subject, observations: readonly Observation[]): Promise<Receipt> => {
    await this.gate(subject, observations);
    this.evidence.add(subject, observations);
    for (const row of rowsOf(subject, observations)) this.observations.push(row);
    return { refused: 0 };
  };

  /** As a context's. */
  readonly latest = (labels: Labels, kind: Observation['kind']): Promise<Latest[]> => {
    const found = new Map<string, Latest>();
    for (const { subject, time, kind: own } of this.observations) {
      if (own !== kind || Object.entries(labels).some(([name, value]) => subject.labels[name] !== value)) {
        continue;
      }
      const key = subjectKey(subject);
      if (time > (found.get(key)?.time ?? -Infinity)) found.set(key, { subject, time });
    }
    return Promise.resolve([...found.values()]);
  };
}
