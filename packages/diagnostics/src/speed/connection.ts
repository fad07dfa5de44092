// One of a speed test's HTTP connections. It is kept between requests, and made anew if it was closed.
import {
  Agent,
  type ClientRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  request,
} from 'node:http';
import type { Socket } from 'node:net';
import { hostAndPort, shown, type Target } from '@availkit/adapter-probes/settings';
import { connect, Fault, type Transport, type Trial } from '@availkit/adapter-probes/tools';
import { pour } from './streams.ts';

const ANSWERS_EARLY =
  'the upload was answered before it had been read, so it cannot be timed; name another address';

export interface Asked {
  readonly method?: 'GET' | 'HEAD' | 'POST';
  readonly headers?: OutgoingHttpHeaders;
  /** The bytes to send. */
  readonly body?: number;
  /** It stops reading once it has more than so many. */
  readonly most?: number;
  /** Whether the other end counts it. A full buffer can then take long to show that it is moving. */
  readonly mayStall?: boolean;
  readonly onBytes?: (bytes: number) => void;
}

export class Connection {
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 1 });
  readonly #transport: Transport & { readonly stall: number };
  readonly #trial: Trial;
  #socket: Socket | undefined;
  #place = '';
  #stop = (): void => {};

  constructor(transport: Transport & { readonly stall: number }, trial: Trial) {
    [this.#transport, this.#trial] = [transport, trial];
    this.#agent.createConnection = () => this.#socket!;
  }

  /** So that a request that is timed need not wait for a handshake. */
  async open(target: Target): Promise<void> {
    if (this.#socket?.writable && this.#place === hostAndPort(target)) return;
    this.#socket?.destroy();
    [this.#socket, this.#place] = [await connect(target, this.#transport, this.#trial), hostAndPort(target)];
  }

  /** Resolves when the reply has ended, or on `cut`. */
  async ask(
    target: Target,
    { method = 'GET', headers, body, most = Infinity, mayStall, onBytes }: Asked,
  ): Promise<void> {
    await this.open(target);
    await new Promise<void>((resolve, reject) => {
      const { host, port, path } = target;
      const own = {
        host: [80, 443].includes(port) ? this.#place.replace(/:\d+$/, '') : this.#place,
        'accept-encoding': 'identity',
      };
      const sized = body === undefined ? {} : { 'content-length': body };
      const sent: ClientRequest = request({
        agent: this.#agent,
        host,
        port,
        path,
        method,
        headers: { ...own, ...sized, ...headers },
      });
      const fail = (error: Error): void => (reject(error), void sent.destroy());
      this.#stop = resolve;
      sent.setTimeout(mayStall ? 0 : this.#transport.stall, () =>
        fail(new Fault('failure', 'a connection stalled')),
      );
      sent.on('error', fail).on('response', (response) => {
        const fault = faultIn(response, target, method);
        if (fault) return fail(new Fault('failure', fault));
        let received = 0;
        response.on('data', ({ length }: Buffer) => {
          onBytes?.(length);
          if ((received += length) > most) this.cut();
        });
        // By then the agent has the socket back.
        const isEarly = (): boolean => body !== undefined && !sent.writableFinished;
        response
          .on('error', fail)
          .on('end', () =>
            setImmediate(() => (isEarly() ? fail(new Fault('prober', ANSWERS_EARLY)) : resolve())),
          );
      });
      if (body === undefined) sent.end();
      else void pour(sent, body);
    });
  }

  /** Throws away whatever is still to be sent or read. */
  cut(): void {
    this.#stop();
    const socket = this.#socket;
    if (!socket || socket.destroyed) return;
    if ('encrypted' in socket) socket.destroy();
    else socket.resetAndDestroy();
  }
}

function faultIn(
  { statusCode = 0, headers }: IncomingMessage,
  target: Target,
  method: string,
): string | undefined {
  // Any answer at all times a round trip.
  if (method === 'HEAD') return undefined;
  const place = shown(target).replace(/\/[\da-f]{32}\/.*/, '');
  if (statusCode >= 300) {
    return `${place} answered ${statusCode}${statusCode < 400 ? '; give the address that it redirects to' : ''}`;
  }
  const isCompressed = (headers['content-encoding'] ?? 'identity') !== 'identity';
  return isCompressed
    ? `what ${place} sends is compressed on its way, which would flatter the rate`
    : undefined;
}
