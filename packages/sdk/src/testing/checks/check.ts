import type { CustomDefinition } from '@availkit/core';
import type { Life, Trial } from '../trial.ts';

/** What a check is given. It returns what is wrong, each as a sentence with its cure. */
export interface Hearing {
  /** The adapter left alone on the fixture, from start to stop. */
  readonly clean: Trial;
  readonly life: Life;
  readonly leftOpen: readonly string[];
  readonly definitions: readonly CustomDefinition[];
  /** Every trial so far. */
  readonly trials: readonly Trial[];
  /** Lends a new trial, with its own clock, sink and peer. */
  readonly another: <Value>(use: (trial: Trial) => Promise<Value>) => Promise<Value>;
}

export type Check = (hearing: Hearing) => string[] | Promise<string[]>;

export const faultIf = (isWrong: unknown, message: string): string[] => (isWrong ? [message] : []);
