// Settings that the adapters which read packets have in common. One flag sets each for all of them.
import { MINUTE, parseDuration, type RepairRule } from '@availkit/sdk';
import * as z from 'zod';

export function whole(least: number, most: number): z.ZodInt {
  const error = `expected a whole number from ${least} to ${most}`;
  return z.int({ error }).min(least, error).max(most, error);
}

/** In milliseconds. `off` is 0. */
export function duration(least: string, most: string, orOff = false): z.ZodType<number, string> {
  const error = `expected a duration from ${least} to ${most} with its unit${orOff ? ', or off' : ''}`;
  return z
    .string({ error })
    .transform((text) => (orOff && text === 'off' ? 0 : parseDuration(text) || NaN))
    .refine(
      (length) => length === 0 || (length >= parseDuration(least) && length <= parseDuration(most)),
      error,
    );
}

export const name = z.string().min(1);

export const labels = z
  .record(name, z.union([z.string(), z.number()]).transform(String))
  .default({})
  .describe('For its subjects.');

export const wait = duration('10ms', '1m').describe(
  'Tmax: a packet or a reply that takes longer is lost (default: 3s).',
);

export const synchronised = z
  .boolean()
  .describe('Whether all the clocks agree, so that one-way delay can be given.');

export const slot = duration('10ms', '1m')
  .refine((length) => MINUTE % length === 0, 'expected a length that divides a minute, such as 1s or 10s')
  .describe(
    'Packets are counted in slots of this length, and no shorter block can be judged (default: 10s, and up to a minute where nothing was lost).',
  );

const REPAIR =
  'expected MENDS/PACKETS or MENDS/INTERVAL, and perhaps /WAIT: such as 3/9, 3/100ms or 3/9/50ms';

export const repair = z
  .string({ error: REPAIR })
  .transform((text, context): RepairRule => {
    const [, mends, block = '', longest] = /^(\d+)\/([^/]+)(?:\/([^/]+))?$/.exec(text) ?? [];
    const size = /^\d+$/.test(block) ? { packets: Number(block) } : { interval: parseDuration(block) };
    const limit = longest === undefined ? Infinity : parseDuration(longest);
    if ((size.packets ?? size.interval) > 0 && limit > 0) {
      return { mends: Number(mends), ...size, wait: limit };
    }
    context.addIssue(REPAIR);
    return z.NEVER;
  })
  .describe('A repair scheme whose impaired blocks to count (Y.1540 §5.5.9), such as 3/9.');

const WHERE = {
  interface: name.optional(),
  pipe: name.optional().describe('A named pipe that tcpdump -U -w writes to.'),
  labels,
};

/** Where a server listens, with an adapter's own settings. */
export function capture<Shape extends z.ZodRawShape>(
  own: Shape,
): z.ZodObject<typeof WHERE & Shape, z.core.$strict> {
  return z
    .strictObject({ ...WHERE, ...own })
    .refine(
      (given) => 'interface' in given !== 'pipe' in given,
      'it needs an interface or a pipe, and not both',
    );
}
