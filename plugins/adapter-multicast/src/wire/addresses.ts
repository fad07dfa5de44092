import { BlockList, isIP, SocketAddress } from 'node:net';

export const familyOf = (address: string): 'ipv4' | 'ipv6' => (address.includes(':') ? 'ipv6' : 'ipv4');

/** As RFC 5952 writes it. */
export const canonical = (address: string): string =>
  new SocketAddress({ address, family: familyOf(address) }).address;

/** Of a canonical address. */
export const isGroup = (address: string): boolean => /^(22[4-9]\.|23\d\.|ff[\da-f]{2}:)/.test(address);

/** These never pass a router, and switches do not filter them. */
export const isLinkLocal = (group: string): boolean => /^(224\.0\.0\.|ff[\da-f][012]:)/.test(group);

/** SSDP, SLP, NTP, Auto-RP, DHCPv6 and their kin: any host may speak to these at any time, and they carry no stream. */
export const isForDiscovery = (group: string): boolean =>
  /^(239\.255\.255\.25\d|224\.0\.1\.(1|22|24|35|39|40|60)|ff0.::(c|fb|101|1:3))$/.test(group);

export function isPrefix(text: string): boolean {
  const [, address = '', length = 0] = /^!?([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) > 0 && Number(length) <= (isIP(address) === 4 ? 32 : 128);
}

/** Each is an address or a prefix, which `!` before it leaves out. With none to take in, all are. */
export function chooserOf(prefixes: readonly string[]): (group: string) => boolean {
  const [taken, left] = [new BlockList(), new BlockList()];
  for (const text of prefixes) {
    const [address, length] = text.replace('!', '').split('/');
    const family = familyOf(address);
    (text.startsWith('!') ? left : taken).addSubnet(
      address,
      Number(length ?? (family === 'ipv4' ? 32 : 128)),
      family,
    );
  }
  const takesAll = prefixes.every((text) => text.startsWith('!'));
  return (group) =>
    isGroup(group) &&
    !isLinkLocal(group) &&
    (takesAll || taken.check(group, familyOf(group))) &&
    !left.check(group, familyOf(group));
}
