// The settings of a path, a service and the reflector. Commands, servers and tests share them.
import { isIP } from 'node:net';
import { duration, labels, name, repair, slot, synchronised, wait, whole } from '@availkit/capture/settings';
import * as z from 'zod';
import { allowSetting } from './net/allowed.ts';
import { hostAndPort, type Scheme, shown, type Target, targetSetting } from './net/target.ts';
import { REFLECTOR_MODES } from './stamp/placing.ts';
import { SCHEDULES } from './stamp/schedule.ts';

export { allowing, allowSetting, type IsAllowed } from './net/allowed.ts';
export { REFLECTOR_MODES } from './stamp/placing.ts';
export { hostAndPort, shown, type Target, targetSetting, urlOf } from './net/target.ts';

const LOCAL = 'expected an address of this host and a port, such as 192.0.2.1:862 or [2001:db8::1]:862';

const localAddress = (usualPort: number): z.ZodType<{ host: string; port: number }, string> =>
  z.string({ error: LOCAL }).transform((text, context) => {
    const [, v6, v4, port = usualPort] = isIP(text)
      ? ['', text]
      : (/^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(text) ?? []);
    if (isIP(v6 ?? v4 ?? '') && Number(port) <= 0xffff) return { host: v6 ?? v4, port: Number(port) };
    context.addIssue(LOCAL);
    return z.NEVER;
  });

const line = z.string().regex(/^\P{Cc}*$/u, 'expected one line of text');
const family = z
  .literal([4, 6], 'expected 4 or 6')
  .optional()
  .describe('Only IPv4 or IPv6 (default: IPv4 first).');
export const dscp = whole(0, 63).default(0);
export const key = z
  .string()
  .min(8, 'expected 8 characters or more')
  .optional()
  .describe('For authenticated mode.');

export const pathSettings = z
  .strictObject({
    target: targetSetting(['stamp'], 'stamp').describe('The reflector, as HOST:PORT (default port: 862).'),
    name: name.optional().describe('What to call the path (default: its target).'),
    labels,
    interval: duration('1ms', '1m').prefault('1s').describe('Between packets; their mean, under poisson.'),
    schedule: z.enum(SCHEDULES).default('periodic'),
    size: whole(44, 9000).optional().describe('Of the UDP payload (default: 44, or 112 with a key).'),
    dscp,
    key,
    reflector: z.enum(REFLECTOR_MODES).default('auto').describe('Whether it numbers its own replies.'),
    from: localAddress(0).optional().describe('The address, and perhaps the port, to send from.'),
    family,
    synchronised: synchronised.default(false),
    wait: wait.prefault('3s'),
    slot: slot.optional(),
    repair: repair.optional(),
  })
  .refine(({ key: own, size = 112 }) => own === undefined || size >= 112, {
    path: ['size'],
    error: 'with a key, expected 112 or more',
  });

export type PathSettings = z.output<typeof pathSettings>;

export const reflectorSettings = z.strictObject({
  listen: localAddress(862),
  key,
  stateless: z.boolean().default(false),
  synchronised: synchronised.default(false),
  dscp,
  rate: whole(1, 1_000_000).default(5000),
  totalRate: whole(1, 1_000_000).default(20_000),
  allow: allowSetting,
});

export type ReflectorSettings = z.output<typeof reflectorSettings>;

const REQUEST = {
  method: z
    .string()
    .regex(/^(?!CONNECT$)[A-Z]+$/, 'expected a method such as GET or POST')
    .optional(),
  headers: z
    .record(z.string().regex(/^[\w.-]+$/), z.string().regex(/^[ -~]*$/, 'expected printable ASCII'))
    .optional(),
  body: z.string().optional(),
  status: z
    .array(whole(100, 599))
    .min(1)
    .optional()
    .describe('Those that are a success (default: 200 to 399).'),
  expect: name.optional().describe('Text that the reply must hold.'),
};

const kept = z.union(
  [
    z.strictObject({ json: name }),
    z.strictObject({ header: name }),
    z.strictObject({ after: name, until: name }),
  ],
  { error: 'expected { json: PATH }, { header: NAME } or { after: TEXT, until: TEXT }' },
);

const step = z.strictObject({
  url: name.describe('Relative to the target.'),
  ...REQUEST,
  login: z.boolean().optional().describe('Its delay is the authentication delay.'),
  keep: z
    .record(z.string().regex(/^\w+$/), kept)
    .optional()
    .describe('Values for later steps to use, as {{name}}.'),
});

export type Step = z.output<typeof step>;

export const SERVICE_SCHEMES = ['http', 'https', 'dns', 'tcp', 'tls', 'ftp', 'smtp', 'smtps'] as const;

export const TRANSPORT = {
  family,
  ca: name.optional().describe('Certificates to trust.'),
  insecure: z.boolean().optional().describe('Take any certificate.'),
};

/** What one use of a service consists of. */
export const USE = {
  ...REQUEST,
  steps: z.array(step).min(1).max(50).optional().describe('A journey of several requests.'),
  redirects: whole(0, 20).optional().describe('The most to follow (default: 5).'),
  user: line.optional(),
  password: line.optional(),
  send: name.optional().describe('What to say first.'),
  sha256: z
    .string()
    .regex(/^[\da-f]{64}$/i, 'expected 64 hexadecimal digits')
    .optional()
    .describe('Of the file or the body.'),
  code: z.enum(['NOERROR', 'NXDOMAIN']).optional().describe('The DNS response code that is a success.'),
  startTls: z.boolean().optional(),
  sender: line.optional().describe('For MAIL FROM. No mail is sent.'),
  recipient: line.optional().describe('For RCPT TO.'),
  mostMegabytes: whole(1, 10_000).optional().describe('A longer body or file is incorrect (default: 10).'),
  ...TRANSPORT,
};

const WEB = 'method headers body status expect steps redirects user password sha256 mostMegabytes';
const MAIL = 'user password sender recipient expect';
const TAKEN_BY: Partial<Record<Scheme, string>> = {
  http: `${WEB} ca insecure`,
  https: `${WEB} ca insecure`,
  dns: 'expect code',
  tcp: 'send expect',
  tls: 'send expect ca insecure',
  ftp: 'user password expect sha256 mostMegabytes',
  smtp: `${MAIL} startTls ca insecure`,
  smtps: `${MAIL} ca insecure`,
};

export const DNS_TYPES = ['A', 'AAAA', 'CAA', 'CNAME', 'MX', 'NS', 'PTR', 'SOA', 'SRV', 'TXT'] as const;
/** RFC 4501. */
export const DNS_QUESTION = new RegExp(
  `^/((?:[\\w-]{1,63}\\.){0,20}[\\w-]{1,63}\\.?|\\.)(?:\\?type=(${DNS_TYPES.join('|')}))?$`,
  'i',
);

export type Use = z.output<z.ZodObject<typeof USE>> & { readonly target: Target };

/** A setting that would be passed over in silence could turn a check into none. */
export function checkUse(use: Use, context: z.RefinementCtx): void {
  const { scheme, path } = use.target;
  const complain = (setting: string, message: string): void =>
    context.addIssue({ code: 'custom', path: [setting], message });
  const taken = use.steps
    ? 'steps headers redirects user password mostMegabytes ca insecure'
    : (TAKEN_BY[scheme] ?? '');
  for (const setting of Object.keys(USE) as (keyof typeof USE)[]) {
    const applies =
      setting === 'family' ||
      [taken, TAKEN_BY[scheme] ?? ''].every((all) => all.split(' ').includes(setting));
    if (use[setting] !== undefined && !applies) {
      complain(
        setting,
        use.steps && TAKEN_BY[scheme]?.includes('steps')
          ? 'with steps, this goes in a step'
          : `this does not apply to ${scheme}://`,
      );
    }
  }
  if (scheme === 'dns' && !DNS_QUESTION.test(path)) {
    complain('target', `expected dns://SERVER/NAME, and perhaps ?type= with one of ${DNS_TYPES.join(', ')}`);
  }
  if (
    scheme === 'ftp' &&
    (/%(0[ad0]|(?![\da-f]{2}))/i.test(path) || (path.length < 2 && (use.expect ?? use.sha256)))
  ) {
    complain('target', 'expected ftp://SERVER/FILE');
  }
  if (use.password !== undefined && use.user === undefined) complain('password', 'it needs a user');
}

export const serviceSettings = z
  .strictObject({
    target: targetSetting(SERVICE_SCHEMES).describe(
      'Such as https://HOST/PATH, dns://SERVER/NAME or tcp://HOST:PORT.',
    ),
    name: name.optional().describe('What to call the service (default: its target).'),
    labels,
    interval: duration('100ms', '1h').prefault('30s').describe('Between trials.'),
    whileDown: duration('100ms', '1h')
      .optional()
      .describe('Between trials after a failure (default: a tenth, and at least 1s).'),
    timeout: duration('10ms', '10m').prefault('10s').describe('Tmax: a trial that takes longer has failed.'),
    includeDns: z.boolean().optional().describe('Count the look-up of the name in the response delay.'),
    allow: allowSetting.describe('Other hosts that redirects and steps may go to.'),
    ...USE,
  })
  .superRefine(checkUse);

export type ServiceSettings = z.output<typeof serviceSettings>;

export function nameOf({
  name: given,
  target,
}: Pick<PathSettings | ServiceSettings, 'name' | 'target'>): string {
  return given ?? (target.scheme === 'stamp' ? hostAndPort(target) : shown(target));
}
