import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';

/** Node runs no more look-ups at once. One that waited behind two dead names would seem dead too. */
const AT_ONCE = 2;

let free = AT_ONCE;
const waiting: (() => void)[] = [];
const running = new Map<string, { readonly turn: Promise<void>; readonly addresses: Promise<string[]> }>();

/** IPv4 comes first. `onTurn` is called as the look-up begins. */
export async function addressesOf(host: string, family = 0, onTurn?: () => void): Promise<string[]> {
  if (isIP(host)) return [host];
  const key = `${family} ${host}`;
  if (!running.has(key)) {
    const turn = free-- > 0 ? Promise.resolve() : new Promise<void>((resolve) => waiting.push(resolve));
    const addresses = turn
      .then(() => lookup(host, { all: true, family, order: 'ipv4first' }))
      .then((all) => all.map(({ address }) => address))
      .finally(() => {
        running.delete(key);
        free++;
        waiting.shift()?.();
      });
    running.set(key, { turn, addresses });
  }
  const { turn, addresses } = running.get(key)!;
  void turn.then(onTurn);
  return addresses;
}
