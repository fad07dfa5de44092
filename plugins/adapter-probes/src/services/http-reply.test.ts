import { request } from 'node:http';
import { Duplex } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HttpReply } from './http-reply.ts';

function ours(method, pieces) {
  const chunks = [];
  const reply = new HttpReply(method, (chunk) => chunks.push(chunk));
  const isWhole = pieces.some((piece) => reply.take(piece)) || reply.endsAtClose;
  return isWhole
    ? [reply.status, reply.headers.get('set-cookie'), Buffer.concat(chunks).toString('hex')]
    : 'cut';
}

function nodes(method, bytes) {
  const socket = new Duplex({ read() {}, write: (_, __, done) => done() });
  return new Promise((resolve) => {
    const onResponse = (response) =>
      buffer(response).then(
        (body) => resolve([response.statusCode, response.headers['set-cookie'], body.toString('hex')]),
        () => resolve('cut'),
      );
    const sent = request({ method, createConnection: () => socket }, onResponse).on('error', () =>
      resolve('cut'),
    );
    sent.end(() => setImmediate(() => (socket.push(bytes), socket.push(null))));
  });
}

const responses = fc
  .record({
    interim: fc.constantFrom('', '', 'HTTP/1.1 103 Early Hints\r\nSet-Cookie: early=1\r\n\r\n'),
    status: fc.constantFrom('200 OK', '200', '204 No Content', '304 x', '503 Not now'),
    cookies: fc.array(fc.constantFrom('Set-Cookie: a=1', 'set-cookie:b=2; Path=/  ', 'X-Other: a: b'), {
      maxLength: 3,
    }),
    framing: fc.constantFrom('length', 'chunked', 'close'),
    parts: fc.array(fc.constantFrom('a', '\r\n', '0\r\n\r\n', 'x'.repeat(300)), { maxLength: 4 }),
    trailer: fc.constantFrom('', 'Digest: 1\r\n'),
  })
  .map(({ interim, status, cookies, framing, parts, trailer }) => {
    const own = /^(204|304)/.test(status)
      ? ['', '']
      : {
          length: [`Content-Length: ${parts.join('').length}\r\n`, parts.join('')],
          chunked: [
            'Transfer-Encoding: Chunked\r\n',
            `${parts.map((part) => `${part.length.toString(16)};x=1\r\n${part}\r\n`).join('')}0\r\n${trailer}\r\n`,
          ],
          close: ['', parts.join('')],
        }[framing];
    return [
      `${interim}HTTP/1.1 ${status}\r\n${cookies.map((line) => `${line}\r\n`).join('')}${own[0]}\r\n`,
      own[1],
    ];
  });

test("any response, in any pieces and cut anywhere, is read as Node's client reads it", () =>
  fc.assert(
    fc.asyncProperty(
      responses,
      fc.constantFrom('GET', 'GET', 'HEAD'),
      fc.integer({ min: 1, max: 99 }),
      fc.option(fc.nat(150), { freq: 2 }),
      async ([head, body], method, size, cut) => {
        const bytes = Buffer.from(method === 'HEAD' ? head : head + body).subarray(0, cut ?? undefined);
        const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, place) =>
          bytes.subarray(size * place, size * place + size),
        );
        expect(ours(method, pieces)).toEqual(await nodes(method, bytes));
      },
    ),
  ));

test.each([
  ['HTTP/1.1 2000 OK\r\n', 'not HTTP'],
  ['HTTP/1.1 200 OK\r\nno colon\r\n', 'not HTTP'],
  ['HTTP/1.1 200 OK\r\nContent-Length: 1\r\nContent-Length: 2\r\n\r\n', 'not HTTP'],
  ['HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n-1\r\n', 'not HTTP'],
  ['HTTP/1.1 100 Go on\r\n\r\n'.repeat(1000), 'reply too long'],
])('%# is refused', (text, message) => expect(() => ours('GET', [Buffer.from(text)])).toThrow(message));
