// Each parameter of X.144 §5 and Annex B, and of X.137 Table 2, as two counts of one transfer.
import type { Transfer } from '../../observations.ts';
import { SECOND } from '../../time/duration.ts';

/** NaN in either is "not measured". `doubt` is how much of the part may not be real, or not be this way's. */
export type Quotient = readonly [part: number, whole: number, doubt?: number];
export type Measure = (transfer: Transfer) => Quotient;

export const NOT_MEASURED: Quotient = [NaN, NaN];

/** Of the counts that were measured. NaN if none was. */
function anyOf(...counts: (number | undefined)[]): number {
  return counts.some((count) => count !== undefined)
    ? counts.reduce((all: number, count = 0) => all + count, 0)
    : NaN;
}

const lengthOf = ({ time, end }: Transfer): number => end - time;
const doubtIn = ({ unplaced = 0, marginAtStart = 0, marginAtEnd = 0 }: Transfer): number =>
  unplaced + marginAtStart + marginAtEnd;
/** A frame of a protocol that the receiver does not know did arrive. */
const lostIn = ({ lost, unrecognised = 0 }: Transfer): number => lost! - unrecognised;

export const frameLoss: Measure = (each) => [lostIn(each), each.sent!, doubtIn(each)];

/** §5.3.1. It is not defined for traffic that breaks the contract. */
export const committedLoss: Measure = (each) => {
  const { excessSent = 0, excessLost = excessSent ? NaN : 0, overCommitted } = each.circuit ?? {};
  return overCommitted ? NOT_MEASURED : [lostIn(each) - excessLost, each.sent! - excessSent, doubtIn(each)];
};

/** §5.3.2. */
export const excessLoss: Measure = (each) => {
  const { excessSent, excessLost, overCommitted, overExcess } = each.circuit ?? {};
  return overCommitted || overExcess ? NOT_MEASURED : [excessLost!, excessSent!, doubtIn(each)];
};

/** Where there is no committed rate, frames whose class was not counted are all excess. */
export const uncommittedLoss: Measure = (each) =>
  each.circuit?.excessLost === undefined && !each.circuit?.overExcess ? frameLoss(each) : excessLoss(each);

/** §5.4. */
export const frameErrors: Measure = ({ errored, received, sent, lost = 0 }) => [
  errored!,
  received ?? sent! - lost,
];

const perSecond = (events: number, milliseconds: number): Quotient => [events * SECOND, milliseconds];

/** §5.5. A second copy matches no frame that was sent. */
export const extraFrames: Measure = (each) => perSecond(anyOf(each.extra, each.duplicated), lengthOf(each));

export const resets: Measure = (each) =>
  perSecond(each.circuit?.resets ?? NaN, each.circuit?.circuitTime ?? lengthOf(each));

export const disconnects: Measure = (each) => {
  const { disconnects: count, switchedTime, circuitTime } = each.circuit ?? {};
  return perSecond(count!, switchedTime ?? circuitTime ?? lengthOf(each));
};

export const setupFailures: Measure = ({ circuit = {} }) => [
  anyOf(circuit.callsFailed, circuit.callsErrored),
  circuit.calls!,
];

/** X.138 Figure 10. */
export const residualErrors: Measure = ({ circuit = {} }) => {
  const { bitsSent, bitsLost, bitsMissing, bitsErrored, bitsExtra } = circuit;
  return [anyOf(bitsLost, bitsMissing, bitsErrored, bitsExtra), bitsSent! + (bitsExtra ?? 0)];
};

/** Where no bits were counted, frames stand for them. An errored frame may have only one bit wrong. */
export const residualErrorsOrFrames: Measure = (each) => {
  const ofBits = residualErrors(each);
  if (ofBits[0] >= 0) return ofBits;
  const [extra, errored] = [anyOf(each.extra, each.duplicated) || 0, each.errored ?? 0];
  return [lostIn(each) + extra + errored, each.sent! + extra, doubtIn(each) + errored];
};

/** In bits a second, weighted by time (X.138 Table A.1). */
export const capacity: Measure = (each) => [(each.circuit?.capacity ?? NaN) * lengthOf(each), lengthOf(each)];

/** Low traffic is not low capacity, so what was delivered counts only if at least `least` bit/s were offered. */
export function throughput(least: number): Measure {
  return (each) => {
    const { capacity: tested, bitsSent, bitsLost, bitsMissing = 0 } = each.circuit ?? {};
    if (tested !== undefined) return capacity(each);
    // Unless loss is counted, what is sent and what is received are two flows.
    const [offered, delivered] =
      bitsLost === undefined
        ? [8 * each.octets!, each.lost === undefined ? NaN : 8 * each.receivedOctets!]
        : [bitsSent!, bitsSent! - bitsLost - bitsMissing];
    return offered * SECOND >= least * lengthOf(each) ? perSecond(delivered, lengthOf(each)) : NOT_MEASURED;
  };
}

/** In whole microseconds, so that a mean that equals its limit is seen to. */
export function meanDelay(isRoundTrip: boolean): Measure {
  return ({ delay, roundTrip = false }) =>
    delay && roundTrip === isRoundTrip ? [Math.round(delay.sum * 1000), delay.count] : NOT_MEASURED;
}

/** §5.6 and Annex B, of all frames and of those with DE=1. Those with DE=0 are the difference. */
export const BY_CLASS = {
  FrameDistortionRatio: [
    ({ sent, lost, circuit = {} }) => [circuit.distorted!, sent! - lost!],
    ({ circuit: { excessDistorted, excessSent, excessLost } = {} }) => [
      excessDistorted!,
      excessSent! - excessLost!,
    ],
  ],
  BitLossRatio: [
    ({ circuit: { bitsLost, bitsMissing = 0, bitsSent } = {} }) => [bitsLost! + bitsMissing, bitsSent!],
    ({ circuit = {} }) => [
      circuit.excessBitsLost! + (circuit.excessBitsMissing ?? (circuit.bitsMissing ? NaN : 0)),
      circuit.excessBitsSent!,
    ],
  ],
  BitDistortionRatio: [
    ({ circuit: { bitsDistorted, bitsSent, bitsLost } = {} }) => [bitsDistorted!, bitsSent! - bitsLost!],
    ({ circuit: { excessBitsDistorted, excessBitsSent, excessBitsLost } = {} }) => [
      excessBitsDistorted!,
      excessBitsSent! - excessBitsLost!,
    ],
  ],
} satisfies Record<string, [all: Measure, excess: Measure]>;

/** B.2: the bits of lost frames are left out. */
export const residualBitErrors: Measure = ({ circuit = {} }) => {
  const { bitsSent, bitsLost = 0, bitsMissing, bitsErrored, bitsExtra } = circuit;
  return [anyOf(bitsMissing, bitsErrored, bitsExtra), bitsSent! - bitsLost + (bitsExtra ?? 0)];
};
