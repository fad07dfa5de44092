import { parseDuration } from '@availkit/sdk';
import * as z from 'zod';

/** Bursts are in bits, times in milliseconds, and the line's rate in bits a second. */
export interface Contract {
  readonly bc: number;
  readonly be: number;
  readonly tc: number;
  /** By how much the window is shorter where frames are delivered (X.144 A.4). */
  readonly epsilon?: number;
  readonly tmax?: number;
  readonly line?: number;
}

const whole = (text: string): number => (/^\d+$/.test(text) ? Number(text) : NaN);
const length = (text: string): number => parseDuration(text) || NaN;
const READERS: Record<keyof Contract, (text: string) => number> = {
  ...{ bc: whole, be: whole, line: (text) => whole(text) || NaN },
  ...{ tc: length, epsilon: length, tmax: length },
};

const EXPECTED =
  'expected bc=BITS,tc=DURATION and perhaps be=BITS, epsilon=DURATION (less than tc), tmax=DURATION and line=BITS_A_SECOND, such as bc=64000,be=32000,tc=1s';

export const contractSetting = z.string({ error: EXPECTED }).transform((text, context): Contract => {
  const pairs = text.split(',').map((pair) => {
    const [name, value = ''] = pair.split('=').map((part) => part.trim());
    const key = name.toLowerCase();
    return [key, Object.hasOwn(READERS, key) ? READERS[key as keyof Contract](value) : NaN] as const;
  });
  const contract = { be: 0, ...Object.fromEntries(pairs) } as Contract;
  if (pairs.every(([, value]) => value >= 0) && contract.bc >= 0 && contract.tc > (contract.epsilon ?? 0)) {
    return contract;
  }
  context.addIssue(EXPECTED);
  return z.NEVER;
});
