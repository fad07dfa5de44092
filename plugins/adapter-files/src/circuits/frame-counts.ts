// From what became of each frame to the counts of X.144.
import { type CircuitCounts, type Direction, SECOND, summariseDelays, type Transfer } from '@availkit/sdk';
import { nonConforming } from './bridge.ts';
import type { Contract } from './contract.ts';

/** X.147's shortest assessment period. */
const SLOT = 10 * SECOND;

export interface Frame {
  /** When its first bit was offered. */
  readonly time: number;
  readonly bits: number;
  readonly isExcess: boolean;
  /** Whether it had DE=1 as it was delivered, if that is known. */
  readonly isMarked?: boolean;
  /** Until its last bit was delivered (§4.2.1), in milliseconds. Left out if it was lost. */
  readonly delay?: number;
  readonly bitsErrored?: number;
}

interface Breaches {
  readonly asOffered: ReadonlySet<Frame>;
  /** Left out if the contract does not say how to tell. */
  readonly asDelivered?: ReadonlySet<Frame>;
}

/** The frames are in time order. */
function breachesOf(frames: readonly Frame[], { bc, be, tc, epsilon, line = Infinity }: Contract): Breaches {
  // In whole microseconds, so that a frame just a window after another is seen to be.
  const micro = (milliseconds: number): number => Math.round(milliseconds * 1000);
  const origin = Math.floor(frames[0].time);
  function breaking(some: readonly Frame[], window: number, isDelivered: boolean): Frame[] {
    const crossings = some.map((frame) => {
      const length = micro((frame.bits * SECOND) / line);
      const first = micro(frame.time - origin) + (isDelivered ? micro(frame.delay!) - length : 0);
      return { first, last: first + length, bits: frame.bits, frame };
    });
    crossings.sort((a, b) => a.first - b.first);
    return [false, true]
      .flatMap((isExcess) =>
        nonConforming(
          crossings.filter(({ frame }) => frame.isExcess === isExcess),
          isExcess ? be : bc,
          micro(window),
        ),
      )
      .map(({ frame }) => frame);
  }
  const asOffered = new Set(breaking(frames, tc, false));
  if (epsilon === undefined) return { asOffered };
  const relayed = frames.filter((frame) => frame.delay !== undefined && !asOffered.has(frame));
  const [marked, others] = [true, false].map((is) =>
    relayed.filter((frame) => Boolean(frame.isMarked && !frame.isExcess) === is),
  );
  return { asOffered, asDelivered: new Set([...marked, ...breaking(others, tc - epsilon, true)]) };
}

/** One for each slot in which a frame was offered. The frames are in time order. */
export function transfersOfFrames(
  frames: readonly Frame[],
  direction?: Direction,
  contract?: Contract,
): Transfer[] {
  const breaches = contract && breachesOf(frames, contract);
  const slots = new Map<number, Frame[]>();
  for (const frame of frames) {
    const time = Math.floor(frame.time / SLOT) * SLOT;
    if (!slots.get(time)?.push(frame)) slots.set(time, [frame]);
  }
  return Array.from(slots, ([time, all]): Transfer => {
    const delays = all.flatMap(({ delay }) => delay ?? []);
    const isChecked = all.every(({ bitsErrored }) => bitsErrored !== undefined);
    return {
      ...{ kind: 'transfer', time, end: time + SLOT, direction },
      sent: all.length,
      lost: all.length - delays.length,
      errored: isChecked ? all.filter(({ bitsErrored }) => bitsErrored).length : undefined,
      delay: delays.length > 0 ? summariseDelays(delays) : undefined,
      circuit: {
        ...circuitCountsOf(all, breaches),
        ...(isChecked && { bitsErrored: all.reduce((total, { bitsErrored }) => total + bitsErrored!, 0) }),
      },
    };
  });
}

function circuitCountsOf(all: readonly Frame[], breaches?: Breaches): CircuitCounts {
  const bitsOf = (some: readonly Frame[]): number => some.reduce((total, { bits }) => total + bits, 0);
  const excess = (some: readonly Frame[]): Frame[] => some.filter(({ isExcess }) => isExcess);
  const lost = all.filter(({ delay }) => delay === undefined);
  const over = all.filter((frame) => breaches?.asOffered.has(frame));
  const distorted = all.filter((frame) => breaches?.asDelivered?.has(frame));
  return {
    ...{ excessSent: excess(all).length, excessLost: excess(lost).length },
    ...{ bitsSent: bitsOf(all), bitsLost: bitsOf(lost) },
    ...{ excessBitsSent: bitsOf(excess(all)), excessBitsLost: bitsOf(excess(lost)) },
    ...(breaches && { overCommitted: over.length - excess(over).length, overExcess: excess(over).length }),
    ...(breaches?.asDelivered && {
      ...{ distorted: distorted.length, excessDistorted: excess(distorted).length },
      ...{ bitsDistorted: bitsOf(distorted), excessBitsDistorted: bitsOf(excess(distorted)) },
    }),
  };
}
