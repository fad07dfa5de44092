// What one end saw in one slot of a load. Times are in milliseconds.
import * as z from 'zod';
import { DELAYS } from './delays.ts';

const amount = z.number().min(0);

const sent = z.object({
  frames: amount,
  octets: amount,
  /** Time for which this host did not send what was due. */
  missed: amount,
  /** Time for which it held back, being out of touch or suspended. */
  held: amount,
  /** The longest that a packet can have waited here after it was stamped. */
  slip: amount,
  /** Status messages that were not clean. */
  pushedBack: amount.optional(),
  roundTrips: z.object({ min: z.number(), max: z.number() }).optional(),
  /** Those that drained the bucket, and those that this host was too slow to. */
  bursts: amount.optional(),
  weakBursts: amount.optional(),
});

const received = z.object({
  /** Of the frames that were sent in the slot. */
  frames: amount,
  octets: amount,
  reordered: amount,
  duplicated: amount,
  /** Each from its sender's origin to its receiver's. */
  delays: DELAYS.optional(),
  /** Of the frames that came in the slot, whenever they were sent. */
  arrivedOctets: amount,
});

export const READING = z.object({
  slot: z.int().min(0),
  /** When the load began at this end, by what its clock says now. */
  origin: z.number(),
  /** By its own sockets. */
  drops: amount,
  /** Time in which it was running, and had long heard nothing. */
  deaf: amount,
  /** Time in which packets may have waited to be stamped. */
  unstamped: amount.optional(),
  sent: z.array(sent),
  received: z.array(received),
});

export type Sent = z.output<typeof sent>;
export type Received = z.output<typeof received>;
export type Reading = z.output<typeof READING>;

/** As the traffic thread gives it, which has no time to sum up delays. */
export type RawReceived = Omit<Received, 'delays'> & { delays: Float64Array };
export type RawReading = Omit<Reading, 'received'> & { received: RawReceived[] };
