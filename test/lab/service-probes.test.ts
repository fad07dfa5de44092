// Probes and tests of real nginx, dnsmasq, vsftpd, aiosmtpd and snmpd, all in one namespace.
import { createHash } from 'node:crypto';
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs';
import { join as pathOf } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { outputOf, root, scratchFolder } from '../support/cli.js';
import { eventually, stopAll } from '../support/server.js';
import { namespace, removeNamespaces } from './network.js';

const folder = scratchFolder();
const AVAILKIT = [process.execPath, pathOf(root, 'dist/availkit.js')];
const CONTENT = 'all is well\n'.repeat(20_000);
const words = (text) => text.split(' ');
const written = (name, content) => (writeFileSync(pathOf(folder, name), content), pathOf(folder, name));
const [cert, key, files] = ['cert', 'key', 'files'].map((name) => pathOf(folder, name));

let host;
const running = {};
const COMMANDS = {
  nginx: () => [
    ...words(`nginx -e stderr -p ${folder} -c`),
    written(
      'nginx.conf',
      `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; root ${files};
      server { listen 80; listen 443 ssl; ssl_certificate ${cert}; ssl_certificate_key ${key}; location = /old { return 301 https://127.0.0.1/file; } } }`,
    ),
  ],
  dnsmasq: () =>
    words(
      `dnsmasq -k -u root -C /dev/null -x ${folder}/dnsmasq.pid -R -h -a 127.0.0.1 -z --local=/test/ --host-record=shop.test,192.0.2.7 ${Array.from({ length: 8 }, (_, place) => `--txt-record=long.test,${String(place).repeat(250)}`).join(' ')}`,
    ),
  vsftpd: () => [
    'vsftpd',
    written(
      'vsftpd.conf',
      `listen=YES\nbackground=NO\nanonymous_enable=YES\nanon_root=${files}\nsecure_chroot_dir=${folder}/empty\nseccomp_sandbox=NO\nisolate=NO\nisolate_network=NO\n`,
    ),
  ],
};
const PORTS = { nginx: 443, dnsmasq: 53, vsftpd: 21 };

async function start(name) {
  running[name] = host.launch(COMMANDS[name]());
  await eventually(
    () => host.do('ss -ltn').includes(`:${PORTS[name]} `) || expect.fail(running[name].output),
  );
}

beforeAll(async () => {
  host = namespace('services');
  for (const name of ['files', 'empty']) mkdirSync(pathOf(folder, name));
  chmodSync(folder, 0o755);
  written('files/file', CONTENT);
  outputOf(
    'openssl',
    words(
      `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=lab -addext subjectAltName=IP:127.0.0.1 -out ${cert} -keyout ${key}`,
    ),
  );
  await Promise.all([
    ...Object.keys(COMMANDS).map(start),
    host.launch(['/usr/bin/python3', pathOf(root, 'test/lab/smtp_server.py'), cert, key]).printed(/ready/),
    host
      .launch(
        [
          ...words('snmpd -f -Lo -C -c'),
          written('snmpd.conf', 'agentaddress udp:127.0.0.1:161\nrocommunity public\n'),
        ],
        { env: { ...process.env, MIBS: '', SNMP_PERSISTENT_DIR: folder } },
      )
      .printed(/NET-SNMP version/),
  ]);
});
afterAll(() => stopAll().finally(removeNamespaces));

const jsonOf = ({ output }) => JSON.parse(output.slice(output.indexOf('{\n')));

test('nginx, dnsmasq and vsftpd are each stopped for a known time, and that is the outage', async () => {
  const TARGETS = {
    nginx: 'http://127.0.0.1/file',
    dnsmasq: 'dns://127.0.0.1/shop.test',
    vsftpd: 'ftp://127.0.0.1/file',
  };
  const prober = host.launch([
    ...AVAILKIT,
    'probe',
    ...Object.values(TARGETS),
    ...words('--interval 1s --while-down 100ms --timeout 5s --json'),
  ]);
  await prober.printed(/(is up\n[^]*){3}/);
  const stopped = await Promise.all(
    Object.keys(TARGETS).map(async (name, place) => {
      await running[name].stop('SIGKILL');
      const from = Date.now();
      await setTimeout(3000 + 1500 * place);
      const startedAt = Date.now();
      await start(name);
      return { from, startedAt, until: Date.now() };
    }),
  );
  await prober.printed(/(is up\n[^]*){6}/);
  await setTimeout(1200);
  await prober.stop('SIGINT');

  const { results } = jsonOf(prober);
  const [web, names, file] = Object.values(TARGETS).map((target, place) => {
    const { outages, parameters, definition } = results.find(({ subject }) => subject === target);
    const { from, startedAt, until } = stopped[place];
    expect([definition.name, outages.map(({ cause }) => cause)], prober.output).toEqual([
      'y1562',
      ['connection refused'],
    ]);
    // Its start is known to one usual interval, and its end to one of the faster ones.
    const [begins, ends] = [Date.parse(outages[0].start), Date.parse(outages[0].end)];
    expect(
      [begins > from - 300, begins < from + 1300, ends > startedAt - 100, ends < until + 400],
      JSON.stringify([outages, stopped]),
    ).toEqual([true, true, true, true]);
    return parameters;
  });
  const measuredIn = (parameters) =>
    ['cesr', 'hlsrdSeconds', 'hladSeconds', 'hldtdSeconds', 'hlsdSeconds', 'dataConnectionRatio']
      .filter((name) => parameters[name] > 0)
      .join(' ');
  expect([web, names, file].map(measuredIn)).toEqual([
    'cesr hlsrdSeconds hldtdSeconds hlsdSeconds',
    'hlsrdSeconds hlsdSeconds',
    'cesr hlsrdSeconds hladSeconds hldtdSeconds hlsdSeconds dataConnectionRatio',
  ]);
});

test('a prober that is suspended while its target is down gives unknown time for that', async () => {
  const prober = host.launch([
    ...AVAILKIT,
    ...words('probe http://127.0.0.1/file --interval 100ms --timeout 1s --json'),
  ]);
  await prober.printed(/is up/);
  await prober.suspend();
  await running.nginx.stop('SIGKILL');
  await setTimeout(2500);
  await start('nginx');
  prober.signal('SIGCONT');
  await setTimeout(700);
  await prober.stop('SIGINT');
  const [{ totals }] = jsonOf(prober).results;
  expect([totals.bad, totals.unknown > 2]).toEqual([0, true]);
});

const sha256 = createHash('sha256').update(CONTENT).digest('hex');
const MAIL = `self-test smtp://127.0.0.1 --start-tls --trust ${cert} --user monitor`;

test('each protocol against its real server', async () => {
  const cases = [
    [
      `self-test http://127.0.0.1/old --trust ${cert} --file ${written('digest.yaml', `sha256: "${sha256}"`)}`,
      'pass',
    ],
    ['self-test https://127.0.0.1/file', 'fail: TLS: depth zero self signed cert'],
    [
      `isolate https://localhost/file --trust ${cert}`,
      expect.stringContaining(
        "The fault is in the target's TLS. It takes connections, and then: cert altname invalid",
      ),
    ],
    [
      'isolate http://gone.test/',
      expect.stringContaining("nothing can be said of the target: this host's resolver gave no answer"),
    ],
    ['self-test dns://127.0.0.1/shop.test --expect 192.0.2.7', 'pass'],
    [`self-test dns://127.0.0.1/long.test?type=TXT --expect ${'0'.repeat(250)}`, 'pass'],
    ['self-test dns://127.0.0.1/gone.test', 'fail: DNS NXDOMAIN'],
    ['connectivity dns://127.0.0.1/gone.test', 'pass'],
    [`self-test ftp://127.0.0.1/file --file ${pathOf(folder, 'digest.yaml')}`, 'pass'],
    ['self-test ftp://127.0.0.1/gone', 'fail: FTP 550'],
    [
      `${MAIL} --file ${written('mail.yaml', 'password: lab-password\nrecipient: postmaster@lab.test')}`,
      'pass',
    ],
    [`${MAIL} --file ${written('wrong.yaml', 'password: another')}`, 'fail: SMTP 535'],
    ['connectivity snmp://127.0.0.1', 'pass'],
    [
      `protocol-integrity 127.0.0.1:21 --file ${written('script.yaml', 'steps: [{ expect: "220 " }, { send: "QUIT\\r\\n", expect: "221 " }]')}`,
      'pass',
    ],
  ];
  const outcomes = cases.map(([command]) => {
    const { stdout, stderr } = host.run([...AVAILKIT, 'test', ...words(command), '--json']);
    const { outcome, cause } = JSON.parse(stdout || '{}');
    return [command, cause ? `${outcome}: ${cause}` : (outcome ?? stderr)];
  });
  expect(outcomes).toEqual(cases);
});
