// The near end's side of the control channel.
import { once } from 'node:events';
import { request } from 'node:http';
import type { Socket } from 'node:net';
import { connect as connectTls, type TLSSocket } from 'node:tls';
import { hostAndPort, type Target } from '@availkit/adapter-probes/settings';
import { connect, Fault, faultOf } from '@availkit/adapter-probes/tools';
import { formatDuration, SECOND } from '@availkit/core';
import { systemClock } from '@availkit/sdk/host';
import type { Run } from '../category.ts';
import { onMessages, plainAddress, secretOf, send, TLS_BY_KEY } from './channel.ts';
import { PROTOCOL, type Said, TO_NEAR_END, type ToFarEnd, type ToNearEnd } from './messages.ts';

const TIME_TO_ANSWER = 10 * SECOND;
const CURE = 'run availkit reflect there, with the same AVAILKIT_TEST_KEY';

/** A test that cannot go on says nothing of the circuit. */
export const cannotGoOn = (reason: string): Fault => new Fault('prober', reason);

export interface FarEndAddress {
  readonly target: Target;
  readonly key: string;
  readonly family?: number;
}

export class Visit {
  /** The addresses of the two ends. */
  readonly near: string;
  readonly far: string;
  welcome!: Said<'welcome'>;
  onReadings: (message: Said<'readings'>) => void = () => {};
  readonly #socket: TLSSocket;
  readonly #unread: ToNearEnd[] = [];
  #fault: Error | undefined;
  #wake = (): void => {};

  /** It is closed as the test ends. `length` is about how long it is needed for. */
  static async open(address: FarEndAddress, length: number, run: Run): Promise<Visit> {
    const unanswered = systemClock.sleep(TIME_TO_ANSWER, run.signal).then(() => {
      throw cannotGoOn(`${hostAndPort(address.target)} does not answer on TCP; ${CURE}`);
    });
    const visit = await Promise.race([
      handshake(address, run).then((socket) => new Visit(socket, run)),
      unanswered,
    ]);
    const { time } = (visit.welcome = await Promise.race([visit.next('welcome'), unanswered]));
    if (length <= time) return visit;
    const [needed, cap] = [length, time].map((each) => formatDuration(each / SECOND));
    throw cannotGoOn(`the test needs ${needed}, and the far end's cap is ${cap}; raise --load-time there`);
  }

  private constructor(socket: TLSSocket, run: Run) {
    [this.#socket, this.near, this.far] = [
      socket,
      plainAddress(socket.localAddress),
      plainAddress(socket.remoteAddress),
    ];
    run.trial.keep(() => this.fail(cannotGoOn('the test is over')));
    socket.once('close', () => this.fail(cannotGoOn('the far end went away')));
    onMessages(socket, TO_NEAR_END, (message) => {
      if (message.kind === 'refusal') this.fail(cannotGoOn(`the far end would not go on: ${message.reason}`));
      else if (message.kind === 'readings') this.onReadings(message);
      else this.#unread.push(message);
      this.wake();
    });
  }

  say(message: ToFarEnd): void {
    send(this.#socket, message);
  }

  next<Kind extends ToNearEnd['kind']>(kind: Kind): Promise<Said<Kind>> {
    return this.until(() => {
      const message = this.#unread.shift();
      if (!message || message.kind === kind) return message as Said<Kind> | undefined;
      throw cannotGoOn('the far end answered out of turn');
    });
  }

  /** Asks again at each message and each `wake`. What had come before a fault is still given. */
  async until<Found>(find: () => Found | undefined): Promise<Found> {
    for (;;) {
      const found = find();
      if (found !== undefined) return found;
      if (this.#fault) throw this.#fault;
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  /** Why it ended, if it has. */
  get fault(): Error | undefined {
    return this.#fault;
  }

  wake(): void {
    this.#wake();
  }

  fail(fault: Error): void {
    this.#fault ??= fault;
    this.#socket.destroy();
    this.wake();
  }
}

async function handshake({ target, key, family }: FarEndAddress, run: Run): Promise<TLSSocket> {
  const place = hostAndPort(target);
  const psk = await secretOf(key);
  const plain = await connect(target, { family }, run.trial).catch((error: unknown) => {
    const { blame, message } = faultOf(error);
    throw cannotGoOn(
      blame === 'prober' ? message : `${place} cannot be reached on TCP (${message}); ${CURE}`,
    );
  });
  const socket = await new Promise<Socket>((resolve, reject) => {
    const refuse = (reason: string): void => reject(cannotGoOn(`${place} ${reason}`));
    request({
      createConnection: () => plain,
      headers: { host: place, connection: 'upgrade', upgrade: PROTOCOL },
    })
      .on('upgrade', (_, upgraded) => resolve(upgraded))
      .on('response', ({ statusCode }) =>
        refuse(
          statusCode === 426 ? 'runs another version of availkit' : `is no far end for load tests; ${CURE}`,
        ),
      )
      .on('error', () =>
        refuse('closed the connection; it may be no far end, or its --allow may leave this host out'),
      )
      .end();
  });
  const secured = connectTls({
    ...TLS_BY_KEY,
    socket,
    pskCallback: () => ({ psk, identity: 'availkit' }),
    checkServerIdentity: () => undefined,
  }).on('error', () => {});
  await once(secured, 'secureConnect').catch(() => {
    throw cannotGoOn(`${place} does not have this key; give both ends the same AVAILKIT_TEST_KEY`);
  });
  return secured;
}
