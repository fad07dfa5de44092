import { isIP } from 'node:net';
import * as settings from '@availkit/capture/settings';
import * as z from 'zod';
import { canonical, familyOf, isGroup, isLinkLocal, isPrefix } from './wire/addresses.ts';

const { duration, name, labels, wait, synchronised } = settings;

const OBSERVING = z
  .object({
    wait,
    synchronised,
    quiet: duration('100ms', '10s').describe('The silence that shows that a flow has ended (default: 1s).'),
    groups: z
      .array(
        z
          .string()
          .refine(
            isPrefix,
            'expected an address or a prefix, such as 239.1.0.0/16, with ! before it to leave it out',
          ),
      )
      .describe('Only these groups (default: all but link-local ones).'),
    receiver: z
      .array(
        z
          .string()
          .refine(
            (text) => isIP(text.replace(/^.*=/s, '')) > 0 || /(^|=)([\da-f]{2}:){5}[\da-f]{2}$/i.test(text),
            'expected ADDRESS, or FILE=ADDRESS',
          ),
      )
      .describe('The hosts that the capture is at (default: all that it shows).'),
  })
  .partial();

const CHANNEL =
  'expected GROUP:PORT or SOURCE@GROUP:PORT, such as 239.1.2.3:5004, 192.0.2.1@232.1.1.1:5004 or [ff15::1]:5004';

export interface ChannelAddress {
  readonly group: string;
  readonly port: number;
  readonly source?: string;
}

export const channel = z.string({ error: CHANNEL }).transform((text, context): ChannelAddress => {
  const [, source, group = '', port] =
    /^(?:\[?([^@\]]+)\]?@)?(?:\[([^\]]+)\]|([^:]+)):(\d{1,5})$/
      .exec(text)
      ?.filter((part, place) => place < 2 || part !== undefined) ?? [];
  const isSound = isIP(group) > 0 && isGroup(canonical(group)) && Number(port) >= 1 && Number(port) <= 0xffff;
  if (isSound && (source === undefined || (isIP(source) > 0 && familyOf(source) === familyOf(group)))) {
    if (!isLinkLocal(canonical(group))) {
      return { group: canonical(group), port: Number(port), source: source && canonical(source) };
    }
    context.addIssue(`${group} is link-local, and needs no join; choose a group such as 239.1.2.3`);
  } else context.addIssue(CHANNEL);
  return z.NEVER;
});

const receiver = z.strictObject({
  channels: z
    .array(channel)
    .min(1, 'expected at least one channel')
    .max(1000, 'expected at most 1000 channels'),
  interface: name.optional().describe("Where to join (default: the system's choice)."),
  name: name.optional().describe('What to call this receiver (default: the name of the host).'),
  dwell: duration('1s', '24h')
    .optional()
    .describe('Join one channel at a time, each for this long (default: stay on all).'),
  pause: duration('1ms', '24h').optional().describe('Between a leave and the next join (default: none).'),
  labels,
  wait: wait.optional(),
  synchronised: synchronised.optional(),
});

export const configSchema = z.strictObject({
  ...OBSERVING.shape,
  source: name.optional().describe('Of files: the one that was captured at the source.'),
  captures: z
    .array(settings.capture(OBSERVING.shape))
    .default([])
    .describe('Where to listen, sending nothing.'),
  receivers: z.array(receiver).default([]).describe("Receivers of availkit's own."),
});

export type Config = z.output<typeof configSchema>;
export type CaptureConfig = Config['captures'][number];
export type ReceiverConfig = Config['receivers'][number];

export const FILE_OPTIONS = [...Object.keys(OBSERVING.shape), 'source'];
