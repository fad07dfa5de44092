import type { AdapterContext, Attempt, Subject, Transfer } from '@availkit/sdk';
import type { Vigil } from '../net/vigil.ts';

/** What each path and service is given. */
export interface Probing extends Pick<AdapterContext<unknown>, 'signal' | 'warn' | 'count' | 'setHealthy'> {
  readonly vigil: Vigil;
  readonly write: (subject: Subject, rows: readonly Transfer[] | readonly Attempt[]) => void;
  /** Says that a target has changed its state. */
  readonly tell: (time: number, message: string) => void;
}

/** Tells of a prober's own fault when it begins or changes, and of its end. */
export function faultTeller(name: string, { warn, count, setHealthy }: Probing): (message?: string) => void {
  let last: string | undefined;
  return (message) => {
    if (message !== undefined) count('prober_faults', 1);
    if (message === last) return;
    last = message;
    setHealthy(name, message === undefined);
    if (message !== undefined) {
      warn({
        code: 'prober-fault',
        message: `${name} is unknown for a time, and not down: ${message.replace(/\.$/, '')}.`,
      });
    }
  };
}

/** Resolves after so long, or at the signal. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) return resolve();
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, milliseconds);
    signal.addEventListener('abort', wake);
  });
}
