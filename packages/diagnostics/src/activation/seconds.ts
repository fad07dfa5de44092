// From what two ends counted to what a service did in a second. Times are in milliseconds.
import { type Direction, DIRECTIONS, SECOND } from '@availkit/core';
import type { Count } from '../traffic/circuit.ts';
import { type Delays, merged, pooled, shifted, type Summary } from '../traffic/delays.ts';
import { BEAT } from '../traffic/engine.ts';
import { bytesIn } from '../traffic/meter.ts';
import type { Flow } from '../traffic/plan.ts';
import { meanOf } from './frames.ts';

export interface Second extends Count {
  readonly start: number;
  /** Frames that were held back while the receiver heard nothing, and so would have been lost. */
  readonly withheld: number;
  /** Time in which the flow was not sent, through no fault of the circuit's that shows. */
  readonly unsent: number;
  /** With the drift between the clocks taken out. */
  readonly delays?: Delays;
  readonly roundTrip?: Summary;
  /** How much of any delay may be the hosts' own. */
  readonly slip: number;
  /** Some round trip took this long by the circuit's doing. Their `max` is only a bound. */
  readonly surestRoundTrip: number;
}

/**
 * The difference of two clocks, which drifts. A queue lengthens the delay of one way; drift also shortens that of the other. So it
 * moves only as far as it must for neither way to fall below the least delay that it has had.
 */
export class ClockOffset {
  #offset = 0;
  #floors: Record<Direction, number> | undefined;

  /** Of a second's least delays, from one clock to the other. Returns how far the far end's clock is ahead. */
  follow(forward: number | undefined, backward: number | undefined): number {
    if (forward === undefined || backward === undefined) return this.#offset;
    if (this.#floors) {
      const bounds = [this.#floors.backward - backward, forward - this.#floors.forward];
      this.#offset = Math.min(Math.max(this.#offset, Math.min(...bounds)), Math.max(...bounds));
    }
    this.#floors = {
      forward: Math.min(this.#floors?.forward ?? Infinity, forward - this.#offset),
      backward: Math.min(this.#floors?.backward ?? Infinity, backward + this.#offset),
    };
    return this.#offset;
  }
}

const slipOf = ({ sent, unstamped = 0 }: Count): number => sent.slip + unstamped;

function withheldTime({ sent, deaf }: Count): number {
  // The silence of a sender that stalled is its own doing, and lasts until its next beat.
  const unexplained = deaf - sent.missed;
  return unexplained <= BEAT.urgent ? 0 : Math.min(sent.held, unexplained);
}

/** Of one service. Without an offset, the clocks are taken to agree. */
export function secondsOf(
  start: number,
  counts: Record<Direction, Count[]>,
  flows: Record<Direction, readonly Flow[]>,
  clocks?: ClockOffset,
): Record<Direction, Second[]> {
  const [there, back] = DIRECTIONS.map((direction) => counts[direction][0]?.received.delays);
  const offset = clocks?.follow(there?.min, back?.min) ?? 0;
  const ofWay = (
    direction: Direction,
    other: Delays | undefined,
    correction: number,
    otherSlip: number,
  ): Second[] =>
    counts[direction].map((count, place) => {
      const [{ delays }, { rate, sizes }, time] = [
        count.received,
        flows[direction][place],
        withheldTime(count),
      ];
      return {
        ...count,
        start,
        slip: slipOf(count),
        surestRoundTrip:
          delays && other
            ? Math.max(delays.max - slipOf(count) + other.min, delays.min + other.max - otherSlip)
            : 0,
        withheld: Math.round(bytesIn(time, rate) / meanOf(sizes)),
        unsent: Math.min(SECOND, count.sent.missed + count.sent.held - time),
        delays: delays && shifted(delays, correction),
        // In the sum of the two ways, the clocks cancel.
        roundTrip: delays &&
          other && {
            count: delays.count,
            min: delays.min + other.min,
            mean: delays.mean + other.mean,
            max: delays.max + other.max,
          },
      };
    });
  return {
    forward: ofWay('forward', back, -offset, slipOf(counts.backward[0])),
    backward: ofWay('backward', there, offset, slipOf(counts.forward[0])),
  };
}

/** The flows of one direction as one. */
export function together(all: readonly Second[]): Second {
  return all.reduce((one, other) => ({
    ...one,
    sent: {
      ...one.sent,
      frames: one.sent.frames + other.sent.frames,
      octets: one.sent.octets + other.sent.octets,
    },
    received: {
      frames: one.received.frames + other.received.frames,
      octets: one.received.octets + other.received.octets,
      arrivedOctets: one.received.arrivedOctets + other.received.arrivedOctets,
      reordered: one.received.reordered + other.received.reordered,
      duplicated: one.received.duplicated + other.received.duplicated,
    },
    withheld: one.withheld + other.withheld,
    delays: merged(one.delays, other.delays),
    roundTrip: pooled(one.roundTrip, other.roundTrip),
  }));
}
