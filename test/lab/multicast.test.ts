// A Linux bridge that snoops and queries, one source, and three receivers that use the kernel's own IGMP and MLD.
import { readdirSync, writeFileSync } from 'node:fs';
import { join as joinPath } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { reportOn, root, scratchFolder } from '../support/cli.js';
import { eventually, stopAll } from '../support/server.js';
import { tshark } from '../support/tshark.js';
import { join, namespace, removeNamespaces } from './network.js';

const folder = scratchFolder();
const at = (name) => joinPath(folder, name);
const AVAILKIT = [process.execPath, joinPath(root, 'dist/availkit.js')];
const UNPRIVILEGED = ['setpriv', '--bounding-set=-all', '--inh-caps=-all'];
const byName = (results) => Object.fromEntries(results.map((result) => [result.subject, result]));
afterAll(() => stopAll().finally(removeNamespaces));

/** Host 1 is the source, and 2 to 4 are receivers. Each has an interface `lan`. */
async function lan(label, { igmp = 3, mld = 2 } = {}) {
  const bridge = namespace(`${label}b`);
  bridge.do(
    `ip link add br0 type bridge mcast_snooping 1 mcast_igmp_version ${igmp} mcast_mld_version ${mld} mcast_query_response_interval 100`,
    'ip addr add fe80::fe/64 dev br0 nodad',
  );
  const hosts = [1, 2, 3, 4].map((number) => {
    const host = namespace(label + number);
    host.do('sysctl -qw net.ipv6.conf.default.addr_gen_mode=1');
    host.do(
      `sysctl -qw net.ipv4.conf.all.force_igmp_version=${igmp} net.ipv6.conf.all.force_mld_version=${mld}`,
    );
    join(
      [host, 'lan', `10.7.0.${number}/24`, `fe80::${number}/64`, `fd07::${number}/64`],
      [bridge, `to${number}`],
    );
    bridge.do(`ip link set to${number} master br0`);
    return host;
  });
  // In one command with the rest, the bridge would flood for its first ten seconds.
  bridge.do('ip link set br0 up', 'ip link set br0 type bridge mcast_querier 1');
  bridge.do(
    'nft add table bridge lab',
    'nft add chain bridge lab out { type filter hook forward priority 0 ; }',
  );
  await setTimeout(2500);
  const [source, ...receivers] = hosts;
  const send = (channels, rate = 200) =>
    source.launch([
      ...AVAILKIT,
      'send',
      ...channels,
      ...`--interface lan --rate ${rate} --size 200 --for 100s`.split(' '),
    ]);
  return { bridge, source, receivers, send };
}

async function capturing(host, name) {
  const tcpdump = host.launch([
    'tcpdump',
    '-Z',
    'root',
    '-U',
    '--immediate-mode',
    '-i',
    'lan',
    '-w',
    at(name),
  ]);
  await tcpdump.printed(/listening on/);
  return async () => {
    // This shows that the capture went on after the last flow had ended.
    host.run([
      process.execPath,
      '-e',
      "const s = dgram.createSocket('udp4'); s.send('', 9, '10.7.0.1', () => s.close())",
    ]);
    await setTimeout(300);
    await tcpdump.stop('SIGINT');
    return at(name);
  };
}

async function receiving(host, words) {
  const command = host.launch([
    ...UNPRIVILEGED,
    ...AVAILKIT,
    'receive',
    '--interface',
    'lan',
    '--json',
    ...words.split(' '),
  ]);
  expect(await command.ended, command.output).toBe(0);
  return byName(JSON.parse(command.output.slice(command.output.indexOf('{\n'))).results);
}

/** A leave or done message; or a record that changes to include, or blocks sources. */
const LEAVING = {
  'igmp.type': [0x17],
  'igmp.record_type': [3, 6],
  'icmpv6.type': [132],
  'icmpv6.mldr.mar.record_type': [3, 6],
};
const isLeave = (row) =>
  Object.entries(LEAVING).some(([field, codes]) =>
    String(row[field])
      .split(',')
      .some((code) => codes.includes(Number(code))),
  );

/** From the first report that names a group to its first packet, and from the first that leaves it to its last. */
function timesByTshark(file, host, group) {
  const fields = [
    'frame.time_epoch',
    'ip.src',
    'ipv6.src',
    'ip.dst',
    'ipv6.dst',
    'udp.dstport',
    'igmp.maddr',
    'icmpv6.mldr.mar.multicast_address',
    'icmpv6.mld.multicast_address',
    ...Object.keys(LEAVING),
  ];
  const rows = tshark(file, fields).map((row) => ({
    ...row,
    time: Number(row['frame.time_epoch']),
    all: Object.values(row).join().split(','),
  }));
  const ofGroup = rows.filter(({ all }) => all.includes(group));
  const data = ofGroup.filter((row) => row['udp.dstport']).map(({ time }) => time);
  const reports = ofGroup.filter(({ all }) => all.includes(host));
  return {
    join: data[0] - reports[0].time,
    leave: data.at(-1) - reports.find(isLeave).time,
    packets: data.length,
  };
}

test.concurrent.each([
  [
    'IGMPv3 and MLDv2',
    'a',
    {},
    ['239.7.0.1:5004', '10.7.0.1@232.7.0.1:5004', '[ff15::7]:5004', 'fd07::1@[ff35::7]:5004'],
  ],
  ['IGMPv2 and MLDv1', 'o', { igmp: 2, mld: 1 }, ['239.7.0.1:5004', '[ff15::7]:5004']],
])(
  "under %s, joins agree with tshark's time stamps, and leaves take about 2 s unless they are fast",
  async (_, label, versions, channels) => {
    const { bridge, receivers, send } = await lan(label, versions);
    bridge.do('bridge link set dev to4 fastleave on');
    const sender = send(
      channels.map((channel) => channel.replace(/.*@/, '')),
      100,
    );
    const stops = await Promise.all(receivers.map((host, place) => capturing(host, `${label}${place}.pcap`)));
    await setTimeout(1500);
    const actives = await Promise.all(
      receivers.map((host) => receiving(host, `${channels.join(' ')} --name own --for 14s`)),
    );
    await setTimeout(5000);
    const files = await Promise.all(stops.map((stop) => stop()));
    await sender.stop('SIGINT');

    const places = files.flatMap((file, place) =>
      [`10.7.0.${place + 2}`, `fe80::${place + 2}`].flatMap((host) => ['--receiver', `${file}=${host}`]),
    );
    const { results, warnings } = reportOn([...files, ...places]);
    const measured = [];
    for (const [place, file] of files.entries()) {
      for (const group of channels.map((channel) => /([^@[]+?)\]?:5004/.exec(channel)[1])) {
        const host = group.includes(':') ? `fe80::${place + 2}` : `10.7.0.${place + 2}`;
        const { parameters } = byName(results)[`${group}->${host}`];
        const theirs = timesByTshark(file, host, group);
        const leave = parameters.meanLeaveSeconds ?? parameters.meanLateLeaveSeconds;
        expect(parameters).toMatchObject({
          joinAttempts: 1,
          leaveAttempts: 1,
          iplr: 0,
          packetsSent: theirs.packets,
        });
        expect([parameters.meanJoinSeconds - theirs.join, leave - Math.max(0, theirs.leave)]).toEqual(
          Array(2).fill(expect.closeTo(0, 5)),
        );
        expect(leave, `${host} leaving ${group}`).toSatisfy((seconds) =>
          place === 2 ? seconds < 0.1 : seconds > 1.7 && seconds < 3.2,
        );
        expect(parameters.failedLeaveRatio).toBe(place === 2 ? 0 : 1);
        const own = actives[place][`${group}->own`].parameters;
        expect(own).toMatchObject({ joinAttempts: 1, failedJoins: 0, leaveAttempts: 0, packetsLost: 0 });
        measured.push(
          [parameters.meanJoinSeconds, own.meanJoinSeconds, leave]
            .map((seconds) => (1000 * seconds)?.toFixed(1))
            .join('/'),
        );
      }
    }
    console.log(
      `Milliseconds to join on the wire, to join at the socket, and to leave: ${measured.join(' ')}`,
    );
    expect(warnings.map(({ code }) => code)).toEqual(['default-leave-timer']);
  },
);

test.concurrent('a blocked group gives failed joins, and a schedule gives changes of channel', async () => {
  const { bridge, receivers, send } = await lan('k');
  bridge.do('nft add rule bridge lab out ip daddr 239.7.0.2 ip protocol udp drop');
  const channels = ['239.7.0.1:5004', '239.7.0.2:5004', '239.7.0.3:5004'];
  const sender = send(channels, 100);
  const stop = await capturing(receivers[0], 'blocked.pcap');
  await setTimeout(1500);
  const active = await receiving(receivers[0], `${channels.join(' ')} --name own --dwell 3s --for 17s`);
  await setTimeout(4000);
  const passive = byName(reportOn([await stop()]).results);
  await sender.stop('SIGINT');
  for (const [results, host] of [
    [active, 'own'],
    [passive, '10.7.0.2'],
  ]) {
    expect([1, 2, 3].map((last) => results[`239.7.0.${last}->${host}`].parameters.failedJoinRatio)).toEqual([
      0, 1, 0,
    ]);
    expect(results[`239.7.0.2->${host}`].availability).toBe(0);
    expect(results[`all->${host}`].parameters).toMatchObject({
      joinAttempts: 6,
      channelChanges: 3,
      incorrectJoins: 0,
      packetsLost: 0,
    });
  }
});

test.concurrent(
  '30% loss at one receiver of three gives a group availability of 2/3, however it is measured',
  async () => {
    const { bridge, source, receivers, send } = await lan('g');
    bridge.do(
      'nft add rule bridge lab out oifname to3 ip daddr 239.7.0.1 ip protocol udp numgen inc mod 10 < 3 drop',
    );
    const stops = await Promise.all(
      [source, ...receivers].map((host, place) => capturing(host, `g${place}.pcap`)),
    );
    const sender = send(['239.7.0.1:5004']);
    const token = 'a-token-of-enough-length';
    const env = { ...process.env, AVAILKIT_TOKEN: token, AVAILKIT_WRITE_TOKEN: token };
    const url = 'http://10.7.0.1:9540';
    // All of it lies in one block, of which no receiver then has only a sliver.
    const intoMinute = () => Date.now() % 60_000;
    await setTimeout(1500);
    if (intoMinute() > 22_000) await setTimeout(60_000 - intoMinute());
    const remotes = receivers.map((host, place) =>
      host.launch(
        [
          ...UNPRIVILEGED,
          ...AVAILKIT,
          ...`receive 239.7.0.1:5004 --interface lan --name r${place} --synchronised --for 28s --url ${url} --buffer ${at(`buffer${place}`)}`.split(
            ' ',
          ),
        ],
        { env },
      ),
    );
    // The server is away at first.
    await Promise.all(remotes.map((remote) => remote.printed(/Keeping the evidence/, 60)));
    const server = source.launch([...AVAILKIT, 'serve', '--host', '10.7.0.1', '--data', at('central')], {
      env,
    });
    await server.printed(/availkit is at/);
    expect(await Promise.all(remotes.map(({ ended }) => ended))).toEqual([0, 0, 0]);
    await setTimeout(4000);
    await sender.stop('SIGINT');
    const [atSource, ...files] = await Promise.all(stops.map((stop) => stop()));
    for (const place of [0, 1, 2]) {
      // One that ended before the server was up sends the rest on its next run.
      if (readdirSync(at(`buffer${place}`)).length === 0) continue;
      const words = `receive 239.7.0.9:5004 --interface lan --for 1ms --url ${url} --buffer ${at(`buffer${place}`)}`;
      receivers[place].run([...AVAILKIT, ...words.split(' ')], { env });
    }

    const places = files.flatMap((file, place) => ['--receiver', `${file}=10.7.0.${place + 2}`]);
    const central = JSON.parse(source.run([...AVAILKIT, 'report', '--json', '--url', url], { env }).stdout);
    const withSource = reportOn([atSource, ...files, ...places, '--source', atSource, '--synchronised']);
    for (const { results } of [reportOn([...files, ...places]), withSource, central]) {
      const { availability, parameters } = byName(results)['239.7.0.1->all'];
      expect([availability, parameters.groupAvailability]).toEqual(Array(2).fill(expect.closeTo(2 / 3, 9)));
      expect(parameters).toMatchObject({
        destinations: 3,
        joinAttempts: 3,
        minLossRatio: 0,
        maxLossRatio: expect.closeTo(0.3, 2),
      });
    }
    for (const { results } of [withSource, central]) {
      expect(byName(results)['239.7.0.1->all'].parameters.globalMeanDelaySeconds).toSatisfy(
        (delay) => delay > 0 && delay < 0.1,
      );
    }
  },
  180_000,
);

test.concurrent(
  'listen and a server see the joins; and a receiver that is stopped loses nothing',
  async () => {
    const { bridge, receivers, send } = await lan('s');
    const sender = send(['239.7.0.1:5004']);
    const multicast = {
      captures: [{ interface: 'lan', receiver: ['10.7.0.3'] }],
      receivers: [
        { channels: ['239.7.0.1:5004'], interface: 'lan', name: 'own', labels: { customer: 'acme' } },
      ],
    };
    writeFileSync(at('server.yaml'), JSON.stringify({ adapters: { multicast } }));
    const listener = bridge.launch([...AVAILKIT, 'listen', 'to2', '--json', '--receiver', '10.7.0.2']);
    await listener.printed(/Listening on to2/);
    const server = receivers[1].launch([
      ...AVAILKIT,
      'serve',
      '--config',
      at('server.yaml'),
      '--data',
      at('served'),
    ]);
    await server.printed(/availkit is at/);
    await receiving(receivers[0], '239.7.0.1:5004 --for 3s');
    server.signal('SIGSTOP');
    await setTimeout(8000);
    server.signal('SIGCONT');
    await listener.stop('SIGINT');
    const listened = byName(JSON.parse(listener.output.slice(listener.output.indexOf('{\n'))).results);
    expect(listened['239.7.0.1->10.7.0.2'].parameters).toMatchObject({
      joinAttempts: 1,
      failedJoins: 0,
      failedLeaves: 1,
      iplr: 0,
    });

    await server.printed(/too busy to receive/, 40);
    const report = () =>
      byName(JSON.parse(receivers[1].run([...AVAILKIT, 'report', '--json']).stdout).results);
    await eventually(() => report()['239.7.0.1->10.7.0.3'].parameters.countedSeconds > 20, 60);
    const results = report();
    for (const name of ['own', '10.7.0.3']) {
      expect(results[`239.7.0.1->${name}`]).toMatchObject({
        totals: { bad: 0 },
        parameters: { packetsLost: 0 },
      });
    }
    expect(results['239.7.0.1->own']).toMatchObject({
      labels: { customer: 'acme' },
      parameters: { joinAttempts: 1, failedJoins: 0 },
    });
    expect(await Promise.all([server.stop(), sender.stop('SIGINT')])).toEqual([0, 0]);
  },
);
