import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import type { Config } from '../config/schema.ts';
import { isLoopback } from '../loopback.ts';
import { Refusal } from '../refusal.ts';

/** Each allows what those before it do. */
const LEVELS = ['read', 'write', 'admin'] as const;
export type Access = 'open' | (typeof LEVELS)[number];

/** Why a request may not go on, if it may not. With no token configured, anything on this machine may do anything. */
export function refusalOfAccess(
  needed: Access,
  headers: IncomingHttpHeaders,
  tokens: Config['tokens'],
): Refusal | undefined {
  if (needed === 'open') return undefined;
  // A browser would send its stored password, or reach loopback, for any site that asked it to.
  if (needed !== 'read' && isFromAnotherSite(headers)) {
    return new Refusal(403, 'A page of another site may not write here.');
  }
  if (LEVELS.every((level) => tokens[level].length === 0)) {
    const host = headers.host?.replace(/:\d+$/, '');
    return host === undefined || isLoopback(host)
      ? undefined
      : new Refusal(
          403,
          'With no token set, the server answers only to localhost and 127.0.0.1. To reach it by another name, set a token.',
        );
  }
  const given = tokenIn(headers.authorization);
  const held = LEVELS.findLastIndex(
    (level) => given !== undefined && tokens[level].some((token) => isSame(token, given)),
  );
  if (held < 0) {
    const what = given === undefined ? 'This needs a token' : 'That is not a token of this server';
    return new Refusal(
      401,
      `${what}. Send "Authorization: Bearer TOKEN", or give the token as a browser's password.`,
    );
  }
  const enough = needed === 'admin' && tokens.admin.length === 0 ? 'write' : needed;
  return held >= LEVELS.indexOf(enough)
    ? undefined
    : new Refusal(
        403,
        `This needs ${enough === 'admin' ? 'an' : 'a'} ${enough} token, and that is a ${LEVELS[held]} token.`,
      );
}

function isFromAnotherSite({ 'sec-fetch-site': site, origin, host }: IncomingHttpHeaders): boolean {
  if (site !== undefined) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && origin.replace(/^https?:\/\//, '') !== host;
}

function tokenIn(authorization = ''): string | undefined {
  const [, scheme, value] = /^(bearer|basic) +(\S+)$/i.exec(authorization) ?? [];
  return scheme?.toLowerCase() === 'basic'
    ? Buffer.from(value, 'base64')
        .toString()
        .replace(/^[^:]*:/, '')
    : value;
}

function isSame(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}
