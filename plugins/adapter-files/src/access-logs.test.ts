import { expect, test } from 'vitest';
import { at, lines, read } from '../test/support.js';

test('common and combined logs, with a virtual host, a proxy list, escapes and a cut line', async () => {
  const { attempts, source, codes } = await read(
    lines(
      '192.0.2.1 - - [14/Mar/2026:16:00:00 +0100] "GET / HTTP/1.1" 200 12',
      '192.0.2.1 - first last [14/Mar/2026:15:00:01 +0000] "GET /a\\" 200 b HTTP/1.1" 503 0 "-" "curl/8"',
      'shop.example:443 2001:db8::1 - - [14/Mar/2026:15:00:02 +0000] "-" 400 0 "-" "-"',
      '192.0.2.7, 192.0.2.8 - - [14/Mar/2026:15:00:03 +0000] "GET / HTTP/1.1" 404 0 "-" "cut sho',
    ),
  );
  expect(attempts).toEqual([
    [0, '192.0.2.1', 'success'],
    [1, 'first last', 'failure'],
    [2, '2001:db8::1', 'success'],
    [3, '192.0.2.7', 'success'],
  ]);
  expect(source).toMatchObject({ format: 'common-log', userKey: 'authenticated user, else client address' });
  expect(codes).toEqual([]);
});

test('a log can be sliced by path, and a number at the end of its lines can be the latency', async () => {
  const { observations } = await read(
    '192.0.2.1 - - [14/Mar/2026:15:00:00 +0000] "GET /cart?id=7 HTTP/1.1" 200 12 "-" "curl/8" rt=2.500\n',
    { by: ['path'], slowerThan: '2s', columns: { latency: 'trailing' }, durationUnit: 's' },
  );
  expect(observations).toMatchObject([
    { slice: { path: '/cart' }, outcome: 'failure', cause: 'slower than 2 s', duration: 2500 },
  ]);
});

test('HAProxy: no response is a failure unless the client left, and other lines are no fault', async () => {
  const request = (second, status, ending) =>
    `Mar 14 15:00:09 lb haproxy[9]: 2001:db8::7:4000${second} [14/Mar/2026:15:00:0${second}.250] web~ app/one 0/0/1/2/3 ${status} 90 - - ${ending} 1/1/0/0/0 0/0 "GET / HTTP/1.1"`;
  const startUp = Array(9).fill('Mar 14 15:00:00 lb haproxy[9]: Proxy web started.');
  const { attempts, observations, source, codes } = await read(
    lines(...startUp, request(1, 200, '----'), request(2, -1, 'SD--'), request(3, -1, 'CD--')),
  );
  expect(attempts).toEqual([
    [1.25, '2001:db8::7', 'success'],
    [2.25, '2001:db8::7', 'failure'],
  ]);
  expect(observations[1].cause).toBe('no response (SD)');
  expect(source).toMatchObject({ format: 'haproxy', skippedRows: 0 });
  expect(codes).toEqual(['other-lines', 'assumed-utc']);
});

test('AWS application and classic load balancers', async () => {
  const { attempts, source } = await read(
    lines(
      'h2 2026-03-14T15:00:00.500000Z app/lb/1 192.0.2.1:2817 - -1 -1 -1 503 - 34 366 "GET https://shop.example:443/ HTTP/2.0" "curl/8" - -',
      '2026-03-14T15:00:01.000000Z lb 192.0.2.1:2818 192.0.2.9:80 0.001 0.900 0.200 200 200 0 29 "GET http://shop.example:80/ HTTP/1.1" "curl/8" - -',
      'https 2026-03-14T15:00:02.000000Z app/lb/1 [2001:db8::1]:2819 192.0.2.9:80 0.001 0.010 0.000 200 500 0 29 "GET https://shop.example:443/ HTTP/1.1" "-"',
    ),
    { slowerThan: '1s' },
  );
  expect(attempts).toEqual([
    [0.5, '192.0.2.1', 'failure'],
    [1, '192.0.2.1', 'failure'],
    [2, '2001:db8::1', 'success'],
  ]);
  expect(source.format).toBe('aws-elb');
});

test('W3C logs are in UTC whatever the zone given, and their fields can change', async () => {
  const { attempts, source, codes } = await read(
    lines(
      '#Software: Microsoft Internet Information Services 10.0',
      '#Fields: date time s-ip cs-username c-ip sc-status sc-substatus time-taken',
      '2026-03-14 15:00:00 192.0.2.9 - 192.0.2.1 200 0 1500',
      '#Fields: sc-status c-ip time-taken cs-username time date',
      '200 192.0.2.1 15 CORP\\ana 15:00:01 2026-03-14',
    ),
    { timeZone: 'Asia/Tokyo', slowerThan: '1s' },
  );
  expect(attempts).toEqual([
    [0, '192.0.2.1', 'failure'],
    [1, 'CORP\\ana', 'success'],
  ]);
  expect([source.format, codes]).toEqual(['w3c', []]);
});

test('Caddy: the client behind a proxy, the user where there is one, and each request once', async () => {
  const request = { remote_ip: '192.0.2.9', client_ip: '192.0.2.1' };
  const records = [
    { ts: at(0) / 1000, logger: 'tls', msg: 'started' },
    { ts: at(1.5) / 1000, logger: 'http.log.error', request, status: 502 },
    { ts: at(1.5) / 1000, logger: 'http.log.access.log0', request, user_id: '', status: 502 },
    { ts: at(2) / 1000, logger: 'http.log.access.log0', request, user_id: 'ana', status: 200 },
  ];
  expect((await read(lines(...records.map((record) => JSON.stringify(record))))).attempts).toEqual([
    [1.5, '192.0.2.1', 'failure'],
    [2, 'ana', 'success'],
  ]);
});
