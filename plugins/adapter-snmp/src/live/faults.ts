// The library's own messages can hold a community or a key, so none is ever passed on.
import snmp, { type Fault as LibraryFault } from 'net-snmp';
import type { Settings } from '../config.ts';

export type FaultKind =
  'timeout' | 'credentials' | 'network' | 'too-big' | 'no-such-name' | 'refused' | 'late';

/** Its message follows the name of a device, and says what to check. */
export class Fault extends Error {
  readonly kind: FaultKind;
  /** The object that the agent objected to, if it said. */
  readonly oid: string | undefined;

  constructor(kind: FaultKind, message: string, oid?: string) {
    super(message);
    this.kind = kind;
    this.oid = oid;
  }
}

/** What came in while a request waited, and was no answer to it. */
export interface Heard {
  /** From the right address. */
  anything: boolean;
  malformed: boolean;
  otherAddress?: string;
}

const PRIVACY = 'Check the privacy protocol and password; AES-256 has two key schemes, aes256b and aes256r';
const REPORTS: [RegExp, string][] = [
  [/^Unknown User/, 'it does not know the user. Check the user name'],
  [
    /^Unsupported Security/,
    'the user is not set up for this security level. Check which passwords it should have',
  ],
  [
    /^Wrong Digest|^Authentication digest/,
    'it refused our authentication. Check the authentication protocol and password',
  ],
  [/decrypt/i, `decryption failed. ${PRIVACY}`],
  [/time window|^Unknown Engine/i, 'its engine id or clock is not what it was'],
];

export function explain(error: LibraryFault, { version, privPassword }: Settings, heard: Heard): Fault {
  if (error instanceof Fault) return error;
  if (error.name === 'RequestTimedOutError') {
    return new Fault('timeout', silence(version, Boolean(privPassword), heard));
  }
  if (error.code === 'ERR_OSSL_EVP_UNSUPPORTED') {
    const legacy = 'if it has nothing else, set NODE_OPTIONS=--openssl-legacy-provider';
    return new Fault('credentials', `Node no longer offers DES, which can be broken. Use AES; ${legacy}`);
  }
  if (typeof error.code === 'string') {
    return new Fault('network', `it cannot be reached (${error.code}). Check the address and the route`);
  }
  const { TooBig, NoSuchName, AuthorizationError, NoAccess } = snmp.ErrorStatus;
  const oid = /: ([\d.]+)$/.exec(error.message)?.[1];
  if (error.status === TooBig) return new Fault('too-big', 'even one value is too big for it to send');
  if (error.status === NoSuchName) return new Fault('no-such-name', 'it has no such object', oid);
  if (error.status === AuthorizationError || error.status === NoAccess) {
    return new Fault(
      'credentials',
      'it denies access. Check the security level, the context and what its view allows',
    );
  }
  if (error.status !== undefined) {
    return new Fault('refused', `it answered ${snmp.ErrorStatus[error.status]}`, oid);
  }
  const report = version === 3 && REPORTS.find(([pattern]) => pattern.test(error.message));
  if (report) return new Fault('credentials', report[1]);
  return version === 3 && error.code === snmp.ResponseInvalidCode.EUnexpectedReport
    ? new Fault('credentials', 'it turned the request down. Check the context')
    : new Fault('refused', 'its reply does not fit the request');
}

function silence(version: number, isPrivate: boolean, { anything, malformed, otherAddress }: Heard): string {
  if (otherAddress) return `it replies from ${otherAddress}. Poll that address, or set anyAddress`;
  if (malformed) return 'its replies are not valid SNMP';
  if (version === 3 && anything) {
    return `it is there, but does not answer the request. ${isPrivate ? `${PRIVACY}. Then check` : 'Check'} the context`;
  }
  return version === 3
    ? 'no answer. Check the address and port, that it speaks version 3, and that it lets this machine in'
    : 'no answer. Check the address and port, the version and the community (a wrong one gets no reply), and that it lets this machine in';
}
