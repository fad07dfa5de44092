// Which hosts may be contacted. A name is allowed only as a name, so none is looked up to find out.
import { BlockList, isIP } from 'node:net';
import * as z from 'zod';
import type { Target } from './target.ts';

export type IsAllowed = (target: Pick<Target, 'host' | 'port'>) => boolean;

const familyOf = (address: string): 'ipv4' | 'ipv6' => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

function ruleOf(text: string): IsAllowed | undefined {
  const isBareV6 = isIP(text.split('/')[0]) === 6;
  const [, bracketed, plain, port] = isBareV6
    ? ['', text]
    : (/^(?:\[(.+)\]|([^:]+))(?::(\d{1,5}))?$/.exec(text.toLowerCase()) ?? []);
  const [host = '', length, ...more] = (bracketed ?? plain)?.split('/') ?? [];
  const hasPort = (own: number): boolean => port === undefined || own === Number(port);
  if (!isIP(host)) {
    if (length !== undefined || !/^(\*\.)?[\w.-]*[a-z][\w-]*\.?$/.test(host)) return undefined;
    const isIt = (name: string): boolean =>
      host.startsWith('*') ? name.endsWith(host.slice(1)) : name === host;
    return (target) => hasPort(target.port) && isIt(target.host);
  }
  const bits = isIP(host) === 4 ? 32 : 128;
  if (more.length > 0 || !/^\d+$/.test(length ?? '0') || Number(length) > bits) return undefined;
  const addresses = new BlockList();
  addresses.addSubnet(host, Number(length ?? bits), familyOf(host));
  const isAmong = (own: string): boolean =>
    own === host || (isIP(own) > 0 && addresses.check(own, familyOf(own)));
  return (target) => hasPort(target.port) && isAmong(target.host);
}

export const allowSetting = z
  .array(
    z
      .string()
      .refine(
        ruleOf,
        'expected a name, *.domain, an address or a prefix, and perhaps :PORT; such as 192.0.2.0/24:443 or [2001:db8::/32]:862',
      ),
  )
  .default([]);

export function allowing(patterns: readonly string[]): IsAllowed {
  // A probe's own host need not be one that a user could list.
  const rules = patterns.map((pattern): IsAllowed => ruleOf(pattern) ?? (({ host }) => host === pattern));
  return (target) => rules.some((rule) => rule(target));
}
