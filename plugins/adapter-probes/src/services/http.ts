// A request, or a journey of them. Each has a connection of its own.
import { type IncomingHttpHeaders, request } from 'node:http';
import { connect, type Transport } from '../net/connect.ts';
import { Fault } from '../net/faults.ts';
import { hostAndPort, readTarget, type Target, urlOf } from '../net/target.ts';
import type { Trial } from '../net/trial.ts';
import type { Step, Use } from '../settings.ts';
import { Content, type Expected } from './content.ts';

const REDIRECTS = [301, 302, 303, 307, 308];
/** Of a body that values are taken from. */
const MOST_KEPT = 1 << 20;

interface Asked extends Expected {
  readonly target: Target;
  readonly method?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  readonly keepsBody?: boolean;
}

interface Answered {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly content: Content;
  readonly body: Buffer;
  /** Monotonic. */
  readonly at: { readonly request: number; readonly firstByte: number; readonly lastByte: number };
}

const originOf = (target: Target): string => urlOf({ ...target, path: '' });

async function ask(asked: Asked, transport: Transport, trial: Trial): Promise<Answered> {
  const { target, method, body } = asked;
  const socket = await connect(target, transport, trial);
  const headers = {
    host: originOf(target).replace(/^.*\/\//, ''),
    'user-agent': 'availkit',
    accept: '*/*',
    ...asked.headers,
  };
  const at = { request: performance.now(), firstByte: NaN, lastByte: NaN };
  return new Promise((resolve, reject) => {
    socket.once('data', () => {
      at.firstByte = performance.now();
      trial.mark('responded');
    });
    const cutShort = (error: NodeJS.ErrnoException): void =>
      reject(
        at.firstByte > 0 && error.code === 'ECONNRESET' ? new Fault('incorrect', 'reply cut short') : error,
      );
    const sent = request(
      { createConnection: () => socket, method, path: target.path, headers, setHost: false },
      (response) => {
        const content = new Content(asked);
        const chunks: Buffer[] = [];
        response.on('error', cutShort).on('data', (chunk: Buffer) => {
          const fault = content.add(chunk);
          if (fault) reject(fault);
          else if (asked.keepsBody && content.octets <= MOST_KEPT) chunks.push(chunk);
        });
        response.on('end', () => {
          at.lastByte = performance.now();
          socket.destroy();
          resolve({
            status: response.statusCode!,
            headers: response.headers,
            content,
            body: Buffer.concat(chunks),
            at,
          });
        });
      },
    );
    sent.on('error', cutShort).on('upgrade', () => reject(new Fault('incorrect', 'HTTP 101')));
    sent.end(body);
  });
}

/** By origin, and then by name. Their paths and lives are not kept. */
type Cookies = Map<string, Map<string, string>>;

/** One request with its redirects. Headers go only to the origin that they were meant for. */
export async function exchange(
  first: Asked,
  use: Pick<Use, 'redirects'> & Transport,
  trial: Trial,
  cookies: Cookies = new Map(),
): Promise<Answered> {
  const { redirects = 5 } = use;
  let [asked, firstAt] = [first, undefined as Answered['at'] | undefined];
  for (let followed = 0; ; followed++) {
    const origin = originOf(asked.target);
    const jar = cookies.get(origin) ?? cookies.set(origin, new Map()).get(origin)!;
    const isOwn =
      origin === originOf(first.target) ||
      (asked.target.host === first.target.host &&
        asked.target.scheme === 'https' &&
        first.target.scheme === 'http');
    const headers = {
      ...(jar.size > 0 && { cookie: [...jar.values()].join('; ') }),
      ...(isOwn && first.headers),
    };
    const answered = await ask({ ...asked, headers }, use, trial);
    firstAt ??= answered.at;
    for (const [cookie] of answered.headers['set-cookie']?.map((text) => text.split(';')) ?? []) {
      jar.set(cookie.split('=')[0], cookie);
    }
    const {
      status,
      headers: { location },
    } = answered;
    if (!REDIRECTS.includes(status) || location === undefined || redirects === 0) {
      return { ...answered, at: { ...firstAt, lastByte: answered.at.lastByte } };
    }
    if (followed === redirects) throw new Fault('incorrect', 'too many redirects');
    const target = resolved(location, asked.target);
    if (!target) throw new Fault('incorrect', 'bad redirect');
    asked =
      status < 307 && asked.method !== 'HEAD'
        ? { ...asked, target, method: 'GET', body: undefined }
        : { ...asked, target };
  }
}

function resolved(reference: string, base: Target): Target | undefined {
  const target =
    URL.canParse(reference, urlOf(base)) &&
    readTarget(new URL(reference, urlOf(base)).href, ['http', 'https']);
  return typeof target === 'object' ? target : undefined;
}

export async function tryHttp(use: Use, trial: Trial): Promise<void> {
  const { target: home, user, password = '', steps = [{ ...use, url: undefined, headers: undefined }] } = use;
  const shared = {
    ...(user !== undefined && {
      authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`,
    }),
    ...use.headers,
  };
  const [cookies, values] = [new Map() as Cookies, new Map<string, string>()];
  const filled = (text: string): string =>
    text.replace(/\{\{(\w+)\}\}/g, (all, name: string) => values.get(name) ?? all);
  for (const [place, step] of (steps as Partial<Step>[]).entries()) {
    try {
      const target = step.url === undefined ? home : resolved(filled(step.url), home);
      if (!target) throw new Fault('prober', 'its url is not a web address');
      const own = Object.entries(step.headers ?? {}).map(([name, value]) => [name, filled(value)] as const);
      const headers = {
        ...(hostAndPort(target) === hostAndPort(home) && shared),
        ...Object.fromEntries(own),
      };
      const asked = {
        ...use,
        ...step,
        target,
        headers,
        body: step.body && filled(step.body),
        keepsBody: Boolean(step.keep),
      };
      const answered = await exchange(asked, use, trial, cookies);
      const { status, content, at } = answered;
      if (step.login) Object.assign(trial.events, { loginSent: at.request, loginAnswered: at.firstByte });
      if (!(step.status?.includes(status) ?? (status >= 200 && status < 400))) {
        throw new Fault('incorrect', `HTTP ${status}`);
      }
      content.check();
      for (const [name, where] of Object.entries(step.keep ?? {})) {
        values.set(name, valueIn(answered, where, name));
      }
      if (step.login) continue;
      Object.assign(trial.events, { requested: at.request, transferred: at.lastByte });
      trial.octets = content.octets;
    } catch (error) {
      if (use.steps && error instanceof Fault) error.message += ` at step ${place + 1}`;
      throw error;
    }
  }
}

function valueIn(
  { headers, body }: Answered,
  where: NonNullable<Step['keep']>[string],
  name: string,
): string {
  let value: unknown;
  if ('header' in where) value = headers[where.header.toLowerCase()]?.toString();
  else if ('after' in where) {
    const parts = body.toString().split(where.after).at(1)?.split(where.until);
    value = parts && parts.length > 1 ? parts[0] : undefined;
  } else {
    try {
      value = where.json
        .split('.')
        .reduce<unknown>(
          (inside, key) => (inside as Record<string, unknown>)[key],
          JSON.parse(body.toString()),
        );
    } catch {
      value = undefined;
    }
  }
  if (typeof value === 'number' || (typeof value === 'string' && /^[ -~]*$/.test(value))) {
    return String(value);
  }
  throw new Fault('incorrect', `no ${name} in the reply`);
}
