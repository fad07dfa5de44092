import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import snmp from 'net-snmp';
import { expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../../test/support/cli.js';
import { eventually, freePorts } from '../../../../test/support/server.js';
import { agentWith, busyPorts, codesOf, IF, routerObjects, running, TYPES } from '../../test/support.js';

const folder = scratchFolder();

const router = (ports = busyPorts(1)) => agentWith(routerObjects('r', ports));
const polls = (run, count) => {
  const until = (run.counts.polls ?? 0) + count;
  return eventually(() => run.counts.polls >= until);
};

test('a dead, a slow and an endless device delay no other, and their time is unknown', async () => {
  const [good, dead, slow, endless] = await Promise.all([1, 2, 3, 4].map(() => router()));
  const run = running({
    timeout: '700ms',
    targets: Object.entries({ good, dead, slow, endless }).map(([name, { address }]) => ({ name, address })),
  });
  await polls(run, 8);
  const since = Date.now();
  dead.tamper = () => undefined;
  slow.tamper = (_, answer) => setTimeout(600, answer);
  endless.tamper = ({ type, oids }, answer) =>
    type === 0xa0
      ? answer
      : {
          varbinds: oids.map((arcs) => ({
            arcs: [...arcs.slice(0, 11), (arcs[11] ?? 0) + 1],
            type: TYPES.integer,
            value: 1,
          })),
        };
  await setTimeout(4000);
  const results = await run.stop(since);
  expect(results['good:eth0'].totals.good).toBeGreaterThan(2.9);
  for (const name of ['dead', 'slow', 'endless']) {
    expect(results[`${name}:eth0`].totals.bad).toBe(0);
    expect(results[`${name}:eth0`].totals.unknown).toBeGreaterThan(2.9);
  }
  expect(codesOf(run)).toEqual(expect.arrayContaining(['poll-timeout', 'partial-walk']));
});

test('polls are spread over the interval, and a silent device is tried less and less often', async () => {
  const agents = await Promise.all(Array.from({ length: 8 }, () => router()));
  const asked = agents.map(() => []);
  agents.forEach((agent, place) => (agent.tamper = () => void asked[place].push(performance.now())));
  const run = running({ timeout: '20ms', targets: agents.map(({ address }) => address) });
  await eventually(() => asked[0].length === 5);
  expect(asked[0].map((time) => Math.round((time - asked[0][0]) / 1000))).toEqual([0, 1, 2, 4, 8]);
  const quarters = asked.map(([first]) => Math.floor((first - asked[0][0] + 20) / 250));
  expect(new Set(quarters).size).toBeGreaterThanOrEqual(4);
  expect(run.counts.polls_backed_off).toBeGreaterThan(0);
});

test('a link gives a subject each way, with its loss inside the stated margin, and falls with either end', async () => {
  const ends = [
    { name: 'east', sent: 100_000, received: 50_000 },
    { name: 'west', sent: 50_000, received: 90_000 },
  ];
  const [a, b] = await Promise.all(ends.map((end) => router([end])));
  const run = running({
    counterAge: '0s',
    targets: [
      { name: 'a', address: a.address },
      { name: 'b', address: b.address },
    ],
    links: [
      {
        a: { device: 'a', interface: 'east' },
        b: { device: 'b', interface: 'west' },
        labels: { circuit: '7' },
      },
      { a: { device: 'a', interface: 'north' }, b: { device: 'b', interface: 'west' } },
    ],
  });
  await polls(run, 10);
  Object.assign(ends[1], { status: 2, changedAt: Date.now() });
  await setTimeout(1500);
  Object.assign(ends[1], { status: 1, changedAt: Date.now() });
  await polls(run, 4);
  // Far more is lost while one end is down, which the rule for loss must not spread over a whole minute.
  const { 'a:east->b:west': forth, 'b:west->a:east': back } = await run.stop(undefined, { block: '1s' });
  expect(Math.abs(forth.parameters.iplr - 0.1)).toBeLessThanOrEqual(forth.parameters.iplrMargin);
  expect(forth).toMatchObject({
    labels: { circuit: '7', from: 'a:east', to: 'b:west' },
    conformance: { verdict: 'fail' },
  });
  expect(back.parameters.iplr).toBeLessThanOrEqual(back.parameters.iplrMargin);
  expect(back.outages).toMatchObject([{ cause: 'link down', seconds: expect.closeTo(1.5, 0) }]);
  expect(run.warnings.find(({ code }) => code === 'link-end-missing').message).toContain(
    'a has no interface "north"',
  );
});

test('a link has no loss ratio if an end cannot count multicasts, and stays down while its other end flaps', async () => {
  const ends = [
    { name: 'east', sent: 10, received: 10 },
    { name: 'west', sent: 10, received: 10 },
  ];
  const unicastOnly = Object.entries(routerObjects('b', [ends[1]])).filter(
    ([oid]) => !/\.31\.1\.1\.1\.([2-5]|8|9|12|13)\.1$/.test(oid),
  );
  const [a, b] = await Promise.all([router([ends[0]]), agentWith(Object.fromEntries(unicastOnly))]);
  const run = running({
    targets: [
      { name: 'a', address: a.address },
      { name: 'b', address: b.address },
    ],
    links: [{ a: { device: 'a', interface: 'east' }, b: { device: 'b', interface: 'west' } }],
  });
  await polls(run, 8);
  Object.assign(ends[0], { status: 2, changedAt: Date.now() });
  for (let flap = 0; flap < 3; flap++) await polls(run, 2).then(() => (ends[1].changedAt = Date.now()));
  const link = (await run.stop())['a:east->b:west'];
  expect(link.parameters).toMatchObject({ iplr: null, iper: 0 });
  expect(link.outages).toHaveLength(1);
  expect(link.outages[0].seconds).toBeGreaterThan(1.5);
  expect(codesOf(run)).toContain('counter-missing');
});

test('a column that is refused at first is asked for again', async () => {
  const agent = await router([{ name: 'eth0', admin: 2, status: 2 }]);
  agent.tamper = ({ oids }, answer) =>
    oids.some((arcs) => arcs.join('.') === `${IF}.7`) ? { status: 5 } : answer;
  const run = running({ targets: [{ name: 'r', address: agent.address }] });
  await polls(run, 1);
  agent.tamper = (_, answer) => answer;
  await polls(run, 2);
  const { totals } = (await run.stop()).eth0;
  expect(totals.bad).toBeLessThan(0.01);
  expect(totals.excluded).toBeGreaterThan(0.9);
});

test('the traps of a router that is starting up do not make its time away up, or an outage', async () => {
  const [trapPort] = await freePorts(1);
  const run = running({
    interval: '1h',
    targets: [{ name: 'r', address: (await router()).address }],
    traps: { port: trapPort },
  });
  await polls(run, 1);
  await setTimeout(300);
  const session = snmp.createSession('127.0.0.1', 'public', { trapPort, version: snmp.Version2c });
  const varbinds = [{ oid: `${IF}.1.1`, type: TYPES.integer, value: 1 }];
  for (const trap of ['LinkDown', 'LinkUp']) {
    await new Promise((resolve) => session.inform(snmp.TrapType[trap], varbinds, { upTime: 20 }, resolve));
  }
  session.close();
  expect((await run.stop()).eth0.totals).toMatchObject({ good: expect.closeTo(0, 2), bad: 0 });
});

test('targets come and go with their file, and a spoilt file changes nothing', async () => {
  const [first, second] = await Promise.all([router(), router()]);
  const list = (groups) => writeFileSync(join(folder, 'targets.json'), JSON.stringify(groups));
  list([{ targets: [first.address], labels: { device: 'first', site: 'north', __param_auth: 'secret' } }]);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  try {
    const run = running({ interval: '1h', targets: [{ file: 'targets.json', interval: '1s' }] }, folder);
    const afterRereading = async () => {
      await vi.advanceTimersByTimeAsync(60_000);
      await polls(run, 2);
    };
    await polls(run, 1);
    writeFileSync(join(folder, 'targets.json'), '[{"targets": ');
    await afterRereading();
    expect(codesOf(run)).toContain('bad-targets');
    list([{ targets: [second.address] }]);
    await afterRereading();
    const results = await run.stop();
    expect(Object.keys(results)).toEqual([`${second.address}:eth0`, 'first:eth0']);
    expect(results['first:eth0'].labels).toEqual({
      site: 'north',
      device: 'first',
      ifName: 'eth0',
      ifIndex: '1',
      ifType: '6',
    });
  } finally {
    vi.useRealTimers();
  }
});

test('what the store cannot take for a while is not lost', async () => {
  const run = running({ targets: [{ name: 'r', address: (await router()).address }] });
  run.isRefusing = true;
  await polls(run, 4);
  run.isRefusing = false;
  expect((await run.stop()).eth0.totals.good).toBeGreaterThan(2.9);
});

test('traps and informs place a flap between two polls, and an inform is answered only once it is stored', async () => {
  const port = { name: 'eth0' };
  const [trapPort] = await freePorts(1);
  const run = running({
    interval: '1h',
    targets: [{ name: 'r', address: (await router([port])).address }],
    traps: { port: trapPort },
  });
  await polls(run, 1);
  const sender = (community, version) =>
    snmp.createSession('127.0.0.1', community, { trapPort, version, timeout: 200, retries: 0 });
  const sessions = [
    sender('public', snmp.Version1),
    sender('public', snmp.Version2c),
    sender('wrong', snmp.Version2c),
  ];
  const varbinds = [
    { oid: `${IF}.1.1`, type: TYPES.integer, value: 1 },
    { oid: `${IF}.8.1`, type: TYPES.integer, value: 1 },
  ];
  const send = (session, how, trap) =>
    new Promise((resolve) => session[how](snmp.TrapType[trap], varbinds, { upTime: 4e9 }, resolve));
  try {
    await send(sessions[2], 'trap', 'LinkDown');
    await setTimeout(300);
    // As the MIB has it, this one carries the status from before the fall.
    await send(sessions[0], 'trap', 'LinkDown');
    await setTimeout(500);
    expect(await send(sessions[1], 'inform', 'LinkUp')).toBeNull();
    expect(run.observations.at(-1).state).toBe('up');
    await setTimeout(100);
    run.isRefusing = true;
    expect(await send(sessions[1], 'inform', 'LinkUp')).toBeNull();
    expect((await send(sessions[1], 'inform', 'LinkDown')).name).toBe('RequestTimedOutError');
    run.isRefusing = false;
  } finally {
    sessions.forEach((session) => session.close());
  }
  const { outages } = (await run.stop()).eth0;
  expect(run.observations.filter(({ state }) => state === 'down')).toHaveLength(2);
  expect(outages[0].seconds).toBeGreaterThan(0.4);
  expect(outages[0].seconds).toBeLessThan(0.79);
  expect(run.counts.traps_ignored).toBe(1);
});
