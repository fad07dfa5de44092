import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import packets from 'dns-packet';
import { afterAll, expect, test } from 'vitest';
import { resultOfAttempts, T0 } from '../../../../packages/core/test/support.js';
import { closedPort, stall, tcpServer, udpServer, webServer } from '../../test/support.js';
import { allowing } from '../net/allowed.ts';
import { faultOf } from '../net/faults.ts';
import { measuresOf } from '../net/trial.ts';
import { Vigil } from '../net/vigil.ts';
import { allowSetting, serviceSettings } from '../settings.ts';
import { tryService } from './try.ts';

const vigil = new Vigil();
afterAll(() => vigil.close());

async function tried(target, settings = {}) {
  const service = serviceSettings.parse({ target, timeout: '20s', ...settings });
  return tryService(service, {
    ...service,
    vigil,
    signal: new AbortController().signal,
    isAllowed: allowing([service.target.host, ...service.allow]),
  });
}
const endOf = async (...given) => {
  const { outcome, cause } = await tried(...given);
  return cause ? `${outcome}: ${cause}` : outcome;
};
const parametersOf = (events, duration) =>
  resultOfAttempts([{ time: T0, outcome: 'success', duration, octets: 1e6, ...measuresOf(events) }], {
    definition: 'y1562',
  }).parameters;

test('Y.1562 §7: the delays of an HTTPS request', () => {
  const events = {
    began: 0,
    connecting: 20,
    accepted: 50,
    connected: 110,
    requested: 110,
    responded: 190,
    transferred: 610,
  };
  expect(parametersOf(events, 610)).toMatchObject({
    hlsrdSeconds: 0.17,
    hldtdSeconds: 0.5,
    hlsdSeconds: 0.61,
    transferBitsPerSecond: 16e6,
    cesr: 1,
  });
  expect(measuresOf(events, true).responseDelay).toBe(190);
});

test('Appendix I: those of an FTP session', () => {
  const events = {
    began: 0,
    connecting: 0,
    connected: 20,
    responded: 45,
    loginSent: 50,
    loginAnswered: 120,
    dataConnecting: 150,
    dataConnected: 170,
    requested: 180,
    transferred: 930,
    dataClosed: 935,
    retrieved: 980,
  };
  expect(parametersOf(events, 1010)).toMatchObject({
    ...{
      hlsrdSeconds: 0.045,
      hladSeconds: 0.07,
      hldtdSeconds: 0.75,
      dataServiceDelaySeconds: 0.785,
      hlsdSeconds: 1.01,
    },
    ...{ retrievalSeconds: 0.8, transferBitsPerSecond: 10e6, dataConnectionRatio: 1 },
  });
});

test.each([
  ['a 503', (_, response) => response.writeHead(503).end(), {}, 'incorrect: HTTP 503'],
  ['a 404 that is wanted', (_, response) => response.writeHead(404).end(), { status: [404] }, 'success'],
  [
    'text across two chunks',
    (_, response) => response.write('all w', () => setTimeout(() => response.end('ell'), 5)),
    { expect: 'all well' },
    'success',
  ],
  ['other text', (_, response) => response.end('sorry'), { expect: 'well' }, 'incorrect: wrong content'],
  [
    'another digest',
    (_, response) => response.end('b'),
    { sha256: createHash('sha256').update('a').digest('hex') },
    'incorrect: wrong content',
  ],
  [
    'a body cut short',
    (_, response) => response.writeHead(200, { 'content-length': 9 }).write('abc', () => response.destroy()),
    {},
    'incorrect: reply cut short',
  ],
  [
    'a body with no end',
    (_, response) => response.on('drain', () => response.write(Buffer.alloc(1e5))).write(Buffer.alloc(1e5)),
    { mostMegabytes: 1 },
    'incorrect: reply too long',
  ],
  ['a body that trickles', (_, response) => response.write('a'), { timeout: '2s' }, 'failure: timed out'],
  ['a hang-up', (request) => request.socket.destroy(), {}, 'failure: connection reset'],
  ['what is not HTTP', (request) => request.socket.end('SSH-2.0\r\n'), {}, 'incorrect: not HTTP'],
  [
    'a loop of redirects',
    (_, response) => response.writeHead(302, { location: '/' }).end(),
    {},
    'incorrect: too many redirects',
  ],
  [
    'a redirect to a file',
    (_, response) => response.writeHead(302, { location: 'file:///etc/hosts' }).end(),
    {},
    'incorrect: bad redirect',
  ],
])('HTTP: %s', async (_, onRequest, settings, expected) =>
  expect(await endOf(`http://${await webServer(onRequest)}`, settings)).toBe(expected),
);

test('a refusal is a connection tried in vain, and TLS to a plain port is a failure', async () => {
  expect(await tried(`http://${await closedPort()}`)).toMatchObject({
    outcome: 'failure',
    cause: 'connection refused',
    measures: { connected: 0 },
  });
  expect(await tried(`https://${await webServer(() => {})}`)).toMatchObject({
    outcome: 'failure',
    cause: expect.stringMatching(/^TLS/),
    measures: { connected: 0 },
  });
});

test("trusting what is no certificate is not the target's fault", async () =>
  expect(await endOf(`https://${await webServer(() => {})}`, { ca: '-----BEGIN PRIVATE KEY-----' })).toMatch(
    /^prober: what it was given to trust/,
  ));

test('a redirect goes to another host only if that is allowed, and without the credentials', async () => {
  const seen = [];
  const other = (
    await webServer((request, response) => (seen.push(request.headers.authorization), response.end()))
  ).replace('127.0.0.1', 'localhost');
  const target = `http://${await webServer((_, response) => response.writeHead(307, { location: `http://${other}/` }).end())}`;
  expect([await endOf(target), seen]).toEqual([
    `prober: ${other} is not among the hosts that are allowed`,
    [],
  ]);
  expect([await endOf(target, { allow: ['localhost'], user: 'a', password: 'b' }), seen]).toEqual([
    'success',
    [undefined],
  ]);
});

test('a journey carries cookies and values from step to step, and says which step failed', async () => {
  const target = await webServer(async (request, response) => {
    if (request.url !== '/login') {
      return response
        .writeHead(request.headers.cookie === 's=1' && request.headers.token === 't7' ? 200 : 403)
        .end('orders');
    }
    response
      .writeHead((await text(request)) === 'right' ? 200 : 401, { 'set-cookie': 's=1; Path=/' })
      .end('{"a":{"token":"t7"}}');
  });
  const journey = (body, json) => ({
    steps: [
      { url: '/login', method: 'POST', body, login: true, keep: { token: { json } } },
      { url: 'orders', headers: { token: '{{token}}' }, expect: 'orders' },
    ],
  });
  expect(await tried(`http://${target}`, journey('right', 'a.token'))).toMatchObject({
    outcome: 'success',
    measures: { connected: 1 },
    events: { loginAnswered: expect.any(Number), transferred: expect.any(Number) },
  });
  expect(await endOf(`http://${target}`, journey('wrong', 'a.token'))).toBe('incorrect: HTTP 401 at step 1');
  expect(await endOf(`http://${target}`, journey('right', 'b.token'))).toBe(
    'incorrect: no token in the reply at step 1',
  );
});

test('DNS waits on past what is no reply, and has no connection', async () => {
  const server = await udpServer((bytes, reply) => {
    const query = packets.decode(bytes);
    const answer = (data, more) =>
      reply(
        packets.encode({
          ...query,
          type: 'response',
          answers: [{ type: 'A', name: 'a.test', data }],
          ...more,
        }),
      );
    reply(Buffer.from('noise'));
    answer('192.0.2.9', { id: query.id ^ 1 });
    answer('192.0.2.9', { questions: [{ type: 'A', name: 'b.test' }] });
    answer('192.0.2.1');
  });
  expect(await tried(`dns://${server}/a.test`, { expect: '192.0.2.1' })).toMatchObject({
    outcome: 'success',
    strays: 3,
    measures: { connected: undefined },
  });
  expect(await endOf(`dns://${server}/a.test`, { expect: '192.0.2.9' })).toBe('incorrect: wrong answer');
});

/** `finish` is given the two connections once RETR has come. */
async function ftpServer(finish) {
  let data;
  const port = (await tcpServer((socket) => (data = socket))).split(':')[1];
  // The address that it names is not to be believed.
  const replies = {
    USER: '230-Hello\r\n there\r\n230 In',
    TYPE: '200 OK',
    EPSV: '500 No',
    PASV: `227 (192,0,2,1,${port >> 8},${port & 255})`,
    RETR: '150 Here',
    QUIT: '221 Bye',
  };
  return tcpServer((control) =>
    control
      .on('data', (line) =>
        control.write(
          `${replies[line.toString('latin1', 0, 4)]}\r\n`,
          () => line.includes('RETR') && setTimeout(finish, 50, control, data),
        ),
      )
      .write('220 Ready\r\n'),
  );
}

test.each([
  ['all the data', (control, data) => (control.write('226 Done\r\n'), data.end('abc')), 'success'],
  [
    'part of the data, and an error',
    (control, data) => data.end('a', () => setTimeout(() => control.write('451 Fault\r\n'), 100)),
    'incorrect: FTP 451',
  ],
  ['no data, and an error', (control) => control.write('451 Fault\r\n'), 'failure: FTP 451'],
  [
    'the data, and no final reply',
    (control, data) => data.end('abc', () => control.end()),
    'failure: connection closed',
  ],
])('FTP: %s', async (_, finish, expected) =>
  expect(await endOf(`ftp://${await ftpServer(finish)}/file`, { expect: 'abc' })).toBe(expected),
);

test.each([
  [
    'tcp',
    { send: 'PING\n', expect: 'PONG' },
    (socket) => socket.on('data', () => socket.write('+PONG')),
    'success',
  ],
  ['tcp', { expect: 'SSH-' }, (socket) => socket.end('busy'), 'incorrect: connection closed'],
  ['tcp', { expect: 'SSH-' }, (socket) => socket.write(Buffer.alloc(3e6)), 'incorrect: reply too long'],
  ['smtp', {}, (socket) => socket.end('421 Later\r\n'), 'incorrect: SMTP 421'],
  ['smtp', {}, (socket) => socket.write('SSH-2.0\r\n'), 'incorrect: not SMTP'],
])('%s with %j', async (scheme, settings, onConnection, expected) =>
  expect(await endOf(`${scheme}://${await tcpServer(onConnection)}`, settings)).toBe(expected),
);

test("the prober's own stall is no failure of the target's, and is in no delay", async () => {
  const target = `http://${await webServer((_, response) => (stall(400), response.end()))}`;
  expect(await endOf(target, { timeout: '300ms' })).toBe('prober: this host stalled');
  expect(await tried(target)).toMatchObject({
    outcome: 'success',
    duration: undefined,
    measures: { connected: 1 },
  });
});

test.each([
  ['EMFILE', 'connect EMFILE', 'prober'],
  ['ENETUNREACH', 'connect ENETUNREACH 192.0.2.1:80 - Local (0.0.0.0:0)', 'prober'],
  ['ENETUNREACH', 'connect ENETUNREACH 192.0.2.1:80', 'failure'],
  ['EAI_AGAIN', 'getaddrinfo EAI_AGAIN', 'prober'],
  ['ENOTFOUND', 'getaddrinfo ENOTFOUND', 'failure'],
  ['CERT_HAS_EXPIRED', 'expired', 'failure'],
])('%s in "%s" is the fault of: %s', (code, message, blame) =>
  expect(faultOf(Object.assign(new Error(message), { code })).blame).toBe(blame),
);

test.each([
  [{ target: 'tcp://a.test:1', status: [200] }, 'does not apply to tcp://'],
  [{ target: 'http://a.test', expect: 'x', steps: [{ url: '/' }] }, 'goes in a step'],
  [{ target: 'http://me:secret@a.test' }, 'may not hold a user'],
  [{ target: 'ftp://a.test/f%0D%0ADELE' }, 'expected ftp://SERVER/FILE'],
  [{ target: 'ftp://a.test/f', user: 'a\r\nDELE f' }, 'one line'],
  [{ target: 'dns://127.0.0.1' }, 'expected dns://SERVER/NAME'],
  [{ target: 'tcp://a.test' }, 'needs a port'],
])('%j is refused', (settings, message) =>
  expect(serviceSettings.safeParse(settings).error.message).toContain(message),
);

test('hosts are allowed by name, domain, prefix and port, and a name never by its address', () => {
  const isAllowed = allowing(
    allowSetting.parse(['a.test', '*.b.test:443', '192.0.2.0/24', '[2001:db8::/32]:862', '::1']),
  );
  const all = (...targets) => targets.map(([host, port]) => isAllowed({ host, port }));
  expect(
    new Set(all(['a.test', 1], ['x.b.test', 443], ['192.0.2.7', 9], ['2001:db8::5', 862], ['::1', 4])),
  ).toEqual(new Set([true]));
  expect(
    new Set(
      all(
        ['xa.test', 1],
        ['xb.test', 443],
        ['x.b.test', 80],
        ['192.0.3.1', 9],
        ['2001:db8::5', 1],
        ['localhost', 4],
        ['192.0.2.7.a', 9],
      ),
    ),
  ).toEqual(new Set([false]));
  expect(
    ['*', '192.0.2.0/33', '192.0.2', 'a.test/8', ''].filter((text) => allowSetting.safeParse([text]).success),
  ).toEqual([]);
});
