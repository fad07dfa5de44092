// Where load tests are admitted: one at a time, and only with the key.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { createServer as createTlsServer, type TLSSocket } from 'node:tls';
import { allowing, allowSetting, hostAndPort } from '@availkit/adapter-probes/settings';
import { EthernetPort } from '@availkit/capture/ports';
import { InputError, SECOND } from '@availkit/core';
import { rateSetting } from '@availkit/core/settings';
import { untilAborted } from '@availkit/sdk';
import * as z from 'zod';
import { between, wholeNumber } from '../category.ts';
import { keySetting } from '../load-settings.ts';
import { plainAddress, secretOf, send, TLS_BY_KEY } from './channel.ts';
import { Guest, type Limits } from './guest.ts';
import { PROTOCOL } from './messages.ts';

const MOST_SOCKETS = 100;
/** For a connection that has shown neither the key nor a token. */
const STRANGERS_TIME = 5 * SECOND;
/** A test that has just ended may not have said so yet. */
const HAND_OVER = SECOND;

export const farEndSettings = z.strictObject({
  testKey: keySetting,
  loadRate: rateSetting.prefault('1Gbit/s'),
  loadTime: between('1s', '7d').prefault('25h'),
  loadPort: wholeNumber(0, 0xffff).default(0),
  interface: z.string().min(1).optional(),
  allow: allowSetting,
});

export type FarEndSettings = z.output<typeof farEndSettings>;

/** Resolves once it listens. It runs until the signal. Throws `InputError` if it cannot listen. */
export async function startFarEnd(
  listen: { readonly host: string; readonly port: number },
  settings: FarEndSettings,
  tell: (line: string) => void,
  signal: AbortSignal,
): Promise<{ closed: Promise<void> }> {
  // So that a wrong name, or a missing capability, is told to whoever can mend it.
  if (settings.interface) new EthernetPort(settings.interface).close();
  const secret = await secretOf(settings.testKey);
  const isAllowed = settings.allow.length > 0 ? allowing(settings.allow) : () => true;
  const limits: Limits = { ...settings, rate: settings.loadRate, time: settings.loadTime };
  const strangers = new Map<Socket, NodeJS.Timeout>();
  const trust = (socket: Socket): void => clearTimeout(strangers.get(socket));
  let guest: Guest | undefined;
  let admissions = Promise.resolve();

  async function admit(socket: TLSSocket): Promise<void> {
    if (guest?.isOutOfTouch) guest.end('another test needed this end, and it was out of touch');
    await Promise.race([guest?.ended, setTimeout(HAND_OVER, undefined, { ref: false })]);
    if (socket.destroyed || signal.aborted) return;
    if (guest && !guest.isOver) {
      send(socket, { kind: 'refusal', reason: 'it is taking part in another test' });
      return void socket.end();
    }
    await guest?.ended;
    guest = new Guest(socket, limits, tell);
  }

  const tls = createTlsServer({ ...TLS_BY_KEY, pskCallback: () => secret, handshakeTimeout: STRANGERS_TIME });
  tls.on('tlsClientError', (_, socket) => socket.destroy());
  tls.on('secureConnection', (socket) => {
    socket.on('error', () => {});
    admissions = admissions.then(() => admit(socket));
  });

  const http = createServer({ noDelay: true }, (request, response) => {
    if (guest?.speed?.answer(request, response)) trust(request.socket);
    else {
      response.writeHead(403, { connection: 'close' }).end('This is the far end of availkit load tests.\n');
    }
  });
  http.maxConnections = MOST_SOCKETS;
  http.keepAliveTimeout = 60 * SECOND;
  http.on('connection', (socket) => {
    if (!isAllowed({ host: plainAddress(socket.remoteAddress), port: 0 })) return void socket.destroy();
    strangers.set(
      socket,
      globalThis.setTimeout(() => socket.destroy(), STRANGERS_TIME),
    );
    socket.on('error', () => {}).once('close', () => (trust(socket), strangers.delete(socket)));
  });
  http.on('upgrade', ({ headers, socket }) => {
    if (headers.upgrade !== PROTOCOL) {
      return void socket.end(
        `HTTP/1.1 426 Upgrade Required\r\nUpgrade: ${PROTOCOL}\r\nContent-Length: 0\r\n\r\n`,
      );
    }
    trust(socket);
    socket.write(`HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: ${PROTOCOL}\r\n\r\n`);
    tls.emit('connection', socket);
  });

  await once(http.listen(listen.port, listen.host), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    throw new InputError(
      `cannot listen for load tests on TCP ${hostAndPort(listen)} (${code}). Choose another port.`,
    );
  });
  return {
    closed: untilAborted(signal).then(async () => {
      http.close();
      guest?.end('it was stopped');
      await guest?.ended;
      for (const socket of strangers.keys()) socket.destroy();
    }),
  };
}
