// Whose fault it is.

/** `incorrect` and `failure` are the target's, as Y.1562 §6.3.3 has them. `prober` is ours, and says nothing of it. */
export type Blame = 'incorrect' | 'failure' | 'prober';

/** Its message is short, and one of few: it becomes the cause of an outage. */
export class Fault extends Error {
  readonly blame: Blame;

  constructor(blame: Blame, message: string) {
    super(message);
    this.blame = blame;
  }
}

export const TIMED_OUT = 'timed out';
/** Nothing shows whether that is the resolver's fault or that of the name's servers. */
export const NOT_RESOLVED = "this host's resolver gave no answer for the name";

const OF_PROBER =
  /^(EMFILE|ENFILE|ENOBUFS|ENOMEM|EADDRNOTAVAIL|EADDRINUSE|EAFNOSUPPORT|EPERM|EBUSY|EAI_SYSTEM|EAI_MEMORY|ERR_)/;
const OF_TLS = /^ERR_(SSL|TLS)|CERT|SIGNATURE|^EPROTO$/;

const CAUSES: Record<string, string> = {
  ECONNREFUSED: 'connection refused',
  ECONNRESET: 'connection reset',
  EPIPE: 'connection reset',
  ETIMEDOUT: TIMED_OUT,
  EHOSTUNREACH: 'host unreachable',
  ENETUNREACH: 'network unreachable',
  EACCES: 'prohibited',
  ENOTFOUND: 'no such name',
};

export function faultOf(error: unknown): Fault {
  if (error instanceof Fault) return error;
  const { code: given, message, syscall } = error as NodeJS.ErrnoException;
  // An abort has a number there.
  const code = typeof given === 'string' ? given : '';
  if (code === 'EAI_AGAIN') return new Fault('prober', NOT_RESOLVED);
  if (OF_TLS.test(code)) {
    return new Fault(
      'failure',
      `TLS: ${code
        .replace(/^ERR_(SSL|TLS)_/, '')
        .replaceAll('_', ' ')
        .toLowerCase()}`,
    );
  }
  // Node adds the local address where the kernel refused at once, and so no packet left this host.
  const isLocal = syscall === 'send' || syscall === 'bind' || / - Local \(/.test(message);
  if (code === '' || OF_PROBER.test(code) || (isLocal && code !== 'ECONNREFUSED')) {
    return new Fault('prober', code === '' ? String(message) : `this host could not send (${code})`);
  }
  return new Fault('failure', CAUSES[code] ?? code);
}
