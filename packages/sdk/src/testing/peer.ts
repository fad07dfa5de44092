import type { Clock } from '../clock.ts';

/**
 * What a fixture's `peer.js` exports by default. It starts whatever the adapter talks to, which keeps time by the clock
 * and stops at the signal, and gives the settings that lead to it.
 */
export type Peer = (stage: {
  readonly clock: Clock;
  readonly signal: AbortSignal;
}) => Promise<Record<string, unknown> | void>;
