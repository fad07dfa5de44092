import { formatList, InputError, quote } from '@availkit/sdk';
import type { Settings } from '../config.ts';

/** The commoner names of IANAifType. Any other goes by its number. */
const TYPES: Readonly<Record<string, number>> = {
  other: 1,
  ethernetCsmacd: 6,
  ds1: 18,
  propPointToPointSerial: 22,
  ppp: 23,
  softwareLoopback: 24,
  frameRelay: 32,
  atm: 37,
  sonet: 39,
  propVirtual: 53,
  fibreChannel: 56,
  ieee80211: 71,
  tunnel: 131,
  l2vlan: 135,
  l3ipvlan: 136,
  ieee8023adLag: 161,
  mpls: 166,
  pos: 171,
  bridge: 209,
};

/** `*` is any text, and case does not matter. */
export function matches(pattern: string, text: string): boolean {
  const [first, ...rest] = pattern.toLowerCase().split('*');
  const [last, lower] = [rest.pop(), text.toLowerCase()];
  if (last === undefined) return lower === first;
  let at = lower.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    if (at >= 0) at = lower.includes(part, at) ? lower.indexOf(part, at) + part.length : -1;
  }
  return at >= 0 && lower.slice(at).endsWith(last);
}

function anyOf(patterns: readonly string[] = []): (text: string | undefined) => boolean {
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const unwanted = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1));
  return (text = '') =>
    (wanted.length === 0 || wanted.some((pattern) => matches(pattern, text))) &&
    !unwanted.some((pattern) => matches(pattern, text));
}

function numberOfType(type: string): string {
  if (/^\d+$/.test(type)) return type;
  if (Object.hasOwn(TYPES, type)) return String(TYPES[type]);
  throw new InputError(
    `The type of interface ${quote(type)} is not known. Give its IANAifType number, or one of ${formatList(Object.keys(TYPES))}.`,
  );
}

/** Tests a subject's labels. What is not an interface always passes. Throws `InputError` for a type that it does not know. */
export function interfaceFilter({ interfaces = {} }: Settings): (labels: Record<string, string>) => boolean {
  const types = interfaces.type?.map((type) => type.replace(/[^!].*/, numberOfType));
  const [name, alias, type] = [interfaces.name, interfaces.alias, types].map(anyOf);
  return ({ ifName, ifAlias, ifType }) =>
    ifName === undefined || (name(ifName) && alias(ifAlias) && type(ifType));
}
