// A Session-Reflector: RFC 8762 §4.3.
import type { RemoteInfo } from 'node:dgram';
import { udpControls } from '@availkit/capture';
import { InputError, MINUTE, SECOND, untilAborted } from '@availkit/sdk';
import { allowing } from '../net/allowed.ts';
import { hostAndPort } from '../net/target.ts';
import { udpSocket } from '../net/udp.ts';
import { Vigil } from '../net/vigil.ts';
import type { ReflectorSettings } from '../settings.ts';
import { isSound, layoutFor, reflection, sessionOf, timeAt, viewOf } from './packet.ts';
import { NO_DSCP } from './sender.ts';

/** REFWAIT, RFC 5357 §4.2. */
const SESSION_LIFE = 15 * MINUTE;
const MOST_REMEMBERED = 100_000;
const RECEIVE_BUFFER = 4 << 20;

export type ReflectorCounts = Record<
  'reflected' | 'malformed' | 'unauthenticated' | 'notAllowed' | 'looped' | 'overRate' | 'unsent' | 'dropped',
  number
>;

export interface Reflector {
  /** As HOST:PORT. */
  readonly address: string;
  readonly port: number;
  readonly counts: () => ReflectorCounts;
  readonly closed: Promise<void>;
}

/** Holds a second's worth. */
class Bucket {
  #tokens = Infinity;
  #at = 0;

  take(now: number, rate: number): boolean {
    this.#tokens = Math.min(rate, this.#tokens + (Math.max(0, now - this.#at) * rate) / SECOND);
    this.#at = now;
    return this.#tokens >= 1 && this.#tokens-- > 0;
  }
}

/** Forgets what has not been asked for in one to two lives, or sooner if there are too many. */
class Recent<Value> {
  #young = new Map<string, Value>();
  #old = new Map<string, Value>();
  #since = 0;

  get(key: string, now: number, make: () => Value): Value {
    if (now - this.#since > SESSION_LIFE || this.#young.size >= MOST_REMEMBERED) {
      [this.#old, this.#young, this.#since] = [this.#young, new Map<string, Value>(), now];
    }
    return this.#young.get(key) ?? this.#young.set(key, this.#old.get(key) ?? make()).get(key)!;
  }
}

/** It runs until the signal. Throws `InputError` if it cannot listen. */
export async function startReflector(settings: ReflectorSettings, signal: AbortSignal): Promise<Reflector> {
  const { listen, key, stateless, rate, totalRate, dscp, allow } = settings;
  const socket = await udpSocket(listen.host, listen.host, listen.port).catch(
    ({ code }: NodeJS.ErrnoException) => {
      const cure = {
        EACCES: 'Choose a port above 1023, or run it as root.',
        EADDRINUSE: 'Choose another port.',
      }[code!];
      throw new InputError(
        `cannot listen on ${hostAndPort(listen)} (${code}). ${cure ?? 'Give an address that this host has.'}`,
      );
    },
  );
  const controls = udpControls(socket);
  if (dscp > 0 && !controls) {
    socket.close();
    throw new InputError(NO_DSCP);
  }
  controls?.setDscp(dscp);
  socket.setTTL(255);
  socket.setRecvBufferSize(RECEIVE_BUFFER);

  const vigil = new Vigil();
  const layout = layoutFor(key);
  const isAllowed = allow.length > 0 ? allowing(allow) : () => true;
  const [sessions, senders, all] = [new Recent<{ sequence: number }>(), new Recent<Bucket>(), new Bucket()];
  const counts: ReflectorCounts = {
    reflected: 0,
    malformed: 0,
    unauthenticated: 0,
    notAllowed: 0,
    looped: 0,
    overRate: 0,
    unsent: 0,
    dropped: 0,
  };

  function answer(packet: Buffer, { address, port }: RemoteInfo): keyof ReflectorCounts {
    const received = vigil.at(controls?.arrivedAt());
    const now = performance.now();
    if (packet.length < layout.shortest || port === 0) return 'malformed';
    if (!isAllowed({ host: address, port })) return 'notAllowed';
    if (!isSound(packet, key)) return 'unauthenticated';
    if (isOwnEcho(packet, received)) return 'looped';
    const isWithinRate =
      senders.get(address, now, () => new Bucket()).take(now, rate) && all.take(now, totalRate);
    if (!isWithinRate) return 'overRate';
    const sequence = stateless
      ? packet.readUInt32BE(0)
      : sessions.get(`${address} ${port} ${sessionOf(packet, layout)}`, now, () => ({ sequence: 0 }))
          .sequence++;
    socket.send(
      reflection(packet, sequence, received, () => vigil.now(), settings),
      port,
      address,
      onSent,
    );
    return 'reflected';
  }

  /** Another reflector, or an echo service, would answer our answer for ever. What either sends is itself a reflection. */
  function isOwnEcho(packet: Buffer, now: number): boolean {
    return [layout.received, layout.senderTime].some(
      (at) => Math.abs(timeAt(viewOf(packet), at, false, now) - now) < MINUTE,
    );
  }

  const onSent = (error: Error | null): void => void (error && counts.unsent++);
  socket.on('error', () => counts.unsent++).on('message', (packet, from) => counts[answer(packet, from)]++);
  const countDrops = (): void => void (counts.dropped = controls?.drops() ?? 0);
  return {
    address: hostAndPort({ host: listen.host, port: socket.address().port }),
    port: socket.address().port,
    counts: () => (signal.aborted || countDrops(), { ...counts }),
    closed: untilAborted(signal).then(() => {
      countDrops();
      vigil.close();
      socket.close();
    }),
  };
}
