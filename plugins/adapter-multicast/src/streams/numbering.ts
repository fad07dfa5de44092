// How a flow's packets show what is missing between them.
import { type Payload } from '@availkit/capture';

/** In place of a count of missing packets. */
export const STEP = {
  /** Nothing ties it to the packets before. */
  start: -1,
  /** It is a copy, or was overtaken. */
  behind: -2,
  /** It says nothing, and is left out. */
  stray: -3,
  /** The source never sent it. */
  spurious: -4,
};

export abstract class Numbering {
  /** Of the last packet, where each has a number of its own. Missing packets have those just below. */
  position = NaN;
  /** Whether the last packet was errored, if that can be told. */
  isErrored: boolean | undefined;
  /** When it was sent, if that can be told. */
  sentAt = NaN;
  /** How many packets the source has yet to send, or sent after the last, if that can be told. */
  left = Infinity;
  /** Whether what it found missing went in the last long gap, and not just now. */
  isOfLastGap = false;
  /** Such as "RTP packets", for counting. */
  abstract readonly kind: string;

  /** Gives how many are missing before a packet, or a `STEP`. After a long gap, `expected` is how many the usual rate gives. */
  abstract step(payload: Payload, expected: number, now: number): number;

  /** How many were sent after the last packet, that should have come by an instant. */
  missedBy(_time: number, expected: number): number {
    // The last few may have been lost as the source ended.
    return Math.min(this.left, Math.floor(expected));
  }
}
