import * as settings from '@availkit/capture/settings';
import * as z from 'zod';
import { megIdOf } from './pdu/meg-id.ts';
import { PERIODS } from './pdu/pdu.ts';

const MOST_PDUS_A_SECOND = 5000;

const { whole, duration, name, labels, wait, synchronised } = settings;
const CCM_PERIODS = ['3.3ms', '10ms', '100ms', '1s', '10s', '1m', '10m'] as const;

const mepId = whole(1, 8191);

/** Each can be set for all, and again for one capture or MEP. */
const OBSERVING = z
  .object({
    wait,
    synchronised,
    clearAfter: whole(1, 3).describe(
      'How many CCMs end a loss of continuity: 1 as in 802.1Q (default), or 3 as in Y.1731.',
    ),
  })
  .partial();

const PASSIVE = z
  .object({
    at: mepId.describe('The ID of the MEP that the capture is taken at.'),
    silence: z
      .enum(['auto', 'outage', 'unknown'])
      .describe('What a silence of the whole capture is (default: auto).'),
  })
  .partial();

const mep = z
  .strictObject({
    interface: name,
    id: mepId,
    peers: z
      .array(mepId)
      .min(1, 'expected the ID of at least one other MEP')
      .describe('The IDs of the other MEPs.'),
    meg: z
      .string({ error: 'expected text' })
      .refine(
        (text) => megIdOf(text),
        'expected NAME or DOMAIN/NAME, of at most 44 plain characters; or icc: and at most 13',
      )
      .describe('NAME or DOMAIN/NAME. A name may begin with icc:, country:, vid: or number:.'),
    level: whole(0, 7),
    vlan: whole(1, 4094).optional(),
    priorities: z.array(whole(0, 7)).default([]).describe('Each is measured apart. CCMs go at the highest.'),
    ccm: z
      .enum(CCM_PERIODS)
      .default('1s')
      .transform((period) => PERIODS[CCM_PERIODS.indexOf(period) + 1])
      .describe('It must be the same for all the MEPs.'),
    slm: duration('5ms', '10s', true).prefault('100ms').describe('Between loss measurements, or off.'),
    dmm: duration('5ms', '10s', true).prefault('100ms').describe('Between delay measurements, or off.'),
    loopback: duration('5ms', '10s', true).prefault('off').describe('Between loopbacks, or off.'),
    labels,
    ...OBSERVING.shape,
  })
  .refine(({ id, peers }) => !peers.includes(id), { error: 'a MEP cannot be its own peer', path: ['peers'] })
  .refine(
    ({ peers, priorities, slm, dmm, loopback }) =>
      [slm, dmm, loopback].reduce((rate, period) => rate + (period && 1000 / period), 0) *
        peers.length *
        (priorities.length || 1) <=
      MOST_PDUS_A_SECOND,
    `it would send over ${MOST_PDUS_A_SECOND} frames a second; lengthen the periods`,
  )
  .transform((given) => ({
    ...given,
    peers: [...new Set(given.peers)],
    priorities: [...new Set(given.priorities)],
  }));

export const configSchema = z.strictObject({
  ...OBSERVING.shape,
  ...PASSIVE.shape,
  captures: z
    .array(settings.capture({ ...OBSERVING.shape, ...PASSIVE.shape }))
    .default([])
    .describe('Where to listen, sending nothing.'),
  meps: z.array(mep).default([]).describe("MEPs of availkit's own."),
});

export type Config = z.output<typeof configSchema>;
export type CaptureConfig = Config['captures'][number];
export type MepConfig = Config['meps'][number];

export const FILE_OPTIONS = [...Object.keys(OBSERVING.shape), ...Object.keys(PASSIVE.shape)];
