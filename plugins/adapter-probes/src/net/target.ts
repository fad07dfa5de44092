// Addresses of what is probed.
import { isIP } from 'node:net';
import * as z from 'zod';

/** With the usual port of each, or 0. */
const PORTS = {
  http: 80,
  https: 443,
  dns: 53,
  tcp: 0,
  tls: 0,
  udp: 0,
  ftp: 21,
  smtp: 25,
  smtps: 465,
  stamp: 862,
  snmp: 161,
};

export type Scheme = keyof typeof PORTS;

export interface Target {
  readonly scheme: Scheme;
  /** A name in lower case, or an address with no brackets. */
  readonly host: string;
  readonly port: number;
  /** With its query. */
  readonly path: string;
}

export const hostAndPort = ({ host, port }: Pick<Target, 'host' | 'port'>): string =>
  `${host.includes(':') ? `[${host}]` : host}:${port}`;

export function urlOf(target: Target): string {
  const whole = hostAndPort(target);
  const authority = target.port === PORTS[target.scheme] ? whole.slice(0, whole.lastIndexOf(':')) : whole;
  return `${target.scheme}://${authority}${target.path}`;
}

/** A web address's query may hold a secret. */
export function shown(target: Target): string {
  return target.scheme === 'dns' ? urlOf(target) : urlOf(target).replace(/\?.*/, '');
}

/** Gives why not, if it is not one. Text with no scheme has the `bare` one. */
export function readTarget(text: string, schemes: readonly Scheme[], bare?: Scheme): Target | string {
  const written = text.includes('://') || !bare ? text : `${bare}://${isIP(text) === 6 ? `[${text}]` : text}`;
  const url = URL.canParse(written) ? new URL(written) : undefined;
  const scheme = schemes.find((each) => `${each}:` === url?.protocol);
  if (!url?.hostname || !scheme) {
    const forms = `an address that begins with ${schemes.map((each) => `${each}://`).join(', ')}`;
    return `expected ${bare ? 'HOST:PORT, or ' : ''}${forms}; an IPv6 address goes in brackets`;
  }
  if (url.username || url.password) return 'it may not hold a user or a password; give those as settings';
  const host = url.hostname.replace(/^\[|\]$/g, '').toLowerCase();
  if (!isIP(host) && !/^[\w.-]+$/.test(host)) return 'its host is neither a name nor an address';
  const port = url.port === '' ? PORTS[scheme] : Number(url.port);
  return port > 0
    ? { scheme, host, port, path: url.pathname + url.search }
    : 'it needs a port, as in HOST:PORT';
}

export function targetSetting(schemes: readonly Scheme[], bare?: Scheme): z.ZodType<Target, string> {
  return z.string({ error: 'expected an address' }).transform((text, context) => {
    const target = readTarget(text, schemes, bare);
    if (typeof target !== 'string') return target;
    context.addIssue(target);
    return z.NEVER;
  });
}
