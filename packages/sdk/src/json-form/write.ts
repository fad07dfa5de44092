import {
  type Attempt,
  attemptsIn,
  type Level,
  type Observation,
  type State,
  type Subject,
  type Transfer,
} from '@availkit/core';

const known = (value: number | undefined): number | undefined => (Number.isNaN(value) ? undefined : value);

/** With its times in epoch milliseconds. JSON makes an end that has not come `null`, as the schema has it. */
export function rowAsJson(
  { name, labels, suggests }: Subject,
  row: (Attempt & { kind: 'attempt' }) | State | Level | Transfer,
): Record<string, unknown> {
  const json = { subject: name, labels, suggests, ...row };
  if (row.kind === 'state') {
    return { ...json, trust: undefined, trustMs: row.trust && Math.min(row.trust, Number.MAX_SAFE_INTEGER) };
  }
  if (row.kind !== 'attempt') return json;
  const { duration, conversation, id } = row;
  return {
    ...json,
    parent: undefined,
    duration: undefined,
    durationMs: known(duration),
    conversation: undefined,
    conversationMs: known(conversation),
    id: known(id)?.toString(),
  };
}

export function observationsAsJson(subject: Subject, observations: readonly Observation[]): object[] {
  return observations
    .flatMap((each): Parameters<typeof rowAsJson>[1][] =>
      each.kind === 'attempt' ? attemptsIn(each) : [each],
    )
    .map((row) => rowAsJson(subject, row));
}
