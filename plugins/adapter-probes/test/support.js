// Far ends on loopback, which close with their test.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer as createWebServer } from 'node:http';
import { createServer } from 'node:net';
import { onTestFinished } from 'vitest';
import { reflectorSettings } from '../src/settings.ts';
import { startReflector } from '../src/stamp/reflector.ts';

async function listening(server) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    sockets.forEach((socket) => socket.destroy());
  });
  return `127.0.0.1:${server.address().port}`;
}

/** Each gives its HOST:PORT. */
export const tcpServer = (onConnection) => listening(createServer(onConnection));
export const webServer = (onRequest) => listening(createWebServer(onRequest));

export async function udpServer(onMessage) {
  const socket = createSocket('udp4');
  socket.on('message', (message, { port, address }) =>
    onMessage(message, (reply) => socket.send(reply, port, address), port),
  );
  socket.bind(0, '127.0.0.1');
  await once(socket, 'listening');
  onTestFinished(() => void socket.close());
  return `127.0.0.1:${socket.address().port}`;
}

/** With nothing on it. */
export async function closedPort() {
  const server = createServer();
  const address = await listening(server);
  await once(server.close(), 'close');
  return address;
}

export async function reflector(settings = {}) {
  const stop = new AbortController();
  const started = await startReflector(
    reflectorSettings.parse({ listen: '127.0.0.1:0', ...settings }),
    stop.signal,
  );
  onTestFinished(() => stop.abort());
  return started;
}

/** Holds up this thread, as a busy or suspended host would. */
export const stall = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
