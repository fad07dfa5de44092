import { setMaxListeners } from 'node:events';
import { type Observation, parseSettings, sift, type Subject } from '@availkit/core';
import type { Adapter, AdapterContext, Receipt } from './adapter.ts';
import { systemClock } from './clock.ts';
import { reportRefusal } from './refusals.ts';
import { concealer } from './secrets.ts';

type Context = AdapterContext<unknown>;

/** What runs an adapter. With no `latest` it keeps nothing, and with no `folder` it is in the working directory. */
export interface Host
  extends Pick<Context, 'signal' | 'warn'>, Partial<Omit<Context, 'config' | 'sink' | 'signal' | 'warn'>> {
  /** It is given only what is valid, and may return nothing when it took all of that. */
  readonly sink: { write(subject: Subject, observations: readonly Observation[]): Promise<Receipt | void> };
}

export interface ConfiguredAdapter<Config = unknown> {
  readonly adapter: Adapter<Config>;
  readonly context: AdapterContext<Config>;
}

const ignore = (): void => {};

/** For what only asks an adapter about its settings. */
export const IDLE_HOST: Host = {
  sink: { write: () => Promise.resolve() },
  signal: AbortSignal.abort(),
  warn: ignore,
};

/** Checks an adapter's configuration, and gives it a context of its own. */
export function configure<Config>(
  adapter: Adapter<Config>,
  config: unknown,
  host: Host,
): ConfiguredAdapter<Config> {
  const conceal = concealer(config);
  // Each of a thousand targets may wait on it.
  setMaxListeners(0, host.signal);
  const context: AdapterContext<Config> = {
    config: parseSettings(adapter.config, config, `the ${adapter.name} adapter`),
    sink: {
      async write(subject, observations) {
        const { valid, refused, reason } = sift(subject, observations);
        if (refused > 0) reportRefusal(context, `The ${adapter.name} adapter`, subject, refused, reason!);
        const ofHost = valid.length > 0 ? await host.sink.write(subject, valid) : undefined;
        const why = [reason, ofHost?.reason].filter(Boolean).join('; or ');
        return { refused: refused + (ofHost?.refused ?? 0), ...(why && { reason: why }) };
      },
    },
    latest: host.latest ?? (() => Promise.resolve([])),
    folder: host.folder ?? process.cwd(),
    signal: host.signal,
    clock: host.clock ?? systemClock,
    warn: ({ code, message }) => host.warn({ code, message: conceal(message) }),
    count: host.count ?? ignore,
    log: (line) => host.log?.(conceal(line)),
    setHealthy: host.setHealthy ?? ignore,
  };
  return { adapter, context };
}
