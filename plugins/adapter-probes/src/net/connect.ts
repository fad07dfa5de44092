import { X509Certificate } from 'node:crypto';
import { connect as connectTcp, isIP, type Socket } from 'node:net';
import { connect as connectTls, createSecureContext, type SecureContext } from 'node:tls';
import { Fault, faultOf } from './faults.ts';
import type { Target } from './target.ts';
import type { Trial } from './trial.ts';

export interface Transport {
  readonly family?: number;
  /** Certificates to trust, as PEM. */
  readonly ca?: string;
  readonly insecure?: boolean;
}

const MOST_CONTEXTS = 100;
/** Making one costs more than a handshake does. */
const contexts = new Map<string | undefined, SecureContext>();

/** TLS passes over whatever else it is given to trust, and would then blame every target. */
export function isCertificate(pem: string): boolean {
  try {
    return Boolean(new X509Certificate(pem));
  } catch {
    return false;
  }
}

function contextFor(ca: string | undefined): SecureContext {
  if (ca !== undefined && !contexts.has(ca) && !isCertificate(ca)) {
    throw new Fault('prober', 'what it was given to trust is no certificate in PEM');
  }
  if (!contexts.has(ca) && contexts.size === MOST_CONTEXTS) contexts.clear();
  return contexts.get(ca) ?? contexts.set(ca, createSecureContext({ ca })).get(ca)!;
}

function ready(socket: Socket, event: string, trial: Trial): Promise<Socket> {
  // The listener stays, so that a later error with no other cannot end the program.
  const settled = new Promise<Socket>((resolve, reject) =>
    socket.once(event, () => resolve(socket)).on('error', reject),
  );
  trial.keep(() => socket.destroy());
  return settled;
}

export function connectTo(address: string, port: number, trial: Trial): Promise<Socket> {
  return ready(connectTcp({ host: address, port, noDelay: true }), 'connect', trial);
}

export function secured(
  socket: Socket,
  { host }: Target,
  { ca, insecure }: Transport,
  trial: Trial,
): Promise<Socket> {
  const servername = isIP(host) ? undefined : host;
  const options = { socket, host, servername, secureContext: contextFor(ca), rejectUnauthorized: !insecure };
  return ready(connectTls(options), 'secureConnect', trial);
}

/** A fresh connection, by TLS if the scheme says so. It tries each address until one does not refuse. */
export async function connect(target: Target, transport: Transport, trial: Trial): Promise<Socket> {
  const addresses = await trial.addressesOf(target, transport.family);
  trial.mark('connecting');
  const faults: Fault[] = [];
  for (const address of addresses) {
    const plain = await connectTo(address, target.port, trial).catch(
      (error) => void faults.push(faultOf(error)),
    );
    if (!plain) continue;
    trial.mark('accepted');
    const socket = ['https', 'tls', 'smtps'].includes(target.scheme)
      ? await secured(plain, target, transport, trial)
      : plain;
    trial.mark('connected');
    return socket;
  }
  throw faults.find(({ blame }) => blame !== 'prober') ?? faults[0] ?? new Fault('failure', 'no such name');
}
