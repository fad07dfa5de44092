import { textOf } from '@availkit/sdk';

const FORMATS = {
  snmprec: /^\.?1(\.\d+){3,}\|\d+[^|\n]*\|/m,
  snmpwalk:
    /^(\.?(1|iso)(\.[\w-]+){3,}|[A-Z][\w-]*::\w+(\.\S+)?|(sys|if)[A-Z]\w+\.\d+) = |^((\.1|iso)\.3\.6\.1(\.\d+)+|[A-Z][\w-]*-MIB::\w+\.\d+) \S/m,
};

export type Format = keyof typeof FORMATS;

/** Comments, a prompt or Net-SNMP's complaints about its MIBs may come first. */
export function formatOf(head: Uint8Array): Format | undefined {
  const text = textOf(head);
  return (['snmprec', 'snmpwalk'] as const).find((format) => FORMATS[format].test(text));
}
