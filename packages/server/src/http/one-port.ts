import type { Server, Socket } from 'node:net';
import { Server as TlsServer } from 'node:tls';

/** How HTTP/2 begins (RFC 9113 §3.4). No HTTP/1 method begins so. */
const PREFACE = Buffer.from('PRI');
const SILENCE = 30_000;

/** Browsers offer both and get the first. A gRPC client offers only the second. */
export const ALPN_PROTOCOLS = ['http/1.1', 'h2'];

/**
 * Has an HTTP/1 server pass on the connections that speak HTTP/2, so that gRPC needs no port of its own.
 * Returns a function that drops the connections that have said nothing yet.
 */
export function divertHttp2(server: Server, divert: (socket: Socket) => void): () => void {
  const event = server instanceof TlsServer ? 'secureConnection' : 'connection';
  const listeners = server.listeners(event) as ((socket: Socket) => void)[];
  const silent = new Set<Socket>();
  server.removeAllListeners(event).on(event, (socket: Socket) => {
    const drop = (): void => void socket.destroy();
    const decide = (): void => {
      const head = socket.read(PREFACE.length) as Buffer | null;
      if (!head) return;
      if (head.length < PREFACE.length) return drop();
      silent.delete(socket);
      socket.off('readable', decide).off('end', drop).off('timeout', drop).setTimeout(0).unshift(head);
      if (head.equals(PREFACE)) return divert(socket);
      for (const listener of listeners) listener.call(server, socket);
    };
    silent.add(socket);
    socket
      .on('readable', decide)
      .on('error', drop)
      .on('end', drop)
      .on('close', () => silent.delete(socket))
      .setTimeout(SILENCE, drop);
  });
  return () => silent.forEach((socket) => socket.destroy());
}
