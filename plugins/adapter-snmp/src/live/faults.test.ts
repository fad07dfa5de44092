// What agents in the field do to the protocol. Version 3 is tested against snmpd, in the lab.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import {
  agentWith,
  busyPorts,
  codesOf,
  IF,
  IFX,
  mibOf,
  polled,
  routerObjects,
  TYPES,
  UPTIME,
} from '../../test/support.js';
import { compareOids } from '../snapshot.ts';
import { valueOf } from './session.ts';

const GET_BULK = 0xa5;
const [TOO_BIG, GENERAL_ERROR] = [1, 5];
const router = (count = 12, more = {}) => agentWith({ ...routerObjects('r', busyPorts(count)), ...more });
const asksFor = ({ oids }, column) => oids.some((arcs) => `${arcs.join('.')}.`.startsWith(`${column}.`));

/** Every interface was up throughout, and had its errors counted. */
function expectWhole({ results }, count = 12) {
  expect(Object.keys(results)).toHaveLength(count);
  for (const { totals, parameters } of Object.values(results)) {
    expect(totals).toMatchObject({ bad: 0, unknown: 0 });
    expect(parameters.iper).toBeCloseTo(0.01, 2);
  }
}

test('a Counter64 has from one to nine bytes', () => {
  const read = (hex) => valueOf({ type: TYPES.counter64, value: Buffer.from(hex, 'hex') });
  expect(['00', '01c95d', `00${'ff'.repeat(8)}`, 'ff'.repeat(8)].map(read)).toEqual([
    0n,
    117_085n,
    2n ** 64n - 1n,
    2n ** 64n - 1n,
  ]);
});

test('OIDs compare as numbers', () =>
  expect(['1.10', '1.9.1', '1.2147483648', '1.9', '1.100', '', '1.19'].sort(compareOids)).toEqual([
    '',
    '1.9',
    '1.9.1',
    '1.10',
    '1.19',
    '1.100',
    '1.2147483648',
  ]));

describe('the poll is whole', () => {
  test.each([
    ['in version 2c', {}, () => {}],
    ['in version 1, which has no 64-bit columns', { version: 1 }, () => {}],
    ['several requests at a time', { concurrency: 4 }, () => {}],
    ['where a large answer is too big', {}, (_, { varbinds }) => varbinds.length > 4 && { status: TOO_BIG }],
    ['where GetBulk gives nothing', {}, ({ type }) => type === GET_BULK && { varbinds: [] }],
    ['where GetBulk is refused', {}, ({ type }) => type === GET_BULK && { status: GENERAL_ERROR }],
    [
      'where answers are cut short',
      {},
      ({ type }, { varbinds }) => type === GET_BULK && { varbinds: varbinds.slice(0, 3) },
    ],
    [
      'where GetBulk skips rows',
      {},
      ({ type }, { varbinds }) =>
        type === GET_BULK && {
          varbinds: varbinds.filter((each) => each.arcs.at(-1) !== 4 || each.value === undefined),
        },
    ],
  ])('%s', async (_, settings, tamper) => {
    const agent = await router();
    agent.tamper = (request, answer) => tamper(request, answer) || answer;
    const seen = await polled(agent, settings);
    expectWhole(seen);
    expect(codesOf(seen).filter((code) => code !== 'octets-ambiguous')).toEqual([]);
  });

  test('where a large GetBulk gets no answer at all', async () => {
    const agent = await router(3);
    agent.tamper = ({ type }, answer) => (type === GET_BULK ? undefined : answer);
    expectWhole(await polled(agent, { timeout: '100ms', retries: 0, interval: '3s' }), 3);
  });

  test('where the deprecated counters are there too, and are polled only at first', async () => {
    const deprecated = Object.fromEntries(
      [12, 18].map((column) => [`${IF}.${column}.1`, [TYPES.counter32, 7]]),
    );
    expectWhole(await polled(await router(1, deprecated)), 1);
  });

  test('over IPv6', async ({ skip }) => {
    const agent = await agentWith(routerObjects('r', busyPorts(2)), { host: '::1' }).catch(() =>
      skip('There is no IPv6 loopback.'),
    );
    expectWhole(await polled(agent), 2);
  });

  test('with no sysUpTime', async () => {
    const objects = routerObjects('r', busyPorts(2));
    delete objects[UPTIME];
    expectWhole(await polled(await agentWith(objects)), 2);
  });

  test('with an index of 2^31 or more', async () => {
    const ports = busyPorts(2).map((each, place) => ({ ...each, index: 2 ** 31 - 1 + 2 ** 31 * place }));
    const seen = await polled(await agentWith(routerObjects('r', ports)));
    expectWhole(seen, 2);
    expect(seen.results.eth1.labels.ifIndex).toBe('4294967295');
  });
});

test('a walk stops at the end of its table, and later polls ask only for the columns that are needed', async () => {
  const agent = await router(
    3,
    Object.fromEntries(
      Array.from({ length: 500 }, (_, row) => [`1.3.6.1.2.1.32.1.${row}`, [TYPES.integer, 1]]),
    ),
  );
  const requests = [];
  agent.tamper = (request, answer) => (requests.push(request), answer);
  await polled(agent, {}, () => {
    expect(requests.filter((request) => asksFor(request, '1.3.6.1.2.1.32'))).toEqual([]);
    requests.length = 0;
  });
  const wasAsked = (column) => requests.some((request) => asksFor(request, column));
  expect([`${IFX}.1`, `${IFX}.7`, `${IF}.11`, `${IF}.2`, '1.3.6.1.4.1'].map(wasAsked)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('a device never has more requests in hand than it is allowed', async () => {
  const agent = await router();
  let [inHand, most] = [0, 0];
  agent.tamper = async (_, answer) => {
    most = Math.max(most, ++inHand);
    await new Promise((resolve) => setTimeout(resolve, 5));
    inHand--;
    return answer;
  };
  await polled(agent, { concurrency: 2 });
  expect(most).toBe(2);
});

test('a walk that goes round in a loop is stopped, and what it missed is not counted', async () => {
  const agent = await router();
  const isLooping = ({ arcs }) => arcs.join('.').startsWith(`${IF}.14.`) && arcs.at(-1) > 5;
  agent.tamper = (_, { varbinds }) => ({
    varbinds: varbinds.map((each) =>
      isLooping(each) ? { arcs: each.arcs.with(-1, 2), type: TYPES.counter32, value: 0 } : each,
    ),
  });
  const { results, warnings } = await polled(agent);
  expect(warnings[0].message).toBe(
    'r: ifInErrors could not be read in full, and the rest was kept: its OIDs do not increase.',
  );
  expect(results.eth4.parameters.iper).toBeCloseTo(0.01, 2);
  expect(results.eth5).toMatchObject({ availability: 1, parameters: { iper: null } });
});

test.each([
  ['is refused', { status: GENERAL_ERROR }],
  ['gets no answer', undefined],
])('a column that %s is reported, and the rest is kept', async (_, reply) => {
  const agent = await router(3);
  agent.tamper = (request, answer) => (asksFor(request, `${IFX}.18`) ? reply : answer);
  const seen = await polled(agent, { timeout: '30ms', retries: 0 });
  expectWhole(seen, 3);
  expect(seen.warnings[0].message).toContain('ifAlias could not be read');
});

test('an interface whose name could not be read is not taken for another', async () => {
  const objects = { ...routerObjects('r', busyPorts(1)), [`${IF}.2.1`]: [TYPES.text, 'Ethernet 0'] };
  const agent = await agentWith(objects);
  const silence = () =>
    (agent.tamper = (request, answer) => (asksFor(request, `${IFX}.1`) ? undefined : answer));
  const { results } = await polled(agent, { timeout: '30ms', retries: 0 }, silence);
  expect(results).toEqual({ eth0: expect.objectContaining({ availability: null }) });
});

test('an agent that restarts makes no spike and no outage', async () => {
  const agent = await router(1);
  const seen = await polled(
    agent,
    {},
    () => (agent.mib = mibOf(routerObjects('r', busyPorts(1), Date.now()))),
  );
  expect(codesOf(seen)).toEqual(['agent-restarted']);
  expect(seen.results.eth0).toMatchObject({ outages: [], totals: { bad: 0 }, parameters: { iper: null } });
  expect(seen.results.eth0.totals.good).toBeLessThan(0.01);
});

test('a reply from another address is explained, and taken if that is asked for', async ({ skip }) => {
  const agent = await router(1);
  agent.replyFrom = createSocket('udp4');
  try {
    await once(agent.replyFrom.bind(0, '127.0.0.2'), 'listening').catch(() =>
      skip('There is no second loopback address.'),
    );
    await expect(polled(agent, { retries: 0 })).rejects.toThrow(
      'r: it replies from 127.0.0.2. Poll that address, or set anyAddress.',
    );
    expectWhole(await polled(agent, { anyAddress: true }), 1);
  } finally {
    agent.replyFrom.close();
  }
});

test.each(['', '30', '3003020101', '30820fff020101', '3010020101040670756260a2030201', 'ff'.repeat(99)])(
  'the malformed reply "%s" is a fault like any other',
  async (hex) => {
    const agent = await router(1);
    agent.tamper = () => Buffer.from(hex, 'hex');
    await expect(polled(agent, { timeout: '50ms', retries: 0 })).rejects.toThrow(
      'r: its replies are not valid SNMP.',
    );
  },
);

test('a wrong community gets advice, and is not shown', async () => {
  const error = await polled(await router(1), { community: 'hunter2', timeout: '30ms' }).catch(
    (fault) => fault,
  );
  expect(error.message).toMatch(/no answer.*community/);
  expect(JSON.stringify([error.message, error.stack, error.cause])).not.toContain('hunter2');
});
