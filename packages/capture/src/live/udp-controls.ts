// What Linux can say of a UDP socket, and do with one, that Node does not offer.
import type { Socket } from 'node:dgram';
import { libcIfAny } from './libc.ts';
import { dropsOf } from './socket-options.ts';

const SIOCGSTAMPNS = 0x8907;
const CLOCK_REALTIME = 0;
const TRAFFIC_CLASS = { ipv4: [0, 1], ipv6: [41, 67] };
/** Two clocks that are read within this many milliseconds were read together. */
const AT_ONCE = 0.02;

export interface UdpControls {
  setDscp(dscp: number): void;
  /** While a message is being handled: when the kernel received it, as `performance.now` counts. */
  arrivedAt(): number;
  /** How many datagrams the socket itself has dropped. */
  drops(): number;
}

const bytes = new Uint8Array(new ArrayBuffer(64));
const words = new Uint32Array(bytes.buffer);

/** Node's only other way to it prints a warning. */
function descriptorOf(socket: Socket): number {
  const states = Object.getOwnPropertySymbols(socket).map(
    (key) => Reflect.get(socket, key) as { handle?: { fd?: number } } | null,
  );
  return states.find((state) => state?.handle)?.handle?.fd ?? -1;
}

/** Of a bound socket. `undefined` unless this is 64-bit Linux, and koffi is installed. */
export function udpControls(socket: Socket): UdpControls | undefined {
  const calls = libcIfAny();
  const descriptor = descriptorOf(socket);
  if (!calls || descriptor < 0) return undefined;
  // The first call turns time stamps on.
  calls.ioctl(descriptor, SIOCGSTAMPNS, bytes);
  return {
    setDscp(dscp) {
      words[0] = dscp << 2;
      // An IPv6 socket may also carry IPv4.
      for (const option of Object.values(TRAFFIC_CLASS)) calls.setsockopt(descriptor, ...option, bytes, 4);
    },
    arrivedAt() {
      if (calls.ioctl(descriptor, SIOCGSTAMPNS, bytes) !== 0) return performance.now();
      const [seconds, nanoseconds] = [words[0], words[2]];
      for (let tries = 1; ; tries++) {
        const before = performance.now();
        calls.clockGettime(CLOCK_REALTIME, bytes);
        const now = performance.now();
        if (now - before < AT_ONCE || tries === 3) {
          return now - Math.max(0, (words[0] - seconds) * 1000 + (words[2] - nanoseconds) / 1e6);
        }
      }
    },
    drops: () => dropsOf(calls, descriptor),
  };
}
