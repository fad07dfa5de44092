// What ITU-T X.144 and X.137 count on a virtual circuit. Few transfers have any, so they are kept apart from the rest.

/** A count that was not measured is left out. Each `excess` count is the part of another that was offered with DE=1. */
export interface CircuitCounts {
  readonly excessSent?: number;
  /** Below zero if more were delivered than offered, as where two ends are not read at one instant. */
  readonly excessLost?: number;
  /** Frames that broke the contract as they were offered (X.144 Annex A): with DE=0, and with DE=1. */
  readonly overCommitted?: number;
  readonly overExcess?: number;
  /** Frames that kept the contract as they were offered, and not as they were delivered (§5.6). */
  readonly distorted?: number;
  readonly excessDistorted?: number;
  /** User bits (Annex B). Those lost are of lost frames; those missing, errored and extra are of errored frames. */
  readonly bitsSent?: number;
  readonly bitsLost?: number;
  readonly bitsMissing?: number;
  readonly bitsErrored?: number;
  readonly bitsExtra?: number;
  readonly bitsDistorted?: number;
  readonly excessBitsSent?: number;
  readonly excessBitsLost?: number;
  readonly excessBitsMissing?: number;
  readonly excessBitsDistorted?: number;
  /** Attempts to set up a call, those that failed, and those that reached the wrong party. */
  readonly calls?: number;
  readonly callsFailed?: number;
  readonly callsErrored?: number;
  /** Resets, and premature disconnects, each with its stimuli. */
  readonly resets?: number;
  readonly disconnects?: number;
  /** Milliseconds for which circuits were held, added up, and the switched ones' part. One throughout, if left out. */
  readonly circuitTime?: number;
  readonly switchedTime?: number;
  /** Bits a second that were carried while the sender always had more to send. */
  readonly capacity?: number;
  /** X.147 Annex C: loopbacks sent at even intervals, and those that had no reply. */
  readonly loopbacks?: number;
  readonly unanswered?: number;
  /** Of the transfer's delays, those known only by their mean, so that its least and greatest say nothing. */
  readonly delaysAveraged?: number;
}

export const CIRCUIT_COUNTS = [
  'excessSent',
  'excessLost',
  'overCommitted',
  'overExcess',
  'distorted',
  'excessDistorted',
  'bitsSent',
  'bitsLost',
  'bitsMissing',
  'bitsErrored',
  'bitsExtra',
  'bitsDistorted',
  'excessBitsSent',
  'excessBitsLost',
  'excessBitsMissing',
  'excessBitsDistorted',
  'calls',
  'callsFailed',
  'callsErrored',
  'resets',
  'disconnects',
  'circuitTime',
  'switchedTime',
  'capacity',
  'loopbacks',
  'unanswered',
  'delaysAveraged',
] as const satisfies readonly (keyof CircuitCounts)[];

type Counts = CircuitCounts & { readonly sent?: number; readonly lost?: number };

/** Each whole, and parts that together cannot be more. */
const PARTS: readonly (readonly [whole: keyof Counts, ...parts: (keyof Counts)[]])[] = [
  ['sent', 'excessSent'],
  ['excessSent', 'excessLost', 'excessDistorted'],
  ['sent', 'lost', 'distorted'],
  ['distorted', 'excessDistorted'],
  ['bitsSent', 'bitsLost', 'bitsMissing', 'bitsErrored'],
  ['bitsSent', 'bitsLost', 'bitsDistorted'],
  ['bitsSent', 'excessBitsSent'],
  ['excessBitsSent', 'excessBitsLost', 'excessBitsMissing'],
  ['bitsLost', 'excessBitsLost'],
  ['bitsDistorted', 'excessBitsDistorted'],
  ['calls', 'callsFailed', 'callsErrored'],
  ['loopbacks', 'unanswered'],
];

/** Why the counts cannot all be true, or `undefined` if they can. */
export function contradictionIn(counts: Counts): string | undefined {
  for (const [whole, ...all] of PARTS) {
    const parts = all.filter((name) => counts[name] !== undefined);
    if (parts.length === 0) continue;
    if (counts[whole] === undefined) return `"${parts[0]}" needs "${whole}"`;
    if (parts.reduce((total, name) => total + counts[name]!, 0) > counts[whole]) {
      return `${parts.map((name) => `"${name}"`).join(' with ')} is more than "${whole}"`;
    }
  }
  const { sent, lost, excessSent, excessLost } = counts;
  return lost! - excessLost! > sent! - excessSent! ? 'more frames with DE=0 were lost than sent' : undefined;
}
