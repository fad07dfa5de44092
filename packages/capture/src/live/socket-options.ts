// socket(7).
import { type Libc, words } from './libc.ts';

export const SOL_SOCKET = 1;
export const SO = { attachFilter: 26, timestamp: 35, memoryInfo: 55 };
/** The first option of each needs CAP_NET_ADMIN, and the second is held to the system's limit. */
const BUFFERS = { send: [32, 7], receive: [33, 8] };
const SK_MEMINFO_DROPS = 8;

export function enlargeBuffers(
  libc: Libc,
  socket: number,
  bytes: number,
  ...which: (keyof typeof BUFFERS)[]
): void {
  for (const buffer of which) {
    BUFFERS[buffer].some((option) => libc.setsockopt(socket, SOL_SOCKET, option, words(bytes), 4) === 0);
  }
}

/** How many packets the socket itself has dropped, modulo 2³². */
export function dropsOf(libc: Libc, socket: number): number {
  const counts = Buffer.from(new ArrayBuffer(4 * (SK_MEMINFO_DROPS + 1)));
  libc.getsockopt(socket, SOL_SOCKET, SO.memoryInfo, counts, words(counts.length));
  return counts.readUInt32LE(4 * SK_MEMINFO_DROPS);
}
