import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { configure, IDLE_HOST } from '../../../packages/sdk/src/host.ts';
import { configSchema, parseAddress, settingsOf } from './config.ts';
import { snmpAdapter } from './index.ts';

const check = async (config) => snmpAdapter.check(configure(snmpAdapter, config, IDLE_HOST).context);

test('the sample is valid, and its targets take the defaults that they do not override', async () => {
  const sample = parse(readFileSync(new URL('../sample.yaml', import.meta.url), 'utf8'));
  await check(sample);
  const config = configSchema.parse(sample);
  expect(config.targets.map((target) => settingsOf(config, target))).toMatchObject([
    { version: 2, community: 'public', interval: 60_000, counterAge: 10_000 },
    { version: 3, authProtocol: 'sha256', privProtocol: 'aes', labels: { site: 'north' } },
    { version: 2, counterAge: 3000 },
  ]);
});

test.each([
  ['router', 'router', 161],
  ['udp:router.example:1161', 'router.example', 1161],
  ['2001:db8::1', '2001:db8::1', 161],
  ['udp6:[2001:db8::1]:1161', '2001:db8::1', 1161],
])('the address %s', (address, host, port) => expect(parseAddress(address)).toEqual({ host, port }));

const link = (device) => ({ a: { device: 'r', interface: 'a' }, b: { device, interface: 'b' } });

test.each([
  [{ targets: ['router:99999'] }, 'expected HOST or HOST:PORT'],
  [{ targets: ['tcp://router'] }, 'expected HOST or HOST:PORT'],
  [{ targets: ['r', 'r'] }, 'another target has this name'],
  [{ targets: [{ name: 'r' }] }, 'give an address or a file'],
  [{ targets: [{ address: 'r', comunity: 'x' }] }, 'comunity'],
  [{ targets: [{ address: 'r', version: 3 }] }, 'version 3 needs a user'],
  [
    { targets: [{ address: 'r', user: 'u', privPassword: 'long enough' }] },
    'needs an authentication password too',
  ],
  [{ authPassword: 'short' }, 'needs 8 or more characters'],
  [{ community: 1234 }, 'put a number in quotes'],
  [{ interval: 60 }, 'with its unit'],
  [{ targets: ['r'], mibs: ['IFMIB'] }, 'There are IF-MIB, IP-MIB'],
  [{ targets: ['r'], interfaces: { type: ['ethernet'] } }, 'ethernetCsmacd'],
  [{ targets: [{ file: 'absent.json' }] }, 'cannot be read (ENOENT)'],
  [{ targets: ['r'], links: [link('s')] }, 'no target has that name'],
])('%j is refused', (config, message) => expect(check(config)).rejects.toThrow(message));
