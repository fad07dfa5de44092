// Two routers, each Debian's snmpd in a namespace. One veth joins them directly. Another path crosses a bridge in a
// third namespace, which can drop packets between the two counts; availkit runs there too.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join as pathOf } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root, scratchFolder } from '../support/cli.js';
import { eventually, stopAll } from '../support/server.js';
import { join, namespace, removeNamespaces } from './network.js';

const folder = scratchFolder();
const AVAILKIT = [process.execPath, pathOf(root, 'dist/availkit.js')];
const [COMMUNITY, AUTH, PRIV] = ['lab-community', 'lab-authentication', 'lab-privacy'];
const USERS = [
  'MD5/DES',
  'SHA/AES',
  'SHA-224/AES',
  'SHA-256/AES',
  'SHA-384/AES-256-C',
  'SHA-512/AES-256',
  'SHA/AES-256',
  'SHA/AES-256-C',
];
const INTERVAL = 5000;
const env = { ...process.env, MIBS: '', SNMP_PERSISTENT_DIR: folder, SNMPCONFPATH: folder };

let a, b, monitor, server;
const agents = new Map();

async function startAgent(space) {
  const own = pathOf(folder, space.name);
  mkdirSync(own, { recursive: true });
  const lines = [
    // Both have the same one, as devices that were cloned do.
    'engineID cloned',
    'dontLogTCPWrappersConnects yes',
    ...[`rwcommunity ${COMMUNITY}`, `rocommunity6 ${COMMUNITY}`],
    ...USERS.flatMap((user) => [
      `createUser ${user} ${user.replace('/', ` ${AUTH} `)} ${PRIV}`,
      `rouser ${user} priv`,
    ]),
  ];
  writeFileSync(pathOf(own, 'lab.conf'), `${lines.join('\n')}\n`);
  const files = [pathOf(own, 'lab.conf'), ...(agents.has(space) ? [pathOf(own, 'snmpd.conf')] : [])];
  const agent = space.launch(
    ['snmpd', '-f', '-Lo', '-C', '-c', files.join(), '-I', '-smux', 'udp:161,udp6:161'],
    {
      env: { ...env, SNMP_PERSISTENT_DIR: own },
    },
  );
  agents.set(space, agent);
  await agent.printed(/NET-SNMP version/);
  // It looks at its interfaces every 3 s, and stamps a change when it sees it.
  const cacheTimeout = ['1.3.6.1.4.1.8072.1.5.3.1.2.1.3.6.1.2.1.2.2', 'i', '1'];
  expect(space.run(['snmpset', '-v2c', '-c', COMMUNITY, '127.0.0.1', ...cacheTimeout], { env }).status).toBe(
    0,
  );
}

/** Sends a steady 2,000 datagrams a second from a to b, for a bounded time. */
function sendTraffic(address, seconds) {
  const script = `const socket = require('dgram').createSocket('udp4'), began = Date.now(); let sent = 0;
    setInterval(() => { if (Date.now() - began > ${seconds}000) process.exit();
      for (; sent < 2 * (Date.now() - began); sent++) socket.send('x', 9, '${address}'); }, 5)`;
  return a.launch([process.execPath, '-e', script]);
}

function report(subject, from, to) {
  const [start, end] = [from, to].map((time) => new Date(time).toISOString());
  const { stdout, stderr } = monitor.run([
    ...AVAILKIT,
    'report',
    subject,
    '--from',
    start,
    '--to',
    end,
    '--json',
  ]);
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout).results[0];
}

/** Until polls that began after now are stored. */
const settle = () => setTimeout(INTERVAL + 3500);

beforeAll(async () => {
  [a, b, monitor] = ['a', 'b', 'monitor'].map(namespace);
  join([a, 'direct', '192.0.2.1/30'], [b, 'direct', '192.0.2.2/30']);
  join([a, 'bridged', '192.0.2.5/30'], [monitor, 'to-a']);
  join([b, 'bridged', '192.0.2.6/30'], [monitor, 'to-b']);
  monitor.do(
    'ip link add wire type bridge mcast_snooping 0',
    'ip link set to-a master wire',
    'ip link set to-b master wire',
    'ip link set wire up',
  );
  join([monitor, 'manage-a', '198.51.100.1/30'], [a, 'manage', '198.51.100.2/30']);
  join([monitor, 'manage-b', '2001:db8::1/64'], [b, 'manage', '2001:db8::2/64']);
  await Promise.all([a, b].map(startAgent));

  const snmp = {
    interval: `${INTERVAL}ms`,
    timeout: '500ms',
    counterAge: '1s',
    ...{ user: 'SHA-256/AES', authProtocol: 'sha256', authPassword: '${AUTH}', privPassword: '${PRIV}' },
    targets: [
      { name: 'a', address: '198.51.100.2' },
      { name: 'b', address: '2001:db8::2' },
    ],
    links: ['direct', 'bridged'].map((name) => ({
      a: { device: 'a', interface: name },
      b: { device: 'b', interface: name },
    })),
    traps: { host: '198.51.100.1', community: COMMUNITY },
  };
  writeFileSync(pathOf(folder, 'availkit.yaml'), JSON.stringify({ log: 'debug', adapters: { snmp } }));
  server = monitor.launch([...AVAILKIT, 'serve'], { cwd: folder, env: { ...env, AUTH, PRIV } });
  await server.printed(/availkit is at/);
  await eventually(() => monitor.run([...AVAILKIT, 'report', 'a:bridged->b:bridged']).status === 0);
});

afterAll(async () => {
  await stopAll();
  removeNamespaces();
});

test('a link that is taken down is timed to 2 s, and the end that was shut down is excluded', async () => {
  const from = Date.now();
  await setTimeout(1700);
  b.do('ip link set direct down');
  const fell = Date.now();
  await setTimeout(2.5 * INTERVAL);
  b.do('ip link set direct up');
  const rose = Date.now();
  await settle();
  const { outages, totals } = report('a:direct', from, rose + 3000);
  expect(outages).toHaveLength(1);
  expect(Math.abs(Date.parse(outages[0].start) - fell)).toBeLessThan(2000);
  expect(Math.abs(Date.parse(outages[0].end) - rose)).toBeLessThan(2000);
  expect(totals.unknown).toBe(0);
  for (const subject of ['b:direct', 'a:direct->b:direct']) {
    expect(Math.abs(report(subject, from, rose + 3000).totals.excluded - (rose - fell) / 1000)).toBeLessThan(
      2,
    );
  }
});

test('a known share of dropped packets comes out within the stated margin, in its own direction only', async () => {
  const rule =
    'add table bridge lab; add chain bridge lab lossy { type filter hook forward priority 0; }; add rule bridge lab lossy udp dport 9 numgen inc mod 100 < 15 drop';
  expect(monitor.run(['nft', rule])).toMatchObject({ status: 0 });
  const traffic = ['192.0.2.6', '192.0.2.2'].map((address) => sendTraffic(address, 45));
  await setTimeout(2000);
  const from = Date.now();
  await Promise.all(traffic.map(({ ended }) => ended));
  const to = Date.now() - INTERVAL - 2000;

  const lossy = report('a:bridged->b:bridged', from, to);
  const { iplr, iplrMargin } = lossy.parameters;
  expect(iplrMargin).toBeLessThan(0.07);
  expect(Math.abs(iplr - 0.15)).toBeLessThanOrEqual(iplrMargin);
  expect(lossy).toMatchObject({ outages: [], conformance: { verdict: 'fail' } });
  const clean = report('a:direct->b:direct', from, to);
  expect(clean.parameters.packetsSent).toBeGreaterThan(50_000);
  expect(clean.parameters.iplr).toBeLessThanOrEqual(clean.parameters.iplrMargin);
  for (const result of [clean, report('b:bridged->a:bridged', from, to)]) {
    expect(result.conformance.verdict).not.toBe('fail');
  }
  console.log(`Dropped 0.15; measured ${iplr.toFixed(4)} ± ${iplrMargin.toFixed(4)}.`);
});

test('an agent that restarts makes no spike and no outage, and version 3 recovers by itself', async () => {
  const traffic = sendTraffic('192.0.2.2', 30);
  const from = Date.now();
  await setTimeout(INTERVAL + 1000);
  await agents.get(a).stop();
  await startAgent(a);
  const restarted = Date.now();
  await traffic.ended;
  const to = Date.now() - 3000;
  for (const subject of ['a:direct', 'a:direct->b:direct']) {
    const { outages, totals, parameters } = report(subject, from, to);
    expect(outages).toEqual([]);
    expect(totals.unknown).toBeGreaterThan(1);
    expect(parameters.packetsSent / (totals.good + INTERVAL / 1000)).toBeLessThan(2100);
    expect(parameters.packetsSent).toBeGreaterThan(10_000);
    expect(report(subject, restarted + 2.2 * INTERVAL, to).totals.unknown).toBe(0);
  }
  expect(server.output).toContain('its agent has restarted');
  expect(report('b:direct', from, to).totals).toMatchObject({ bad: 0, unknown: 0 });
});

test('a reload of its configuration is no restart', async () => {
  const from = Date.now();
  agents.get(b).signal('SIGHUP');
  await settle();
  expect(report('b:direct', from, from + INTERVAL).totals).toMatchObject({ bad: 0, unknown: 0 });
});

test.each([
  ['version 2c traps', ['snmptrap', '-v2c', '-c', COMMUNITY]],
  [
    'version 3 traps',
    [
      'snmptrap',
      '-v3',
      '-e',
      '0x8000000001020304',
      '-l',
      'authPriv',
      '-u',
      'SHA-256/AES',
      '-a',
      'SHA-256',
      '-A',
      AUTH,
      '-x',
      'AES',
      '-X',
      PRIV,
    ],
  ],
  [
    'version 3 informs',
    [
      'snmpinform',
      '-v3',
      '-l',
      'authPriv',
      '-u',
      'SHA-256/AES',
      '-a',
      'SHA-256',
      '-A',
      AUTH,
      '-x',
      'AES',
      '-X',
      PRIV,
    ],
  ],
])("Net-SNMP's %s show a flap that no poll saw", async (_, command) => {
  const index = a.do('cat /sys/class/net/manage/ifindex').trim();
  const send = (trap) => {
    const sent = a.run(
      [
        ...command,
        '198.51.100.1',
        '',
        `1.3.6.1.6.3.1.1.5.${trap}`,
        `1.3.6.1.2.1.2.2.1.1.${index}`,
        'i',
        index,
      ],
      { env },
    );
    expect(sent.status, sent.stderr).toBe(0);
    return Date.now();
  };
  const from = Date.now();
  const fell = send(3);
  // The interface is really up, so a poll more than counterAge later would overrule the trap.
  await setTimeout(700);
  const rose = send(4);
  await setTimeout(3000);
  const { totals } = report('a:manage', from, rose + 1000);
  expect(Math.abs(totals.bad - (rose - fell) / 1000)).toBeLessThan(0.3);
});

test('no secret is in the log, the pages, the metrics or a report', () => {
  const paths = [
    '',
    'health',
    'metrics',
    'api/v1/report',
    'api/v1/subjects',
    'api/v1/evidence?subject=a:direct',
  ];
  const script = `for (const path of ${JSON.stringify(paths)}) console.log(await (await fetch('http://127.0.0.1:9540/' + path)).text())`;
  const { stdout } = monitor.run([process.execPath, '--input-type=module', '-e', script]);
  expect(stdout).toContain('availkit_conformance');
  for (const secret of [COMMUNITY, AUTH, PRIV]) expect(stdout + server.output).not.toContain(secret);
});

describe('availkit poll', () => {
  const poll = (flags, address = '198.51.100.2', options = {}) =>
    monitor.run(
      [
        ...AVAILKIT,
        'poll',
        ...flags.split(' '),
        '-t',
        '0.3',
        '--interval',
        '1s',
        '--subject',
        'r',
        '--json',
        address,
      ],
      options,
    );
  const v3 = (user, auth = AUTH, priv = PRIV, protocols = user) =>
    `-v3 -l authPriv -u ${user} -a ${protocols.replace('/', ` -A ${auth} -x `)} -X ${priv}`;

  test.each([
    [`-v1 -c ${COMMUNITY}`],
    [`-v2c -c ${COMMUNITY}`, '[2001:db8::2]:161'],
    ...USERS.slice(1).map((user) => [v3(user)]),
  ])('%s', (flags, address) => {
    const { stdout, stderr } = poll(flags, address);
    expect(stdout, stderr).not.toBe('');
    expect(JSON.parse(stdout).results.map(({ subject, availability }) => [subject, availability])).toEqual(
      ['IPv4', 'IPv6', 'bridged', 'direct', 'lo', 'manage'].map((name) => [`r:${name}`, 1]),
    );
    expect(stderr).not.toMatch(/reset|could not be read/);
  });

  test.each([
    ['community', '-v2c -c not-the-community', 'the community'],
    ['user', v3('nobody', AUTH, PRIV, 'SHA/AES'), 'Check the user name'],
    [
      'authentication password',
      v3('SHA/AES', 'not-the-password'),
      'Check the authentication protocol and password',
    ],
    [
      'authentication protocol',
      v3('SHA/AES', AUTH, PRIV, 'SHA-256/AES'),
      'Check the authentication protocol and password',
    ],
    ['privacy password', v3('SHA/AES', AUTH, 'not-the-password'), 'Check the privacy protocol and password'],
    ['scheme of AES-256', v3('SHA/AES-256', AUTH, PRIV, 'SHA/AES-256-C'), 'two key schemes'],
    ['level', `-v3 -l authNoPriv -u SHA/AES -A ${AUTH}`, 'Check the security level'],
    ['cipher for this Node', v3('MD5/DES'), 'Use AES'],
    ['context', `${v3('SHA/AES')} -n elsewhere`, 'the context'],
  ])('with a wrong %s says what to check', (_, flags, advice) => {
    const { status, stderr } = poll(flags);
    expect([status, stderr]).toEqual([2, expect.stringContaining(advice)]);
    expect(stderr).not.toMatch(/not-the-|lab-/);
  });

  test('DES works as its advice says', () => {
    const legacy = { env: { ...env, NODE_OPTIONS: '--openssl-legacy-provider' } };
    expect(poll(v3('MD5/DES'), undefined, legacy).status).toBe(0);
  });

  test("and analyze, on two of snmpwalk's own recordings", async () => {
    const walk = (name, flags) => {
      writeFileSync(
        pathOf(folder, name),
        a.run(['snmpbulkwalk', '-v2c', '-c', COMMUNITY, ...flags, '127.0.0.1', '.1.3.6.1.2.1'], { env })
          .stdout,
      );
      return pathOf(folder, name);
    };
    const before = walk('before', []);
    await sendTraffic('192.0.2.2', 2).ended;
    await setTimeout(1500);
    const { stdout } = a.run([
      ...AVAILKIT,
      'analyze',
      before,
      walk('after', ['-On']),
      '--interface',
      'direct',
      '--mibs',
      'IF-MIB',
      '--json',
    ]);
    const [{ parameters, availability }, ...others] = JSON.parse(stdout).results;
    expect([availability, others]).toEqual([1, []]);
    expect(Math.abs(parameters.packetsSent - 4000)).toBeLessThan(200);
  });
});
