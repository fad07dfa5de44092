// Supplement 71 §6.3.3.0: what a speed test measures against.
import type { Target } from '@availkit/adapter-probes/settings';
import type { Said } from '../far-end/messages.ts';
import type { Visit } from '../far-end/visit.ts';
import type { Connection } from './connection.ts';
import { ENDLESS } from './streams.ts';
import { type Log, note } from './throughput.ts';

/** What one connection does in a subtest. It logs by `elapsed`, and goes on until that is `length`. */
export interface Subtest {
  readonly log: Log;
  readonly length: number;
  readonly elapsed: () => number;
  /** The size of its last block in the pre-test. */
  readonly block: number;
}

export interface Link {
  readonly target: Target;
  block(connection: Connection, size: number): Promise<void>;
  stream(connection: Connection, subtest: Subtest): Promise<void>;
  /** Whether a stream ends by itself, a little late. Otherwise it is cut. */
  readonly ends?: boolean;
}

export interface Scope {
  readonly name: string;
  readonly downlink: Link;
  readonly uplink?: Link;
  /** Returns the milliseconds to the reply. */
  ping(connection: Connection): Promise<number>;
  /** How often the downlink had to ask anew. */
  readonly fetches?: () => number;
  readonly finish?: () => Promise<Said<'finished'>>;
}

async function timed(work: () => Promise<void>): Promise<number> {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

export async function networkScope(visit: Visit, farEnd: Target, connections: number): Promise<Scope> {
  visit.say({ kind: 'speed', connections });
  const { token } = await visit.next('token');
  const at = (action: string): Target => ({ ...farEnd, scheme: 'http', path: `/${token}/${action}` });
  return {
    name: 'network',
    downlink: {
      target: at(''),
      block: (connection, size) => connection.ask(at(`down/${size}`), {}),
      stream: (connection, { log, elapsed }) =>
        connection.ask(at(`down/${ENDLESS}`), { onBytes: (bytes) => note(log, elapsed(), bytes) }),
    },
    uplink: {
      target: at(''),
      block: (connection, body) => connection.ask(at('up'), { method: 'POST', body }),
      stream: (connection) => connection.ask(at('stream'), { method: 'POST', body: ENDLESS, mayStall: true }),
    },
    async ping(connection) {
      const latency = await timed(() => connection.ask(at('ping'), {}));
      // The peer times this one.
      await connection.ask(at('pong'), {});
      return latency;
    },
    finish: () => (visit.say({ kind: 'finish' }), visit.next('finished')),
  };
}

/** Any web server. It gives no account of what it has received, so the uplink counts the requests that it has answered. */
export function resourceScope(target: Target, upload?: Target): Scope {
  let fetches = 0;
  const post = (connection: Connection, body: number): Promise<void> =>
    connection.ask(upload!, { method: 'POST', body });
  return {
    name: 'Internet resource',
    downlink: {
      target,
      block: (connection, size) =>
        connection.ask(target, { headers: { range: `bytes=0-${size - 1}` }, most: size }),
      async stream(connection, { log, elapsed, length }) {
        for (; elapsed() < length; fetches++) {
          await connection.ask(target, { onBytes: (bytes) => note(log, elapsed(), bytes) });
        }
      },
    },
    uplink: upload && {
      target: upload,
      ends: true,
      block: post,
      async stream(connection, { log, elapsed, length, block }) {
        for (let size = block; elapsed() < length;) {
          const took = await timed(() => post(connection, size));
          note(log, elapsed(), size);
          // Each answer leaves the connection idle for a round trip, so blocks are made to last.
          if (took < 500) size *= 2;
        }
      },
    },
    ping: (connection) => timed(() => connection.ask(target, { method: 'HEAD' })),
    fetches: () => fetches,
  };
}
