import { createHash } from 'node:crypto';
import {
  type Attempt,
  attemptBatch,
  faultsIn,
  type Observation,
  type Subject,
  subjectKey,
} from '@availkit/core';
import { OBSERVATION } from './schema.ts';

/** Turns observations in their JSON form into what a sink takes. `onFault` is told of each that does not fit the schema. */
export function observationsFromJson(
  values: readonly unknown[],
  onFault: (index: number, path: string[], message: string) => void,
): [Subject, Observation[]][] {
  const groups = new Map<string, { subject: Subject; attempts: Attempt[]; others: Observation[] }>();
  for (const [index, value] of values.entries()) {
    const { data } = OBSERVATION.safeParse(value);
    if (!data) {
      const [{ path, message }] = faultsIn(OBSERVATION, value, 'an observation');
      onFault(index, path.map(String), message);
      continue;
    }
    const { subject: name, labels, suggests, ...given } = data;
    const key = subjectKey({ name, labels });
    const group = groups.get(key) ?? {
      subject: { name, labels, ...(suggests && { suggests }) },
      attempts: [],
      others: [],
    };
    groups.set(key, group);
    if (given.kind === 'attempt') {
      const id =
        given.id === undefined ? undefined : createHash('sha256').update(given.id).digest().readUIntBE(0, 6);
      group.attempts.push({ ...given, id, duration: given.durationMs, conversation: given.conversationMs });
    } else if (given.kind === 'state') {
      const { trustMs, end, ...state } = given;
      group.others.push({ ...state, end: end === null ? Infinity : end, trust: trustMs });
    } else group.others.push(given);
  }
  return Array.from(groups.values(), ({ subject, attempts, others }) => [
    subject,
    attempts.length > 0 ? [attemptBatch(attempts), ...others] : others,
  ]);
}
