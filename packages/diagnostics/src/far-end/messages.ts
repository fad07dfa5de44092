// What the two ends of a load test tell each other.
import * as z from 'zod';
import { PLAN, SETUP } from '../traffic/plan.ts';
import { READING } from '../traffic/reading.ts';

/** The name of the HTTP upgrade. Its number changes with the messages or the packets. */
export const PROTOCOL = 'availkit-load/1';
export const MOST_CONNECTIONS = 10;

export const TO_FAR_END = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('open'), setup: SETUP }),
  z.object({ kind: z.literal('load'), plan: PLAN }),
  z.object({ kind: z.literal('speed'), connections: z.int().min(1).max(MOST_CONNECTIONS) }),
  z.object({ kind: z.literal('finish') }),
]);

/** Milliseconds from a common start, and the bytes by then. */
const log = z.array(z.tuple([z.number(), z.number()]));

export const TO_NEAR_END = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('welcome'),
    /** Its caps: bits a second each way, and milliseconds. */
    rate: z.number(),
    time: z.number(),
    /** The near end's, as it sees it. */
    address: z.string(),
  }),
  z.object({ kind: z.literal('refusal'), reason: z.string().max(1000) }),
  z.object({ kind: z.literal('opened'), address: z.int().min(0), isPortable: z.boolean() }),
  z.object({ kind: z.literal('readings'), readings: z.array(READING) }),
  z.object({ kind: z.literal('token'), token: z.string().regex(/^\w+$/) }),
  z.object({
    kind: z.literal('finished'),
    uplink: z.array(log),
    latencies: z.array(z.number()),
    sentOctets: z.number(),
    /** The greatest share of a second for which its thread had no rest. */
    busiest: z.number(),
  }),
]);

export type ToFarEnd = z.output<typeof TO_FAR_END>;
export type ToNearEnd = z.output<typeof TO_NEAR_END>;
export type Said<Kind> = Extract<ToNearEnd, { kind: Kind }>;
