// A request, or a journey of them. Each has a connection of its own.
import { connect, type Transport } from '../net/connect.ts';
import { Fault, faultOf } from '../net/faults.ts';
import { hostAndPort, readTarget, type Target, urlOf } from '../net/target.ts';
import type { Trial } from '../net/trial.ts';
import type { Step, Use } from '../settings.ts';
import { Content, type Expected } from './content.ts';
import { HttpReply } from './http-reply.ts';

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
  readonly headers: HttpReply['headers'];
  readonly content: Content;
  readonly body: Buffer;
  /** Monotonic. */
  readonly at: { readonly request: number; readonly firstByte: number; readonly lastByte: number };
}

const originOf = (target: Target): string => urlOf({ ...target, path: '' });

function requestOf({ target, method = 'GET', headers = {}, body }: Asked): Buffer {
  const all = new Map([
    ['host', originOf(target).slice(target.scheme.length + 3)],
    ['user-agent', 'availkit'],
    ['accept', '*/*'],
  ]);
  for (const name in headers) all.set(name.toLowerCase(), headers[name]);
  all.set('connection', 'close');
  if (body !== undefined || method.startsWith('P')) {
    all.set('content-length', String(Buffer.byteLength(body ?? '')));
  }
  let head = `${method} ${target.path} HTTP/1.1\r\n`;
  for (const [name, value] of all) head += `${name}: ${value.replace(/[\r\n]/g, ' ')}\r\n`;
  const bytes = Buffer.from(`${head}\r\n`, 'latin1');
  return body === undefined ? bytes : Buffer.concat([bytes, Buffer.from(body)]);
}

async function ask(asked: Asked, transport: Transport, trial: Trial): Promise<Answered> {
  const socket = await connect(asked.target, transport, trial);
  const content = new Content(asked);
  const kept: Buffer[] = [];
  const reply = new HttpReply(asked.method ?? 'GET', (chunk) => {
    const fault = content.add(chunk);
    if (fault) throw fault;
    if (asked.keepsBody && content.octets <= MOST_KEPT) kept.push(chunk);
  });
  const at = { request: performance.now(), firstByte: NaN, lastByte: NaN };
  await new Promise<void>((resolve, reject) => {
    const breakOff = (): void =>
      reject(
        at.firstByte > 0
          ? new Fault('incorrect', 'reply cut short')
          : new Fault('failure', 'connection reset'),
      );
    socket.on('error', (error) => (at.firstByte > 0 ? breakOff() : reject(error)));
    socket.on('end', () => (reply.endsAtClose ? resolve() : breakOff()));
    socket.on('data', (chunk: Buffer) => {
      at.lastByte = performance.now();
      at.firstByte ||= at.lastByte;
      trial.mark('responded');
      try {
        if (reply.take(chunk)) resolve();
      } catch (error) {
        reject(faultOf(error));
      }
    });
    socket.write(requestOf(asked));
  }).finally(() => socket.destroy());
  return { status: reply.status, headers: reply.headers, content, body: Buffer.concat(kept), at };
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
    for (const [cookie] of answered.headers.get('set-cookie')?.map((text) => text.split(';')) ?? []) {
      jar.set(cookie.split('=')[0], cookie);
    }
    const [status, location] = [answered.status, answered.headers.get('location')?.[0]];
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
  if ('header' in where) value = headers.get(where.header.toLowerCase())?.join(', ');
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
