import type { Evidence, Remark, Source } from '@availkit/core';
import type { Adapter } from '../adapter.ts';
import type { Clock } from '../clock.ts';
import { configure, type Host } from '../configure.ts';
import { forContent, readInputs } from '../read-inputs.ts';
import { INVALID } from '../refusals.ts';
import { inputsOf } from './inputs.ts';
import { type Recorded, RecordingSink } from './recording-sink.ts';

export interface Recording {
  /** In the order written, with each batch of attempts taken apart into rows. */
  readonly observations: Recorded[];
  /** The same, ready for `analyze`. */
  readonly evidence: Evidence;
  readonly warnings: Remark[];
}

/** Has the adapter read files, given as contents by name. It rejects if an observation is invalid. */
export async function recordFiles<Config>(
  adapter: Adapter<Config>,
  files: Readonly<Record<string, string | Uint8Array>>,
  config: unknown = {},
): Promise<Recording & { sources: Source[] }> {
  const { recording, host } = recorder(new AbortController().signal);
  const readers = forContent((config as { content?: unknown }).content, [adapter]).map((each) =>
    configure(each, config, host),
  );
  return { ...recording, sources: await readInputs(inputsOf(files), readers) };
}

/** Runs a live adapter until it has written `count` observations, then stops it and waits for it to return. */
export async function recordLive<Config>(
  adapter: Adapter<Config>,
  count: number,
  config: unknown = {},
  clock?: Clock,
): Promise<Recording> {
  if (!adapter.run) throw new TypeError(`The adapter "${adapter.name}" has no "run".`);
  const stop = new AbortController();
  const { recording, host } = recorder(stop.signal, () => {
    if (recording.observations.length >= count) stop.abort();
  });
  await adapter.run(configure(adapter, config, { ...host, clock }).context);
  return recording;
}

function recorder(signal: AbortSignal, onWrite?: () => void): { recording: Recording; host: Host } {
  const sink = new RecordingSink();
  const recording: Recording = { observations: sink.observations, evidence: sink.evidence, warnings: [] };
  const host: Host = {
    signal,
    latest: sink.latest,
    sink: { write: (subject, observations) => sink.write(subject, observations).then(onWrite) },
    warn(warning) {
      if (warning.code === INVALID) throw new Error(warning.message);
      recording.warnings.push(warning);
    },
  };
  return { recording, host };
}
