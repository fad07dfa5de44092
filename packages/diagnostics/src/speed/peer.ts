// Supplement 71's Peer, for one test. It answers only its token, from the address that was given it.
import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { plainAddress } from '../far-end/channel.ts';
import type { Said } from '../far-end/messages.ts';
import { bytesIn, timeFor } from '../traffic/meter.ts';
import { ENDLESS, pour, watchLoad } from './streams.ts';
import { type Log, note } from './throughput.ts';

const MOST_PINGS = 100;
/** Milliseconds of its rate that it may make up after a wait. */
const CATCH_UP = 10;

export class SpeedPeer {
  readonly token = randomBytes(16).toString('hex');
  readonly #address: string;
  readonly #connections: number;
  readonly #rate: number;
  readonly #sockets = new Set<Socket>();
  readonly #uplink: Log[] = [];
  readonly #latencies: number[] = [];
  #stopWatching = (): void => {};
  readonly #busiest = watchLoad((stop) => (this.#stopWatching = stop));
  #uplinkBegan: number | undefined;
  #repliedAt = NaN;
  #sentOctets = 0;
  #freeAt = 0;
  #isClosed = false;

  constructor(address: string, connections: number, rate: number) {
    [this.#address, this.#connections, this.#rate] = [address, connections, rate];
  }

  /** Returns whether the request was this test's. */
  answer(request: IncomingMessage, response: ServerResponse): boolean {
    const { socket, url = '' } = request;
    const [, token, action, size] = url.split('/');
    if (this.#isClosed || token !== this.token || plainAddress(socket.remoteAddress) !== this.#address) {
      return false;
    }
    if (!this.#sockets.has(socket)) {
      // Those of one phase may not be closed yet as the next begins.
      if (this.#sockets.size >= 3 * this.#connections) return false;
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    }
    if (action === 'down') this.#send(response, Math.min(ENDLESS, Number.parseInt(size) || 0));
    else if (action === 'up' || action === 'stream') {
      void this.#receive(request, response, action === 'stream');
    } else {
      if (action === 'pong' && this.#latencies.length < MOST_PINGS && this.#repliedAt > 0) {
        this.#latencies.push(performance.now() - this.#repliedAt);
      }
      this.#repliedAt = performance.now();
      response.writeHead(204).end();
    }
    return true;
  }

  findings(): Omit<Said<'finished'>, 'kind'> {
    const now = performance.now() - (this.#uplinkBegan ?? 0);
    const uplink = this.#uplink.map((log): Log => [...log, [now, log.at(-1)?.[1] ?? 0]]);
    return { uplink, latencies: this.#latencies, sentOctets: this.#sentOctets, busiest: this.#busiest() };
  }

  close(): void {
    this.#isClosed = true;
    this.#stopWatching();
    for (const socket of this.#sockets) socket.resetAndDestroy();
  }

  #send(response: ServerResponse, size: number): void {
    response.writeHead(200, {
      'content-length': Math.max(0, size),
      'cache-control': 'no-store, no-transform',
    });
    const chunk = Math.ceil(bytesIn(CATCH_UP, this.#rate));
    void pour(response, size, (bytes) => ((this.#sentOctets += bytes), this.#keepToRate(bytes)), chunk);
  }

  async #receive(request: IncomingMessage, response: ServerResponse, isTimed: boolean): Promise<void> {
    const log: Log = [];
    if (isTimed && this.#uplink.length < this.#connections) this.#uplink.push(log);
    const began = isTimed ? (this.#uplinkBegan ??= performance.now()) : 0;
    try {
      for await (const chunk of request as AsyncIterable<Buffer>) {
        await this.#keepToRate(chunk.length);
        note(log, performance.now() - began, chunk.length);
      }
      response.writeHead(204).end();
    } catch {
      // A timed stream is ended by a reset, so that nothing is left to drain.
    }
  }

  async #keepToRate(bytes: number): Promise<void> {
    const now = performance.now();
    this.#freeAt = Math.max(this.#freeAt, now - CATCH_UP) + timeFor(bytes, this.#rate);
    if (this.#freeAt > now + 1) await setTimeout(this.#freeAt - now, undefined, { ref: false });
  }
}
