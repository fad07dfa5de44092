import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIP } from 'node:net';

/** Bound, and for addresses like `peer`. It sends at once, with no look-up between a time stamp and its packet. */
export async function udpSocket(peer: string, address?: string, port = 0): Promise<Socket> {
  const family = isIP(peer);
  const socket = createSocket({
    type: family === 6 ? 'udp6' : 'udp4',
    lookup: (to, _, found) => found(null, to, family),
  });
  try {
    const listening = once(socket, 'listening');
    socket.bind(port, address);
    await listening;
  } catch (error) {
    socket.close();
    throw error;
  }
  return socket;
}

export const headersOf = (address: string): number => (address.includes(':') ? 48 : 28);
