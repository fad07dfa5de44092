// What the two ends agree to send. Times are in milliseconds, sizes in bytes, and rates in bits a second.
import { BATCH, LARGEST_PAYLOAD } from '@availkit/capture/ports';
import { DAY, MINUTE, SECOND } from '@availkit/core';
import * as z from 'zod';
import { SHORTEST_PAYLOAD } from './packet.ts';

export const MOST_LANES = 16;
export const PAYLOADS = ['zeros', 'alternating', 'random'] as const;
/** With no word of the other end for this long, an end sends no more load. */
export const TOO_SILENT = 800;
export const LONGEST_PATIENCE = 10 * MINUTE;

const between = (least: number, most: number): z.ZodNumber => z.number().min(least).max(most);
const amount = between(0, 1e12);

const marks = z.object({ dscp: z.int().min(0).max(63), tags: z.array(z.uint32()).max(2) });

/** A lane is one service or connection. It has its own beats, and by UDP its own port at the near end. */
export const SETUP = z.object({
  isEthernet: z.boolean(),
  lanes: z.array(marks).min(1).max(MOST_LANES),
  payload: z.enum(PAYLOADS),
  /** Of the packets of each end. */
  tokens: z.object({ near: z.uint32(), far: z.uint32() }),
});

const bursts = z.object({
  bucket: amount,
  portRate: amount.min(1),
  /** A committed bucket that is drained first, and is kept busy throughout: Y.1564's E.3. */
  under: z.object({ cir: amount.min(1), cbs: amount, coupling: z.boolean() }).optional(),
});

const search = z.object({
  type: z.enum(['B', 'C']),
  /** Until then it stays on the first row. */
  from: amount,
  errorThreshold: amount,
  countsMisordered: z.boolean(),
  lowThreshold: amount,
  upperThreshold: amount,
  highSpeedDelta: z.int().min(1),
  slowThreshold: z.int().min(1),
  highSpeedRow: z.int().min(1),
  retryThreshold: z.int().min(1),
  retryGrowth: z.enum(['double', 'add']),
});

const flow = z
  .object({
    lane: z.int().min(0),
    marks,
    /** In turn, at the layer whose rate is asked for. */
    sizes: z.array(z.int()).min(1).max(100),
    /** Of each size, what is not payload. */
    overhead: z.int().min(18).max(1000),
    /** Under a search, the most. */
    rate: amount.min(1),
    /** How far behind it may fall, and still make that up. */
    catchUp: between(0, 10),
    /** So many frames may wait for each other, for up to a millisecond, and go together. */
    clump: z.int().min(1).max(BATCH),
    bursts: bursts.optional(),
    search: search.optional(),
  })
  .refine(({ sizes, overhead }) =>
    sizes.every((size) => size - overhead >= SHORTEST_PAYLOAD && size - overhead <= LARGEST_PAYLOAD),
  )
  .refine((own) => own.rate > (own.bursts?.under?.cir ?? 0));

const flows = z.array(flow).max(2 * MOST_LANES);

/** One load. Its `forward` flows leave the near end. */
export const PLAN = z.object({
  number: z.int().min(1).max(0xffff),
  /** Idle time before it. */
  lead: between(0, 10 * MINUTE),
  slot: between(100, 10 * SECOND),
  slots: z
    .int()
    .min(1)
    .max((7 * DAY) / 100),
  /** A packet that is this much later than the others is lost. */
  wait: between(50, MINUTE),
  /** With no word for this long, the other end is given up. */
  patience: between(TOO_SILENT, LONGEST_PATIENCE),
  /** Between a receiver's status messages, if it sends any. */
  feedback: between(5, 250).optional(),
  /** The far end sends its readings so many at a time. */
  readingsAtOnce: z.int().min(1).max(100),
  forward: flows,
  backward: flows,
});

export type Setup = z.output<typeof SETUP>;
export type Bursts = z.output<typeof bursts>;
export type Search = z.output<typeof search>;
export type Flow = z.output<typeof flow>;
export type Plan = z.output<typeof PLAN>;
export type End = keyof Setup['tokens'];
