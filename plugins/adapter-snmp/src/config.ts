import { isIP } from 'node:net';
import { parseDuration, TimeReader } from '@availkit/sdk';
import * as z from 'zod';

const duration = (least: string, most: string): z.ZodType<number, string> =>
  z
    .string({ error: 'expected a duration with its unit, such as 5s or 1m' })
    .transform(parseDuration)
    .refine(
      (length) => length >= parseDuration(least) && length <= parseDuration(most),
      `expected a duration from ${least} to ${most}, with its unit`,
    );
const text = z.string({ error: 'expected text; put a number in quotes' });
const password = text.min(8, 'SNMPv3 needs 8 or more characters');
const patterns = z.array(z.union([z.string(), z.number()]).transform(String)).optional();
const labels = z.record(z.string().min(1), z.union([z.string(), z.number()]).transform(String));

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new TimeReader({ timeZone }));
  } catch {
    return false;
  }
}

const AUTH_PROTOCOLS = ['md5', 'sha', 'sha224', 'sha256', 'sha384', 'sha512'] as const;
const PRIV_PROTOCOLS = ['des', 'aes', 'aes256b', 'aes256r'] as const;

/** Each can be set for all devices, and again for one. */
const DEVICE = {
  version: z
    .union([z.literal([1, 2, 3]), z.enum(['1', '2c', '3'])], { error: 'expected 1, 2c or 3' })
    .transform((version) => Number.parseInt(String(version)) as 1 | 2 | 3)
    .describe('1, 2c or 3 (default: 3 if there is a user, else 2c). Version 1 has no 64-bit counters.'),
  community: text.min(1).describe('For versions 1 and 2c (default: public).'),
  user: text.min(1).describe('For version 3.'),
  authProtocol: z.enum(AUTH_PROTOCOLS).describe('Default: sha.'),
  authPassword: password.describe('Without it, requests are not authenticated.'),
  privProtocol: z
    .enum(PRIV_PROTOCOLS)
    .describe("Default: aes. aes256b is Net-SNMP's AES-256, and aes256r is Cisco's."),
  privPassword: password.describe('Without it, requests are not encrypted.'),
  context: text.describe('The version 3 context.'),
  interval: duration('1s', '1h').describe('Between polls (default: 1m).'),
  timeout: duration('10ms', '1m').describe('For each request (default: 3s).'),
  retries: z.int().min(0).max(10).describe('Default: 1.'),
  concurrency: z.int().min(1).max(16).describe('The most requests that the device has in hand (default: 1).'),
  maxRepetitions: z.int().min(0).max(100).describe('Rows to ask for at once; 0 is GetNext (default: 10).'),
  anyAddress: z.boolean().describe('Take replies from any address, by their request id alone.'),
  counterAge: duration('0s', '5m').describe("How stale the device's counters may be (default: 10s)."),
  timeZone: z
    .string()
    .refine(isTimeZone, 'expected a time zone, such as Europe/Berlin')
    .describe('For dates that name no zone: those of the device\'s history rows, and "taken".'),
  synchronised: z
    .boolean()
    .describe(
      'Read one-way delays from history rows. Set it only if the clocks at both ends are synchronised.',
    ),
  mibs: z.array(z.string()).describe('The names of the profiles to use (default: all that the device has).'),
  interfaces: z
    .strictObject({ name: patterns, alias: patterns, type: patterns })
    .describe('Which to keep. * is any text, and a pattern that begins with ! leaves out.'),
  speeds: z
    .record(z.string(), z.number().min(0))
    .describe('Mbit/s by a pattern of names, where the device is wrong.'),
  labels: labels.describe('For all of its subjects.'),
};

const deviceSettings = z.object(DEVICE).partial();

export const credentialSettings = z.strictObject(
  deviceSettings.pick({
    version: true,
    community: true,
    user: true,
    authProtocol: true,
    authPassword: true,
    privProtocol: true,
    privPassword: true,
    context: true,
  }).shape,
);

const DEFAULTS = {
  community: 'public',
  authProtocol: 'sha' as (typeof AUTH_PROTOCOLS)[number],
  privProtocol: 'aes' as (typeof PRIV_PROTOCOLS)[number],
  interval: 60_000,
  timeout: 3000,
  retries: 1,
  concurrency: 1,
  maxRepetitions: 10,
  counterAge: 10_000,
};

type Given = z.output<typeof deviceSettings>;
export type Settings = Given & typeof DEFAULTS & { readonly version: 1 | 2 | 3 };

/** Later ones override earlier ones. */
export function settingsOf(...layers: readonly Given[]): Settings {
  const given: Given = Object.fromEntries(
    layers.flatMap((layer) =>
      Object.entries(layer).filter(([key, value]) => key in DEVICE && value !== undefined),
    ),
  );
  const isOwn = layers.findLast(({ version, user, community }) => version ?? user ?? community);
  return {
    ...DEFAULTS,
    ...given,
    version: isOwn?.version ?? (isOwn?.user ? 3 : given.version === 1 ? 1 : 2),
    labels: Object.fromEntries(layers.flatMap((layer) => Object.entries(layer.labels ?? {}))),
  };
}

function faultOfCredentials({ version, user, authPassword, privPassword }: Settings): string | undefined {
  if (version !== 3) return undefined;
  if (!user) return 'version 3 needs a user';
  return privPassword && !authPassword
    ? 'a privacy password needs an authentication password too'
    : undefined;
}

/** "router", "router:1161", "2001:db8::1" or "[2001:db8::1]:1161", after "udp:" or "udp6:" if you like. */
export function parseAddress(address: string): { host: string; port: number } | undefined {
  const bare = address.replace(/^udp6?:(\/\/)?(?!\d+$)/, '');
  if (isIP(bare)) return { host: bare, port: 161 };
  const [, bracketed, name, port = '161'] = /^(?:\[(.+)\]|([\w.-]+))(?::(\d{1,5}))?$/.exec(bare) ?? [];
  const host = bracketed && isIP(bracketed) ? bracketed : name;
  return host && Number(port) >= 1 && Number(port) <= 65_535 ? { host, port: Number(port) } : undefined;
}

export const ADDRESS = 'expected HOST or HOST:PORT, with an IPv6 address in brackets before a port';

const target = z
  .strictObject({
    address: z.string().refine(parseAddress, ADDRESS).optional(),
    name: z.string().min(1).max(200).optional().describe('What to call it (default: its address).'),
    file: z.string().min(1).optional().describe('A Prometheus file_sd file of addresses, in JSON or YAML.'),
    ...deviceSettings.shape,
  })
  .refine(
    ({ address, file }) => (address === undefined) !== (file === undefined),
    'give an address or a file',
  )
  .refine(({ name, file }) => !(name && file), 'the devices of a file are named by their label "device"');

const end = z.strictObject({ device: z.string(), interface: z.string() });

export const configSchema = z
  .strictObject({
    ...deviceSettings.shape,
    targets: z
      .array(
        z
          .union([z.string(), z.looseObject({})])
          .transform((given) => (typeof given === 'string' ? { address: given } : given))
          .pipe(target),
      )
      .meta({
        items: {
          anyOf: [{ type: 'string' }, z.toJSONSchema(target, { io: 'input', target: 'openapi-3.0' })],
        },
      })
      .default([])
      .describe('The devices to poll: each an address, or settings with an "address" or a "file".'),
    links: z
      .array(z.strictObject({ a: end, b: end, labels: labels.optional() }))
      .default([])
      .describe(
        'Pairs of interfaces that are joined to each other alone. Each gives a subject for each direction.',
      ),
    traps: z
      .strictObject({
        host: z.string().refine(isIP, 'expected an IP address').default('127.0.0.1'),
        port: z.int().min(1).max(65_535).default(162),
        community: text.optional().describe('If it is not the one that the devices are polled with.'),
        engineId: z
          .string()
          .regex(/^([\da-f]{2}){5,32}$/i, 'expected 5 to 32 bytes in hexadecimal')
          .optional()
          .describe('Ours, for devices that must be told it to send version 3 informs.'),
      })
      .optional()
      .describe('Where to listen for link traps and informs from the targets.'),
    profiles: z.array(z.string()).default([]).describe('Files of further MIB profiles.'),
    subject: z.string().min(1).optional().describe('What to call the device of a recording.'),
    taken: z.string().optional().describe('When the last recording was made.'),
  })
  .superRefine((config, context) => {
    const names = new Set<string>();
    config.targets.forEach((each, place) => {
      const name = each.name ?? each.address;
      const message =
        name && names.has(name)
          ? 'another target has this name'
          : faultOfCredentials(settingsOf(config, each));
      if (message) context.addIssue({ code: 'custom', path: ['targets', place], message });
      if (name) names.add(name);
    });
  });

export type Config = z.output<typeof configSchema>;
