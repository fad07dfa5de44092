import { setMaxListeners } from 'node:events';
import { SECOND } from '@availkit/core';
import type { AdapterContext, Sink } from './adapter.ts';
import { Roster } from './roster.ts';
import { backOff } from './schedule.ts';

/** The longest wait, and also how long a run must last for its earlier failures to be forgiven. */
const SETTLED = 30 * SECOND;

/** For work that is somebody else's code, which cannot be relied on to say what it missed. */
export interface Supervision {
  /** Observations of any further subject are refused. */
  readonly mostSubjects: number;
  /** Set if it fetches what it missed. Otherwise the time in which it was not running is written as unknown. */
  readonly backfills?: boolean;
}

/**
 * Runs `work` until it returns. If it throws, its own signal is aborted and it is run again after a back-off. The
 * adapter is then unhealthy until the work has written something, or has lasted 30 s. `part` names it in warnings. An
 * error's `aliveAt` says when the work was last known to be running, if that was earlier.
 */
export async function keepRunning<Config>(
  context: AdapterContext<Config>,
  part: string,
  work: (context: AdapterContext<Config>) => Promise<void>,
  supervision?: Supervision,
): Promise<void> {
  const { clock, signal, warn, count, setHealthy } = context;
  const roster = supervision && new Roster(context, part, supervision);
  const { write } = roster ?? context.sink;
  let failures = 0;
  let isHealthy = true;
  let downSince = Infinity;
  const recover = (): void => {
    if (!isHealthy) setHealthy(part, (isHealthy = true));
    downSince = Infinity;
  };

  while (!signal.aborted) {
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    setMaxListeners(0, stop.signal);
    signal.addEventListener('abort', abort);
    const sink: Sink = {
      write: (subject, observations) =>
        isHealthy
          ? write(subject, observations)
          : write(subject, observations).then((receipt) => (stop.signal.aborted || recover(), receipt)),
    };
    const ailing = new Set<string>();
    const own: AdapterContext<Config> = {
      ...context,
      sink,
      signal: stop.signal,
      setHealthy: (name, is) => (ailing[is ? 'delete' : 'add'](name), setHealthy(name, is)),
    };
    if (failures > 0) {
      void clock.sleep(SETTLED, stop.signal).then(() => stop.signal.aborted || ((failures = 0), recover()));
    }
    try {
      await work(own);
      recover();
      break;
    } catch (error) {
      const { message = String(error), aliveAt = clock.now() } = Object(error) as Error & {
        aliveAt?: number;
      };
      downSince = Math.min(downSince, aliveAt);
      if (signal.aborted) {
        if ((error as Error)?.name !== 'AbortError') {
          warn({ code: 'stopped', message: `${part} did not stop cleanly: ${message}` });
        }
        break;
      }
      setHealthy(part, (isHealthy = false));
      count('restarts', 1);
      warn({ code: 'stopped', message: `${part} stopped, and will be started again: ${message}` });
    } finally {
      abort();
      signal.removeEventListener('abort', abort);
      for (const name of ailing) if (name !== part) setHealthy(name, true);
    }
    const wait = backOff(++failures, SETTLED);
    await roster?.writeGap(downSince, clock.now() + wait);
    await clock.sleep(wait, signal);
  }
  if (signal.aborted) await roster?.writeGap(Math.min(downSince, clock.now()), clock.now());
}
