// The `availkit/sdk/testing` entry point: runs an adapter as a host would, and records what it does.
import {
  type Attempt,
  type AttemptBatch,
  type Coded,
  Evidence,
  type Level,
  NONE,
  OUTCOME_NAMES,
  type Remark,
  type Source,
  type State,
  type Subject,
  type Transfer,
} from '@availkit/core';
import type { Adapter } from './adapter.ts';
import { configure, type Host, readInputs } from './host.ts';

export type Recorded = { subject: Subject } & ((Attempt & { kind: 'attempt' }) | Transfer | State | Level);

export interface Recording {
  /** In the order written, with each batch of attempts taken apart into rows. */
  readonly observations: Recorded[];
  /** The same, ready for `analyze`. */
  readonly evidence: Evidence;
  readonly warnings: Remark[];
}

/** Has the adapter read files, given as contents by name. */
export async function recordFiles<Config>(
  adapter: Adapter<Config>,
  files: Readonly<Record<string, string | Uint8Array>>,
  config: unknown = {},
): Promise<Recording & { sources: Source[] }> {
  const { recording, host } = recorder(new AbortController().signal);
  const inputs = Object.entries(files).map(([name, content]) => ({
    name,
    canReopen: true,
    open: () => inReusedChunks(Buffer.from(content)),
  }));
  return { ...recording, sources: await readInputs(inputs, [configure(adapter, config, host)]) };
}

/** Runs a live adapter until it has written `count` observations, then stops it and waits for it to return. */
export async function recordLive<Config>(
  adapter: Adapter<Config>,
  count: number,
  config: unknown = {},
): Promise<Recording> {
  if (!adapter.run) throw new TypeError(`The adapter "${adapter.name}" has no "run".`);
  const stop = new AbortController();
  const { recording, host } = recorder(stop.signal, () => {
    if (recording.observations.length >= count) stop.abort();
  });
  const configured = configure(adapter, config, host);
  await configured.adapter.run!(configured.context);
  return recording;
}

function recorder(signal: AbortSignal, onWrite?: () => void): { recording: Recording; host: Host } {
  const recording: Recording = { observations: [], evidence: new Evidence(), warnings: [] };
  const host: Host = {
    signal,
    warn: (warning) => recording.warnings.push(warning),
    sink: {
      async write(subject, observations) {
        // A real host does not take them at once either.
        await Promise.resolve();
        recording.evidence.add(subject, observations);
        for (const observation of observations.flatMap(
          (each) => (each.kind === 'attempt' ? rowsOf(each) : [each]) as Recorded[],
        )) {
          recording.observations.push({ ...observation, subject });
        }
        onWrite?.();
      },
    },
  };
  return { recording, host };
}

function rowsOf(batch: AttemptBatch): (Attempt & { kind: 'attempt' })[] {
  const valueAt = <Value>(column: Coded<Value> | undefined, row: number): Value | undefined =>
    column && column.codes[row] !== NONE ? column.values[column.codes[row]] : undefined;
  return Array.from({ length: batch.length }, (_, row) => ({
    kind: 'attempt',
    time: batch.time[row],
    outcome: OUTCOME_NAMES[batch.outcome[row]],
    user: valueAt(batch.user, row),
    cause: valueAt(batch.cause, row),
    slice: valueAt(batch.slice, row),
    weight: batch.weight?.[row],
    duration: batch.duration?.[row],
    id: batch.id?.[row],
    parent: batch.parent?.[row],
    reference: valueAt(batch.reference, row),
  }));
}

/** One buffer of an awkward size serves every chunk, which exposes an adapter that keeps a chunk or trusts its edges. */
async function* inReusedChunks(content: Buffer): AsyncIterable<Uint8Array> {
  const buffer = Buffer.alloc(1021);
  for (let from = 0; from < content.length; from += buffer.length) {
    yield await Promise.resolve(buffer.subarray(0, content.copy(buffer, 0, from)));
  }
}
